//! What a [`Table`](crate::Table) reports: errors, and notes on what it assumed.

use std::{fmt, io, path::Path};

/// Why a table could not be made. It displays the cause, the place and, where there is one, the
/// option that settles it.
pub struct Error {
    kind: ErrorKind,
    message: Box<Message>,
}

/// Whose fault an [`Error`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An option is wrong, whatever the input.
    Options,
    /// The key file is malformed, ambiguous or past a limit.
    Input,
    /// A file could not be read or written.
    Io,
    /// The output is a pipe, and its reader has closed it.
    ClosedPipe,
}

impl Error {
    /// Whose fault this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn new(kind: ErrorKind, message: Message) -> Self {
        let message = Box::new(message);
        Self { kind, message }
    }

    pub(crate) fn options(text: impl Into<String>) -> Self {
        Self::new(ErrorKind::Options, Message::new(text))
    }

    pub(crate) fn input(text: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, Message::new(text))
    }

    pub(crate) fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        let text = format!("cannot {action} {}: {cause}", path.display());
        let kind = match cause.kind() {
            io::ErrorKind::BrokenPipe => ErrorKind::ClosedPipe,
            _ => ErrorKind::Io,
        };
        Self::new(kind, Message::new(text))
    }

    pub(crate) fn help(mut self, help: impl Into<String>) -> Self {
        self.message.help = Some(help.into());
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message.fmt(f)
    }
}

// A build script's `?` and `unwrap` print this form, so it is the readable one too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// Something assumed about an ambiguous key file. It displays the assumption, the place and the
/// option that settles it.
#[derive(Debug)]
pub struct Note(pub(crate) Message);

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Message {
            text, places, help, ..
        } = &self.0;
        if let Some(place) = places.first() {
            write!(f, "{}:{}: ", Visible(&place.file), place.line)?;
        }
        write!(f, "{}", Visible(text))?;
        help.iter()
            .try_for_each(|help| write!(f, "; {}", Visible(help)))
    }
}

#[derive(Debug)]
pub(crate) struct Message {
    pub text: String,
    pub places: Vec<Place>,
    pub help: Option<String>,
    /// What had been assumed by then.
    pub notes: Vec<Note>,
}

/// A character in a key file. Lines and columns count from 1.
#[derive(Debug)]
pub(crate) struct Place {
    pub file: String,
    pub line: usize,
    pub column: usize,
    /// The nearby part of the line that comes before the character.
    pub before: String,
    /// The nearby part of the line from the character on.
    pub after: String,
}

impl Message {
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            places: Vec::new(),
            help: None,
            notes: Vec::new(),
        }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", Visible(&self.text))?;
        for Place {
            file,
            line,
            column,
            before,
            after,
        } in &self.places
        {
            let margin = " ".repeat(line.to_string().len());
            let before = Visible(before).to_string();
            let indent = " ".repeat(unicode_width::UnicodeWidthStr::width(before.as_str()));
            write!(f, "\n{margin}--> {}:{line}:{column}", Visible(file))?;
            write!(f, "\n{line} | {before}{}", Visible(after))?;
            write!(f, "\n{margin} | {indent}^")?;
        }
        self.help
            .iter()
            .try_for_each(|help| write!(f, "\nhelp: {}", Visible(help)))?;
        self.notes
            .iter()
            .try_for_each(|note| write!(f, "\nnote: {note}"))
    }
}

/// Text from a key file, with escapes for all that could steer a terminal or cargo.
struct Visible<'a>(&'a str);

impl fmt::Display for Visible<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '"' | '\'' | '\\' => write!(f, "{c}"),
            _ if c.is_alphanumeric() => write!(f, "{c}"),
            _ => write!(f, "{}", c.escape_debug()),
        })
    }
}
