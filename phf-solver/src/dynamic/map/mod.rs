//! `HashMap`'s methods, written once for every scheme.

mod entry;
pub mod iter;
#[cfg(feature = "serde")]
mod serde;
mod traits;
mod update;

pub use entry::{Entry, OccupiedEntry, VacantEntry};

use super::{RandomState, scheme::Scheme};
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::hash::{BuildHasher, Hash};

/// The map behind every alias in [`dynamic`](super). Name it only to be generic over the scheme.
///
/// Its methods behave as those of std's `HashMap` do. A key is hashed once, when it is inserted,
/// so a `Hash` or `Eq` that panics leaves the map whole. The order of iteration is unspecified.
/// A map holds at most 2²⁸ entries.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::{ChainedMap, DynamicMap, FksMap, scheme::Scheme};
///
/// fn total<T: Scheme>(prices: &DynamicMap<&str, u32, T>) -> u32 {
///     prices.values().sum()
/// }
///
/// assert_eq!(total(&FksMap::from([("tea", 3), ("cake", 4)])), 7);
/// assert_eq!(total(&ChainedMap::new()), 0);
/// ```
#[derive(Clone)]
pub struct DynamicMap<K, V, T, S = RandomState> {
    pub(super) store: Store<K, V, T>,
    hasher: S,
}

/// The entries, side by side, and the scheme that finds their positions.
#[derive(Clone)]
pub(super) struct Store<K, V, T> {
    entries: Vec<(K, V)>,
    pub(super) scheme: T,
}

impl<K, V, T: Scheme> Store<K, V, T> {
    #[inline(always)]
    fn find<Q: Eq + ?Sized>(&self, hash: u64, key: &Q) -> Option<(usize, &(K, V))>
    where
        K: Borrow<Q>,
    {
        let first_probes = self.scheme.first_probes(hash)?;
        match self.entries.get(first_probes.position) {
            Some(entry) if entry.0.borrow() == key => Some((first_probes.position, entry)),
            None if first_probes.is_complete => None,
            _ => self.search(hash, key, |_| ()),
        }
    }

    #[cold]
    #[inline(never)]
    fn search<Q>(&self, hash: u64, key: &Q, visit: impl FnMut(&usize)) -> Option<(usize, &(K, V))>
    where
        K: Borrow<Q>,
        Q: Eq + ?Sized,
    {
        let mut positions = self.scheme.probes(hash).inspect(visit);
        positions.find_map(|position| {
            let entry = self.entries.get(position)?;
            (entry.0.borrow() == key).then_some((position, entry))
        })
    }
}

impl<K, V, T, S> DynamicMap<K, V, T, S> {
    /// `scheme` must hold the hashes of exactly these entries.
    pub(super) fn from_parts(entries: Vec<(K, V)>, scheme: T, hasher: S) -> Self {
        let store = Store { entries, scheme };
        Self { store, hasher }
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.store.entries.len()
    }

    /// Whether the map has no entries.
    pub fn is_empty(&self) -> bool {
        self.store.entries.is_empty()
    }

    /// The map's `BuildHasher`.
    pub fn hasher(&self) -> &S {
        &self.hasher
    }

    /// Visits each entry.
    pub fn iter(&self) -> iter::Iter<'_, K, V> {
        iter::Iter(self.store.entries.iter())
    }

    /// Visits each entry, with its value mutable.
    pub fn iter_mut(&mut self) -> iter::IterMut<'_, K, V> {
        iter::IterMut(self.store.entries.iter_mut())
    }

    /// Visits each key.
    pub fn keys(&self) -> iter::Keys<'_, K, V> {
        iter::Keys(self.store.entries.iter())
    }

    /// Visits each value.
    pub fn values(&self) -> iter::Values<'_, K, V> {
        iter::Values(self.store.entries.iter())
    }

    /// Visits each value mutably.
    pub fn values_mut(&mut self) -> iter::ValuesMut<'_, K, V> {
        iter::ValuesMut(self.store.entries.iter_mut())
    }

    /// Turns the map into its keys.
    pub fn into_keys(self) -> iter::IntoKeys<K, V> {
        iter::IntoKeys(self.store.entries.into_iter())
    }

    /// Turns the map into its values.
    pub fn into_values(self) -> iter::IntoValues<K, V> {
        iter::IntoValues(self.store.entries.into_iter())
    }
}

impl<K, V, T: Scheme, S> DynamicMap<K, V, T, S> {
    /// The bytes that the map has allocated, without what its keys and values own.
    pub fn allocation_size(&self) -> usize {
        super::scheme::bytes_of(&self.store.entries) + self.store.scheme.allocation_size()
    }
}

impl<K: Hash + Eq, V, T: Scheme, S: BuildHasher> DynamicMap<K, V, T, S> {
    /// The value of `key`, which may be any borrowed form of the key type.
    #[inline]
    pub fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        self.find(key).map(|(_, (_, value))| value)
    }

    /// The stored key that equals `key`, and its value.
    #[inline]
    pub fn get_key_value<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        self.find(key).map(|(_, (key, value))| (key, value))
    }

    /// The value of `key`, mutably.
    #[inline]
    pub fn get_mut<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        let (position, _) = self.find(key)?;
        Some(&mut self.store.entries[position].1)
    }

    /// Whether the map has an entry for `key`.
    #[inline]
    pub fn contains_key<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.find(key).is_some()
    }

    /// The number of buckets, slots or list nodes that a lookup of `key` has to examine, hit or
    /// miss. A real lookup may read a few more ahead of need.
    pub fn probes<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        let mut probes = 0;
        let hash = self.hasher.hash_one(key);
        self.store.search(hash, key, |_| probes += 1);
        probes
    }

    #[inline(always)]
    fn find<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<(usize, &(K, V))>
    where
        K: Borrow<Q>,
    {
        self.store.find(self.hasher.hash_one(key), key)
    }
}
