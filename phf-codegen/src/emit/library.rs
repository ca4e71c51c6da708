//! A table as an expression of the library's `Map` or `Set`.

use super::plan::decimal;
use super::writer::Writer;
use super::{Column, Table};
use perfect_map_core::solver::{Integer, IntegerRange};

/// The module through which generated code enters the library.
pub(super) const FORMAT: &str = "__format1";

/// A local variable, in a scope that the user's expressions share.
const TYPES: &str = "__perfect_map_types";

impl Table<'_> {
    /// A constant expression for the library at the path `library`, such as `::perfect_map`.
    pub fn expression(&self, library: &str) -> String {
        Writer::collect(|writer| self.write_expression(writer, library))
    }

    pub(crate) fn write_expression(&self, writer: &mut Writer, library: &str) {
        let prefix = format!("{library}::{FORMAT}::");
        write_block(writer, library, |w| {
            w.line(&format!("let {TYPES} = {};", self.witness(&prefix)));
            if self.values.is_some() {
                w.line(&format!("{prefix}Map"));
                self.map_fields(w, &prefix);
            } else {
                w.line(&format!("{prefix}Set"));
                w.nest(" {", "}", |w| {
                    w.field("map", |w| {
                        w.put(&format!("{prefix}Map"));
                        self.map_fields(w, &prefix);
                    });
                });
            }
        });
    }

    fn witness(&self, prefix: &str) -> String {
        let arguments = match (self.types, self.values) {
            (Some((key, value)), Some(_)) => format!("::<{key}, {value}>"),
            (Some((key, _)), None) => format!("::<{key}, ()>"),
            (None, Some(_)) => String::new(),
            (None, None) => "::<_, ()>".into(),
        };
        format!("{prefix}Types{arguments}::NEW")
    }

    fn map_fields(&self, writer: &mut Writer, prefix: &str) {
        let solution = self.solution;
        let entries = solution.entries();
        writer.nest(" {", "}", |w| {
            let checks: String = solution.integer_ranges().iter().map(range_check).collect();
            w.line(&format!("types: {TYPES}{checks},"));
            w.field("index", |w| {
                w.nest("const {", "}", |w| {
                    w.line("#[allow(clippy::wildcard_imports)]");
                    w.line(&format!("use {prefix}*;"));
                    w.line("Index");
                    w.nest(" {", "}", |w| {
                        w.line(&format!("len: {},", decimal(entries.len())));
                        w.field("plan", |w| w.plan(solution.plan()));
                        w.field("rows", |w| w.order(solution.rows().view()));
                        w.field("positions", |w| w.order(solution.positions().view()));
                    });
                });
            });
            let mut column = |name: &str, column: Column<'_>, packed| {
                w.field(name, |w| {
                    if column.is_packed() {
                        return w.column(prefix, column, entries, packed);
                    }
                    w.put(&format!("if false {{ {TYPES}.{name}() }} else {{ "));
                    w.column(prefix, column, entries, packed);
                    w.put(" }");
                });
            };
            column("keys", self.keys, solution.packed_keys());
            match self.values {
                Some(values) => column("values", values, None),
                None => w.line(&format!("values: &[(); {}],", decimal(entries.len()))),
            }
        });
    }
}

/// A block that first asks the library whether it knows this format.
pub(super) fn write_block(writer: &mut Writer, library: &str, body: impl FnOnce(&mut Writer)) {
    writer.nest("{", "}", |w| {
        w.line(&format!("{library}::__require_format!({FORMAT});"));
        body(w);
    });
}

fn range_check(range: &IntegerRange) -> String {
    let min = match range.min {
        Integer::Negative(min) => min,
        Integer::NonNegative(_) => 0,
    };
    let max = match range.max {
        Integer::Negative(_) => 0,
        Integer::NonNegative(max) => max,
    };
    format!(
        ".holding::<{:#x}, {}, {}>()",
        range.path,
        decimal(min),
        decimal(max)
    )
}

/// A column in source order, for a table of constant keys, whose index rustc computes.
pub fn values_expression(library: &str, column: Column<'_>, len: usize) -> String {
    let entries: Vec<u32> = (0..len as u32).collect();
    Writer::collect(|w| w.column(&format!("{library}::{FORMAT}::"), column, &entries, None))
}
