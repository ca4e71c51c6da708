use crate::{hashers::Weak, model::check};
use perfect_map_solver::dynamic::{FrozenMap, RandomState};
use proptest::{collection::vec, prelude::*, sample::select};
use std::{collections::BTreeMap, hash::BuildHasher, rc::Rc};

fn assert_agrees(entries: &[(usize, u8)], universe: usize, hasher: impl BuildHasher) {
    let map = FrozenMap::from_iter_with_hasher(entries.iter().copied(), hasher);
    let model = BTreeMap::from_iter(entries.iter().copied());
    assert_eq!(map.len(), model.len());
    for key in 0..universe {
        assert_eq!(map.get(&key), model.get(&key), "key {key}");
    }
    assert_eq!(BTreeMap::from_iter(map), model);
}

#[test]
fn it_agrees_with_a_btree_despite_repeats_and_equal_hashes() {
    let entries = vec((0..150_usize, any::<u8>()), 0..200);
    let inputs = (entries, any::<u64>(), select(&Weak::ALL[..]));
    check(64, inputs, |(entries, seed, weak)| {
        assert_agrees(&entries, 200, RandomState::with_seed(seed));
        assert_agrees(&entries, 200, weak);
    });
}

#[test]
fn every_small_size_works() {
    for len in 0..=300 {
        let entries = Vec::from_iter((0..len).map(|key| (key, key as u8)));
        assert_agrees(&entries, len + 20, RandomState::with_seed(len as u64));
    }
}

#[test]
fn patterned_hashes_get_two_probes_and_few_bytes() {
    for hasher in [Weak::IDENTITY, Weak::HIGH_BITS] {
        let map = FrozenMap::from_iter_with_hasher((0..20_000_usize).map(|key| (key, ())), hasher);
        assert!((0..40_000).all(|key| map.probes(&key) == 2));
        assert!(map.allocation_size() <= map.len() * (size_of::<usize>() + 5));
    }
}

#[test]
#[ignore = "takes 3 GiB, and half a minute when optimised"]
fn more_keys_than_a_static_table_holds_get_two_probes() {
    let len = (1 << 25) + 1_000_000_u32;
    let map: FrozenMap<u32, u32> = (0..len).map(|key| (key, !key)).collect();
    for key in (0..2 * len).step_by(101) {
        assert_eq!(map.get(&key).copied(), (key < len).then_some(!key));
        assert_eq!(map.probes(&key), 2);
    }
}

#[test]
fn a_repeated_key_keeps_its_first_self_and_its_last_value() {
    let keys = [Rc::new(1), Rc::new(1), Rc::new(1)];
    let mut map: FrozenMap<_, _> = keys.iter().cloned().zip([10, 20, 30]).collect();
    assert_eq!(keys.each_ref().map(Rc::strong_count), [2, 1, 1]);
    *map.get_mut(&1).unwrap() += 1;
    assert_eq!(map, FrozenMap::from([(Rc::new(1), 31)]));
    assert_eq!(FrozenMap::<u8, u8>::default().get(&1), None);
}

#[cfg(feature = "serde")]
#[test]
fn serde_collects_it() {
    let map: FrozenMap<String, u8> = serde_json::from_str(r#"{"a":1,"b":2,"a":3}"#).unwrap();
    assert_eq!((map.len(), map["a"], map["b"]), (2, 3, 2));
}
