//! Why bytes are not the table file that was asked for.

use super::{NEWEST_FORMAT, kind::Types};
use core::fmt;

/// Why a table file cannot be opened, or fails its check.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Error(pub(super) Cause);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cause {
    NotATableFile,
    CutInHeader,
    Truncated {
        actual: u64,
        recorded: u64,
    },
    Extended {
        actual: u64,
        recorded: u64,
    },
    NewerFormat(u32),
    WrongType {
        recorded: Types,
        asked: Types,
    },
    Header,
    Checksum,
    #[cfg(feature = "std")]
    Unreadable(std::io::ErrorKind),
}

/// What is wrong with a table file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The bytes do not start as a table file does.
    NotATableFile,
    /// Its end is missing.
    Truncated,
    /// A later release wrote it, in a format that this one cannot read.
    NewerFormat,
    /// Its keys or values have other types than those that were asked for.
    WrongType,
    /// It has changed since it was written.
    Damaged,
    /// It is missing, or the system refused to read it. Converting the error to `std::io::Error`
    /// tells which.
    Unreadable,
}

impl Error {
    /// What is wrong.
    pub const fn kind(&self) -> ErrorKind {
        match self.0 {
            Cause::NotATableFile => ErrorKind::NotATableFile,
            Cause::CutInHeader | Cause::Truncated { .. } => ErrorKind::Truncated,
            Cause::NewerFormat(_) => ErrorKind::NewerFormat,
            Cause::WrongType { .. } => ErrorKind::WrongType,
            Cause::Extended { .. } | Cause::Header | Cause::Checksum => ErrorKind::Damaged,
            #[cfg(feature = "std")]
            Cause::Unreadable(_) => ErrorKind::Unreadable,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Cause::NotATableFile => f.write_str("this is not a table file"),
            Cause::CutInHeader => f.write_str("the table file is truncated: it ends in its header"),
            Cause::Truncated { actual, recorded } => write!(
                f,
                "the table file is truncated: it has {actual} of its {recorded} bytes"
            ),
            Cause::Extended { actual, recorded } => write!(
                f,
                "the table file is damaged: it has {actual} bytes, but its header says {recorded}"
            ),
            Cause::NewerFormat(format) => write!(
                f,
                "the table file has format {format}, which is newer than format {NEWEST_FORMAT}; \
                 update perfect-map to read it"
            ),
            Cause::WrongType { recorded, asked } => write!(
                f,
                "wrong type: the table file is a {recorded}, but was opened as a {asked}"
            ),
            Cause::Header => f.write_str("the table file is damaged: its header is not valid"),
            Cause::Checksum => {
                f.write_str("the table file is damaged: its checksum does not match")
            }
            #[cfg(feature = "std")]
            Cause::Unreadable(cause) => write!(f, "cannot read the table file: {cause}"),
        }
    }
}

// `unwrap` and a `main` that returns the error print this form, so it is the readable one too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for Error {}

#[cfg(feature = "std")]
impl From<Error> for std::io::Error {
    fn from(error: Error) -> Self {
        match error.0 {
            Cause::Unreadable(kind) => Self::new(kind, error),
            _ => Self::new(std::io::ErrorKind::InvalidData, error),
        }
    }
}
