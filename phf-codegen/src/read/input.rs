//! Fetches a key file's bytes, refusing too many before they take up memory.

use super::limits;
use crate::{Error, Format};
use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

const CHUNK_BYTES: usize = 1 << 20;
/// A stream of unknown length waits on disk past this size, until it is known to end in time.
const SPOOL_BYTES: usize = 32 << 20;

#[derive(Clone, Debug)]
pub(crate) enum Input {
    File(PathBuf),
    Memory { name: PathBuf, bytes: Vec<u8> },
    Stdin,
}

impl Input {
    pub fn file(path: &Path) -> Result<Self, Error> {
        fs::metadata(path).map_err(|cause| Error::io("read", path, &cause))?;
        Ok(Self::File(path.to_owned()))
    }

    /// What messages call the input.
    pub fn name(&self) -> &Path {
        match self {
            Self::File(name) | Self::Memory { name, .. } => name,
            Self::Stdin => Path::new("<stdin>"),
        }
    }

    pub(super) fn read(&self, format: Format) -> Result<Vec<u8>, Error> {
        let fetched = match self {
            Self::File(path) => File::open(path).map_err(Refusal::Io).and_then(|file| {
                let metadata = file.metadata()?;
                fetch(file, metadata.is_file().then_some(metadata.len()), format)
            }),
            Self::Memory { bytes, .. } => fetch(bytes.as_slice(), Some(bytes.len() as u64), format),
            Self::Stdin => fetch(io::stdin().lock(), None, format),
        };
        let name = self.name().display();
        fetched.map_err(|refusal| match refusal {
            Refusal::Io(cause) => Error::io("read", self.name(), &cause),
            Refusal::TooLarge => Error::input(format!(
                "{name} is larger than the limit of {} MiB",
                limits::INPUT_BYTES >> 20
            ))
            .help("split it, or export only the columns that the table needs"),
            Refusal::ManyLines => Error::input(format!(
                "{name} has more lines than the limit of {}",
                limits::ROWS
            ))
            .help("split it"),
            Refusal::LongLine => Error::input(format!(
                "{name} has a line longer than the limit of {} MiB",
                limits::LINE_BYTES >> 20
            ))
            .help("if it is one JSON document, pass --format json"),
        })
    }
}

enum Refusal {
    Io(io::Error),
    TooLarge,
    LongLine,
    ManyLines,
}

impl From<io::Error> for Refusal {
    fn from(cause: io::Error) -> Self {
        Self::Io(cause)
    }
}

fn fetch(mut reader: impl Read, length: Option<u64>, format: Format) -> Result<Vec<u8>, Refusal> {
    if length.is_some_and(|length| length > limits::INPUT_BYTES as u64) {
        return Err(Refusal::TooLarge);
    }
    let (mut bytes, mut chunk) = (Vec::new(), Vec::new());
    let mut spool: Option<File> = None;
    let (mut total, mut lines) = (0, LineTally::default());
    while reader
        .by_ref()
        .take(CHUNK_BYTES as u64)
        .read_to_end(&mut chunk)?
        > 0
    {
        total += chunk.len();
        if total > limits::INPUT_BYTES {
            return Err(Refusal::TooLarge);
        }
        if format != Format::Json {
            lines.add(&chunk)?;
        }
        if length.is_none() && total > SPOOL_BYTES && spool.is_none() {
            spool = tempfile::tempfile().ok();
        }
        match &mut spool {
            Some(file) => file.write_all(&chunk)?,
            None => {
                bytes.try_reserve(chunk.len()).map_err(io::Error::from)?;
                bytes.extend_from_slice(&chunk);
            }
        }
        chunk.clear();
    }
    if let Some(mut file) = spool {
        file.rewind()?;
        file.read_to_end(&mut bytes)?;
    }
    bytes.shrink_to_fit();
    Ok(bytes)
}

#[derive(Default)]
struct LineTally {
    ended: usize,
    /// The length so far of the line that has not ended.
    open_length: usize,
}

impl LineTally {
    fn add(&mut self, chunk: &[u8]) -> Result<(), Refusal> {
        let count = |end| memchr::memchr_iter(end, chunk).count();
        self.ended += count(b'\n').max(count(b'\r'));
        if self.ended > limits::ROWS {
            return Err(Refusal::ManyLines);
        }
        // A chunk is shorter than the limit, so only a line that spans chunks can exceed it.
        let length = self.open_length + memchr::memchr2(b'\n', b'\r', chunk).unwrap_or(chunk.len());
        if length > limits::LINE_BYTES {
            return Err(Refusal::LongLine);
        }
        self.open_length =
            memchr::memrchr2(b'\n', b'\r', chunk).map_or(length, |end| chunk.len() - end - 1);
        Ok(())
    }
}
