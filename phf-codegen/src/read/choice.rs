//! A column as an option names it.

use super::cell_type::CellType;
use super::fault::{Fault, listed, quoted};
use super::row::Heading;
use crate::{Format, model::Type};

/// `[FIELD=]COLUMN[:TYPE]`, as the user wrote it.
pub(super) struct Choice {
    /// All of it, which may be a column's name after all.
    whole: String,
    pub field: Option<String>,
    pub column: String,
    pub cell_type: Option<CellType>,
}

impl Choice {
    /// Splits at the first colon that a type follows, so that names and types may both hold colons.
    pub fn parse(whole: &str) -> Self {
        let is_word = |name: &str| {
            !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        let (field, text) = match whole.split_once('=') {
            Some((field, rest)) if is_word(field) => (Some(field.to_owned()), rest),
            _ => (None, whole),
        };
        let typed = text.match_indices(':').find_map(|(colon, _)| {
            Some((
                &text[..colon],
                Some(CellType::parse(&text[colon + 1..]).ok()?),
            ))
        });
        let (column, cell_type) = typed.unwrap_or((text, None));
        Self {
            field,
            column: column.to_owned(),
            cell_type,
            ..Self::named(whole)
        }
    }

    /// A key is never an expression, so `og:Type` can only be a name.
    pub fn parse_key(whole: &str) -> Self {
        let choice = Self::parse(whole);
        match choice.cell_type.as_ref().map(|cell_type| &cell_type.base) {
            Some(Type::Expression(_)) => Self::named(whole),
            _ => choice,
        }
    }

    pub fn named(name: &str) -> Self {
        Self {
            whole: name.to_owned(),
            field: None,
            column: name.to_owned(),
            cell_type: None,
        }
    }

    /// The choice of a column whose name only looks as if it held a field or a type.
    pub fn as_name(&self, columns: &[Heading]) -> Option<Self> {
        let is_name = columns.iter().any(|column| column.name == self.whole);
        is_name.then(|| Self::named(&self.whole))
    }

    pub fn number(&self) -> Option<usize> {
        self.column.parse().ok()
    }

    /// Whether `name` is the chosen one, letter case, spaces and punctuation aside.
    pub fn resembles(&self, name: &str) -> bool {
        name == self.whole || resemble(&self.column, name)
    }

    pub fn find(&self, columns: &[Heading], format: Format) -> Result<usize, Fault> {
        if let Some(number) = self
            .number()
            .filter(|number| (1..=columns.len()).contains(number))
        {
            return Ok(number - 1);
        }
        let matching = |matches: &dyn Fn(&str) -> bool| -> Vec<usize> {
            (0..columns.len())
                .filter(|&index| matches(&columns[index].name))
                .collect()
        };
        let mut found = matching(&|name| name == self.column);
        if found.is_empty() {
            found = matching(&|name| self.resembles(name));
        }
        match found[..] {
            [index] => Ok(index),
            [] => Err(self.not_found(columns, format)),
            _ => Err(Fault::new(format!(
                "several columns are named {}",
                quoted(&self.column)
            ))
            .help(format!(
                "choose one by its number: {}",
                listed(found.iter().map(|index| (index + 1).to_string()))
            ))),
        }
    }

    fn not_found(&self, columns: &[Heading], format: Format) -> Fault {
        if let Some((name, cell_type)) = self.column.split_once(':') {
            let exists =
                name.parse::<usize>().is_ok() || columns.iter().any(|c| resemble(name, &c.name));
            if let (true, Err(fault)) = (exists, CellType::parse(cell_type)) {
                return fault;
            }
        }
        let known = columns
            .iter()
            .zip(1..)
            .map(|(column, number)| match column.name.as_str() {
                "" => format!("{number}"),
                name => format!("{number} {}", quoted(name)),
            });
        Fault::new(format!("there is no column {}", quoted(&self.column))).help(match format {
            Format::Lines => ONE_COLUMN.to_owned(),
            Format::Csv | Format::Tsv if columns.len() == 1 => format!(
                "the only column is {}; --delimiter names what parts more",
                listed(known)
            ),
            _ => format!("the columns are {}", listed(known)),
        })
    }
}

pub(super) const ONE_COLUMN: &str =
    "the file was read as one column; --format or --delimiter gives it more";

fn resemble(a: &str, b: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = char> {
        name.chars()
            .filter(|c| c.is_alphanumeric())
            .flat_map(char::to_lowercase)
    }
    letters(a).next().is_some() && letters(a).eq(letters(b))
}
