//! The two-level scheme of Fredman, Komlós and Szemerédi, with its second level overlapped.
//!
//! The first level throws n keys into at least n/2 buckets. If the hash is universal, the bucket
//! sizes sᵢ have an expected Σ sᵢ² of at most 3n, so few draws exceed the bound of 4n. The second
//! level gives each bucket a table of at least sᵢ² slots and its own function from a universal
//! family, under which the bucket is free of collisions with a constant probability.
//!
//! Laid end to end those tables are mostly holes. A lookup compares the key anyway, so here they
//! all lie on the *same* n slots, and a bucket redraws its function until its keys also miss the
//! slots taken so far. Large buckets go first, while the table is empty. Single keys go last and
//! need no search: a multiplication modulo 2³² can be inverted, so the multiplier that sends a key
//! to a given hole is computed. That fills every slot.
//!
//! A multiplier of two bytes can reach only some of the slots, so there a single key searches like
//! any other bucket. If it reaches no hole, it takes the slot of another single key that does.

use super::Slotting;
use super::buckets::{BucketKey, Buckets, has_twins};
use alloc::{vec, vec::Vec};
use perfect_map_core::index::{Levels, MultiplierSize, scatter};
use rand_xoshiro::rand_core::Rng;

/// Random hashes need about four multipliers a key.
const TRIALS_PER_KEY: u64 = 32;
const SPARE_TRIALS: u64 = 1 << 12;
/// At least one in twenty of the single keys that are tried can be displaced.
const MOST_DISPLACED: usize = 256;

/// Past this, the last single keys reach too few of the slots with multipliers of two bytes.
pub const MOST_NARROW_KEYS: u64 = 1 << 18;

/// Builds both levels on one draw of the hashes, or gives up on that draw.
pub fn place(hashes: &[u64], size: MultiplierSize, random: &mut impl Rng) -> Option<Slotting> {
    let keys = hashes.len();
    let shift = Buckets::shift_for(keys);
    let buckets = Buckets::group(hashes, shift);

    let by_size = buckets.by_size()?;
    // A bucket of s keys needs a table of s² slots.
    if by_size.len() - 1 > keys.isqrt() {
        return None;
    }

    let mut slots = Slots::new(keys);
    let mut multipliers = vec![0; buckets.count()];
    let single = |bucket: u32| buckets.get(bucket as usize)[0];
    let (last, early): (Vec<u32>, Vec<u32>) = by_size[1]
        .iter()
        .partition(|&&bucket| slots.can_aim(single(bucket)));
    let mask = match size {
        MultiplierSize::FourBytes => u32::MAX,
        MultiplierSize::TwoBytes => u16::MAX.into(),
    };
    for &bucket in early.iter().chain(by_size[2..].iter().rev().flatten()) {
        multipliers[bucket as usize] = slots.search(buckets.get(bucket as usize), mask, random)?;
    }
    for (placed, &bucket) in last.iter().enumerate() {
        let key = single(bucket);
        multipliers[bucket as usize] = match size {
            MultiplierSize::FourBytes => slots.fill_hole(key),
            MultiplierSize::TwoBytes => slots.reach_hole(key).or_else(|| {
                let mut others = last[..placed].iter().take(MOST_DISPLACED);
                others.find_map(|&other| {
                    slots.displace(key, single(other), &mut multipliers[other as usize])
                })
            })?,
        };
    }
    let mut bytes = Vec::new();
    for multiplier in multipliers {
        match size {
            MultiplierSize::FourBytes => bytes.extend_from_slice(&multiplier.to_le_bytes()),
            MultiplierSize::TwoBytes => bytes.extend_from_slice(&(multiplier as u16).to_le_bytes()),
        }
    }
    Some(Slotting {
        levels: Levels::Two {
            shift,
            slots: keys as u32,
            multipliers: &[],
        },
        multipliers: bytes,
        cells: Vec::new(),
        positions: slots.positions,
        bucket_sizes: by_size.iter().map(Vec::len).collect(),
    })
}

/// The slots that all second-level tables share.
struct Slots {
    count: u32,
    /// One bit a slot, so that the trials stay in cache.
    taken: Vec<u64>,
    positions: Vec<u32>,
    trials_left: u64,
    /// No hole lies before this slot.
    cursor: usize,
}

