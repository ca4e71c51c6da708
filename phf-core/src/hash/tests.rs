//! The reads against their plain definitions, and the hash against its pinned values.

use super::*;
use crate::index::filter::has_bits;
use crate::packed::*;
use std::vec::Vec;

/// Strings of every length to 70, whose bytes all differ.
fn strings() -> impl Iterator<Item = Vec<u8>> {
    (0..=70).map(|len| (0..len).map(|at: u8| at.wrapping_mul(37) ^ 0xa5).collect())
}

fn word(bytes: &[u8]) -> u64 {
    (bytes.iter().rev()).fold(0, |word, &byte| (word << 8) | u64::from(byte))
}

#[test]
fn ends_are_the_widest_that_fit_whatever_is_known_of_the_length() {
    for (key, widest) in strings().flat_map(|key| [(key.clone(), 4), (key, 8)]) {
        let fits = |&width: &usize| width <= widest.min(key.len());
        let expected = [8, 4, 2, 1].into_iter().find(fits).map_or((0, 0), |width| {
            let tail = word(&key[key.len() - width..]) << (64 - 8 * width);
            (word(&key[..width]), tail)
        });
        let branchless = |at_least| words::branchless_ends(&key, at_least, widest);
        let all = (0..=key.len()).map(branchless);
        for Pair(head, tail) in all.chain([unoptimised::ends(&key, widest)]) {
            assert_eq!((head, tail), expected);
        }
    }
}

#[test]
fn blocks_stay_inside_the_key() {
    for key in strings() {
        for start in 0..80 {
            let last = key.last_chunk().unwrap_or(&[0; 16]);
            assert_eq!(
                block(&key, start),
                key.get(start..start + 16).unwrap_or(last)
            );
        }
    }
}

#[test]
fn only_ascii_letters_are_lowered() {
    for (byte, neighbour) in (0..=255).flat_map(|byte| [0, b'Z', 255].map(|other| (byte, other))) {
        let bytes = [[neighbour, byte]; 8].concat();
        let Pair(low, high) = Case::IgnoreAscii.normalise(Pair::read(bytes.first_chunk().unwrap()));
        assert_eq!([low, high], [word(&bytes.to_ascii_lowercase()[..8]); 2]);
    }
}

#[test]
fn every_byte_counts_in_a_comparison_and_in_a_hash() {
    let hash = |key: &[u8]| {
        Hasher::new([1, 0x1319_8a2e_0370_7345], Case::Sensitive)
            .text(key)
            .finish()
    };
    for key in strings() {
        assert!(same_bytes(&key, &key, Case::Sensitive));
        assert!(same_bytes(
            &key,
            &key.to_ascii_uppercase(),
            Case::IgnoreAscii
        ));
        // In pairs too, so that two differences cannot cancel.
        for (at, also) in (0..key.len()).flat_map(|at| [0, 8, 16].map(|gap| (at, at + gap))) {
            let mut other = key.clone();
            other[at] = key[at] ^ 1;
            if also < key.len() {
                other[also] = key[also] ^ 1;
            }
            assert!(!same_bytes(&key, &other, Case::Sensitive));
            assert_ne!(hash(&key), hash(&other));
        }
    }
    assert!(!same_bytes(b"aaaa", b"aaaaa", Case::Sensitive));
}

#[test]
fn reads_out_of_bounds_give_nothing() {
    assert_eq!([1, 2].map(|at| byte_at(b"ab", at)), [Some(b'b'), None]);
    assert_eq!(
        [1, 2, 4].map(|at| chunk_at(b"abc", at)),
        [*b"bc", [0; 2], [0; 2]]
    );
    assert_eq!([slice(b"ab", 1, 3), slice(b"ab", 2, 1)], [b""; 2]);

    let offsets = Numbers {
        bits: 8,
        bytes: &[0, 2, 1, 3, 0, 0, 0, 0, 0, 0],
        ..Numbers::ZEROS
    };
    let text = PackedText {
        pool: "ab",
        offsets,
        codes: None,
    };
    assert_eq!(
        [0, 1, 2].map(|slot| text.get(slot)),
        [Some("ab"), None, None]
    );
    let bytes = [0, 1, 2].map(|slot| text.as_bytes().get(slot));
    assert_eq!(bytes, [Some(&b"ab"[..]), None, None]);
    assert!(!has_bits(&[], 1, 0));
}

#[test]
fn the_hash_has_not_changed() {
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
        (hasher.text(b"sixteen bytes ok"), 0x05c8_122b_268d_58fd),
        (hasher.text(fox), 0x30f5_5b1b_16fb_cc14),
        (hasher.byte_sequence(&[1, 2]), 0xe129_78ce_f86d_02c4),
    ] {
        assert_eq!(fed.finish(), hash);
    }
    let after_caseless = |text: &[u8]| hasher.caseless_text(b"").text(text).finish();
    assert_ne!(after_caseless(b"a"), after_caseless(b"A"));
}

#[test]
fn unoptimised_reads_are_the_same_reads() {
    let bytes = Vec::from_iter(0..=255);
    for count in 0..=bytes.len() {
        assert_eq!(unoptimised::skip(&bytes, count), &bytes[count..]);
    }
    for (bytes, at) in [&bytes[..7], &bytes]
        .map(|bytes| (0..300).map(move |at| (bytes, at)))
        .into_iter()
        .flatten()
    {
        let expected = bytes.get(at..at + 8).map_or(0, word);
        assert_eq!(unoptimised::word_at(bytes, at), expected);
    }
}
