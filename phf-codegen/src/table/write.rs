//! Replaces a file so that it is always either the old one or the new one, whole.

use crate::Error;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};

/// Replaces the file at `path` in one step, unless it holds `source` already.
pub fn replace(path: &Path, source: &str) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    match &old {
        // A device or a pipe is written to, not replaced.
        Some(old) if !old.is_file() => return fs::write(path, source),
        Some(old) if old.len() == source.len() as u64 && holds(path, source).unwrap_or(false) => {
            return Ok(());
        }
        _ => {}
    }
    let target = link_target(path)?;
    let folder = target.parent().unwrap_or(Path::new(""));
    // Opened by us, so that a new file has the usual permissions and not a temporary file's.
    let mut new = tempfile::Builder::new()
        .prefix(".perfect-map-")
        .make_in(folder, |path| File::create_new(path))?;
    new.as_file_mut().write_all(source.as_bytes())?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    new.as_file().sync_data()?;
    new.persist(target)?;
    Ok(())
}

/// Where `path` leads, so that a symbolic link stays one even if its target is yet to be made.
fn link_target(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            return Ok(path);
        };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

/// Whether the file at `path` exists and holds `source`.
pub fn is_current(path: &Path, source: &str) -> Result<bool, Error> {
    match holds(path, source) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(false),
        compared => compared.map_err(|cause| Error::io("read", path, &cause)),
    }
}

/// Takes CRLF for LF, as rustc does, since git may have checked the file out that way.
fn holds(path: &Path, source: &str) -> io::Result<bool> {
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
