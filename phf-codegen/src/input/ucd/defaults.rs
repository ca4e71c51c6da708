//! The `# @missing:` lines, which give values to the code points that no row lists.

use super::{Range, aliases, fields, range};
use crate::error::Result;
use crate::input::{Piece, Row, line};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// One `@missing` line.
pub struct Missing {
    pub offset: usize,
    /// Its range and, once the survey is finished, the parts of that which it gives its values to.
    pub runs: Vec<Range>,
    /// Its fields after the range. Where there are two, the first names a property.
    pub values: Vec<Vec<u8>>,
}

/// What the rows say of one property that has defaults.
#[derive(Default)]
struct Property {
    lines: Vec<Missing>,
    /// The last code point of each unlisted run, by its first.
    unlisted: BTreeMap<u32, u32>,
    values: BTreeSet<Vec<u8>>,
}

/// The properties by their names. In a file with only one property, its name is empty.
pub struct Survey(BTreeMap<Vec<u8>, Property>);

impl Survey {
    pub fn new(piece: &Piece, start: usize) -> Result<Self> {
        let mut properties = BTreeMap::<_, Property>::new();
        for line in line::lines(&piece.bytes, start) {
            let comment = line.text.trim_ascii().strip_prefix(b"#").unwrap_or(b"");
            let Some(fields) = comment.trim_ascii().strip_prefix(b"@missing:").map(fields) else {
                continue;
            };
            let runs = Vec::from_iter(range(fields[0]));
            bail!(if runs.is_empty() || fields.len() < 2;
                "this `@missing` line is malformed"; at line.offset;
                "write one like `# @missing: 0000..10FFFF; Unknown`");
            let name = if fields.len() == 3 { fields[1] } else { b"" };
            let property = properties.entry(name.to_vec()).or_default();
            property.unlisted.insert(0, char::MAX.into());
            property.lines.push(Missing {
                offset: line.offset,
                runs,
                values: fields[1..].iter().map(|value| value.to_vec()).collect(),
            });
        }
        Ok(Self(properties))
    }

    pub fn add(&mut self, row: &Row) {
        for (name, value) in [(&b""[..], row.text(1)), (row.text(1), row.text(2))] {
            if let Some((property, range)) = self.0.get_mut(name).zip(range(row.text(0))) {
                take(&mut property.unlisted, range);
                // The rows of a binary property have no value: to be listed is to have it.
                let value = (!value.is_empty()).then(|| value.to_vec());
                property.values.extend(value);
            }
        }
    }

    pub fn finish(mut self, path: Option<&Path>) -> Result<Vec<Missing>> {
        self.0.retain(|_, property| !property.values.is_empty());
        let mut defaults = Vec::new();
        for mut property in self.0.into_values() {
            let mut spellings = BTreeMap::new();
            // A later line overrides an earlier one.
            for mut missing in property.lines.into_iter().rev() {
                missing.runs = take(&mut property.unlisted, missing.runs[0]);
                // `<none>` and `<code point>` say that there is no value to store.
                if missing.runs.is_empty() || missing.values.iter().any(|v| v.starts_with(b"<")) {
                    continue;
                }
                let index = usize::from(missing.values.len() == 2);
                let value = &mut missing.values[index];
                if !property.values.contains(value) && !spellings.contains_key(value) {
                    let spelling = aliases::spell(value, &property.values, path);
                    let spelling = spelling.map_err(|error| error.at(missing.offset))?;
                    spellings.insert(value.clone(), spelling);
                }
                *value = spellings.get(value).unwrap_or(value).clone();
                defaults.push(missing);
            }
        }
        defaults.sort_by_key(|missing| missing.offset);
        Ok(defaults)
    }
}

/// Removes a range from `unlisted`, and returns the runs that it took, in order.
fn take(unlisted: &mut BTreeMap<u32, u32>, (first, last): Range) -> Vec<Range> {
    let downward = unlisted.range(..=last).rev();
    let overlapping = downward.take_while(|run| *run.1 >= first);
    let mut taken = Vec::from_iter(overlapping.map(|(&start, &end)| (start, end)));
    taken.reverse();
    for (start, end) in &mut taken {
        unlisted.remove(start);
        unlisted.extend((*start < first).then(|| (*start, first - 1)));
        unlisted.extend((*end > last).then(|| (last + 1, *end)));
        (*start, *end) = (first.max(*start), last.min(*end));
    }
    taken
}
