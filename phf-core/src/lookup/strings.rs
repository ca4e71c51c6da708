//! The plan for text and byte strings.
//!
//! A key is read as a fixed number of words, which are hashed and then compared with the slot's.
//! The length is never stored: it is added to the hash, whose low byte is the slot's *tag*. If
//! the words agree, the tags agree only if the lengths do, so the one test that turns most misses
//! away also checks the length.

use super::{Case, Hasher, Levels, PackedBytes, Pair};
use super::{block, byte_at, chunk_at, ends, same_bytes, slice};

/// Which reads cover most keys of a table.
#[derive(Clone, Copy)]
pub struct Shape {
    /// Keys of at least this length are read without a branch.
    pub floor: usize,
    /// Whether any key is shorter than `floor`.
    pub short_keys: bool,
    /// 1, or an even number up to 30: the two ends, then blocks of two words from byte 8 on.
    pub words: usize,
    pub long_keys: LongKeys,
}

/// What the hash sees of the *rest* of a key: the bytes that its words do not cover.
#[derive(Clone, Copy, Debug)]
pub enum LongKeys {
    /// No key has a rest.
    None,
    /// Nothing. Words and lengths tell the keys apart, and no length is too great for a tag.
    RestSkipped,
    RestHashed,
}

/// How the hash comes to ignore case.
#[derive(Clone, Copy, Debug)]
pub enum Fold {
    /// It does not.
    None,
    /// It ignores the case bit of every byte, letter or not, which costs one instruction a word.
    CaseBit,
    /// It lowers letters only, for tables with keys such as `[` and `{`.
    Letters,
}

#[derive(Clone, Copy)]
pub struct Strings<'a> {
    pub seeds: [u64; 2],
    /// Odd. Mostly 1, which costs nothing but leaves keys with the same words in one bucket.
    pub length_factor: u64,
    pub shape: Shape,
    pub fold: Fold,
    pub levels: Levels<'a>,
    pub tags: &'a [u8],
    /// Each slot's words; when ignoring case, lowered and followed by the case bits of their
    /// letters. Empty if the keys are packed.
    pub records: &'a [u8],
    /// Each slot's rest. Empty if the keys are packed.
    pub rests: PackedBytes<'a>,
}

impl Shape {
    /// The longest key that the words cover.
    #[inline(always)]
    pub const fn capacity(&self) -> usize {
        self.words.wrapping_mul(8)
    }

    /// The key's first two words, or `None` if it is too short to be in the table.
    #[inline(always)]
    pub const fn ends(&self, key: &[u8]) -> Option<Pair> {
        let widest = if self.words == 1 { 4 } else { 8 };
        let Pair(head, tail) = if key.len() >= self.floor {
            ends(key, self.floor, widest)
        } else if self.short_keys {
            ends(key, 0, widest)
        } else {
            return None;
        };
        Some(if self.words == 1 {
            Pair(head | tail, 0)
        } else {
            Pair(head, tail)
        })
    }

    /// What lies between the last block and the tail of a key longer than the capacity.
    #[inline(always)]
    pub const fn rest<'k>(&self, key: &'k [u8]) -> &'k [u8] {
        let tail = if self.words == 1 { 4 } else { 8 };
        slice(
            key,
            self.capacity().wrapping_sub(tail),
            key.len().saturating_sub(tail),
        )
    }
}

impl Fold {
    #[inline(always)]
    pub const fn case(self) -> Case {
        match self {
            Self::None => Case::Sensitive,
            Self::CaseBit | Self::Letters => Case::IgnoreAscii,
        }
    }

    #[inline(always)]
    const fn apply(self, words: Pair) -> Pair {
        const CASE_BITS: u64 = 0x2020_2020_2020_2020;
        match self {
            Self::None => words,
            Self::CaseBit => Pair(words.0 | CASE_BITS, words.1 | CASE_BITS),
            Self::Letters => Case::IgnoreAscii.normalise(words),
        }
    }
}

