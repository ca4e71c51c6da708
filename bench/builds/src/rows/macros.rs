//! What the macros cost.

use anyhow::Result;
use harness::{Bound, Targets, print_table, word_like_keys};

use crate::cost::Cost;
use crate::program::{Dependency, LOOKUP_IN_TABLE, Program, Usage};
use crate::workshop::Workshop;

#[derive(Clone, Copy)]
pub enum Macro {
    PerfectMap,
    Packed,
    Phf,
    PhfPtrhash,
    Hashify,
}

impl Macro {
    pub fn label(self) -> &'static str {
        match self {
            Self::PerfectMap => "perfect-map",
            Self::Packed => "perfect-map, packed",
            Self::Phf => "phf",
            Self::PhfPtrhash => "phf, ptrhash",
            Self::Hashify => "hashify",
        }
    }

    pub fn program(self, workshop: &Workshop) -> Result<Program> {
        let dependency = match self {
            Self::PerfectMap | Self::Packed => Dependency::PerfectMap,
            Self::Phf => Dependency::Phf,
            Self::PhfPtrhash => Dependency::PhfPtrhash,
            Self::Hashify => Dependency::Hashify,
        };
        Program::prepare(workshop, dependency)
    }

    /// A table of `keys` and a function `lookup`.
    pub fn items(self, keys: &[String]) -> String {
        match self {
            Self::Hashify => format!(
                "fn lookup(key: &str) -> Option<u32> {{
                    hashify::map! {{ key.as_bytes(), u32,\n{}}}.copied()
                }}",
                entries(keys, 0)
            ),
            _ => self.table("TABLE", keys, 0) + LOOKUP_IN_TABLE,
        }
    }

    /// A `static` whose values count up from `first_value`.
    pub fn table(self, name: &str, keys: &[String], first_value: usize) -> String {
        let header = match self {
            Self::Packed => "<str, u32>",
            _ => "",
        };
        let (map_type, (_, invocation)) = (self.map_type(), self.paths());
        let entries = entries(keys, first_value);
        format!("static {name}: {map_type} = {invocation}! {{ {header}\n{entries}}};\n")
    }

    pub fn map_type(self) -> String {
        let key_type = match self {
            Self::Packed => "str",
            _ => "&'static str",
        };
        format!("{}<{key_type}, u32>", self.paths().0)
    }

    /// Of the map's type, and of the macro that makes one.
    pub fn paths(self) -> (&'static str, &'static str) {
        match self {
            Self::PerfectMap | Self::Packed => ("perfect_map::Map", "perfect_map::perfect_map"),
            Self::Phf | Self::PhfPtrhash => ("phf::Map", "phf::phf_map"),
            Self::Hashify => unreachable!("hashify's macro makes a lookup, not a table"),
        }
    }
}

fn entries(keys: &[String], first_value: usize) -> String {
    let entry = |(key, value)| format!("{key:?} => {value},\n");
    keys.iter().zip(first_value..).map(entry).collect()
}

pub fn large_table(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let keys = word_like_keys(workshop.scaled(100_000));
    let title = format!("{} keys by macro", keys.len());
    let rivals = [Macro::PerfectMap, Macro::Packed, Macro::Phf, Macro::Hashify];
    let [default, packed, phf, hashify] = race(workshop, &title, rivals, |which, program| {
        program.build(&which.items(&keys), Usage::LookedUp, &keys)
    })?;

    let peer = phf.min(hashify);
    let label = format!("{title}: the faster of phf and hashify ÷ perfect-map");
    targets.add(label, peer / default, Bound::AtLeast(2.0));
    targets.add("The same, packed", peer / packed, Bound::AtLeast(4.0));
    Ok(())
}

pub fn cold_build(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let keys = word_like_keys(5);
    let (title, rivals) = (
        "A cold build of a hello-world",
        [Macro::PerfectMap, Macro::Phf],
    );
    let [ours, phf] = race(workshop, title, rivals, |which, program| {
        program.clean()?;
        program.build(&which.items(&keys), Usage::LookedUp, &keys)
    })?;
    targets.add(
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
