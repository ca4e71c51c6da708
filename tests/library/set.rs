use perfect_map::{Set, perfect_set};

static PRIMES: Set<u8> = perfect_set! { #![strategy = "fks"] 7, 2, 5, 3 };

#[test]
fn lookups_and_iteration_follow_the_source() {
    assert!(PRIMES.into_iter().eq(&[7, 2, 5, 3]));
    assert!(PRIMES.iter().rev().eq(&[3, 5, 2, 7]));
    assert_eq!(
        (
            PRIMES.len(),
            PRIMES.is_empty(),
            Set::<u8>::default().is_empty()
        ),
        (4, false, true)
    );
    assert_eq!((PRIMES.contains(&5), PRIMES.contains(&4)), (true, false));
    assert_eq!(
        (PRIMES.get(&5), PRIMES.get_index(&5), PRIMES.index(2)),
        (Some(&5), Some(2), Some(&5))
    );
    assert_eq!(format!("{PRIMES:?}"), "{7, 2, 5, 3}");
}

#[test]
fn sets_compare_by_their_keys() {
    let (odd, even): (Set<u8>, Set<u8>) = (perfect_set! { 3, 5 }, perfect_set! { 2, 4 });
    assert!(odd.is_subset(&PRIMES) && !PRIMES.is_subset(&odd));
    assert!(PRIMES.is_superset(&odd) && !PRIMES.is_superset(&even));
    assert!(odd.is_disjoint(&even) && !even.is_disjoint(&PRIMES));
    assert_eq!(PRIMES.clone(), perfect_set! { 2, 3, 5, 7 });
    assert_ne!(odd, even);
}

#[test]
fn a_set_that_ignores_case_keeps_its_spelling() {
    static CASELESS: Set<&str> = perfect_set! { #![ignore_case] "Get" };
    static EXACT: Set<&str> = perfect_set! { "GET" };
    assert_eq!(CASELESS.get_key("gEt"), Some(&"Get"));
    assert!(CASELESS.contains_bytes(b"GET") && !CASELESS.contains_bytes(b"GE\xd4"));
    assert!(!CASELESS.is_disjoint(&EXACT) && !EXACT.is_disjoint(&CASELESS));
}

#[cfg(feature = "serde")]
#[test]
fn a_set_serialises_as_a_sequence() {
    assert_eq!(serde_json::to_string(&PRIMES).unwrap(), "[7,2,5,3]");
}
