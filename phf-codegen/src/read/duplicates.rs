//! Keys that come more than once, and ranges that overlap.

use super::fault::{Fault, Notes, quoted};
use super::keys::CollectedKeys;
use super::request::KeyUse;
use super::row::Sheet;
use super::selection::ChosenKey;
use super::{limits, overlaps, text};
use crate::model::{Groups, Rows};
use crate::options::{Duplicates, Options};
use perfect_map_solver::{self as solver, Case, Integer, KeyList};

/// Keys or ranges without repeats, and their rows.
pub(super) struct Distinct {
    pub keys: KeyList,
    pub ranges: Option<Vec<(Integer, Integer)>>,
    pub rows: Rows,
}

/// One index of a key file.
pub(super) struct Repeats<'a> {
    pub key: &'a ChosenKey,
    pub case: Case,
    pub sheet: &'a dyn Sheet,
    pub text: &'a [u8],
    pub options: &'a Options,
}

impl Repeats<'_> {
    pub fn resolve(&self, collected: CollectedKeys) -> Result<Distinct, Fault> {
        let choice = match self.key.usage {
            KeyUse::Group => Duplicates::Collect,
            KeyUse::Key | KeyUse::Index => self.options.duplicates,
        };
        if self.key.is_range() {
            self.resolve_ranges(&collected, choice)
        } else {
            self.resolve_keys(collected, choice)
        }
    }

    fn resolve_keys(
        &self,
        collected: CollectedKeys,
        choice: Duplicates,
    ) -> Result<Distinct, Fault> {
        let repeats = solver::duplicates(&collected.keys, self.case);
        match (repeats.first(), choice) {
            (Some(repeat), Duplicates::Error) => {
                return Err(self.fault(
                    [repeat.first, repeat.second],
                    repeats.len() - 1,
                    &collected,
                ));
            }
            (None, Duplicates::Error | Duplicates::First | Duplicates::Last) => {
                return Ok(Distinct {
                    keys: collected.keys,
                    ranges: None,
                    rows: Rows::One(collected.rows),
                });
            }
            _ => {}
        }
        // Sorting puts the positions of each key side by side, behind the one where it first stands.
        let mut firsts =
            Vec::from_iter((0..collected.keys.len() as u32).map(|position| (position, position)));
        repeats
            .iter()
            .for_each(|repeat| firsts[repeat.second].0 = repeat.first as u32);
        firsts.sort_unstable();
        let (mut kept, mut groups) = (Vec::new(), Groups::default());
        let row = |position: u32| collected.rows[position as usize];
        for same in firsts.chunk_by(|a, b| a.0 == b.0) {
            kept.push(if choice == Duplicates::Last {
                same[same.len() - 1].1
            } else {
                same[0].1
            });
            if choice == Duplicates::Collect {
                groups.push(same.iter().map(|&(_, position)| row(position)));
            }
        }
        kept.sort_unstable();
        let mut keys = KeyList::default();
        for &position in &kept {
            keys.push(collected.keys.get(position as usize))
                .expect("all keys have one type");
        }
        let rows = match choice {
            Duplicates::Collect => Rows::Many(groups),
            _ => Rows::One(kept.into_iter().map(row).collect()),
        };
        Ok(Distinct {
            keys,
            ranges: None,
            rows,
        })
    }

    fn resolve_ranges(
        &self,
        collected: &CollectedKeys,
        choice: Duplicates,
    ) -> Result<Distinct, Fault> {
        if choice == Duplicates::Collect {
            check_members(collected)?;
        }
        let (mut ranges, mut rows, mut groups) = (Vec::new(), Vec::new(), Groups::default());
        let row = |position: &u32| collected.rows[*position as usize];
        overlaps::each_piece(&collected.ranges, |piece, holders| {
            ranges.push(piece);
            match choice {
                Duplicates::Error if holders.len() > 1 => {
                    let positions =
                        Vec::from_iter(holders.iter().take(2).map(|&position| position as usize));
                    return Err(self.fault([positions[0], positions[1]], 0, collected));
                }
                Duplicates::Error | Duplicates::First => rows.extend(holders.first().map(row)),
                Duplicates::Last => rows.extend(holders.last().map(row)),
                Duplicates::Collect => groups.push(holders.iter().map(row)),
            }
            Ok(())
        })?;
        Ok(Distinct {
            keys: KeyList::default(),
            ranges: Some(ranges),
            rows: if choice == Duplicates::Collect {
                Rows::Many(groups)
            } else {
                Rows::One(rows)
            },
        })
    }

    fn fault(&self, positions: [usize; 2], others: usize, collected: &CollectedKeys) -> Fault {
        let [first, second] = positions.map(|position| collected.offsets[position] as usize);
        let lines = match [first, second].map(|offset| text::line_number(self.text, offset)) {
            [a, b] if a == b => format!("twice on line {a}"),
            [a, b] => format!("on line {a} and line {b}"),
        };
        let [a, b] = positions.map(|position| self.as_written(position, collected));
        let mut text = if a == b {
            format!("duplicate key {a} {lines}")
        } else if self.key.is_range() {
            format!("duplicate keys {lines}: the ranges {a} and {b} overlap")
        } else if self.case == Case::IgnoreAscii {
            format!("duplicate key {a} (the same as {b}, ignoring case) {lines}")
        } else {
            format!("duplicate key {a} {lines}, the second time as {b}")
        };
        if others > 0 {
            text += &format!(", and {others} more after it");
        }
        let help = if self.key.is_index() {
            text += &format!(", in the index {}", quoted(self.key.name()));
            "remove one, pass --group in place of --index, or pass --duplicates first or --duplicates last"
        } else if a == quoted("") {
            "these rows have no key: fill it in, drop them with --where 'COLUMN!=', or choose another column with --key"
        } else {
            "remove one, or pass --duplicates first or --duplicates last; --where chooses among rows; \
             in Rust source, --duplicates collect keeps every value, and a second --key makes the key a tuple"
        };
        Fault::new(text).at(first).at(second).help(help)
    }

    /// The key at `position` as the file has it, in backticks. Only a message needs this, so the
    /// sheet is read again.
    fn as_written(&self, position: usize, collected: &CollectedKeys) -> String {
        let wanted_row = collected.rows[position];
        let place_in_row = position - collected.rows.partition_point(|&row| row < wanted_row);
        let (mut number, mut written) = (0, String::new());
        // The fault only ends the reading early.
        let _ = self.sheet.rows(&mut Notes::default(), &mut |row, notes| {
            number += 1;
            if number <= wanted_row {
                return Ok(());
            }
            let keys = self
                .key
                .combinations(row, self.options, notes, |member, cell| {
                    let cell_type = &member.cell_type;
                    let is_key = !cell_type.range || cell_type.read_range(cell)?.is_some();
                    Ok(is_key.then(|| quoted(cell_type.significant(cell))))
                })?;
            let mut keys = keys
                .into_iter()
                .filter_map(|members| members.into_iter().collect::<Option<Vec<_>>>());
            written = keys.nth(place_in_row).unwrap_or_default().join(", ");
            Err(Fault::new(""))
        });
        written
    }
}

/// Ranges that lie inside one another give each piece many rows, up to the square of their number in all.
fn check_members(collected: &CollectedKeys) -> Result<(), Fault> {
    let mut members = 0;
    overlaps::each_piece(&collected.ranges, |_, holders| {
        members += holders.len();
        let Some(&last) = holders.last().filter(|_| members > limits::KEYS) else {
            return Ok(());
        };
        Err(Fault::new(format!(
            "these ranges overlap so much that their groups have more rows in all than the limit of {}",
            limits::KEYS
        ))
        .at(collected.offsets[last as usize] as usize)
        .help("keep fewer rows with --where, or one row for each key with --duplicates first"))
    })
}
