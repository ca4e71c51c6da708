//! Keys that come more than once, and ranges that overlap.

use super::batch::{Keys, combination};
use super::cell::{CellReader, Notation};
use super::request::KeyUse;
use super::schema::Key;
use super::{Reader, overlaps, stop_if};
use crate::error::{Error, quoted};
use crate::input::{Row, limits};
use crate::model::{Groups, Rows, Type, ValueColumn};
use crate::options::{Duplicates, Setting};
use perfect_map_solver::{self as solver, Case, Duplicate, Integer, KeyList};

/// The positions to keep among `len` keys that have these `repeats`, in order. Where `choice` allows
/// no repeat, the error is the one that comes soonest.
pub fn kept(len: usize, repeats: &[Duplicate], choice: Duplicates) -> Result<Vec<u32>, [usize; 2]> {
    let soonest = repeats.iter().min_by_key(|repeat| repeat.second);
    if let (Some(repeat), Duplicates::Error | Duplicates::Narrowest) = (soonest, choice) {
        return Err([repeat.first, repeat.second]);
    }
    // For the first position of each key, the position that is kept. The others have none.
    let mut kept = Vec::from_iter((0..len as u32).map(Some));
    for repeat in repeats {
        kept[repeat.second] = None;
        if choice == Duplicates::Last {
            kept[repeat.first] = kept[repeat.first].max(Some(repeat.second as u32));
        }
    }
    let mut kept = Vec::from_iter(kept.into_iter().flatten());
    kept.sort_unstable();
    Ok(kept)
}

/// A key as the file has it.
#[derive(Default)]
struct Written {
    offset: usize,
    /// In backticks.
    text: String,
    untrimmed: Vec<u8>,
}

impl Reader {
    fn choice(&self, key: &Key) -> Duplicates {
        if key.usage == KeyUse::Group {
            Duplicates::Collect
        } else {
            self.options().duplicates
        }
    }

    pub(super) fn distinct_keys(
        &self,
        key: &Key,
        all: Keys,
        case: Case,
    ) -> Result<(KeyList, Rows), Error> {
        let (mut repeats, choice) = (solver::duplicates(&all.keys, case), self.choice(key));
        if repeats.is_empty() && choice != Duplicates::Collect {
            return Ok((all.keys, Rows::One(all.rows)));
        }
        let kept = kept(all.keys.len(), &repeats, choice)
            .map_err(|pair| self.repeat(key, pair.map(|position| position as u64)))?;
        let mut keys = KeyList::default();
        for &position in &kept {
            keys.push(all.keys.get(position as usize))
                .expect("all keys have one type");
        }
        if choice != Duplicates::Collect {
            return Ok((
                keys,
                Rows::One(
                    kept.iter()
                        .map(|&position| all.rows[position as usize])
                        .collect(),
                ),
            ));
        }
        repeats.sort_unstable_by_key(|repeat| (repeat.first, repeat.second));
        let (mut groups, mut rest) = (Groups::default(), &repeats[..]);
        for first in kept.into_iter().map(|position| position as usize) {
            let same;
            (same, rest) = rest.split_at(
                rest.iter()
                    .take_while(|repeat| repeat.first == first)
                    .count(),
            );
            groups.push(
                [first]
                    .into_iter()
                    .chain(same.iter().map(|repeat| repeat.second))
                    .map(|position| all.rows[position]),
            );
        }
        Ok((keys, Rows::Many(groups)))
    }

    /// Cuts ranges where they overlap, and gives each piece to the rows that `--duplicates` chooses.
    pub(super) fn disjoint_ranges(
        &self,
        key: &Key,
        all: &Keys,
        values: &[ValueColumn],
    ) -> Result<(Vec<(Integer, Integer)>, Rows), Error> {
        let choice = self.choice(key);
        let others = Vec::from_iter(
            self.schema
                .values
                .iter()
                .zip(values)
                .filter(|(column, _)| !column.cell_type.range),
        );
        let cells = |position: usize| {
            others
                .iter()
                .map(move |(_, values)| values.strings().get(all.rows[position] as usize))
        };
        if choice == Duplicates::Collect {
            // Ranges that lie inside one another give each piece many rows, up to the square of their number in all.
            let mut members = 0;
            overlaps::each_piece(all.ranges.iter().copied(), |_, holders| {
                members += holders.len();
                (members <= limits::KEYS).then_some(()).ok_or_else(|| {
                    limits::exceeded("these ranges overlap so much that their groups have more rows in all", limits::KEYS)
                        .help("keep fewer rows with --where, or one row for each key with --duplicates first")
                })
            })?;
        }
        let (mut ranges, mut rows, mut groups) = (Vec::new(), Vec::new(), Groups::default());
        let compare = |a, b| cells(a).cmp(cells(b));
        overlaps::resolve(&all.ranges, choice, compare, |piece, winners| {
            let winners = winners.map(|position| all.rows[position]);
            ranges.push(piece);
            match choice {
                Duplicates::Collect => groups.push(winners),
                _ => rows.extend(winners),
            }
        })
        .map_err(|pair| self.repeat(key, pair.map(|position| position as u64)))?;
        Ok((
            ranges,
            if choice == Duplicates::Collect {
                Rows::Many(groups)
            } else {
                Rows::One(rows)
            },
        ))
    }

