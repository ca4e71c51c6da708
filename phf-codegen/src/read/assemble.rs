//! Makes a dataset of a sheet's chosen columns.

use super::collect::{self, Collected};
use super::duplicates::Repeats;
use super::fault::{Fault, Notes, Topic};
use super::prepare::Prepared;
use super::request::Request;
use super::selection::{ChosenKey, Selection};
use super::{doubts, survey};
use crate::model::{Dataset, Field, KeyColumn, Link, Rows, ValueColumn};
use crate::options::{Format, Spaces};
use perfect_map_solver::Case;

/// Source that is larger than this, and many times as large as its key file, gets a note.
const SPRAWL_BYTES: usize = 4 << 20;
const SPRAWL_FACTOR: usize = 32;

pub(super) fn dataset(
    prepared: Prepared,
    text: &[u8],
    request: &Request,
    notes: &mut Notes,
) -> Result<Dataset, Fault> {
    let Prepared {
        sheet,
        mut selection,
        ignores_case,
    } = prepared;
    let (sheet, options) = (&*sheet, request.options);
    survey::settle(sheet, &mut selection, options, notes)?;

    // A small file of sparse rows can stand for more source than the limit, or than memory holds.
    // So values past `room` are only measured, and are read again once they are known to fit.
    let room = text.len().saturating_mul(4).max(32 << 20);
    let mut collected = collect::collect(sheet, &selection, request, room, notes)?;
    let (mut key_columns, mut links) = (Vec::new(), Vec::new());
    for (key, keys) in selection
        .keys
        .iter()
        .zip(std::mem::take(&mut collected.keys))
    {
        if matches!(request.format, Format::Json | Format::Jsonl)
            && options.spaces != Some(Spaces::Keep)
        {
            doubts::note_json_keys(keys.keys.strings(), &keys.offsets, text, notes);
        }
        let query_type = key.query_type();
        let case = if ignores_case && query_type.is_string() {
            Case::IgnoreAscii
        } else {
            Case::Sensitive
        };
        let distinct = Repeats {
            key,
            case,
            sheet,
            text,
            options,
        }
        .resolve(keys)?;
        key_columns.push(KeyColumn {
            key_type: query_type.with_enums_as_numbers(),
            keys: distinct.keys,
            case,
        });
        let is_own = |rows: &[u32]| rows.iter().copied().eq(0..collected.rows as u32);
        let rows = match distinct.rows {
            // An index of ranges cannot tell a range's position, so it lists its rows in any case.
            Rows::One(rows) if is_own(&rows) && !(key.is_index() && key.is_range()) => Rows::Own,
            rows => rows,
        };
        links.push(Link {
            name: key.is_index().then(|| key.name()),
            query_type,
            ranges: distinct.ranges,
            rows,
        });
    }
    if collected.source_bytes > room {
        collected.values.clear();
        collected = collect::collect(sheet, &selection, request, usize::MAX, notes)?;
    }
    if !selection.keys.iter().any(ChosenKey::is_index) {
        give_keys_their_values(&mut links[0].rows, &mut collected, &selection)?;
    }
    if collected.source_bytes > SPRAWL_BYTES.max(text.len().saturating_mul(SPRAWL_FACTOR)) {
        notes.add(Topic::Sprawl, || {
            Fault::new(format!(
                "the values make over {} MiB of source, since each key has all {} columns written out",
                collected.source_bytes >> 20,
                selection.values.len()
            ))
            .help("--value chooses columns, and --set keeps only the keys")
        });
    }
    let fields = selection.values.into_iter().zip(collected.values);
    let fields = fields.map(|(chosen, values)| Field {
        name: chosen.name,
        number: chosen.index + 1,
        values,
    });
    Ok(Dataset {
        key_columns,
        links,
        fields: fields.collect(),
    })
}

/// A map, unlike a record table, holds a copy of a row for each key that leads to it.
fn give_keys_their_values(
    rows: &mut Rows,
    collected: &mut Collected,
    selection: &Selection,
) -> Result<(), Fault> {
    let copies = match &*rows {
        Rows::Own => return Ok(()),
        Rows::One(rows) => rows,
        Rows::Many(groups) => &groups.members,
    };
    let row_bytes = |row| {
        let cells = selection.values.iter().zip(&collected.values);
        cells
            .map(|(field, values)| collect::source_bytes(values.get(row), field, selection))
            .sum()
    };
    let row_bytes: Vec<usize> = (0..collected.rows).map(row_bytes).collect();
    collected.source_bytes = copies
        .iter()
        .fold(0, |sum, &row| sum.saturating_add(row_bytes[row as usize]));
    collect::check_source(collected.source_bytes).map_err(|fault| {
        fault.help("each key has a copy of its row: --index or --group stores rows once, and --value chooses fewer columns")
    })?;
    if let Rows::One(copies) = &*rows {
        let gather = |values: &mut ValueColumn| *values = values.gather(copies);
        collected.values.iter_mut().for_each(gather);
        *rows = Rows::Own;
    }
    Ok(())
}
