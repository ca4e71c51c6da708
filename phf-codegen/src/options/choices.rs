//! The options that choose among a few things.

use super::Word;
use crate::Strategy;
use std::path::Path;

/// The syntax of a key file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// One key a line.
    Lines,
    /// Comma-separated values; a semicolon, a tab or `|` is recognised too.
    Csv,
    /// Tab-separated values.
    Tsv,
    /// A JSON object, list of keys or list of records.
    Json,
    /// One JSON key or record a line.
    Jsonl,
    /// The input of GNU gperf.
    Gperf,
    /// A file of the Unicode Character Database.
    Ucd,
}

impl Format {
    pub(crate) fn from_extension(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "csv" => Some(Self::Csv),
            "tsv" | "tab" => Some(Self::Tsv),
            "json" => Some(Self::Json),
            "jsonl" | "ndjson" => Some(Self::Jsonl),
            "gperf" => Some(Self::Gperf),
            _ => None,
        }
    }
}

/// What to do when a key comes more than once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Duplicates {
    /// Stop, naming the key and both lines.
    #[default]
    Error,
    /// Keep the first row with that key.
    First,
    /// Keep the last row with that key.
    Last,
    /// Make the key's value a slice of all its rows' values, in source order.
    Collect,
    /// Where ranges overlap, keep the shortest. Two as short must have the same values.
    Narrowest,
}

macro_rules! named_choices {
    ($($choice:ident { $($variant:ident $name:literal),+ })*) => {$(
        impl Word for $choice {
            const CHOICES: &[&str] = &[$($name),+];

            fn parse(word: &str) -> Result<Self, String> {
                match word {
                    $($name => Ok(Self::$variant),)+
                    _ => Err(format!("give one of {}", Self::CHOICES.join(", "))),
                }
            }

            fn word(&self) -> String {
                let names = [$((Self::$variant, $name)),+];
                names.iter().filter(|(choice, _)| choice == self).map(|&(_, name)| name).collect()
            }
        }
    )*};
}

named_choices! {
    Format { Lines "lines", Csv "csv", Tsv "tsv", Json "json", Jsonl "jsonl", Gperf "gperf", Ucd "ucd" }
    Duplicates { Error "error", First "first", Last "last", Collect "collect", Narrowest "narrowest" }
    Strategy { Auto "auto", Fks "fks" }
}

/// What the generated source needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Output {
    #[default]
    Library,
    Standalone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Header {
    Present,
    Absent,
}

/// What becomes of spaces around an unquoted cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spaces {
    Keep,
    Trim,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quotes {
    /// They enclose a cell.
    Syntax,
    /// They are characters like any other.
    Data,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    #[default]
    Point,
    Comma,
}
