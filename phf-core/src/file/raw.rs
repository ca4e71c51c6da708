//! A table file of any types: finds a key's record, walks the records and checks the checksum.

use super::error::{Cause, Error};
use super::header::{Checksum, END_PADDING, Header};
use super::kind::Kind;
use super::part::Part;
use super::strings::{self, BEFORE_RECORD, window};
use crate::hash::{Case, Hasher};

#[derive(Clone, Copy)]
pub struct RawFile<'a> {
    bytes: &'a [u8],
    header: Header,
}

impl<'a> RawFile<'a> {
    pub const fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        match Header::read(bytes) {
            Ok(header) => Ok(Self { bytes, header }),
            Err(error) => Err(error),
        }
    }

    #[inline(always)]
    pub const fn header(&self) -> &Header {
        &self.header
    }

    #[inline(always)]
    pub const fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// What `read` takes from the record of `key`.
    ///
    /// In a large file, the fewer instructions a lookup has, the more lookups can wait for memory at
    /// once. So the usual one calls nothing, and has a copy of `read` that needs no bounds check.
    #[inline(always)]
    pub fn find<T>(
        &self,
        kind: Kind,
        key: &[u8],
        read: impl FnOnce(Found<'a>) -> Option<T>,
    ) -> Option<T> {
        let is_usual = kind.width().is_some() || strings::USUAL_LENGTHS.contains(&key.len());
        if is_usual && self.case(kind) == Case::Sensitive {
            read(self.find_with(kind, key, Case::Sensitive)?)
        } else {
            self.find_any_string(key, read)
        }
    }

    #[inline(never)]
    fn find_any_string<T>(
        &self,
        key: &[u8],
        read: impl FnOnce(Found<'a>) -> Option<T>,
    ) -> Option<T> {
        read(match self.header.case {
            Case::Sensitive => self.find_with(Kind::Bytes, key, Case::Sensitive)?,
            Case::IgnoreAscii => self.find_with(Kind::Bytes, key, Case::IgnoreAscii)?,
        })
    }

    #[inline(always)]
    fn find_with(&self, kind: Kind, key: &[u8], case: Case) -> Option<Found<'a>> {
        let hash = self.hash(key, case);
        let part = self.part_of(hash)?;
        let pilot = self.pilot(part.pilot_at(part.bucket(hash)))?;
        let cell = self.cell(part.cell_at(part.slot(hash, pilot)))?;
        self.compare(kind, part.candidate(hash, cell)?, key, case)
    }

    #[inline(always)]
    pub(super) fn case(&self, kind: Kind) -> Case {
        if kind.width().is_some() {
            Case::Sensitive
        } else {
            self.header.case
        }
    }

    #[inline(always)]
    pub fn hash(&self, key: &[u8], case: Case) -> u64 {
        strings::hash(Hasher::new(self.header.seeds, case), key)
    }

    #[inline(always)]
    pub fn part(&self, number: usize) -> Option<Part> {
        let at = Header::BYTES + number * Part::BYTES;
        self.bytes
            .get(at..at + Part::BYTES)?
            .first_chunk()
            .map(Part::read)
    }

    #[inline(always)]
    pub(super) fn part_of(&self, hash: u64) -> Option<Part> {
        self.part(Part::number(hash, self.header.parts))
    }

    #[inline(always)]
    pub(super) fn pilot(&self, at: usize) -> Option<u16> {
        window(self.bytes, at).map(|&pilot| u16::from_le_bytes(pilot))
    }

    #[inline(always)]
    pub(super) fn cell(&self, at: usize) -> Option<u32> {
        window(self.bytes, at).map(|&cell| u32::from_le_bytes(cell))
    }

    /// The record at `at`, if its key is `key`.
    #[inline(always)]
    pub(super) fn compare(
        &self,
        kind: Kind,
        at: usize,
        key: &[u8],
        case: Case,
    ) -> Option<Found<'a>> {
        let bytes = self.bytes.get(at.wrapping_sub(BEFORE_RECORD)..)?;
        // The zeros at the end of the file leave so many bytes after any record's start.
        let start: &[u8; END_PADDING] = bytes.first_chunk()?;
        let values_at = match kind.width() {
            None => strings::end_of_same(bytes, key, case)?,
            Some(_) => start[BEFORE_RECORD..]
                .starts_with(key)
                .then_some(BEFORE_RECORD.wrapping_add(key.len()))?,
        };
        Some(Found { bytes, values_at })
    }

    pub fn records(&self) -> Records<'a> {
        Records {
            file: *self,
            next_part: 0,
            end: self.header.directory_end() as usize,
        }
    }

    pub fn verify(&self) -> Result<(), Error> {
        if self.checksum() == Some(self.header.checksum) {
            Ok(())
        } else {
            Err(Error(Cause::Checksum))
        }
    }

    /// Each section starts where the last one ended, so every byte is read exactly once.
    fn checksum(&self) -> Option<u64> {
        let (header, rest) = self.bytes.split_first_chunk()?;
        let parts = self.header.parts as usize;
        let (directory, mut rest) = rest.split_at_checked(parts * Part::BYTES)?;
        let mut checksum = Checksum::START;
        for number in 0..parts {
            let end = match number + 1 {
                next if next < parts => self.part(next)?.start as usize,
                _ => self.bytes.len().checked_sub(END_PADDING)?,
            };
            let length = end.checked_sub(self.bytes.len() - rest.len())?;
            let section;
            (section, rest) = rest.split_at_checked(length)?;
            checksum.add_section(Checksum::of_section(section));
        }
        Some(checksum.finish(rest, directory, header))
    }
}

/// A record whose key is the one that was asked for.
#[derive(Clone, Copy)]
pub struct Found<'a> {
    /// The file, from a little before the record on.
    pub bytes: &'a [u8],
    pub values_at: usize,
}

impl Found<'_> {
    pub const KEY_AT: usize = BEFORE_RECORD;
}

/// The records of each part in turn. It stops at a part that starts before the last one ended, so no
/// byte is given twice.
#[derive(Clone)]
pub struct Records<'a> {
    file: RawFile<'a>,
    next_part: usize,
    end: usize,
}

impl<'a> Iterator for Records<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        if self.next_part >= self.file.header.parts as usize {
            return None;
        }
        let part = self.file.part(self.next_part)?;
        let (start, end) = (part.record_at(0), part.record_at(part.record_bytes));
        let records = self
            .file
            .bytes
            .get(start..end)
            .filter(|_| start >= self.end)?;
        (self.next_part, self.end) = (self.next_part + 1, end);
        Some(records)
    }
}
