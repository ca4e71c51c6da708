//! `perfect-map inspect`.

use crate::input::{self, TableArgs, TakesFlags};
use crate::{failure::Failure, output::Findings, progress::Progress};
use perfect_map_codegen::{ColumnReport, Flag, IndexReport, PlanReport, Report, Route, Section};
use serde_json::{Value, json};
use std::fmt;

const EXAMPLES: &str = "\
Examples:
  perfect-map inspect words.txt
  perfect-map inspect ports.csv --value port:u16 --strategy fks --json
  perfect-map inspect ports.pmap";

const INPUT_HELP: &str = "The key file or table file, or - for a key file on standard input";
const LIBRARY_HELP: &str = "Describe the table that generate --library makes";
const COMPACT_HELP: &str = "Describe the table that generate --compact makes";

const BAR_WIDTH: usize = 40;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("input", |input| input.help(INPUT_HELP)))]
#[command(mut_arg("compact", |flag| flag.help(COMPACT_HELP)))]
#[command(mut_arg("library", |flag| flag.help(LIBRARY_HELP)))]
pub struct Args {
    /// Print the report as one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub table: TableArgs<Self>,
}

impl TakesFlags for Args {
    fn takes(flag: &Flag) -> bool {
        flag.section != Section::Source || matches!(&*flag.name(), "library" | "compact")
    }
}

pub fn run(args: &Args) -> Result<(), Failure> {
    let table = args.table.table()?;
    let progress = Progress::new(2);
    let loaded = input::load(&table, &progress)?;
    progress.step("building the table");
    let solved = loaded.solve()?;
    let is_compact = args.table.value("compact").is_some();
    let inspection = Inspection {
        columns: solved.columns(),
        lookup_bytes: solved.lookup_bytes(),
        compact_bytes: (!is_compact).then(|| loaded.compact_bytes()).transpose()?,
        records: solved.records(),
        indexes: solved.indexes(),
    };
    drop(progress);
    inspection.print(args.json)
}

struct Inspection {
    /// The number of records and their bytes, if it is a record table.
    records: Option<(usize, usize)>,
    indexes: Vec<IndexReport>,
    columns: Vec<ColumnReport>,
    /// The bytes of all that lookups can read.
    lookup_bytes: usize,
    /// The same with `--compact`, unless that was given.
    compact_bytes: Option<usize>,
}

impl Inspection {
    fn bytes(&self) -> usize {
        self.records.map_or(0, |(_, bytes)| bytes)
            + self.indexes.iter().map(total_bytes).sum::<usize>()
    }
}

impl Findings for Inspection {
    fn json(&self) -> Value {
        let mut fields = match self.records {
            None => index_json(&self.indexes[0]),
            Some((rows, row_bytes)) => {
                let indexes = Vec::from_iter(self.indexes.iter().map(index_json));
                json!({ "rows": rows, "row_bytes": row_bytes, "bytes": self.bytes(), "indexes": indexes })
            }
        };
        let column = |column: &ColumnReport| {
            json!({
                "name": column.name,
                "encoding": column.encoding,
                "bytes": column.bytes,
                "relocations": column.relocations,
            })
        };
        fields["columns"] = self.columns.iter().map(column).collect();
        fields["lookup_bytes"] = self.lookup_bytes.into();
        fields["compact_bytes"] = self.compact_bytes.unwrap_or(self.lookup_bytes).into();
        fields
    }
}

