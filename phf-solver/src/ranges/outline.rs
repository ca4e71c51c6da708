//! A table's ranges, as the places where the code changes.

use super::cells::bit_len;
use crate::Integer;
use alloc::vec::Vec;
use perfect_map_core::index::ranges::Domain;

/// The keys from `first` to `last`, both included. A `char` is its code point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KeyRange {
    pub first: Integer,
    pub last: Integer,
    /// Where its value is in the source.
    pub position: u32,
}

/// From this offset on, keys have this code.
#[derive(Clone, Copy)]
pub(super) struct Boundary {
    pub offset: u128,
    pub code: u32,
}

pub(super) struct Outline {
    /// The key from which offsets count.
    base: u128,
    /// From the least key to the greatest.
    pub extent: u128,
    /// The offset of the greatest key.
    pub last_offset: u128,
    /// In order. The code is 0 before the first, and after the last unless the keys run out.
    pub boundaries: Vec<Boundary>,
    pub greatest_code: u32,
    /// Every boundary is a multiple of `1 << grain`, so a trie can ignore that many low bits.
    pub grain: u32,
}

impl Outline {
    pub fn new(ranges: &[KeyRange], codes: &[u32]) -> Self {
        let least = ranges.first().map_or(0, |range| range.first.bits());
        let greatest = ranges.last().map_or(0, |range| range.last.bits());
        let extent = greatest.wrapping_sub(least);
        // A round base keeps blocks where the data's own are, and is often 0, which costs nothing
        // to subtract. It widens the domain by a quarter at most.
        let base = least & (u128::MAX << bit_len(extent).saturating_sub(3));

        let mut boundaries = Vec::<Boundary>::new();
        let mut change = |offset, code| {
            if boundaries.last().is_some_and(|last| last.offset == offset) {
                boundaries.pop();
            }
            if boundaries.last().map_or(0, |last| last.code) != code {
                boundaries.push(Boundary { offset, code });
            }
        };
        for (range, &code) in ranges.iter().zip(codes) {
            change(range.first.bits().wrapping_sub(base), code);
            if let Some(end) = range.last.bits().wrapping_sub(base).checked_add(1) {
                change(end, 0);
            }
        }
        let last_offset = greatest.wrapping_sub(base);
        let zeros = boundaries.iter().map(|it| it.offset.trailing_zeros());
        Self {
            grain: zeros.fold(bit_len(last_offset).min(127), u32::min),
            base,
            extent,
            last_offset,
            boundaries,
            greatest_code: codes.iter().copied().max().unwrap_or(0),
        }
    }

    /// The domain with spans of `1 << shift` keys.
    pub fn domain(&self, shift: u32) -> Domain {
        Domain {
            base: self.base,
            key_bits: u128::BITS,
            shift,
            last: (self.last_offset >> shift) as u32 + 1,
        }
    }
}
