//! Writes perfect-map's tables, as a user would write or generate them.

#[path = "../src/form.rs"]
mod form;
mod key_types;

use std::collections::HashSet;
use std::ops::RangeInclusive;

use anyhow::Result;
use form::Form;
use harness::{KeySet, KeyType, Module, compiled_sets, is_selected, write_entrants};
use perfect_map_codegen::Table;

/// From where `perfect_match!` promises to beat `match`, to the most arms that one would write.
const MATCH_SIZES: RangeInclusive<usize> = 50..=5_000;

/// For keys that rustc solves itself, which it does up to 2,000.
const MOST_CONSTANTS: usize = 2_000;

/// More variants, or more names that ignore case, than programs have.
const MOST_VARIANTS: usize = 500;
const MOST_UNICASE_KEYS: usize = 5_000;

fn main() -> Result<()> {
    let sets = compiled_sets()?;
    let forms = Form::ALL.into_iter().filter(|&form| is_wanted(form));
    let mut modules = Vec::new();
    for set in sets.iter().filter(|set| is_selected("RACE_SETS", set.name)) {
        for form in forms.clone().filter(|&form| suits(form, set)) {
            modules.push(module(form, set)?);
        }
    }
    write_entrants("Form", &modules)
}

fn is_wanted(form: Form) -> bool {
    let lends_its_table = form == Form::Default && is_wanted(Form::OtherModule);
    is_selected("RACE_FORMS", form.label()) || lends_its_table
}

fn suits(form: Form, set: &KeySet) -> bool {
    let (is_text, size) = (set.key_type == KeyType::Text, set.keys.len());
    match form {
        Form::Default | Form::GetOr => true,
        _ if !set.has_shuffled_workloads() => false,
        Form::BuildScript | Form::OtherCrate | Form::Opaque | Form::Standalone => true,
        Form::OtherCrateGetOr | Form::StandaloneGetOr => true,
        Form::Packed | Form::OtherModule => is_text,
        Form::IgnoreCase => is_text && differs_beyond_case(&set.keys),
        Form::Folding | Form::StandaloneIgnoreCase | Form::StandaloneFolding => {
            suits(Form::UniCase, set) && set.keys.iter().all(|key| key.is_ascii())
        }
        Form::Constant => size <= MOST_CONSTANTS,
        Form::PerfectMatch => is_text && MATCH_SIZES.contains(&size),
        Form::Enum | Form::EnumMatch => is_text && size <= MOST_VARIANTS,
        Form::UniCase | Form::UniCaseFxHash => {
            suits(Form::IgnoreCase, set) && size <= MOST_UNICASE_KEYS
        }
    }
}

fn differs_beyond_case(keys: &[String]) -> bool {
    let mut seen = HashSet::new();
    keys.iter().all(|key| seen.insert(key.to_ascii_lowercase()))
}

fn module(form: Form, set: &KeySet) -> Result<Module<'_, Form>> {
    let name = set.identifier();
    let get = match form {
        Form::GetOr | Form::StandaloneGetOr | Form::OtherCrateGetOr => {
            set.key_type.get_or_from_table()
        }
        _ => set.key_type.get_from_table(),
    };
    let items = match form {
        Form::Default | Form::GetOr => set.our_static(set.key_type.rust_type(), ""),
        Form::Packed => set.our_static("str", "<str, u32>"),
        Form::BuildScript => source_of(key_file(set, ""))?,
        Form::Standalone | Form::StandaloneGetOr => source_of(key_file(set, "").standalone())?,
        Form::OtherModule => format!("use crate::{name}_default::TABLE;"),
        Form::OtherCrate | Form::OtherCrateGetOr => format!("use exported::{name}::TABLE;"),
        Form::Opaque => {
            let keys = set.key_type.bind_keys();
            let setup =
                format!("{keys} let table = std::hint::black_box(&exported::{name}::TABLE);");
            return Ok(Module::with_setup(
                set,
                form,
                "",
                &setup,
                &get.replace("TABLE", "table"),
            ));
        }
        Form::IgnoreCase => set.our_static("&str", "#![ignore_case]"),
        Form::Folding => {
            let opening = format!("#![ignore_case] {:?} => 0,", accented_key(set));
            set.our_static("&str", &opening)
        }
        Form::StandaloneIgnoreCase => source_of(key_file(set, "").standalone().ignore_case())?,
        Form::StandaloneFolding => {
            let table = key_file(set, &(accented_key(set) + "\t0\n"));
            source_of(table.standalone().ignore_case())?
        }
        Form::Constant => key_types::constants(set),
        Form::PerfectMatch => {
            return Ok(Module::new(set, form, &perfect_match(set), "lookup(key)"));
        }
        Form::Enum | Form::EnumMatch => return Ok(key_types::variants(form, set)),
        Form::UniCase | Form::UniCaseFxHash => return Ok(key_types::unicase(form, set)),
    };
    Ok(Module::new(set, form, &items, get))
}

/// A key that makes a table fold. It is as long as the first key, so that the plan needs nothing else.
fn accented_key(set: &KeySet) -> String {
    let first = &set.keys[0];
    format!("{}É", &first[..first.len().saturating_sub('É'.len_utf8())])
}

fn perfect_match(set: &KeySet) -> String {
    let arms = set.match_arms();
    format!(
        "#[inline(always)]
        fn lookup(key: &str) -> Option<u32> {{ perfect_map::perfect_match!(key,\n{arms}) }}"
    )
}

fn key_file(set: &KeySet, more_rows: &str) -> Table {
    let rows: String = set
        .entries()
        .map(|(key, value)| format!("{key}\t{value}\n"))
        .collect();
    let key_type = set.key_type.rust_type().trim_start_matches('&');
    let table = Table::from_bytes(format!("{}.tsv", set.name), rows + more_rows);
    table
        .no_header()
        .no_trim()
        .key_type(key_type)
        .value_type("u32")
}

fn source_of(table: Table) -> Result<String> {
    Ok(table.generate()?.source().to_owned())
}
