//! The options about columns and types, parsed before any input is read.

use super::cell::{CellType, Notation};
use super::choice::Choice;
use super::filter::Condition;
use crate::Error;
use crate::input::{CodePoints, Syntax, Wanted};
use crate::model::Type;
use crate::options::{Format, Options};
use std::path::{Path, PathBuf};

/// What the rows are read for.
pub enum Target {
    Source,
    /// A table file, which holds an enum as its text and has no limit on its size.
    #[cfg(feature = "pack")]
    File {
        temp_dir: PathBuf,
    },
}

impl Target {
    /// Where a pipe's data waits.
    pub(super) fn temp_dir(&self) -> PathBuf {
        match self {
            Self::Source => std::env::temp_dir(),
            #[cfg(feature = "pack")]
            Self::File { temp_dir } => temp_dir.clone(),
        }
    }

    pub(super) fn is_source(&self) -> bool {
        matches!(self, Self::Source)
    }
}

pub struct Request {
    pub syntax: Syntax,
    pub target: Target,
    /// The members of a map's key.
    pub keys: Vec<Choice>,
    /// Those of a record table.
    pub indexes: Vec<(Choice, KeyUse)>,
    /// The type of an only key, or else of each key column that has none of its own.
    pub key_type: Option<CellType>,
    pub values: Vec<Choice>,
    pub value_type: Option<CellType>,
    pub conditions: Vec<Condition>,
}

/// The option that chose a key column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyUse {
    Key,
    Index,
    Group,
}

impl Request {
    pub fn new(options: &Options, path: &Path, target: Target) -> Result<Self, Error> {
        let syntax = Syntax::new(options, path)?;
        let parse_type = |flag: &str, text: &Option<String>| {
            text.as_deref()
                .map(CellType::parse)
                .transpose()
                .map_err(|error| error.about(flag))
        };
        let mut key_type = parse_type("--key-type", &options.key_type)?;
        let key = |column: &String| Choice::parse_key(column, key_type.as_ref());
        let mut keys = Vec::from_iter(options.keys.iter().map(key));
        let indexes = options
            .indexes
            .iter()
            .map(|column| (key(column), KeyUse::Index));
        let indexes = Vec::from_iter(
            indexes.chain(
                options
                    .groups
                    .iter()
                    .map(|column| (key(column), KeyUse::Group)),
            ),
        );
        if syntax.format == Format::Ucd && keys.is_empty() && indexes.is_empty() {
            keys.push(Choice::parse(if key_type.is_some() {
                "1"
            } else {
                "1:range:hex:char"
            }));
        }
        if let [only] = &keys[..] {
            key_type = only.cell_type.clone().or(key_type);
        }
        let request = Self {
            syntax,
            target,
            keys,
            indexes,
            key_type,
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

    pub fn options(&self) -> &Options {
        &self.syntax.options
    }

    pub fn wanted(&self) -> Wanted {
        let named = self.choices().filter(|choice| !choice.is_line());
        let is_rest = |cell_type: &CellType| cell_type.notation == Notation::Rest;
        let rest = self
            .choices()
            .find(|choice| choice.cell_type.as_ref().is_some_and(is_rest));
        let by_default = self
            .value_type
            .as_ref()
            .filter(|&of| is_rest(of) && rest.is_none());
        let last_value = by_default.map(|_| {
            self.values
                .last()
                .map_or(Choice::parse("2").name, |last| last.name.clone())
        });
        let first_key = self
            .key_choices()
            .find(|choice| choice.name.number() == Some(1));
        let first_type =
            first_key.and_then(|choice| choice.cell_type.as_ref().or(self.key_type.as_ref()));
        Wanted {
            columns: named
                .flat_map(|choice| [&choice.name].into_iter().chain(&choice.last_name))
                .cloned()
                .collect(),
            rest: rest.map(|choice| choice.name.clone()).or(last_value),
            takes_all_columns: self.values.is_empty() && !self.options().keys_only,
            has_key: self.key_choices().next().is_some(),
            has_values: !self.values.is_empty() || self.value_type.is_some(),
            has_blank_keys: self.counts_lines() || self.key_types().any(CellType::is_literal_char),
            code_points: first_type
                .filter(|of| of.notation == Notation::Hex && !of.range)
                .map(|of| match of.base {
                    Type::Integer(_) => CodePoints::All,
                    _ => CodePoints::WithoutSurrogates,
                }),
        }
    }

    /// Whether the file may hold bytes that are not text.
    pub fn admits_bytes(&self) -> bool {
        let is_raw = |of: &CellType| of.base == Type::Bytes && of.notation == Notation::Plain;
        match self.syntax.format {
            // Its C code may be in any encoding.
            Format::Gperf => true,
            Format::Json | Format::Jsonl => false,
            _ => self.types().any(is_raw),
        }
    }

    pub fn counts_lines(&self) -> bool {
        self.choices().any(Choice::is_line)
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
