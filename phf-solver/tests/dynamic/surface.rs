//! The parts of `HashMap`'s interface that the model tests do not reach.

use perfect_map_solver::dynamic::{ChainedMap, Entry, FksMap, OpenMap, RandomState};
use std::{hash::BuildHasher, rc::Rc};

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort();
    items
}

#[test]
fn owned_keys_answer_to_borrowed_ones() {
    let mut map = FksMap::from([("a".to_owned(), 1), ("b".to_owned(), 2)]);
    *map.get_mut("a").unwrap() += 10;
    assert_eq!(map["a"], 11);
    assert_eq!(map.get_key_value("b"), Some((&"b".to_owned(), &2)));
    assert_eq!(map.remove("b"), Some(2));
    assert!(!map.contains_key("b"));
}

#[test]
#[should_panic = "the key is not in the map"]
fn indexing_by_an_absent_key_panics() {
    let _ = FksMap::from([(1, 2)])[&3];
}

#[test]
fn an_insert_keeps_the_first_key_and_the_last_value() {
    let (first, second) = (Rc::new(1), Rc::new(1));
    let map = ChainedMap::from([(first.clone(), 'a'), (second, 'b')]);
    let (key, value) = map.get_key_value(&1).unwrap();
    assert!(Rc::ptr_eq(key, &first) && *value == 'b');
}

#[test]
fn every_iterator_sees_every_entry() {
    let mut map: OpenMap<u8, u8> = OpenMap::from([(1, 10), (2, 20), (3, 30)]);
    map.values_mut().for_each(|value| *value += 1);
    for (key, value) in &mut map {
        *value += key;
    }
    map.extend([(&4, &45)]);
    assert_eq!(sorted(&map), [(&1, &12), (&2, &23), (&3, &34), (&4, &45)]);
    assert_eq!(sorted(map.keys().rev()), [&1, &2, &3, &4]);
    assert_eq!(sorted(map.values().clone()), [&12, &23, &34, &45]);
    assert_eq!(sorted(map.clone().into_keys()), [1, 2, 3, 4]);
    assert_eq!(sorted(map.clone().into_values()), [12, 23, 34, 45]);
    assert_eq!(map.iter().len(), 4);
}

#[test]
fn a_leaked_drain_leaves_a_usable_map() {
    let mut map = FksMap::from([(1, 1), (2, 2)]);
    std::mem::forget(map.drain());
    map.insert(3, 3);
    assert_eq!((map.len(), map.get(&1), map.get(&3)), (1, None, Some(&3)));
}

#[test]
fn entries_read_fill_and_empty_their_place() {
    let mut map = FksMap::new();
    assert_eq!(*map.entry("four").or_insert_with_key(|key| key.len()), 4);
    assert_eq!(*map.entry("four").or_insert(9), 4);
    assert_eq!(
        map.entry("four").insert_entry(5).remove_entry(),
        ("four", 5)
    );
    assert_eq!(
        format!("{:?}", map.entry("x")),
        r#"Entry(VacantEntry("x"))"#
    );
    assert!(matches!(map.entry("x"), Entry::Vacant(entry) if entry.key() == &"x"));
    let Entry::Vacant(vacant) = map.entry("x") else {
        panic!("looking at an entry filled it")
    };
    assert_eq!(vacant.into_key(), "x");
    assert!(map.is_empty());
}

#[test]
fn equality_and_debug_show_contents_alone() {
    let mut roomy = ChainedMap::with_capacity(1000);
    roomy.extend([(3, 'c'), (2, 'b'), (1, 'a')]);
    roomy.remove(&3);
    assert_eq!(roomy, ChainedMap::from([(1, 'a'), (2, 'b')]));
    assert_ne!(roomy, ChainedMap::from([(1, 'a'), (2, 'x')]));
    assert_ne!(ChainedMap::from([(1, 'a')]), roomy);
    assert_eq!(format!("{:?}", FksMap::from([(1, 'a')])), "{1: 'a'}");
}

test_each_scheme!(capacity_is_under_control);

fn capacity_is_under_control<T: perfect_map_solver::dynamic::scheme::MutableScheme>() {
    let mut map = perfect_map_solver::dynamic::DynamicMap::<u32, u32, T>::default();
    assert_eq!((map.allocation_size(), map.get(&1)), (0, None));
    map.reserve(1000);
    let capacity = map.capacity();
    map.extend((0..1000).map(|key| (key, key)));
    map.clear();
    assert_eq!(
        (map.len(), map.capacity(), map.get(&1)),
        (0, capacity, None)
    );
    map.shrink_to_fit();
    assert_eq!(map.allocation_size(), 0);
}

#[test]
fn each_table_has_a_seed_of_its_own() {
    let hash = |state: RandomState| state.hash_one("key");
    assert_ne!(hash(RandomState::new()), hash(RandomState::new()));
    assert_eq!(
        hash(RandomState::with_seed(1)),
        hash(RandomState::with_seed(1))
    );
}

#[test]
fn maps_cross_threads() {
    let map = FksMap::from([(1, 2)]);
    assert_eq!(
        std::thread::scope(|scope| scope.spawn(|| map[&1]).join().unwrap()),
        2
    );
    assert_eq!(std::thread::spawn(move || map[&1]).join().unwrap(), 2);
}

#[cfg(feature = "serde")]
#[test]
fn serde_sees_a_plain_map() {
    use perfect_map_solver::dynamic::DirectMap;

    let json = serde_json::to_string(&FksMap::from([(7, "seven")])).unwrap();
    assert_eq!(json, r#"{"7":"seven"}"#);
    let direct: DirectMap<&str> = serde_json::from_str(&json).unwrap();
    assert_eq!(direct, DirectMap::from([(7, "seven")]));

    let error = serde_json::from_str::<OpenMap<String, u8>>(r#"{"a":1,"b":[]}"#).unwrap_err();
    assert!(error.to_string().contains("expected u8"), "{error}");
}
