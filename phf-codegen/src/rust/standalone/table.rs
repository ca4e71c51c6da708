//! The public types of maps, sets, range tables and filters.

use super::Interface;
use super::columns::{Reader, Request, array_row, given_type};
use super::helpers::ITER;
use super::lookup::{self, Form};
use super::printer::Printer;
use crate::layout::{Access, Encoding, Index, Keys, Lookup};
use crate::model::Type;
use crate::rust::data::Listed;
use crate::rust::file::SourceFile;
use crate::rust::listing::Listing;
use crate::rust::literal::decimal;
use crate::rust::template::fill;
use crate::rust::value::{Scope, tuple};
use perfect_map_core::index::filter::Bloom;
use perfect_map_solver::OwnedOrder;

const MAP: &str = include_str!("templates/map.rs.in");
const SET: &str = include_str!("templates/set.rs.in");
const RANGE_MAP: &str = include_str!("templates/range_map.rs.in");
const RANGE_SET: &str = include_str!("templates/range_set.rs.in");
const FILTER: &str = include_str!("templates/filter.rs.in");

/// A table's values, once they are printed.
pub struct Values {
    pub reader: Reader,
    /// The `V` of `Table<V>`.
    pub parameter: String,
    /// What `get` gives.
    pub given: String,
}

impl<'a> Printer<'a> {
    pub fn values(
        &mut self,
        file: &'a SourceFile,
        listing: &Listing,
        stem: &str,
        keys: &[Option<Reader>],
    ) -> Option<Values> {
        let (column, access) = (file.layout.values.as_ref()?, file.layout.access);
        if file.scope_of_rows() == Scope::User {
            let array = format!("super::{}", file.names.expressions());
            let (parameter, given) = ("Value".to_owned(), "&'static Value".to_owned());
            let function =
                self.row_function(stem, &given, &[array_row(&array, column.len, access)]);
            return Some(Values {
                reader: Reader {
                    function,
                    data: Some(array),
                },
                parameter,
                given,
            });
        }
        let given = given_type(&column.value_type, access);
        let parameter = match access {
            Access::Reference => Scope::Module.pooled_type_name(&column.value_type),
            Access::Value => given.clone(),
        };
        let request = Request {
            stem,
            access,
            listed: listing.column("$value", None),
            keys,
        };
        Some(Values {
            reader: self.column(column, request),
            parameter,
            given,
        })
    }

    /// The key column of `index`, and the type that it gives.
    pub fn keys(&mut self, index: &'a Index, listed: Option<Listed>) -> Option<(Reader, String)> {
        let Lookup::Hashed(_, Keys::Column(column)) = &index.lookup else {
            return None;
        };
        let access = match column.encoding {
            Encoding::Array(_) | Encoding::Pool(_) => Access::Reference,
            _ => Access::Value,
        };
        let reader = self.column(
            column,
            Request {
                stem: "key",
                access,
                listed,
                keys: &[],
            },
        );
        Some((reader, given_type(&column.value_type, access)))
    }

    /// Declares `order`, and returns the expression that applies it to `index`.
    fn order(&mut self, stem: &str, order: &'a OwnedOrder, index: &str) -> String {
        let Some(numbers) = &order.0 else {
            return index.into();
        };
        let numbers = self.owned_numbers(stem, numbers);
        self.read_usize(&numbers, index)
    }
}

