//! Tuples as keys.

use super::{Bounds, Key, Member, probe_member};
use crate::hash::Hasher;
use crate::index::{Exit, Index, Probe};
use core::borrow::Borrow;

macro_rules! tuple_keys {
    ([$($ty:ident $at:tt)*]) => {};
    ([$($ty:ident $at:tt)*] $next:ident $next_at:tt $($rest:tt)*) => {
        tuple_keys!(@impl $($ty $at)* $next $next_at);
        tuple_keys!([$($ty $at)* $next $next_at] $($rest)*);
    };
    (@impl $($ty:ident $at:tt)*) => {
        impl<$($ty: Member),*> Key for ($($ty,)*)
        where
            Self: Borrow<($($ty::Borrowed<'static>,)*)>,
        {
            type Query<'q> = ($($ty::Borrowed<'q>,)*);

            #[inline(always)]
            fn probe(index: &Index, keys: &&'static [Self], query: &Self::Query<'_>, _: Exit) -> Probe {
                probe_member(index, keys, query)
            }

            fn as_query(&self) -> &Self::Query<'static> {
                self.borrow()
            }
        }

        impl<$($ty: Member),*> Member for ($($ty,)*) {
            type Borrowed<'q> = ($($ty::Borrowed<'q>,)*);
            const BOUNDS: Bounds = Bounds::Tuple(&[$($ty::BOUNDS),*]);

            #[inline(always)]
            fn feed(query: &Self::Borrowed<'_>, mut hasher: Hasher) -> Hasher {
                $(hasher = $ty::feed(&query.$at, hasher);)*
                hasher
            }

            #[inline(always)]
            fn matches(&self, query: &Self::Borrowed<'_>) -> bool {
                $(self.$at.matches(&query.$at))&&*
            }
        }
    };
}

tuple_keys!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
