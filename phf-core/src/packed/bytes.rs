//! Reads of a byte table that are `const` and cannot panic, and the solvers' writes.

use super::unoptimised;

/// Keeps reads from straddling cache lines.
#[repr(align(32))]
pub struct Aligned<T>(pub T);

#[inline(always)]
pub const fn byte_at(bytes: &[u8], index: usize) -> Option<u8> {
    if index < bytes.len() {
        Some(bytes[index])
    } else {
        None
    }
}

/// All but the first `count` bytes, which must be there.
#[inline(always)]
pub const fn skip(bytes: &[u8], count: usize) -> &[u8] {
    if cfg!(debug_assertions) {
        return unoptimised::skip(bytes, count);
    }
    bytes.split_at(count).1
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn chunk_at<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
    if start <= bytes.len() {
        if let Some(chunk) = skip(bytes, start).first_chunk() {
            return *chunk;
        }
    }
    [0; N]
}

#[inline(always)]
pub const fn word_at(bytes: &[u8], start: usize) -> u64 {
    // A microcontroller has no room for a bounds check on each byte.
    if cfg!(debug_assertions) && cfg!(not(target_os = "none")) {
        return unoptimised::word_at(bytes, start);
    }
    u64::from_le_bytes(chunk_at(bytes, start))
}

/// `&bytes[start..end]` for constant functions.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn slice(bytes: &[u8], start: usize, end: usize) -> &[u8] {
    if start <= end && end <= bytes.len() {
        skip(bytes, start).split_at(end - start).0
    } else {
        &[]
    }
}

/// A loop takes constant evaluation fewer steps than the methods of a slice do.
#[inline]
pub const fn write_at<const N: usize>(bytes: &mut [u8], start: usize, chunk: [u8; N]) {
    let mut index = N;
    while index > 0 {
        index -= 1;
        bytes[start + index] = chunk[index];
    }
}
