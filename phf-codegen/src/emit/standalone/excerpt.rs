//! Cuts the library's lookup down to what one standalone table needs.

use super::tidy::{block_len, identifiers, indent, tidy};
use crate::emit::writer::Writer;
use perfect_map_core::source;
use std::collections::BTreeSet;

const LONGEST_AFTER_ATTRIBUTE: usize = 108;

/// What the library's text has that a copy does without, and what takes its place.
const EDITS: &[(&str, &str)] = &[
    ("<const F: Features>", ""),
    (", const F: Features", ""),
    ("::<F>", ""),
    // The plan is a local variable there. Lending it out would store all of it for every lookup.
    ("find_long(plan, ", "find_long(&{ *plan }, "),
    ("pub ", ""),
    ("pub(super) ", ""),
];

/// What lets Rust 1.70 compile the copy. Nothing in it is `const`, so it can index by a range.
const EDITS_FOR_OLD_RUST: &[(&str, &str)] = &[
    ("const fn ", "fn "),
    ("bytes.split_at(count).1", "&bytes[count..]"),
    (
        "bytes.first_chunk()",
        "::core::convert::TryFrom::try_from(bytes.get(..N)?).ok()",
    ),
];

/// The part of the lookup that some code uses.
pub struct Excerpt {
    features: Vec<&'static str>,
    /// The only variant of `Levels` that is needed, if that is known.
    levels: Option<&'static str>,
    is_const: bool,
    /// The names that have been used, as [`mentions`] gives them.
    used: BTreeSet<String>,
}

/// A function, a type or a constant.
struct Item<'a> {
    /// The line that opens its `impl`.
    within: Option<&'a String>,
    lines: &'a [String],
    /// It is needed once all of these are used.
    names: Vec<String>,
}

impl Excerpt {
    /// For a table with the features of these names.
    pub fn new(features: impl IntoIterator<Item = &'static str>) -> Self {
        Self {
            features: features.into_iter().collect(),
            levels: None,
            is_const: false,
            used: BTreeSet::new(),
        }
    }

    /// For code that calls the lookup in a `const fn`, and so needs Rust 1.77.
    pub fn constant() -> Self {
        Self {
            is_const: true,
            ..Self::new([])
        }
    }

    /// Keeps whatever `code` mentions.
    pub fn note(&mut self, code: &str) {
        self.used.extend(mentions(code));
    }

    pub fn keep_only_levels(&mut self, variant: Option<&'static str>) {
        self.levels = variant;
    }

    /// Writes what has been noted, and all that that uses.
    pub fn write(mut self, w: &mut Writer) {
        let lines = self.lines();
        let items = items(&lines, None);
        let mut is_kept = vec![false; items.len()];
        while let Some(next) = (0..items.len())
            .find(|&at| !is_kept[at] && items[at].names.iter().all(|name| self.used.contains(name)))
        {
            is_kept[next] = true;
            self.note(&items[next].lines.join("\n"));
        }
        let kept = Vec::from_iter(
            items
                .iter()
                .zip(is_kept)
                .filter_map(|(item, is_kept)| is_kept.then_some(item)),
        );
        w.line("");
        w.line("// The lookup of table format 2, from perfect-map-core (MIT OR Apache-2.0).");
        for group in kept.chunk_by(|a, b| a.within == b.within) {
            group[0].within.into_iter().for_each(|line| w.line(line));
            for item in group {
                // An item's attributes go on its first line, if they fit.
                let mut continues = false;
                for line in item.lines {
                    if continues && line.len() < LONGEST_AFTER_ATTRIBUTE {
                        w.put(&format!(" {}", line.trim_start()))
                    } else {
                        w.line(line)
                    }
                    continues = line.trim_start().starts_with("#[");
                }
            }
            group[0].within.into_iter().for_each(|_| w.line("}"));
        }
    }

