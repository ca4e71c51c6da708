//! Builds tables: chooses a plan for the keys, searches for its hash functions, and checks every
//! key against the result. `two_level` holds the FKS construction itself.
//!
//! Macros and build scripts run this code unoptimised, so its hot loops are plain ones.
//!
//! Depend on [`perfect-map`](https://docs.rs/perfect-map), which re-exports all that is meant
//! for users.
#![no_std]
// Only `dynamic` is for users.
#![allow(missing_docs)]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod bloom;
mod buckets;
mod compounds;
mod duplicates;
#[cfg(feature = "dynamic")]
#[warn(missing_docs)]
pub mod dynamic;
pub mod folding;
mod integer_ranges;
mod integers;
mod keys;
mod one_level;
mod packing;
#[cfg(feature = "file")]
pub mod parts;
mod pool;
#[cfg(feature = "ranges")]
pub mod ranges;
mod report;
mod search;
mod slotting;
mod solution;
mod strings;
#[cfg(test)]
mod tests;
mod two_level;

pub use bloom::{BloomBits, BloomError, BloomSolution};
pub use duplicates::{Duplicate, duplicates};
pub use integer_ranges::{IntegerRange, integer_ranges};
pub use keys::{Integer, KeyKind, KeyList, KeyValue, MixedKeys};
pub use packing::{Density, OwnedNumbers, OwnedOrder, PackedColumn};
pub use perfect_map_core::{hash::Case, index::Strategy};
pub use pool::Pool;
pub use report::{Report, Route, Sizes};
pub use solution::{Query, Solution};

use core::fmt;
use folding::OwnedFolding;
use perfect_map_core::index::Plan;
use search::{Placement, Search};
use slotting::Slotting;

/// The most keys in a table. The second level has 32 bits of hash to tell a bucket's keys apart.
pub const MAX_KEYS: usize = power_of_two(25);

/// The most bytes in all of a table's keys together, and likewise in its packed values.
pub const MAX_POOL_BYTES: usize = (u32::MAX as usize) >> 1;

/// A limit of `2^exponent` items, lowered where `usize` is too narrow to count their bytes.
const fn power_of_two(exponent: u32) -> usize {
    let widest = usize::BITS - 4;
    1 << if exponent < widest { exponent } else { widest }
}

/// What a lookup compares a string key with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum KeyStorage {
    /// A record in the plan, which is fastest.
    #[default]
    Plain,
    /// The packed key column, which stores each key once.
    Packed,
    /// The same with no tags and the narrowest offsets, which is smallest.
    Compact,
}

/// The order of a table's rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RowOrder {
    /// Whichever the hash gives, which is the fastest.
    #[default]
    Any,
    /// Source order, which costs a hit one more load in a table of two levels. A table of more than
    /// 2¹⁶ keys may still have any order.
    Source,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub order: RowOrder,
    pub strategy: Strategy,
    pub seed: u64,
    pub case: Case,
    pub storage: KeyStorage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SolveError {
    /// The earliest repeat, by positions in the source from 0.
    Duplicate {
        first: usize,
        second: usize,
    },
    TooManyKeys,
    TooManyBytes,
    /// A key's folding would not fit the buffer that a lookup has on the stack.
    TooLongToFold,
    /// Case was to be ignored in keys that are not strings.
    CaseOfNonText,
    /// The search spent its budget.
    Exhausted,
    /// The finished table failed its check: a bug.
    Unverified {
        position: usize,
    },
}

impl fmt::Display for SolveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Duplicate { first, second } => {
                write!(f, "keys {} and {} are the same", first + 1, second + 1)
            }
            Self::TooManyKeys => write!(f, "a table holds at most {MAX_KEYS} keys"),
            Self::TooManyBytes => write!(f, "a table's keys hold at most {MAX_POOL_BYTES} bytes"),
            Self::TooLongToFold => write!(
                f,
                "where case is ignored outside ASCII, a key has at most {} bytes once folded",
                u16::MAX
            ),
            Self::CaseOfNonText => f.write_str("only text and byte-string keys can ignore case"),
            Self::Exhausted => f.write_str("no table was found for these keys; try another seed"),
            Self::Unverified { position } => write!(
                f,
                "the finished table does not find key {}; this is a bug in perfect-map",
                position + 1
            ),
        }
    }
}

impl core::error::Error for SolveError {}

/// Builds a table. The same keys and settings give the same table on every host.
pub fn solve(keys: &KeyList, settings: &Settings) -> Result<Solution, SolveError> {
    admit(keys, settings)?;
    match duplicates(keys, settings.case).first() {
        Some(&Duplicate { first, second }) => Err(SolveError::Duplicate { first, second }),
        None => solve_distinct(keys, settings),
    }
}

/// [`solve`], for a caller who has removed the duplicates. If one is left, the error does not name it.
pub fn solve_distinct(keys: &KeyList, settings: &Settings) -> Result<Solution, SolveError> {
    admit(keys, settings)?;
    let search = &mut Search::new(settings.strategy, settings.seed);
    search.order = settings.order;
    if keys.is_empty() {
        let mut slotting = Slotting::in_order(0, 0);
        slotting.bucket_sizes.clear();
        Ok(Solution::new(Plan::Empty, slotting, search))
    } else if !keys.strings.is_empty() {
        let folded = OwnedFolding::of(keys, settings.case)?;
        let case = keys.case(settings.case);
        strings::solve(&keys.strings, folded, case, settings.storage, search)
    } else if !keys.integers.is_empty() {
        integers::solve(&keys.integers, search)
    } else if let Some(folded) = compounds::folded(&keys.compounds) {
        strings::solve(&folded, None, Case::IgnoreAscii, KeyStorage::Plain, search)
    } else {
        compounds::solve(&keys.compounds, search)
    }
}

fn admit(keys: &KeyList, settings: &Settings) -> Result<(), SolveError> {
    if settings.case == Case::IgnoreAscii && keys.strings.len() < keys.len() {
        return Err(SolveError::CaseOfNonText);
    }
    admit_size(keys.len(), keys.strings.bytes().len())
}

fn admit_size(keys: usize, bytes: usize) -> Result<(), SolveError> {
    if keys > MAX_KEYS {
        Err(SolveError::TooManyKeys)
    } else if bytes > MAX_POOL_BYTES {
        Err(SolveError::TooManyBytes)
    } else {
        Ok(())
    }
}
