//! Writes a layout as Rust source, for every front end. It decides nothing about the table, and no
//! other module escapes Rust.
//!
//! `library` writes a table as an expression of the library's types, and `standalone` as a module
//! with a printed lookup. `file` puts either into a whole file, below the `listing` of its rows. They
//! share `data` and `value`, and under those `literal` and `writer`.
#![cfg_attr(not(feature = "files"), allow(dead_code))]

mod data;
pub mod enums;
mod expression;
mod library;
pub mod literal;
mod template;
pub mod value;
mod writer;

#[cfg(feature = "files")]
mod attributes;
#[cfg(feature = "files")]
mod file;
#[cfg(feature = "files")]
pub mod header;
#[cfg(feature = "files")]
pub mod limit;
#[cfg(feature = "files")]
mod listing;
#[cfg(feature = "files")]
pub mod names;
#[cfg(feature = "files")]
mod source_file;
#[cfg(feature = "files")]
mod standalone;
#[cfg(feature = "files")]
mod structure;
#[cfg(feature = "files")]
mod tokens;

pub use library::{Annotation, Equality, map_expression, values_expression};

#[cfg(feature = "files")]
pub use source_file::SourceFile;
