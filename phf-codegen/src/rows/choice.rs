//! A column as an option names it.

use super::cell::CellType;
use crate::error::{Error, listed, quoted};
use crate::input::{ColumnName, Heading, Row, Syntax, limits};
use crate::model::Type;
use crate::options::Format;

pub const ONE_COLUMN: &str =
    "the file was read as one column; --format or --delimiter gives it more";

/// `[FIELD=]COLUMN[:TYPE]`, where a range's column may be `FIRST..LAST`.
#[derive(Clone)]
pub struct Choice {
    pub field: Option<String>,
    pub name: ColumnName,
    /// The column of a range's last end, if that has one of its own.
    pub last_name: Option<ColumnName>,
    pub cell_type: Option<CellType>,
}

impl Choice {
    pub fn named(name: &str) -> Self {
        let name = ColumnName {
            column: name.into(),
            whole: name.into(),
        };
        Self {
            field: None,
            name,
            last_name: None,
            cell_type: None,
        }
    }

    /// Splits at the first colon that a type follows, so that names and types may both hold colons.
    pub fn parse(whole: &str) -> Self {
        let is_word = |name: &str| {
            !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        let (field, text) = match whole.split_once('=') {
            Some((field, rest)) if is_word(field) => (Some(field.to_owned()), rest),
            _ => (None, whole),
        };
        let typed = |(colon, _)| {
            Some((
                &text[..colon],
                Some(CellType::parse(&text[colon + 1..]).ok()?),
            ))
        };
        let (column, cell_type) = text
            .match_indices(':')
            .find_map(typed)
            .unwrap_or((text, None));
        let name = ColumnName {
            column: column.into(),
            whole: whole.into(),
        };
        Self {
            field,
            name,
            last_name: None,
            cell_type,
        }
    }

    /// A key is never an expression, so `og:Type` can only be a name.
    pub fn parse_key(whole: &str, default_type: Option<&CellType>) -> Self {
        let mut choice = Self::parse(whole);
        let cell_type = choice.cell_type.as_ref().or(default_type);
        if cell_type.is_some_and(|of| matches!(of.base, Type::Expression(_))) {
            return Self::named(whole);
        }
        let ends = choice
            .name
            .column
            .split_once("..")
            .filter(|_| cell_type.is_some_and(|of| of.range && !of.list));
        if let Some([first, last]) =
            ends.map(|(first, last)| [first, last].map(|end| Self::named(end).name))
        {
            (choice.name, choice.last_name) = (first, Some(last));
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
    pub fn find(&self, columns: &[Heading], syntax: &Syntax) -> Result<usize, Error> {
        let may_be_empty = self
            .cell_type
            .as_ref()
            .is_some_and(|of| of.optional || of.list);
        match self.name.number() {
            Some(number @ 1..=limits::COLUMNS)
                if may_be_empty && syntax.is_ragged() && number > columns.len() =>
            {
                Ok(number - 1)
            }
            _ if self.is_line() && self.as_name(columns).is_none() => Ok(Row::LINE),
            _ => find(&self.name, columns, syntax.format),
        }
    }
}

pub fn find(name: &ColumnName, columns: &[Heading], format: Format) -> Result<usize, Error> {
    if let Some(number) = name
        .number()
        .filter(|number| (1..=columns.len()).contains(number))
    {
        return Ok(number - 1);
    }
    let matching = |matches: &dyn Fn(&str) -> bool| {
        Vec::from_iter((0..columns.len()).filter(|&index| matches(&columns[index].name)))
    };
    let mut found = matching(&|heading| heading == name.column);
    if found.is_empty() {
        found = matching(&|heading| name.resembles(heading));
    }
    match found[..] {
        [index] => Ok(index),
        [] => Err(not_found(name, columns, format)),
        _ => {
            let numbers = listed(found.iter().map(|index| (index + 1).to_string()));
            Err(Error::input(format!(
                "several columns are named {}",
                quoted(&name.column)
            ))
            .help(format!("choose one by its number: {numbers}")))
        }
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
    let known = listed(columns.iter().zip(1..).map(
        |(column, number)| match column.name.as_str() {
            "" => format!("{number}"),
            name => format!("{number} {}", quoted(name)),
        },
    ));
    let error = Error::input(format!("there is no column {}", quoted(&name.column)));
    match format {
        Format::Lines => error.help(ONE_COLUMN),
        Format::Csv | Format::Tsv if columns.len() == 1 => error.help(format!(
            "the only column is {known}; --delimiter splits it, and --skip-lines skips a title"
        )),
        Format::Csv | Format::Tsv => error.help(format!(
            "the columns are {known}; --skip-lines skips what stands above a header"
        )),
        _ => error.help(format!("the columns are {known}")),
    }
}
