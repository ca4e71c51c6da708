//! The lookup's own text, from which standalone tables are made.
//!
//! A standalone table takes the items that it needs from these files, and joins them into one
//! module. So their items have distinct names, each import fits on a line, and they hold no other
//! path. They also use nothing newer than Rust 1.70, apart from what makes them `const`.

pub const FILES: [&str; 12] = [
    include_str!("format2/strings.rs"),
    include_str!("format2/words.rs"),
    include_str!("format2/records.rs"),
    include_str!("format2/integers.rs"),
    include_str!("format2/general.rs"),
    include_str!("primitives/bloom.rs"),
    include_str!("primitives/candidate.rs"),
    include_str!("primitives/levels.rs"),
    include_str!("primitives/hash.rs"),
    include_str!("primitives/mix.rs"),
    include_str!("primitives/words.rs"),
    include_str!("primitives/packed.rs"),
];

/// The lines of one of these files that belong in a module which holds them all.
pub fn code_lines(file: &str) -> impl Iterator<Item = &str> {
    let skipped =
        |line: &str| line.is_empty() || line.starts_with("//") || line.starts_with("use ");
    file.lines().filter(move |line| !skipped(line.trim_start()))
}
