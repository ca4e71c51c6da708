//! A column as an option names it.

use super::cell::CellType;
use crate::error::{Error, Result, listed, quoted};
use crate::input::{ColumnName, Heading, Row, Syntax, limits};
use crate::{Format, model::Type};

pub const ONE_COLUMN: &str =
    "the file was read as one column; --format or --delimiter gives it more";

/// `[FIELD=]COLUMN[:TYPE]`, where a range's column may be `FIRST..LAST`.
#[derive(Clone, Default)]
pub struct Choice {
    pub field: Option<String>,
    pub name: ColumnName,
    /// The column of a range's last end, if that has one of its own.
    pub last: Option<Box<Choice>>,
    pub cell_type: Option<CellType>,
}

impl Choice {
    pub fn named(name: &str) -> Self {
        let mut choice = Self::default();
        (choice.name.column, choice.name.whole) = (name.into(), name.into());
        choice
    }

    /// Splits at the first colon that a type follows, so that names and types may both hold colons.
    pub fn parse(whole: &str) -> Self {
        let is_word = |name: &str| name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let (field, text) = match whole.split_once('=') {
            Some((field, rest)) if !field.is_empty() && is_word(field) => {
                (Some(field.into()), rest)
            }
            _ => (None, whole),
        };
        let typed = |(at, _)| Some((&text[..at], Some(CellType::parse(&text[at + 1..]).ok()?)));
        let typed = text.match_indices(':').find_map(typed);
        let ((column, cell_type), mut choice) = (typed.unwrap_or((text, None)), Self::named(whole));
        (choice.field, choice.name.column, choice.cell_type) = (field, column.into(), cell_type);
        choice
    }

    /// A key is never an expression, so `og:Type` can only be a name.
    pub fn parse_key(whole: &str, default_type: Option<&CellType>) -> Self {
        let mut choice = Self::parse(whole);
        let ends = choice.name.column.split_once("..");
        match (choice.cell_type.as_ref().or(default_type), ends) {
            (Some(of), _) if matches!(of.base, Type::Expression(_)) => return Self::named(whole),
            (Some(of), Some((first, last))) if of.range && !of.list => {
                choice.last = Some(Self::named(last).into());
                choice.name = Self::named(first).name;
            }
            _ => {}
        }
        choice
    }

    pub fn is_line(&self) -> bool {
        self.name.column == "@line"
    }

    /// The choice of a column whose name only looks as if it held a field or a type.
    pub fn as_name(&self, columns: &[Heading]) -> Option<Self> {
        let is_name = columns.iter().any(|column| column.name == self.name.whole);
        is_name.then(|| Self::named(&self.name.whole))
    }

    /// The column's index. In a ragged file, one that may be empty need not be in any row.
    pub fn find(&self, columns: &[Heading], syntax: &Syntax) -> Result<usize> {
        let may_be_empty = self.cell_type.iter().any(|of| of.optional || of.list);
        let (name, may_be_missing) = (&self.name, may_be_empty && syntax.is_ragged());
        match name.number() {
            Some(n @ 1..=limits::COLUMNS) if n <= columns.len() || may_be_missing => {
                return Ok(n - 1);
            }
            _ if self.is_line() && self.as_name(columns).is_none() => return Ok(Row::LINE),
            _ => {}
        }
        let mut found = Vec::from_iter(0..columns.len());
        found.retain(|&index| name.resembles(&columns[index].name));
        if columns.iter().any(|column| column.name == name.column) {
            found.retain(|&index| columns[index].name == name.column);
        }
        let numbers = found.iter().map(|index| (index + 1).to_string());
        bail!(if found.len() > 1;
            "several columns are named {}", quoted(&name.column);
            "choose one by its number: {}", listed(numbers));
        let missing = || not_found(name, columns, syntax.format);
        found.pop().ok_or_else(missing)
    }
}

fn not_found(name: &ColumnName, columns: &[Heading], format: Format) -> Error {
    // Where the column exists, its type is at fault.
    if let Some((column, cell_type)) = name.column.split_once(':') {
        let column = Choice::parse(column).name;
        if column.number().is_some() || columns.iter().any(|known| column.resembles(&known.name)) {
            return CellType::parse(cell_type).map_or_else(|error| error, |of| of.not_a_key());
        }
    }
    let known = |(column, number): (&Heading, _)| match column.name.as_str() {
        "" => format!("{number}"),
        name => format!("{number} {}", quoted(name)),
    };
    let is_delimited = matches!(format, Format::Csv | Format::Tsv);
    error!("there is no column {}", quoted(&name.column);
        if format != Format::Lines => "the columns are {}", listed(columns.iter().zip(1..).map(known));
        if format == Format::Lines || (is_delimited && columns.len() == 1) => "{ONE_COLUMN}";
        if name.column.contains("..") => "a range in two columns is FIRST..LAST:range:TYPE";
        if is_delimited => "--skip-lines skips what stands above a header")
}
