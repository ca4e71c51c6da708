//! The lookup of a group of strings, a stage at a time.
//!
//! In a table larger than the caches, a lookup waits for memory several times in a row. Each stage
//! here is a short loop with no unpredictable branch, so the waits of a whole group overlap.

use crate::format1::Strings;
use crate::primitives::{PackedBytes, Row, byte_at};
use core::hint::black_box;

pub const GROUP: usize = 64;

/// Looks up at most [`GROUP`] of `keys`, and returns how many it took. Calls `found` with the
/// number in the group and the row of each hit. `column` holds the table's keys, if packed.
#[inline(always)]
pub fn find_group<'k>(
    plan: &Strings<'_>,
    column: Option<PackedBytes<'_>>,
    keys: impl Iterator<Item = &'k [u8]>,
    mut found: impl FnMut(usize, Row),
) -> usize {
    let shape = plan.shape;
    let (mut group, mut len) = ([None; GROUP], 0);
    for (number, key) in (0..GROUP).zip(keys) {
        group[number] = plan.hash(shape, key);
        len = number + 1;
    }

    let mut slots = [0; GROUP];
    for number in 0..len {
        slots[number] = group[number].map_or(0, |query| plan.slot(query));
    }

    // Every number is written, and one whose tag is wrong is written over.
    let (mut tagged, mut count) = ([0; GROUP], 0);
    for number in 0..len {
        tagged[count] = number as u8;
        count += usize::from(group[number].is_some_and(|query| plan.has_tag(slots[number], query)));
    }
    let candidates = tagged[..count]
        .iter()
        .map(|&number| (usize::from(number), slots[usize::from(number)]));

    let slots = candidates.clone().map(|(_, slot)| slot);
    if let Some(PackedBytes { pool, offsets }) = column {
        touch_items(offsets.bytes, offsets.width as usize, 8, slots.clone());
        touch(pool, slots.map(|slot| offsets.bounds(slot)));
    } else {
        touch_items(plan.records, shape.stride(), shape.stride(), slots);
    }

    for (number, slot) in candidates {
        if group[number].is_some_and(|query| plan.has_key(shape, slot, query, column)) {
            found(number, Row(slot));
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