/// `orders` lead from positions to rows, and back.
pub fn hashed<'a>(
    printer: &mut Printer<'a>,
    file: &'a SourceFile,
    listing: &Listing,
    orders: &'a [OwnedOrder; 2],
) -> Interface {
    let index = &file.layout.indexes[0];
    let len = decimal(index.positions().len());
    let (keys, key_type) = printer
        .keys(index, listing.column("$key", None))
        .expect("a standalone table has its keys");
    let values = printer.values(file, listing, "value", &[]);
    printer.carry(ITER);
    let (has_probe, has_trie) = (
        values.is_some() && !index.positions().is_empty(),
        file.layout.trie.is_some(),
    );
    let form = if has_probe && !has_trie {
        Form::Probe
    } else {
        Form::Find
    };
    // The rows of a trie are the distinct values.
    let value_of_key = values.as_ref().map(|Values { reader, given, .. }| {
        let through_trie = format!(
            "{}(find_in_trie(*{}(row)).unwrap_or(0))",
            reader.function, keys.function
        );
        match has_trie {
            true => printer.row_function("value_of_key", given, &[through_trie]),
            false => reader.function.clone(),
        }
    });
    if values
        .as_ref()
        .is_some_and(|values| printer.decoded.contains(&values.given))
    {
        printer.decoded.push("Entry".into());
    }
    let entry = value_of_key.as_ref().map(|value| {
        printer.row_function(
            "entry",
            "Entry",
            &[format!("({}(row), {value}(row))", keys.function)],
        )
    });
    let find = lookup::print(printer, index, form, Some(&keys));
    let quick_find = file.layout.trie.as_ref().map_or(find.clone(), |trie| {
        printer.suffix = "_in_trie".into();
        let find = lookup::print(printer, trie, Form::Find, None);
        printer.suffix.clear();
        find
    });
    let row = printer.order("ROWS", &orders[0], "position");
    let position = printer.order("POSITIONS", &orders[1], "row");
    let to_position = if position == "row" {
        String::new()
    } else {
        format!(".map(|row| {position})")
    };

    let query = query_type(&index.query_type);
    let at_position = |printer: &mut Printer<'a>, item_at: &str, given: &str| match &*row {
        "position" => item_at.to_owned(),
        row => {
            let name = printer.function_name(&format!("nth_{}", item_at.trim_end_matches("_at")));
            let head = format!(
                "{} fn {name}(position: usize) -> {given}",
                printer.inline(given)
            );
            printer.function(&head, &[format!("{item_at}({row})")]);
            name
        }
    };
    let nth_key = at_position(printer, &keys.function, &key_type);
    let table = values.as_ref().map_or("Table".into(), |values| {
        format!("Table<{}>", values.parameter)
    });
    let mut holes = vec![
        ("TABLE", Some(&*table)),
        ("QUERY", Some(&query)),
        ("QUICK_FIND", Some(&quick_find)),
        ("FIND", Some(&find)),
        ("KEY", Some(&key_type)),
        ("LEN", Some(&len)),
        ("NTH_KEY", Some(&nth_key)),
        ("KEY_AT", Some(&keys.function)),
        ("TO_POSITION", Some(&to_position)),
        ("IF_TEXT", (index.query_type == Type::Text).then_some("")),
    ];
    let (Some(values), Some(value_of_key), Some(entry)) = (&values, value_of_key, entry) else {
        return plain_interface(fill(SET, &holes));
    };
    let column = file.layout.values.as_ref().expect("a map has values");
    let (parameter, value) = (&values.parameter, &values.reader.function);
    // A bound on a concrete type must mention a lifetime, or it is an error where it does not hold.
    let bound = |name: &str| match file.scope_of_rows() {
        Scope::User => format!(" where for<'a> {parameter}: {name}"),
        Scope::Module => String::new(),
    };
    let (lifetime, default, dereference) = match file.layout.access {
        Access::Reference if column.value_type.is_pooled() => {
            ("<'a>", format!("&'a {parameter}"), "")
        }
        Access::Reference => ("", parameter.clone(), "*"),
        Access::Value => ("", parameter.clone(), ""),
    };
    let item = format!("({key_type}, {})", values.given);
    let (copy, debug) = (bound("Copy"), bound("::core::fmt::Debug"));
    let nth_entry = at_position(printer, &entry, "Entry");
    let nth_value = at_position(printer, &value_of_key, &values.given);
    let probe = match form {
        Form::Probe => format!(
            "{}({})",
            lookup::branchless_probe(index),
            lookup::argument(&index.query_type)
        ),
        Form::Find => format!("{quick_find}.map_or((0, false), |row| (row, true))"),
    };
    let get_entry = printer.found(&find, &entry, "Entry");
    let [get, get_bytes] =
        [&*quick_find, "find(key)"].map(|find| printer.found(find, value, &values.given));
    holes.extend([
        ("V", Some(&**parameter)),
        ("VALUE", Some(&values.given)),
        ("VALUE_AT", Some(value)),
        ("ENTRY", Some(&item)),
        ("GET_ENTRY", Some(&get_entry)),
        ("NTH_ENTRY", Some(&nth_entry)),
        ("NTH_VALUE", Some(&nth_value)),
        ("PROBE", Some(&probe)),
        ("INLINE", Some(printer.inline(&values.given))),
        ("GET", Some(&get)),
        ("GET_BYTES", Some(&get_bytes)),
        ("IF_ROWS", has_probe.then_some("")),
        ("IF_EMPTY", (!has_probe).then_some("")),
        ("LIFETIME", Some(lifetime)),
        ("DEFAULT", Some(&default)),
        ("DEREFERENCE", Some(dereference)),
        ("IF_COPY", Some(&copy)),
        ("IF_DEBUG", Some(&debug)),
        (
            "IF_REFERENCE",
            (file.layout.access == Access::Reference).then_some(""),
        ),
    ]);
    generic_interface(fill(MAP, &holes), file)
}

