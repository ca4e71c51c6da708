//! The plan for text and byte strings.
//!
//! Comparing strings byte by byte costs a mispredicted branch on their length. So a key is read as
//! a fixed number of overlapping words, which are hashed and then compared with the slot's.
//!
//! # A worked example
//!
//! Take a table of HTTP methods. None is longer than 8 bytes, so its [`Shape`] has one word. The
//! query is `PATCH`.
//!
//! 1. **Read** ([`Shape::ends`]). The first four bytes and the last four make the word `PATCATCH`.
//!    `PUT` is too short for that, and gives its first two and last two: `PU\0\0\0\0UT`.
//! 2. **Hash** ([`Strings::hash`]). These few words all differ, so the hash is just the word plus
//!    the length, 5. A larger table would mix the word first.
//! 3. **Find the slot** ([`Strings::slot`]). The table's [`Levels`] send that hash to slot 8, say.
//! 4. **Compare the record** ([`Strings::has_key`]). Slot 8's *record* holds the word of its own
//!    key, `PATCATCH`, so one comparison checks all the bytes.
//! 5. **Check the tag** ([`Strings::has_tag`]). The query `PATCATCH` has the same word, so the
//!    length must be checked too. It is not stored. The slot's *tag* is the low byte of its key's
//!    hash: `P` + 5, which is `U`. The longer query has `P` + 8, and is turned away.
//!
//! A mixed hash makes the tag depend on the whole key, so there it is checked first, and turns away
//! nearly every miss before the record is read. Longer keys take two words, then blocks of two
//! more. The *rest* of a key that outgrows even those is compared in a loop.

use super::{Fold, LongKeys, Shape};
use crate::primitives::{Case, Hasher, Levels, PackedBytes, Pair};
use crate::primitives::{block, byte_at, chunk_at, same_bytes, slice};

/// How words become a hash. A table takes the first way that tells its keys apart.
#[derive(Clone, Copy, Debug)]
pub enum Mixing {
    /// They are only added up, which serves a single level: that multiplies the hash anyway.
    Never,
    /// They are added up as pairs, and the sum is mixed.
    Once,
    /// Each pair is mixed in turn, and the length is spread over the whole hash.
    Always,
}

#[derive(Clone, Copy)]
pub struct Strings<'a> {
    pub seeds: [u64; 2],
    pub shape: Shape,
    pub mixing: Mixing,
    pub levels: Levels<'a>,
    pub tags: &'a [u8],
    /// Each slot's words; when ignoring case, lowered and followed by the case bits of their
    /// letters. Empty if the keys are packed.
    pub records: &'a [u8],
    /// Each slot's rest. Empty if the keys are packed.
    pub rests: PackedBytes<'a>,
}

/// A query that has been read and hashed.
#[derive(Clone, Copy)]
pub struct Hashed<'k> {
    pub key: &'k [u8],
    pub ends: Pair,
    pub hash: u64,
}

