//! The static tables' solver and lookup, over hashes that are known only at run time.

use super::{
    Scheme, bytes_of,
    sealed::{Glance, Sealed},
    spill::Spill,
};
use crate::dynamic::{FrozenMap, RandomState};
use crate::lookup::mix;
use crate::solver::{MAX_KEYS, OwnedLevels, Search, Strategy};
use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash};

/// The scheme of a [`FrozenMap`]. An entry's position is its slot.
#[derive(Clone)]
pub struct Frozen {
    seeds: [u64; 2],
    levels: OwnedLevels,
    /// A byte of the hash in each slot, so that a miss seldom reads an entry.
    tags: Vec<u8>,
    /// The entries after the last slot: those whose hash another has, and any the solver left.
    spill: Spill,
}

/// A hash, and the position in the input of its entry.
type Member = (u64, usize);

/// Lets the solver draw new hashes without hashing the keys again.
#[inline]
fn redraw(hash: u64, seeds: [u64; 2]) -> u64 {
    mix(hash ^ seeds[0], seeds[1])
}

/// Bits that choose neither the bucket nor the slot.
#[inline]
fn tag(redrawn: u64) -> u8 {
    (redrawn >> 32) as u8
}

impl Frozen {
    fn empty() -> Self {
        Self {
            seeds: [0; 2],
            levels: OwnedLevels::Two {
                shift: 0,
                slots: 0,
                multipliers: Vec::new(),
            },
            tags: Vec::new(),
            spill: Spill::default(),
        }
    }

    /// The scheme for these distinct hashes, and the members in the order of their slots.
    fn solve(members: &[Member]) -> Option<(Self, Vec<Member>)> {
        if members.is_empty() {
            return None;
        }
        let hash_all = |seeds| {
            members
                .iter()
                .map(|&(hash, _)| redraw(hash, seeds))
                .collect()
        };
        let placement = Search::new(Strategy::Fks, 0).run(Search::DRAWS, hash_all)?;
        let by_slot = placement.draw.entries.iter().map(|&index| index as usize);
        let scheme = Self {
            seeds: placement.seeds,
            levels: placement.draw.levels,
            tags: by_slot
                .clone()
                .map(|index| tag(placement.hashes[index]))
                .collect(),
            spill: Spill::default(),
        };
        Some((scheme, by_slot.map(|index| members[index]).collect()))
    }
}

/// Splits the entries into one for each hash, and the others. Of equal keys only the first is
/// listed, and it has been given the last one's value.
fn distinct_entries<K: Hash + Eq, V>(
    entries: &mut [(K, V)],
    hasher: &impl BuildHasher,
) -> (Vec<Member>, Vec<Member>) {
    let hashes = entries.iter().map(|(key, _)| hasher.hash_one(key));
    let mut members: Vec<Member> = hashes.zip(0..).collect();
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
        let take = |&(_, position): &Member| unplaced[position].take().expect("listed once");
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
    fn glance(&self, hash: u64) -> Option<Glance> {
        let redrawn = redraw(hash, self.seeds);
        let slot = self.levels.view().slot(redrawn);
        // A branch, not a select: the read of the entry must not wait for the read of the tag.
        if self.tags.get(slot) != Some(&tag(redrawn)) && self.spill.is_empty() {
            return None;
        }
        Some(Glance {
            position: slot,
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
        accept(self.glance(hash)?.position).or_else(|| self.spill.find(hash, on_probe, accept))
    }

    fn allocation_size(&self) -> usize {
        let (OwnedLevels::One { cells: levels, .. }
        | OwnedLevels::Two {
            multipliers: levels,
            ..
        }) = &self.levels;
        bytes_of(levels) + bytes_of(&self.tags) + self.spill.allocation_size()
    }
}