    /// The error for two equal keys of a map or a set, given their numbers among all its keys from 0.
    #[cfg(feature = "pack")]
    pub fn duplicate_error(&self, positions: [u64; 2]) -> Error {
        self.rows
            .text
            .locate(self.repeat(&self.schema.keys[0], positions))
    }

    fn repeat(&self, key: &Key, positions: [u64; 2]) -> Error {
        let [first, second] = match self.as_written(key, positions) {
            Ok(pair) => pair,
            Err(error) => return error,
        };
        let line = |written: &Written| {
            self.rows
                .text
                .place(written.offset)
                .map_or(0, |place| place.line)
        };
        let lines = match [&first, &second].map(line) {
            [a, b] if a == b => format!("twice on line {a}"),
            [a, b] => format!("on line {a} and line {b}"),
        };
        let (a, b, cell_type) = (&first.text, &second.text, &key.members[0].cell_type);
        let is_trimmed = a == b
            && first.untrimmed != second.untrimmed
            && cell_type.base.is_string()
            && !cell_type.list;
        let is_tie = key.is_range() && self.choice(key) == Duplicates::Narrowest;
        let mut cause = match () {
            () if is_tie => format!(
                "the ranges {a} and {b} {lines} are as short as each other and overlap, but their values differ"
            ),
            () if is_trimmed => {
                format!("duplicate key {a} {lines}, once the spaces around it are trimmed")
            }
            () if a == b => format!("duplicate key {a} {lines}"),
            () if key.is_range() => {
                format!("duplicate keys {lines}: the ranges {a} and {b} overlap")
            }
            () if key.case != Case::Sensitive => {
                format!("duplicate key {a} (the same as {b}, ignoring case) {lines}")
            }
            () => format!("duplicate key {a} {lines}, the second time as {b}"),
        };
        if key.is_index() {
            cause += &format!(", in the index {}", quoted(key.members[0].label()));
        }
        let mut error = Error::input(cause).at(first.offset).at(second.offset);
        if cell_type.list
            && cell_type.base == Type::Char
            && cell_type.notation == Notation::Hex
            && !key.is_range()
        {
            return error.help("each item of a list is a key of its own; for a sequence of code points, use the type hex:str");
        }
        if is_trimmed {
            error = error.pass(Setting::no_trim(), "if the spaces belong to the keys");
        }
        if key.is_range() && !is_tie && a != b {
            error = error.pass(
                Setting::duplicates("narrowest"),
                "to let the shortest range win",
            );
        }
        error = error.pass(
            Setting::duplicates("first"),
            "to keep the first, or --duplicates last",
        );
        if key.is_index() {
            return error.help("for a key that rows share, use --group in place of --index");
        }
        if !self.schema.values.is_empty() {
            error = error.pass(Setting::duplicates("collect"), "to keep every value");
        }
        if !key.is_range() && self.schema.values.len() > 1 {
            error = error.help("if another column tells them apart, give --key twice for a tuple");
        }
        error.help("remove one, or choose among the rows with --where")
    }

    /// Only a message needs the keys at these `positions`, so the file is read again.
    fn as_written(&self, key: &Key, positions: [u64; 2]) -> Result<[Written; 2], Error> {
        let cells = CellReader::new(&self.rows.request.syntax);
        let (mut pair, mut start) = (<[Written; 2]>::default(), 0);
        let describe = |row: &Row, number: u64| {
            let mut lists = Vec::new();
            for member in &key.members {
                let mut items = Vec::new();
                cells.each_key(key, member, row, &mut |cell| {
                    let ends = member
                        .last_index
                        .map(|last| [cell.text, b"..", row.cell(last).text].concat());
                    if !member.cell_type.range || member.range(cell, row)?.is_some() {
                        items.push((cell.offset, quoted(ends.as_deref().unwrap_or(cell.text))));
                    }
                    Ok(())
                })?;
                lists.push(items);
            }
            let (offsets, texts): (Vec<_>, Vec<_>) =
                combination(&lists, number as usize).into_iter().unzip();
            Ok::<_, Error>(Written {
                offset: offsets[0],
                text: texts.join(", "),
                untrimmed: row.untrimmed(key.members[0].index).into(),
            })
        };
        let is_one_a_row = !key.is_index()
            && !key.is_range()
            && key.members.iter().all(|member| !member.cell_type.list);
        self.rows.each(&mut |row| {
            let mut keys = Keys::default();
            let end = start
                + if is_one_a_row {
                    1
                } else {
                    keys.add(key, row, 0, &cells)
                        .map(|()| keys.rows.len() as u64)?
                };
            for (written, position) in pair
                .iter_mut()
                .zip(positions)
                .filter(|(_, position)| (start..end).contains(position))
            {
                *written = describe(row, position - start)?;
            }
            start = end;
            Ok(stop_if(positions.iter().all(|&position| position < end)))
        })?;
        Ok(pair)
    }
}
