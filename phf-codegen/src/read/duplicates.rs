//! Keys that come more than once.

use super::collect::Collected;
use super::fault::{Fault, quoted};
use super::text;
use crate::options::Duplicates;
use perfect_map_core::solver::{self, Case, Duplicate, KeyList, KeyValue};

/// The positions of the rows to leave out, in ascending order.
pub(super) fn to_drop(
    collected: &Collected,
    case: Case,
    choice: Duplicates,
    text: &[u8],
) -> Result<Vec<usize>, Fault> {
    let mut repeats = solver::duplicates(&collected.keys, case);
    let mut dropped: Vec<usize> = match (choice, repeats.first()) {
        (_, None) => Vec::new(),
        (Duplicates::Error, Some(repeat)) => {
            return Err(fault(repeat, repeats.len() - 1, collected, text));
        }
        (Duplicates::First, _) => repeats.iter().map(|repeat| repeat.second).collect(),
        (Duplicates::Last, _) => {
            repeats.sort_by_key(|repeat| repeat.first);
            let groups = repeats.chunk_by(|a, b| a.first == b.first);
            groups
                .flat_map(|group| {
                    group[..group.len() - 1]
                        .iter()
                        .map(|r| r.second)
                        .chain([group[0].first])
                })
                .collect()
        }
    };
    dropped.sort_unstable();
    Ok(dropped)
}

fn fault(repeat: &Duplicate, others: usize, collected: &Collected, text: &[u8]) -> Fault {
    let positions = [repeat.first, repeat.second];
    let [first, second] = positions.map(|position| collected.offsets[position] as usize);
    let lines = match [first, second].map(|offset| text::line_number(text, offset)) {
        [a, b] if a == b => format!("twice on line {a}"),
        [a, b] => format!("on line {a} and line {b}"),
    };
    let key = match positions.map(|position| describe(&collected.keys, position)) {
        [a, b] if a == b => a,
        [a, b] => format!("{a} (the same as {b}, ignoring case)"),
    };
    let others = if others > 0 {
        format!(", and {others} more after it")
    } else {
        String::new()
    };
    let help = if key == quoted("") {
        "these rows have no key: fill it in, or choose another column with --key"
    } else {
        "remove one, or pass --duplicates first or --duplicates last"
    };
    Fault::new(format!("duplicate key {key} {lines}{others}"))
        .at(first)
        .at(second)
        .help(help)
}

fn describe(keys: &KeyList, position: usize) -> String {
    quoted(match keys.get(position) {
        KeyValue::Text(text) => text,
        KeyValue::Bytes(bytes) => bytes.escape_ascii().to_string(),
        KeyValue::Integer(integer) => integer.to_string(),
        KeyValue::Char(c) => c.to_string(),
        KeyValue::Bool(b) => b.to_string(),
        other => format!("{other:?}"),
    })
}
