//! A map or a set whose keys are, or hold, a generated enum.

use super::column::MapValues;
use super::lookup::Lookup;
use super::value::{self, type_name};
use super::wrapper::{Wrapper, query, query_type};
use super::writer::Writer;

const ROWS_TRAIT: &str = "\
/// An iterator that knows its length and runs from either end.
pub trait __Rows<T>: ::core::iter::ExactSizeIterator<Item = T> + ::core::iter::DoubleEndedIterator + ::core::clone::Clone {}
impl<T, I: ::core::iter::ExactSizeIterator<Item = T> + ::core::iter::DoubleEndedIterator + ::core::clone::Clone> __Rows<T> for I {}

";

pub(super) fn write_items(
    w: &mut Writer,
    wrapper: &Wrapper<'_>,
    lookup: &Lookup<'_>,
    values: Option<MapValues<'_>>,
) {
    let (keys, key_type) = (&lookup.index.column.keys, &lookup.link.query_type);
    let value_type = values.map(MapValues::type_name).unwrap_or_default();
    // As from the library's own maps, packed text comes back behind one reference: the row's own.
    let (stored_type, borrow) = match values {
        Some(MapValues::Packed(column)) => (type_name(column.value_type()), ""),
        _ => (value_type.clone(), "&"),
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
            Some(values) => format!("({key}, {})", values.expression(position)),
        }
    };
    let methods = template
        .replace("$BORROW", borrow)
        .replace("$SET", "KEYS")
        .replace("$QUERY", &query(key_type))
        .replace("$KEY", &query_type(key_type))
        .replace("$STORED", &type_name(key_type))
        .replace("$VALUE", &value_type);
    wrapper.write_rows(w, &row_type, (0..keys.len()).map(row));
    wrapper.write_type(w, &lookup.description(values.is_some()), &[methods], |w| {
        if values.is_some() {
            w.put(ROWS_TRAIT);
        }
        lookup.write_items(w, "KEYS", None, wrapper.needs);
    });
}