/// The bytes that each part of an index takes.
fn parts(index: &IndexReport) -> [(&'static str, usize); 5] {
    let bytes = index.bytes;
    [
        ("levels", bytes.levels),
        ("tags", bytes.tags),
        ("keys", bytes.keys),
        ("values", bytes.values),
        ("order", bytes.order),
    ]
}

fn total_bytes(index: &IndexReport) -> usize {
    parts(index).iter().map(|(_, bytes)| bytes).sum()
}

fn index_json(index: &IndexReport) -> Value {
    let mut fields = match &index.plan {
        PlanReport::Keys(report) => json!({
            "strategy": report.route.name(),
            "reason": report.reason,
            "buckets": report.buckets,
            "slots": report.slots,
            "sum_of_squares": report.sum_of_squares,
            "attempts": report.attempts,
            "bucket_sizes": report.bucket_sizes,
        }),
        PlanReport::Ranges(report) => json!({
            "ranges": report.ranges,
            "distinct_values": report.distinct_values,
            "strategy": report.strategy,
            "reason": report.reason,
        }),
        _ => json!({}),
    };
    fields["keys"] = index.keys.into();
    fields["bytes"] = total_bytes(index).into();
    fields["bytes_by_part"] = Value::from_iter(parts(index));
    if let Some(name) = &index.name {
        fields["name"] = name.as_str().into();
    }
    fields
}

impl fmt::Display for Inspection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((rows, row_bytes)) = self.records {
            writeln!(f, "rows            {rows}")?;
            writeln!(
                f,
                "bytes           {} ({row_bytes} in the rows, the rest in the indexes)",
                self.bytes()
            )?;
        }
        self.indexes
            .iter()
            .try_for_each(|index| write_index(f, index))?;
        if !self.columns.is_empty() {
            writeln!(f, "\ncolumn           bytes relocations  encoding")?;
        }
        for ColumnReport {
            name,
            bytes,
            relocations,
            encoding,
            ..
        } in &self.columns
        {
            writeln!(f, "{name:<11} {bytes:>10} {relocations:>11}  {encoding}")?;
        }
        writeln!(f, "\nlookups read    {} bytes", self.lookup_bytes)?;
        self.compact_bytes.map_or(Ok(()), |bytes| {
            let saved = self.lookup_bytes.saturating_sub(bytes);
            let share = 100 * saved / self.lookup_bytes.max(1);
            writeln!(
                f,
                "with --compact  {bytes} bytes, which saves {saved} ({share}%)"
            )
        })
    }
}

fn write_index(f: &mut fmt::Formatter<'_>, index: &IndexReport) -> fmt::Result {
    if let Some(name) = &index.name {
        writeln!(f, "\nindex           {}", name.escape_debug())?;
    }
    let (count, unit) = match &index.plan {
        PlanReport::Keys(report) => {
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
            write_buckets(f, report)?;
            (report.keys, "a key")
        }
        PlanReport::Ranges(report) => {
            if index.keys != report.ranges {
                writeln!(f, "keys            {}", index.keys)?;
            }
            writeln!(f, "ranges          {}", report.ranges)?;
            writeln!(f, "distinct values {}", report.distinct_values)?;
            writeln!(f, "strategy        {}: {}", report.strategy, report.reason)?;
            (report.ranges.max(1), "a range")
        }
        _ => return Ok(()),
    };
    writeln!(f, "\npart             bytes {unit:>7}")?;
    for (part, bytes) in parts(index)
        .into_iter()
        .chain([("total", total_bytes(index))])
    {
        writeln!(
            f,
            "{part:<11} {bytes:>10} {:>7.1}",
            bytes as f64 / count as f64
        )?;
    }
    Ok(())
}

/// The lines that a table file's report has too.
pub fn write_levels(
    f: &mut fmt::Formatter<'_>,
    keys: u64,
    buckets: u64,
    slots: u64,
    squares: u64,
) -> fmt::Result {
    let per_key = |amount: u64| amount as f64 / keys.max(1) as f64;
    writeln!(f, "buckets         {buckets}")?;
    writeln!(f, "slots           {slots} ({:.2} n)", per_key(slots))?;
    writeln!(
        f,
        "sum of squares  {squares} ({:.2} n; the bound is 4n = {})",
        per_key(squares),
        4 * keys
    )
}

fn write_buckets(f: &mut fmt::Formatter<'_>, report: &Report) -> fmt::Result {
    let [keys, buckets, slots] = [report.keys, report.buckets, report.slots].map(|n| n as u64);
    write_levels(f, keys, buckets, slots, report.sum_of_squares)?;
    writeln!(f, "attempts        {}", report.attempts)?;

    writeln!(f, "\nbucket size    buckets")?;
    let most = report.bucket_sizes.iter().copied().fold(1, usize::max);
    for (size, count) in report.bucket_sizes.iter().enumerate() {
        let row = format!(
            "{size:>11} {count:>10}  {}",
            "#".repeat((count * BAR_WIDTH).div_ceil(most))
        );
        writeln!(f, "{}", row.trim_end())?;
    }
    Ok(())
}
