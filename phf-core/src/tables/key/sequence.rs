//! Arrays and slices as keys.

use super::{Bounds, Key, Member, probe_general, probe_own};
use crate::hash::Hasher;
use crate::index::{Exit, Index, Probe};
use core::borrow::Borrow;

#[inline(always)]
fn feed<T: Member>(items: &[T::Borrowed<'_>], hasher: Hasher) -> Hasher {
    match T::query_as_bytes(items) {
        Some(bytes) => hasher.byte_sequence(bytes),
        None => {
            let counted = hasher.integer(items.len() as u128);
            items.iter().fold(counted, |fed, item| T::feed(item, fed))
        }
    }
}

#[inline(always)]
fn matches<T: Member>(key: &[T], query: &[T::Borrowed<'_>]) -> bool {
    key.len() == query.len() && key.iter().zip(query).all(|(a, b)| a.matches(b))
}

#[inline(always)]
fn probe<T: Member, K: AsRef<[T]>>(
    index: &Index,
    keys: &[K],
    query: &[T::Borrowed<'_>],
    exit: Exit,
) -> Probe {
    match T::query_as_bytes(query) {
        Some(bytes) => probe_own(index, bytes, exit, || probe_bytes(index, keys, query, exit)),
        None => probe_items(index, keys, query),
    }
}

#[inline(always)]
fn probe_items<T: Member, K: AsRef<[T]>>(
    index: &Index,
    keys: &[K],
    query: &[T::Borrowed<'_>],
) -> Probe {
    let hash = |hasher| feed::<T>(query, hasher);
    probe_general(index, keys, hash, |key| matches(key.as_ref(), query))
}

/// For a table of byte strings that has no lookup of its own. A macro cannot tell whether `[1, 2]`
/// holds bytes, and gives such keys the general plan.
#[cold]
#[inline(never)]
fn probe_bytes<T: Member, K: AsRef<[T]>>(
    index: &Index,
    keys: &[K],
    query: &[T::Borrowed<'_>],
    exit: Exit,
) -> Probe {
    match (index.plan.general(), T::query_as_bytes(query)) {
        (None, Some(bytes)) => index.plan.probe_string(bytes, exit),
        _ => probe_items(index, keys, query),
    }
}

macro_rules! sequence_keys {
    ($([$($length:tt)*] $ty:ty => $borrowed:ty;)*) => {$(
        // The bound says that `T::Borrowed<'static>` is `T`, which rustc cannot take as an equation.
        impl<T: Member, $($length)*> Key for $ty
        where
            [T]: Borrow<[T::Borrowed<'static>]>,
        {
            type Query<'q> = [T::Borrowed<'q>];

            #[inline(always)]
            fn probe(index: &Index, keys: &&'static [Self], query: &Self::Query<'_>, exit: Exit) -> Probe {
                probe::<T, Self>(index, keys, query, exit)
            }

            fn as_query(&self) -> &Self::Query<'static> {
                self[..].borrow()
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
