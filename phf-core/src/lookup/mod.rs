//! The raw lookup: from a key to its slot, with no knowledge of key or value types.
//!
//! A table of n keys has exactly n slots, and its key and value columns are stored in slot order.
//! A [`Plan`] finds the slot. It is plain data in a `static` and every step is inlined, so the
//! optimiser folds the plan's fields away and leaves only the path that this table needs.
//!
//! Everything here is part of table format 1 (`docs/format.md`) and, `UniCase` aside, `const`, so that one lookup
//! serves `get`, `const_get` and the solver's final check.
//!
//! Standalone tables carry the files listed in [`source`], less their comments and their
//! `use super::` lines. Those files therefore hold no other path, no inner attribute and no feature.

mod bloom;
mod general;
mod hash;
mod integers;
mod levels;
mod mix;
mod packed;
mod shape;
mod strings;
#[cfg(test)]
mod tests;
#[cfg(feature = "unicase")]
mod unicode;
mod words;

pub use bloom::{Bloom, bit_of, has_bits};
pub use general::General;
pub use hash::Hasher;
pub use integers::{IntegerHash, Integers};
pub use levels::{Levels, bucket_of, scatter};
pub(crate) use mix::mix;
pub use packed::{Aligned, Numbers, Offsets, Order, PackedBytes, PackedText};
pub(crate) use packed::{byte_at, chunk_at, slice};
pub use shape::{Fold, LongKeys, Shape};
pub use strings::{Mixing, Strings};
#[cfg(feature = "unicase")]
pub use unicode::feed_folded;
pub use words::Case;
pub(crate) use words::{Pair, block, ends, same_bytes};

/// How one table finds its keys.
// A plain tag is quicker to test than one hidden in a field's spare values.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Plan<'a> {
    Empty,
    Strings(Strings<'a>),
    Integers(Integers<'a>),
    General(General<'a>),
}

/// The lookup's own text, from which standalone tables are made.
pub mod source {
    pub const BLOOM: &str = include_str!("bloom.rs");
    pub const PACKED: &str = include_str!("packed.rs");
    pub const LEVELS: &str = include_str!("levels.rs");
    pub const MIX: &str = include_str!("mix.rs");
    pub const WORDS: &str = include_str!("words.rs");
    pub const HASH: &str = include_str!("hash.rs");
    pub const SHAPE: &str = include_str!("shape.rs");
    pub const STRINGS: &str = include_str!("strings.rs");
    pub const INTEGERS: &str = include_str!("integers.rs");

    /// The lines of one of these files that belong in a module which holds them all.
    pub fn code_lines(file: &str) -> impl Iterator<Item = &str> {
        let skipped = |line: &str| {
            line.is_empty() || line.starts_with("//") || line.starts_with("use super::")
        };
        file.lines().filter(move |line| !skipped(line.trim_start()))
    }
}
