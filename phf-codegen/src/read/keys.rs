//! Reads the keys that a row has for one index: none, one, or one for each item of a list.

use super::doubts;
use super::fault::{Fault, Notes, Topic, quoted};
use super::items::{VisitItem, each_item};
use super::limits;
use super::row::{Cell, Row};
use super::selection::{ChosenColumn, ChosenKey};
use crate::model::{Type, Value};
use crate::options::Options;
use perfect_map_solver::{Integer, KeyList, KeyValue};

/// The keys of one index as the file has them, repeats included.
#[derive(Default)]
pub(super) struct CollectedKeys {
    pub keys: KeyList,
    /// These stand in place of the keys if the type is a range.
    pub ranges: Vec<(Integer, Integer)>,
    /// Where each key stands in the file.
    pub offsets: Vec<u32>,
    /// The row of each key.
    pub rows: Vec<u32>,
    buffer: Vec<u8>,
}

impl CollectedKeys {
    /// Adds the keys of `row`, which has this `number` from 0.
    pub fn add(
        &mut self,
        key: &ChosenKey,
        row: &Row,
        number: u32,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<(), Fault> {
        if let [only] = &key.members[..] {
            key.each_item(only, row, options, notes, &mut |cell, notes| {
                self.add_single(only, cell, options, notes)
            })?;
        } else {
            let read = |member: &ChosenColumn, cell: Cell| {
                let value = member
                    .cell_type
                    .read(cell, options.decimal_mark, &mut self.buffer)?;
                Ok((key_value(value), cell.offset))
            };
            for members in key.combinations(row, options, notes, read)? {
                self.offsets.push(members[0].1 as u32);
                let tuple =
                    KeyValue::Tuple(members.into_iter().map(|(member, _)| member).collect());
                self.keys.push(tuple).expect("all keys have one type");
            }
        }
        self.rows.resize(self.offsets.len(), number);
        Ok(())
    }

    fn add_single(
        &mut self,
        column: &ChosenColumn,
        cell: Cell,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<(), Fault> {
        let cell_type = &column.cell_type;
        if cell_type.range {
            let Some(range) = cell_type.read_range(cell)? else {
                notes.add(Topic::Surrogates, || {
                    Fault::new(format!(
                        "no char is in {}, which holds only surrogates",
                        quoted(cell.text.trim_ascii())
                    ))
                    .at(cell.offset)
                    .help("the type range:hex:u32 holds those too")
                });
                return Ok(());
            };
            self.ranges.push(range);
        } else {
            let pushed = match cell_type.read(cell, options.decimal_mark, &mut self.buffer)? {
                Value::Text(text) => self.keys.push_text(text),
                Value::Bytes(bytes) => self.keys.push_bytes(bytes),
                scalar => self.keys.push(key_value(scalar)),
            };
            pushed.expect("all keys have one type");
        }
        self.offsets
            .push(u32::try_from(cell.offset).expect("the input's size is limited"));
        Ok(())
    }
}

fn key_value(value: Value<'_>) -> KeyValue {
    match value {
        Value::Text(text) => KeyValue::Text(text.into()),
        Value::Bytes(bytes) => KeyValue::Bytes(bytes.into()),
        Value::Integer(integer) => KeyValue::Integer(integer),
        Value::Variant(number) => KeyValue::Integer(u128::from(number).into()),
        Value::Char(c) => KeyValue::Char(c),
        Value::Bool(b) => KeyValue::Bool(b),
        _ => unreachable!("the key's type was checked when it was chosen"),
    }
}

impl ChosenKey {
    /// Calls `visit` with each item of `member` that makes a key. An index passes over empty ones.
    pub(super) fn each_item(
        &self,
        member: &ChosenColumn,
        row: &Row,
        options: &Options,
        notes: &mut Notes,
        visit: &mut VisitItem,
    ) -> Result<(), Fault> {
        let cell_type = &member.cell_type;
        let visited = each_item(
            cell_type,
            row,
            member.index,
            options,
            notes,
            &mut |cell, notes| {
                if self.is_index() && cell_type.is_empty(cell) {
                    return Ok(());
                }
                if cell.text.len() > limits::KEY_BYTES {
                    let (bytes, limit) = (cell.text.len(), limits::KEY_BYTES);
                    return Err(Fault::new(format!(
                        "this key has {bytes} bytes, more than the limit of {limit}"
                    ))
                    .help("check that --format and --key are right"));
                }
                if cell_type.base == Type::Text {
                    doubts::note_key(cell, row, options, notes);
                }
                visit(cell, notes)
            },
        );
        visited.map_err(|fault| member.blame(fault, row))
    }

    /// Every way to take one item from each member, as `read` gives them.
    pub(super) fn combinations<T: Clone>(
        &self,
        row: &Row,
        options: &Options,
        notes: &mut Notes,
        mut read: impl FnMut(&ChosenColumn, Cell) -> Result<T, Fault>,
    ) -> Result<Vec<Vec<T>>, Fault> {
        let mut lists = Vec::new();
        for member in &self.members {
            let mut items = Vec::new();
            self.each_item(member, row, options, notes, &mut |cell, _| {
                read(member, cell).map(|item| items.push(item))
            })?;
            lists.push(items);
        }
        // The survey has limited the product, but not that of the lists before an empty one.
        let mut combinations = vec![Vec::new(); lists.iter().all(|items| !items.is_empty()).into()];
        for items in &lists {
            let extended = |start: &Vec<T>| {
                Vec::from_iter(
                    items
                        .iter()
                        .map(|item| [start, std::slice::from_ref(item)].concat()),
                )
            };
            combinations = combinations.iter().flat_map(extended).collect();
        }
        Ok(combinations)
    }
}
