//! The orders in which open addressing tries its slots.

use super::slot::scale;
use core::mem;

mod sealed {
    pub trait Sealed {}
}

/// An order of probes that reaches every slot of an [`OpenMap`](crate::dynamic::OpenMap). This
/// trait is sealed.
pub trait Probing: Copy + sealed::Sealed {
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

impl sealed::Sealed for Linear {}
impl sealed::Sealed for Quadratic {}
impl sealed::Sealed for DoubleHash {}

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

/// The indexes that `hash` tries, from its home on and without end. The table may lack some.
#[inline]
pub(super) fn indexes<P: Probing>(hash: u32, slots: usize) -> impl Iterator<Item = usize> {
    let mut index = scale(hash, slots);
    (1..).map(move |step| {
        let next = P::advance(index, step, hash, slots);
        mem::replace(&mut index, next)
    })
}

/// Each slot once, in the order in which `hash` tries them.
#[inline]
pub(super) fn walk<P: Probing>(hash: u32, slots: usize) -> impl Iterator<Item = usize> {
    let present = indexes::<P>(hash, slots).filter(move |&index| index < slots);
    present.take(slots)
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::vec;

    fn assert_reaches_every_slot_once<P: Probing>() {
        for slots in 1..=130 {
            for hash in (0..40_u32).map(|n| n.wrapping_mul(0x9e37_79b9)) {
                let mut visits = vec![0; slots];
                walk::<P>(hash, slots).for_each(|index| visits[index] += 1);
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
