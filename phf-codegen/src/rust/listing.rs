//! The rows that open a file, for people to review: one a line, in the key file's order.
//!
//! Where it can, the table takes its columns from them, so they stand in a macro. An array of pairs
//! would cost each key a pointer and a relocation. An encoded column cannot be derived by a macro, and
//! then the rows are a comment.

use super::data::{Listed, ROWS_MACRO};
use super::tokens::has_dollar_token;
use super::value::Scope;
use super::writer::Writer;
use crate::layout::{Column, Encoding, Keys, Layout, Lookup, MOST_REVIEWABLE_ROWS, source_values};
use crate::model::{Dataset, Type, ValueColumn};
use perfect_map_core::address;
use perfect_map_solver::{Integer, ranges::KeyRange};
use std::collections::HashMap;

/// A comment has a longer value in full only once. Many rows may share it, and the table stores it once.
const LONGEST_REPEATED_VALUE: usize = 100;

#[derive(Default)]
pub struct Listing {
    rows: Vec<String>,
    /// Matches one row, if the rows are a macro.
    pattern: Option<&'static str>,
}

impl Listing {
    /// `scope` is where the columns will be built.
    pub fn new(dataset: &Dataset, layout: &Layout, scope: Scope) -> Self {
        let (index, keys) = (&layout.indexes[0], &dataset.key_columns[0].keys);
        let (count, pattern) = match &index.lookup {
            _ if dataset.is_record_table() => (dataset.row_count(), "$value:expr"),
            Lookup::Hashed(..) if layout.values.is_none() => (keys.len(), "$key:expr"),
            Lookup::Hashed(..) => (keys.len(), "$key:expr => $value:expr"),
            Lookup::Ranges(solution) => (solution.ranges().len(), ""),
            Lookup::Filter(..) => (0, ""),
        };
        if !(1..=MOST_REVIEWABLE_ROWS).contains(&count) {
            return Self::default();
        }
        let values = source_values(dataset, layout.structure.as_ref());
        let code = |values: &ValueColumn, at| scope.value(values.get(at), values.value_type());
        // A macro would take a `$` in a value for its own.
        let has_dollar = |values| (0..count).any(|at| has_dollar_token(&code(values, at)));
        let is_macro = (dataset.is_record_table() || can_derive_keys(dataset, layout))
            && layout.values.as_ref().is_none_or(can_derive)
            && !(layout.has_expressions() && values.as_deref().is_some_and(has_dollar));

        let mut repeats: HashMap<_, String> = HashMap::new();
        let mut value = |at: usize| {
            let values = values.as_deref()?;
            let cell = values.strings().get(at);
            if is_macro {
                return Some(as_fragment(code(values, at)));
            } else if let Some(repeat) = repeats.get(cell) {
                return Some(repeat.clone());
            }
            let code = code(values, at);
            repeats.insert(cell, shortened(&code));
            Some(code)
        };
        let row = |at| {
            let (key, at) = match &index.lookup {
                _ if dataset.is_record_table() => (None, at),
                Lookup::Ranges(solution) => {
                    let range: &KeyRange = &solution.ranges()[at];
                    let text = range_text(range, &index.query_type);
                    (Some(text), range.position as usize)
                }
                _ => (Some(scope.key(&keys.get(at), &index.query_type)), at),
            };
            Vec::from_iter(key.into_iter().chain(value(at))).join(" => ") + ","
        };
        let (rows, pattern) = ((0..count).map(row).collect(), is_macro.then_some(pattern));
        Self { rows, pattern }
    }

    pub fn is_macro(&self) -> bool {
        self.pattern.is_some()
    }

    /// Writes the rows, unless they are a macro.
    pub fn write_comment(&self, w: &mut Writer, table: &str) {
        if self.is_macro() || self.rows.is_empty() {
            return;
        }
        w.put(&format!("// The rows of `{table}`, from the key file."));
        for row in &self.rows {
            w.line(&format!("//  {}", row.replace('\n', "\n//")));
        }
        w.put(
            "\n\n// The rest of this table is its index and data, which follow from the rows.\n\n",
        );
    }

    /// Writes the first items of the table's module, if the rows are a macro. If it `is_exported`, code
    /// outside the module can reach it.
    pub fn write_macro(&self, w: &mut Writer, table: &str, is_exported: bool) {
        if !self.is_macro() {
            return;
        }
        w.line(&format!("// The rows of `{table}`, from the key file."));
        w.line(&format!("macro_rules! {ROWS_MACRO}"));
        w.nest(" { ($column:ident) => { $column! {", "} } }\n", |w| {
            self.rows.iter().for_each(|row| w.line(row));
        });
        w.line("// The rest of this table is its index, which follows from the rows and needs no review.");
        if is_exported {
            w.line(&format!("pub(super) use {ROWS_MACRO};"));
        }
    }

    /// The column `$key` or `$value`, if the macro has it. `module` is the table's, from outside it.
    pub fn column<'a>(
        &self,
        variable: &'static str,
        module: Option<&'a str>,
    ) -> Option<Listed<'a>> {
        Some(Listed {
            module,
            pattern: self.pattern.filter(|pattern| pattern.contains(variable))?,
            variable,
        })
    }
}

/// Whether the keys of a map or a set are stored as they are listed.
fn can_derive_keys(dataset: &Dataset, layout: &Layout) -> bool {
    let index = &layout.indexes[0];
    let is_plain = match &index.lookup {
        Lookup::Hashed(_, Keys::Array(_)) => true,
        Lookup::Hashed(_, Keys::Packed) => index.query_type == Type::Text,
        Lookup::Hashed(_, Keys::Column(column)) => can_derive(column),
        Lookup::Ranges(_) | Lookup::Filter(..) => false,
    };
    // Expressions are built outside the module and keys inside it, where an enum may have another path.
    let has_two_scopes = layout.has_expressions() && dataset.has_enum_keys();
    is_plain && !has_two_scopes && layout.trie.is_none() && index.positions().is_sorted()
}

/// Stable Rust can join text, but not byte strings.
fn can_derive(column: &Column) -> bool {
    match column.encoding {
        Encoding::Array(_) => true,
        Encoding::Pool(_) => column.value_type == Type::Text,
        _ => false,
    }
}

fn shortened(code: &str) -> String {
    match code.char_indices().nth(LONGEST_REPEATED_VALUE) {
        Some((end, _)) => format!("{}... as above", &code[..end]),
        None => code.into(),
    }
}

/// Before the 2024 edition, a macro's `expr` does not match what starts with a `const` block.
fn as_fragment(code: String) -> String {
    match code.strip_prefix("const").map(str::trim_start) {
        Some(rest) if rest.starts_with('{') => format!("({code})"),
        _ => code,
    }
}

fn range_text(range: &KeyRange, of: &Type) -> String {
    let end = |end: Integer| match of {
        Type::Char => format!("U+{:04X}", end.bits()),
        Type::Ip => address::from_number(end.bits()).to_string(),
        _ => end.to_string(),
    };
    match range.first == range.last {
        true => end(range.first),
        false => format!("{}..={}", end(range.first), end(range.last)),
    }
}
