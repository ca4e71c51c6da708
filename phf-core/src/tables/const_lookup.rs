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
const fn find_string(index: &Index, keys: PackedBytes<'_>, key: &[u8]) -> Option<Row> {
    index.plan.const_find_string(&keys, key)
}

/// Byte strings that were written as arrays have the general plan.
#[inline]
const fn find_byte_string(index: &Index, keys: &[&[u8]], key: &[u8]) -> Option<Row> {
    let Some(plan) = index.plan.general() else {
        return find_string(index, PackedBytes::EMPTY, key);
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
    ($($key:ty => |$map:ident, $name:ident: &$query:ty| $find:expr;)*) => {$(
        impl<V: Column + ?Sized> Map<$key, V> {
            #[inline(always)]
            const fn const_find(&self, $name: &$query) -> Option<Row> {
                let $map = self;
                $find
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
    )*};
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
        const_lookups!($ty => |map, key: &$ty| Scalar::<$ty>::probe(&map.index, map.keys, key).hit(););
    )*};
}

scalar_types!(scalar_lookups);
const_lookups! {
    &'static str => |map, key: &str| find_string(&map.index, PackedBytes::EMPTY, key.as_bytes());
    str => |map, key: &str| find_string(&map.index, map.keys.as_bytes(), key.as_bytes());
    &'static [u8] => |map, key: &[u8]| find_byte_string(&map.index, map.keys, key);
    [u8] => |map, key: &[u8]| find_string(&map.index, map.keys, key);
}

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
