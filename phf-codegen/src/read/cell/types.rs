//! The types that a column can have, and their names.

use super::expression;
use super::number::IntegerType;
use crate::read::fault::{Fault, quoted};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CellType {
    pub scalar: Scalar,
    pub radix: Radix,
    /// Whether an empty cell is `None` and the others are `Some`.
    pub optional: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Scalar {
    Text,
    Bytes,
    Char,
    Bool,
    Integer(IntegerType),
    F32,
    F64,
    /// Rust expressions of the named type.
    Expression(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Radix {
    /// Decimal, unless a cell has a prefix such as `0x`.
    AsWritten,
    Hex,
}

impl CellType {
    pub const TEXT: Self = Self::plain(Scalar::Text);

    pub const fn plain(scalar: Scalar) -> Self {
        Self {
            scalar,
            radix: Radix::AsWritten,
            optional: false,
        }
    }

    pub(in crate::read) fn parse(name: &str) -> Result<Self, Fault> {
        let name = name.trim();
        let wrapped = name
            .strip_prefix("Option<")
            .and_then(|rest| rest.strip_suffix('>'));
        // In `Option<Token>` the cells are expressions of that whole type, `None` among them.
        let wrapped = wrapped.filter(|inner| built_in(inner.trim()).is_some());
        let (inner, optional) = match wrapped.or(name.strip_suffix('?')) {
            Some(inner) => (inner.trim(), true),
            None => (name, false),
        };
        let (scalar, radix) = match built_in(inner) {
            Some(known) => known,
            None => (Scalar::Expression(rust_type(inner)?), Radix::AsWritten),
        };
        Ok(Self {
            scalar,
            radix,
            optional,
        })
    }

    pub fn is_key(&self) -> bool {
        !self.optional
            && !matches!(
                self.scalar,
                Scalar::F32 | Scalar::F64 | Scalar::Expression(_)
            )
    }

    /// The type of a key in generated code, where strings are packed.
    pub fn rust_key(&self) -> String {
        match self.scalar {
            Scalar::Text => "str".to_owned(),
            Scalar::Bytes => "[u8]".to_owned(),
            _ => self.rust(),
        }
    }

    /// The type in generated code.
    pub fn rust(&self) -> String {
        let scalar = match &self.scalar {
            Scalar::Text => "&'static str",
            Scalar::Bytes => "&'static [u8]",
            Scalar::Char => "char",
            Scalar::Bool => "bool",
            Scalar::Integer(integer) => integer.name,
            Scalar::F32 => "f32",
            Scalar::F64 => "f64",
            Scalar::Expression(name) => name,
        };
        if self.optional {
            format!("::core::option::Option<{scalar}>")
        } else {
            scalar.to_owned()
        }
    }
}

fn built_in(name: &str) -> Option<(Scalar, Radix)> {
    let (name, radix) = match name.strip_prefix("hex:") {
        Some(name) => (name, Radix::Hex),
        None if name == "hex" => ("u32", Radix::Hex),
        None => (name, Radix::AsWritten),
    };
    let scalar = match name {
        "str" | "&str" | "&'static str" | "text" | "string" | "String" => Scalar::Text,
        "bytes" | "[u8]" | "&[u8]" | "&'static [u8]" => Scalar::Bytes,
        "char" => Scalar::Char,
        "bool" => Scalar::Bool,
        "f32" => Scalar::F32,
        "f64" => Scalar::F64,
        _ => Scalar::Integer(IntegerType::named(name)?),
    };
    let has_digits = matches!(scalar, Scalar::Integer(_) | Scalar::Char | Scalar::Bytes);
    (radix == Radix::AsWritten || has_digits).then_some((scalar, radix))
}

/// A type of the user's. A slip such as `u33` or `U8` must not turn their text into code.
fn rust_type(name: &str) -> Result<String, Fault> {
    let explicit = name
        .strip_prefix("expr:")
        .filter(|rest| !rest.starts_with(':'));
    let is_slip = name
        .bytes()
        .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'))
        || built_in(&name.to_ascii_lowercase()).is_some();
    let checked = explicit
        .or((!is_slip).then_some(name))
        .and_then(expression::static_type);
    checked.ok_or_else(|| {
        Fault::new(format!("{} is not a type", quoted(name))).help(
            "use str, bytes, char, bool, an integer or float type, hex:TYPE, Option<TYPE>, \
             or for Rust expressions a type of your own or expr:TYPE",
        )
    })
}
