//! The standard traits of a map.

use super::{DynamicMap, iter};
use crate::dynamic::scheme::{MAX_ENTRIES, MutableScheme, Scheme};
use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash};
use core::{borrow::Borrow, fmt, ops::Index};

impl<K, V, T: Scheme, S: Default> Default for DynamicMap<K, V, T, S> {
    fn default() -> Self {
        Self::from_parts(Vec::new(), T::default(), S::default())
    }
}

impl<K: fmt::Debug, V: fmt::Debug, T, S> fmt::Debug for DynamicMap<K, V, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

/// Maps are equal if their entries are, whatever their seeds and histories.
impl<K: Hash + Eq, V: PartialEq, T: Scheme, S: BuildHasher> PartialEq for DynamicMap<K, V, T, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|(k, v)| other.get(k) == Some(v))
    }
}

impl<K: Hash + Eq, V: Eq, T: Scheme, S: BuildHasher> Eq for DynamicMap<K, V, T, S> {}

impl<K, Q, V, T: Scheme, S: BuildHasher> Index<&Q> for DynamicMap<K, V, T, S>
where
    K: Hash + Eq + Borrow<Q>,
    Q: Hash + Eq + ?Sized,
{
    type Output = V;

    /// # Panics
    /// If the key is absent.
    #[inline]
    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("the key is not in the map")
    }
}

impl<K: Hash + Eq, V, T: MutableScheme, S: BuildHasher> Extend<(K, V)> for DynamicMap<K, V, T, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        let entries = entries.into_iter();
        // A map that has entries may have many of these keys already.
        let expected = entries.size_hint().0 / if self.is_empty() { 1 } else { 2 };
        // If that fails, the inserts say so.
        let _ = self.grow_by(expected.min(MAX_ENTRIES - self.len()));
        for (key, value) in entries {
            self.insert(key, value);
        }
    }
}

impl<'a, K, V, T: MutableScheme, S: BuildHasher> Extend<(&'a K, &'a V)> for DynamicMap<K, V, T, S>
where
    K: Hash + Eq + Copy,
    V: Copy,
{
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, entries: I) {
        self.extend(entries.into_iter().map(|(&key, &value)| (key, value)));
    }
}

impl<K: Hash + Eq, V, T: MutableScheme, S> FromIterator<(K, V)> for DynamicMap<K, V, T, S>
where
    S: BuildHasher + Default,
{
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut map = Self::default();
        map.extend(entries);
        map
    }
}

impl<K, V, T: Scheme, const N: usize> From<[(K, V); N]> for DynamicMap<K, V, T, T::DefaultHasher>
where
    Self: FromIterator<(K, V)>,
{
    fn from(entries: [(K, V); N]) -> Self {
        Self::from_iter(entries)
    }
}

impl<K, V, T, S> IntoIterator for DynamicMap<K, V, T, S> {
    type Item = (K, V);
    type IntoIter = iter::IntoIter<K, V>;

    fn into_iter(self) -> Self::IntoIter {
        iter::IntoIter(self.store.entries.into_iter())
    }
}

impl<'a, K, V, T, S> IntoIterator for &'a DynamicMap<K, V, T, S> {
    type Item = (&'a K, &'a V);
    type IntoIter = iter::Iter<'a, K, V>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, K, V, T, S> IntoIterator for &'a mut DynamicMap<K, V, T, S> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = iter::IterMut<'a, K, V>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}
