//! Checks the frozen files of a table format.
//!
//! A line of answers is a query and the position of its key in the source, or `null`. Each key's
//! value is that position. The larger tables have their keys from a formula instead.

use serde::de::DeserializeOwned;

/// Checks `get` against the answers, and returns the number of keys that they name.
pub fn check<Query: DeserializeOwned>(
    answers: &str,
    get: impl Fn(Query) -> Option<usize>,
) -> usize {
    let mut keys = 0;
    for line in answers.lines() {
        let (query, position): (Query, Option<usize>) = serde_json::from_str(line).unwrap();
        assert_eq!(get(query), position, "{line}");
        keys = keys.max(position.map_or(0, |position| position + 1));
    }
    keys
}

/// `has` must agree with the answers on whether a key is there.
pub fn check_members<Query: DeserializeOwned>(answers: &str, has: impl Fn(Query) -> bool) {
    for line in answers.lines() {
        let (query, position): (Query, Option<usize>) = serde_json::from_str(line).unwrap();
        assert_eq!(has(query), position.is_some(), "{line}");
    }
}

macro_rules! answers {
    ($name:ident) => {
        include_str!(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/tests/format1/answers/",
            stringify!($name),
            ".jsonl"
        ))
    };
}

/// A module for each frozen file, with the given test of its `TABLE`.
macro_rules! frozen {
    ($($(#[$condition:meta])* $name:ident $test:block)*) => {$(
        $(#[$condition])*
        mod $name {
            #[allow(unused_imports)]
            use super::*;

            include!(concat!("tables/", stringify!($name), ".rs"));

            #[test]
            fn answers_as_it_did() $test
        }
    )*};
}

/// Library maps to `usize`, each with the query that a line's key makes.
macro_rules! frozen_maps {
    ($($(#[$condition:meta])* $($name:ident),+ => |$key:tt: $type:ty| $query:expr;)*) => {$(
        $(#[$condition])*
        frozen!($($name {
            let keys = check(answers!($name), |$key: $type| {
                let value = TABLE.get($query).copied();
                assert_eq!(TABLE.get_index($query), value);
                value
            });
            assert!(TABLE.values().copied().eq(0..keys));
        })+);
    )*};
}

pub fn number(position: usize) -> u32 {
    (position as u32).wrapping_mul(2_654_435_761)
}

pub fn word(position: usize) -> String {
    format!("{:x}{}", number(position), "-row".repeat(position % 6))
}

/// The first `len` keys of a formula are there, and as many after them are not.
pub fn check_formula(len: usize, get: impl Fn(usize) -> Option<usize>) {
    for position in 0..2 * len {
        assert_eq!(get(position), (position < len).then_some(position));
    }
}

/// The tables that every format has frozen, from the same keys.
macro_rules! common_tables {
    () => {
        #[cfg(feature = "uncased")]
        use uncased::UncasedStr;
        #[cfg(feature = "unicase")]
        use unicase::{Ascii, UniCase};

        frozen_maps! {
            empty, one_word, two_words, blocks, always_mixed => |key: String| &key;
            rest_skipped, rest_hashed, case_bit, case_letters => |key: String| &key;
            range, direct, direct_wide, narrow, narrow_fks, wide, chars => |key: _| &key;
            tuples => |(text, number, flag): (String, _, _)| &(&text, number, flag);
            slices => |(bytes, numbers): (Vec<u8>, Vec<u16>)| &(&bytes, &numbers);
            #[cfg(feature = "unicase")]
            unicode_case => |key: String| &UniCase::new(&key);
            #[cfg(feature = "unicase")]
            ascii_case_member => |(text, number): (String, _)| &(Ascii::new(&text), number);
            #[cfg(feature = "uncased")]
            uncased_text => |key: String| UncasedStr::new(&key);
        }

        frozen! {
            packed_text {
                let keys = check(answers!(packed_text), |key: String| TABLE.get(&key)?.parse().ok());
                assert!(TABLE.keys().map(|key| TABLE[key].parse()).eq((0..keys).map(Ok)));
            }
            packed_bytes {
                check(answers!(packed_bytes), |key: String| {
                    String::from_utf8_lossy(TABLE.get(key.as_bytes())?).parse().ok()
                });
            }
            set {
                check(answers!(set), |key: String| TABLE.get_index(&key));
            }
            standalone_text {
                let keys = check(answers!(standalone_text), |key: String| TABLE.get(&key).copied());
                assert!(TABLE.iter().map(|(_, &value)| value).eq(0..keys));
            }
            standalone_direct {
                check(answers!(direct), |key| TABLE.get(&key).copied());
            }
            bloom_text {
                check_members(answers!(bloom_text), |key: String| TABLE.contains(&key));
            }
        }
    };
}
