//! The comparison's three tables. Each row is a JSON object, and the text shows its fields.

use crate::findings::Findings;
use serde_json::Value;

/// Below this, the long runs that theory expects do not fit in the table.
const FEW_KEYS: usize = 10_000;

/// The two lines of a heading, a JSON pointer into each row, and how to show a number there.
type Column = ([&'static str; 2], &'static str, fn(f64) -> String);

const WHOLE: fn(f64) -> String = |number| format!("{number}");
const TENTHS: fn(f64) -> String = |number| format!("{number:.1}");
const HUNDREDTHS: fn(f64) -> String = |number| format!("{number:.2}");
const PERCENT: fn(f64) -> String = |share| format!("{:.1}%", 100.0 * share);

const COSTS: [Column; 5] = [
    (["", "table"], "/name", WHOLE),
    (["build", "us"], "/build_ms", |ms| TENTHS(ms * 1e3)),
    (["bytes", "a key"], "/bytes_per_key", TENTHS),
    (["hit", "ns"], "/hit_ns", TENTHS),
    (["miss", "ns"], "/miss_ns", TENTHS),
];
const METHOD: [Column; 1] = [(["", "method"], "/method", WHOLE)];
const PROBES: [Column; 7] = [
    (["", "load"], "/load", HUNDREDTHS),
    (["hit", "probes"], "/hit_probes/mean", HUNDREDTHS),
    (["", "theory"], "/hit_probes/theory", HUNDREDTHS),
    (["", "worst"], "/hit_probes/worst", WHOLE),
    (["miss", "probes"], "/miss_probes/mean", HUNDREDTHS),
    (["", "theory"], "/miss_probes/theory", HUNDREDTHS),
    (["", "worst"], "/miss_probes/worst", WHOLE),
];
const SPREAD: [Column; 6] = [
    (["", "function"], "/name", WHOLE),
    (["", "slots"], "/slots", WHOLE),
    (["empty", "slots"], "/empty_share", PERCENT),
    (["fullest", "slot"], "/fullest_slot", WHOLE),
    (["colliding", "pairs"], "/collisions", WHOLE),
    (["against", "random"], "/collision_ratio", HUNDREDTHS),
];

pub fn report(keys: usize, strategy: &str, [tables, probes, spread]: [Vec<Value>; 3]) -> Findings {
    let mut found = Findings::default();
    let noun = if keys == 1 { "key" } else { "keys" };
    let title = format!("Tables of {keys} {noun} (static strategy: {strategy})");
    found.line(title);
    write_table(&mut found, &[&COSTS[..], &PROBES].concat(), &tables);
    found.line("\nThe static table is interpreted here; compiled into a program, it is faster.");
    let rate = |row: &Value| row["false_positive_rate"].as_f64();
    if let Some(rate) = tables.iter().find_map(rate) {
        let share = 100.0 * rate;
        found.line(format!(
            "The Bloom filter holds no keys or values, and let {share:.2}% of the misses through."
        ));
    }

    found.line("\nProbes against load");
    write_table(&mut found, &[&METHOD[..], &PROBES].concat(), &probes);
    if keys < FEW_KEYS {
        found.line(
            "\nThe theory is that of large tables. Small ones take fewer probes at high loads.",
        );
    }

    found.line("\nSpread of the keys by each hash function");
    write_table(&mut found, &SPREAD, &spread);

    found.field("keys", keys);
    found.field("strategy", strategy);
    found.field("tables", tables);
    found.field("probes", probes);
    found.field("hash_functions", spread);
    found
}

/// The first column is aligned left, and the others right.
fn write_table(found: &mut Findings, columns: &[Column], rows: &[Value]) {
    let mut lines = vec![String::new(); 2 + rows.len()];
    for (heading, pointer, show) in columns {
        let cell = |row: &Value| match row.pointer(pointer) {
            Some(Value::String(text)) => text.clone(),
            number => number.and_then(Value::as_f64).map_or("-".into(), show),
        };
        let mut cells = Vec::from(heading.map(String::from));
        cells.extend(rows.iter().map(cell));
        let width = cells.iter().map(String::len).fold(0, usize::max);
        for (line, cell) in lines.iter_mut().zip(cells) {
            *line += &match line.is_empty() {
                true => format!("{cell:width$}"),
                false => format!("  {cell:>width$}"),
            };
        }
    }
    found.line("");
    lines.iter().for_each(|line| found.line(line));
}
