//! Takes entries of any types, and redraws the hash's seeds until they make a file.

use super::output::{Output, SeekWrite};
use super::part::Stop;
use super::ranges::RangeEntries;
use super::schema::Schema;
use super::shards::{RECORD_BYTES, SHARDS, Shards, Waiting};
use super::writer::{OnProgress, Writer};
use crate::rows::Reader;
use crate::{Duplicates, Error, error::Result};
use perfect_map_core::file::layout::{self, Types};
use perfect_map_solver::folding::Alphabet;
use perfect_map_solver::{Case, Integer, parts};
use std::path::Path;
use std::sync::Arc;
use std::{env, io};

/// A budget of seeds. A pair fails if two keys have one 64-bit hash: one time in 4,000 at a hundred
/// million keys, and one in three at four billion.
const DRAWS: usize = 16;

pub struct Packer {
    /// The key file that the entries come from, which can say where each one is.
    pub reader: Option<Arc<Reader>>,
    pub schema: Schema,
    pub case: Case,
    pub seed: u64,
    pub shards: Shards,
    /// That of the keys' text, if the schema ignores case.
    alphabet: Alphabet,
    /// The entries of a file of ranges, which has none in shards.
    pub ranges: RangeEntries,
    pub progress: Box<OnProgress>,
}

impl Packer {
    pub fn new(types: Types) -> Self {
        Self {
            reader: None,
            schema: Schema::new(types),
            case: Case::Sensitive,
            seed: 0,
            shards: Shards::new(env::temp_dir()),
            alphabet: Alphabet::default(),
            ranges: RangeEntries::default(),
            progress: Box::new(|_, _| {}),
        }
    }

    /// Adds an entry, given the members of its key or the ends of its range. `write_values`
    /// appends its values.
    #[inline(always)]
    pub fn push(&mut self, key: &[&[u8]], write_values: impl FnOnce(&mut Vec<u8>)) -> Result<()> {
        if self.schema.types.has_ranges() {
            self.check_options()?;
            return self.ranges.push(self.ends(key)?, write_values);
        }
        if self.shards.records == 0 {
            // A later change of the options makes `write` hash the records again.
            self.check_options()?;
            self.rehash(parts::seeds(self.seed).next().expect("they never end"))?;
        }
        let (schema, shards) = (&self.schema, &mut self.shards);
        let spilled = shards.spill_if_full();
        spilled.map_err(|cause| spill_error(&shards.temp_dir, &cause))?;
        let members = schema.key.iter().copied().zip(key.iter().copied());
        let hash = schema.hash(members, |text| self.alphabet.add(text));
        let pushed = shards.push(hash, shards.records, |record| {
            schema.write_key(key, record);
            write_values(record);
        });
        pushed.map_err(|length| self.too_long(key, length))
    }

    /// The numbers of a range's ends, given their bytes.
    fn ends(&self, ends: &[&[u8]]) -> Result<(Integer, Integer)> {
        let kind = self.schema.key[0];
        let [first, last] = [ends[0], ends[1]].map(|end| match layout::key_number(kind, end) {
            bits if kind.is_signed() => Integer::from(bits as i128),
            bits => Integer::from(bits),
        });
        let fault = if ends[0].len() != ends[1].len() {
            "has an IPv4 and an IPv6 end"
        } else if first > last {
            "ends before it starts"
        } else {
            return Ok((first, last));
        };
        let (range, entry) = (self.describe_members(ends), self.ranges.len() + 1);
        bail!("the range {range} in entry {entry} {fault}")
    }

    fn check_options(&self) -> Result<()> {
        let has_strings = self.schema.key.iter().any(|kind| kind.is_string());
        bail!(if self.case != Case::Sensitive && !has_strings; options: "only text and byte keys can ignore case");
        bail!(if self.schema.duplicates == Duplicates::Narrowest && !self.schema.types.has_ranges();
            options: "Duplicates::Narrowest needs keys that are ranges");
        bail!(if self.schema.duplicates == Duplicates::Collect;
            options: "a builder cannot collect duplicates"; "insert each key once, with a List");
        Ok(())
    }

