//! Chooses the key and value columns, and their types.

use super::cell::{CellType, Scalar};
use super::fault::{Fault, listed, quoted};
use super::options::Format;
use super::request::Request;
use super::row::{Heading, Role};

/// `[FIELD=]COLUMN[:TYPE]`, as the user wrote it.
pub(super) struct Choice {
    /// All of it, which may be a column's name after all.
    whole: String,
    field: Option<String>,
    column: String,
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
        match choice.cell_type.as_ref().map(|cell_type| &cell_type.scalar) {
            Some(Scalar::Expression(_)) => Self::named(whole),
            _ => choice,
        }
    }

    fn named(name: &str) -> Self {
        Self {
            whole: name.to_owned(),
            field: None,
            column: name.to_owned(),
            cell_type: None,
        }
    }

    /// The choice of a column whose name only looks as if it held a field or a type.
    fn as_name(&self, columns: &[Heading]) -> Option<Self> {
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

    fn find(&self, columns: &[Heading], format: Format) -> Result<usize, Fault> {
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
            _ => format!("the columns are {}", listed(known)),
        })
    }
}

const ONE_COLUMN: &str = "the file was read as one column; --format or --delimiter gives it more";

fn resemble(a: &str, b: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = char> {
        name.chars()
            .filter(|c| c.is_alphanumeric())
            .flat_map(char::to_lowercase)
    }
    letters(a).next().is_some() && letters(a).eq(letters(b))
}

/// A column that goes into the table.
pub(crate) struct Field {
    /// Counted from 0.
    pub index: usize,
    pub name: String,
    pub cell_type: CellType,
}

pub(super) struct Selection {
    pub key: Field,
    pub values: Vec<Field>,
}

pub(super) fn select(columns: &[Heading], request: &Request) -> Result<Selection, Fault> {
    if columns.is_empty() {
        return Ok(select_from_nothing(request));
    }
    let field = |index: usize, given: Option<&CellType>| {
        let Heading { name, own_type, .. } = &columns[index];
        let cell_type = given
            .map_or(own_type.as_ref(), Ok)
            .map_err(Fault::clone)?
            .clone();
        Ok::<_, Fault>(Field {
            index,
            name: name.clone(),
            cell_type,
        })
    };
    let mut values = Vec::new();
    for choice in &request.values {
        let named = choice.as_name(columns);
        let choice = named.as_ref().unwrap_or(choice);
        let given = choice.cell_type.as_ref().or(request.value_type.as_ref());
        let field = field(choice.find(columns, request.format)?, given)?;
        values.push(Field {
            name: choice.field.clone().unwrap_or(field.name),
            ..field
        });
    }
    let with_role = |role| (0..columns.len()).filter(move |&index| columns[index].role == role);
    let key = match &request.key {
        Some(choice) => choice.find(columns, request.format)?,
        None => (with_role(Role::Key).chain(with_role(Role::Data)))
            .find(|&index| values.iter().all(|value| value.index != index))
            .unwrap_or(0),
    };
    if values.is_empty() && !request.options.keys_only {
        for index in
            (0..columns.len()).filter(|&index| index != key && columns[index].role != Role::Unused)
        {
            values.push(field(index, request.value_type.as_ref())?);
        }
    }
    if values.is_empty() && request.value_type.is_some() {
        return Err(Fault::new("there is no value column for --value-type").help(ONE_COLUMN));
    }
    let mut key = field(key, request.key_type.as_ref())?;
    // A key that is missing is reported at its row.
    key.cell_type.optional = false;
    if !key.cell_type.is_key() {
        return Err(Fault::new(format!(
            "the keys in {} are not whole numbers",
            quoted(&key.name)
        ))
        .help("pass --key-type str, or choose another column with --key"));
    }
    Ok(Selection { key, values })
}

/// A file without rows or header has whatever columns were asked for.
fn select_from_nothing(request: &Request) -> Selection {
    let field = |index: usize, name: &str, given: Option<&CellType>| Field {
        index,
        name: name.to_owned(),
        cell_type: given.cloned().unwrap_or(CellType::TEXT),
    };
    let value_type = request.value_type.as_ref();
    let chosen = request.values.iter().zip(1..);
    let mut values: Vec<Field> = chosen
        .map(|(choice, index)| {
            field(
                index,
                choice.field.as_ref().unwrap_or(&choice.column),
                choice.cell_type.as_ref().or(value_type),
            )
        })
        .collect();
    if values.is_empty() && value_type.is_some() {
        values.push(field(1, "value", value_type));
    }
    Selection {
        key: field(0, "key", request.key_type.as_ref()),
        values,
    }
}
