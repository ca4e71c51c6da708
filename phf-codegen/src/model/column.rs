//! A column of typed values.

use super::Type;
use perfect_map_core::address;
use perfect_map_solver::{Integer, Pool};
use std::net::IpAddr;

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
    Ip(IpAddr),
    Expression(&'a str),
    /// An enum's variant, by its number.
    Variant(u16),
    /// A slice, an array or a tuple.
    List(List<'a>),
}

/// The items of a value. Each is kept as a column keeps it, after its length in four bytes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct List<'a>(&'a [u8]);

impl<'a> List<'a> {
    /// The items of a value of the type `of`, each with its own type.
    pub fn items<'t>(self, of: &'t Type) -> impl Iterator<Item = (Value<'a>, &'t Type)> {
        let mut rest = self.0;
        (0..).map_while(move |index| {
            let (length, after) = rest.split_first_chunk()?;
            let bytes;
            (bytes, rest) = after.split_at(u32::from_le_bytes(*length) as usize);
            of.item(index).map(|item| (decode(item, bytes), item))
        })
    }
}

/// Makes a [`List`] in a buffer of the caller's.
#[cfg(feature = "files")]
pub struct ListBuilder<'a>(&'a mut Vec<u8>);

#[cfg(feature = "files")]
impl<'a> ListBuilder<'a> {
    pub fn new(buffer: &'a mut Vec<u8>) -> Self {
        buffer.clear();
        Self(buffer)
    }

    pub fn push(&mut self, item: Value<'_>, of: &Type) {
        let start = self.0.len();
        self.0.extend([0; 4]);
        encode(item, of, |bytes| self.0.extend_from_slice(bytes));
        let length = (self.0.len() - start - 4) as u32;
        self.0[start..start + 4].copy_from_slice(&length.to_le_bytes());
    }

    pub fn finish(self) -> Value<'a> {
        Value::List(List(self.0))
    }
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
        let cells = Pool::default();
        Self { value_type, cells }
    }

    /// The type of every value.
    pub fn value_type(&self) -> &Type {
        &self.value_type
    }

    /// Adds a value, which must have the column's type.
    pub fn push(&mut self, value: Value<'_>) {
        self.cells.push([]);
        let put = |bytes: &[u8]| self.cells.extend_last(bytes);
        encode(value, &self.value_type, put);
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

    /// The bytes of each value, which are equal only for equal values. Text, byte strings and
    /// expressions are their own bytes.
    pub fn strings(&self) -> &Pool {
        &self.cells
    }
}

fn encode(value: Value<'_>, of: &Type, mut put: impl FnMut(&[u8])) {
    if matches!(of, Type::Optional(_)) && value != Value::Absent {
        put(&[1]);
    }
    match value {
        Value::Absent => {}
        Value::Text(text) | Value::Expression(text) => put(text.as_bytes()),
        Value::Bytes(bytes) | Value::List(List(bytes)) => put(bytes),
        Value::Char(c) => put(&u32::from(c).to_le_bytes()),
        Value::Bool(b) => put(&[b.into()]),
        Value::Integer(integer) => put(&integer.bits().to_le_bytes()[..of.present().size()]),
        Value::Variant(number) => put(&number.to_le_bytes()),
        Value::F32(float) => put(&float.to_le_bytes()),
        Value::F64(float) => put(&float.to_le_bytes()),
        Value::Ip(ip) => put(&address::to_number(ip).to_le_bytes()),
    }
}

fn decode<'a>(value_type: &Type, bytes: &'a [u8]) -> Value<'a> {
    let text = || std::str::from_utf8(bytes).expect("text was pushed");
    let append = |bits: u128, &byte: &u8| (bits << 8) | u128::from(byte);
    let bits = || bytes.iter().rfold(0, append);
    match value_type {
        Type::Optional(_) if bytes.is_empty() => Value::Absent,
        Type::Optional(inner) => decode(inner, &bytes[1..]),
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
        Type::Ip => Value::Ip(address::from_number(bits())),
        Type::Enum(_) => Value::Variant(bits() as u16),
        Type::Array(..) | Type::Slice(_) | Type::Tuple(_) | Type::Struct(_) => {
            Value::List(List(bytes))
        }
    }
}
