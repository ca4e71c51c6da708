//! [`MapFile`].

use super::kind::Types;
use super::pool::Pool;
use super::raw::{Found, RawFile};
use super::{Batch, Error, FileKey, FileValue, Iter};
use crate::hash::Case;
use core::borrow::Borrow;
use core::marker::PhantomData;

/// A map that is read in place from the bytes of a table file.
///
/// `K` is a [`FileKey`] and `V` a [`FileValue`]. Numbers are given by value, and text and bytes are
/// borrowed from the file. See the [module](super) for an example.
pub struct MapFile<'a, K: ?Sized, V: ?Sized> {
    pub(super) file: RawFile<'a>,
    /// Covariant, so that a tuple key may borrow text that lives less long than the map.
    types: PhantomData<fn() -> (*const K, *const V)>,
}

impl<'a, K: FileKey + ?Sized, V: FileValue + ?Sized> MapFile<'a, K, V> {
    common_methods!("entries");

    #[inline(always)]
    pub(super) const fn new(file: RawFile<'a>) -> Result<Self, Error> {
        attempt!(file.require(const { Types::new(K::KINDS, false, V::CODES) }));
        Ok(Self {
            file,
            types: PhantomData,
        })
    }

    #[inline(always)]
    fn find<T>(&self, key: &K, read: impl FnOnce(Found<'a>) -> Option<T>) -> Option<T> {
        key.with_members(
            #[inline(always)]
            |key| self.file.find(K::KINDS, key, read),
        )
    }

    /// The value of `key`.
    #[inline(always)]
    pub fn get(&self, key: &K) -> Option<V::Ref<'a>> {
        self.find(
            key,
            #[inline(always)]
            |found| V::read(found.bytes, found.values_at, self.file.shared),
        )
    }

    /// The key as the file has it, which matters if case is ignored, and its value.
    #[inline]
    pub fn get_key_value(&self, key: &K) -> Option<(K::Ref<'a>, V::Ref<'a>)> {
        self.find(key, |found| {
            let key = K::read(found.bytes, Found::KEY_AT, Pool::EMPTY)?;
            V::read(found.bytes, found.values_at, self.file.shared).map(|value| (key, value))
        })
    }

    /// Whether `key` has a value.
    #[inline(always)]
    pub fn contains_key(&self, key: &K) -> bool {
        self.find(key, |_| Some(())).is_some()
    }

    /// The value of each query, in order. On a file that is larger than the processor's caches, this
    /// is several times as fast as a loop over [`get`](Self::get).
    ///
    /// A query is anything that lends a key: `&str` or `String`, `&u64` or `u64`. Queries are taken
    /// from the iterator up to 64 ahead of their answers.
    pub fn get_batch<I>(&self, queries: I) -> Batch<'a, K, V, I::IntoIter>
    where
        I: IntoIterator<Item: Borrow<K>>,
    {
        Batch::new(self.file, queries.into_iter())
    }

    /// Whether lookups ignore case, which was chosen when the file was written.
    pub const fn ignores_case(&self) -> bool {
        matches!(self.file.header().case, Case::IgnoreAscii)
    }

    /// The entries, in an order that their hashes decide.
    pub fn iter(&self) -> Iter<'a, K, V> {
        Iter::new(&self.file)
    }

    /// The keys, in the order of [`iter`](Self::iter).
    pub fn keys(&self) -> impl ExactSizeIterator<Item = K::Ref<'a>> + Clone + use<'a, K, V> {
        self.iter().map(|(key, _)| key)
    }

    /// The values, in the order of [`iter`](Self::iter).
    pub fn values(&self) -> impl ExactSizeIterator<Item = V::Ref<'a>> + Clone + use<'a, K, V> {
        self.iter().map(|(_, value)| value)
    }
}

common_traits!(MapFile<K, V>, file);

impl<'a, K: FileKey + ?Sized, V: FileValue + ?Sized> IntoIterator for &MapFile<'a, K, V> {
    type Item = (K::Ref<'a>, V::Ref<'a>);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
