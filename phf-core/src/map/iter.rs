//! Iteration in source order.

use super::Map;
use crate::Column;
use crate::lookup::Order;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::{fmt, ops::Range};

/// The entries of a [`Map`], in source order.
// It holds no reference to the map, so that the linker can drop the parts that it does not use.
pub struct Entries<'a, K: Column + ?Sized + 'static, V: Column + ?Sized + 'static> {
    positions: Range<usize>,
    rows: Order<'static>,
    keys: K::Storage,
    values: V::Storage,
    lifetime: PhantomData<&'a ()>,
}

impl<'a, K: Column + ?Sized, V: Column + ?Sized> Entries<'a, K, V> {
    #[inline]
    pub(super) fn new(map: &Map<K, V>) -> Self {
        Self {
            positions: 0..map.len(),
            rows: map.index.rows,
            keys: map.keys,
            values: map.values,
            lifetime: PhantomData,
        }
    }

    #[inline]
    fn at(&self, position: usize) -> Option<(&'a K, &'a V)> {
        let row = self.rows.get(position);
        K::row(self.keys, row).zip(V::row(self.values, row))
    }
}

impl<'a, K: Column + ?Sized, V: Column + ?Sized> Iterator for Entries<'a, K, V> {
    type Item = (&'a K, &'a V);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.positions.nth(n).and_then(|position| self.at(position))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }
}

impl<K: Column + ?Sized, V: Column + ?Sized> DoubleEndedIterator for Entries<'_, K, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.positions
            .next_back()
            .and_then(|position| self.at(position))
    }
}

impl<K: Column + ?Sized, V: Column + ?Sized> ExactSizeIterator for Entries<'_, K, V> {}

impl<K: Column + ?Sized, V: Column + ?Sized> FusedIterator for Entries<'_, K, V> {}

impl<K: Column + ?Sized, V: Column + ?Sized> Clone for Entries<'_, K, V> {
    fn clone(&self) -> Self {
        Self {
            positions: self.positions.clone(),
            ..*self
        }
    }
}

impl<K, V> fmt::Debug for Entries<'_, K, V>
where
    K: Column + fmt::Debug + ?Sized,
    V: Column + fmt::Debug + ?Sized,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// Makes a wrapper of [`Entries`] an iterator over one half of each entry.
macro_rules! project_iterator {
    ($name:ident<$($parameter:ident),*>, $item:ident, $half:tt) => {
        impl<'a, $($parameter: Column + ?Sized),*> Iterator for $name<'a, $($parameter),*> {
            type Item = &'a $item;

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                self.0.next().map(|entry| entry.$half)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<Self::Item> {
                self.0.nth(n).map(|entry| entry.$half)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<$($parameter: Column + ?Sized),*> DoubleEndedIterator for $name<'_, $($parameter),*> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.0.next_back().map(|entry| entry.$half)
            }
        }

        impl<$($parameter: Column + ?Sized),*> ExactSizeIterator for $name<'_, $($parameter),*> {}

        impl<$($parameter: Column + ?Sized),*> core::iter::FusedIterator for $name<'_, $($parameter),*> {}

        impl<$($parameter: Column + ?Sized),*> Clone for $name<'_, $($parameter),*> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<$($parameter: Column + ?Sized),*> core::fmt::Debug for $name<'_, $($parameter),*>
        where
            $item: core::fmt::Debug,
        {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

pub(crate) use project_iterator;

/// The keys of a [`Map`], in source order.
pub struct Keys<'a, K: Column + ?Sized + 'static, V: Column + ?Sized + 'static>(
    pub(super) Entries<'a, K, V>,
);

project_iterator!(Keys<K, V>, K, 0);

/// The values of a [`Map`], in source order.
pub struct Values<'a, K: Column + ?Sized + 'static, V: Column + ?Sized + 'static>(
    pub(super) Entries<'a, K, V>,
);

project_iterator!(Values<K, V>, V, 1);
