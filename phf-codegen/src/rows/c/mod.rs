//! The C initialisers of a gperf file, as cells of their column's type.
//!
//! A `value` is lexed into `token`s, and then read as one `constant`, or respelled as a Rust `expression`.

mod constant;
mod expression;
mod field_type;
mod list;
mod number;
mod token;
mod value;

pub use value::ValueReader;
