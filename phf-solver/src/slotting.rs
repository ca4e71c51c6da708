//! What a search of the levels gives.

use alloc::{vec, vec::Vec};
use perfect_map_core::index::Levels;

/// A slot for each key, and the tables that lead there.
pub struct Slotting {
    /// The levels without their tables, which the next two fields own.
    pub levels: Levels<'static>,
    pub multipliers: Vec<u8>,
    /// The cells of the levels, or of a direct table.
    pub cells: Vec<u8>,
    /// For each slot, the position of its key.
    pub positions: Vec<u32>,
    /// How many buckets hold no key, one key, two keys and so on.
    pub bucket_sizes: Vec<usize>,
}

impl Slotting {
    /// Keys in source order, each alone in its bucket. The other buckets are empty.
    pub fn in_order(keys: usize, buckets: usize) -> Self {
        Self {
            levels: Levels::NONE,
            multipliers: Vec::new(),
            cells: Vec::new(),
            positions: (0..keys as u32).collect(),
            bucket_sizes: vec![buckets - keys, keys],
        }
    }

    pub fn levels(&self) -> Levels<'_> {
        self.levels.with_tables(&self.multipliers, &self.cells)
    }

    /// Puts the keys back in source order, and returns the row of each former slot in 2 bytes.
    /// There are at most 2¹⁶ keys.
    pub fn restore_order(&mut self) -> Vec<u8> {
        let bytes = |&position: &u32| (position as u16).to_le_bytes();
        let rows = self.positions.iter().flat_map(bytes).collect();
        self.positions = (0..self.positions.len() as u32).collect();
        rows
    }
}
