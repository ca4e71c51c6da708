//! Chooses the reads that cover a table's keys most cheaply.
//!
//! Every read costs every lookup a few instructions; a key that the reads do not cover costs a
//! mispredicted branch. The choice weighs the two over the keys' lengths, taking queries to be as
//! long as keys. Costs are in instructions, and integers so that every host agrees.

use super::{Strings, features::*};

const MISPREDICTION: u64 = 120;
/// One more width of reads at the key's ends.
const NARROWER_READ: u64 = 7;
const SECOND_WORD: u64 = 8;
const BLOCK: u64 = 14;
/// Added to a block's cost once the records outgrow the inner caches.
const UNCACHED_BLOCK: u64 = 12;
const CACHED_BYTES: u64 = 256 << 10;
/// Finding a rest and leaving its loop; its blocks come on top.
const REST: u64 = 70;

const MOST_WORDS: usize = 16;
const MOST_MIN_LEN: usize = 64;
/// Stands for every length past the greatest capacity.
const TOO_LONG: usize = 8 * MOST_WORDS + 1;

/// How many of a table's keys have each length.
pub struct Lengths {
    counts: [u64; TOO_LONG + 1],
    keys: u64,
    longest: usize,
}

impl Lengths {
    pub const NONE: Self = Self {
        counts: [0; TOO_LONG + 1],
        keys: 0,
        longest: 0,
    };

    #[inline]
    pub const fn add(&mut self, len: usize) {
        let len = if len < TOO_LONG { len } else { TOO_LONG };
        self.counts[len] += 1;
        self.keys += 1;
        if len > self.longest {
            self.longest = len;
        }
    }

    /// The cheapest plan of at most `most_words`, without seeds or tables. It minds case and hashes
    /// every rest; the caller may relax both.
    #[inline]
    pub const fn shape(&self, most_words: usize) -> Strings<'static> {
        let (mut words, mut choice) = (1, 2);
        while choice <= MOST_WORDS && choice <= most_words {
            if self.words_cost(choice) < self.words_cost(words) {
                words = choice;
            }
            choice += 2;
        }
        let (mut min_len, mut choice) = (1, 2);
        while choice <= 4 || (choice == 8 && words > 1) {
            if self.min_len_cost(choice) < self.min_len_cost(min_len) {
                min_len = choice;
            }
            choice *= 2;
        }
        // A higher min_len is free if no key is below it, and spares the blocks their bounds checks.
        while words > 2 && min_len < MOST_MIN_LEN && self.below(2 * min_len) == 0 {
            min_len *= 2;
        }
        let mut features = match words {
            1 => 0,
            2 => TWO_WORDS,
            _ => TWO_WORDS | BLOCKS,
        };
        if self.below(min_len) > 0 {
            features |= SHORT_KEYS;
        }
        if self.longest > 8 * words {
            features |= LONG_KEYS | HASHED_RESTS;
        }
        Strings {
            features,
            min_len,
            words,
            ..Strings::NONE
        }
    }

    /// How many keys are shorter than `len`.
    #[inline]
    const fn below(&self, mut len: usize) -> u64 {
        let mut count = 0;
        while len > 0 {
            len -= 1;
            count += self.counts[len];
        }
        count
    }

    #[inline]
    const fn min_len_cost(&self, min_len: usize) -> u64 {
        let reads = 3 - min_len.ilog2() as u64;
        self.keys * reads * NARROWER_READ + self.below(min_len) * (MISPREDICTION + NARROWER_READ)
    }

    #[inline]
    const fn words_cost(&self, words: usize) -> u64 {
        let (capacity, blocks) = (8 * words, (words as u64 - 1) / 2);
        let is_uncached = self.keys * capacity as u64 > CACHED_BYTES;
        let block = BLOCK + if is_uncached { UNCACHED_BLOCK } else { 0 };
        let reads = blocks * block + if words > 1 { SECOND_WORD } else { 0 };
        let (mut rests, mut long, mut len) = (0, 0, capacity + 1);
        while len <= self.longest {
            rests += self.counts[len] * (REST + (len - capacity) as u64 / 16 * 2 * BLOCK);
            long += self.counts[len];
            len += 1;
        }
        // The rarer side of the branch is the one that is mispredicted.
        let covered = self.keys - long;
        self.keys * reads + rests + MISPREDICTION * if long < covered { long } else { covered }
    }
}
