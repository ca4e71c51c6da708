//! The options about columns and types, parsed before any input is read.

use super::cell::{CellType, Notation};
use super::{choice::Choice, condition::Condition};
use crate::error::Result;
use crate::input::{CodePoints, Syntax, Wanted};
use crate::model::Type;
use crate::options::{Format, Options};
use std::path::{Path, PathBuf};

/// What the rows are read for.
#[derive(PartialEq)]
#[cfg_attr(not(feature = "pack"), allow(dead_code))]
pub enum Target {
    Source,
    /// A table file, which holds an enum as its text and has no limit on its size. A pipe's data
    /// waits in `temp_dir`.
    File {
        temp_dir: PathBuf,
    },
}

pub struct Request {
    pub syntax: Syntax,
    pub target: Target,
    /// The members of a map's key.
    pub keys: Vec<Choice>,
    /// The indexes and groups of a record table.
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
    pub fn new(options: &Options, path: &Path, target: Target) -> Result<Self> {
        let syntax = Syntax::new(options, path)?;
        let parse_type = |flag: &str, text: &Option<String>| {
            let parsed = text.as_deref().map(CellType::parse).transpose();
            parsed.map_err(|error| error.about(flag))
        };
        let mut key_type = parse_type("--key-type", &options.key_type)?;
        let key = |column: &String| Choice::parse_key(column, key_type.as_ref());
        let mut keys = Vec::from_iter(options.keys.iter().map(key));
        let index = |usage| move |column| (key(column), usage);
        let mut indexes = Vec::from_iter(options.indexes.iter().map(index(KeyUse::Index)));
        indexes.extend(options.groups.iter().map(index(KeyUse::Group)));
        if syntax.format == Format::Ucd && keys.is_empty() && indexes.is_empty() {
            let first = key_type.as_ref().map_or("1:range:hex:char", |_| "1");
            keys.push(Choice::parse(first));
        }
        if let [only] = &keys[..] {
            key_type = only.cell_type.clone().or(key_type);
        }
        let conditions = options.conditions.iter().map(|text| Condition::parse(text));
        let request = Self {
            syntax,
            target,
            keys,
            indexes,
            key_type,
            values: Vec::from_iter(options.values.iter().map(|value| Choice::parse(value))),
            value_type: parse_type("--value-type", &options.value_type)?,
            conditions: conditions.collect::<Result<_>>()?,
        };
        request.check().map(|()| request)
    }

    pub fn options(&self) -> &Options {
        &self.syntax.options
    }

    pub fn wanted(&self) -> Wanted {
        let mut wanted = Wanted {
            takes_all_columns: self.values.is_empty() && !self.options().keys_only,
            has_key: self.key_choices().next().is_some(),
            has_values: !self.values.is_empty() || self.value_type.is_some(),
            has_blank_keys: self.counts_lines() || self.key_types().any(CellType::is_literal_char),
            ..Wanted::default()
        };
        let is_rest = |of: &Option<CellType>| of.iter().any(|of| of.notation == Notation::Rest);
        let last_value = self.values.last().cloned().unwrap_or(Choice::named("2"));
        wanted.rest = is_rest(&self.value_type).then_some(last_value.name);
        for choice in self.choices().filter(|choice| !choice.is_line()) {
            let ends = [choice].into_iter().chain(choice.last.as_deref());
            wanted.columns.extend(ends.map(|end| end.name.clone()));
            if is_rest(&choice.cell_type) {
                wanted.rest = Some(choice.name.clone());
            }
        }
        let first = self.key_choices().find(|key| key.name.number() == Some(1));
        let of = first.and_then(|key| key.cell_type.as_ref().or(self.key_type.as_ref()));
        let of = of.filter(|of| of.notation == Notation::Hex && !of.range);
        wanted.code_points = of.map(|of| match of.base {
            Type::Integer(_) => CodePoints::All,
            _ => CodePoints::WithoutSurrogates,
        });
        wanted
    }

    /// Whether the file may hold bytes that are not text. The C code in gperf's may be in any encoding.
    pub fn admits_bytes(&self) -> bool {
        let is_raw = |of: &CellType| of.base == Type::Bytes && of.notation == Notation::Plain;
        let is_json = matches!(self.syntax.format, Format::Json | Format::Jsonl);
        self.syntax.format == Format::Gperf || (!is_json && self.types().any(is_raw))
    }

    pub fn counts_lines(&self) -> bool {
        self.choices().any(Choice::is_line)
    }

    fn key_choices(&self) -> impl Iterator<Item = &Choice> {
        let indexes = self.indexes.iter().map(|(choice, _)| choice);
        self.keys.iter().chain(indexes)
    }

    fn choices(&self) -> impl Iterator<Item = &Choice> {
        let tested = self.conditions.iter().map(|condition| &condition.column);
        self.key_choices().chain(&self.values).chain(tested)
    }

    pub fn key_types(&self) -> impl Iterator<Item = &CellType> {
        let own = self.key_choices().flat_map(|choice| &choice.cell_type);
        own.chain(&self.key_type)
    }

    pub fn value_types(&self) -> impl Iterator<Item = &CellType> {
        let own = self.values.iter().flat_map(|choice| &choice.cell_type);
        own.chain(&self.value_type)
    }

    pub fn types(&self) -> impl Iterator<Item = &CellType> {
        self.key_types().chain(self.value_types())
    }
}
