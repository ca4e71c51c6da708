//! The rows that open a file, for people to review: one a line, in the key file's order.
//!
//! They stand in a macro, from which the table takes its columns while it is compiled. An array of
//! pairs would cost each key a pointer and a relocation, and could not be packed.

use crate::build::{MOST_REVIEWABLE_ROWS, Packing};
use crate::emit::column::{Columns, MapParts, MapValues};
use crate::emit::{value, writer::Writer};
use crate::model::Type;
use perfect_map_core::format2::POOL_PADDING;
use perfect_map_core::solver::PackedColumn;

/// Rows that have been written.
pub struct RowList<'a> {
    map: &'a MapParts<'a>,
    macro_name: String,
}

impl<'a> RowList<'a> {
    /// Writes nothing if the table is empty, is too large, or has its rows in another order.
    pub fn write(w: &mut Writer, map: &'a MapParts<'a>, table: &str) -> Option<Self> {
        let (keys, positions) = (map.index.column, map.index.solution.positions());
        let is_in_order = positions.iter().copied().eq(0..positions.len() as u32);
        if !is_in_order || !(1..=MOST_REVIEWABLE_ROWS).contains(&positions.len()) {
            return None;
        }
        let macro_name = format!("perfect_map_{table}_rows");
        w.put(&format!(
            "// The rows of `{table}`, in the order of the key file."
        ));
        w.line("#[allow(unknown_lints, unused_macros, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]");
        w.line("#[rustfmt::skip]");
        w.line(&format!("macro_rules! {macro_name}"));
        w.nest(" { ($column:ident) => { $column! {", "} } }", |w| {
            for position in 0..positions.len() {
                w.line(&value::key(&keys.keys.get(position), &keys.key_type));
                if let Some(values) = map.values {
                    w.put(&format!(" => {}", value_at(values, position)));
                }
                w.put(",");
            }
        });
        w.put("\n\n// The rest of this table is its index, which follows from the rows and needs no review.\n\n");
        Some(Self { map, macro_name })
    }

    /// An expression that makes `body` of every row's `$key` or `$value`.
    fn project(&self, w: &mut Writer, body: &str) {
        let row = if self.map.values.is_some() {
            "$key:expr => $value:expr"
        } else {
            "$key:expr"
        };
        w.nest("{", "}", |w| {
            w.line(&format!(
                "macro_rules! perfect_map_column {{ ($({row},)*) => {{ {body} }} }}"
            ));
            w.line(&format!("{}!(perfect_map_column)", self.macro_name));
        });
    }

    fn packed_text(&self, w: &mut Writer, prefix: &str, pool: &str, column: &PackedColumn) {
        w.nest(&format!("{prefix}PackedText {{"), "}", |w| {
            w.field("pool", |w| {
                self.project(w, &format!("::core::concat!({pool})"))
            });
            w.offsets(prefix, column.view().offsets);
        });
    }
}

fn value_at(values: MapValues<'_>, position: usize) -> String {
    let code = match values {
        MapValues::Array(column) | MapValues::Packed(column) => {
            value::value(column.get(position), column.value_type())
        }
        MapValues::Composed(_, value) => value(position),
    };
    // Before the 2024 edition, a macro's `expr` does not match a bare `const` block.
    if code.starts_with("const") && code.ends_with('}') {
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
            (Packing::Array, ..) => self.project(w, "&[$($key),*]"),
            (Packing::Packed, Type::Text, Some(column)) => {
                let padding = "\\0".repeat(POOL_PADDING);
                self.packed_text(
                    w,
                    prefix,
                    &format!("\"{padding}\", $($key,)* \"{padding}\""),
                    column,
                );
            }
            (Packing::Packed, ..) => self.map.keys(w, prefix),
        }
    }

    fn values(&self, w: &mut Writer, prefix: &str, values: MapValues<'_>) {
        match values {
            MapValues::Array(_) | MapValues::Composed(..) => self.project(w, "&[$($value),*]"),
            MapValues::Packed(column) if *column.value_type() == Type::Text => {
                self.packed_text(w, prefix, "$($value),*", &column.strings().clone().into());
            }
            MapValues::Packed(_) => self.map.values(w, prefix, values),
        }
    }
}
