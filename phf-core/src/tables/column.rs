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
// Sealed because other crates cannot name `Rows`.
pub trait Column: 'static {
    #[doc(hidden)]
    type Storage: for<'a> Rows<'a, Self> + 'static;

    #[doc(hidden)]
    const EMPTY: Self::Storage;
}

/// The storage of a column of `T`. Unlike [`Column`], it serves lifetimes shorter than `'static`.
pub trait Rows<'a, T: ?Sized>: Copy {
    fn row(self, row: Row) -> Option<&'a T>;
}

impl<T: 'static> Column for T {
    type Storage = &'static [T];
    const EMPTY: Self::Storage = &[];
}

impl<'a, 'stored: 'a, T> Rows<'a, T> for &'stored [T] {
    #[inline(always)]
    fn row(self, row: Row) -> Option<&'a T> {
        self.get(row.0)
    }
}

impl Column for str {
    type Storage = PackedText<'static>;
    const EMPTY: Self::Storage = Packed::empty("");
}

impl<'a, 'stored: 'a> Rows<'a, str> for PackedText<'stored> {
    #[inline(always)]
    fn row(self, row: Row) -> Option<&'a str> {
        self.get(row.0)
    }
}

impl<T: 'static> Column for [T] {
    type Storage = Packed<'static, [T]>;
    const EMPTY: Self::Storage = Packed::empty(&[]);
}

impl<'a, 'stored: 'a, T> Rows<'a, [T]> for Packed<'stored, [T]> {
    #[inline(always)]
    fn row(self, row: Row) -> Option<&'a [T]> {
        self.get(row.0)
    }
}
