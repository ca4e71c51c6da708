//! Queries of text, turned into those that other types of key need. The checksum stays the same.

use std::collections::HashMap;

use harness::{KeySet, Queries, QueryKeys, back_to_back};

/// `present` has a variant for each key of `set`. Misses become `absent` ones.
pub fn as_variants<Enum: Copy>(
    queries: &Queries,
    set: &str,
    present: &[Enum],
    absent: &[Enum],
) -> &'static [Enum] {
    queries.converted(|| {
        let set = KeySet::load(set).expect("the race has read this key set already");
        let variants: HashMap<&str, &Enum> =
            set.keys.iter().map(String::as_str).zip(present).collect();
        let variant = |text: &&str| match variants.get(text) {
            Some(&&variant) => variant,
            None => absent[text.bytes().map(usize::from).sum::<usize>() % absent.len()],
        };
        queries.keys().iter().map(variant).collect()
    })
}

/// Every other query is in upper case, and the rest in lower.
pub fn in_both_cases(queries: &Queries) -> &'static [&'static str] {
    queries.converted(|| {
        let cases = [str::to_ascii_lowercase, str::to_ascii_uppercase];
        let texts = QueryKeys::<&str>::keys(queries)
            .iter()
            .zip(cases.iter().cycle());
        let texts: Vec<String> = texts.map(|(text, recase)| recase(text)).collect();
        back_to_back(&texts).collect()
    })
}
