//! Each test reads a file through `Table` and compares the entries, written out as text.

mod ambiguous;
mod ambiguous_cells;
mod delimited;
mod forms;
mod gperf;
mod irregular;
mod json;
mod limits;
mod messages;
#[cfg(feature = "pack")]
mod one_path;
mod properties;
mod ranges;
mod records;
mod saved;
mod types;

use crate::options::Setting;
use crate::rust::value::Scope;
use crate::{Loaded, Table};

fn file(name: &str, contents: impl AsRef<[u8]>) -> Table {
    Table::from_bytes(name, contents.as_ref())
}

fn csv(contents: &str) -> Table {
    file("t.csv", contents)
}

fn text(contents: &str) -> Table {
    file("t.txt", contents)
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

/// Asserts that the table has these rows.
#[track_caller]
fn reads(table: Table, rows: &str) {
    assert_eq!(summary(&table.load().unwrap()), rows);
}

/// The table with the options of one way out of an error.
fn with(table: &Table, settings: &[Setting]) -> Table {
    let set = |table: Table, setting: &Setting| table.flag(setting.flag(), &setting.value).unwrap();
    settings.iter().fold(table.clone(), set)
}

/// Asserts that the table is refused with a message that holds all of `parts`, and that no option
/// which it offers leads to the same message.
#[track_caller]
fn refuses(table: Table, parts: &[&str]) {
    let error = table.load().map(|loaded| summary(&loaded)).unwrap_err();
    let message = error.with_flags();
    for part in parts {
        assert!(message.contains(part), "no {part:?} in:\n{message}");
    }
    for settings in error.settings() {
        let again = with(&table, settings)
            .load()
            .err()
            .map(|error| error.with_flags());
        assert_ne!(again.as_ref(), Some(&message), "{}", settings[0].as_flag());
    }
}

/// Asserts that the table is refused with just these options, and that each gives its rows.
#[track_caller]
fn either(table: Table, readings: &[(&str, &str)]) {
    let error = table.load().map(|loaded| summary(&loaded)).unwrap_err();
    let offered = Vec::from_iter(error.settings().map(|settings| {
        let flags = String::from_iter(settings.iter().map(Setting::as_flag));
        let rows = with(&table, settings)
            .load()
            .map_or_else(|error| error.with_flags(), |loaded| summary(&loaded));
        (flags.trim().to_owned(), rows)
    }));
    let offered = Vec::from_iter(offered.iter().map(|(flags, rows)| (&**flags, &**rows)));
    assert_eq!(offered, readings, "{error}");
}
