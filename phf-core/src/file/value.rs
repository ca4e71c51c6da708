//! The types of values, and their bytes in a record.

use super::kind::{ColumnType, Kind};
use super::pool::Pool;
use super::strings::{AROUND_TEXT, take_length, take_string, text_at, write_string};
use core::net::IpAddr;

/// The type of a table file's values.
///
/// | `V` | A lookup gives |
/// |---|---|
/// | An integer type, `f32`, `f64`, `bool`, `char` or `IpAddr` | `V` |
/// | `str` or `&str` | `&str`, borrowed from the file |
/// | `[u8]` or `&[u8]` | `&[u8]`, borrowed from the file |
/// | An `Option` of one of those | An `Option` of what that gives |
/// | A [`List`](super::List) of any of those | A `List` of what that gives |
/// | A tuple of 2 to 32 of all those, for several columns | A tuple of what they give |
/// | `()`, in a set | `()` |
///
/// `usize` and `isize` are stored in 64 bits. On a narrower target, a value that does not fit is
/// treated as damage. Only this crate can implement the trait.
pub trait FileValue: Stored {
    /// A value as it is read from bytes that live for `'a`.
    type Ref<'a>: Stored + Copy;

    /// How many bytes reading a short value looks at.
    #[doc(hidden)]
    const USUAL_BYTES: usize = 8;

    /// Removes a value from the front of `bytes`. Its strings may be among those that are `shared`.
    #[doc(hidden)]
    fn take<'a>(bytes: &mut &'a [u8], shared: Pool<'a>) -> Option<Self::Ref<'a>>;

    /// The value that starts at `at` in `bytes`.
    #[doc(hidden)]
    #[inline(always)]
    fn read<'a>(bytes: &'a [u8], at: usize, shared: Pool<'a>) -> Option<Self::Ref<'a>> {
        Self::take(&mut bytes.get(at..)?, shared)
    }

    /// A shortcut to the value at `at` in bytes that are known to be UTF-8. Only short text has one.
    #[doc(hidden)]
    #[inline(always)]
    fn read_checked(_: &str, _at: usize) -> Option<Self::Ref<'_>> {
        None
    }
}

/// What a record can hold.
pub trait Stored {
    /// The code of each column.
    const CODES: &'static [u8];

    /// Gives `out` the bytes, in pieces.
    fn store(&self, out: &mut impl FnMut(&[u8]));
}

/// A value that is neither a list nor optional.
pub trait Plain: Item {
    const KIND: Kind;

    /// [`FileValue::Ref`], with the bounds that an `Option` in a list needs.
    type PlainRef<'a>: Plain<Ref<'a> = Self::PlainRef<'a>> + Copy + 'a;
}

/// A value that a list can hold.
pub trait Item: Column {
    const TYPE: ColumnType;

    /// [`FileValue::Ref`], with the bounds that a list needs.
    type ItemRef<'a>: Item<Ref<'a> = Self::ItemRef<'a>> + Copy + 'a;
}

/// A value of one column.
pub trait Column: FileValue {}

macro_rules! plain {
    ($ty:ty, $kind:ident, $item:ty, |$value:ident, $out:ident| $store:expr) => {
        impl Stored for $ty {
            const CODES: &'static [u8] = &[Kind::$kind as u8];

            #[inline(always)]
            fn store(&self, $out: &mut impl FnMut(&[u8])) {
                let $value = self;
                $store;
            }
        }
        impl Column for $ty {}
        impl Item for $ty {
            const TYPE: ColumnType = ColumnType::plain(Kind::$kind);
            type ItemRef<'a> = $item;
        }
        impl Plain for $ty {
            const KIND: Kind = Kind::$kind;
            type PlainRef<'a> = $item;
        }
    };
}

macro_rules! fixed_width {
    ($($ty:ty, $kind:ident, $stored:ty, $from_stored:expr;)*) => {$(
        impl FileValue for $ty {
            type Ref<'a> = Self;

            #[inline(always)]
            fn take(bytes: &mut &[u8], _: Pool<'_>) -> Option<Self> {
                let stored;
                (stored, *bytes) = bytes.split_first_chunk()?;
                ($from_stored)(<$stored>::from_le_bytes(*stored))
            }
        }

        plain!($ty, $kind, Self, |value, out| out(&(*value as $stored).to_le_bytes()));
    )*};
}

fixed_width! {
    char, Char, u32, char::from_u32;
    bool, Bool, u8, |byte| Some(byte != 0);
    f32, F32, f32, Some;
    f64, F64, f64, Some;
    u8, U8, u8, Some;
    u16, U16, u16, Some;
    u32, U32, u32, Some;
    u64, U64, u64, Some;
    u128, U128, u128, Some;
    usize, Usize, u64, |wide| usize::try_from(wide).ok();
    i8, I8, i8, Some;
    i16, I16, i16, Some;
    i32, I32, i32, Some;
    i64, I64, i64, Some;
    i128, I128, i128, Some;
    isize, Isize, i64, |wide| isize::try_from(wide).ok();
}

