//! The options, checked and parsed before any input is read.

use super::cell_type::CellType;
use super::choice::Choice;
use super::condition::Condition;
use super::limits;
use crate::Error;
use crate::model::Type;
use crate::options::{Delimiter, Format, Options};
use encoding_rs::Encoding;
use std::path::Path;

pub(super) struct Request<'a> {
    pub options: &'a Options,
    pub format: Format,
    pub encoding: Option<&'static Encoding>,
    /// `None` also where any white space parts cells.
    pub delimiter: Option<u8>,
    /// The members of a map's key.
    pub keys: Vec<Choice>,
    /// Those of a record table.
    pub indexes: Vec<(Choice, KeyUse)>,
    /// The type of an only key, or else of each key column that has none of its own.
    pub key_type: Option<CellType>,
    pub values: Vec<Choice>,
    pub value_type: Option<CellType>,
    pub conditions: Vec<Condition<'a>>,
}

/// The option that chose a key column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum KeyUse {
    Key,
    Index,
    Group,
}

impl<'a> Request<'a> {
    pub fn new(options: &'a Options, path: &Path) -> Result<Self, Error> {
        let parse_type = |flag: &str, text: &Option<String>| {
            let parsed = text.as_deref().map(CellType::parse).transpose();
            parsed.map_err(|fault| fault.of_option(flag))
        };
        let keys = Vec::from_iter(options.keys.iter().map(|key| Choice::parse_key(key)));
        let own_type = match &keys[..] {
            [only] => only.cell_type.clone(),
            _ => None,
        };
        let index = |usage| move |column: &String| (Choice::parse_key(column), usage);
        let indexes = options.indexes.iter().map(index(KeyUse::Index));
        let request = Self {
            options,
            format: format(options, path),
            encoding: options.encoding.as_deref().map(encoding).transpose()?,
            delimiter: match options.delimiter {
                Some(Delimiter::Character(c)) => Some(delimiter(c)?),
                Some(Delimiter::Whitespace) | None => None,
            },
            key_type: own_type.or(parse_type("--key-type", &options.key_type)?),
            keys,
            indexes: indexes
                .chain(options.groups.iter().map(index(KeyUse::Group)))
                .collect(),
            values: options
                .values
                .iter()
                .map(|value| Choice::parse(value))
                .collect(),
            value_type: parse_type("--value-type", &options.value_type)?,
            conditions: options
                .conditions
                .iter()
                .map(|text| Condition::parse(text))
                .collect::<Result<_, _>>()?,
        };
        request.check()?;
        Ok(request)
    }

    /// Whether the file may hold bytes that are not text.
    pub fn admits_bytes(&self) -> bool {
        match self.format {
            Format::Gperf => true,
            Format::Json | Format::Jsonl => false,
            _ => self.types().any(|cell_type| cell_type.base == Type::Bytes),
        }
    }

    /// The columns that were chosen by name.
    pub fn named_columns(&self) -> impl Iterator<Item = &Choice> {
        self.choices().filter(|choice| choice.number().is_none())
    }

    /// The highest number that a column was chosen by and may have; 0 if there is none.
    pub fn last_numbered_column(&self) -> usize {
        let numbers = self.choices().filter_map(Choice::number);
        numbers
            .filter(|&number| number <= limits::COLUMNS)
            .max()
            .unwrap_or(0)
    }

    fn key_choices(&self) -> impl Iterator<Item = &Choice> {
        self.keys
            .iter()
            .chain(self.indexes.iter().map(|(choice, _)| choice))
    }

    fn choices(&self) -> impl Iterator<Item = &Choice> {
        let tested = self.conditions.iter().map(|condition| &condition.column);
        self.key_choices().chain(&self.values).chain(tested)
    }

    pub fn key_types(&self) -> impl Iterator<Item = &CellType> {
        self.key_choices()
            .flat_map(|choice| &choice.cell_type)
            .chain(&self.key_type)
    }

    pub fn value_types(&self) -> impl Iterator<Item = &CellType> {
        self.values
            .iter()
            .flat_map(|choice| &choice.cell_type)
            .chain(&self.value_type)
    }

    pub fn types(&self) -> impl Iterator<Item = &CellType> {
        self.key_types().chain(self.value_types())
    }
}

fn format(options: &Options, path: &Path) -> Format {
    let implied = match (options.delimiter, &options.pointer) {
        (Some(Delimiter::Character('\t')), _) => Format::Tsv,
        (Some(_), _) => Format::Csv,
        (None, Some(_)) => Format::Json,
        (None, None) => Format::Lines,
    };
    options
        .format
        .or(Format::from_extension(path))
        .unwrap_or(implied)
}

fn encoding(label: &str) -> Result<&'static Encoding, Error> {
    let known = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    known(label)
        .or_else(|| known(&label.replace('-', "")))
        .ok_or_else(|| {
            Error::options(format!("unknown encoding `{label}`"))
                .help("use a name such as utf-8, utf-16le, windows-1252, shift_jis, gbk or euc-kr")
        })
}

fn delimiter(c: char) -> Result<u8, Error> {
    match u8::try_from(c) {
        Ok(byte) if byte.is_ascii() && !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err(Error::options(format!("{c:?} cannot be a delimiter"))
            .help("use one ASCII character that is not a quote or a line end")),
    }
}