    /// Gives the file's length. After a redraw, `output` may have other bytes past that. `blame`
    /// words a failure of `output`.
    pub fn write(
        &mut self,
        output: &mut dyn SeekWrite,
        blame: impl Fn(io::Error) -> Error,
    ) -> Result<u64> {
        self.check_options()?;
        if self.schema.types.has_ranges() {
            let ranges = self.ranges.disjoint(&self.schema);
            let ranges = ranges.map_err(|pair| self.overlap(pair))?;
            let (sections, count) = self.ranges.solve(&self.schema, &ranges)?;
            let mut file = Output::new(output, &self.schema, 0).map_err(&blame)?;
            file.header.keys = count;
            return file.finish(sections).map_err(blame);
        }
        for seeds in parts::seeds(self.seed).take(DRAWS) {
            self.rehash(seeds)?;
            let folding = self.alphabet.folding().map_err(|cause| error!("{cause}"))?;
            let writer = Writer {
                folding: folding.as_ref().map_or(&[], |folding| folding.view().bytes),
                shards: &self.shards,
                schema: &self.schema,
            };
            return match writer.write(output, &self.progress) {
                Ok(length) => Ok(length),
                Err(Stop::Unsolved) => continue,
                Err(Stop::Output(cause)) => Err(blame(cause)),
                Err(Stop::Spill(cause)) => Err(spill_error(&self.shards.temp_dir, &cause)),
                Err(Stop::Duplicate(pair)) => Err(self.duplicate(pair)),
            };
        }
        bail!("no table was found for these keys"; "try another seed")
    }

    /// Sorts the records into shards by these seeds and the case rule, unless they are so already.
    fn rehash(&mut self, seeds: [u64; 2]) -> Result<()> {
        let schema = &mut self.schema;
        if (schema.case, schema.seeds) == (self.case, seeds) {
            return Ok(());
        }
        (schema.case, schema.seeds) = (self.case, seeds);
        let mut sorted = Shards::new(self.shards.temp_dir.clone());
        sorted.memory_bytes = self.shards.memory_bytes;
        let mut sort = |waiting: Waiting| {
            let hash = schema.hash_record(waiting.record(), |text| self.alphabet.add(text));
            let pushed = sorted.push(hash, waiting.place, |bytes| bytes.extend(waiting.record()));
            pushed.expect("it was short enough before");
            sorted.spill_if_full()
        };
        let outcome = (0..SHARDS).try_for_each(|shard| self.shards.read(shard, &mut sort));
        self.shards = sorted;
        outcome.map_err(|cause| spill_error(&self.shards.temp_dir, &cause))
    }

    fn describe_members(&self, key: &[&[u8]]) -> String {
        let mut record = Vec::new();
        self.schema.write_key(key, &mut record);
        self.schema.describe_key(&record)
    }

    #[cold]
    fn too_long(&self, key: &[&[u8]], length: usize) -> Error {
        let (key, limit) = (self.describe_members(key), RECORD_BYTES >> 20);
        error!(
            "the key {key} and its value have {length} bytes, more than the limit of {limit} MiB"
        )
    }

    fn overlap(&self, pair: [usize; 2]) -> Error {
        if let Some(reader) = &self.reader {
            return reader.duplicate_error(pair.map(|entry| entry as u64));
        }
        let [a, b] = pair.map(|entry| self.ranges.describe(&self.schema, entry));
        let [first, second] = pair.map(|entry| entry + 1);
        error!("the ranges {a} in entry {first} and {b} in entry {second} overlap";
            "remove one, or call duplicates(); with Duplicates::Narrowest, ranges that are as short must have one value")
    }

    fn duplicate(&self, [(first, a), (second, b)]: [(u64, Vec<u8>); 2]) -> Error {
        if let Some(reader) = &self.reader {
            return reader.duplicate_error([first, second]);
        }
        let [mut key, other] = [a, b].map(|key| self.schema.describe_key(&key));
        if key != other {
            key += &format!(" (the same as {other}, ignoring case)");
        }
        error!("duplicate key {key} in entry {} and entry {}", first + 1, second + 1;
            "remove one, or call duplicates() with Duplicates::First or Duplicates::Last")
    }
}

#[cold]
pub fn spill_error(folder: &Path, cause: &io::Error) -> Error {
    let variable = if cfg!(windows) { "TMP" } else { "TMPDIR" };
    let help = format!("make room there, or set {variable} to another folder");
    Error::io("keep a temporary file in", folder, cause).help(help)
}
