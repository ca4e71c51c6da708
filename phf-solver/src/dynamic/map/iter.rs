//! The iterators of a [`DynamicMap`](super::DynamicMap).

use alloc::vec;
use core::{convert::identity, fmt, iter::FusedIterator, slice};

/// Defines an iterator that passes each item of `$inner` through `$project`.
macro_rules! iterator {
    ($(#[$doc:meta])* $name:ident<$($life:lifetime)?>($inner:ty) -> $item:ty = $project:expr) => {
        $(#[$doc])*
        pub struct $name<$($life,)? K, V>(pub(super) $inner);

        impl<$($life,)? K, V> Iterator for $name<$($life,)? K, V> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.0.next().map($project)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<$($life,)? K, V> DoubleEndedIterator for $name<$($life,)? K, V> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.0.next_back().map($project)
            }
        }

        impl<$($life,)? K, V> ExactSizeIterator for $name<$($life,)? K, V> {}

        impl<$($life,)? K, V> FusedIterator for $name<$($life,)? K, V> {}

        impl<$($life,)? K: fmt::Debug, V: fmt::Debug> fmt::Debug for $name<$($life,)? K, V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.0.as_slice()).finish()
            }
        }
    };
}

iterator! {
    /// The entries of a map.
    Iter<'a>(slice::Iter<'a, (K, V)>) -> (&'a K, &'a V) = |(key, value)| (key, value)
}
iterator! {
    /// The entries of a map, with their values mutable.
    IterMut<'a>(slice::IterMut<'a, (K, V)>) -> (&'a K, &'a mut V) = |(key, value)| (&*key, value)
}
iterator! {
    /// The entries of a map that has been consumed.
    IntoIter<>(vec::IntoIter<(K, V)>) -> (K, V) = identity
}
iterator! {
    /// The entries that are being taken out of a map.
    Drain<'a>(vec::Drain<'a, (K, V)>) -> (K, V) = identity
}
iterator! {
    /// The keys of a map.
    Keys<'a>(slice::Iter<'a, (K, V)>) -> &'a K = |(key, _)| key
}
iterator! {
    /// The keys of a map that has been consumed.
    IntoKeys<>(vec::IntoIter<(K, V)>) -> K = |(key, _)| key
}
iterator! {
    /// The values of a map.
    Values<'a>(slice::Iter<'a, (K, V)>) -> &'a V = |(_, value)| value
}
iterator! {
    /// The values of a map, mutably.
    ValuesMut<'a>(slice::IterMut<'a, (K, V)>) -> &'a mut V = |(_, value)| value
}
iterator! {
    /// The values of a map that has been consumed.
    IntoValues<>(vec::IntoIter<(K, V)>) -> V = |(_, value)| value
}

/// A derive would ask for `K: Clone` and `V: Clone`.
macro_rules! clone_by_reference {
    ($($name:ident),*) => {$(
        impl<K, V> Clone for $name<'_, K, V> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }
    )*};
}

clone_by_reference!(Iter, Keys, Values);
