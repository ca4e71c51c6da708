//! The solver finds a table for any distinct keys, and it answers as a `BTreeMap` does.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use perfect_map_core::lookup::Plan;
use perfect_map_core::solver::{
    Case, KeyStorage, KeyValue, Keys, Options, Solution, SolveError, Strategy, solve,
};
use perfect_map_fuzz::keys::{self, Edit, Run};
use std::collections::BTreeMap;

#[derive(Arbitrary, Debug)]
struct Input {
    forces_fks: bool,
    seed: u8,
    /// This many candidates at the end are only queries.
    left_out: u8,
    candidates: Candidates,
}

#[derive(Arbitrary, Debug)]
enum Candidates {
    Strings {
        ignores_case: bool,
        is_packed: bool,
        edits: Vec<Edit>,
    },
    Integers {
        log_bytes: u8,
        runs: Vec<Run>,
    },
}

fuzz_target!(|input: Input| {
    let mut options = Options {
        strategy: if input.forces_fks {
            Strategy::Fks
        } else {
            Strategy::Auto
        },
        seed: input.seed.into(),
        ..Options::default()
    };
    match input.candidates {
        Candidates::Strings {
            ignores_case,
            is_packed,
            edits,
        } => {
            if ignores_case {
                options.case = Case::IgnoreAscii;
            }
            if is_packed {
                options.storage = KeyStorage::Packed;
            }
            let normalise = |key: &Vec<u8>| match options.case {
                Case::Sensitive => key.clone(),
                Case::IgnoreAscii => key.to_ascii_lowercase(),
            };
            let find = |solution: &Solution, _: &[_], key: &Vec<u8>| {
                let Plan::Strings(plan) = solution.plan() else {
                    return None;
                };
                match options.storage {
                    KeyStorage::Plain => plan.find(key),
                    KeyStorage::Packed => plan.find_packed(key, solution.packed_keys()?.view()),
                }
            };
            check(
                keys::strings(&edits),
                input.left_out,
                &options,
                normalise,
                KeyValue::Bytes,
                find,
            );
        }
        Candidates::Integers { log_bytes, runs } => {
            let bytes = 1 << (log_bytes % 5);
            let narrow = |key: i128| key << (128 - 8 * bytes) >> (128 - 8 * bytes);
            let find = |solution: &Solution, keys: &[i128], key: &i128| {
                let Plan::Integers(plan) = solution.plan() else {
                    return None;
                };
                let slot = plan.candidate(*key as u128, bytes) as usize;
                let stored = keys[*solution.entries().get(slot)? as usize];
                (plan.is_exact(bytes) || stored == *key).then_some(slot)
            };
            let candidates = keys::integers(&runs).into_iter().map(narrow).collect();
            let value = |key: i128| KeyValue::Integer(key.into());
            check(
                candidates,
                input.left_out,
                &options,
                i128::clone,
                value,
                find,
            );
        }
    }
});

fn check<K: Clone + Ord + std::fmt::Debug>(
    candidates: Vec<K>,
    left_out: u8,
    options: &Options,
    normalise: impl Fn(&K) -> K,
    value: impl Fn(K) -> KeyValue,
    find: impl Fn(&Solution, &[K], &K) -> Option<usize>,
) {
    let attempt = |members: &[K]| {
        let mut keys = Keys::default();
        members
            .iter()
            .for_each(|key| keys.push(value(key.clone())).unwrap());
        solve(&keys, options)
    };
    let members = &candidates[..candidates.len().saturating_sub(left_out.into())];
    let (mut positions, mut distinct, mut repeat) = (BTreeMap::new(), Vec::new(), None);
    for (second, key) in members.iter().enumerate() {
        let first = *positions.entry(normalise(key)).or_insert(distinct.len());
        if first == distinct.len() {
            distinct.push(key.clone());
        } else {
            repeat = repeat.or(Some(SolveError::Duplicate { first, second }));
        }
    }
    if repeat.is_some() {
        assert_eq!(attempt(members).err(), repeat);
    }

    let solution = attempt(&distinct).unwrap();
    assert!(solution.report().sum_of_squares <= 4 * distinct.len() as u64);
    for query in &candidates {
        let found = find(&solution, &distinct, query).map(|slot| solution.entries()[slot] as usize);
        assert_eq!(
            found,
            positions.get(&normalise(query)).copied(),
            "{query:?}"
        );
    }
}
