//! Solves all that a key file's dataset holds: its hashed keys, and its ranges.

use super::{Layout, Policy};
use crate::model::{Dataset, Link, Rows};
use perfect_map_solver::SolveError;
use perfect_map_solver::ranges::{self, KeyRange, RangeSolution};

/// A layout, with the plans of the indexes that have ranges in place of keys.
pub struct Tables<'a> {
    pub layout: Layout<'a>,
    /// One for each index.
    pub ranges: Vec<Option<RangeSolution>>,
}

impl<'a> Tables<'a> {
    pub fn new(dataset: &'a Dataset, policy: Policy) -> Result<Self, SolveError> {
        let ranges = dataset.links.iter().map(|link| solve_ranges(dataset, link));
        Ok(Self {
            ranges: ranges.collect::<Result<_, _>>()?,
            layout: Layout::new(dataset, policy)?,
        })
    }
}

fn solve_ranges(dataset: &Dataset, link: &Link) -> Result<Option<RangeSolution>, SolveError> {
    let Some(ranges) = &link.ranges else {
        return Ok(None);
    };
    let numbered = |(&(first, last), position)| KeyRange {
        first,
        last,
        position,
    };
    let ranges = Vec::from_iter(ranges.iter().zip(0..).map(numbered));
    let cells = |row: usize| {
        dataset
            .fields
            .iter()
            .map(move |field| field.values.strings().get(row))
    };
    let solution = match &link.rows {
        Rows::Own => ranges::solve(&ranges, |position| Vec::from_iter(cells(position))),
        Rows::One(rows) => ranges::solve(&ranges, |position| rows[position]),
        Rows::Many(groups) if dataset.is_record_table() => {
            ranges::solve(&ranges, |position| groups.get(position))
        }
        Rows::Many(groups) => ranges::solve(&ranges, |position| {
            Vec::from_iter(
                groups
                    .get(position)
                    .iter()
                    .flat_map(|&row| cells(row as usize)),
            )
        }),
    };
    solution.map(Some)
}
