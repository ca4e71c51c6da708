//! The lookup of tables whose keys are ranges. Committed files depend on all of it: it is frozen.
//!
//! Nothing is hashed and no key is stored. A plan takes a key to a *code*: 0 if the key is in no
//! range, and otherwise 1 + the row of its value. A [`Trie`] serves a domain the size of Unicode,
//! and a [`Search`] any wider one.
//!
//! Standalone tables copy these files, so they must build on Rust 1.70, and follow the rules in
//! `source.rs`.

mod bits;
mod cells;
mod domain;
mod search;
mod trie;

pub use bits::Bits;
pub use cells::Cells;
pub use domain::Domain;
pub use search::Search;
pub use trie::{Level, Trie};

/// The files that a standalone [`Trie`] needs.
pub const TRIE_SOURCE: [&str; 3] = [include_str!("trie.rs"), CELLS, DOMAIN];
/// The files that a standalone [`Search`] needs.
pub const SEARCH_SOURCE: [&str; 3] = [include_str!("search.rs"), CELLS, DOMAIN];

const CELLS: &str = include_str!("cells.rs");
const DOMAIN: &str = include_str!("domain.rs");
