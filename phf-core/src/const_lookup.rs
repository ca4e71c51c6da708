//! Lookups for constant expressions.
//!
//! A `const fn` cannot call a trait's methods, so each key type and each layout of values gets
//! inherent methods of its own. They run the same lookup as `get`.

/// Gives the tables of key type `$key`, which must have a `const_find`, their constant lookups.
macro_rules! const_lookups {
    ($key:ty, $query:ty) => {
        impl<V: $crate::Column + ?Sized> Map<$key, V> {
            /// [`contains_key`](Self::contains_key) for constant expressions.
            #[inline]
            pub const fn const_contains_key(&self, key: &$query) -> bool {
                self.const_find(key).is_some()
            }

            /// [`get_index`](Self::get_index) for constant expressions.
            #[inline]
            pub const fn const_get_index(&self, key: &$query) -> Option<usize> {
                match self.const_find(key) {
                    Some(row) => Some(self.index.positions.get(row)),
                    None => None,
                }
            }
        }

        $crate::const_lookup::const_lookups!(@get $key, $query, <V> V, array_row);
        $crate::const_lookup::const_lookups!(@get $key, $query, <> str, text_row);
        $crate::const_lookup::const_lookups!(@get $key, $query, <> [u8], bytes_row);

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
                    Some(row) => $crate::const_lookup::$row(self.values, row),
                    None => None,
                }
            }
        }
    };
}

pub(crate) use const_lookups;

use crate::lookup::{PackedBytes, PackedText};

pub(crate) const fn array_row<V>(values: &'static [V], row: usize) -> Option<&'static V> {
    if row < values.len() {
        Some(&values[row])
    } else {
        None
    }
}

pub(crate) const fn bytes_row(values: PackedBytes<'static>, row: usize) -> Option<&'static [u8]> {
    values.get(row)
}

/// Goes through bytes because a `const fn` cannot slice a `str` in Rust 1.85.
pub(crate) const fn text_row(values: PackedText<'static>, row: usize) -> Option<&'static str> {
    let Some(bytes) = values.as_bytes().get(row) else {
        return None;
    };
    match core::str::from_utf8(bytes) {
        Ok(text) => Some(text),
        Err(_) => None,
    }
}
