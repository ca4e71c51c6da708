//! [`RangeMapFile`] and [`RangeSetFile`].

use super::key::Member;
use super::kind::Types;
use super::raw::RawFile;
use super::raw_ranges::{RawRanges, rows_as_text};
use super::{Error, FileValue};
use crate::address;
use core::marker::PhantomData;
use core::net::IpAddr;
use core::ops::RangeInclusive;

/// The type of the ends of a table file's ranges: an integer type, `char` or `IpAddr`.
///
/// Only this crate can implement it.
pub trait FileRangeKey: Member + Copy {
    #[doc(hidden)]
    fn code(self, ranges: &RawRanges<'_>) -> u32;

    #[doc(hidden)]
    fn from_number(number: u128) -> Option<Self>;
}

macro_rules! numbers {
    ($($ty:ty as $stored:ty),*) => {$(
        impl FileRangeKey for $ty {
            #[inline(always)]
            fn code(self, ranges: &RawRanges<'_>) -> u32 {
                ranges.code(<Self as super::value::Plain>::KIND, self as u128)
            }

            fn from_number(number: u128) -> Option<Self> {
                (number as $stored).try_into().ok()
            }
        }
    )*};
}

numbers! {
    char as u32, u8 as u8, u16 as u16, u32 as u32, u64 as u64, u128 as u128, usize as u64,
    i8 as i8, i16 as i16, i32 as i32, i64 as i64, i128 as i128, isize as i64
}

impl FileRangeKey for IpAddr {
    #[inline(always)]
    fn code(self, ranges: &RawRanges<'_>) -> u32 {
        ranges.code_of_address(self)
    }

    fn from_number(number: u128) -> Option<Self> {
        Some(address::from_number(number))
    }
}

/// A map from ranges of keys to values, which is read in place from the bytes of a table file.
///
/// `K` is a [`FileRangeKey`] and `V` a [`FileValue`]. An IPv4-mapped address is its IPv4 one.
///
/// ```
/// use perfect_map::file::RangeMapFile;
/// use std::net::IpAddr;
///
/// # let bytes = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/file2/networks.pmap")).to_vec();
/// // perfect-map pack networks.csv --key-type range:ip --duplicates narrowest -o networks.pmap
/// let networks = RangeMapFile::<IpAddr, str>::from_bytes(&bytes)?;
/// assert_eq!(networks.get(&"10.1.2.3".parse()?), Some("lab"));
/// assert_eq!(networks.get(&"11.0.0.1".parse()?), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct RangeMapFile<'a, K: ?Sized, V: ?Sized> {
    file: RawFile<'a>,
    ranges: RawRanges<'a>,
    /// The rows again, or nothing. See [`rows_as_text`].
    text: &'a str,
    types: PhantomData<fn() -> (*const K, *const V)>,
}

impl<'a, K: FileRangeKey, V: FileValue + ?Sized> RangeMapFile<'a, K, V> {
    common_methods!("ranges");

    const fn new(file: RawFile<'a>) -> Result<Self, Error> {
        Self::with_text(file, rows_as_text(&file))
    }

    #[inline(always)]
    pub(super) const fn with_text(file: RawFile<'a>, text: &'a str) -> Result<Self, Error> {
        attempt!(file.require(const { Types::new(&[K::KIND], true, V::CODES) }));
        Ok(Self {
            file,
            ranges: RawRanges::new(&file),
            text,
            types: PhantomData,
        })
    }

    /// The value of the range that holds `key`.
    #[inline(always)]
    pub fn get(&self, key: &K) -> Option<V::Ref<'a>> {
        self.value(key.code(&self.ranges))
    }

    #[inline(always)]
    fn value(&self, code: u32) -> Option<V::Ref<'a>> {
        let at = self.ranges.row(code)?;
        match V::read_checked(self.text, at) {
            None => V::read(self.ranges.rows.items, at, self.file.shared),
            text => text,
        }
    }

    /// Whether a range holds `key`.
    #[inline(always)]
    pub fn contains_key(&self, key: &K) -> bool {
        key.code(&self.ranges) != 0
    }

    /// The ranges and their values, in order, IPv4 before IPv6. They are disjoint, and neighbours
    /// with equal values may have been joined.
    pub fn iter(
        &self,
    ) -> impl Iterator<Item = (RangeInclusive<K>, V::Ref<'a>)> + Clone + use<'a, K, V> {
        let map = *self;
        let ranges = self.ranges.iter(K::KIND).take(self.len());
        ranges.map_while(move |(first, last, code)| {
            let range = K::from_number(first)?..=K::from_number(last)?;
            Some((range, map.value(code)?))
        })
    }
}

common_traits!(RangeMapFile<K, V>, file);

/// A set of ranges of keys: a [`RangeMapFile`] without values.
pub struct RangeSetFile<'a, K: ?Sized>(RangeMapFile<'a, K, ()>);

impl<'a, K: FileRangeKey> RangeSetFile<'a, K> {
    common_methods!("ranges");

    #[inline(always)]
    pub(super) const fn new(file: RawFile<'a>) -> Result<Self, Error> {
        Ok(Self(attempt!(RangeMapFile::with_text(file, ""))))
    }

    /// Whether a range holds `key`.
    #[inline(always)]
    pub fn contains(&self, key: &K) -> bool {
        self.0.contains_key(key)
    }

    /// The ranges, as [`RangeMapFile::iter`] gives them.
    pub fn iter(&self) -> impl Iterator<Item = RangeInclusive<K>> + Clone + use<'a, K> {
        self.0.iter().map(|(range, ())| range)
    }
}

common_traits!(RangeSetFile<K>, 0.file);
