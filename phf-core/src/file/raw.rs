//! A table file of any types: finds a key's record, and walks the records.

use super::checksum::Checksum;
use super::error::{Cause, Error};
use super::header::{END_PADDING, Header};
use super::key::{case_of, hash_key};
use super::kind::{Kind, Types};
use super::part::Part;
use super::pool::Pool;
use super::section::Section;
use super::strings::{self, BEFORE_RECORD, window};
use crate::hash::{Case, Hasher};

#[derive(Clone, Copy)]
pub struct RawFile<'a> {
    bytes: &'a [u8],
    header: Header,
    /// The strings that values refer to by number.
    pub shared: Pool<'a>,
}

impl<'a> RawFile<'a> {
    pub const fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let file = attempt!(Self::open_unverified(bytes));
        attempt!(file.verify());
        Ok(file)
    }

    pub const fn open_unverified(bytes: &'a [u8]) -> Result<Self, Error> {
        Ok(Self::with_header(bytes, attempt!(Header::read(bytes))))
    }

    #[inline(always)]
    pub(super) const fn with_header(bytes: &'a [u8], header: Header) -> Self {
        Self {
            bytes,
            header,
            shared: Pool::new(Section::SharedStrings.find(bytes, header.sections_at)),
        }
    }

    #[inline(always)]
    pub(super) const fn require(&self, asked: Types) -> Result<(), Error> {
        let recorded = self.header.types;
        if recorded.are(&asked) {
            Ok(())
        } else {
            Err(Error(Cause::WrongType { recorded, asked }))
        }
    }

    pub const fn verify(&self) -> Result<(), Error> {
        match Checksum::of_file(self.bytes, &self.header) {
            Some(checksum) if checksum == self.header.checksum => Ok(()),
            _ => Err(Error(Cause::Checksum)),
        }
    }

    /// It is empty if the file has none.
    #[inline(always)]
    pub const fn section(&self, section: Section) -> &'a [u8] {
        section.find(self.bytes, self.header.sections_at)
    }

    #[inline(always)]
    pub const fn header(&self) -> &Header {
        &self.header
    }

    #[inline(always)]
    pub const fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// What `read` takes from the record of the key whose members have these kinds and bytes.
    ///
    /// In a large file, the fewer instructions a lookup has, the more lookups can wait for memory at
    /// once. So the usual one calls nothing, and has a copy of `read` that needs no bounds check.
    #[inline(always)]
    pub fn find<T>(
        &self,
        kinds: &[Kind],
        key: &[&[u8]],
        read: impl FnOnce(Found<'a>) -> Option<T>,
    ) -> Option<T> {
        let (&[kind], &[bytes]) = (kinds, key) else {
            return read(self.find_with(kinds, key, self.header.case)?);
        };
        let is_usual = kind.width().is_some() || strings::USUAL_LENGTHS.contains(&bytes.len());
        if is_usual && case_of(kind, self.header.case) == Case::Sensitive {
            read(self.find_with(&[kind], &[bytes], Case::Sensitive)?)
        } else {
            self.find_any_string(bytes, read)
        }
    }

    #[inline(never)]
    fn find_any_string<T>(
        &self,
        key: &[u8],
        read: impl FnOnce(Found<'a>) -> Option<T>,
    ) -> Option<T> {
        read(match self.header.case {
            Case::Sensitive => self.find_with(&[Kind::Bytes], &[key], Case::Sensitive)?,
            // A file of byte strings has no foldings, so they can go the way of text.
            Case::IgnoreAscii => self.find_with(&[Kind::Text], &[key], Case::IgnoreAscii)?,
        })
    }

    #[inline(always)]
    fn find_with(&self, kinds: &[Kind], key: &[&[u8]], case: Case) -> Option<Found<'a>> {
        let at = self.candidate(self.hash(kinds, key, case));
        self.confirm(kinds, at, key, case)
    }

    /// Where the only record is that could have this hash.
    #[inline(always)]
    pub(super) fn candidate(&self, hash: u64) -> Option<usize> {
        let part = self.part_of(hash)?;
        let pilot = self.pilot(part.pilot_at(part.bucket(hash)))?;
        let cell = self.cell(part.cell_at(part.slot(hash, pilot)))?;
        part.candidate(hash, cell)
    }

    /// The record of `key`, given the candidate for its hash.
    #[inline(always)]
    pub(super) fn confirm(
        &self,
        kinds: &[Kind],
        at: Option<usize>,
        key: &[&[u8]],
        case: Case,
    ) -> Option<Found<'a>> {
        if case == Case::Sensitive {
            return self.compare(kinds, at?, key, case);
        }
        if let Some(at) = at {
            if let Some(found) = self.compare(kinds, at, key, case) {
                return Some(found);
            }
        }
        self.find_again(kinds, key, at.is_some())
    }

    #[inline(always)]
    pub(super) fn hash(&self, kinds: &[Kind], key: &[&[u8]], case: Case) -> u64 {
        // Without the loop, the optimiser reads a key's words once for the hash and the comparison.
        if let (&[kind], &[key]) = (kinds, key) {
            return strings::hash(Hasher::new(self.header.seeds, case_of(kind, case)), key);
        }
        let members = kinds.iter().copied().zip(key.iter().copied());
        hash_key(self.header.seeds, case, members)
    }

    #[inline(always)]
    pub fn part(&self, number: usize) -> Option<Part> {
        let at = Header::BYTES + number * Part::BYTES;
        let entry = self.bytes.get(at..at + Part::BYTES)?;
        entry.first_chunk().map(Part::read)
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
    fn compare(&self, kinds: &[Kind], at: usize, key: &[&[u8]], case: Case) -> Option<Found<'a>> {
        let bytes = self.bytes.get(at.wrapping_sub(BEFORE_RECORD)..)?;
        // The zeros at the end of the file leave so many bytes after any record's start.
        let start: &[u8; END_PADDING] = bytes.first_chunk()?;
        let values_at = match (kinds, key) {
            (&[kind], &[key]) => match kind.width() {
                None => strings::end_of_same(bytes, key, case_of(kind, case))?,
                Some(_) => start[BEFORE_RECORD..]
                    .starts_with(key)
                    .then_some(BEFORE_RECORD.wrapping_add(key.len()))?,
            },
            _ => {
                let mut rest = &bytes[BEFORE_RECORD..];
                for (&kind, member) in kinds.iter().zip(key) {
                    let stored = strings::take_plain(kind, &mut rest)?;
                    strings::is_same(stored, member, case_of(kind, case)).then_some(())?;
                }
                bytes.len() - rest.len()
            }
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
        let records = self.file.bytes.get(start..end);
        let records = records.filter(|_| start >= self.end)?;
        (self.next_part, self.end) = (self.next_part + 1, end);
        Some(records)
    }
}
