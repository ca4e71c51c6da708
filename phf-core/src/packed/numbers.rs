//! Arrays of numbers in as few bits as they need.

use super::word_at;

/// Little-endian numbers of `bits` bits each, then padding so that every read can take 8 bytes.
///
/// Numbers that rise steadily, as offsets do, can be stored as their distances from a straight line.
#[derive(Clone, Copy, Debug)]
pub struct Numbers<'a> {
    /// Not 29 to 31, so that one read can take two numbers.
    pub bits: u32,
    /// The line's rise from one index to the next, in units of 2⁻¹⁶. If it is 0 there is no line.
    pub slope: u32,
    /// The line's height at index 0.
    pub intercept: i32,
    pub bytes: &'a [u8],
}

impl Numbers<'_> {
    pub const ZEROS: Self = Self {
        bits: 0,
        slope: 0,
        intercept: 0,
        bytes: &[],
    };

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn get(&self, index: usize) -> usize {
        self.pair(index).0
    }

    /// The numbers at `index` and after it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn pair(&self, index: usize) -> (usize, usize) {
        let word = if self.bits % 8 == 0 {
            word_at(self.bytes, index.wrapping_mul(self.bits as usize / 8))
        } else {
            let bit = (index as u64).wrapping_mul(self.bits as u64);
            word_at(self.bytes, (bit / 8) as usize) >> (bit % 8)
        };
        let mask = !u64::MAX.wrapping_shl(self.bits);
        let (first, second) = (word & mask, word.wrapping_shr(self.bits) & mask);
        if self.slope == 0 {
            return (first as usize, second as usize);
        }
        (
            first.wrapping_add(self.line(index as u64)) as usize,
            second.wrapping_add(self.line((index as u64).wrapping_add(1))) as usize,
        )
    }

    /// The line's height at `index`.
    #[inline(always)]
    pub const fn line(&self, index: u64) -> u64 {
        (index.wrapping_mul(self.slope as u64) >> 16).wrapping_add(self.intercept as u64)
    }
}

/// A permutation: from positions to rows, or back.
#[derive(Clone, Copy)]
pub enum Order<'a> {
    Unchanged,
    Permuted(Numbers<'a>),
}

impl Order<'_> {
    #[inline]
    pub const fn get(&self, index: usize) -> usize {
        match self {
            Self::Unchanged => index,
            Self::Permuted(numbers) => numbers.get(index),
        }
    }
}
