//! Which parts of a key a table reads as words, and which it leaves to a loop.

use super::{Pair, ends, slice};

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
}
