//! All rows of a key file in memory, without duplicates.

use super::batch::Batch;
use super::{Reader, stop_if};
use crate::Error;
use crate::input::{self, limits};
use crate::model::{Dataset, Field, KeyColumn, Link, Rows, ValueColumn};

/// What a value adds to the source besides its own bytes, at the least: as an `Option`, and as a
/// field of a struct, where its name comes on top.
const OPTION_BYTES: usize = 28;
const FIELD_BYTES: usize = 8;

impl Reader {
    pub fn dataset(&self) -> Result<Dataset, Error> {
        self.assemble()
            .map_err(|error| self.rows.text.locate(error))
    }

    fn assemble(&self) -> Result<Dataset, Error> {
        if self.rows.request.target.is_source() {
            self.check_size()?;
        }
        let mut batch = Batch::new(&self.schema);
        input::read_pieces(self.rows.file.pieces(&self.rows.text), |piece| {
            self.read(piece, &mut batch)
        })?;
        let Batch {
            keys,
            mut values,
            rows: row_count,
            outcome,
        } = batch;
        self.finish(outcome)?;

        let (mut key_columns, mut links) = (Vec::new(), Vec::new());
        for (key, keys) in self.schema.keys.iter().zip(keys) {
            let (query_type, case) = (key.query_type(), key.case);
            let (keys, ranges, rows) = match key.is_range() {
                true => self
                    .disjoint_ranges(key, &keys, &values)
                    .map(|(ranges, rows)| (keys.keys, Some(ranges), rows))?,
                false => self
                    .distinct_keys(key, keys, case)
                    .map(|(keys, rows)| (keys, None, rows))?,
            };
            let rows = match rows {
                // An index of ranges cannot tell a range's position, so it lists its rows in any case.
                Rows::One(rows)
                    if rows.iter().copied().eq(0..row_count as u32)
                        && !(key.is_index() && key.is_range()) =>
                {
                    Rows::Own
                }
                rows => rows,
            };
            key_columns.push(KeyColumn {
                key_type: query_type.with_enums_as_numbers(),
                keys,
                case,
            });
            links.push(Link {
                name: key.is_index().then(|| key.members[0].label()),
                query_type,
                ranges,
                rows,
            });
        }
        if !self.schema.keys[0].is_index() {
            self.give_keys_their_values(&mut links[0].rows, &mut values)?;
        }
        let fields = self.schema.values.iter().zip(values);
        let fields = fields.map(|(column, values)| Field {
            name: column.name.clone(),
            number: column.number(),
            values,
        });
        Ok(Dataset {
            key_columns,
            links,
            fields: fields.collect(),
        })
    }

    /// The source that a row makes even if all its cells are empty.
    fn row_overhead(&self) -> usize {
        let values = &self.schema.values;
        let options = values
            .iter()
            .filter(|value| value.cell_type.optional)
            .count();
        let names = values
            .iter()
            .filter(|_| values.len() > 1)
            .map(|value| value.name.len() + FIELD_BYTES);
        options * OPTION_BYTES + names.sum::<usize>()
    }

    /// Refuses too much input before any of it takes up memory. A small file of sparse rows can
    /// stand for more source than the limit.
    fn check_size(&self) -> Result<(), Error> {
        let (overhead, mut bytes) = (self.row_overhead(), 0_usize);
        if self.rows.text.count_lines()?.saturating_mul(overhead) <= limits::VALUE_BYTES {
            return Ok(());
        }
        self.rows.each(&mut |row| {
            bytes += overhead;
            check_source(bytes)
                .map(|()| stop_if(false))
                .map_err(|error| error.at(row.offset))
        })
    }

    /// A map, unlike a record table, holds a copy of a row for each key that leads to it.
    fn give_keys_their_values(
        &self,
        rows: &mut Rows,
        values: &mut [ValueColumn],
    ) -> Result<(), Error> {
        let copies = match &*rows {
            Rows::Own => return Ok(()),
            Rows::One(rows) => rows,
            Rows::Many(groups) => &groups.members,
        };
        let mut bytes = if self.rows.request.target.is_source() {
            copies.len().saturating_mul(self.row_overhead())
        } else {
            0
        };
        for column in values
            .iter()
            .take_while(|_| bytes <= limits::VALUE_BYTES)
            .collect::<Vec<_>>()
        {
            bytes = copies.iter().fold(bytes, |sum, &row| {
                sum.saturating_add(column.strings().get(row as usize).len())
            });
        }
        check_source(bytes).map_err(|error| {
            error.help("each key has a copy of its row, while --index or --group stores rows once")
        })?;
        if let Rows::One(copies) = &*rows {
            values
                .iter_mut()
                .for_each(|column| *column = column.gather(copies));
            *rows = Rows::Own;
        }
        Ok(())
    }
}

fn check_source(bytes: usize) -> Result<(), Error> {
    if bytes > limits::VALUE_BYTES {
        let error = limits::exceeded_mib("the values make more source", limits::VALUE_BYTES);
        return Err(error.help("choose fewer columns with --value, or none with --set"));
    }
    Ok(())
}
