//! Every front end's output, compiled without `std`, under a renamed dependency and strict lints.
#![no_std]
#![forbid(unsafe_code)]
#![deny(
    warnings,
    missing_docs,
    unused,
    unreachable_pub,
    unused_qualifications,
    unused_results
)]
#![deny(rust_2018_idioms, trivial_casts, unnameable_types, clippy::pedantic)]

// The one line that a build script's output needs after the switch from phf.
extern crate phf as perfect_map;

use uncased::UncasedStr;
use unicase::{Ascii, UniCase};

include!(concat!(env!("OUT_DIR"), "/builders.rs"));
include!(concat!(env!("OUT_DIR"), "/calls.rs"));

/// An enum whose derive is told the library's name.
#[derive(Clone, Copy, phf::Key)]
#[perfect_map(crate = "phf")]
pub enum Side {
    /// Port.
    Left,
    /// Starboard.
    #[deprecated]
    Right,
}

/// Constant keys.
pub static SIDES: phf::Set<Side> = phf::perfect_set! { <Side> Side::Left };

/// Literal keys, some of them conditional.
pub static BYTES: phf::OrderedMap<&[u8], u8> = phf::phf_ordered_map! {
    b"b" | b"" => 1,
    #[cfg(not(doc))]
    b"a" => size_of::<Result<u8, u8>>().to_le_bytes()[0],
};

/// No keys.
pub static EMPTY: phf::Map<u8, u8> = phf::phf_map! {};

/// The number that `word` names.
#[must_use]
pub fn number(word: &str) -> Option<u8> {
    Some(phf::perfect_match!(word, "one" => 1, "two" | "pair" => 2, _ => return None))
}
