//! The user's own types as keys, through `#[derive(Key)]`.

pub use super::Member;
pub use crate::hash::Hasher;

use super::{Key, probe_integer, probe_member, probe_string};
use crate::index::{Exit, Index, Probe};
use core::borrow::Borrow;

/// An enum without fields. `#[derive(Key)]` implements this, and so `Key`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a perfect-map table, or part of one",
    label = "not a key type"
)]
pub trait Variant: 'static {
    /// A number that no other variant has. The key hashes as this integer.
    fn number(&self) -> u128;
}

/// All of a key that is one string or one integer.
pub enum Single<'a> {
    String(&'a [u8]),
    Integer { bits: u128, size: usize },
}

/// A struct or an enum that derives `Key`. A struct is hashed as the tuple of its fields is.
// The second bound says that `Borrowed<'static>` is `Self`, which rustc cannot take as an equation.
pub trait Derived: Member + Borrow<<Self as Member>::Borrowed<'static>> {
    /// `Some` for every query of a variant or a newtype, whose table has the plan of what is inside.
    fn as_single<'a>(query: &'a Self::Borrowed<'_>) -> Option<Single<'a>>;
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

#[diagnostic::do_not_recommend]
impl<T: Variant> Derived for T {
    #[inline(always)]
    fn as_single<'a>(query: &'a Self::Borrowed<'_>) -> Option<Single<'a>> {
        Some(Single::Integer {
            bits: query.number(),
            size: size_of::<u32>(),
        })
    }
}

#[diagnostic::do_not_recommend]
impl<T: Derived> Key for T {
    type Query<'q> = T::Borrowed<'q>;

    #[inline(always)]
    fn probe(index: &Index, keys: &&'static [T], query: &Self::Query<'_>, exit: Exit) -> Probe {
        match T::as_single(query) {
            Some(Single::String(key)) => probe_string(index, key, exit),
            Some(Single::Integer { bits, size }) => {
                probe_integer(index, keys, (bits, size), |key| key.matches(query))
            }
            None => probe_member(index, keys, query),
        }
    }

    fn as_query(&self) -> &Self::Query<'static> {
        self.borrow()
    }
}
