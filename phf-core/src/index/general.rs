//! The plan for any key at all: tuples, arrays, and constants that only rustc can evaluate.

use crate::hash::{Case, Hasher};
use crate::index::{Candidate, Levels, Row};
use crate::packed::Order;

/// Hashes the whole key, and leaves the comparison to the caller, who knows its type.
#[derive(Clone, Copy)]
pub struct General<'a> {
    pub seeds: [u64; 2],
    pub case: Case,
    pub levels: Levels<'a>,
    /// From slots to rows of the columns. Constant evaluation cannot reorder columns, so a table
    /// of constant keys needs this extra step.
    pub rows: Order<'a>,
}

impl General<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn hasher(&self) -> Hasher {
        Hasher::new(self.seeds, self.case)
    }

    /// The only row that could hold the key that `hasher` was fed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn candidate(&self, hasher: Hasher) -> Candidate {
        Candidate {
            row: Row(self.rows.get(self.levels.slot(hasher.finish()))),
            is_certain: false,
        }
    }
}
