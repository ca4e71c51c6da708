//! The plan for text and byte strings.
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
//! 2. **Hash** ([`hash`]). These few words all differ, so the hash is just the word plus
//!    the length, 5. A larger table would mix the word first.
//! 3. **Find the slot**. The table's `Levels` send that hash to slot 8, say.
//! 4. **Compare the record** ([`has_words`]). Slot 8's *record* holds the word of its own
//!    key, `PATCATCH`, so one comparison checks all the bytes.
//! 5. **Check the tag** ([`has_tag`]). The query `PATCATCH` has the same word, so the
//!    length must be checked too. It is not stored. The slot's *tag* is the low byte of its key's
//!    hash: `P` + 5, which is `U`. The longer query has `P` + 8, and is turned away.
//!
//! A mixed hash makes the tag depend on the whole key, so there it is checked first, and turns away
//! nearly every miss before the record is read. Longer keys take two words, then blocks of two
//! more. The *rest* of a key that outgrows even those is compared in a loop.

use super::features::*;
use super::records::{has_rest, has_words, row_in};
use super::words::{Hashed, Strings, capacity, hash, hash_any};
use crate::index::Row;
use crate::packed::{PackedBytes, byte_at};

/// The row of `key`. `keys` is the table's key column, if it is [`PACKED`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn find<const F: Features>(
    plan: &Strings<'_>,
    keys: &PackedBytes<'_>,
    key: &[u8],
) -> Option<Row> {
    if uses!(F, plan, HASHED_RESTS) {
        if key.len() > capacity(plan) {
            return find_long::<F>(plan, keys, key);
        }
    }
    match hash::<F>(plan, key) {
        Some(query) => find_hashed::<F>(plan, keys, query),
        None => None,
    }
}

/// A whole lookup apart, so that the usual one keeps nothing in registers across a call.
#[cold]
#[inline(never)]
const fn find_long<const F: Features>(
    plan: &Strings<'_>,
    keys: &PackedBytes<'_>,
    key: &[u8],
) -> Option<Row> {
    match hash_any::<F>(plan, key) {
        Some(query) => find_hashed::<F>(plan, keys, query),
        None => None,
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn find_hashed<const F: Features>(
    plan: &Strings<'_>,
    keys: &PackedBytes<'_>,
    query: Hashed<'_>,
) -> Option<Row> {
    let slot = plan.levels.slot(query.hash);
    // The first test must fail for nearly every miss, or its branch is mispredicted. A tag is the
    // nearer in memory, but that of an unmixed hash sees little of the key.
    if uses!(F, plan, MIXED) {
        if !has_tag(plan, slot, query.hash) || !has_words::<F>(plan, keys, slot, query) {
            return None;
        }
    } else {
        if !has_words::<F>(plan, keys, slot, query) || !has_tag(plan, slot, query.hash) {
            return None;
        }
    }
    if uses!(F, plan, LONG_KEYS) {
        if query.key.len() > capacity(plan) && has_rest::<F>(plan, keys, slot, query.key) {
            return Some(Row(row_in::<F>(plan, slot)));
        }
    }
    if query.key.len() > capacity(plan) {
        return None;
    }
    Some(Row(row_in::<F>(plan, slot)))
}

#[inline(always)]
pub const fn has_tag(plan: &Strings<'_>, slot: usize, hash: u64) -> bool {
    matches!(byte_at(plan.tags, slot), Some(tag) if tag == hash as u8)
}
