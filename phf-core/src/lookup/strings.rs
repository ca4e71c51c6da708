//! The plan for text and byte strings.
//!
//! A key is read as a fixed number of words, which are hashed and then compared with the slot's.
//! The length is never stored: it is added to the hash, whose low byte is the slot's *tag*. If
//! the words agree, the tags agree only if the lengths do, so the one test that turns most misses
//! away also checks the length.

use super::{Case, Fold, Hasher, Levels, LongKeys, PackedBytes, Pair, Shape};
use super::{block, byte_at, chunk_at, same_bytes, slice};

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

/// Calls a method with the commonest shapes as constants. Where the optimiser cannot see the plan,
/// as in another crate's `static`, one branch then stands for many.
macro_rules! specialised {
    ($plan:ident.$method:ident($($argument:expr),*)) => {
        match $plan.shape {
            Shape { fold: Fold::None, words: 1, .. } => {
                $plan.$method(Shape { fold: Fold::None, words: 1, ..$plan.shape }, $($argument),*)
            }
            Shape { fold: Fold::None, words: 2, .. } => {
                $plan.$method(Shape { fold: Fold::None, words: 2, ..$plan.shape }, $($argument),*)
            }
            shape => $plan.$method(shape, $($argument),*),
        }
    };
}

impl Strings<'_> {
    /// The slot of `key`, by the table's own records.
    // An unoptimised build folds nothing, and would only grow by a copy at each call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find(&self, key: &[u8]) -> Option<usize> {
        specialised!(self.find_by_record(key))
    }

    /// The slot of `key`, by a packed column of the keys.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find_packed(&self, key: &[u8], keys: PackedBytes<'_>) -> Option<usize> {
        specialised!(self.find_by_column(key, keys))
    }

    #[inline(always)]
    pub const fn hash(&self, shape: Shape, key: &[u8], ends: Pair) -> u64 {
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
        match self.mixing {
            Mixing::Never => pending.0.wrapping_add(pending.1).wrapping_add(length),
            Mixing::Once => hasher.words(pending).finish().wrapping_add(length),
            Mixing::Always => hasher
                .words(pending)
                .finish()
                .wrapping_add(length.wrapping_mul(self.seeds[1])),
        }
    }

    #[inline(always)]
    pub const fn has_tag(&self, slot: usize, hash: u64) -> bool {
        matches!(byte_at(self.tags, slot), Some(tag) if tag == hash as u8)
    }

    #[inline(always)]
    pub const fn find_by_record(&self, shape: Shape, key: &[u8]) -> Option<usize> {
        let Some(ends) = shape.ends(key) else {
            return None;
        };
        let hash = self.hash(shape, key, ends);
        let slot = self.levels.slot(hash);
        // The first test must fail for nearly every miss, or its branch is mispredicted. A tag is
        // the nearer in memory, but that of an unmixed hash sees little of the key.
        let found = match self.mixing {
            Mixing::Never => self.has_words(shape, slot, key, ends) && self.has_tag(slot, hash),
            _ => self.has_tag(slot, hash) && self.has_words(shape, slot, key, ends),
        };
        if found && self.has_rest(shape, slot, key) {
            Some(slot)
        } else {
            None
        }
    }

    #[inline(always)]
    pub const fn has_words(&self, shape: Shape, slot: usize, key: &[u8], ends: Pair) -> bool {
        match self.record(shape, slot) {
            Some(record) => {
                record.has_head(ends)
                    && record.has_tail(shape, ends)
                    && record.has_blocks(shape, key)
            }
            None => false,
        }
    }

    #[inline(always)]
    pub const fn record(&self, shape: Shape, slot: usize) -> Option<Record<'_>> {
        let start = slot.wrapping_mul(shape.stride());
        let bytes = slice(self.records, start, start.wrapping_add(shape.stride()));
        if bytes.len() < shape.capacity() {
            return None;
        }
        let (words, case_bits) = bytes.split_at(shape.capacity());
        Some(Record { words, case_bits })
    }

    #[inline(always)]
    pub const fn has_rest(&self, shape: Shape, slot: usize, key: &[u8]) -> bool {
        if key.len() <= shape.capacity() {
            return true;
        }
        match (shape.long_keys, self.rests.get(slot)) {
            (LongKeys::None, _) | (_, None) => false,
            (_, Some(rest)) => same_bytes(shape.rest(key), rest, shape.fold.case()),
        }
    }

    #[inline(always)]
    pub const fn find_by_column(
        &self,
        shape: Shape,
        key: &[u8],
        keys: PackedBytes<'_>,
    ) -> Option<usize> {
        let Some(ends) = shape.ends(key) else {
            return None;
        };
        let hash = self.hash(shape, key, ends);
        let slot = self.levels.slot(hash);
        if self.has_tag(slot, hash)
            && matches!(keys.get(slot), Some(stored) if shape.same_key(key, ends, stored))
        {
            Some(slot)
        } else {
            None
        }
    }
}

/// What a slot holds of its key.
pub struct Record<'a> {
    words: &'a [u8],
    /// Empty unless case is ignored.
    case_bits: &'a [u8],
}

impl Record<'_> {
    #[inline(always)]
    pub const fn has_head(&self, ends: Pair) -> bool {
        self.has_word(0, ends.0)
    }

    #[inline(always)]
    pub const fn has_tail(&self, shape: Shape, ends: Pair) -> bool {
        shape.words == 1 || self.has_word(8, ends.1)
    }

    #[inline(always)]
    const fn has_word(&self, at: usize, word: u64) -> bool {
        let case_bits = u64::from_le_bytes(chunk_at(self.case_bits, at));
        word | case_bits == u64::from_le_bytes(chunk_at(self.words, at))
    }

    /// Compares whole blocks, which become vector instructions.
    #[inline(always)]
    pub const fn has_blocks(&self, shape: Shape, key: &[u8]) -> bool {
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

/// Stands in for the length of a long key. Its low byte is the length of no key that words cover.
#[cold]
#[inline(never)]
const fn hash_rest(state: u64, key: u64, case: Case, rest: &[u8]) -> u64 {
    Hasher::new([state, key], case).text(rest).finish() | 0xff
}
