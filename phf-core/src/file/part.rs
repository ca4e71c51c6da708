//! One part of a file: an FKS table of some thousands of keys, which is solved on its own.
//!
//! ```text
//! hash ─► part ─► bucket ─► pilot ─► slot ─► cell ─► record
//!                           2 bytes          4 bytes  the key, then its values
//! ```
//!
//! The directory of parts stays in cache, so a hit reads three places in memory: a pilot, a cell and
//! a record. A cell holds its record's offset and, in the bits that are left, a tag from its key's
//! hash. Nearly every miss therefore ends at the cell.
//!
//! Sums wrap, because a damaged file may hold any numbers. Every read is checked against the file.

use crate::index::scatter;
use crate::packed::chunk_at;

/// A part's entry in the directory.
#[derive(Clone, Copy, Debug, Default)]
pub struct Part {
    /// Where its pilots start in the file. Its cells follow them, and then its records.
    pub start: u64,
    /// The first-level function, which the solver redraws until the FKS bound holds.
    pub multiplier: u64,
    pub buckets: u32,
    /// The slots that a bucket's keys scatter onto, before its pilot moves them.
    pub range: u32,
    /// The bits of a cell that its offset does not need.
    pub tag_mask: u32,
    pub record_bytes: u32,
}

impl Part {
    pub const BYTES: usize = 32;
    pub const PILOT_BYTES: usize = 2;
    pub const CELL_BYTES: usize = 4;
    /// The low bits of a pilot move all its keys by up to this many slots.
    pub const MAX_MOVE: u16 = 63;
    /// Its offset is past the records, whatever the tag.
    pub const EMPTY_CELL: u32 = u32::MAX;

    /// Which of `parts` holds the key.
    #[inline(always)]
    pub const fn number(hash: u64, parts: u32) -> usize {
        (((hash >> 32) * parts as u64) >> 32) as usize
    }

    #[inline(always)]
    pub const fn read(entry: &[u8; Self::BYTES]) -> Self {
        Self {
            start: u64::from_le_bytes(chunk_at(entry, 0)),
            multiplier: u64::from_le_bytes(chunk_at(entry, 8)),
            buckets: u32::from_le_bytes(chunk_at(entry, 16)),
            range: u32::from_le_bytes(chunk_at(entry, 20)),
            tag_mask: u32::from_le_bytes(chunk_at(entry, 24)),
            record_bytes: u32::from_le_bytes(chunk_at(entry, 28)),
        }
    }

    pub fn to_bytes(&self) -> [u8; Self::BYTES] {
        let mut entry = [0; Self::BYTES];
        entry[..8].copy_from_slice(&self.start.to_le_bytes());
        entry[8..16].copy_from_slice(&self.multiplier.to_le_bytes());
        let numbers = [self.buckets, self.range, self.tag_mask, self.record_bytes];
        for (field, number) in entry[16..].chunks_exact_mut(4).zip(numbers) {
            field.copy_from_slice(&number.to_le_bytes());
        }
        entry
    }

    #[inline(always)]
    pub const fn bucket(&self, hash: u64) -> usize {
        (((hash.wrapping_mul(self.multiplier) >> 32) * self.buckets as u64) >> 32) as usize
    }

    /// The pilot's high bits are the bucket's own multiplier, and its low bits a move.
    #[inline(always)]
    pub const fn slot(&self, hash: u64, pilot: u16) -> usize {
        scatter(hash, (pilot | Self::MAX_MOVE) as u32, self.range)
            .wrapping_add((pilot & Self::MAX_MOVE) as usize)
    }

    #[inline(always)]
    pub const fn slots(&self) -> usize {
        (self.range as usize).wrapping_add(Self::MAX_MOVE as usize)
    }

    /// A key's cell is this, exclusive-or the offset of its record.
    #[inline(always)]
    pub const fn tag(&self, hash: u64) -> u32 {
        hash.wrapping_mul(self.multiplier) as u32 & self.tag_mask
    }

    #[inline(always)]
    pub const fn pilot_at(&self, bucket: usize) -> usize {
        (self.start as usize).wrapping_add(bucket.wrapping_mul(Self::PILOT_BYTES))
    }

    #[inline(always)]
    pub const fn cell_at(&self, slot: usize) -> usize {
        self.pilot_at(self.buckets as usize)
            .wrapping_add(slot.wrapping_mul(Self::CELL_BYTES))
    }

    #[inline(always)]
    pub const fn record_at(&self, offset: u32) -> usize {
        self.cell_at(self.slots()).wrapping_add(offset as usize)
    }

    /// Where the only record is that could hold the key. Another key's tag leaves high bits in the
    /// offset, so one comparison checks the tag and finds an empty cell.
    #[inline(always)]
    pub const fn candidate(&self, hash: u64, cell: u32) -> Option<usize> {
        let offset = cell ^ self.tag(hash);
        if offset < self.record_bytes {
            Some(self.record_at(offset))
        } else {
            None
        }
    }
}
