//! The plan for compound keys: tuples, arrays, slices and structs.

use super::{Levels, MultiplierSize::FourBytes, Row};
use crate::hash::{Case, Hasher};

/// Hashes the whole key, and leaves the comparison to the caller, who knows its type.
#[derive(Clone, Copy)]
pub struct General<'a> {
    pub seeds: [u64; 2],
    pub levels: Levels<'a>,
}

impl General<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn hasher(&self) -> Hasher {
        Hasher::new(self.seeds, Case::Sensitive)
    }

    /// The only row that could hold the key that `hasher` was fed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn row(&self, hasher: Hasher) -> Row {
        Row(self.levels.slot(hasher.finish(), FourBytes))
    }
}
