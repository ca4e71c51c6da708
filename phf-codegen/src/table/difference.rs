//! Compares a generated file with the source that would replace it.

use super::write::is_stream;
use crate::rust::header::Header;
use std::{fs, io, path::Path};

/// A line in which a generated file is out of date. A side that has ended has `None`.
#[derive(Debug)]
pub struct Difference {
    /// Its number in the file, from 1.
    pub line: usize,
    /// What the file has.
    pub found: Option<String>,
    /// What the source has.
    pub expected: Option<String>,
}

/// Compares the file at `path` with `source`. The version in the header does not count, nor do
/// CRLF line ends, which git may have put in.
///
/// # Errors
/// If the file cannot be read.
pub fn first_difference(path: &Path, source: &str) -> io::Result<Option<Difference>> {
    if is_stream(path) {
        return Err(io::Error::other("it is not a regular file"));
    }
    let bytes = fs::read(path)?;
    let file = String::from_utf8_lossy(&bytes);
    let (skipped, skipped_in_source) = match (Header::parse(&file), Header::parse(source)) {
        (Ok(old), Ok(new)) if old.agrees_with(&new) => (old.lines, new.lines),
        (Ok(_), Ok(_)) => (2, 2),
        _ => (0, 0),
    };
    let mut old = file.lines().skip(skipped);
    let mut new = source.lines().skip(skipped_in_source);
    let pairs = (skipped + 1..).map(|line| (line, old.next(), new.next()));
    let mut pairs = pairs.take_while(|(_, old, new)| old.is_some() || new.is_some());
    let differing = pairs.find(|(_, old, new)| old != new);
    Ok(differing.map(|(line, old, new)| Difference {
        line,
        found: old.map(str::to_owned),
        expected: new.map(str::to_owned),
    }))
}
