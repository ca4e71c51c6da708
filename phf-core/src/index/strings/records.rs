//! Compares a query with what a slot holds: its record, or its key in a packed column.

use super::features::*;
use super::words::{Hashed, Strings, capacity, case, end_len, join, read_ends, rest};
use crate::hash::{Case, Pair};
use crate::hash::{block, same_bytes};
use crate::packed::PackedBytes;
use crate::packed::{byte_at, chunk_at, skip, slice, word_at};

/// The zeros at each end of a packed key column's pool, so that a word can be read at either end of
/// any key.
pub const POOL_PADDING: usize = 8;

/// The bytes in one record.
#[inline(always)]
pub const fn record_len<const F: Features>(plan: &Strings<'_>) -> usize {
    if uses!(F, plan, IGNORES_CASE) {
        return capacity(plan) << 1;
    }
    capacity(plan)
}

/// The slot's place in the table's columns. Tags and records are in slot order, so that they need
/// not wait for this read, and a miss never makes it.
#[inline(always)]
pub const fn row_in<const F: Features>(plan: &Strings<'_>, slot: usize) -> usize {
    if uses!(F, plan, REORDERED) {
        return u16::from_le_bytes(chunk_at(plan.rows, slot << 1)) as usize;
    }
    slot
}

/// Whether the slot's key has the query's words.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn has_words<const F: Features>(
    plan: &Strings<'_>,
    keys: &PackedBytes<'_>,
    slot: usize,
    query: Hashed<'_>,
) -> bool {
    if uses!(F, plan, PACKED) {
        return column_has_words::<F>(plan, keys, slot, query);
    }
    let record = record::<F>(plan, slot);
    if record.is_empty() || !record_has_word::<F>(plan, record, 0, query.ends.0) {
        return false;
    }
    if uses!(F, plan, BLOCKS) {
        return record_has_word::<F>(plan, record, 8, query.ends.1)
            && record_has_blocks::<F>(plan, record, query.key);
    }
    if uses!(F, plan, TWO_WORDS) {
        return record_has_word::<F>(plan, record, 8, query.ends.1);
    }
    true
}

/// `has_words` in a table with records, for a caller that must not branch on the answer.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn has_words_branchless(plan: &Strings<'_>, slot: usize, query: Hashed<'_>) -> bool {
    let record = record::<ANY>(plan, slot);
    !record.is_empty()
        && record_has_word::<ANY>(plan, record, 0, query.ends.0)
            & (plan.words == 1 || record_has_word::<ANY>(plan, record, 8, query.ends.1))
            & record_has_blocks::<ANY>(plan, record, query.key)
}

/// The records from the slot's on, or nothing if it has none.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn record<'a, const F: Features>(plan: &Strings<'a>, slot: usize) -> &'a [u8] {
    let (start, len) = (slot.wrapping_mul(record_len::<F>(plan)), plan.records.len());
    if len < record_len::<F>(plan) || start > len - record_len::<F>(plan) {
        return &[];
    }
    skip(plan.records, start)
}

/// Compares whole blocks, which become vector instructions.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn record_has_blocks<const F: Features>(
    plan: &Strings<'_>,
    record: &[u8],
    key: &[u8],
) -> bool {
    let (mut difference, mut at) = (0, 16);
    while at < capacity(plan) {
        let read = u128::from_ne_bytes(*block(key, at - 8)) | case_bits::<F>(plan, record, at);
        difference |= read ^ u128::from_ne_bytes(chunk_at(record, at));
        at += 16;
    }
    difference == 0
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn record_has_word<const F: Features>(
    plan: &Strings<'_>,
    record: &[u8],
    at: usize,
    word: u64,
) -> bool {
    if uses!(F, plan, IGNORES_CASE) {
        return word | word_at(record, capacity(plan).wrapping_add(at)) == word_at(record, at);
    }
    word == word_at(record, at)
}

/// The bits that a block of a query may have either way.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn case_bits<const F: Features>(plan: &Strings<'_>, record: &[u8], at: usize) -> u128 {
    if uses!(F, plan, IGNORES_CASE) {
        return u128::from_ne_bytes(chunk_at(record, capacity(plan).wrapping_add(at)));
    }
    0
}

/// [`has_words`] in a table that has no records.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn column_has_words<const F: Features>(
    plan: &Strings<'_>,
    keys: &PackedBytes<'_>,
    slot: usize,
    query: Hashed<'_>,
) -> bool {
    let (len, (start, end)) = (
        query.key.len(),
        keys.offsets.bounds(row_in::<F>(plan, slot)),
    );
    if end.wrapping_sub(start) != len {
        return false;
    }
    // A microcontroller is short of room, and has no mispredicted branches to fear.
    if cfg!(target_os = "none") {
        return same_byte_by_byte(query.key, keys.pool, start, case::<F>(plan));
    }
    let ends = stored_ends::<F>(plan, keys.pool, start, len);
    let difference = case::<F>(plan).difference(query.ends, join::<F>(plan, ends));
    if uses!(F, plan, BLOCKS) {
        // With one length for both, the optimiser shares the work of their reads.
        let stored = slice(keys.pool, start, start.wrapping_add(len));
        if stored.len() != len {
            return false;
        }
        let (mut difference, mut at) = (difference, 16);
        while at < capacity(plan) {
            let pairs = (
                Pair::read(block(query.key, at - 8)),
                Pair::read(block(stored, at - 8)),
            );
            difference |= case::<F>(plan).difference(pairs.0, pairs.1);
            at += 16;
        }
        return difference == 0;
    }
    difference == 0
}

/// Reads a whole word at each end of the stored key, however short, and masks off its neighbours.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn stored_ends<const F: Features>(
    plan: &Strings<'_>,
    pool: &[u8],
    start: usize,
    len: usize,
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
    let (end, widest) = (start.wrapping_add(len), end_len::<F>(plan));
    // Without padding a word may pass the pool's end, so the key is read as a query is.
    if uses!(F, plan, UNPADDED) {
        return match read_ends::<F>(plan, slice(pool, start, end)) {
            Some(ends) => ends,
            None => Pair(0, 0),
        };
    }
    let mask = MASKS[if len < widest { len } else { widest }];
    Pair(
        word_at(pool, start) & mask,
        word_at(pool, end.wrapping_sub(POOL_PADDING)) & mask.swap_bytes(),
    )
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
    plan: &Strings<'_>,
    keys: &PackedBytes<'_>,
    slot: usize,
    key: &[u8],
) -> bool {
    if uses!(F, plan, PACKED) {
        return matches!(keys.get(row_in::<F>(plan, slot)), Some(stored) if same_bytes(key, stored, case::<F>(plan)));
    }
    matches!(plan.rests.get(slot), Some(stored) if same_bytes(rest::<F>(plan, key), stored, case::<F>(plan)))
}
