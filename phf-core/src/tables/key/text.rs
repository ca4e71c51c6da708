//! Text and byte strings as keys, plain and packed.

use super::{Key, Member, Seal, find_string};
use crate::hash::{Hasher, same_bytes};
use crate::index::Index;
use crate::index::Row;
use crate::packed::{PackedBytes, PackedText};

/// Defines the lookup in one kind of column.
macro_rules! string_lookups {
    ($($name:ident($keys:ident: $column:ty), $feed:ident, $packed:expr, |$row:ident| $stored:expr;)*) => {$(
        #[inline(always)]
        pub fn $name(index: &Index, keys: &$column, key: &[u8]) -> Option<Row> {
            #[cold]
            #[inline(never)]
            fn without_own_lookup(index: &Index, key: &[u8], $keys: &$column) -> Option<Row> {
                match index.plan.interpreted() {
                    Some((plan, lookup)) => lookup(plan, &$packed, key),
                    None => by_general_plan(index, key, $keys),
                }
            }
            #[inline(never)]
            fn by_general_plan(index: &Index, key: &[u8], $keys: &$column) -> Option<Row> {
                let hasher = index.plan.hasher();
                let Row($row) = index.plan.find_fed(hasher.$feed(key))?.row;
                same_bytes(key, $stored, hasher.case()).then_some(Row($row))
            }
            find_string(index, key, || without_own_lookup(index, key, keys))
        }
    )*};
}

string_lookups! {
    find_in_strs(keys: &[&str]), text, PackedBytes::EMPTY, |row| keys.get(row)?.as_bytes();
    find_in_packed_text(keys: PackedText<'_>), text, keys.as_bytes(), |row| keys.as_bytes().get(row)?;
    find_in_packed_bytes(keys: PackedBytes<'_>), byte_sequence, *keys, |row| keys.get(row)?;
}

macro_rules! string_keys {
    ($($ty:ty => $query:ty, $find:ident $(, |$keys:ident| $packed:expr)?;)*) => {$(
        impl Key for $ty {
            type Query<'q> = $query;
            const SEAL: Seal = Seal;

            #[inline(always)]
            fn find(index: &Index, keys: &Self::Storage, query: &$query) -> Option<Row> {
                $find(index, keys, query.as_ref())
            }

            fn as_query(&self) -> &$query {
                self
            }

            #[inline(always)]
            fn as_string<'a>(query: &'a Self::Query<'_>) -> Option<&'a [u8]> {
                Some(query.as_ref())
            }

            $(#[inline(always)]
            fn as_packed($keys: Self::Storage) -> PackedBytes<'static> {
                $packed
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
