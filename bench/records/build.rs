//! Writes each key set as a file of rows, and makes a plain map and record tables of that.

#[path = "src/form.rs"]
mod form;

use anyhow::Result;
use harness::{KeySet, KeyType, Module, compiled_sets, is_selected, write_entrants};
use perfect_map_codegen::Table;

/// From a few keys to more than the caches hold, as text and as integers.
const SETS: [&str; 7] = [
    "rust-keywords",
    "words-400",
    "html-entities",
    "public-suffixes",
    "unicode-names",
    "http-status",
    "code-points",
];

fn main() -> Result<()> {
    let mut sets = compiled_sets()?;
    sets.retain(|set| SETS.contains(&set.name) && is_selected("RACE_SETS", set.name));
    let mut modules = Vec::new();
    for set in &sets {
        let (key, query) = match set.key_type {
            KeyType::Text => ("key".to_owned(), "key"),
            integer => (format!("key:{}", integer.rust_type()), "&key"),
        };
        for (output, [map, index, gaps]) in form::OUTPUTS {
            let table = |has_gap| {
                let table = Table::from_bytes("rows.csv", rows(set, has_gap)).value_type("u32");
                if output == "standalone" {
                    table.standalone()
                } else {
                    table
                }
            };
            for (form, table, method) in [
                (map, table(false).key(&key), "get"),
                (index, table(false).index(&key), "by_key"),
                (gaps, table(true).index(&key), "by_key"),
            ] {
                let lookup = format!("TABLE.{method}({query}).map(|row| row.value)");
                modules.push(Module::new(set, form, table.generate()?.source(), &lookup));
            }
        }
    }
    write_entrants("Form", &modules)
}

fn rows(set: &KeySet, has_gap: bool) -> String {
    let row = |((key, value), number): ((&str, u32), u32)| {
        format!("\"{}\",{value},{number}\n", key.replace('"', "\"\""))
    };
    let gap = if has_gap { ",0,0\n" } else { "" };
    format!(
        "key,value,number\n{gap}{}",
        String::from_iter(set.entries().zip(1..).map(row))
    )
}
