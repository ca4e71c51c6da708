//! A column of typed values.

use super::Type;
use perfect_map_core::solver::{Integer, Pool};

/// One value of a column.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "each holds a value of the `Type` of its name")]
pub enum Value<'a> {
    /// The `None` of an optional column.
    Absent,
    Text(&'a str),
    Bytes(&'a [u8]),
    Char(char),
    Bool(bool),
    Integer(Integer),
    F32(f32),
    F64(f64),
    Expression(&'a str),
}

/// Values of one type. Each is kept as its bytes in one pool, so that millions cost little memory.
#[derive(Clone, Debug)]
pub struct ValueColumn {
    value_type: Type,
    /// In an optional column an absent value has no bytes, and the others have one more in front.
    cells: Pool,
}

impl ValueColumn {
    /// A column with no values.
    pub fn new(value_type: Type) -> Self {
        Self {
            value_type,
            cells: Pool::default(),
        }
    }

    /// The type of every value.
    pub fn value_type(&self) -> &Type {
        &self.value_type
    }

    /// Adds a value, which must have the column's type.
    pub fn push(&mut self, value: Value<'_>) {
        let has_mark = matches!(self.value_type, Type::Optional(_)) && value != Value::Absent;
        let cells = &mut self.cells;
        cells.push(&[1][..has_mark.into()]);
        match value {
            Value::Absent => {}
            Value::Text(text) | Value::Expression(text) => cells.extend_last(text.as_bytes()),
            Value::Bytes(bytes) => cells.extend_last(bytes),
            Value::Char(c) => cells.extend_last(&u32::from(c).to_le_bytes()),
            Value::Bool(b) => cells.extend_last(&[b.into()]),
            Value::Integer(integer) => {
                cells
                    .extend_last(&integer.bits().to_le_bytes()[..self.value_type.present().size()]);
            }
            Value::F32(float) => cells.extend_last(&float.to_le_bytes()),
            Value::F64(float) => cells.extend_last(&float.to_le_bytes()),
        }
    }

    /// The values, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Value<'_>> {
        (0..self.cells.len()).map(|position| self.get(position))
    }

    /// The value at `position`.
    pub fn get(&self, position: usize) -> Value<'_> {
        decode(&self.value_type, self.cells.get(position))
    }

    /// The values at `positions`, in that order.
    pub fn gather(&self, positions: &[u32]) -> Self {
        Self {
            value_type: self.value_type.clone(),
            cells: self.cells.gather(positions),
        }
    }

    /// The bytes of a column of text, byte strings or expressions.
    pub fn strings(&self) -> &Pool {
        &self.cells
    }
}

fn decode<'a>(value_type: &Type, bytes: &'a [u8]) -> Value<'a> {
    let text = || std::str::from_utf8(bytes).expect("text was pushed");
    let bits = || {
        bytes
            .iter()
            .rev()
            .fold(0, |bits, &byte| (bits << 8) | u128::from(byte))
    };
    match value_type {
        Type::Optional(inner) => bytes
            .get(1..)
            .map_or(Value::Absent, |rest| decode(inner, rest)),
        Type::Text | Type::UniCase | Type::Ascii | Type::Uncased => Value::Text(text()),
        Type::Expression(_) => Value::Expression(text()),
        Type::Bytes => Value::Bytes(bytes),
        Type::Char => Value::Char(char::from_u32(bits() as u32).expect("a char was pushed")),
        Type::Bool => Value::Bool(bits() != 0),
        Type::Integer(integer) if integer.min == 0 => Value::Integer(bits().into()),
        Type::Integer(_) => {
            let spare_bits = 128 - 8 * bytes.len();
            Value::Integer((((bits() << spare_bits) as i128) >> spare_bits).into())
        }
        Type::F32 => Value::F32(f32::from_bits(bits() as u32)),
        Type::F64 => Value::F64(f64::from_bits(bits() as u64)),
        Type::Array(..) | Type::Slice(_) | Type::Tuple(_) => {
            unreachable!("only keys have such types")
        }
    }
}
