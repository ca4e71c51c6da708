//! Completes the solver's reports with the sizes that depend on types.

use super::{Column, Index, Layout, Lookup, Records};
use perfect_map_solver::ranges::RangeReport;
use perfect_map_solver::{Report, Sizes};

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

impl Layout {
    /// One for each index but a filter.
    pub(crate) fn reports(&self) -> Vec<IndexReport> {
        self.indexes
            .iter()
            .filter_map(|index| self.report(index))
            .collect()
    }

    fn report(&self, index: &Index) -> Option<IndexReport> {
        let values = match &index.records {
            Records::Same if index.name.is_some() => 0,
            Records::Same => self.values.as_ref().map_or(0, Column::bytes),
            Records::One(records) => records.view().bytes.len(),
            Records::Many { offsets, members } => {
                offsets.view().bytes.len() + members.view().bytes.len()
            }
        };
        let (plan, bytes) = match &index.lookup {
            Lookup::Hashed(solution, _) => {
                let mut report = solution.report();
                report.bytes.values = values;
                if !index.query_type.is_string() {
                    report.bytes.keys += report.keys * index.query_type.size();
                }
                let bytes = report.bytes;
                (PlanReport::Keys(report), bytes)
            }
            Lookup::Ranges(solution) => {
                let (report, mut bytes) = (solution.report(), Sizes::default());
                (bytes.levels, bytes.values) = (report.bytes, values);
                (PlanReport::Ranges(report), bytes)
            }
            Lookup::Filter { .. } => return None,
        };
        Some(IndexReport {
            name: index.name.clone(),
            plan,
            bytes,
        })
    }

    /// How many records a record table has, and the bytes that they take.
    pub(crate) fn record_sizes(&self) -> Option<(usize, usize)> {
        let records = self
            .values
            .as_ref()
            .filter(|_| self.indexes[0].name.is_some())?;
        Some((records.len, records.bytes()))
    }
}
