//! The lookup of a string.
//!
//! Comparing strings byte by byte costs a mispredicted branch on their length. So a key is read as
//! a fixed number of overlapping words, which are hashed and then compared with the slot's.
//!
//! # A worked example
//!
//! Take a table of HTTP methods. None is longer than 8 bytes, so it reads one word. The
//! query is `PATCH`.
//!
//! 1. **Read** (`ends`). The first four bytes and the last four make the word `PATCATCH`.
//!    `PUT` is too short for that, and gives its first two and last two: `PU\0\0\0\0UT`.
//! 2. **Hash** ([`hash`]). No two methods have the same first two bytes, last two bytes and length, so
//!    the hash is just the sum of that *sample*. Failing that it would be the word plus the length,
//!    and a larger table would mix the word first.
//! 3. **Find the slot**. The table's `Levels` send that hash to slot 8, say.
//! 4. **Compare the record** ([`first_difference`]). Slot 8's *record* holds the word of its own
//!    key, `PATCATCH`, so one comparison checks all the bytes.
//! 5. **Check the tag**. The query `PATCATCH` has the same word, so the length must be checked
//!    too. The slot's [`tag`] is 5, and turns that query away.
//!
//! In a larger table the tag is the low byte of the mixed hash. It is checked first, and turns away
//! nearly every miss before the record is read. It still checks the length, which is added to the
//! hash. Longer keys take two words, then blocks of two more. The *rest* of a key that outgrows even
//! those is compared in a loop.

use super::folded::{has_high_bit, probe_folded};
use super::hashing::{Hashed, end_len, hash, hash_any};
use super::records::{
    column_difference, first_difference, has_rest, later_difference, record, row_in,
};
use super::{Strings, features::*};
use crate::hash::{Pair, ends};
use crate::index::{Exit, Probe, Row};
use crate::packed::PackedBytes;

/// Looks `key` up. `keys` is the table's key column, if it is [`PACKED`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn probe<const F: Features>(
    plan: &Strings<'_>,
    keys: &PackedBytes<'_>,
    key: &[u8],
    exit: Exit,
) -> Probe {
    if uses!(F, plan, FOLDS)
        && uses!(F, plan, LONG_KEYS)
        && key.len() > plan.capacity()
        && !key.is_ascii()
    {
        return probe_folded::<F>(plan, keys, key);
    }
    if uses!(F, plan, HASHED_RESTS) && key.len() > plan.capacity() {
        return probe_long::<F>(plan, keys, key);
    }
    let is_early = matches!(exit, Exit::Early);
    let ends = if uses!(F, plan, SHORT_KEYS) && (!is_early || key.len() < plan.min_len) {
        if is_early {
            rarely();
        }
        // An empty query is rare, and a branch for it spares the narrowest read its conditional moves.
        if key.is_empty() {
            rarely();
            Pair(0, 0)
        } else {
            ends(key, 1, end_len::<F>(plan))
        }
    } else if !uses!(F, plan, SHORT_KEYS) && is_early && key.len() < plan.min_len {
        return Probe::MISS;
    } else {
        ends(key, plan.min_len, end_len::<F>(plan))
    };
    if uses!(F, plan, FOLDS) && has_high_bit::<F>(plan, key, ends) {
        return probe_folded::<F>(plan, keys, key);
    }
    compare::<F>(
        plan,
        keys,
        hash::<F>(plan, key, ends, key.len() as u64),
        exit,
    )
}

/// Moves the branch that calls it out of the common path.
#[cold]
#[inline]
const fn rarely() {}

/// Long keys use a separate function, so the common path saves no registers.
#[cold]
#[inline(never)]
const fn probe_long<const F: Features>(
    plan: &Strings<'_>,
    keys: &PackedBytes<'_>,
    key: &[u8],
) -> Probe {
    compare::<F>(plan, keys, hash_any::<F>(plan, key), Exit::Early)
}

/// Compares a query with the only key that it could be.
///
/// With [`Exit::Never`] no path may give a constant answer, not even on a read out of bounds. The
/// optimiser would make that path a branch, and the caller's choice of a value with it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn compare<const F: Features>(
    plan: &Strings<'_>,
    keys: &PackedBytes<'_>,
    query: Hashed<'_>,
    exit: Exit,
) -> Probe {
    let (slot, len) = (
        plan.levels.slot(query.hash, plan.multiplier_size()),
        query.key.len(),
    );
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
const fn tag_difference<const F: Features>(
    plan: &Strings<'_>,
    slot: usize,
    query: Hashed<'_>,
) -> u64 {
    let stored = if slot < plan.tags.len() {
        plan.tags[slot]
    } else {
        0
    };
    stored as u64 ^ tag::<F>(plan, query.key.len(), query.hash)
}

/// The tag of a key with this length and this hash. That of every key in the table fits a byte.
#[inline(always)]
pub const fn tag<const F: Features>(plan: &Strings<'_>, len: usize, hash: u64) -> u64 {
    if uses!(F, plan, HASH_TAGS) {
        hash & 0xff
    } else if uses!(F, plan, HASHED_RESTS) && len > plan.capacity() {
        0xff
    } else {
        len as u64
    }
}
