//! What the solver chose, and why.

use super::{Solution, Strategy, one_level};
use alloc::string::String;
use alloc::{format, vec::Vec};
use perfect_map_core::index::Integers;
use perfect_map_core::index::Levels;
use perfect_map_core::index::Plan;
use perfect_map_core::index::strings::Strings;
use perfect_map_core::index::strings::features::{HASHED_RESTS, LONG_KEYS, PACKED, SAMPLED};
use perfect_map_core::packed::{Order, PackedBytes};

/// How a lookup gets from a key to its slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Route {
    /// There are no keys.
    Empty,
    /// By arithmetic on the key itself, with no hash.
    Direct,
    /// Through one collision-free level.
    OneLevel,
    /// Through the two levels of FKS.
    Fks,
}

impl Route {
    /// What `perfect-map inspect` calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::Direct => "direct",
            Self::OneLevel => "one-level",
            Self::Fks => "fks",
        }
    }
}

/// The bytes that each part of a table takes on a 64-bit target.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sizes {
    /// Multipliers or cells.
    pub levels: usize,
    /// One byte for each string key.
    pub tags: usize,
    /// What lookups compare a query with.
    pub keys: usize,
    /// An estimate for structs and options, and nothing for a type of the user's.
    pub values: usize,
    /// The source order, which only iteration reads.
    pub order: usize,
}

/// How an index is laid out, and why.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The number of keys.
    pub keys: usize,
    /// How a lookup finds a key.
    pub route: Route,
    /// Why the solver chose that way, in words.
    pub reason: String,
    /// Without a second level, each cell counts as a bucket.
    pub buckets: usize,
    /// The number of places that a key can be sent to.
    pub slots: usize,
    /// Of the sizes of the buckets. FKS bounds it by four times the keys.
    pub sum_of_squares: u64,
    /// Draws of the first-level function.
    pub attempts: u32,
    /// How many buckets hold no key, one key, two keys and so on.
    pub bucket_sizes: Vec<usize>,
    /// The size of each part.
    pub bytes: Sizes,
}

impl Solution {
    /// The solver does not know the types, so the sizes leave out values and scalar keys.
    pub fn report(&self) -> Report {
        let mut bytes = Sizes::default();
        let (route, mut reason, levels_bytes) = match self.plan() {
            Plan::Empty => (Route::Empty, "there are no keys".into(), 0),
            Plan::Integers(Integers::Range { .. }) => (
                Route::Direct,
                "the keys are consecutive, so a subtraction finds the slot".into(),
                0,
            ),
            Plan::Integers(Integers::Direct { mask, cells }) => {
                let reason = format!("the keys differ in their low {} bits", mask.count_ones());
                (Route::Direct, reason, cells.len())
            }
            Plan::Integers(Integers::Hashed { levels, .. }) => self.explain(levels),
            Plan::Compiled(&Strings { levels, .. }, _)
            | Plan::Interpreted(Strings { levels, .. }, _) => self.explain(levels),
            Plan::General(general) => self.explain(general.levels),
        };
        bytes.levels = levels_bytes;
        if let (Some(strings), Some(column)) = (self.plan().strings(), self.packed_keys()) {
            reason += &explain_reads(strings);
            bytes.levels += strings.rows.len();
            bytes.tags = strings.tags.len();
            bytes.keys = match strings.features & PACKED {
                0 => strings.records.len() + packed_size(strings.rests),
                _ => packed_size(column.view()) + packed_size(strings.rests),
            };
            bytes.levels += strings.folding.bytes.len();
        }
        if let Order::Permuted(numbers) = self.row_to_position().view() {
            bytes.order = numbers.bytes.len();
        }

        let squares = (0u64..)
            .zip(&self.found.bucket_sizes)
            .map(|(size, &count)| size * size * count as u64);
        Report {
            keys: self.positions().len(),
            route,
            reason,
            buckets: self.found.bucket_sizes.iter().sum(),
            slots: self.positions().len(),
            sum_of_squares: squares.sum(),
            attempts: self.search.attempts,
            bucket_sizes: self.found.bucket_sizes.clone(),
            bytes,
        }
    }

    fn explain(&self, levels: Levels<'_>) -> (Route, String, usize) {
        let small = one_level::MAX_KEYS;
        let bytes = match levels {
            Levels::One { cells, .. } => {
                return (
                    Route::OneLevel,
                    format!("up to {small} keys need only one level"),
                    cells.len(),
                );
            }
            Levels::Two { multipliers, .. } => multipliers.len(),
            Levels::TwoWithCells {
                multipliers, cells, ..
            } => multipliers.len() + cells.len(),
        };
        let reason = match self.search.strategy {
            Strategy::Fks => "FKS was asked for".into(),
            Strategy::Auto => format!("more than {small} keys need two levels"),
        };
        (Route::Fks, reason, bytes)
    }
}

fn explain_reads(plan: &Strings<'_>) -> String {
    let longer = match plan.features & (LONG_KEYS | HASHED_RESTS) {
        0 => "",
        LONG_KEYS => ", and the rest of a longer one is compared but not hashed",
        _ => ", and the rest of a longer one in a loop",
    };
    let sample = if plan.has(SAMPLED) {
        "; a sample of their bytes tells them apart"
    } else {
        ""
    };
    format!(
        "; keys of {} to {} bytes are read without a branch{longer}{sample}",
        plan.min_len,
        plan.capacity()
    )
}

fn packed_size(column: PackedBytes<'_>) -> usize {
    column.pool.len() + column.offsets.bytes.len()
}
