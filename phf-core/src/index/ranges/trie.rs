//! The plan of a narrow domain: one read for each level, and no branch on the key.
//!
//! The simplest table is an array with a code for every key. Most of that repeats, so it is cut
//! into blocks, each distinct block is stored once, and a shorter array says where each one
//! starts. That array can be cut up in the same way, which gives another level.
//!
//! With spans of 512 keys and one level of bits below the top, U+03A9 is found thus:
//!
//! | Step | Computes | Gives |
//! |---|---|---|
//! | Its span | `0x3A9 >> 9` | 1 |
//! | Where its block starts | `top[1] << scale` | A byte of the level |
//! | Its code | Bit `0x3A9 & 511` from there | 1 if it is in the set |

use super::{Cells, Domain};

#[derive(Clone, Copy)]
pub struct Trie<'a> {
    pub domain: Domain,
    /// A cell for each span.
    pub top: Cells<'a>,
    /// At most three. Each cell above leads to a block of the next, and the last is the code.
    pub levels: &'a [Level<'a>],
}

/// Blocks of equal length. They overlap where one ends as another begins.
#[derive(Clone, Copy)]
pub struct Level<'a> {
    /// A cell of the level above holds the byte where a block starts, shifted right by this much.
    pub scale: u32,
    /// A key's cell in its block is `(offset >> shift) & mask`.
    pub shift: u32,
    pub mask: u32,
    pub cells: Cells<'a>,
}

impl Trie<'_> {
    /// The code of `key`, which was cast `as u128`.
    #[inline(always)]
    pub fn find(&self, key: u128) -> u32 {
        self.read(key).unwrap_or(0)
    }

    #[inline(always)]
    fn read(&self, key: u128) -> Option<u32> {
        let (span, offset) = self.domain.locate(key);
        // The optimiser would not unroll a loop of these, and so would not see their constants.
        let cell = self.top.get(0, span)? as u32;
        let cell = self.descend(0, cell, offset)?;
        let cell = self.descend(1, cell, offset)?;
        self.descend(2, cell, offset)
    }

    /// The key's cell in the block that `cell` leads to; `cell` itself if there is no such level.
    #[inline(always)]
    fn descend(&self, depth: usize, cell: u32, offset: u128) -> Option<u32> {
        let Some(level) = self.levels.get(depth) else {
            return Some(cell);
        };
        let start = (cell as usize).wrapping_shl(level.scale);
        let index = offset.wrapping_shr(level.shift) as u32 & level.mask;
        Some(level.cells.get(start, index as usize)? as u32)
    }
}
