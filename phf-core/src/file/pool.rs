//! Items that are stored once, and found by their numbers.

use super::strings::{take_bytes, take_length, take_string};
use crate::packed::{chunk_at, slice};

/// A section that holds the number of its items, the offset of each, and then the items.
#[derive(Clone, Copy)]
pub struct Pool<'a> {
    /// They have 32 bits, and count from the start of `items`.
    offsets: &'a [u8],
    pub items: &'a [u8],
}

impl<'a> Pool<'a> {
    pub const EMPTY: Self = Self::new(&[]);

    #[inline(always)]
    pub const fn new(section: &'a [u8]) -> Self {
        let len = u32::from_le_bytes(chunk_at(section, 0)) as usize;
        let items_at = len.wrapping_add(1).wrapping_mul(4);
        Self {
            offsets: slice(section, 4, items_at),
            items: slice(section, items_at, section.len()),
        }
    }

    #[inline(always)]
    pub const fn len(&self) -> usize {
        self.offsets.len() / 4
    }

    #[inline(always)]
    pub const fn is_empty(&self) -> bool {
        self.offsets.is_empty()
    }

    /// Where an item starts among the `items`.
    #[inline(always)]
    pub fn offset(&self, number: usize) -> Option<usize> {
        let at = number.wrapping_mul(4);
        let offset = self.offsets.get(at..at.wrapping_add(4))?.first_chunk()?;
        Some(u32::from_le_bytes(*offset) as usize)
    }

    /// Removes a string value from the front of `bytes`.
    ///
    /// That is the number of a string in this pool, or else its own length plus the pool's and
    /// then its bytes. With an empty pool it is therefore an ordinary string.
    #[inline(always)]
    pub fn take_string(&self, bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
        let number = take_length(bytes)?;
        match number.checked_sub(self.len()) {
            Some(length) => take_bytes(bytes, length),
            None => take_string(&mut self.items.get(self.offset(number)?..)?),
        }
    }
}
