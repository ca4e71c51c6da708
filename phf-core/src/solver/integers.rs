//! Builds the plans for integers, `char` and `bool`.

use super::solution::{Solution, Tables};
use super::{Integer, IntegerRange, OwnedLevels, Search, SolveError, Strategy};
use crate::lookup::{IntegerHash, Integers};
use alloc::{vec, vec::Vec};

/// Evenly spaced keys can leave the narrow hash without the single keys that finish a table.
const NARROW_DRAWS: u32 = 4;

/// [`Integers`] that own their tables.
pub enum OwnedIntegers {
    Range {
        first: u64,
    },
    Direct {
        mask: u32,
        cells: Vec<u8>,
    },
    Hashed {
        hash: IntegerHash,
        levels: OwnedLevels,
    },
}

impl OwnedIntegers {
    pub fn view(&self) -> Integers<'_> {
        match *self {
            Self::Range { first } => Integers::Range { first },
            Self::Direct { mask, ref cells } => Integers::Direct { mask, cells },
            Self::Hashed { hash, ref levels } => Integers::Hashed {
                hash,
                levels: levels.view(),
            },
        }
    }
}

pub fn solve(keys: &[Integer], mut search: Search) -> Result<Solution, SolveError> {
    let mut bounds = IntegerRange {
        path: 0,
        min: keys[0],
        max: keys[0],
    };
    keys.iter().for_each(|&key| bounds.include(key));
    let span = bounds.max.bits().wrapping_sub(bounds.min.bits());

    let addressed = match search.strategy {
        Strategy::Auto if span == keys.len() as u128 - 1 => range(keys, bounds.min),
        Strategy::Auto => direct(keys),
        Strategy::Fks => None,
    };
    let found = match addressed {
        Some(found) => found,
        None => hashed(keys, span, &mut search).ok_or(SolveError::Exhausted)?,
    };

    let view = found.plan.view();
    for (slot, &position) in found.entries.iter().enumerate() {
        if view.candidate(keys[position as usize].bits(), size_of::<u128>()) != slot as u64 {
            return Err(SolveError::Unverified {
                position: position as usize,
            });
        }
    }
    Ok(Solution {
        tables: Tables::Integers(found.plan),
        entries: found.entries,
        bucket_sizes: found.bucket_sizes,
        integer_ranges: vec![bounds],
        ..Solution::found_by(&search)
    })
}

struct Found {
    plan: OwnedIntegers,
    entries: Vec<u32>,
    bucket_sizes: Vec<usize>,
}

fn range(keys: &[Integer], first: Integer) -> Option<Found> {
    let mut entries = vec![0; keys.len()];
    for (position, key) in keys.iter().enumerate() {
        *entries.get_mut(key.bits().wrapping_sub(first.bits()) as usize)? = position as u32;
    }
    let plan = OwnedIntegers::Range {
        first: first.bits() as u64,
    };
    Some(Found {
        plan,
        entries,
        bucket_sizes: vec![0, keys.len()],
    })
}

/// The smallest direct-address table that is worth its room: up to 4 cells a key, or 16 while the
/// table is small.
fn direct(keys: &[Integer]) -> Option<Found> {
    let most = (4 * keys.len()).max((16 * keys.len()).min(4096));
    let sizes = (0..).map(|doubling| keys.len().next_power_of_two() << doubling);
    sizes.take_while(|&size| size <= most).find_map(|size| {
        Some(Found {
            plan: OwnedIntegers::Direct {
                mask: size as u32 - 1,
                cells: direct_cells(keys, size)?,
            },
            entries: (0..keys.len() as u32).collect(),
            bucket_sizes: vec![size - keys.len(), keys.len()],
        })
    })
}

fn direct_cells(keys: &[Integer], size: usize) -> Option<Vec<u8>> {
    let mut cells = vec![None; size];
    for (slot, key) in keys.iter().enumerate() {
        let cell = i32::try_from((key.bits() as i64).wrapping_sub(slot as i64)).ok()?;
        if cells[key.bits() as usize & (size - 1)]
            .replace(cell)
            .is_some()
        {
            return None;
        }
    }
    // An empty cell yields `size - 1` modulo `size`, and where one is empty there is no such slot.
    let empty = |index: usize| index as i32 - (size as i32 - 1);
    let filled = cells
        .iter()
        .enumerate()
        .map(|(index, cell)| cell.unwrap_or(empty(index)));
    Some(filled.flat_map(i32::to_le_bytes).collect())
}

fn hashed(keys: &[Integer], span: u128, search: &mut Search) -> Option<Found> {
    let mut attempt = |draws, function: fn([u64; 2]) -> IntegerHash| {
        let placement = search.run(draws, |seeds| {
            let hash = function(seeds);
            keys.iter().map(|key| hash.of(key.bits())).collect()
        })?;
        let (hash, draw) = (function(placement.seeds), placement.draw);
        Some(Found {
            plan: OwnedIntegers::Hashed {
                hash,
                levels: draw.levels,
            },
            entries: draw.entries,
            bucket_sizes: draw.bucket_sizes,
        })
    };
    let narrow_draws = if span <= u32::MAX.into() {
        NARROW_DRAWS
    } else {
        0
    };
    attempt(narrow_draws, IntegerHash::Narrow).or_else(|| attempt(Search::DRAWS, IntegerHash::Wide))
}
