//! Why a command failed, and the exit status that says so.

use perfect_map_codegen::{Error, ErrorKind};
use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

/// A [`Failure::Work`] with a formatted message.
macro_rules! failure {
    ($($message:tt)+) => { $crate::failure::Failure::Work(format!($($message)+)) };
}

/// A [`Failure::Call`] with a formatted message.
macro_rules! wrong_call {
    ($($message:tt)+) => { $crate::failure::Failure::Call(format!($($message)+)) };
}

pub type Result<T, E = Failure> = std::result::Result<T, E>;

pub enum Failure {
    /// Bad input, a file that cannot be read or written, or a failed check.
    Work(String),
    /// Arguments that are wrong, whatever the input.
    Call(String),
    /// A key is absent, which has been said already.
    Absent,
    /// The reader of our output has all it wants.
    ClosedPipe,
}

impl Failure {
    pub fn writing(target: impl Display, cause: &io::Error) -> Self {
        match cause.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Work(format!("cannot write {target}: {cause}")),
        }
    }

    pub fn reading(path: &Path, cause: &io::Error) -> Self {
        Self::Work(format!("cannot read {}: {cause}", path.display()))
    }

    pub fn printing(cause: io::Error) -> Self {
        Self::writing("the output", &cause)
    }

    /// Rewords the message, if there is one, as that of a failure in the work.
    pub fn reworded(self, reword: impl FnOnce(String) -> String) -> Self {
        match self {
            Self::Work(message) | Self::Call(message) => Self::Work(reword(message)),
            silent => silent,
        }
    }

    pub fn report(self) -> ExitCode {
        let (message, status) = match self {
            Self::Work(message) => (message, 1),
            Self::Call(message) => (message, 2),
            Self::Absent => return ExitCode::FAILURE,
            Self::ClosedPipe => return ExitCode::SUCCESS,
        };
        // If standard error is closed too, the status is all that is left.
        let _ = writeln!(io::stderr(), "error: {message}");
        ExitCode::from(status)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error.kind() {
            ErrorKind::Options => Self::Call(error.with_flags()),
            ErrorKind::ClosedPipe => Self::ClosedPipe,
            _ => Self::Work(error.with_flags()),
        }
    }
}
