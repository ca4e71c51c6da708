//! How the cells of a column are read, as an option names it.

use super::built_in::{NAMED, Notation, built_in};
use super::{expression, rust_type};
use crate::error::{Error, Result, quoted};
use crate::model::{Enumeration, Origin, Type, naming};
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

    pub fn parse(whole: &str) -> Result<Self> {
        let (name, list) = without_prefix(whole.trim(), "list");
        let (name, range) = without_prefix(name, "range");
        // In `Option<Token>` the cells are expressions of that whole type, `None` among them.
        let is_ours = |name: &&str| built_in(name).is_some() || enum_name(name).is_some();
        let wrapped = rust_type::between(name, "Option<", '>').map(str::trim);
        let present = wrapped.filter(is_ours).or(name.strip_suffix('?'));
        let name = present.map_or(name, str::trim);
        let (base, notation) = match (built_in(name), enum_name(name)) {
            (Some(known), _) => known,
            (None, Some(own)) => {
                bail!(if name != "enum" && !naming::is_type_name(own);
                    options: "{} cannot be the name of an enum", quoted(own);
                    "use an ASCII name that starts with a capital, as in enum:Script");
                (enumeration(own.into()), Notation::Plain)
            }
            (None, None) => (rust_type::expression(own_type(name)?), Notation::Plain),
        };
        bail!(if range && !matches!(base, Type::Integer(_) | Type::Char | Type::Ip);
            options: "{} is not a type", quoted(whole.trim());
            "a range holds integers or characters or addresses, as in range:u16, range:hex:char or range:ip");
        Ok(Self {
            base,
            notation,
            optional: present.is_some(),
            list,
            range,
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
        use Type::{Bool, Char, Enum, Integer, Ip};
        self.base.is_string() || matches!(self.base, Char | Bool | Integer(_) | Enum(_) | Ip)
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
        match self.list {
            true => Type::Slice(self.item_type().into()),
            false => self.item_type(),
        }
    }

    /// The type of a list's item or, if it is no list, of a cell. A range is its first and last value.
    pub fn item_type(&self) -> Type {
        let present = match self.range {
            true => Type::Tuple(vec![self.base.clone(); 2]),
            false => self.base.clone(),
        };
        match self.optional {
            true => Type::Optional(present.into()),
            false => present,
        }
    }

    /// As an option names it.
    pub fn name(&self) -> String {
        let named = NAMED.iter().find(|(named, _)| *named == self.base);
        let base = match &self.base {
            Type::Integer(integer) => integer.name,
            Type::Enum(_) => "enum",
            Type::Slice(_) | Type::Array(..) | Type::Tuple(_) => "list",
            Type::Expression(Origin::KeyFile { type_name }) => type_name,
            _ => named.map_or("", |(_, names)| names[0]),
        };
        let (notation, base) = match self.notation {
            Notation::Plain => ("", base),
            Notation::Hex => ("hex:", base),
            Notation::Base64 => ("base64:", base),
            Notation::Rest => ("", "rest"),
        };
        let list = if self.list { "list:" } else { "" };
        let range = if self.range { "range:" } else { "" };
        let optional = if self.optional { "?" } else { "" };
        format!("{list}{range}{notation}{base}{optional}")
    }
}

/// `name` after `prefix` and one colon, and whether it had those. Two colons make a Rust path.
fn without_prefix<'a>(name: &'a str, prefix: &str) -> (&'a str, bool) {
    match name.split_once(':') {
        Some((own, rest)) if own == prefix && !rest.starts_with(':') => (rest.trim(), true),
        _ => (name, false),
    }
}

/// The name in the type `enum:Name`. That of the type `enum` is empty.
fn enum_name(name: &str) -> Option<&str> {
    match without_prefix(name, "enum") {
        ("enum", false) => Some(""),
        (own, is_enum) => is_enum.then_some(own),
    }
}

/// An enum that has no variants yet.
pub fn enumeration(name: String) -> Type {
    Type::Enum(Arc::new(Enumeration {
        name,
        ..Enumeration::default()
    }))
}

/// A type of the user's. A slip such as `u33` or `U8` must not turn their text into code.
fn own_type(name: &str) -> Result<String> {
    let (own, is_explicit) = without_prefix(name, "expr");
    let is_unsized = name.starts_with('[') && !name.contains(';');
    bail!(if is_unsized || name.starts_with("Vec<");
        options: "a static table cannot hold a {}", quoted(name);
        "for a slice of items, use list:TYPE, as in list:str or list:u32");
    let is_lower = |byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-');
    let is_slip = name.bytes().all(is_lower) || built_in(&name.to_ascii_lowercase()).is_some();
    let checked = expression::static_type(own).filter(|_| is_explicit || !is_slip);
    checked.ok_or_else(|| {
        error!(options: "{} is not a type", quoted(name);
            "use str, rest, bytes, base64:bytes, char, bool, ip, an integer or float type, hex:TYPE, \
             Option<TYPE>, enum, list:TYPE, range:TYPE, \
             or for Rust expressions a type of your own or expr:TYPE")
    })
}
