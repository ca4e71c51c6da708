//! Every decision about a table: the plan of each index, and the encoding of each column.
//!
//! `rust` writes a [`Layout`] and decides nothing. Macros and builders make one with a single hashed
//! index. Only a key file can ask for more, so the rest is behind the feature `files`.
#![cfg_attr(not(feature = "files"), allow(dead_code))]

mod column;
#[cfg(feature = "files")]
mod compact;
#[cfg(feature = "files")]
mod key_file;
#[cfg(feature = "files")]
pub mod report;
mod size;
#[cfg(feature = "files")]
mod trie;

pub use column::{Column, Encoding};
#[cfg(feature = "files")]
pub use {key_file::source_values, size::walk};

use crate::model::{Dataset, KeyColumn, Link, Structure, Type};
use perfect_map_solver::{self as solver, Case, KeyStorage, OwnedNumbers};
use perfect_map_solver::{Settings, Solution, SolveError};
use std::sync::Arc;

/// Up to this many rows stay in the order of the key file, so that people can review the table.
pub const MOST_REVIEWABLE_ROWS: usize = 10_000;

/// Whether the lookup of a table with so many strings is inlined at every call.
///
/// The optimiser decides for a smaller table, which a program may call from hundreds of places. A
/// larger one waits for memory, and a call's instructions would let fewer lookups overlap.
pub fn is_always_inlined(keys: usize) -> bool {
    keys > 1000
}

/// The width in which a range table computes with keys of this type. `usize` counts as 64 bits: on a
/// narrower target the keys beyond it are never asked for.
pub fn range_key_bits(of: &Type) -> u32 {
    (8 * of.size() as u32).max(32)
}

/// A table: its values, and any number of indexes that lead to them.
pub struct Layout {
    /// One for each key column of the dataset.
    pub indexes: Vec<Index>,
    /// Finds a map's values, or answers for a set, in place of its hashed index.
    pub(crate) trie: Option<Index>,
    /// A map's values in the order of the rows that lookups find, or a record table's records in source
    /// order. A set has none.
    pub values: Option<Column>,
    /// The struct that several fields make.
    pub(crate) structure: Option<Arc<Structure>>,
    pub(crate) target: Target,
    pub(crate) access: Access,
}

/// Whose lookup a table uses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// The table is one of the library's types.
    Library,
    /// The table has a type of its own, and its lookup is printed.
    Standalone,
}

/// How a table gives its values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    /// As references, into an array or a pool.
    Reference,
    /// Decoded from columns that hold no pointers.
    Value,
}

/// One way to find a table's rows.
pub struct Index {
    /// What a record table calls it.
    pub(crate) name: Option<String>,
    pub(crate) query_type: Type,
    pub(crate) case: Case,
    pub(crate) lookup: Lookup,
    pub(crate) records: Records,
}

/// How an index gets from a key to its row.
pub enum Lookup {
    Hashed(Box<Solution>, Keys),
    #[cfg(feature = "files")]
    Ranges(Box<solver::ranges::RangeSolution>),
    /// A Bloom filter, which has no rows, and the false-positive rate that was asked for.
    #[cfg(feature = "files")]
    Filter(solver::BloomSolution, f64),
}

/// The keys of a hashed index, in row order.
pub enum Keys {
    /// The library's array, which is written from the dataset, and the bytes that a key file's tuples point to.
    Array(usize),
    /// The library's pool, which is the solution's own.
    Packed,
    /// Those of a standalone table.
    Column(Box<Column>),
}

/// How the rows of an index lead to a record table's records.
pub enum Records {
    /// A row's number is that of its record, or of its value.
    Same,
    One(OwnedNumbers),
    /// Each row has the members from its offset to the next.
    Many {
        offsets: OwnedNumbers,
        members: OwnedNumbers,
    },
}

impl Layout {
    /// A map or a set for the library. No key may come twice. The keys bring their own rule for case.
    pub fn new(dataset: &Dataset, mut settings: Settings) -> Result<Self, SolveError> {
        let keys = &dataset.key_columns[0];
        let stored = match settings.storage {
            KeyStorage::Plain => Keys::Array(0),
            KeyStorage::Packed | KeyStorage::Compact => Keys::Packed,
        };
        settings.case = keys.case;
        let solution = solver::solve_distinct(&keys.keys, &settings)?;
        let lookup = Lookup::Hashed(solution.into(), stored);
        let index = Index::new(&dataset.links[0], keys, lookup);
        let values = dataset.fields.first().map(|field| &field.values);
        Ok(Self {
            values: values.map(|values| Column::at(values, index.positions())),
            indexes: vec![index],
            trie: None,
            structure: None,
            target: Target::Library,
            access: Access::Reference,
        })
    }

    /// The type of a map's values, or of a record table's records.
    pub(crate) fn value_type(&self) -> Option<&Type> {
        self.values.as_ref().map(|values| &values.value_type)
    }

    /// Whether its values hold any of the user's expressions.
    pub(crate) fn has_expressions(&self) -> bool {
        self.value_type().is_some_and(Type::has_expressions)
    }
}

impl Index {
    fn new(link: &Link, keys: &KeyColumn, lookup: Lookup) -> Self {
        Self {
            name: link.name.clone(),
            query_type: link.query_type.clone(),
            case: keys.case,
            lookup,
            records: Records::Same,
        }
    }

    /// The column of its keys, in a standalone table that has one.
    pub(crate) fn key_column(&self) -> Option<&Column> {
        match &self.lookup {
            Lookup::Hashed(_, Keys::Column(column)) => Some(column),
            _ => None,
        }
    }

    /// For each row, the source position of its key, or of a range that has its value.
    pub fn positions(&self) -> &[u32] {
        match &self.lookup {
            Lookup::Hashed(solution, _) => solution.positions(),
            #[cfg(feature = "files")]
            Lookup::Ranges(solution) => solution.value_positions(),
            #[cfg(feature = "files")]
            Lookup::Filter(..) => &[],
        }
    }
}
