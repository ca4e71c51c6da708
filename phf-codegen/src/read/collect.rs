//! Gathers a sheet's rows into typed columns.

use super::columns::{ChosenColumn, Selection};
use super::fault::{Fault, Notes, Topic, quoted};
use super::request::Request;
use super::row::{Cell, Form, Row, Sheet, check_rows};
use super::{limits, text};
use crate::model::{Type, Value, ValueColumn};
use crate::options::Spaces;
use perfect_map_core::solver::{KeyList, KeyValue};

/// What a value adds to the source besides its own bytes, at the least: as an `Option`, and as a
/// field of a struct, where its name comes on top.
const OPTION_BYTES: usize = 28;
const FIELD_BYTES: usize = 8;

#[derive(Default)]
pub(super) struct Collected {
    pub keys: KeyList,
    /// Where each key stands in the file.
    pub offsets: Vec<u32>,
    /// One for each value field.
    pub values: Vec<ValueColumn>,
    /// A lower bound of the source that the values make.
    pub source_bytes: usize,
}

/// Reads every row but those whose positions are in `dropped`, which is in ascending order.
/// Once their source is past `room` bytes, values are checked and measured but not kept.
pub(super) fn collect(
    sheet: &dyn Sheet,
    selection: &Selection,
    request: &Request,
    dropped: &[usize],
    room: usize,
    notes: &mut Notes,
) -> Result<Collected, Fault> {
    let cells = |field: &ChosenColumn| ValueColumn::new(field.cell_type.column_type());
    let collected = Collected {
        values: selection.values.iter().map(cells).collect(),
        ..Collected::default()
    };
    let mut collector = Collector {
        request,
        collected,
        room,
        buffer: Vec::new(),
    };
    let (mut dropped, mut position) = (dropped.iter().copied().peekable(), 0);
    sheet.rows(notes, &mut |row, notes| {
        check_rows(position, row.offset)?;
        position += 1;
        if dropped.next_if_eq(&(position - 1)).is_some() {
            return Ok(());
        }
        collector
            .add_key(row, &selection.key, notes)
            .map_err(|fault| blame(fault, row, &selection.key))?;
        for (column, field) in selection.values.iter().enumerate() {
            collector
                .add_value(row, column, field, notes)
                .map_err(|fault| blame(fault, row, field))?;
        }
        Ok(())
    })?;
    Ok(collector.collected)
}

fn blame(mut fault: Fault, row: &Row, field: &ChosenColumn) -> Fault {
    if row.cell(field.index).form == Form::Absent && !field.name.is_empty() {
        fault.text = format!("{}: {}", quoted(&field.name), fault.text);
    }
    fault.at(row.cell(field.index).offset)
}

struct Collector<'a> {
    request: &'a Request<'a>,
    collected: Collected,
    room: usize,
    buffer: Vec<u8>,
}

impl Collector<'_> {
    fn add_key(&mut self, row: &Row, field: &ChosenColumn, notes: &mut Notes) -> Result<(), Fault> {
        let cell = self.cell(row, field, notes);
        if cell.text.len() > limits::KEY_BYTES {
            let text = format!(
                "this key has {} bytes, more than the limit of {}",
                cell.text.len(),
                limits::KEY_BYTES
            );
            return Err(Fault::new(text).help("check that --format and --key are right"));
        }
        if cell.form == Form::Bare && field.cell_type.base == Type::Text {
            self.note_odd_key(cell, row, notes);
        }
        let keys = &mut self.collected.keys;
        let pushed =
            match field
                .cell_type
                .read(cell, self.request.options.decimal_mark, &mut self.buffer)?
            {
                Value::Text(text) => keys.push_text(text),
                Value::Bytes(bytes) => keys.push_bytes(bytes),
                Value::Integer(integer) => keys.push(KeyValue::Integer(integer)),
                Value::Char(c) => keys.push(KeyValue::Char(c)),
                Value::Bool(b) => keys.push(KeyValue::Bool(b)),
                _ => unreachable!("the key's type was checked when it was chosen"),
            };
        pushed.expect("all keys have one type");
        self.collected
            .offsets
            .push(u32::try_from(cell.offset).expect("the input's size is limited"));
        Ok(())
    }

    fn add_value(
        &mut self,
        row: &Row,
        column: usize,
        field: &ChosenColumn,
        notes: &mut Notes,
    ) -> Result<(), Fault> {
        let cell = self.cell(row, field, notes);
        let value =
            field
                .cell_type
                .read(cell, self.request.options.decimal_mark, &mut self.buffer)?;
        let own_bytes = match value {
            Value::Text(text) | Value::Expression(text) => text.len(),
            Value::Bytes(bytes) => bytes.len(),
            _ => 1,
        };
        let collected = &mut self.collected;
        if collected.source_bytes <= self.room {
            collected.values[column].push(value);
        }
        collected.source_bytes += own_bytes
            + usize::from(field.cell_type.optional) * OPTION_BYTES
            + usize::from(collected.values.len() > 1) * (field.name.len() + FIELD_BYTES);
        if collected.source_bytes > limits::VALUE_BYTES {
            let text = format!(
                "the values make more source than the limit of {} MiB",
                limits::VALUE_BYTES >> 20
            );
            return Err(Fault::new(text).help("choose fewer columns with --value"));
        }
        Ok(())
    }

    /// The field's cell, trimmed if the user asked for that.
    fn cell<'r>(&self, row: &'r Row, field: &ChosenColumn, notes: &mut Notes) -> Cell<'r> {
        let cell = row.cell(field.index);
        match (
            cell.form,
            self.request.options.spaces,
            &field.cell_type.base,
        ) {
            (Form::Bare, Some(Spaces::Trim), _) => {
                return Cell {
                    text: text::trim(cell.text),
                    ..cell
                };
            }
            (Form::Bare, None, Type::Text | Type::Bytes)
                if text::trim(cell.text).len() < cell.text.len() =>
            {
                notes.add(Topic::Spaces, || {
                    Fault::new(format!("the spaces around {} are kept", quoted(cell.text)))
                        .at(cell.offset)
                        .help("--trim or --no-trim settles it")
                });
            }
            _ => {}
        }
        cell
    }

    /// Mentions a key that is more likely an accident than meant.
    fn note_odd_key(&self, key: Cell, row: &Row, notes: &mut Notes) {
        let options = self.request.options;
        let is_plain = key.text.iter().all(|byte| matches!(byte, b' '..=b'~'));
        let holds = |wanted: fn(char) -> bool| {
            !is_plain
                && options.spaces != Some(Spaces::Keep)
                && String::from_utf8_lossy(key.text).contains(wanted)
        };
        let may_be_comment = options.comments.is_empty() && key.offset == row.offset;
        let as_written = "it is kept as written; --no-trim says so";
        let (topic, doubt, help) = match key.text {
            [] => (Topic::EmptyKey, "is empty", "write \"\" if that is meant"),
            [b'#', ..] | [b'/', b'/' | b'*', ..] if may_be_comment && key.text.contains(&b' ') => (
                Topic::Comment,
                "looks like a comment",
                "--comment skips comment lines",
            ),
            _ if holds(|c| c.is_control() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{ad}')) => {
                (Topic::Invisible, "holds an invisible character", as_written)
            }
            _ if holds(|c| matches!(c, '\u{300}'..='\u{36f}')) => (
                Topic::Accent,
                "has its accent as a separate character, unlike most typed text",
                as_written,
            ),
            _ => return,
        };
        notes.add(topic, || {
            Fault::new(format!("the key {} {doubt}", quoted(key.text)))
                .at(key.offset)
                .help(help)
        });
    }
}
