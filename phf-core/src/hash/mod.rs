//! Reads strings as words, and hashes keys.
//!
//! Table files depend on each function here, so none may change its results. All but the hash of
//! `UniCase` are `const`, so that one lookup serves `get`, `const_get` and the solver's final check.

mod hasher;
mod mix;
#[cfg(test)]
mod tests;
mod unicode;
mod words;

pub use hasher::Hasher;
pub use mix::mix;
pub use unicode::{MOST_FOLDED_BYTES, feed_folded, fold_into};
pub use words::{
    CASE_BITS, Case, Pair, block, case_bits_of_letters, ends, narrow_ends, same_bytes,
};
