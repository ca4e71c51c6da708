//! The one mixing step behind every hash.

/// Folds the 128-bit product in half, so that each input bit reaches most output bits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn mix(a: u64, b: u64) -> u64 {
    let product = (a as u128).wrapping_mul(b as u128);
    (product >> 64) as u64 ^ product as u64
}
