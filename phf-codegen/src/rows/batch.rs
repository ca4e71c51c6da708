//! Typed rows, column by column.

use super::cell::Column;
use super::schema::{Key, Schema};
use crate::error::{Error, Result};
use crate::input::{Cell, Row, Syntax, limits};
use crate::model::{Value, ValueColumn};
use perfect_map_core::address;
use perfect_map_solver::{Integer, KeyList, KeyValue};

/// Some rows of a key file, repeated keys included.
#[derive(Default)]
pub struct Batch {
    /// One for each key of the schema.
    pub keys: Vec<Keys>,
    /// One for each value of the schema.
    pub values: Vec<ValueColumn>,
    pub rows: usize,
    pub(super) outcome: Outcome,
    buffer: Vec<u8>,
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
    /// At least the length of all the tuples' cells.
    tuple_bytes: usize,
    buffer: Vec<u8>,
}

impl Batch {
    pub(super) fn new(schema: &Schema) -> Self {
        let column = |field: &Column| ValueColumn::new(field.cell_type.column_type());
        Self {
            keys: schema.keys.iter().map(|_| Keys::default()).collect(),
            values: schema.values.iter().map(column).collect(),
            ..Self::default()
        }
    }

    pub(super) fn add(&mut self, row: &Row, schema: &Schema, syntax: &Syntax) -> Result<()> {
        let mut count = 0;
        for (key, keys) in schema.keys.iter().zip(&mut self.keys) {
            keys.add(key, row, self.rows as u32, syntax)?;
            self.outcome.has_rows |= key.is_index() || !keys.rows.is_empty();
            count += keys.rows.len();
        }
        check_count(count.max(self.rows), limits::KEYS, row)?;
        for (field, values) in schema.values.iter().zip(&mut self.values) {
            values.push(match field.has_gaps && field.cell(row).text.is_empty() {
                true => Value::Absent,
                false => field.value(row, syntax, &mut self.buffer)?,
            });
        }
        self.rows += 1;
        Ok(())
    }
}

impl Keys {
    /// Adds the keys of `row`, whose number is `n`.
    pub(super) fn add(&mut self, key: &Key, row: &Row, n: u32, syntax: &Syntax) -> Result<()> {
        match &key.members[..] {
            [only] if key.is_range() => only.each_item(row, syntax, &mut |cell| {
                only.range(cell, row).map(|range| self.ranges.extend(range))
            })?,
            [only] => only.each_item(row, syntax, &mut |cell| {
                let pushed = match read(only, cell, syntax, &mut self.buffer)? {
                    Value::Text(text) => self.keys.push_text(text),
                    Value::Bytes(bytes) => self.keys.push_bytes(bytes),
                    scalar => self.keys.push(key_value(scalar)),
                };
                pushed.expect("all keys have one type");
                Ok(())
            })?,
            _ => self.add_tuples(key, row, syntax)?,
        }
        self.rows.resize(self.keys.len() + self.ranges.len(), n);
        Ok(())
    }

    fn add_tuples(&mut self, key: &Key, row: &Row, syntax: &Syntax) -> Result<()> {
        let (mut lists, mut count, mut longest) = (Vec::new(), 1_usize, 0);
        for member in &key.members {
            let (mut items, mut bytes) = (Vec::new(), 0);
            member.each_item(row, syntax, &mut |cell| {
                bytes = cell.text.len().max(bytes);
                read(member, cell, syntax, &mut self.buffer).map(|item| items.push(key_value(item)))
            })?;
            (count, longest) = (count.saturating_mul(items.len()), longest + bytes);
            lists.push(items);
        }
        let total = count.saturating_add(self.rows.len());
        check_count(total, limits::TUPLE_KEYS, row)?;
        self.tuple_bytes += count.saturating_mul(longest).min(2 * limits::INPUT_BYTES);
        bail!(if self.tuple_bytes > limits::INPUT_BYTES;
            "the keys are longer in all than the limit of {} MiB", limits::INPUT_BYTES >> 20;
            at row.offset);
        for number in 0..count {
            let pushed = self.keys.push(KeyValue::Tuple(combination(&lists, number)));
            pushed.expect("all keys have one type");
        }
        Ok(())
    }
}

#[inline]
fn read<'a>(
    key: &Column,
    cell: Cell<'a>,
    syntax: &Syntax,
    buffer: &'a mut Vec<u8>,
) -> Result<Value<'a>> {
    let key = key.cell_type.read(cell, &syntax.options, buffer)?;
    let len = match key {
        Value::Text(text) => text.len(),
        Value::Bytes(bytes) => bytes.len(),
        _ => 0,
    };
    bail!(if len > limits::KEY_BYTES;
        "this key has {len} bytes, more than the limit of {}", limits::KEY_BYTES;
        "check that --format and --key are right");
    Ok(key)
}

#[inline]
fn check_count(keys: usize, limit: usize, row: &Row) -> Result<()> {
    bail!(if keys > limit;
        "there are more keys than the limit of {limit}"; at row.offset;
        "every item of a list and every index counts; keep fewer rows with --where, or split the file");
    Ok(())
}

/// The way with this `number` to take one item of each list. The last list changes fastest.
pub(super) fn combination<T: Clone>(lists: &[Vec<T>], mut number: usize) -> Vec<T> {
    let mut members = Vec::with_capacity(lists.len());
    for items in lists.iter().rev() {
        members.insert(0, items[number % items.len()].clone());
        number /= items.len();
    }
    members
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
