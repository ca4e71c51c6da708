//! The types that can be keys, and how each drives the raw lookup.

mod bounds;
#[cfg(any(feature = "unicase", feature = "uncased"))]
mod caseless;
mod scalar;
mod sequence;
mod text;
mod tuple;

pub use bounds::Bounds;
pub use scalar::Variant;

use crate::Column;
use crate::lookup::{Case, Hasher, PackedBytes, Plan};

/// A type that can be the key of a [`Map`](crate::Map) or a [`Set`](crate::Set).
///
/// | Key | Looked up by a reference to |
/// |---|---|
/// | `&str`, packed `str` | `str` |
/// | `&[u8]`, packed `[u8]` | `[u8]` |
/// | any integer type, `char`, `bool` | the same type |
/// | an enum without fields that derives `Key` | the same type |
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
    note = "an enum without fields becomes a key with `#[derive(perfect_map::Key)]`"
)]
pub trait Key: Column {
    /// What lookups take a reference to.
    type Query<'q>: ?Sized;

    /// The row of `keys` that equals `query`.
    #[doc(hidden)]
    fn find(plan: &Plan<'_>, keys: Self::Storage, query: &Self::Query<'_>) -> Option<usize>;

    #[doc(hidden)]
    fn as_query(&self) -> &Self::Query<'static>;

    /// The query's bytes, if it is a string. Batches drive the plan for strings themselves.
    #[doc(hidden)]
    #[inline(always)]
    fn as_string<'a>(_query: &'a Self::Query<'_>) -> Option<&'a [u8]> {
        None
    }

    /// The column, if it is packed.
    #[doc(hidden)]
    #[inline(always)]
    fn as_packed(_keys: Self::Storage) -> Option<PackedBytes<'static>> {
        None
    }

    /// Has a type that other crates cannot name, which seals the trait.
    #[doc(hidden)]
    const SEAL: Seal;
}

pub struct Seal;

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

    /// Stands in for specialisation: only `u8` answers, here and in `as_bytes`.
    #[inline(always)]
    fn query_as_bytes<'a>(_items: &'a [Self::Borrowed<'_>]) -> Option<&'a [u8]> {
        None
    }

    #[inline(always)]
    fn as_bytes(_items: &[Self]) -> Option<&[u8]> {
        None
    }
}

/// Looks up any key by the general plan.
#[inline(always)]
fn find_general<K>(
    plan: &Plan<'_>,
    keys: &[K],
    feed: impl FnOnce(Hasher) -> Hasher,
    matches: impl FnOnce(&K, Case) -> bool,
) -> Option<usize> {
    let Plan::General(general) = plan else {
        return None;
    };
    let row = general.candidate(feed(general.hasher()));
    matches(keys.get(row)?, general.case).then_some(row)
}

#[inline(always)]
fn find_member<K: Member>(plan: &Plan<'_>, keys: &[K], query: &K::Borrowed<'_>) -> Option<usize> {
    find_general(
        plan,
        keys,
        |hasher| K::feed(query, hasher),
        |key, _| key.matches(query),
    )
}
