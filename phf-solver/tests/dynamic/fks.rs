//! What `FksMap` promises beyond right answers.

use crate::hashers::Weak;
use perfect_map_solver::dynamic::{FksMap, RandomState};
use std::hash::BuildHasher;

const KEYS: usize = 20_000;

fn assert_bounds_hold(hasher: impl BuildHasher) {
    let mut map = FksMap::with_seed_and_hasher(1, hasher);
    for key in 0..KEYS {
        map.insert(key, ());
        let stats = map.stats();
        assert!(stats.sum_of_squares <= 4 * stats.buckets, "{stats:?}");
        assert!(stats.slots <= 15 * stats.buckets, "{stats:?}");
        assert!(stats.buckets <= 4 * map.len(), "{stats:?}");
    }
    assert!((0..2 * KEYS).all(|key| map.probes(&key) == 2));
    assert!((0..2 * KEYS).all(|key| map.contains_key(&key) == (key < KEYS)));
    let stats = map.stats();
    assert!(stats.table_rebuilds <= 20, "{stats:?}");
    assert!(stats.bucket_rebuilds < KEYS as u64 / 2, "{stats:?}");
}

#[test]
fn lookups_take_two_probes_and_space_stays_linear() {
    assert_bounds_hold(RandomState::with_seed(0));
    assert_bounds_hold(Weak::IDENTITY);
    assert_bounds_hold(Weak::HIGH_BITS);
}

#[test]
fn collisions_rebuild_one_bucket_and_not_the_table() {
    let mut map = FksMap::with_seed_and_hasher(1, RandomState::with_seed(1));
    map.reserve(KEYS);
    map.extend((0..KEYS).map(|key| (key.to_string(), ())));
    assert_eq!(map.stats().table_rebuilds, 1);
    assert!(map.stats().bucket_rebuilds > 1000);
}

#[test]
fn removals_give_space_back() {
    let mut map: FksMap<usize, usize> = (0..KEYS).map(|key| (key, key)).collect();
    for key in 10..KEYS {
        map.remove(&key);
        assert!(map.allocation_size() <= 1000 * map.len());
    }
    assert!((0..10).all(|key| map[&key] == key));
}

#[test]
fn churn_at_any_fill_rebuilds_the_table_rarely() {
    for len in [127, 128, 129, 255, 256] {
        let mut map = FksMap::with_seed_and_hasher(2, RandomState::with_seed(2));
        for key in 0..KEYS {
            map.insert(key.to_string(), ());
            map.remove(&key.wrapping_sub(len).to_string());
        }
        let stats = map.stats();
        assert!(stats.table_rebuilds < (KEYS / len) as u64 / 2, "{stats:?}");
        assert!(stats.buckets <= 4 * len, "{stats:?}");
    }
}

#[test]
fn a_seed_fixes_the_table() {
    let stats = |seed| {
        let mut map = FksMap::with_seed_and_hasher(seed, RandomState::with_seed(0));
        map.extend((0..1000).map(|key| (key, ())));
        map.stats()
    };
    assert_eq!(stats(5), stats(5));
    assert_ne!(stats(5), stats(6));
}

#[test]
fn removals_leave_what_was_reserved() {
    let mut map = FksMap::with_capacity(1000);
    map.extend((0..50_000).map(|key| (key, ())));
    let rebuilds = map.stats().table_rebuilds;
    for key in 0..50_000 {
        map.remove(&key);
        assert!(map.capacity() >= 1000);
    }
    assert!(map.capacity() < 2000 && map.stats().table_rebuilds < rebuilds + 10);
    map.shrink_to_fit();
    map.extend((0..1000).map(|key| (key, ())));
    map.retain(|_, ()| false);
    assert!(map.capacity() < 100);
}
