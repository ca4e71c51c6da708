//! Writes perfect-map's tables, as a user would write or generate them.

#[path = "src/form.rs"]
mod form;

use std::collections::HashSet;
use std::ops::RangeInclusive;

use anyhow::{Result, bail};
use form::Form;
use harness::{
    KeySet, KeyType, MILLION_WORDS, Module, compiled_sets, compiles_size, is_selected,
    write_entrants,
};
use perfect_map_codegen::Table;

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
    let has_batch =
        is_selected("RACE_SETS", MILLION_WORDS) && is_selected("RACE_FORMS", Form::Batch.label());
    let million = (has_batch && compiles_size(1_000_000)).then(KeySet::million_words);
    if let Some(set) = &million {
        modules.extend(batch_beside_loop(set)?);
    }
    write_entrants("Form", &modules)
}

fn suits(form: Form, set: &KeySet) -> bool {
    let is_text = set.key_type == KeyType::Text;
    match form {
        Form::Default | Form::OtherCrate | Form::Standalone => true,
        Form::Packed => is_text,
        Form::IgnoreCase => is_text && differs_beyond_case(&set.keys),
        Form::PerfectMatch => is_text && MATCH_SIZES.contains(&set.keys.len()),
        Form::Batch => false,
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
        Form::Standalone => source_of(key_file(set).standalone())?,
        Form::Batch => bail!("only {MILLION_WORDS} races in batches"),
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

/// One packed table, from the build-script API since it is too large for a macro, under both loops.
fn batch_beside_loop(set: &KeySet) -> Result<[Module<'_, Form>; 2]> {
    let table = source_of(key_file(set))?;
    let one_by_one = Module::new(set, Form::Packed, &table, set.key_type.get_from_table());
    let source = format!(
        "#[inline(never)]
        pub fn run(queries: &harness::Queries, _: harness::Pace) -> u64 {{
            let keys = harness::QueryKeys::<&str>::keys(queries);
            let mut sum = 0;
            for value in crate::{}_packed::TABLE.get_batch(keys.iter().copied()) {{
                sum += u64::from(value.copied().unwrap_or(0));
            }}
            sum
        }}",
        set.identifier()
    );
    Ok([
        one_by_one,
        Module {
            set,
            contestant: Form::Batch,
            source,
        },
    ])
}

fn key_file(set: &KeySet) -> Table {
    let rows: String = set
        .entries()
        .map(|(key, value)| format!("{key}\t{value}\n"))
        .collect();
    let key_type = set.key_type.rust_type().trim_start_matches('&');
    let table = Table::from_bytes(format!("{}.tsv", set.name), rows);
    table.no_header().key_type(key_type).value_type("u32")
}

fn source_of(table: Table) -> Result<String> {
    Ok(table.generate()?.source().to_owned())
}
