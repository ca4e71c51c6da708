//! The lookup race: perfect-map beside its peers, on real key sets.

mod chart;
mod contestant;
mod other_builds;
mod results;
mod summary;
mod tables;
mod targets;

use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;
use harness::{KEY_SETS, KeySet};
use results::Results;

/// Races perfect-map's lookups against its peers', and prints the results as Markdown.
#[derive(Parser)]
struct Arguments {
    /// The key sets to race [default: all]
    #[arg(env = "RACE_SETS", value_delimiter = ',', value_parser = set_names())]
    sets: Vec<String>,
    /// How many turns each contestant gets; its best one counts
    #[arg(long, default_value_t = 9, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
    /// Draws hits and misses to this file
    #[arg(long, value_name = "FILE.svg")]
    chart: Option<PathBuf>,
}

fn set_names() -> Vec<&'static str> {
    KEY_SETS.iter().map(|&(name, _)| name).collect()
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let is_wanted =
        |name: &&str| arguments.sets.is_empty() || arguments.sets.iter().any(|set| set == name);
    let sets: Vec<KeySet> = set_names()
        .into_iter()
        .filter(is_wanted)
        .map(KeySet::load)
        .collect::<Result<_>>()?;

    let results = Results::measure(&sets, arguments.rounds.into())?;
    print!("{}", tables::times(&results));
    print!("{}", tables::omissions(&sets));
    print!("{}", summary::against_targets(&results));
    arguments
        .chart
        .map_or(Ok(()), |path| chart::draw(&results, &path))
}
