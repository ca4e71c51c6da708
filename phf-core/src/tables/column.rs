//! How keys and values are stored.

use crate::index::Row;
use crate::packed::{Packed, PackedText};

/// A type that a table can store as its keys or its values.
///
/// Every sized type is stored as an array. The unsized `str` and `[T]` are *packed*: one pool
/// plus offsets, which is smaller, compiles faster and needs no relocations.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be stored in a table",
    note = "a table stores sized `'static` types, and packs `str` and slices"
)]
pub trait Column: sealed::Column + 'static {
    #[doc(hidden)]
    type Storage: Rows<Self> + 'static;

    #[doc(hidden)]
    const EMPTY: Self::Storage;

    #[doc(hidden)]
    #[inline(always)]
    fn row(storage: Self::Storage, row: Row) -> Option<&'static Self> {
        storage.row(row)
    }
}

mod sealed {
    pub trait Column {}

    impl<T> Column for T {}
    impl Column for str {}
    impl<T> Column for [T] {}
}

/// The storage of a column of `T`. Unlike [`Column`], it serves lifetimes shorter than `'static`.
pub trait Rows<T: ?Sized>: Copy {
    fn row<'a>(self, row: Row) -> Option<&'a T>
    where
        Self: 'a;
}

impl<T: 'static> Column for T {
    type Storage = &'static [T];
    const EMPTY: Self::Storage = &[];
}

impl<T> Rows<T> for &[T] {
    #[inline(always)]
    fn row<'a>(self, row: Row) -> Option<&'a T>
    where
        Self: 'a,
    {
        self.get(row.0)
    }
}

impl Column for str {
    type Storage = PackedText<'static>;
    const EMPTY: Self::Storage = Packed::empty("");
}

impl Rows<str> for PackedText<'_> {
    #[inline(always)]
    fn row<'a>(self, row: Row) -> Option<&'a str>
    where
        Self: 'a,
    {
        self.get(row.0)
    }
}

impl<T: 'static> Column for [T] {
    type Storage = Packed<'static, [T]>;
    const EMPTY: Self::Storage = Packed::empty(&[]);
}

impl<T> Rows<[T]> for Packed<'_, [T]> {
    #[inline(always)]
    fn row<'a>(self, row: Row) -> Option<&'a [T]>
    where
        Self: 'a,
    {
        self.get(row.0)
    }
}
