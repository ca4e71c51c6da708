//! All rows of a key file in memory, without duplicates.

use super::{Reader, batch::Batch};
use crate::error::Result;
use crate::input::{self, limits};
use crate::model::{Dataset, Field, KeyColumn, Link, Rows, ValueColumn};

/// The memory that a cell takes besides its own bytes.
const CELL_BYTES: usize = 8;

impl Reader {
    pub fn dataset(&self) -> Result<Dataset> {
        let dataset = self.assemble();
        dataset.map_err(|error| self.rows.text.locate(error))
    }

    fn assemble(&self) -> Result<Dataset> {
        self.check_sparse_rows()?;
        let mut batch = Batch::new(&self.schema);
        let pieces = self.rows.sheet.pieces(&self.rows.text);
        input::read_pieces(pieces, |piece| self.read(piece, &mut batch))?;
        self.finish(batch.outcome)?;

        let (mut key_columns, mut links) = (Vec::new(), Vec::new());
        for (key, mut all) in self.schema.keys.iter().zip(batch.keys) {
            let rows = match key.is_range() {
                true => self.cut(key, &mut all, &batch.values)?,
                false => self.deduplicate(key, &mut all)?,
            };
            // An index of ranges cannot tell a range's position, so it lists its rows in any case.
            let lists_rows = key.is_index() && key.is_range();
            let is_own = |rows: &[u32]| rows.iter().copied().eq(0..batch.rows as u32);
            let rows = match rows {
                Rows::One(rows) if is_own(&rows) && !lists_rows => Rows::Own,
                rows if key.is_index() => rows,
                rows => give_keys_their_values(rows, &mut batch.values)?,
            };
            key_columns.push(KeyColumn {
                key_type: key.query_type().with_enums_as_numbers(),
                keys: all.keys,
                case: key.case,
            });
            links.push(Link {
                name: key.is_index().then(|| key.members[0].label()),
                query_type: key.query_type(),
                ranges: key.is_range().then_some(all.ranges),
                rows,
            });
        }
        let fields = self.schema.values.iter().zip(batch.values);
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

    /// Refuses a small file of sparse rows that stands for more cells than memory should hold.
    fn check_sparse_rows(&self) -> Result<()> {
        let (row_bytes, mut bytes) = (CELL_BYTES * self.schema.values.len(), 0);
        let most_rows = self.rows.text.count_lines().unwrap_or(usize::MAX);
        self.rows.each(&mut |row| {
            bytes += row_bytes;
            check_size(bytes).map_err(|error| error.at(row.offset))?;
            Ok(most_rows.saturating_mul(row_bytes) > limits::VALUE_BYTES)
        })
    }
}

/// A map, unlike a record table, holds a copy of a row for each key that leads to it.
fn give_keys_their_values(rows: Rows, values: &mut [ValueColumn]) -> Result<Rows> {
    let copies = match &rows {
        Rows::Own => return Ok(rows),
        Rows::One(rows) => rows,
        Rows::Many(groups) => &groups.members,
    };
    let (mut bytes, help) = (0, "each key has a copy of its row, unlike with --index");
    for column in &*values {
        for &row in copies {
            bytes += CELL_BYTES + column.strings().get(row as usize).len();
            check_size(bytes).map_err(|error| error.help(help))?;
        }
    }
    if let Rows::Many(_) = rows {
        return Ok(rows);
    }
    for column in values {
        *column = column.gather(copies);
    }
    Ok(Rows::Own)
}

fn check_size(bytes: usize) -> Result<()> {
    bail!(if bytes > limits::VALUE_BYTES;
        "the values take more memory than the limit of {} MiB", limits::VALUE_BYTES >> 20;
        "choose fewer columns with --value, or none with --set");
    Ok(())
}
