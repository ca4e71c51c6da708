//! Writes a module with a `pub static TABLE` for each key set.

use anyhow::Result;
use harness::{KeySet, compiled_sets, is_selected, write_to_out_dir};

fn main() -> Result<()> {
    let is_wanted = |set: &&KeySet| {
        let forms = ["other-crate", "other-crate-get-or", "opaque"]
            .map(|form| is_selected("RACE_FORMS", form));
        set.has_shuffled_workloads() && is_selected("RACE_SETS", set.name) && forms.contains(&true)
    };
    let module = |set: &KeySet| {
        let table = set.our_static(set.key_type.rust_type(), "");
        format!("pub mod {} {{ {table} }}\n", set.identifier())
    };
    let source: String = compiled_sets()?
        .iter()
        .filter(is_wanted)
        .map(module)
        .collect();
    write_to_out_dir("tables.rs", &source).map(drop)
}
