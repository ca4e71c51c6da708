//! The two levels, over distinct hashes.

use crate::dynamic::scheme::{
    bytes_of,
    slot::{Slot, SlotFormat, scale},
    spill::Spill,
    try_filled,
};
use alloc::{collections::TryReserveError, vec::Vec};
use rand::{Rng, rngs::Xoshiro256PlusPlus};

/// The bound on Σ s², for each bucket.
const SQUARES_PER_BUCKET: usize = 4;

/// The bound on slots, for each bucket. A fresh table has at most about half as many.
const SLOTS_PER_BUCKET: usize = 15;

/// Keeps 2s² within 16 bits. A random function stays far below it.
const MAX_BUCKET_LEN: usize = 181;

/// A hash and the position of its entry.
type Member = (u64, usize);

#[derive(Clone)]
pub(super) struct Levels {
    buckets: Vec<Bucket>,
    /// The second-level tables, end to end, after one empty slot for the buckets that have none.
    slots: Vec<Slot>,
    functions: Functions,
    sum_of_squares: usize,
    /// Spares an allocation each time a bucket is rebuilt.
    scratch: Vec<Member>,
}

#[derive(Clone, Copy, Default)]
struct Bucket {
    start: u32,
    width: u16,
    /// Picks the second-level function.
    rotation: u8,
    len: u8,
}

#[derive(Clone, Copy)]
struct Functions {
    first: u64,
    /// Each rotation of a random word is a random multiplier, so a bucket names its own in a byte.
    second: u64,
    format: SlotFormat,
}

pub(super) enum Insertion {
    TookFreeSlot,
    RebuiltBucket,
    EqualHash,
    /// A bound would be passed. The table still holds what it did.
    Refused,
}

impl Functions {
    /// Its high end is the bucket and its low end the tag.
    #[inline]
    fn first(self, hash: u64) -> u32 {
        (hash.wrapping_mul(self.first | 1) >> 32) as u32
    }

    #[inline]
    fn second(self, hash: u64, bucket: Bucket) -> usize {
        let multiplier = self.second.rotate_left(bucket.rotation.into()) | 1;
        let mixed = (hash.wrapping_mul(multiplier) >> 32) as u32;
        bucket.start as usize + scale(mixed, bucket.width.into())
    }

    #[inline]
    fn slot(self, (hash, position): Member) -> Slot {
        self.format.slot(self.first(hash), position)
    }

    /// Fills the bucket's empty table by the first function that keeps `members` apart.
    #[inline]
    fn place(self, members: &[Member], mut bucket: Bucket, slots: &mut [Slot]) -> Option<Bucket> {
        for rotation in 0..64 {
            // Neighbouring rotations tend to fail together; a stride of 23 still reaches all 64.
            bucket.rotation = (rotation * 23 % 64) as u8;
            let is_perfect = members.iter().all(|&member| {
                let slot = &mut slots[self.second(member.0, bucket)];
                core::mem::replace(slot, self.slot(member)) == Slot::EMPTY
            });
            if is_perfect {
                return Some(bucket);
            }
            slots[bucket.range()].fill(Slot::EMPTY);
        }
        None
    }
}

impl Bucket {
    #[inline]
    fn new(start: usize, len: usize) -> Self {
        Self {
            start: start as u32,
            width: (2 * len * len) as u16,
            rotation: 0,
            len: len as u8,
        }
    }

    #[inline]
    fn range(self) -> core::ops::Range<usize> {
        let start = self.start as usize;
        start..start + usize::from(self.width)
    }
}

impl Levels {
    pub fn empty() -> Self {
        Self {
            buckets: Vec::new(),
            slots: Vec::new(),
            functions: Functions {
                first: 0,
                second: 0,
                format: SlotFormat::for_capacity(0),
            },
            sum_of_squares: 0,
            scratch: Vec::new(),
        }
    }

    /// Draws functions until they fit, which each draw does with probability about a third at worst.
    pub fn build(
        hashes: &[u64],
        spill: &Spill,
        bucket_count: usize,
        random: &mut Xoshiro256PlusPlus,
    ) -> Result<Self, TryReserveError> {
        if bucket_count == 0 {
            return Ok(Self::empty());
        }
        let members = (hashes.iter().copied().zip(0..))
            .filter(|&(hash, position)| !spill.contains(hash, position));
        loop {
            let functions = Functions {
                first: random.next_u64(),
                second: random.next_u64(),
                format: SlotFormat::for_capacity(bucket_count),
            };
            let Some(mut levels) = Self::lay_out(functions, members.clone(), bucket_count)? else {
                continue;
            };
            if members.clone().all(|member| levels.settle(member, hashes)) {
                return Ok(levels);
            }
        }
    }

    /// Empty second-level tables of the right sizes, if the first level is even enough.
    fn lay_out(
        functions: Functions,
        members: impl Iterator<Item = Member>,
        bucket_count: usize,
    ) -> Result<Option<Self>, TryReserveError> {
        let home = |hash| scale(functions.first(hash), bucket_count);
        let mut buckets = try_filled(bucket_count, Bucket::default())?;
        for (hash, _) in members {
            let len = &mut buckets[home(hash)].len;
            *len = len.saturating_add(1);
        }

        let (mut count, mut sum_of_squares) = (0, 0);
        for bucket in &mut buckets {
            let len = usize::from(bucket.len);
            if len > MAX_BUCKET_LEN || sum_of_squares > SQUARES_PER_BUCKET * bucket_count {
                return Ok(None);
            }
            let start = if len == 0 { 0 } else { 1 + 2 * sum_of_squares };
            *bucket = Bucket::new(start, len);
            count += len;
            sum_of_squares += len * len;
        }
        if sum_of_squares > SQUARES_PER_BUCKET * count {
            return Ok(None);
        }

        Ok(Some(Self {
            buckets,
            slots: try_filled(1 + 2 * sum_of_squares, Slot::EMPTY)?,
            functions,
            sum_of_squares,
            scratch: Vec::new(),
        }))
    }

