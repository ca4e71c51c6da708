//! `perfect-map compare`: the static table beside the run-time ones, on the user's own keys.

mod json;
mod plot;
mod probes;
mod race;
mod sample;
mod spread;
mod static_table;
mod text;

use crate::input::{self, TableArgs, TakesFlags};
use crate::output::{self, Findings};
use crate::{failure::Failure, progress::Progress};
use perfect_map_codegen::{Flag, KeyRef, Loaded, Section};
use sample::{Key, Sample};
use static_table::StaticTable;
use std::path::{Path, PathBuf};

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

struct Comparison {
    keys: usize,
    /// The plan of the static table.
    strategy: &'static str,
    tables: Vec<race::Row>,
    probes: Vec<probes::Series>,
    spread: Vec<spread::Row>,
}

pub fn run(args: &Args) -> Result<(), Failure> {
    if let Some(path) = &args.plot {
        check_plot_name(path)?;
        output::FileKind::Plot.check_output(path, &args.table.input, args.force)?;
    }
    let table = args.table.table()?;
    let progress = Progress::new(5);
    let loaded = input::load(&table, &progress)?;
    if loaded.keys().next().is_none() {
        let input = args.table.input.display();
        return Err(Failure::Work(format!(
            "{input}: there are no keys to compare tables on\n\
             help: compare takes the keys of one column, and no ranges or tuples"
        )));
    }
    progress.step("building the static table");
    let static_table = StaticTable::new(&loaded)?;
    let study = Study {
        loaded: &loaded,
        static_table,
        seed: args
            .table
            .value("seed")
            .and_then(|seed| seed.parse().ok())
            .unwrap_or(0),
        loads: if args.plot.is_some() {
            PLOTTED_LOADS
        } else {
            LOADS
        },
        progress: &progress,
    };
    let mut comparison = study.run()?;
    drop(progress);

    if let Some(path) = &args.plot {
        let svg = plot::draw(&comparison.probes, comparison.keys)
            .map_err(|cause| Failure::Work(format!("cannot draw the plot: {cause}")))?;
        output::save(path, &svg.replacen("<svg", output::PLOT_MARK, 1))?;
    }
    for series in &mut comparison.probes {
        series
            .points
            .retain(|point| LOADS.contains(&point.asked_load));
    }
    comparison.print(args.json)
}

fn check_plot_name(path: &Path) -> Result<(), Failure> {
    if !path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("svg"))
    {
        return Err(Failure::Call(
            "--plot draws SVG; give it a name that ends in .svg".into(),
        ));
    }
    Ok(())
}

struct Study<'a> {
    loaded: &'a Loaded<'a>,
    static_table: StaticTable,
    seed: u64,
    loads: &'a [f64],
    progress: &'a Progress,
}

impl Study<'_> {
    /// Gives the keys the type that a program would keep them in.
    fn run(&self) -> Result<Comparison, Failure> {
        let (mut strings, mut integers, seed) = (Vec::new(), Vec::new(), self.seed);
        for key in self.loaded.keys() {
            match key {
                KeyRef::Bytes(bytes) => strings.push(bytes),
                KeyRef::Integer(bits) => integers.push(bits),
            }
        }
        if integers.is_empty() {
            // In lower case, so that the tables that mind case give the same answers.
            let lower = |key: &[u8]| {
                if self.loaded.ignores_case() {
                    key.to_ascii_lowercase()
                } else {
                    key.into()
                }
            };
            let strings = sample::Strings::new(strings.into_iter().map(lower).collect(), seed);
            self.measure(&strings.sample())
        } else if let Some(sample) = Sample::<u64>::of_integers(&integers, seed) {
            self.measure(&sample)
        } else if let Some(sample) = Sample::<i64>::of_integers(&integers, seed) {
            self.measure(&sample)
        } else {
            let sample = Sample::<u128>::of_integers(&integers, seed);
            self.measure(&sample.expect("any integer's bits fit in a u128"))
        }
    }

    fn measure<K: Key>(&self, sample: &Sample<K>) -> Result<Comparison, Failure> {
        self.progress.step("timing the tables");
        let mut tables = vec![self.static_table.race(sample)?];
        tables.extend(race::run_time_tables(sample, self.seed)?);
        self.progress.step("counting probes");
        let probes = probes::study(sample, self.loads, self.seed);
        self.progress.step("trying hash functions");
        Ok(Comparison {
            keys: sample.keys.len(),
            strategy: self.static_table.strategy(),
            tables,
            probes,
            spread: spread::study(&sample.keys, self.seed),
        })
    }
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
