//! Builds the plans for integers, `char` and `bool`.

use super::slotting::Found;
use super::{Integer, IntegerRange, OwnedLevels, RowOrder, Search, SolveError, Strategy};
use alloc::{vec, vec::Vec};
use perfect_map_core::index::{IntegerHash, Integers};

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

pub fn solve(keys: &[Integer], search: &mut Search) -> Result<Found<OwnedIntegers>, SolveError> {
    let bounds = IntegerRange::of(keys).ok_or(SolveError::Exhausted)?;
    let span = bounds.max.bits().wrapping_sub(bounds.min.bits());

    let may_sort = search.order == RowOrder::Any || keys.is_sorted();
    let addressed = match search.strategy {
        Strategy::Auto if span == keys.len() as u128 - 1 && may_sort => range(keys, bounds.min),
        Strategy::Auto => direct(keys),
        Strategy::Fks => None,
    };
    let found = match addressed {
        Some(found) => found,
        None => hashed(keys, span, search).ok_or(SolveError::Exhausted)?,
    };

    let view = found.plan.view();
    found.verify(|position| {
        view.candidate(keys[position].bits(), size_of::<u128>(), keys.len())
            .row
    })?;
    Ok(found)
}

fn range(keys: &[Integer], first: Integer) -> Option<Found<OwnedIntegers>> {
    let mut positions = vec![0; keys.len()];
    for (position, key) in keys.iter().enumerate() {
        *positions.get_mut(key.bits().wrapping_sub(first.bits()) as usize)? = position as u32;
    }
    let plan = OwnedIntegers::Range {
        first: first.bits() as u64,
    };
    Some(Found {
        plan,
        positions,
        bucket_sizes: vec![0, keys.len()],
    })
}

/// The smallest direct-address table that is worth its room.
fn direct(keys: &[Integer]) -> Option<Found<OwnedIntegers>> {
    let sizes = (0..).map(|doubling| keys.len().next_power_of_two() << doubling);
    sizes
        .take_while(|&size| Integers::can_afford(size, keys.len()))
        .find_map(|size| {
            Some(Found {
                plan: OwnedIntegers::Direct {
                    mask: size as u32 - 1,
                    cells: direct_cells(keys, size)?,
                },
                positions: (0..keys.len() as u32).collect(),
                bucket_sizes: vec![size - keys.len(), keys.len()],
            })
        })
}

fn direct_cells(keys: &[Integer], size: usize) -> Option<Vec<u8>> {
    let mut cells = vec![None; size];
    for (slot, key) in keys.iter().enumerate() {
        let cell = Integers::cell(key.bits(), slot)?;
        if cells[key.bits() as usize & (size - 1)]
            .replace(cell)
            .is_some()
        {
            return None;
        }
    }
    let filled = cells
        .iter()
        .enumerate()
        .map(|(index, cell)| cell.unwrap_or(Integers::empty_cell(index, size)));
    Some(filled.flat_map(i32::to_le_bytes).collect())
}

fn hashed(keys: &[Integer], span: u128, search: &mut Search) -> Option<Found<OwnedIntegers>> {
    let mut attempt = |draws, function: fn([u64; 2]) -> IntegerHash| {
        let placement = search.run(draws, |seeds| {
            let hash = function(seeds);
            keys.iter().map(|key| hash.of(key.bits())).collect()
        })?;
        let hash = function(placement.seeds);
        Some(
            placement
                .slotting
                .into_plan(|levels| OwnedIntegers::Hashed { hash, levels }),
        )
    };
    let narrow_draws = if span <= u32::MAX.into() {
        NARROW_DRAWS
    } else {
        0
    };
    attempt(narrow_draws, IntegerHash::Narrow).or_else(|| attempt(Search::DRAWS, IntegerHash::Wide))
}
