//! The test vectors of `docs/format.md`.

use perfect_map::__format1::{Case, Hasher};

#[test]
fn the_hash_is_as_documented() {
    const SEEDS: [u64; 2] = [0x243f_6a88_85a3_08d3, 0x1319_8a2e_0370_7345];
    let hasher = Hasher::new(SEEDS, Case::Sensitive);
    let fox = b"The quick brown fox jumps over the lazy dog";
    for (fed, hash) in [
        (hasher.integer(0), 0xe052_ed86_abb7_a4aa),
        (hasher.integer(u128::MAX), 0xa939_98dc_32ab_20bd),
        (hasher.text(b""), 0xd2e5_8e8e_f90d_912f),
        (hasher.text(b"abc"), 0x80de_34b0_367b_9807),
        (hasher.caseless_text(b"aBC"), 0x80de_34b0_367b_9807),
        (hasher.text(b"perfect"), 0xde91_05bb_eb30_8fcb),
        (hasher.text(fox), 0x30f5_5b1b_16fb_cc14),
        (hasher.byte_sequence(&[1, 2]), 0xe129_78ce_f86d_02c4),
    ] {
        assert_eq!(fed.finish(), hash);
    }
}
