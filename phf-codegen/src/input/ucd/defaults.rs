//! The `# @missing:` lines, which give values to the code points that no row lists.

use super::aliases::Aliases;
use super::{Range, fields, range};
use crate::Error;
use crate::input::{Piece, Row, line};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// One `@missing` line.
pub struct Missing {
    pub offset: usize,
    range: Range,
    /// Its fields after the range. Where there are two, the first names a property.
    pub values: Vec<Vec<u8>>,
}

/// The runs of code points that each line gives its values to.
#[derive(Default)]
pub struct Defaults(Vec<(Vec<Range>, Missing)>);

impl Defaults {
    pub fn iter(&self) -> impl Iterator<Item = (Range, &Missing)> {
        self.0
            .iter()
            .flat_map(|(runs, missing)| runs.iter().map(move |&run| (run, missing)))
    }
}

/// What the rows say of one property that has defaults.
struct Property {
    lines: Vec<Missing>,
    /// The last code point of each unlisted run, by its first.
    unlisted: BTreeMap<u32, u32>,
    values: BTreeSet<Vec<u8>>,
}

/// The properties by their names. That of a file with only one is empty.
pub struct Survey(BTreeMap<Vec<u8>, Property>);

impl Survey {
    pub fn new(piece: &Piece, start: usize) -> Result<Self, Error> {
        let mut properties = BTreeMap::new();
        for line in line::lines(&piece.bytes, start) {
            let comment = line
                .text
                .trim_ascii_start()
                .strip_prefix(b"#")
                .map(<[u8]>::trim_ascii_start);
            let Some(mut fields) = comment
                .and_then(|text| text.strip_prefix(b"@missing:"))
                .map(fields)
            else {
                continue;
            };
            let (range, values) = (
                fields.next().and_then(range),
                Vec::from_iter(fields.map(<[u8]>::to_vec)),
            );
            let Some(range) = range.filter(|_| !values.is_empty()) else {
                let error = Error::input("this `@missing` line is malformed").at(line.offset);
                return Err(error.help("write one like `# @missing: 0000..10FFFF; Unknown`"));
            };
            let name = if values.len() == 2 {
                values[0].clone()
            } else {
                Vec::new()
            };
            let unlisted = BTreeMap::from([(0, char::MAX.into())]);
            let property = properties.entry(name).or_insert(Property {
                lines: Vec::new(),
                unlisted,
                values: BTreeSet::new(),
            });
            property.lines.push(Missing {
                offset: line.offset,
                range,
                values,
            });
        }
        Ok(Self(properties))
    }

    pub fn add(&mut self, row: &Row) {
        for (name, value) in [
            (&b""[..], row.cell(1).text),
            (row.cell(1).text, row.cell(2).text),
        ] {
            if let Some((property, range)) = self.0.get_mut(name).zip(range(row.cell(0).text)) {
                take(&mut property.unlisted, range);
                // The rows of a binary property have no value: to be listed is to have it.
                property
                    .values
                    .extend((!value.is_empty()).then(|| value.to_vec()));
            }
        }
    }

    pub fn finish(self, folder: Option<&Path>) -> Result<Defaults, Error> {
        let (mut defaults, mut aliases) = (Vec::new(), None);
        for mut property in self
            .0
            .into_values()
            .filter(|property| !property.values.is_empty())
        {
            let mut spellings = BTreeMap::new();
            // A later line overrides an earlier one.
            for mut missing in property.lines.into_iter().rev() {
                let runs = take(&mut property.unlisted, missing.range);
                // `<none>` and `<code point>` say that there is no value to store.
                if runs.is_empty() || missing.values.iter().any(|value| value.starts_with(b"<")) {
                    continue;
                }
                let index = usize::from(missing.values.len() == 2);
                let value = &mut missing.values[index];
                if !property.values.contains(value) && !spellings.contains_key(value) {
                    let aliases = aliases.get_or_insert_with(|| Aliases::read(folder));
                    let spelling = aliases
                        .spell(value, &property.values)
                        .map_err(|error| error.at(missing.offset))?;
                    spellings.insert(value.clone(), spelling);
                }
                *value = spellings.get(value).unwrap_or(value).clone();
                defaults.push((runs, missing));
            }
        }
        defaults.sort_by_key(|(_, missing)| missing.offset);
        Ok(Defaults(defaults))
    }
}

/// Removes a range from `unlisted`, and returns the runs that it took, in order.
fn take(unlisted: &mut BTreeMap<u32, u32>, (first, last): Range) -> Vec<Range> {
    let mut taken = Vec::new();
    while let Some((&start, &end)) = unlisted
        .range(..=last)
        .next_back()
        .filter(|&(_, &end)| end >= first)
    {
        unlisted.remove(&start);
        unlisted.extend((start < first).then(|| (start, first - 1)));
        unlisted.extend((end > last).then(|| (last + 1, end)));
        taken.push((start.max(first), end.min(last)));
    }
    taken.reverse();
    taken
}
