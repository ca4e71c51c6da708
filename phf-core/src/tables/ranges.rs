//! Maps and sets whose keys are ranges.

use super::{Column, column::Rows};
use crate::index::{Row, ranges::Bits};
use core::fmt;
use core::net::IpAddr;

/// An immutable map from ranges of integers, `char` or `IpAddr` to values.
///
/// `perfect-map generate --library` makes one from a key of the type `range:T`, as does a build
/// script. It stores no keys, and each distinct value once, so it cannot be iterated. A lookup
/// takes at most four reads if the ranges lie in a domain the size of Unicode, and walks a shallow
/// radix tree if they do not.
///
/// ```
/// # use perfect_map_core as perfect_map;
/// fn script(scripts: &perfect_map::RangeMap<char, str>, c: char) -> &'static str {
///     scripts.get(&c).unwrap_or("Unknown")
/// }
/// ```
pub struct RangeMap<K, V: Column + ?Sized + 'static> {
    /// From a key to its code. Each table has a function of its own, in which the plan is constant.
    #[doc(hidden)]
    pub find: fn(K) -> u32,
    #[doc(hidden)]
    pub values: V::Storage,
}

impl<K: Copy, V: Column + ?Sized> RangeMap<K, V> {
    /// The value of the range that holds `key`.
    #[inline(always)]
    pub fn get(&self, key: &K) -> Option<&'static V> {
        let row = (self.find)(*key).checked_sub(1)?;
        self.values.row(Row(row as usize))
    }

    /// Whether a range holds `key`.
    #[inline(always)]
    pub fn contains_key(&self, key: &K) -> bool {
        (self.find)(*key) != 0
    }

    /// The same as [`contains_key`](Self::contains_key).
    #[inline(always)]
    pub fn contains(&self, key: &K) -> bool {
        self.contains_key(key)
    }
}

/// An immutable set of ranges of integers, `char` or `IpAddr`: a [`RangeMap`] without values.
///
/// ```
/// # use perfect_map_core as perfect_map;
/// fn is_word(letters: &perfect_map::RangeSet<char>, text: &str) -> bool {
///     text.chars().all(|c| letters.contains(&c))
/// }
/// ```
#[derive(Clone, Copy)]
pub struct RangeSet<K> {
    #[doc(hidden)]
    pub lookup: SetLookup<K>,
}

#[derive(Clone, Copy)]
pub enum SetLookup<K> {
    /// Inlined at each call, since a call would take a third as long as its two reads.
    Bits(Bits<'static>),
    /// From a key to its code, as in a map.
    Function(fn(K) -> u32),
}

/// The type of the ends of ranges.
pub trait RangeKey: Copy {
    /// The key as [`Bits`] takes it.
    fn to_u32(self) -> Option<u32>;
}

macro_rules! range_keys {
    ($($ty:ty),*) => {$(
        impl RangeKey for $ty {
            #[inline(always)]
            fn to_u32(self) -> Option<u32> {
                self.try_into().ok()
            }
        }
    )*};
}

super::key::scalar_types!(range_keys);

impl RangeKey for IpAddr {
    fn to_u32(self) -> Option<u32> {
        None
    }
}

impl<K: RangeKey> RangeSet<K> {
    /// Whether a range holds `key`.
    #[inline(always)]
    pub fn contains(&self, key: &K) -> bool {
        match &self.lookup {
            SetLookup::Bits(bits) => match key.to_u32() {
                Some(key) => bits.contains(key),
                None => false,
            },
            SetLookup::Function(find) => find(*key) != 0,
        }
    }
}

impl<K, V: Column + ?Sized> Clone for RangeMap<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V: Column + ?Sized> Copy for RangeMap<K, V> {}

impl<K, V: Column + ?Sized> fmt::Debug for RangeMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RangeMap").finish_non_exhaustive()
    }
}

impl<K> fmt::Debug for RangeSet<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RangeSet").finish_non_exhaustive()
    }
}
