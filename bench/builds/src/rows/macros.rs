//! What the macros cost.

use anyhow::Result;
use harness::{Bound, word_like_keys};

use crate::cost::Cost;
use crate::program::{Dependency, LOOKUP_IN_TABLE, Program, Usage};
use crate::report::{Report, print_table};
use crate::workshop::Workshop;

#[derive(Clone, Copy)]
pub enum Macro {
    PerfectMap,
    Packed,
    Phf,
    Hashify,
}

impl Macro {
    pub fn label(self) -> &'static str {
        match self {
            Self::PerfectMap => "perfect-map",
            Self::Packed => "perfect-map, packed",
            Self::Phf => "phf",
            Self::Hashify => "hashify",
        }
    }

    pub fn program(self, workshop: &Workshop) -> Result<Program> {
        let dependency = match self {
            Self::PerfectMap | Self::Packed => Dependency::PerfectMap,
            Self::Phf => Dependency::Phf,
            Self::Hashify => Dependency::Hashify,
        };
        Program::prepare(workshop, dependency)
    }

    pub fn items(self, keys: &[String]) -> String {
        let entry = |(position, key)| format!("{key:?} => {position},\n");
        let entries: String = keys.iter().enumerate().map(entry).collect();
        let table = |opening| format!("static TABLE: {opening}\n{entries}}};\n{LOOKUP_IN_TABLE}");
        match self {
            Self::PerfectMap => table("perfect_map::Map<&str, u32> = perfect_map::perfect_map! {"),
            Self::Packed => {
                table("perfect_map::Map<str, u32> = perfect_map::perfect_map! { <str, u32>")
            }
            Self::Phf => table("phf::Map<&str, u32> = phf::phf_map! {"),
            Self::Hashify => format!(
                "fn lookup(key: &str) -> Option<u32> {{
                    hashify::map! {{ key.as_bytes(), u32,\n{entries}}}.copied()
                }}"
            ),
        }
    }
}

pub fn large_table(workshop: &Workshop, report: &mut Report) -> Result<()> {
    let keys = word_like_keys(workshop.scaled(100_000));
    let title = format!("{} keys by macro", keys.len());
    let rivals = [Macro::PerfectMap, Macro::Packed, Macro::Phf, Macro::Hashify];
    let [default, packed, phf, hashify] = race(workshop, &title, rivals, |which, program| {
        program.build(&which.items(&keys), Usage::LookedUp, &keys)
    })?;

    let peer = phf.min(hashify);
    let label = format!("{title}: the faster of phf and hashify ÷ perfect-map");
    report.target(label, peer / default, Bound::AtLeast(2.0));
    report.target("The same, packed", peer / packed, Bound::AtLeast(4.0));
    Ok(())
}

pub fn cold_build(workshop: &Workshop, report: &mut Report) -> Result<()> {
    let keys = word_like_keys(5);
    let (title, rivals) = (
        "A cold build of a hello-world",
        [Macro::PerfectMap, Macro::Phf],
    );
    let [ours, phf] = race(workshop, title, rivals, |which, program| {
        program.clean()?;
        program.build(&which.items(&keys), Usage::LookedUp, &keys)
    })?;
    report.target(
        "Cold build: perfect-map ÷ phf",
        ours / phf,
        Bound::AtMost(1.0),
    );
    Ok(())
}

/// Prints what each rival's cheapest `build` costs, and gives its CPU seconds.
fn race<const N: usize>(
    workshop: &Workshop,
    title: &str,
    rivals: [Macro; N],
    build: impl Fn(Macro, &Program) -> Result<Cost>,
) -> Result<[f64; N]> {
    let costs = workshop.cheapest(rivals, Cost::seconds, |&which| {
        build(which, &which.program(workshop)?)
    })?;
    let rows = rivals
        .iter()
        .zip(costs)
        .map(|(which, cost)| cost.row(which.label()));
    print_table(title, &Cost::HEADINGS, rows);
    Ok(costs.map(|cost| cost.cpu_seconds))
}
