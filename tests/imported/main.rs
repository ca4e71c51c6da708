//! Compiles what `perfect-map import-phf` made of `before.rs.in`, which `phf_codegen` wrote.
#![cfg(all(feature = "macros", feature = "unicase", feature = "uncased"))]

extern crate perfect_map as phf;

use uncased::UncasedStr;
use unicase::{Ascii, UniCase};

include!("after.rs.in");

#[test]
fn imported_tables_answer_as_before() {
    assert_eq!([TEXT["'"], TEXT["a\"é\u{301}"]], [2, 1]);
    assert_eq!(TEXT.get("a"), None);
    assert!(
        [&b"ab"[..], b"\xff", b""]
            .iter()
            .all(|key| BYTES.contains(key))
    );
    assert!(SIGNED.entries().eq([(&5, &','), (&-128, &')')]));
    assert!(UNCASED.contains(UncasedStr::new("GET")));
    assert!(ARRAYS.contains(&[1, 2]) && !ARRAYS.contains(&[2, 1]));
    assert!(UNICASE.contains(&UniCase::new("é")));
    assert_eq!(EMPTY.get(&'a'), None);
    assert_eq!(NESTED[&(1, "a")][&true], [1, 2]);
    assert!(ASCII.contains(&Ascii::new("put")));
    assert_eq!([CHARS[&'\n'], CHARS[&'é']], [1, 2]);
    assert_eq!(returned()[&1], [2]);
    assert_eq!(ARGUMENT.unwrap()[&1].unwrap()[&2], &3);
    assert_eq!(CYCLE[&1].0[&1].0.len(), 1);
    assert!(SLICES.contains(&[300, 1]) && !SLICES.contains(&[300]));
}