pub fn ranges<'a>(printer: &mut Printer<'a>, file: &'a SourceFile, listing: &Listing) -> Interface {
    let index = &file.layout.indexes[0];
    let (find, query) = (
        lookup::print(printer, index, Form::Find, None),
        query_type(&index.query_type),
    );
    let mut holes = vec![("QUERY", Some(&*query)), ("FIND", Some(&*find))];
    let Some(values) = printer.values(file, listing, "value", &[]) else {
        return plain_interface(fill(RANGE_SET, &holes));
    };
    let get = printer.found(&find, &values.reader.function, &values.given);
    holes.extend([
        ("V", Some(&*values.parameter)),
        ("VALUE", Some(&values.given)),
        ("GET", Some(&get)),
    ]);
    generic_interface(fill(RANGE_MAP, &holes), file)
}

pub fn filter(printer: &mut Printer<'_>, file: &SourceFile, bloom: Bloom<'_>) -> Interface {
    let of = &file.layout.indexes[0].query_type;
    let (query, len) = (query_type(of), bloom.bytes.len().to_string());
    let test = lookup::print_filter(printer, bloom, of);
    let holes = [
        ("QUERY", Some(&*query)),
        ("LEN", Some(&len)),
        ("TEST", Some(&test)),
    ];
    Interface {
        items: fill(FILTER, &holes),
        type_name: "Filter".into(),
        constructor: "Filter".into(),
    }
}

fn plain_interface(items: String) -> Interface {
    Interface {
        items,
        type_name: "Table".into(),
        constructor: "Table".into(),
    }
}

/// The interface of a table whose type names its values.
pub fn generic_interface(items: String, file: &SourceFile) -> Interface {
    let of = &file
        .layout
        .values
        .as_ref()
        .expect("a map has values")
        .value_type;
    let parameter = match file.layout.access {
        Access::Reference => Scope::User.pooled_type_name(of),
        Access::Value => {
            Scope::User.decoded_type_name(of, Some(&format!("{}::List", file.names.module())))
        }
    };
    Interface {
        items,
        type_name: format!("Table<{parameter}>"),
        constructor: "Table(::core::marker::PhantomData)".into(),
    }
}

/// The type behind the reference that a lookup takes.
pub fn query_type(of: &Type) -> String {
    let member = |of: &Type| Scope::Module.type_name(of).replace("&'static ", "&");
    match of {
        Type::Tuple(members) => tuple(members.iter().map(member)),
        _ => Scope::Module.pooled_type_name(of),
    }
}
