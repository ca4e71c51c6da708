//! The names of the built-in types, and the notations of their cells.

use crate::model::{IntegerType, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// Decimal, unless a cell has a prefix such as `0x`.
    Plain,
    Hex,
    Base64,
    /// Text that runs to the end of its line.
    Rest,
}

impl Notation {
    /// The radix of digits without a prefix.
    pub fn radix(self) -> u32 {
        if self == Self::Hex { 16 } else { 10 }
    }
}

/// The types besides the integers, and their names. Messages use the first.
pub const NAMED: [(Type, &[&str]); 7] = [
    (
        Type::Text,
        &["str", "&str", "&'static str", "text", "string", "String"],
    ),
    (Type::Bytes, &["bytes", "[u8]", "&[u8]", "&'static [u8]"]),
    (Type::Char, &["char"]),
    (Type::Bool, &["bool"]),
    (Type::Ip, &["ip"]),
    (Type::F32, &["f32"]),
    (Type::F64, &["f64"]),
];

pub fn built_in(name: &str) -> Option<(Type, Notation)> {
    let (name, notation) = match name.strip_prefix("hex:") {
        Some(name) => (name, Notation::Hex),
        None if name == "hex" => ("u32", Notation::Hex),
        None if name == "rest" => return Some((Type::Text, Notation::Rest)),
        None if name == "base64:bytes" => return Some((Type::Bytes, Notation::Base64)),
        None => (name, Notation::Plain),
    };
    let named = NAMED.into_iter().find(|(_, names)| names.contains(&name));
    let integer = IntegerType::named(name).map(Type::Integer);
    let base = integer.or(named.map(|(base, _)| base))?;
    let has_digits = base.is_string() || matches!(base, Type::Integer(_) | Type::Char);
    (notation == Notation::Plain || has_digits).then_some((base, notation))
}
