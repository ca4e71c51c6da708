//! The bits of a Bloom filter.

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
    pub hash_count: u32,
    pub bytes: &'a [u8],
}

impl Bloom<'_> {
    #[inline]
    pub const fn has_text(&self, text: &[u8]) -> bool {
        let hash = Hasher::new(self.seeds, self.case).text(text).finish();
        has_bits(self.bytes, self.hash_count, hash)
    }

    #[inline]
    pub const fn has_integer(&self, bits: u128) -> bool {
        let hash = Hasher::new(self.seeds, self.case).integer(bits).finish();
        has_bits(self.bytes, self.hash_count, hash)
    }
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
