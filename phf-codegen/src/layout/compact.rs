//! Chooses the smallest encoding of a column that holds no pointer for any row.

use super::column::{deduplicate, pack};
use super::{Column, Encoding, Index, Lookup};
use crate::model::{KeyColumn, Type, Value, ValueColumn};
use perfect_map_core::index::{Integers, Plan};
use perfect_map_solver::{Density, Integer, Query};

/// Encodes columns, which may refer to the keys of these indexes. Each index has its key column.
#[derive(Clone, Copy)]
pub struct Compactor<'a>(pub &'a [Index], pub &'a [KeyColumn]);

impl Compactor<'_> {
    /// The type of `values` must hold no expression.
    pub fn encode(self, values: &ValueColumn) -> Column {
        let of = values.value_type();
        if matches!(of, Type::Optional(_)) && of.has_pointers() {
            let (codes, distinct) = deduplicate(values, of.present());
            let (codes, distinct) = (pack(&codes, Density::Bits), self.direct(&distinct).into());
            return Column::new(values, Encoding::Dictionary { codes, distinct });
        }
        Column::direct_or_dictionary(values, Density::Bits, |values| self.direct(values))
    }

    /// The encoding that stores a value for each row.
    fn direct(self, values: &ValueColumn) -> Column {
        let own = match values.value_type() {
            of if of.is_pooled() => Column::pooled(values, Density::Bits),
            Type::Slice(_) => Column::lists(values, Density::Bits, |items| self.encode(&items)),
            Type::Struct(_) | Type::Tuple(_) => self.members(values),
            Type::Array(item, _) if item.has_pointers() => self.members(values),
            _ => scalars(values).unwrap_or_else(|| Column::array(values.clone())),
        };
        let shared = (0..self.0.len()).filter_map(|index| self.as_keys(values, index));
        shared.fold(own, Column::or_smaller)
    }

    fn members(self, values: &ValueColumn) -> Column {
        let members = split(values).into_iter().map(|member| self.encode(&member));
        Column::new(values, Encoding::Members(members.collect()))
    }

    /// `None` unless the index stores every one of these values as a key, in the same case.
    fn as_keys(self, values: &ValueColumn, index: usize) -> Option<Column> {
        let Self(indexes, key_columns) = self;
        let Lookup::Hashed(solution, _) = &indexes[index].lookup else {
            return None;
        };
        let (of, keys) = (values.value_type(), &key_columns[index]);
        let stores_keys = match solution.plan() {
            Plan::Empty | Plan::General(_) => false,
            Plan::Integers(plan) => matches!(plan, Integers::Hashed { .. }),
            Plan::Compiled(..) | Plan::Interpreted(..) => true,
        };
        if !stores_keys || indexes[index].query_type != *of {
            return None;
        }
        let (find, order) = (solution.lookup(&keys.keys), solution.position_to_row());
        let row = |(value, bytes)| {
            let position = match of.is_string() {
                true => find(Query::Bytes(bytes))
                    .filter(|&position| keys.keys.strings().get(position) == bytes),
                false => find(Query::Integer(integer(value)?.bits())),
            };
            Some(order.view().get(position?) as u64)
        };
        let rows = values.iter().zip(values.strings().iter()).map(row);
        let rows = pack(&rows.collect::<Option<Vec<_>>>()?, Density::Bits);
        Some(Column::new(values, Encoding::Keys { index, rows }))
    }
}

/// A column for each member of these structs, tuples or arrays.
pub fn split(values: &ValueColumn) -> Vec<ValueColumn> {
    let of = values.value_type();
    let mut members = Vec::from_iter(of.members().cloned().map(ValueColumn::new));
    for value in values.iter() {
        if let Value::List(list) = value {
            let items = members.iter_mut().zip(list.items(of));
            items.for_each(|(member, (item, _))| member.push(item));
        }
    }
    members
}

fn integer(value: Value<'_>) -> Option<Integer> {
    match value {
        Value::Integer(integer) => Some(integer),
        Value::Char(c) => Some(u128::from(c).into()),
        _ => None,
    }
}

/// `None` unless the values are scalars, or optional ones, that span at most 64 bits.
fn scalars(values: &ValueColumn) -> Option<Column> {
    let least = values.iter().filter_map(integer).min();
    let least = least.map_or(0, Integer::bits);
    let first = u64::from(matches!(values.value_type(), Type::Optional(_)));
    let number = |value| {
        let distance = match value {
            Value::Absent => return Some(0),
            Value::Integer(_) | Value::Char(_) => {
                u64::try_from(integer(value)?.bits().wrapping_sub(least)).ok()?
            }
            Value::Bool(b) => b.into(),
            Value::Variant(number) => number.into(),
            Value::F32(float) => float.to_bits().into(),
            Value::F64(float) => float.to_bits(),
            _ => return None,
        };
        distance.checked_add(first)
    };
    let numbers: Vec<u64> = values.iter().map(number).collect::<Option<_>>()?;
    let numbers = pack(&numbers, Density::Bits);
    Some(Column::new(values, Encoding::Scalars { least, numbers }))
}
