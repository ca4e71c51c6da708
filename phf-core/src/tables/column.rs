//! How keys and values are stored.

use crate::index::Row;
use crate::packed::{PackedBytes, PackedText};

/// A type that a table can store as its keys or its values.
///
/// Every sized type is stored as an array. The unsized `str` and `[u8]` are *packed*: one pool of
/// bytes plus offsets, which is smaller, compiles faster and needs no relocations.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be stored in a table",
    note = "a table stores sized `'static` types, and packs `str` and `[u8]`"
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
    impl Column for [u8] {}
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
    const EMPTY: Self::Storage = PackedText::EMPTY;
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

impl Column for [u8] {
    type Storage = PackedBytes<'static>;
    const EMPTY: Self::Storage = PackedBytes::EMPTY;
}

impl Rows<[u8]> for PackedBytes<'_> {
    #[inline(always)]
    fn row<'a>(self, row: Row) -> Option<&'a [u8]>
    where
        Self: 'a,
    {
        self.get(row.0)
    }
}
