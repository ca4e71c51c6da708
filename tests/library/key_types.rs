//! Compound keys are hashed twice, by the solver from values and by the lookup from types, and the
//! two must agree.

use perfect_map::{Key, Set, perfect_set};

/// Each key is found at its own position.
fn finds_its_keys<K: Key + ?Sized>(set: &Set<K>) {
    assert!(set.len() > 1);
    for (position, key) in set.iter().enumerate() {
        assert_eq!(set.get_index(key.as_query()), Some(position));
    }
}

#[test]
fn tuples_of_every_member() {
    type Mixed = (&'static str, i8, (char, bool), &'static [u8], [u128; 1]);
    static MIXED: Set<Mixed> = perfect_set! {
        ("x", -1, ('é', true), b"yz", [0]),
        ("x", -1, ('é', false), b"yz", [0]),
        ("a text of more than sixteen bytes", 1, ('a', true), b"", [340282366920938463463374607431768211455]),
    };
    finds_its_keys(&MIXED);
    let (text, bytes) = (String::from("x"), b"yz".to_vec());
    assert!(MIXED.contains(&(&text, -1, ('é', true), &bytes, [0])));
    for other in 1..50 {
        assert!(!MIXED.contains(&(&text, -1, ('é', true), &bytes, [other])));
    }
}

#[test]
fn sequences_of_every_form() {
    static BYTES: Set<[u8; 2]> = perfect_set! { [1, 2], [2, 1] };
    static WIDE: Set<[i16; 2]> = perfect_set! { [1, 2], [2, -1] };
    static SLICES: Set<&[u16]> = perfect_set! { &[], &[0], &[0, 0] };
    static TEXTS: Set<&[&str]> = perfect_set! { &["x", "yz"], &["xy", "z"] };
    static LITERALS: Set<&[u8; 2]> = perfect_set! { b"ab", b"ba" };
    finds_its_keys(&BYTES);
    finds_its_keys(&WIDE);
    finds_its_keys(&SLICES);
    finds_its_keys(&TEXTS);
    finds_its_keys(&LITERALS);
    for other in 3..50 {
        assert!(!BYTES.contains(&[1, other]) && !BYTES.contains(&[1, 2, other]));
        assert!(!WIDE.contains(&[1, other.into()]) && !SLICES.contains(&vec![0; other.into()]));
        assert!(!LITERALS.contains(&[b'a', other]) && !TEXTS.contains(&["x", &other.to_string()]));
    }
}

#[cfg(feature = "unicase")]
#[test]
fn unicase_folds_unicode_and_ascii_folds_ascii() {
    use unicase::{Ascii, UniCase};
    static UNICODE: Set<UniCase<&str>> = perfect_set! {
        UniCase::unicode("Maße of more than sixteen bytes"),
        UniCase::unicode("Masse of more than sixteen bites"),
        UniCase::ascii("k"),
    };
    finds_its_keys(&UNICODE);
    assert_eq!(
        UNICODE.get_index(&UniCase::new("MASSE OF MORE THAN SIXTEEN BYTES")),
        Some(0)
    );
    assert_eq!(UNICODE.get_index(&UniCase::new("\u{212a}")), Some(2));
    assert!(!UNICODE.contains(&UniCase::new("q")));

    static ASCII: Set<Ascii<&str>> = perfect_set! { Ascii::new("éa"), Ascii::new("Éa") };
    static PAIRS: Set<(Ascii<&str>, &str)> =
        perfect_set! { (Ascii::new("a"), "b"), (Ascii::new("a"), "B") };
    assert_eq!(ASCII.get_index(&Ascii::new("ÉA")), Some(1));
    assert_eq!(PAIRS.get_index(&(Ascii::new("A"), "B")), Some(1));
    assert!(!PAIRS.contains(&(Ascii::new("c"), "B")));
}

#[cfg(feature = "uncased")]
#[test]
fn uncased_ignores_ascii_case() {
    use uncased::UncasedStr;
    static UNCASED: Set<&UncasedStr> =
        perfect_set! { UncasedStr::new("Host"), UncasedStr::new("Date") };
    finds_its_keys(&UNCASED);
    assert!(UNCASED.contains("hOST".into()) && !UNCASED.contains("post".into()));
}
