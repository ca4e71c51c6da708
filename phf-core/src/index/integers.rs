//! The plans for integers, `char` and `bool`. A key comes sign-extended to 128 bits.

use super::{Levels, MultiplierSize::FourBytes, Row};
use crate::hash::mix;
use crate::packed::{chunk_at, write_at};

#[derive(Clone, Copy)]
pub enum IntegerHash {
    /// One multiplication, for keys that differ in their low 32 bits.
    Narrow([u64; 2]),
    Wide([u64; 2]),
}

impl IntegerHash {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn of(&self, key: u128) -> u64 {
        let (low, high) = (key as u64, (key >> 64) as u64);
        match *self {
            Self::Narrow([a, b]) => low.wrapping_add(a).wrapping_mul(b),
            Self::Wide([a, b]) => mix(low.wrapping_add(a), high.wrapping_add(b)),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Integers<'a> {
    /// Consecutive keys, in slots of the same order.
    Range { first: u64 },
    /// Keys that differ in the bits of `mask`, which index cells of 4 bytes.
    ///
    /// A cell holds its key less its slot. Subtracting it from that key gives the slot, and from
    /// any other key with these low bits, a number past the last slot: one load and one bounds
    /// check do the whole lookup.
    Direct { mask: u32, cells: &'a [u8] },
    Hashed {
        hash: IntegerHash,
        levels: Levels<'a>,
    },
}

/// The only row that could hold an integer. A row past the last means that it is absent.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub row: Row,
    /// If false, the caller must still compare the query with that row's key.
    pub is_certain: bool,
}

impl Integers<'_> {
    /// The type of `key` has `key_bytes` bytes, and the table has `len` rows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn candidate(&self, key: u128, key_bytes: usize, len: usize) -> Candidate {
        let slot = match *self {
            Self::Range { first } => (key as u64).wrapping_sub(first),
            Self::Direct { mask, cells } => {
                let cell = chunk_at(cells, ((key as u32 & mask) as usize).wrapping_mul(4));
                let slot = (key as u64).wrapping_sub(i32::from_le_bytes(cell) as u64);
                // Narrow arithmetic is as exact for a narrow key, and one instruction shorter.
                if key_bytes <= 4 {
                    slot as u32 as u64
                } else {
                    slot
                }
            }
            Self::Hashed { hash, levels } => {
                return Candidate {
                    row: Row(levels.slot(hash.of(key), FourBytes)),
                    is_certain: false,
                };
            }
        };
        // Without a hash, only one 64-bit number leads to each slot.
        let is_certain = key_bytes <= 8;
        let greatest = if is_certain {
            usize::MAX
        } else {
            len.wrapping_sub(1)
        };
        Candidate {
            row: Row(if slot < greatest as u64 {
                slot as usize
            } else {
                greatest
            }),
            is_certain,
        }
    }

    /// The most cells that a direct table is worth: 4 a key, or 16 while it is small.
    #[inline]
    pub const fn most_cells(keys: usize) -> usize {
        match keys {
            0..=256 => 16 * keys,
            257..=1024 => 4096,
            _ => 4 * keys,
        }
    }

    /// The fewest cells, up to the [most](Self::most_cells), that give each key one of its own.
    /// `marks` is scratch space of at least that many zeros.
    #[inline]
    pub const fn count_cells(keys: &[u128], marks: &mut [u8]) -> Option<usize> {
        // Marking a cell with the attempt's number saves clearing the cells between attempts.
        let (mut count, mut attempt, mut slot) = (keys.len().next_power_of_two(), 1, 0);
        while slot < keys.len() {
            let cell = (keys[slot] as i64).wrapping_sub(slot as i64);
            if count > Self::most_cells(keys.len()) || cell as i32 as i64 != cell {
                return None;
            }
            let mark = &mut marks[keys[slot] as usize & (count - 1)];
            if *mark == attempt {
                (count, attempt, slot) = (2 * count, attempt + 1, 0);
            } else {
                (*mark, slot) = (attempt, slot + 1);
            }
        }
        Some(count)
    }

    /// Writes the `count` cells of a direct table, whose keys are in slot order.
    #[inline]
    pub const fn write_cells(keys: &[u128], count: usize, cells: &mut [u8]) {
        let (mask, mut index, mut slot) = (count - 1, 0, 0);
        // An empty cell sends every query to a slot that is `mask` modulo `count`. If any cell is
        // empty there are fewer keys than cells, so that slot is past the last.
        while index < count {
            write_at(cells, 4 * index, (index as i32 - mask as i32).to_le_bytes());
            index += 1;
        }
        while slot < keys.len() {
            let cell = (keys[slot] as i32).wrapping_sub(slot as i32);
            write_at(cells, 4 * (keys[slot] as usize & mask), cell.to_le_bytes());
            slot += 1;
        }
    }
}
