//! A table as a `static` that needs no crate, and the module that holds its type.
//!
//! `maps`, `records` and the templates have the methods. `lookup` prints the code that finds a key's
//! row, and `columns` the code that reads a row. Both go through the `printer`, which adds only the
//! `helpers` and the `numbers` that they use.

mod columns;
mod helpers;
mod lookup;
mod maps;
mod numbers;
mod printer;
mod records;

use super::SourceFile;
use super::listing::Listing;
use super::names::has_table_type;
use super::template::Holes;
use super::value::{Scope, can_import};
use super::writer::{ALLOW, Writer};
use crate::layout::{Access, Column, Encoding, Index, Lookup};
use crate::model::Type;
use columns::array_row;
use lookup::Form;
use printer::{Printer, Reader};

const RANGE_MAP: &str = include_str!("templates/range_map.rs.in");
const RANGE_SET: &str = include_str!("templates/range_set.rs.in");
const FILTER: &str = include_str!("templates/filter.rs.in");

/// What a struct's derives may need of `List`.
const LIST_TRAITS: &str = include_str!("templates/list_traits.rs.in");
const LIST_SERIALIZE: &str = include_str!("templates/list_serialize.rs.in");

/// A program need not use every method, and the lookup is not written to the user's style.
const ATTRIBUTES: &str = "\
#[allow(unknown_lints, dead_code, non_snake_case, trivial_numeric_casts, unreachable_pub, unused_qualifications)]
#[allow(edition_2024_expr_fragment_specifier, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
";

/// Writes the module, and then the `static`.
pub(super) fn write_items(w: &mut Writer, file: &SourceFile, listing: &Listing) {
    let (names, layout, index) = (&file.names, &file.layout, &file.layout.indexes[0]);
    let orders;
    let mut printer = Printer::default();
    (printer.indexes, printer.listing) = (&layout.indexes, Some(listing));
    let query = lookup::query_type(&index.query_type);
    printer.holes.set("QUERY", query);
    let values = layout.values.as_ref();
    let values = values.map(|column| print_values(&mut printer, file, column));
    let template = match (&index.lookup, values) {
        (_, Some(values)) if file.dataset.is_record_table() => {
            records::print(&mut printer, file, &values)
        }
        (Lookup::Hashed(solution, _), values) => {
            orders = [solution.position_to_row(), solution.row_to_position()];
            maps::print(&mut printer, layout, values, &orders)
        }
        (Lookup::Ranges(_), values) => {
            let find = lookup::print(&mut printer, index, Form::Find);
            printer.holes.set("FIND", &find);
            values.map_or(RANGE_SET, |values| {
                printer.holes.set("GET", values.found(&find));
                RANGE_MAP
            })
        }
        (Lookup::Filter(filter, _), _) => {
            let test = lookup::print_filter(&mut printer, filter.view(), &index.query_type);
            printer.holes.set("TEST", test);
            printer.holes.set("LEN", filter.view().bytes.len());
            FILTER
        }
    };
    let has_lists = helpers::uses(&printer.readers.concat(), "List");
    let derives = |name| has_lists && names.attributes.derive(name).is_some();
    let holes = &mut printer.holes;
    holes.keep("IF_ORDERED", derives("PartialOrd") || derives("Ord"));
    holes.keep("IF_DEFAULT", derives("Default"));
    let public = holes.fill(template) + &holes.fill(LIST_TRAITS);

    // The module is public, so that the table's type can be named and shows in rustdoc.
    let (table, module) = (&names.table, &names.module);
    w.put(&format!("/// The type of `{table}`.\n{ATTRIBUTES}"));
    w.nest(&format!("pub mod {module} {{"), "}\n\n", |w| {
        listing.write_macro(w, table, layout.has_expressions());
        write_imports(w, file);
        printer.write(w, &public);
    });
    write_expressions(w, file, listing);
    write_static(w, file);
    if let Some((derive, serde)) = names.attributes.serde("Serialize").filter(|_| has_lists) {
        let items = Holes::new([("SERDE", serde), ("MODULE", module)]).fill(LIST_SERIALIZE);
        names.write_block(w, &derive.gate(), |w| w.code(&items));
    }
}

