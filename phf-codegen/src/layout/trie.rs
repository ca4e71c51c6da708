//! Chooses the range trie for clustered integer keys, where it is much smaller than a hash table.
//!
//! A trie stores no keys, and leads equal values to one row. So a map or a set keeps its hashed index
//! for the methods that give keys or positions, and the linker drops whichever is not used.

use super::column::deduplicate;
use super::{Column, Index, Lookup};
use crate::model::{KeyColumn, Link, ValueColumn};
use perfect_map_solver::ranges::{self, KeyRange, MOST_TRIE_KEYS, RangeKeys, RangePlans};

/// The most that a trie and its rows may take, in place of a hash table of `bytes`.
pub fn budget(bytes: usize, is_compact: bool) -> Option<usize> {
    match is_compact {
        // Its lookup is a little more code.
        true => bytes.checked_sub(128),
        // It takes up to four dependent reads, which only a far smaller table makes up for.
        false => Some(bytes.checked_sub(4096)? / 3),
    }
}

/// A trie of the keys, in which those of one `class` share a row. A class is given by position.
pub fn index(link: &Link, keys: &KeyColumn, class: impl Fn(usize) -> u32) -> Option<Index> {
    let integers = keys.keys.integers();
    let (least, greatest) = (integers.iter().min()?, integers.iter().max()?);
    if greatest.bits().wrapping_sub(least.bits()) >= MOST_TRIE_KEYS {
        return None;
    }
    let range = |(&key, position)| KeyRange {
        first: key,
        last: key,
        position,
    };
    let mut ranges = Vec::from_iter(integers.iter().zip(0..).map(range));
    ranges.sort_unstable_by_key(|range| range.first);
    // A long run costs the solver no more than one key.
    ranges.dedup_by(|next, run| {
        let continues = next.first.bits() == run.last.bits().wrapping_add(1)
            && class(next.position as usize) == class(run.position as usize);
        if continues {
            run.last = next.last;
        }
        continues
    });
    let solution = ranges::solve(&ranges, RangeKeys::Numbers, RangePlans::Any, class).ok()?;
    Some(Index::new(link, keys, Lookup::Ranges(solution.into())))
}

/// The trie of a map or a set, and its distinct values, if they take at most `budget` bytes.
pub fn with_values(
    link: &Link,
    keys: &KeyColumn,
    values: Option<&ValueColumn>,
    budget: usize,
    encode: impl Fn(ValueColumn) -> Column,
) -> Option<(Index, Option<Column>)> {
    let Some(values) = values else {
        let trie = index(link, keys, |_| 0)?;
        return (trie.bytes() <= budget).then_some((trie, None));
    };
    // Equal expressions may be distinct values, as two atomics are.
    if values.value_type().has_expressions() {
        return None;
    }
    let (codes, distinct) = deduplicate(values, values.value_type());
    // Spares the search where the codes alone, each in one cell, would be too large.
    let count = distinct.strings().len();
    if count * count.max(1).ilog2() as usize / 8 + encode(distinct).bytes() / 2 > budget {
        return None;
    }
    let trie = index(link, keys, |position| codes[position])?;
    let values = encode(values.gather(trie.positions()));
    (trie.bytes() + values.bytes() <= budget).then_some((trie, Some(values)))
}
