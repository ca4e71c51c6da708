//! Each test reads a file through `Table` and compares the entries, written out as text.

mod delimited;
mod doubts;
mod gperf;
mod json;
mod properties;
mod ranges;
mod records;
mod saved;
mod types;

use crate::rust::value::Scope;
use crate::{Loaded, Table};

fn file(name: &str, contents: impl AsRef<[u8]>) -> Table {
    Table::from_bytes(name, contents.as_ref())
}

/// Each row as its key and its values.
fn cells(loaded: &Loaded) -> Vec<Vec<String>> {
    let text = |bytes: &[u8]| {
        String::from_utf8(bytes.to_vec()).unwrap_or_else(|_| bytes.escape_ascii().to_string())
    };
    let keys = &loaded.dataset.key_columns[0].keys;
    let row = |position: usize| {
        let key = keys
            .integers()
            .get(position)
            .map_or_else(|| text(keys.strings().get(position)), ToString::to_string);
        let fields = &loaded.dataset.fields;
        let values = fields
            .iter()
            .map(|field| match (&field.values, fields.len()) {
                (only, 1) if only.value_type().is_string() => text(only.strings().get(position)),
                (column, _) => Scope::User.value(column.get(position), column.value_type()),
            });
        std::iter::once(key).chain(values).collect()
    };
    (0..keys.len()).map(row).collect()
}

/// The rows, as in `a=1 b=2`.
fn summary(loaded: &Loaded) -> String {
    let rows: Vec<String> = cells(loaded).iter().map(|row| row.join("=")).collect();
    rows.join(" ").replace("::core::option::Option::", "")
}

/// Asserts that the table has these rows, and that nothing had to be assumed.
#[track_caller]
fn reads(table: Table, rows: &str) {
    let loaded = table.load().unwrap();
    assert_eq!(summary(&loaded), rows);
    assert!(loaded.notes().is_empty(), "{:?}", loaded.notes());
}

/// Asserts that the table has these rows, and a note that holds `note`.
#[track_caller]
fn assumes(table: Table, rows: &str, note: &str) {
    let loaded = table.load().unwrap();
    assert_eq!(summary(&loaded), rows);
    assert!(
        loaded
            .notes()
            .iter()
            .any(|given| given.to_string().contains(note)),
        "{:?}",
        loaded.notes()
    );
}

/// Asserts that the table is refused with a message that holds all of `parts`.
#[track_caller]
fn refuses(table: Table, parts: &[&str]) {
    let message = table
        .load()
        .map(|loaded| summary(&loaded))
        .unwrap_err()
        .to_string();
    for part in parts {
        assert!(message.contains(part), "no {part:?} in:\n{message}");
    }
}
