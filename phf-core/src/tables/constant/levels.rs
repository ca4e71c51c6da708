//! From the keys' hashes to their positions.
//!
//! A small table gets one collision-free level. A larger one gets the two levels of FKS, over twice
//! as many cells as keys. Half of the cells are then always free, so a bucket of s keys fits after
//! about 2ˢ multipliers, in whatever order the buckets come.

use super::design::{Design, LevelsKind, Section, shift, write};
use crate::hash::mix;
use crate::index::{bucket_of, scatter};

/// With n²/8 cells, about one multiplier in 55 is free of collisions.
pub(super) const MOST_ONE_LEVEL_KEYS: usize = 128;
const MOST_ONE_LEVEL_CELLS: usize = MOST_ONE_LEVEL_KEYS * MOST_ONE_LEVEL_KEYS / 8;

const MULTIPLIER_ATTEMPTS: u16 = 2048;

/// Ends a bucket's list of keys.
const NO_KEY: usize = usize::MAX;

/// The `index`th number of a random-looking stream. `rand` has no `const fn`.
#[inline]
pub(super) const fn draw(stream: u64, index: u64) -> u64 {
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    const PI: u64 = 0x243f_6a88_85a3_08d3;
    mix(mix(index ^ PI, GOLDEN) ^ stream, PI)
}

/// Why one draw of the hashes has no table.
pub(super) enum Unplaced {
    /// The keys at these positions have one hash.
    SameHash(usize, usize),
    Crowded,
}

/// One draw of the hashes, and where it puts each key.
pub(super) struct Placement<const N: usize> {
    pub hashes: [u64; N],
    cells: [usize; N],
    /// Of each key's bucket.
    multipliers: [u32; N],
    /// The next key in the same bucket.
    next: [usize; N],
}

impl<const N: usize> Placement<N> {
    pub const NEW: Self = Self {
        hashes: [0; N],
        cells: [0; N],
        multipliers: [0; N],
        next: [NO_KEY; N],
    };

    const BUCKETS: usize = if N < 2 { 2 } else { N.next_power_of_two() };

    pub const fn place(&mut self, has_one_level: bool) -> Result<LevelsKind, Unplaced> {
        // Stable Rust cannot write `[_; 2 * N]`, so tables of that size are pairs.
        let mut heads = [[NO_KEY; 2]; N];
        let (shift, mut key, mut sum_of_squares) = (shift(Self::BUCKETS), 0, N as u64);
        while key < N {
            let bucket = bucket_of(self.hashes[key], shift);
            let head = &mut heads[bucket / 2][bucket % 2];
            let mut other = *head;
            while other != NO_KEY {
                if self.hashes[other] == self.hashes[key] {
                    return Err(Unplaced::SameHash(other, key));
                }
                sum_of_squares += 2;
                other = self.next[other];
            }
            (self.next[key], *head) = (*head, key);
            key += 1;
        }
        if has_one_level {
            return self.one_level();
        }
        if sum_of_squares > 4 * N as u64 {
            return Err(Unplaced::Crowded);
        }
        let (mut taken, mut bucket) = ([[false; 2]; N], 0);
        while bucket < Self::BUCKETS {
            let head = heads[bucket / 2][bucket % 2];
            if head != NO_KEY && !self.place_bucket(head, &mut taken) {
                return Err(Unplaced::Crowded);
            }
            bucket += 1;
        }
        Ok(LevelsKind::Two {
            buckets: Self::BUCKETS,
        })
    }

    const fn one_level(&mut self) -> Result<LevelsKind, Unplaced> {
        let cells = if N < 16 { 2 * N } else { N * N / 8 }.next_power_of_two();
        let shift = shift(cells);
        // Marking a cell with the attempt's number saves clearing the cells between attempts.
        let (mut marks, mut attempt) = ([0; MOST_ONE_LEVEL_CELLS], 1);
        while attempt <= MULTIPLIER_ATTEMPTS {
            let (multiplier, mut key) = (draw(0, attempt as u64) | 1, 0);
            loop {
                if key == N {
                    return Ok(LevelsKind::One { multiplier, cells });
                }
                let cell = bucket_of(self.hashes[key].wrapping_mul(multiplier), shift);
                if marks[cell] == attempt {
                    break;
                }
                (marks[cell], self.cells[key]) = (attempt, cell);
                key += 1;
            }
            attempt += 1;
        }
        Err(Unplaced::Crowded)
    }

    /// Finds a multiplier that sends the list at `head` to free cells, and takes those cells.
    const fn place_bucket(&mut self, head: usize, taken: &mut [[bool; 2]; N]) -> bool {
        let mut attempt = 0;
        while attempt < MULTIPLIER_ATTEMPTS {
            let (multiplier, mut key) = (draw(0, attempt as u64) as u32 | 1, head);
            while key != NO_KEY {
                let cell = scatter(self.hashes[key], multiplier, 2 * N as u32);
                if taken[cell / 2][cell % 2] {
                    break;
                }
                taken[cell / 2][cell % 2] = true;
                (self.cells[key], self.multipliers[key]) = (cell, multiplier);
                key = self.next[key];
            }
            if key == NO_KEY {
                return true;
            }
            let mut placed = head;
            while placed != key {
                taken[self.cells[placed] / 2][self.cells[placed] % 2] = false;
                placed = self.next[placed];
            }
            attempt += 1;
        }
        false
    }

    /// A free cell names the first key, which then fails the comparison.
    pub const fn store(&self, design: &Design, stored: &mut [u8]) {
        let starts = design.starts();
        let (cells, multipliers) = (
            starts[Section::Cells as usize],
            starts[Section::Multipliers as usize],
        );
        let (shift, mut key) = (shift(Self::BUCKETS), 0);
        while key < N {
            if let LevelsKind::One { .. } = design.levels_kind {
                stored[cells + self.cells[key]] = key as u8;
            } else {
                let bucket = bucket_of(self.hashes[key], shift);
                write(
                    stored,
                    multipliers + 4 * bucket,
                    self.multipliers[key].to_le_bytes(),
                );
                write(
                    stored,
                    cells + 2 * self.cells[key],
                    (key as u16).to_le_bytes(),
                );
            }
            key += 1;
        }
    }
}
