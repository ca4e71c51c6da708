//! `apart ROUNDS SET...` prints a line for each time: the key set, the workload, the contestant and
//! the nanoseconds, parted by tabs. The lookup race reads them.

use anyhow::{Context, Result};
use apart::Apart;
use harness::{Course, KeySet, LEAST_QUERIES, Workload, run_heats};

include!(concat!(env!("OUT_DIR"), "/entrants.rs"));

/// An unoptimised lookup takes some thirty times as long.
const QUERIES: usize = LEAST_QUERIES / if cfg!(debug_assertions) { 32 } else { 1 };

fn main() -> Result<()> {
    let mut arguments = std::env::args().skip(1);
    let rounds = arguments.next().context("give the rounds")?.parse()?;
    let entrants = |set: String| ENTRANTS.iter().filter(move |entrant| entrant.set == set);
    let entered = arguments.filter(|name| entrants(name.clone()).next().is_some());
    let sets: Vec<_> = entered
        .map(|name| KeySet::load(&name))
        .collect::<Result<_>>()?;

    let mut courses = Course::all(&sets, QUERIES)?;
    // A whole text would take long unoptimised.
    courses.retain(|course| !cfg!(debug_assertions) || course.workload != Workload::Reading);
    let mut heats = Vec::new();
    for course in &courses {
        let lanes = entrants(course.set.name.into()).map(|one| (one.contestant, one.run));
        heats.push(course.heat(lanes));
    }
    run_heats(&mut heats, rounds)?;
    for (course, heat) in courses.iter().zip(&heats) {
        for (contestant, nanoseconds) in heat.times() {
            let (set, workload) = (course.set.name, course.workload.label());
            println!("{set}\t{workload}\t{}\t{nanoseconds}", contestant.label());
        }
    }
    Ok(())
}
