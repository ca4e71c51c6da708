//! The table that `generate` would write, queried in memory through the same lookup.

use super::race::{Row, best_time};
use super::sample::{Key, Sample};
use crate::failure::Failure;
use perfect_map_codegen::{Generated, Loaded, PlanReport, Report};
use std::time::Duration;

pub struct StaticTable {
    solved: Generated,
    report: Report,
    build: Duration,
}

impl StaticTable {
    pub fn new(loaded: &Loaded<'_>) -> Result<Self, Failure> {
        let (solved, build) = best_time(|| loaded.solve());
        let solved = solved?;
        let PlanReport::Keys(report) = solved.indexes().remove(0).plan else {
            unreachable!("`compare` takes no ranges");
        };
        Ok(Self {
            solved,
            report,
            build,
        })
    }

    pub fn strategy(&self) -> &'static str {
        self.report.route.name()
    }

    /// Its probes are not counted: the lookup has no loop in which to count them.
    pub fn race<K: Key>(&self, sample: &Sample<K>) -> Result<Row, Failure> {
        let sizes = self.report.bytes;
        let values = size_of::<u32>() * sample.keys.len();
        let bytes = sizes.levels + sizes.tags + sizes.order + sizes.keys + values;
        let position = self
            .solved
            .lookup()
            .expect("`compare` makes no Bloom filter");
        Row::of_map("static", self.build, bytes, sample, |key| {
            Some(position(key.view())? as u32 + 1)
        })
    }
}
