//! Strings in a record: each has its length in front, seven bits a byte, low bits first.

use super::kind::Kind;
use crate::hash::{Case, Hasher, Pair, ends};
use crate::packed::chunk_at;

/// Nearly all keys of a large table have such a length. Two words cover them, with no branch on it.
pub(super) const USUAL_LENGTHS: core::ops::RangeInclusive<usize> = 4..=16;

/// So many bytes before a record are read too, so that a whole word ends where any key does.
pub(super) const BEFORE_RECORD: usize = 7;

/// How many bytes [`text_at`] reads for a short text.
pub(super) const AROUND_TEXT: usize = 32;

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
pub fn write_length(mut length: usize, out: &mut impl FnMut(&[u8])) {
    while length >= MORE.into() {
        out(&[length as u8 | MORE]);
        length >>= 7;
    }
    out(&[length as u8]);
}

#[inline(always)]
pub fn write_string(string: &[u8], out: &mut impl FnMut(&[u8])) {
    write_length(string.len(), out);
    out(string);
}

/// Removes a length from the front of `bytes`.
#[inline(always)]
pub fn take_length(bytes: &mut &[u8]) -> Option<usize> {
    let length;
    (length, *bytes) = match bytes.split_first()? {
        (&length, rest) if length < MORE => (length.into(), rest),
        _ => long_length(bytes)?,
    };
    Some(length)
}

#[inline(always)]
pub(super) fn take_bytes<'a>(bytes: &mut &'a [u8], length: usize) -> Option<&'a [u8]> {
    let taken;
    (taken, *bytes) = bytes.split_at_checked(length)?;
    Some(taken)
}

/// Removes a string from the front of `bytes`.
#[inline(always)]
pub fn take_string<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = take_length(bytes)?;
    take_bytes(bytes, length)
}

/// Removes a value of any kind from the front of `bytes`, and gives it without its length.
#[inline(always)]
pub fn take_plain<'a>(kind: Kind, bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    match kind.width() {
        Some(width) => take_bytes(bytes, width),
        None => take_string(bytes),
    }
}

fn long_length(bytes: &[u8]) -> Option<(usize, &[u8])> {
    const MOST_BYTES: usize = 5;
    let last = bytes.iter().take(MOST_BYTES).position(|&it| it < MORE)?;
    let (digits, rest) = bytes.split_at_checked(last + 1)?;
    let append = |length: u64, &byte: &u8| (length << 7) | u64::from(byte & !MORE);
    Some((digits.iter().rfold(0, append).try_into().ok()?, rest))
}

/// The hash of any key's bytes. It is `Hasher::text`, with fewer reads for the usual lengths.
#[inline(always)]
pub(super) fn hash(hasher: Hasher, key: &[u8]) -> u64 {
    if USUAL_LENGTHS.contains(&key.len()) {
        let words = ends(key, *USUAL_LENGTHS.start(), 8);
        let words = hasher.case().normalise(words);
        hasher.words(words).integer(key.len() as u128).finish()
    } else {
        unusual_hash(hasher, key)
    }
}

#[inline(never)]
fn unusual_hash(hasher: Hasher, key: &[u8]) -> u64 {
    hasher.text(key).finish()
}

/// Where the string that follows [`BEFORE_RECORD`] of these bytes ends, if it is `key`.
#[inline(always)]
pub(super) fn end_of_same(bytes: &[u8], key: &[u8], case: Case) -> Option<usize> {
    /// The bytes of a word that a key uses, by its length in words.
    const USED: &[u64; 3] = &[u32::MAX as u64, u64::MAX, u64::MAX];

    let length = key.len();
    if !USUAL_LENGTHS.contains(&length) {
        return end_of_unusual(bytes, key, case);
    }
    let around: &[u8; 24] = bytes.first_chunk()?;
    let used = USED[length / 8];
    let stored = Pair(
        u64::from_le_bytes(chunk_at(around, 8)) & used,
        u64::from_le_bytes(chunk_at(around, length)) & used.rotate_left(32),
    );
    let difference = case.difference(stored, ends(key, *USUAL_LENGTHS.start(), 8));
    (difference == 0 && usize::from(around[BEFORE_RECORD]) == length).then_some(8 + length)
}

#[inline(never)]
fn end_of_unusual(bytes: &[u8], key: &[u8], case: Case) -> Option<usize> {
    let mut rest = bytes.get(BEFORE_RECORD..)?;
    is_same(take_string(&mut rest)?, key, case).then_some(bytes.len() - rest.len())
}

#[inline(always)]
pub(super) fn is_same(stored: &[u8], key: &[u8], case: Case) -> bool {
    match case {
        Case::Sensitive => stored == key,
        Case::IgnoreAscii => stored.eq_ignore_ascii_case(key),
    }
}

/// The text at `at`, which has its length in front, and [`BEFORE_RECORD`] bytes before that.
///
/// On a short string `from_utf8` mispredicts a branch, which costs more than the check itself: the
/// processor cannot start on the next lookup until this record has arrived. On aligned ASCII of a
/// fixed length it never does, so that is checked in the string's place, neighbours and all.
#[inline(always)]
pub(super) fn text_at(bytes: &[u8], at: usize) -> Option<&str> {
    let misalignment = bytes.as_ptr().addr().wrapping_add(at) % 8;
    let around = bytes.get(at.wrapping_sub(misalignment)..)?;
    // Slicing a `str` branches on whether it starts at 0. With its length in front, it never does.
    let start = misalignment + 1;
    let end = start + usize::from(*bytes.get(at)?);
    if let (Some(around), ..=AROUND_TEXT) = (around.first_chunk::<AROUND_TEXT>(), end) {
        if let Ok(around) = core::str::from_utf8(around) {
            return around.get(start..end);
        }
    }
    core::str::from_utf8(take_string(&mut bytes.get(at..)?)?).ok()
}
