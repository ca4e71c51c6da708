//! A map or a set whose keys are, or hold, a generated enum.

use super::column::MapValues;
use super::facade::{Facade, query, query_type};
use super::lookup::Lookup;
use super::value::{self, packed_type_name, type_name};
use super::writer::Writer;

const ROWS_TRAIT: &str = "\
/// An iterator that knows its length and runs from either end.
pub trait __Rows<T>: ::core::iter::ExactSizeIterator<Item = T> + ::core::iter::DoubleEndedIterator + ::core::clone::Clone {}
impl<T, I: ::core::iter::ExactSizeIterator<Item = T> + ::core::iter::DoubleEndedIterator + ::core::clone::Clone> __Rows<T> for I {}

";

pub(super) fn write_items(
    w: &mut Writer,
    facade: &Facade<'_>,
    lookup: &Lookup<'_>,
    values: Option<MapValues<'_>>,
) {
    let (keys, key_type) = (&lookup.index.column.keys, &lookup.link.query_type);
    let (stored_type, value_type) = match values {
        None => Default::default(),
        Some(MapValues::Array(column)) => (
            type_name(column.value_type()),
            type_name(column.value_type()),
        ),
        // As from the library's own maps, text comes back behind one reference.
        Some(MapValues::Packed(column)) => (
            type_name(column.value_type()),
            packed_type_name(column.value_type()),
        ),
        Some(MapValues::Composed(name, _)) => (name.to_owned(), name.to_owned()),
    };
    let (template, row_type) = match values {
        Some(_) => (
            include_str!("templates/enum_map.rs.in"),
            format!("({}, {stored_type})", type_name(key_type)),
        ),
        None => (
            include_str!("templates/enum_set.rs.in"),
            type_name(key_type),
        ),
    };
    let row = |position| {
        let key = value::key(&keys.get(position), key_type);
        match values {
            None => key,
            Some(MapValues::Array(column) | MapValues::Packed(column)) => {
                format!(
                    "({key}, {})",
                    value::value(column.get(position), column.value_type())
                )
            }
            Some(MapValues::Composed(_, expression)) => {
                format!("({key}, {})", expression(position))
            }
        }
    };
    let methods = template
        .replace("$BORROW", if stored_type == value_type { "&" } else { "" })
        .replace("$SET", "KEYS")
        .replace("$QUERY", &query(key_type))
        .replace("$KEY", &query_type(key_type))
        .replace("$STORED", &type_name(key_type))
        .replace("$VALUE", &value_type);
    facade.write_rows(w, &row_type, (0..keys.len()).map(row));
    facade.write_type(w, &lookup.description(values.is_some()), &[methods], |w| {
        if values.is_some() {
            w.put(ROWS_TRAIT);
        }
        lookup.write_items(w, "KEYS", None, facade.needs);
    });
}
