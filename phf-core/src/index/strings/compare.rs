//! The comparison of a hashed query with its slot's tag and key.

use super::records::{
    column_difference, first_difference, has_rest, later_difference, record, row_in,
};
use super::{Strings, features::*, hashing::Hashed};
use crate::index::{Exit, Probe, Row};
use crate::packed::PackedBytes;

/// Compares a query with the only key that it could be.
///
/// With [`Exit::Never`] no path may give a constant answer, not even on a read out of bounds. The
/// optimiser would make that path a branch, and the caller's choice of a value with it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn compare<const F: Features>(
    plan: &Strings,
    keys: &PackedBytes,
    query: Hashed,
    exit: Exit,
) -> Probe {
    let slot = plan.levels.slot(query.hash, plan.multiplier_size());
    let len = query.key.len();
    let keys = if uses!(F, plan, FOLDS) && !plan.rests.pool.is_empty() {
        &plan.rests
    } else {
        keys
    };
    let mut difference = 0;
    if uses!(F, plan, HASH_TAGS) {
        difference = tag_difference::<F>(plan, slot, query);
        if exit.is_due(difference) {
            return Probe::MISS;
        }
    }
    if uses!(F, plan, PACKED) {
        let (start, end) = keys.offsets.pair(row_in::<F>(plan, slot));
        difference |= (end.wrapping_sub(start) ^ len) as u64;
        if exit.is_due(difference) {
            return Probe::MISS;
        }
        difference |= column_difference::<F>(plan, keys.pool, (start, end), query);
    } else {
        let record = record(plan, slot);
        difference |= first_difference::<F>(plan, record, query);
        if !uses!(F, plan, HASH_TAGS) {
            // Many misses have the length of some key, so a branch on it would be mispredicted.
            if exit.is_due(difference) {
                return Probe::MISS;
            }
            difference |= tag_difference::<F>(plan, slot, query);
        } else if !uses!(F, plan, LONG_KEYS) {
            // A byte of the hash checks the length only modulo 256.
            difference |= (len >> 8) as u64;
        }
        if uses!(F, plan, BLOCKS) && exit.is_due(difference) {
            return Probe::MISS;
        }
        difference |= later_difference::<F>(plan, record, query);
    }
    let row = Row(row_in::<F>(plan, slot));
    if uses!(F, plan, LONG_KEYS) && exit.is_due(difference) {
        return Probe { row, is_hit: false };
    }
    let mut is_hit = difference == 0;
    if uses!(F, plan, LONG_KEYS) && len > plan.capacity() {
        is_hit &= has_rest::<F>(plan, keys, slot, query.key);
    }
    Probe { row, is_hit }
}

#[inline(always)]
const fn tag_difference<const F: Features>(plan: &Strings, slot: usize, query: Hashed) -> u64 {
    let stored = if slot < plan.tags.len() {
        plan.tags[slot]
    } else {
        0
    };
    stored as u64 ^ tag::<F>(plan, query.key.len(), query.hash)
}

/// The tag of a key with this length and this hash. That of every key in the table fits a byte.
#[inline(always)]
pub const fn tag<const F: Features>(plan: &Strings, len: usize, hash: u64) -> u64 {
    if uses!(F, plan, HASH_TAGS) {
        hash & 0xff
    } else if uses!(F, plan, HASHED_RESTS) && len > plan.capacity() {
        0xff
    } else {
        len as u64
    }
}
