//! `perfect-map inspect`.

use crate::input::{self, TableArgs, TakesFlags};
use crate::{failure::Failure, output, progress::Progress};
use perfect_map_codegen::{Flag, Report, Route, Section};
use serde_json::json;
use std::fmt;

const EXAMPLES: &str = "\
Examples:
  perfect-map inspect words.txt
  perfect-map inspect ports.csv --value port:u16 --strategy fks --json";

const BAR_WIDTH: usize = 40;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Print the report as one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    table: TableArgs<Self>,
}

impl TakesFlags for Args {
    fn takes(flag: &Flag) -> bool {
        flag.section != Section::Source || flag.name() == "library"
    }
}

pub fn run(args: &Args) -> Result<(), Failure> {
    let table = args.table.table()?;
    let progress = Progress::new(2);
    let loaded = input::load(&table, &progress)?;
    progress.step("building the table");
    let report = loaded.solve()?.reports().remove(0);
    drop(progress);

    let parts = [
        ("levels", report.bytes.levels),
        ("tags", report.bytes.tags),
        ("keys", report.bytes.keys),
        ("values", report.bytes.values),
        ("order", report.bytes.order),
    ];
    let inspection = Inspection { report, parts };
    output::print(if args.json {
        format!("{:#}\n", inspection.json())
    } else {
        inspection.to_string()
    })
}

struct Inspection {
    report: Report,
    /// The bytes that each part of the table takes.
    parts: [(&'static str, usize); 5],
}

impl Inspection {
    fn bytes(&self) -> usize {
        self.parts.iter().map(|(_, bytes)| bytes).sum()
    }

    fn json(&self) -> serde_json::Value {
        let report = &self.report;
        json!({
            "keys": report.keys,
            "strategy": report.route.name(),
            "reason": report.reason,
            "buckets": report.buckets,
            "slots": report.slots,
            "sum_of_squares": report.sum_of_squares,
            "attempts": report.attempts,
            "bucket_sizes": report.bucket_sizes,
            "bytes": self.bytes(),
            "bytes_by_part": serde_json::Value::from_iter(self.parts),
        })
    }
}

impl fmt::Display for Inspection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let report = &self.report;
        let per_key = |amount: f64| amount / report.keys.max(1) as f64;
        writeln!(f, "keys            {}", report.keys)?;
        writeln!(
            f,
            "strategy        {}: {}",
            report.route.name(),
            report.reason
        )?;
        if report.route == Route::Empty {
            return Ok(());
        }
        let squares = report.sum_of_squares;
        writeln!(f, "buckets         {}", report.buckets)?;
        writeln!(
            f,
            "slots           {} ({:.2} n)",
            report.slots,
            per_key(report.slots as f64)
        )?;
        writeln!(
            f,
            "sum of squares  {squares} ({:.2} n; the bound is 4n = {})",
            per_key(squares as f64),
            4 * report.keys
        )?;
        writeln!(f, "attempts        {}", report.attempts)?;

        writeln!(f, "\nbucket size    buckets")?;
        let most = report
            .bucket_sizes
            .iter()
            .copied()
            .max()
            .unwrap_or(0)
            .max(1);
        for (size, count) in report.bucket_sizes.iter().enumerate() {
            let row = format!(
                "{size:>11} {count:>10}  {}",
                "#".repeat((count * BAR_WIDTH).div_ceil(most))
            );
            writeln!(f, "{}", row.trim_end())?;
        }

        writeln!(f, "\npart             bytes   a key")?;
        for (part, bytes) in self.parts.into_iter().chain([("total", self.bytes())]) {
            writeln!(f, "{part:<11} {bytes:>10} {:>7.1}", per_key(bytes as f64))?;
        }
        Ok(())
    }
}
