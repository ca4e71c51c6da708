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
//! 4. **Compare the record** ([`compare`]). Slot 8's *record* holds the word of its own
//!    key, `PATCATCH`, so one comparison checks all the bytes.
//! 5. **Check the tag**. The query `PATCATCH` has the same word, so the length must be checked
//!    too. The slot's *tag* is 5, and turns that query away.
//!
//! In a larger table the tag is the low byte of the mixed hash. It is checked first, and turns away
//! nearly every miss before the record is read. It still checks the length, which is added to the
//! hash. Longer keys take two words, then blocks of two more. The *rest* of a key that outgrows even
//! those is compared in a loop.

use super::compare::compare;
use super::folded::{has_high_bit, probe_folded};
use super::hashing::{end_len, hash, hash_any};
use super::{Strings, features::*};
use crate::hash::{Pair, ends};
use crate::index::{Exit, Probe};
use crate::packed::PackedBytes;

/// Looks `key` up. `keys` is the table's key column, if it is [`PACKED`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn probe<const F: Features>(
    plan: &Strings,
    keys: &PackedBytes,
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
        rarely();
        return probe_folded::<F>(plan, keys, key);
    }
    let query = hash::<F>(plan, key, ends, key.len() as u64);
    compare::<F>(plan, keys, query, exit)
}

/// Moves the branch that calls it out of the common path.
#[cold]
#[inline]
const fn rarely() {}

/// Long keys use a separate function, so the common path saves no registers.
#[cold]
#[inline(never)]
const fn probe_long<const F: Features>(plan: &Strings, keys: &PackedBytes, key: &[u8]) -> Probe {
    compare::<F>(plan, keys, hash_any::<F>(plan, key), Exit::Early)
}
