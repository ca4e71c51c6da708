//! Chooses the reads that cover a table's keys most cheaply.
//!
//! Every read costs every lookup a few instructions; a key that the reads do not cover costs a
//! mispredicted branch. The choice weighs the two over the keys' lengths, taking queries to be as
//! long as keys. Costs are in instructions, and integers so that every host agrees.

use super::Pool;
use perfect_map_core::index::strings::features::{
    Features, HASHED_RESTS, LONG_KEYS, SHORT_KEYS, of_words,
};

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

const MAX_WORDS: usize = 16;
const MAX_MIN_LEN: usize = 64;

/// Which parts of a key a table reads as words. The fields are those of its plan.
#[derive(Clone, Copy)]
pub struct Shape {
    pub features: Features,
    pub min_len: usize,
    pub words: usize,
    pub middle: u8,
}

/// The keys' lengths, with all those past the greatest capacity counted as one.
struct Lengths {
    counts: [u64; 8 * MAX_WORDS + 2],
    keys: u64,
}

impl Lengths {
    fn below(&self, length: usize) -> u64 {
        self.counts[..length].iter().sum()
    }

    /// What it costs all keys together if `rare` of them take the other side of a branch.
    fn branch_cost(&self, rare: u64) -> u64 {
        MISPREDICTION * rare.min(self.keys - rare)
    }

    fn min_len_cost(&self, min_len: usize) -> u64 {
        let reads = u64::from(3 - min_len.ilog2());
        self.keys * reads * NARROWER_READ + self.below(min_len) * (MISPREDICTION + NARROWER_READ)
    }

    fn words_cost(&self, words: usize) -> u64 {
        let capacity = 8 * words;
        let block = if self.keys * capacity as u64 > CACHED_BYTES {
            BLOCK + UNCACHED_BLOCK
        } else {
            BLOCK
        };
        let reads = if words == 1 {
            0
        } else {
            SECOND_WORD + (words as u64 / 2 - 1) * block
        };
        let rests: u64 = (1..)
            .zip(&self.counts[capacity + 1..])
            .map(|(excess, count): (u64, _)| count * (REST + excess / 16 * 2 * BLOCK))
            .sum();
        self.keys * reads + rests + self.branch_cost(self.keys - self.below(capacity + 1))
    }
}

/// The best shape for `keys`. It minds case and hashes every rest; the caller may relax both.
pub fn choose(keys: &Pool) -> Shape {
    let mut lengths = Lengths {
        counts: [0; 8 * MAX_WORDS + 2],
        keys: keys.len() as u64,
    };
    for key in keys.iter() {
        lengths.counts[key.len().min(8 * MAX_WORDS + 1)] += 1;
    }

    let choices = [1].into_iter().chain((2..=MAX_WORDS).step_by(2));
    let words = choices
        .min_by_key(|&words| lengths.words_cost(words))
        .unwrap_or(1);
    let min_lens: &[usize] = if words == 1 {
        &[1, 2, 4]
    } else {
        &[1, 2, 4, 8]
    };
    let mut min_len = min_lens
        .iter()
        .copied()
        .min_by_key(|&min_len| lengths.min_len_cost(min_len))
        .unwrap_or(1);
    // A higher min_len is free if no key is below it, and spares the blocks their bounds checks.
    while words > 2 && min_len < MAX_MIN_LEN && lengths.below(2 * min_len) == 0 {
        min_len *= 2;
    }

    let all_covered = lengths.below(8 * words + 1) == lengths.keys;
    let short_keys = if lengths.below(min_len) > 0 {
        SHORT_KEYS
    } else {
        0
    };
    let long_keys = if all_covered {
        0
    } else {
        LONG_KEYS | HASHED_RESTS
    };
    Shape {
        features: of_words(words) | short_keys | long_keys,
        min_len,
        words,
        middle: 0,
    }
}
