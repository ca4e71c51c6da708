//! The lookup of tables whose keys are ranges.
//!
//! Nothing is hashed and no key is stored. A plan takes a key to a *code*: 0 if the key is in no
//! range, and otherwise 1 + the row of its value. A [`Trie`] serves a domain the size of Unicode,
//! and a [`Search`] any wider one.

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
