//! Direct addressing: the key is the index of its slot.

use super::{MutableScheme, Scheme, bytes_of, slot::FirstProbes, spill::Spill};
use crate::dynamic::DirectMap;
use alloc::{collections::TryReserveError, vec, vec::Vec};
use core::hash::{BuildHasher, Hasher};
use core::iter;

const EMPTY: u32 = u32::MAX;

/// Enough for any `char`.
const DEFAULT_UNIVERSE: usize = crate::power_of_two(21);

/// The scheme of a [`DirectMap`].
#[derive(Clone, Default)]
pub struct Direct {
    /// The position of each key, up to the largest seen.
    slots: Vec<u32>,
    /// One for each entry.
    keys: Vec<u64>,
    /// Keys below this get a slot, as all below `DEFAULT_UNIVERSE` do.
    universe: usize,
    spill: Spill,
}

impl<V> DirectMap<V> {
    /// An empty map with a slot ready for each key in `0..universe`.
    ///
    /// # Panics
    /// As a `Vec<u32>` of that length would.
    pub fn with_universe(universe: usize) -> Self {
        let scheme = Direct {
            slots: vec![EMPTY; universe],
            universe,
            ..Direct::default()
        };
        Self::from_parts(Vec::new(), scheme, Identity::default())
    }
}

impl Direct {
    #[inline]
    fn position(&self, key: u64) -> usize {
        let index = usize::try_from(key).unwrap_or(usize::MAX);
        *self.slots.get(index).unwrap_or(&EMPTY) as usize
    }

    #[inline]
    fn link(&mut self, key: u64, position: usize) {
        if key < self.universe.max(DEFAULT_UNIVERSE) as u64 {
            let index = key as usize;
            if index >= self.slots.len() {
                self.slots.resize(index + 1, EMPTY);
            }
            // Only a hasher other than `Identity` can send two keys here.
            if self.slots[index] == EMPTY {
                self.slots[index] = position as u32;
                return;
            }
        }
        self.spill.insert(key, position);
    }

    fn unlink(&mut self, position: usize) {
        let key = self.keys[position];
        if !self.spill.remove(key, position) {
            self.slots[key as usize] = EMPTY;
        }
    }
}

impl Scheme for Direct {
    type DefaultHasher = Identity;

    #[inline(always)]
    fn first_probes(&self, key: u64) -> Option<FirstProbes> {
        Some(FirstProbes {
            position: self.position(key),
            is_complete: self.spill.is_empty(),
        })
    }

    fn probes(&self, key: u64) -> impl Iterator<Item = usize> {
        iter::once(self.position(key)).chain(self.spill.positions(key))
    }

    fn allocation_size(&self) -> usize {
        bytes_of(&self.slots) + bytes_of(&self.keys) + self.spill.allocation_size()
    }
}

impl MutableScheme for Direct {
    #[inline]
    fn push(&mut self, key: u64) {
        self.link(key, self.keys.len());
        self.keys.push(key);
    }

    fn swap_remove(&mut self, position: usize) {
        self.unlink(position);
        let last = self.keys.len() - 1;
        if position != last {
            self.unlink(last);
            self.link(self.keys[last], position);
        }
        self.keys.swap_remove(position);
    }

    /// Takes time for each entry, not for each slot.
    fn clear(&mut self) {
        (0..self.keys.len()).for_each(|position| self.unlink(position));
        self.keys.clear();
    }

    fn capacity(&self) -> usize {
        self.keys.capacity()
    }

    fn grow(&mut self, capacity: usize) -> Result<(), TryReserveError> {
        self.keys.try_reserve(capacity - self.keys.len())
    }

    fn shrink_to(&mut self, capacity: usize) {
        self.keys.shrink_to(capacity);
        let last_used = self.slots.iter().rposition(|&slot| slot != EMPTY);
        self.slots.truncate(last_used.map_or(0, |index| index + 1));
        self.slots.shrink_to_fit();
    }
}

/// The hasher of a [`DirectMap`]: the hash of a `usize` is its value.
#[derive(Clone, Copy, Debug, Default)]
pub struct Identity(u64);

impl BuildHasher for Identity {
    type Hasher = Self;

    #[inline]
    fn build_hasher(&self) -> Self {
        Self::default()
    }
}

impl Hasher for Identity {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = self.0.rotate_left(8) ^ u64::from(byte);
        }
    }

    #[inline]
    fn write_usize(&mut self, key: usize) {
        self.0 = key as u64;
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
