//! The static tables' solver and lookup, over hashes that are known only at run time.

use super::{
    Scheme, bytes_of,
    sealed::{FirstProbes, Sealed},
    spill::Spill,
};
use crate::dynamic::{FrozenMap, RandomState};
use crate::primitives::{Levels, bucket_of, chunk_at, mix, scatter};
use crate::solver::{MAX_KEYS, Placement, Search, Strategy};
use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash};

/// The scheme of a [`FrozenMap`]. An entry's position is its slot.
#[derive(Clone)]
pub struct Frozen {
    /// `None` if the user's hashes could be placed as they are, as a good hasher's nearly always can.
    seeds: Option<[u64; 2]>,
    shift: u32,
    /// One for each bucket.
    multipliers: Vec<u32>,
    /// A byte of the hash in each slot, so that a miss seldom reads an entry.
    tags: Vec<u8>,
    /// The entries after the last slot: those whose hash another has, and any the solver left.
    spill: Spill,
}

/// A hash, and the position in the input of its entry.
type HashedEntry = (u64, usize);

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

impl Frozen {
    fn empty() -> Self {
        Self {
            seeds: None,
            shift: 0,
            multipliers: Vec::new(),
            tags: Vec::new(),
            spill: Spill::default(),
        }
    }

    /// The scheme for these distinct hashes, and the members in the order of their slots.
    fn solve(members: &[HashedEntry]) -> Option<(Self, Vec<HashedEntry>)> {
        if members.is_empty() {
            return None;
        }
        let hash_all = |seeds| {
            members
                .iter()
                .map(|&(hash, _)| redraw(hash, seeds))
                .collect()
        };
        let mut search = Search::new(Strategy::Fks, 0);
        let (
            seeds,
            Placement {
                hashes, slotting, ..
            },
        ) = match search.run(1, |_| hash_all(None)) {
            Some(placement) => (None, placement),
            None => {
                let placement = search.run(Search::DRAWS, |seeds| hash_all(Some(seeds)))?;
                (Some(placement.seeds), placement)
            }
        };
        let Levels::Two {
            shift, multipliers, ..
        } = slotting.levels.view()
        else {
            return None;
        };
        let starts = (0..multipliers.len()).step_by(size_of::<u32>());
        let by_slot = slotting.positions.iter().map(|&index| index as usize);
        let scheme = Self {
            seeds,
            shift,
            multipliers: starts
                .map(|start| u32::from_le_bytes(chunk_at(multipliers, start)))
                .collect(),
            tags: by_slot.clone().map(|index| tag(hashes[index])).collect(),
            spill: Spill::default(),
        };
        Some((scheme, by_slot.map(|index| members[index]).collect()))
    }

    /// The slot of `hash`, unless its tag shows that another hash is there.
    #[inline(always)]
    fn slot(&self, hash: u64) -> Option<usize> {
        let hash = redraw(hash, self.seeds);
        let multiplier = *self.multipliers.get(bucket_of(hash, self.shift))?;
        let slot = scatter(hash, multiplier, self.tags.len() as u32);
        (*self.tags.get(slot)? == tag(hash)).then_some(slot)
    }
}

/// Splits the entries into one for each hash, and the others. Of equal keys only the first is
/// listed, and it has been given the last one's value.
fn distinct_entries<K: Hash + Eq, V>(
    entries: &mut [(K, V)],
    hasher: &impl BuildHasher,
) -> (Vec<HashedEntry>, Vec<HashedEntry>) {
    let hashes = entries.iter().map(|(key, _)| hasher.hash_one(key));
    let mut members: Vec<HashedEntry> = hashes.zip(0..).collect();
    members.sort_unstable();

    let (mut leaders, mut followers) = (Vec::with_capacity(members.len()), Vec::new());
    for group in members.chunk_by(|a, b| a.0 == b.0) {
        let (leader, first_follower) = (group[0], followers.len());
        leaders.push(leader);
        for &member in &group[1..] {
            let (before, rest) = entries.split_at_mut(member.1);
            let (key, value) = &mut rest[0];
            let mut kept = core::iter::once(&leader).chain(&followers[first_follower..]);
            match kept.find(|&&(_, earlier)| before[earlier].0 == *key) {
                Some(&(_, earlier)) => core::mem::swap(&mut before[earlier].1, value),
                None => followers.push(member),
            }
        }
    }
    (leaders, followers)
}

impl<K: Hash + Eq, V, S: BuildHasher> FrozenMap<K, V, S> {
    /// Like `collect`, with a hasher of your choice.
    pub fn from_iter_with_hasher(entries: impl IntoIterator<Item = (K, V)>, hasher: S) -> Self {
        let mut entries = Vec::from_iter(entries);
        let (mut leaders, mut spilled) = distinct_entries(&mut entries, &hasher);
        spilled.extend(leaders.drain(leaders.len().min(MAX_KEYS)..));
        let (mut scheme, mut order) = Frozen::solve(&leaders).unwrap_or_else(|| {
            spilled.append(&mut leaders);
            (Frozen::empty(), Vec::new())
        });
        for member in spilled {
            scheme.spill.insert(member.0, order.len());
            order.push(member);
        }

        let mut unplaced: Vec<_> = entries.into_iter().map(Some).collect();
        let take = |&(_, position): &HashedEntry| unplaced[position].take().expect("listed once");
        Self::from_parts(order.iter().map(take).collect(), scheme, hasher)
    }
}

/// As in a `HashMap`, a repeated key keeps its last value.
impl<K: Hash + Eq, V, S: BuildHasher + Default> FromIterator<(K, V)> for FrozenMap<K, V, S> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self::from_iter_with_hasher(entries, S::default())
    }
}

impl<K, V, S: Default> Default for FrozenMap<K, V, S> {
    fn default() -> Self {
        Self::from_parts(Vec::new(), Frozen::empty(), S::default())
    }
}

impl Sealed for Frozen {}

impl Scheme for Frozen {
    type DefaultHasher = RandomState;

    #[inline(always)]
    fn first_probes(&self, hash: u64) -> Option<FirstProbes> {
        let position = match self.slot(hash) {
            Some(slot) => slot,
            None if self.spill.is_empty() => return None,
            None => usize::MAX,
        };
        Some(FirstProbes {
            position,
            is_complete: false,
        })
    }

    fn search<R>(
        &self,
        hash: u64,
        mut on_probe: impl FnMut(),
        mut accept: impl FnMut(usize) -> Option<R>,
    ) -> Option<R> {
        // The bucket, and the slot.
        on_probe();
        on_probe();
        let found = self.slot(hash).and_then(&mut accept);
        found.or_else(|| self.spill.find(hash, on_probe, accept))
    }

    fn allocation_size(&self) -> usize {
        bytes_of(&self.multipliers) + bytes_of(&self.tags) + self.spill.allocation_size()
    }
}
