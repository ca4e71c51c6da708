//! An immutable map built at compile time, and its iterators.

mod batch;
mod get_or;
pub(super) mod iter;

pub use batch::Batch;
pub use iter::{Entries, Keys, Values};

use super::key::probe_string;
use super::{Column, Key, column::Rows, types::Types};
use crate::index::{Exit, Index, Row};
use core::{fmt, marker::PhantomData};

/// An immutable map whose table was built at compile time.
///
/// Make one with `perfect_map!`, a build script or the command line. A lookup takes constant time
/// in the worst case and never allocates. Iteration follows the order of the source.
///
/// [`Key`] lists the key types. `str` and `[u8]`, as key or value, are packed: see [`Column`].
///
/// ```
/// use perfect_map::{Map, perfect_map};
///
/// static PORTS: Map<&str, u16> = perfect_map! { "http" | "ws" => 80, "ssh" => 22 };
///
/// assert_eq!(PORTS.get("ws"), Some(&80));
/// assert_eq!(PORTS.get("gopher"), None);
/// assert_eq!(PORTS["ssh"], 22);
/// assert!(PORTS.keys().eq(&["http", "ws", "ssh"]));
/// ```
// `Column` demands `'static` too, but only a bound written here is implied wherever a signature
// mentions the type, as in `fn find<V>(map: &Map<&str, V>)`.
pub struct Map<K: Column + ?Sized + 'static, V: Column + ?Sized + 'static> {
    #[doc(hidden)]
    pub types: Types<K, V>,
    #[doc(hidden)]
    pub index: Index,
    #[doc(hidden)]
    pub keys: K::Storage,
    #[doc(hidden)]
    pub values: V::Storage,
}

impl<K: Column + ?Sized, V: Column + ?Sized> Map<K, V> {
    /// An empty map.
    pub const fn new() -> Self {
        Self {
            types: Types::NEW,
            index: Index::EMPTY,
            keys: K::EMPTY,
            values: V::EMPTY,
        }
    }

    /// The number of entries.
    #[inline]
    pub const fn len(&self) -> usize {
        self.index.len
    }

    /// Whether there are no entries.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The entry at `position` in source order.
    #[inline]
    pub fn index(&self, position: usize) -> Option<(&'static K, &'static V)> {
        self.iter().nth(position)
    }

    /// The entries, in source order.
    #[inline]
    pub fn iter(&self) -> Entries<'static, K, V> {
        Entries(self.cursor(), PhantomData)
    }

    /// The same as [`iter`](Self::iter).
    #[inline]
    pub fn entries(&self) -> Entries<'static, K, V> {
        self.iter()
    }

    /// The keys, in source order.
    #[inline]
    pub fn keys(&self) -> Keys<'static, K, V> {
        Keys(self.cursor(), PhantomData)
    }

    /// The values, in source order.
    #[inline]
    pub fn values(&self) -> Values<'static, K, V> {
        Values(self.cursor(), PhantomData)
    }
}

// Lookups are always inlined, so that the optimiser sees which static they read.
impl<K: Key + ?Sized, V: Column + ?Sized> Map<K, V> {
    #[inline(always)]
    fn find(&self, key: &K::Query<'_>) -> Option<Row> {
        K::probe(&self.index, &self.keys, key, Exit::Early).hit()
    }

