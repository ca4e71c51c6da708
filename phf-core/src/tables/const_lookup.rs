//! Lookups for constant expressions.
//!
//! A `const fn` cannot call a trait's methods, so each key type and each layout of values gets
//! inherent methods of its own. They run the same lookup as `get`.

use super::key::{Scalar, scalar_types};
use super::{Column, Map, Set};
use crate::hash::{Case, same_bytes};
use crate::index::{Index, Row};
use crate::packed::{Packed, PackedBytes, PackedText};

#[inline]
const fn find_in_strs(index: &Index, _: &[&str], key: &[u8]) -> Option<Row> {
    index.plan.const_find_string(&PackedBytes::EMPTY, key)
}

#[inline]
const fn find_in_packed_text(index: &Index, keys: PackedText<'_>, key: &[u8]) -> Option<Row> {
    index.plan.const_find_string(&keys.as_bytes(), key)
}

#[inline]
const fn find_in_packed_bytes(index: &Index, keys: PackedBytes<'_>, key: &[u8]) -> Option<Row> {
    index.plan.const_find_string(&keys, key)
}

/// Byte strings that were written as arrays have the general plan.
#[inline]
const fn find_in_byte_strings(index: &Index, keys: &[&[u8]], key: &[u8]) -> Option<Row> {
    let Some(plan) = index.plan.general() else {
        return index.plan.const_find_string(&PackedBytes::EMPTY, key);
    };
    let row = plan.row(plan.hasher().byte_sequence(key));
    if row.0 < keys.len() && same_bytes(key, keys[row.0], Case::Sensitive) {
        Some(row)
    } else {
        None
    }
}

/// Gives the tables of one key type their constant lookups.
macro_rules! const_lookups {
    ($key:ty, $query:ty, $find:expr $(, $convert:ident)?) => {
        impl<V: Column + ?Sized> Map<$key, V> {
            #[inline(always)]
            const fn const_find(&self, key: &$query) -> Option<Row> {
                $find(&self.index, self.keys, key$(.$convert())?)
            }

            /// [`contains_key`](Self::contains_key) for constant expressions.
            #[inline]
            pub const fn const_contains_key(&self, key: &$query) -> bool {
                self.const_find(key).is_some()
            }

            /// [`get_index`](Self::get_index) for constant expressions.
            #[inline]
            pub const fn const_get_index(&self, key: &$query) -> Option<usize> {
                match self.const_find(key) {
                    Some(row) => Some(self.index.position_of(row)),
                    None => None,
                }
            }
        }

        const_lookups!(@get $key, $query, <V> V, array_row);
        const_lookups!(@get $key, $query, <> str, text_row);
        const_lookups!(@get $key, $query, <T> [T], slice_row);

        impl Set<$key> {
            /// [`contains`](Self::contains) for constant expressions.
            #[inline]
            pub const fn const_contains(&self, key: &$query) -> bool {
                self.map.const_contains_key(key)
            }

            /// [`get_index`](Self::get_index) for constant expressions.
            #[inline]
            pub const fn const_get_index(&self, key: &$query) -> Option<usize> {
                self.map.const_get_index(key)
            }
        }
    };
    (@get $key:ty, $query:ty, <$($parameter:ident)?> $value:ty, $row:ident) => {
        impl<$($parameter: 'static)?> Map<$key, $value> {
            /// [`get`](Self::get) for constant expressions.
            #[inline]
            pub const fn const_get(&self, key: &$query) -> Option<&'static $value> {
                match self.const_find(key) {
                    Some(row) => $row(self.values, row),
                    None => None,
                }
            }
        }
    };
}

macro_rules! scalar_lookups {
    ($($ty:ty),*) => {$(
        impl Scalar<$ty> {
            #[inline(always)]
            const fn find(index: &Index, keys: &[$ty], key: &$ty) -> Option<Row> {
                Self::probe(index, keys, key).hit()
            }
        }

        const_lookups!($ty, $ty, Scalar::<$ty>::find);
    )*};
}

scalar_types!(scalar_lookups);
const_lookups!(&'static str, str, find_in_strs, as_bytes);
const_lookups!(str, str, find_in_packed_text, as_bytes);
const_lookups!(&'static [u8], [u8], find_in_byte_strings);
const_lookups!([u8], [u8], find_in_packed_bytes);

const fn array_row<V>(values: &'static [V], Row(row): Row) -> Option<&'static V> {
    if row < values.len() {
        Some(&values[row])
    } else {
        None
    }
}

const fn slice_row<T>(values: Packed<'static, [T]>, Row(row): Row) -> Option<&'static [T]> {
    values.get(row)
}

/// Goes through bytes because a `const fn` cannot slice a `str` in Rust 1.85.
const fn text_row(values: PackedText<'static>, Row(row): Row) -> Option<&'static str> {
    let Some(bytes) = values.as_bytes().get(row) else {
        return None;
    };
    match core::str::from_utf8(bytes) {
        Ok(text) => Some(text),
        Err(_) => None,
    }
}