/// Writes a module with only `pub fn row`, from a string key of `index` to its row.
pub(super) fn write_finder(w: &mut Writer, module: &str, index: &Index) {
    let mut printer = Printer::default();
    let find = lookup::print(&mut printer, index, Form::Find);
    let public = format!("#[inline] pub fn row(key: &[u8]) -> Option<usize> {{ {find} }}");
    w.nest(&format!("mod {module} {{"), "}", |w| {
        printer.write(w, &public)
    });
}

fn print_values<'a>(printer: &mut Printer<'a>, file: &SourceFile, column: &'a Column) -> Reader {
    let (access, of) = (file.layout.access, &column.value_type);
    let stem = match file.dataset.is_record_table() {
        true => "record",
        false => "value",
    };
    let (values, parameter) = if of.has_expressions() {
        let array = format!("super::{}", file.names.expressions());
        let body = array_row(&array, column.len, access);
        let values = printer.reader(stem, "&'static Value", false, &body);
        (values, "Value".into())
    } else {
        let list = file.list().and(Some("List"));
        let values = printer.column(column, stem, access, printer.listed("$value"));
        (values, parameter(Scope::Module, of, list))
    };
    let holes = &mut printer.holes;
    holes.set("V", parameter);
    holes.set("VALUE", &values.given);
    holes.set("VALUE_AT", &values.name);
    holes.keep("IF_REFERENCE", access == Access::Reference);
    holes.keep("IF_VALUE", access == Access::Value);
    values
}

/// The `V` of `Table<V>`. `list` is the path of `List`, if the table decodes its values.
fn parameter(scope: Scope, of: &Type, list: Option<&str>) -> String {
    match list {
        Some(_) => scope.decoded_type_name(of, list),
        None => scope.pooled_type_name(of),
    }
}

fn write_imports(w: &mut Writer, file: &SourceFile) {
    if file.layout.has_expressions() {
        let array = file.names.expressions();
        w.line(&format!("type Value = super::{array};"));
    }
    let mut names = Vec::from_iter(file.layout.structure.iter().map(|known| &*known.name));
    names.extend(file.dataset.enums().iter().map(|known| &*known.name));
    names.retain(|name| can_import(name));
    let names = match names[..] {
        [] => return,
        [only] => only.into(),
        _ => format!("{{{}}}", names.join(", ")),
    };
    w.code(&format!(
        "#[allow(unused_imports)]\nuse super::{names};\n\n"
    ));
}

/// Values that hold the user's expressions stand outside the module, where the user's names are.
fn write_expressions(w: &mut Writer, file: &SourceFile, listing: &Listing) {
    let encoding = file.layout.values.as_ref().map(|column| &column.encoding);
    let (Some(Encoding::Array(values)), true) = (encoding, file.layout.has_expressions()) else {
        return;
    };
    let (name, len) = (file.names.expressions(), values.iter().len());
    let listed = listing.column("$value", Some(&file.names.module));
    let value_type = Scope::User.type_name(values.value_type());
    w.put(&format!("{ALLOW}type {name} = {value_type};\n\n"));
    w.put(&format!("{ALLOW}static {name}: [{name}; {len}] = "));
    w.values(values, Scope::User, listed);
    w.put(";\n\n");
}

fn write_static(w: &mut Writer, file: &SourceFile) {
    let (names, lookup) = (&file.names, &file.layout.indexes[0].lookup);
    let (type_name, constructor) = match (lookup, file.layout.value_type()) {
        (Lookup::Filter(..), _) => ("Filter".into(), "Filter("),
        (_, None) => ("Table".into(), "Table"),
        (_, Some(of)) => {
            let value = parameter(Scope::User, of, file.list().as_deref());
            let constructor = "Table(::core::marker::PhantomData)";
            (format!("Table<{value}>"), constructor)
        }
    };
    let (table, module, alias) = (&names.table, &names.module, &names.table_type);
    if has_table_type(&file.dataset) {
        w.put(&format!("/// The type of `{table}`.\n{ALLOW}"));
        w.put(&format!("pub type {alias} = {module}::{type_name};\n\n"));
    }
    file.start_static(w);
    w.put_or_break(&format!("{module}::{type_name} = "));
    w.put_or_break(&format!("{module}::{constructor}"));
    if let Lookup::Filter(filter, _) = lookup {
        w.bytes(filter.view().bytes);
        w.put(")");
    }
    w.put(";\n");
}
