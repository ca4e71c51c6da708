//! One workload on one key set, which every contestant with a table for that set runs.

use std::fmt::Debug;

use anyhow::Result;

use crate::{Heat, KeySet, Queries, Run, Workload};

/// Too many for a branch predictor to learn.
pub const LEAST_QUERIES: usize = 131_072;

pub struct Course<'a> {
    pub set: &'a KeySet,
    pub workload: Workload,
    queries: Queries,
}

impl<'a> Course<'a> {
    /// Every workload that each set has.
    pub fn all(
        sets: impl IntoIterator<Item = &'a KeySet>,
        least_queries: usize,
    ) -> Result<Vec<Self>> {
        let mut courses = Vec::new();
        for set in sets {
            let mut add = |workload, queries| {
                courses.push(Self {
                    set,
                    workload,
                    queries,
                })
            };
            if set.has_shuffled_workloads() {
                // Fewer queries than keys would reach only a part of the table, which the caches
                // then keep.
                let count = least_queries.max(set.keys.len());
                for workload in Workload::ALL {
                    add(workload, Queries::new(set, workload, count));
                }
            }
            if let Some(words) = set.words_to_read()? {
                add(Workload::Reading, Queries::in_order(set, &words));
            }
        }
        Ok(courses)
    }

    pub fn heat<Contestant: PartialEq + Debug>(
        &self,
        lanes: impl IntoIterator<Item = (Contestant, Run)>,
    ) -> Heat<'_, Contestant> {
        let (queries, pace) = (&self.queries, self.workload.pace());
        let name = format!("{} {}", self.set.name, self.workload.label());
        let mut heat = Heat::new(name, queries.count(), queries.checksum());
        for (contestant, run) in lanes {
            heat.enter(contestant, move || run(queries, pace));
        }
        heat
    }
}
