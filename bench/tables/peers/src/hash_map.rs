//! std's `HashMap`, filled at run time.

use std::collections::HashMap;
use std::hash::{BuildHasher, Hash};
use std::str::FromStr;

use harness::{KeySet, Pace, Queries, QueryKeys, back_to_back, sum_of_lookups};

pub fn of_text<Hasher: BuildHasher + Default>(name: &str) -> HashMap<&'static str, u32, Hasher> {
    let set = load(name);
    back_to_back(&set.keys)
        .zip(set.entries().map(|(_, value)| value))
        .collect()
}

pub fn of_integers<Key, Hasher>(name: &str) -> HashMap<Key, u32, Hasher>
where
    Key: FromStr<Err: std::fmt::Debug> + Hash + Eq,
    Hasher: BuildHasher + Default,
{
    let entry = |(key, value): (&str, u32)| (key.parse().expect("an integer key"), value);
    load(name).entries().map(entry).collect()
}

fn load(name: &str) -> KeySet {
    KeySet::load(name).expect("the race has read this key set already")
}

/// Key sets of one type share this function: the fewer callers `get` has, the more of it inlines.
#[inline(never)]
pub fn run<Key, Hasher>(table: &HashMap<Key, u32, Hasher>, queries: &Queries, pace: Pace) -> u64
where
    Key: Copy + Hash + Eq,
    Hasher: BuildHasher,
    Queries: QueryKeys<Key>,
{
    sum_of_lookups(
        queries.keys(),
        pace,
        #[inline(always)]
        |key| table.get(&key).copied(),
    )
}
