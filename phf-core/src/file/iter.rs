//! The entries of a file, in the order in which it holds them.

use super::pool::Pool;
use super::raw::{RawFile, Records};
use super::{FileKey, FileValue};
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

/// The entries of a [`MapFile`](super::MapFile). On a damaged file it may end early.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, K: ?Sized, V: ?Sized> {
    parts: Records<'a>,
    /// What is left of the current part's records.
    records: &'a [u8],
    shared: Pool<'a>,
    remaining: usize,
    types: PhantomData<fn(&K, &V)>,
}

impl<'a, K: FileKey + ?Sized, V: FileValue + ?Sized> Iter<'a, K, V> {
    pub(super) fn new(file: &RawFile<'a>) -> Self {
        Self {
            parts: file.records(),
            records: &[],
            shared: file.shared,
            remaining: file.header().keys as usize,
            types: PhantomData,
        }
    }

    #[inline]
    fn take_entry(&mut self) -> Option<(K::Ref<'a>, V::Ref<'a>)> {
        while self.records.is_empty() {
            self.records = self.parts.next()?;
        }
        let key = K::take(&mut self.records, Pool::EMPTY)?;
        Some((key, V::take(&mut self.records, self.shared)?))
    }
}

impl<'a, K: FileKey + ?Sized, V: FileValue + ?Sized> Iterator for Iter<'a, K, V> {
    type Item = (K::Ref<'a>, V::Ref<'a>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let remaining = self.remaining.checked_sub(1)?;
        let entry = self.take_entry();
        self.remaining = if entry.is_some() { remaining } else { 0 };
        entry
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<K: FileKey + ?Sized, V: FileValue + ?Sized> ExactSizeIterator for Iter<'_, K, V> {}
impl<K: FileKey + ?Sized, V: FileValue + ?Sized> FusedIterator for Iter<'_, K, V> {}

impl<K: ?Sized, V: ?Sized> Clone for Iter<'_, K, V> {
    fn clone(&self) -> Self {
        Self {
            parts: self.parts.clone(),
            ..*self
        }
    }
}

impl<K: ?Sized, V: ?Sized> fmt::Debug for Iter<'_, K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Iter")
            .field("remaining", &self.remaining)
            .finish_non_exhaustive()
    }
}

/// The keys of a [`SetFile`](super::SetFile). On a damaged file it may end early.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Keys<'a, K: ?Sized>(pub(super) Iter<'a, K, ()>);

impl<'a, K: FileKey + ?Sized> Iterator for Keys<'a, K> {
    type Item = K::Ref<'a>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(key, ())| key)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<K: FileKey + ?Sized> ExactSizeIterator for Keys<'_, K> {}
impl<K: FileKey + ?Sized> FusedIterator for Keys<'_, K> {}

impl<K: ?Sized> Clone for Keys<'_, K> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<K: ?Sized> fmt::Debug for Keys<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Keys").field(&self.0).finish()
    }
}
