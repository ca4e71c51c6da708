//! Builds tables whose keys are ranges.
//!
//! The ranges become the `outline` of a function from keys to codes. If that is narrow, `tree` finds
//! the parts of it that repeat, `cuts` chooses where to cut it, and `trie` packs the levels, whose
//! blocks `overlap`. If it is wide, `search` stores the outline as it is. No step visits every key
//! of a range.

mod cells;
mod cuts;
mod outline;
mod overlap;
mod search;
#[cfg(test)]
mod tests;
mod tree;
mod trie;

pub use outline::KeyRange;

use super::{Integer, MAX_KEYS, SolveError};
use alloc::{collections::BTreeMap, format, string::String, vec::Vec};
use outline::Outline;
use perfect_map_core::index::ranges::{Search, Trie};
use search::OwnedSearch;
use trie::OwnedTrie;

/// Ranges that lie among this many keys, or grains of keys, get a trie. Unicode has just over half as many.
const MOST_TRIE_KEYS: u128 = 1 << 21;

/// A finished table of ranges.
pub struct RangeSolution {
    plan: OwnedRangePlan,
    value_positions: Vec<u32>,
    ranges: Vec<KeyRange>,
}

enum OwnedRangePlan {
    Trie(OwnedTrie),
    Search(OwnedSearch),
}

/// How a table gets from a key to its code. It takes keys of 128 bits.
#[derive(Clone, Copy)]
pub enum RangePlan<'a> {
    Trie(Trie<'a>),
    Search(Search<'a>),
}

/// How a table of ranges is laid out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RangeReport {
    /// The number of ranges, before neighbours with equal values are joined.
    pub ranges: usize,
    /// The number of values that are stored.
    pub distinct_values: usize,
    /// `range-trie` or `range-search`.
    pub strategy: &'static str,
    /// What a lookup does, in words.
    pub reason: String,
    /// The size of the table without its values.
    pub bytes: usize,
}

/// Builds a table of `ranges`, which must be sorted and disjoint.
///
/// `value_at` takes a position to anything that is equal for equal values, which are stored once.
pub fn solve<V: Ord>(
    ranges: &[KeyRange],
    value_at: impl Fn(usize) -> V,
) -> Result<RangeSolution, SolveError> {
    if ranges.len() > MAX_KEYS {
        return Err(SolveError::TooManyKeys);
    }
    check_order(ranges)?;
    let (codes, value_positions) = assign_codes(ranges, value_at);
    let outline = Outline::new(ranges, &codes);
    let plan = if outline.extent >> outline.grain < MOST_TRIE_KEYS {
        OwnedRangePlan::Trie(OwnedTrie::new(&outline))
    } else {
        OwnedRangePlan::Search(OwnedSearch::new(&outline))
    };
    let solution = RangeSolution {
        plan,
        value_positions,
        ranges: ranges.to_vec(),
    };
    solution.with_plan(|plan| verify(plan, ranges, &codes))?;
    Ok(solution)
}

fn check_order(ranges: &[KeyRange]) -> Result<(), SolveError> {
    match ranges.windows(2).find(|pair| pair[0].last >= pair[1].first) {
        Some(pair) => Err(SolveError::Duplicate {
            first: pair[0].position as usize,
            second: pair[1].position as usize,
        }),
        None => Ok(()),
    }
}

/// The code of each range, and for each code from 1 the position of its value.
fn assign_codes<V: Ord>(
    ranges: &[KeyRange],
    value_at: impl Fn(usize) -> V,
) -> (Vec<u32>, Vec<u32>) {
    let (mut known, mut positions) = (BTreeMap::new(), Vec::new());
    let code = |range: &KeyRange| {
        let value = value_at(range.position as usize);
        *known.entry(value).or_insert_with(|| {
            positions.push(range.position);
            positions.len() as u32
        })
    };
    (ranges.iter().map(code).collect(), positions)
}

/// Asks the finished plan for the ends and the middle of each range, and of the gaps around it.
fn verify(plan: RangePlan<'_>, ranges: &[KeyRange], codes: &[u32]) -> Result<(), SolveError> {
    let has_code = |first: u128, len_less_one: u128, code: u32| {
        let steps = [0, len_less_one / 2, len_less_one];
        steps.map(|step| plan.find(first.wrapping_add(step))) == [code; 3]
    };
    for (index, (range, &code)) in ranges.iter().zip(codes).enumerate() {
        let (first, last) = (range.first.bits(), range.last.bits());
        // The gap after the last range wraps around to the first.
        let next = ranges[(index + 1) % ranges.len()].first.bits();
        let gap_start = last.wrapping_add(1);
        let gap_len = next.wrapping_sub(gap_start);
        let is_right = has_code(first, last.wrapping_sub(first), code)
            && (gap_len == 0 || has_code(gap_start, gap_len - 1, 0));
        if !is_right {
            let position = range.position as usize;
            return Err(SolveError::Unverified { position });
        }
    }
    Ok(())
}

impl RangePlan<'_> {
    fn find(&self, key: u128) -> u32 {
        match self {
            Self::Trie(trie) => trie.find(key),
            Self::Search(search) => search.find(key),
        }
    }
}

impl RangeSolution {
    /// Lends the plan to `visit`.
    pub fn with_plan<T>(&self, visit: impl FnOnce(RangePlan<'_>) -> T) -> T {
        match &self.plan {
            OwnedRangePlan::Trie(trie) => trie.with_view(|trie| visit(RangePlan::Trie(trie))),
            OwnedRangePlan::Search(search) => visit(RangePlan::Search(search.view())),
        }
    }

    /// The ranges that it was built from.
    pub fn ranges(&self) -> &[KeyRange] {
        &self.ranges
    }

    /// The position of each value that is stored, in row order.
    pub fn value_positions(&self) -> &[u32] {
        &self.value_positions
    }

    /// The position of a value that is equal to that of `key`.
    pub fn find(&self, key: Integer) -> Option<usize> {
        let row = self
            .with_plan(|plan| plan.find(key.bits()))
            .checked_sub(1)?;
        Some(*self.value_positions.get(row as usize)? as usize)
    }

    pub fn report(&self) -> RangeReport {
        let (strategy, reason, bytes) = match &self.plan {
            OwnedRangePlan::Trie(trie) => {
                let reason = match trie.reads() {
                    1 => "every lookup takes one read".into(),
                    reads => format!("every lookup takes {reads} reads"),
                };
                ("range-trie", reason, trie.bytes())
            }
            OwnedRangePlan::Search(search) => {
                let steps = search.most_steps();
                let reason = format!(
                    "the keys are too far apart for a trie; steps of binary search: at most {steps}"
                );
                ("range-search", reason, search.bytes())
            }
        };
        RangeReport {
            ranges: self.ranges.len(),
            distinct_values: self.value_positions.len(),
            strategy,
            reason,
            bytes,
        }
    }
}
