//! The options, checked and parsed before any input is read.

use super::cell_type::CellType;
use super::choice::Choice;
use super::condition::Condition;
use super::limits;
use crate::Error;
use crate::model::Type;
use crate::options::{Delimiter, Duplicates, Format, Header, Options, Quotes, Word};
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
        request.check_types()?;
        request.check_table_kind()?;
        request.check_syntax()?;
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

    fn key_types(&self) -> impl Iterator<Item = &CellType> {
        self.key_choices()
            .flat_map(|choice| &choice.cell_type)
            .chain(&self.key_type)
    }

    fn value_types(&self) -> impl Iterator<Item = &CellType> {
        self.values
            .iter()
            .flat_map(|choice| &choice.cell_type)
            .chain(&self.value_type)
    }

    fn types(&self) -> impl Iterator<Item = &CellType> {
        self.key_types().chain(self.value_types())
    }

    fn check_types(&self) -> Result<(), Error> {
        // An index may be marked optional, which makes its field an `Option` whatever the rows hold.
        let is_key = |cell_type: &CellType| {
            CellType {
                optional: cell_type.optional && self.indexes.is_empty(),
                ..cell_type.clone()
            }
            .is_key()
        };
        if let Some(key_type) = self.key_types().find(|key_type| !is_key(key_type)) {
            return Err(Error::options(format!("`{}` cannot be a key's type", key_type.name())).help(
                "a key is str, bytes, char, bool, an integer type such as u32 or hex:u32, enum, list:TYPE or range:TYPE",
            ));
        }
        if let Some(range) = self.value_types().find(|value_type| value_type.range) {
            return Err(
                Error::options(format!("`{}` cannot be a value's type", range.name()))
                    .help("a range is for --key, --index or --group"),
            );
        }
        Ok(())
    }

    /// Finds options that ask for different kinds of table.
    fn check_table_kind(&self) -> Result<(), Error> {
        let options = self.options;
        let (is_records, is_tuple) = (options.is_record_table(), self.keys.len() > 1);
        let has_ranges = self.key_types().any(|key_type| key_type.range);
        let has_enum_keys = self
            .key_types()
            .any(|key_type| matches!(key_type.base, Type::Enum(_)));
        let collects = options.duplicates == Duplicates::Collect;
        let is_bloom = options.bloom_rate.is_some();
        let conflicts = [
            (
                options.keys_only && (self.value_type.is_some() || !self.values.is_empty()),
                "--set has no values, so it takes no --value or --value-type",
                "leave out one or the other",
            ),
            (
                is_records && !self.keys.is_empty(),
                "--key cannot be used with --index or --group",
                "make the key an --index too",
            ),
            (
                is_records && options.keys_only,
                "--set cannot be used with --index or --group",
                "for a set, choose its column with --key",
            ),
            (
                is_records && collects,
                "--duplicates collect cannot be used with --index or --group",
                "--group gives all the rows of a key",
            ),
            (
                collects && (options.keys_only || is_bloom),
                "--duplicates collect needs values, and --set and --bloom have none",
                "pass --duplicates first",
            ),
            (
                is_tuple && has_ranges,
                "a range cannot be part of a tuple key",
                "give --key once, and choose rows with --where",
            ),
            (
                self.keys.len() > limits::TUPLE_MEMBERS,
                "a tuple key has at most 12 members",
                "give --key fewer times",
            ),
            (
                is_tuple && options.ignore_case,
                "--ignore-case cannot be used with a tuple key",
                "only text and byte keys can ignore case",
            ),
            (
                has_ranges && !is_records && options.strategy != crate::Strategy::Auto,
                "--strategy cannot be used with a range, which is not hashed",
                "leave out --strategy",
            ),
            (
                is_bloom && (is_records || is_tuple || has_ranges || has_enum_keys),
                "--bloom cannot be used with --index, --group, a tuple key, a range or an enum",
                "a Bloom filter holds the plain keys of one column",
            ),
            (
                options.list_separator.is_some()
                    && !is_records
                    && !self.types().any(|cell_type| cell_type.list),
                "--list-separator needs a column of lists",
                "give one the type list:str, or another list:TYPE",
            ),
        ];
        match conflicts.into_iter().find(|&(holds, ..)| holds) {
            Some((_, text, help)) => Err(Error::options(text).help(help)),
            None => Ok(()),
        }
    }

    fn check_syntax(&self) -> Result<(), Error> {
        let options = self.options;
        for (flag, prefixes) in [
            ("--comment", &options.comments),
            ("--inline-comment", &options.inline_comments),
        ] {
            if prefixes.iter().any(|prefix| prefix.trim().is_empty()) {
                return Err(Error::options(format!(
                    "{flag} needs the text that starts a comment, such as #"
                )));
            }
        }
        if self
            .delimiter
            .is_some_and(|delimiter| options.starts_inline_comment(&[delimiter]))
        {
            return Err(
                Error::options("--inline-comment and --delimiter cannot be the same")
                    .help("--comment skips only the lines that start with it"),
            );
        }
        if options.list_separator.as_deref() == Some("") {
            return Err(Error::options(
                "--list-separator needs the text between items, such as ,",
            ));
        }
        if options
            .pointer
            .as_ref()
            .is_some_and(|p| !p.is_empty() && !p.starts_with('/'))
        {
            return Err(Error::options(
                "a --pointer starts with a slash, as in /data/items",
            ));
        }
        let delimited = [Format::Csv, Format::Tsv].as_slice();
        let particular = [
            (
                "--delimiter",
                options.delimiter.is_some(),
                [Format::Csv, Format::Tsv, Format::Gperf].as_slice(),
            ),
            (
                "--header",
                options.header == Some(Header::Present),
                delimited,
            ),
            (
                "--quotes",
                options.quotes == Some(Quotes::Syntax),
                delimited,
            ),
            ("--pointer", options.pointer.is_some(), &[Format::Json]),
        ];
        for (flag, given, formats) in particular {
            if given && !formats.contains(&self.format) {
                let (actual, wanted) = (self.format.word(), formats[0].word());
                return Err(Error::options(format!(
                    "{flag} does not apply to the {actual} format"
                ))
                .help(format!("drop it, or pass --format {wanted}")));
            }
        }
        Ok(())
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
