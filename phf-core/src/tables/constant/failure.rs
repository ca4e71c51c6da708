//! Why constant keys have no table, as a compile error.

use crate::packed::slice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Duplicate { first: usize, second: usize },
    TooMuchText,
    CaseOfNonString,
    Unfoldable { position: usize },
    Exhausted,
}

impl Failure {
    /// The key that the error should point at.
    #[inline]
    pub const fn position(&self) -> usize {
        match *self {
            Self::Duplicate { second, .. } => second,
            Self::Unfoldable { position } => position,
            _ => 0,
        }
    }

    /// Stops the compilation. `names` holds the keys as they were written.
    #[inline]
    #[track_caller]
    pub const fn report(&self, names: &[&str]) -> ! {
        match *self {
            Self::Duplicate { first, second } => {
                let pieces = [
                    "duplicate key: `",
                    names[second],
                    "` equals the earlier `",
                    names[first],
                    "`",
                ];
                panic!("{}", join(&pieces, &mut [0; 1024]))
            }
            Self::TooMuchText => panic!(
                "a table with constant keys holds at most 128 KiB of key text; write the keys as \
                 literals, or generate the table in a build script"
            ),
            Self::CaseOfNonString => {
                panic!("`#![ignore_case]` is for keys that are strings or byte strings")
            }
            Self::Unfoldable { .. } => panic!(
                "a table with constant keys can ignore only ASCII case, and this key has another \
                 letter that has case; write every key as a literal"
            ),
            Self::Exhausted => panic!("no table was found for these keys; try `#![seed = 1]`"),
        }
    }
}

/// `concat` for constant functions. The macro cuts a key's name to 63 characters, so the pieces fit.
#[inline]
const fn join<'b>(mut pieces: &[&str], buffer: &'b mut [u8]) -> &'b str {
    let mut len = 0;
    while let [piece, rest @ ..] = pieces {
        let mut bytes = piece.as_bytes();
        while let [byte, rest @ ..] = bytes {
            buffer[len] = *byte;
            len += 1;
            bytes = rest;
        }
        pieces = rest;
    }
    match core::str::from_utf8(slice(buffer, 0, len)) {
        Ok(text) => text,
        Err(_) => "",
    }
}
