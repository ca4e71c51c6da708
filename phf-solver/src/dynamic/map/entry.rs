//! The entry API.

use super::Store;
use crate::dynamic::scheme::MutableScheme;
use core::{fmt, mem};

/// The place of one key in a map, from [`entry`](super::DynamicMap::entry).
pub enum Entry<'a, K, V, T> {
    /// The key is in the map.
    Occupied(OccupiedEntry<'a, K, V, T>),
    /// The key is not in the map.
    Vacant(VacantEntry<'a, K, V, T>),
}

/// The place of a key that is in the map.
pub struct OccupiedEntry<'a, K, V, T> {
    pub(super) store: &'a mut Store<K, V, T>,
    pub(super) position: usize,
}

/// The place of a key that is not in the map.
pub struct VacantEntry<'a, K, V, T> {
    pub(super) store: &'a mut Store<K, V, T>,
    pub(super) hash: u64,
    pub(super) key: K,
}

impl<'a, K, V, T: MutableScheme> Entry<'a, K, V, T> {
    /// The entry's key.
    pub fn key(&self) -> &K {
        match self {
            Self::Occupied(entry) => entry.key(),
            Self::Vacant(entry) => entry.key(),
        }
    }

    /// The value, after inserting `default` if there was none.
    pub fn or_insert(self, default: V) -> &'a mut V {
        self.or_insert_with(|| default)
    }

    /// The value, after inserting `V::default()` if there was none.
    pub fn or_default(self) -> &'a mut V
    where
        V: Default,
    {
        self.or_insert_with(V::default)
    }

    /// The value, after inserting the result of `make` if there was none.
    pub fn or_insert_with(self, make: impl FnOnce() -> V) -> &'a mut V {
        self.or_insert_with_key(|_| make())
    }

    /// Like [`or_insert_with`](Self::or_insert_with), but `make` sees the key.
    pub fn or_insert_with_key(self, make: impl FnOnce(&K) -> V) -> &'a mut V {
        match self {
            Self::Occupied(entry) => entry.into_mut(),
            Self::Vacant(entry) => {
                let value = make(entry.key());
                entry.insert(value)
            }
        }
    }

    /// Calls `modify` on the value, if there is one.
    pub fn and_modify(mut self, modify: impl FnOnce(&mut V)) -> Self {
        if let Self::Occupied(entry) = &mut self {
            modify(entry.get_mut());
        }
        self
    }

    /// Sets the value, whether or not there was one.
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, T> {
        match self {
            Self::Occupied(mut entry) => {
                entry.insert(value);
                entry
            }
            Self::Vacant(entry) => entry.insert_entry(value),
        }
    }
}

impl<'a, K, V, T: MutableScheme> OccupiedEntry<'a, K, V, T> {
    /// The stored key.
    pub fn key(&self) -> &K {
        &self.store.entries[self.position].0
    }

    /// The value.
    pub fn get(&self) -> &V {
        &self.store.entries[self.position].1
    }

    /// The value, mutably.
    pub fn get_mut(&mut self) -> &mut V {
        &mut self.store.entries[self.position].1
    }

    /// The value, mutably, for as long as the map is borrowed.
    pub fn into_mut(self) -> &'a mut V {
        &mut self.store.entries[self.position].1
    }

    /// Sets the value and returns the old one.
    pub fn insert(&mut self, value: V) -> V {
        mem::replace(self.get_mut(), value)
    }

    /// Removes the entry and returns its value.
    pub fn remove(self) -> V {
        self.remove_entry().1
    }

    /// Removes the entry and returns its key and value.
    pub fn remove_entry(self) -> (K, V) {
        self.store.swap_remove(self.position)
    }
}

impl<'a, K, V, T: MutableScheme> VacantEntry<'a, K, V, T> {
    /// The key that was asked for.
    pub fn key(&self) -> &K {
        &self.key
    }

    /// Gives the key back.
    pub fn into_key(self) -> K {
        self.key
    }

    /// Inserts `value` and lends it.
    #[inline]
    pub fn insert(self, value: V) -> &'a mut V {
        self.insert_entry(value).into_mut()
    }

    /// Inserts `value` and returns its entry.
    #[inline]
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, T> {
        let Self { store, hash, key } = self;
        let position = store.push(hash, key, value);
        OccupiedEntry { store, position }
    }
}

impl<K: fmt::Debug, V: fmt::Debug, T> fmt::Debug for Entry<'_, K, V, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Occupied(entry) => f.debug_tuple("Entry").field(entry).finish(),
            Self::Vacant(entry) => f.debug_tuple("Entry").field(entry).finish(),
        }
    }
}

impl<K: fmt::Debug, V: fmt::Debug, T> fmt::Debug for OccupiedEntry<'_, K, V, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (key, value) = &self.store.entries[self.position];
        f.debug_struct("OccupiedEntry")
            .field("key", key)
            .field("value", value)
            .finish_non_exhaustive()
    }
}

impl<K: fmt::Debug, V, T> fmt::Debug for VacantEntry<'_, K, V, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("VacantEntry").field(&self.key).finish()
    }
}
