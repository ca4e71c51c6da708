//! The methods that add or remove entries, or room for them.

use super::{DynamicMap, Entry, OccupiedEntry, Store, VacantEntry, iter::Drain};
use crate::dynamic::scheme::{MAX_ENTRIES, MutableScheme, capacity_overflow};
use alloc::{collections::TryReserveError, vec::Vec};
use core::borrow::Borrow;
use core::hash::{BuildHasher, Hash};

impl<K, V, T: MutableScheme> Store<K, V, T> {
    /// Adds an entry whose key is absent, and returns its position.
    #[inline]
    pub(super) fn push(&mut self, hash: u64, key: K, value: V) -> usize {
        let position = self.entries.len();
        assert!(position < MAX_ENTRIES, "a map holds at most 2^28 entries");
        self.scheme.push(hash);
        self.entries.push((key, value));
        position
    }

    pub(super) fn swap_remove(&mut self, position: usize) -> (K, V) {
        self.scheme.swap_remove(position);
        let entry = self.entries.swap_remove(position);
        if T::SHRINKS_ON_REMOVAL {
            self.entries.shrink_to(self.scheme.capacity());
        }
        entry
    }
}

impl<K, V, T: MutableScheme> DynamicMap<K, V, T, T::DefaultHasher> {
    /// An empty map. It does not allocate.
    pub fn new() -> Self {
        Self::default()
    }

    /// An empty map with room for `capacity` entries.
    ///
    /// # Panics
    /// As [`reserve`](Self::reserve) does.
    pub fn with_capacity(capacity: usize) -> Self {
        Self::with_capacity_and_hasher(capacity, T::DefaultHasher::default())
    }
}

impl<K, V, T: MutableScheme, S> DynamicMap<K, V, T, S> {
    /// An empty map that hashes with `hasher`. It does not allocate.
    pub fn with_hasher(hasher: S) -> Self {
        Self::from_parts(Vec::new(), T::default(), hasher)
    }

    /// An empty map that hashes with `hasher` and has room for `capacity` entries.
    ///
    /// # Panics
    /// As [`reserve`](Self::reserve) does.
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> Self {
        let mut map = Self::with_hasher(hasher);
        map.reserve(capacity);
        map
    }

    /// The number of entries that the map can hold before it has to grow.
    pub fn capacity(&self) -> usize {
        let Store { entries, scheme } = &self.store;
        entries.capacity().min(scheme.capacity())
    }

    /// Makes room for `additional` more entries.
    ///
    /// # Panics
    /// If [`try_reserve`](Self::try_reserve) would fail.
    pub fn reserve(&mut self, additional: usize) {
        if let Err(error) = self.try_reserve(additional) {
            panic!("no room for {additional} more entries: {error}");
        }
    }

    /// Makes room for `additional` more entries.
    ///
    /// # Errors
    /// If that would pass the limit on entries, or the allocator refuses. The map then keeps its
    /// entries, and holds no more memory than before.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.grow_by(additional)?;
        self.store.scheme.keep(self.len() + additional);
        Ok(())
    }

    /// Makes room that removals may give back.
    pub(super) fn grow_by(&mut self, additional: usize) -> Result<(), TryReserveError> {
        let capacity = self.len().saturating_add(additional);
        if capacity > MAX_ENTRIES {
            return Err(capacity_overflow());
        }
        let Store { entries, scheme } = &mut self.store;
        let former_capacity = entries.capacity();
        entries.try_reserve(additional)?;
        if capacity > scheme.capacity() {
            let grown = scheme.grow(capacity);
            grown.inspect_err(|_| entries.shrink_to(former_capacity))?;
        }
        Ok(())
    }

    /// Gives back the memory that the present entries do not need.
    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0);
    }

    /// Gives back memory, but keeps room for `min_capacity` entries.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        let capacity = min_capacity.max(self.len());
        self.store.entries.shrink_to(capacity);
        self.store.scheme.shrink_to(capacity);
    }

    /// Removes every entry and keeps the memory.
    pub fn clear(&mut self) {
        self.drain();
    }

    /// Removes and yields every entry, and keeps the memory. Dropping the iterator drops the rest.
    pub fn drain(&mut self) -> Drain<'_, K, V> {
        self.store.scheme.clear();
        Drain(self.store.entries.drain(..))
    }

    /// Removes the entries for which `keep` returns `false`.
    pub fn retain(&mut self, mut keep: impl FnMut(&K, &mut V) -> bool) {
        let mut position = 0;
        while let Some((key, value)) = self.store.entries.get_mut(position) {
            if keep(key, value) {
                position += 1;
            } else {
                self.store.swap_remove(position);
            }
        }
    }
}

impl<K: Hash + Eq, V, T: MutableScheme, S: BuildHasher> DynamicMap<K, V, T, S> {
    /// Sets the value of `key` and returns the one it had. A key that is already there is kept.
    #[inline]
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.entry(key) {
            Entry::Occupied(mut entry) => Some(entry.insert(value)),
            Entry::Vacant(entry) => {
                entry.insert(value);
                None
            }
        }
    }

    /// The place of `key`, to read, fill or empty without a second lookup.
    #[inline]
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, T> {
        let hash = self.hasher.hash_one(&key);
        let store = &mut self.store;
        match store.find(hash, &key) {
            Some((position, _)) => Entry::Occupied(OccupiedEntry { store, position }),
            None => Entry::Vacant(VacantEntry { store, hash, key }),
        }
    }

    /// Removes `key` and returns its value.
    pub fn remove<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        self.remove_entry(key).map(|(_, value)| value)
    }

    /// Removes `key` and returns the stored key and its value.
    pub fn remove_entry<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        let (position, _) = self.find(key)?;
        Some(self.store.swap_remove(position))
    }
}
