//! The solver finds a table for any distinct keys, and it answers as a `BTreeMap` does.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use perfect_map_fuzz::keys::{self, Edit, Run};
use perfect_map_solver::Query;
use perfect_map_solver::ranges::{self, KeyRange, RangeKeys, RangePlans};
use perfect_map_solver::{
    Case, KeyList, KeyStorage, KeyValue, RowOrder, Settings, SolveError, Strategy, solve,
};
use std::collections::{BTreeMap, BTreeSet};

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
    FoldedText {
        is_packed: bool,
        edits: Vec<Edit>,
    },
    Integers {
        log_bytes: u8,
        runs: Vec<Run>,
    },
    /// Each integer starts a range or a gap, by the next of the `values`.
    Ranges {
        values: Vec<Option<u8>>,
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
        Candidates::FoldedText { is_packed, edits } => {
            options.case = Case::IgnoreAscii;
            if is_packed {
                options.storage = KeyStorage::Packed;
            }
            let mut texts = keys::texts(&edits);
            let fold = keys::case_rule(&texts[..texts.len().saturating_sub(input.left_out.into())]);
            // Dropping the duplicates could change the rule.
            if fold("É") == "é" {
                texts.insert(0, "É".into());
            }
            check(
                texts,
                input.left_out,
                &options,
                |key| fold(key),
                KeyValue::Text,
                |key| Query::Bytes(key.as_bytes()),
            );
        }
        Candidates::Ranges { values, runs } => check_ranges(&values, keys::integers(&runs)),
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

fn check_ranges(values: &[Option<u8>], cuts: Vec<i128>) {
    let cuts = Vec::from_iter(BTreeSet::from_iter(cuts));
    let values = values
        .iter()
        .copied()
        .cycle()
        .take(cuts.len().saturating_sub(1));
    let values = Vec::from_iter(values);
    let range = |(position, value): (usize, &Option<u8>)| {
        value.map(|_| KeyRange {
            first: cuts[position].into(),
            last: (cuts[position + 1] - 1).into(),
            position: position as u32,
        })
    };
    let ranges = Vec::from_iter(values.iter().enumerate().filter_map(range));
    for plans in [RangePlans::Any, RangePlans::Searches] {
        let solution = ranges::solve(&ranges, RangeKeys::Numbers, plans, |at| values[at]).unwrap();
        let near = |cut: &i128| [-65, -1, 0, 1, 1 << 32].map(|step| cut.wrapping_add(step));
        for key in cuts.iter().flat_map(near) {
            let position = cuts.partition_point(|&cut| cut <= key).checked_sub(1);
            let expected = position.and_then(|at| *values.get(at)?);
            assert_eq!(
                solution.find(key.into()).map(|at| values[at].unwrap()),
                expected,
                "{key}"
            );
        }
    }
}
