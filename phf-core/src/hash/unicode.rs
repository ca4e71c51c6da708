//! The hash of `UniCase` keys.

use super::Hasher;
use core::hash::Hash;
use unicase::UniCase;

/// The longest folded key of a table that finds `UniCase` keys as strings.
pub const MOST_FOLDED_BYTES: usize = 128;

/// Adds `text` as `unicase` folds it.
pub fn feed_folded(text: &str, mut hasher: Hasher) -> Hasher {
    let (mut pending, mut length) = (0, 0);
    each_folded_byte(text, |byte| {
        pending = (pending << 8) | u128::from(byte);
        length += 1;
        if length % 16 == 0 {
            hasher = hasher.integer(pending);
        }
    });
    hasher.integer(pending).integer(length)
}

/// `text` as `unicase` folds it, if that fits in `buffer`.
pub fn fold_into<'b>(text: &str, buffer: &'b mut [u8; MOST_FOLDED_BYTES]) -> Option<&'b [u8]> {
    let mut length = 0;
    each_folded_byte(text, |byte| {
        if let Some(place) = buffer.get_mut(length) {
            *place = byte;
        }
        length += 1;
    });
    buffer.get(..length)
}

/// `Hash` is the only way to the folding that does not allocate.
fn each_folded_byte(text: &str, visit: impl FnMut(u8)) {
    UniCase::new(text).hash(&mut Visitor(visit));
}

struct Visitor<F>(F);

impl<F: FnMut(u8)> core::hash::Hasher for Visitor<F> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        // 0xff is no part of UTF-8. Some versions of `unicase` end with it.
        bytes
            .iter()
            .copied()
            .filter(|&byte| byte != 0xff)
            .for_each(&mut self.0);
    }

    fn finish(&self) -> u64 {
        0
    }
}
