//! How the cells of a column are read, as an option names it.

use super::expression;
use crate::model::{IntegerType, Origin, Type};
use crate::read::fault::{Fault, quoted};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CellType {
    pub base: Type,
    pub radix: Radix,
    /// Whether an empty cell is `None` and the others are `Some`.
    pub optional: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Radix {
    /// Decimal, unless a cell has a prefix such as `0x`.
    AsWritten,
    Hex,
}

impl CellType {
    pub const TEXT: Self = Self::plain(Type::Text);

    pub const fn plain(base: Type) -> Self {
        Self {
            base,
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
        let (base, radix) = match built_in(inner) {
            Some(known) => known,
            None => (
                Type::Expression(Origin::KeyFile {
                    type_name: rust_type(inner)?,
                }),
                Radix::AsWritten,
            ),
        };
        Ok(Self {
            base,
            radix,
            optional,
        })
    }

    pub fn is_key(&self) -> bool {
        !self.optional && !matches!(self.base, Type::F32 | Type::F64 | Type::Expression(_))
    }

    /// The type of the column that such cells make.
    pub fn column_type(&self) -> Type {
        if self.optional {
            Type::Optional(self.base.clone().into())
        } else {
            self.base.clone()
        }
    }

    /// As an option names it.
    pub fn name(&self) -> String {
        let base = match &self.base {
            Type::Integer(integer) => integer.name,
            Type::Expression(Origin::KeyFile { type_name }) => type_name,
            other => NAMED
                .iter()
                .find(|(named, _)| named == other)
                .map_or("", |(_, names)| names[0]),
        };
        let radix = if self.radix == Radix::Hex { "hex:" } else { "" };
        format!("{radix}{base}{}", if self.optional { "?" } else { "" })
    }
}

/// The types besides the integers, and their names. Messages use the first.
const NAMED: [(Type, &[&str]); 6] = [
    (
        Type::Text,
        &["str", "&str", "&'static str", "text", "string", "String"],
    ),
    (Type::Bytes, &["bytes", "[u8]", "&[u8]", "&'static [u8]"]),
    (Type::Char, &["char"]),
    (Type::Bool, &["bool"]),
    (Type::F32, &["f32"]),
    (Type::F64, &["f64"]),
];

fn built_in(name: &str) -> Option<(Type, Radix)> {
    let (name, radix) = match name.strip_prefix("hex:") {
        Some(name) => (name, Radix::Hex),
        None if name == "hex" => ("u32", Radix::Hex),
        None => (name, Radix::AsWritten),
    };
    let named = NAMED.into_iter().find(|(_, names)| names.contains(&name));
    let base = named
        .map(|(base, _)| base)
        .or(IntegerType::named(name).map(Type::Integer))?;
    let has_digits = matches!(base, Type::Integer(_) | Type::Char | Type::Bytes);
    (radix == Radix::AsWritten || has_digits).then_some((base, radix))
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
