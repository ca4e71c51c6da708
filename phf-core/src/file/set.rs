//! [`SetFile`].

use super::{Error, FileKey, Keys, MapFile};
use core::borrow::Borrow;
use core::fmt;

/// A set that is read in place from the bytes of a table file, as a [`MapFile`] is.
pub struct SetFile<'a, K: ?Sized>(MapFile<'a, K, ()>);

impl<'a, K: FileKey + ?Sized> SetFile<'a, K> {
    /// Opens a table file in constant time. `bytes` are all of it, at any alignment.
    ///
    /// # Errors
    /// If they are no table file, or one that is truncated, of a newer format, a map, or a set of
    /// other keys.
    pub const fn from_bytes(bytes: &'a [u8]) -> Result<Self, Error> {
        match MapFile::from_bytes(bytes) {
            Ok(map) => Ok(Self(map)),
            Err(error) => Err(error),
        }
    }

    /// Whether the set holds `key`.
    #[inline(always)]
    pub fn contains(&self, key: &K) -> bool {
        self.0.contains_key(key)
    }

    /// The key as the file has it, which matters if case is ignored.
    #[inline]
    pub fn get(&self, key: &K) -> Option<K::Ref<'a>> {
        self.0.get_key_value(key).map(|(key, ())| key)
    }

    /// Whether the set holds each query, in order. See [`MapFile::get_batch`].
    pub fn contains_batch<I>(&self, queries: I) -> impl Iterator<Item = bool> + use<'a, K, I>
    where
        I: IntoIterator<Item: Borrow<K>>,
    {
        self.0.get_batch(queries).map(|answer| answer.is_some())
    }

    /// The number of keys.
    pub const fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no keys.
    pub const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether lookups ignore ASCII letter case, which was chosen when the file was written.
    pub const fn ignores_case(&self) -> bool {
        self.0.ignores_case()
    }

    /// The keys, in an order that their hashes decide.
    pub fn iter(&self) -> Keys<'a, K> {
        Keys(self.0.iter())
    }

    /// Reads the whole file, and compares its checksum with the one in its header.
    ///
    /// # Errors
    /// If the file has changed since it was written.
    pub fn verify(&self) -> Result<(), Error> {
        self.0.verify()
    }
}

impl<K: ?Sized> Clone for SetFile<'_, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K: ?Sized> Copy for SetFile<'_, K> {}

impl<K: ?Sized> fmt::Debug for SetFile<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<'a, K: FileKey + ?Sized> IntoIterator for &SetFile<'a, K> {
    type Item = K::Ref<'a>;
    type IntoIter = Keys<'a, K>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
