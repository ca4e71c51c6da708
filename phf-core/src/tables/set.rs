//! An immutable set built at compile time, and its iterator.

pub use super::map::iter::Iter;

use super::{Column, Key, Map};
use core::{fmt, marker::PhantomData};

/// An immutable set whose table was built at compile time.
///
/// It is a [`Map`] without values: make one with `perfect_set!`, a build script or the command
/// line. Iteration follows the order of the source.
///
/// ```
/// use perfect_map::{Set, perfect_set};
///
/// static METHODS: Set<&str> = perfect_set! { #![ignore_case] "GET", "POST" };
///
/// assert!(METHODS.contains("get"));
/// assert_eq!(METHODS.get_key("Post"), Some(&"POST"));
/// assert!(!METHODS.contains("BREW"));
/// ```
pub struct Set<K: Column + ?Sized + 'static> {
    #[doc(hidden)]
    pub map: Map<K, ()>,
}

impl<K: Column + ?Sized> Set<K> {
    /// An empty set.
    pub const fn new() -> Self {
        Self { map: Map::new() }
    }

    /// The number of keys.
    #[inline]
    pub const fn len(&self) -> usize {
        self.map.len()
    }

    /// Whether there are no keys.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.map.is_empty()
    }

    /// The key at `position` in source order.
    #[inline]
    pub fn index(&self, position: usize) -> Option<&'static K> {
        self.iter().nth(position)
    }

    /// The keys, in source order.
    #[inline]
    pub fn iter(&self) -> Iter<'static, K> {
        Iter(self.map.cursor(), PhantomData)
    }
}

impl<K: Key + ?Sized> Set<K> {
    /// Whether `key` is in the set.
    #[inline(always)]
    pub fn contains(&self, key: &K::Query<'_>) -> bool {
        self.map.contains_key(key)
    }

    /// The set's own copy of `key`: it is `'static`, and has the case that the source gave it.
    #[inline(always)]
    pub fn get_key(&self, key: &K::Query<'_>) -> Option<&'static K> {
        self.map.get_key(key)
    }

    /// The same as [`get_key`](Self::get_key), under the name that `HashSet` uses.
    #[inline(always)]
    pub fn get(&self, key: &K::Query<'_>) -> Option<&'static K> {
        self.get_key(key)
    }

    /// The position of `key` in source order.
    #[inline(always)]
    pub fn get_index(&self, key: &K::Query<'_>) -> Option<usize> {
        self.map.get_index(key)
    }

    /// Whether `other` contains every key of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.iter().all(|key| other.contains(key.as_query()))
    }

    /// Whether this set contains every key of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Whether neither set contains a key of the other.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        // Both ways, because one of the two may ignore case.
        let meets = |a: &Self, b: &Self| a.iter().any(|key| b.contains(key.as_query()));
        !meets(self, other) && !meets(other, self)
    }
}

macro_rules! text_sets {
    ($($ty:ty),*) => {$(
        impl Set<$ty> {
            /// Looks up bytes that have not been checked to be UTF-8. Invalid ones are absent.
            #[inline(always)]
            pub fn contains_bytes(&self, key: &[u8]) -> bool {
                self.map.get_bytes(key).is_some()
            }
        }
    )*};
}

text_sets!(&'static str, str);

impl<K: Column + ?Sized> Default for Set<K> {
    fn default() -> Self {
        Self::new()
    }
}

/// Cheap: a set only points at its data.
impl<K: Column + ?Sized> Clone for Set<K> {
    fn clone(&self) -> Self {
        Self {
            map: self.map.clone(),
        }
    }
}

impl<'a, K: Column + ?Sized> IntoIterator for &'a Set<K> {
    type Item = &'a K;
    type IntoIter = Iter<'a, K>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: Column + fmt::Debug + ?Sized> fmt::Debug for Set<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

/// Sets are equal if they have the same keys, by whatever plan. Their order counts only if both were
/// made as phf's ordered sets, as for a [`Map`].
impl<K: Key + PartialEq + ?Sized> PartialEq for Set<K> {
    fn eq(&self, other: &Self) -> bool {
        self.map == other.map
    }
}

impl<K: Key + Eq + ?Sized> Eq for Set<K> {}

#[cfg(feature = "serde")]
impl<K: Column + serde::Serialize + ?Sized> serde::Serialize for Set<K> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
