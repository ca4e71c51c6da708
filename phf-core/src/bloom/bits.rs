// The bits of a Bloom filter. Standalone filters carry this text, so it names no other module.

/// The XOR of the two halves of the product.
#[inline]
pub const fn fold(a: u64, b: u64) -> u64 {
    let product = a as u128 * b as u128;
    product as u64 ^ (product >> 64) as u64
}

/// The byte, out of `len`, and the mask of the `round`th bit of a hash.
///
/// Each round mixes afresh. Stepping by a second hash would be cheaper, but puts a floor under the
/// false-positive rate of a small filter.
#[inline]
pub const fn locate(hash: u64, round: u32, len: usize) -> (usize, u8) {
    let state = hash.wrapping_add((round as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let mixed = fold(state, state ^ 0xb7e1_5162_8aed_2a6b);
    let byte = (mixed as u128 * len as u128) >> 64;
    (byte as usize, 1 << (mixed & 7))
}

/// Whether all `hash_count` bits of `hash` are set.
#[inline]
pub const fn contains(bytes: &[u8], hash_count: u32, hash: u64) -> bool {
    let mut round = 0;
    while round < hash_count {
        let (byte, mask) = locate(hash, round, bytes.len());
        if byte >= bytes.len() || bytes[byte] & mask == 0 {
            return false;
        }
        round += 1;
    }
    true
}
