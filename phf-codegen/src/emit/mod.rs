//! The one emitter: a solved table as Rust source, for every front end.

#[cfg(feature = "files")]
mod bloom;
mod column;
mod library;
pub mod literal;
mod plan;
#[cfg(feature = "files")]
mod standalone;
mod writer;

#[cfg(feature = "files")]
pub use bloom::Filter;
pub use column::Column;
pub use library::values_expression;
pub(crate) use plan::decimal;
#[cfg(feature = "files")]
pub use writer::{Sink, Writer};

use perfect_map_core::solver::Solution;

/// A solved table with its contents.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    /// Its plan, and the order of its rows.
    pub solution: &'a Solution,
    /// Packed if the solution's key storage is. A standalone table's string keys must be packed.
    pub keys: Column<'a>,
    /// `None` for a set.
    pub values: Option<Column<'a>>,
    /// The key and the value type as the library names them, such as `str` for packed text; a
    /// set's value type is ignored. A library table without packed columns can do without.
    pub types: Option<(&'a str, &'a str)>,
}
