//! `perfect-map compare`: the static table beside the run-time ones, on the user's own keys.

mod plot;
mod probes;
mod race;
mod report;
mod sample;
mod spread;

use crate::input::{self, TableArgs, TakesFlags};
use crate::{failure::Result, output, progress::Progress};
use perfect_map_codegen::{Flag, KeyRef, Loaded, Section};
use sample::{Key, Sample};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  perfect-map compare words.txt
  perfect-map compare words.txt --plot probes.svg
  perfect-map compare ports.csv --key port:u16 --json";

const LOADS: &[f64] = &[0.5, 0.75, 0.9];
const PLOTTED_LOADS: &[f64] = &[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9];

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Print the report as one JSON object
    #[arg(long)]
    json: bool,
    /// Draw probes against load, with the theory's curves
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// Replace the plot's file even if this command did not draw it
    #[arg(long, requires = "plot")]
    force: bool,
    #[command(flatten)]
    table: TableArgs<Self>,
}

impl TakesFlags for Args {
    fn takes(flag: &Flag) -> bool {
        !matches!(flag.section, Section::Source | Section::Indexes)
    }
}

pub fn run(args: &Args) -> Result<()> {
    if let Some(path) = &args.plot {
        let extension = path.extension().unwrap_or_default();
        if !extension.eq_ignore_ascii_case("svg") {
            return Err(wrong_call!("--plot takes a name that ends in .svg"));
        }
        output::FileKind::Plot.check_output(path, &args.table.input, args.force)?;
    }
    let table = args.table.table()?;
    let progress = Progress::new(5);
    let loaded = input::load(&table, &progress)?;
    let seed = args.table.value("seed").and_then(|seed| seed.parse().ok());
    let seed = seed.unwrap_or(0);

    // The keys get the type that a program would keep them in.
    let (mut strings, mut integers) = (Vec::new(), Vec::new());
    for key in loaded.keys() {
        match key {
            // In lower case, so that the tables that mind case give the same answers.
            KeyRef::Bytes(key) if loaded.ignores_case() => strings.push(key.to_ascii_lowercase()),
            KeyRef::Bytes(key) => strings.push(key.to_vec()),
            KeyRef::Integer(bits) => integers.push(bits),
        }
    }
    if !strings.is_empty() {
        let strings = Sample::of_strings(strings, seed);
        compare(&strings.borrowed(), &loaded, args, seed, progress)
    } else if integers.is_empty() {
        Err(failure!(
            "{}: it has no keys that compare can take\n\
             help: choose one column of text or integers, not ranges or tuples",
            args.table.input.display()
        ))
    } else if let Some(sample) = Sample::<u64>::of_integers(&integers, seed) {
        compare(&sample, &loaded, args, seed, progress)
    } else if let Some(sample) = Sample::<i64>::of_integers(&integers, seed) {
        compare(&sample, &loaded, args, seed, progress)
    } else {
        let sample = Sample::<u128>::of_integers(&integers, seed);
        let sample = sample.expect("any integer's bits fit in a u128");
        compare(&sample, &loaded, args, seed, progress)
    }
}

fn compare<K: Key>(
    sample: &Sample<K>,
    loaded: &Loaded,
    args: &Args,
    seed: u64,
    progress: Progress,
) -> Result<()> {
    progress.step("building the static table");
    let (strategy, static_table) = race::static_table(loaded, sample)?;
    progress.step("timing the tables");
    let tables = [vec![static_table], race::run_time_tables(sample, seed)?].concat();
    progress.step("counting probes");
    let loads = args.plot.as_ref().map_or(LOADS, |_| PLOTTED_LOADS);
    let series = probes::study(sample, loads, seed);
    progress.step("trying hash functions");
    let spread = spread::study(&sample.keys, seed).expect("the sizes suit every function");
    drop(progress);

    let keys = sample.keys.len();
    if let Some(path) = &args.plot {
        let svg =
            plot::draw(&series, keys).map_err(|cause| failure!("cannot draw the plot: {cause}"))?;
        output::save(path, &svg.replacen("<svg", output::PLOT_MARK, 1))?;
    }
    let probes = Vec::from_iter(series.iter().flat_map(|series| series.rows(LOADS)));
    report::report(keys, strategy, [tables, probes, spread]).print(args.json)
}

/// A figure for each outcome of a lookup.
#[derive(Clone, Copy, Default)]
struct HitAndMiss<T> {
    hit: T,
    miss: T,
}

impl<T> HitAndMiss<T> {
    fn map<U>(self, mut convert: impl FnMut(T) -> U) -> HitAndMiss<U> {
        HitAndMiss {
            hit: convert(self.hit),
            miss: convert(self.miss),
        }
    }
}
