//! A table as a `static` that needs no crate, and the module that holds its type.
//!
//! `table`, `records` and their templates write the methods. `lookup` prints the code that finds a
//! key's row, and `columns` the code that reads a row. Both go through the `printer`, which adds only
//! the `helpers` and the `numbers` that they use.

mod columns;
mod helpers;
mod lookup;
mod numbers;
mod printer;
mod records;
mod table;

use super::file::SourceFile;
use super::listing::Listing;
use super::template::fill;
use super::value::{Scope, can_import};
use super::writer::{ALLOW, Writer};
use crate::layout::{Encoding, Index, Lookup};
use lookup::Form;
use printer::Printer;

/// What a struct's derives may need of `List`.
const LIST_TRAITS: &str = include_str!("templates/list_traits.rs.in");
const LIST_SERIALIZE: &str = include_str!("templates/list_serialize.rs.in");

/// A program need not use every method, and the lookup is not written to the user's style.
const ATTRIBUTES: &str = "\
#[allow(unknown_lints, dead_code, non_snake_case, trivial_numeric_casts, unreachable_pub, unused_qualifications)]
#[allow(edition_2024_expr_fragment_specifier, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
";

/// The public items of a table's module, and how the `static` names and makes its type.
struct Interface {
    items: String,
    type_name: String,
    /// What follows the module's path in the value of the `static`.
    constructor: String,
}

/// Writes the module, and then the `static`.
pub(super) fn write_items(w: &mut Writer, file: &SourceFile, listing: &Listing) {
    let (names, module) = (&file.names, file.names.module());
    let orders;
    let mut printer = Printer::default();
    let interface = match &file.layout.indexes[0].lookup {
        _ if file.dataset.is_record_table() => records::interface(&mut printer, file, listing),
        Lookup::Hashed(solution, _) => {
            orders = [solution.position_to_row(), solution.row_to_position()];
            table::hashed(&mut printer, file, listing, &orders)
        }
        Lookup::Ranges(_) => table::ranges(&mut printer, file, listing),
        Lookup::Filter { solution, .. } => table::filter(&mut printer, file, solution.view()),
    };

    let (attributes, has_lists) = (&names.attributes, printer.carries(helpers::LIST));
    let derives = |names: &[&str]| {
        names
            .iter()
            .any(|name| has_lists && attributes.derive(name).is_some())
    };
    let holes = [
        ("IF_ORDERED", derives(&["PartialOrd", "Ord"]).then_some("")),
        ("IF_DEFAULT", derives(&["Default"]).then_some("")),
    ];
    printer.item(fill(LIST_TRAITS, &holes));

    // The module is public, so that the table's type can be named and shows in rustdoc.
    w.put(&format!(
        "/// The type of `{}`.\n{ATTRIBUTES}pub mod {module}",
        names.table
    ));
    w.nest(" {", "}\n\n", |w| {
        listing.write_macro(w, &names.table);
        if file.scope_of_rows() == Scope::User {
            listing.write_export(w);
        }
        write_imports(w, file);
        w.code(&interface.items);
        printer.write(w);
    });
    write_expressions(w, file, listing);
    let table_type = format!("{module}::{}", interface.type_name);
    if file.dataset.is_record_table() || file.dataset.has_enum_keys() {
        w.put(&format!(
            "/// The type of `{}`.\n{ALLOW}pub type {} = {table_type};\n\n",
            names.table, names.table_type
        ));
    }
    file.start_static(w);
    w.put_or_break(&format!("{table_type} = "));
    w.put_or_break(&format!("{module}::{}", interface.constructor));
    if let Lookup::Filter { solution, .. } = &file.layout.indexes[0].lookup {
        w.put("(");
        w.bytes(&solution.bits.bytes);
        w.put(")");
    }
    w.put(";\n");
    if let Some((derive, serde)) = attributes.serde("Serialize").filter(|_| has_lists) {
        let holes = [("SERDE", Some(serde)), ("MODULE", Some(&*module))];
        names.write_block(w, &derive.gate(), |w| w.code(&fill(LIST_SERIALIZE, &holes)));
    }
}

/// Writes a module with only `pub fn find`, from a key of `index` to its row.
pub(super) fn write_finder(w: &mut Writer, module: &str, index: &Index) {
    let mut printer = Printer::default();
    let find = lookup::print(&mut printer, index, Form::Find, None);
    w.put(&format!("mod {module}"));
    w.nest(" {", "}", |w| {
        w.line(&format!(
            "#[inline] pub fn row(key: &[u8]) -> Option<usize> {{ {find} }}"
        ));
        printer.write(w);
    });
}

fn write_imports(w: &mut Writer, file: &SourceFile) {
    if file.scope_of_rows() == Scope::User {
        w.line(&format!(
            "type Value = super::{};",
            file.names.expressions()
        ));
    }
    let enums = file.dataset.enums();
    let structure = file
        .layout
        .structure
        .iter()
        .map(|structure| &*structure.name);
    let names = structure.chain(enums.iter().map(|enumeration| &*enumeration.name));
    let names = Vec::from_iter(names.filter(|name| can_import(name)));
    if !names.is_empty() {
        w.line("#[allow(unused_imports)]");
        w.code(&match names[..] {
            [only] => format!("use super::{only};"),
            _ => format!("use super::{{{}}};", names.join(", ")),
        });
        w.line("");
    }
}

/// Values that hold the user's expressions stand outside the module, where the user's names are.
fn write_expressions(w: &mut Writer, file: &SourceFile, listing: &Listing) {
    let (module, values) = (file.names.module(), file.layout.values.as_ref());
    let (Some(column), Scope::User) = (values, file.scope_of_rows()) else {
        return;
    };
    let Encoding::Array(values) = &column.encoding else {
        unreachable!("only rustc can encode an expression");
    };
    let value_type = Scope::User.type_name(&column.value_type);
    let name = file.names.expressions();
    w.put(&format!("{ALLOW}type {name} = {value_type};\n\n"));
    w.put(&format!(
        "{ALLOW}static {name}: [{name}; {}] = ",
        column.len
    ));
    w.values(
        values,
        Scope::User,
        listing.column("$value", Some(&module)).as_ref(),
    );
    w.put(";\n\n");
}
