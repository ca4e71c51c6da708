//! Solves the parts on all threads, and writes them in order.

use super::part::{KeyRules, PartBytes, PartRecords, Stop};
use super::shards::{SHARDS, Shards};
use crate::Duplicates;
use perfect_map_core::file::layout::{Checksum, END_PADDING, Header, Part, Types};
use rayon::prelude::*;
use std::io::{self, Seek, SeekFrom, Write};
use std::ops::Range;

/// With no more than this, a part is solved within a core's own cache.
const PART_ROWS: u64 = 1 << 15;
/// With no more than this on average, most of a cell's bits are left for its tag.
const PART_BYTES: u64 = 1 << 22;
const MOST_PARTS: u64 = 1 << 24;

/// How much is solved at once, unless one shard is larger. As much again is being written.
const ROUND_BYTES: u64 = 128 << 20;
const JOBS_PER_THREAD: usize = 4;

pub trait SeekWrite: Write + Seek + Send {}
impl<T: Write + Seek + Send> SeekWrite for T {}

/// One attempt at a file, with one pair of seeds.
pub struct Writer<'a> {
    pub shards: &'a Shards,
    pub rules: KeyRules,
    pub types: Types,
    pub duplicates: Duplicates,
    /// Both count the duplicates too.
    pub rows: u64,
    pub record_bytes: u64,
}

impl Writer<'_> {
    /// Gives the file's length. `progress` is told how many of how many parts are done.
    pub fn write(
        &self,
        output: &mut dyn SeekWrite,
        progress: &dyn Fn(u64, u64),
    ) -> Result<u64, Stop> {
        let mut file = FileSoFar::new(self, output).map_err(Stop::Output)?;
        let mut unwritten = Vec::new();
        for round in self.rounds() {
            let solve = || {
                round
                    .into_par_iter()
                    .map(|job| self.solve(job))
                    .collect::<Vec<_>>()
            };
            let (written, solved) = rayon::join(|| file.append(unwritten), solve);
            written.map_err(Stop::Output)?;
            // Of several failures this takes the first, whichever thread met one soonest.
            unwritten = solved.into_iter().collect::<Result<_, _>>()?;
            progress(
                (file.directory.len() / Part::BYTES) as u64,
                self.parts() as u64,
            );
        }
        file.append(unwritten)
            .and_then(|()| file.finish())
            .map_err(Stop::Output)
    }

    /// A power of two, so that either a shard is whole parts or a part is whole shards.
    fn parts(&self) -> usize {
        let wanted = self
            .rows
            .div_ceil(PART_ROWS)
            .max(self.record_bytes.div_ceil(PART_BYTES));
        wanted.next_power_of_two().min(MOST_PARTS) as usize
    }

    /// A job is one shard or one part, whichever is larger.
    fn jobs(&self) -> usize {
        self.parts().min(SHARDS)
    }

    fn shards_of(&self, job: usize) -> Range<usize> {
        let count = SHARDS / self.jobs();
        job * count..(job + 1) * count
    }

    fn rounds(&self) -> Vec<Range<usize>> {
        let most_jobs = JOBS_PER_THREAD * rayon::current_num_threads();
        let (mut rounds, mut start, mut bytes) = (Vec::new(), 0, 0);
        for job in 0..self.jobs() {
            bytes += self
                .shards_of(job)
                .map(|shard| self.shards.size(shard))
                .sum::<u64>();
            let end = job + 1;
            if bytes >= ROUND_BYTES || end - start == most_jobs || end == self.jobs() {
                rounds.push(start..end);
                (start, bytes) = (end, 0);
            }
        }
        rounds
    }

    fn solve(&self, job: usize) -> Result<Vec<PartBytes>, Stop> {
        let (total, count) = (self.parts(), self.parts() / self.jobs());
        let share = |amount: u64| (amount / total as u64) as usize;
        let new_part = |_| {
            PartRecords::new(
                self.rules,
                self.duplicates,
                share(self.rows),
                share(self.record_bytes),
            )
        };
        let mut parts: Vec<PartRecords> = (0..count).map(new_part).collect();
        for shard in self.shards_of(job) {
            self.shards.read(shard, |waiting| {
                let hash = self.rules.hash(self.rules.key_of(waiting.record()));
                parts[Part::number(hash, total as u32) - job * count].push(hash, waiting)
            })?;
        }
        parts.into_iter().map(PartRecords::solve).collect()
    }
}

/// The parts that have been written. The header and the directory go in front of them last.
struct FileSoFar<'a> {
    output: &'a mut dyn SeekWrite,
    header: Header,
    directory: Vec<u8>,
    checksum: Checksum,
}

impl<'a> FileSoFar<'a> {
    fn new(writer: &Writer, output: &'a mut dyn SeekWrite) -> io::Result<Self> {
        let mut header = Header {
            parts: writer.parts() as u32,
            file_bytes: 0,
            keys: 0,
            seeds: writer.rules.seeds,
            case: writer.rules.case,
            types: writer.types,
            checksum: 0,
        };
        header.file_bytes = output.seek(SeekFrom::Start(header.directory_end()))?;
        Ok(Self {
            output,
            header,
            directory: Vec::new(),
            checksum: Checksum::START,
        })
    }

    fn append(&mut self, jobs: Vec<Vec<PartBytes>>) -> io::Result<()> {
        for solved in jobs.into_iter().flatten() {
            self.output.write_all(&solved.bytes)?;
            let part = Part {
                start: self.header.file_bytes,
                ..solved.part
            };
            self.directory.extend(part.to_bytes());
            self.checksum.add_section(solved.checksum);
            self.header.file_bytes += solved.bytes.len() as u64;
            self.header.keys += solved.keys as u64;
        }
        Ok(())
    }

    fn finish(&mut self) -> io::Result<u64> {
        let (header, padding) = (&mut self.header, [0; END_PADDING]);
        header.file_bytes += padding.len() as u64;
        header.checksum = self
            .checksum
            .finish(&padding, &self.directory, &header.to_bytes());
        self.output.write_all(&padding)?;
        self.output.rewind()?;
        self.output.write_all(&header.to_bytes())?;
        self.output.write_all(&self.directory)?;
        Ok(header.file_bytes)
    }
}
