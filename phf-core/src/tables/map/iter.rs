//! Iteration in source order.

use crate::index::Index;
use crate::index::Row;
use crate::packed::Order;
use crate::tables::column::{Column, Rows};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::{fmt, ops::Range};

/// The entries of a [`Map`](super::Map), in source order.
///
/// Leave `KS` and `VS` at their defaults, here and in the other iterators.
// They name the columns' storage. As fields, those associated types would make the iterator
// invariant, and its `&'static str`s could not be chained with shorter-lived ones.
// It holds no reference to the map, so that the linker can drop the parts that it does not use.
pub struct Entries<
    'a,
    K: ?Sized,
    V: ?Sized,
    KS = <K as Column>::Storage,
    VS = <V as Column>::Storage,
> {
    positions: Range<usize>,
    rows: Order<'static>,
    keys: KS,
    values: VS,
    item: PhantomData<(&'a K, &'a V)>,
}

impl<K: Column + ?Sized, V: Column + ?Sized> Entries<'_, K, V> {
    #[inline]
    pub(super) fn new(index: &Index, keys: K::Storage, values: V::Storage) -> Self {
        Self {
            positions: 0..index.len,
            rows: index.rows,
            keys,
            values,
            item: PhantomData,
        }
    }
}

impl<'a, K: ?Sized, V: ?Sized, KS: Rows<K> + 'a, VS: Rows<V> + 'a> Entries<'a, K, V, KS, VS> {
    #[inline]
    fn at(&self, position: usize) -> Option<(&'a K, &'a V)> {
        let row = Row(self.rows.get(position));
        self.keys.row(row).zip(self.values.row(row))
    }
}

impl<'a, K: ?Sized, V: ?Sized, KS: Rows<K> + 'a, VS: Rows<V> + 'a> Iterator
    for Entries<'a, K, V, KS, VS>
{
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

impl<'a, K: ?Sized, V: ?Sized, KS: Rows<K> + 'a, VS: Rows<V> + 'a> DoubleEndedIterator
    for Entries<'a, K, V, KS, VS>
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.positions
            .next_back()
            .and_then(|position| self.at(position))
    }
}

impl<'a, K: ?Sized, V: ?Sized, KS: Rows<K> + 'a, VS: Rows<V> + 'a> ExactSizeIterator
    for Entries<'a, K, V, KS, VS>
{
}

impl<'a, K: ?Sized, V: ?Sized, KS: Rows<K> + 'a, VS: Rows<V> + 'a> FusedIterator
    for Entries<'a, K, V, KS, VS>
{
}

impl<'a, K: ?Sized, V: ?Sized, KS: Rows<K> + 'a, VS: Rows<V> + 'a> Clone
    for Entries<'a, K, V, KS, VS>
{
    fn clone(&self) -> Self {
        Self {
            positions: self.positions.clone(),
            ..*self
        }
    }
}

impl<'a, K, V, KS: Rows<K> + 'a, VS: Rows<V> + 'a> fmt::Debug for Entries<'a, K, V, KS, VS>
where
    K: fmt::Debug + ?Sized,
    V: fmt::Debug + ?Sized,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// Makes a wrapper of [`Entries`] an iterator over one half of each entry.
macro_rules! project_iterator {
    ($name:ident<$($column:ident in $storage:ident),*>, $item:ident, $half:tt) => {
        impl<'a, $($column: ?Sized, $storage: Rows<$column> + 'a),*> Iterator
            for $name<'a, $($column,)* $($storage),*>
        {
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

        impl<'a, $($column: ?Sized, $storage: Rows<$column> + 'a),*> DoubleEndedIterator
            for $name<'a, $($column,)* $($storage),*>
        {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.0.next_back().map(|entry| entry.$half)
            }
        }

        impl<'a, $($column: ?Sized, $storage: Rows<$column> + 'a),*> ExactSizeIterator
            for $name<'a, $($column,)* $($storage),*> {}

        impl<'a, $($column: ?Sized, $storage: Rows<$column> + 'a),*> core::iter::FusedIterator
            for $name<'a, $($column,)* $($storage),*> {}

        impl<'a, $($column: ?Sized, $storage: Rows<$column> + 'a),*> Clone
            for $name<'a, $($column,)* $($storage),*>
        {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<'a, $($column: ?Sized, $storage: Rows<$column> + 'a),*> core::fmt::Debug
            for $name<'a, $($column,)* $($storage),*>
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

/// The keys of a [`Map`](super::Map), in source order.
pub struct Keys<'a, K: ?Sized, V: ?Sized, KS = <K as Column>::Storage, VS = <V as Column>::Storage>(
    pub(super) Entries<'a, K, V, KS, VS>,
);

project_iterator!(Keys<K in KS, V in VS>, K, 0);

/// The values of a [`Map`](super::Map), in source order.
pub struct Values<
    'a,
    K: ?Sized,
    V: ?Sized,
    KS = <K as Column>::Storage,
    VS = <V as Column>::Storage,
>(pub(super) Entries<'a, K, V, KS, VS>);

project_iterator!(Values<K in KS, V in VS>, V, 1);
