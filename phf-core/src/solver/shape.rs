//! Chooses the reads that cover a table's keys most cheaply.
//!
//! Every read costs every lookup a few instructions; a key that the reads do not cover costs a
//! mispredicted branch. The choice weighs the two over the keys' lengths, taking queries to be as
//! long as keys. Costs are in instructions, and integers so that every host agrees.

use super::Pool;
use crate::format1::{Fold, LongKeys, Shape};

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
const MAX_FLOOR: usize = 64;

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

    fn floor_cost(&self, floor: usize) -> u64 {
        let reads = u64::from(3 - floor.ilog2());
        self.keys * reads * NARROWER_READ + self.below(floor) * (MISPREDICTION + NARROWER_READ)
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
    let floors: &[usize] = if words == 1 {
        &[1, 2, 4]
    } else {
        &[1, 2, 4, 8]
    };
    let mut floor = floors
        .iter()
        .copied()
        .min_by_key(|&floor| lengths.floor_cost(floor))
        .unwrap_or(1);
    // A higher floor is free if no key is below it, and spares the blocks their bounds checks.
    while words > 2 && floor < MAX_FLOOR && lengths.below(2 * floor) == 0 {
        floor *= 2;
    }

    let all_covered = lengths.below(8 * words + 1) == lengths.keys;
    Shape {
        floor,
        short_keys: lengths.below(floor) > 0,
        words,
        fold: Fold::None,
        long_keys: if all_covered {
            LongKeys::None
        } else {
            LongKeys::RestHashed
        },
    }
}
