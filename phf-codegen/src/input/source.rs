//! A key file's bytes, which can be read any number of times.

use crate::error::{Error, Result};
use std::fs::{self, File};
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use tempfile::SpooledTempFile;

/// What has been read of a pipe waits in a temporary file past this size.
const SPOOL_BYTES: usize = 32 << 20;

/// Where the keys come from.
#[derive(Clone, Debug)]
pub enum Input {
    File(PathBuf),
    Memory { name: PathBuf, bytes: Vec<u8> },
    Stdin,
}

impl Input {
    pub fn file(path: &Path) -> Result<Self> {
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
}

trait Seekable: Read + Seek + Send {}

impl<T: Read + Seek + Send> Seekable for T {}

enum Store {
    Seekable(Box<dyn Seekable>),
    /// A stream until it ends, and all that it has given.
    Pipe(Option<Box<dyn Read + Send>>, SpooledTempFile),
}

pub struct Source {
    pub name: PathBuf,
    /// `None` for a pipe.
    pub len: Option<u64>,
    is_file: bool,
    store: Mutex<Store>,
}

impl Source {
    pub fn open(input: &Input, temp_dir: &Path) -> io::Result<Self> {
        let pipe = |stream| {
            Store::Pipe(
                Some(stream),
                tempfile::spooled_tempfile_in(SPOOL_BYTES, temp_dir),
            )
        };
        let (store, len) = match input {
            Input::File(path) => {
                let file = File::open(path)?;
                match file.metadata()? {
                    plain if plain.is_file() => {
                        (Store::Seekable(Box::new(file)), Some(plain.len()))
                    }
                    _ => (pipe(Box::new(file)), None),
                }
            }
            Input::Memory { bytes, .. } => {
                let store = Store::Seekable(Box::new(Cursor::new(bytes.clone())));
                (store, Some(bytes.len() as u64))
            }
            Input::Stdin => (pipe(Box::new(io::stdin())), None),
        };
        let (name, store) = (input.name().to_owned(), Mutex::new(store));
        let is_file = matches!(input, Input::File(_));
        Ok(Self {
            name,
            len,
            is_file,
            store,
        })
    }

    /// Where the file is, if it is on a disk.
    pub fn path(&self) -> Option<&Path> {
        self.is_file.then_some(&self.name)
    }

    /// Appends the `count` bytes from `start` on, or as many as there are. Returns how many.
    pub fn read(&self, start: u64, count: usize, bytes: &mut Vec<u8>) -> Result<usize> {
        let mut store = self.store.lock().unwrap_or_else(PoisonError::into_inner);
        let mut read = || {
            let store: &mut dyn Seekable = match &mut *store {
                Store::Seekable(store) => store,
                Store::Pipe(stream, spool) => {
                    let missing =
                        (start + count as u64).saturating_sub(spool.seek(SeekFrom::End(0))?);
                    if let Some(open) = stream {
                        if io::copy(&mut open.take(missing), spool)? < missing {
                            *stream = None;
                        }
                    }
                    spool
                }
            };
            store.seek(SeekFrom::Start(start))?;
            bytes.try_reserve(count)?;
            store.take(count as u64).read_to_end(bytes)
        };
        read().map_err(|cause: io::Error| Error::io("read", &self.name, &cause))
    }
}
