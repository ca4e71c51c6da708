//! Fixed source with holes, each a `$` and a name in capitals.

use std::collections::BTreeMap;

/// What stands in each hole. `None` drops the lines that have it.
#[derive(Default)]
pub struct Holes(BTreeMap<&'static str, Option<String>>);

impl Holes {
    pub fn new<const N: usize>(holes: [(&'static str, &str); N]) -> Self {
        let owned = holes.map(|(name, source)| (name, Some(source.into())));
        Self(owned.into())
    }

    pub fn set(&mut self, name: &'static str, source: impl ToString) {
        self.0.insert(name, Some(source.to_string()));
    }

    /// Keeps or drops the lines that have this hole.
    pub fn keep(&mut self, name: &'static str, is_kept: bool) {
        self.0.insert(name, is_kept.then(String::new));
    }

    /// Fills `template` in one pass, so that a user's text is never searched for holes.
    pub fn fill(&self, template: &str) -> String {
        let fill_line = |line: &str| {
            let mut pieces = line.split('$');
            let mut filled = String::from(pieces.next()?);
            for piece in pieces {
                let rest = piece.trim_start_matches(|c: char| c.is_ascii_uppercase() || c == '_');
                filled += self.0[&piece[..piece.len() - rest.len()]].as_ref()?;
                filled += rest;
            }
            Some(filled)
        };
        String::from_iter(template.split_inclusive('\n').filter_map(fill_line))
    }
}
