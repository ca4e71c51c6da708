//! Replaces a file so that it is always either the old one or the new one, whole.

use super::{paths::Resolved, temporary::Temporary};
use crate::Error;
use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;

/// Replaces the file at `path` in one step, unless it holds `contents` already.
///
/// # Errors
/// If it cannot be written, which leaves the old file as it was.
pub fn replace_file(path: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> io::Result<()> {
    replace(path.as_ref(), |write| write(contents.as_ref()))
}

/// As [`replace_file`], for contents that `produce` gives in pieces.
pub fn replace(path: &Path, produce: impl FnOnce(&mut dyn FnMut(&[u8]))) -> io::Result<()> {
    let mut replacement = Replacement {
        path,
        old: None,
        agreed: 0,
        new: None,
    };
    let mut stream = is_stream(path).then(|| open_stream(path)).transpose()?;
    if stream.is_none() {
        replacement.old = File::open(path).ok();
    }
    let mut result = Ok(());
    produce(&mut |piece| match &mut stream {
        _ if result.is_err() => {}
        Some(stream) => result = stream.write_all(piece),
        None => result = replacement.push(piece),
    });
    result?;
    match (stream, &replacement.old) {
        (Some(mut stream), _) => stream.flush(),
        (_, Some(old)) if old.metadata()?.len() == replacement.agreed => Ok(()),
        _ => replacement.take_new()?.persist(),
    }
}

/// A file's new contents, as they arrive. Nothing is written while they agree with the old ones, so
/// a file that is up to date needs no write access.
struct Replacement<'a> {
    path: &'a Path,
    /// The old file, until the contents differ from it.
    old: Option<File>,
    /// How many bytes the two have in common at their start.
    agreed: u64,
    new: Option<Temporary>,
}

impl Replacement<'_> {
    /// The new file, with all that has arrived.
    fn take_new(&mut self) -> io::Result<Temporary> {
        let mut new = (self.new.take()).map_or_else(|| Temporary::beside(self.path), Ok)?;
        if let Some(mut old) = self.old.take() {
            old.rewind()?;
            io::copy(&mut old.take(self.agreed), &mut new.file)?;
        }
        Ok(new)
    }

    fn push(&mut self, piece: &[u8]) -> io::Result<()> {
        if matches!(&self.old, Some(old) if next_bytes(old, piece.len())? == piece) {
            self.agreed += piece.len() as u64;
            return Ok(());
        }
        let new = self.take_new()?;
        self.new.insert(new).file.write_all(piece)
    }
}

fn next_bytes(file: &File, count: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(count);
    file.take(count as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Whether the file at `path` holds the same bytes as the rest of `new`.
#[cfg(feature = "pack")]
pub fn holds_bytes(path: &Path, new: &File) -> io::Result<bool> {
    let old = File::open(path)?;
    loop {
        let (was, is) = (next_bytes(&old, 1 << 18)?, next_bytes(new, 1 << 18)?);
        if was != is || is.is_empty() {
            return Ok(was == is);
        }
    }
}

/// Whether `path` leads to a device, a pipe or an open descriptor, which cannot be replaced.
pub fn is_stream(path: &Path) -> bool {
    Resolved::of(path).is_ok_and(|target| !matches!(target, Resolved::File(_)))
}

/// Opens a path that [`is_stream`].
pub fn open_stream(path: &Path) -> io::Result<Box<dyn Write>> {
    // Opening a descriptor's path again would not advance the offset that the shell writes at.
    Ok(match Resolved::of(path)? {
        Resolved::Stdout => Box::new(io::stdout()),
        Resolved::Stderr => Box::new(io::stderr()),
        Resolved::Stream | Resolved::File(_) => Box::new(File::options().append(true).open(path)?),
    })
}

/// The verdict of a comparison with the file at `path`. A file that is not there is out of date.
pub fn is_current(path: &Path, compared: io::Result<bool>) -> Result<bool, Error> {
    match compared {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(false),
        compared => compared.map_err(|cause| Error::io("read", path, &cause)),
    }
}
