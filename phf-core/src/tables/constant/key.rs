//! Keys as constant evaluation sees them.

use crate::primitives::Hasher;
use crate::tables::key::scalar_types;
use core::marker::PhantomData;

/// Takes in a key part by part, and hashes it as the lookup will.
#[derive(Clone, Copy)]
pub struct Reading {
    pub(super) hasher: Hasher,
    /// Whether the key is a string, and not a struct that holds one.
    pub(super) is_plain_string: bool,
    pub(super) text_bytes: usize,
}

impl Reading {
    pub(super) const fn new(hasher: Hasher) -> Self {
        Self {
            hasher,
            is_plain_string: true,
            text_bytes: 0,
        }
    }

    pub const fn integer(&mut self, bits: u128) {
        self.hasher = self.hasher.integer(bits);
        self.is_plain_string = false;
    }

    pub const fn begin_struct(&mut self) {
        self.is_plain_string = false;
    }

    const fn string(&mut self, hasher: Hasher, len: usize) {
        self.hasher = hasher;
        self.text_bytes += len;
    }

    const fn text(&mut self, text: &[u8]) {
        self.string(self.hasher.text(text), text.len());
    }

    const fn bytes(&mut self, bytes: &[u8]) {
        self.string(self.hasher.byte_sequence(bytes), bytes.len());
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
