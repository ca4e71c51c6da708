//! One condition of `--where`.

use super::cell::{CellType, Notation};
use super::choice::Choice;
use crate::error::{Result, quoted};
use crate::input::{Cell, Form};
use crate::model::{Type, Value, ValueColumn};
use crate::options::Options;

/// `COLUMN=A|B` or `COLUMN!=A|B`.
#[derive(Clone)]
pub struct Condition {
    pub whole: String,
    pub column: Choice,
    pub listed: Vec<String>,
    pub is_negated: bool,
    /// The column's place in the file, once that is open.
    pub index: usize,
    /// The column's type and the listed values, if it has a type that all of them fit.
    pub typed: Option<(CellType, ValueColumn)>,
}

impl Condition {
    pub fn parse(whole: &str) -> Result<Self> {
        let (left, right) = whole.split_once('=').unwrap_or_default();
        let column = left.strip_suffix('!').unwrap_or(left).trim();
        let listed = Vec::from_iter(right.split('|').map(str::to_owned));
        // `op==` chooses the cell `=`, but in `size==5` that is part of an operator.
        let continues = right.starts_with(['=', '~']) && listed[0].contains(char::is_alphanumeric);
        bail!(if column.is_empty() || continues || left.ends_with(['<', '>', '~', '^', '*', '$']);
            options: "{} cannot be used with --where, whose only operators are = and !=", quoted(whole);
            "write COLUMN=A, COLUMN=A|B or COLUMN!=A, in quotes for the shell");
        Ok(Self {
            whole: whole.into(),
            column: Choice::named(column),
            listed,
            is_negated: left.ends_with('!'),
            index: 0,
            typed: None,
        })
    }

    /// The listed values as cells of the type `of`, unless that is text or one is no such cell.
    pub fn values(&self, of: &CellType, options: &Options) -> Option<(CellType, ValueColumn)> {
        let is_text =
            of.base.is_string() && matches!(of.notation, Notation::Plain | Notation::Rest);
        let is_name = matches!(of.base, Type::Enum(_) | Type::Expression(_));
        if is_text || is_name || of.list {
            return None;
        }
        let (mut values, mut buffer) = (ValueColumn::new(of.column_type()), Vec::new());
        for text in self.listed.iter().filter(|text| !text.trim().is_empty()) {
            let cell = Cell::bare(text.as_bytes(), 0);
            values.push(of.read(cell, options, &mut buffer).ok()?);
        }
        Some((of.clone(), values))
    }

    pub fn lists(&self, cell: Cell, options: &Options) -> bool {
        let is_same = |text: &String| {
            cell.text == text.as_bytes()
                || (!options.is_verbatim() && cell.text == text.trim().as_bytes())
                || (cell.form == Form::Number && is_same_number(&cell.lossy(), text.trim()))
        };
        let has_value = |(of, values): &(CellType, ValueColumn)| {
            let is_listed = |value| value != Value::Absent && values.iter().any(|own| own == value);
            of.read(cell, options, &mut Vec::new()).is_ok_and(is_listed)
        };
        self.listed.iter().any(is_same) || self.typed.as_ref().is_some_and(has_value)
    }
}

/// Integers are compared as text, since a float would round the long ones.
fn is_same_number(cell: &str, listed: &str) -> bool {
    let has_fraction = cell.contains(['.', 'e', 'E']) || listed.contains(['.', 'e', 'E']);
    has_fraction && cell.parse::<f64>() == listed.parse()
}
