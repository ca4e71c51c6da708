//! The seeded hash of strings and compound keys. It is the same on every target.

use super::{Case, Pair, block, ends, mix};

/// A hash in progress. It is not meant to withstand an attacker who knows the seeds: the keys are
/// fixed, and the solver draws new seeds until these keys are told apart.
#[derive(Clone, Copy)]
pub struct Hasher {
    state: u64,
    key: u64,
    case: Case,
}

impl Hasher {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn new(seeds: [u64; 2], case: Case) -> Self {
        Self {
            state: seeds[0],
            key: seeds[1],
            case,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn words(mut self, words: Pair) -> Self {
        let first = words.0.wrapping_add(self.state);
        self.state = mix(first, words.1.wrapping_add(self.key));
        self
    }

    /// Adds an integer, sign-extended so that its type does not matter.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn integer(self, bits: u128) -> Self {
        self.words(Pair(bits as u64, (bits >> 64) as u64))
    }

    /// Adds a string of any length, and that length.
    #[inline]
    pub const fn text(mut self, text: &[u8]) -> Self {
        self = self.words(self.case.normalise(ends(text, 0, 8)));
        let mut start = 8;
        while start + 8 < text.len() {
            self = self.words(self.case.normalise(Pair::read(block(text, start))));
            start += 16;
        }
        self.integer(text.len() as u128)
    }

    /// Adds a string that ignores ASCII case, whether or not the rest of the key does.
    #[inline]
    pub const fn caseless_text(mut self, text: &[u8]) -> Self {
        let case = core::mem::replace(&mut self.case, Case::IgnoreAscii);
        Self {
            case,
            ..self.text(text)
        }
    }

    /// Adds bytes as any other sequence of integers is added, because a macro cannot tell
    /// whether `[1, 2]` holds bytes.
    #[inline]
    pub const fn byte_sequence(mut self, mut bytes: &[u8]) -> Self {
        self = self.integer(bytes.len() as u128);
        while let [byte, rest @ ..] = bytes {
            self = self.words(self.case.normalise(Pair(*byte as u64, 0)));
            bytes = rest;
        }
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn case(self) -> Case {
        self.case
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn finish(self) -> u64 {
        self.state
    }
}
