//! The C initialisers of a gperf file, as cells of their column's type.
//!
//! A `value` is lexed into `token`s, and then read as one `constant`, or respelled as a Rust `expression`.

mod constant;
mod expression;
mod list;
mod number;
mod token;
mod value;

pub use value::ValueReader;

use super::{RawRows, Schema};
use crate::{error::Result, input::Form, model::Type};

/// Makes the keys byte strings if an escape gives one that is not UTF-8, and returns the reader of
/// the values if the table has any.
pub(super) fn settle(rows: &RawRows, schema: &mut Schema) -> Result<Option<ValueReader>> {
    let (mut has_bytes, mut has_strings) = (false, false);
    rows.each(&mut |row| {
        has_bytes |= row.cell(0).form == Form::Escaped && std::str::from_utf8(row.text(0)).is_err();
        has_strings |= row.text(1).starts_with(b"\"");
        Ok(true)
    })?;
    for column in schema.columns_mut() {
        if has_bytes && column.index == 0 && !column.is_typed {
            column.cell_type.base = Type::Bytes;
        }
    }
    let value = schema.columns().filter(|column| column.index == 1).last();
    Ok(value.map(|value| ValueReader::new(&value.cell_type, has_strings, rows.options())))
}
