//! How the cells of a column are read, as an option names it.

use super::{expression, rust_type};
use crate::error::{Error, Result, quoted};
use crate::model::{Enumeration, IntegerType, Origin, Type, naming};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CellType {
    /// The type of a cell, of a list's item or of a range's end. An enum has no variants before the survey.
    pub base: Type,
    pub notation: Notation,
    /// Whether an empty cell is `None` and the others are `Some`. In a list, the same for items.
    pub optional: bool,
    /// Whether a cell holds any number of items.
    pub list: bool,
    /// Whether a cell, or an item, is a range.
    pub range: bool,
}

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
    /// That of digits without a prefix.
    pub fn radix(self) -> u32 {
        if self == Self::Hex { 16 } else { 10 }
    }
}

impl CellType {
    pub const fn plain(base: Type) -> Self {
        Self {
            base,
            notation: Notation::Plain,
            optional: false,
            list: false,
            range: false,
        }
    }

    /// The cells that make a column of the type `of`.
    pub fn of(of: &Type) -> Self {
        Self {
            optional: matches!(of, Type::Optional(_)),
            ..Self::plain(of.present().clone())
        }
    }

    pub fn parse(name: &str) -> Result<Self> {
        let whole = name.trim();
        let (name, list) = without_prefix(whole, "list");
        let (name, range) = without_prefix(name, "range");
        let item = Self::parse_item(name)?;
        bail!(if range && !matches!(item.base, Type::Integer(_) | Type::Char | Type::Ip);
            options: "{} is not a type", quoted(whole);
            "a range holds integers or characters or addresses, as in range:u16, range:hex:char or range:ip");
        Ok(Self {
            list,
            range,
            ..item
        })
    }

    fn parse_item(name: &str) -> Result<Self> {
        let wrapped = name
            .strip_prefix("Option<")
            .and_then(|rest| rest.strip_suffix('>'));
        // In `Option<Token>` the cells are expressions of that whole type, `None` among them.
        let wrapped = wrapped.filter(|inner| {
            built_in(inner.trim()).is_some() || enumeration(inner.trim()).is_some()
        });
        let (inner, optional) = match wrapped.or(name.strip_suffix('?')) {
            Some(inner) => (inner.trim(), true),
            None => (name, false),
        };
        let (base, notation) = match (built_in(inner), enumeration(inner)) {
            (Some(known), _) => known,
            (None, Some(generated)) => (generated?, Notation::Plain),
            (None, None) => (
                Type::Expression(Origin::KeyFile {
                    type_name: own_type(inner)?,
                }),
                Notation::Plain,
            ),
        };
        Ok(Self {
            notation,
            optional,
            ..Self::plain(base)
        })
    }

    /// Turns a Rust type such as `&[u32]` into the same type as data, for a column of JSON lists.
    pub fn read_lists_as_data(&mut self) {
        let Type::Expression(Origin::KeyFile { type_name }) = &self.base else {
            return;
        };
        let data = rust_type::parse(type_name);
        if rust_type::is_data(&data) {
            self.optional |= matches!(data, Type::Optional(_));
            self.base = data.present().clone();
        }
    }

    pub fn is_key(&self) -> bool {
        use Type::{Bool, Bytes, Char, Enum, Integer, Ip, Text};
        matches!(
            self.base,
            Text | Bytes | Char | Bool | Integer(_) | Enum(_) | Ip
        )
    }

    pub fn not_a_key(&self) -> Error {
        error!(options: "`{}` cannot be a key's type", self.name();
            "a key is str, bytes, char, bool, ip, an integer type, hex:TYPE, enum, list:TYPE or range:TYPE")
    }

    /// Whether a cell is one character, written as itself.
    pub fn is_literal_char(&self) -> bool {
        self.base == Type::Char && self.notation == Notation::Plain && !self.optional && !self.list
    }

    /// The type of the column that such cells make.
    pub fn column_type(&self) -> Type {
        if self.list {
            Type::Slice(self.item_type().into())
        } else {
            self.item_type()
        }
    }

