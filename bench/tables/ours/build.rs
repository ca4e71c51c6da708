//! Writes perfect-map's tables, as a user would write or generate them.

#[path = "src/form.rs"]
mod form;

use std::collections::HashSet;
use std::ops::RangeInclusive;

use anyhow::Result;
use form::Form;
use harness::{KeySet, KeyType, Module, compiled_sets, is_selected, write_entrants};

/// From where `perfect_match!` promises to beat `match`, to the most arms that one would write.
const MATCH_SIZES: RangeInclusive<usize> = 50..=5_000;

fn main() -> Result<()> {
    let sets = compiled_sets()?;
    let forms = Form::ALL
        .into_iter()
        .filter(|form| is_selected("RACE_FORMS", form.label()));
    let mut modules = Vec::new();
    for set in sets.iter().filter(|set| is_selected("RACE_SETS", set.name)) {
        for form in forms.clone().filter(|&form| suits(form, set)) {
            modules.push(module(form, set)?);
        }
    }
    write_entrants("Form", &modules)
}

fn suits(form: Form, set: &KeySet) -> bool {
    let is_text = set.key_type == KeyType::Text;
    match form {
        Form::Default | Form::OtherCrate => true,
        Form::Packed => is_text,
        Form::IgnoreCase => is_text && differs_beyond_case(&set.keys),
        Form::PerfectMatch => is_text && MATCH_SIZES.contains(&set.keys.len()),
        Form::Standalone | Form::Batch => false,
    }
}

fn differs_beyond_case(keys: &[String]) -> bool {
    let mut seen = HashSet::new();
    keys.iter().all(|key| seen.insert(key.to_ascii_lowercase()))
}

fn module(form: Form, set: &KeySet) -> Result<Module<'_, Form>> {
    let items = match form {
        Form::Default => macro_table(set, set.key_type.rust_type(), ""),
        Form::Packed => macro_table(set, "str", "<str, u32>"),
        Form::IgnoreCase => macro_table(set, "&str", "#![ignore_case]"),
        Form::OtherCrate => format!("use exported::{}::TABLE;", set.identifier()),
        Form::PerfectMatch => {
            return Ok(Module::new(set, form, &perfect_match(set), "lookup(key)"));
        }
        Form::Standalone | Form::Batch => unreachable!(),
    };
    Ok(Module::new(
        set,
        form,
        &items,
        set.key_type.get_from_table(),
    ))
}

fn macro_table(set: &KeySet, key_type: &str, opening: &str) -> String {
    let entries = set.entry_lines("=>");
    format!(
        "static TABLE: perfect_map::Map<{key_type}, u32> =
            perfect_map::perfect_map! {{ {opening}\n{entries}}};"
    )
}

fn perfect_match(set: &KeySet) -> String {
    let arms = set.match_arms();
    format!(
        "#[inline(always)]
        fn lookup(key: &str) -> Option<u32> {{ perfect_map::perfect_match!(key,\n{arms}) }}"
    )
}
