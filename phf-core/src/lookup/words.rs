//! Reads a byte string as whole words, without branching on its length.
//!
//! A mispredicted branch costs more than all the rest of a lookup, and lengths are unpredictable.
//! So a read that does not fit the key is pointed at zeros instead, which compiles to a
//! conditional move. Reads overlap; together with the length they determine the bytes they cover.

use super::slice;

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
    #[inline(always)]
    pub const fn normalise(self, words: Pair) -> Pair {
        match self {
            Self::Sensitive => words,
            Self::IgnoreAscii => Pair(lower_case(words.0), lower_case(words.1)),
        }
    }

    /// Zero if the words are the same.
    #[inline(always)]
    pub const fn difference(self, a: Pair, b: Pair) -> u64 {
        let (a, b) = (self.normalise(a), self.normalise(b));
        (a.0 ^ b.0) | (a.1 ^ b.1)
    }
}

/// Lowers the ASCII letters among eight bytes.
#[inline(always)]
const fn lower_case(word: u64) -> u64 {
    const EACH: u64 = u64::MAX / 0xff;
    let seven_bits = word & (0x7f * EACH);
    let from_a = seven_bits + (0x80 - b'A' as u64) * EACH;
    let past_z = seven_bits + (0x7f - b'Z' as u64) * EACH;
    word | (((from_a ^ past_z) & !word & (0x80 * EACH)) >> 2)
}

#[inline(always)]
const fn first<const N: usize>(key: &[u8]) -> [u8; N] {
    *match key.first_chunk() {
        Some(chunk) => chunk,
        None => &[0; N],
    }
}

#[inline(always)]
const fn last<const N: usize>(key: &[u8]) -> [u8; N] {
    *match key.last_chunk() {
        Some(chunk) => chunk,
        None => &[0; N],
    }
}

/// The first and the last k bytes of `key`, at the bottom of one word and the top of another,
/// where k is the greatest of 1, 2, 4 and `widest` that fits.
///
/// Each narrower read repeats part of a wider one, so all of them can be or-ed together, and
/// those that `at_least`, a lower bound of the length, makes needless can be left out.
#[inline(always)]
pub const fn ends(key: &[u8], at_least: usize, widest: usize) -> Pair {
    let (mut head, mut tail) = (0, 0);
    if at_least < 2 {
        head = first::<1>(key)[0] as u64;
        tail = (last::<1>(key)[0] as u64) << 56;
    }
    if at_least < 4 {
        head |= u16::from_le_bytes(first(key)) as u64;
        tail |= (u16::from_le_bytes(last(key)) as u64) << 48;
    }
    if at_least < 8 || widest < 8 {
        head |= u32::from_le_bytes(first(key)) as u64;
        tail |= (u32::from_le_bytes(last(key)) as u64) << 32;
    }
    if widest >= 8 {
        head |= u64::from_le_bytes(first(key));
        tail |= u64::from_le_bytes(last(key));
    }
    Pair(head, tail)
}

/// The 16 bytes from `start`; failing that the last 16; failing that zeros.
#[inline(always)]
pub const fn block(key: &[u8], start: usize) -> Pair {
    let fallback = match key.last_chunk::<16>() {
        Some(chunk) => chunk,
        None => &[0; 16],
    };
    let bytes = match slice(key, start, start + 16).first_chunk() {
        Some(chunk) => chunk,
        None => fallback,
    };
    let words = u128::from_le_bytes(*bytes);
    Pair(words as u64, (words >> 64) as u64)
}

/// Compares byte strings of any length.
#[inline]
pub const fn same_bytes(a: &[u8], b: &[u8], case: Case) -> bool {
    if a.len() != b.len() {
        return false;
    }
    let mut difference = case.difference(ends(a, 0, 8), ends(b, 0, 8));
    let mut start = 8;
    while start + 8 < a.len() {
        difference |= case.difference(block(a, start), block(b, start));
        start += 16;
    }
    difference == 0
}
