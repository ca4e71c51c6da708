//! Iteration in source order.

use super::Map;
use crate::index::Row;
use crate::packed::Order;
use crate::tables::column::{Column, Rows};
use core::{fmt, iter::FusedIterator, marker::PhantomData, ops::Range};

/// The positions that an iterator has yet to visit, and the columns that it reads there.
///
/// It holds no reference to the map, so that the linker can drop the parts that it does not use.
#[derive(Clone)]
pub(crate) struct Cursor<KS, VS> {
    positions: Range<usize>,
    rows: Order<'static>,
    keys: KS,
    values: VS,
}

impl<K: Column + ?Sized, V: Column + ?Sized> Map<K, V> {
    #[inline]
    pub(crate) fn cursor(&self) -> Cursor<K::Storage, V::Storage> {
        Cursor {
            positions: 0..self.index.len,
            rows: self.index.rows,
            keys: self.keys,
            values: self.values,
        }
    }
}

/// Defines an iterator that passes each entry through `$project`.
///
/// `KS` and `VS` name the columns' storage. As fields, those associated types would make it
/// invariant, and its `&'static str`s could not be chained with shorter-lived ones.
macro_rules! iterator {
    ($(#[$doc:meta])* $name:ident<$($column:ident in $storage:ident),*>($values:ty) -> $item:ty = $project:expr) => {
        $(#[$doc])*
        pub struct $name<'a, $($column: ?Sized,)* $($storage = <$column as Column>::Storage),*>(
            pub(crate) Cursor<KS, $values>,
            pub(crate) PhantomData<($(&'a $column,)*)>,
        );

        impl<'a, $($column: ?Sized, $storage: Rows<'a, $column>),*> $name<'a, $($column,)* $($storage),*> {
            #[inline]
            fn at(&self, position: usize) -> Option<$item> {
                let row = Row(self.0.rows.get(position));
                self.0.keys.row(row).zip(self.0.values.row(row)).map($project)
            }
        }

        impl<'a, $($column: ?Sized, $storage: Rows<'a, $column>),*> Iterator
            for $name<'a, $($column,)* $($storage),*>
        {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.nth(0)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$item> {
                self.0.positions.nth(n).and_then(|position| self.at(position))
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.positions.size_hint()
            }
        }

        impl<'a, $($column: ?Sized, $storage: Rows<'a, $column>),*> DoubleEndedIterator
            for $name<'a, $($column,)* $($storage),*>
        {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.0.positions.next_back().and_then(|position| self.at(position))
            }
        }

        impl<'a, $($column: ?Sized, $storage: Rows<'a, $column>),*> ExactSizeIterator
            for $name<'a, $($column,)* $($storage),*> {}

        impl<'a, $($column: ?Sized, $storage: Rows<'a, $column>),*> FusedIterator
            for $name<'a, $($column,)* $($storage),*> {}

        impl<'a, $($column: ?Sized, $storage: Rows<'a, $column>),*> Clone
            for $name<'a, $($column,)* $($storage),*>
        {
            fn clone(&self) -> Self {
                Self(self.0.clone(), PhantomData)
            }
        }

        impl<'a, $($column: ?Sized, $storage: Rows<'a, $column>),*> fmt::Debug
            for $name<'a, $($column,)* $($storage),*>
        where
            $item: fmt::Debug,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

iterator! {
    /// The entries of a [`Map`], in source order.
    ///
    /// Leave `KS` and `VS` at their defaults, here and in the other iterators.
    Entries<K in KS, V in VS>(VS) -> (&'a K, &'a V) = |entry| entry
}
iterator! {
    /// The keys of a [`Map`], in source order.
    Keys<K in KS, V in VS>(VS) -> &'a K = |(key, _)| key
}
iterator! {
    /// The values of a [`Map`], in source order.
    Values<K in KS, V in VS>(VS) -> &'a V = |(_, value)| value
}
iterator! {
    /// The keys of a [`Set`](crate::Set), in source order.
    Iter<K in KS>(&'static [()]) -> &'a K = |(key, ())| key
}
