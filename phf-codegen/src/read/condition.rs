//! `--where`: keeps some of a sheet's rows.

use super::choice::Choice;
use super::fault::{Fault, Notes, Topic, listed, quoted};
use super::row::{Heading, Row, Sheet, Visit};
use crate::Error;
use crate::options::{Format, Options, Spaces};
use std::collections::BTreeSet;

/// `COLUMN=A|B` or `COLUMN!=A|B`.
pub(super) struct Condition<'a> {
    whole: &'a str,
    pub column: Choice,
    cells: Vec<&'a str>,
    is_negated: bool,
}

impl<'a> Condition<'a> {
    pub fn parse(whole: &'a str) -> Result<Self, Error> {
        let parts = whole
            .split_once('=')
            .filter(|(column, _)| !matches!(*column, "" | "!"));
        let (column, cells) = parts.ok_or_else(|| {
            Error::options(format!("{} cannot be used with --where", quoted(whole)))
                .help("write COLUMN=A, COLUMN=A|B or COLUMN!=A, in quotes for the shell")
        })?;
        let negated = column.strip_suffix('!');
        Ok(Self {
            whole,
            column: Choice::named(negated.unwrap_or(column)),
            cells: cells.split('|').collect(),
            is_negated: negated.is_some(),
        })
    }

    /// The listed value that `cell` differs from only in spaces, in letter case or as `2.0` does from `2`.
    fn near_match(&self, cell: &[u8]) -> Option<&str> {
        let bare = cell.trim_ascii();
        let whole = bare
            .strip_suffix(b".0")
            .or(bare.strip_suffix(b".00"))
            .unwrap_or(bare);
        let is_near = |listed: &&str| {
            [bare, whole]
                .iter()
                .any(|cell| cell.eq_ignore_ascii_case(listed.as_bytes()))
        };
        let is_listed = self.admits(cell) != self.is_negated;
        self.cells
            .iter()
            .copied()
            .find(is_near)
            .filter(|_| !is_listed)
    }

    fn admits(&self, cell: &[u8]) -> bool {
        self.cells.iter().any(|listed| listed.as_bytes() == cell) != self.is_negated
    }
}

/// The conditions, each with the index of its column.
#[derive(Clone)]
struct Conditions<'a> {
    conditions: Vec<(&'a Condition<'a>, usize)>,
    options: &'a Options,
}

impl Conditions<'_> {
    fn note_near_matches(&self, row: &Row, notes: &mut Notes) {
        if self.options.spaces == Some(Spaces::Keep) {
            return;
        }
        for &(condition, column) in &self.conditions {
            let cell = row.cell(column).trimmed(self.options);
            if let Some(listed) = condition.near_match(cell.text) {
                notes.add(Topic::NearMatch, || {
                    Fault::new(format!("--where does not take {} for {}", quoted(cell.text), quoted(listed)))
                        .at(cell.offset)
                        .help("list both with `|`, or pass --trim for spaces; --no-trim says that cells count as written")
                });
            }
        }
    }

    /// The first condition that `row` fails, and the cell that fails it.
    fn objection<'r>(&self, row: &'r Row) -> Option<(usize, &'r [u8])> {
        let mut conditions = self.conditions.iter().enumerate();
        conditions.find_map(|(number, &(condition, column))| {
            let cell = row.cell(column).trimmed(self.options).text;
            (!condition.admits(cell)).then_some((number, cell))
        })
    }
}

struct Filtered<'a> {
    sheet: Box<dyn Sheet + 'a>,
    filter: Conditions<'a>,
}

/// `sheet` without the rows that fail any of `conditions`.
pub(super) fn filtered<'a>(
    mut sheet: Box<dyn Sheet + 'a>,
    conditions: &'a [Condition<'a>],
    format: Format,
    options: &'a Options,
) -> Result<Box<dyn Sheet + 'a>, Fault> {
    if conditions.is_empty() || sheet.columns().is_empty() {
        return Ok(sheet);
    }
    let place =
        |condition: &'a Condition| Ok((condition, condition.column.find(sheet.columns(), format)?));
    let conditions = conditions.iter().map(place).collect::<Result<_, Fault>>()?;
    let filter = Conditions {
        conditions,
        options,
    };
    sheet.infer_types_from(&|row| filter.objection(row).is_none())?;
    Ok(Box::new(Filtered { sheet, filter }))
}

impl Sheet for Filtered<'_> {
    fn columns(&self) -> &[Heading] {
        self.sheet.columns()
    }

    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault> {
        /// How many of the cells that fail a condition a note may show.
        const SHOWN: usize = 8;
        let mut is_any_kept = false;
        let mut refused = vec![BTreeSet::new(); self.filter.conditions.len()];
        self.sheet.rows(notes, &mut |row, notes| {
            self.filter.note_near_matches(row, notes);
            let Some((number, cell)) = self.filter.objection(row) else {
                is_any_kept = true;
                return visit(row, notes);
            };
            if !is_any_kept && refused[number].len() < SHOWN {
                refused[number].insert(quoted(cell));
            }
            Ok(())
        })?;
        let last_failed = refused.iter().rposition(|cells| !cells.is_empty());
        if let Some(number) = last_failed.filter(|_| !is_any_kept) {
            notes.add(Topic::Where, || {
                let condition = quoted(self.filter.conditions[number].0.whole);
                Fault::new(format!("no row is left after --where {condition}")).help(format!(
                    "that column has cells such as {}; letter case counts, and so do spaces without --trim",
                    listed(refused[number].iter().cloned())
                ))
            });
        }
        Ok(())
    }

    fn sequel<'t>(&'t self, text: &'t [u8]) -> Option<Box<dyn Sheet + 't>> {
        let (sheet, filter) = (self.sheet.sequel(text)?, self.filter.clone());
        Some(Box::new(Filtered { sheet, filter }))
    }

    fn whole_rows(&self, text: &[u8]) -> usize {
        self.sheet.whole_rows(text)
    }

    fn ignores_case(&self) -> bool {
        self.sheet.ignores_case()
    }
}
