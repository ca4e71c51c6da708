//! What a Rust type's name tells of the C values that can initialise it.

use crate::input::limits;
use crate::model::IntegerType;
use crate::rows::cell::expression::split_types;

pub(super) enum FieldType {
    Integer(IntegerType),
    F32,
    F64,
    Bool,
    Char,
    Text,
    Bytes,
    Optional(Box<Self>),
    Tuple(Vec<Self>),
    Array(Box<Self>),
    Slice(Box<Self>),
    /// A type of the user's.
    Unknown,
}

impl FieldType {
    pub fn named(name: &str) -> Self {
        Self::nested(
            &name.replace("'static", "").replace(' ', ""),
            limits::NESTING,
        )
    }

    fn nested(name: &str, depth: usize) -> Self {
        let Some(depth) = depth.checked_sub(1) else {
            return Self::Unknown;
        };
        let between = |open, close| name.strip_prefix(open)?.strip_suffix(close);
        let part = |name| Self::nested(name, depth);
        match name {
            "f32" => return Self::F32,
            "f64" => return Self::F64,
            "bool" => return Self::Bool,
            "char" => return Self::Char,
            "&str" => return Self::Text,
            "&[u8]" => return Self::Bytes,
            _ => {}
        }
        if let Some(inner) = between("Option<", '>') {
            Self::Optional(part(inner).into())
        } else if let Some(members) = between("(", ')').filter(|inner| inner.contains(',')) {
            Self::Tuple(split_types(members, ',').into_iter().map(part).collect())
        } else if let Some(array) = between("[", ']') {
            Self::Array(part(split_types(array, ';').first().unwrap_or(&"")).into())
        } else if let Some(item) = between("&[", ']') {
            Self::Slice(part(split_types(item, ';').first().unwrap_or(&"")).into())
        } else {
            IntegerType::named(name).map_or(Self::Unknown, Self::Integer)
        }
    }
}
