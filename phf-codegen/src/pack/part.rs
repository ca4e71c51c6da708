//! The records of one part: from those that wait, less their duplicates, to the part's bytes.

use super::shards::Waiting;
use crate::Duplicates;
use perfect_map_core::file::layout::{self, Checksum, Kind, Part};
use perfect_map_core::hash::{Case, Hasher};
use perfect_map_solver::parts::{self, SolvedPart};
use std::io;

/// How keys are found in records, hashed and compared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct KeyRules {
    pub kind: Kind,
    pub case: Case,
    pub seeds: [u64; 2],
}

impl KeyRules {
    #[inline]
    pub fn key_of<'a>(&self, mut record: &'a [u8]) -> &'a [u8] {
        match self.kind.width() {
            Some(width) => &record[..width],
            None => layout::take_string(&mut record).expect("a record starts with its key"),
        }
    }

    #[inline(always)]
    pub fn hash(&self, key: &[u8]) -> u64 {
        layout::hash(Hasher::new(self.seeds, self.case), key)
    }
}

/// Why a file could not be written with these seeds.
pub enum Stop {
    /// Each is a place in the source and the key there.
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

pub struct PartRecords {
    rules: KeyRules,
    duplicates: Duplicates,
    hashes: Vec<u64>,
    places: Vec<u64>,
    /// Where each record starts.
    offsets: Vec<u32>,
    records: Vec<u8>,
    /// Only duplicates make a part this large, so they are dropped before they fill the memory.
    crowded_bytes: usize,
}

impl PartRecords {
    pub fn new(
        rules: KeyRules,
        duplicates: Duplicates,
        expected_rows: usize,
        expected_bytes: usize,
    ) -> Self {
        let (rows, bytes) = (
            expected_rows + expected_rows / 16,
            expected_bytes + expected_bytes / 16,
        );
        Self {
            rules,
            duplicates,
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
        u32::try_from(self.records.len())
            .ok()
            .filter(|&bytes| bytes < u32::MAX)
            .ok_or(Stop::Unsolved)
    }

    fn record(&self, row: usize) -> &[u8] {
        let end = self
            .offsets
            .get(row + 1)
            .map_or(self.records.len(), |&end| end as usize);
        &self.records[self.offsets[row] as usize..end]
    }

    fn key(&self, row: usize) -> &[u8] {
        self.rules.key_of(self.record(row))
    }

    fn drop_duplicates(&mut self) -> Result<(), Stop> {
        let lowered = |row| self.key(row).iter().map(u8::to_ascii_lowercase);
        let repeats = parts::duplicates(&self.hashes, &|a, b| match self.rules.case {
            Case::Sensitive => self.key(a).cmp(self.key(b)),
            Case::IgnoreAscii => lowered(a).cmp(lowered(b)),
        });
        // For the first row of each key, the row that is kept. The others have none.
        let mut kept: Vec<Option<usize>> = (0..self.hashes.len()).map(Some).collect();
        for repeat in &repeats {
            let mut rivals = [kept[repeat.first].unwrap_or(repeat.first), repeat.second];
            rivals.sort_by_key(|&row| self.places[row]);
            kept[repeat.second] = None;
            kept[repeat.first] = Some(match self.duplicates {
                Duplicates::First => rivals[0],
                Duplicates::Last => rivals[1],
                _ => {
                    return Err(Stop::Duplicate(
                        rivals.map(|row| (self.places[row], self.key(row).to_vec())),
                    ));
                }
            });
        }
        if !repeats.is_empty() {
            let mut distinct = Self::new(self.rules, self.duplicates, 0, 0);
            distinct.crowded_bytes = usize::MAX;
            for row in kept.into_iter().flatten() {
                let (place, onwards) = (self.places[row], self.record(row));
                distinct.push(
                    self.hashes[row],
                    Waiting {
                        place,
                        length: onwards.len(),
                        onwards,
                    },
                )?;
            }
            *self = Self {
                crowded_bytes: self.crowded_bytes,
                ..distinct
            };
        }
        Ok(())
    }

    pub fn solve(mut self) -> Result<PartBytes, Stop> {
        // No draw succeeds with a duplicate, so the search for them is needed only if the first fails.
        let SolvedPart {
            part,
            pilots,
            cells,
        } = self.search(1).or_else(|_| {
            self.drop_duplicates()?;
            self.search(parts::DRAWS)
        })?;
        let mut bytes = Vec::with_capacity(
            part.record_at(part.record_bytes)
                .next_multiple_of(Part::CELL_BYTES),
        );
        bytes.extend(pilots.iter().flat_map(|pilot| pilot.to_le_bytes()));
        bytes.extend(cells.iter().flat_map(|cell| cell.to_le_bytes()));
        bytes.extend_from_slice(&self.records);
        // The next part's cells then lie within cache lines.
        bytes.resize(bytes.len().next_multiple_of(Part::CELL_BYTES), 0);
        Ok(PartBytes {
            part,
            keys: self.hashes.len(),
            checksum: Checksum::of_section(&bytes),
            bytes,
        })
    }

    fn search(&self, draws: u32) -> Result<SolvedPart, Stop> {
        parts::solve(&self.hashes, &self.offsets, self.record_bytes()?, draws).ok_or(Stop::Unsolved)
    }
}
