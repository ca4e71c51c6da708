//! Open addressing.
//!
//! A removal leaves a tombstone, which lookups step over and inserts reuse. Tombstones count
//! against the capacity, so some slot is always empty and every walk ends.

use super::load::{Size, shrink};
use super::probing::{Probing, indexes, walk};
use super::slot::{FirstProbes, Slot, SlotFormat, condense};
use super::{LoadedScheme, MutableScheme, NO_POSITION, Scheme, bytes_of, or_panic, try_filled};
use crate::dynamic::RandomState;
use alloc::{collections::TryReserveError, vec::Vec};
use core::{marker::PhantomData, mem};

/// A slot is four bytes, so a sparse table is cheap, and most lookups end at their first probes.
const MAX_LOAD: f64 = 0.5;

/// The scheme of an [`OpenMap`](crate::dynamic::OpenMap).
#[derive(Clone)]
pub struct Open<P> {
    slots: Vec<Slot>,
    /// One for each entry.
    hashes: Vec<u32>,
    tombstones: usize,
    format: SlotFormat,
    size: Size,
    probing: PhantomData<P>,
}

impl<P: Probing> Open<P> {
    /// The first slot on the walk of `hash` that `is_wanted`, of which there must be one.
    #[inline]
    fn first(&mut self, hash: u32, is_wanted: impl Fn(Slot) -> bool) -> &mut Slot {
        let index = walk::<P>(hash, self.slots.len()).find(|&index| is_wanted(self.slots[index]));
        &mut self.slots[index.expect("a walk reaches every slot")]
    }

    #[inline]
    fn occupy(&mut self, hash: u32) {
        let occupant = self.format.slot(hash, self.hashes.len());
        let vacated = mem::replace(self.first(hash, Slot::is_vacant), occupant);
        self.tombstones -= usize::from(vacated == Slot::TOMBSTONE);
        self.hashes.push(hash);
    }

    fn slot_of(&mut self, position: usize) -> &mut Slot {
        let hash = self.hashes[position];
        let wanted = self.format.slot(hash, position);
        self.first(hash, |slot| slot == wanted)
    }
}

impl<P: Probing> Default for Open<P> {
    fn default() -> Self {
        Self::with_size(Size::empty(MAX_LOAD)).expect("an empty table does not allocate")
    }
}

impl<P: Probing> Scheme for Open<P> {
    type DefaultHasher = RandomState;

    #[inline(always)]
    fn first_probes(&self, hash: u64) -> Option<FirstProbes> {
        let hash = condense(hash);
        let mut first_probes = FirstProbes {
            position: NO_POSITION,
            is_complete: self.slots.is_empty(),
        };
        for index in indexes::<P>(hash, self.slots.len()).take(P::FIRST_PROBES) {
            let Some(&slot) = self.slots.get(index) else {
                break;
            };
            first_probes.position = first_probes.position.min(self.format.candidate(slot, hash));
            first_probes.is_complete |= slot == Slot::EMPTY;
        }
        Some(first_probes)
    }

    fn probes(&self, hash: u64) -> impl Iterator<Item = usize> {
        let (hash, mut has_ended) = (condense(hash), false);
        walk::<P>(hash, self.slots.len()).map_while(move |index| {
            let slot = *self.slots.get(index).filter(|_| !has_ended)?;
            has_ended = slot == Slot::EMPTY;
            Some(self.format.candidate(slot, hash))
        })
    }

    fn allocation_size(&self) -> usize {
        bytes_of(&self.slots) + bytes_of(&self.hashes)
    }
}

impl<P: Probing> MutableScheme for Open<P> {
    #[inline]
    fn push(&mut self, hash: u64) {
        if self.hashes.len() == self.capacity() {
            or_panic(self.grow(self.hashes.len() + 1));
        }
        self.occupy(condense(hash));
    }

    fn swap_remove(&mut self, position: usize) {
        *self.slot_of(position) = Slot::TOMBSTONE;
        self.tombstones += 1;
        let last = self.hashes.len() - 1;
        if position != last {
            *self.slot_of(last) = self.format.slot(self.hashes[last], position);
        }
        self.hashes.swap_remove(position);
    }

    fn clear(&mut self) {
        self.slots.fill(Slot::EMPTY);
        self.hashes.clear();
        self.tombstones = 0;
    }

    #[inline]
    fn capacity(&self) -> usize {
        self.size.capacity - self.tombstones
    }

    fn grow(&mut self, capacity: usize) -> Result<(), TryReserveError> {
        // Sweeping the tombstones is enough only if it frees half the room: a sweep that freed
        // less would soon have to be repeated.
        if capacity <= self.size.capacity / 2 {
            return self.rebuild(self.size);
        }
        let more = capacity.max(self.size.capacity + 1);
        self.rebuild(self.size.with_room_for(more))
    }

    fn shrink_to(&mut self, capacity: usize) {
        shrink(self, capacity);
    }
}

impl<P: Probing> LoadedScheme for Open<P> {
    fn with_size(size: Size) -> Result<Self, TryReserveError> {
        let mut hashes = Vec::new();
        hashes.try_reserve_exact(size.capacity)?;
        Ok(Self {
            slots: try_filled(size.slots, Slot::EMPTY)?,
            hashes,
            tombstones: 0,
            format: SlotFormat::for_capacity(size.capacity),
            size,
            probing: PhantomData,
        })
    }

    fn rebuild(&mut self, size: Size) -> Result<(), TryReserveError> {
        let mut rebuilt = Self::with_size(size)?;
        for &hash in &self.hashes {
            rebuilt.occupy(hash);
        }
        *self = rebuilt;
        Ok(())
    }

    fn size(&self) -> Size {
        self.size
    }
}
