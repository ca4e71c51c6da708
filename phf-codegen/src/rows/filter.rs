//! `--where`: keeps some of a file's rows.

use super::cell::{CellType, Notation};
use super::choice::Choice;
use super::request::Request;
use super::{Rows, Schema, stop_if};
use crate::error::{Error, listed, quoted};
use crate::input::{self, Cell, Form, Heading, Row};
use crate::model::{Type, Value, ValueColumn};
use crate::options::{Options, Setting};
use std::collections::BTreeSet;

/// `COLUMN=A|B` or `COLUMN!=A|B`.
#[derive(Clone)]
pub struct Condition {
    whole: String,
    pub column: Choice,
    listed: Vec<String>,
    is_negated: bool,
}

impl Condition {
    pub fn parse(whole: &str) -> Result<Self, Error> {
        let parts = whole.split_once('=').and_then(|(left, listed)| {
            let column = left.strip_suffix('!').unwrap_or(left).trim();
            // `op==` chooses the cell `=`, but in `size==5` that is part of an operator.
            let continues = listed
                .split('|')
                .next()?
                .strip_prefix(['=', '~'])
                .is_some_and(|rest| rest.contains(char::is_alphanumeric));
            let is_other_operator = continues || left.ends_with(['<', '>', '~', '^', '*', '$']);
            (!column.is_empty() && !is_other_operator).then_some((
                column,
                listed,
                left.ends_with('!'),
            ))
        });
        let (column, listed, is_negated) = parts.ok_or_else(|| {
            Error::options(format!(
                "{} cannot be used with --where, whose only operators are = and !=",
                quoted(whole)
            ))
            .help("write COLUMN=A, COLUMN=A|B or COLUMN!=A, in quotes for the shell")
        })?;
        let listed = listed.split('|').map(str::to_owned).collect();
        Ok(Self {
            whole: whole.into(),
            column: Choice::named(column),
            listed,
            is_negated,
        })
    }
}

#[derive(Default)]
pub struct Filter(Vec<Test>);

/// A condition on a column of one file.
struct Test {
    condition: Condition,
    index: usize,
    /// The column's type and the listed values, if it has a type that all of them fit.
    typed: Option<(CellType, ValueColumn)>,
}

impl Filter {
    pub fn new(columns: &[Heading], schema: &Schema, request: &Request) -> Result<Self, Error> {
        let test = |condition: &Condition| {
            let index = condition.column.find(columns, &request.syntax)?;
            let is_scalar = |of: &&CellType| {
                let is_text =
                    of.base.is_string() && matches!(of.notation, Notation::Plain | Notation::Rest);
                !is_text
                    && !of.list
                    && !of.range
                    && !matches!(of.base, Type::Enum(_) | Type::Expression(_))
            };
            let mut types = schema
                .columns()
                .filter(|column| column.index == index)
                .map(|column| &column.cell_type);
            let typed = types.find(is_scalar).and_then(|of| {
                let mut values = ValueColumn::new(of.column_type());
                for text in condition
                    .listed
                    .iter()
                    .filter(|text| !text.trim().is_empty())
                {
                    values.push(
                        of.read(
                            Cell::bare(text.as_bytes(), 0),
                            request.options(),
                            &mut Vec::new(),
                        )
                        .ok()?,
                    );
                }
                Some((of.clone(), values))
            });
            Ok(Test {
                condition: condition.clone(),
                index,
                typed,
            })
        };
        request
            .conditions
            .iter()
            .map(test)
            .collect::<Result<_, _>>()
            .map(Self)
    }

    /// Whether `row` meets every condition. It is an error if that turns on letter case or on how a number is written.
    #[inline]
    pub fn keeps(&self, row: &Row, options: &Options) -> Result<bool, Error> {
        let (mut is_kept, mut doubt) = (true, None);
        for test in &self.0 {
            let cell = row.cell(test.index);
            let is_listed = test.lists(cell, options);
            let is_known = || {
                self.0
                    .iter()
                    .any(|other| other.index == test.index && other.lists(cell, options))
            };
            let near = test
                .condition
                .listed
                .iter()
                .find(|text| !is_listed && is_near(cell.text, text.trim()));
            match near.filter(|_| !options.is_verbatim() && !is_known()) {
                Some(near) => doubt = doubt.or(Some((&test.condition, cell, near))),
                None if is_listed == test.condition.is_negated => return Ok(false),
                None => {}
            }
            is_kept &= is_listed != test.condition.is_negated;
        }
        let Some((condition, cell, near)) = doubt else {
            return Ok(is_kept);
        };
        let (column, text) = (
            &condition.column.name.column,
            String::from_utf8_lossy(cell.text),
        );
        let error = Error::input(format!(
            "--where lists {}, and this cell is nearly that: {}",
            quoted(near),
            quoted(cell.text)
        ))
        .at(cell.offset)
        .help(format!(
            "if it counts too, list both, as in {}",
            quoted(format!("{}|{text}", condition.whole))
        ));
        Err(match condition.is_negated {
            true => error.pass(Setting::no_trim(), "to keep such rows"),
            false => error.pass(
                Setting::r#where(format!("{column}!={text}")),
                "as well, to drop such rows",
            ),
        })
    }

