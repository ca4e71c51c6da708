//! A table as an expression of the library's `Map` or `Set`.

use super::column::{Columns, MapParts, MapValues};
use super::literal::decimal;
use super::writer::Writer;
use crate::build::{Layout, Packing};
use crate::model::{Type, ValueColumn};
use perfect_map_core::index::Plan;
use perfect_map_core::index::strings::features::PACKED;
use perfect_map_solver::{Integer, IntegerRange, integer_ranges};

/// The module through which generated code enters the library.
pub(super) const FORMAT: &str = "__format2";

// These stand in a scope that the user's expressions share.
const TYPES: &str = "__perfect_map_types";
const PACKED_KEYS: &str = "__PERFECT_MAP_KEYS";

/// Whether an expression names the types of its keys and values.
#[derive(Clone, Copy)]
pub enum Annotation {
    /// It does, as it must if a column is packed.
    Stated,
    /// They come from where the expression stands.
    Inferred,
}

/// A constant map or set of the library at the path `library`, such as `::perfect_map`.
pub fn map_expression(layout: &Layout<'_>, library: &str, types: Annotation) -> String {
    Writer::collect(|writer| MapParts::of(layout).write_expression(writer, library, types))
}

impl MapParts<'_> {
    pub(super) fn write_expression(&self, writer: &mut Writer, library: &str, types: Annotation) {
        self.write_expression_from(self, writer, library, types);
    }

    pub(super) fn write_expression_from(
        &self,
        columns: &dyn Columns,
        writer: &mut Writer,
        library: &str,
        types: Annotation,
    ) {
        let prefix = format!("{library}::{FORMAT}::");
        write_block(writer, library, |w| {
            // The table and its lookup share this column.
            if self.index.packing == Packing::Packed {
                w.line(&format!(
                    "static {PACKED_KEYS}: {prefix}{}<'static> = ",
                    packed_column_type(&self.index.column.key_type)
                ));
                columns.keys(w, &prefix);
                w.put(";");
            }
            w.line(&format!("let {TYPES} = {};", self.witness(&prefix, types)));
            if self.values.is_some() {
                w.line(&format!("{prefix}Map"));
                self.map_fields(columns, w, &prefix);
            } else {
                w.line(&format!("{prefix}Set"));
                w.nest(" {", "}", |w| {
                    w.field("map", |w| {
                        w.put(&format!("{prefix}Map"));
                        self.map_fields(columns, w, &prefix);
                    });
                });
            }
        });
    }

    fn witness(&self, prefix: &str, types: Annotation) -> String {
        let arguments = match (types, self.values) {
            (Annotation::Stated, _) => format!("::<{}, {}>", self.key_type(), self.value_type()),
            (Annotation::Inferred, Some(_)) => String::new(),
            (Annotation::Inferred, None) => "::<_, ()>".into(),
        };
        format!("{prefix}Types{arguments}::NEW")
    }

    fn write_plan(&self, w: &mut Writer, prefix: &str) {
        match self.index.solution.plan() {
            Plan::Empty => return w.put("Plan::Empty"),
            Plan::Integers(plan) => {
                w.put("Plan::Integers(");
                w.integers(plan);
            }
            Plan::General(plan) => {
                w.put("Plan::General(");
                w.general(plan);
            }
            Plan::Compiled(&plan, _) | Plan::Interpreted(plan, _) => {
                // Without its path, a macro of the user's could take its place.
                w.put(&format!("{prefix}compile!("));
                w.strings(&plan);
                if self.index.packing == Packing::Array {
                    return w.put(", PackedBytes::EMPTY)");
                }
                let fitted = if plan.features & PACKED == 0 {
                    ".fit_to_target()"
                } else {
                    ""
                };
                let bytes = if self.index.column.key_type == Type::Text {
                    ".as_bytes()"
                } else {
                    ""
                };
                w.put(&format!("{fitted}, {PACKED_KEYS}{bytes}"));
            }
        }
        w.put(")");
    }

    fn map_fields(&self, columns: &dyn Columns, writer: &mut Writer, prefix: &str) {
        let (solution, keys) = (&self.index.solution, &self.index.column.keys);
        let positions = solution.positions();
        writer.nest(" {", "}", |w| {
            let checks: String = integer_ranges(keys).iter().map(range_check).collect();
            w.line(&format!("types: {TYPES}{checks},"));
            w.field("index", |w| {
                w.nest("const {", "}", |w| {
                    w.line("#[allow(clippy::wildcard_imports)]");
                    w.line(&format!("use {prefix}*;"));
                    w.line("Index");
                    w.nest(" {", "}", |w| {
                        w.line(&format!("len: {},", decimal(positions.len())));
                        w.field("plan", |w| self.write_plan(w, prefix));
                        w.field("rows", |w| w.order(solution.position_to_row().view()));
                        w.field("positions", |w| w.order(solution.row_to_position().view()));
                    });
                });
            });
            let mut column = |name: &str, is_packed: bool, write: &dyn Fn(&mut Writer)| {
                w.field(name, |w| {
                    if is_packed {
                        return write(w);
                    }
                    w.put(&format!("if false {{ {TYPES}.{name}() }} else {{ "));
                    write(w);
                    w.put(" }");
                });
            };
            match self.index.packing {
                Packing::Array => column("keys", false, &|w| columns.keys(w, prefix)),
                Packing::Packed => column("keys", true, &|w| w.put(PACKED_KEYS)),
            }
            match self.values {
                Some(values) => column("values", matches!(values, MapValues::Packed(_)), &|w| {
                    columns.values(w, prefix, values)
                }),
                None => w.line(&format!("values: &[(); {}],", decimal(positions.len()))),
            }
        });
    }
}

/// The type of a packed column of these strings.
pub(super) fn packed_column_type(of: &Type) -> &'static str {
    if *of == Type::Text {
        "PackedText"
    } else {
        "PackedBytes"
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

/// The `len` values of a table of constant keys, whose index rustc computes. They stay in source
/// order, and strings are packed.
pub fn values_expression(library: &str, column: &ValueColumn, len: usize) -> String {
    let values = match column.value_type() {
        Type::Text | Type::Bytes => MapValues::Packed(column),
        _ => MapValues::Array(column),
    };
    let positions = Vec::from_iter(0..len as u32);
    Writer::collect(|w| w.values(&format!("{library}::{FORMAT}::"), values, &positions))
}
