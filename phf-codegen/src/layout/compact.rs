//! Chooses the smallest encoding of a column that holds no pointer for any row.

use super::column::deduplicate;
use super::{Column, Encoding, Index, Lookup};
use crate::model::{KeyColumn, Type, Value, ValueColumn};
use perfect_map_solver::{Density, OwnedNumbers, Query};

/// Encodes columns, which may refer to the keys of these indexes.
#[derive(Clone, Copy, Default)]
pub struct Compactor<'a> {
    pub indexes: &'a [Index],
    pub key_columns: &'a [KeyColumn],
}

impl Compactor<'_> {
    /// The type of `values` must hold no expression.
    pub fn encode(self, values: &ValueColumn) -> Column {
        let of = values.value_type();
        if matches!(of, Type::Optional(_)) && of.has_pointers() {
            let (codes, distinct) = deduplicate(values, of.present());
            return Column::dictionary(values, &codes, self.direct(&distinct), Density::Bits);
        }
        let direct = |values: &ValueColumn| self.direct(values);
        direct(values).or_dictionary(values, Density::Bits, direct)
    }

    /// The encoding that stores a value for each row.
    fn direct(self, values: &ValueColumn) -> Column {
        match values.value_type() {
            Type::Text | Type::Bytes => {
                let shared =
                    (0..self.indexes.len()).filter_map(|index| self.as_keys(values, index));
                shared.fold(Column::pooled(values, Density::Bits), Column::or_smaller)
            }
            of if of.is_pooled() => Column::pooled(values, Density::Bits),
            Type::Slice(_) => Column::lists(values, Density::Bits, |items| self.encode(&items)),
            Type::Struct(_) | Type::Tuple(_) => self.members(values),
            Type::Array(item, _) if item.has_pointers() => self.members(values),
            _ => scalars(values).unwrap_or_else(|| Column::array(values.clone())),
        }
    }

    fn members(self, values: &ValueColumn) -> Column {
        let of = values.value_type();
        let mut members = Vec::from_iter(of.members().cloned().map(ValueColumn::new));
        for value in values.iter() {
            if let Value::List(list) = value {
                let items = members.iter_mut().zip(list.items(of));
                items.for_each(|(member, (item, _))| member.push(item));
            }
        }
        let members = members.iter().map(|member| self.encode(member));
        Column::new(values, Encoding::Members(members.collect()))
    }

    /// `None` unless the index has every one of these strings as a key, in the same case.
    fn as_keys(self, values: &ValueColumn, index: usize) -> Option<Column> {
        let Lookup::Hashed(solution, _) = &self.indexes[index].lookup else {
            return None;
        };
        let keys = &self.key_columns[index];
        if keys.key_type != *values.value_type() {
            return None;
        }
        let (find, order) = (solution.lookup(&keys.keys), solution.position_to_row());
        let row = |value: &[u8]| {
            let position = find(Query::Bytes(value))?;
            (keys.keys.strings().get(position) == value).then(|| order.view().get(position) as u64)
        };
        let rows: Vec<u64> = values.strings().iter().map(row).collect::<Option<_>>()?;
        let rows = OwnedNumbers::new(rows.iter().copied(), Density::Bits);
        Some(Column::new(values, Encoding::Keys { index, rows }))
    }
}

/// `None` unless the values are scalars, or optional ones, that span at most 64 bits.
fn scalars(values: &ValueColumn) -> Option<Column> {
    let integers = values.iter().filter_map(|value| match value {
        Value::Integer(integer) => Some(integer),
        _ => None,
    });
    let least = integers.min().map_or(0, |least| least.bits());
    let first = u64::from(matches!(values.value_type(), Type::Optional(_)));
    let number = |value| {
        let distance = match value {
            Value::Absent => return Some(0),
            Value::Integer(integer) => u64::try_from(integer.bits().wrapping_sub(least)).ok()?,
            Value::Char(c) => c.into(),
            Value::Bool(b) => b.into(),
            Value::Variant(number) => number.into(),
            Value::F32(float) => float.to_bits().into(),
            Value::F64(float) => float.to_bits(),
            _ => return None,
        };
        distance.checked_add(first)
    };
    let numbers: Vec<u64> = values.iter().map(number).collect::<Option<_>>()?;
    let numbers = OwnedNumbers::new(numbers.iter().copied(), Density::Bits);
    Some(Column::new(values, Encoding::Scalars { least, numbers }))
}
