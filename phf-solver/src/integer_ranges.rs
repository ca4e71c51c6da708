//! The least and the greatest of the integers in the keys, which the key type must be able to hold.

use super::{Integer, KeyList, KeyValue};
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
    pub fn of(integers: &[Integer]) -> Option<Self> {
        let (min, max) = (*integers.iter().min()?, *integers.iter().max()?);
        Some(Self { path: 0, min, max })
    }
}

/// A range for each place that holds integers.
pub fn integer_ranges(keys: &KeyList) -> Vec<IntegerRange> {
    let mut ranges = Vec::from_iter(IntegerRange::of(keys.integers()));
    for key in &keys.compounds {
        collect_ranges(key, 0, 0, &mut ranges);
    }
    ranges
}

fn collect_ranges(key: &KeyValue, path: u128, depth: u32, ranges: &mut Vec<IntegerRange>) {
    match key {
        &KeyValue::Integer(value) => match ranges.iter_mut().find(|range| range.path == path) {
            Some(range) => (range.min, range.max) = (range.min.min(value), range.max.max(value)),
            None => ranges.push(IntegerRange {
                path,
                min: value,
                max: value,
            }),
        },
        KeyValue::Sequence(items) => {
            for item in items {
                collect_ranges(item, path, depth, ranges);
            }
        }
        KeyValue::Tuple(members) => {
            for (digit, member) in (1u128..).zip(members) {
                let path = path | digit.checked_shl(4 * depth).unwrap_or(0);
                collect_ranges(member, path, depth + 1, ranges);
            }
        }
        _ => {}
    }
}
