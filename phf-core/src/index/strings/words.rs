//! Reads a string as words, and hashes them.

use super::features::*;
use crate::hash::{Case, Hasher, Pair, block, ends, mix};
use crate::index::Levels;
use crate::packed::{PackedBytes, slice};

/// The plan for text and byte strings.
#[derive(Clone, Copy)]
pub struct Strings<'a> {
    pub features: Features,
    /// Keys of at least this length are read without a branch.
    pub min_len: usize,
    /// 1, or an even number up to 16: the two ends, then blocks of two words from byte 8 on.
    pub words: usize,
    pub seeds: [u64; 2],
    pub levels: Levels<'a>,
    pub tags: &'a [u8],
    /// Each slot's words; when ignoring case, lowered and followed by the case bits of their letters.
    pub records: &'a [u8],
    /// Each slot's rest, unless the table is packed.
    pub rests: PackedBytes<'a>,
    /// Each slot's row, in 2 bytes, if the table is [`REORDERED`].
    pub rows: &'a [u8],
}

impl Strings<'_> {
    /// For a table that has both records and a packed key column. Records are the faster, but a
    /// target of under 64 bits is likely to be short of room, and compares with the column.
    pub const fn fit_to_target(self) -> Self {
        if usize::BITS >= 64 {
            return self;
        }
        Self {
            features: self.features | PACKED,
            records: &[],
            rests: PackedBytes::EMPTY,
            ..self
        }
    }
}

/// A query that has been read and hashed.
#[derive(Clone, Copy)]
pub struct Hashed<'k> {
    pub key: &'k [u8],
    pub ends: Pair,
    pub hash: u64,
}

/// The longest key that the words cover.
#[inline(always)]
pub const fn capacity(plan: &Strings<'_>) -> usize {
    plan.words << 3
}

/// How many bytes are read at each end of a key, at most.
#[inline(always)]
pub const fn end_len<const F: Features>(plan: &Strings<'_>) -> usize {
    if uses!(F, plan, TWO_WORDS) {
        return 8;
    }
    4
}

#[inline(always)]
pub const fn case<const F: Features>(plan: &Strings<'_>) -> Case {
    if uses!(F, plan, IGNORES_CASE) {
        return Case::IgnoreAscii;
    }
    Case::Sensitive
}

/// What lies between the last block and the tail of a key longer than the capacity.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn rest<'k, const F: Features>(plan: &Strings<'_>, key: &'k [u8]) -> &'k [u8] {
    let tail = end_len::<F>(plan);
    slice(
        key,
        capacity(plan).wrapping_sub(tail),
        key.len().saturating_sub(tail),
    )
}

/// Hashes a key whose rest, if it has one, is not hashed. `None` if it is too short to be there.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn hash<'k, const F: Features>(plan: &Strings<'_>, key: &'k [u8]) -> Option<Hashed<'k>> {
    hash_with::<F>(plan, key, key.len() as u64)
}

/// Like [`hash`], for a key of any length.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn hash_any<'k, const F: Features>(
    plan: &Strings<'_>,
    key: &'k [u8],
) -> Option<Hashed<'k>> {
    let mut length = key.len() as u64;
    if uses!(F, plan, HASHED_RESTS) {
        if key.len() > capacity(plan) {
            // The rest's hash takes the place of the length. Its low byte is 255, a length that the
            // words never cover, so that the tag tells a long key from a short one with the same words.
            let hasher = Hasher::new(plan.seeds, case::<F>(plan));
            length = hasher.text(rest::<F>(plan, key)).finish() | 0xff;
        }
    }
    hash_with::<F>(plan, key, length)
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn hash_with<'k, const F: Features>(
    plan: &Strings<'_>,
    key: &'k [u8],
    length: u64,
) -> Option<Hashed<'k>> {
    let Some(read) = read_ends::<F>(plan, key) else {
        return None;
    };
    let first = join::<F>(plan, fold::<F>(plan, read));
    Some(Hashed {
        key,
        ends: join::<F>(plan, read),
        hash: digest::<F>(plan, key, first, length),
    })
}

/// The ends of `key`, unless it is shorter than any in the table.
#[inline(always)]
pub const fn read_ends<const F: Features>(plan: &Strings<'_>, key: &[u8]) -> Option<Pair> {
    if key.len() >= plan.min_len {
        return Some(ends(key, plan.min_len, end_len::<F>(plan)));
    }
    if uses!(F, plan, SHORT_KEYS) {
        return Some(ends(key, 0, end_len::<F>(plan)));
    }
    None
}

/// The hash of a key whose first pair of words has been read and folded.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn digest<const F: Features>(
    plan: &Strings<'_>,
    key: &[u8],
    first: Pair,
    length: u64,
) -> u64 {
    if uses!(F, plan, MIXES_EACH_PAIR) {
        let (mut state, mut at) = (mix_pair(plan, plan.seeds[0], first), 16);
        while at < capacity(plan) {
            state = mix_pair(plan, state, fold::<F>(plan, Pair::read(block(key, at - 8))));
            at += 16;
        }
        return state.wrapping_add(length.wrapping_mul(plan.seeds[1]));
    }
    if uses!(F, plan, BLOCKS) {
        let (mut sum, mut at) = (first, 16);
        while at < capacity(plan) {
            let next = fold::<F>(plan, Pair::read(block(key, at - 8)));
            sum = Pair(sum.0.wrapping_add(next.0), sum.1.wrapping_add(next.1));
            at += 16;
        }
        return reduce::<F>(plan, sum).wrapping_add(length);
    }
    reduce::<F>(plan, first).wrapping_add(length)
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn reduce<const F: Features>(plan: &Strings<'_>, sum: Pair) -> u64 {
    if uses!(F, plan, MIXED) {
        return mix_pair(plan, plan.seeds[0], sum);
    }
    sum.0.wrapping_add(sum.1)
}

/// Puts the two ends in one word, if the table reads only one.
#[inline(always)]
pub const fn join<const F: Features>(plan: &Strings<'_>, ends: Pair) -> Pair {
    if uses!(F, plan, TWO_WORDS) {
        return ends;
    }
    Pair(ends.0 | ends.1, 0)
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn fold<const F: Features>(plan: &Strings<'_>, words: Pair) -> Pair {
    if uses!(F, plan, LOWERS_LETTERS) {
        return Case::IgnoreAscii.normalise(words);
    }
    if uses!(F, plan, IGNORES_CASE) {
        const CASE_BITS: u64 = 0x2020_2020_2020_2020;
        return Pair(words.0 | CASE_BITS, words.1 | CASE_BITS);
    }
    words
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn mix_pair(plan: &Strings<'_>, state: u64, words: Pair) -> u64 {
    mix(
        words.0.wrapping_add(state),
        words.1.wrapping_add(plan.seeds[1]),
    )
}
