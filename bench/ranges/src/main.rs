//! Races range tables against unicode-ident, and against a binary search of the same ranges.

mod contestants;
mod report;
mod scripts;
mod size;
mod workloads;

use anyhow::Result;
use contestants::{Contestant, Lookup};
use harness::{Heat, Pace, run_heats};
use report::Race;
use scripts::ScriptRanges;
use workloads::Workload;

const ROUNDS: usize = 24;

fn main() -> Result<()> {
    let scripts = ScriptRanges::read()?;
    let workloads = Workload::all(&scripts);
    let fields = [
        ("XID_Start", contestants::xid_start()),
        ("XID_Continue", contestants::xid_continue()),
        ("Scripts", contestants::scripts(&scripts)),
    ];
    let (mut heats, mut races) = (Vec::new(), Vec::new());
    for (table, field) in &fields {
        for workload in &workloads {
            for pace in [Pace::Independent, Pace::Chained] {
                heats.push(heat(table, field, &workload.queries, pace));
                races.push(Race {
                    table,
                    workload: workload.name,
                    pace,
                });
            }
        }
    }
    run_heats(&mut heats, ROUNDS)?;
    print!(
        "{}",
        report::markdown(&races, &heats, &size::measure(&scripts)?)
    );
    Ok(())
}

fn heat<'a>(
    name: &str,
    field: &'a [(Contestant, Lookup)],
    queries: &'a [char],
    pace: Pace,
) -> Heat<'a, Contestant> {
    let mut heat = Heat::new(name, queries.len(), field[0].1(queries, pace));
    for (contestant, lookup) in field {
        heat.enter(*contestant, move || lookup(queries, pace));
    }
    heat
}
