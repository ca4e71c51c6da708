//! The lookup's own text, from which standalone tables are made.
//!
//! A standalone table joins these files into one module, less their comments and imports. So each
//! import in them must fit on a line, and they may hold no other path and no feature.

pub const BLOOM: &str = include_str!("primitives/bloom.rs");
pub const CANDIDATE: &str = include_str!("primitives/candidate.rs");
pub const HASH: &str = include_str!("primitives/hash.rs");
pub const LEVELS: &str = include_str!("primitives/levels.rs");
pub const MIX: &str = include_str!("primitives/mix.rs");
pub const PACKED: &str = include_str!("primitives/packed.rs");
pub const WORDS: &str = include_str!("primitives/words.rs");
pub const INTEGERS: &str = include_str!("format1/integers.rs");
pub const SHAPE: &str = include_str!("format1/shape.rs");
pub const STRINGS: &str = include_str!("format1/strings.rs");

/// The lines of one of these files that belong in a module which holds them all.
pub fn code_lines(file: &str) -> impl Iterator<Item = &str> {
    let skipped =
        |line: &str| line.is_empty() || line.starts_with("//") || line.starts_with("use ");
    file.lines().filter(move |line| !skipped(line.trim_start()))
}
