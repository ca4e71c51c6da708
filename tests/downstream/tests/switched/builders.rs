//! The builders' output, compiled; and their errors.

use downstream::*;
use std::collections::BTreeMap;
use uncased::UncasedStr;
use unicase::{Ascii, UniCase};

/// The set holds these keys in this order, finds each, and does not find `$absent`.
macro_rules! assert_set {
    ($set:ident, [$($key:expr),*], $absent:expr) => {
        assert!($set.iter().eq(&[$($key),*]), "{:?}", $set);
        $(assert!($set.contains(&$key), "{:?}", $key);)*
        assert!(!$set.contains(&$absent));
    };
}

#[test]
fn every_key_type_comes_back_unchanged() {
    assert_set!(TEXT, ["\"", "\\", "*/", "a,\nb", "\u{202e}", ""], "a");
    assert_set!(SLICES, [&b""[..], &b"z"[..], &b"\xfe\x00\"k"[..]], [0]);
    assert_set!(ARRAYS, [*b"ab", *b"\xff,"], *b"ba");
    assert_set!(VECTORS, [&[0; 0][..], &[-1, 300][..]], [-1]);
    assert_set!(SIGNED, [i128::MIN, -1, i128::MAX], 0);
    assert_set!(UNSIGNED, [u128::MAX, 0], 1);
    assert_set!(CHARS, ['\'', '"', ',', '\u{202e}'], 'a');
    assert_set!(BOOLS, [true], false);
    assert_set!(SINGLES, [(1,), (2,)], (3,));
    assert_set!(
        TUPLES,
        [("x", &b"yz"[..], ('"', -1)), ("xy", &b"z"[..], (',', 1))],
        ("x", &b"z"[..], ('"', -1))
    );
    assert_set!(
        UNICODE,
        [UniCase::new("STRASSE"), UniCase::new("PLAIN")],
        UniCase::new("strase")
    );
    assert_set!(ASCII, [Ascii::new("TAB")], Ascii::new("tap"));
    assert_set!(UNCASED, [UncasedStr::new("TAB")], UncasedStr::new("tap"));
    assert!(CASELESS.contains("tAB") && !CASELESS.contains("tap"));
}

#[test]
fn values_in_every_form() {
    let values = ["str", "string", "cow", "temporary", "comment"].map(|key| VALUES[key]);
    assert_eq!(values, [1, 2, 3, 4, 5]);
    assert!(BORROWED.is_some_and(|set| set.contains(&'a')));
    assert_eq!([QUOTED[&1], QUOTED[&2]], ['a', 'b']);
}

#[test]
fn each_size_and_strategy_agrees_with_btree_map() {
    assert_eq!(
        [
            AUTO_SIZES.last().unwrap().len(),
            FKS_SIZES.last().unwrap().len()
        ],
        [300; 2]
    );
    for map in AUTO_SIZES.iter().chain(FKS_SIZES) {
        let expected: BTreeMap<u32, u32> =
            (0..map.len() as u32).map(|i| (i * i * 250, i)).collect();
        assert!(map.entries().eq(&expected));
        for key in (0..400).flat_map(|i| [i * i * 250, i * 250, i]) {
            assert_eq!(map.get(&key), expected.get(&key));
        }
    }
}

#[test]
fn output_is_ascii_and_repeatable() {
    let source = |seed| {
        let mut set: phf_codegen::Set<_> = vec!["é", "\u{202e}", "a"].into_iter().collect();
        set.seed(seed).build().to_string()
    };
    assert!(source(0).is_ascii());
    assert_eq!(source(0), source(0));
    assert_ne!(source(0), source(1));
}

#[test]
fn errors_name_their_cause() {
    let mut set = phf_codegen::Set::new();
    set.entry("Tab").entry("other").entry("TAB");
    assert!(set.try_build().is_ok());
    assert_eq!(
        set.ignore_case().try_build().unwrap_err().to_string(),
        r#"duplicate key: "TAB" (entry 3) equals "Tab" (entry 1)"#
    );
    let error = phf_codegen::Set::new()
        .ignore_case()
        .entry(1)
        .try_build()
        .unwrap_err();
    assert!(error.to_string().contains("ignore case"), "{}", error);
}

#[test]
#[should_panic(expected = "duplicate key: (1, 'a') (entry 2) equals (1, 'a') (entry 1)")]
fn build_panics_on_a_duplicate() {
    phf_codegen::Map::new()
        .entry((1, 'a'), "1")
        .entry((1, 'a'), "2")
        .build();
}

#[test]
fn a_builder_ignores_case_outside_ascii() {
    assert_eq!(FOLDED.get_key("STRASSE"), Some(&"Straße"));
    assert!(!FOLDED.contains("strase"));
}
