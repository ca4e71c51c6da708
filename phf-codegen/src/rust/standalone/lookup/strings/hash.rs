//! From the words of a key to its hash.

use super::StringLookup;
use crate::rust::literal::hex;
use crate::rust::standalone::helpers::hash_text;
use perfect_map_core::hash::Case;
use perfect_map_core::index::strings::{MIDDLE_SHIFT, features::*};

impl StringLookup<'_, '_, '_> {
    /// Prints `hash`.
    pub fn hash(&mut self) {
        let (plan, length) = (self.plan, self.length());
        let mut words = self.sample().unwrap_or(self.words.clone());
        let body = &mut *self.body;
        if plan.has(LOWERS_LETTERS) {
            words = Vec::from_iter(words.iter().map(|word| format!("lower({word})")));
        } else if plan.has(IGNORES_CASE) {
            body.line("const CASE_BITS: u64 = 0x2020_2020_2020_2020;");
            words = Vec::from_iter(words.iter().map(|word| format!("({word} | CASE_BITS)")));
        }
        if !plan.has(MIXED) {
            return body.bind("hash", &sum(words.into_iter().chain([length.into()])));
        }
        if plan.has(BLOCKS) && !plan.has(MIXES_EACH_PAIR) {
            body.bind("even", &sum(words.iter().step_by(2).cloned()));
            body.bind("odd", &sum(words[1..].iter().step_by(2).cloned()));
            words = vec!["even".into(), "odd".into()];
        }
        let [mut state, seed] = plan.seeds.map(hex);
        for pair in words.chunks(2) {
            let first = sum([pair[0].clone(), state]);
            let second = sum(pair[1..].iter().chain([&seed]).cloned());
            body.bind("hash", &format!("mix({first}, {second})"));
            state = "hash".into();
        }
        let length = match plan.has(MIXES_EACH_PAIR) {
            true => &format!("u64::wrapping_mul({length}, {seed})"),
            false => length,
        };
        body.bind("hash", &format!("hash.wrapping_add({length})"));
    }

    /// An expression for the key's length, or for the hash of a long key's rest that stands in for it.
    fn length(&mut self) -> &'static str {
        let (plan, length) = (self.plan, "key.len() as u64");
        if !plan.has(HASHED_RESTS) {
            return length;
        }
        let hash = match plan.has(IGNORES_CASE) {
            true => hash_text(Case::IgnoreAscii),
            false => hash_text(Case::Sensitive),
        };
        let name = self.body.printer.name("hash_rest");
        let seeds = plan.seeds.map(hex).join(", ");
        self.body.printer.items.push(format!(
            "/// Stands in for a long key's length. Its low byte is a length that no shorter key has.
#[cold] fn {name}(rest: &[u8]) -> u64 {{ {hash}({seeds}, rest) | 0xff }}"
        ));
        let (capacity, rest) = (plan.capacity(), self.rest());
        let choice = format!("if key.len() > {capacity} {{ {name}({rest}) }} else {{ {length} }}");
        self.body.bind("length", &choice);
        "length"
    }

    /// The words that a sampled hash adds up: the narrowest read, and perhaps a byte from the middle.
    fn sample(&mut self) -> Option<Vec<String>> {
        let (plan, body) = (self.plan, &mut *self.body);
        let width = plan.has(SAMPLED).then(|| plan.sample_width())?;
        if plan.has(SHORT_KEYS) {
            body.line(format!("let ends_{width} = ends::<{width}>(key);"));
        }
        let mut words = vec![format!("ends_{width}.0"), format!("ends_{width}.1")];
        if plan.middle != 0 {
            let byte = format!("at(key, key.len() * {} / 4)", plan.middle);
            body.bind("middle", &format!("({byte} as u64) << {MIDDLE_SHIFT}"));
            words.push("middle".into());
        }
        Some(words)
    }
}

/// The wrapping sum of `terms`.
fn sum(terms: impl IntoIterator<Item = String>) -> String {
    // A term in brackets needs no second pair, and rustc warns of one.
    let add = |sum, term: String| match term.starts_with('(') {
        true => format!("{sum}.wrapping_add{term}"),
        false => format!("{sum}.wrapping_add({term})"),
    };
    terms.into_iter().reduce(add).unwrap_or_default()
}