    fn lines(&self) -> Vec<String> {
        let edits = EDITS
            .iter()
            .chain(EDITS_FOR_OLD_RUST.iter().filter(|_| !self.is_const));
        let edit = |line: &str| {
            edits
                .clone()
                .fold(line.to_owned(), |line, (old, new)| line.replace(old, new))
        };
        let lines = source::FILES.into_iter().flat_map(source::code_lines);
        let lines = Vec::from_iter(
            lines
                .filter(|line| {
                    !["pub features: Features,", "#[rustfmt::skip]"].contains(&line.trim())
                })
                .map(edit),
        );
        tidy(self.resolve(&lines))
    }

    /// Decides each `if uses!(..)`, and leaves out the reads of unoptimised builds and the variants
    /// of `Levels` that are not needed.
    fn resolve(&self, mut lines: &[String]) -> Vec<String> {
        let mut resolved = Vec::new();
        while let [first, rest @ ..] = lines {
            let code = first.trim_start();
            let variant = code
                .trim_start_matches("Self::")
                .split(" {")
                .next()
                .unwrap_or_default();
            let is_other_variant = ["One", "Two", "TwoWithCells"].contains(&variant)
                && self.levels.is_some_and(|kept| kept != variant);
            if is_other_variant || code.starts_with("if cfg!(debug_assertions)") {
                lines = &lines[block_len(lines)..];
                continue;
            }
            let Some(feature) = code
                .strip_prefix("if uses!(F, plan, ")
                .and_then(|rest| rest.strip_suffix(") {"))
            else {
                resolved.push(first.clone());
                lines = rest;
                continue;
            };
            let (block, after) = lines.split_at(block_len(lines));
            let mut branches = block[1..].split(|line| indent(line) == indent(first));
            let taken = branches
                .nth(usize::from(!self.features.contains(&feature)))
                .unwrap_or_default();
            let taken = Vec::from_iter(self.resolve(taken).iter().map(|line| line[4..].to_owned()));
            let returns = taken.iter().any(|line| {
                indent(line) == indent(first) && line.trim_start().starts_with("return")
            });
            let unreachable = after
                .iter()
                .take_while(|line| returns && indent(line) >= indent(first));
            lines = &after[unreachable.count()..];
            resolved.extend(taken);
        }
        resolved
    }
}

fn items<'a>(mut lines: &'a [String], within: Option<&'a String>) -> Vec<Item<'a>> {
    let mut found = Vec::new();
    while !lines.is_empty() {
        let (item, rest) = lines.split_at(block_len(lines));
        lines = rest;
        if let [open, members @ .., _] = item {
            if open.starts_with("impl") {
                found.extend(items(members, Some(open)));
                continue;
            }
        }
        // The item's own name follows its keywords, and the type's is the first with a capital.
        let declaration = item.iter().find(|line| !line.trim_start().starts_with('#'));
        let words = Vec::from_iter(
            declaration
                .into_iter()
                .flat_map(|line| identifiers(line))
                .take(3),
        );
        let name = match (&words[..], within) {
            (["const", "fn", name] | ["fn", name, ..], Some(_)) => format!(".{name}("),
            (["const", "fn", name] | ["fn", name, ..], None) => format!("{name}("),
            (words, _) => words.get(1).copied().unwrap_or_default().to_owned(),
        };
        let owner = within
            .and_then(|open| identifiers(open).find(|word| word.starts_with(char::is_uppercase)));
        found.push(Item {
            within,
            lines: item,
            names: owner.map(str::to_owned).into_iter().chain([name]).collect(),
        });
    }
    found
}

/// The names in `code`: `Type`, `function(` and `.method(`.
fn mentions(code: &str) -> impl Iterator<Item = String> {
    identifiers(code).map(move |word| {
        let (before, after) = code.split_at(word.as_ptr().addr() - code.as_ptr().addr());
        let after = &after[word.len()..];
        let is_call = !word.starts_with(char::is_uppercase)
            && (after.starts_with('(') || after.starts_with("::<"));
        match (
            is_call && !before.ends_with("fn "),
            before.ends_with(['.', ':']),
        ) {
            (false, _) => word.to_owned(),
            (true, false) => format!("{word}("),
            (true, true) => format!(".{word}("),
        }
    })
}
