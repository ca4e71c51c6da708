//! The types of keys and values.

use super::{Enumeration, IntegerType};
use std::sync::Arc;

/// The type of a column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    /// `str`.
    Text,
    /// `[u8]`.
    Bytes,
    /// `char`.
    Char,
    /// `bool`.
    Bool,
    /// Any integer type.
    Integer(IntegerType),
    /// `f32`.
    F32,
    /// `f64`.
    F64,
    /// `core::net::IpAddr`. Key columns and ranges hold it as an integer: see the core's `address`.
    Ip,
    /// A value that may be absent.
    Optional(Box<Type>),
    /// An array of this many items.
    Array(Box<Type>, usize),
    /// Any number of items.
    Slice(Box<Type>),
    /// A tuple of these members.
    Tuple(Vec<Type>),
    /// A struct that is generated with the table, whose values are lists as a tuple's are.
    Struct(Arc<Structure>),
    /// An enum that is generated with the table.
    Enum(Arc<Enumeration>),
    /// `unicase::UniCase`.
    UniCase,
    /// `unicase::Ascii`.
    Ascii,
    /// `uncased::UncasedStr`.
    Uncased,
    /// The user's own Rust expressions, which only rustc understands.
    Expression(Origin),
}

/// A generated struct.
#[derive(Debug, PartialEq, Eq)]
pub struct Structure {
    /// An identifier.
    pub name: String,
    /// The identifier and the type of each field.
    pub fields: Vec<(String, Type)>,
}

/// Where expressions come from, which decides how they are written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// Cells of a key file, which have been lexed.
    KeyFile {
        /// The type that the user gave the column.
        type_name: String,
    },
    /// Text given to a builder. rustc infers its type.
    Builder,
    /// Tokens that a macro keeps for the sake of their spans. The emitter writes these two
    /// placeholders, and the macro replaces them.
    Macro {
        /// Stands for the type.
        type_name: &'static str,
        /// Stands for all the expressions, in row order.
        items: &'static str,
    },
}

impl Type {
    /// Whether a column of this type can be packed, and its keys can ignore case.
    pub fn is_string(&self) -> bool {
        matches!(self, Self::Text | Self::Bytes)
    }

    /// The type itself or, if it is optional, that of a value which is present.
    pub fn present(&self) -> &Self {
        match self {
            Self::Optional(inner) => inner,
            other => other,
        }
    }

    /// The type of the item at `index` of a slice, an array, a tuple or a struct.
    pub fn item(&self, index: usize) -> Option<&Self> {
        match self {
            Self::Slice(item) | Self::Array(item, _) => Some(item),
            Self::Tuple(members) => members.get(index),
            Self::Struct(structure) => structure.fields.get(index).map(|field| &field.1),
            _ => None,
        }
    }

    /// The type of each member of a tuple, a struct or an array.
    pub fn members(&self) -> impl Iterator<Item = &Self> {
        let count = match self {
            Self::Array(_, len) => *len,
            Self::Slice(_) => 0,
            _ => usize::MAX,
        };
        (0..count).map_while(|index| self.item(index))
    }

    /// Whether a value holds a reference, as far as is known.
    pub fn has_pointers(&self) -> bool {
        match self {
            Self::Text | Self::Bytes | Self::Slice(_) | Self::Expression(_) => true,
            Self::Optional(inner) | Self::Array(inner, _) => inner.has_pointers(),
            _ => self.members().any(Self::has_pointers),
        }
    }

    /// Whether a value holds an expression of the user's.
    pub fn has_expressions(&self) -> bool {
        let is_expression = |leaf| matches!(leaf, &Self::Expression(_));
        self.leaves().into_iter().any(is_expression)
    }

    /// Whether values can lie end to end in one pool, and be given as references into it.
    pub fn is_pooled(&self) -> bool {
        self.is_string() || matches!(self, Self::Slice(item) if !item.has_pointers())
    }

    /// The plain types that it is built of.
    pub fn leaves(&self) -> Vec<&Self> {
        match self {
            Self::Optional(inner) | Self::Slice(inner) | Self::Array(inner, _) => inner.leaves(),
            Self::Tuple(_) | Self::Struct(_) => self.members().flat_map(Self::leaves).collect(),
            plain => vec![plain],
        }
    }

    /// The type of a key as an index holds it.
    pub fn with_enums_as_numbers(&self) -> Self {
        match self {
            Self::Enum(_) => Self::Integer(Enumeration::NUMBER),
            Self::Tuple(all) => Self::Tuple(all.iter().map(Self::with_enums_as_numbers).collect()),
            other => other.clone(),
        }
    }

    /// The bytes that a value takes in an array on a 64-bit target, without what it points at. It
    /// leaves out padding, and is 0 for a type of the user's.
    pub fn size(&self) -> usize {
        match self {
            Self::Text | Self::Bytes | Self::Slice(_) | Self::Ascii | Self::Uncased => 16,
            Self::UniCase => 24,
            Self::Char | Self::F32 => 4,
            Self::F64 => 8,
            Self::Ip => 17,
            Self::Bool => 1,
            Self::Enum(enumeration) => 1 + usize::from(enumeration.variants.len() > 256),
            Self::Integer(integer) => integer.size(),
            Self::Optional(inner) => {
                let needs_tag = matches!(**inner, Self::Integer(_) | Self::F32 | Self::F64);
                inner.size() << u8::from(needs_tag)
            }
            Self::Array(item, len) => item.size() * len,
            Self::Tuple(_) | Self::Struct(_) => self.members().map(Self::size).sum(),
            Self::Expression(_) => 0,
        }
    }
}
