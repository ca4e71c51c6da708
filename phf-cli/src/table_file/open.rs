//! Maps a table file, and learns its types.

use super::cell::Entry;
use crate::failure::{Failure, Result};
use memmap2::Mmap;
use perfect_map_core::file::layout::{self, Cell, ColumnType, Found, Kind, RawFile, RawRanges};
use perfect_map_core::file::{Error, ErrorKind};
use std::fs::File;
use std::io;
use std::path::Path;

/// The bytes of a file: mapped or, as a pipe cannot be, read.
pub fn load(path: &Path) -> Result<Box<dyn AsRef<[u8]>>> {
    let failed = |cause| Failure::reading(path, &cause);
    let read = if path == Path::new("-") {
        layout::read_to_end(io::stdin().lock())
    } else {
        let file = File::open(path).map_err(failed)?;
        if let Some(Ok(mapping)) = path.is_file().then(|| map(&file)) {
            return Ok(Box::new(mapping));
        }
        layout::read_to_end(file)
    };
    Ok(Box::new(read.map_err(failed)?))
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
    pub ranges: Option<RawRanges<'a>>,
    /// The kind of each member of the key.
    pub key: Vec<Kind>,
    columns: Vec<ColumnType>,
}

impl<'a> OpenFile<'a> {
    pub fn new(path: &'a Path, contents: &'a dyn AsRef<[u8]>) -> Result<Self> {
        let file = Self::unverified(path, contents)?;
        file.raw.verify().map_err(|error| refusal(path, error))?;
        Ok(file)
    }

    pub fn unverified(path: &'a Path, contents: &'a dyn AsRef<[u8]>) -> Result<Self> {
        let raw =
            RawFile::open_unverified(contents.as_ref()).map_err(|error| refusal(path, error))?;
        let types = raw.header().types;
        let key = Option::<Vec<_>>::from_iter(types.key()).filter(|key| !key.is_empty());
        let (key, columns) = key
            .zip(types.columns().collect())
            .ok_or_else(|| damaged(path, "its types are unknown"))?;
        Ok(Self {
            path,
            raw,
            ranges: types.has_ranges().then(|| RawRanges::new(&raw)),
            key,
            columns,
        })
    }

    /// Fills `entry` with that of the key whose members have these bytes; `false` if it is absent.
    /// In a file of ranges, the entry's key is the one that was asked for.
    pub fn find(&self, key: &[&[u8]], entry: &mut Entry<'a>) -> Result<bool> {
        if let Some(ranges) = &self.ranges {
            let kind = self.key[0];
            let number = layout::key_number(kind, key[0]);
            let code = ranges.code(kind, number);
            entry.key = Vec::from_iter(Cell::from_number(kind, number));
            return Ok(code != 0 && self.read_row(ranges, code, entry).map(|()| true)?);
        }
        let Some(found) = self.raw.find(&self.key, key, Some) else {
            return Ok(false);
        };
        self.take_record(&mut &found.bytes[Found::KEY_AT..], entry)?;
        Ok(true)
    }

    pub fn for_each_entry(&self, mut visit: impl FnMut(&Entry<'a>) -> Result<()>) -> Result<()> {
        let mut entry = Entry::default();
        for mut records in self.raw.records() {
            while !records.is_empty() {
                self.take_record(&mut records, &mut entry)?;
                visit(&entry)?;
            }
        }
        let Some(ranges) = &self.ranges else {
            return Ok(());
        };
        entry.is_range = true;
        for (first, last, code) in ranges.iter(self.key[0]) {
            let ends = [first, last].map(|end| Cell::from_number(self.key[0], end));
            entry.key = Option::from_iter(ends).ok_or_else(|| self.damaged())?;
            self.read_row(ranges, code, &mut entry)?;
            visit(&entry)?;
        }
        Ok(())
    }

    /// Fills `entry` with the record at the front of `bytes`.
    pub fn take_record(&self, bytes: &mut &'a [u8], entry: &mut Entry<'a>) -> Result<()> {
        entry.key.clear();
        for &kind in &self.key {
            let cell = Cell::take_member(kind, bytes);
            entry.key.push(cell.ok_or_else(|| self.damaged())?);
        }
        self.take_values(bytes, entry)
    }

    fn read_row(&self, ranges: &RawRanges<'a>, code: u32, entry: &mut Entry<'a>) -> Result<()> {
        let row = ranges.row(code).and_then(|at| ranges.rows.items.get(at..));
        self.take_values(&mut row.ok_or_else(|| self.damaged())?, entry)
    }

    fn take_values(&self, bytes: &mut &'a [u8], entry: &mut Entry<'a>) -> Result<()> {
        entry.values.clear();
        for &column in &self.columns {
            let cell = Cell::take(column, bytes, self.raw.shared);
            entry.values.push(cell.ok_or_else(|| self.damaged())?);
        }
        Ok(())
    }

    pub fn damaged(&self) -> Failure {
        damaged(self.path, "an entry cannot be read")
    }
}

fn damaged(path: &Path, how: &str) -> Failure {
    failure!("{}: the table file is damaged: {how}", path.display())
}

fn refusal(path: &Path, error: Error) -> Failure {
    let help = match error.kind() {
        ErrorKind::NotATableFile => "\nhelp: `perfect-map pack` makes one from a key file",
        _ => "",
    };
    failure!("{}: {error}{help}", path.display())
}
