//! The rows that open a file, for people to review: one a line, in the key file's order.
//!
//! Where it can, the table takes its columns from them, so they stand in a macro. An array of pairs
//! would cost each key a pointer and a relocation. An encoded column cannot be derived by a macro, and
//! then the rows are a comment.

use super::data::Listed;
use super::expression::has_dollar_token;
use super::value::Scope;
use super::writer::Writer;
use crate::layout::{Column, Encoding, Keys, Layout, Lookup, MOST_REVIEWABLE_ROWS};
use crate::model::{Dataset, Type};
use perfect_map_core::address;
use perfect_map_solver::Integer;
use std::collections::HashMap;

/// The macro is reached by its path. By its name alone it would clash with that of a table in a
/// module above.
const MACRO: &str = "perfect_map_rows";

/// A comment has a longer value in full only once. Many rows may share it, and the table stores it once.
const LONGEST_REPEATED_VALUE: usize = 100;

#[derive(Default)]
pub struct Listing {
    /// The key, the value, or both.
    rows: Vec<(Option<String>, Option<String>)>,
    is_macro: bool,
}

impl Listing {
    /// `scope` is where the columns will be built.
    pub fn new(dataset: &Dataset, layout: &Layout, scope: Scope) -> Self {
        let (index, keys) = (&layout.indexes[0], &dataset.key_columns[0].keys);
        let count = match &index.lookup {
            _ if dataset.is_record_table() => dataset.row_count(),
            Lookup::Hashed(..) => keys.len(),
            Lookup::Ranges(solution) => solution.ranges().len(),
            Lookup::Filter { .. } => 0,
        };
        if !(1..=MOST_REVIEWABLE_ROWS).contains(&count) {
            return Self::default();
        }
        let derives_keys = match &index.lookup {
            _ if dataset.is_record_table() => true,
            Lookup::Hashed(_, keys) if index.positions().iter().copied().eq(0..count as u32) => {
                match keys {
                    Keys::Array => true,
                    Keys::Packed => index.query_type == Type::Text,
                    Keys::Column(column) => can_derive(column),
                }
            }
            _ => false,
        };
        let is_macro =
            derives_keys && layout.trie.is_none() && layout.values.as_ref().is_none_or(can_derive);

        let values = layout.source_values(dataset);
        let mut repeats: HashMap<_, String> = HashMap::new();
        let mut value = |position: usize| {
            let values = values.as_ref()?;
            let cell = values.strings().get(position);
            if let Some(repeat) = repeats.get(cell) {
                return Some(repeat.clone());
            }
            let code = scope.value(values.get(position), values.value_type());
            if !is_macro {
                repeats.insert(cell, shortened(&code));
            }
            Some(code)
        };
        let key = |position| scope.key(&keys.get(position), &index.query_type);
        let rows: Vec<_> = match &index.lookup {
            _ if dataset.is_record_table() => (0..count).map(|at| (None, value(at))).collect(),
            Lookup::Ranges(solution) => {
                let ranges = solution.ranges().iter();
                ranges
                    .map(|range| {
                        (
                            Some(range_text(range.first, range.last, &index.query_type)),
                            value(range.position as usize),
                        )
                    })
                    .collect()
            }
            _ => (0..count).map(|at| (Some(key(at)), value(at))).collect(),
        };
        // A macro would take a `$` in a value for its own.
        let mut values = rows.iter().filter_map(|row| row.1.as_deref());
        let is_macro = is_macro && !values.any(has_dollar_token);
        Self { rows, is_macro }
    }

    /// Writes the rows, unless they are a macro.
    pub fn write_comment(&self, w: &mut Writer, table: &str) {
        if self.is_macro || self.rows.is_empty() {
            return;
        }
        w.put(&format!("// The rows of `{table}`, from the key file."));
        for (key, value) in &self.rows {
            let row = joined(key.as_deref(), value.as_deref());
            w.line(&format!("//  {}", row.replace('\n', "\n//")));
        }
        w.put(
            "\n\n// The rest of this table is its index and data, which follow from the rows.\n\n",
        );
    }

    pub fn is_macro(&self) -> bool {
        self.is_macro
    }

    /// Writes the first items of the table's module, if the rows are a macro.
    pub fn write_macro(&self, w: &mut Writer, table: &str) {
        if !self.is_macro {
            return;
        }
        w.line(&format!(
            "// The rows of `{table}`, in the order of the key file."
        ));
        w.line(&format!("macro_rules! {MACRO}"));
        w.nest(" { ($column:ident) => { $column! {", "} } }", |w| {
            for (key, value) in &self.rows {
                w.line(&joined(
                    key.as_deref(),
                    value.as_deref().map(as_fragment).as_deref(),
                ));
            }
        });
        w.line("");
        w.line("// The rest of this table is its index, which follows from the rows and needs no review.");
    }

    /// Lets code outside the module reach the macro.
    pub fn write_export(&self, w: &mut Writer) {
        if self.is_macro {
            w.line(&format!("pub(super) use {MACRO};"));
        }
    }

    /// The column `$key` or `$value`. `module` is the path of the table's module, from outside it.
    pub fn column(&self, variable: &'static str, module: Option<&str>) -> Option<Listed> {
        let pattern = match self.rows.first().filter(|_| self.is_macro)? {
            (Some(_), Some(_)) => "$key:expr => $value:expr",
            (Some(_), None) => "$key:expr",
            (None, _) => "$value:expr",
        };
        let rows = module.map_or(MACRO.into(), |module| format!("{module}::{MACRO}"));
        Some(Listed {
            rows,
            pattern,
            variable,
        })
    }
}

/// Stable Rust can join text, but not byte strings.
fn can_derive(column: &Column) -> bool {
    match column.encoding {
        Encoding::Array(_) => true,
        Encoding::Pool(_) => column.value_type == Type::Text,
        _ => false,
    }
}

fn joined(key: Option<&str>, value: Option<&str>) -> String {
    Vec::from_iter(key.into_iter().chain(value)).join(" => ") + ","
}

fn shortened(code: &str) -> String {
    match code.char_indices().nth(LONGEST_REPEATED_VALUE) {
        Some((end, _)) => format!("{}... as above", &code[..end]),
        None => code.into(),
    }
}

/// Before the 2024 edition, a macro's `expr` does not match what starts with a `const` block.
fn as_fragment(code: &str) -> String {
    let after_const = code.strip_prefix("const").map(str::trim_start);
    if after_const.is_some_and(|rest| rest.starts_with('{')) {
        format!("({code})")
    } else {
        code.into()
    }
}

fn range_text(first: Integer, last: Integer, of: &Type) -> String {
    let end = |end: Integer| match of {
        Type::Char => format!("U+{:04X}", end.bits()),
        Type::Ip => address::from_number(end.bits()).to_string(),
        _ => end.to_string(),
    };
    if first == last {
        end(first)
    } else {
        format!("{}..={}", end(first), end(last))
    }
}
