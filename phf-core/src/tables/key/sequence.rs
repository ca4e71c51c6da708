//! Arrays and slices as keys.

use super::{Bounds, Key, Member, Seal, confirm, find_string};
use crate::hash::{Hasher, same_bytes};
use crate::index::Index;
use crate::index::Row;
use crate::packed::PackedBytes;
use core::borrow::Borrow;

#[inline(always)]
fn feed<T: Member>(items: &[T::Borrowed<'_>], hasher: Hasher) -> Hasher {
    match T::query_as_bytes(items) {
        Some(bytes) => hasher.byte_sequence(bytes),
        None => items
            .iter()
            .fold(hasher.integer(items.len() as u128), |hasher, item| {
                T::feed(item, hasher)
            }),
    }
}

#[inline(always)]
fn matches<T: Member>(key: &[T], query: &[T::Borrowed<'_>]) -> bool {
    key.len() == query.len() && key.iter().zip(query).all(|(a, b)| a.matches(b))
}

#[inline(always)]
fn find<T: Member, K: AsRef<[T]>>(
    index: &Index,
    keys: &[K],
    query: &[T::Borrowed<'_>],
) -> Option<Row> {
    let plan = &index.plan;
    let Some(bytes) = T::query_as_bytes(query) else {
        let found = plan.find_fed(feed::<T>(query, plan.hasher()));
        return confirm(found, keys, |key| matches(key.as_ref(), query));
    };
    find_string(index, bytes, || find_bytes(index, keys, bytes))
}

/// For a table of byte strings that has no lookup of its own.
#[cold]
#[inline(never)]
fn find_bytes<T: Member, K: AsRef<[T]>>(index: &Index, keys: &[K], bytes: &[u8]) -> Option<Row> {
    let found = index
        .plan
        .find_string(bytes, &PackedBytes::EMPTY, Hasher::byte_sequence);
    confirm(found, keys, |key| {
        T::as_bytes(key.as_ref())
            .is_some_and(|key| same_bytes(key, bytes, index.plan.hasher().case()))
    })
}

macro_rules! sequence_keys {
    ($([$($length:tt)*] $ty:ty => $borrowed:ty;)*) => {$(
        // The bound says that `T::Borrowed<'static>` is `T`, which rustc cannot take as an equation.
        impl<T: Member, $($length)*> Key for $ty
        where
            [T]: Borrow<[T::Borrowed<'static>]>,
        {
            type Query<'q> = [T::Borrowed<'q>];
            const SEAL: Seal = Seal;

            #[inline(always)]
            fn find(index: &Index, keys: &&'static [Self], query: &Self::Query<'_>) -> Option<Row> {
                find::<T, Self>(index, keys, query)
            }

            fn as_query(&self) -> &Self::Query<'static> {
                self[..].borrow()
            }

            #[inline(always)]
            fn as_string<'a>(query: &'a Self::Query<'_>) -> Option<&'a [u8]> {
                T::query_as_bytes(query)
            }
        }

        impl<T: Member, $($length)*> Member for $ty {
            type Borrowed<'q> = $borrowed;
            const BOUNDS: Bounds = T::BOUNDS;

            #[inline(always)]
            fn feed(query: &Self::Borrowed<'_>, hasher: Hasher) -> Hasher {
                feed::<T>(&query[..], hasher)
            }

            #[inline(always)]
            fn matches(&self, query: &Self::Borrowed<'_>) -> bool {
                matches(&self[..], &query[..])
            }
        }
    )*};
}

sequence_keys! {
    [const N: usize] [T; N] => [T::Borrowed<'q>; N];
    [const N: usize] &'static [T; N] => &'q [T::Borrowed<'q>; N];
    [] &'static [T] => &'q [T::Borrowed<'q>];
}
