//! The options, checked and parsed before any input is read.

use super::cell_type::CellType;
use super::choice::Choice;
use crate::Error;
use crate::model::Type;
use crate::options::{Format, Header, Options, Quotes, Word};
use encoding_rs::Encoding;
use std::path::Path;

pub(super) struct Request<'a> {
    pub options: &'a Options,
    pub format: Format,
    pub encoding: Option<&'static Encoding>,
    pub delimiter: Option<u8>,
    pub key: Option<Choice>,
    pub key_type: Option<CellType>,
    pub values: Vec<Choice>,
    pub value_type: Option<CellType>,
}

impl<'a> Request<'a> {
    pub fn new(options: &'a Options, path: &Path) -> Result<Self, Error> {
        let parse_type = |flag: &str, text: &Option<String>| {
            let parsed = text.as_deref().map(CellType::parse).transpose();
            parsed.map_err(|fault| fault.of_option(flag))
        };
        let key = options.key.as_deref().map(Choice::parse_key);
        let key_type = key.as_ref().and_then(|key| key.cell_type.clone());
        let request = Self {
            options,
            format: format(options, path),
            encoding: options.encoding.as_deref().map(encoding).transpose()?,
            delimiter: options.delimiter.map(delimiter).transpose()?,
            key_type: key_type.or(parse_type("--key-type", &options.key_type)?),
            key,
            values: options
                .values
                .iter()
                .map(|value| Choice::parse(value))
                .collect(),
            value_type: parse_type("--value-type", &options.value_type)?,
        };
        request.check()?;
        Ok(request)
    }

    /// Whether the file may hold bytes that are not text.
    pub fn admits_bytes(&self) -> bool {
        let chosen = self.values.iter().map(|value| &value.cell_type);
        let mut types = chosen.chain([&self.key_type, &self.value_type]).flatten();
        match self.format {
            Format::Gperf => true,
            Format::Json | Format::Jsonl => false,
            _ => types.any(|cell_type| cell_type.base == Type::Bytes),
        }
    }

    /// The columns that were chosen by name.
    pub fn named_columns(&self) -> impl Iterator<Item = &Choice> {
        self.key
            .iter()
            .chain(&self.values)
            .filter(|choice| choice.number().is_none())
    }

    fn check(&self) -> Result<(), Error> {
        let options = self.options;
        if let Some(key_type) = self.key_type.as_ref().filter(|key_type| !key_type.is_key()) {
            return Err(
                Error::options(format!("`{}` cannot be a key's type", key_type.name())).help(
                    "a key is str, bytes, char, bool or an integer type such as u32 or hex:u32",
                ),
            );
        }
        if options.keys_only && (self.value_type.is_some() || !self.values.is_empty()) {
            return Err(Error::options(
                "--set has no values, so it takes no --value or --value-type",
            ));
        }
        if options
            .comments
            .iter()
            .any(|prefix| prefix.trim().is_empty())
        {
            return Err(Error::options(
                "--comment needs the text that starts a comment, such as #",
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
            ("--delimiter", options.delimiter.is_some(), delimited),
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
        (Some('\t'), _) => Format::Tsv,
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