    /// The type of a list's item or, if it is no list, of a cell. A range is its first and last value.
    pub fn item_type(&self) -> Type {
        let present = if self.range {
            Type::Tuple(vec![self.base.clone(); 2])
        } else {
            self.base.clone()
        };
        if self.optional {
            Type::Optional(present.into())
        } else {
            present
        }
    }

    /// As an option names it.
    pub fn name(&self) -> String {
        let base = match &self.base {
            Type::Integer(integer) => integer.name,
            Type::Enum(_) => "enum",
            Type::Slice(_) | Type::Array(..) | Type::Tuple(_) => "list",
            Type::Expression(Origin::KeyFile { type_name }) => type_name,
            other => NAMED
                .iter()
                .find(|(named, _)| named == other)
                .map_or("", |(_, names)| names[0]),
        };
        let (notation, base) = match self.notation {
            Notation::Plain => ("", base),
            Notation::Hex => ("hex:", base),
            Notation::Base64 => ("base64:", base),
            Notation::Rest => ("", "rest"),
        };
        let list = if self.list { "list:" } else { "" };
        let range = if self.range { "range:" } else { "" };
        format!(
            "{list}{range}{notation}{base}{}",
            if self.optional { "?" } else { "" }
        )
    }
}

/// `name` after `prefix` and one colon, and whether it had those. Two colons make a Rust path.
fn without_prefix<'a>(name: &'a str, prefix: &str) -> (&'a str, bool) {
    let rest = name
        .strip_prefix(prefix)
        .and_then(|rest| rest.strip_prefix(':'));
    match rest.filter(|rest| !rest.starts_with(':')) {
        Some(rest) => (rest.trim(), true),
        None => (name, false),
    }
}

/// The type `enum`, whose name is left empty, or `enum:Name`.
fn enumeration(name: &str) -> Option<Result<Type>> {
    let name = match without_prefix(name, "enum") {
        ("enum", false) => "",
        (_, false) => return None,
        (name, true) if naming::is_type_name(name) => name,
        (name, true) => {
            return Some(Err(
                error!(options: "{} cannot be the name of an enum", quoted(name);
                    "use an ASCII name that starts with a capital, as in enum:Script"),
            ));
        }
    };
    Some(Ok(Type::Enum(Arc::new(Enumeration {
        name: name.to_owned(),
        ..Enumeration::default()
    }))))
}

/// The types besides the integers, and their names. Messages use the first.
const NAMED: [(Type, &[&str]); 7] = [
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
    let base = named
        .map(|(base, _)| base)
        .or(IntegerType::named(name).map(Type::Integer))?;
    let has_digits = matches!(
        base,
        Type::Integer(_) | Type::Char | Type::Bytes | Type::Text
    );
    (notation == Notation::Plain || has_digits).then_some((base, notation))
}

/// A type of the user's. A slip such as `u33` or `U8` must not turn their text into code.
fn own_type(name: &str) -> Result<String> {
    let explicit = name
        .strip_prefix("expr:")
        .filter(|rest| !rest.starts_with(':'));
    let is_unsized = name.starts_with('[') && !name.contains(';');
    bail!(if is_unsized || name.starts_with("Vec<");
        options: "a static table cannot hold a {}", quoted(name);
        "for a slice of items, use list:TYPE, as in list:str or list:u32");
    let is_slip = name
        .bytes()
        .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'))
        || built_in(&name.to_ascii_lowercase()).is_some();
    let checked = explicit
        .or((!is_slip).then_some(name))
        .and_then(expression::static_type);
    checked.ok_or_else(|| {
        error!(options: "{} is not a type", quoted(name);
            "use str, rest, bytes, base64:bytes, char, bool, ip, an integer or float type, hex:TYPE, \
             Option<TYPE>, enum, list:TYPE, range:TYPE, \
             or for Rust expressions a type of your own or expr:TYPE")
    })
}
