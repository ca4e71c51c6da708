//! The hash of `UniCase` keys.
//!
//! Callers pass the `UniCase` itself, so that the solver can use this without making the core
//! depend on that crate, which needs an allocator.

use super::Hasher;
use core::hash::Hash;

/// The longest folded key of a table that finds `UniCase` keys as strings.
pub const MOST_FOLDED_BYTES: usize = 128;

/// Adds `text` as `unicase` folds it.
pub fn feed_folded(text: impl Hash, mut hasher: Hasher) -> Hasher {
    let (mut pending, mut length) = (0, 0);
    text.hash(&mut Visitor(|byte| {
        pending = (pending << 8) | u128::from(byte);
        length += 1;
        if length % 16 == 0 {
            hasher = hasher.integer(pending);
        }
    }));
    hasher.integer(pending).integer(length)
}

/// `text` as `unicase` folds it, if that fits in `buffer`.
pub fn fold_into(text: impl Hash, buffer: &mut [u8; MOST_FOLDED_BYTES]) -> Option<&[u8]> {
    let mut length = 0;
    text.hash(&mut Visitor(|byte| {
        if let Some(place) = buffer.get_mut(length) {
            *place = byte;
        }
        length += 1;
    }));
    buffer.get(..length)
}

/// Sees each folded byte. `Hash` is the only way to the folding that does not allocate.
struct Visitor<F>(F);

impl<F: FnMut(u8)> core::hash::Hasher for Visitor<F> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        // 0xff is no part of UTF-8. Some versions of `unicase` end with it.
        let text = bytes.iter().filter(|&&byte| byte != 0xff);
        text.for_each(|&byte| self.0(byte));
    }

    fn finish(&self) -> u64 {
        0
    }
}
