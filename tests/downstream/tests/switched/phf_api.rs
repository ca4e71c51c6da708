//! phf's documented interface. Nothing here is particular to perfect-map.

use phf::{phf_map, phf_ordered_map, phf_ordered_set, phf_set, Map, OrderedMap, OrderedSet, Set};
use std::iter::FusedIterator;
use uncased::UncasedStr;
use unicase::{Ascii, UniCase};

static MAP: Map<&'static str, u8> = phf_map! { "one" => 1 };
static SET: Set<u8> = phf_set! { 1u8 | 2 };
static ORDERED_MAP: OrderedMap<&'static str, u8> =
    phf_ordered_map! { "b" => 2, "c" => 3, "a" => 1 };
static ORDERED_SET: OrderedSet<char> = phf_ordered_set! { 'b', 'c', 'a' };

#[test]
fn maps() {
    const EMPTY: Map<u8, u8> = Map::new();
    const SHAPE: (usize, bool) = (EMPTY.len(), EMPTY.is_empty());
    let owned = String::from("one");
    assert_eq!(SHAPE, (0, true));
    assert_eq!(EMPTY, Map::default());
    assert_eq!(
        (MAP.get(&owned), MAP.get(owned.as_str())),
        (Some(&1), Some(&1))
    );
    assert_eq!(MAP.get_key("one"), Some(&"one"));
    assert_eq!(MAP.get_entry("one"), Some((&"one", &1)));
    assert!(MAP.contains_key("one") && !MAP.contains_key("two"));
    assert_eq!(MAP["one"], 1);
    assert_eq!(format!("{:?}", MAP), r#"{"one": 1}"#);
}

#[test]
#[allow(clippy::needless_borrow, reason = "programs for phf have these")]
fn phf_also_takes_a_reference_to_the_key_type() {
    assert_eq!(MAP.get(&"one"), Some(&1));
    assert_eq!(MAP[&"one"], 1);
    assert!(MAP.keys().all(|key| MAP.contains_key(key)));
}

#[test]
fn sets() {
    static ONE: Set<u8> = phf_set! { 1u8 };
    static NINE: Set<u8> = phf_set! { 9u8 };
    assert_eq!((SET.len(), SET.is_empty()), (2, false));
    assert_eq!((SET.contains(&1), SET.get_key(&2)), (true, Some(&2)));
    assert!(ONE.is_subset(&SET) && SET.is_superset(&ONE) && SET.is_disjoint(&NINE));
    assert!(!SET.is_subset(&ONE) && !ONE.is_superset(&SET) && !SET.is_disjoint(&ONE));
    assert_ne!(ONE, NINE);
    assert_eq!(format!("{:?}", ONE), "{1}");
}

#[test]
fn ordered_tables() {
    assert_eq!(
        (ORDERED_MAP.get_index("a"), ORDERED_MAP.index(1)),
        (Some(2), Some((&"c", &3)))
    );
    assert_eq!(
        (ORDERED_SET.get_index(&'a'), ORDERED_SET.index(1)),
        (Some(2), Some(&'c'))
    );
    assert_eq!(
        (ORDERED_MAP.index(3), ORDERED_SET.get_index(&'z')),
        (None, None)
    );
    assert!(ORDERED_MAP.values().rev().eq(&[1, 3, 2]));
    assert!((&ORDERED_SET).into_iter().eq(&['b', 'c', 'a']));
}

#[test]
fn iterators_under_their_paths() {
    fn len<I>(iterator: I) -> usize
    where
        I: DoubleEndedIterator + ExactSizeIterator + FusedIterator + Clone + std::fmt::Debug + Send,
    {
        iterator.len()
    }
    assert_eq!(len::<phf::map::Entries<'_, &str, u8>>(MAP.entries()), 1);
    assert_eq!(len::<phf::map::Keys<'_, &str, u8>>(MAP.keys()), 1);
    assert_eq!(len::<phf::map::Values<'_, &str, u8>>(MAP.values()), 1);
    assert_eq!(len::<phf::set::Iter<'_, u8>>(SET.iter()), 2);
    assert_eq!(
        len::<phf::ordered_map::Entries<'_, &str, u8>>(ORDERED_MAP.entries()),
        3
    );
    assert_eq!(
        len::<phf::ordered_map::Keys<'_, &str, u8>>(ORDERED_MAP.keys()),
        3
    );
    assert_eq!(
        len::<phf::ordered_map::Values<'_, &str, u8>>(ORDERED_MAP.values()),
        3
    );
    assert_eq!(
        len::<phf::ordered_set::Iter<'_, char>>(ORDERED_SET.iter()),
        3
    );

    let _: (&phf::map::Map<_, _>, &phf::set::Set<_>) = (&MAP, &SET);
    let _: &phf::ordered_map::OrderedMap<_, _> = &ORDERED_MAP;
    let _: &phf::ordered_set::OrderedSet<_> = &ORDERED_SET;
}

#[test]
fn iterators_lend_their_items_for_a_shorter_time() {
    static MAP: phf::Map<&str, &str> = phf::phf_map! { "a" => "b" };
    static SET: phf::Set<&str> = phf::phf_set! { "c" };
    fn names(extra: &str) -> impl Iterator<Item = &str> {
        MAP.keys().chain(MAP.values()).copied().chain([extra])
    }
    let local = String::from("z");
    let mut all: Vec<&str> = names(&local).collect();
    all.extend(SET.iter());
    assert_eq!(all, ["a", "b", "z", "c"]);
    assert_eq!(MAP.entries().chain([(&&*local, &&*local)]).count(), 2);
}

#[test]
fn functions_generic_over_the_value() {
    fn find<'m, V>(map: &'m Map<&str, V>, key: &str) -> Option<&'m V> {
        map.get(key)
    }
    fn count<K, V>(map: &Map<K, V>) -> usize {
        map.entries().count()
    }
    assert_eq!((find(&MAP, "one"), count(&MAP)), (Some(&1), 1));
}

#[test]
fn keys_that_ignore_case() {
    static UNICODE: Set<UniCase<&'static str>> =
        phf_set! { UniCase::unicode("Straße"), unicase::UniCase::<&str>::ascii("Plain") };
    static ASCII: Set<Ascii<&'static str>> = phf_set! { Ascii::new("Tab") };
    static UNCASED: Set<&'static UncasedStr> = phf_set! { UncasedStr::new("Tab") };
    let query = String::from("STRASSE");
    assert!(UNICODE.contains(&UniCase::new(&query)) && UNICODE.contains(&UniCase::new("pLAIN")));
    assert!(ASCII.contains(&Ascii::new("TAB")) && !ASCII.contains(&Ascii::new("tap")));
    assert!(UNCASED.contains("TAB".into()) && !UNCASED.contains(UncasedStr::new("tap")));
}

#[test]
fn serialisation() {
    assert_eq!(serde_json::to_string(&MAP).unwrap(), r#"{"one":1}"#);
}
