//! The rows that open a file, for people to review: one a line, in the key file's order.
//!
//! They stand in a macro, from which the table takes its columns while it is compiled. An array of
//! pairs would cost each key a pointer and a relocation, and could not be packed.

use crate::build::{MOST_REVIEWABLE_ROWS, Packing};
use crate::emit::column::{Columns, MapParts, MapValues};
use crate::emit::{expression::has_dollar_token, standalone::module_name, value, writer::Writer};
use crate::model::Type;
use crate::options::Output;
use perfect_map_core::index::strings::POOL_PADDING;
use perfect_map_solver::PackedColumn;

/// The macro is reached by its path. By its name alone it would clash with that of a table in a
/// module above.
const MACRO: &str = "__perfect_map_rows";

#[derive(Clone, Copy)]
enum Side {
    Keys,
    Values,
}

pub struct RowList<'a> {
    map: &'a MapParts<'a>,
    table: &'a str,
    /// The module that holds the macro, as the keys and the values each name it.
    modules: [String; 2],
}

impl<'a> RowList<'a> {
    /// `None` if the table is empty, is too large, has its rows in another order, or has a value
    /// that cannot stand in a macro.
    pub fn new(map: &'a MapParts<'a>, table: &'a str, output: Output) -> Option<Self> {
        let positions = map.index.solution.positions();
        let is_in_order = positions.iter().copied().eq(0..positions.len() as u32);
        if !is_in_order || !(1..=MOST_REVIEWABLE_ROWS).contains(&positions.len()) {
            return None;
        }
        let has_dollar = |values| {
            (0..positions.len()).any(|position| has_dollar_token(&value_at(values, position)))
        };
        let modules = match output {
            Output::Library => [module_name(table), module_name(table)],
            Output::Standalone => ["self".into(), module_name(table)],
        };
        (!map.values.is_some_and(has_dollar)).then_some(Self {
            map,
            table,
            modules,
        })
    }

    /// Writes the first items of the table's module.
    pub fn write(&self, w: &mut Writer) {
        let keys = self.map.index.column;
        w.line(&format!(
            "// The rows of `{}`, in the order of the key file.",
            self.table
        ));
        w.line(&format!("macro_rules! {MACRO}"));
        w.nest(" { ($column:ident) => { $column! {", "} } }", |w| {
            for position in 0..keys.keys.len() {
                w.line(&value::key(&keys.keys.get(position), &keys.key_type));
                if let Some(values) = self.map.values {
                    w.put(&format!(" => {}", value_at(values, position)));
                }
                w.put(",");
            }
        });
        w.line("");
        w.line("// The rest of this table is its index, which follows from the rows and needs no review.");
        w.line(&format!("pub(super) use {MACRO};"));
    }

    /// An expression that makes `body` of every row's `$key` or `$value`.
    fn project(&self, w: &mut Writer, side: Side, body: &str) {
        let row = if self.map.values.is_some() {
            "$key:expr => $value:expr"
        } else {
            "$key:expr"
        };
        w.nest("{", "}", |w| {
            w.line(&format!(
                "macro_rules! perfect_map_column {{ ($({row},)*) => {{ {body} }} }}"
            ));
            w.line(&format!(
                "{}::{MACRO}!(perfect_map_column)",
                self.modules[side as usize]
            ));
        });
    }

    fn packed_text(
        &self,
        w: &mut Writer,
        side: Side,
        prefix: &str,
        pool: &str,
        column: &PackedColumn,
    ) {
        w.nest(&format!("{prefix}PackedText {{"), "}", |w| {
            w.field("pool", |w| {
                self.project(w, side, &format!("::core::concat!({pool})"))
            });
            w.offsets(prefix, column.view().offsets);
        });
    }
}

fn value_at(values: MapValues<'_>, position: usize) -> String {
    let code = values.expression(position);
    // Before the 2024 edition, a macro's `expr` does not match what starts with a `const` block.
    let after_const = code.strip_prefix("const").map(str::trim_start);
    if after_const.is_some_and(|rest| rest.starts_with('{')) {
        format!("({code})")
    } else {
        code
    }
}

/// Stable Rust cannot join byte strings, so a packed column of those is written out again.
impl Columns for RowList<'_> {
    fn keys(&self, w: &mut Writer, prefix: &str) {
        let index = self.map.index;
        match (
            index.packing,
            &index.column.key_type,
            index.solution.packed_keys(),
        ) {
            (Packing::Array, ..) => self.project(w, Side::Keys, "&[$($key),*]"),
            (Packing::Packed, Type::Text, Some(column)) => {
                let padding = "\\0".repeat(POOL_PADDING);
                self.packed_text(
                    w,
                    Side::Keys,
                    prefix,
                    &format!("\"{padding}\", $($key,)* \"{padding}\""),
                    column,
                );
            }
            (Packing::Packed, ..) => w.nest("{", "}", |w| {
                // So that the rows count as used.
                w.line("const _: () = ");
                self.project(w, Side::Keys, "()");
                w.put(";");
                w.line("");
                self.map.keys(w, prefix);
            }),
        }
    }

    fn values(&self, w: &mut Writer, prefix: &str, values: MapValues<'_>) {
        match values {
            MapValues::Array(_) | MapValues::Composed(..) => {
                self.project(w, Side::Values, "&[$($value),*]")
            }
            MapValues::Packed(column) if *column.value_type() == Type::Text => {
                self.packed_text(
                    w,
                    Side::Values,
                    prefix,
                    "$($value),*",
                    &column.strings().clone().into(),
                );
            }
            MapValues::Packed(_) => self.map.values(w, prefix, values),
        }
    }
}
