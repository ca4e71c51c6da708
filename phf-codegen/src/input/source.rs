//! A key file's bytes, which can be read any number of times.

use crate::error::{Error, Result};
use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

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
    /// What messages call the input.
    pub fn name(&self) -> &Path {
        match self {
            Self::File(name) | Self::Memory { name, .. } => name,
            Self::Stdin => Path::new("<stdin>"),
        }
    }
}

trait Storage: Read + Write + Seek + Send {}

impl<T: Read + Write + Seek + Send> Storage for T {}

type Pipe = Box<dyn Read + Send>;

struct Store {
    /// All the bytes or, of a pipe, those that it has given so far.
    bytes: Box<dyn Storage>,
    /// A pipe that has not ended.
    pipe: Option<Pipe>,
}

pub struct Source {
    pub name: PathBuf,
    /// `None` for a pipe.
    pub len: Option<u64>,
    /// Whether `name` is a path on a disk.
    pub is_file: bool,
    store: Mutex<Store>,
}

impl Source {
    pub fn open(input: &Input, temp_dir: &Path) -> Result<Self> {
        let name = input.name().to_owned();
        let fail = |cause| Error::io("read", &name, &cause);
        let spool = || Box::new(tempfile::spooled_tempfile_in(SPOOL_BYTES, temp_dir));
        let (bytes, pipe, len): (Box<dyn Storage>, Option<Pipe>, _) = match input {
            Input::File(path) => {
                let file = File::open(path).map_err(fail)?;
                match file.metadata().map_err(fail)? {
                    plain if plain.is_file() => (Box::new(file), None, Some(plain.len())),
                    _ => (spool(), Some(Box::new(file)), None),
                }
            }
            Input::Memory { bytes, .. } => {
                let len = bytes.len() as u64;
                (Box::new(Cursor::new(bytes.clone())), None, Some(len))
            }
            Input::Stdin => (spool(), Some(Box::new(io::stdin())), None),
        };
        Ok(Self {
            name,
            len,
            is_file: matches!(input, Input::File(_)),
            store: Mutex::new(Store { bytes, pipe }),
        })
    }

    /// Appends the `count` bytes from `start` on, or as many as there are. Returns how many.
    pub fn read(&self, start: u64, count: usize, bytes: &mut Vec<u8>) -> Result<usize> {
        let mut store = self.store.lock().unwrap_or_else(PoisonError::into_inner);
        let read = store.read(start, count, bytes);
        read.map_err(|cause| Error::io("read", &self.name, &cause))
    }
}

impl Store {
    fn read(&mut self, start: u64, count: usize, bytes: &mut Vec<u8>) -> io::Result<usize> {
        if let Some(pipe) = &mut self.pipe {
            let missing = (start + count as u64).saturating_sub(self.bytes.seek(SeekFrom::End(0))?);
            if io::copy(&mut pipe.take(missing), &mut self.bytes)? < missing {
                self.pipe = None;
            }
        }
        self.bytes.seek(SeekFrom::Start(start))?;
        bytes.try_reserve(count)?;
        (&mut self.bytes).take(count as u64).read_to_end(bytes)
    }
}
