//! Compares a query with what a slot holds: its record, or its key in a packed column.

use super::hashing::{Hashed, case, end_len, join, rest};
use super::{Strings, features::*};
use crate::hash::{Case, Pair, block, case_bits_of_letters, same_bytes};
use crate::packed::{PackedBytes, byte_at, chunk_at, skip, slice, word_at, write_at};

/// The zeros at each end of a packed key column's pool, so that a word can be read at either end of
/// any key.
pub const POOL_PADDING: usize = 8;

/// The slot's place in the table's columns. Tags and records are in slot order, so that they need
/// not wait for this read.
#[inline(always)]
pub const fn row_in<const F: Features>(plan: &Strings, slot: usize) -> usize {
    if uses!(F, plan, REORDERED) {
        return u16::from_le_bytes(chunk_at(plan.rows, slot << 1)) as usize;
    }
    slot
}

/// Writes the record of `key`, whose first word or two are `ends`, at `start` of `records`.
#[inline]
pub const fn write_record(plan: &Strings, key: &[u8], ends: Pair, out: &mut [u8], start: usize) {
    let (capacity, ignores_case) = (plan.capacity(), plan.has(IGNORES_CASE));
    let (mut pair, mut at) = (ends, 0);
    while at < capacity {
        if at >= 16 && at % 16 == 0 {
            pair = Pair::read(block(key, at - 8));
        }
        let mut word = if at % 16 == 0 { pair.0 } else { pair.1 };
        if ignores_case {
            let case_bits = case_bits_of_letters(word);
            write_at(out, start + capacity + at, case_bits.to_le_bytes());
            word |= case_bits;
        }
        write_at(out, start + at, word.to_le_bytes());
        at += 8;
    }
}

/// The records from the slot's on, or nothing if it has none.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn record<'a>(plan: &Strings<'a>, slot: usize) -> &'a [u8] {
    let (record_len, len) = (plan.record_len(), plan.records.len());
    let start = slot.wrapping_mul(record_len);
    if len < record_len || start > len - record_len {
        return &[];
    }
    skip(plan.records, start)
}

/// Zero if the record has the query's first word.
#[inline(always)]
pub const fn first_difference<const F: Features>(
    plan: &Strings,
    record: &[u8],
    query: Hashed,
) -> u64 {
    word_difference::<F>(plan, record, 0, query.ends.0)
}

/// Zero if the record has the query's other words.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn later_difference<const F: Features>(
    plan: &Strings,
    record: &[u8],
    query: Hashed,
) -> u64 {
    let mut difference = 0;
    if uses!(F, plan, TWO_WORDS) {
        difference = word_difference::<F>(plan, record, 8, query.ends.1);
    }
    if uses!(F, plan, BLOCKS) {
        difference |= !has_blocks::<F>(plan, record, query.key) as u64;
    }
    difference
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn word_difference<const F: Features>(
    plan: &Strings,
    record: &[u8],
    at: usize,
    mut word: u64,
) -> u64 {
    if uses!(F, plan, IGNORES_CASE) {
        word |= word_at(record, plan.capacity().wrapping_add(at));
    }
    word ^ word_at(record, at)
}

/// Compares whole blocks, which become vector instructions.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn has_blocks<const F: Features>(plan: &Strings, record: &[u8], key: &[u8]) -> bool {
    let (mut difference, mut at) = (0, 16);
    while at < plan.capacity() {
        let mut read = u128::from_ne_bytes(*block(key, at - 8));
        if uses!(F, plan, IGNORES_CASE) {
            read |= u128::from_ne_bytes(chunk_at(record, plan.capacity().wrapping_add(at)));
        }
        difference |= read ^ u128::from_ne_bytes(chunk_at(record, at));
        at += 16;
    }
    difference == 0
}

/// Zero if the key from `start` to `end` of a packed column has the query's words.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn column_difference<const F: Features>(
    plan: &Strings,
    pool: &[u8],
    (start, end): (usize, usize),
    query: Hashed,
) -> u64 {
    // A microcontroller is short of room, and has no mispredicted branches to fear.
    if cfg!(target_os = "none") {
        return !same_byte_by_byte(query.key, pool, start, case::<F>(plan)) as u64;
    }
    let ends = stored_ends::<F>(plan, pool, (start, end));
    let mut difference = case::<F>(plan).difference(query.ends, join::<F>(plan, ends));
    if uses!(F, plan, BLOCKS) {
        let (stored, mut at) = (slice(pool, start, end), 16);
        while at < plan.capacity() {
            let read = Pair::read(block(query.key, at - 8));
            difference |= case::<F>(plan).difference(read, Pair::read(block(stored, at - 8)));
            at += 16;
        }
    }
    difference
}

/// Reads a whole word at each end of the stored key, however short, and masks off its neighbours.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn stored_ends<const F: Features>(
    plan: &Strings,
    pool: &[u8],
    (start, end): (usize, usize),
) -> Pair {
    /// For each length, the bytes that `ends` reads.
    const MASKS: &[u64; 9] = &[
        0,
        0xff,
        0xffff,
        0xffff,
        0xffff_ffff,
        0xffff_ffff,
        0xffff_ffff,
        0xffff_ffff,
        !0,
    ];
    let (len, widest) = (end.wrapping_sub(start), end_len::<F>(plan));
    let mask = MASKS[if len < widest { len } else { widest }];
    let head = word_at(pool, start) & mask;
    let tail = word_at(pool, end.wrapping_sub(POOL_PADDING)) & mask.swap_bytes();
    Pair(head, tail)
}

/// Whether `key` stands in `pool` at `start`.
#[inline]
pub(super) const fn same_byte_by_byte(
    mut key: &[u8],
    pool: &[u8],
    mut start: usize,
    case: Case,
) -> bool {
    while let ([byte, rest @ ..], Some(stored)) = (key, byte_at(pool, start)) {
        if *byte != stored
            && !(matches!(case, Case::IgnoreAscii) && byte.eq_ignore_ascii_case(&stored))
        {
            return false;
        }
        (key, start) = (rest, start + 1);
    }
    key.is_empty()
}

/// Whether the slot's key has the rest of `key`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn has_rest<const F: Features>(
    plan: &Strings,
    keys: &PackedBytes,
    slot: usize,
    key: &[u8],
) -> bool {
    let (column, row, query) = if uses!(F, plan, PACKED) {
        (keys, row_in::<F>(plan, slot), key)
    } else {
        (&plan.rests, slot, rest::<F>(plan, key))
    };
    let (start, end) = column.offsets.pair(row);
    same_bytes(query, slice(column.pool, start, end), case::<F>(plan))
}
