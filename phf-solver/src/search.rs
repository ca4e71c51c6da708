//! Redraws the hash function until its hashes can be placed.

use super::{RowOrder, Slotting, Strategy, one_level, two_level};
use alloc::vec::Vec;
use perfect_map_core::index::MultiplierSize;
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

/// A perfect hash function.
pub struct Placement {
    pub seeds: [u64; 2],
    /// The hash of each key under those seeds, in source order.
    pub hashes: Vec<u64>,
    pub slotting: Slotting,
}

/// Seeds are odd, so that multiplying by one loses nothing and adding one clears no low bits.
fn draw_seeds(random: &mut Xoshiro256PlusPlus) -> [u64; 2] {
    [random.next_u64() | 1, random.next_u64() | 1]
}

/// A pair of seeds for each draw, where nothing else takes random numbers.
pub fn seeds(seed: u64) -> impl Iterator<Item = [u64; 2]> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    core::iter::repeat_with(move || draw_seeds(&mut random))
}

pub struct Search {
    pub(super) strategy: Strategy,
    pub(super) order: RowOrder,
    pub(super) multiplier_size: MultiplierSize,
    /// A generator whose stream `rand_xoshiro` promises to keep, so that a seed keeps its table.
    random: Xoshiro256PlusPlus,
    pub(super) attempts: u32,
}

impl Search {
    /// A budget of draws. The sets that fail most often, tiny ones under FKS, pass one in three.
    pub const DRAWS: u32 = 100;

    pub fn new(strategy: Strategy, seed: u64) -> Self {
        Self {
            strategy,
            order: RowOrder::Any,
            multiplier_size: MultiplierSize::FourBytes,
            random: Xoshiro256PlusPlus::seed_from_u64(seed),
            attempts: 0,
        }
    }

    pub(super) fn takes_one_level(&self, keys: usize) -> bool {
        self.strategy == Strategy::Auto && keys <= one_level::MAX_KEYS
    }

    /// Whether a table of this many keys is put back in source order, by a number of 2 bytes for each
    /// slot. One level never takes them out of it.
    pub(super) fn restores_order(&self, keys: usize) -> bool {
        self.order == RowOrder::Source && !self.takes_one_level(keys) && keys as u64 <= 1 << 16
    }

    /// Tries up to `draws` pairs of seeds. `hash_all` gives the hash of each key under a pair, and
    /// there must be between one and [`MAX_KEYS`](super::MAX_KEYS) keys.
    pub fn run(
        &mut self,
        draws: u32,
        mut hash_all: impl FnMut([u64; 2]) -> Vec<u64>,
    ) -> Option<Placement> {
        (0..draws).find_map(|_| {
            self.attempts += 1;
            let seeds = draw_seeds(&mut self.random);
            let hashes = hash_all(seeds);
            let slotting = if self.takes_one_level(hashes.len()) {
                one_level::place(&hashes, &mut self.random)
            } else {
                two_level::place(&hashes, self.multiplier_size, &mut self.random)
            }?;
            Some(Placement {
                seeds,
                hashes,
                slotting,
            })
        })
    }
}
