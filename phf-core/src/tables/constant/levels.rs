//! From the keys' hashes to their positions.
//!
//! A small table gets one collision-free level. A larger one gets the two levels of FKS, over twice
//! as many cells as keys. Half of the cells are then always free, so a bucket of s keys fits after
//! about 2ˢ multipliers, in whatever order the buckets come.

use super::design::{Design, Section};
use crate::hash::mix;
use crate::index::{Levels, bucket_of, scatter};
use crate::packed::write_at;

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

    const SHIFT: u32 = u64::BITS - Self::BUCKETS.ilog2();

    /// Places the hashes, and gives `design` their levels.
    pub const fn place(
        &mut self,
        has_one_level: bool,
        design: &mut Design,
    ) -> Result<(), Unplaced> {
        // Stable Rust cannot write `[_; 2 * N]`, so tables of that size are pairs.
        let mut heads = [[NO_KEY; 2]; N];
        let (mut key, mut sum_of_squares) = (0, N as u64);
        while key < N {
            let bucket = bucket_of(self.hashes[key], Self::SHIFT);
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
            return self.one_level(design);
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
        design.levels = Levels::TwoWithCells {
            shift: Self::SHIFT,
            multipliers: &[],
            cells: &[],
        };
        design.sizes[Section::Multipliers as usize] = 4 * Self::BUCKETS;
        design.sizes[Section::Cells as usize] = 2 * 2 * N;
        Ok(())
    }

    const fn one_level(&mut self, design: &mut Design) -> Result<(), Unplaced> {
        let cells = if N < 16 { 2 * N } else { N * N / 8 }.next_power_of_two();
        let shift = u64::BITS - cells.ilog2();
        // Marking a cell with the attempt's number saves clearing the cells between attempts.
        let (mut marks, mut attempt) = ([0; MOST_ONE_LEVEL_CELLS], 1);
        while attempt <= MULTIPLIER_ATTEMPTS {
            let (multiplier, mut key) = (draw(0, attempt as u64) | 1, 0);
            while key < N {
                let cell = bucket_of(self.hashes[key].wrapping_mul(multiplier), shift);
                if marks[cell] == attempt {
                    break;
                }
                (marks[cell], self.cells[key]) = (attempt, cell);
                key += 1;
            }
            if key == N {
                design.levels = Levels::One {
                    multiplier,
                    shift,
                    cells: &[],
                };
                design.sizes[Section::Cells as usize] = cells;
                return Ok(());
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
        let cells = design.start(Section::Cells);
        let (multipliers, mut key) = (design.start(Section::Multipliers), 0);
        while key < N {
            let (cell, multiplier) = (self.cells[key], self.multipliers[key]);
            if let Levels::One { .. } = design.levels {
                stored[cells + cell] = key as u8;
            } else {
                let bucket = bucket_of(self.hashes[key], Self::SHIFT);
                write_at(stored, multipliers + 4 * bucket, multiplier.to_le_bytes());
                write_at(stored, cells + 2 * cell, (key as u16).to_le_bytes());
            }
            key += 1;
        }
    }
}
