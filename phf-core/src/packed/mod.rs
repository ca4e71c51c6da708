//! Data kept in string literals, which rustc compiles some fifty times faster than arrays and
//! which need no relocations.
//!
//! A read out of bounds gives zeros or nothing: a damaged table may answer wrongly, but no worse.

mod bytes;
mod numbers;
pub(crate) mod unoptimised;

pub use bytes::{Aligned, byte_at, chunk_at, skip, slice, word_at, write_at};
pub use numbers::{Numbers, Order};

/// A column of strings or slices, stored end to end in one pool.
pub struct Packed<'a, T: ?Sized> {
    pub pool: &'a T,
    /// The n + 1 boundaries of the pool's n items.
    pub offsets: Numbers<'a>,
    /// Each row's item, if rows share items. A key column has none.
    pub codes: Option<Numbers<'a>>,
}

pub type PackedText<'a> = Packed<'a, str>;
pub type PackedBytes<'a> = Packed<'a, [u8]>;

impl<'a, T: ?Sized> Packed<'a, T> {
    pub const fn empty(pool: &'a T) -> Self {
        Self {
            pool,
            offsets: Numbers::ZEROS,
            codes: None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn bounds(&self, row: usize) -> (usize, usize) {
        self.offsets.pair(match &self.codes {
            Some(codes) => codes.get(row),
            None => row,
        })
    }
}

impl<'a, T> Packed<'a, [T]> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn get(&self, row: usize) -> Option<&'a [T]> {
        let (start, end) = self.bounds(row);
        if start <= end && end <= self.pool.len() {
            Some(self.pool.split_at(end).0.split_at(start).1)
        } else {
            None
        }
    }
}

impl PackedBytes<'_> {
    pub const EMPTY: Self = Self::empty(&[]);
}

impl<'a> PackedText<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get(&self, row: usize) -> Option<&'a str> {
        let (start, end) = self.bounds(row);
        self.pool.get(start..end)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn as_bytes(&self) -> PackedBytes<'a> {
        Packed {
            pool: self.pool.as_bytes(),
            offsets: self.offsets,
            codes: self.codes,
        }
    }
}

impl<T: ?Sized> Clone for Packed<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Packed<'_, T> {}
