//! A table file from a key file.

use super::packer::Packer;
use super::{Packed, cells};
use crate::model::{Dataset, Rows};
use crate::options::Options;
use crate::rows::{Batch, Reader, Target};
use crate::{Duplicates, Error, Table};
use perfect_map_core::file::layout::Kind;
use perfect_map_solver::{Integer, KeyList, KeyValue};
use std::env;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// How far the work on a table file has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// The key file is being read.
    #[non_exhaustive]
    Reading {
        /// How much of it has been.
        bytes: u64,
        /// Its size, unless it is a stream.
        total: Option<u64>,
    },
    /// The table is being solved and written.
    #[non_exhaustive]
    Writing {
        /// How many of its parts are done.
        parts: u64,
        /// How many it has.
        total: u64,
    },
}

impl Table {
    /// Reads the keys for a table file. Options about Rust source, such as the name, do not apply.
    ///
    /// Lines, CSV and TSV are read piece by piece, so they may have any size.
    ///
    /// ```
    /// # use perfect_map_core::file::MapFile;
    /// let table = perfect_map_codegen::Table::from_bytes("ports.csv", "name,port\nssh,22\n");
    /// let bytes = table.value("port:u16").pack()?.into_bytes()?;
    /// assert_eq!(MapFile::<str, u16>::from_bytes(&bytes)?.get("ssh"), Some(22));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If an option is wrong, the key file is unreadable or malformed, or a table file cannot hold
    /// its types.
    pub fn pack(&self) -> Result<Packed, Error> {
        self.pack_with(env::temp_dir(), |_| {})
    }

    /// As [`pack`](Self::pack), but entries that are too many for memory wait in `temp_dir`, and
    /// `progress` is called now and then until the file is written.
    ///
    /// # Errors
    /// As [`pack`](Self::pack).
    pub fn pack_with(
        &self,
        temp_dir: impl Into<PathBuf>,
        progress: impl Fn(Progress) + Send + Sync + 'static,
    ) -> Result<Packed, Error> {
        check_options(&self.options)?;
        let temp_dir = temp_dir.into();
        let target = Target::File {
            temp_dir: temp_dir.clone(),
        };
        let reader = Arc::new(Reader::open(&self.input, &self.options, target)?);
        let types = cells::types(&reader.schema, self.options.duplicates)?;
        let mut packer = Packer::new(types);
        packer.reader = Some(Arc::clone(&reader));
        packer.case = reader.schema.keys[0].case;
        packer.seed = self.options.seed;
        packer.shards.temp_dir = temp_dir;
        let (kinds, total) = (Vec::from_iter(types.key().flatten()), reader.total_bytes());
        if self.options.duplicates == Duplicates::Collect {
            push_groups(&reader.dataset()?, &kinds, &mut packer)?;
        } else {
            packer.schema.duplicates = self.options.duplicates;
            reader.batches(super::writer::threads(), &mut |batch, bytes| {
                progress(Progress::Reading { bytes, total });
                push_rows(&batch, &kinds, &mut packer)
            })?;
        }
        packer.progress =
            Box::new(move |parts, total| progress(Progress::Writing { parts, total }));
        Ok(Packed(packer))
    }

    /// Packs `file` in cargo's `OUT_DIR`, for `include_bytes!`. It tells cargo what
    /// [`write_to_out_dir`](Self::write_to_out_dir) does.
    ///
    /// # Errors
    /// As [`pack`](Self::pack) and [`Packed::write_to`], and outside a build script.
    pub fn pack_to_out_dir(&self, file: impl AsRef<Path>) -> Result<(), Error> {
        let out_dir = self.watch("pack()")?;
        let packed = self.pack_with(&out_dir, |_| {})?;
        packed.write_to(out_dir.join(file))
    }
}

fn check_options(options: &Options) -> Result<(), Error> {
    let (name, what) = if options.bloom_rate.is_some() {
        ("bloom", "a Bloom filter")
    } else if !options.indexes.is_empty() {
        ("index", "several indexes")
    } else if !options.groups.is_empty() {
        ("group", "groups of rows")
    } else {
        return Ok(());
    };
    bail!(options: "a table file cannot hold {what}"; "leave out --{name}, or generate Rust source")
}

fn push_rows(batch: &Batch, kinds: &[Kind], packer: &mut Packer) -> Result<(), Error> {
    let keys = &batch.keys[0];
    let write_values = |position: usize, record: &mut Vec<u8>| {
        for values in &batch.values {
            let value = values.get(keys.rows[position] as usize);
            cells::store(value, values.value_type(), record);
        }
    };
    push_keys(&keys.keys, &keys.ranges, kinds, packer, write_values)
}

/// Each column of a group of rows becomes a list.
fn push_groups(dataset: &Dataset, kinds: &[Kind], packer: &mut Packer) -> Result<(), Error> {
    let link = &dataset.links[0];
    let Rows::Many(groups) = &link.rows else {
        unreachable!("duplicates were collected");
    };
    let ranges = link.ranges.as_deref().unwrap_or_default();
    let keys = &dataset.key_columns[0].keys;
    push_keys(keys, ranges, kinds, packer, |position, record| {
        for values in dataset.fields.iter().map(|field| &field.values) {
            let item = |&row: &u32| (values.get(row as usize), values.value_type());
            cells::store_list(&mut groups.get(position).iter().map(item), record);
        }
    })
}

/// Adds the `keys` or the `ranges`, whichever there are. `write_values` takes the position of one.
fn push_keys(
    keys: &KeyList,
    ranges: &[(Integer, Integer)],
    kinds: &[Kind],
    packer: &mut Packer,
    write_values: impl Fn(usize, &mut Vec<u8>),
) -> Result<(), Error> {
    for (position, &ends) in ranges.iter().enumerate() {
        let write = |record: &mut Vec<u8>| write_values(position, record);
        packer.ranges.push(ends, write)?;
    }
    for position in 0..keys.len() {
        let mut push = |key: &[&[u8]]| packer.push(key, |record| write_values(position, record));
        match (kinds, kinds[0].width()) {
            // The usual keys take no allocation.
            ([kind], _) if kind.is_string() => push(&[keys.strings().get(position)]),
            ([_], Some(width)) => push(&[&keys.integers()[position].bits().to_le_bytes()[..width]]),
            _ => {
                let members = match keys.get(position) {
                    KeyValue::Tuple(members) => members,
                    only => vec![only],
                };
                let bytes = |(member, &kind)| cells::member_bytes(member, kind);
                let members = Vec::from_iter(members.into_iter().zip(kinds).map(bytes));
                push(&Vec::from_iter(members.iter().map(Vec::as_slice)))
            }
        }?;
    }
    Ok(())
}
