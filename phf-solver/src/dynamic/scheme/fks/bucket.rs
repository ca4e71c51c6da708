//! One bucket, and the functions that lead to it and through it.

use crate::dynamic::scheme::HashedEntry;
use crate::dynamic::scheme::slot::{Slot, SlotFormat, scale};
use core::{mem, ops::Range};

/// A bucket's cells: two for its header, and its first table. Most buckets never outgrow that
/// table, and so have both levels in one cache line.
pub(super) const BUCKET_CELLS: usize = 4;

/// Keeps 2s² within 16 bits. A random function stays far below it.
pub(super) const MAX_BUCKET_LEN: usize = 181;

/// The slots that a random function needs to keep `len` hashes apart about half the time or more.
#[inline]
pub(super) fn width_for(len: usize) -> usize {
    if len <= 2 { 2 } else { 2 * len * len }
}

#[derive(Clone, Copy)]
pub(super) struct Bucket {
    /// The cell at which its table begins.
    pub start: u32,
    pub width: u16,
    /// Picks the second-level function.
    pub rotation: u8,
    pub len: u8,
}

impl Bucket {
    /// The empty bucket whose cells begin at `home`.
    #[inline]
    pub fn empty(home: usize) -> Self {
        Self {
            start: home as u32 + 2,
            width: 2,
            rotation: 0,
            len: 0,
        }
    }

    #[inline]
    pub fn decode([start, rest]: [u32; 2]) -> Self {
        Self {
            start,
            width: (rest >> 16) as u16,
            rotation: rest as u8,
            len: (rest >> 8) as u8,
        }
    }

    #[inline]
    pub fn encode(self) -> [u32; 2] {
        let (width, len) = (u32::from(self.width), u32::from(self.len));
        [
            self.start,
            (width << 16) | (len << 8) | u32::from(self.rotation),
        ]
    }

    #[inline]
    pub fn table(self) -> Range<usize> {
        let start = self.start as usize;
        start..start + usize::from(self.width)
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Functions {
    /// Odd.
    pub first: u64,
    /// Each rotation of a random word is a random multiplier, so a bucket names its own in a byte.
    pub second: u64,
    pub bucket_count: usize,
    pub format: SlotFormat,
}

impl Functions {
    /// The first-level hash. Its high bits choose the bucket, and its low bits are the tag.
    #[inline]
    pub fn mixed(self, hash: u64) -> u32 {
        (hash.wrapping_mul(self.first) >> 32) as u32
    }

    /// The first cell of the bucket of `hash`.
    #[inline]
    pub fn home(self, hash: u64) -> usize {
        BUCKET_CELLS * scale(self.mixed(hash), self.bucket_count)
    }

    /// The cell of the slot of `hash`.
    #[inline]
    pub fn cell(self, hash: u64, bucket: Bucket) -> usize {
        let multiplier = self.second.rotate_left(bucket.rotation.into()) | 1;
        let mixed = (hash.wrapping_mul(multiplier) >> 32) as u32;
        bucket.start as usize + scale(mixed, bucket.width.into())
    }

    #[inline]
    pub fn slot(self, (hash, position): HashedEntry) -> Slot {
        self.format.slot(self.mixed(hash), position)
    }

    /// Fills the bucket's empty table by the next function that keeps `members` apart.
    #[inline]
    pub fn place(
        self,
        members: &[HashedEntry],
        mut bucket: Bucket,
        cells: &mut [u32],
    ) -> Option<Bucket> {
        for _ in 0..64 {
            // Neighbouring rotations tend to fail together; a stride of 23 still reaches all 64.
            bucket.rotation = (bucket.rotation + 23) % 64;
            let is_perfect = members.iter().all(|&member| {
                let cell = &mut cells[self.cell(member.0, bucket)];
                mem::replace(cell, self.slot(member).0) == Slot::EMPTY.0
            });
            if is_perfect {
                return Some(bucket);
            }
            cells[bucket.table()].fill(Slot::EMPTY.0);
        }
        None
    }
}
