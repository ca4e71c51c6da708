//! Keys that come more than once.

use super::collect::Collected;
use super::fault::{Fault, quoted};
use super::options::Duplicates;
use super::text;
use perfect_map_core::solver::{self, Case, Duplicate, KeyKind, Keys};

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

fn describe(keys: &Keys, position: usize) -> String {
    let integer = || keys.integers()[position];
    quoted(match keys.kind() {
        Some(KeyKind::Integer) => integer().to_string(),
        Some(KeyKind::Char) => char::from_u32(integer().bits() as u32)
            .into_iter()
            .collect(),
        Some(KeyKind::Bool) => (integer().bits() != 0).to_string(),
        Some(KeyKind::Bytes) => keys.strings().get(position).escape_ascii().to_string(),
        _ => String::from_utf8_lossy(keys.strings().get(position)).into_owned(),
    })
}
