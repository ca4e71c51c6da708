//! `PropertyValueAliases.txt`, which tells that the default `Left_To_Right` is the rows' `L`.

use super::fields;
use crate::error::{Result, quoted};
use crate::input::line;
use std::path::{Path, PathBuf};
use std::{collections::BTreeSet, fs};

const FILE: &str = "PropertyValueAliases.txt";

/// Where the file may be: in the folder of `key_file`, or else in the one above it.
pub fn alias_files(key_file: &Path) -> [PathBuf; 2] {
    [".", ".."].map(|folder| key_file.with_file_name(folder).join(FILE))
}

/// `default` as the rows of `key_file` would spell it, given the `values` that they have.
pub fn spell(
    default: &[u8],
    values: &BTreeSet<Vec<u8>>,
    key_file: Option<&Path>,
) -> Result<Vec<u8>> {
    let mut paths = key_file.into_iter().flat_map(alias_files);
    let text = paths.find_map(|path| fs::read(path).ok());
    // Each line is a property and the names of one of its values.
    let lines = line::lines(text.as_deref().unwrap_or_default(), 0);
    let (lines, mut best) = (Vec::from_iter(lines.map(|line| fields(line.text))), None);
    for names in lines.iter().filter(|names| names[1..].contains(&default)) {
        for (field, &name) in names.iter().enumerate().skip(1) {
            let siblings = lines.iter().filter(|other| other[0] == names[0]);
            let theirs = siblings.filter_map(|other| other.get(field));
            let used = theirs.filter(|&&other| values.contains(other)).count();
            best = best.max(Some((used, values.contains(name), name == default, name)));
        }
    }
    // No abbreviation has more than four letters.
    let is_long = |name: &Vec<u8>| name.len() > 4 && name.iter().any(u8::is_ascii_lowercase);
    let is_safe = text.is_some() || default.len() < 4 || values.iter().any(is_long);
    bail!(if !is_safe;
            "the default {} may be a long name for one of the rows' values", quoted(default);
            "put Unicode's {FILE} in the key file's folder, or in the one above it");
    let best = best.filter(|&(used, ..)| used > 0);
    Ok(best.map_or(default, |(.., name)| name).to_vec())
}
