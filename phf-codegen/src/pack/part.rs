//! Deduplicates one part's buffered entries, solves the part and serialises it.

use super::schema::Schema;
use super::shards::Waiting;
use super::shared::SharedStrings;
use crate::rows::duplicates::kept;
use perfect_map_core::file::layout::{Checksum, Part};
use perfect_map_solver::parts::{self, SolvedPart};
use std::io;

/// Why a file could not be written with these seeds.
pub enum Stop {
    /// Each is a place in the source and the key there, as it is stored.
    Duplicate([(u64, Vec<u8>); 2]),
    /// Other seeds may do: two keys have one hash, or too many bytes fell into one part.
    Unsolved,
    Spill(io::Error),
    Output(io::Error),
}

impl From<io::Error> for Stop {
    fn from(cause: io::Error) -> Self {
        Self::Spill(cause)
    }
}

/// A part that is ready to be written.
pub struct PartBytes {
    pub part: Part,
    pub keys: usize,
    pub bytes: Vec<u8>,
    pub checksum: u64,
}

pub struct PartRecords<'a> {
    schema: &'a Schema,
    hashes: Vec<u64>,
    places: Vec<u64>,
    /// Where each record starts.
    offsets: Vec<u32>,
    records: Vec<u8>,
    /// Only duplicates make a part this large, so they are dropped before they fill the memory.
    crowded_bytes: usize,
}

impl<'a> PartRecords<'a> {
    pub fn new(schema: &'a Schema, expected_rows: usize, expected_bytes: usize) -> Self {
        let [rows, bytes] = [expected_rows, expected_bytes].map(|mean| mean + mean / 16);
        Self {
            schema,
            hashes: Vec::with_capacity(rows),
            places: Vec::with_capacity(rows),
            offsets: Vec::with_capacity(rows),
            records: Vec::with_capacity(bytes),
            crowded_bytes: 4 * bytes,
        }
    }

    #[inline(always)]
    pub fn push(&mut self, hash: u64, waiting: Waiting) -> Result<(), Stop> {
        if self.records.len() > self.crowded_bytes {
            self.drop_duplicates()?;
            self.crowded_bytes = self.crowded_bytes.max(self.records.len().saturating_mul(2));
        }
        self.offsets.push(self.record_bytes()?);
        self.hashes.push(hash);
        self.places.push(waiting.place);
        // A copy of a fixed size needs no branch on the record's length.
        let end = self.records.len() + waiting.length;
        match waiting.onwards.first_chunk::<48>() {
            Some(more) if waiting.length <= more.len() => self.records.extend_from_slice(more),
            _ => self.records.extend_from_slice(waiting.record()),
        }
        self.records.truncate(end);
        Ok(())
    }

    #[inline]
    fn record_bytes(&self) -> Result<u32, Stop> {
        let bytes = u32::try_from(self.records.len()).unwrap_or(u32::MAX);
        (bytes < u32::MAX).then_some(bytes).ok_or(Stop::Unsolved)
    }

    fn record(&self, row: usize) -> &[u8] {
        let next = self.offsets.get(row + 1);
        let end = next.map_or(self.records.len(), |&end| end as usize);
        &self.records[self.offsets[row] as usize..end]
    }

    /// The values of each record.
    pub fn values(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.hashes.len()).map(|row| self.schema.split(self.record(row)).1)
    }

    pub fn drop_duplicates(&mut self) -> Result<(), Stop> {
        let compare = |a, b| self.schema.compare_keys(self.record(a), self.record(b));
        let repeats = parts::duplicates(&self.hashes, &compare);
        if repeats.is_empty() {
            return Ok(());
        }
        let key = |row| self.schema.split(self.record(row)).0.to_vec();
        let place = |row: usize| self.places[row];
        let choice = self.schema.duplicates;
        let kept = kept(self.hashes.len(), &repeats, choice, place)
            .map_err(|pair| Stop::Duplicate(pair.map(|row| (place(row), key(row)))))?;
        let rows = kept.into_iter().map(|row| row as usize);
        self.rebuild(rows, |record, records| records.extend_from_slice(record))
    }

    /// Keeps only `rows`, each with the record that `write` makes of its own.
    fn rebuild(
        &mut self,
        rows: impl Iterator<Item = usize>,
        write: impl Fn(&[u8], &mut Vec<u8>),
    ) -> Result<(), Stop> {
        let mut new = Self::new(self.schema, 0, 0);
        for row in rows {
            new.offsets.push(new.record_bytes()?);
            new.hashes.push(self.hashes[row]);
            new.places.push(self.places[row]);
            write(self.record(row), &mut new.records);
        }
        new.crowded_bytes = self.crowded_bytes;
        *self = new;
        Ok(())
    }

    pub fn solve(mut self, shared: &SharedStrings) -> Result<PartBytes, Stop> {
        if !shared.is_empty() {
            let schema = self.schema;
            self.rebuild(0..self.hashes.len(), |record, records| {
                let (key, values) = schema.split(record);
                records.extend_from_slice(key);
                shared.write_values(&schema.columns, values, records);
            })?;
        }
        // No draw succeeds with a duplicate, so the search for them is needed only if the first fails.
        let solved = self.search(1).or_else(|_| {
            self.drop_duplicates()?;
            self.search(parts::DRAWS)
        })?;
        let part = solved.part;
        let length = part.record_at(part.record_bytes);
        let mut bytes = Vec::with_capacity(length + Part::CELL_BYTES);
        bytes.extend(solved.pilots.into_iter().flat_map(u16::to_le_bytes));
        bytes.extend(solved.cells.into_iter().flat_map(u32::to_le_bytes));
        bytes.extend_from_slice(&self.records);
        // The next part's cells then lie within cache lines.
        bytes.resize(length.next_multiple_of(Part::CELL_BYTES), 0);
        Ok(PartBytes {
            part,
            keys: self.hashes.len(),
            checksum: Checksum::of_piece(&bytes),
            bytes,
        })
    }

    fn search(&self, draws: u32) -> Result<SolvedPart, Stop> {
        parts::solve(&self.hashes, &self.offsets, self.record_bytes()?, draws).ok_or(Stop::Unsolved)
    }
}
