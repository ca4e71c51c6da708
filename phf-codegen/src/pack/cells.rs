//! From the model's types and values to a file's codes and bytes.

use crate::Error;
use crate::model::{Type, Value};
use crate::rows::{Column, Schema};
use perfect_map_core::file::layout::{ColumnType, Kind, MAX_COLUMNS, Stored, Types};

/// The kind of the keys and the code of each column, or why a file cannot hold them.
pub fn types(schema: &Schema) -> Result<Types, Error> {
    let key_type = &schema.keys[0].query_type();
    let key = kind(key_type)
        .filter(|&kind| kind != Kind::Bool && !schema.keys[0].is_range())
        .ok_or_else(|| {
            let keys = if schema.keys[0].is_range() {
                "ranges"
            } else {
                plural(key_type)
            };
            Error::options(format!("a table file's keys cannot be {keys}"))
                .help("they are one column of text, bytes, integers or char")
        })?;
    if schema.values.len() > MAX_COLUMNS {
        let count = schema.values.len();
        return Err(Error::input(format!(
            "a table file holds at most {MAX_COLUMNS} columns of values, not {count}"
        ))
        .help("choose fewer with --value"));
    }
    let columns: Vec<u8> = schema.values.iter().map(code).collect::<Result<_, _>>()?;
    Ok(Types::new(&[key], false, &columns))
}

fn code(field: &Column) -> Result<u8, Error> {
    let column_type = &field.cell_type.column_type();
    let kind = kind(column_type.present()).ok_or_else(|| {
        let column = match field.name.as_str() {
            "" => field.number().to_string(),
            name => format!("`{name}`"),
        };
        Error::options(format!(
            "a table file cannot hold {}, as column {column} has",
            plural(column_type.present())
        ))
        .help("give it the type str, bytes, char, bool or a number's, or leave it out with --value")
    })?;
    let is_optional = matches!(column_type, Type::Optional(_));
    Ok(kind as u8 | if is_optional { ColumnType::OPTIONAL } else { 0 })
}

fn kind(model_type: &Type) -> Option<Kind> {
    Some(match model_type {
        Type::Text => Kind::Text,
        Type::Bytes => Kind::Bytes,
        Type::Char => Kind::Char,
        Type::Bool => Kind::Bool,
        Type::F32 => Kind::F32,
        Type::F64 => Kind::F64,
        Type::Integer(integer) => *Kind::ALL.iter().find(|kind| kind.name() == integer.name)?,
        _ => return None,
    })
}

fn plural(model_type: &Type) -> &'static str {
    match model_type {
        Type::Bool => "bools",
        Type::Tuple(_) => "tuples",
        Type::Slice(_) | Type::Array(..) => "lists",
        Type::Expression(_) => "Rust expressions",
        Type::Enum(_) => "enums",
        _ => "of this type",
    }
}

/// Appends a value of a column whose type [`types`] has accepted.
#[inline]
pub fn store(value: Value, column_type: &Type, record: &mut Vec<u8>) {
    let out = &mut |bytes: &[u8]| record.extend_from_slice(bytes);
    if let Type::Optional(_) = column_type {
        (!matches!(value, Value::Absent)).store(out);
    }
    match value {
        Value::Absent => {}
        Value::Text(text) => text.store(out),
        Value::Bytes(bytes) => bytes.store(out),
        Value::Char(c) => c.store(out),
        Value::Bool(b) => b.store(out),
        Value::Integer(integer) => {
            out(&integer.bits().to_le_bytes()[..column_type.present().size()])
        }
        Value::F32(float) => float.store(out),
        Value::F64(float) => float.store(out),
        _ => unreachable!("the column's type was refused"),
    }
}
