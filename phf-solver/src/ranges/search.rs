//! Builds the [`Search`] of a wide domain.

use super::cells::{OwnedCells, bit_len, narrowest, narrowest_whole};
use super::outline::Outline;
use alloc::vec::Vec;
use core::iter;
use perfect_map_core::index::ranges::{Domain, Search};

pub(super) struct OwnedSearch {
    domain: Domain,
    counts: OwnedCells,
    boundaries: OwnedCells,
    codes: OwnedCells,
}

impl OwnedSearch {
    pub fn new(outline: &Outline) -> Self {
        let all = &outline.boundaries;
        // A span for every two to four boundaries: more would cost more bytes than the boundaries.
        let span_bits = bit_len(all.len() as u128).saturating_sub(2).max(1);
        let shift = bit_len(outline.last_offset).saturating_sub(span_bits);
        let domain = outline.domain(shift);
        let within_span = !(u128::MAX << shift);

        let before = |span| all.partition_point(|boundary| boundary.offset >> shift < span);
        let counts = (0..=u128::from(domain.last) + 1).map(|span| before(span) as u128);
        let offsets = all.iter().map(|boundary| boundary.offset & within_span);
        let codes = iter::once(0).chain(all.iter().map(|boundary| boundary.code));
        Self {
            domain,
            counts: OwnedCells::new(narrowest_whole(all.len() as u128), counts),
            boundaries: OwnedCells::new(narrowest_whole(within_span), offsets),
            codes: OwnedCells::new(narrowest(outline.greatest_code.into()), codes),
        }
    }

    pub fn view(&self) -> Search<'_> {
        Search {
            domain: self.domain,
            counts: self.counts.view(),
            boundaries: self.boundaries.view(),
            codes: self.codes.view(),
        }
    }

    pub fn bytes(&self) -> usize {
        self.counts.bytes.len() + self.boundaries.bytes.len() + self.codes.bytes.len()
    }

    /// The steps of the binary search in the fullest span.
    pub fn most_steps(&self) -> u32 {
        let counts = Vec::from_iter((0..).map_while(|span| self.counts.view().get(0, span)));
        let fullest = counts.windows(2).map(|pair| pair[1] - pair[0]).max();
        bit_len(fullest.unwrap_or(0))
    }
}
