//! From the model's types and values to a file's codes and bytes.

use crate::model::{Type, Value};
use crate::rows::{Column, Schema};
use crate::{Duplicates, error::Result};
use perfect_map_core::address;
use perfect_map_core::file::layout::{self, ColumnType, Kind, MAX_COLUMNS, Octets, Stored, Types};
use perfect_map_solver::KeyValue;

/// The types of the file, or why it cannot hold these columns.
pub fn types(schema: &Schema, duplicates: Duplicates) -> Result<Types> {
    let key = &schema.keys[0];
    let member = |column: &Column| kind(&column.cell_type.base, column);
    let members = Result::<Vec<_>, _>::from_iter(key.members.iter().map(member))?;
    let columns = schema.values.iter().map(|column| code(column, duplicates));
    let columns = Result::<Vec<_>, _>::from_iter(columns)?;
    let room = MAX_COLUMNS - if members.len() > 1 { members.len() } else { 0 };
    let count = columns.len();
    bail!(if count > room; "a table file holds at most {room} columns of values, not {count}";
        "choose fewer with --value");
    Ok(Types::new(&members, key.is_range(), &columns))
}

fn code(column: &Column, duplicates: Duplicates) -> Result<u8> {
    let mut of = column.cell_type.column_type();
    if duplicates == Duplicates::Collect {
        of = Type::Slice(of.into());
    }
    let (item, is_list) = match &of {
        Type::Slice(item) | Type::Array(item, _) => (&**item, true),
        plain => (plain, false),
    };
    let of = ColumnType {
        kind: kind(item.present(), column)?,
        is_list,
        is_optional: matches!(item, Type::Optional(_)),
    };
    Ok(of.code())
}

/// The kind of a plain type that `column` has, or that of its items.
fn kind(of: &Type, column: &Column) -> Result<Kind> {
    let refused = match of {
        Type::Text => return Ok(Kind::Text),
        Type::Bytes => return Ok(Kind::Bytes),
        Type::Char => return Ok(Kind::Char),
        Type::Bool => return Ok(Kind::Bool),
        Type::F32 => return Ok(Kind::F32),
        Type::F64 => return Ok(Kind::F64),
        Type::Ip => return Ok(Kind::Ip),
        Type::Integer(integer) => {
            let kind = Kind::ALL.iter().find(|kind| kind.name() == integer.name);
            return Ok(*kind.expect("a file has every integer type"));
        }
        Type::Slice(_) | Type::Array(..) => "lists of lists",
        Type::Tuple(_) => "ranges as values",
        _ => "Rust expressions",
    };
    let column = match column.name.as_str() {
        "" => column.number().to_string(),
        name => format!("`{name}`"),
    };
    bail!(options: "a table file cannot hold {refused}, as column {column} has";
        "give it the type str, bytes, char, bool, ip or a number's, or leave it out with --value")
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
        Value::Ip(ip) => ip.store(out),
        Value::List(list) => store_list(&mut list.items(column_type), record),
        _ => unreachable!("the column's type was refused"),
    }
}

pub fn store_list(items: &mut dyn Iterator<Item = (Value, &Type)>, record: &mut Vec<u8>) {
    let mut bytes = Vec::new();
    let count = items.map(|(item, of)| store(item, of, &mut bytes)).count();
    let out = &mut |bytes: &[u8]| record.extend_from_slice(bytes);
    layout::write_length(count, out);
    layout::write_string(&bytes, out);
}

/// The bytes that a file has for a key of this `kind`, or for one member of a tuple.
pub fn member_bytes(key: KeyValue, kind: Kind) -> Vec<u8> {
    match (key, kind.width()) {
        (KeyValue::Text(text), _) => text.into(),
        (KeyValue::Bytes(bytes), _) => bytes,
        (KeyValue::Bool(b), _) => vec![b.into()],
        (KeyValue::Char(c), _) => u32::from(c).to_le_bytes().into(),
        (KeyValue::Integer(integer), Some(width)) => integer.bits().to_le_bytes()[..width].into(),
        (KeyValue::Integer(number), None) => {
            Vec::from(Octets::of(address::from_number(number.bits())).as_ref())
        }
        (key, _) => unreachable!("{key:?} is no member of a file's key"),
    }
}
