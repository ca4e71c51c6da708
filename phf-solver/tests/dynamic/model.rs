//! Random sequences of operations, beside a `BTreeMap`.

use crate::hashers::Weak;
use perfect_map_solver::dynamic::{
    ChainedMap, DirectMap, DoubleHash, DynamicMap, Entry, FksMap, Linear, OpenMap, Quadratic,
    RandomState, scheme::MutableScheme,
};
use proptest::{
    collection::vec,
    prelude::*,
    sample::select,
    test_runner::{Config, RngAlgorithm, TestRng, TestRunner},
};
use std::{collections::BTreeMap, hash::BuildHasher};

#[derive(Clone, Debug)]
enum Operation {
    Insert(usize, u8),
    Remove(usize),
    Increment(usize),
    Toggle(usize),
    Extend(Vec<(usize, u8)>),
    RetainUnlessMultipleOf(usize),
    Reserve(usize),
    ShrinkTo(usize),
    ReplaceByClone,
    Drain,
}

const SMALL_KEYS: usize = 150;
const LARGE_KEYS: [usize; 3] = [1 << 21, usize::MAX - 1, usize::MAX];

fn key() -> impl Strategy<Value = usize> {
    prop_oneof![30 => 0..SMALL_KEYS, 1 => select(&LARGE_KEYS[..])]
}

fn operations() -> impl Strategy<Value = Vec<Operation>> {
    let operation = prop_oneof![
        60 => (key(), any::<u8>()).prop_map(|(key, value)| Operation::Insert(key, value)),
        50 => key().prop_map(Operation::Remove),
        15 => key().prop_map(Operation::Increment),
        15 => key().prop_map(Operation::Toggle),
        3 => vec((key(), any::<u8>()), 0..60).prop_map(Operation::Extend),
        3 => (1..4_usize).prop_map(Operation::RetainUnlessMultipleOf),
        2 => (0..300_usize).prop_map(Operation::Reserve),
        3 => (0..60_usize).prop_map(Operation::ShrinkTo),
        1 => Just(Operation::ReplaceByClone),
        1 => Just(Operation::Drain),
    ];
    vec(operation, 0..300)
}

pub fn check<S: Strategy>(cases: u32, strategy: S, test: impl Fn(S::Value)) {
    let config = Config {
        cases,
        failure_persistence: None,
        ..Config::default()
    };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::XorShift));
    let outcome = runner.run(&strategy, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap();
}

fn apply<T: MutableScheme, S: BuildHasher + Clone>(
    operation: &Operation,
    map: &mut DynamicMap<usize, u8, T, S>,
    model: &mut BTreeMap<usize, u8>,
) {
    match *operation {
        Operation::Insert(key, value) => {
            assert_eq!(map.insert(key, value), model.insert(key, value))
        }
        Operation::Remove(key) => assert_eq!(map.remove_entry(&key), model.remove_entry(&key)),
        Operation::Increment(key) => {
            let increment = |value: &mut u8| *value = value.wrapping_add(1);
            let expected = model.entry(key).and_modify(increment).or_default();
            assert_eq!(map.entry(key).and_modify(increment).or_default(), expected);
        }
        Operation::Toggle(key) => match map.entry(key) {
            Entry::Occupied(entry) => assert_eq!(Some(entry.remove()), model.remove(&key)),
            Entry::Vacant(entry) => {
                entry.insert(1);
                assert_eq!(model.insert(key, 1), None);
            }
        },
        Operation::Extend(ref entries) => {
            map.extend(entries.iter().copied());
            model.extend(entries.iter().copied());
        }
        Operation::RetainUnlessMultipleOf(divisor) => {
            let keep = |key: &usize, value: &mut u8| {
                *value = value.wrapping_add(3);
                key % divisor != 0
            };
            map.retain(keep);
            model.retain(keep);
        }
        Operation::Reserve(additional) => {
            map.reserve(additional);
            assert!(map.capacity() >= map.len() + additional);
        }
        Operation::ShrinkTo(floor) => {
            let before = map.capacity();
            map.shrink_to(floor);
            assert!(map.capacity() >= floor.min(before));
        }
        Operation::ReplaceByClone => *map = map.clone(),
        Operation::Drain => assert_eq!(BTreeMap::from_iter(map.drain()), std::mem::take(model)),
    }
}

fn replay<T: MutableScheme, S: BuildHasher + Clone>(
    mut map: DynamicMap<usize, u8, T, S>,
    operations: &[Operation],
) {
    let mut model = BTreeMap::new();
    for (step, operation) in operations.iter().enumerate() {
        apply(operation, &mut map, &mut model);
        assert_eq!(map.len(), model.len());
        assert!(map.capacity() >= map.len());
        if step % 32 == 0 || step + 1 == operations.len() {
            for key in (0..SMALL_KEYS).chain(LARGE_KEYS) {
                assert_eq!(map.get(&key), model.get(&key), "key {key} at step {step}");
            }
        }
    }
    assert_eq!(BTreeMap::from_iter(map), model);
}

fn replay_on_every_scheme(operations: &[Operation], seed: u64, hasher: impl BuildHasher + Clone) {
    let hasher = || hasher.clone();
    replay(FksMap::with_seed_and_hasher(seed, hasher()), operations);
    replay(ChainedMap::with_hasher(hasher()), operations);
    replay(
        OpenMap::<_, _, Linear, _>::with_hasher(hasher()),
        operations,
    );
    replay(
        OpenMap::<_, _, Quadratic, _>::with_hasher(hasher()),
        operations,
    );
    replay(
        OpenMap::<_, _, DoubleHash, _>::with_hasher(hasher()),
        operations,
    );
}

#[test]
fn hashed_maps_agree_with_a_btree() {
    check(64, (operations(), any::<u64>()), |(operations, seed)| {
        replay_on_every_scheme(&operations, seed, RandomState::with_seed(seed));
    });
}

#[test]
fn weak_hashers_change_no_answer() {
    let inputs = (operations(), any::<u64>(), select(&Weak::ALL[..]));
    check(64, inputs, |(operations, seed, hasher)| {
        replay_on_every_scheme(&operations, seed, hasher);
    });
}

#[test]
fn tables_of_any_size_and_load_agree_with_a_btree() {
    let inputs = (operations(), any::<u64>(), 0..100_usize, 0.1..=0.99);
    check(64, inputs, |(operations, seed, capacity, load)| {
        let hasher = || RandomState::with_seed(seed);
        replay(
            ChainedMap::with_max_load(capacity, load, hasher()).unwrap(),
            &operations,
        );
        let linear = OpenMap::<_, _, Linear>::with_max_load(capacity, load, hasher());
        replay(linear.unwrap(), &operations);
        let quadratic = OpenMap::<_, _, Quadratic>::with_max_load(capacity, load, hasher());
        replay(quadratic.unwrap(), &operations);
        let double = OpenMap::<_, _, DoubleHash>::with_max_load(capacity, load, hasher());
        replay(double.unwrap(), &operations);
    });
}

#[test]
fn a_direct_map_agrees_with_a_btree() {
    check(
        64,
        (operations(), 0..200_usize),
        |(operations, universe)| {
            replay(DirectMap::new(), &operations);
            replay(DirectMap::with_universe(universe), &operations);
        },
    );
}