// Each step takes the shape as an argument, so that a caller can pass one that is partly constant.
// `packed` is the table's key column, if it has no records.
impl Strings<'_> {
    /// The slot of `key`.
    // An unoptimised build folds nothing, and would only grow by a copy at each call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[rustfmt::skip]
    pub const fn find(&self, key: &[u8], packed: Option<PackedBytes<'_>>) -> Option<usize> {
        // Where the optimiser cannot see the plan, one branch for a common shape stands for many.
        let (shape, fold) = (self.shape, Fold::None);
        match (shape.fold, shape.words) {
            (Fold::None, 1) => self.find_as(Shape { fold, words: 1, ..shape }, key, packed),
            (Fold::None, 2) => self.find_as(Shape { fold, words: 2, ..shape }, key, packed),
            _ => self.find_as(shape, key, packed),
        }
    }

    #[inline(always)]
    pub const fn find_as(
        &self,
        shape: Shape,
        key: &[u8],
        packed: Option<PackedBytes<'_>>,
    ) -> Option<usize> {
        let Some(query) = self.hash(shape, key) else {
            return None;
        };
        let slot = self.slot(query);
        // The first test must fail for nearly every miss, or its branch is mispredicted. A tag is
        // the nearer in memory, but that of an unmixed hash sees little of the key.
        let found = match (self.mixing, packed) {
            (Mixing::Never, None) => {
                self.has_key(shape, slot, query, None) && self.has_tag(slot, query)
            }
            _ => self.has_tag(slot, query) && self.has_key(shape, slot, query, packed),
        };
        if found { Some(slot) } else { None }
    }

    /// `None` if `key` is too short to be in the table.
    #[inline(always)]
    pub const fn hash<'k>(&self, shape: Shape, key: &'k [u8]) -> Option<Hashed<'k>> {
        let Some(ends) = shape.ends(key) else {
            return None;
        };
        let mut hasher = Hasher::new(self.seeds, shape.fold.case());
        let mut pending = shape.fold.apply(ends);
        if shape.words == 1 {
            pending.1 = 0;
        }
        let mut at = 16;
        while at < shape.capacity() {
            let next = shape.fold.apply(Pair::read(block(key, at - 8)));
            if let Mixing::Always = self.mixing {
                (hasher, pending) = (hasher.words(pending), next);
            } else {
                pending = Pair(
                    pending.0.wrapping_add(next.0),
                    pending.1.wrapping_add(next.1),
                );
            }
            at += 16;
        }
        let length = match shape.long_keys {
            LongKeys::RestHashed if key.len() > shape.capacity() => hash_rest(
                self.seeds[0],
                self.seeds[1],
                shape.fold.case(),
                shape.rest(key),
            ),
            _ => key.len() as u64,
        };
        let hash = match self.mixing {
            Mixing::Never => pending.0.wrapping_add(pending.1).wrapping_add(length),
            Mixing::Once => hasher.words(pending).finish().wrapping_add(length),
            Mixing::Always => hasher
                .words(pending)
                .finish()
                .wrapping_add(length.wrapping_mul(self.seeds[1])),
        };
        Some(Hashed { key, ends, hash })
    }

    /// The only slot that could hold the query.
    #[inline(always)]
    pub const fn slot(&self, query: Hashed<'_>) -> usize {
        self.levels.slot(query.hash)
    }

    #[inline(always)]
    pub const fn has_tag(&self, slot: usize, query: Hashed<'_>) -> bool {
        matches!(byte_at(self.tags, slot), Some(tag) if tag == query.hash as u8)
    }

    /// Whether the slot holds the query, given that it has the query's tag.
    #[inline(always)]
    pub const fn has_key(
        &self,
        shape: Shape,
        slot: usize,
        query: Hashed<'_>,
        packed: Option<PackedBytes<'_>>,
    ) -> bool {
        let Hashed { key, ends, .. } = query;
        if let Some(keys) = packed {
            return matches!(keys.get(slot), Some(stored) if shape.same_key(key, ends, stored));
        }
        let Some(record) = self.record(shape, slot) else {
            return false;
        };
        record.has_word(0, ends.0)
            & (shape.words == 1 || record.has_word(8, ends.1))
            & record.has_blocks(shape, key)
            & self.has_rest(shape, slot, key)
    }

    #[inline(always)]
    const fn record(&self, shape: Shape, slot: usize) -> Option<Record<'_>> {
        let start = slot.wrapping_mul(shape.stride());
        let bytes = slice(self.records, start, start.wrapping_add(shape.stride()));
        if bytes.len() < shape.capacity() {
            return None;
        }
        let (words, case_bits) = bytes.split_at(shape.capacity());
        Some(Record { words, case_bits })
    }

    #[inline(always)]
    const fn has_rest(&self, shape: Shape, slot: usize, key: &[u8]) -> bool {
        if key.len() <= shape.capacity() {
            return true;
        }
        match (shape.long_keys, self.rests.get(slot)) {
            (LongKeys::None, _) | (_, None) => false,
            (_, Some(rest)) => same_bytes(shape.rest(key), rest, shape.fold.case()),
        }
    }
}

/// What a slot holds of its key.
struct Record<'a> {
    words: &'a [u8],
    /// Empty unless case is ignored.
    case_bits: &'a [u8],
}

impl Record<'_> {
    #[inline(always)]
    const fn has_word(&self, at: usize, word: u64) -> bool {
        let case_bits = u64::from_le_bytes(chunk_at(self.case_bits, at));
        word | case_bits == u64::from_le_bytes(chunk_at(self.words, at))
    }

    /// Compares whole blocks, which become vector instructions.
    #[inline(always)]
    const fn has_blocks(&self, shape: Shape, key: &[u8]) -> bool {
        let (mut difference, mut at) = (0, 16);
        while at < shape.capacity() {
            let read = u128::from_ne_bytes(*block(key, at - 8))
                | u128::from_ne_bytes(chunk_at(self.case_bits, at));
            difference |= read ^ u128::from_ne_bytes(chunk_at(self.words, at));
            at += 16;
        }
        difference == 0
    }
}

/// Takes the place of the length of a long key. Its low byte is 255, a length that the words never
/// cover, so that the tag tells a long key from a short one with the same words.
#[cold]
#[inline(never)]
const fn hash_rest(state: u64, key: u64, case: Case, rest: &[u8]) -> u64 {
    Hasher::new([state, key], case).text(rest).finish() | 0xff
}
