//! Keys as constant evaluation sees them.

use crate::hash::{Case, Hasher};
use crate::index::folding::has_cased_letter;
use crate::tables::key::scalar_types;
use core::marker::PhantomData;

/// Takes in one key. A string or an integer is kept as it is, and a key of several parts is hashed
/// as the lookup will hash it.
#[derive(Clone, Copy)]
pub enum Reading {
    Unread(Hasher),
    String(&'static [u8]),
    /// Text that is to ignore case outside ASCII, which takes data that constants cannot reach.
    Unfoldable,
    Integer(u128),
    Compound {
        hasher: Hasher,
        text_bytes: usize,
    },
}

impl Reading {
    /// Comes before the members of a tuple or the fields of a struct.
    #[inline]
    pub const fn begin_compound(&mut self) {
        if let Self::Unread(hasher) = *self {
            *self = Self::Compound {
                hasher,
                text_bytes: 0,
            };
        }
    }

    #[inline]
    pub const fn integer(&mut self, bits: u128) {
        match self {
            Self::Compound { hasher, .. } => *hasher = hasher.integer(bits),
            _ => *self = Self::Integer(bits),
        }
    }

    #[inline]
    const fn text(&mut self, text: &'static [u8]) {
        match self {
            Self::Compound { hasher, text_bytes } => {
                (*hasher, *text_bytes) = (hasher.text(text), *text_bytes + text.len());
            }
            Self::Unread(hasher)
                if matches!(hasher.case(), Case::IgnoreAscii) && has_cased_letter(text) =>
            {
                *self = Self::Unfoldable
            }
            _ => *self = Self::String(text),
        }
    }

    #[inline]
    const fn bytes(&mut self, bytes: &'static [u8]) {
        match self {
            Self::Compound { hasher, text_bytes } => {
                (*hasher, *text_bytes) = (hasher.byte_sequence(bytes), *text_bytes + bytes.len());
            }
            _ => *self = Self::String(bytes),
        }
    }
}

/// A type whose constants can be keys.
#[diagnostic::on_unimplemented(
    message = "constants of type `{Self}` cannot be the keys of a perfect-map table",
    label = "not a type for constant keys",
    note = "constant keys are `&str`, byte strings, integers, `char`, `bool`, and tuples of these written out in the header",
    note = "a struct, or an enum without fields, becomes a key with `#[derive(perfect_map::Key)]`"
)]
pub trait Constant {
    /// Has `const fn read_key(&'static Self, &mut Reading)`, which a trait cannot declare.
    type Reader;
}

pub struct Reader<T>(PhantomData<T>);

macro_rules! constants {
    ($([$($length:tt)*] $ty:ty => |$key:ident| $method:ident($part:expr);)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($length)*> Constant for $ty {
            type Reader = Reader<Self>;
        }

        impl<$($length)*> Reader<$ty> {
            #[inline]
            pub const fn read_key($key: &'static $ty, reading: &mut Reading) {
                reading.$method($part);
            }
        }
    )*};
    ($($scalar:ty),*) => {
        constants!($([] $scalar => |key| integer(*key as u128);)*);
    };
}

constants! {
    [] &'static str => |key| text(key.as_bytes());
    [] &'static [u8] => |key| bytes(key);
    [const N: usize] [u8; N] => |key| bytes(key);
    [const N: usize] &'static [u8; N] => |key| bytes(*key);
}
scalar_types!(constants);
