//! Replaces a file so that it is always either the old one or the new one, whole.

use super::temporary::Temporary;
use crate::Error;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, Write};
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
    Direct(File),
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
        state.output(self.path)?;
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
    fn output(&mut self, path: &Path) -> io::Result<&mut File> {
        *self = match self {
            Self::Replacing(new) => return Ok(&mut new.file),
            Self::Direct(file) => return Ok(file),
            Self::Unopened if is_stream(path) => {
                Self::Direct(File::options().append(true).open(path)?)
            }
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

/// The name of an open descriptor counts, even if the shell has pointed that at a file.
pub fn is_stream(path: &Path) -> bool {
    const DESCRIPTORS: [&str; 4] = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"];
    DESCRIPTORS.iter().any(|prefix| path.starts_with(prefix)) || (path.exists() && !path.is_file())
}

/// The verdict of a comparison with the file at `path`. A file that is not there is out of date.
pub fn is_current(path: &Path, compared: io::Result<bool>) -> Result<bool, Error> {
    match compared {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(false),
        compared => compared.map_err(|cause| Error::io("read", path, &cause)),
    }
}

/// Takes CRLF for LF, as rustc does, since git may have checked the file out that way.
pub fn holds_source(path: &Path, source: &str) -> io::Result<bool> {
    let mut file = BufReader::new(File::open(path)?);
    let mut line = Vec::new();
    for expected in source.lines() {
        line.clear();
        file.by_ref()
            .take(expected.len() as u64 + 2)
            .read_until(b'\n', &mut line)?;
        if !matches!(
            line.strip_prefix(expected.as_bytes()),
            Some(b"\n" | b"\r\n")
        ) {
            return Ok(false);
        }
    }
    Ok(file.fill_buf()?.is_empty())
}
