//! Many lookups at once.
//!
//! In a table larger than the caches, a lookup waits for memory several times in a row. Running
//! each stage for a whole group of queries lets those waits overlap. The stages only bring memory
//! in; the answers come from the ordinary `get`.

use super::Map;
use crate::key::View;
use crate::lookup::{Plan, byte_at};
use crate::{Column, Key};
use core::hint::black_box;
use core::iter::{Fuse, FusedIterator};
use core::ops::Range;

const GROUP: usize = 32;

/// Smaller tables stay in cache, where the extra stages would only cost.
const LARGE_TABLE: usize = 1 << 17;

/// The answers of [`Map::get_batch`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Batch<'a, 'q, K: Key + ?Sized, V: Column + ?Sized, I> {
    map: &'a Map<K, V>,
    queries: Fuse<I>,
    group: [Option<&'a K::Query<'q>>; GROUP],
    unanswered: Range<usize>,
}

impl<'a, 'q, K, V, I> Batch<'a, 'q, K, V, I>
where
    K: Key + ?Sized,
    V: Column + ?Sized,
    I: Iterator<Item = &'a K::Query<'q>>,
{
    #[inline(always)]
    pub(super) fn new(map: &'a Map<K, V>, queries: I) -> Self {
        Self {
            map,
            queries: queries.fuse(),
            group: [None; GROUP],
            unanswered: 0..0,
        }
    }

    #[inline(always)]
    fn read_group(&mut self) {
        let mut slots = [0; GROUP];
        let mut count = 0;
        while count < GROUP {
            let Some(query) = self.queries.next() else {
                break;
            };
            self.group[count] = Some(query);
            slots[count] = match (&self.map.index.plan, K::view(query)) {
                (Plan::Strings(plan), Some(View::Bytes(key))) => plan
                    .shape
                    .ends(key)
                    .map_or(0, |ends| plan.levels.slot(plan.hash(plan.shape, key, ends))),
                (Plan::Integers(plan), Some(View::Integer(key))) => {
                    plan.candidate(key, size_of::<u128>()) as usize
                }
                _ => 0,
            };
            count += 1;
        }
        self.unanswered = 0..count;

        if let Plan::Strings(plan) = &self.map.index.plan {
            let mut sum = 0u8;
            for &slot in &slots[..count] {
                sum ^= byte_at(plan.tags, slot).unwrap_or(0);
                sum ^= byte_at(plan.records, slot.wrapping_mul(plan.shape.stride())).unwrap_or(0);
            }
            black_box(sum);
        }
        for &slot in &slots[..count] {
            K::touch(self.map.keys, slot);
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
        let query = if self.map.len() < LARGE_TABLE {
            self.queries.next()?
        } else {
            if self.unanswered.is_empty() {
                self.read_group();
            }
            self.group[self.unanswered.next()?]?
        };
        Some(self.map.get(query))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.queries.size_hint();
        let read = self.unanswered.len();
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
