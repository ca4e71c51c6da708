//! The struct that several value columns become.

use super::names;
use super::render::{ALLOW, SKIP_RUSTFMT};
use crate::read::{Cells, Field, Scalar};
use perfect_map_core::solver::Pool;

/// A value that is longer than this has a line for each field.
const ONE_LINE: usize = 88;

pub(super) struct ValueStruct<'a> {
    name: &'a str,
    columns: &'a [(Field, Cells)],
    field_names: Vec<String>,
}

impl<'a> ValueStruct<'a> {
    pub fn new(name: &'a str, columns: &'a [(Field, Cells)]) -> Self {
        Self {
            name,
            columns,
            field_names: names::field_names(columns.iter().map(|(field, _)| field)),
        }
    }

    pub fn definition(&self, table: &str) -> String {
        let has = |wanted: fn(&Scalar) -> bool| {
            self.columns
                .iter()
                .any(|(field, _)| wanted(&field.cell_type.scalar))
        };
        // Nothing is known of the traits that a type of the user's has.
        let derives = if has(|scalar| matches!(scalar, Scalar::Expression(_))) {
            ""
        } else if has(|scalar| matches!(scalar, Scalar::F32 | Scalar::F64)) {
            "#[derive(Clone, Copy, Debug, PartialEq)]\n"
        } else {
            "#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]\n"
        };
        let fields = self
            .columns
            .iter()
            .zip(&self.field_names)
            .map(|((field, _), name)| {
                format!(
                    "    /// The `{name}` column.\n    pub {name}: {},\n",
                    field.cell_type.rust()
                )
            });
        let (name, fields) = (self.name, fields.collect::<String>());
        format!(
            "/// A value in `{table}`.\n{ALLOW}{SKIP_RUSTFMT}{derives}pub struct {name} {{\n{fields}}}\n\n"
        )
    }

    /// A struct expression for each row.
    pub fn expressions(&self) -> Pool {
        let (mut pool, mut code) = (Pool::default(), Vec::new());
        for row in 0..self.columns[0].1.pool().len() {
            let cells = self.columns.iter().map(|(_, cells)| cells.pool().get(row));
            let fields = self.field_names.iter().zip(cells);
            let length: usize = fields
                .clone()
                .map(|(name, cell)| name.len() + cell.len() + 4)
                .sum();
            let (gap, end) = if self.name.len() + length > ONE_LINE {
                ("\n            ", "\n        }")
            } else {
                (" ", " }")
            };
            code.clear();
            code.extend_from_slice(self.name.as_bytes());
            let mut before = " {";
            for (name, cell) in fields {
                for part in [before, gap, name, ": "] {
                    code.extend_from_slice(part.as_bytes());
                }
                code.extend_from_slice(cell);
                before = ",";
            }
            code.extend_from_slice(end.as_bytes());
            pool.push(&code);
        }
        pool
    }
}
