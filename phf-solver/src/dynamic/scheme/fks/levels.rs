//! The two levels, over distinct hashes.

use super::bucket::{BUCKET_CELLS, Bucket, Functions, MAX_BUCKET_LEN, width_for};
use crate::dynamic::scheme::slot::{Slot, SlotFormat};
use crate::dynamic::scheme::{HashedEntry, bytes_of, spill::Spill, try_filled};
use alloc::{collections::TryReserveError, vec::Vec};
use core::mem;
use rand_xoshiro::{Xoshiro256PlusPlus, rand_core::Rng};

/// The bound on Σ s², for each bucket.
const MAX_SQUARES: usize = 4;

/// The bound on cells, for each bucket. A fresh, half-full table has at most 8.
const MAX_CELLS: usize = 15;

const EMPTY: u32 = Slot::EMPTY.0;

#[derive(Clone, Default)]
pub(super) struct Levels {
    /// The buckets, and then the tables that were too large for them. One array holds both, so
    /// that a lookup need not branch on where a table is.
    cells: Vec<u32>,
    functions: Functions,
    pub sum_of_squares: usize,
    /// Spares an allocation each time a bucket is rebuilt.
    scratch: Vec<HashedEntry>,
}

pub(super) enum Insertion {
    TookFreeSlot,
    RebuiltBucket,
    EqualHash,
    /// A bound would be passed. The table still holds what it did.
    Refused,
}

impl Levels {
    /// Draws functions until Σ s² ≤ 4n, which a draw achieves at least one time in three.
    pub fn build(
        hashes: &[u64],
        spill: &Spill,
        bucket_count: usize,
        random: &mut Xoshiro256PlusPlus,
    ) -> Result<Self, TryReserveError> {
        let members = (hashes.iter().copied().zip(0..))
            .filter(|&(hash, position)| !spill.contains(hash, position));
        loop {
            let functions = Functions {
                first: random.next_u64() | 1,
                second: random.next_u64(),
                bucket_count,
                format: SlotFormat::for_capacity(bucket_count),
            };
            let mut lens = try_filled(bucket_count, 0_u8)?;
            for (hash, _) in members.clone() {
                let len = &mut lens[functions.home(hash) / BUCKET_CELLS];
                *len = len.saturating_add(1);
            }
            let squares = lens.iter().map(|&len| usize::from(len).pow(2));
            let sum_of_squares = squares.fold(0, usize::saturating_add);
            if sum_of_squares > MAX_SQUARES * hashes.len()
                || lens.iter().any(|&len| usize::from(len) > MAX_BUCKET_LEN)
            {
                continue;
            }
            let mut levels = Self {
                functions,
                sum_of_squares,
                ..Self::default()
            };
            levels.lay_out(&lens)?;
            if members.clone().all(|member| levels.settle(member, hashes)) {
                return Ok(levels);
            }
        }
    }

    /// Gives each bucket its length and an empty table of the right size.
    fn lay_out(&mut self, lens: &[u8]) -> Result<(), TryReserveError> {
        let widths = lens.iter().map(|&len| width_for(len.into()));
        let outside: usize = widths.filter(|&width| width > 2).sum();
        (self.cells).try_reserve_exact(BUCKET_CELLS * lens.len() + outside)?;
        self.cells.resize(BUCKET_CELLS * lens.len(), EMPTY);
        for (home, &len) in (0..).step_by(BUCKET_CELLS).zip(lens) {
            let bucket = self.with_room(Bucket::empty(home), len.into());
            self.set_bucket(home, Bucket { len, ..bucket });
        }
        Ok(())
    }

    /// Puts `member` into a bucket that has counted it and has room for it.
    #[inline]
    fn settle(&mut self, member: HashedEntry, hashes: &[u64]) -> bool {
        let (home, bucket, cell) = self.locate(member.0);
        if self.cells[cell] == EMPTY {
            self.cells[cell] = self.functions.slot(member).0;
            return true;
        }
        let rebuilt = self.rebuild_bucket(bucket, member, hashes);
        rebuilt
            .map(|bucket| self.set_bucket(home, bucket))
            .is_some()
    }

    /// `hashes` holds the hash of each position that is already in the table.
    #[inline]
    pub fn insert(&mut self, member: HashedEntry, hashes: &[u64]) -> Insertion {
        let (home, mut bucket, cell) = self.locate(member.0);
        let len = usize::from(bucket.len) + 1;
        let sum_of_squares = self.sum_of_squares + 2 * len - 1;
        if len > MAX_BUCKET_LEN
            || sum_of_squares > MAX_SQUARES * self.bucket_count()
            || self.cells.len() + width_for(len) > MAX_CELLS * self.bucket_count()
        {
            return Insertion::Refused;
        }
        bucket.len += 1;

        let occupant = Slot(self.cells[cell]);
        let outcome = if occupant == Slot::EMPTY {
            self.cells[cell] = self.functions.slot(member).0;
            Insertion::TookFreeSlot
        } else if hashes[self.functions.format.position(occupant)] == member.0 {
            return Insertion::EqualHash;
        } else if let Some(rebuilt) = self.rebuild_bucket(bucket, member, hashes) {
            bucket = rebuilt;
            Insertion::RebuiltBucket
        } else {
            return Insertion::Refused;
        };
        self.set_bucket(home, bucket);
        self.sum_of_squares = sum_of_squares;
        outcome
    }

