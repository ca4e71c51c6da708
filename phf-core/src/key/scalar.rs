//! Integers, `char`, `bool` and enums as keys.

use super::{Bounds, Key, Member, Seal, find_member};
use crate::lookup::{Hasher, Plan};
use crate::{Map, Set};

macro_rules! scalar_keys {
    ($($ty:ty: $bounds:expr => { $($member_items:item)* })*) => {$(
        impl<V: crate::Column + ?Sized> Map<$ty, V> {
            #[inline(always)]
            pub(crate) const fn const_find(&self, key: &$ty) -> Option<usize> {
                Scalar::<$ty>::find(&self.index.plan, self.keys, *key)
            }
        }

        impl Scalar<$ty> {
            #[inline(always)]
            const fn find(plan: &Plan<'_>, keys: &[$ty], key: $ty) -> Option<usize> {
                let (row, exact) = match plan {
                    Plan::Integers(integers) => {
                        (integers.candidate(key as u128, size_of::<$ty>()), integers.is_exact(size_of::<$ty>()))
                    }
                    Plan::General(general) => {
                        (general.candidate(general.hasher().integer(key as u128)) as u64, false)
                    }
                    Plan::Empty | Plan::Strings(_) => return None,
                };
                if row < keys.len() as u64 && (exact || keys[row as usize] == key) {
                    Some(row as usize)
                } else {
                    None
                }
            }
        }

        impl Key for $ty {
            type Query<'q> = $ty;
            const SEAL: Seal = Seal;

            #[inline(always)]
            fn find(plan: &Plan<'_>, keys: &'static [$ty], query: &$ty) -> Option<usize> {
                Scalar::<$ty>::find(plan, keys, *query)
            }

            fn as_query(&self) -> &$ty {
                self
            }
        }

        impl Member for $ty {
            type Borrowed<'q> = $ty;
            const BOUNDS: Bounds = $bounds;

            #[inline(always)]
            fn feed(query: &$ty, hasher: Hasher) -> Hasher {
                hasher.integer(*query as u128)
            }

            #[inline(always)]
            fn matches(&self, query: &$ty) -> bool {
                self == query
            }

            $($member_items)*
        }

        crate::const_lookup::const_lookups!($ty, $ty);
    )*};
}

macro_rules! integer_keys {
    ($($ty:ty),*) => {
        scalar_keys!($($ty: Bounds::Integer { min: <$ty>::MIN as i128, max: <$ty>::MAX as u128 } => {})*);
    };
}

/// Carries a `const fn` for each scalar type, as a trait cannot.
struct Scalar<T>(T);

integer_keys!(u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

scalar_keys! {
    char: Bounds::Other => {}
    bool: Bounds::Other => {}
    u8: Bounds::Integer { min: 0, max: 255 } => {
        #[inline(always)]
        fn query_as_bytes<'a>(items: &'a [Self::Borrowed<'_>]) -> Option<&'a [u8]> {
            Some(items)
        }

        #[inline(always)]
        fn as_bytes(items: &[u8]) -> Option<&[u8]> {
            Some(items)
        }
    }
}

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
    fn find(plan: &Plan<'_>, keys: &'static [T], query: &T) -> Option<usize> {
        find_member(plan, keys, query)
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
