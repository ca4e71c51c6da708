//! The encodings of a column, and the choice among them for a table that is laid out for speed.

use crate::model::{Origin, Type, Value, ValueColumn};
use perfect_map_solver::{Density, OwnedNumbers, PackedColumn};
use std::{borrow::Cow, collections::HashMap};

/// Slicing a `str` branches on whether it starts or ends where its pool does. A byte of padding at
/// each end makes those branches predictable.
const TEXT_PADDING: usize = 1;

/// In a table of more rows, the spans would take more than a few kilobytes.
const MOST_SPANS: usize = 1024;

/// Values of one type, in row order.
pub struct Column {
    pub(crate) value_type: Type,
    pub(crate) len: usize,
    pub(crate) encoding: Encoding,
}

/// How a column is stored.
pub enum Encoding {
    /// One Rust expression for each row.
    Array(ValueColumn),
    /// Text or byte strings, end to end.
    Pool(PackedColumn),
    /// Each row has the items from its offset to the next.
    Lists {
        offsets: OwnedNumbers,
        items: Box<Column>,
    },
    /// Each row has the number of a distinct value. If only the column's own type is optional, 0
    /// stands for `None` and the values count from 1.
    Dictionary {
        codes: OwnedNumbers,
        distinct: Box<Column>,
    },
    /// A dictionary whose rows have the start and the end of their values in its pool, in place of codes.
    Spans {
        bounds: [OwnedNumbers; 2],
        distinct: Box<Column>,
    },
    /// Each scalar as its distance from the least. If it is optional, 0 stands for `None` and the
    /// distances count from 1.
    Scalars { least: u128, numbers: OwnedNumbers },
    /// A column for each member of a struct, a tuple or an array.
    Members(Vec<Column>),
    /// Each value is a key of this index, in one of these rows.
    Keys { index: usize, rows: OwnedNumbers },
}

impl Column {
    /// The values at `positions`, laid out for speed.
    pub fn at(values: &ValueColumn, positions: &[u32]) -> Self {
        match values.value_type() {
            // A macro keeps the tokens of its values, so their column is empty.
            Type::Expression(Origin::Macro { .. }) => Self::array(values.clone()),
            _ => Self::fast(Cow::Owned(values.gather(positions))),
        }
    }

    /// Pools what can be pooled, and stores equal values once where that saves room.
    pub(super) fn fast(values: Cow<'_, ValueColumn>) -> Self {
        if !values.value_type().is_pooled() {
            return Self::array(values.into_owned());
        }
        let pooled = |values: &ValueColumn| Self::pooled(values, Density::Bytes);
        Self::direct_or_dictionary(&values, Density::Bytes, pooled)
    }

    pub(super) fn new(values: &ValueColumn, encoding: Encoding) -> Self {
        Self {
            value_type: values.value_type().clone(),
            len: values.strings().len(),
            encoding,
        }
    }

    pub(super) fn array(values: ValueColumn) -> Self {
        Self {
            value_type: values.value_type().clone(),
            len: values.strings().len(),
            encoding: Encoding::Array(values),
        }
    }

    /// Strings, or lists of items that hold no pointers.
    pub(super) fn pooled(values: &ValueColumn, density: Density) -> Self {
        let padding = match values.value_type() {
            Type::Text => TEXT_PADDING,
            Type::Bytes => 0,
            _ => return Self::lists(values, density, Self::array),
        };
        let pool = PackedColumn::new(values.strings(), padding, density);
        Self::new(values, Encoding::Pool(pool))
    }

    pub(super) fn lists(
        values: &ValueColumn,
        density: Density,
        encode: impl FnOnce(ValueColumn) -> Self,
    ) -> Self {
        let list_type = values.value_type();
        let mut items = ValueColumn::new(list_type.item(0).expect("it is a slice").clone());
        let mut offsets = vec![0];
        for value in values.iter() {
            if let Value::List(list) = value {
                list.items(list_type).for_each(|(item, _)| items.push(item));
            }
            offsets.push(items.strings().len() as u64);
        }
        let (offsets, items) = (pack(&offsets, density), encode(items).into());
        Self::new(values, Encoding::Lists { offsets, items })
    }

    /// The `direct` encoding of `values`, or a dictionary of them if that is smaller.
    pub(super) fn direct_or_dictionary(
        values: &ValueColumn,
        density: Density,
        direct: impl Fn(&ValueColumn) -> Self,
    ) -> Self {
        let (codes, distinct) = deduplicate(values, values.value_type());
        if distinct.strings().len() == codes.len() {
            return direct(values);
        }
        let (codes, distinct) = (pack(&codes, density), direct(&distinct).into());
        direct(values).or_smaller(Self::new(values, Encoding::Dictionary { codes, distinct }))
    }

    /// Spares a small dictionary of pooled values one dependent read, for a few bytes a row.
    pub(super) fn with_spans(self) -> Self {
        let encoding = match self.encoding {
            Encoding::Dictionary { codes, distinct } if self.len <= MOST_SPANS => {
                let (offsets, codes) = (distinct.offsets().view(), codes.view());
                let bounds = [0, 1].map(|side| {
                    let bound = |row| offsets.get(codes.get(row) + side) as u64;
                    OwnedNumbers::new((0..self.len).map(bound), Density::Bytes)
                });
                Encoding::Spans { bounds, distinct }
            }
            other => other,
        };
        Self { encoding, ..self }
    }

    /// The columns that it is made of.
    pub(crate) fn parts(&self) -> &[Self] {
        match &self.encoding {
            Encoding::Lists { items: part, .. }
            | Encoding::Dictionary { distinct: part, .. }
            | Encoding::Spans { distinct: part, .. } => std::slice::from_ref(part),
            Encoding::Members(members) => members,
            Encoding::Array(_) | Encoding::Pool(_) => &[],
            Encoding::Scalars { .. } | Encoding::Keys { .. } => &[],
        }
    }

    /// The offsets of a pool or of lists.
    pub(crate) fn offsets(&self) -> &OwnedNumbers {
        match &self.encoding {
            Encoding::Pool(pool) => pool.offsets(),
            Encoding::Lists { offsets, .. } => offsets,
            _ => unreachable!("the column is pooled"),
        }
    }

    /// In a tie it is `self`.
    pub(super) fn or_smaller(self, other: Self) -> Self {
        std::cmp::min_by_key(self, other, Self::bytes)
    }
}

pub(super) fn pack(numbers: &[impl Copy + Into<u64>], density: Density) -> OwnedNumbers {
    OwnedNumbers::new(numbers.iter().map(|&number| number.into()), density)
}

/// Each value's code, and the distinct values as the type `of`. If that leaves out an `Option`,
/// `None` has the code 0.
pub(super) fn deduplicate(values: &ValueColumn, of: &Type) -> (Vec<u32>, ValueColumn) {
    let (mut known, mut distinct) = (HashMap::new(), ValueColumn::new(of.clone()));
    if of != values.value_type() {
        known.insert(&[][..], 0);
    }
    let code = |(position, cell)| {
        let next = known.len() as u32;
        *known.entry(cell).or_insert_with(|| {
            distinct.push(values.get(position));
            next
        })
    };
    let codes = values.strings().iter().enumerate().map(code).collect();
    (codes, distinct)
}
