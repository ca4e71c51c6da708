//! Takes entries of any types, and redraws the hash's seeds until they make a file.

use super::cells;
use super::part::{KeyRules, Stop};
use super::shards::{MEMORY_BYTES, SHARDS, Shards};
use super::writer::{SeekWrite, Writer};
use crate::{Duplicates, Error};
use perfect_map_core::file::layout::{Kind, Types, write_string};
use perfect_map_solver::{Case, parts};
use std::path::{Path, PathBuf};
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
    /// A place is a line of this file.
    Lines(PathBuf),
}

/// Why the file was not written.
pub enum Failure {
    Entries(Error),
    /// The caller knows what the output is called.
    Output(io::Error),
}

impl From<io::Error> for Failure {
    fn from(cause: io::Error) -> Self {
        Self::Output(cause)
    }
}

pub struct Packer {
    places: Places,
    types: Types,
    pub duplicates: Duplicates,
    pub case: Case,
    pub seed: u64,
    pub shards: Shards,
    /// What the records were sorted into shards by.
    rules: KeyRules,
    rows: u64,
    record_bytes: u64,
    /// Told how many of how many parts are written.
    pub progress: Box<dyn Fn(u64, u64) + Send + Sync>,
}

impl Packer {
    pub fn new(places: Places, key: Kind, columns: &[u8]) -> Self {
        Self {
            places,
            types: Types::new(key, columns),
            duplicates: Duplicates::Error,
            case: Case::Sensitive,
            seed: 0,
            shards: Shards::new(&env::temp_dir(), MEMORY_BYTES),
            rules: KeyRules {
                kind: key,
                case: Case::Sensitive,
                seeds: [0; 2],
            },
            rows: 0,
            record_bytes: 0,
            progress: Box::new(|_, _| {}),
        }
    }

    /// The entries so far, duplicates included.
    pub fn rows(&self) -> u64 {
        self.rows
    }

    /// Adds an entry, whose values `write_values` appends.
    #[inline(always)]
    pub fn push(
        &mut self,
        key: &[u8],
        place: u64,
        write_values: impl FnOnce(&mut Vec<u8>),
    ) -> Result<(), Error> {
        if self.rows == 0 {
            self.start()?;
        }
        self.shards
            .spill_if_full()
            .map_err(|cause| self.spill_error(&cause))?;
        let is_string = self.rules.kind.width().is_none();
        let length = self
            .shards
            .push(self.rules.hash(key), place, RECORD_BYTES, |record| {
                if is_string {
                    write_string(key, &mut |bytes| record.extend_from_slice(bytes));
                } else {
                    record.extend_from_slice(key);
                }
                write_values(record);
            });
        if length > RECORD_BYTES as usize {
            return Err(self.too_long(key, length));
        }
        self.rows += 1;
        self.record_bytes += length as u64;
        Ok(())
    }

    /// Takes up the options, which are usually all set by the first entry.
    fn start(&mut self) -> Result<(), Error> {
        self.rules = self.draws()?.next().expect("there are draws");
        Ok(())
    }

    fn draws(&self) -> Result<impl Iterator<Item = KeyRules> + use<>, Error> {
        let (kind, case) = (self.rules.kind, self.case);
        if case == Case::IgnoreAscii && kind.width().is_some() {
            return Err(Error::options("only text and byte keys can ignore case"));
        }
        check_duplicates(self.duplicates)?;
        Ok(parts::seeds(self.seed)
            .take(DRAWS)
            .map(move |seeds| KeyRules { kind, case, seeds }))
    }

    /// Gives the file's length. After a redraw, `output` may have other bytes past that.
    pub fn write(&mut self, output: &mut dyn SeekWrite) -> Result<u64, Failure> {
        for rules in self.draws().map_err(Failure::Entries)? {
            let written = self.sort_by(rules).and_then(|()| {
                let writer = Writer {
                    shards: &self.shards,
                    rules,
                    types: self.types,
                    duplicates: self.duplicates,
                    rows: self.rows,
                    record_bytes: self.record_bytes,
                };
                writer.write(output, &self.progress)
            });
            return match written {
                Ok(length) => Ok(length),
                Err(Stop::Unsolved) => continue,
                Err(Stop::Output(cause)) => Err(Failure::Output(cause)),
                Err(Stop::Spill(cause)) => Err(Failure::Entries(self.spill_error(&cause))),
                Err(Stop::Duplicate(pair)) => Err(Failure::Entries(self.duplicate(pair))),
            };
        }
        Err(Failure::Entries(
            Error::input("no table was found for these keys").help("try another seed"),
        ))
    }

    fn sort_by(&mut self, rules: KeyRules) -> Result<(), Stop> {
        if rules == self.rules {
            return Ok(());
        }
        let mut sorted = Shards::new(&self.shards.temp_dir, self.shards.memory_bytes);
        for shard in 0..SHARDS {
            self.shards.read(shard, |waiting| {
                let (place, record) = (waiting.place, waiting.record());
                let hash = rules.hash(rules.key_of(record));
                sorted.push(hash, place, RECORD_BYTES, |bytes| {
                    bytes.extend_from_slice(record)
                });
                sorted.spill_if_full()
            })?;
        }
        (self.shards, self.rules) = (sorted, rules);
        Ok(())
    }

    pub fn temp_dir(&self) -> &Path {
        &self.shards.temp_dir
    }

    #[cold]
    pub fn spill_error(&self, cause: &io::Error) -> Error {
        let error = Error::io("keep a temporary file in", self.temp_dir(), cause);
        let variable = if cfg!(windows) { "TMP" } else { "TMPDIR" };
        error.help(format!(
            "make room there, or set {variable} to another folder"
        ))
    }

    #[cold]
    fn too_long(&self, key: &[u8], length: usize) -> Error {
        Error::input(format!(
            "the key {} and its value have {length} bytes, more than the limit of {} MiB",
            cells::describe_key(self.rules.kind, key),
            RECORD_BYTES >> 20
        ))
    }

    fn duplicate(&self, pair: [(u64, Vec<u8>); 2]) -> Error {
        let [(first, a), (second, b)] =
            pair.map(|(place, key)| (place, cells::describe_key(self.rules.kind, &key)));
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
            Places::Lines(path) => Error::input(format!(
                "{}: duplicate key {key} on line {first} and line {second}",
                path.display()
            ))
            .help("remove one, or pass --duplicates first or --duplicates last"),
        }
    }
}

pub fn check_duplicates(choice: Duplicates) -> Result<(), Error> {
    if [Duplicates::Error, Duplicates::First, Duplicates::Last].contains(&choice) {
        return Ok(());
    }
    Err(
        Error::options("a table file cannot hold lists, so it cannot collect duplicates")
            .help("keep the first or the last of them"),
    )
}
