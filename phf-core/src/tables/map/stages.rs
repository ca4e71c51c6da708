//! The lookup of a group of strings, a stage at a time.
//!
//! In a table larger than the caches, a lookup waits for memory several times in a row. Each stage
//! here is a short loop with no unpredictable branch, so the waits of a whole group overlap. The
//! stages only drop misses and fill the cache: the usual lookup gives every answer.

use crate::format2::features::{ANY, PACKED};
use crate::format2::{Strings, find, has_tag, hash_any, record_len};
use crate::primitives::{PackedBytes, Row, byte_at};
use core::hint::black_box;

pub const GROUP: usize = 64;

/// Looks up at most [`GROUP`] of `keys`, and returns how many it took. Calls `found` with the
/// number in the group and the row of each hit. `column` holds the table's keys, if packed.
#[inline(always)]
pub fn find_group<'k>(
    plan: &Strings<'_>,
    column: &PackedBytes<'_>,
    mut keys: impl Iterator<Item = &'k [u8]>,
    mut found: impl FnMut(usize, Row),
) -> usize {
    let (mut group, mut hashes, mut len) = ([None; GROUP], [0; GROUP], 0);
    while len < GROUP {
        let Some(key) = keys.next() else { break };
        // A key that is too short to be hashed is absent, so any hash will do.
        let hash = hash_any::<ANY>(plan, key).map_or(0, |query| query.hash);
        (group[len], hashes[len], len) = (Some(key), hash, len + 1);
    }

    let mut slots = [0; GROUP];
    for number in 0..len {
        slots[number] = plan.levels.slot(hashes[number]);
    }

    // Every number is written, and one whose tag is wrong is written over.
    let (mut tagged, mut count) = ([0; GROUP], 0);
    for number in 0..len {
        tagged[count % GROUP] = number as u8;
        count += usize::from(has_tag(plan, slots[number], hashes[number]));
    }
    let candidates = tagged
        .iter()
        .take(count)
        .map(|&number| usize::from(number) % GROUP);

    let candidate_slots = candidates.clone().map(|number| slots[number]);
    if plan.features & PACKED != 0 {
        let PackedBytes { pool, offsets } = column;
        touch_items(
            offsets.bytes,
            offsets.width as usize,
            8,
            candidate_slots.clone(),
        );
        let words = |(start, end): (usize, usize)| (start, end.max(start.wrapping_add(8)));
        touch(
            pool,
            candidate_slots.map(|slot| words(offsets.bounds(slot))),
        );
    } else {
        let len = record_len::<ANY>(plan);
        touch_items(plan.records, len, len, candidate_slots);
    }

    for number in candidates {
        if let Some(row) = group[number].and_then(|key| find::<ANY>(plan, column, key)) {
            found(number, row);
        }
    }
    len
}

/// Brings `len` bytes of each slot's item into the cache.
#[inline(always)]
fn touch_items(bytes: &[u8], stride: usize, len: usize, slots: impl Iterator<Item = usize>) {
    let starts = slots.map(|slot| slot.wrapping_mul(stride));
    touch(bytes, starts.map(|start| (start, start.wrapping_add(len))));
}

/// Reads the first and the last byte of each range. A wide read that straddles two absent cache
/// lines would hold up those behind it.
#[inline(always)]
fn touch(bytes: &[u8], ranges: impl Iterator<Item = (usize, usize)>) {
    let read = |index| byte_at(bytes, index).unwrap_or(0);
    let ends = ranges.map(|(start, end)| read(start) ^ read(end.wrapping_sub(1)));
    black_box(ends.fold(0, u8::wrapping_add));
}
