//! The lookup's own text, from which standalone tables are made.
//!
//! A standalone table takes the items that it needs from these files, and joins them into one
//! module. So their items have distinct names, each import fits on a line, and they hold no other
//! path. They also use nothing newer than Rust 1.70, apart from what makes them `const`.

pub const FILES: [&str; 12] = [
    include_str!("index/strings/lookup.rs"),
    include_str!("index/strings/words.rs"),
    include_str!("index/strings/records.rs"),
    include_str!("index/integers.rs"),
    include_str!("index/general.rs"),
    include_str!("index/filter.rs"),
    include_str!("index/candidate.rs"),
    include_str!("index/levels.rs"),
    include_str!("hash/hasher.rs"),
    include_str!("hash/mix.rs"),
    include_str!("hash/words.rs"),
    include_str!("packed/mod.rs"),
];

/// The lines of one of these files that belong in a module which holds them all.
pub fn code_lines(file: &str) -> impl Iterator<Item = &str> {
    let skipped = |line: &str| {
        line.is_empty()
            || line.starts_with("//")
            || line.starts_with("use ")
            || line.ends_with("mod unoptimised;")
    };
    file.lines().filter(move |line| !skipped(line.trim_start()))
}
