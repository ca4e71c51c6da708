//! Options that are wrong whatever the input, alone or together.

use super::cell::CellType;
use super::request::Request;
use crate::Error;
use crate::input::limits;
use crate::model::Type;
use crate::options::Duplicates;

impl Request {
    pub(super) fn check(&self) -> Result<(), Error> {
        self.check_types()?;
        self.check_table_kind()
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
            return Err(key_type.not_a_key());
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
        let options = self.options();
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
                "use --duplicates first",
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
            (
                options.list_separator.as_deref() == Some(""),
                "--list-separator needs the text between items",
                "give it one, such as ,",
            ),
            (
                options.duplicates == Duplicates::Narrowest && !has_ranges,
                "--duplicates narrowest needs keys that are ranges",
                "use --duplicates first, or give the keys a type such as range:ip",
            ),
        ];
        match conflicts.into_iter().find(|&(holds, ..)| holds) {
            Some((_, text, help)) => Err(Error::options(text).help(help)),
            None => Ok(()),
        }
    }
}
