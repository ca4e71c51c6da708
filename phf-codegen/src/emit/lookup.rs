//! One index of a key file's table as a `static`, be its keys hashed or ranges.

use super::column::{MapParts, MapValues};
use super::ranges::RangeParts;
use super::writer::Writer;
use crate::build::{SolvedIndex, tables::Tables};
use crate::model::Link;
use crate::options::Output;
use perfect_map_solver::Case;
use perfect_map_solver::ranges::RangeSolution;

#[derive(Clone, Copy)]
pub(super) struct Lookup<'a> {
    pub index: &'a SolvedIndex<'a>,
    pub link: &'a Link,
    ranges: Option<&'a RangeSolution>,
}

/// What the source of a table needs, and the library's path if it is that.
#[derive(Clone, Copy)]
pub(super) struct Needs<'a> {
    pub output: Output,
    pub library: &'a str,
}

impl<'a> Lookup<'a> {
    pub fn all(tables: &'a Tables<'a>) -> Vec<Self> {
        let layout = &tables.layout;
        let parts = layout
            .indexes
            .iter()
            .zip(&layout.dataset.links)
            .zip(&tables.ranges);
        Vec::from_iter(parts.map(|((index, link), ranges)| Self {
            index,
            link,
            ranges: ranges.as_ref(),
        }))
    }

    /// Writes `pub static name`: a map or, without `values`, a set.
    pub fn write_items(
        &self,
        w: &mut Writer,
        name: &str,
        values: Option<MapValues<'_>>,
        needs: Needs<'_>,
    ) {
        let (description, index) = (self.description(values.is_some()), self.index);
        match self.ranges {
            None => MapParts { index, values }.write_items(
                w,
                name,
                &description,
                needs.output,
                needs.library,
            ),
            Some(solution) => RangeParts {
                solution,
                key_type: &index.column.key_type,
                values,
            }
            .write_items(w, name, &description, needs.output, needs.library),
        }
    }

    pub fn description(&self, has_values: bool) -> String {
        let kind = if has_values { "map" } else { "set" };
        let (count, noun) = match &self.link.ranges {
            Some(ranges) => (ranges.len(), "range"),
            None => (self.index.column.keys.len(), "key"),
        };
        format!(
            "A {kind} of {}{}.",
            counted(count, noun),
            case_remark(self.index.column.case)
        )
    }
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    match count {
        1 => format!("one {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

pub(super) fn case_remark(case: Case) -> &'static str {
    match case {
        Case::IgnoreAscii => ", ignoring ASCII case",
        Case::Sensitive => "",
    }
}
