//! Lookups of a struct that derives `Key`, against those of the same tuple written as literals.

use anyhow::Result;
use harness::{Bound, Heat, Targets, cells, figure, geometric_mean, markdown_table, run_heats};

use crate::field::{Fields, Record, SOURCES, record, sample};
use crate::race::{ROUNDS, WORKLOADS, queries};

/// The same keys in two forms.
struct Tables {
    size: usize,
    fields: Fields,
    of_struct: fn(&[Record<'_>]) -> u64,
    of_tuple: fn(&[Record<'_>]) -> u64,
}

static TABLES: &[Tables] = include!(concat!(env!("OUT_DIR"), "/tables.rs"));

#[derive(Clone, Copy, Debug, PartialEq)]
enum Form {
    Struct,
    Tuple,
}

pub fn race(targets: &mut Targets) -> Result<()> {
    let (mut heats, mut entries) = (Vec::new(), Vec::new());
    for tables in TABLES {
        let set = sample(SOURCES[0], tables.size)?;
        for workload in WORKLOADS {
            let (texts, checksum) = queries(&set, workload);
            let records: &[Record] = Vec::from_iter(texts.into_iter().map(record)).leak();
            let mut heat = Heat::new(label(tables.fields), records.len(), checksum);
            heat.enter(Form::Struct, move || (tables.of_struct)(records));
            heat.enter(Form::Tuple, move || (tables.of_tuple)(records));
            heats.push(heat);
            entries.push((tables, workload));
        }
    }
    run_heats(&mut heats, ROUNDS)?;

    let mut rows = vec![cells([
        "Fields", "Keys", "Queries", "Struct", "Tuple", "Ratio",
    ])];
    let mut ratios = Vec::new();
    for (heat, (tables, workload)) in heats.iter().zip(entries) {
        let [of_struct, of_tuple] =
            [Form::Struct, Form::Tuple].map(|form| heat.nanoseconds(form).unwrap_or(f64::NAN));
        let mut row = cells([
            label(tables.fields),
            &tables.size.to_string(),
            workload.label(),
        ]);
        row.extend([of_struct, of_tuple, of_struct / of_tuple].map(figure));
        rows.push(row);
        ratios.push(of_struct / of_tuple);
    }
    println!(
        "### Struct keys, in nanoseconds\n\n{}",
        markdown_table(&rows)
    );
    targets.add(
        "Lookups: a struct ÷ the same tuple",
        geometric_mean(ratios),
        Bound::AtMost(1.0),
    );
    Ok(())
}

fn label(fields: Fields) -> &'static str {
    match fields {
        Fields::Text => "`&str`",
        Fields::TextAndNumber => "`&str`, `u16`",
        Fields::TwoNumbers => "`u16`, `u16`",
    }
}
