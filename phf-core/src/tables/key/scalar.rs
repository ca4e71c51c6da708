//! Integers, `char`, `bool` and enums as keys.

use super::{Bounds, Key, Member};
use crate::hash::Hasher;
use crate::index::{Candidate, Exit, Index, Probe};

/// Calls the macro `$each` with every scalar key type. This is the library's only list of them.
macro_rules! scalar_types {
    ($each:ident) => {
        $each!(
            u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, char, bool
        );
    };
}

pub(crate) use scalar_types;

/// Carries a `const fn` for each scalar type, as a trait cannot.
pub struct Scalar<T>(T);

macro_rules! scalar_keys {
    ($($ty:tt),*) => {$(
        impl Scalar<$ty> {
            #[inline(always)]
            pub const fn probe(index: &Index, keys: &[$ty], key: &$ty) -> Probe {
                let Some(plan) = index.plan.integers() else {
                    return Probe::MISS;
                };
                let Candidate { row, is_certain } = plan.candidate(*key as u128, size_of::<$ty>(), keys.len());
                let is_hit = row.0 < keys.len() && (is_certain || keys[row.0] == *key);
                Probe { row, is_hit }
            }
        }

        impl Key for $ty {
            type Query<'q> = $ty;

            #[inline(always)]
            fn probe(index: &Index, keys: &&'static [$ty], query: &$ty, _: Exit) -> Probe {
                Scalar::<$ty>::probe(index, keys, query)
            }

            fn as_query(&self) -> &$ty {
                self
            }
        }

        impl Member for $ty {
            type Borrowed<'q> = $ty;

            #[inline(always)]
            fn feed(query: &$ty, hasher: Hasher) -> Hasher {
                hasher.integer(*query as u128)
            }

            #[inline(always)]
            fn matches(&self, query: &$ty) -> bool {
                self == query
            }

            scalar_keys!(@particular $ty);
        }
    )*};
    (@particular char) => {};
    (@particular bool) => {};
    (@particular u8) => {
        const BOUNDS: Bounds = Bounds::Integer { min: 0, max: 255 };

        #[inline(always)]
        fn query_as_bytes<'a>(items: &'a [Self::Borrowed<'_>]) -> Option<&'a [u8]> {
            Some(items)
        }
    };
    (@particular $ty:ty) => {
        const BOUNDS: Bounds = Bounds::Integer { min: <$ty>::MIN as i128, max: <$ty>::MAX as u128 };
    };
}

scalar_types!(scalar_keys);
