//! The solver finds a table for any distinct keys, and it answers as a `BTreeMap` does.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use perfect_map_fuzz::keys::{self, Edit, Run};
use perfect_map_solver::Query;
use perfect_map_solver::{
    Case, KeyList, KeyStorage, KeyValue, RowOrder, Settings, SolveError, Strategy, solve,
};
use std::collections::BTreeMap;

#[derive(Arbitrary, Debug)]
struct Input {
    forces_fks: bool,
    keeps_order: bool,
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
    let mut options = Settings {
        strategy: if input.forces_fks {
            Strategy::Fks
        } else {
            Strategy::Auto
        },
        order: if input.keeps_order {
            RowOrder::Source
        } else {
            RowOrder::Any
        },
        seed: input.seed.into(),
        ..Settings::default()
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
            check(
                keys::strings(&edits),
                input.left_out,
                &options,
                normalise,
                KeyValue::Bytes,
                |key| Query::Bytes(key),
            );
        }
        Candidates::Integers { log_bytes, runs } => {
            let bytes = 1 << (log_bytes % 5);
            let narrow = |key: i128| key << (128 - 8 * bytes) >> (128 - 8 * bytes);
            let candidates = keys::integers(&runs).into_iter().map(narrow).collect();
            let value = |key: i128| KeyValue::Integer(key.into());
            check(
                candidates,
                input.left_out,
                &options,
                i128::clone,
                value,
                |&key| Query::Integer(key as u128),
            );
        }
    }
});

fn check<K: Clone + Ord + std::fmt::Debug>(
    candidates: Vec<K>,
    left_out: u8,
    options: &Settings,
    normalise: impl Fn(&K) -> K,
    value: impl Fn(K) -> KeyValue,
    query: impl Fn(&K) -> Query<'_>,
) {
    let list = |members: &[K]| {
        let mut keys = KeyList::default();
        members
            .iter()
            .for_each(|key| keys.push(value(key.clone())).unwrap());
        keys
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
        assert_eq!(solve(&list(members), options).err(), repeat);
    }

    let keys = list(&distinct);
    let solution = solve(&keys, options).unwrap();
    assert!(solution.report().sum_of_squares <= 4 * distinct.len() as u64);
    for key in &candidates {
        let found = solution.lookup(&keys)(query(key));
        assert_eq!(found, positions.get(&normalise(key)).copied(), "{key:?}");
    }
}
