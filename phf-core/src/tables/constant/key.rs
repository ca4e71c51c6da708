//! Keys as constant evaluation sees them.

use crate::primitives::{Case, Hasher, same_bytes};
use crate::tables::key::scalar_types;
use core::marker::PhantomData;

/// A key, or one member of a tuple key.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    Text(&'a [u8]),
    Bytes(&'a [u8]),
    Integer(u128),
}

impl Part<'_> {
    /// Feeds `hasher` as the lookup will.
    pub(super) const fn feed(&self, hasher: Hasher) -> Hasher {
        match *self {
            Self::Text(text) => hasher.text(text),
            Self::Bytes(bytes) => hasher.byte_sequence(bytes),
            Self::Integer(bits) => hasher.integer(bits),
        }
    }

    pub(super) const fn equals(&self, other: &Self, case: Case) -> bool {
        match (*self, *other) {
            (Self::Text(a), Self::Text(b)) | (Self::Bytes(a), Self::Bytes(b)) => {
                same_bytes(a, b, case)
            }
            (Self::Integer(a), Self::Integer(b)) => a == b,
            _ => false,
        }
    }
}

/// A type whose constants can be keys.
#[diagnostic::on_unimplemented(
    message = "constants of type `{Self}` cannot be the keys of a perfect-map table",
    label = "not a type for constant keys",
    note = "constant keys are `&str`, byte strings, integers, `char`, `bool`, and tuples of these written out in the header",
    note = "an enum without fields becomes a key with `#[derive(perfect_map::Key)]`"
)]
pub trait Constant {
    /// Has `const fn part(&Self) -> Part`, which a trait cannot declare.
    type Reader;
}

pub struct Reader<T>(PhantomData<T>);

macro_rules! constants {
    ($([$($length:tt)*] $ty:ty => |$key:ident| $part:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($length)*> Constant for $ty {
            type Reader = Reader<Self>;
        }

        impl<$($length)*> Reader<$ty> {
            pub const fn part<'a>($key: &'a $ty) -> Part<'a> {
                $part
            }
        }
    )*};
    ($($scalar:ty),*) => {
        constants!($([] $scalar => |key| Part::Integer(*key as u128);)*);
    };
}

constants! {
    [] &'static str => |key| Part::Text(key.as_bytes());
    [] &'static [u8] => |key| Part::Bytes(key);
    [const N: usize] [u8; N] => |key| Part::Bytes(key);
    [const N: usize] &'static [u8; N] => |key| Part::Bytes(*key);
}
scalar_types!(constants);
