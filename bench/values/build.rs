//! Gives each key set each kind of value, and makes a table of that in each layout.

#[path = "src/form.rs"]
mod form;

use anyhow::Result;
use harness::{KeyType, Module, compiled_sets, is_selected, word_like_keys, write_entrants};
use perfect_map_codegen::Table;

const SETS: [&str; 5] = [
    "rust-keywords",
    "html-entities",
    "unicode-names",
    "http-status",
    "code-points",
];

/// Reads the length and the first item, so that the value itself must be fetched.
const READ_TEXT: &str = "value.len() as u32 + value.bytes().next().map_or(0, u32::from)";
const READ_LIST: &str = "value.len() as u32 + value.first().map_or(0, |&item| u32::from(item))";

/// The types and cells of one kind of value: as an expression, and as data.
struct Kind<'a> {
    types: [&'static str; 2],
    cells: &'a dyn Fn(usize) -> [String; 2],
    read: &'static str,
}

fn main() -> Result<()> {
    let mut sets = compiled_sets()?;
    sets.retain(|set| SETS.contains(&set.name) && is_selected("RACE_SETS", set.name));
    let words = word_like_keys(sets.iter().map(|set| set.keys.len()).fold(20, usize::max));
    let text = |word: &str| [format!("{word:?}"), word.to_owned()];
    let list = |row: usize| {
        let items = Vec::from_iter(
            words[row]
                .bytes()
                .take(1 + words[row].len() % 3)
                .map(|byte| (usize::from(byte) * row % 65_536).to_string()),
        );
        [format!("&[{}]", items.join(", ")), items.join(" ")]
    };
    let kinds = [
        Kind {
            types: ["expr:u32", "u32"],
            cells: &|row| [row.to_string(), row.to_string()],
            read: "value.to_owned()",
        },
        Kind {
            types: ["expr:&'static str", "str"],
            cells: &|row| text(&words[row]),
            read: READ_TEXT,
        },
        Kind {
            types: ["expr:&'static str", "str"],
            cells: &|row| text(&words[row / 7 % 20]),
            read: READ_TEXT,
        },
        Kind {
            types: ["expr:&'static [u16]", "list:u16"],
            cells: &list,
            read: READ_LIST,
        },
    ];

    let mut modules = Vec::new();
    for set in &sets {
        let (key_type, query) = match set.key_type {
            KeyType::Text => ("str", "key"),
            integer => (integer.rust_type(), "&key"),
        };
        for (kind, (_, [array, default, compact])) in kinds.iter().zip(form::VALUES) {
            let [expressions, data] = [0, 1].map(|at| {
                let quoted = |cell: &str| format!("\"{}\"", cell.replace('"', "\"\""));
                let row = |(row, key): (usize, &String)| {
                    format!("{},{}\n", quoted(key), quoted(&(kind.cells)(row)[at]))
                };
                let rows = String::from_iter(set.keys.iter().enumerate().map(row));
                Table::from_bytes("rows.csv", rows)
                    .no_header()
                    .key_type(key_type)
                    .value_type(kind.types[at])
                    .standalone()
            });
            let lookup = format!("TABLE.get({query}).map(|value| {})", kind.read);
            for (form, table) in [
                (array, expressions),
                (default, data.clone()),
                (compact, data.compact()),
            ] {
                modules.push(Module::new(set, form, table.generate()?.source(), &lookup));
            }
        }
    }
    write_entrants("Form", &modules)
}
