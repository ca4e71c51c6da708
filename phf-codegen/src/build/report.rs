//! Completes the solver's reports with the sizes that depend on types.

use super::tables::Tables;
use crate::model::{Dataset, Link, Rows, Type, Value};
use perfect_map_solver::ranges::{RangeReport, RangeSolution};
use perfect_map_solver::{PackedColumn, Report, Sizes};

/// How one index of a table finds its keys, and what it takes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct IndexReport {
    /// What a record table calls it. The index of a map or a set has no name.
    pub name: Option<String>,
    /// Its plan.
    pub plan: PlanReport,
    /// The size of each part. The values of a record table's index are numbers of rows.
    pub bytes: Sizes,
}

/// The plan of an index.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum PlanReport {
    /// Each key is stored, and has a slot.
    Keys(Report),
    /// The keys are ranges, which are not stored.
    Ranges(RangeReport),
}

impl Tables<'_> {
    pub fn reports(&self) -> Vec<IndexReport> {
        let indexes = self.layout.indexes.iter().zip(&self.ranges);
        let reports = indexes
            .zip(&self.layout.dataset.links)
            .map(|((index, ranges), link)| {
                let key_count = index.column.keys.len();
                let stored = ranges.as_ref().map_or_else(
                    || Vec::from_iter(0..key_count as u32),
                    |ranges| ranges.value_positions().to_vec(),
                );
                let mut report = index.solution.report();
                report.bytes.values = self.value_bytes(link, &stored);
                if !index.column.key_type.is_string() {
                    report.bytes.keys += key_count * index.column.key_type.size();
                }
                let mut bytes = report.bytes;
                let plan = match ranges.as_ref().map(RangeSolution::report) {
                    Some(ranges) => {
                        bytes.levels = ranges.bytes;
                        PlanReport::Ranges(ranges)
                    }
                    None => PlanReport::Keys(report),
                };
                IndexReport {
                    name: link.name.clone(),
                    plan,
                    bytes,
                }
            });
        reports.collect()
    }

    /// The size of the values that an index has at `positions`.
    fn value_bytes(&self, link: &Link, positions: &[u32]) -> usize {
        let dataset = self.layout.dataset;
        let number_bytes = |count| number_type(count).size();
        let row_bytes = |&row: &u32| dataset.row_bytes(row as usize);
        match (&link.rows, self.layout.packed_values()) {
            (Rows::Own, _) if dataset.is_record_table() => 0,
            (Rows::Own, Some(values)) => {
                let column = PackedColumn::new(values.strings(), positions);
                column.view().pool.len() + column.view().offsets.bytes.len()
            }
            (Rows::Own, None) => positions.iter().map(row_bytes).sum(),
            (Rows::One(_), _) => positions.len() * number_bytes(dataset.row_count()),
            (Rows::Many(groups), _) if dataset.is_record_table() => {
                let members = groups.members.len();
                positions.len() * 2 * number_bytes(members)
                    + members * number_bytes(dataset.row_count())
            }
            (Rows::Many(groups), _) => {
                let members = positions
                    .iter()
                    .flat_map(|&position| groups.get(position as usize));
                positions.len() * size_of::<[u64; 2]>() + members.map(row_bytes).sum::<usize>()
            }
        }
    }
}

/// The narrowest type of the numbers up to `greatest`.
pub fn number_type(greatest: usize) -> Type {
    let types = ["u8", "u16", "u32"]
        .into_iter()
        .filter_map(crate::model::IntegerType::named);
    let mut holding = types.filter(|integer| greatest as u128 <= integer.max);
    Type::Integer(holding.next().expect("rows and keys are limited"))
}

impl Dataset {
    /// The size of a row in an array, with all that it points at.
    pub(crate) fn row_bytes(&self, row: usize) -> usize {
        let columns = self
            .fields
            .iter()
            .map(|field| (field.values.get(row), field.values.value_type()));
        columns
            .map(|(value, of)| of.size() + pointed_at(value, of))
            .sum()
    }
}

fn pointed_at(value: Value<'_>, of: &Type) -> usize {
    match value {
        Value::Text(text) => text.len(),
        Value::Bytes(bytes) => bytes.len(),
        Value::List(list) => {
            let is_slice = matches!(of.present(), Type::Slice(_));
            let items = list.items(of.present());
            items
                .map(|(item, of)| usize::from(is_slice) * of.size() + pointed_at(item, of))
                .sum()
        }
        _ => 0,
    }
}
