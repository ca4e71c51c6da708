//! The answers to many queries.

use super::Map;
use crate::{Column, Key};
use core::iter::{Fuse, FusedIterator};
use core::marker::PhantomData;

/// The answers of [`Map::get_batch`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Batch<'a, 'q, K: Key + ?Sized, V: Column + ?Sized, I> {
    pub(super) map: &'a Map<K, V>,
    pub(super) queries: Fuse<I>,
    pub(super) query_type: PhantomData<&'a K::Query<'q>>,
}

impl<'a, 'q, K: Key + ?Sized, V: Column + ?Sized, I> Iterator for Batch<'a, 'q, K, V, I>
where
    I: Iterator<Item = &'a K::Query<'q>>,
{
    type Item = Option<&'static V>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.map.get(self.queries.next()?))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.queries.size_hint()
    }
}

impl<'a, 'q, K: Key + ?Sized, V: Column + ?Sized, I> ExactSizeIterator for Batch<'a, 'q, K, V, I> where
    I: ExactSizeIterator<Item = &'a K::Query<'q>>
{
}

impl<'a, 'q, K: Key + ?Sized, V: Column + ?Sized, I> FusedIterator for Batch<'a, 'q, K, V, I> where
    I: Iterator<Item = &'a K::Query<'q>>
{
}

impl<K: Key + ?Sized, V: Column + ?Sized, I> core::fmt::Debug for Batch<'_, '_, K, V, I> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Batch").finish_non_exhaustive()
    }
}
