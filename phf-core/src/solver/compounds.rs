//! Builds the general plan, for tuples, sequences and `UniCase`.

use super::solution::{Solution, Tables};
use super::{Case, Integer, KeyValue, Search, SolveError};
use crate::lookup::Hasher;
use alloc::vec::Vec;

/// The least and the greatest integer at one place in the keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntegerRange {
    /// 0 for the key itself. Each hexadecimal digit, from the lowest, enters a tuple's member,
    /// counted from 1.
    pub path: u128,
    pub min: Integer,
    pub max: Integer,
}

impl IntegerRange {
    pub(super) fn include(&mut self, value: Integer) {
        self.min = self.min.min(value);
        self.max = self.max.max(value);
    }
}

pub fn solve(keys: &[KeyValue], mut search: Search) -> Result<Solution, SolveError> {
    let hash = |key, seeds| feed(key, Hasher::new(seeds, Case::Sensitive)).finish();
    let placement = search
        .run(Search::DRAWS, |seeds| {
            keys.iter().map(|key| hash(key, seeds)).collect()
        })
        .ok_or(SolveError::Exhausted)?;
    let (seeds, draw) = (placement.seeds, placement.draw);

    for (slot, &position) in draw.entries.iter().enumerate() {
        if draw
            .levels
            .view()
            .slot(hash(&keys[position as usize], seeds))
            != slot
        {
            return Err(SolveError::Unverified {
                position: position as usize,
            });
        }
    }
    let mut integer_ranges = Vec::new();
    keys.iter()
        .for_each(|key| collect_ranges(key, 0, 0, &mut integer_ranges));
    Ok(Solution {
        tables: Tables::General {
            seeds,
            levels: draw.levels,
        },
        entries: draw.entries,
        bucket_sizes: draw.bucket_sizes,
        integer_ranges,
        ..Solution::found_by(&search)
    })
}

/// Hashes a key as its type's `Member::feed` will.
fn feed(key: &KeyValue, hasher: Hasher) -> Hasher {
    let feed_all = |members: &[KeyValue], hasher| {
        members
            .iter()
            .fold(hasher, |hasher, member| feed(member, hasher))
    };
    match key {
        KeyValue::Text(text) => hasher.text(text.as_bytes()),
        KeyValue::AsciiCaseless(text) => hasher.caseless_text(text.as_bytes()),
        #[cfg(feature = "unicase")]
        KeyValue::UniCase(text) => crate::lookup::feed_folded(text, hasher),
        KeyValue::Bytes(bytes) => hasher.byte_sequence(bytes),
        KeyValue::Integer(integer) => hasher.integer(integer.bits()),
        KeyValue::Char(c) => hasher.integer((*c).into()),
        KeyValue::Bool(b) => hasher.integer((*b).into()),
        KeyValue::Sequence(items) => feed_all(items, hasher.integer(items.len() as u128)),
        KeyValue::Tuple(members) => feed_all(members, hasher),
    }
}

/// Bytes that are equal for two keys of one type exactly if the keys are.
pub fn canonical(key: &KeyValue) -> Vec<u8> {
    let number = |bits: u128| bits.to_le_bytes().to_vec();
    let counted = |count: usize, bytes: &[u8]| [&number(count as u128), bytes].concat();
    let text = |text: &str| counted(text.len(), text.as_bytes());
    match key {
        KeyValue::Text(value) => text(value),
        KeyValue::AsciiCaseless(value) => text(&value.to_ascii_lowercase()),
        #[cfg(feature = "unicase")]
        KeyValue::UniCase(value) => text(&unicase::UniCase::unicode(value).to_folded_case()),
        KeyValue::Bytes(bytes) => counted(
            bytes.len(),
            &bytes
                .iter()
                .flat_map(|&byte| number(byte.into()))
                .collect::<Vec<_>>(),
        ),
        KeyValue::Integer(integer) => number(integer.bits()),
        KeyValue::Char(c) => number((*c).into()),
        KeyValue::Bool(b) => number((*b).into()),
        KeyValue::Sequence(items) | KeyValue::Tuple(items) => counted(
            items.len(),
            &items.iter().flat_map(canonical).collect::<Vec<_>>(),
        ),
    }
}

fn collect_ranges(key: &KeyValue, path: u128, depth: u32, ranges: &mut Vec<IntegerRange>) {
    match key {
        &KeyValue::Integer(value) => match ranges.iter_mut().find(|range| range.path == path) {
            Some(range) => range.include(value),
            None => ranges.push(IntegerRange {
                path,
                min: value,
                max: value,
            }),
        },
        KeyValue::Sequence(items) => items
            .iter()
            .for_each(|item| collect_ranges(item, path, depth, ranges)),
        KeyValue::Tuple(members) => {
            for (digit, member) in (1u128..).zip(members) {
                collect_ranges(
                    member,
                    path | digit.checked_shl(4 * depth).unwrap_or(0),
                    depth + 1,
                    ranges,
                );
            }
        }
        _ => {}
    }
}
