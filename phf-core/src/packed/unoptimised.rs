//! The same reads for an unoptimised build, such as that of `cargo test`.
//!
//! There `split_at` takes some 300 instructions, a slice pattern about 15, and a mispredicted branch
//! hardly counts. These functions are not `#[inline]`, which would put a copy in every crate that calls it.

use crate::hash::Pair;

/// [`skip`](super::skip), by a pattern for each bit of `count`.
#[rustfmt::skip]
pub const fn skip(mut bytes: &[u8], mut count: usize) -> &[u8] {
    if count >= 128 { return bytes.split_at(count).1 }
    while count >= 32 {
        if let [_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _,
                _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, rest @ ..] = bytes { bytes = rest }
        count -= 32;
    }
    if count & 16 != 0 { if let [_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, rest @ ..] = bytes { bytes = rest } }
    if count & 8 != 0 { if let [_, _, _, _, _, _, _, _, rest @ ..] = bytes { bytes = rest } }
    if count & 4 != 0 { if let [_, _, _, _, rest @ ..] = bytes { bytes = rest } }
    if count & 2 != 0 { if let [_, _, rest @ ..] = bytes { bytes = rest } }
    if count & 1 != 0 { if let [_, rest @ ..] = bytes { bytes = rest } }
    bytes
}

/// [`word_at`](super::word_at), a byte at a time.
#[rustfmt::skip]
pub const fn word_at(bytes: &[u8], at: usize) -> u64 {
    if bytes.len() < 8 || at > bytes.len() - 8 {
        return 0;
    }
    u64::from_le_bytes([
        bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3],
        bytes[at + 4], bytes[at + 5], bytes[at + 6], bytes[at + 7],
    ])
}

/// `hash::ends`, which branches on the length.
#[rustfmt::skip]
pub const fn ends(key: &[u8], widest: usize) -> Pair {
    if widest >= 8 {
        if let (&[a, b, c, d, e, f, g, h, ..], &[.., s, t, u, v, w, x, y, z]) = (key, key) {
            return Pair(
                u64::from_le_bytes([a, b, c, d, e, f, g, h]),
                u64::from_le_bytes([s, t, u, v, w, x, y, z]),
            );
        }
    }
    let (head, tail) = match (key, key) {
        (&[a, b, c, d, ..], &[.., w, x, y, z]) => ([a, b, c, d], [w, x, y, z]),
        (&[a, b, ..], &[.., y, z]) => ([a, b, 0, 0], [0, 0, y, z]),
        (&[a], _) => ([a, 0, 0, 0], [0, 0, 0, a]),
        _ => ([0; 4], [0; 4]),
    };
    Pair(u32::from_le_bytes(head) as u64, (u32::from_le_bytes(tail) as u64) << 32)
}
