//! Options that are wrong whatever the input, alone or together.

use super::request::Request;
use crate::error::Result;
use crate::options::Duplicates;
use crate::{Strategy, input::limits, model::Type};
use perfect_map_solver::BloomBits;

impl Request {
    pub(super) fn check(&self) -> Result<()> {
        let options = self.options();
        let (is_records, is_tuple) = (options.is_record_table(), self.keys.len() > 1);
        // An index may be marked optional, which makes its field an `Option` whatever the rows hold.
        let mut key_types = self.key_types();
        if let Some(wrong) = key_types.find(|of| !of.is_key() || (of.optional && !is_records)) {
            return Err(wrong.not_a_key());
        }
        if let Some(range) = self.value_types().find(|of| of.range) {
            bail!(options: "`{}` cannot be a value's type", range.name();
                "a range is for --key, --index or --group");
        }
        let has_ranges = self.key_types().any(|of| of.range);
        let has_enum_keys = self.key_types().any(|of| matches!(of.base, Type::Enum(_)));
        let has_values = self.value_type.is_some() || !self.values.is_empty();
        let has_lists = is_records || self.types().any(|of| of.list);
        let collects = options.duplicates == Duplicates::Collect;
        let (is_set, is_bloom) = (options.keys_only, options.bloom_rate.is_some());

        if let Some(rate) = options.bloom_rate {
            let refuse = |cause| error!(options: "--bloom {rate:?}: {cause}");
            BloomBits::new(0, rate).map_err(refuse)?;
            bail!(if has_values || options.struct_name.is_some() || !options.imports.is_empty();
                options: "a Bloom filter holds no values";
                "leave out --value, --value-type, --struct-name and --import, or --bloom");
            bail!(if options.strategy != Strategy::Auto;
                options: "a Bloom filter has no levels";
                "leave out --strategy, or --bloom");
        }
        bail!(if is_set && has_values;
            options: "--set has no values, so it takes no --value or --value-type";
            "leave out one or the other");
        bail!(if is_records && !self.keys.is_empty();
            options: "--key cannot be used with --index or --group";
            "make the key an --index too");
        bail!(if is_records && is_set;
            options: "--set cannot be used with --index or --group";
            "for a set, choose its column with --key");
        bail!(if is_records && collects;
            options: "--duplicates collect cannot be used with --index or --group";
            "--group gives all the rows of a key");
        bail!(if collects && (is_set || is_bloom);
            options: "--duplicates collect needs values, and --set and --bloom have none";
            "use --duplicates first");
        bail!(if options.duplicates == Duplicates::Narrowest && !has_ranges;
            options: "--duplicates narrowest needs keys that are ranges";
            "use --duplicates first, or give the keys a type such as range:ip");
        bail!(if is_tuple && has_ranges;
            options: "a range cannot be part of a tuple key";
            "give --key once, and choose rows with --where");
        bail!(if self.keys.len() > limits::TUPLE_MEMBERS;
            options: "a tuple key has at most 12 members";
            "give --key fewer times");
        bail!(if is_tuple && options.ignore_case;
            options: "--ignore-case cannot be used with a tuple key";
            "only text and byte keys can ignore case");
        bail!(if has_ranges && !is_records && options.strategy != Strategy::Auto;
            options: "--strategy cannot be used with a range, which is not hashed";
            "leave out --strategy");
        bail!(if is_bloom && (is_records || is_tuple || has_ranges || has_enum_keys);
            options: "--bloom cannot be used with --index, --group, a tuple key, a range or an enum";
            "a Bloom filter holds the plain keys of one column");
        if let Some(separator) = &options.list_separator {
            bail!(if separator.is_empty();
                options: "--list-separator needs the text between items, such as ,");
            bail!(if !has_lists;
                options: "--list-separator needs a column of lists";
                "give one the type list:str, or another list:TYPE");
        }
        Ok(())
    }
}