    /// Puts `member` into a bucket that has counted it and has room for it.
    #[inline]
    fn settle(&mut self, member: Member, hashes: &[u64]) -> bool {
        let (home, index) = self.locate(member.0);
        if self.slots[index] == Slot::EMPTY {
            self.slots[index] = self.functions.slot(member);
            return true;
        }
        self.rebuild_bucket(home, self.buckets[home], member, hashes)
    }

    /// `hashes` holds the hash of each position that is already in the table.
    #[inline]
    pub fn insert(&mut self, member: Member, hashes: &[u64]) -> Insertion {
        let (home, index) = self.locate(member.0);
        let (bucket, occupant) = (self.buckets[home], self.slots[index]);
        let len = usize::from(bucket.len) + 1;
        let sum_of_squares = self.sum_of_squares + 2 * len - 1;
        if len > MAX_BUCKET_LEN
            || sum_of_squares > SQUARES_PER_BUCKET * self.buckets.len()
            || self.slots.len() + 2 * len * len > SLOTS_PER_BUCKET * self.buckets.len()
        {
            return Insertion::Refused;
        }

        let outcome = if occupant == Slot::EMPTY {
            if bucket.width == 0 {
                self.buckets[home] = self.append_table(len);
            }
            let index = self.functions.second(member.0, self.buckets[home]);
            self.slots[index] = self.functions.slot(member);
            Insertion::TookFreeSlot
        } else if hashes[self.functions.format.position(occupant)] == member.0 {
            return Insertion::EqualHash;
        } else {
            let has_room = usize::from(bucket.width) >= 2 * len * len;
            let target = if has_room {
                bucket
            } else {
                self.append_table(len)
            };
            if !self.rebuild_bucket(home, target, member, hashes) {
                return Insertion::Refused;
            }
            Insertion::RebuiltBucket
        };
        self.buckets[home].len = len as u8;
        self.sum_of_squares = sum_of_squares;
        outcome
    }

    #[inline]
    fn append_table(&mut self, len: usize) -> Bucket {
        let bucket = Bucket::new(self.slots.len(), len);
        let end = bucket.range().end;
        if end > self.slots.capacity() {
            // Doubling would leave most of the map's memory unused.
            self.slots
                .reserve_exact(usize::from(bucket.width) + end / 4);
        }
        self.slots.resize(end, Slot::EMPTY);
        bucket
    }

    /// Moves the bucket's members and `newcomer` to the table of `target`. If none of its functions
    /// keeps them apart, the old members are put back.
    fn rebuild_bucket(
        &mut self,
        home: usize,
        target: Bucket,
        newcomer: Member,
        hashes: &[u64],
    ) -> bool {
        let (functions, old) = (self.functions, self.buckets[home]);
        self.scratch.clear();
        self.scratch.push(newcomer);
        for slot in &mut self.slots[old.range()] {
            if *slot != Slot::EMPTY {
                let position = functions.format.position(*slot);
                self.scratch.push((hashes[position], position));
                *slot = Slot::EMPTY;
            }
        }
        let Some(bucket) = functions.place(&self.scratch, target, &mut self.slots) else {
            for &member in &self.scratch[1..] {
                self.slots[functions.second(member.0, old)] = functions.slot(member);
            }
            return false;
        };
        self.buckets[home] = bucket;
        true
    }

    /// Frees the slot of `hash`, which must have one. The bucket keeps its table.
    pub fn remove(&mut self, hash: u64) {
        let (home, index) = self.locate(hash);
        self.slots[index] = Slot::EMPTY;
        let len = &mut self.buckets[home].len;
        self.sum_of_squares -= 2 * usize::from(*len) - 1;
        *len -= 1;
    }

    /// Changes the position in the slot of `hash`, which must have one.
    pub fn repoint(&mut self, hash: u64, position: usize) {
        let (_, index) = self.locate(hash);
        self.slots[index] = self.functions.slot((hash, position));
    }

    /// The indices of the bucket and the slot of `hash`, in a table that has buckets.
    #[inline]
    fn locate(&self, hash: u64) -> (usize, usize) {
        let home = scale(self.functions.first(hash), self.buckets.len());
        (home, self.functions.second(hash, self.buckets[home]))
    }

    /// The one position that may have this hash.
    #[inline(always)]
    pub fn candidate(&self, hash: u64, mut on_probe: impl FnMut()) -> Option<usize> {
        let first = self.functions.first(hash);
        let bucket = *self.buckets.get(scale(first, self.buckets.len()))?;
        on_probe();
        let slot = *self.slots.get(self.functions.second(hash, bucket))?;
        on_probe();
        Some(self.functions.format.candidate(slot, first))
    }

    pub fn clear(&mut self) {
        self.buckets.fill(Bucket::default());
        self.slots.truncate(1);
        self.sum_of_squares = 0;
    }

    pub fn shrink_to_fit(&mut self) {
        self.slots.shrink_to_fit();
        self.scratch = Vec::new();
    }

    #[inline]
    pub fn bucket_count(&self) -> usize {
        self.buckets.len()
    }

    pub fn slot_count(&self) -> usize {
        self.slots.len().saturating_sub(1)
    }

    pub fn sum_of_squares(&self) -> usize {
        self.sum_of_squares
    }

    pub fn allocation_size(&self) -> usize {
        bytes_of(&self.buckets) + bytes_of(&self.slots) + bytes_of(&self.scratch)
    }
}
