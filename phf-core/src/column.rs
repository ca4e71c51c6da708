//! How keys and values are stored.

use crate::lookup::{PackedBytes, PackedText};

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
    type Storage: Copy + 'static;

    #[doc(hidden)]
    const EMPTY: Self::Storage;

    #[doc(hidden)]
    fn row(storage: Self::Storage, row: usize) -> Option<&'static Self>;
}

mod sealed {
    pub trait Column {}

    impl<T> Column for T {}
    impl Column for str {}
    impl Column for [u8] {}
}

impl<T: 'static> Column for T {
    type Storage = &'static [T];
    const EMPTY: Self::Storage = &[];

    #[inline(always)]
    fn row(storage: Self::Storage, row: usize) -> Option<&'static T> {
        storage.get(row)
    }
}

impl Column for str {
    type Storage = PackedText<'static>;
    const EMPTY: Self::Storage = PackedText::EMPTY;

    #[inline(always)]
    fn row(storage: Self::Storage, row: usize) -> Option<&'static str> {
        storage.get(row)
    }
}

impl Column for [u8] {
    type Storage = PackedBytes<'static>;
    const EMPTY: Self::Storage = PackedBytes::EMPTY;

    #[inline(always)]
    fn row(storage: Self::Storage, row: usize) -> Option<&'static [u8]> {
        storage.get(row)
    }
}
