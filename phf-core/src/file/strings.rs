//! Strings in a record: each has its length in front, seven bits a byte, low bits first.

use crate::primitives::{Case, Hasher, Pair, chunk_at, ends};

/// Nearly all keys of a large table have such a length. Two words cover them, with no branch on it.
pub(super) const USUAL_LENGTHS: core::ops::RangeInclusive<usize> = 4..=16;

const MORE: u8 = 0x80;

/// `N` bytes from `at`.
#[inline(always)]
pub(super) fn window<const N: usize>(bytes: &[u8], at: usize) -> Option<&[u8; N]> {
    // In this form one comparison is left, and the subtraction moves out of the caller's loop.
    if at > bytes.len().checked_sub(N)? {
        return None;
    }
    bytes.get(at..)?.first_chunk()
}

#[inline(always)]
pub fn write_string(string: &[u8], out: &mut impl FnMut(&[u8])) {
    let mut length = string.len();
    while length >= MORE.into() {
        out(&[length as u8 | MORE]);
        length >>= 7;
    }
    out(&[length as u8]);
    out(string);
}

/// Removes a string from the front of `bytes`.
#[inline(always)]
pub fn take_string<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let (length, rest) = match bytes.split_first()? {
        (&length, rest) if length < MORE => (length.into(), rest),
        _ => long_length(bytes)?,
    };
    let string;
    (string, *bytes) = rest.split_at_checked(length)?;
    Some(string)
}

fn long_length(bytes: &[u8]) -> Option<(usize, &[u8])> {
    const MOST_BYTES: usize = 5;
    let last = bytes
        .iter()
        .take(MOST_BYTES)
        .position(|&byte| byte < MORE)?;
    let (digits, rest) = bytes.split_at_checked(last + 1)?;
    let length = digits
        .iter()
        .rev()
        .fold(0, |length, &byte| (length << 7) | u64::from(byte & !MORE));
    Some((length.try_into().ok()?, rest))
}

/// The hash of any key's bytes. It is `Hasher::text`, with fewer reads for the usual lengths.
#[inline(always)]
pub fn hash(hasher: Hasher, key: &[u8]) -> u64 {
    if USUAL_LENGTHS.contains(&key.len()) {
        let words = hasher
            .case()
            .normalise(ends(key, *USUAL_LENGTHS.start(), 8));
        hasher.words(words).integer(key.len() as u128).finish()
    } else {
        unusual_hash(hasher, key)
    }
}

#[inline(never)]
fn unusual_hash(hasher: Hasher, key: &[u8]) -> u64 {
    hasher.text(key).finish()
}

/// Where the string at `at` ends, if it is `key`.
#[inline(always)]
pub(super) fn end_of_same(file: &[u8], at: usize, key: &[u8], case: Case) -> Option<usize> {
    let length = key.len();
    if !USUAL_LENGTHS.contains(&length) {
        return end_of_unusual(file, at, key, case);
    }
    // The stored key starts at byte 8 of this window, so that a whole word ends where it does.
    let around: &[u8; 24] = window(file, at.wrapping_sub(7))?;
    let used = if length < 8 {
        u32::MAX.into()
    } else {
        u64::MAX
    };
    let stored = Pair(
        u64::from_le_bytes(chunk_at(around, 8)) & used,
        u64::from_le_bytes(chunk_at(around, length)) & used.rotate_left(32),
    );
    let difference = case.difference(stored, ends(key, *USUAL_LENGTHS.start(), 8));
    (difference | (u64::from(around[7]) ^ length as u64) == 0)
        .then_some(at.wrapping_add(1 + length))
}

#[inline(never)]
fn end_of_unusual(file: &[u8], at: usize, key: &[u8], case: Case) -> Option<usize> {
    let mut rest = file.get(at..)?;
    let stored = take_string(&mut rest)?;
    let is_same = match case {
        Case::Sensitive => stored == key,
        Case::IgnoreAscii => stored.eq_ignore_ascii_case(key),
    };
    is_same.then_some(file.len() - rest.len())
}

/// The text at `at`, which has its length in front.
///
/// On a short string `from_utf8` mispredicts a branch, which costs more than the check itself: the
/// processor cannot start on the next lookup until this record has arrived. On aligned ASCII of a
/// fixed length it never does, so that is checked in the string's place, neighbours and all.
#[inline(always)]
pub(super) fn text_at(file: &[u8], at: usize) -> Option<&str> {
    const AROUND: usize = 32;
    let start = at.wrapping_add(1);
    let lead = file.as_ptr().addr().wrapping_add(start) % 8;
    if let Some(around) = window::<AROUND>(file, start.wrapping_sub(lead)) {
        let end = lead + usize::from(*file.get(at)?);
        if end <= AROUND && is_ascii(around) {
            return core::str::from_utf8(around).ok()?.get(lead..end);
        }
    }
    core::str::from_utf8(take_string(&mut file.get(at..)?)?).ok()
}

#[inline(always)]
fn is_ascii(bytes: &[u8; 32]) -> bool {
    let word = |at| u64::from_le_bytes(chunk_at(bytes, at));
    (word(0) | word(8) | word(16) | word(24)) & 0x8080_8080_8080_8080 == 0
}
