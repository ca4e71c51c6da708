//! What the solver chose, and why.

use super::{Solution, Strategy, one_level};
use alloc::{format, string::String, vec::Vec};
use perfect_map_core::index::strings::{Strings, features::*};
use perfect_map_core::index::{Integers, Levels, Plan};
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
        let (slotting, (route, mut reason)) = (&self.slotting, self.explain());
        let mut bytes = Sizes {
            levels: slotting.multipliers.len() + slotting.cells.len(),
            ..Sizes::default()
        };
        if let (Some(strings), Some(column)) = (self.plan().strings(), self.packed_keys()) {
            reason += &explain_reads(strings);
            bytes.levels += strings.rows.len() + strings.folding.bytes.len();
            bytes.tags = strings.tags.len();
            bytes.keys = strings.records.len() + packed_size(strings.rests);
            if strings.has(PACKED) {
                bytes.keys += packed_size(column.view());
            }
        }
        if let Order::Permuted(numbers) = self.row_to_position().view() {
            bytes.order = numbers.bytes.len();
        }
        let sizes = (0u64..).zip(&slotting.bucket_sizes);
        Report {
            keys: self.positions().len(),
            route,
            reason,
            buckets: slotting.bucket_sizes.iter().sum(),
            slots: self.positions().len(),
            sum_of_squares: sizes.map(|(size, &count)| size * size * count as u64).sum(),
            attempts: self.attempts,
            bucket_sizes: slotting.bucket_sizes.clone(),
            bytes,
        }
    }

    fn explain(&self) -> (Route, String) {
        let small = one_level::MAX_KEYS;
        match (self.plan(), self.slotting.levels) {
            (Plan::Empty, _) => (Route::Empty, "there are no keys".into()),
            (Plan::Integers(Integers::Range { .. }), _) => {
                let reason = "the keys are consecutive, so a subtraction finds the slot";
                (Route::Direct, reason.into())
            }
            (Plan::Integers(Integers::Direct { mask, .. }), _) => {
                let reason = format!("the keys differ in their low {} bits", mask.count_ones());
                (Route::Direct, reason)
            }
            (_, Levels::One { .. }) => {
                let reason = format!("up to {small} keys need only one level");
                (Route::OneLevel, reason)
            }
            _ if self.strategy == Strategy::Fks => (Route::Fks, "FKS was asked for".into()),
            _ => (
                Route::Fks,
                format!("more than {small} keys need two levels"),
            ),
        }
    }
}

fn explain_reads(plan: &Strings<'_>) -> String {
    let longer = match plan.features & (LONG_KEYS | HASHED_RESTS) {
        0 => "",
        LONG_KEYS => ", and the rest of a longer one is compared but not hashed",
        _ => ", and the rest of a longer one in a loop",
    };
    let sample = match plan.has(SAMPLED) {
        true => "; a sample of their bytes tells them apart",
        false => "",
    };
    let (least, most) = (plan.min_len, plan.capacity());
    format!("; keys of {least} to {most} bytes are read without a branch{longer}{sample}")
}

fn packed_size(column: PackedBytes<'_>) -> usize {
    column.pool.len() + column.offsets.bytes.len()
}
