//! Writes the tables that the crate's features ask for.

#[expect(dead_code, reason = "only the race prints labels")]
#[path = "src/lib.rs"]
mod apart;

use anyhow::Result;
use apart::Apart;
use harness::{KeySet, KeyType, Module, is_selected, watched_sets, write_entrants};

/// Unoptimised code is too slow for the caches to matter, so larger sets would show nothing new.
const MOST_UNOPTIMISED_KEYS: usize = 10_000;

fn main() -> Result<()> {
    let sets = watched_sets()?;
    let mut modules = Vec::new();
    for set in &sets {
        for contestant in Apart::ALL.into_iter().filter(|&one| is_entered(one, set)) {
            let table = match contestant {
                Apart::Ptrhash | Apart::UnoptimisedPhf => {
                    set.map_static("phf::Map", "phf::phf_map")
                }
                Apart::UnoptimisedDefault => set.our_static(set.key_type.rust_type(), ""),
                Apart::UnoptimisedPacked => set.our_static("str", "<str, u32>"),
            };
            modules.push(Module::new(
                set,
                contestant,
                &table,
                set.key_type.get_from_table(),
            ));
        }
    }
    write_entrants("Apart", &modules)
}

fn is_entered(contestant: Apart, set: &KeySet) -> bool {
    match contestant {
        Apart::Ptrhash => cfg!(feature = "ptrhash") && is_selected("RACE_PEER_SETS", set.name),
        Apart::UnoptimisedPacked if set.key_type != KeyType::Text => false,
        Apart::UnoptimisedDefault | Apart::UnoptimisedPacked | Apart::UnoptimisedPhf => {
            cfg!(feature = "unoptimised")
                && set.has_shuffled_workloads()
                && set.keys.len() <= MOST_UNOPTIMISED_KEYS
                && is_selected("RACE_SETS", set.name)
        }
    }
}
