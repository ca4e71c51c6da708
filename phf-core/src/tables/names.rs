//! What an enum with names needs of the library.

use core::fmt;

#[cfg(feature = "serde")]
pub use serde;

/// The error of parsing an enum that derives `Names`, or one that was generated from a key file.
///
/// Its message names the enum and lists the names that were expected.
// A thin pointer keeps a `Result` small enough for registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseNameError(&'static &'static str);

impl fmt::Display for ParseNameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl core::error::Error for ParseNameError {}

/// The constructor that generated enums call.
pub const fn parse_name_error(message: &'static &'static str) -> ParseNameError {
    ParseNameError(message)
}
