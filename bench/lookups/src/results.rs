//! Runs the race, and holds its times.

use anyhow::Result;
use harness::{Course, Heat, KeySet, LEAST_QUERIES, Workload, run_heats};

use crate::contestant::Contestant;
use crate::other_builds;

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
        let courses = Course::all(raced, LEAST_QUERIES)?;
        let mut heats: Vec<_> = courses.iter().map(heat).collect();
        run_heats(&mut heats, rounds)?;

        let others = other_builds::times(sets, rounds)?;
        let cell = |(course, heat): (&Course<'a>, &Heat<Contestant>)| {
            let &Course { set, workload, .. } = course;
            let here = heat.times().map(|(&contestant, time)| (contestant, time));
            let apart = others
                .iter()
                .filter(|time| time.set == set.name && time.workload == workload.label())
                .map(|time| (time.contestant.into(), time.nanoseconds));
            Cell {
                set,
                workload,
                nanoseconds: here.chain(apart).collect(),
            }
        };
        let cells = courses.iter().zip(&heats).map(cell).collect();
        Ok(Self { cells })
    }

    /// The cells of these workloads, by key set.
    pub fn cells(&self, workloads: &[Workload]) -> impl Iterator<Item = &Cell<'a>> {
        self.cells
            .iter()
            .filter(|cell| workloads.contains(&cell.workload))
    }
}

impl Cell<'_> {
    pub fn nanoseconds(&self, contestant: impl Into<Contestant>) -> Option<f64> {
        let contestant = contestant.into();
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

fn heat<'a>(course: &'a Course) -> Heat<'a, Contestant> {
    let entered = Contestant::entered_for(course.set.name);
    course.heat(entered.filter(|(contestant, _)| contestant.runs(course.workload)))
}
