//! The plan for text and byte strings: `lookup` has the steps, and a worked example.

mod compare;
pub mod features;
mod folded;
mod hashing;
mod lookup;
mod records;
mod shape;
#[cfg(test)]
mod tests;

pub use compare::tag;
pub use hashing::{Hashed, MIDDLE_SHIFT, hash_any, read_ends, rest};
pub use lookup::probe;
pub use records::{POOL_PADDING, write_record};
pub use shape::Lengths;

use super::{Levels, MultiplierSize, folding::Folding};
use crate::packed::PackedBytes;
use features::*;

/// The plan for text and byte strings.
#[derive(Clone, Copy)]
pub struct Strings<'a> {
    pub features: Features,
    /// Keys of at least this length are read without a branch.
    pub min_len: usize,
    /// 1, or an even number up to 16: the two ends, then blocks of two words from byte 8 on.
    pub words: usize,
    /// A [`SAMPLED`] hash also takes the byte so many quarters along the key, unless this is 0.
    pub middle: u8,
    pub seeds: [u64; 2],
    pub levels: Levels<'a>,
    /// Each slot's [`tag`]. A packed table needs only those of [`HASH_TAGS`].
    pub tags: &'a [u8],
    /// Each slot's words; when ignoring case, lowered and followed by the case bits of their letters.
    pub records: &'a [u8],
    /// Each slot's rest, unless the table is packed. A packed table that [`FOLDS`] has its folded keys
    /// here, if they differ from those of its key column.
    pub rests: PackedBytes<'a>,
    /// Each slot's row, in 2 bytes, if the table is [`REORDERED`].
    pub rows: &'a [u8],
    /// What a table that [`FOLDS`] folds.
    pub folding: Folding<'a>,
}

impl Strings<'_> {
    /// A plan with no tables, which can still read and hash keys.
    pub const NONE: Self = Self {
        features: 0,
        min_len: 1,
        words: 1,
        middle: 0,
        seeds: [0; 2],
        levels: Levels::NONE,
        tags: &[],
        records: &[],
        rests: PackedBytes::EMPTY,
        rows: &[],
        folding: Folding::NONE,
    };

    /// The same plan with these features too.
    #[inline]
    pub const fn with(mut self, features: Features) -> Self {
        self.features |= features;
        self
    }

    #[inline(always)]
    pub const fn has(&self, feature: Features) -> bool {
        self.features & feature != 0
    }

    /// The longest key that the words cover.
    #[inline(always)]
    pub const fn capacity(&self) -> usize {
        self.words << 3
    }

    #[inline(always)]
    pub const fn multiplier_size(&self) -> MultiplierSize {
        if self.has(NARROW_MULTIPLIERS) {
            MultiplierSize::TwoBytes
        } else {
            MultiplierSize::FourBytes
        }
    }

    /// How many bytes a [`SAMPLED`] hash takes at each end of a key.
    #[inline(always)]
    pub const fn sample_width(&self) -> usize {
        if self.min_len < 8 { self.min_len } else { 8 }
    }

    /// The bytes in one record.
    #[inline(always)]
    pub const fn record_len(&self) -> usize {
        self.capacity() << self.has(IGNORES_CASE) as u32
    }

    /// For a table that has both records and a packed key column. Records are the faster, but a
    /// target of under 64 bits is likely to be short of room, and compares with the column.
    pub const fn fit_to_target(self) -> Self {
        if usize::BITS >= 64 || self.has(FOLDS) {
            return self;
        }
        Self {
            features: self.features | PACKED,
            tags: if self.has(HASH_TAGS) { self.tags } else { &[] },
            records: &[],
            rests: PackedBytes::EMPTY,
            ..self
        }
    }
}
