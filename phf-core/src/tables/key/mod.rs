//! The types that can be keys, and how each drives the raw lookup.

mod bounds;
#[cfg(any(feature = "unicase", feature = "uncased"))]
mod caseless;
pub mod derived;
mod scalar;
mod sequence;
mod text;
mod tuple;

pub use bounds::Bounds;
pub use derived::Variant;
pub(super) use scalar::{Scalar, scalar_types};
pub(super) use text::{find_in_packed_text, find_in_strs};

use super::Column;
use crate::hash::Hasher;
use crate::index::Index;
use crate::index::{Candidate, Row};
use crate::packed::PackedBytes;

/// A type that can be the key of a [`Map`](crate::Map) or a [`Set`](crate::Set).
///
/// | Key | Looked up by a reference to |
/// |---|---|
/// | `&str`, packed `str` | `str` |
/// | `&[u8]`, packed `[u8]` | `[u8]` |
/// | any integer type, `char`, `bool` | the same type |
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

    /// The row of `keys` that equals `query`.
    #[doc(hidden)]
    fn find(index: &Index, keys: &Self::Storage, query: &Self::Query<'_>) -> Option<Row>;

    #[doc(hidden)]
    fn as_query(&self) -> &Self::Query<'static>;

    /// The query's bytes, if it is a string. Batches take the steps of a string's lookup themselves.
    #[doc(hidden)]
    #[inline(always)]
    fn as_string<'a>(_query: &'a Self::Query<'_>) -> Option<&'a [u8]> {
        None
    }

    /// The column, if it is packed.
    #[doc(hidden)]
    #[inline(always)]
    fn as_packed(_keys: Self::Storage) -> PackedBytes<'static> {
        PackedBytes::EMPTY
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

    /// `items` as bytes, if this type is `u8`. Stable Rust cannot give `[u8]` an impl of its own.
    #[inline(always)]
    fn query_as_bytes<'a>(_items: &'a [Self::Borrowed<'_>]) -> Option<&'a [u8]> {
        None
    }

    #[inline(always)]
    fn as_bytes(_items: &[Self]) -> Option<&[u8]> {
        None
    }
}

/// The row of a candidate, where `matches` compares its key with the query if the plan left that open.
#[inline(always)]
fn confirm<K>(
    found: Option<Candidate>,
    keys: &[K],
    matches: impl FnOnce(&K) -> bool,
) -> Option<Row> {
    let found = found?;
    (found.is_certain || matches(keys.get(found.row.0)?)).then_some(found.row)
}

/// Calls the table's own lookup, or failing that `otherwise`. Where the optimiser cannot see the
/// table, this is all that a call of `get` inlines.
#[inline(always)]
fn find_string(index: &Index, key: &[u8], otherwise: impl FnOnce() -> Option<Row>) -> Option<Row> {
    match index.plan.compiled() {
        Some(lookup) => lookup(key),
        None => otherwise(),
    }
}

#[inline(always)]
fn find_member<K: Member>(index: &Index, keys: &[K], query: &K::Borrowed<'_>) -> Option<Row> {
    let found = index.plan.find_fed(K::feed(query, index.plan.hasher()));
    confirm(found, keys, |key| key.matches(query))
}
