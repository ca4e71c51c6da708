//! The plan of a wide domain: the key's high bits choose a span, and a binary search does the rest.
//!
//! A *boundary* is a key whose code differs from that of the key before it. So a key's code
//! depends only on how many boundaries lie at or below it.

use super::{Cells, Domain};

#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub domain: Domain,
    /// For each span, and one more, how many boundaries lie in the spans before it.
    pub counts: Cells<'a>,
    /// The distance of each boundary from the start of its span, in order.
    pub boundaries: Cells<'a>,
    /// The code before the first boundary, and then after each.
    pub codes: Cells<'a>,
}

impl Search<'_> {
    /// The code of `key`, which was cast `as u128`.
    #[inline(always)]
    pub fn find(&self, key: u128) -> u32 {
        self.read(key).unwrap_or(0)
    }

    #[inline(always)]
    fn read(&self, key: u128) -> Option<u32> {
        let (span, offset) = self.domain.locate(key);
        let within_span = offset & !u128::MAX.wrapping_shl(self.domain.shift);
        let mut passed = self.counts.get(0, span)? as usize;
        let most = self.counts.get(0, span.wrapping_add(1))? as usize;
        // The number of counts that are still possible, from `passed` up.
        let mut possible = most.wrapping_sub(passed).wrapping_add(1);
        while possible > 1 {
            let half = possible / 2;
            let middle = passed.wrapping_add(half);
            if self.boundaries.get(0, middle.wrapping_sub(1))? <= within_span {
                passed = middle;
            }
            possible -= half;
        }
        Some(self.codes.get(0, passed)? as u32)
    }
}
