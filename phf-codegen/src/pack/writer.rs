//! Solves the parts on all threads, and writes them in order.

use super::output::{Output, SeekWrite};
use super::part::{PartBytes, PartRecords, Stop};
use super::schema::Schema;
use super::shards::{SHARDS, Shards};
use super::shared::{Census, SharedStrings};
use crate::Duplicates;
use perfect_map_core::file::layout::{Part, Section};
use perfect_map_solver::folding::fold;
use rayon::prelude::*;
use std::error::Error as _;
use std::ops::Range;
use std::sync::LazyLock;

/// With no more than this, a part is solved within a core's own cache.
const PART_ROWS: u64 = 1 << 15;
/// With no more than this on average, most of a cell's bits are left for its tag.
const PART_BYTES: u64 = 1 << 22;
const MOST_PARTS: u64 = 1 << 24;

/// How much is solved at once, unless one shard is larger. As much again is being written.
const ROUND_BYTES: u64 = 128 << 20;
const JOBS_PER_THREAD: usize = 4;

/// Whether strings repeat is judged from 8√n of n rows, among which strings that each occur twice
/// would make 32 pairs. A table of up to `LEAST_SAMPLE` rows is counted in full.
const LEAST_SAMPLE: u64 = 4096;
const LEAST_REPEATS: u64 = 8;

/// Told how many of how many parts are written.
pub type OnProgress = dyn Fn(u64, u64) + Send + Sync;

/// One attempt at a file, with one pair of seeds.
pub struct Writer<'a> {
    pub shards: &'a Shards,
    pub schema: &'a Schema,
    pub folding: &'a [u8],
}

impl Writer<'_> {
    /// Gives the file's length.
    pub fn write(&self, output: &mut dyn SeekWrite, progress: &OnProgress) -> Result<u64, Stop> {
        match self.write_parts(output, progress) {
            Err(Stop::Duplicate(pair)) => {
                let parts = (0..self.jobs()).flat_map(|job| self.gather(job)).flatten();
                let pairs = parts.filter_map(|mut part| match part.drop_duplicates() {
                    Err(Stop::Duplicate(pair)) => Some(pair),
                    _ => None,
                });
                // The error names the earliest repeat in the source, whichever part has it.
                let earliest = pairs.min_by_key(|[_, second]| second.0);
                Err(Stop::Duplicate(earliest.unwrap_or(pair)))
            }
            other => other,
        }
    }

    fn write_parts(&self, output: &mut dyn SeekWrite, progress: &OnProgress) -> Result<u64, Stop> {
        let shared = self.shared_strings()?;
        let solve = |job| -> Result<Vec<PartBytes>, Stop> {
            let parts = self.gather(job)?.into_iter();
            parts.map(|part| part.solve(&shared)).collect()
        };
        let mut file = Output::new(output, self.schema, self.parts()).map_err(Stop::Output)?;
        let (threads, mut unwritten) = (threads(), Vec::new());
        for round in self.rounds(threads.unwrap_or(1)) {
            let append = || file.append(unwritten);
            let (written, solved): (_, Vec<_>) = match threads {
                Some(_) => rayon::join(append, || round.into_par_iter().map(solve).collect()),
                None => (append(), round.map(solve).collect()),
            };
            written.map_err(Stop::Output)?;
            // Of several failures this takes the first, whichever thread met one soonest.
            unwritten = solved.into_iter().collect::<Result<_, _>>()?;
            progress(file.parts_written() as u64, self.parts() as u64);
        }
        let sections = [
            (Section::SharedStrings, shared.section),
            (Section::Foldings, self.folding.to_vec()),
        ];
        file.append(unwritten).map_err(Stop::Output)?;
        file.finish(sections.into()).map_err(Stop::Output)
    }

    /// Counts the strings among the values, unless a sample shows that they seldom repeat.
    fn shared_strings(&self) -> Result<SharedStrings, Stop> {
        let columns = &self.schema.columns;
        if !columns.iter().any(|column| column.kind.is_string()) {
            return Ok(SharedStrings::default());
        }
        let sample = LEAST_SAMPLE.max(8 * self.shards.records.isqrt());
        let (mut census, mut rows) = (Census::default(), 0);
        for job in 0..self.jobs() {
            for mut part in self.gather(job)? {
                if matches!(self.schema.duplicates, Duplicates::First | Duplicates::Last) {
                    part.drop_duplicates()?;
                }
                for values in part.values() {
                    if rows == sample && census.repeats < LEAST_REPEATS {
                        return Ok(SharedStrings::default());
                    }
                    census.add(columns, values);
                    rows += 1;
                }
            }
        }
        Ok(census.choose())
    }

    /// A power of two, so that either a shard is whole parts or a part is whole shards.
    fn parts(&self) -> usize {
        let for_rows = self.shards.records.div_ceil(PART_ROWS);
        let wanted = for_rows.max(self.shards.record_bytes.div_ceil(PART_BYTES));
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

    fn rounds(&self, threads: usize) -> Vec<Range<usize>> {
        let most_jobs = JOBS_PER_THREAD * threads;
        let (mut rounds, mut start, mut bytes) = (Vec::new(), 0, 0);
        for job in 0..self.jobs() {
            let sizes = self.shards_of(job).map(|shard| self.shards.size(shard));
            bytes += sizes.sum::<u64>();
            let end = job + 1;
            if bytes >= ROUND_BYTES || end - start == most_jobs || end == self.jobs() {
                rounds.push(start..end);
                (start, bytes) = (end, 0);
            }
        }
        rounds
    }

    /// The records of each part of a job.
    fn gather(&self, job: usize) -> Result<Vec<PartRecords<'_>>, Stop> {
        let (total, count) = (self.parts(), self.parts() / self.jobs());
        let share = |amount: u64| (amount / total as u64) as usize;
        let [rows, bytes] = [self.shards.records, self.shards.record_bytes].map(share);
        let mut parts =
            Vec::from_iter((0..count).map(|_| PartRecords::new(self.schema, rows, bytes)));
        for shard in self.shards_of(job) {
            self.shards.read(
                shard,
                // This runs for every record, and the optimiser would leave it a call.
                #[inline(always)]
                |waiting| {
                    let hash = self.schema.hash_record(waiting.record(), fold);
                    parts[Part::number(hash, total as u32) - job * count].push(hash, waiting)
                },
            )?;
        }
        Ok(parts)
    }
}

/// The size of the current `rayon` pool. `None` if its threads cannot be started, where `rayon`
/// would panic.
pub fn threads() -> Option<usize> {
    // The one error without a source says that the pool is running already.
    static HAS_GLOBAL_POOL: LazyLock<bool> = LazyLock::new(|| {
        let error = rayon::ThreadPoolBuilder::new().build_global().err();
        error.is_none_or(|error| error.source().is_none())
    });
    (rayon::current_thread_index().is_some() || *HAS_GLOBAL_POOL).then(rayon::current_num_threads)
}
