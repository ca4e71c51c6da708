//! Faults that other hash tables have shipped.

use crate::hashers::Weak;
use perfect_map_solver::dynamic::{
    DirectMap, DynamicMap, OpenMap, RandomState, scheme::MutableScheme,
};
use std::{
    cell::Cell,
    hash::{Hash, Hasher},
    panic::{AssertUnwindSafe, catch_unwind},
    rc::Rc,
};

test_each_scheme! {
    churn_keeps_the_table_small,
    a_panicking_hash_loses_nothing,
    a_panic_in_retain_loses_nothing,
    equal_hashes_work,
    an_impossible_reservation_is_an_error,
}

fn churn<T: MutableScheme>(rounds: u32) {
    let mut map = DynamicMap::<u32, (), T>::default();
    for key in 0..rounds {
        map.insert(key, ());
        assert_eq!(key >= 3, map.remove(&key.wrapping_sub(3)).is_some());
    }
    assert_eq!(map.len(), 3);
    assert!(map.capacity() <= 16, "{}", map.capacity());
    assert!(map.allocation_size() <= 2048, "{}", map.allocation_size());
}

fn churn_keeps_the_table_small<T: MutableScheme>() {
    churn::<T>(50_000);
}

#[test]
fn a_million_tombstones_do_not_fill_a_table() {
    use perfect_map_solver::dynamic::{Linear, scheme::Open};
    churn::<Open<Linear>>(1_000_000);
}

#[test]
fn a_full_table_with_tombstones_grows_instead_of_sweeping_each_time() {
    let mut map = OpenMap::<u32, ()>::with_max_load(512, 0.5, RandomState::with_seed(1)).unwrap();
    map.extend((0..512).map(|key| (key, ())));
    map.remove(&0);
    map.reserve(1);
    assert!(map.load() < 0.25);
}

/// Counts its drops through its `Rc`, and panics when the shared fuse burns down.
struct Volatile {
    id: u32,
    fuse: Rc<Cell<i32>>,
}

impl Hash for Volatile {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.fuse.set(self.fuse.get() - 1);
        assert_ne!(self.fuse.get(), 0, "the fuse has burnt down");
        self.id.hash(state);
    }
}

impl PartialEq for Volatile {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Volatile {}

fn a_panicking_hash_loses_nothing<T: MutableScheme>() {
    // The 33rd and 65th inserts make every table grow.
    for fatal_hash in [33, 50, 65] {
        let fuse = Rc::new(Cell::new(fatal_hash));
        let key = |id| Volatile {
            id,
            fuse: fuse.clone(),
        };
        let mut map = DynamicMap::<Volatile, u32, T>::default();
        let mut inserted = Vec::new();
        for id in 0..100 {
            if catch_unwind(AssertUnwindSafe(|| map.insert(key(id), id))).is_ok() {
                inserted.push(id);
            }
        }
        assert_eq!((inserted.len(), map.len()), (99, 99));
        assert!(inserted.iter().all(|&id| map.get(&key(id)) == Some(&id)));
        assert_eq!(Rc::strong_count(&fuse), 100);
        drop(map);
        assert_eq!(Rc::strong_count(&fuse), 1);
    }
}

fn a_panic_in_retain_loses_nothing<T: MutableScheme>() {
    let mut map: DynamicMap<u32, u32, T> = (0..100).map(|key| (key, key)).collect();
    let mut removed = Vec::new();
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        map.retain(|&key, _| {
            assert!(removed.len() < 40, "enough");
            removed.push(key);
            false
        });
    }));
    assert!(outcome.is_err());
    assert!((0..100).all(|key| map.contains_key(&key) != removed.contains(&key)));
}

fn equal_hashes_work<T: MutableScheme>() {
    for count in [20, 400_usize] {
        let mut map = DynamicMap::<_, _, T, _>::with_hasher(Weak::CONSTANT);
        for key in 0..count {
            assert_eq!(map.insert(key, key), None);
        }
        assert_eq!(map.get(&count), None);
        assert!(map.capacity() <= 2 * count);
        for key in 0..count {
            assert_eq!(map.remove(&key), Some(key));
        }
    }
}

fn an_impossible_reservation_is_an_error<T: MutableScheme>() {
    let mut map: DynamicMap<u8, u8, T> = [(1, 2)].into_iter().collect();
    assert!(map.try_reserve(usize::MAX).is_err());
    assert!(map.try_reserve(1 << 28).is_err());
    map.shrink_to(usize::MAX);
    assert_eq!(map[&1], 2);
}

#[test]
fn an_impossible_load_is_an_error() {
    let with =
        |capacity, load| OpenMap::<u8, u8>::with_max_load(capacity, load, RandomState::new());
    for load in [0.0, 1.0, -0.5, f64::NAN, f64::INFINITY] {
        let message = with(10, load).unwrap_err().to_string();
        assert_eq!(message, "the load must be from 0.1 to 0.99");
    }
    assert!(with(usize::MAX, 0.5).is_err());
}

#[test]
fn a_stray_key_does_not_inflate_a_direct_map() {
    let map = DirectMap::from([(3, 'a'), (usize::MAX, 'b'), (1 << 30, 'c')]);
    assert_eq!(
        (map[&3], map[&usize::MAX], map[&(1 << 30)]),
        ('a', 'b', 'c')
    );
    assert!(map.allocation_size() < 1024);
}
