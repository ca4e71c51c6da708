//! What the build scripts of the table crates share.

use std::fmt::{Debug, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::Result;

use crate::KeySet;
use crate::key_set::path_of;

/// Whether this build compiles tables of so many keys. A debug build is good only for lints, so it
/// leaves the large ones out.
pub fn compiles_size(keys: usize) -> bool {
    keys <= 100 || env::var("PROFILE").is_ok_and(|profile| profile == "release")
}

/// Every key set. Cargo runs the build script again when one changes.
pub fn watched_sets() -> Result<Vec<KeySet>> {
    let sets = KeySet::load_all()?;
    for set in &sets {
        println!("cargo::rerun-if-changed={}", path_of(set.name).display());
    }
    Ok(sets)
}

/// The key sets that this build can compile tables for.
pub fn compiled_sets() -> Result<Vec<KeySet>> {
    let mut sets = watched_sets()?;
    sets.retain(|set| compiles_size(set.keys.len()));
    Ok(sets)
}

/// Whether the environment `variable`, a list with commas, names `name` or is unset.
pub fn is_listed(variable: &str, name: &str) -> bool {
    env::var(variable).map_or(true, |list| list.split(',').any(|listed| listed == name))
}

/// [`is_listed`] for a build script, which cargo runs again when the variable changes.
pub fn is_selected(variable: &str, name: &str) -> bool {
    println!("cargo::rerun-if-env-changed={variable}");
    is_listed(variable, name)
}

/// The source of one contestant's table for one key set. It defines `run`, as in
/// [`Entrant`](crate::Entrant).
pub struct Module<'a, Contestant> {
    pub set: &'a KeySet,
    pub contestant: Contestant,
    pub source: String,
}

impl<'a, Contestant> Module<'a, Contestant> {
    /// A module of `items`, whose `run` evaluates `lookup`, an `Option<u32>`, for each `key`.
    pub fn new(set: &'a KeySet, contestant: Contestant, items: &str, lookup: &str) -> Self {
        Self::with_setup(set, contestant, items, &set.key_type.bind_keys(), lookup)
    }

    /// The same, where the statements `setup` make the slice `keys` from `queries`.
    pub fn with_setup(
        set: &'a KeySet,
        contestant: Contestant,
        items: &str,
        setup: &str,
        lookup: &str,
    ) -> Self {
        let source = format!(
            "{items}
            #[inline(never)]
            #[allow(clippy::redundant_closure)]
            pub fn run(queries: &harness::Queries, pace: harness::Pace) -> u64 {{
                {setup}
                harness::sum_of_lookups(keys, pace, #[inline(always)] |key| {lookup})
            }}"
        );
        Self {
            set,
            contestant,
            source,
        }
    }
}

/// Writes `$OUT_DIR/entrants.rs`: the modules, and `ENTRANTS`, which lists them. Each contestant
/// is a variant of the enum `enum_name`.
pub fn write_entrants<Contestant: Debug>(
    enum_name: &str,
    modules: &[Module<'_, Contestant>],
) -> Result<()> {
    let (mut source, mut list) = (String::new(), String::new());
    for module in modules {
        let (set, variant) = (module.set.name, format!("{:?}", module.contestant));
        let name = format!("{}_{}", module.set.identifier(), variant.to_lowercase());
        writeln!(source, "mod {name} {{\n{}\n}}", module.source)?;
        writeln!(
            list,
            "harness::Entrant {{ set: {set:?}, contestant: {enum_name}::{variant}, run: {name}::run }},"
        )?;
    }
    writeln!(
        source,
        "pub static ENTRANTS: &[harness::Entrant<{enum_name}>] = &[\n{list}];"
    )?;
    write_to_out_dir("entrants.rs", &source).map(drop)
}

/// Writes a file into the build script's output folder, and gives its path.
pub fn write_to_out_dir(name: &str, contents: &str) -> Result<PathBuf> {
    let path = Path::new(&env::var("OUT_DIR")?).join(name);
    fs::write(&path, contents)?;
    Ok(path)
}
