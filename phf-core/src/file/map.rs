//! [`MapFile`].

use super::error::{Cause, Error};
use super::kind::Types;
use super::raw::{Found, RawFile};
use super::{Batch, FileKey, FileValue, Iter};
use crate::hash::Case;
use core::borrow::Borrow;
use core::fmt;
use core::marker::PhantomData;

/// A map that is read in place from the bytes of a table file.
///
/// `K` is a [`FileKey`] and `V` a [`FileValue`]. Numbers are given by value, and text and bytes are
/// borrowed from the file. See the [module](super) for an example.
pub struct MapFile<'a, K: ?Sized, V: ?Sized> {
    file: RawFile<'a>,
    types: PhantomData<fn(&K, &V)>,
}

impl<'a, K: FileKey + ?Sized, V: FileValue + ?Sized> MapFile<'a, K, V> {
    /// Opens a table file in constant time. `bytes` are all of it, at any alignment.
    ///
    /// # Errors
    /// If they are no table file, or one that is truncated, of a newer format or of other types.
    pub const fn from_bytes(bytes: &'a [u8]) -> Result<Self, Error> {
        let file = match RawFile::open(bytes) {
            Ok(file) => file,
            Err(error) => return Err(error),
        };
        let (recorded, asked) = (file.header().types, const { Types::new(K::KIND, V::CODES) });
        if !recorded.are(&asked) {
            return Err(Error(Cause::WrongType { recorded, asked }));
        }
        Ok(Self {
            file,
            types: PhantomData,
        })
    }

    /// The value of `key`.
    #[inline(always)]
    pub fn get(&self, key: &K) -> Option<V::Ref<'a>> {
        self.file.find(
            K::KIND,
            key.key_bytes().as_ref(),
            #[inline(always)]
            |found| V::read(found.bytes, found.values_at),
        )
    }

    /// The key as the file has it, which matters if case is ignored, and its value.
    #[inline]
    pub fn get_key_value(&self, key: &K) -> Option<(K::Ref<'a>, V::Ref<'a>)> {
        self.file.find(K::KIND, key.key_bytes().as_ref(), |found| {
            K::read(found.bytes, Found::KEY_AT).zip(V::read(found.bytes, found.values_at))
        })
    }

    /// Whether `key` has a value.
    #[inline(always)]
    pub fn contains_key(&self, key: &K) -> bool {
        self.file
            .find(K::KIND, key.key_bytes().as_ref(), |_| Some(()))
            .is_some()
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

    /// The number of entries.
    pub const fn len(&self) -> usize {
        self.file.header().keys as usize
    }

    /// Whether there are no entries.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether lookups ignore ASCII letter case, which was chosen when the file was written.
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

    /// Reads the whole file, and compares its checksum with the one in its header.
    ///
    /// # Errors
    /// If the file has changed since it was written.
    pub fn verify(&self) -> Result<(), Error> {
        self.file.verify()
    }
}

impl<K: ?Sized, V: ?Sized> Clone for MapFile<'_, K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K: ?Sized, V: ?Sized> Copy for MapFile<'_, K, V> {}

/// Shows the types and the size, since the entries may be millions.
impl<K: ?Sized, V: ?Sized> fmt::Debug for MapFile<'_, K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header = self.file.header();
        write!(f, "{} {{ len: {}, .. }}", header.types, header.keys)
    }
}

impl<'a, K: FileKey + ?Sized, V: FileValue + ?Sized> IntoIterator for &MapFile<'a, K, V> {
    type Item = (K::Ref<'a>, V::Ref<'a>);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
