//! The plans of table format 2, as `docs/format.md` defines them. Committed files name the types
//! and fields here, so none may change.

// Each `if uses!(..)` stands alone, so that a standalone table can drop it.
#![allow(
    clippy::if_same_then_else,
    clippy::collapsible_if,
    clippy::collapsible_else_if
)]

pub mod features;
mod lookup;
mod records;
#[cfg(test)]
mod tests;
mod words;

pub use lookup::{find, has_tag};
pub use records::{POOL_PADDING, has_words_branchless, record_len};
pub use words::{Hashed, Strings, capacity, end_len, hash, hash_any, join, rest};
