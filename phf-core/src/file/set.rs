//! [`SetFile`].

use super::raw::RawFile;
use super::{Error, FileKey, Keys, MapFile};
use core::borrow::Borrow;

/// A set that is read in place from the bytes of a table file, as a [`MapFile`] is.
pub struct SetFile<'a, K: ?Sized>(MapFile<'a, K, ()>);

impl<'a, K: FileKey + ?Sized> SetFile<'a, K> {
    common_methods!("keys");

    #[inline(always)]
    pub(super) const fn new(file: RawFile<'a>) -> Result<Self, Error> {
        Ok(Self(attempt!(MapFile::new(file))))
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

    /// Whether lookups ignore case, which was chosen when the file was written.
    pub const fn ignores_case(&self) -> bool {
        self.0.ignores_case()
    }

    /// The keys, in an order that their hashes decide.
    pub fn iter(&self) -> Keys<'a, K> {
        Keys(self.0.iter())
    }
}

common_traits!(SetFile<K>, 0.file);

impl<'a, K: FileKey + ?Sized> IntoIterator for &SetFile<'a, K> {
    type Item = K::Ref<'a>;
    type IntoIter = Keys<'a, K>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
