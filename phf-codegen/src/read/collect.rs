//! Gathers a sheet's rows into typed columns.

use super::fault::{Fault, Notes};
use super::keys::CollectedKeys;
use super::limits;
use super::request::Request;
use super::row::{Sheet, check_rows};
use super::selection::{ChosenColumn, Selection};
use super::values::CellReader;
use crate::model::{Value, ValueColumn};

/// What a value adds to the source besides its own bytes, at the least: as an `Option`, and as a
/// field of a struct, where its name comes on top.
const OPTION_BYTES: usize = 28;
const FIELD_BYTES: usize = 8;

#[derive(Default)]
pub(super) struct Collected {
    /// One for each index.
    pub keys: Vec<CollectedKeys>,
    /// One for each value field.
    pub values: Vec<ValueColumn>,
    pub rows: usize,
    /// About the least source that the values make.
    pub source_bytes: usize,
}

/// Reads every row. Once their source is past `room` bytes, values are checked and measured but not kept.
pub(super) fn collect(
    sheet: &dyn Sheet,
    selection: &Selection,
    request: &Request,
    room: usize,
    notes: &mut Notes,
) -> Result<Collected, Fault> {
    let cells = |field: &ChosenColumn| ValueColumn::new(field.cell_type.column_type());
    let mut collected = Collected {
        keys: selection
            .keys
            .iter()
            .map(|_| CollectedKeys::default())
            .collect(),
        values: selection.values.iter().map(cells).collect(),
        ..Collected::default()
    };
    let mut reader = CellReader::new(request.options);
    sheet.rows(notes, &mut |row, notes| {
        check_rows(collected.rows, row.offset)?;
        for (key, keys) in selection.keys.iter().zip(&mut collected.keys) {
            keys.add(key, row, collected.rows as u32, request.options, notes)?;
        }
        for (field, values) in selection.values.iter().zip(&mut collected.values) {
            // A row that an index leaves out has `None` there, even where "" would be a value.
            let is_left_out = field.cell_type.optional
                && !field.cell_type.list
                && selection.is_indexed(field)
                && row.cell(field.index).text.is_empty();
            let value = if is_left_out {
                Value::Absent
            } else {
                let read = reader.value(&field.cell_type, row, field.index, notes);
                read.map_err(|fault| field.blame(fault, row))?
            };
            if collected.source_bytes <= room {
                values.push(value);
            }
            collected.source_bytes += source_bytes(value, field, selection);
            check_source(collected.source_bytes)
                .map_err(|fault| fault.at(row.cell(field.index).offset))?;
        }
        collected.rows += 1;
        Ok(())
    })?;
    Ok(collected)
}

/// About the least source that `value` makes in `field`.
pub(super) fn source_bytes(value: Value<'_>, field: &ChosenColumn, selection: &Selection) -> usize {
    let own_bytes = match value {
        Value::Text(text) | Value::Expression(text) => text.len(),
        Value::Bytes(bytes) => bytes.len(),
        Value::List(list) => list.byte_len(),
        _ => 1,
    };
    own_bytes
        + usize::from(field.cell_type.optional) * OPTION_BYTES
        + usize::from(selection.values.len() > 1) * (field.name.len() + FIELD_BYTES)
}

/// Refuses so many `rows` if they would make too much source even with every cell empty.
pub(super) fn check_size(rows: usize, selection: &Selection) -> Result<(), Fault> {
    check_source(rows.saturating_mul((selection.values.len().saturating_sub(1)) * FIELD_BYTES))
}

pub(super) fn check_source(bytes: usize) -> Result<(), Fault> {
    if bytes <= limits::VALUE_BYTES {
        return Ok(());
    }
    let limit = limits::VALUE_BYTES >> 20;
    Err(Fault::new(format!(
        "the values make more source than the limit of {limit} MiB"
    ))
    .help("choose fewer columns with --value, or none with --set"))
}
