//! Takes entries of any types, and redraws the hash's seeds until they make a file.

use super::output::{Output, SeekWrite};
use super::part::Stop;
use super::ranges::RangeEntries;
use super::schema::{Hashing, Schema};
use super::shards::{MEMORY_BYTES, SHARDS, Shards};
use super::writer::Writer;
use crate::rows::Reader;
use crate::{Duplicates, Error};
use perfect_map_core::file::layout::{self, Types};
use perfect_map_solver::folding::Alphabet;
use perfect_map_solver::{Case, Integer, parts};
use std::path::Path;
use std::sync::Arc;
use std::{env, io};

/// The most bytes in one key and its values.
const RECORD_BYTES: u32 = 1 << 30;

/// A budget of seeds. A pair fails if two keys have one 64-bit hash: one time in 4,000 at a hundred
/// million keys, and one in three at four billion.
const DRAWS: usize = 16;

/// What the place of an entry means, in a message about it.
pub enum Places {
    /// A place counts the entries from 1.
    Entries,
    /// A place counts the keys of this key file from 0.
    Keys(Arc<Reader>),
}

pub struct Packer {
    places: Places,
    schema: Schema,
    pub duplicates: Duplicates,
    pub case: Case,
    pub seed: u64,
    pub shards: Shards,
    /// What the records were sorted into shards by.
    hashing: Hashing,
    /// That of the keys' text, if `hashing` ignores case.
    alphabet: Alphabet,
    /// The entries of a file of ranges, which has none in shards.
    ranges: RangeEntries,
    rows: u64,
    record_bytes: u64,
    /// Told how many of how many parts are written.
    pub progress: Box<dyn Fn(u64, u64) + Send + Sync>,
}

impl Packer {
    pub fn new(places: Places, types: Types) -> Self {
        Self {
            places,
            schema: Schema::new(types),
            duplicates: Duplicates::Error,
            case: Case::Sensitive,
            seed: 0,
            shards: Shards::new(&env::temp_dir(), MEMORY_BYTES),
            ranges: RangeEntries::default(),
            hashing: Hashing::NONE,
            alphabet: Alphabet::default(),
            rows: 0,
            record_bytes: 0,
            progress: Box::new(|_, _| {}),
        }
    }

    /// The entries so far, duplicates included.
    pub fn rows(&self) -> u64 {
        self.rows
    }

    /// Adds an entry, given the members of its key or the ends of its range. `write_values`
    /// appends its values.
    #[inline(always)]
    pub fn push(
        &mut self,
        key: &[&[u8]],
        place: u64,
        write_values: impl FnOnce(&mut Vec<u8>),
    ) -> Result<(), Error> {
        if self.rows == 0 {
            // A later change of the options makes `write` sort the records again.
            self.hashing = self.draws()?.next().expect("there are draws");
        }
        self.shards
            .spill_if_full()
            .map_err(|cause| spill_error(&self.shards.temp_dir, &cause))?;
        let schema = &self.schema;
        if schema.types.has_ranges() {
            self.push_range(self.ends(key)?, write_values);
            return Ok(());
        }
        let members = schema.key.iter().copied().zip(key.iter().copied());
        let hash = self.hashing.of(members, |text| self.alphabet.add(text));
        let length = self.shards.push(hash, place, RECORD_BYTES, |record| {
            schema.write_key(key, record);
            write_values(record);
        });
        if length > RECORD_BYTES as usize {
            return Err(self.too_long(key, length));
        }
        self.rows += 1;
        self.record_bytes += length as u64;
        Ok(())
    }

    pub fn push_range(
        &mut self,
        ends: (Integer, Integer),
        write_values: impl FnOnce(&mut Vec<u8>),
    ) {
        self.ranges.push(ends, write_values);
        self.rows += 1;
    }

    /// The numbers of a range's ends, given their bytes.
    fn ends(&self, ends: &[&[u8]]) -> Result<(Integer, Integer), Error> {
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
        let (range, entry) = (self.describe_members(ends), self.rows + 1);
        Err(Error::input(format!(
            "the range {range} in entry {entry} {fault}"
        )))
    }

    fn draws(&self) -> Result<impl Iterator<Item = Hashing> + use<>, Error> {
        let case = self.case;
        if case != Case::Sensitive && !self.schema.key.iter().any(|kind| kind.is_string()) {
            return Err(Error::options("only text and byte keys can ignore case"));
        }
        if self.duplicates == Duplicates::Collect {
            return Err(Error::options("a builder cannot collect duplicates")
                .help("insert each key once, with a List"));
        }
        let seeds = parts::seeds(self.seed).take(DRAWS);
        Ok(seeds.map(move |seeds| Hashing { case, seeds }))
    }

