//! The bits of a Bloom filter.

use super::folding::{Folding, is_ascii, with_buffer_for};
use crate::hash::{Case, Hasher, mix};

/// What each round adds to the hash.
pub const ROUND_STEP: u64 = 0x9e37_79b9_7f4a_7c15;
/// Makes a round's second factor from its first.
pub const ROUND_MASK: u64 = 0xb7e1_5162_8aed_2a6b;

/// A static filter.
#[derive(Clone, Copy)]
pub struct Bloom<'a> {
    pub seeds: [u64; 2],
    pub case: Case,
    pub folding: Folding<'a>,
    pub hash_count: u32,
    pub bytes: &'a [u8],
}

impl Bloom<'_> {
    #[inline]
    pub const fn has_text(&self, text: &[u8]) -> bool {
        if !self.folding.is_none() && !is_ascii(text) {
            return with_buffer_for!(self.folding, text, has_folded(self, text));
        }
        self.has_as_it_is(text)
    }

    #[inline]
    const fn has_as_it_is(&self, text: &[u8]) -> bool {
        let hash = Hasher::new(self.seeds, self.case).text(text).finish();
        has_bits(self.bytes, self.hash_count, hash)
    }

    #[inline]
    pub const fn has_integer(&self, bits: u128) -> bool {
        let hash = Hasher::new(self.seeds, self.case).integer(bits).finish();
        has_bits(self.bytes, self.hash_count, hash)
    }
}

#[inline(never)]
const fn has_folded<const N: usize>(bloom: &Bloom<'_>, text: &[u8]) -> bool {
    matches!(bloom.folding.apply(text, &mut [0; N]), Some(folded) if bloom.has_as_it_is(folded))
}

/// The byte, out of `len`, and the mask of the `round`th bit of a hash.
///
/// Each round mixes afresh. Stepping by a second hash would be cheaper, but puts a floor under the
/// false-positive rate of a small filter.
#[inline]
pub const fn bit_of(hash: u64, round: u32, len: usize) -> (usize, u8) {
    let state = hash.wrapping_add((round as u64 + 1).wrapping_mul(ROUND_STEP));
    let mixed = mix(state, state ^ ROUND_MASK);
    let byte = (mixed as u128 * len as u128) >> 64;
    (byte as usize, 1 << (mixed & 7))
}

/// Whether all `hash_count` bits of `hash` are set.
#[inline]
pub const fn has_bits(bytes: &[u8], hash_count: u32, hash: u64) -> bool {
    let mut round = 0;
    while round < hash_count {
        let (index, mask) = bit_of(hash, round, bytes.len());
        if index >= bytes.len() || bytes[index] & mask == 0 {
            return false;
        }
        round += 1;
    }
    true
}
