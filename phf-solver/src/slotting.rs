//! What a search of the levels gives.

use super::SolveError;
use alloc::vec::Vec;
use perfect_map_core::index::{Levels, Row};

/// [`Levels`] that own their tables.
#[derive(Clone, Debug)]
pub enum OwnedLevels {
    One {
        multiplier: u64,
        shift: u32,
        cells: Vec<u8>,
    },
    Two {
        shift: u32,
        slots: u32,
        multipliers: Vec<u8>,
    },
    TwoWithCells {
        shift: u32,
        multipliers: Vec<u8>,
        cells: Vec<u8>,
    },
}

impl OwnedLevels {
    #[inline(always)]
    pub fn view(&self) -> Levels<'_> {
        match *self {
            Self::One {
                multiplier,
                shift,
                ref cells,
            } => Levels::One {
                multiplier,
                shift,
                cells,
            },
            Self::Two {
                shift,
                slots,
                ref multipliers,
            } => Levels::Two {
                shift,
                slots,
                multipliers,
            },
            Self::TwoWithCells {
                shift,
                ref multipliers,
                ref cells,
            } => Levels::TwoWithCells {
                shift,
                multipliers,
                cells,
            },
        }
    }
}

/// A slot for each key, under one draw of the hashes.
pub struct Slotting {
    pub levels: OwnedLevels,
    /// For each slot, the position of its key.
    pub positions: Vec<u32>,
    /// How many buckets hold no key, one key, two keys and so on.
    pub bucket_sizes: Vec<usize>,
}

/// A plan that has found each of its keys.
pub struct Found<Plan> {
    pub plan: Plan,
    /// For each row, the position of its key.
    pub positions: Vec<u32>,
    pub bucket_sizes: Vec<usize>,
}

impl<Plan> Found<Plan> {
    /// Checks that `row_of` leads from each position to the row that holds it.
    pub fn verify(&self, row_of: impl Fn(usize) -> Row) -> Result<(), SolveError> {
        for (row, &position) in self.positions.iter().enumerate() {
            let position = position as usize;
            if row_of(position) != Row(row) {
                return Err(SolveError::Unverified { position });
            }
        }
        Ok(())
    }

    pub fn map<Other>(self, convert: impl FnOnce(Plan) -> Other) -> Found<Other> {
        Found {
            plan: convert(self.plan),
            positions: self.positions,
            bucket_sizes: self.bucket_sizes,
        }
    }
}

impl Slotting {
    /// Each slot's position, in 2 bytes. There are at most 2¹⁶ keys.
    pub(super) fn narrow_positions(&self) -> Vec<u8> {
        let bytes = |&position: &u32| (position as u16).to_le_bytes();
        self.positions.iter().flat_map(bytes).collect()
    }

    /// The same, with each key in the slot of its position.
    pub(super) fn in_source_order(self) -> Self {
        let cells = self.narrow_positions();
        let OwnedLevels::Two {
            shift,
            slots,
            multipliers,
        } = self.levels
        else {
            return self;
        };
        Self {
            levels: OwnedLevels::TwoWithCells {
                shift,
                multipliers,
                cells,
            },
            positions: (0..slots).collect(),
            bucket_sizes: self.bucket_sizes,
        }
    }

    pub(super) fn into_plan<Plan>(self, make: impl FnOnce(OwnedLevels) -> Plan) -> Found<Plan> {
        Found {
            plan: make(self.levels),
            positions: self.positions,
            bucket_sizes: self.bucket_sizes,
        }
    }
}
