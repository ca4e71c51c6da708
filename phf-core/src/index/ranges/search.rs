//! The plan of a wide domain: a radix tree leads to a code, or to a few boundaries.
//!
//! A *boundary* is a key whose code differs from that of the key before it. So a key's code
//! depends only on how many boundaries lie at or below it.
//!
//! The key's high bits choose a span, which has an *entry*. If the span is crowded, that leads to a
//! node, which cuts it into equal slots with entries of their own.
//!
//! | A span or a slot has | Its entry |
//! |---|---|
//! | No boundary, or is a span with one only at its start | `code << 5` |
//! | Up to [`Search::LEAF`], and is a *leaf* | `boundaries before it << 5 \| boundaries in it << 1` |
//! | More | `the word where its node starts << 1 \| 1` |
//!
//! A node is the word `last slot << 8 | shift`, the `base` where its first slot starts, and the entries.

use super::{Cells, Domain};

#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub domain: Domain,
    /// Every boundary is a multiple of `1 << grain`, and is stored without those bits.
    pub grain: u32,
    /// Words of 32 bits: the entry of each span, and then the nodes.
    pub nodes: &'a [u8],
    /// The distance of each boundary from the start of its span, in order, and then
    /// [`Search::LEAF`] zeros. They have 16 bits or more.
    pub boundaries: Cells<'a>,
    /// The code before the first boundary, and then after each.
    pub codes: Cells<'a>,
}

/// Where the tree leads a key.
enum Outcome {
    Code(u32),
    /// The number of boundaries at or below the key.
    Passed(usize),
}

/// Defines the walk down from a span's entry, in the arithmetic of one width of boundary.
macro_rules! descend {
    ($name:ident, $boundary:ty, $base:ty) => {
        #[inline(always)]
        fn $name(&self, mut entry: u32, distance: $boundary) -> Option<Outcome> {
            const WIDTH: usize = size_of::<$boundary>();
            let mut depth = 0;
            while entry & 1 != 0 && depth < Self::MOST_DEPTH {
                let node = self.nodes.get(((entry >> 1) as usize).wrapping_mul(4)..)?;
                let (head, node) = node.split_first_chunk()?;
                let (base, entries) = node.split_first_chunk()?;
                let (head, base) = (u32::from_le_bytes(*head), <$base>::from_le_bytes(*base));
                // The slots at the two ends also take all keys beyond them.
                let slot = <$base>::from(distance)
                    .saturating_sub(base)
                    .wrapping_shr(head & 0xff)
                    .min((head >> 8).into());
                entry = word(entries, slot as usize)?;
                depth += 1;
            }
            let (before, count) = ((entry >> 5) as usize, (entry >> 1) as usize & Self::LEAF);
            if count == 0 {
                return Some(Outcome::Code(entry >> 5));
            }
            // Reading the leaf's first code now overlaps its cache miss with that of the boundaries.
            let first_code = before.wrapping_mul(self.codes.bits as usize) / 8;
            core::hint::black_box(self.codes.bytes.get(first_code).copied());
            let leaf = self.boundaries.bytes.get(before.wrapping_mul(WIDTH)..)?;
            let leaf = leaf.get(..(Self::LEAF + 1) * WIDTH)?;
            // Always four steps, so that no branch depends on the count.
            let mut passed = 0;
            for step in [8, 4, 2, 1] {
                let next = count.min(passed + step);
                let boundary = leaf[((next - 1) & Self::LEAF) * WIDTH..].first_chunk()?;
                if <$boundary>::from_le_bytes(*boundary) <= distance {
                    passed = next;
                }
            }
            Some(Outcome::Passed(before.wrapping_add(passed)))
        }
    };
}

impl<'a> Search<'a> {
    /// The most boundaries in a leaf.
    pub const LEAF: usize = 15;

    /// No slot has over three quarters of its node's boundaries, so only a damaged tree is deeper.
    const MOST_DEPTH: u32 = 64;

    /// The code of `key`, which was cast `as u128`.
    #[inline(always)]
    pub fn find(&self, key: u128) -> u32 {
        let (span, offset) = self.domain.locate(key);
        match self.descend(span, offset) {
            Some(Outcome::Code(code)) => code,
            Some(Outcome::Passed(passed)) => self.codes.get(0, passed).unwrap_or(0) as u32,
            None => 0,
        }
    }

    #[inline(always)]
    fn descend(&self, span: usize, offset: u128) -> Option<Outcome> {
        let entry = word(self.nodes, span)?;
        if entry & 31 == 0 {
            return Some(Outcome::Code(entry >> 5));
        }
        let within_span = offset & !u128::MAX.wrapping_shl(self.domain.shift);
        let distance = within_span.wrapping_shr(self.grain);
        match self.boundaries.bits {
            ..=16 => self.descend_16(entry, distance as u16),
            17..=32 => self.descend_32(entry, distance as u32),
            33..=64 if self.domain.key_bits > 32 => self.descend_64(entry, distance as u64),
            _ if self.domain.key_bits > 64 => self.descend_128(entry, distance),
            _ => None,
        }
    }

    descend!(descend_16, u16, u32);
    descend!(descend_32, u32, u32);
    descend!(descend_64, u64, u64);
    descend!(descend_128, u128, u128);

    /// The first key, the last key and the code of each range, in order.
    pub fn ranges(self) -> impl Iterator<Item = (u128, u128, u32)> + Clone + use<'a> {
        let Domain { base, shift, .. } = self.domain;
        let (mut spans, mut span, mut span_end, mut index) = (0..=self.domain.last, 0, 0, 0);
        let mut boundaries = core::iter::from_fn(move || {
            while index >= span_end {
                span = spans.next()?;
                span_end = match self.descend(span as usize, u128::MAX)? {
                    // A node's last slot is never empty, so this passes all of the span's boundaries.
                    Outcome::Passed(end) => end,
                    // A new code is that of a boundary at the span's start.
                    Outcome::Code(code) => {
                        index + usize::from(self.codes.get(0, index)? != code.into())
                    }
                };
            }
            let distance = self.boundaries.get(0, index)?.wrapping_shl(self.grain);
            let offset = u128::from(span).wrapping_shl(shift) | distance;
            index += 1;
            Some((offset, self.codes.get(0, index)? as u32))
        })
        .peekable();
        core::iter::from_fn(move || {
            let (start, code) = boundaries.find(|&(_, code)| code != 0)?;
            // No boundary closes a range that reaches the greatest offset.
            let end = boundaries.peek().map_or(0, |&(offset, _)| offset);
            let last = base.wrapping_add(end).wrapping_sub(1);
            Some((base.wrapping_add(start), last, code))
        })
    }
}

#[inline(always)]
fn word(words: &[u8], index: usize) -> Option<u32> {
    let at = index.wrapping_mul(4);
    let word = words.get(at..at.wrapping_add(4))?;
    Some(u32::from_le_bytes(word.try_into().ok()?))
}
