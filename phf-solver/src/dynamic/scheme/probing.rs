//! The orders in which open addressing tries its slots.

use super::{sealed::Sealed, slot::scale};
use core::marker::PhantomData;

/// An order of probes that reaches every slot of an [`OpenMap`](crate::dynamic::OpenMap). This
/// trait is sealed.
pub trait Probing: Copy + Sealed {
    /// How many probes a lookup reads at once.
    #[doc(hidden)]
    const FIRST_PROBES: usize;

    /// The index that follows `index` in a table of `slots`, at the `step`th step from home.
    #[doc(hidden)]
    fn advance(index: usize, step: usize, hash: u32, slots: usize) -> usize;
}

/// Tries the next slot. Kindest to the cache, but full slots grow into long runs at high loads.
#[derive(Clone, Copy, Debug)]
pub struct Linear;

/// Tries the slots 1, 3, 6, 10, … from home. Only keys with the same home share a path.
#[derive(Clone, Copy, Debug)]
pub struct Quadratic;

/// Steps by an odd stride taken from the hash. Fewest probes at high loads.
#[derive(Clone, Copy, Debug)]
pub struct DoubleHash;

impl Sealed for Linear {}
impl Sealed for Quadratic {}
impl Sealed for DoubleHash {}

impl Probing for Linear {
    const FIRST_PROBES: usize = 3;

    #[inline]
    fn advance(index: usize, _: usize, _: u32, slots: usize) -> usize {
        if index + 1 == slots { 0 } else { index + 1 }
    }
}

impl Probing for Quadratic {
    const FIRST_PROBES: usize = 3;

    #[inline]
    fn advance(index: usize, step: usize, _: u32, slots: usize) -> usize {
        wrap(index + step, slots)
    }
}

impl Probing for DoubleHash {
    const FIRST_PROBES: usize = 2;

    #[inline]
    fn advance(index: usize, _: usize, hash: u32, slots: usize) -> usize {
        // The high end of the hash chose the home, so the stride comes from the low end.
        wrap(index.wrapping_add(((hash as usize) << 1) | 1), slots)
    }
}

/// Triangular numbers and odd strides both visit every residue of a power of two. A table of
/// another size runs through the next power of two and skips the indices that it lacks.
#[inline]
fn wrap(index: usize, slots: usize) -> usize {
    index & (usize::MAX >> (slots.wrapping_sub(1) | 1).leading_zeros())
}

/// One key's walk through a table that has at least one slot.
pub(super) struct Walk<P> {
    pub index: usize,
    step: usize,
    hash: u32,
    slots: usize,
    probing: PhantomData<P>,
}

impl<P: Probing> Walk<P> {
    #[inline]
    pub fn new(hash: u32, slots: usize) -> Self {
        Self {
            index: scale(hash, slots),
            step: 0,
            hash,
            slots,
            probing: PhantomData,
        }
    }

    /// Moves to the next index, which the table may lack.
    #[inline]
    pub fn step(&mut self) {
        self.step += 1;
        self.index = P::advance(self.index, self.step, self.hash, self.slots);
    }

    /// Moves to the next slot.
    #[inline]
    pub fn advance(&mut self) {
        self.step();
        while self.index >= self.slots {
            self.step();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::vec;

    fn assert_reaches_every_slot_once<P: Probing>() {
        for slots in 1..=130 {
            for hash in (0..40_u32).map(|n| n.wrapping_mul(0x9e37_79b9)) {
                let mut visits = vec![0; slots];
                let mut walk = Walk::<P>::new(hash, slots);
                for _ in 0..slots {
                    visits[walk.index] += 1;
                    walk.advance();
                }
                assert_eq!(visits, vec![1; slots], "{slots} slots, hash {hash}");
            }
        }
    }

    #[test]
    fn every_sequence_reaches_every_slot() {
        assert_reaches_every_slot_once::<Linear>();
        assert_reaches_every_slot_once::<Quadratic>();
        assert_reaches_every_slot_once::<DoubleHash>();
    }
}
