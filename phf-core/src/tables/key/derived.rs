//! The user's own types as keys, through `#[derive(Key)]`.

pub use super::Member;
pub use crate::primitives::Hasher;

use super::{Key, Seal, find_member};
use crate::index::Index;
use crate::primitives::Row;

/// An enum without fields. `#[derive(Key)]` implements this, and so `Key`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a perfect-map table, or part of one",
    label = "not a key type"
)]
pub trait Variant: 'static {
    /// A number that no other variant has. The key hashes as this integer.
    fn number(&self) -> u128;
}

/// A struct or an enum that derives `Key`. A struct is hashed as the tuple of its fields is.
pub trait Derived: Sized + 'static {
    /// `Self`, with `'q` in place of `'static`.
    type Borrowed<'q>: 'q;

    fn feed(query: &Self::Borrowed<'_>, hasher: Hasher) -> Hasher;

    fn matches(&self, query: &Self::Borrowed<'_>) -> bool;

    fn as_query(&self) -> &Self::Borrowed<'static>;
}

#[diagnostic::do_not_recommend]
impl<T: Variant> Derived for T {
    type Borrowed<'q> = T;

    #[inline(always)]
    fn feed(query: &T, hasher: Hasher) -> Hasher {
        hasher.integer(query.number())
    }

    #[inline(always)]
    fn matches(&self, query: &T) -> bool {
        self.number() == query.number()
    }

    fn as_query(&self) -> &T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Derived> Key for T {
    type Query<'q> = T::Borrowed<'q>;
    const SEAL: Seal = Seal;

    #[inline(always)]
    fn find(index: &Index, keys: &'static [T], query: &Self::Query<'_>) -> Option<Row> {
        find_member(index, keys, query)
    }

    fn as_query(&self) -> &Self::Query<'static> {
        Derived::as_query(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Derived> Member for T {
    type Borrowed<'q> = T::Borrowed<'q>;

    #[inline(always)]
    fn feed(query: &Self::Borrowed<'_>, hasher: Hasher) -> Hasher {
        <T as Derived>::feed(query, hasher)
    }

    #[inline(always)]
    fn matches(&self, query: &Self::Borrowed<'_>) -> bool {
        Derived::matches(self, query)
    }
}
