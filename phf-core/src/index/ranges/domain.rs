//! Where a key lies among a table's ranges.

/// The keys that a table covers, cut into spans of equal length.
#[derive(Clone, Copy)]
pub struct Domain {
    /// The key where the first span starts, cast `as u128`.
    pub base: u128,
    /// At least the width of the key type. The fewer, the narrower the arithmetic.
    pub key_bits: u32,
    /// A span has `1 << shift` keys.
    pub shift: u32,
    /// The last span. No range reaches it, and it stands for all keys outside the others.
    pub last: u32,
}

impl Domain {
    /// The span of `key`, and the key's distance from `base`.
    ///
    /// A key below `base` wraps around, to a distance beyond all ranges. So signed keys need no
    /// special case, and no key needs a branch.
    #[inline(always)]
    pub fn locate(&self, key: u128) -> (usize, u128) {
        let mask = u128::MAX.wrapping_shr(128_u32.wrapping_sub(self.key_bits));
        let offset = key.wrapping_sub(self.base) & mask;
        let span = offset.wrapping_shr(self.shift).min(self.last as u128);
        (span as usize, offset)
    }
}
