//! Reads a string as words, and hashes them.

use super::{Strings, features::*};
use crate::hash::{CASE_BITS, Case, Hasher, Pair, block, ends, mix, narrow_ends};
use crate::packed::{byte_at, slice};

/// Moves a sample's middle byte clear of the first bytes and the length, which it is added to.
pub const MIDDLE_SHIFT: u32 = 24;

/// A query that has been read and hashed.
#[derive(Clone, Copy)]
pub struct Hashed<'k> {
    pub key: &'k [u8],
    /// The first word or two.
    pub ends: Pair,
    pub hash: u64,
}

/// How many bytes are read at each end of a key, at most.
#[inline(always)]
pub const fn end_len<const F: Features>(plan: &Strings) -> usize {
    if uses!(F, plan, TWO_WORDS) { 8 } else { 4 }
}

#[inline(always)]
pub const fn case<const F: Features>(plan: &Strings) -> Case {
    if uses!(F, plan, IGNORES_CASE) {
        Case::IgnoreAscii
    } else {
        Case::Sensitive
    }
}

/// What lies between the last block and the tail of a key longer than the capacity.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn rest<'k, const F: Features>(plan: &Strings, key: &'k [u8]) -> &'k [u8] {
    let tail = end_len::<F>(plan);
    let start = plan.capacity().wrapping_sub(tail);
    slice(key, start, key.len().saturating_sub(tail))
}

/// The first word or two of a key of any length.
#[inline(always)]
pub const fn read_ends<const F: Features>(plan: &Strings, key: &[u8]) -> Pair {
    join::<F>(plan, ends(key, 0, end_len::<F>(plan)))
}

/// Hashes a key whose rest, if it has one, is not hashed. `ends` are its two ends, not yet joined.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn hash<'k, const F: Features>(
    plan: &Strings,
    key: &'k [u8],
    ends: Pair,
    length: u64,
) -> Hashed<'k> {
    let hash = if uses!(F, plan, SAMPLED) {
        sample::<F>(plan, key, ends).wrapping_add(length)
    } else {
        digest::<F>(plan, key, join::<F>(plan, fold::<F>(plan, ends)), length)
    };
    Hashed {
        key,
        ends: join::<F>(plan, ends),
        hash,
    }
}

/// Reads and hashes a key of any length.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn hash_any<'k, const F: Features>(plan: &Strings, key: &'k [u8]) -> Hashed<'k> {
    let mut length = key.len() as u64;
    if uses!(F, plan, HASHED_RESTS) && key.len() > plan.capacity() {
        // The rest's hash takes the place of the length. Its low byte is 255, a length that the
        // words never cover, so that the tag tells a long key from a short one with the same words.
        let hasher = Hasher::new(plan.seeds, case::<F>(plan));
        length = hasher.text(rest::<F>(plan, key)).finish() | 0xff;
    }
    hash::<F>(plan, key, ends(key, 0, end_len::<F>(plan)), length)
}

/// The sum of a key's sampled bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn sample<const F: Features>(plan: &Strings, key: &[u8], ends: Pair) -> u64 {
    let Pair(head, tail) = fold::<F>(plan, narrow_ends(key, ends, plan.sample_width()));
    if plan.middle == 0 {
        return head.wrapping_add(tail);
    }
    let middle = match byte_at(key, key.len().wrapping_mul(plan.middle as usize) / 4) {
        Some(byte) => (byte as u64) << MIDDLE_SHIFT,
        None => 0,
    };
    head.wrapping_add(tail)
        .wrapping_add(fold::<F>(plan, Pair(middle, 0)).0)
}

/// The hash of a key whose first pair of words has been read and folded.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn digest<const F: Features>(plan: &Strings, key: &[u8], first: Pair, length: u64) -> u64 {
    if uses!(F, plan, MIXES_EACH_PAIR) {
        let (mut state, mut at) = (mix_pair(plan, plan.seeds[0], first), 16);
        while at < plan.capacity() {
            state = mix_pair(plan, state, fold::<F>(plan, Pair::read(block(key, at - 8))));
            at += 16;
        }
        return state.wrapping_add(length.wrapping_mul(plan.seeds[1]));
    }
    if uses!(F, plan, BLOCKS) {
        let (mut sum, mut at) = (first, 16);
        while at < plan.capacity() {
            let next = fold::<F>(plan, Pair::read(block(key, at - 8)));
            sum = Pair(sum.0.wrapping_add(next.0), sum.1.wrapping_add(next.1));
            at += 16;
        }
        return reduce::<F>(plan, sum).wrapping_add(length);
    }
    reduce::<F>(plan, first).wrapping_add(length)
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn reduce<const F: Features>(plan: &Strings, sum: Pair) -> u64 {
    if uses!(F, plan, MIXED) {
        return mix_pair(plan, plan.seeds[0], sum);
    }
    sum.0.wrapping_add(sum.1)
}

/// Puts the two ends in one word, if the table reads only one.
#[inline(always)]
pub const fn join<const F: Features>(plan: &Strings, ends: Pair) -> Pair {
    if uses!(F, plan, TWO_WORDS) {
        return ends;
    }
    Pair(ends.0 | ends.1, 0)
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn fold<const F: Features>(plan: &Strings, words: Pair) -> Pair {
    if uses!(F, plan, LOWERS_LETTERS) {
        return Case::IgnoreAscii.normalise(words);
    }
    if uses!(F, plan, IGNORES_CASE) {
        return Pair(words.0 | CASE_BITS, words.1 | CASE_BITS);
    }
    words
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn mix_pair(plan: &Strings, state: u64, words: Pair) -> u64 {
    let first = words.0.wrapping_add(state);
    mix(first, words.1.wrapping_add(plan.seeds[1]))
}
