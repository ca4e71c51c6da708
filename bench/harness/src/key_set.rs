//! The key sets that `scripts/key-sets` writes.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

/// Every key set of the lookup race, in the order of its tables.
pub const KEY_SETS: &[(&str, KeyType)] = &[
    ("http-methods", KeyType::Text),
    ("rust-keywords", KeyType::Text),
    ("words-400", KeyType::Text),
    ("html-entities", KeyType::Text),
    ("url-paths", KeyType::Text),
    ("public-suffixes", KeyType::Text),
    ("unicode-names", KeyType::Text),
    ("english-words", KeyType::Text),
    ("python-keywords", KeyType::Text),
    ("common-words", KeyType::Text),
    ("http-status", KeyType::U16),
    ("integer-range", KeyType::U32),
    ("code-points", KeyType::U32),
    ("sparse-integers", KeyType::U32),
];

/// The key sets in which a real text's words are looked up, each with its text.
const READINGS: &[(&str, &str)] = &[
    ("rust-keywords", "rust-source"),
    ("english-words", "prose"),
    ("python-keywords", "python-source"),
    ("common-words", "prose"),
];

/// These would repeat what sets of their size show on the other workloads.
const ONLY_FOR_READING: &[&str] = &["python-keywords", "common-words"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyType {
    Text,
    U16,
    U32,
}

impl KeyType {
    pub fn rust_type(self) -> &'static str {
        match self {
            Self::Text => "&str",
            Self::U16 => "u16",
            Self::U32 => "u32",
        }
    }

    /// The statement that names the column of `queries` that has this type `keys`.
    pub fn bind_keys(self) -> String {
        let key_type = self.rust_type();
        format!("let keys = harness::QueryKeys::<{key_type}>::keys(queries);")
    }

    /// The expression that looks `key` up in a map named `TABLE`.
    pub fn get_from_table(self) -> &'static str {
        match self {
            Self::Text => "TABLE.get(key).copied()",
            Self::U16 | Self::U32 => "TABLE.get(&key).copied()",
        }
    }

    /// The same by `get_or`, whose default is what a miss counts as.
    pub fn get_or_from_table(self) -> &'static str {
        match self {
            Self::Text => "Some(TABLE.get_or(key, 0))",
            Self::U16 | Self::U32 => "Some(TABLE.get_or(&key, 0))",
        }
    }

    pub fn literal(self, key: &str) -> String {
        match self {
            Self::Text => format!("{key:?}"),
            Self::U16 | Self::U32 => format!("{key}{}", self.rust_type()),
        }
    }
}

pub struct KeySet {
    pub name: &'static str,
    pub key_type: KeyType,
    /// Integers are in decimal.
    pub keys: Vec<String>,
}

impl KeySet {
    pub fn load(name: &str) -> Result<Self> {
        let known = KEY_SETS.iter().find(|(known, _)| *known == name);
        let &(name, key_type) = known.with_context(|| format!("no key set is named {name}"))?;
        let keys = lines_of(name)?;
        Ok(Self {
            name,
            key_type,
            keys,
        })
    }

    pub fn load_all() -> Result<Vec<Self>> {
        KEY_SETS.iter().map(|(name, _)| Self::load(name)).collect()
    }

    /// Whether the set races on [`Workload::ALL`](crate::Workload::ALL).
    pub fn has_shuffled_workloads(&self) -> bool {
        !ONLY_FOR_READING.contains(&self.name)
    }

    /// The words of the real text that goes with this set, if one does.
    pub fn words_to_read(&self) -> Result<Option<Vec<String>>> {
        let reading = READINGS.iter().find(|(set, _)| *set == self.name);
        reading.map(|(_, text)| lines_of(text)).transpose()
    }

    /// The name as a Rust identifier.
    pub fn identifier(&self) -> String {
        self.name.replace('-', "_")
    }

    pub fn entries(&self) -> impl Iterator<Item = (&str, u32)> {
        let keys = self.keys.iter().enumerate();
        keys.map(|(position, key)| (key.as_str(), value_at(position)))
    }

    /// The body of a map macro: a line for each entry, with `arrow` between key and value.
    pub fn entry_lines(&self, arrow: &str) -> String {
        let line = |(key, value)| format!("{} {arrow} {value},\n", self.key_type.literal(key));
        self.entries().map(line).collect()
    }

    /// A `static TABLE` of `u32` values, from a macro that takes `key => value`.
    pub fn map_static(&self, map_type: &str, macro_name: &str) -> String {
        let (key_type, entries) = (self.key_type.rust_type(), self.entry_lines("=>"));
        format!("static TABLE: {map_type}<{key_type}, u32> = {macro_name}! {{\n{entries}}};")
    }

    /// A `pub static TABLE` from `perfect_map!`, with `opening` before its entries.
    pub fn our_static(&self, key_type: &str, opening: &str) -> String {
        let entries = self.entry_lines("=>");
        format!(
            "pub static TABLE: perfect_map::Map<{key_type}, u32> =
                perfect_map::perfect_map! {{ {opening}\n{entries}}};"
        )
    }

    /// The arms of a `match` that gives `Option<u32>`.
    pub fn match_arms(&self) -> String {
        let arm = |(key, value)| format!("{} => Some({value}),\n", self.key_type.literal(key));
        self.entries().map(arm).collect::<String>() + "_ => None,\n"
    }
}

fn lines_of(name: &str) -> Result<Vec<String>> {
    let path = path_of(name);
    let text = fs::read_to_string(&path)
        .with_context(|| format!("cannot read {}: run scripts/key-sets", path.display()))?;
    Ok(text.lines().map(str::to_owned).collect())
}

pub(crate) fn path_of(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../target/key-sets/{name}.txt"))
}

/// The value of the key at `position`. It is never zero, which a miss counts as, and it is
/// scrambled so that no compiler can compute it from an integer key.
fn value_at(position: usize) -> u32 {
    let product = (position as u32 + 1).wrapping_mul(0x9e37_79b1);
    product ^ (product >> 15)
}

pub(crate) fn number(key: &str) -> u64 {
    key.parse()
        .expect("an integer key set holds decimal numbers")
}
