//! Which parts of a key a table reads as words, and which it leaves to a loop.

use crate::primitives::{Case, Pair, block, ends, same_bytes, slice};

/// The reads that cover most keys of a table.
#[derive(Clone, Copy)]
pub struct Shape {
    /// Keys of at least this length are read without a branch.
    pub floor: usize,
    /// Whether any key is shorter than `floor`.
    pub short_keys: bool,
    /// 1, or an even number up to 16: the two ends, then blocks of two words from byte 8 on.
    pub words: usize,
    pub long_keys: LongKeys,
    pub fold: Fold,
}

/// What the hash sees of the *rest* of a key: the bytes that its words do not cover.
#[derive(Clone, Copy, Debug)]
pub enum LongKeys {
    /// No key has a rest.
    None,
    /// The rest is not hashed. Chosen when the words and the length already tell all keys apart and
    /// every key is under 256 bytes, so that the one-byte tag still checks the length.
    RestSkipped,
    /// The rest is hashed in a loop, and that hash takes the place of the length.
    RestHashed,
}

/// How the hash comes to ignore case.
#[derive(Clone, Copy, Debug)]
pub enum Fold {
    /// Case matters.
    None,
    /// It ignores the case bit of every byte, letter or not, which costs one instruction a word.
    CaseBit,
    /// It lowers letters only, for tables with keys such as `[` and `{`.
    Letters,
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
    pub const fn apply(self, words: Pair) -> Pair {
        const CASE_BITS: u64 = 0x2020_2020_2020_2020;
        match self {
            Self::None => words,
            Self::CaseBit => Pair(words.0 | CASE_BITS, words.1 | CASE_BITS),
            Self::Letters => Case::IgnoreAscii.normalise(words),
        }
    }
}

impl Shape {
    /// The longest key that the words cover.
    #[inline(always)]
    pub const fn capacity(&self) -> usize {
        self.words.wrapping_mul(8)
    }

    /// The bytes in one record.
    #[inline(always)]
    pub const fn stride(&self) -> usize {
        match self.fold.case() {
            Case::Sensitive => self.capacity(),
            Case::IgnoreAscii => self.capacity().wrapping_mul(2),
        }
    }

    /// The key's first two words, or `None` if it is too short to be in the table.
    #[inline(always)]
    pub const fn ends(&self, key: &[u8]) -> Option<Pair> {
        let widest = if self.words == 1 { 4 } else { 8 };
        let Pair(head, tail) = if key.len() < self.floor {
            if !self.short_keys {
                return None;
            }
            ends(key, 0, widest)
        } else {
            ends(key, self.floor, widest)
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

    /// Whether `key`, which has these `ends`, is the table's key `stored`.
    #[inline(always)]
    pub const fn same_key(&self, key: &[u8], ends: Pair, stored: &[u8]) -> bool {
        if stored.len() != key.len() {
            return false;
        }
        // With one length for both, the optimiser shares the work of their reads.
        let stored = slice(stored, 0, key.len());
        let Some(stored_ends) = self.ends(stored) else {
            return false;
        };
        let case = self.fold.case();
        let (mut difference, mut at) = (case.difference(ends, stored_ends), 16);
        while at < self.capacity() {
            difference |= case.difference(
                Pair::read(block(key, at - 8)),
                Pair::read(block(stored, at - 8)),
            );
            at += 16;
        }
        let covered = matches!(self.long_keys, LongKeys::None) || key.len() <= self.capacity();
        difference == 0 && (covered || same_bytes(self.rest(key), self.rest(stored), case))
    }
}
