//! The contestants, behind one interface.

use std::collections::HashMap;
use std::hash::Hash;

use harness::{Bound, Pace, sum_of_lookups};
use perfect_map::dynamic::scheme::{Chained, Fks, MutableScheme, Open, Scheme};
use perfect_map::dynamic::{DoubleHash, DynamicMap, FrozenMap, Linear, Quadratic, RandomState};

pub trait Key: Copy + Hash + Eq + 'static {}

impl<K: Copy + Hash + Eq + 'static> Key for K {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contestant {
    HashMap,
    Frozen,
    Fks,
    Chained,
    Linear,
    Quadratic,
    DoubleHash,
}

impl Contestant {
    pub const ALL: [Self; 7] = [
        Self::HashMap,
        Self::Frozen,
        Self::Fks,
        Self::Chained,
        Self::Linear,
        Self::Quadratic,
        Self::DoubleHash,
    ];

    pub fn label(self) -> &'static str {
        match self {
            Self::HashMap => "HashMap",
            Self::Frozen => "FrozenMap",
            Self::Fks => "FksMap",
            Self::Chained => "ChainedMap",
            Self::Linear => "OpenMap, linear",
            Self::Quadratic => "OpenMap, quadratic",
            Self::DoubleHash => "OpenMap, double hash",
        }
    }

    pub fn lookup_bound(self) -> Option<Bound> {
        match self {
            Self::HashMap => None,
            Self::Frozen => Some(Bound::AtMost(1.0)),
            _ => Some(Bound::AtMost(2.0)),
        }
    }

    pub fn insert_bound(self) -> Option<Bound> {
        (self == Self::Fks).then_some(Bound::AtMost(5.0))
    }

    /// Inserts one entry at a time with nothing reserved, if the table can take inserts.
    pub fn build<K: Key>(self, entries: &[(K, u32)], hasher: &RandomState) -> Box<dyn Table<K>> {
        let hasher = hasher.clone();
        match self {
            Self::HashMap => {
                let mut map = HashMap::with_hasher(hasher);
                for &(key, value) in entries {
                    map.insert(key, value);
                }
                Box::new(map)
            }
            Self::Frozen => Box::new(FrozenMap::from_iter_with_hasher(
                entries.iter().copied(),
                hasher,
            )),
            Self::Fks => fill::<K, Fks>(entries, hasher),
            Self::Chained => fill::<K, Chained>(entries, hasher),
            Self::Linear => fill::<K, Open<Linear>>(entries, hasher),
            Self::Quadratic => fill::<K, Open<Quadratic>>(entries, hasher),
            Self::DoubleHash => fill::<K, Open<DoubleHash>>(entries, hasher),
        }
    }
}

fn fill<K: Key, T: MutableScheme + 'static>(
    entries: &[(K, u32)],
    hasher: RandomState,
) -> Box<dyn Table<K>> {
    let mut map = DynamicMap::<K, u32, T>::with_hasher(hasher);
    for &(key, value) in entries {
        map.insert(key, value);
    }
    Box::new(map)
}

pub trait Table<K> {
    fn len(&self) -> usize;

    fn sum_of_lookups(&self, queries: &[K]) -> u64;
}

impl<K: Key> Table<K> for HashMap<K, u32, RandomState> {
    fn len(&self) -> usize {
        self.len()
    }

    fn sum_of_lookups(&self, queries: &[K]) -> u64 {
        sum_of_lookups(queries, Pace::Independent, |key| self.get(&key).copied())
    }
}

impl<K: Key, T: Scheme> Table<K> for DynamicMap<K, u32, T> {
    fn len(&self) -> usize {
        self.len()
    }

    fn sum_of_lookups(&self, queries: &[K]) -> u64 {
        sum_of_lookups(queries, Pace::Independent, |key| self.get(&key).copied())
    }
}
