//! One table from the solver: all of a frozen map's slots, or a share of a very large map's.

use crate::dynamic::scheme::{HashedEntry, bytes_of};
use crate::{Search, Strategy};
use alloc::vec::Vec;
use perfect_map_core::hash::mix;
use perfect_map_core::index::{bucket_of, scatter};
use perfect_map_core::packed::chunk_at;

#[derive(Clone, Default)]
pub struct Part {
    /// `None` if the user's hashes could be placed as they are, as a good hasher's nearly always can.
    seeds: Option<[u64; 2]>,
    shift: u32,
    /// One for each bucket.
    multipliers: Vec<u32>,
    /// A byte of the hash in each slot, so that a miss seldom reads an entry.
    tags: Vec<u8>,
}

/// Lets the solver draw new hashes without hashing the keys again.
#[inline]
fn redraw(hash: u64, seeds: Option<[u64; 2]>) -> u64 {
    seeds.map_or(hash, |seeds| mix(hash ^ seeds[0], seeds[1]))
}

/// Bits that choose neither the bucket nor the slot.
#[inline]
fn tag(redrawn: u64) -> u8 {
    (redrawn >> 32) as u8
}

impl Part {
    /// The table for these distinct hashes. If there is one, the members are appended to `order`
    /// by slot.
    pub fn solve(members: &[HashedEntry], order: &mut Vec<HashedEntry>) -> Option<Self> {
        if members.is_empty() {
            return None;
        }
        let hash_all = |seeds| Vec::from_iter(members.iter().map(|&(hash, _)| redraw(hash, seeds)));
        let mut search = Search::new(Strategy::Fks, 0);
        let (seeds, placement) = match search.run(1, |_| hash_all(None)) {
            Some(placement) => (None, placement),
            None => {
                let placement = search.run(Search::DRAWS, |seeds| hash_all(Some(seeds)))?;
                (Some(placement.seeds), placement)
            }
        };
        let (hashes, slotting) = (placement.hashes, placement.slotting);
        let by_slot = slotting.positions.iter().map(|&index| index as usize);
        order.extend(by_slot.clone().map(|index| members[index]));
        let multipliers = slotting.multipliers.chunks(size_of::<u32>());
        let multiplier = |bytes| u32::from_le_bytes(chunk_at(bytes, 0));
        Some(Self {
            seeds,
            shift: u64::BITS - multipliers.len().ilog2(),
            multipliers: multipliers.map(multiplier).collect(),
            tags: by_slot.map(|index| tag(hashes[index])).collect(),
        })
    }

    /// The only slot that could hold `hash`, and whether its tag agrees. `None` if there are no slots.
    #[inline(always)]
    pub fn candidate(&self, hash: u64) -> Option<(usize, bool)> {
        let hash = redraw(hash, self.seeds);
        let multiplier = *self.multipliers.get(bucket_of(hash, self.shift))?;
        let slot = scatter(hash, multiplier, self.tags.len() as u32);
        Some((slot, *self.tags.get(slot)? == tag(hash)))
    }

    pub fn allocation_size(&self) -> usize {
        bytes_of(&self.multipliers) + bytes_of(&self.tags)
    }
}
