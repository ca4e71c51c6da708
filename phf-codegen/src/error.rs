//! What a [`Table`](crate::Table) reports: errors with their remedies, and advice.

use crate::options::{Setting, flags_as_methods};
use std::{fmt, io, path::Path};

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a table could not be made. It displays the cause, the place and each way out.
///
/// Options are shown as the methods of [`Table`](crate::Table), such as `.no_header()`. A program
/// with a command line shows [`with_flags`](Self::with_flags) instead.
#[derive(Clone)]
pub struct Error(Box<Details>);

#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    cause: String,
    /// Where the cause is in the decoded key file. The reader turns these into `places`.
    offsets: Vec<usize>,
    /// Each is a file, a line and a column, above an excerpt.
    places: Vec<String>,
    remedies: Vec<Remedy>,
}

/// Writes options as a front end has them: as flags, or as methods.
type Spell<T> = fn(&T) -> String;

/// One way out of an error.
#[derive(Clone)]
struct Remedy {
    /// The options to add. With none, `text` says what to do.
    settings: Vec<Setting>,
    text: String,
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
        self.0.kind
    }

    /// The message with options spelled as the command's flags, such as `--no-header`.
    ///
    /// ```
    /// let table = perfect_map_codegen::Table::from_bytes("ports.csv", "ssh,22\nntp,123\n");
    /// let error = table.generate().unwrap_err();
    /// assert!(error.to_string().contains("call .no_header()"));
    /// assert!(error.with_flags().contains("pass --no-header"));
    /// ```
    pub fn with_flags(&self) -> String {
        self.message("pass", Setting::as_flag, str::to_owned)
    }

    fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            cause: cause.into(),
            offsets: Vec::new(),
            places: Vec::new(),
            remedies: Vec::new(),
        }))
    }

    pub(crate) fn options(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Options, cause)
    }

    pub(crate) fn input(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, cause)
    }

    pub(crate) fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        let kind = match cause.kind() {
            io::ErrorKind::BrokenPipe => ErrorKind::ClosedPipe,
            _ => ErrorKind::Io,
        };
        Self::new(kind, format!("cannot {action} {}: {cause}", path.display()))
    }

    /// Adds a way out in words.
    pub(crate) fn help(self, text: impl Into<String>) -> Self {
        self.pass([], text)
    }

    /// Adds options as a way out. `when` ends the sentence, as in "if it is data".
    pub(crate) fn pass(mut self, with: impl Into<Vec<Setting>>, when: impl Into<String>) -> Self {
        let (settings, text) = (with.into(), when.into());
        self.0.remedies.push(Remedy { settings, text });
        self
    }

    /// The options of each way out that has any.
    #[cfg(test)]
    pub(crate) fn settings(&self) -> impl Iterator<Item = &[Setting]> {
        let all = self.0.remedies.iter().map(|remedy| &remedy.settings[..]);
        all.filter(|settings| !settings.is_empty())
    }

    /// Adds a place, as an offset in the decoded key file.
    pub(crate) fn at(mut self, offset: usize) -> Self {
        self.0.offsets.push(offset);
        self
    }

    /// Adds a place, unless the error has one.
    pub(crate) fn or_at(self, offset: usize) -> Self {
        match self.0.offsets.len() {
            0 => self.at(offset),
            _ => self,
        }
    }

    /// Puts `context` and a colon before the cause.
    pub(crate) fn about(mut self, context: impl fmt::Display) -> Self {
        self.0.cause = format!("{context}: {}", self.0.cause);
        self
    }

    /// Turns offsets into places. An error in the input that has none names the `file`.
    pub(crate) fn located(mut self, file: &Path, place: impl Fn(usize) -> Option<String>) -> Self {
        let places = self.0.offsets.drain(..).filter_map(place);
        self.0.places.extend(places);
        if self.0.places.is_empty() && self.0.kind == ErrorKind::Input {
            return self.about(file.display());
        }
        self
    }

    fn message(&self, verb: &str, spell: Spell<Setting>, prose: Spell<str>) -> String {
        let mut message = visible(&prose(&self.0.cause)) + &self.0.places.concat();
        for Remedy { settings, text } in &self.0.remedies {
            message += "\nhelp: ";
            if !settings.is_empty() {
                let spelled = String::from_iter(settings.iter().map(spell));
                message += &format!("{verb} {} ", visible(spelled.trim_start()));
            }
            message += &visible(&prose(text));
        }
        message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message("call", Setting::as_method, flags_as_methods))
    }
}

// A build script's `?` and `unwrap` print this form, so it is the readable one too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// Makes an [`Error`] about the input, or after `options:` about the options. Its parts have `;` between them.
///
/// | Part | Is |
/// |---|---|
/// | `"text {}", argument` | First the cause, and later a way out in words, as `format!` takes them |
/// | `at offset` | A place in the key file |
/// | `delimiter(mark) no_header() => "text"` | A way out by these options, and when to take it |
/// | `if condition => PART` | That part, only where the condition holds |
macro_rules! error {
    (@add $error:ident;) => {};
    (@add $error:ident; if $condition:expr => $($rest:tt)+) => {
        error!(@add_if $error, $condition; $($rest)+)
    };
    (@add $error:ident; $($rest:tt)+) => {
        error!(@add_if $error, true; $($rest)+)
    };
    (@add_if $error:ident, $condition:expr; at $offset:expr $(; $($rest:tt)*)?) => {
        let $error = if $condition { $error.at($offset) } else { $error };
        error!(@add $error; $($($rest)*)?)
    };
    (@add_if $error:ident, $condition:expr;
        $($($option:ident($($value:expr)?))+ =>)? $text:literal $(, $argument:expr)* $(; $($rest:tt)*)?
    ) => {
        let $error = match $condition {
            true => $error.pass([$($($crate::options::Setting::$option($($value)?)),+)?], format!($text $(, $argument)*)),
            false => $error,
        };
        error!(@add $error; $($($rest)*)?)
    };
    (@new $kind:ident; $cause:literal $(, $argument:expr)* $(; $($rest:tt)*)?) => {{
        let error = $crate::Error::$kind(format!($cause $(, $argument)*));
        error!(@add error; $($($rest)*)?);
        error
    }};
    (options: $($parts:tt)+) => { error!(@new options; $($parts)+) };
    ($($parts:tt)+) => { error!(@new input; $($parts)+) };
}

/// Returns an [`error!`] from the calling function. With `if condition;` in front, only where that holds.
macro_rules! bail {
    (if $condition:expr; $($parts:tt)+) => { if $condition { bail!($($parts)+) } };
    ($($parts:tt)+) => { return Err(error!($($parts)+)) };
}

/// Advice that cannot change any answer, such as a form that is cheaper to compile.
#[derive(Debug)]
pub struct Note(pub(crate) String);

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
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
pub(crate) fn listed(mut items: impl Iterator<Item = String>) -> String {
    let shown = Vec::from_iter(items.by_ref().take(20));
    shown.join(", ") + if items.next().is_some() { ", ..." } else { "" }
}

/// `text` with escapes for all that could steer a terminal or cargo.
pub(crate) fn visible(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars() {
        if c.is_alphanumeric() || "\"'\\".contains(c) {
            shown.push(c);
        } else {
            shown.extend(c.escape_debug());
        }
    }
    shown
}
