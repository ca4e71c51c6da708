//! A table that has been found, and what can be had from it.

use super::write::{self, Replacement};
use crate::build::tables::Tables;
use crate::emit::{Sink, file::SourceFile};
use crate::model::KeyColumn;
use crate::{Error, IndexReport, PlanReport, Report};
use perfect_map_core::index::Query;
use perfect_map_solver::BloomSolution;
use std::{fmt, path::Path};

/// A key of a [`Loaded`](crate::Loaded) key file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyRef<'a> {
    /// Text or a byte string.
    Bytes(&'a [u8]),
    /// An integer, `char` or `bool`, cast `as u128`.
    Integer(u128),
}

/// A finished table. See [`Table::load`](crate::Table::load).
pub struct Solved<'a> {
    pub(super) contents: Contents<'a>,
    pub(super) file: SourceFile<'a>,
}

pub(super) enum Contents<'a> {
    Table(Tables<'a>),
    Filter {
        keys: &'a KeyColumn,
        solution: BloomSolution,
        rate: f64,
    },
}

impl Solved<'_> {
    /// The items, for `mod` or `include!`.
    pub fn source(&self) -> String {
        let mut source = String::new();
        self.stream(&mut |piece| source += piece);
        source
    }

    /// Replaces the file at `path` with the source, in one step, unless it holds it already. The
    /// source is never all in memory.
    ///
    /// # Errors
    /// If it cannot be written, which leaves the old file as it was.
    pub fn write_to(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let mut file = Replacement::new(path);
        self.stream(&mut |piece| file.push(piece.as_bytes()));
        file.finish()
            .map_err(|cause| Error::io("write", path, &cause))
    }

    /// Whether the file at `path` exists and holds the source, with either kind of line end.
    ///
    /// # Errors
    /// If it exists but cannot be read.
    pub fn matches_file(&self, path: impl AsRef<Path>) -> Result<bool, Error> {
        let path = path.as_ref();
        write::is_current(path, write::holds_source(path, &self.source()))
    }

    /// How each index that stores its keys is laid out. A Bloom filter has none, nor has a table of ranges.
    #[doc(hidden)]
    pub fn reports(&self) -> Vec<Report> {
        let of_keys = |index: IndexReport| match index.plan {
            PlanReport::Keys(report) => Some(report),
            PlanReport::Ranges(_) => None,
        };
        self.indexes().into_iter().filter_map(of_keys).collect()
    }

    /// The one index of a map or a set, or a record table's indexes and then its groups.
    pub fn indexes(&self) -> Vec<IndexReport> {
        self.tables().map(Tables::reports).unwrap_or_default()
    }

    /// How many records a record table has, and the bytes that they take on a 64-bit target.
    #[doc(hidden)]
    pub fn records(&self) -> Option<(usize, usize)> {
        let dataset =
            Some(self.tables()?.layout.dataset).filter(|dataset| dataset.is_record_table())?;
        let count = dataset.row_count();
        Some((count, (0..count).map(|row| dataset.row_bytes(row)).sum()))
    }

    /// The lookup that the source would run, from a key to its position among the
    /// [`keys`](crate::Loaded::keys). A Bloom filter has none.
    #[doc(hidden)]
    pub fn lookup(&self) -> Option<impl Fn(KeyRef<'_>) -> Option<usize> + '_> {
        let index = self.tables()?.layout.indexes.first()?;
        let lookup = index.solution.lookup(&index.column.keys);
        Some(move |key: KeyRef<'_>| {
            lookup(match key {
                KeyRef::Bytes(bytes) => Query::Bytes(bytes),
                KeyRef::Integer(bits) => Query::Integer(bits, size_of::<u128>()),
            })
        })
    }

    fn tables(&self) -> Option<&Tables<'_>> {
        match &self.contents {
            Contents::Table(tables) => Some(tables),
            Contents::Filter { .. } => None,
        }
    }

    fn stream(&self, sink: Sink<'_>) {
        match &self.contents {
            Contents::Table(tables) => self.file.write_table(tables, sink),
            Contents::Filter {
                keys,
                solution,
                rate,
            } => self.file.write_filter(keys, solution, *rate, sink),
        }
    }
}

impl fmt::Debug for Solved<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solved").finish_non_exhaustive()
    }
}
