//! What columns add to a program for a 64-bit target.

use super::{Column, Encoding};
use crate::model::{Type, Value, ValueColumn};
use perfect_map_solver::OwnedNumbers;
use std::collections::HashSet;

/// The bytes of the relocation that each pointer needs in a position-independent program.
const RELOCATION_BYTES: usize = 24;

impl Column {
    /// Relocations included. Values of the user's types are left out.
    pub(super) fn bytes(&self) -> usize {
        let parts: usize = self.parts().iter().map(Self::bytes).sum();
        match &self.encoding {
            Encoding::Array(_) => self.len * padded(&self.value_type).0 + self.pointers().bytes,
            Encoding::Pool(pool) => pool.view().pool.len() + of_numbers(pool.offsets()),
            Encoding::Lists { offsets, .. } => parts + of_numbers(offsets),
            Encoding::Dictionary { codes, .. } => parts + of_numbers(codes),
            Encoding::Spans { bounds, distinct } => {
                let pool = parts - of_numbers(distinct.offsets());
                pool + of_numbers(&bounds[0]) + of_numbers(&bounds[1])
            }
            Encoding::Scalars { numbers, .. } => of_numbers(numbers),
            Encoding::Members(_) => parts,
            Encoding::Keys { rows, .. } => of_numbers(rows),
        }
    }

    /// The pointers in its rows. Only an array that is a whole column has any.
    pub(super) fn pointers(&self) -> Pointers {
        let (mut pointers, mut strings) = (Pointers::default(), HashSet::new());
        let values = match &self.encoding {
            Encoding::Array(values) if self.value_type.has_pointers() => values,
            _ => return pointers,
        };
        walk(values, &mut |value, of| {
            // rustc stores equal strings once.
            let (bytes, is_new) = match (value, of) {
                (Value::Text(text), _) => (text.len(), strings.insert(text.as_bytes())),
                (Value::Bytes(bytes), _) => (bytes.len(), strings.insert(bytes)),
                (Value::List(list), Type::Slice(item)) => {
                    (list.items(of).count() * padded(item).0, true)
                }
                _ => return,
            };
            if bytes > 0 {
                pointers.count += 1;
                pointers.bytes += RELOCATION_BYTES + if is_new { bytes } else { 0 };
            }
        });
        pointers
    }
}

#[derive(Default)]
pub struct Pointers {
    pub count: usize,
    /// Of their relocations, and of what they point at.
    pub bytes: usize,
}

pub fn of_numbers(numbers: &OwnedNumbers) -> usize {
    (numbers.count() * numbers.view().bits as usize).div_ceil(8)
}

/// Visits every value of a column and every item within one, each with its type but for any `Option`.
pub fn walk<'a>(values: &'a ValueColumn, visit: &mut impl FnMut(Value<'a>, &Type)) {
    fn descend<'a>(value: Value<'a>, of: &Type, visit: &mut impl FnMut(Value<'a>, &Type)) {
        visit(value, of);
        if let Value::List(list) = value {
            let items = list.items(of);
            items.for_each(|(item, of)| descend(item, of.present(), visit));
        }
    }
    let of = values.value_type().present();
    values.iter().for_each(|value| descend(value, of, visit));
}

/// The size of a value with its padding, and its alignment. rustc orders fields so as to leave no gaps.
pub fn padded(of: &Type) -> (usize, usize) {
    match of {
        Type::Tuple(_) | Type::Struct(_) | Type::Array(..) => {
            let members = || of.members().map(padded);
            let size: usize = members().map(|member| member.0).sum();
            let alignment = members().map(|member| member.1).max().unwrap_or(1);
            (size.next_multiple_of(alignment), alignment)
        }
        Type::Optional(inner) if inner.members().next().is_some() => {
            let (size, alignment) = padded(inner);
            let tag = if inner.has_pointers() { 0 } else { alignment };
            (size + tag, alignment)
        }
        _ if of.has_pointers() => (of.size(), 8),
        _ if *of.present() == Type::Ip => (of.size(), 1),
        _ => (of.size(), of.present().size()),
    }
}
