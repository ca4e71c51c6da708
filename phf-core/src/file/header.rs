//! The start of a file. `docs/table-file-format.md` defines it.

use super::NEWEST_FORMAT;
use super::error::{Cause, Error};
use super::kind::Types;
use super::part::Part;
use crate::hash::Case;
use crate::packed::chunk_at;

/// No text starts like this, and a transfer that rewrites line ends changes it.
const MAGIC: [u8; 8] = *b"\x89PMAP\r\n\x1a";

/// Zeros after the last part, so that a lookup can read whole words past the last key.
pub const END_PADDING: usize = 32;

/// Where each field starts.
pub(super) mod at {
    pub const FORMAT: usize = 8;
    pub const PARTS: usize = 12;
    pub const FILE_BYTES: usize = 16;
    pub const KEYS: usize = 24;
    pub const SEEDS: usize = 32;
    pub const IGNORES_CASE: usize = 48;
    pub const KEY_TYPE: usize = 49;
    pub const SECTIONS: usize = 50;
    pub const COLUMN_TYPES: usize = 56;
    pub const CHECKSUM: usize = 88;
}

#[derive(Clone, Copy, Debug)]
pub struct Header {
    pub parts: u32,
    pub file_bytes: u64,
    pub keys: u64,
    pub seeds: [u64; 2],
    pub case: Case,
    pub types: Types,
    /// Where the list of sections starts, in 48 bits; 0 if there is none.
    pub sections_at: u64,
    pub checksum: u64,
}

impl Header {
    pub const BYTES: usize = 96;

    /// The oldest format that holds this table, so that older programs read it if they can.
    pub fn format(&self) -> u32 {
        if self.sections_at == 0 && self.types.are_of_format_1() {
            1
        } else {
            NEWEST_FORMAT
        }
    }

    /// Whether `bytes` start as a table file does, as far as they go.
    pub const fn has_magic(bytes: &[u8]) -> bool {
        let mut index = 0;
        while index < bytes.len() && index < MAGIC.len() {
            if bytes[index] != MAGIC[index] {
                return false;
            }
            index += 1;
        }
        true
    }

    /// Reads the header of `file`, and checks it against the file's length.
    pub const fn read(file: &[u8]) -> Result<Self, Error> {
        let format = u32::from_le_bytes(chunk_at(file, at::FORMAT));
        let [ignores_case] = chunk_at(file, at::IGNORES_CASE);
        let header = Self {
            parts: u32::from_le_bytes(chunk_at(file, at::PARTS)),
            file_bytes: word(file, at::FILE_BYTES),
            keys: word(file, at::KEYS),
            seeds: [word(file, at::SEEDS), word(file, at::SEEDS + 8)],
            case: if ignores_case == 0 {
                Case::Sensitive
            } else {
                Case::IgnoreAscii
            },
            types: Types {
                key: chunk_at::<1>(file, at::KEY_TYPE)[0],
                codes: chunk_at(file, at::COLUMN_TYPES),
            },
            sections_at: word(file, at::SECTIONS) & (u64::MAX >> 16),
            checksum: word(file, at::CHECKSUM),
        };
        let (actual, recorded) = (file.len() as u64, header.file_bytes);
        Err(Error(if !Self::has_magic(file) {
            Cause::NotATableFile
        } else if format > NEWEST_FORMAT {
            Cause::NewerFormat(format)
        } else if file.len() < Self::BYTES {
            Cause::CutInHeader
        } else if actual < recorded {
            Cause::Truncated { actual, recorded }
        } else if actual > recorded {
            Cause::Extended { actual, recorded }
        } else if format == 0 || ignores_case > 1 || !header.fits_its_length() {
            Cause::Header
        } else {
            return Ok(header);
        }))
    }

    /// Each key has a cell and each range a boundary, so a false count cannot make `collect`
    /// reserve memory out of proportion.
    const fn fits_its_length(&self) -> bool {
        let has_ranges = self.types.has_ranges();
        let key_bytes = if has_ranges { 2 } else { Part::CELL_BYTES };
        (self.parts == 0) == has_ranges
            && self.directory_end() + END_PADDING as u64 <= self.file_bytes
            && self.keys <= self.file_bytes / key_bytes as u64
    }

    /// Where the first part starts.
    pub const fn directory_end(&self) -> u64 {
        Self::BYTES as u64 + self.parts as u64 * Part::BYTES as u64
    }

    pub fn to_bytes(&self) -> [u8; Self::BYTES] {
        let mut bytes = [0; Self::BYTES];
        let mut put = |at: usize, field: &[u8]| bytes[at..][..field.len()].copy_from_slice(field);
        put(0, &MAGIC);
        put(at::FORMAT, &self.format().to_le_bytes());
        put(at::PARTS, &self.parts.to_le_bytes());
        put(at::FILE_BYTES, &self.file_bytes.to_le_bytes());
        put(at::KEYS, &self.keys.to_le_bytes());
        put(at::SEEDS, &self.seeds[0].to_le_bytes());
        put(at::SEEDS + 8, &self.seeds[1].to_le_bytes());
        put(at::IGNORES_CASE, &[(self.case == Case::IgnoreAscii).into()]);
        put(at::KEY_TYPE, &[self.types.key]);
        put(at::SECTIONS, &self.sections_at.to_le_bytes()[..6]);
        put(at::COLUMN_TYPES, &self.types.codes);
        put(at::CHECKSUM, &self.checksum.to_le_bytes());
        bytes
    }
}

#[inline(always)]
pub(super) const fn word(bytes: &[u8], at: usize) -> u64 {
    u64::from_le_bytes(chunk_at(bytes, at))
}
