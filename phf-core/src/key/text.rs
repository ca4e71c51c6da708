//! Text and byte strings as keys, plain and packed.

use super::{Key, Member, Seal};
use crate::lookup::{Hasher, PackedBytes, PackedText, Plan, same_bytes};
use crate::{Column, Map, Set};

/// Defines a `const fn` lookup in one kind of column. Only constant keys take its general route.
macro_rules! string_lookups {
    ($(fn $name:ident($keys:ident: $column:ty) {
        hash: $hash:ident,
        strings: |$strings:ident, $key:ident| $find:expr,
        row: |$row:ident| $stored:expr,
    })*) => {$(
        #[inline(always)]
        const fn $name(plan: &Plan<'_>, $keys: $column, $key: &[u8]) -> Option<usize> {
            if let Plan::Strings($strings) = plan {
                return $find;
            }
            let Plan::General(general) = plan else { return None };
            let $row = general.candidate(general.hasher().$hash($key));
            match $stored {
                Some(stored) if same_bytes($key, stored, general.case) => Some($row),
                _ => None,
            }
        }
    )*};
}

string_lookups! {
    fn find_in_strs(keys: &[&str]) {
        hash: text,
        strings: |strings, key| strings.find(key),
        row: |row| if row < keys.len() { Some(keys[row].as_bytes()) } else { None },
    }
    fn find_in_byte_strings(keys: &[&[u8]]) {
        hash: byte_sequence,
        strings: |strings, key| strings.find(key),
        row: |row| if row < keys.len() { Some(keys[row]) } else { None },
    }
    fn find_in_packed_text(keys: PackedText<'_>) {
        hash: text,
        strings: |strings, key| strings.find_packed(key, keys.as_bytes()),
        row: |row| keys.as_bytes().get(row),
    }
    fn find_in_packed_bytes(keys: PackedBytes<'_>) {
        hash: byte_sequence,
        strings: |strings, key| strings.find_packed(key, keys),
        row: |row| keys.get(row),
    }
}

macro_rules! string_keys {
    ($($ty:ty => $query:ty, $find:ident $(, |$keys:ident| $packed:expr)?;)*) => {$(
        impl Key for $ty {
            type Query<'q> = $query;
            const SEAL: Seal = Seal;

            #[inline(always)]
            fn find(plan: &Plan<'_>, keys: Self::Storage, query: &$query) -> Option<usize> {
                $find(plan, keys, query.as_ref())
            }

            fn as_query(&self) -> &$query {
                self
            }

            #[inline(always)]
            fn as_string<'a>(query: &'a Self::Query<'_>) -> Option<&'a [u8]> {
                Some(query.as_ref())
            }

            $(#[inline(always)]
            fn as_packed($keys: Self::Storage) -> Option<PackedBytes<'static>> {
                Some($packed)
            })?
        }
    )*};
}

// `&[u8]` is a key as every slice of keys is.
string_keys! {
    &'static str => str, find_in_strs;
    str => str, find_in_packed_text, |keys| keys.as_bytes();
    [u8] => [u8], find_in_packed_bytes, |keys| keys;
}

impl Member for &'static str {
    type Borrowed<'q> = &'q str;

    #[inline(always)]
    fn feed(query: &&str, hasher: Hasher) -> Hasher {
        hasher.text(query.as_bytes())
    }

    #[inline(always)]
    fn matches(&self, query: &&str) -> bool {
        self == query
    }
}

macro_rules! text_tables {
    ($($ty:ty, $find:ident;)*) => {$(
        impl<V: Column + ?Sized> Map<$ty, V> {
            /// Looks up bytes that have not been checked to be UTF-8. Invalid ones are absent.
            #[inline(always)]
            pub fn get_bytes(&self, key: &[u8]) -> Option<&'static V> {
                V::row(self.values, $find(&self.index.plan, self.keys, key)?)
            }

            #[inline(always)]
            pub(crate) const fn const_find(&self, key: &str) -> Option<usize> {
                $find(&self.index.plan, self.keys, key.as_bytes())
            }
        }

        impl Set<$ty> {
            /// Looks up bytes that have not been checked to be UTF-8. Invalid ones are absent.
            #[inline(always)]
            pub fn contains_bytes(&self, key: &[u8]) -> bool {
                self.map.get_bytes(key).is_some()
            }
        }

        crate::const_lookup::const_lookups!($ty, str);
    )*};
}

text_tables! {
    &'static str, find_in_strs;
    str, find_in_packed_text;
}

macro_rules! byte_tables {
    ($($ty:ty, $find:ident;)*) => {$(
        impl<V: Column + ?Sized> Map<$ty, V> {
            #[inline(always)]
            pub(crate) const fn const_find(&self, key: &[u8]) -> Option<usize> {
                $find(&self.index.plan, self.keys, key)
            }
        }

        crate::const_lookup::const_lookups!($ty, [u8]);
    )*};
}

byte_tables! {
    &'static [u8], find_in_byte_strings;
    [u8], find_in_packed_bytes;
}