    /// Refuses a listed value such as `5,7` that no row has, since it is likelier two values.
    pub fn check_listed(&self, rows: &Rows) -> Result<(), Error> {
        for test in self
            .0
            .iter()
            .filter(|_| !rows.request.options().is_verbatim())
        {
            for text in test
                .condition
                .listed
                .iter()
                .filter(|text| text.trim_matches([',', ';']).contains([',', ';']))
            {
                let mut is_found = false;
                rows.each(&mut |row| {
                    is_found = row.cell(test.index).text == text.trim().as_bytes();
                    Ok(stop_if(is_found))
                })?;
                if !is_found {
                    let meant = test.condition.whole.replace([',', ';'], "|");
                    return Err(Error::input(format!(
                        "--where lists {}, which no row has",
                        quoted(text)
                    ))
                    .help(format!("put a bar between values, as in {}", quoted(meant)))
                    .pass(Setting::no_trim(), "if it is one value"));
                }
            }
        }
        Ok(())
    }

    /// The error for a file whose rows all fail a condition, unless it has none.
    pub fn explain_no_rows(&self, rows: &Rows) -> Option<Error> {
        let (mut failed, mut cells) = (None, BTreeSet::new());
        let mut visit = |row: &mut Row| {
            let fails = |test: &Test| {
                test.lists(row.cell(test.index), rows.request.options())
                    == test.condition.is_negated
            };
            // The latest condition that any row gets to is the one that leaves none.
            let first = self.0.iter().position(fails);
            if first > failed {
                (failed, cells) = (first, BTreeSet::new());
            }
            if let Some(number) = first.filter(|_| first == failed && cells.len() < 8) {
                cells.insert(quoted(row.cell(self.0[number].index).text));
            }
            Ok(stop_if(false))
        };
        input::read_pieces(rows.file.pieces(&rows.text), |piece| {
            rows.file.sheet.rows(piece, &mut visit)
        })
        .ok()?;
        let error = Error::input(format!(
            "no row is left after --where {}",
            quoted(&self.0[failed?].condition.whole)
        ));
        Some(error.help(format!(
            "that column has cells such as {}",
            listed(cells.into_iter())
        )))
    }
}

impl Test {
    fn lists(&self, cell: Cell, options: &Options) -> bool {
        let is_same = |text: &String| {
            let trimmed = if options.is_verbatim() {
                text
            } else {
                text.trim()
            };
            cell.text == text.as_bytes()
                || cell.text == trimmed.as_bytes()
                || (cell.form == Form::Number && is_same_number(cell.text, trimmed))
        };
        let has_value = |(of, values): &(CellType, ValueColumn)| {
            of.read(cell, options, &mut Vec::new()).is_ok_and(|value| {
                value != Value::Absent && values.iter().any(|listed| listed == value)
            })
        };
        self.condition.listed.iter().any(is_same) || self.typed.as_ref().is_some_and(has_value)
    }
}

/// Whether `cell` differs from `listed` only in letter case, in spaces, or as `2.0` does from `2`.
fn is_near(cell: &[u8], listed: &str) -> bool {
    let cell = cell.trim_ascii();
    let is_whole = |zeros: &[u8]| cell.strip_suffix(zeros) == Some(listed.as_bytes());
    !listed.is_empty()
        && (cell.eq_ignore_ascii_case(listed.as_bytes()) || is_whole(b".0") || is_whole(b".00"))
}

/// Integers are compared as text, since a float would round the long ones.
fn is_same_number(cell: &[u8], listed: &str) -> bool {
    let cell = String::from_utf8_lossy(cell);
    let has_fraction = [&*cell, listed]
        .iter()
        .any(|text| text.contains(['.', 'e', 'E']));
    has_fraction
        && cell
            .parse::<f64>()
            .is_ok_and(|number| Ok(number) == listed.parse())
}
