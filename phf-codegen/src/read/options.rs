//! How to read a key file.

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
}

impl Format {
    /// Every format.
    #[doc(hidden)]
    pub const ALL: &[Self] = &[
        Self::Lines,
        Self::Csv,
        Self::Tsv,
        Self::Json,
        Self::Jsonl,
        Self::Gperf,
    ];

    /// The format's name on the command line.
    #[doc(hidden)]
    pub fn name(self) -> &'static str {
        match self {
            Self::Lines => "lines",
            Self::Csv => "csv",
            Self::Tsv => "tsv",
            Self::Json => "json",
            Self::Jsonl => "jsonl",
            Self::Gperf => "gperf",
        }
    }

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
}

impl Duplicates {
    /// Every choice.
    #[doc(hidden)]
    pub const ALL: &[Self] = &[Self::Error, Self::First, Self::Last];

    /// The choice's name on the command line.
    #[doc(hidden)]
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::First => "first",
            Self::Last => "last",
        }
    }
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

/// The options as the user gave them. `None` leaves the choice to the reader.
#[derive(Clone, Debug, Default)]
pub(crate) struct ReadOptions {
    pub format: Option<Format>,
    pub encoding: Option<String>,
    pub skip_lines: Option<usize>,
    pub comments: Vec<String>,
    pub delimiter: Option<char>,
    pub header: Option<Header>,
    pub quotes: Option<Quotes>,
    pub spaces: Option<Spaces>,
    pub decimal_mark: DecimalMark,
    pub pointer: Option<String>,
    pub key: Option<String>,
    pub key_type: Option<String>,
    pub values: Vec<String>,
    pub value_type: Option<String>,
    pub keys_only: bool,
    pub ignore_case: bool,
    pub duplicates: Duplicates,
}

impl ReadOptions {
    /// Whether `text` starts with a comment line.
    pub fn is_comment(&self, text: &[u8]) -> bool {
        self.comments.iter().any(|prefix| {
            let indent = text.iter().take_while(|&&byte| byte == b' ').count();
            text[indent..].starts_with(prefix.as_bytes())
        })
    }
}
