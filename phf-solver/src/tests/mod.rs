//! Drives the solver and the raw lookup against `BTreeMap`.

mod bloom;
mod compounds;
mod construction;
mod integers;
mod reports;
mod shapes;
mod strings;

use super::*;
use alloc::vec::Vec;
use proptest::test_runner::{Config, RngSeed};
use rand::SeedableRng;
use rand_xoshiro::Xoshiro256PlusPlus;

const STRATEGIES: [Strategy; 2] = [Strategy::Auto, Strategy::Fks];

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

fn random() -> Xoshiro256PlusPlus {
    Xoshiro256PlusPlus::seed_from_u64(1)
}

fn keys_of(values: impl IntoIterator<Item = KeyValue>) -> KeyList {
    let mut keys = KeyList::default();
    values
        .into_iter()
        .for_each(|value| keys.push(value).unwrap());
    keys
}

fn byte_keys<T: AsRef<[u8]>>(items: impl IntoIterator<Item = T>) -> KeyList {
    keys_of(
        items
            .into_iter()
            .map(|item| KeyValue::Bytes(item.as_ref().into())),
    )
}

fn integer_keys(items: impl IntoIterator<Item = i128>) -> KeyList {
    keys_of(items.into_iter().map(|item| KeyValue::Integer(item.into())))
}

fn with(strategy: Strategy) -> Settings {
    Settings {
        strategy,
        ..Settings::default()
    }
}

fn rows(count: usize) -> Vec<alloc::string::String> {
    (0..count).map(|i| alloc::format!("row-{i}")).collect()
}
