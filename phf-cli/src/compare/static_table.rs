//! The table that `generate` would write, queried in memory through the same lookup.

use super::HitAndMiss;
use super::probes::Tally;
use super::race::{Row, best_time};
use super::sample::{Key, Sample, View};
use crate::failure::Failure;
use perfect_map_codegen::__private::Entries;
use perfect_map_codegen::Table;
use perfect_map_core::lookup::Plan;
use perfect_map_core::solver::{KeyStorage, Report, Route, Solution};
use std::time::Duration;

pub struct Solved {
    solution: Solution,
    report: Report,
    build: Duration,
}

impl Solved {
    pub fn new(table: &Table, entries: &Entries) -> Result<Self, Failure> {
        let (solution, build) = best_time(|| table.solve(entries));
        let solution = solution?;
        let report = solution.report();
        Ok(Self {
            solution,
            report,
            build,
        })
    }

    pub fn strategy(&self) -> &'static str {
        self.report.plan.name()
    }

    pub fn race<K: Key>(&self, entries: &Entries, sample: &Sample<K>) -> Result<Row, Failure> {
        let (solution, sizes) = (&self.solution, &self.report.bytes);
        let by_slot = solution.entries().iter();
        let keys: Vec<K> = by_slot
            .clone()
            .map(|&position| sample.keys[position as usize])
            .collect();
        let values: Vec<u32> = by_slot.map(|position| position + 1).collect();
        let index_bytes = sizes.levels + sizes.tags + sizes.order;
        let bytes =
            index_bytes + sizes.keys + entries.scalar_key_bytes() + size_of_val(&values[..]);

        let plan = solution.plan();
        let packed = solution
            .packed_keys()
            .filter(|_| solution.key_storage() == KeyStorage::Packed);
        let packed = packed.map(|column| column.view());
        let slot = |key: &K| match (key.view(), &plan, packed) {
            (View::Bytes(key), Plan::Strings(plan), None) => plan.find(key),
            (View::Bytes(key), Plan::Strings(plan), Some(keys)) => plan.find_packed(key, keys),
            (View::Integer(bits), Plan::Integers(plan), _) => {
                let slot = usize::try_from(plan.candidate(bits, size_of::<K>())).ok()?;
                (keys.get(slot)? == key).then_some(slot)
            }
            _ => None,
        };
        let get = |key: &K| values.get(slot(key)?).copied();
        let probes = Tally::from_iter([if self.report.plan == Route::Direct {
            1
        } else {
            2
        }]);
        Ok(Row {
            probes: Some(HitAndMiss {
                hit: probes,
                miss: probes,
            }),
            ..Row::of_map("static", self.build, bytes, sample, get)?
        })
    }
}
