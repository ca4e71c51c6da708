//! A position and part of its entry's hash, in four bytes.
//!
//! ```text
//! | mark: 1 bit | tag: what is left | position: as many bits as the capacity needs |
//! ```
//!
//! A lookup XORs its own tag onto the slot. Equal tags leave the position; different ones leave a
//! number past the last entry. So most wrong entries are rejected without being read.

use perfect_map_core::hash::mix;

const MARK: u32 = 1 << 31;

/// What the first few probes show. They are read together, because a mispredicted branch between
/// them would cost more than the reads.
pub struct FirstProbes {
    /// The likeliest position. One past the last entry means that no probe matched, so the caller's
    /// bounds check is the only branch that a hit needs.
    pub position: usize,
    /// Whether the key is absent if no probe matched.
    pub is_complete: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Slot(pub u32);

impl Slot {
    /// Marked, and with a position that no entry has.
    pub const EMPTY: Self = Self(u32::MAX);
    /// Left by a removal. Unmarked, and with a position that no entry has.
    pub const TOMBSTONE: Self = Self(!MARK);

    /// The mark is one bit for the scheme's own use.
    #[inline]
    pub fn marked_if(self, condition: bool) -> Self {
        Self(self.0 | if condition { MARK } else { 0 })
    }

    #[inline]
    pub fn is_marked(self) -> bool {
        self.0 & MARK != 0
    }

    #[inline]
    pub fn is_vacant(self) -> bool {
        self.0 | MARK == u32::MAX
    }
}

/// How one table divides its slots' bits.
#[derive(Clone, Copy, Default)]
pub(super) struct SlotFormat {
    position_bits: u32,
}

impl SlotFormat {
    /// The highest position, all ones, stays unused.
    pub fn for_capacity(capacity: usize) -> Self {
        let position_bits = usize::BITS - capacity.leading_zeros();
        Self { position_bits }
    }

    /// The tag is the low end of `hash`, because its high end chose the place.
    #[inline]
    pub fn slot(self, hash: u32, position: usize) -> Slot {
        Slot(((hash << self.position_bits) & !MARK) | position as u32)
    }

    #[inline]
    pub fn position(self, slot: Slot) -> usize {
        (slot.0 & ((1 << self.position_bits) - 1)) as usize
    }

    /// The slot's position if its tag is that of `hash`, or else a number past every entry.
    #[inline]
    pub fn candidate(self, slot: Slot, hash: u32) -> usize {
        usize::try_from((slot.0 ^ (hash << self.position_bits)) & !MARK).unwrap_or(usize::MAX)
    }
}

/// 32 bits that each depend on all of `hash`, so that a weak hasher does not crowd a table.
#[inline]
pub(super) fn condense(hash: u64) -> u32 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    (mix(hash, GOLDEN_RATIO) >> 32) as u32
}

/// Scales `hash` to `0..len`, or to 0 if that is empty.
#[inline]
pub(super) fn scale(hash: u32, len: usize) -> usize {
    ((u64::from(hash) * len as u64) >> 32) as usize
}
