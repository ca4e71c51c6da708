//! The plans for integers, `char` and `bool`. A key comes sign-extended to 128 bits.

use crate::hash::mix;
use crate::index::{Candidate, Levels, Row};
use crate::packed::chunk_at;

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

impl Integers<'_> {
    /// The only one of `len` rows that could hold `key`, whose type has `key_bytes` bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn candidate(&self, key: u128, key_bytes: usize, len: usize) -> Option<Candidate> {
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
            Self::Hashed { hash, levels } => levels.slot(hash.of(key)) as u64,
        };
        if slot >= len as u64 {
            return None;
        }
        Some(Candidate {
            row: Row(slot as usize),
            // Without a hash, only one 64-bit number leads to each slot.
            is_certain: key_bytes <= 8 && !matches!(self, Self::Hashed { .. }),
        })
    }
}
