//! The types that can be keys, and how each drives the raw lookup.

mod address;
mod bounds;
#[cfg(any(feature = "unicase", feature = "uncased"))]
mod caseless;
pub mod derived;
mod scalar;
mod sequence;
mod text;
mod tuple;
#[cfg(feature = "unicase")]
mod unicode;

pub use bounds::Bounds;
pub use derived::Variant;
pub(super) use scalar::{Scalar, scalar_types};

use super::Column;
use crate::hash::Hasher;
use crate::index::{Candidate, Exit, Index, Probe};

/// A type that can be the key of a [`Map`](crate::Map) or a [`Set`](crate::Set).
///
/// | Key | Looked up by a reference to |
/// |---|---|
/// | `&str`, packed `str` | `str` |
/// | `&[u8]`, packed `[u8]` | `[u8]` |
/// | any integer type, `char`, `bool` | the same type |
/// | `IpAddr`, in a table from a key file | the same type |
/// | a struct, or an enum without fields, that derives `Key` | the same type |
/// | `[T; N]`, `&[T; N]` and `&[T]` of keys | `[T]` |
/// | a tuple of up to 12 keys | the same tuple |
/// | `UniCase<&str>`, `Ascii<&str>` (feature `unicase`) | the same type |
/// | `&UncasedStr` (feature `uncased`) | `UncasedStr` |
///
/// A query never has to be `'static`. The trait is sealed but for its derive, because a table is
/// built before the program runs, from keys whose hashes the generator must be able to compute.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a perfect-map table",
    label = "not a key type",
    note = "keys are `&str`, `&[u8]`, integers, `char`, `bool`, and arrays and tuples of these",
    note = "a struct, or an enum without fields, becomes a key with `#[derive(perfect_map::Key)]`"
)]
pub trait Key: Column {
    /// What lookups take a reference to.
    type Query<'q>: ?Sized;

    /// Looks for `query` among `keys`. The facade exports neither `Exit` nor `Probe`, which seals the trait.
    #[doc(hidden)]
    fn probe(index: &Index, keys: &Self::Storage, query: &Self::Query<'_>, exit: Exit) -> Probe;

    #[doc(hidden)]
    fn as_query(&self) -> &Self::Query<'static>;

    /// Whether [`probe`](Self::probe) is the lookup of a string, which never gives a constant answer.
    #[doc(hidden)]
    const IS_STRING: bool = false;
}

/// A key that can be part of a tuple, an array or a slice.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be part of the key of a perfect-map table",
    label = "not a key type",
    note = "keys are `&str`, `&[u8]`, integers, `char`, `bool`, and arrays and tuples of these"
)]
pub trait Member: Sized + 'static {
    /// `Self`, with `'q` in place of `'static`.
    type Borrowed<'q>: 'q;

    const BOUNDS: Bounds = Bounds::Other;

    fn feed(query: &Self::Borrowed<'_>, hasher: Hasher) -> Hasher;

    fn matches(&self, query: &Self::Borrowed<'_>) -> bool;

    /// `items` as bytes, if this type is `u8`. Stable Rust cannot give `[u8]` an impl of its own.
    #[inline(always)]
    fn query_as_bytes<'a>(_items: &'a [Self::Borrowed<'_>]) -> Option<&'a [u8]> {
        None
    }
}

/// Calls the table's own lookup, or failing that `otherwise`. Where the optimiser cannot see the
/// table, this is all that a call of `get` inlines.
#[inline(always)]
fn probe_own(index: &Index, key: &[u8], exit: Exit, otherwise: impl FnOnce() -> Probe) -> Probe {
    match index.plan.compiled() {
        Some(lookup) => lookup.probe(key, exit),
        None => otherwise(),
    }
}

/// Looks up a string. Only an empty table of packed keys has no lookup of its own.
#[inline(always)]
pub(super) fn probe_string(index: &Index, key: &[u8], exit: Exit) -> Probe {
    #[cold]
    #[inline(never)]
    fn without_own_lookup(index: &Index, key: &[u8], exit: Exit) -> Probe {
        index.plan.probe_string(key, exit)
    }
    probe_own(index, key, exit, || without_own_lookup(index, key, exit))
}

/// Looks up a compound key, which `feed` hashes and `matches` compares with that in a row.
#[inline(always)]
fn probe_general<K>(
    index: &Index,
    keys: &[K],
    feed: impl FnOnce(Hasher) -> Hasher,
    matches: impl FnOnce(&K) -> bool,
) -> Probe {
    let Some(plan) = index.plan.general() else {
        return Probe::MISS;
    };
    let row = plan.row(feed(plan.hasher()));
    Probe {
        row,
        is_hit: keys.get(row.0).is_some_and(matches),
    }
}

#[inline(always)]
fn probe_member<K: Member>(index: &Index, keys: &[K], query: &K::Borrowed<'_>) -> Probe {
    let feed = |hasher| K::feed(query, hasher);
    probe_general(index, keys, feed, |key| key.matches(query))
}

/// Looks up a key that is one integer of `size` bytes.
#[inline(always)]
fn probe_integer<K>(
    index: &Index,
    keys: &[K],
    (bits, size): (u128, usize),
    matches: impl FnOnce(&K) -> bool,
) -> Probe {
    let Some(plan) = index.plan.integers() else {
        return Probe::MISS;
    };
    let Candidate { row, is_certain } = plan.candidate(bits, size, keys.len());
    let is_its_key = |key| is_certain || matches(key);
    let is_hit = keys.get(row.0).is_some_and(is_its_key);
    Probe { row, is_hit }
}
