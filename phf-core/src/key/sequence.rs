//! Arrays and slices as keys.

use super::{Bounds, Key, Member, Seal, find_general};
use crate::lookup::{Hasher, Plan, same_bytes};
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
    plan: &Plan<'_>,
    keys: &[K],
    query: &[T::Borrowed<'_>],
) -> Option<usize> {
    let bytes = T::query_as_bytes(query);
    if let (Plan::Strings(strings), Some(bytes)) = (plan, bytes) {
        return strings.find(bytes);
    }
    find_general(
        plan,
        keys,
        |hasher| feed::<T>(query, hasher),
        |key, case| match T::as_bytes(key.as_ref()).zip(bytes) {
            Some((stored, bytes)) => same_bytes(stored, bytes, case),
            None => matches(key.as_ref(), query),
        },
    )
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
            fn find(plan: &Plan<'_>, keys: &'static [Self], query: &Self::Query<'_>) -> Option<usize> {
                find::<T, Self>(plan, keys, query)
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
