//! Typed keys and values, and their types, as Rust.

use super::{expression, literal};
use crate::model::{Origin, Type, Value};
use perfect_map_core::address;
use perfect_map_solver::KeyValue;
use std::net::IpAddr;

/// The type of a row in an array.
pub fn type_name(of: &Type) -> String {
    match of {
        Type::Text | Type::Bytes => format!("&'static {}", packed_type_name(of)),
        Type::Char => "char".into(),
        Type::Bool => "bool".into(),
        Type::Integer(integer) => integer.name.into(),
        Type::F32 => "f32".into(),
        Type::F64 => "f64".into(),
        Type::Ip => "::core::net::IpAddr".into(),
        Type::Optional(inner) => format!("::core::option::Option<{}>", type_name(inner)),
        Type::Array(item, len) => format!("[{}; {len}]", type_name(item)),
        Type::Slice(item) => format!("&'static [{}]", type_name(item)),
        Type::Tuple(members) => tuple(members.iter().map(type_name)),
        Type::Enum(enumeration) => enumeration.name.clone(),
        Type::UniCase => "UniCase<&'static str>".into(),
        Type::Ascii => "Ascii<&'static str>".into(),
        Type::Uncased => "&'static UncasedStr".into(),
        Type::Expression(Origin::KeyFile { type_name }) => type_name.clone(),
        Type::Expression(Origin::Macro { type_name, .. }) => (*type_name).into(),
        Type::Expression(Origin::Builder) => "_".into(),
    }
}

/// The type of a row where strings are packed.
pub fn packed_type_name(of: &Type) -> String {
    match of {
        Type::Text => "str".into(),
        Type::Bytes => "[u8]".into(),
        _ => type_name(of),
    }
}

/// An expression for a value of the type `of`.
pub fn value(value: Value<'_>, of: &Type) -> String {
    match (value, of) {
        (Value::Absent, _) => "::core::option::Option::None".into(),
        (_, Type::Optional(inner)) => format!(
            "::core::option::Option::Some({})",
            self::value(value, inner)
        ),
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
        (Value::Variant(number), _) => variant(number.into(), of),
        (Value::List(list), _) => {
            let items = list.items(of).map(|(item, of)| self::value(item, of));
            match of {
                Type::Tuple(_) => tuple(items),
                Type::Array(..) => array(items),
                _ => format!("&{}", array(items)),
            }
        }
        #[cfg(feature = "files")]
        (Value::Expression(code), Type::Expression(Origin::KeyFile { type_name })) => {
            // Whoever writes `[1, 2]` under the type `&[u8]` means the slice.
            let lacks_borrow = type_name.starts_with("&'static [") && code.starts_with('[');
            let code = expression::in_ascii(code);
            format!(
                "{}{}",
                if lacks_borrow { "&" } else { "" },
                expression::one_expression(&code)
            )
        }
        (Value::Expression(code), _) => expression::one_expression(code).into_owned(),
    }
}

fn variant(number: u128, of: &Type) -> String {
    let Type::Enum(enumeration) = of else {
        unreachable!("{of:?} has no variants");
    };
    format!(
        "{}::{}",
        enumeration.name, enumeration.variants[number as usize].name
    )
}

fn ip_address(ip: IpAddr) -> String {
    let (family, parts) = match ip {
        IpAddr::V4(v4) => (4, v4.octets().map(|octet| octet.to_string()).join(", ")),
        IpAddr::V6(v6) => (6, v6.segments().map(|part| format!("{part:#x}")).join(", ")),
    };
    format!("::core::net::IpAddr::V{family}(::core::net::Ipv{family}Addr::new({parts}))")
}

/// An array expression.
pub fn array(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", Vec::from_iter(items).join(", "))
}

fn float_constant(not_finite: f64) -> &'static str {
    match not_finite {
        f64::INFINITY => "INFINITY",
        f64::NEG_INFINITY => "NEG_INFINITY",
        _ => "NAN",
    }
}

/// An expression for a key of the type `of`.
pub fn key(key: &KeyValue, of: &Type) -> String {
    let list = |items: &[KeyValue], item_type| {
        Vec::from_iter(items.iter().map(|item| self::key(item, item_type))).join(", ")
    };
    match (key, of) {
        (KeyValue::Text(text), _) => literal::text(text),
        (KeyValue::Bytes(bytes), Type::Array(..)) => format!("*{}", literal::bytes(bytes)),
        (KeyValue::Bytes(bytes), _) => literal::bytes(bytes),
        (KeyValue::Integer(number), Type::Enum(_)) => variant(number.bits(), of),
        (KeyValue::Integer(number), Type::Ip) => ip_address(address::from_number(number.bits())),
        (KeyValue::Integer(integer), _) => literal::decimal(integer),
        (KeyValue::Char(c), _) => literal::character(*c),
        (KeyValue::Bool(b), _) => b.to_string(),
        (KeyValue::Sequence(items), Type::Array(item, _)) => format!("[{}]", list(items, item)),
        (KeyValue::Sequence(items), Type::Slice(item)) => format!("&[{}]", list(items, item)),
        (KeyValue::Tuple(members), Type::Tuple(types)) => tuple(
            members
                .iter()
                .zip(types)
                .map(|(member, of)| self::key(member, of)),
        ),
        (KeyValue::AsciiCaseless(text), Type::Uncased) => {
            format!("UncasedStr::new({})", literal::text(text))
        }
        (KeyValue::AsciiCaseless(text), _) => format!("Ascii::new({})", literal::text(text)),
        #[cfg(feature = "unicase")]
        (KeyValue::UniCase(text), _) => {
            let constructor = if text.is_ascii() { "ascii" } else { "unicode" };
            format!("UniCase::{constructor}({})", literal::text(text))
        }
        _ => unreachable!("{key:?} is no {of:?}"),
    }
}

/// A tuple of types or of expressions.
pub fn tuple(members: impl Iterator<Item = String>) -> String {
    match &Vec::from_iter(members)[..] {
        [only] => format!("({only},)"),
        members => format!("({})", members.join(", ")),
    }
}
