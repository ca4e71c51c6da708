//! Writes a module with a `pub static TABLE` for each key set.

use anyhow::Result;
use harness::{KeySet, compiled_sets, is_selected, write_to_out_dir};

fn main() -> Result<()> {
    let is_wanted = |set: &&KeySet| {
        is_selected("RACE_SETS", set.name) && is_selected("RACE_FORMS", "other-crate")
    };
    let module = |set: &KeySet| {
        let table = set.map_static("perfect_map::Map", "perfect_map::perfect_map");
        format!("pub mod {} {{ pub {table} }}\n", set.identifier())
    };
    let source: String = compiled_sets()?
        .iter()
        .filter(is_wanted)
        .map(module)
        .collect();
    write_to_out_dir("tables.rs", &source).map(drop)
}
