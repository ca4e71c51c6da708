//! The types of keys. A key is one member or several, and each is hashed and compared as bytes.

use super::kind::Kind;
use super::strings;
use super::value::{FileValue, Octets, Plain};
use crate::hash::{Case, Hasher};
use core::net::IpAddr;
use core::ops::RangeInclusive;

/// The type of a table file's keys: `str`, `[u8]`, an integer type, `char`, `bool` or `IpAddr`, or
/// a tuple of 2 to 12 of those, such as `(u16, &str)`.
///
/// Only this crate can implement it.
pub trait FileKey: FileValue + EntryKey {}

/// What a builder takes for the key of an entry: a [`FileKey`], or a range.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be the key of a table file")]
pub trait EntryKey {
    /// The kind of each member, or that of a range's ends.
    const KINDS: &'static [Kind];
    /// Whether the key is a range.
    const IS_RANGE: bool = false;

    /// The same type, with any text in it borrowed for `'a`.
    type Lent<'a>: EntryKey + ?Sized;

    /// Lends the bytes of each member, or of a range's two ends.
    fn with_members<T>(&self, visit: impl FnOnce(&[&[u8]]) -> T) -> T;
}

pub trait Member: Plain {
    type Lent<'a>: Member;

    /// The value as it is stored, but without a length.
    fn key_bytes(&self) -> impl AsRef<[u8]>;
}

/// Only strings ignore case.
#[inline(always)]
pub const fn case_of(kind: Kind, case: Case) -> Case {
    if kind.is_string() {
        case
    } else {
        Case::Sensitive
    }
}

/// The hash of each member is the first seed of the next.
#[inline(always)]
pub fn hash_key<'a>(
    [mut state, seed]: [u64; 2],
    case: Case,
    members: impl Iterator<Item = (Kind, &'a [u8])>,
) -> u64 {
    for (kind, member) in members {
        state = strings::hash(Hasher::new([state, seed], case_of(kind, case)), member);
    }
    state
}

macro_rules! members {
    ($($ty:ty, $lent:ty, $bytes:expr;)*) => {$(
        impl Member for $ty {
            type Lent<'a> = $lent;

            #[inline(always)]
            fn key_bytes(&self) -> impl AsRef<[u8]> {
                ($bytes)(self)
            }
        }
    )*};
}

macro_rules! keys {
    ($($ty:ty $(as $stored:ty)?),*) => {$(
        $(members!($ty, Self, |key: &Self| (*key as $stored).to_le_bytes(););)?

        impl EntryKey for $ty {
            const KINDS: &'static [Kind] = &[Self::KIND];
            type Lent<'a> = Self;

            #[inline(always)]
            fn with_members<T>(&self, visit: impl FnOnce(&[&[u8]]) -> T) -> T {
                visit(&[self.key_bytes().as_ref()])
            }
        }

        impl FileKey for $ty {}
    )*};
}

members! {
    str, &'a str, core::convert::identity;
    &str, &'a str, core::convert::identity;
    [u8], &'a [u8], core::convert::identity;
    &[u8], &'a [u8], core::convert::identity;
    IpAddr, Self, |address: &Self| Octets::of(*address);
}

keys! {
    str, [u8], IpAddr, char as u32, bool as u8,
    u8 as u8, u16 as u16, u32 as u32, u64 as u64, u128 as u128, usize as u64,
    i8 as i8, i16 as i16, i32 as i32, i64 as i64, i128 as i128, isize as i64
}

macro_rules! tuple {
    ($($member:ident)+) => {
        impl<$($member: Member),+> EntryKey for ($($member,)+) {
            const KINDS: &'static [Kind] = &[$($member::KIND),+];
            type Lent<'a> = ($($member::Lent<'a>,)+);

            #[inline(always)]
            #[allow(non_snake_case, reason = "each member is named after its type")]
            fn with_members<T>(&self, visit: impl FnOnce(&[&[u8]]) -> T) -> T {
                let ($($member,)+) = self;
                visit(&[$($member.key_bytes().as_ref()),+])
            }
        }

        #[doc(hidden)]
        impl<$($member: Member),+> FileKey for ($($member,)+) {}
    };
}

for_each_tuple!(tuple: A B C D E F G H I J K L);

impl<K: super::FileRangeKey> EntryKey for RangeInclusive<K> {
    const KINDS: &'static [Kind] = &[K::KIND];
    const IS_RANGE: bool = true;
    type Lent<'a> = Self;

    fn with_members<T>(&self, visit: impl FnOnce(&[&[u8]]) -> T) -> T {
        visit(&[
            self.start().key_bytes().as_ref(),
            self.end().key_bytes().as_ref(),
        ])
    }
}
