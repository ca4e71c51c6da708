//! `PropertyValueAliases.txt`, which tells that the default `Left_To_Right` is the rows' `L`.

use super::fields;
use crate::Error;
use crate::error::quoted;
use crate::input::line;
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const FILE: &str = "PropertyValueAliases.txt";

/// The file's text, if it was found.
pub struct Aliases(Option<Vec<u8>>);

impl Aliases {
    /// Looks in `folder`, and then in the one above it.
    pub fn read(folder: Option<&Path>) -> Self {
        let paths = folder
            .into_iter()
            .flat_map(|folder| [folder.join(FILE), folder.join("..").join(FILE)]);
        Self(
            paths
                .filter(|path| path.is_file())
                .find_map(|path| fs::read(path).ok()),
        )
    }

    /// `default` as the rows would spell it, given the `values` that they have.
    pub fn spell(&self, default: &[u8], values: &BTreeSet<Vec<u8>>) -> Result<Vec<u8>, Error> {
        // Each line is a property and the names of one of its values.
        let lines = line::lines(self.0.as_deref().unwrap_or_default(), 0);
        let lines = Vec::from_iter(lines.map(|line| Vec::from_iter(fields(line.text))));
        let mut best = None;
        for names in lines.iter().filter(|names| names[1..].contains(&default)) {
            for field in 1..names.len() {
                let siblings = lines.iter().filter(|other| other[0] == names[0]);
                let used = siblings
                    .filter(|other| other.get(field).is_some_and(|&name| values.contains(name)));
                best = best.max(Some((
                    used.count(),
                    values.contains(names[field]),
                    names[field] == default,
                    names[field],
                )));
            }
        }
        // No abbreviation has more than four letters.
        let is_long = |name: &[u8]| name.len() > 4 && name.iter().any(u8::is_ascii_lowercase);
        match best {
            Some((1.., .., name)) => Ok(name.to_vec()),
            _ if self.0.is_some()
                || default.len() < 4
                || values.iter().any(|value| is_long(value)) =>
            {
                Ok(default.to_vec())
            }
            _ => Err(Error::input(format!(
                "the default {} may be a long name for one of the rows' values",
                quoted(default)
            ))
            .help(format!(
                "put Unicode's {FILE} in the key file's folder, or in the one above it"
            ))),
        }
    }
}
