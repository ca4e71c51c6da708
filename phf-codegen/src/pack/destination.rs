//! Where a file's bytes go: in another file's place, into memory, or into a comparison.

use super::packer::{Packer, spill_error};
use crate::Error;
use crate::table::temporary::Temporary;
use crate::table::write::{holds_bytes, is_current, is_stream, open_stream};
use std::fmt;
use std::fs::File;
use std::io::{self, BufReader, Cursor, Seek};
use std::path::Path;

/// The entries of a key file, ready to be written as a table file.
///
/// A duplicate is found only while the table is written.
#[must_use]
pub struct Packed(pub(super) Packer);

impl Packed {
    /// Replaces the file at `path`, as [`Builder::write_to`](super::Builder::write_to) does.
    ///
    /// # Errors
    /// If a key is a duplicate or the file cannot be written, which leaves the old file as it was.
    pub fn write_to(mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let blame = |cause| Error::io("write", path, &cause);
        if is_stream(path) {
            // The header is written last, and a pipe cannot go back to it.
            let mut stream = open_stream(path).map_err(blame)?;
            let mut table = BufReader::with_capacity(1 << 20, self.write_aside()?);
            io::copy(&mut table, &mut stream).map_err(blame)?;
            return stream.flush().map_err(blame);
        }
        let mut new = Temporary::beside(path).map_err(blame)?;
        self.fill(&mut new.file, blame)?;
        if !holds_bytes(path, &new.file).unwrap_or(false) {
            new.persist().map_err(blame)?;
        }
        Ok(())
    }

    /// The file's bytes.
    ///
    /// # Errors
    /// If a key is a duplicate, or the temporary file cannot be read.
    pub fn into_bytes(mut self) -> Result<Vec<u8>, Error> {
        let blame = |cause| Error::io("write", Path::new("to memory"), &cause);
        let mut bytes = Vec::new();
        let length = self.0.write(&mut Cursor::new(&mut bytes), blame)?;
        bytes.truncate(length as usize);
        Ok(bytes)
    }

    /// Whether the file at `path` exists and holds this table.
    ///
    /// # Errors
    /// If a key is a duplicate, or the file exists but cannot be read.
    pub fn matches_file(mut self, path: impl AsRef<Path>) -> Result<bool, Error> {
        let path = path.as_ref();
        is_current(path, holds_bytes(path, &self.write_aside()?))
    }

    /// Writes to a temporary file that never gets a name.
    fn write_aside(&mut self) -> Result<File, Error> {
        let folder = self.0.shards.temp_dir.clone();
        let blame = |cause| spill_error(&folder, &cause);
        let mut file = tempfile::tempfile_in(&folder).map_err(blame)?;
        self.fill(&mut file, blame).map(|()| file)
    }

    /// Leaves `file` at its start.
    fn fill(&mut self, file: &mut File, blame: impl Fn(io::Error) -> Error) -> Result<(), Error> {
        let length = self.0.write(file, &blame)?;
        file.set_len(length).and(file.rewind()).map_err(blame)
    }
}

impl fmt::Debug for Packed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Packed").finish_non_exhaustive()
    }
}
