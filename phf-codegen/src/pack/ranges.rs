//! The entries of a file of ranges, which are solved in memory.

use super::schema::Schema;
use super::sections::pool;
use super::shared::Census;
use crate::error::Result;
use crate::rows::overlaps;
use perfect_map_core::file::layout::{self, Cell, Kind, RangeText, Section};
use perfect_map_solver::ranges::{self, KeyRange, RangeKeys, RangePlans};
use perfect_map_solver::{Integer, MAX_KEYS};
use std::collections::{BTreeMap, HashMap};

#[derive(Default)]
pub struct RangeEntries {
    /// The first and the last key of each entry.
    ends: Vec<(Integer, Integer)>,
    /// The number of each entry's values among the `distinct` ones.
    values: Vec<u32>,
    distinct: HashMap<Box<[u8]>, u32>,
    buffer: Vec<u8>,
}

impl RangeEntries {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn push(
        &mut self,
        ends: (Integer, Integer),
        write_values: impl FnOnce(&mut Vec<u8>),
    ) -> Result<()> {
        bail!(if self.len() == MAX_KEYS; "there are more ranges than the limit of {MAX_KEYS}"; "split the table");
        self.buffer.clear();
        write_values(&mut self.buffer);
        let (values, next) = (&self.buffer[..], self.distinct.len() as u32);
        let number = self.distinct.get(values).copied().unwrap_or_else(|| {
            self.distinct.insert(values.into(), next);
            next
        });
        self.ends.push(ends);
        self.values.push(number);
        Ok(())
    }

    /// The pieces of the ranges in order, each with the position of the entry that wins
    /// it. The error has two entries that may not overlap.
    pub fn disjoint(&self, schema: &Schema) -> Result<Vec<KeyRange>, [usize; 2]> {
        let mut pieces = Vec::new();
        let compare = |a: usize, b: usize| self.values[a].cmp(&self.values[b]);
        // A cut may fall among the surrogates, which no `char` can name.
        let skip_surrogates = |end: Integer, instead: u128| match end.bits() {
            0xd800..0xe000 if schema.key[0] == Kind::Char => instead.into(),
            _ => end,
        };
        overlaps::resolve(&self.ends, schema.duplicates, compare, |ends, winners| {
            let first = skip_surrogates(ends.0, 0xe000);
            let last = skip_surrogates(ends.1, 0xd7ff);
            for position in winners.filter(|_| first <= last) {
                let position = position as u32;
                pieces.push(KeyRange {
                    first,
                    last,
                    position,
                });
            }
        })?;
        Ok(pieces)
    }

    /// An entry's range, in backticks.
    pub fn describe(&self, schema: &Schema, entry: usize) -> String {
        let end =
            |end: Integer| Cell::from_number(schema.key[0], end.bits()).unwrap_or(Cell::Absent);
        let (first, last) = self.ends[entry];
        format!("`{}`", RangeText(end(first), end(last)))
    }

    /// The sections of the file, and the number of ranges in them.
    pub fn solve(
        &self,
        schema: &Schema,
        disjoint: &[KeyRange],
    ) -> Result<(BTreeMap<Section, Vec<u8>>, u64)> {
        let keys = match schema.key[0] {
            Kind::Ip => RangeKeys::Addresses,
            _ => RangeKeys::Numbers,
        };
        let value_at = |entry: usize| self.values[entry];
        let solution = ranges::solve(disjoint, keys, RangePlans::Searches, value_at);
        let solution = solution.map_err(|cause| error!("{cause}"))?;

        let mut by_number = vec![&[][..]; self.distinct.len()];
        for (values, &number) in &self.distinct {
            by_number[number as usize] = values;
        }
        let entries = solution.value_positions().iter();
        let rows = entries.map(|&entry| by_number[self.values[entry as usize] as usize]);
        let mut census = Census::default();
        rows.clone()
            .for_each(|row| census.add(&schema.columns, row));
        let shared = census.choose();
        let rows = pool(rows, |row, section| {
            shared.write_values(&schema.columns, row, section)
        });
        bail!(if u32::try_from(rows.len()).is_err(); "the distinct values of ranges may take at most 4 GiB");

        let mut sections = BTreeMap::from([
            (Section::SharedStrings, shared.section),
            (Section::Rows, rows),
        ]);
        let mut ranges = 0;
        for (section, search) in Section::SEARCHES.into_iter().zip(solution.searches()) {
            let count = search.ranges().count() as u64;
            if count > 0 {
                let section = sections.entry(section).or_default();
                layout::write_search(search, &mut |bytes| section.extend_from_slice(bytes));
            }
            ranges += count;
        }
        Ok((sections, ranges))
    }
}
