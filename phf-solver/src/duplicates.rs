//! Finds repeated keys, which no hash function could tell apart.

use super::buckets::{Buckets, has_twins};
use super::folding::{fold, may_fold};
use super::{Case, Integer, KeyList, Pool, compounds};
use alloc::vec::Vec;
use core::cmp::Ordering;
use perfect_map_core::hash::Hasher;

/// A key at position `second` that first stood at position `first`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Duplicate {
    pub first: usize,
    pub second: usize,
}

/// Any seeds would do: the fractional digits of pi, made odd.
pub const SEEDS: [u64; 2] = [0x243f_6a88_85a3_08d3, 0x1319_8a2e_0370_7345];

/// A larger bucket is sorted without being scanned first, so that keys made to collide cost n log n, not n².
const SCAN_LIMIT: usize = 16;

/// Every repeat of a key, in source order.
pub fn duplicates(keys: &KeyList, case: Case) -> Vec<Duplicate> {
    if !keys.integers.is_empty() {
        let hasher = Hasher::new(SEEDS, Case::Sensitive);
        let hash = |key: &Integer| hasher.integer(key.bits()).finish();
        let hashes = Vec::from_iter(keys.integers.iter().map(hash));
        repeats(&hashes, &|a, b| keys.integers[a].cmp(&keys.integers[b]))
    } else if !keys.compounds.is_empty() {
        let canonical = |position| compounds::canonical(&keys.compounds[position]);
        let hashes = compounds::hashes(&keys.compounds, SEEDS);
        repeats(&hashes, &|a, b| canonical(a).cmp(&canonical(b)))
    } else if may_fold(keys, case) {
        repeated_strings(&keys.strings.iter().map(fold).collect(), case)
    } else {
        repeated_strings(&keys.strings, keys.case(case))
    }
}

fn repeated_strings(keys: &Pool, case: Case) -> Vec<Duplicate> {
    let hasher = Hasher::new(SEEDS, case);
    let hashes: Vec<_> = keys.iter().map(|key| hasher.text(key).finish()).collect();
    let lowered = |position| keys.get(position).iter().map(u8::to_ascii_lowercase);
    repeats(&hashes, &|a, b| match case {
        Case::Sensitive => keys.get(a).cmp(keys.get(b)),
        Case::IgnoreAscii => lowered(a).cmp(lowered(b)),
    })
}

// Not generic, since each copy of the sorts below would lengthen every user's cold build.
pub fn repeats(hashes: &[u64], compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<Duplicate> {
    let buckets = Buckets::group(hashes, Buckets::shift_for(hashes.len()));
    let mut found = Vec::new();
    for bucket in 0..buckets.count() {
        let members = buckets.get(bucket);
        if members.len() <= SCAN_LIMIT && !has_twins(members) {
            continue;
        }
        let mut positions = Vec::from_iter(members.iter().map(|member| member.position as usize));
        positions.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
        for equal in positions.chunk_by(|&a, &b| compare(a, b).is_eq()) {
            found.extend(equal[1..].iter().map(|&second| Duplicate {
                first: equal[0],
                second,
            }));
        }
    }
    found.sort_unstable_by_key(|duplicate| duplicate.second);
    found
}
