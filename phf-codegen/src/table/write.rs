//! Replaces a file so that it is always either the old one or the new one, whole.

use super::paths::Target;
use super::temporary::Temporary;
use crate::Error;
use crate::rust::header::Header;
use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::Path;

/// Replaces the file at `path` in one step, unless it holds `contents` already.
///
/// # Errors
/// If it cannot be written, which leaves the old file as it was.
pub fn replace_file(path: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> io::Result<()> {
    let mut replacement = Replacement::new(path.as_ref());
    replacement.push(contents.as_ref());
    replacement.finish()
}

/// A file's new contents, as they arrive. Nothing is written while they agree with the old ones.
pub struct Replacement<'a> {
    path: &'a Path,
    state: io::Result<State>,
}

enum State {
    Agreeing(Comparison),
    Unopened,
    Replacing(Temporary),
    /// A device or a pipe is written to, not replaced.
    Direct(Box<dyn Write>),
}

impl<'a> Replacement<'a> {
    /// Touches nothing yet.
    pub fn new(path: &'a Path) -> Self {
        let old = (!is_stream(path)).then(|| Comparison::open(path).ok());
        let state = Ok(old.flatten().map_or(State::Unopened, State::Agreeing));
        Self { path, state }
    }

    /// Adds a piece. A failure waits for [`finish`](Self::finish).
    pub fn push(&mut self, piece: &[u8]) {
        if let Ok(state) = &mut self.state {
            if let Err(error) = state.push(self.path, piece) {
                self.state = Err(error);
            }
        }
    }

    /// Puts the new file in the old one's place, if they differ.
    pub fn finish(self) -> io::Result<()> {
        let mut state = self.state?;
        if let State::Agreeing(comparison) = &mut state {
            if comparison.is_at_end()? {
                return Ok(());
            }
        }
        state.output(self.path)?.flush()?;
        if let State::Replacing(new) = state {
            new.persist()?;
        }
        Ok(())
    }
}

impl State {
    fn push(&mut self, path: &Path, piece: &[u8]) -> io::Result<()> {
        if let Self::Agreeing(comparison) = self {
            if comparison.continues_with(piece)? {
                return Ok(());
            }
        }
        self.output(path)?.write_all(piece)
    }

    /// The file to write to, which holds all that has arrived.
    fn output(&mut self, path: &Path) -> io::Result<&mut dyn Write> {
        *self = match self {
            Self::Replacing(new) => return Ok(&mut new.file),
            Self::Direct(file) => return Ok(file),
            Self::Unopened if is_stream(path) => Self::Direct(open_stream(path)?),
            Self::Unopened => Self::Replacing(Temporary::beside(path)?),
            Self::Agreeing(Comparison { old, agreed }) => {
                let mut new = Temporary::beside(path)?;
                old.rewind()?;
                io::copy(&mut old.take(*agreed), &mut new.file)?;
                Self::Replacing(new)
            }
        };
        self.output(path)
    }
}

/// An old file, whose first `agreed` bytes are known to be those of the new contents.
struct Comparison {
    old: File,
    agreed: u64,
}

impl Comparison {
    fn open(path: &Path) -> io::Result<Self> {
        File::open(path).map(|old| Self { old, agreed: 0 })
    }

    fn continues_with(&mut self, piece: &[u8]) -> io::Result<bool> {
        let mut was = Vec::with_capacity(piece.len());
        (&self.old).take(piece.len() as u64).read_to_end(&mut was)?;
        let agrees = was == piece;
        if agrees {
            self.agreed += piece.len() as u64;
        }
        Ok(agrees)
    }

    fn is_at_end(&mut self) -> io::Result<bool> {
        Ok(self.old.read(&mut [0])? == 0)
    }
}

/// Whether the file at `path` holds the same bytes as the rest of `new`.
#[cfg(feature = "pack")]
pub fn holds_bytes(path: &Path, new: &File) -> io::Result<bool> {
    use std::io::{BufRead, BufReader};

    let mut comparison = Comparison::open(path)?;
    let mut new = BufReader::with_capacity(1 << 16, new);
    loop {
        let piece = new.fill_buf()?;
        let length = piece.len();
        if length == 0 {
            return comparison.is_at_end();
        }
        if !comparison.continues_with(piece)? {
            return Ok(false);
        }
        new.consume(length);
    }
}

/// Whether `path` leads to a device, a pipe or an open descriptor, which cannot be replaced.
pub fn is_stream(path: &Path) -> bool {
    Target::of(path).is_ok_and(|target| !matches!(target, Target::File(_)))
}

/// Opens a path that [`is_stream`].
pub fn open_stream(path: &Path) -> io::Result<Box<dyn Write>> {
    // Opening a descriptor's path again would not advance the offset that the shell writes at.
    Ok(match Target::of(path)? {
        Target::Stdout => Box::new(io::stdout()),
        Target::Stderr => Box::new(io::stderr()),
        Target::Stream | Target::File(_) => Box::new(File::options().append(true).open(path)?),
    })
}

/// The verdict of a comparison with the file at `path`. A file that is not there is out of date.
pub fn is_current(path: &Path, compared: io::Result<bool>) -> Result<bool, Error> {
    match compared {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(false),
        compared => compared.map_err(|cause| Error::io("read", path, &cause)),
    }
}

/// Whether the file at `path` has no [`first_difference`] from `source`.
pub fn holds_source(path: &Path, source: &str) -> io::Result<bool> {
    Ok(first_difference(path, source)?.is_none())
}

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
    Ok(pairs
        .take_while(|(_, found, expected)| found.is_some() || expected.is_some())
        .find(|(_, found, expected)| found != expected)
        .map(|(line, found, expected)| Difference {
            line,
            found: found.map(str::to_owned),
            expected: expected.map(str::to_owned),
        }))
}
