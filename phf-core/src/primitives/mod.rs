//! What every table format is made of: words, the hash, the levels of FKS and packed numbers.
//!
//! Released formats rely on each function here, so none may change its results. All but the hash of
//! `UniCase` are `const`, so that one lookup serves `get`, `const_get` and the solver's final check.

mod bloom;
mod candidate;
mod hash;
mod levels;
mod mix;
mod packed;
#[cfg(test)]
mod tests;
#[cfg(feature = "unicase")]
mod unicode;
mod unoptimised;
mod words;

pub use bloom::{Bloom, bit_of, has_bits};
pub use candidate::{Candidate, Row};
pub use hash::Hasher;
pub use levels::{Levels, bucket_of, scatter};
pub(crate) use mix::mix;
pub use packed::{Aligned, Numbers, Offsets, Order, PackedBytes, PackedText};
pub(crate) use packed::{byte_at, chunk_at, first_chunk, skip, slice, word_at};
#[cfg(feature = "unicase")]
pub use unicode::{MOST_FOLDED_BYTES, feed_folded, fold_into};
pub use words::Case;
pub(crate) use words::{Pair, block, ends, same_bytes};