impl Slots {
    fn new(count: usize) -> Self {
        Self {
            count: count as u32,
            taken: vec![0; count.div_ceil(64)],
            positions: vec![0; count],
            trials_left: TRIALS_PER_KEY * count as u64 + SPARE_TRIALS,
            cursor: 0,
        }
    }

    /// Draws multipliers until all of a bucket's keys fall on free slots, and takes those.
    fn search(&mut self, members: &[BucketKey], mask: u32, random: &mut impl Rng) -> Option<u32> {
        while self.trials_left > 0 {
            self.trials_left -= 1;
            let multiplier = (random.next_u32() & mask) | 1;
            // Testing every key, not stopping at the first clash, keeps the branches predictable.
            let (taken, mut clashes, mut index) = (self.taken.as_slice(), 0, 0);
            while index < members.len() {
                let slot = scatter(members[index].low as u64, multiplier, self.count);
                clashes |= taken[slot / 64] >> (slot % 64);
                index += 1;
            }
            if clashes & 1 == 0 {
                if self.take(members, multiplier) {
                    return Some(multiplier);
                } else if has_twins(members) {
                    break;
                }
            }
        }
        None
    }

    /// Takes the free slots that `multiplier` gives, unless two of the keys share one.
    fn take(&mut self, members: &[BucketKey], multiplier: u32) -> bool {
        let count = self.count;
        let slot_of = |member: &BucketKey| scatter(member.low as u64, multiplier, count);
        for (placed, member) in members.iter().enumerate() {
            let slot = slot_of(member);
            if self.taken[slot / 64] & (1 << (slot % 64)) != 0 {
                for slot in members[..placed].iter().map(slot_of) {
                    self.taken[slot / 64] &= !(1 << (slot % 64));
                }
                return false;
            }
            self.taken[slot / 64] |= 1 << (slot % 64);
            self.positions[slot] = member.position;
        }
        true
    }

    /// A hash with t trailing zeros has only multiples of 2ᵗ as products. It can reach every slot
    /// if each slot's share of the products is at least that wide.
    fn can_aim(&self, key: BucketKey) -> bool {
        key.low != 0 && (1u64 << key.low.trailing_zeros()) * self.count as u64 <= 1 << 32
    }

    /// The least multiplier of two bytes that sends a single key to a slot that is `wanted`.
    fn aim_narrow(&self, key: BucketKey, wanted: impl Fn(usize) -> bool) -> Option<u32> {
        let mut multiplier = 1;
        while multiplier <= u16::MAX as u32 {
            if wanted(scatter(key.low as u64, multiplier, self.count)) {
                return Some(multiplier);
            }
            multiplier += 1;
        }
        None
    }

    /// Puts a single key in a hole that a multiplier of two bytes reaches, if one does.
    fn reach_hole(&mut self, key: BucketKey) -> Option<u32> {
        let taken = self.taken.as_slice();
        let multiplier = self.aim_narrow(key, |slot| taken[slot / 64] & (1 << (slot % 64)) == 0)?;
        self.take(&[key], multiplier).then_some(multiplier)
    }

    /// Gives `key` the slot of the single key `other`, if it reaches that and `other` reaches a hole.
    fn displace(
        &mut self,
        key: BucketKey,
        other: BucketKey,
        other_multiplier: &mut u32,
    ) -> Option<u32> {
        let slot = scatter(other.low as u64, *other_multiplier, self.count);
        let multiplier = self.aim_narrow(key, |reached| reached == slot)?;
        *other_multiplier = self.reach_hole(other)?;
        self.positions[slot] = key.position;
        Some(multiplier)
    }

    /// Puts a single key in the first hole, and computes the multiplier that sends it there.
    fn fill_hole(&mut self, key: BucketKey) -> u32 {
        let taken = self.taken.as_slice();
        while taken[self.cursor / 64] & (1 << (self.cursor % 64)) != 0 {
            self.cursor += 1;
        }
        let hole = self.cursor;
        self.cursor += 1;
        self.positions[hole] = key.position;

        let zeros = key.low.trailing_zeros();
        let quotient = ((hole as u64) << 32).div_ceil((self.count as u64) << zeros);
        (quotient as u32).wrapping_mul(inverse(key.low >> zeros))
    }
}

/// The inverse of an odd number modulo 2³². It is its own to 3 bits; each step doubles those.
fn inverse(odd: u32) -> u32 {
    let refine = |x: u32| x.wrapping_mul(2u32.wrapping_sub(odd.wrapping_mul(x)));
    refine(refine(refine(refine(odd))))
}