macro_rules! strings {
    ($($ty:ty, $kind:ident, $borrowed:ty, $from_bytes:expr $(, $read:path)?;)*) => {$(
        impl FileValue for $ty {
            type Ref<'a> = &'a $borrowed;

            #[inline(always)]
            fn take<'a>(bytes: &mut &'a [u8], shared: Pool<'a>) -> Option<Self::Ref<'a>> {
                shared.take_string(bytes).and_then($from_bytes)
            }

            $(const USUAL_BYTES: usize = AROUND_TEXT;

            #[inline(always)]
            fn read<'a>(bytes: &'a [u8], at: usize, shared: Pool<'a>) -> Option<Self::Ref<'a>> {
                $read(bytes, at, shared)
            }

            #[inline(always)]
            fn read_checked(text: &str, at: usize) -> Option<&str> {
                let length = text.as_bytes().get(at).filter(|length| length.is_ascii())?;
                text.get(at + 1..at + 1 + usize::from(*length))
            })?
        }

        plain!($ty, $kind, &'a $borrowed, |value, out| write_string(value.as_ref(), out));
    )*};
}

strings! {
    str, Text, str, text, read_text;
    &str, Text, str, text, read_text;
    [u8], Bytes, [u8], Some;
    &[u8], Bytes, [u8], Some;
}

#[inline(always)]
fn text(bytes: &[u8]) -> Option<&str> {
    core::str::from_utf8(bytes).ok()
}

#[inline(always)]
fn read_text<'a>(mut bytes: &'a [u8], mut at: usize, shared: Pool<'a>) -> Option<&'a str> {
    if !shared.is_empty() {
        let mut value = bytes.get(at..)?;
        match take_length(&mut { value })? {
            number if number < shared.len() => (bytes, at) = (shared.items, shared.offset(number)?),
            _ => return text(shared.take_string(&mut value)?),
        }
    }
    text_at(bytes, at)
}

/// The 4 or 16 bytes of an address, in network order. An IPv4-mapped address has 4.
#[doc(hidden)]
pub struct Octets([u8; 16], usize);

impl Octets {
    #[inline(always)]
    pub fn of(address: IpAddr) -> Self {
        match address.to_canonical() {
            IpAddr::V4(v4) => Self(v4.to_ipv6_mapped().octets(), 12),
            IpAddr::V6(v6) => Self(v6.octets(), 0),
        }
    }
}

impl AsRef<[u8]> for Octets {
    #[inline(always)]
    fn as_ref(&self) -> &[u8] {
        &self.0[self.1..]
    }
}

impl FileValue for IpAddr {
    type Ref<'a> = Self;

    #[inline]
    fn take(bytes: &mut &[u8], _: Pool<'_>) -> Option<Self> {
        let octets = take_string(bytes)?;
        let v4 = <[u8; 4]>::try_from(octets).map(Self::from);
        v4.or(<[u8; 16]>::try_from(octets).map(Self::from)).ok()
    }
}

plain! { IpAddr, Ip, Self, |value, out| write_string(Octets::of(*value).as_ref(), out) }

impl<T: Stored> Stored for Option<T> {
    const CODES: &'static [u8] = &[T::CODES[0] | ColumnType::OPTIONAL];

    #[inline(always)]
    fn store(&self, out: &mut impl FnMut(&[u8])) {
        self.is_some().store(out);
        if let Some(value) = self {
            value.store(out);
        }
    }
}

impl<T: Plain> FileValue for Option<T> {
    type Ref<'a> = Option<T::Ref<'a>>;

    #[inline(always)]
    fn take<'a>(bytes: &mut &'a [u8], shared: Pool<'a>) -> Option<Self::Ref<'a>> {
        Some(if bool::take(bytes, shared)? {
            Some(T::take(bytes, shared)?)
        } else {
            None
        })
    }
}

impl<T: Plain> Column for Option<T> {}

impl<T: Plain> Item for Option<T> {
    const TYPE: ColumnType = ColumnType {
        is_optional: true,
        ..T::TYPE
    };
    type ItemRef<'a> = Option<T::PlainRef<'a>>;
}

impl Stored for () {
    const CODES: &'static [u8] = &[];

    fn store(&self, _: &mut impl FnMut(&[u8])) {}
}

impl FileValue for () {
    type Ref<'a> = ();

    #[inline(always)]
    fn take(_: &mut &[u8], _: Pool<'_>) -> Option<()> {
        Some(())
    }
}

macro_rules! tuple {
    ($($member:ident)+) => {
        impl<$($member: Stored),+> Stored for ($($member,)+) {
            const CODES: &'static [u8] = &[$($member::CODES[0]),+];

            #[inline(always)]
            #[allow(non_snake_case, reason = "each member is named after its type")]
            fn store(&self, out: &mut impl FnMut(&[u8])) {
                let ($($member,)+) = self;
                $($member.store(out);)+
            }
        }

        #[doc(hidden)]
        impl<$($member: Column),+> FileValue for ($($member,)+) {
            type Ref<'a> = ($($member::Ref<'a>,)+);

            #[inline(always)]
            fn take<'a>(bytes: &mut &'a [u8], shared: Pool<'a>) -> Option<Self::Ref<'a>> {
                Some(($($member::take(bytes, shared)?,)+))
            }
        }
    };
}

for_each_tuple!(tuple: A B C D E F G H I J K L M N O P Q R S T U V W X Y Z AA AB AC AD AE AF);
