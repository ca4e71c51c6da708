//! The commonest plan of a set, in a form that is fast even where the optimiser cannot see it.

use super::Trie;

/// A [`Trie`] from key 0, with a top of bytes and one level of bits.
#[derive(Clone, Copy)]
pub struct Bits<'a> {
    /// A span, and so a block, has `1 << shift` keys.
    pub shift: u32,
    pub scale: u32,
    pub top: &'a [u8],
    pub blocks: &'a [u8],
}

impl<'a> Bits<'a> {
    /// `None` if `trie` has another shape.
    pub fn of(trie: Trie<'a>) -> Option<Self> {
        let [level] = trie.levels else {
            return None;
        };
        let shape = (
            trie.domain.base,
            trie.top.bits,
            level.shift,
            level.cells.bits,
        );
        (shape == (0, 8, 0, 1)).then_some(Self {
            shift: trie.domain.shift,
            scale: level.scale,
            top: trie.top.bytes,
            blocks: level.cells.bytes,
        })
    }

    #[inline(always)]
    pub fn contains(&self, key: u32) -> bool {
        let last = self.top.len().wrapping_sub(1) as u32;
        let span = key.wrapping_shr(self.shift).min(last);
        let Some(&cell) = self.top.get(span as usize) else {
            return false;
        };
        let within_block = (key / 8) & (!u32::MAX.wrapping_shl(self.shift) / 8);
        let byte = u32::from(cell)
            .wrapping_shl(self.scale)
            .wrapping_add(within_block);
        let byte = self.blocks.get(byte as usize);
        byte.is_some_and(|&byte| (u32::from(byte) >> (key % 8)) & 1 != 0)
    }
}
