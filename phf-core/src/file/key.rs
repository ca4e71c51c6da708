//! The types of keys. Every key is hashed and compared as bytes.

use super::kind::Kind;
use super::value::FileValue;

/// The type of a table file's keys: `str`, `[u8]`, an integer type or `char`.
///
/// Only this crate can implement it.
pub trait FileKey: FileValue + KeyBytes {}

pub trait KeyBytes {
    const KIND: Kind;

    /// The string itself, or the number in little-endian order.
    fn key_bytes(&self) -> impl AsRef<[u8]>;
}

macro_rules! keys {
    ($($ty:ty, $kind:ident $(, as $stored:ty)?;)*) => {$(
        impl KeyBytes for $ty {
            const KIND: Kind = Kind::$kind;

            #[inline(always)]
            fn key_bytes(&self) -> impl AsRef<[u8]> {
                let key = self;
                $(let key = (*key as $stored).to_le_bytes();)?
                key
            }
        }

        impl FileKey for $ty {}
    )*};
}

keys! {
    str, Text;
    [u8], Bytes;
    char, Char, as u32;
    u8, U8, as u8;
    u16, U16, as u16;
    u32, U32, as u32;
    u64, U64, as u64;
    u128, U128, as u128;
    usize, Usize, as u64;
    i8, I8, as i8;
    i16, I16, as i16;
    i32, I32, as i32;
    i64, I64, as i64;
    i128, I128, as i128;
    isize, Isize, as i64;
}
