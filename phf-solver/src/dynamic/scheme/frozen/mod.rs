//! The static tables' solver and lookup, over hashes that are known only at run time.

mod part;

use super::slot::{FirstProbes, condense, scale};
use super::{HashedEntry, NO_POSITION, Scheme, bytes_of, spill::Spill};
use crate::MAX_KEYS;
use crate::dynamic::{FrozenMap, RandomState};
use alloc::{vec, vec::Vec};
use core::hash::{BuildHasher, Hash};
use part::Part;

/// The scheme of a [`FrozenMap`]. An entry's position is its slot.
#[derive(Clone, Default)]
pub struct Frozen {
    /// Empty if there are `parts`.
    whole: Part,
    /// A map with more keys than the solver takes is split by hash. Each part is listed with the
    /// position of its first slot.
    parts: Vec<(usize, Part)>,
    /// The entries after the last slot: those whose hash another has, and any the solver left.
    spill: Spill,
}

/// Which of `count` parts holds `hash`.
#[inline]
fn part_of(hash: u64, count: usize) -> usize {
    scale(condense(hash), count)
}

impl Frozen {
    /// The scheme, and the entries in the order of their positions. `leaders` have distinct
    /// hashes, and no part gets more than `part_limit` of them.
    fn solve(
        leaders: Vec<HashedEntry>,
        mut spilled: Vec<HashedEntry>,
        part_limit: usize,
    ) -> (Self, Vec<HashedEntry>) {
        let mut scheme = Self::default();
        let mut order = Vec::with_capacity(leaders.len() + spilled.len());
        let mut place = |mut members: Vec<HashedEntry>| {
            let first_position = order.len();
            spilled.extend(members.drain(members.len().min(part_limit)..));
            let part = Part::solve(&members, &mut order).unwrap_or_else(|| {
                spilled.append(&mut members);
                Part::default()
            });
            (first_position, part)
        };
        if leaders.len() <= part_limit {
            (_, scheme.whole) = place(leaders);
        } else {
            // Half full on average, so that chance does not overfill one.
            let count = leaders.len().div_ceil(part_limit / 2);
            let mut shares = vec![Vec::new(); count];
            for member in leaders {
                shares[part_of(member.0, count)].push(member);
            }
            scheme.parts = shares.into_iter().map(place).collect();
        }
        for member in spilled {
            scheme.spill.insert(member.0, order.len());
            order.push(member);
        }
        (scheme, order)
    }

    /// The slot of `hash`, unless its tag shows that another hash is there.
    #[inline(always)]
    fn slot(&self, hash: u64) -> Option<usize> {
        match self.whole.candidate(hash) {
            Some((slot, has_tag)) => has_tag.then_some(slot),
            None => self.slot_in_parts(hash),
        }
    }

    #[inline]
    fn slot_in_parts(&self, hash: u64) -> Option<usize> {
        let (first_position, part) = self.parts.get(part_of(hash, self.parts.len()))?;
        let (slot, has_tag) = part.candidate(hash)?;
        has_tag.then_some(first_position + slot)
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
        Self::in_parts_of(MAX_KEYS, Vec::from_iter(entries), hasher)
    }

    fn in_parts_of(part_limit: usize, mut entries: Vec<(K, V)>, hasher: S) -> Self {
        let (leaders, followers) = distinct_entries(&mut entries, &hasher);
        let (scheme, order) = Frozen::solve(leaders, followers, part_limit);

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

impl Scheme for Frozen {
    type DefaultHasher = RandomState;

    #[inline(always)]
    fn first_probes(&self, hash: u64) -> Option<FirstProbes> {
        let position = match self.slot(hash) {
            Some(slot) => slot,
            None if self.spill.is_empty() => return None,
            None => NO_POSITION,
        };
        Some(FirstProbes {
            position,
            is_complete: false,
        })
    }

    fn probes(&self, hash: u64) -> impl Iterator<Item = usize> {
        let (bucket, slot) = (NO_POSITION, self.slot(hash).unwrap_or(NO_POSITION));
        [bucket, slot].into_iter().chain(self.spill.positions(hash))
    }

    fn allocation_size(&self) -> usize {
        let parts = self.parts.iter().map(|(_, part)| part).chain([&self.whole]);
        let tables: usize = parts.map(Part::allocation_size).sum();
        tables + bytes_of(&self.parts) + self.spill.allocation_size()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dynamic::scheme::Identity;
    use core::hash::BuildHasherDefault;

    fn assert_two_probes(len: usize, hasher: impl BuildHasher) {
        let entries = (0..len).chain(0..len / 2).map(|key| (key, key + 1));
        let map = FrozenMap::in_parts_of(500, entries.collect(), hasher);
        assert_eq!(map.len(), len);
        assert_eq!(map.store.scheme.parts.is_empty(), len <= 500);
        assert!(map.store.scheme.spill.is_empty());
        for key in 0..2 * len {
            assert_eq!(map.get(&key).copied(), (key < len).then_some(key + 1));
            assert_eq!(map.probes(&key), 2);
        }
    }

    #[test]
    fn a_map_past_the_solvers_limit_still_takes_two_probes() {
        for len in [500, 501, 1000, 8000] {
            assert_two_probes(len, RandomState::with_seed(len as u64));
            assert_two_probes(len, BuildHasherDefault::<Identity>::default());
        }
    }
}
