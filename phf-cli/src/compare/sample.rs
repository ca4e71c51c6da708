//! The keys, and seeded queries for them.

use super::HitAndMiss;
use perfect_map_codegen::KeyRef;
use perfect_map_solver::folding::fold;
use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::{RngExt, SeedableRng};
use std::collections::HashSet;
use std::hash::Hash;

/// Too many for a branch predictor to learn.
const QUERIES: usize = 1 << 17;

/// A type in which the run-time tables hold the keys.
pub trait Key: Copy + Hash + Eq {
    fn view(&self) -> KeyRef<'_>;
}

impl Key for &[u8] {
    #[inline]
    fn view(&self) -> KeyRef<'_> {
        KeyRef::Bytes(self)
    }
}

pub trait IntegerKey: Key {
    fn wrapping_from(bits: u128) -> Self;

    fn bits(self) -> u128;
}

macro_rules! integer_keys {
    ($($ty:ty),*) => {$(
        impl Key for $ty {
            #[inline]
            fn view(&self) -> KeyRef<'_> {
                KeyRef::Integer(self.bits())
            }
        }

        impl IntegerKey for $ty {
            fn wrapping_from(bits: u128) -> Self {
                bits as Self
            }

            #[inline]
            fn bits(self) -> u128 {
                self as _
            }
        }
    )*};
}

integer_keys!(u64, i64, u128, usize);

pub struct Sample<K> {
    /// Distinct. The value of each is its position plus one.
    pub keys: Vec<K>,
    /// In random order.
    pub queries: HitAndMiss<Vec<K>>,
    /// The sum of the hits' values.
    pub checksum: u64,
}

impl<K: Clone> Sample<K> {
    /// Draws `count` hits, and makes a miss of each.
    fn draw(keys: Vec<K>, count: usize, seed: u64, miss_of: impl Fn(&K, &mut Random) -> K) -> Self {
        let mut random = Random::seed_from_u64(seed);
        let positions = Vec::from_iter((0..count).map(|_| random.random_range(0..keys.len())));
        let hit = Vec::from_iter(positions.iter().map(|&position| keys[position].clone()));
        let miss = hit.iter().map(|key| miss_of(key, &mut random)).collect();
        Self {
            keys,
            queries: HitAndMiss { hit, miss },
            checksum: positions.iter().map(|&position| position as u64 + 1).sum(),
        }
    }

    pub fn queries(&self) -> HitAndMiss<&[K]> {
        let HitAndMiss { hit, miss } = &self.queries;
        HitAndMiss { hit, miss }
    }
}

impl<K: Key> Sample<K> {
    pub fn entries(&self) -> impl Iterator<Item = (K, u32)> {
        self.keys.iter().copied().zip(1..)
    }

    pub fn per_key(&self, bytes: usize) -> f64 {
        bytes as f64 / self.keys.len() as f64
    }

    /// The bytes that string keys point to.
    pub fn text_bytes(&self) -> usize {
        let length = |key: &K| match key.view() {
            KeyRef::Bytes(bytes) => bytes.len(),
            KeyRef::Integer(_) => 0,
        };
        self.keys.iter().map(length).sum()
    }

    /// The same sample for a direct-address table, if every key is below `universe`.
    pub fn as_indices(&self, universe: usize) -> Option<Sample<usize>> {
        let index = |key: &K| match key.view() {
            KeyRef::Integer(bits) => Some(usize::try_from(bits).unwrap_or(usize::MAX)),
            KeyRef::Bytes(_) => None,
        };
        let within = |key| index(key).filter(|&index| index < universe);
        let indices = |keys: &[K]| keys.iter().filter_map(index).collect();
        Some(Sample {
            keys: self.keys.iter().map(within).collect::<Option<_>>()?,
            queries: self.queries().map(indices),
            checksum: self.checksum,
        })
    }
}

impl<K: IntegerKey> Sample<K> {
    /// `None` unless `K` holds them all. A miss lies as near to a key as there is room.
    pub fn of_integers(integers: &[u128], seed: u64) -> Option<Self> {
        let narrow =
            |&integer: &u128| Some(K::wrapping_from(integer)).filter(|key| key.bits() == integer);
        let keys: Vec<K> = integers.iter().map(narrow).collect::<Option<_>>()?;
        let members: HashSet<K> = keys.iter().copied().collect();
        let near_miss = |key: &K, random: &mut Random| {
            let mut reach: u64 = 1 << 16;
            loop {
                let distance = random.random_range(1..=reach).into();
                let key = K::wrapping_from(key.bits().wrapping_add(distance));
                if !members.contains(&key) {
                    return key;
                }
                reach = reach.saturating_mul(2);
            }
        };
        Some(Self::draw(keys, QUERIES, seed, near_miss))
    }
}

impl Sample<Vec<u8>> {
    /// Its queries are copies, as a program's would be.
    pub fn of_strings(keys: Vec<Vec<u8>>, seed: u64) -> Self {
        /// Bounds the memory that queries for very long keys take.
        const QUERY_BYTES: usize = 1 << 24;
        // A miss must differ in more than case, which the static table may ignore.
        let folded = |key: &[u8]| fold(key).to_ascii_lowercase();
        let members = HashSet::<_>::from_iter(keys.iter().map(|key| folded(key)));
        let bytes: usize = keys.iter().map(Vec::len).sum();
        let count = QUERIES.min(QUERY_BYTES / (bytes / keys.len() + 1));
        Self::draw(keys, count, seed, |key, random| {
            let mut key = key.clone();
            if !key.is_empty() {
                let changed = random.random_range(0..key.len());
                key[changed] = random.random_range(b'a'..=b'z');
            }
            while members.contains(&folded(&key)) {
                key.push(random.random_range(b'a'..=b'z'));
            }
            key
        })
    }

    pub fn borrowed(&self) -> Sample<&[u8]> {
        let borrow = |all| <[Vec<u8>]>::iter(all).map(Vec::as_slice).collect();
        Sample {
            keys: borrow(&self.keys),
            queries: self.queries().map(borrow),
            checksum: self.checksum,
        }
    }
}
