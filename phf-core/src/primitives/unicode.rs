//! The hash of `UniCase` keys.

use super::Hasher;
use core::hash::Hash;
use unicase::UniCase;

/// Adds `text` as `unicase` folds it. `Hash` is the only way to that folding which does not
/// allocate.
pub fn feed_folded(text: &str, hasher: Hasher) -> Hasher {
    let mut folded = FoldedBytes {
        hasher,
        pending: 0,
        length: 0,
    };
    UniCase::new(text).hash(&mut folded);
    folded
        .hasher
        .integer(folded.pending)
        .integer(folded.length as u128)
}

/// Regroups bytes, so that the hash does not depend on how `unicase` splits its writes.
struct FoldedBytes {
    hasher: Hasher,
    pending: u128,
    length: usize,
}

impl core::hash::Hasher for FoldedBytes {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        // 0xff is no part of UTF-8. Some versions of `unicase` end with it.
        for &byte in bytes.iter().filter(|&&byte| byte != 0xff) {
            self.pending = (self.pending << 8) | u128::from(byte);
            self.length += 1;
            if self.length % 16 == 0 {
                self.hasher = self.hasher.integer(self.pending);
            }
        }
    }

    fn finish(&self) -> u64 {
        self.hasher.finish()
    }
}