    /// Gives the file's length. After a redraw, `output` may have other bytes past that. `blame`
    /// words a failure of `output`.
    pub fn write(
        &mut self,
        output: &mut dyn SeekWrite,
        blame: impl Fn(io::Error) -> Error,
    ) -> Result<u64, Error> {
        let draws = self.draws()?;
        if self.schema.types.has_ranges() {
            let ranges = self.ranges.disjoint(&self.schema, self.duplicates);
            let ranges = ranges.map_err(|pair| self.overlap(pair))?;
            let (sections, count) = self.ranges.solve(&self.schema, &ranges)?;
            let mut file =
                Output::new(output, self.schema.types, Hashing::NONE, 0).map_err(&blame)?;
            file.header.keys = count;
            return file.finish(sections).map_err(blame);
        }
        for hashing in draws {
            self.sort_by(hashing)
                .map_err(|cause| spill_error(&self.shards.temp_dir, &cause))?;
            let folding = self.alphabet.folding();
            let folding = folding.map_err(|cause| Error::input(cause.to_string()))?;
            let writer = Writer {
                folding: folding.as_ref().map_or(&[], |folding| folding.view().bytes),
                shards: &self.shards,
                schema: &self.schema,
                hashing,
                // Equal keys are as narrow as each other.
                duplicates: match self.duplicates {
                    Duplicates::Narrowest => Duplicates::Error,
                    choice => choice,
                },
                rows: self.rows,
                record_bytes: self.record_bytes,
            };
            return match writer.write(output, &self.progress) {
                Ok(length) => Ok(length),
                Err(Stop::Unsolved) => continue,
                Err(Stop::Output(cause)) => Err(blame(cause)),
                Err(Stop::Spill(cause)) => Err(spill_error(&self.shards.temp_dir, &cause)),
                Err(Stop::Duplicate(pair)) => Err(self.duplicate(pair)),
            };
        }
        Err(Error::input("no table was found for these keys").help("try another seed"))
    }

    fn sort_by(&mut self, hashing: Hashing) -> io::Result<()> {
        if hashing == self.hashing {
            return Ok(());
        }
        let mut sorted = Shards::new(&self.shards.temp_dir, self.shards.memory_bytes);
        for shard in 0..SHARDS {
            self.shards.read(shard, |waiting| {
                let (place, record) = (waiting.place, waiting.record());
                let hash = self.schema.hash_into(hashing, record, &mut self.alphabet);
                sorted.push(hash, place, RECORD_BYTES, |bytes| {
                    bytes.extend_from_slice(record)
                });
                sorted.spill_if_full()
            })?;
        }
        (self.shards, self.hashing) = (sorted, hashing);
        Ok(())
    }

    fn describe_members(&self, key: &[&[u8]]) -> String {
        let mut record = Vec::new();
        self.schema.write_key(key, &mut record);
        self.schema.describe_key(&record)
    }

    #[cold]
    fn too_long(&self, key: &[&[u8]], length: usize) -> Error {
        Error::input(format!(
            "the key {} and its value have {length} bytes, more than the limit of {} MiB",
            self.describe_members(key),
            RECORD_BYTES >> 20
        ))
    }

    fn overlap(&self, pair: [usize; 2]) -> Error {
        if let Places::Keys(reader) = &self.places {
            return reader.duplicate_error(pair.map(|entry| entry as u64));
        }
        let [first, second] = pair.map(|entry| {
            format!(
                "{} in entry {}",
                self.ranges.describe(&self.schema, entry),
                entry + 1
            )
        });
        Error::input(format!("the ranges {first} and {second} overlap"))
            .help("remove one, or call duplicates(); with Duplicates::Narrowest, ranges that are as short must have one value")
    }

    fn duplicate(&self, pair: [(u64, Vec<u8>); 2]) -> Error {
        let [(first, a), (second, b)] =
            pair.map(|(place, key)| (place, self.schema.describe_key(&key)));
        let key = if a == b {
            a
        } else {
            format!("{a} (the same as {b}, ignoring case)")
        };
        match &self.places {
            Places::Entries => Error::input(format!(
                "duplicate key {key} in entry {first} and entry {second}"
            ))
            .help("remove one, or call duplicates() with Duplicates::First or Duplicates::Last"),
            Places::Keys(reader) => reader.duplicate_error([first, second]),
        }
    }
}

#[cold]
pub fn spill_error(folder: &Path, cause: &io::Error) -> Error {
    let variable = if cfg!(windows) { "TMP" } else { "TMPDIR" };
    let help = format!("make room there, or set {variable} to another folder");
    Error::io("keep a temporary file in", folder, cause).help(help)
}
