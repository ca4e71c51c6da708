//! The one emitter: a layout as Rust source, for every front end. No other module escapes Rust, and
//! only `read::gperf`, which translates C expressions, writes any.
//!
//! `library` writes a map as an expression and `standalone` as items; `file` puts either into a
//! whole file. Below them are `plan`, `column` and `value`, and then `literal` and `writer`.

mod column;
pub mod enums;
mod expression;
mod library;
pub mod literal;
mod plan;
pub mod value;
mod writer;

#[cfg(feature = "files")]
mod bloom;
#[cfg(feature = "files")]
pub mod enum_definition;
#[cfg(feature = "files")]
mod enum_keys;
#[cfg(feature = "files")]
pub mod file;
#[cfg(feature = "files")]
pub mod header;
#[cfg(feature = "files")]
mod items;
#[cfg(feature = "files")]
mod lookup;
#[cfg(feature = "files")]
pub mod names;
#[cfg(feature = "files")]
mod ranges;
#[cfg(feature = "files")]
mod records;
#[cfg(feature = "files")]
mod standalone;
#[cfg(feature = "files")]
mod value_struct;
#[cfg(feature = "files")]
mod wrapper;

pub use library::{Annotation, map_expression, values_expression};
#[cfg(feature = "files")]
pub use writer::Sink;
