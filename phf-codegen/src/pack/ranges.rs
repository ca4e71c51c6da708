//! The entries of a file of ranges, which are solved in memory.

use super::schema::Schema;
use super::sections::pool;
use super::shared::Census;
use crate::rows::overlaps;
use crate::{Duplicates, Error};
use perfect_map_core::file::layout::{self, Cell, Kind, RangeText, Section};
use perfect_map_solver::ranges::{self, KeyRange, RangeKeys, RangePlans};
use perfect_map_solver::{Integer, SolveError};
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
    pub fn push(&mut self, ends: (Integer, Integer), write_values: impl FnOnce(&mut Vec<u8>)) {
        self.buffer.clear();
        write_values(&mut self.buffer);
        let (values, next) = (&self.buffer[..], self.distinct.len() as u32);
        let number = self.distinct.get(values).copied().unwrap_or_else(|| {
            self.distinct.insert(values.into(), next);
            next
        });
        self.ends.push(ends);
        self.values.push(number);
    }

    /// The pieces of the ranges in order, each with the position of the entry that `choice` gives
    /// it to. The error has two entries that may not overlap.
    pub fn disjoint(
        &self,
        schema: &Schema,
        choice: Duplicates,
    ) -> Result<Vec<KeyRange>, [usize; 2]> {
        let mut pieces = Vec::new();
        let compare = |a: usize, b: usize| self.values[a].cmp(&self.values[b]);
        overlaps::resolve(
            &self.ends,
            choice,
            compare,
            |(mut first, mut last), winners| {
                // A cut may fall among the surrogates, which no `char` can name.
                let is_surrogate = |end: Integer| {
                    schema.key[0] == Kind::Char && (0xd800..0xe000).contains(&end.bits())
                };
                if is_surrogate(first) {
                    first = 0xe000_u128.into();
                }
                if is_surrogate(last) {
                    last = 0xd7ff_u128.into();
                }
                let positions = winners
                    .filter(|_| first <= last)
                    .map(|position| position as u32);
                pieces.extend(positions.map(|position| KeyRange {
                    first,
                    last,
                    position,
                }));
            },
        )?;
        Ok(pieces)
    }

    /// An entry's range, in backticks.
    pub fn describe(&self, schema: &Schema, entry: usize) -> String {
        let end =
            |end: Integer| Cell::from_number(schema.key[0], end.bits()).unwrap_or(Cell::Absent);
        format!(
            "`{}`",
            RangeText(end(self.ends[entry].0), end(self.ends[entry].1))
        )
    }

    /// The sections of the file, and the number of ranges in them.
    pub fn solve(
        &self,
        schema: &Schema,
        disjoint: &[KeyRange],
    ) -> Result<(BTreeMap<Section, Vec<u8>>, u64), Error> {
        let keys = match schema.key[0] {
            Kind::Ip => RangeKeys::Addresses,
            _ => RangeKeys::Numbers,
        };
        let solution = ranges::solve(disjoint, keys, RangePlans::Searches, |entry| {
            self.values[entry]
        })
        .map_err(|error: SolveError| Error::input(error.to_string()))?;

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
        if u32::try_from(rows.len()).is_err() {
            return Err(Error::input(
                "the distinct values of ranges may take at most 4 GiB",
            ));
        }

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
