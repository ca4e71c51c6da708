//! Many lookups at once: reads queries a group ahead, and hands the answers out one by one.

use super::Map;
use super::stages::{GROUP, find_group};
use crate::{Column, Key};
use core::iter::{Fuse, FusedIterator};
use core::marker::PhantomData;
use core::ops::Range;

/// Smaller tables stay in cache, where stages would only cost.
const LARGE_TABLE: u64 = 1 << 17;

/// The answers of [`Map::get_batch`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Batch<'a, 'q, K: Key + ?Sized, V: Column + ?Sized, I> {
    map: &'a Map<K, V>,
    queries: Fuse<I>,
    answers: [Option<&'static V>; GROUP],
    unread: Range<usize>,
    query_type: PhantomData<&'a K::Query<'q>>,
}

impl<'a, K: Key + ?Sized, V: Column + ?Sized, I: Iterator> Batch<'a, '_, K, V, I> {
    #[inline(always)]
    pub(super) fn new(map: &'a Map<K, V>, queries: I) -> Self {
        Self {
            map,
            queries: queries.fuse(),
            answers: [None; GROUP],
            unread: 0..0,
            query_type: PhantomData,
        }
    }
}

impl<'a, 'q, K, V, I> Iterator for Batch<'a, 'q, K, V, I>
where
    K: Key + ?Sized,
    V: Column + ?Sized,
    I: Iterator<Item = &'a K::Query<'q>>,
{
    type Item = Option<&'static V>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let map = self.map;
        if self.unread.is_empty() {
            let first = self.queries.next()?;
            let (plan, key) = match (map.index.plan.string_steps(), K::as_string(first)) {
                (Some(plan), Some(key)) if map.len() as u64 >= LARGE_TABLE => (plan, key),
                // An integer's lookup is so short that the processor overlaps dozens by itself.
                _ => return Some(map.get(first)),
            };
            let others = self
                .queries
                .by_ref()
                .map(|query| K::as_string(query).unwrap_or_default());
            let keys = core::iter::once(key).chain(others);
            // Filled apart from `self`, or the optimiser would lose sight of which map this is.
            let mut answers = [None; GROUP];
            let len = find_group(plan, &K::as_packed(map.keys), keys, |query, row| {
                answers[query] = V::row(map.values, row);
            });
            (self.answers, self.unread) = (answers, 0..len);
        }
        self.answers.get(self.unread.next()?).copied()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.queries.size_hint();
        let read = self.unread.len();
        (
            least.saturating_add(read),
            most.and_then(|most| most.checked_add(read)),
        )
    }
}

impl<'a, 'q, K, V, I> ExactSizeIterator for Batch<'a, 'q, K, V, I>
where
    K: Key + ?Sized,
    V: Column + ?Sized,
    I: ExactSizeIterator<Item = &'a K::Query<'q>>,
{
}

impl<'a, 'q, K, V, I> FusedIterator for Batch<'a, 'q, K, V, I>
where
    K: Key + ?Sized,
    V: Column + ?Sized,
    I: Iterator<Item = &'a K::Query<'q>>,
{
}

impl<K: Key + ?Sized, V: Column + ?Sized, I> core::fmt::Debug for Batch<'_, '_, K, V, I> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Batch").finish_non_exhaustive()
    }
}