    /// The value of `key`.
    #[inline(always)]
    pub fn get(&self, key: &K::Query<'_>) -> Option<&'static V> {
        // Reading the column only after the lookup spares each caller two saved registers.
        let row = self.find(key)?;
        self.values.row(row)
    }

    /// Whether `key` is in the map.
    #[inline(always)]
    pub fn contains_key(&self, key: &K::Query<'_>) -> bool {
        self.find(key).is_some()
    }

    /// The map's own copy of `key`: it is `'static`, and has the case that the source gave it.
    #[inline(always)]
    pub fn get_key(&self, key: &K::Query<'_>) -> Option<&'static K> {
        self.keys.row(self.find(key)?)
    }

    /// The map's own copy of `key`, and its value.
    #[inline(always)]
    pub fn get_key_value(&self, key: &K::Query<'_>) -> Option<(&'static K, &'static V)> {
        let row = self.find(key)?;
        self.keys.row(row).zip(self.values.row(row))
    }

    /// The same as [`get_key_value`](Self::get_key_value).
    #[inline(always)]
    pub fn get_entry(&self, key: &K::Query<'_>) -> Option<(&'static K, &'static V)> {
        self.get_key_value(key)
    }

    /// The position of `key` in source order.
    #[inline(always)]
    pub fn get_index(&self, key: &K::Query<'_>) -> Option<usize> {
        Some(self.index.position_of(self.find(key)?))
    }

    /// The answers of [`get`](Self::get) to many queries, in their order.
    ///
    /// It is a loop of `get`, whose lookups the processor overlaps by itself.
    ///
    /// ```
    /// # use perfect_map::{Map, perfect_map};
    /// static MIME: Map<str, str> = perfect_map! { <str, str> "png" => "image/png" };
    ///
    /// let answers: Vec<_> = MIME.get_batch(["exe", "png"]).collect();
    /// assert_eq!(answers, [None, Some("image/png")]);
    /// ```
    #[inline(always)]
    pub fn get_batch<'a, 'q, I>(&'a self, queries: I) -> Batch<'a, 'q, K, V, I::IntoIter>
    where
        I: IntoIterator<Item = &'a K::Query<'q>>,
    {
        Batch {
            map: self,
            queries: queries.into_iter().fuse(),
            query_type: PhantomData,
        }
    }
}

macro_rules! text_maps {
    ($($ty:ty),*) => {$(
        impl<V: Column + ?Sized> Map<$ty, V> {
            /// Looks up bytes that have not been checked to be UTF-8. Invalid ones are absent.
            #[inline(always)]
            pub fn get_bytes(&self, key: &[u8]) -> Option<&'static V> {
                self.values.row(probe_string(&self.index, key, Exit::Early).hit()?)
            }
        }
    )*};
}

text_maps!(&'static str, str);

impl<K: Column + ?Sized, V: Column + ?Sized> Default for Map<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

/// Cheap: a map only points at its data.
impl<K: Column + ?Sized, V: Column + ?Sized> Clone for Map<K, V> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<K: Key + ?Sized, V: Column + ?Sized> core::ops::Index<&K::Query<'_>> for Map<K, V> {
    type Output = V;

    /// # Panics
    /// If `key` is not in the map.
    #[inline(always)]
    #[track_caller]
    fn index(&self, key: &K::Query<'_>) -> &V {
        self.get(key).expect("the key is not in the map")
    }
}

impl<'a, K: Column + ?Sized, V: Column + ?Sized> IntoIterator for &'a Map<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = Entries<'a, K, V>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: Column + fmt::Debug + ?Sized, V: Column + fmt::Debug + ?Sized> fmt::Debug for Map<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

/// Maps are equal if they have the same entries, by whatever plan. Their order counts only if both
/// were made as phf's ordered maps, so `==` is transitive only among maps that are all ordered or
/// all plain: two orders of the same entries differ, yet each equals a plain map of them.
///
/// ```
/// # use perfect_map::{perfect_map, phf_ordered_map};
/// let forward = phf_ordered_map! { 1_u8 => 'a', 2 => 'b' };
/// let backward = phf_ordered_map! { 2_u8 => 'b', 1 => 'a' };
/// let plain = perfect_map! { 1_u8 => 'a', 2 => 'b' };
/// assert!(forward != backward && forward == plain && backward == plain);
/// ```
impl<K: Key + PartialEq + ?Sized, V: Column + PartialEq + ?Sized> PartialEq for Map<K, V> {
    fn eq(&self, other: &Self) -> bool {
        if self.types.is_ordered && other.types.is_ordered {
            return self.iter().eq(other.iter());
        }
        let is_shared = |entry: (&K, &V)| other.get_key_value(entry.0.as_query()) == Some(entry);
        self.len() == other.len() && self.iter().all(is_shared)
    }
}

impl<K: Key + Eq + ?Sized, V: Column + Eq + ?Sized> Eq for Map<K, V> {}

#[cfg(feature = "serde")]
impl<K, V> serde::Serialize for Map<K, V>
where
    K: Column + serde::Serialize + ?Sized,
    V: Column + serde::Serialize + ?Sized,
{
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self)
    }
}
