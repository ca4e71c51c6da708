//! All that a file of source is written from.

use super::names::Names;
use super::writer::{ALLOW, Writer};
use crate::layout::{Access, Index, Layout, Lookup};
use crate::model::Dataset;
use perfect_map_solver::Case;
use std::sync::Arc;

pub struct SourceFile {
    pub header: String,
    pub names: Names,
    pub dataset: Arc<Dataset>,
    pub layout: Layout,
    /// The methods of each generated enum.
    pub enum_methods: Vec<String>,
}

impl SourceFile {
    /// The path of the type that gives lists, if the table decodes its values.
    pub(super) fn list(&self) -> Option<String> {
        (self.layout.access == Access::Value).then(|| format!("{}::List", self.names.module))
    }

    /// Starts `pub static NAME: `, below its documentation.
    pub(super) fn start_static(&self, w: &mut Writer) {
        let (description, table) = (self.description(), &self.names.table);
        w.put(&format!("/// {description}\n{ALLOW}pub static {table}: "));
    }

    fn description(&self) -> String {
        let (dataset, index) = (&self.dataset, &self.layout.indexes[0]);
        let kind = self.layout.value_type().map_or("set", |_| "map");
        let keys = counted(dataset.key_columns[0].keys.len(), "key") + case_remark(index);
        match &index.lookup {
            _ if dataset.is_record_table() => {
                format!("A table of {}.", counted(dataset.row_count(), "record"))
            }
            Lookup::Hashed(..) => format!("A {kind} of {keys}."),
            Lookup::Ranges(solution) => {
                format!("A {kind} of {}.", counted(solution.ranges().len(), "range"))
            }
            Lookup::Filter(filter, rate) => format!(
                "A Bloom filter of {keys}, in {}. False-positive rate: at most {rate:?}.",
                counted(filter.view().bytes.len(), "byte")
            ),
        }
    }
}

fn counted(count: usize, noun: &str) -> String {
    match count {
        1 => format!("one {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

pub(super) fn case_remark(index: &Index) -> &'static str {
    let folding = match &index.lookup {
        Lookup::Hashed(solution, _) => solution.plan().strings().map(|plan| plan.folding),
        Lookup::Ranges(_) => None,
        Lookup::Filter(filter, _) => Some(filter.view().folding),
    };
    match index.case {
        Case::IgnoreAscii if folding.is_some_and(|folding| !folding.is_none()) => ", ignoring case",
        Case::IgnoreAscii => ", ignoring ASCII case",
        Case::Sensitive => "",
    }
}
