//! What each kind of table adds to a stripped binary, by default and with `--compact`.

use std::collections::HashSet;
use std::fs;

use anyhow::{Result, ensure};
use harness::{Bound, Targets, figure, print_table, word_like_keys};

use crate::subject::{Gain, Subject, checksum, digest};
use crate::workshop::Workshop;

/// A table has a few pointers to its columns, however many keys it has.
const FEW_RELOCATIONS: Bound = Bound::AtMost(20.0);

const LAYOUTS: [&str; 2] = ["", "--compact"];

const READ_TEXT: &str = "TABLE.get(line).map_or(0, |text| digest(text.bytes()))";

/// A table's values: the cell of each row, the bytes that one takes, and its digest.
struct Values<'a> {
    label: &'static str,
    options: &'static str,
    lookup: &'static str,
    row: &'a dyn Fn(usize) -> (String, usize, u64),
    /// The most bytes a key beyond the keys and the distinct values, when compact.
    most_overhead: f64,
    /// Whether the default layout has no pointers either.
    is_pooled: bool,
}

pub fn tables(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let count = workshop.scaled(100_000);
    let words = word_like_keys(2 * count);
    let (keys, others) = words.split_at(count);
    let subject = Subject::prepare(workshop, "compact", "")?;
    fs::write(subject.folder.join("keys.txt"), keys.join("\n"))?;

    let text = |text: &str| (text.to_owned(), text.len(), digest(text.bytes()));
    let numbers = |row: usize| {
        let items =
            Vec::from_iter((0..1 + others[row].len() % 4).map(|at| (row * 7919 + at) as u32));
        (
            Vec::from_iter(items.iter().map(u32::to_string)).join(" "),
            4 * items.len(),
            digest(items),
        )
    };
    let texts = |row: usize| {
        let items = &others[row..(row + 1 + row % 2).min(count)];
        let items = Vec::from_iter(items.iter().map(|item| format!("{item}{}", row % 2)));
        (
            items.join(" "),
            items.concat().len(),
            digest(items.concat().bytes()),
        )
    };
    let map = |label, options, lookup, row, most_overhead| Values {
        label,
        options,
        lookup,
        row,
        most_overhead,
        is_pooled: true,
    };
    let [distinct_text, few_texts] =
        [count, count / 100].map(|distinct| move |row: usize| text(&others[row % distinct]));
    let all = [
        map(
            "A set",
            "--set",
            "TABLE.contains(line).into()",
            &|_| ("x".into(), 0, 1),
            5.0,
        ),
        map("Distinct text", "", READ_TEXT, &distinct_text, 11.0),
        map("Text that 100 keys share", "", READ_TEXT, &few_texts, 11.0),
        map(
            "Lists of `u32`",
            "--value-type list:u32",
            "TABLE.get(line).map_or(0, |list| digest(list.iter().copied()))",
            &numbers,
            8.0,
        ),
        Values {
            is_pooled: false,
            ..map(
                "Lists of text",
                "--value-type list:str",
                "TABLE.get(line).map_or(0, |list| digest(list.iter().flat_map(|text| text.bytes())))",
                &texts,
                8.0,
            )
        },
    ];

    let mut rows = Vec::new();
    let key_bytes = keys.concat().len();
    for values in all {
        let cells = Vec::from_iter((0..count).map(values.row));
        let file = keys
            .iter()
            .zip(&cells)
            .map(|(key, cell)| format!("{key},{}\n", cell.0));
        let expected = checksum(cells.iter().map(|cell| cell.2));
        let gains = measure(
            &subject,
            &String::from_iter(file),
            values.options,
            values.lookup,
            expected,
        )?;
        let (default, compact) = (&gains[0], &gains[1]);
        let value_bytes: usize = HashSet::<_>::from_iter(&cells)
            .into_iter()
            .map(|cell| cell.1)
            .sum();
        let overhead = |gain: &Gain| (gain.bytes - (key_bytes + value_bytes) as f64) / count as f64;
        let label = values.label;
        targets.add(
            format!("{label}, compact: bytes a key beyond the data"),
            overhead(compact),
            Bound::AtMost(values.most_overhead),
        );
        targets.add("Its relocations", compact.relocations, FEW_RELOCATIONS);
        if values.is_pooled {
            targets.add(
                "Those of the default layout",
                default.relocations,
                FEW_RELOCATIONS,
            );
        }
        rows.extend(table_rows(label, &gains, overhead));
    }

    let file = String::from_iter(
        keys.iter()
            .zip(0..)
            .map(|(token, id)| format!("{token},{id}\n")),
    );
    let lookup = "let id = TABLE.by_token(line).map_or(0, |row| row.id);
        u64::from(id) + TABLE.by_id(&std::hint::black_box(id)).map_or(0, |row| digest(row.token.bytes()))";
    let expected = checksum(
        keys.iter()
            .zip(0..)
            .map(|(token, id)| digest(token.bytes()).wrapping_add(id)),
    );
    let gains = measure(
        &subject,
        &file,
        "--index token=1 --index id=2:u32",
        lookup,
        expected,
    )?;
    let compact = &gains[1];
    targets.add(
        "A vocabulary, compact: MB",
        compact.bytes / 1e6,
        Bound::AtMost(2.0),
    );
    targets.add(
        "Its CPU seconds of rustc",
        compact.compiling.cpu_seconds,
        Bound::AtMost(3.0),
    );
    targets.add("Its relocations", compact.relocations, FEW_RELOCATIONS);
    let overhead = |gain: &Gain| (gain.bytes - key_bytes as f64) / count as f64;
    rows.extend(table_rows(
        "A vocabulary, by token and by id",
        &gains,
        overhead,
    ));

    let title = format!("What {count} keys add to a stripped binary");
    print_table(
        &title,
        &[
            "KB",
            "Bytes a key beyond the data",
            "Relocations",
            "CPU seconds of rustc",
        ],
        rows,
    );
    Ok(())
}

fn measure(
    subject: &Subject,
    file: &str,
    options: &str,
    lookup: &str,
    expected: u64,
) -> Result<Vec<Gain>> {
    fs::write(subject.folder.join("rows.csv"), file)?;
    let measure = |layout| {
        let items = subject.generate(&format!("rows.csv --no-header {options} {layout}"))?;
        let gain = subject.measure(&items, lookup, "keys.txt")?;
        ensure!(
            gain.checksum == expected,
            "the table {options} {layout} gave wrong answers"
        );
        Ok(gain)
    };
    LAYOUTS.iter().map(measure).collect()
}

fn table_rows(label: &str, gains: &[Gain], overhead: impl Fn(&Gain) -> f64) -> Vec<Vec<String>> {
    let row = |(layout, gain): (&&str, &Gain)| {
        let figures = [
            gain.bytes / 1e3,
            overhead(gain),
            gain.relocations,
            gain.compiling.cpu_seconds,
        ];
        [format!("{label} {layout}")]
            .into_iter()
            .chain(figures.map(figure))
            .collect()
    };
    LAYOUTS.iter().zip(gains).map(row).collect()
}
