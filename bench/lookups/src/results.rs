//! Runs the race, and holds its times.

use anyhow::Result;
use harness::{Heat, KeySet, Pace, Queries, Workload, run_heats};
use ours::Form;

use crate::contestant::Contestant;

/// Too many for a branch predictor to learn.
const LEAST_QUERIES: usize = 131_072;

pub struct Results<'a> {
    cells: Vec<Cell<'a>>,
}

/// One workload on one key set.
pub struct Cell<'a> {
    pub set: &'a KeySet,
    pub workload: Workload,
    nanoseconds: Vec<(Contestant, f64)>,
}

impl<'a> Results<'a> {
    pub fn measure(sets: &'a [KeySet], rounds: usize) -> Result<Self> {
        let raced = sets
            .iter()
            .filter(|set| Contestant::entered_for(set.name).next().is_some());
        let courses: Vec<_> = raced
            .flat_map(|set| Workload::ALL.map(|workload| Course::new(set, workload)))
            .collect();
        let mut heats: Vec<_> = courses.iter().map(Course::heat).collect();
        run_heats(&mut heats, rounds)?;
        let cells = courses
            .iter()
            .zip(&heats)
            .map(|(course, heat)| course.cell(heat));
        Ok(Self {
            cells: cells.collect(),
        })
    }

    /// The cells of these workloads, by key set.
    pub fn cells(&self, workloads: &[Workload]) -> impl Iterator<Item = &Cell<'a>> {
        self.cells
            .iter()
            .filter(|cell| workloads.contains(&cell.workload))
    }
}

impl Cell<'_> {
    pub fn nanoseconds(&self, contestant: Contestant) -> Option<f64> {
        let time = self
            .nanoseconds
            .iter()
            .find(|(timed, _)| *timed == contestant);
        time.map(|&(_, nanoseconds)| nanoseconds)
    }

    pub fn fastest_peer(&self) -> Option<f64> {
        Contestant::peers()
            .filter_map(|peer| self.nanoseconds(peer))
            .reduce(f64::min)
    }
}

/// What a cell is measured on.
struct Course<'a> {
    set: &'a KeySet,
    workload: Workload,
    queries: Queries,
}

impl<'a> Course<'a> {
    fn new(set: &'a KeySet, workload: Workload) -> Self {
        // Fewer queries than keys would reach only a part of the table, which the caches then keep.
        let count = LEAST_QUERIES.max(set.keys.len());
        Self {
            set,
            workload,
            queries: Queries::new(set, workload, count),
        }
    }

    fn heat(&self) -> Heat<'_, Contestant> {
        let (queries, pace) = (&self.queries, self.workload.pace());
        let name = format!("{} {}", self.set.name, self.workload.label());
        let mut heat = Heat::new(name, queries.count(), queries.checksum());
        for (contestant, run) in Contestant::entered_for(self.set.name) {
            // A batch needs its queries beforehand.
            if (contestant, pace) != (Contestant::Ours(Form::Batch), Pace::Chained) {
                heat.enter(contestant, move || run(queries, pace));
            }
        }
        heat
    }

    fn cell(&self, heat: &Heat<'_, Contestant>) -> Cell<'a> {
        let time = |contestant| Some((contestant, heat.nanoseconds(contestant)?));
        let nanoseconds = Contestant::forms()
            .chain(Contestant::peers())
            .filter_map(time)
            .collect();
        Cell {
            set: self.set,
            workload: self.workload,
            nanoseconds,
        }
    }
}
