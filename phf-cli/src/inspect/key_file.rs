//! `perfect-map inspect`, given a key file.

use super::{Args, parts};
use crate::{failure::Result, findings::Findings, input, progress::Progress};
use perfect_map_codegen::{ColumnReport, IndexReport, PlanReport};
use serde_json::{Value, json};

pub fn inspect(args: &Args) -> Result<Findings> {
    let table = args.table.table()?;
    let progress = Progress::new(2);
    let loaded = input::load(&table, &progress)?;
    progress.step("building the table");
    let solved = loaded.solve()?;

    let indexes = solved.indexes();
    let mut found = match solved.records() {
        None => describe_index(&indexes[0]),
        Some((rows, row_bytes)) => describe_records(rows, row_bytes, &indexes),
    };
    describe_columns(&mut found, &solved.columns());

    let bytes = solved.lookup_bytes();
    found.line("");
    found.say("lookups read", format!("{bytes} bytes"));
    found.field("lookup_bytes", bytes);
    found.field("compact_bytes", bytes);
    if args.table.value("compact").is_none() {
        let compact = loaded.compact_bytes()?;
        let saved = bytes.saturating_sub(compact);
        let share = 100 * saved / bytes.max(1);
        let saving = format!("{compact} bytes, which saves {saved} ({share}%)");
        found.say("with --compact", saving);
        found.field("compact_bytes", compact);
    }
    Ok(found)
}

fn describe_records(rows: usize, row_bytes: usize, indexes: &[IndexReport]) -> Findings {
    let sizes = indexes.iter().flat_map(sizes).map(|(_, bytes)| bytes);
    let (mut found, bytes) = (Findings::default(), row_bytes + sizes.sum::<usize>());
    found.fact("rows", rows);
    let shares = format!("{bytes} ({row_bytes} in the rows, the rest in the indexes)");
    found.say("bytes", shares);
    found.field("bytes", bytes);
    found.field("row_bytes", row_bytes);
    let indexes = Vec::from_iter(indexes.iter().map(describe_index));
    found.text.extend(indexes.iter().map(|index| &*index.text));
    let indexes = indexes.into_iter().map(|it| it.json);
    found.field("indexes", Value::from_iter(indexes));
    found
}

/// The bytes that each part of an index takes.
fn sizes(IndexReport { bytes, .. }: &IndexReport) -> [(&'static str, usize); 5] {
    [
        ("levels", bytes.levels),
        ("tags", bytes.tags),
        ("keys", bytes.keys),
        ("values", bytes.values),
        ("order", bytes.order),
    ]
}

fn describe_index(index: &IndexReport) -> Findings {
    let mut found = Findings::default();
    if let Some(name) = &index.name {
        found.line("");
        found.say("index", name.escape_debug());
        found.field("name", name.as_str());
    }
    found.fact("keys", index.keys);
    let strategy = |found: &mut Findings, name: &str, reason: &str| {
        found.say("strategy", format!("{name}: {reason}"));
        found.field("strategy", name);
        found.field("reason", reason);
    };
    match &index.plan {
        PlanReport::Keys(report) => {
            strategy(&mut found, report.route.name(), &report.reason);
            found.fact("attempts", report.attempts);
            parts::levels(&mut found, report.slots, &report.bucket_sizes);
            parts::bytes(&mut found, &sizes(index), report.keys, "a key");
        }
        PlanReport::Ranges(report) => {
            found.fact("ranges", report.ranges);
            found.fact("distinct_values", report.distinct_values);
            strategy(&mut found, report.strategy, &report.reason);
            parts::bytes(&mut found, &sizes(index), report.ranges, "a range");
        }
        _ => {}
    }
    found
}

fn describe_columns(found: &mut Findings, columns: &[ColumnReport]) {
    if !columns.is_empty() {
        found.line("\ncolumn           bytes relocations  encoding");
    }
    let mut objects = Vec::new();
    for column in columns {
        let (name, encoding) = (&column.name, &column.encoding);
        let (bytes, relocations) = (column.bytes, column.relocations);
        let line = format!("{name:<11} {bytes:>10} {relocations:>11}  {encoding}");
        found.line(line);
        objects.push(json!({
            "name": name, "encoding": encoding, "bytes": bytes, "relocations": relocations,
        }));
    }
    found.field("columns", objects);
}
