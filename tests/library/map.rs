use perfect_map::{Map, perfect_map};
use std::borrow::Cow;

const ENTRIES: [(&str, u8); 5] = [("one", 1), ("two", 2), ("", 0), ("three", 3), ("fünf", 5)];

static ONE_LEVEL: Map<&str, u8> =
    perfect_map! { "one" => 1, "two" => 2, "" => 0, "three" => 3, "fünf" => 5 };
static FKS: Map<&str, u8> = perfect_map! {
    #![strategy = "fks"] "one" => 1, "two" => 2, "" => 0, "three" => 3, "fünf" => 5
};
static PACKED: Map<str, [u8]> = perfect_map! {
    <str, [u8]> #![strategy = "fks"] "a" => b"\xff", "é" => b"", "c" => b"xyz"
};

#[test]
fn every_lookup_gives_the_same_entry() {
    for map in [&ONE_LEVEL, &FKS] {
        for (position, (key, value)) in ENTRIES.iter().enumerate() {
            assert_eq!(map.get(key), Some(value));
            assert_eq!(map.get_bytes(key.as_bytes()), Some(value));
            assert_eq!(map.get_key(key), Some(key));
            assert_eq!(map.get_key_value(key), Some((key, value)));
            assert_eq!(map.get_entry(key), Some((key, value)));
            assert_eq!(map.get_index(key), Some(position));
            assert_eq!(map.index(position), Some((key, value)));
            assert_eq!(map[*key], *value);
            assert!(map.contains_key(key));
        }
        assert_eq!(map.get_key_value("four"), None);
        assert_eq!(map.get_index("four"), None);
        assert_eq!(map.get_bytes(b"f\xc3nf"), None);
        assert_eq!(map.index(ENTRIES.len()), None);
        assert!(!map.contains_key("four"));
    }
}

#[test]
fn a_query_is_inferred_and_need_not_live_long() {
    let found = {
        let owned = String::from("two");
        let cow = Cow::from(&owned);
        [
            FKS.get(&owned),
            FKS.get(owned.as_ref()),
            FKS.get(&cow),
            Some(&FKS[&owned]),
        ]
    };
    assert_eq!(found, [Some(&2); 4]);
}

#[test]
#[should_panic = "the key is not in the map"]
fn indexing_by_an_absent_key_panics() {
    let _ = FKS["four"];
}

#[test]
fn iterators_run_in_source_order_from_both_ends() {
    for map in [&ONE_LEVEL, &FKS] {
        let expected = ENTRIES.iter().map(|(key, value)| (key, value));
        assert!(map.into_iter().eq(expected.clone()));
        assert!(map.entries().rev().eq(expected.clone().rev()));
        assert!(map.keys().eq(expected.clone().map(|entry| entry.0)));
        assert!(map.values().rev().eq(expected.map(|entry| entry.1).rev()));

        let mut values = map.values();
        assert_eq!(
            (values.nth(1), values.next_back(), values.len()),
            (Some(&2), Some(&5), 2)
        );
        assert_eq!(format!("{values:?}"), "[0, 3]");
        assert_eq!(
            (values.nth(2), values.next(), values.len()),
            (None, None, 0)
        );
    }
}

#[test]
fn packed_columns_answer_as_plain_ones_do() {
    let entries: [(&str, &[u8]); 3] = [("a", b"\xff"), ("é", b""), ("c", b"xyz")];
    assert!(PACKED.iter().eq(entries));
    assert_eq!(PACKED.get_key_value("é"), Some(entries[1]));
    assert_eq!(PACKED.get_bytes(b"c"), Some(entries[2].1));
    assert_eq!(PACKED.get_bytes(b"\xc3"), None);
}

#[test]
fn equality_is_by_contents() {
    static AB: Map<&str, u8> = perfect_map! { "a" => 1, "b" => 2 };
    assert_eq!(ONE_LEVEL, FKS.clone());
    assert_eq!(AB, perfect_map! { "b" => 2, "a" => 1 });
    assert_ne!(AB, perfect_map! { "a" => 1, "b" => 3 });
    assert_ne!(AB, perfect_map! { "a" => 1, "b" => 2, "c" => 3 });
    assert_ne!(AB, perfect_map! { #![ignore_case] "A" => 1, "b" => 2 });
}

#[test]
fn debug_shows_the_entries() {
    static MAP: Map<char, bool> = perfect_map! { 'y' => true, 'n' => false };
    assert_eq!(
        format!("{MAP:?} {:?}", MAP.iter()),
        "{'y': true, 'n': false} [('y', true), ('n', false)]"
    );
}

#[test]
fn a_new_map_is_empty() {
    let (packed, numbers) = (Map::<str, str>::new(), Map::<u8, u8>::default());
    assert_eq!(
        (packed.len(), packed.get(""), packed.iter().next()),
        (0, None, None)
    );
    assert_eq!(
        (numbers.is_empty(), numbers.get(&0), FKS.is_empty()),
        (true, None, false)
    );
}

#[test]
fn a_batch_answers_in_order() {
    let queries = ["two", "four", ""].map(String::from);
    let batch = FKS.get_batch(queries.iter().map(String::as_str));
    assert_eq!(batch.len(), 3);
    assert!(batch.eq([Some(&2), None, Some(&0)]));
}

#[cfg(feature = "serde")]
#[test]
fn a_map_serialises_in_source_order() {
    assert_eq!(
        serde_json::to_string(&PACKED).unwrap(),
        r#"{"a":[255],"é":[],"c":[120,121,122]}"#
    );
}
