//! What the solver chose, and why.

use super::{KeyStorage, Solution, Strategy, one_level};
use crate::lookup::{Integers, Levels, LongKeys, Order, PackedBytes, Plan, Shape};
use alloc::string::String;
use alloc::{format, vec::Vec};

/// How a lookup gets from a key to its slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    Empty,
    Direct,
    OneLevel,
    Fks,
}

impl Route {
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::Direct => "direct",
            Self::OneLevel => "one-level",
            Self::Fks => "fks",
        }
    }
}

/// The bytes of each part of a table that the solver makes. Values and unpacked keys come on top.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sizes {
    /// Multipliers or cells.
    pub levels: usize,
    pub tags: usize,
    /// What lookups compare string keys with: records and rests, or the packed key column.
    pub keys: usize,
    /// The source order, which only iteration reads.
    pub order: usize,
}

#[derive(Clone, Debug)]
pub struct Report {
    pub keys: usize,
    pub plan: Route,
    pub reason: String,
    /// Without a second level, each cell counts as a bucket.
    pub buckets: usize,
    pub slots: usize,
    pub sum_of_squares: u64,
    /// Draws of the first-level function.
    pub attempts: u32,
    /// How many buckets hold no key, one key, two keys and so on.
    pub bucket_sizes: Vec<usize>,
    pub bytes: Sizes,
}

impl Solution {
    pub fn report(&self) -> Report {
        let mut bytes = Sizes::default();
        let (plan, mut reason, levels_bytes) = match self.plan() {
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
            Plan::Strings(strings) => self.explain(strings.levels),
            Plan::General(general) => self.explain(general.levels),
        };
        bytes.levels = levels_bytes;
        if let (Plan::Strings(strings), Some(column)) = (self.plan(), self.packed_keys()) {
            reason += &explain_shape(strings.shape);
            bytes.tags = strings.tags.len();
            bytes.keys = match self.key_storage() {
                KeyStorage::Plain => strings.records.len() + packed_size(strings.rests),
                KeyStorage::Packed => packed_size(column.view()),
            };
        }
        if let Order::Permuted(numbers) = self.positions().view() {
            bytes.order = numbers.bytes.len();
        }

        let squares = (0u64..)
            .zip(&self.bucket_sizes)
            .map(|(size, &count)| size * size * count as u64);
        Report {
            keys: self.entries.len(),
            plan,
            reason,
            buckets: self.bucket_sizes.iter().sum(),
            slots: self.entries.len(),
            sum_of_squares: squares.sum(),
            attempts: self.attempts,
            bucket_sizes: self.bucket_sizes.clone(),
            bytes,
        }
    }

    fn explain(&self, levels: Levels<'_>) -> (Route, String, usize) {
        let small = one_level::MAX_KEYS;
        match levels {
            Levels::One { cells, .. } => (
                Route::OneLevel,
                format!("up to {small} keys need only one level"),
                cells.len(),
            ),
            Levels::Two { multipliers, .. } => {
                let reason = match self.strategy {
                    Strategy::Fks => "FKS was asked for".into(),
                    Strategy::Auto => format!("more than {small} keys need two levels"),
                };
                (Route::Fks, reason, multipliers.len())
            }
        }
    }
}

fn explain_shape(shape: Shape) -> String {
    let longer = match shape.long_keys {
        LongKeys::None => "",
        LongKeys::RestSkipped => ", and the rest of a longer one is compared but not hashed",
        LongKeys::RestHashed => ", and the rest of a longer one in a loop",
    };
    format!(
        "; keys of {} to {} bytes are read without a branch{longer}",
        shape.floor,
        shape.capacity()
    )
}

fn packed_size(column: PackedBytes<'_>) -> usize {
    column.pool.len() + column.offsets.bytes.len()
}
