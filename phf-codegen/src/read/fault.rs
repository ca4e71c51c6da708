//! Errors and notes as readers raise them: at a byte offset, which becomes a line and a column
//! only if it is shown.

use super::text;
use crate::error::{Error, Message};

#[derive(Clone, Debug)]
pub(super) struct Fault {
    pub text: String,
    pub offsets: Vec<usize>,
    pub help: Option<String>,
}

impl Fault {
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            offsets: Vec::new(),
            help: None,
        }
    }

    pub fn at(mut self, offset: usize) -> Self {
        self.offsets.push(offset);
        self
    }

    /// Gives it this place, unless it has one.
    pub fn or_at(self, offset: usize) -> Self {
        if self.offsets.is_empty() {
            self.at(offset)
        } else {
            self
        }
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Finds its places in `text`, the contents of `file`.
    pub fn into_message(self, file: &str, text: &[u8]) -> Message {
        Message {
            places: self
                .offsets
                .iter()
                .map(|&offset| text::locate(file, text, offset))
                .collect(),
            text: if self.offsets.is_empty() {
                format!("{file}: {}", self.text)
            } else {
                self.text
            },
            help: self.help,
            notes: Vec::new(),
        }
    }

    /// Blames the option `flag`, not the input.
    pub fn of_option(self, flag: &str) -> Error {
        self.help.into_iter().fold(
            Error::options(format!("{flag}: {}", self.text)),
            Error::help,
        )
    }
}

/// What a note is about. Each is mentioned once, at its first place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Topic {
    Accent,
    BlankLine,
    CarriageReturn,
    Comment,
    Delimiter,
    EmptyFile,
    EmptyKey,
    EmptyVariant,
    Encoding,
    Format,
    Header,
    InlineComment,
    Invisible,
    JoinedLines,
    JsonLines,
    KeyColumn,
    KeyType,
    ListSeparator,
    MissingColumn,
    NearMatch,
    Padding,
    Pointer,
    PointerEscape,
    Quotes,
    RepeatedHeader,
    Sections,
    SimilarVariants,
    Spaces,
    Sprawl,
    Surrogates,
    Title,
    Totals,
    UnusedValues,
    Where,
}

#[derive(Default)]
pub(super) struct Notes(pub Vec<(Topic, Fault)>);

impl Notes {
    pub fn add(&mut self, topic: Topic, note: impl FnOnce() -> Fault) {
        if self.0.iter().all(|(known, _)| *known != topic) {
            self.0.push((topic, note()));
        }
    }

    pub fn into_faults(self) -> impl Iterator<Item = Fault> {
        self.0.into_iter().map(|(_, note)| note)
    }
}

/// Users' text in backticks, cut to a length that fits a message.
pub(crate) fn quoted(text: impl AsRef<[u8]>) -> String {
    const SHOWN: usize = 60;
    let text = text.as_ref();
    let start = String::from_utf8_lossy(&text[..text.len().min(4 * SHOWN + 4)]);
    match start.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("`{}...`", &start[..end]),
        None => format!("`{start}`"),
    }
}

/// The first few of `items`, for a message.
pub(super) fn listed(mut items: impl Iterator<Item = String>) -> String {
    let shown: Vec<String> = items.by_ref().take(20).collect();
    shown.join(", ") + if items.next().is_some() { ", ..." } else { "" }
}

pub(super) fn not_utf_8() -> Fault {
    Fault::new("this text is not UTF-8").help(
        "name the file's encoding, as in --encoding windows-1252, or give the column the type `bytes`",
    )
}
