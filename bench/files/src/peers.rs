//! Writes the peers' files, and maps any file.

use crate::value::{Entry, Value};
use anyhow::Result;
use memmap2::Mmap;
use std::fs::{self, File};
use std::path::Path;

pub fn map(path: &Path) -> Result<Mmap> {
    // SAFETY: the file is in this run's own folder, and nothing writes to it while it is mapped.
    Ok(unsafe { Mmap::map(&File::open(path)?)? })
}

/// Like our builder, it writes beside `path` and renames. Unlike that, it does not wait for the disk.
pub fn write_cdb<V: Value + ?Sized>(entries: &[Entry<V>], path: &Path) -> Result<()> {
    let mut writer = cdb::CDBWriter::with_filenames(
        path.display().to_string(),
        format!("{}.new", path.display()),
    )?;
    for (key, value) in entries {
        writer.add(key.as_bytes(), V::bytes(value).as_ref())?;
    }
    Ok(writer.finish()?)
}

pub fn write_fst<V: Value + ?Sized>(
    entries: &[Entry<V>],
    path: &Path,
    beside: &Path,
) -> Result<()> {
    let mut sorted = entries.to_vec();
    sorted.sort_unstable_by_key(|&(key, _)| key);
    let mut texts = Vec::new();
    let numbered = sorted
        .into_iter()
        .map(|(key, value)| (key, V::fst_number(value, &mut texts)));
    fs::write(path, fst::Map::from_iter(numbered)?.as_fst().as_bytes())?;
    Ok(fs::write(beside, texts)?)
}
