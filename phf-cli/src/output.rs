//! Where results go: standard output, or a file.

use crate::failure::{Failure, Result};
use perfect_map_codegen::{Difference, Header, is_stream, replace_file};
use perfect_map_core::file::layout;
use same_file::Handle;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

/// Writes to standard output. Unlike `print!`, it does not panic when that is closed.
pub fn print(output: impl AsRef<[u8]>) -> Result<()> {
    let mut stdout = io::stdout().lock();
    let written = stdout.write_all(output.as_ref());
    let flushed = written.and_then(|()| stdout.flush());
    flushed.map_err(Failure::printing)
}

pub fn save(path: &Path, contents: &str) -> Result<()> {
    replace_file(path, contents).map_err(|cause| Failure::writing(path.display(), &cause))
}

/// Saves each file in turn. If one fails, the error says which were changed before it.
pub fn save_all(files: &[(&Path, String)]) -> Result<()> {
    let mut changed = String::new();
    for (path, contents) in files {
        save(path, contents).map_err(|failure| failure.reworded(|message| message + &changed))?;
        changed += &format!("\nnote: {} was changed before that", path.display());
    }
    Ok(())
}

/// How every plot starts, which tells it from a drawing of the user's.
pub const PLOT_MARK: &str = "<svg class=\"perfect-map\"";

/// What a command writes. It replaces only a file of the same kind.
#[derive(Clone, Copy)]
pub enum FileKind {
    Source,
    Table,
    Plot,
}

impl FileKind {
    /// Whether the file at `path` is of this kind.
    pub fn describes(self, path: &Path) -> io::Result<bool> {
        let mut start = Vec::new();
        File::open(path)?.take(64).read_to_end(&mut start)?;
        Ok(match self {
            Self::Source => Header::opens(&start),
            Self::Table => start.len() >= 8 && layout::Header::has_magic(&start),
            Self::Plot => start.starts_with(PLOT_MARK.as_bytes()),
        })
    }

    /// Refuses a `path` whose contents would be lost: the key file or, unless forced, a file of
    /// another kind.
    pub fn check_output(self, path: &Path, input: &Path, force: bool) -> Result<()> {
        let (flag, kind) = match self {
            Self::Source => ("-o", "source that perfect-map generated"),
            Self::Table => ("-o", "a table file"),
            Self::Plot => ("--plot", "a plot that perfect-map drew"),
        };
        if is_key_file(path, input) {
            return Err(wrong_call!(
                "the output would overwrite the key file; give {flag} another path"
            ));
        }
        let has_contents = !is_stream(path) && path.metadata().is_ok_and(|file| file.len() > 0);
        if force || !has_contents {
            return Ok(());
        }
        let why = match self.describes(path) {
            Ok(true) => return Ok(()),
            Ok(false) => format!("is not {kind}"),
            Err(cause) => format!("cannot be read ({cause})"),
        };
        Err(wrong_call!(
            "{} {why}, so it is not replaced\nhelp: give {flag} another path, or pass --force",
            path.display()
        ))
    }
}

fn is_key_file(path: &Path, input: &Path) -> bool {
    let is_input = || {
        if input == Path::new("-") {
            return Ok(Handle::stdin()? == Handle::from_path(path)?);
        }
        // Replacing another hard link of the key file leaves the keys where they are.
        io::Result::Ok(path.canonicalize()? == input.canonicalize()?)
    };
    path.is_file() && is_input().unwrap_or(false)
}

/// The outcome of `--check`, for a file that is not up to date.
pub fn out_of_date(path: &Path, difference: Option<&Difference>) -> Failure {
    let state = if path.exists() { "stale" } else { "missing" };
    let (path, line) = (path.display(), difference.map(describe).unwrap_or_default());
    failure!("{path} is {state}{line}\nhelp: run this command without --check")
}

/// The end of a sentence about a stale file, and the two forms of its line.
pub fn describe(difference: &Difference) -> String {
    const WIDTH: usize = 100;
    let [found, expected] = [&difference.found, &difference.expected].map(Option::as_deref);
    let [old, new] = [found, expected].map(|line| line.unwrap_or_default().chars());
    let shared = old.zip(new).take_while(|(old, new)| old == new).count();
    let skipped = shared.saturating_sub(WIDTH * 3 / 4);
    let excerpt = |line: Option<&str>| match line {
        Some(line) => printable(line.chars().skip(skipped).take(WIDTH)),
        None => "(the end of the file)".to_owned(),
    };
    let (line, found, expected) = (difference.line, excerpt(found), excerpt(expected));
    format!(", from line {line}\n- {found}\n+ {expected}")
}

/// Text from a file, without the control characters that could steer a terminal.
pub fn printable(text: impl Iterator<Item = char>) -> String {
    let is_safe = |c: char| c == '\n' || !c.is_control();
    String::from_iter(text.map(|c| if is_safe(c) { c } else { '\u{fffd}' }))
}
