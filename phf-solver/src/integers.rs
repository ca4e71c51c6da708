//! Builds the plans for integers, `char` and `bool`.

use super::{Integer, IntegerRange, RowOrder, Search, Slotting, Solution, SolveError, Strategy};
use alloc::{vec, vec::Vec};
use perfect_map_core::index::{IntegerHash, Integers, Levels, Plan};

/// Evenly spaced keys can leave the narrow hash without the single keys that finish a table.
const NARROW_DRAWS: u32 = 4;

/// A plan without its tables, and the slotting that owns them.
type Found = (Integers<'static>, Slotting);

pub fn solve(keys: &[Integer], search: &mut Search) -> Result<Solution, SolveError> {
    let bounds = IntegerRange::of(keys).ok_or(SolveError::Exhausted)?;
    let span = bounds.max.bits().wrapping_sub(bounds.min.bits());
    let may_sort = search.order == RowOrder::Any || keys.is_sorted();
    let keys = &Vec::from_iter(keys.iter().map(|key| key.bits()))[..];

    let addressed = match search.strategy {
        Strategy::Auto if span == keys.len() as u128 - 1 && may_sort => {
            Some(range(keys, bounds.min.bits()))
        }
        Strategy::Auto => direct(keys),
        _ => None,
    };
    let found = addressed.or_else(|| hashed(keys, span, search));
    let (plan, slotting) = found.ok_or(SolveError::Exhausted)?;
    let solution = Solution::new(Plan::Integers(plan), slotting, search);

    let plan = *solution.plan().integers().expect("it is for integers");
    solution.verify(|at| plan.candidate(keys[at], size_of::<u128>(), keys.len()).row)?;
    Ok(solution)
}

fn range(keys: &[u128], first: u128) -> Found {
    let mut slotting = Slotting::in_order(keys.len(), keys.len());
    for (position, key) in (0..).zip(keys) {
        slotting.positions[key.wrapping_sub(first) as usize] = position;
    }
    let first = first as u64;
    (Integers::Range { first }, slotting)
}

/// The smallest direct-address table that is worth its room.
fn direct(keys: &[u128]) -> Option<Found> {
    let count = Integers::count_cells(keys, &mut vec![0; Integers::most_cells(keys.len())])?;
    let mut slotting = Slotting::in_order(keys.len(), count);
    slotting.cells.resize(4 * count, 0);
    Integers::write_cells(keys, count, &mut slotting.cells);
    let mask = count as u32 - 1;
    Some((Integers::Direct { mask, cells: &[] }, slotting))
}

fn hashed(keys: &[u128], span: u128, search: &mut Search) -> Option<Found> {
    let mut attempt = |draws, function: fn([u64; 2]) -> IntegerHash| {
        let placement = search.run(draws, |seeds| {
            let hash = function(seeds);
            keys.iter().map(|&key| hash.of(key)).collect()
        })?;
        let (hash, levels) = (function(placement.seeds), Levels::NONE);
        Some((Integers::Hashed { hash, levels }, placement.slotting))
    };
    let is_narrow = span <= u32::MAX.into();
    let narrow = is_narrow.then(|| attempt(NARROW_DRAWS, IntegerHash::Narrow));
    (narrow.flatten()).or_else(|| attempt(Search::DRAWS, IntegerHash::Wide))
}