    /// `bucket`, with a new and empty table if its own is too small for `len` hashes.
    #[inline]
    fn with_room(&mut self, bucket: Bucket, len: usize) -> Bucket {
        let (start, width) = (self.cells.len(), width_for(len));
        if width <= bucket.width.into() {
            return bucket;
        }
        if start + width > self.cells.capacity() {
            // Doubling would leave much of the map's memory unused.
            self.cells.reserve_exact(width + start / 8);
        }
        self.cells.resize(start + width, EMPTY);
        Bucket {
            start: start as u32,
            width: width as u16,
            ..bucket
        }
    }

    /// Finds a table and a function for the members of `old`, whose length counts `newcomer`
    /// already. If no function keeps them apart, its table is left as it was.
    fn rebuild_bucket(
        &mut self,
        old: Bucket,
        newcomer: HashedEntry,
        hashes: &[u64],
    ) -> Option<Bucket> {
        let (functions, target) = (self.functions, self.with_room(old, old.len.into()));
        self.scratch.clear();
        self.scratch.push(newcomer);
        let table = self.cells[old.table()].iter_mut();
        for cell in table.filter(|cell| **cell != EMPTY) {
            let position = functions.format.position(Slot(mem::replace(cell, EMPTY)));
            self.scratch.push((hashes[position], position));
        }
        let rebuilt = functions.place(&self.scratch, target, &mut self.cells);
        if rebuilt.is_none() {
            for &member in &self.scratch[1..] {
                self.cells[functions.cell(member.0, old)] = functions.slot(member).0;
            }
        }
        rebuilt
    }

    /// Frees the slot of `hash`, which must have one. The bucket keeps its table.
    pub fn remove(&mut self, hash: u64) {
        let (home, mut bucket, cell) = self.locate(hash);
        self.cells[cell] = EMPTY;
        self.sum_of_squares -= 2 * usize::from(bucket.len) - 1;
        bucket.len -= 1;
        self.set_bucket(home, bucket);
    }

    /// Changes the position in the slot of `hash`, which must have one.
    pub fn repoint(&mut self, hash: u64, position: usize) {
        let (_, _, cell) = self.locate(hash);
        self.cells[cell] = self.functions.slot((hash, position)).0;
    }

    /// The one position that may have this hash, unless the table has no buckets.
    #[inline(always)]
    pub fn candidate(&self, hash: u64) -> Option<usize> {
        let functions = self.functions;
        let bucket = self.bucket(functions.home(hash))?;
        let slot = Slot(*self.cells.get(functions.cell(hash, bucket))?);
        Some(functions.format.candidate(slot, functions.mixed(hash)))
    }

    /// The home, the bucket and the cell of `hash`.
    #[inline]
    fn locate(&self, hash: u64) -> (usize, Bucket, usize) {
        let home = self.functions.home(hash);
        let bucket = self.bucket(home).expect("the table has buckets");
        (home, bucket, self.functions.cell(hash, bucket))
    }

    #[inline(always)]
    fn bucket(&self, home: usize) -> Option<Bucket> {
        let header = self.cells.get(home..home + 2)?;
        Some(Bucket::decode([header[0], header[1]]))
    }

    #[inline]
    fn set_bucket(&mut self, home: usize, bucket: Bucket) {
        self.cells[home..home + 2].copy_from_slice(&bucket.encode());
    }

    pub fn clear(&mut self) {
        self.cells.truncate(BUCKET_CELLS * self.bucket_count());
        self.cells.fill(EMPTY);
        for home in (0..self.cells.len()).step_by(BUCKET_CELLS) {
            self.set_bucket(home, Bucket::empty(home));
        }
        self.sum_of_squares = 0;
    }

    pub fn shrink_to_fit(&mut self) {
        self.cells.shrink_to_fit();
        self.scratch = Vec::new();
    }

    #[inline]
    pub fn bucket_count(&self) -> usize {
        self.functions.bucket_count
    }

    pub fn slot_count(&self) -> usize {
        self.cells.len() - 2 * self.bucket_count()
    }

    pub fn allocation_size(&self) -> usize {
        bytes_of(&self.cells) + bytes_of(&self.scratch)
    }
}
