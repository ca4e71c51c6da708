//! Dynamic perfect hashing: FKS that rebuilds the part an insert breaks.
//!
//! A multiply-shift function sends each hash to one of m buckets, where m is also the capacity.
//! A bucket of s hashes has a second function that is collision-free on them, into a table of
//! 2s² slots; at that size a random function is so at least half the time. Two slots do as
//! well for a bucket of two, and those lie beside the bucket's header.
//!
//! - An insert takes its slot if that is free, and otherwise rebuilds that one bucket.
//! - The whole table is rebuilt when it is full, when Σ s² passes 4m, when outgrown second-level
//!   tables have piled up, and when removals leave it under an eighth full and larger than
//!   was reserved.
//!
//! No function can separate equal hashes, so the first of them takes the slot and the rest spill.

mod bucket;
mod levels;

use super::{MAX_ENTRIES, MutableScheme, NO_POSITION, Scheme, bytes_of, or_panic};
use super::{slot::FirstProbes, spill::Spill};
use crate::dynamic::{FksMap, RandomState, hasher::random_seed};
use alloc::{collections::TryReserveError, vec::Vec};
use levels::{Insertion, Levels};
use rand_xoshiro::{Xoshiro256PlusPlus, rand_core::SeedableRng};

const MIN_CAPACITY: usize = 4;

/// The scheme of an [`FksMap`].
#[derive(Clone)]
pub struct Fks {
    levels: Levels,
    /// One for each entry.
    hashes: Vec<u64>,
    /// Entries whose hash equals that of an entry in `levels`.
    spill: Spill,
    /// The capacity below which removals do not shrink the table.
    reserved: usize,
    random: Xoshiro256PlusPlus,
    bucket_rebuilds: u64,
    table_rebuilds: u64,
}

/// The shape of an [`FksMap`], and the work it has done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FksStats {
    /// The size of the first level.
    pub buckets: usize,
    /// The slots of all second-level tables, outgrown ones included.
    pub slots: usize,
    /// Σ s² over the buckets' sizes. At most four times `buckets`.
    pub sum_of_squares: usize,
    /// How often an insert found its slot taken and rebuilt one bucket.
    pub bucket_rebuilds: u64,
    /// How often the whole table was built, the first time included.
    pub table_rebuilds: u64,
}

impl<K, V, S> FksMap<K, V, S> {
    /// The table's shape and its counts of rebuilds.
    pub fn stats(&self) -> FksStats {
        let scheme = &self.store.scheme;
        FksStats {
            buckets: scheme.levels.bucket_count(),
            slots: scheme.levels.slot_count(),
            sum_of_squares: scheme.levels.sum_of_squares,
            bucket_rebuilds: scheme.bucket_rebuilds,
            table_rebuilds: scheme.table_rebuilds,
        }
    }

    /// An empty map that draws its functions from `seed`, not at random. With a fixed `hasher`,
    /// the same operations then give the same table.
    pub fn with_seed_and_hasher(seed: u64, hasher: S) -> Self {
        Self::from_parts(Vec::new(), Fks::seeded(seed), hasher)
    }
}

impl Fks {
    fn seeded(seed: u64) -> Self {
        Self {
            levels: Levels::default(),
            hashes: Vec::new(),
            spill: Spill::default(),
            reserved: 0,
            random: Xoshiro256PlusPlus::seed_from_u64(seed),
            bucket_rebuilds: 0,
            table_rebuilds: 0,
        }
    }

    fn rebuild(&mut self, capacity: usize) -> Result<(), TryReserveError> {
        let buckets = bucket_count(capacity);
        let former_capacity = self.hashes.capacity();
        self.hashes.try_reserve_exact(buckets - self.hashes.len())?;
        self.levels = Levels::build(&self.hashes, &self.spill, buckets, &mut self.random)
            .inspect_err(|_| self.hashes.shrink_to(former_capacity))?;
        self.hashes.shrink_to(buckets);
        self.table_rebuilds += 1;
        Ok(())
    }

    /// Leaves the table at most half full, so that the next rebuild is many operations away.
    #[cold]
    fn rebuild_with_slack(&mut self) {
        let capacity = (2 * self.hashes.len()).clamp(self.capacity().max(1), MAX_ENTRIES);
        or_panic(self.rebuild(capacity));
    }
}

fn bucket_count(capacity: usize) -> usize {
    match capacity {
        0 => 0,
        _ => capacity.max(MIN_CAPACITY).next_power_of_two(),
    }
}

impl Default for Fks {
    fn default() -> Self {
        Self::seeded(random_seed())
    }
}

impl Scheme for Fks {
    type DefaultHasher = RandomState;

    #[inline(always)]
    fn first_probes(&self, hash: u64) -> Option<FirstProbes> {
        // An entry spills only behind an equal hash, which this probe would match.
        Some(FirstProbes {
            position: self.levels.candidate(hash)?,
            is_complete: true,
        })
    }

    fn probes(&self, hash: u64) -> impl Iterator<Item = usize> {
        let bucket_and_slot = self.levels.candidate(hash).map(|slot| [NO_POSITION, slot]);
        (bucket_and_slot.into_iter().flatten()).chain(self.spill.positions(hash))
    }

    fn allocation_size(&self) -> usize {
        self.levels.allocation_size() + bytes_of(&self.hashes) + self.spill.allocation_size()
    }
}

impl MutableScheme for Fks {
    const SHRINKS_ON_REMOVAL: bool = true;

    #[inline]
    fn push(&mut self, hash: u64) {
        let position = self.hashes.len();
        if position == self.capacity() {
            self.rebuild_with_slack();
        }
        loop {
            match self.levels.insert((hash, position), &self.hashes) {
                Insertion::TookFreeSlot => {}
                Insertion::RebuiltBucket => self.bucket_rebuilds += 1,
                Insertion::EqualHash => self.spill.insert(hash, position),
                Insertion::Refused => {
                    self.rebuild_with_slack();
                    continue;
                }
            }
            return self.hashes.push(hash);
        }
    }

    fn swap_remove(&mut self, position: usize) {
        let hash = self.hashes[position];
        if !self.spill.remove(hash, position) {
            match self.spill.take(hash) {
                Some(spilled) => self.levels.repoint(hash, spilled),
                None => self.levels.remove(hash),
            }
        }
        self.hashes.swap_remove(position);
        if let Some(&moved) = self.hashes.get(position) {
            if self.spill.remove(moved, self.hashes.len()) {
                self.spill.insert(moved, position);
            } else {
                self.levels.repoint(moved, position);
            }
        }
        let enough = (2 * self.hashes.len()).max(self.reserved).max(MIN_CAPACITY);
        if self.hashes.len() < self.capacity() / 8 && bucket_count(enough) < self.capacity() {
            // Without memory for a smaller table, the present one still serves.
            let _ = self.rebuild(enough);
        }
    }

    fn clear(&mut self) {
        self.levels.clear();
        self.hashes.clear();
        self.spill = Spill::default();
    }

    #[inline]
    fn capacity(&self) -> usize {
        self.levels.bucket_count()
    }

    fn grow(&mut self, capacity: usize) -> Result<(), TryReserveError> {
        self.rebuild(capacity)
    }

    fn keep(&mut self, capacity: usize) {
        self.reserved = self.reserved.max(capacity);
    }

    fn shrink_to(&mut self, capacity: usize) {
        self.reserved = self.reserved.min(capacity);
        if capacity <= self.capacity() && bucket_count(capacity) < self.capacity() {
            or_panic(self.rebuild(capacity));
        }
        self.levels.shrink_to_fit();
    }
}
