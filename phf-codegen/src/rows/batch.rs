//! Typed rows, column by column.

use super::Schema;
use super::cell::CellReader;
use super::schema::{Column, Key};
use crate::Error;
use crate::input::{Cell, Row, limits};
use crate::model::{Value, ValueColumn};
use perfect_map_core::address;
use perfect_map_solver::{Integer, KeyList, KeyValue};

/// Some rows of a key file, repeated keys included.
pub struct Batch {
    /// One for each key of the schema.
    pub keys: Vec<Keys>,
    /// One for each value of the schema.
    pub values: Vec<ValueColumn>,
    pub rows: usize,
    pub(super) outcome: Outcome,
}

/// What the rows so far mean for the end of the file.
#[derive(Default)]
pub(super) struct Outcome {
    pub has_rows: bool,
    /// What is wrong if the latest row is the last.
    pub last_row: Option<Error>,
}

/// The keys of one index. A row has none, one, or one for each item of a list.
#[derive(Default)]
pub struct Keys {
    pub keys: KeyList,
    /// These stand in place of the keys if the type is a range.
    pub ranges: Vec<(Integer, Integer)>,
    /// The row of each key, in the batch.
    pub rows: Vec<u32>,
    /// The length of all the tuples' cells.
    tuple_bytes: usize,
    buffer: Vec<u8>,
}

impl Batch {
    pub(super) fn new(schema: &Schema) -> Self {
        let column = |field: &Column| ValueColumn::new(field.cell_type.column_type());
        Self {
            keys: schema.keys.iter().map(|_| Keys::default()).collect(),
            values: schema.values.iter().map(column).collect(),
            rows: 0,
            outcome: Outcome::default(),
        }
    }

    pub(super) fn add(
        &mut self,
        row: &Row,
        schema: &Schema,
        cells: &mut CellReader,
    ) -> Result<(), Error> {
        let mut count = 0;
        for (key, keys) in schema.keys.iter().zip(&mut self.keys) {
            keys.add(key, row, self.rows as u32, cells)?;
            self.outcome.has_rows |= key.is_index() || !keys.rows.is_empty();
            count += keys.rows.len();
        }
        if count.max(self.rows) > limits::KEYS {
            return Err(too_many_keys(limits::KEYS).at(row.offset));
        }
        for (field, values) in schema.values.iter().zip(&mut self.values) {
            let is_left_out = field.has_gaps && field.cell(row).text.is_empty();
            values.push(if is_left_out {
                Value::Absent
            } else {
                cells.value(field, row)?
            });
        }
        self.rows += 1;
        Ok(())
    }
}

impl Keys {
    pub(super) fn add(
        &mut self,
        key: &Key,
        row: &Row,
        number: u32,
        cells: &CellReader,
    ) -> Result<(), Error> {
        if let [only] = &key.members[..] {
            cells.each_key(key, only, row, &mut |cell| {
                self.add_single(only, cell, row, cells)
            })?;
        } else {
            let mut lists = Vec::new();
            let (mut count, mut longest) = (1_usize, 0);
            for member in &key.members {
                let (mut items, mut bytes) = (Vec::new(), 0);
                cells.each_key(key, member, row, &mut |cell| {
                    bytes = cell.text.len().max(bytes);
                    items.push(key_value(checked(member.cell_type.read(
                        cell,
                        cells.options(),
                        &mut self.buffer,
                    )?)?));
                    Ok(())
                })?;
                (count, longest) = (count.saturating_mul(items.len()), longest + bytes);
                lists.push(items);
            }
            if count.saturating_add(self.rows.len()) > limits::TUPLE_KEYS {
                return Err(too_many_keys(limits::TUPLE_KEYS).at(row.offset));
            }
            self.tuple_bytes = self
                .tuple_bytes
                .saturating_add(count.saturating_mul(longest));
            if self.tuple_bytes > limits::INPUT_BYTES {
                return Err(limits::exceeded_mib(
                    "the keys are longer in all",
                    limits::INPUT_BYTES,
                )
                .at(row.offset));
            }
            for number in 0..count {
                self.keys
                    .push(KeyValue::Tuple(combination(&lists, number)))
                    .expect("all keys have one type");
            }
        }
        self.rows
            .resize(self.keys.len() + self.ranges.len(), number);
        Ok(())
    }

    fn add_single(
        &mut self,
        column: &Column,
        cell: Cell,
        row: &Row,
        cells: &CellReader,
    ) -> Result<(), Error> {
        if column.cell_type.range {
            self.ranges.extend(column.range(cell, row)?);
            return Ok(());
        }
        let pushed = match checked(column.cell_type.read(
            cell,
            cells.options(),
            &mut self.buffer,
        )?)? {
            Value::Text(text) => self.keys.push_text(text),
            Value::Bytes(bytes) => self.keys.push_bytes(bytes),
            scalar => self.keys.push(key_value(scalar)),
        };
        pushed.expect("all keys have one type");
        Ok(())
    }
}

/// The way with this `number` to take one item of each list. The last list changes fastest.
pub(super) fn combination<T: Clone>(lists: &[Vec<T>], mut number: usize) -> Vec<T> {
    let mut take = |items: &Vec<T>| {
        let item = items[number % items.len()].clone();
        number /= items.len();
        item
    };
    let mut members = Vec::from_iter(lists.iter().rev().map(&mut take));
    members.reverse();
    members
}

#[inline]
fn checked(key: Value<'_>) -> Result<Value<'_>, Error> {
    let len = match key {
        Value::Text(text) => text.len(),
        Value::Bytes(bytes) => bytes.len(),
        _ => 0,
    };
    if len > limits::KEY_BYTES {
        let error = limits::exceeded(
            &format!("this key has {len} bytes, more"),
            limits::KEY_BYTES,
        );
        return Err(error.help("check that --format and --key are right"));
    }
    Ok(key)
}

fn too_many_keys(limit: usize) -> Error {
    limits::exceeded("there are more keys", limit)
        .help("every item of a list and every index counts; keep fewer rows with --where, or split the file")
}

pub(super) fn key_value(value: Value<'_>) -> KeyValue {
    match value {
        Value::Text(text) => KeyValue::Text(text.into()),
        Value::Bytes(bytes) => KeyValue::Bytes(bytes.into()),
        Value::Integer(integer) => KeyValue::Integer(integer),
        Value::Ip(ip) => KeyValue::Integer(address::to_number(ip).into()),
        Value::Variant(number) => KeyValue::Integer(u128::from(number).into()),
        Value::Char(c) => KeyValue::Char(c),
        Value::Bool(b) => KeyValue::Bool(b),
        _ => unreachable!("the key's type was checked when it was chosen"),
    }
}
