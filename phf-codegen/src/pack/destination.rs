//! Where a file's bytes go: in another file's place, into memory, or into a comparison.

use super::packer::{Failure, Packer};
use crate::Error;
use crate::table::temporary::Temporary;
use crate::table::write::{holds_bytes, is_current, is_stream, open_stream};
use std::fs::File;
use std::io::{self, BufReader, Cursor, Seek};
use std::path::Path;

impl Packer {
    pub fn write_to(mut self, path: &Path) -> Result<(), Error> {
        self.replace(path)
            .map_err(|failure| failure.blame("write", path))
    }

    fn replace(&mut self, path: &Path) -> Result<(), Failure> {
        if is_stream(path) {
            // The header is written last, and a pipe cannot go back to it.
            let mut stream = open_stream(path)?;
            let mut table = BufReader::with_capacity(1 << 20, self.write_aside()?);
            io::copy(&mut table, &mut stream)?;
            return Ok(stream.flush()?);
        }
        let mut new = Temporary::beside(path)?;
        self.fill(&mut new.file)?;
        if !holds_bytes(path, &new.file).unwrap_or(false) {
            new.persist()?;
        }
        Ok(())
    }

    pub fn into_bytes(mut self) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::new();
        let length = self.write(&mut Cursor::new(&mut bytes));
        bytes.truncate(
            length.map_err(|failure| failure.blame("write", Path::new("to memory")))? as usize,
        );
        Ok(bytes)
    }

    pub fn matches_file(mut self, path: &Path) -> Result<bool, Error> {
        let new = self
            .write_aside()
            .map_err(|failure| failure.blame("read", path))?;
        is_current(path, holds_bytes(path, &new))
    }

    /// Writes to a temporary file that never gets a name.
    fn write_aside(&mut self) -> Result<File, Failure> {
        let file = tempfile::tempfile_in(self.temp_dir()).map_err(Failure::Output);
        match file.and_then(|mut file| self.fill(&mut file).map(|()| file)) {
            Err(Failure::Output(cause)) => Err(Failure::Entries(self.spill_error(&cause))),
            other => other,
        }
    }

    /// Leaves `file` at its start.
    fn fill(&mut self, file: &mut File) -> Result<(), Failure> {
        let length = self.write(file)?;
        file.set_len(length)?;
        Ok(file.rewind()?)
    }
}

impl Failure {
    fn blame(self, action: &str, path: &Path) -> Error {
        match self {
            Self::Entries(error) => error,
            Self::Output(cause) => Error::io(action, path, &cause),
        }
    }
}
