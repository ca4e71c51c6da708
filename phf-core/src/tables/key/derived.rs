//! The user's own types as keys, through `#[derive(Key)]`.

use super::{Key, Member, Seal, find_member};
use crate::index::Index;
use crate::primitives::{Hasher, Row};

/// An enum without fields. `#[derive(Key)]` implements this, and so `Key`.
pub trait Variant: 'static {
    /// A number that no other variant has. The key hashes as this integer.
    fn number(&self) -> u128;
}

#[diagnostic::do_not_recommend]
impl<T: Variant> Key for T {
    type Query<'q> = T;
    const SEAL: Seal = Seal;

    #[inline(always)]
    fn find(index: &Index, keys: &'static [T], query: &T) -> Option<Row> {
        find_member(index, keys, query)
    }

    fn as_query(&self) -> &T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Variant> Member for T {
    type Borrowed<'q> = T;

    #[inline(always)]
    fn feed(query: &T, hasher: Hasher) -> Hasher {
        hasher.integer(query.number())
    }

    #[inline(always)]
    fn matches(&self, query: &T) -> bool {
        self.number() == query.number()
    }
}
