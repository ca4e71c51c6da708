//! Writes each peer's table for each key set, in the form that the peer's documentation gives.

mod gperf;
#[path = "../src/peer.rs"]
mod peer;

use std::hash::Hash;

use anyhow::Result;
use harness::{KeySet, KeyType, Module, compiled_sets, is_selected, write_entrants};
use peer::Peer;
use quickphf_codegen::ConstInstantiable;

/// A longer `match` takes minutes to compile into several loops, and its lookups are so slow that
/// a call does not show.
const fn most_inlined_arms(key_type: KeyType) -> usize {
    match key_type {
        KeyType::Text => 500,
        KeyType::U16 | KeyType::U32 => 2_000,
    }
}

fn main() -> Result<()> {
    let sets = compiled_sets()?;
    let mut modules = Vec::new();
    for set in sets
        .iter()
        .filter(|set| is_selected("RACE_PEER_SETS", set.name))
    {
        for peer in Peer::ALL
            .into_iter()
            .filter(|peer| peer.omission(set).is_none() && is_selected("RACE_PEERS", peer.label()))
        {
            modules.push(module(peer, set)?);
        }
    }
    write_entrants("Peer", &modules)
}

fn module(peer: Peer, set: &KeySet) -> Result<Module<'_, Peer>> {
    let get = set.key_type.get_from_table();
    let with_lookup = |items: String, lookup| Module::new(set, peer, &items, lookup).source;
    let source = match peer {
        Peer::Phf => with_lookup(set.map_static("phf::Map", "phf::phf_map"), get),
        Peer::Hashify => with_lookup(hashify(set), "lookup(key)"),
        Peer::Quickphf => with_lookup(quickphf(set)?, get),
        Peer::Frozen => with_lookup(frozen(set), get),
        Peer::Foldhash => hash_map(set, "foldhash::fast::RandomState"),
        Peer::FxHash => hash_map(set, "rustc_hash::FxBuildHasher"),
        Peer::Match => with_lookup(plain_match(set), "lookup(key)"),
        Peer::MatchOr => with_lookup(match_with_default(set), "Some(lookup(key))"),
        Peer::Gperf => gperf::link(set)?,
    };
    Ok(Module {
        set,
        contestant: peer,
        source,
    })
}

fn hashify(set: &KeySet) -> String {
    let (key_type, entries) = (set.key_type.rust_type(), set.entry_lines("=>"));
    let bytes = match set.key_type {
        KeyType::Text => "key.as_bytes()",
        KeyType::U16 | KeyType::U32 => "key.to_be_bytes()",
    };
    format!(
        "#[inline(always)]
        fn lookup(key: {key_type}) -> Option<u32> {{
            hashify::map! {{ {bytes}, u32,\n{entries}}}.copied()
        }}"
    )
}

fn quickphf(set: &KeySet) -> Result<String> {
    fn table<Key: Eq + Hash + ConstInstantiable>(set: &KeySet, keys: Vec<Key>) -> String {
        let values: Vec<u32> = set.entries().map(|(_, value)| value).collect();
        quickphf_codegen::build_map(&keys, &values).to_string()
    }

    let keys = set.keys.iter().map(String::as_str);
    let table = match set.key_type {
        KeyType::Text => table(set, keys.collect()),
        KeyType::U16 => table::<u16>(set, keys.map(str::parse).collect::<Result<_, _>>()?),
        KeyType::U32 => table::<u32>(set, keys.map(str::parse).collect::<Result<_, _>>()?),
    };
    let key_type = set.key_type.rust_type();
    Ok(format!(
        "static TABLE: quickphf::PhfMap<{key_type}, u32> = {table};"
    ))
}

fn frozen(set: &KeySet) -> String {
    let (macro_name, key_type) = match set.key_type {
        KeyType::Text => ("fz_string_map", "&'static str"),
        KeyType::U16 | KeyType::U32 => ("fz_scalar_map", set.key_type.rust_type()),
    };
    let entries = set.entry_lines(":");
    format!(
        "frozen_collections::{macro_name}!(static TABLE: Table<{key_type}, u32>, {{\n{entries}}});"
    )
}

/// The table is filled on the first pass, which is never the best one.
fn hash_map(set: &KeySet, hasher: &str) -> String {
    let (name, key_type) = (set.name, set.key_type.rust_type());
    let keys = match set.key_type {
        KeyType::Text => "text",
        KeyType::U16 | KeyType::U32 => "integers",
    };
    format!(
        "pub fn run(queries: &harness::Queries, pace: harness::Pace) -> u64 {{
            static TABLE: std::sync::LazyLock<std::collections::HashMap<{key_type}, u32, {hasher}>> =
                std::sync::LazyLock::new(|| crate::hash_map::of_{keys}({name:?}));
            crate::hash_map::run(&TABLE, queries, pace)
        }}"
    )
}

fn match_with_default(set: &KeySet) -> String {
    let (key_type, arms) = (set.key_type.rust_type(), set.entry_lines("=>"));
    format!(
        "#[inline(always)] fn lookup(key: {key_type}) -> u32 {{ match key {{\n{arms}_ => 0 }} }}"
    )
}

fn plain_match(set: &KeySet) -> String {
    let is_long = set.keys.len() > most_inlined_arms(set.key_type);
    let inline = if is_long { "never" } else { "always" };
    let (key_type, arms) = (set.key_type.rust_type(), set.match_arms());
    format!(
        "#[inline({inline})] fn lookup(key: {key_type}) -> Option<u32> {{ match key {{\n{arms}}} }}"
    )
}
