//! Completes the solver's reports with the sizes that depend on types.

use super::Layout;
use crate::model::{Value, ValueColumn};
use perfect_map_core::solver::{PackedColumn, Report};

impl Layout<'_> {
    /// A report for each index. The first one counts the values.
    pub fn reports(&self) -> Vec<Report> {
        let mut values = Some(self.value_bytes());
        let reports = self.indexes.iter().map(|index| {
            let mut report = index.solution.report();
            report.bytes.keys += index.column.keys.integers().len() * index.column.key_type.size();
            report.bytes.values = values.take().unwrap_or(0);
            report
        });
        reports.collect()
    }

    fn value_bytes(&self) -> usize {
        if let Some(values) = self.packed_values() {
            let column = PackedColumn::from(values.strings().clone());
            return column.view().pool.len() + column.view().offsets.bytes.len();
        }
        self.dataset
            .fields
            .iter()
            .map(|field| array_bytes(&field.values))
            .sum()
    }
}

fn array_bytes(column: &ValueColumn) -> usize {
    let pointed_at = |value| match value {
        Value::Text(text) => text.len(),
        Value::Bytes(bytes) => bytes.len(),
        _ => 0,
    };
    let size = column.value_type().size();
    column.iter().map(|value| size + pointed_at(value)).sum()
}
