//! Maps a table file, and learns its types.

use super::cell::Cell;
use crate::failure::Failure;
use memmap2::Mmap;
use perfect_map_core::file::layout::{Header, Kind, RawFile};
use perfect_map_core::file::{Error, ErrorKind};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Whether `path` is a regular file that starts as a table file does.
pub fn is_table_file(path: &Path) -> bool {
    let mut start = [0; 8];
    path.is_file()
        && File::open(path)
            .and_then(|mut file| file.read_exact(&mut start))
            .is_ok()
        && Header::has_magic(&start)
}

pub enum Contents {
    Mapped(Mmap),
    /// A pipe cannot be mapped.
    Read(Vec<u8>),
}

impl Contents {
    pub fn load(path: &Path) -> Result<Self, Failure> {
        let loaded = if path == Path::new("-") {
            Self::read(io::stdin().lock())
        } else {
            File::open(path).and_then(|file| match path.is_file().then(|| map(&file)) {
                Some(Ok(mapping)) => Ok(Self::Mapped(mapping)),
                _ => Self::read(file),
            })
        };
        loaded.map_err(|cause| Failure::reading(path, &cause))
    }

    /// Stops early at a stream that is no table file, since that may never end.
    fn read(mut stream: impl Read) -> io::Result<Self> {
        let mut bytes = Vec::new();
        stream
            .by_ref()
            .take(Header::BYTES as u64)
            .read_to_end(&mut bytes)?;
        if Header::has_magic(&bytes) {
            stream.read_to_end(&mut bytes)?;
        }
        Ok(Self::Read(bytes))
    }
}

#[allow(unsafe_code, reason = "no safe call maps a file")]
fn map(file: &File) -> io::Result<Mmap> {
    // SAFETY: a mapping is sound while nobody writes to the file or truncates it. This program never
    // does: `pack` renames a new file over the old one, whose mappings keep its bytes. Nothing can
    // stop another program from writing in place, so the manual forbids that.
    unsafe { Mmap::map(file) }
}

pub struct OpenFile<'a> {
    path: &'a Path,
    pub raw: RawFile<'a>,
    pub key: Kind,
    /// The kind of each, and whether it is optional.
    columns: Vec<(Kind, bool)>,
}

impl<'a> OpenFile<'a> {
    pub fn new(path: &'a Path, contents: &'a Contents) -> Result<Self, Failure> {
        let bytes: &[u8] = match contents {
            Contents::Mapped(mapping) => mapping,
            Contents::Read(bytes) => bytes,
        };
        let raw = RawFile::open(bytes).map_err(|error| refusal(path, error))?;
        let types = raw.header().types;
        let columns = types
            .columns()
            .map(|(kind, is_optional)| Some((kind?, is_optional)));
        let (key, columns) = types
            .key()
            .zip(columns.collect())
            .ok_or_else(|| damaged(path, "its types are unknown"))?;
        Ok(Self {
            path,
            raw,
            key,
            columns,
        })
    }

    pub fn verify(&self) -> Result<(), Failure> {
        self.raw.verify().map_err(|error| refusal(self.path, error))
    }

    /// Replaces `values` with those at the front of `bytes`.
    pub fn take_values(
        &self,
        bytes: &mut &'a [u8],
        values: &mut Vec<Cell<'a>>,
    ) -> Result<(), Failure> {
        values.clear();
        for &(kind, is_optional) in &self.columns {
            let cell = if is_optional {
                Cell::take_optional(kind, bytes)
            } else {
                Cell::take(kind, bytes)
            };
            values.push(cell.ok_or_else(|| self.damaged())?);
        }
        Ok(())
    }

    pub fn damaged(&self) -> Failure {
        damaged(self.path, "an entry cannot be read")
    }
}

fn damaged(path: &Path, how: &str) -> Failure {
    Failure::Work(format!(
        "{}: the table file is damaged: {how}",
        path.display()
    ))
}

fn refusal(path: &Path, error: Error) -> Failure {
    let help = match error.kind() {
        ErrorKind::NotATableFile => "\nhelp: `perfect-map pack` makes one from a key file",
        _ => "",
    };
    Failure::Work(format!("{}: {error}{help}", path.display()))
}
