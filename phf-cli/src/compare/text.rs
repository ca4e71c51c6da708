//! The comparison as tables for a terminal.

use super::probes::{Series, Tally};
use super::{Comparison, HitAndMiss, race, spread};
use std::fmt;

/// Below this, the long runs that theory expects do not fit in the table.
const FEW_KEYS: usize = 10_000;

const NOT_APPLICABLE: &str = "-";

/// The headings of [`probe_cells`]. A heading has two lines.
const PROBE_HEADINGS: [[&str; 2]; 7] = [
    ["", "load"],
    ["hit", "probes"],
    ["", "theory"],
    ["", "worst"],
    ["miss", "probes"],
    ["", "theory"],
    ["", "worst"],
];

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let noun = if self.keys == 1 { "key" } else { "keys" };
        writeln!(
            f,
            "Tables of {} {noun} (static strategy: {})\n",
            self.keys, self.strategy
        )?;
        let headings = [
            ["", "table"],
            ["build", "us"],
            ["bytes", "a key"],
            ["hit", "ns"],
            ["miss", "ns"],
        ];
        let rows = self.tables.iter().map(|row| table_cells(row, self.keys));
        write_table(f, &[&headings[..], &PROBE_HEADINGS].concat(), rows)?;
        writeln!(
            f,
            "\nThe static table is interpreted here; compiled into a program, it is faster."
        )?;
        for rate in self.tables.iter().filter_map(|row| row.false_positive_rate) {
            writeln!(
                f,
                "The Bloom filter holds no keys or values, and let {:.2}% of the misses through.",
                100.0 * rate
            )?;
        }

        writeln!(f, "\nProbes against load\n")?;
        let headings = [&[["", "method"]], &PROBE_HEADINGS[..]].concat();
        write_table(f, &headings, self.probes.iter().flat_map(series_cells))?;
        if self.keys < FEW_KEYS {
            writeln!(
                f,
                "\nThe theory is that of large tables. Small ones take fewer probes at high loads."
            )?;
        }

        writeln!(f, "\nSpread of the keys by each hash function\n")?;
        let headings = [
            ["", "function"],
            ["", "slots"],
            ["empty", "slots"],
            ["fullest", "slot"],
            ["colliding", "pairs"],
            ["against", "random"],
        ];
        write_table(f, &headings, self.spread.iter().map(spread_cells))
    }
}

fn table_cells(row: &race::Row, keys: usize) -> Vec<String> {
    let mut cells = vec![
        row.name.to_owned(),
        format!("{:.1}", row.build.as_secs_f64() * 1e6),
        format!("{:.1}", row.bytes as f64 / keys as f64),
        format!("{:.1}", row.nanoseconds.hit),
        format!("{:.1}", row.nanoseconds.miss),
    ];
    cells.extend(probe_cells(row.probes, row.theory));
    cells
}

fn series_cells(series: &Series) -> impl Iterator<Item = Vec<String>> {
    series.points.iter().map(|point| {
        let theory = (point.load, series.method.theory(point.load));
        let mut cells = vec![series.method.name().to_owned()];
        cells.extend(probe_cells(Some(point.probes), Some(theory)));
        cells
    })
}

fn probe_cells(
    probes: Option<HitAndMiss<Tally>>,
    theory: Option<(f64, HitAndMiss<f64>)>,
) -> [String; 7] {
    let decimal = |number: f64| format!("{number:.2}");
    let cells = [
        theory.map(|(load, _)| decimal(load)),
        probes.map(|probes| decimal(probes.hit.mean())),
        theory.map(|(_, theory)| decimal(theory.hit)),
        probes.map(|probes| probes.hit.worst.to_string()),
        probes.map(|probes| decimal(probes.miss.mean())),
        theory.map(|(_, theory)| decimal(theory.miss)),
        probes.map(|probes| probes.miss.worst.to_string()),
    ];
    cells.map(|cell| cell.unwrap_or_else(|| NOT_APPLICABLE.to_owned()))
}

fn spread_cells(row: &spread::Row) -> Vec<String> {
    vec![
        row.name.to_owned(),
        row.slots.to_string(),
        format!("{:.1}%", 100.0 * row.empty_slots as f64 / row.slots as f64),
        row.fullest_slot.to_string(),
        row.collisions.to_string(),
        format!("{:.2}", row.collision_ratio()),
    ]
}

/// The first column is aligned left, and the others right.
fn write_table(
    f: &mut fmt::Formatter<'_>,
    headings: &[[&str; 2]],
    rows: impl Iterator<Item = Vec<String>>,
) -> fmt::Result {
    let heading_line = |line: usize| {
        headings
            .iter()
            .map(|heading| heading[line].to_owned())
            .collect()
    };
    let lines: Vec<Vec<String>> = (0..2).map(heading_line).chain(rows).collect();
    let width = |column: usize| {
        lines
            .iter()
            .map(|cells| cells[column].len())
            .max()
            .unwrap_or(0)
    };
    for cells in &lines {
        let mut line = format!("{:1$}", cells[0], width(0));
        for (column, cell) in cells.iter().enumerate().skip(1) {
            line += &format!("  {cell:>0$}", width(column));
        }
        writeln!(f, "{}", line.trim_end())?;
    }
    Ok(())
}
