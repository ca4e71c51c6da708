//! From a hash to the only slot that could hold its key.

use crate::packed::chunk_at;

/// The first level: the hash's high bits choose a bucket.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn bucket_of(hash: u64, shift: u32) -> usize {
    hash.wrapping_shr(shift) as usize
}

/// The second level: multiply-shift of the hash's low half onto `0..range`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn scatter(hash: u64, multiplier: u32, range: u32) -> usize {
    (((hash as u32).wrapping_mul(multiplier) as u64).wrapping_mul(range as u64) >> 32) as usize
}

#[derive(Clone, Copy)]
pub enum Levels<'a> {
    /// One collision-free multiply-shift onto cells, each of which names a slot.
    One {
        multiplier: u64,
        shift: u32,
        cells: &'a [u8],
    },
    /// FKS: each bucket has its own multiplier, and all scatter onto the same slots.
    Two {
        shift: u32,
        slots: u32,
        multipliers: &'a [u8],
    },
    /// FKS onto cells of 2 bytes, each of which names a slot, so that slots can be in source order.
    TwoWithCells {
        shift: u32,
        multipliers: &'a [u8],
        cells: &'a [u8],
    },
}

/// The size of the multipliers of [`Levels::Two`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MultiplierSize {
    FourBytes,
    /// Slower to search for, but half the room in the caches.
    TwoBytes,
}

impl<'a> Levels<'a> {
    /// Stands in for the levels that a solver has yet to find.
    pub const NONE: Self = Self::One {
        multiplier: 0,
        shift: 0,
        cells: &[],
    };

    /// The same levels over these tables. A solver keeps the tables apart, since it owns them.
    #[inline]
    pub const fn with_tables(mut self, all_multipliers: &'a [u8], all_cells: &'a [u8]) -> Self {
        if let Self::Two { multipliers, .. } | Self::TwoWithCells { multipliers, .. } = &mut self {
            *multipliers = all_multipliers;
        }
        if let Self::One { cells, .. } | Self::TwoWithCells { cells, .. } = &mut self {
            *cells = all_cells;
        }
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn slot(&self, hash: u64, size: MultiplierSize) -> usize {
        match *self {
            Self::One {
                multiplier,
                shift,
                cells,
            } => {
                let cell = bucket_of(hash.wrapping_mul(multiplier), shift);
                if cell < cells.len() {
                    cells[cell] as usize
                } else {
                    0
                }
            }
            Self::Two {
                shift,
                slots,
                multipliers,
            } => second_level(hash, shift, multipliers, size, slots),
            Self::TwoWithCells {
                shift,
                multipliers,
                cells,
            } => {
                let cell = second_level(hash, shift, multipliers, size, (cells.len() >> 1) as u32);
                u16::from_le_bytes(chunk_at(cells, cell << 1)) as usize
            }
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn second_level(
    hash: u64,
    shift: u32,
    multipliers: &[u8],
    size: MultiplierSize,
    range: u32,
) -> usize {
    let bucket = bucket_of(hash, shift);
    let multiplier = match size {
        MultiplierSize::FourBytes => u32::from_le_bytes(chunk_at(multipliers, bucket << 2)),
        MultiplierSize::TwoBytes => u16::from_le_bytes(chunk_at(multipliers, bucket << 1)) as u32,
    };
    scatter(hash, multiplier, range)
}
