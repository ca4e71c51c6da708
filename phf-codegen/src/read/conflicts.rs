//! Options that are wrong whatever the input, alone or together.

use super::cell_type::CellType;
use super::limits;
use super::request::Request;
use crate::Error;
use crate::model::Type;
use crate::options::{Duplicates, Format, Header, Quotes, Word};

impl Request<'_> {
    pub(super) fn check(&self) -> Result<(), Error> {
        self.check_types()?;
        self.check_table_kind()?;
        self.check_syntax()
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
