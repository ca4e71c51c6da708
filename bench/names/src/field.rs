//! Who races, and on which names. The build script reads this file too.

use std::collections::HashSet;

use anyhow::{Result, ensure};
use harness::{KeySet, KeyType};

/// Short names, and long ones with common prefixes.
pub const SOURCES: [&str; 2] = ["english-words", "unicode-names"];
pub const SIZES: [usize; 2] = [50, 500];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Parser {
    Names,
    Strum,
    StrumPhf,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Case {
    Exact,
    Ignored,
}

impl Parser {
    pub const ALL: [Self; 3] = [Self::Names, Self::Strum, Self::StrumPhf];

    /// The source of `enum Name`, which can be parsed. Its variants are numbered as `names` are.
    pub fn declare(self, case: Case, names: &[String]) -> String {
        let (derive, attribute, rename) = match self {
            Self::Names => ("perfect_map::Names", "perfect_map", "rename"),
            Self::Strum | Self::StrumPhf => ("strum::EnumString", "strum", "serialize"),
        };
        let mut source = format!("#[derive(Clone, Copy, {derive})]\n");
        source += match (self, case) {
            (_, Case::Exact) => "",
            (Self::Names, Case::Ignored) => "#[perfect_map(ignore_case)]\n",
            (_, Case::Ignored) => "#[strum(ascii_case_insensitive)]\n",
        };
        if self == Self::StrumPhf {
            source += "#[strum(use_phf)]\n";
        }
        source += "enum Name {\n";
        for (number, name) in names.iter().enumerate() {
            let mut name = name.clone();
            // `use_phf` adds each name in lower and in upper case, and fails if one of the three repeats.
            if case == Case::Ignored {
                name[..1].make_ascii_uppercase();
            }
            source += &format!("#[{attribute}({rename} = {name:?})] V{number},\n");
        }
        source + "}\n"
    }
}

/// `count` names in kebab-case, spread evenly over the key set `source`.
pub fn sample(source: &str, count: usize) -> Result<KeySet> {
    let set = KeySet::load(source)?;
    let mut seen = HashSet::new();
    let names: Vec<String> = (set.keys.iter())
        .map(|key| key.to_ascii_lowercase().replace(' ', "-"))
        .filter(|name| {
            name.bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
        })
        .filter(|name| name.bytes().take(2).filter(u8::is_ascii_alphabetic).count() == 2)
        .filter(|name| seen.insert(name.clone()))
        .collect();
    ensure!(names.len() >= count, "{source} has too few names");
    let spread = (0..count).map(|number| names[number * names.len() / count].clone());
    Ok(KeySet {
        name: set.name,
        key_type: KeyType::Text,
        keys: spread.collect(),
    })
}

/// What a struct key holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fields {
    Text,
    TextAndNumber,
    TwoNumbers,
}

/// The fields from which each kind of struct key takes its own.
pub type Record<'a> = (&'a str, u16, u16);

/// The record of a name, whether or not that is a key.
pub fn record(name: &str) -> Record<'_> {
    let fnv1a = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let hash = name.bytes().fold(0x811c_9dc5, fnv1a);
    (name, hash as u16, (hash >> 16) as u16)
}
