//! What columns add to a program for a 64-bit target.

use super::{Column, Encoding};
use crate::model::{Type, Value, ValueColumn};
use perfect_map_solver::OwnedNumbers;
use std::collections::HashSet;

/// The bytes of the relocation that each pointer needs in a position-independent program.
const RELOCATION_BYTES: usize = 24;

#[derive(Default)]
pub struct Size {
    /// Relocations included. Values of the user's types are left out.
    pub bytes: usize,
    /// Those of the rows. A pool's one pointer is left out.
    pub relocations: usize,
}

impl Column {
    pub(super) fn bytes(&self) -> usize {
        self.size().bytes
    }

    pub(super) fn size(&self) -> Size {
        let (own, parts) = match &self.encoding {
            Encoding::Array(values) => return of_array(values),
            Encoding::Pool(pool) => (pool.view().pool.len() + of_numbers(pool.offsets()), &[][..]),
            Encoding::Lists {
                offsets: numbers,
                items: part,
            }
            | Encoding::Dictionary {
                codes: numbers,
                distinct: part,
            } => (of_numbers(numbers), std::slice::from_ref(&**part)),
            Encoding::Scalars { numbers, .. } | Encoding::Keys { rows: numbers, .. } => {
                (of_numbers(numbers), &[][..])
            }
            Encoding::Spans {
                starts,
                ends,
                distinct,
            } => {
                let pool = distinct.bytes() - of_numbers(distinct.offsets());
                (of_numbers(starts) + of_numbers(ends) + pool, &[][..])
            }
            Encoding::Members(members) => (0, &members[..]),
        };
        let mut size = Size {
            bytes: own,
            relocations: 0,
        };
        for part in parts.iter().map(Self::size) {
            size.bytes += part.bytes;
            size.relocations += part.relocations;
        }
        size
    }
}

pub fn of_numbers(numbers: &OwnedNumbers) -> usize {
    (numbers.count() * numbers.view().bits as usize).div_ceil(8)
}

fn of_array(values: &ValueColumn) -> Size {
    let of = values.value_type();
    let mut size = Size {
        bytes: values.strings().len() * padded(of).0,
        relocations: 0,
    };
    if of.has_pointers() && !matches!(of, Type::Expression(_)) {
        let mut strings = HashSet::new();
        values
            .iter()
            .for_each(|value| size.add_pointers(value, of, &mut strings));
    }
    size
}

impl Size {
    /// Adds the pointers in `value` and what they point at. rustc stores equal `strings` once.
    fn add_pointers<'a>(&mut self, value: Value<'a>, of: &Type, strings: &mut HashSet<&'a [u8]>) {
        let mut string = |bytes: &'a [u8]| {
            (!bytes.is_empty()).then(|| bytes.len() * usize::from(strings.insert(bytes)))
        };
        let target = match (value, of.present()) {
            (Value::Text(text), _) => string(text.as_bytes()),
            (Value::Bytes(bytes), _) => string(bytes),
            (Value::List(list), of) => {
                list.items(of)
                    .for_each(|(item, of)| self.add_pointers(item, of, strings));
                let items = list.items(of).map(|(_, of)| padded(of).0).sum();
                (items > 0 && matches!(of, Type::Slice(_))).then_some(items)
            }
            _ => None,
        };
        if let Some(bytes) = target {
            self.bytes += RELOCATION_BYTES + bytes;
            self.relocations += 1;
        }
    }
}

/// The size of a value with its padding, and its alignment. rustc orders fields so as to leave no gaps.
pub fn padded(of: &Type) -> (usize, usize) {
    match of {
        Type::Tuple(_) | Type::Struct(_) | Type::Array(..) => {
            let add = |sum: (usize, usize), member: (usize, usize)| {
                (sum.0 + member.0, sum.1.max(member.1))
            };
            let (size, alignment) = of.members().map(padded).fold((0, 1), add);
            (size.next_multiple_of(alignment), alignment)
        }
        Type::Optional(inner) if inner.members().next().is_some() => {
            let (size, alignment) = padded(inner);
            (
                size + alignment * usize::from(!inner.has_pointers()),
                alignment,
            )
        }
        _ if of.has_pointers() => (of.size(), 8),
        _ if *of.present() == Type::Ip => (of.size(), 1),
        _ => (of.size(), of.present().size()),
    }
}
