//! Builds tables whose keys are ranges.
//!
//! The ranges become the `outline` of a function from keys to codes. If that is narrow, `tree` finds
//! the parts of it that repeat, `cuts` chooses where to cut it, and `trie` packs the levels, whose
//! blocks `overlap`. If it is wide, `search` stores the outline under a radix tree. No step visits
//! every key of a range.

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
use alloc::{collections::BTreeMap, format, string::String, vec, vec::Vec};
use outline::Outline;
use perfect_map_core::address::{self, Tier};
use perfect_map_core::index::ranges::{Search, Trie};
use search::OwnedSearch;
use trie::OwnedTrie;

/// Ranges that lie among this many keys, or grains of keys, get a trie. Unicode has just over half as many.
pub const MOST_TRIE_KEYS: u128 = 1 << 21;

/// What the ends of the ranges are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RangeKeys {
    /// Integers or code points. The table has one plan.
    Numbers,
    /// The numbers of addresses. The table has a plan for each [`Tier`].
    Addresses,
}

/// The kinds of plan to choose from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RangePlans {
    Any,
    /// A table file lists its ranges, which only a [`Search`] can do.
    Searches,
}

/// A finished table of ranges.
pub struct RangeSolution {
    keys: RangeKeys,
    plans: Vec<OwnedRangePlan>,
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
    keys: RangeKeys,
    plans: RangePlans,
    value_at: impl Fn(usize) -> V,
) -> Result<RangeSolution, SolveError> {
    if ranges.len() > MAX_KEYS {
        return Err(SolveError::TooManyKeys);
    }
    if let Some(pair) = ranges.windows(2).find(|pair| pair[0].last >= pair[1].first) {
        let (first, second) = (pair[0].position as usize, pair[1].position as usize);
        return Err(SolveError::Duplicate { first, second });
    }
    let (codes, value_positions) = assign_codes(ranges, value_at);
    let solve_tier = |tier| {
        let narrowed = ranges.iter().zip(&codes).filter_map(|(range, &code)| {
            let (own, first, last) = Tier::of_range(range.first.bits(), range.last.bits());
            let mut range = *range;
            (range.first, range.last) = (first.into(), last.into());
            (own == tier).then_some((range, code))
        });
        let (ranges, codes): (Vec<_>, Vec<_>) = narrowed.unzip();
        OwnedRangePlan::new(&ranges, &codes, plans)
    };
    Ok(RangeSolution {
        keys,
        plans: match keys {
            RangeKeys::Numbers => vec![OwnedRangePlan::new(ranges, &codes, plans)?],
            RangeKeys::Addresses => Result::from_iter(Tier::ALL.map(solve_tier))?,
        },
        value_positions,
        ranges: ranges.to_vec(),
    })
}

impl OwnedRangePlan {
    fn new(ranges: &[KeyRange], codes: &[u32], plans: RangePlans) -> Result<Self, SolveError> {
        let outline = Outline::new(ranges, codes);
        let plan = if plans == RangePlans::Any && outline.extent >> outline.grain < MOST_TRIE_KEYS {
            Self::Trie(OwnedTrie::new(&outline))
        } else {
            Self::Search(OwnedSearch::new(&outline))
        };
        plan.with_view(|plan| verify(plan, ranges, codes))?;
        Ok(plan)
    }

    fn with_view<T>(&self, visit: impl FnOnce(RangePlan<'_>) -> T) -> T {
        match self {
            Self::Trie(trie) => trie.with_view(|trie| visit(RangePlan::Trie(trie))),
            Self::Search(search) => visit(RangePlan::Search(search.view())),
        }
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
    /// Lends a plan to `visit`. Its `number` is that of a [`Tier`], or else 0.
    pub fn with_plan<T>(&self, number: usize, visit: impl FnOnce(RangePlan<'_>) -> T) -> T {
        self.plans[number].with_view(visit)
    }

    /// Whether any range of addresses is in `tier`.
    pub fn uses(&self, tier: Tier) -> bool {
        let tier_of = |range: &KeyRange| Tier::of_range(range.first.bits(), range.last.bits()).0;
        self.ranges.iter().any(|range| tier_of(range) == tier)
    }

    /// The plans that are searches, in order.
    pub fn searches(&self) -> impl Iterator<Item = Search<'_>> {
        self.plans.iter().filter_map(|plan| match plan {
            OwnedRangePlan::Trie(_) => None,
            OwnedRangePlan::Search(search) => Some(search.view()),
        })
    }

    /// The ranges that the table was built from.
    pub fn ranges(&self) -> &[KeyRange] {
        &self.ranges
    }

    /// The position of each value that is stored, in row order.
    pub fn value_positions(&self) -> &[u32] {
        &self.value_positions
    }

    /// The position of a value that is equal to that of `key`.
    pub fn find(&self, key: Integer) -> Option<usize> {
        let code = |number, key| self.with_plan(number, |plan| plan.find(key));
        let code = match self.keys {
            RangeKeys::Numbers => code(0, key.bits()),
            RangeKeys::Addresses => Tier::find(address::from_number(key.bits()), |tier, key| {
                code(tier as usize, key)
            }),
        };
        Some(*self.value_positions.get(code.checked_sub(1)? as usize)? as usize)
    }

    pub fn report(&self) -> RangeReport {
        let (mut bytes, mut reads, mut depth) = (0, 0, None);
        for plan in &self.plans {
            match plan {
                OwnedRangePlan::Trie(trie) => {
                    (bytes, reads) = (bytes + trie.bytes(), reads.max(trie.reads()));
                }
                OwnedRangePlan::Search(search) => {
                    (bytes, depth) = (bytes + search.bytes(), depth.max(Some(search.depth)));
                }
            }
        }
        let (strategy, reason) = match (depth.map(|depth| depth + 1), reads) {
            (None, 1) => ("range-trie", "every lookup takes one read".into()),
            (None, _) => ("range-trie", format!("every lookup takes {reads} reads")),
            (Some(levels), _) => {
                let cause = "the keys are too far apart for a trie";
                let reason = format!("{cause}; levels of the radix tree: at most {levels}");
                ("range-search", reason)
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
