//! Typed keys and values, and their types, as Rust.

use super::{expression::one_expression, literal};
use crate::model::{Origin, Type, Value};
use perfect_map_core::address;
use perfect_map_solver::KeyValue;
use std::net::IpAddr;

/// Where source stands, which decides how it names things.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// Among the user's items, which may hide the prelude's.
    User,
    /// In a table's own module, which imports the generated types.
    Module,
}

/// What a table's module declares or takes from the prelude, but for statics.
const MODULE_NAMES: &str = "Aligned Clone Copy Default DoubleEndedIterator Entry Eq ExactSizeIterator \
                            IntoIterator Iter Iterator List None Option PartialEq Sized Some Table Value";

/// Whether a table's module can import a generated type without hiding a name that it needs.
pub fn can_import(name: &str) -> bool {
    name.contains(char::is_lowercase) && !MODULE_NAMES.split(' ').any(|taken| taken == name)
}

impl Scope {
    /// The path of a generated struct or enum.
    pub fn generated(self, name: &str) -> String {
        match self {
            Self::Module if !can_import(name) => format!("super::{name}"),
            _ => name.into(),
        }
    }

    /// The path of `Option`, and the start of its variants' paths.
    fn option(self) -> (&'static str, &'static str) {
        match self {
            Self::User => ("::core::option::Option", "::core::option::Option::"),
            Self::Module => ("Option", ""),
        }
    }

    /// The type of a row in an array.
    pub fn type_name(self, of: &Type) -> String {
        self.decoded_type_name(of, None)
    }

    /// The same, where the generic type `list` stands for each slice that cannot be pooled.
    pub fn decoded_type_name(self, of: &Type, list: Option<&str>) -> String {
        let name = |of: &Type| self.decoded_type_name(of, list);
        match of {
            Type::Text | Type::Bytes => format!("&'static {}", self.pooled_type_name(of)),
            Type::Char => "char".into(),
            Type::Bool => "bool".into(),
            Type::Integer(integer) => integer.name.into(),
            Type::F32 => "f32".into(),
            Type::F64 => "f64".into(),
            Type::Ip => "::core::net::IpAddr".into(),
            Type::Optional(inner) => format!("{}<{}>", self.option().0, name(inner)),
            Type::Array(item, len) => format!("[{}; {len}]", name(item)),
            Type::Slice(item) => match list.filter(|_| item.has_pointers()) {
                Some(list) => format!("{list}<{}>", name(item)),
                None => format!("&'static [{}]", name(item)),
            },
            Type::Tuple(members) => tuple(members.iter().map(name)),
            Type::Struct(structure) => self.generated(&structure.name),
            Type::Enum(enumeration) => self.generated(&enumeration.name),
            Type::UniCase => "UniCase<&'static str>".into(),
            Type::Ascii => "Ascii<&'static str>".into(),
            Type::Uncased => "&'static UncasedStr".into(),
            Type::Expression(Origin::KeyFile { type_name }) => type_name.clone(),
            Type::Expression(Origin::Macro { type_name, .. }) => (*type_name).into(),
            Type::Expression(Origin::Builder) => "_".into(),
        }
    }

    /// The type behind the reference that a table gives, which is unsized if it is pooled.
    pub fn pooled_type_name(self, of: &Type) -> String {
        match of {
            Type::Text => "str".into(),
            Type::Bytes => "[u8]".into(),
            Type::Slice(item) if of.is_pooled() => format!("[{}]", self.type_name(item)),
            _ => self.type_name(of),
        }
    }

