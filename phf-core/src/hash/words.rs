//! Reads a byte string as whole words, without branching on its length.
//!
//! A mispredicted branch costs more than all the rest of a lookup, and lengths are unpredictable.
//! So a read that does not fit the key is pointed at zeros instead, which compiles to a
//! conditional move. Reads overlap; together with the length they determine the bytes they cover.

use crate::packed::{chunk_at, skip, unoptimised};

/// Two words of a key.
#[derive(Clone, Copy)]
pub struct Pair(pub u64, pub u64);

/// Whether `A` and `a` are the same key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Case {
    #[default]
    Sensitive,
    IgnoreAscii,
}

impl Case {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn normalise(self, words: Pair) -> Pair {
        match self {
            Self::Sensitive => words,
            Self::IgnoreAscii => Pair(lower_case(words.0), lower_case(words.1)),
        }
    }

    /// Zero if the words are the same.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn difference(self, a: Pair, b: Pair) -> u64 {
        let (a, b) = (self.normalise(a), self.normalise(b));
        (a.0 ^ b.0) | (a.1 ^ b.1)
    }
}

/// Lowers the ASCII letters among eight bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn lower_case(word: u64) -> u64 {
    const EACH: u64 = u64::MAX / 0xff;
    let seven_bits = word & (0x7f * EACH);
    let from_a = seven_bits + (0x80 - b'A' as u64) * EACH;
    let past_z = seven_bits + (0x7f - b'Z' as u64) * EACH;
    word | (((from_a ^ past_z) & !word & (0x80 * EACH)) >> 2)
}

/// The bit in which an ASCII letter differs from its other case, in each of eight bytes.
pub const CASE_BITS: u64 = 0x2020_2020_2020_2020;

/// The [`CASE_BITS`] of the bytes of `word` that are ASCII letters.
#[inline]
pub const fn case_bits_of_letters(word: u64) -> u64 {
    lower_case(word & !CASE_BITS) & CASE_BITS
}

/// One array for every width, so that a lookup holds one address for them all.
const ZEROS: &[u8; 16] = &[0; 16];

/// `key` if it has `N` bytes, and zeros if not.
///
/// Choosing the slice first and reading it afterwards is the form that LLVM keeps free of branches.
#[inline(always)]
const fn or_zeros<const N: usize>(key: &[u8]) -> &[u8] {
    if key.len() < N { ZEROS } else { key }
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn first_and_last<const N: usize>(key: &[u8]) -> ([u8; N], [u8; N]) {
    let key = or_zeros::<N>(key);
    (chunk_at(key, 0), chunk_at(key, key.len() - N))
}

/// The first and the last k bytes of `key`, at the bottom of one word and the top of another,
/// where k is the greatest of 1, 2, 4 and `widest` that fits.
/// A key of fewer than `at_least` bytes may give zeros instead.
#[inline(always)]
pub const fn ends(key: &[u8], at_least: usize, widest: usize) -> Pair {
    if cfg!(debug_assertions) {
        return unoptimised::ends(key, widest);
    }
    branchless_ends(key, at_least, widest)
}

/// The first and the last `width` bytes of a key that has so many, given its wider [`ends`].
#[inline(always)]
pub const fn narrow_ends(key: &[u8], ends: Pair, width: usize) -> Pair {
    if cfg!(debug_assertions) {
        let mask = u64::MAX >> (64 - 8 * width);
        return Pair(ends.0 & mask, ends.1 & (mask << (64 - 8 * width)));
    }
    // The optimiser shares these reads with the wider ends, so the result need not wait for those.
    branchless_ends(key, width, width)
}

/// Each narrower read repeats part of a wider one, so all of them can be or-ed together, and
/// those that `at_least` makes needless can be left out.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn branchless_ends(key: &[u8], at_least: usize, widest: usize) -> Pair {
    let (mut head, mut tail) = (0, 0);
    if at_least < 2 || widest == 1 {
        let ([first], [last]) = first_and_last(key);
        head = first as u64;
        tail = (last as u64) << 56;
    }
    if widest >= 2 && (at_least < 4 || widest == 2) {
        let (first, last) = first_and_last(key);
        head |= u16::from_le_bytes(first) as u64;
        tail |= (u16::from_le_bytes(last) as u64) << 48;
    }
    if widest >= 4 && (at_least < 8 || widest == 4) {
        let (first, last) = first_and_last(key);
        head |= u32::from_le_bytes(first) as u64;
        tail |= (u32::from_le_bytes(last) as u64) << 32;
    }
    if widest >= 8 {
        let (first, last) = first_and_last(key);
        head |= u64::from_le_bytes(first);
        tail |= u64::from_le_bytes(last);
    }
    Pair(head, tail)
}

/// The 16 bytes from `start`; failing that the last 16; failing that zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn block(key: &[u8], start: usize) -> &[u8; 16] {
    let key = or_zeros::<16>(key);
    let latest = key.len() - 16;
    match skip(key, if start < latest { start } else { latest }).first_chunk() {
        Some(block) => block,
        None => ZEROS,
    }
}

impl Pair {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn read(block: &[u8; 16]) -> Self {
        let ([low @ .., _, _, _, _, _, _, _, _], [_, _, _, _, _, _, _, _, high @ ..]) =
            (*block, *block);
        Self(u64::from_le_bytes(low), u64::from_le_bytes(high))
    }
}

/// Compares byte strings of any length.
#[cold]
#[inline(never)]
pub const fn same_bytes(a: &[u8], b: &[u8], case: Case) -> bool {
    if a.len() != b.len() {
        return false;
    }
    let mut difference = case.difference(ends(a, 0, 8), ends(b, 0, 8));
    let mut start = 8;
    while start + 8 < a.len() {
        difference |= case.difference(Pair::read(block(a, start)), Pair::read(block(b, start)));
        start += 16;
    }
    difference == 0
}