impl Strings<'_> {
    #[inline(always)]
    pub const fn hash(&self, key: &[u8], ends: Pair) -> u64 {
        let mut hasher = Hasher::new(self.seeds, self.fold.case()).words(self.fold.apply(ends));
        let mut word = 2;
        while word < self.shape.words {
            hasher = hasher.words(self.fold.apply(block(key, 8 * word - 8)));
            word += 2;
        }
        let length = match self.shape.long_keys {
            // The low byte stands for "long", and is the length of no key that the words cover.
            LongKeys::RestHashed if key.len() > self.shape.capacity() => {
                hasher.text(self.shape.rest(key)).finish() | 0xff
            }
            _ => key.len() as u64,
        };
        hasher
            .finish()
            .wrapping_add(length.wrapping_mul(self.length_factor))
    }

    /// The key's ends and the only slot that could hold it, unless its tag rules that out.
    #[inline(always)]
    const fn candidate(&self, key: &[u8]) -> Option<(Pair, usize)> {
        let Some(ends) = self.shape.ends(key) else {
            return None;
        };
        let hash = self.hash(key, ends);
        let slot = self.levels.slot(hash);
        match byte_at(self.tags, slot) {
            Some(tag) if tag == hash as u8 => Some((ends, slot)),
            _ => None,
        }
    }

    /// The slot of `key`, by the table's own records.
    #[inline(always)]
    pub const fn find(&self, key: &[u8]) -> Option<usize> {
        let Some((ends, slot)) = self.candidate(key) else {
            return None;
        };
        let mut difference = self.difference(slot, 0, ends.0);
        if self.shape.words > 1 {
            difference |= self.difference(slot, 1, ends.1);
        }
        let mut word = 2;
        while word < self.shape.words {
            let Pair(low, high) = block(key, 8 * word - 8);
            difference |= self.difference(slot, word, low) | self.difference(slot, word + 1, high);
            word += 2;
        }
        if difference != 0 {
            return None;
        }
        if key.len() <= self.shape.capacity() {
            return Some(slot);
        }
        match self.rests.get(slot) {
            Some(rest) if same_bytes(rest, self.shape.rest(key), self.fold.case()) => Some(slot),
            _ => None,
        }
    }

    /// The slot of `key`, by a packed column of the keys.
    #[inline(always)]
    pub const fn find_packed(&self, key: &[u8], keys: PackedBytes<'_>) -> Option<usize> {
        let Some((ends, slot)) = self.candidate(key) else {
            return None;
        };
        let stored = match keys.get(slot) {
            Some(stored) if stored.len() == key.len() => stored,
            _ => return None,
        };
        let Some(stored_ends) = self.shape.ends(stored) else {
            return None;
        };
        let case = self.fold.case();
        let mut difference = case.difference(ends, stored_ends);
        let mut word = 2;
        while word < self.shape.words {
            difference |= case.difference(block(key, 8 * word - 8), block(stored, 8 * word - 8));
            word += 2;
        }
        let covered = key.len() <= self.shape.capacity();
        if difference == 0
            && (covered || same_bytes(self.shape.rest(key), self.shape.rest(stored), case))
        {
            Some(slot)
        } else {
            None
        }
    }

    /// The bytes in one record.
    #[inline(always)]
    pub const fn stride(&self) -> usize {
        match self.fold.case() {
            Case::Sensitive => self.shape.capacity(),
            Case::IgnoreAscii => self.shape.capacity().wrapping_mul(2),
        }
    }

    /// Zero if `word` is the word at `index` of the slot's record.
    #[inline(always)]
    const fn difference(&self, slot: usize, index: usize, word: u64) -> u64 {
        let start = slot.wrapping_mul(self.stride()).wrapping_add(8 * index);
        let stored = u64::from_le_bytes(chunk_at(self.records, start));
        match self.fold.case() {
            Case::Sensitive => word ^ stored,
            Case::IgnoreAscii => {
                let case_bits = chunk_at(self.records, start.wrapping_add(self.shape.capacity()));
                (word | u64::from_le_bytes(case_bits)) ^ stored
            }
        }
    }
}