    /// An expression for a value of the type `of`.
    pub fn value(self, value: Value<'_>, of: &Type) -> String {
        match (value, of) {
            (Value::Absent, _) => format!("{}None", self.option().1),
            (_, Type::Optional(inner)) => {
                format!("{}Some({})", self.option().1, self.value(value, inner))
            }
            (Value::Text(text), _) => literal::text(text),
            (Value::Bytes(bytes), _) => literal::bytes(bytes),
            (Value::Char(c), _) => literal::character(c),
            (Value::Bool(b), _) => b.to_string(),
            (Value::Integer(integer), _) => integer.to_string(),
            (Value::F32(float), _) if float.is_finite() => format!("{float:?}"),
            (Value::F64(float), _) if float.is_finite() => format!("{float:?}"),
            (Value::F32(float), _) => format!("f32::{}", float_constant(float.into())),
            (Value::F64(float), _) => format!("f64::{}", float_constant(float)),
            (Value::Ip(ip), _) => ip_address(ip),
            (Value::Variant(number), _) => self.variant(number.into(), of),
            (Value::List(list), _) => {
                self.compound(of, list.items(of).map(|(item, of)| self.value(item, of)))
            }
            #[cfg(feature = "files")]
            (Value::Expression(code), Type::Expression(Origin::KeyFile { type_name })) => {
                // Whoever writes `[1, 2]` under the type `&[u8]` means the slice.
                let lacks_borrow = type_name.starts_with("&'static [") && code.starts_with('[');
                let borrow = if lacks_borrow { "&" } else { "" };
                format!("{borrow}{}", one_expression(&super::tokens::in_ascii(code)))
            }
            (Value::Expression(code), _) => one_expression(code).into_owned(),
        }
    }

    /// A struct, a tuple, an array or a slice of these expressions.
    pub fn compound(self, of: &Type, items: impl Iterator<Item = String>) -> String {
        match of {
            Type::Struct(structure) => {
                let fields = structure.fields.iter().zip(items);
                let fields = commas(fields.map(|((name, _), item)| format!("{name}: {item}")));
                format!("{} {{ {fields} }}", self.generated(&structure.name))
            }
            Type::Tuple(_) => tuple(items),
            Type::Array(..) => format!("[{}]", commas(items)),
            _ => format!("&[{}]", commas(items)),
        }
    }

    fn variant(self, number: u128, of: &Type) -> String {
        let Type::Enum(enumeration) = of else {
            unreachable!("{of:?} has no variants");
        };
        let variant = &enumeration.variants[number as usize].name;
        format!("{}::{variant}", self.generated(&enumeration.name))
    }

    /// An expression for a key of the type `of`.
    pub fn key(self, key: &KeyValue, of: &Type) -> String {
        match (key, of) {
            (KeyValue::Text(text), _) => literal::text(text),
            (KeyValue::Bytes(bytes), Type::Array(..)) => format!("*{}", literal::bytes(bytes)),
            (KeyValue::Bytes(bytes), _) => literal::bytes(bytes),
            (KeyValue::Integer(number), Type::Enum(_)) => self.variant(number.bits(), of),
            (KeyValue::Integer(number), Type::Ip) => {
                ip_address(address::from_number(number.bits()))
            }
            (KeyValue::Integer(integer), _) => literal::decimal(integer),
            (KeyValue::Char(c), _) => literal::character(*c),
            (KeyValue::Bool(b), _) => b.to_string(),
            (KeyValue::Sequence(items) | KeyValue::Tuple(items), _) => {
                let item =
                    |(index, item)| self.key(item, of.item(index).expect("it has the key's shape"));
                self.compound(of, items.iter().enumerate().map(item))
            }
            (KeyValue::AsciiCaseless(text), Type::Uncased) => {
                format!("UncasedStr::new({})", literal::text(text))
            }
            (KeyValue::AsciiCaseless(text), _) => format!("Ascii::new({})", literal::text(text)),
            (KeyValue::UniCase(text), _) => {
                let constructor = if text.is_ascii() { "ascii" } else { "unicode" };
                format!("UniCase::{constructor}({})", literal::text(text))
            }
        }
    }
}

fn ip_address(ip: IpAddr) -> String {
    let (family, parts) = match ip {
        IpAddr::V4(v4) => (4, v4.octets().map(|octet| octet.to_string()).join(", ")),
        IpAddr::V6(v6) => (6, v6.segments().map(|part| format!("{part:#x}")).join(", ")),
    };
    format!("::core::net::IpAddr::V{family}(::core::net::Ipv{family}Addr::new({parts}))")
}

fn float_constant(not_finite: f64) -> &'static str {
    match not_finite {
        f64::INFINITY => "INFINITY",
        f64::NEG_INFINITY => "NEG_INFINITY",
        _ => "NAN",
    }
}

pub fn commas(items: impl IntoIterator<Item = String>) -> String {
    Vec::from_iter(items).join(", ")
}

/// A tuple of types or of expressions.
pub fn tuple(members: impl Iterator<Item = String>) -> String {
    match &Vec::from_iter(members)[..] {
        [only] => format!("({only},)"),
        members => format!("({})", members.join(", ")),
    }
}
