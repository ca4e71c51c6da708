//! Solves one part of a table file: the scheme of `two_level`, with a 16-bit pilot for each bucket.
//!
//! The first level throws n keys into n/2.8 buckets, so Σ sᵢ² is 3.8n on average, and a draw is kept
//! only within the FKS bound of 4n. In the second level, a pilot's high bits are the bucket's own
//! multiplier, and its low six bits move all the bucket's keys along by up to 63 slots. One word of
//! the bitmap of taken slots therefore tests 64 pilots for a key, and most buckets need just one
//! multiplier. A few slots are spare, so that the last buckets still find room.

pub use super::search::seeds;

use super::buckets::{BucketKey, Buckets, has_twins};
use super::{Duplicate, duplicates::repeats};
use alloc::{vec, vec::Vec};
use core::cmp::Ordering;
use perfect_map_core::file::layout::Part;

/// A budget of draws for one part. The parts that fail most often, of a few dozen keys, pass one in two.
pub const DRAWS: u32 = 100;

/// A part, without its records and its place in the file.
pub struct SolvedPart {
    pub part: Part,
    pub pilots: Vec<u16>,
    pub cells: Vec<u32>,
}

/// Every repeat among the keys of a part, in their order.
pub fn duplicates(hashes: &[u64], compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<Duplicate> {
    // A part's hashes share their high bits, which are the ones that `repeats` groups by.
    let rotated: Vec<u64> = hashes.iter().map(|hash| hash.rotate_left(32)).collect();
    repeats(&rotated, compare)
}

/// Tries up to `draws` first levels. No draw succeeds if two hashes are equal.
///
/// `offsets` says where each key's record starts among `record_bytes`, which is under `u32::MAX`.
pub fn solve(hashes: &[u64], offsets: &[u32], record_bytes: u32, draws: u32) -> Option<SolvedPart> {
    let keys = hashes.len() as u64;
    let offset_bits = u32::BITS - record_bytes.leading_zeros();
    seeds(0).take(draws as usize).find_map(|[multiplier, _]| {
        let part = Part {
            start: 0,
            multiplier,
            // Even, so that the cells are aligned where the part is.
            buckets: (keys * 5 / 14 + 1).next_multiple_of(2).try_into().ok()?,
            range: (keys + keys / 50 + 1).try_into().ok()?,
            tag_mask: u32::MAX.checked_shl(offset_bits).unwrap_or(0),
            record_bytes,
        };
        let pilots = choose_pilots(&part, hashes)?;
        let mut cells = vec![Part::EMPTY_CELL; part.slots()];
        let slot_of = |hash| part.slot(hash, pilots[part.bucket(hash)]);
        for (&hash, &offset) in hashes.iter().zip(offsets) {
            cells[slot_of(hash)] = part.tag(hash) ^ offset;
        }
        let is_found = |(&hash, &offset)| {
            part.candidate(hash, cells[slot_of(hash)]) == Some(part.record_at(offset))
        };
        let is_right = hashes.iter().zip(offsets).all(is_found);
        is_right.then_some(SolvedPart {
            part,
            pilots,
            cells,
        })
    })
}

/// Builds both levels on one draw, or gives up on that draw.
fn choose_pilots(part: &Part, hashes: &[u64]) -> Option<Vec<u16>> {
    // `Buckets` groups by high bits, so each hash is given its bucket's number there.
    let shift = u64::BITS - part.buckets.next_power_of_two().trailing_zeros();
    let numbered = |&hash: &u64| (part.bucket(hash) as u64) << shift | u64::from(hash as u32);
    let buckets = Buckets::group(&hashes.iter().map(numbered).collect::<Vec<_>>(), shift);

    let mut taken = vec![0; part.slots() / 64 + 2];
    let mut pilots = vec![0; part.buckets as usize];
    for &bucket in buckets.by_size()?[1..].iter().rev().flatten() {
        pilots[bucket as usize] = settle(part, buckets.get(bucket as usize), &mut taken)?;
    }
    Some(pilots)
}

/// Finds a pilot that sends all of a bucket's keys to free slots, and takes those.
fn settle(part: &Part, members: &[BucketKey], taken: &mut [u64]) -> Option<u16> {
    for unmoved in (0..=u16::MAX >> 6).map(|multiplier| multiplier << 6) {
        let mut clashes = 0;
        for member in members {
            let slot = part.slot(member.low.into(), unmoved);
            let two_words = u128::from(taken[slot / 64]) | u128::from(taken[slot / 64 + 1]) << 64;
            clashes |= (two_words >> (slot % 64)) as u64;
        }
        if clashes != u64::MAX {
            let pilot = unmoved | clashes.trailing_ones() as u16;
            if take(part, members, pilot, taken) {
                return Some(pilot);
            } else if has_twins(members) {
                break;
            }
        }
    }
    None
}

/// Takes the free slots that `pilot` gives, unless two of the keys share one.
fn take(part: &Part, members: &[BucketKey], pilot: u16, taken: &mut [u64]) -> bool {
    let slots = || members.iter().map(|key| part.slot(key.low.into(), pilot));
    let mut shared = 0;
    for slot in slots() {
        shared |= taken[slot / 64] & (1 << (slot % 64));
        taken[slot / 64] |= 1 << (slot % 64);
    }
    if shared != 0 {
        slots().for_each(|slot| taken[slot / 64] &= !(1 << (slot % 64)));
    }
    shared == 0
}
