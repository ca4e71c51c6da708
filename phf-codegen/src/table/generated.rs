//! A finished table, and what can be had from it.

use super::{difference::first_difference, write};
use crate::layout::Lookup;
use crate::rust::SourceFile;
use crate::{ColumnReport, Error, IndexReport, Note};
use perfect_map_solver::Query;
use std::sync::{Arc, OnceLock};
use std::{fmt, path::Path};

/// A finished table, from [`Table::generate`](crate::Table::generate).
pub struct Generated {
    pub(super) file: SourceFile,
    pub(super) notes: Arc<[Note]>,
    pub(super) source: OnceLock<String>,
}

impl Generated {
    /// The items, for `mod` or `include!`. They are ASCII, unless the user's own code is not.
    pub fn source(&self) -> &str {
        self.source.get_or_init(|| {
            let mut source = String::new();
            self.file.write(&mut |piece| source += piece);
            source
        })
    }

    /// Advice that cannot change an answer, such as a form that is cheaper to compile.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// Replaces the file at `path` in one step, unless it holds this source already. The source is
    /// never all in memory.
    ///
    /// # Errors
    /// If it cannot be written, which leaves the old file as it was.
    pub fn write_to(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        write::replace(path, |write| {
            self.file.write(&mut |piece| write(piece.as_bytes()))
        })
        .map_err(|cause| Error::io("write", path, &cause))
    }

    /// Whether the file at `path` exists and holds this source, with either kind of line end.
    ///
    /// # Errors
    /// If it exists but cannot be read.
    pub fn matches_file(&self, path: impl AsRef<Path>) -> Result<bool, Error> {
        let path = path.as_ref();
        let difference = first_difference(path, self.source());
        write::is_current(path, difference.map(|found| found.is_none()))
    }

    /// The one index of a map or a set, or a record table's indexes and then its groups. A Bloom
    /// filter has none.
    pub fn indexes(&self) -> Vec<IndexReport> {
        self.file.layout.index_reports()
    }

    /// How the values are stored: one report for each field of a struct, or else one for all.
    pub fn columns(&self) -> Vec<ColumnReport> {
        self.file.layout.column_reports()
    }

    /// The bytes that its data add to a program that only looks keys up, on a 64-bit target.
    #[doc(hidden)]
    pub fn lookup_bytes(&self) -> usize {
        self.file.layout.lookup_bytes()
    }

    /// How many records a record table has, and the bytes that they take on a 64-bit target.
    #[doc(hidden)]
    pub fn records(&self) -> Option<(usize, usize)> {
        self.file.layout.record_sizes()
    }

    /// The lookup that the source would run, from a key to its position among the
    /// [`keys`](crate::Loaded::keys), if the first index is a hashed one.
    #[doc(hidden)]
    pub fn lookup(&self) -> Option<impl Fn(Query<'_>) -> Option<usize> + '_> {
        let Lookup::Hashed(solution, _) = &self.file.layout.indexes[0].lookup else {
            return None;
        };
        Some(solution.lookup(&self.file.dataset.key_columns[0].keys))
    }
}

impl fmt::Debug for Generated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Generated")
            .field("notes", &self.notes)
            .finish_non_exhaustive()
    }
}
