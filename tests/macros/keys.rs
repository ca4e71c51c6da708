//! Every way to write a key.

use crate::assert_table;
use perfect_map::{Map, Set, perfect_map, perfect_set};

#[test]
fn strings_are_read_as_rustc_reads_them() {
    assert_table!(&str, [
        "plain" => 1, "\x41\t\u{202e}" => 2, r#"raw "\n""# => 3, "*/ \\" => 4, "é😀" => 5,
        "two
lines" => 6,
        "joined \
         line" => 7,
    ], absent: ["", "plai", "raw \"\n\"", "two lines"]);
}

#[test]
fn padding_is_not_data() {
    assert_table!(&str, ["" => 1, "q" => 2, "q\0" => 3, "q\0\0" => 4], absent: ["\0", "q\0\0\0"]);
    assert_table!(&str, ["q" => 1], absent: ["", "\0", "q\0"]);
}

#[test]
fn empty_tables() {
    static MAP: Map<&str, u8> = perfect_map! {};
    static PACKED: Map<str, str> = perfect_map! { <str, str> };
    static SET: Set<(u8, char)> = perfect_set! { #![strategy = "fks"] };
    assert_eq!((MAP.get(""), MAP.len()), (None, 0));
    assert_eq!((PACKED.get("a"), PACKED.len()), (None, 0));
    assert!(!SET.contains(&(0, 'a')));
}

#[test]
fn integers_need_no_suffix() {
    macro_rules! each_type {
        ($($integer:ty),*) => {$(
            assert_table!($integer, [7 => 1, 90 => 2, 200 => 3, 13 => 4], absent: [0, 8, 255]);
        )*};
    }
    each_type!(u8, u16, u32, u64, u128, usize, i16, i32, i64, i128, isize);
}

#[test]
fn integers_in_every_notation() {
    assert_table!(u8, [0x1f => 1, 0o17 => 2, 0b11 => 3, 1_0 => 4, b'a' => 5, b'\xff' => 6, 0xeu8 => 7],
        absent: [0, 17, 11]);
}

#[test]
fn integers_at_the_ends_of_their_range() {
    assert_table!(i8, [-128i8 => 1, 127 => 2, -1 => 3, -0 => 4], absent: [1, -127]);
    assert_table!(i128, [-0x8000_0000_0000_0000_0000_0000_0000_0000 => 1, -1 => 2],
        absent: [0, i128::MAX]);
    assert_table!(u128, [340282366920938463463374607431768211455 => 1, 0 => 2],
        absent: [1, 1 << 64]);
}

#[test]
fn chars_and_bools() {
    assert_table!(char, ['a' => 1, '\'' => 2, '\u{10ffff}' => 3, '\0' => 4], absent: ['A', 'é']);
    assert_table!(bool, [true => 1, false => 0], absent: []);
    assert_table!(bool, [true => 1], absent: [false]);
}

#[test]
fn byte_strings_are_found_by_a_slice() {
    static SLICES: Set<&[u8]> =
        perfect_set! { b"", b"z", b"\xfe\x00\"k", br"\n", &[1, 2], b"cast" as &[u8] };
    static PACKED: Set<[u8]> = perfect_set! { <[u8]> b"", b"z", b"\xfe\x00\"k", [1, 2] };
    for key in [&b""[..], b"z", b"\xfe\x00\"k", b"\x01\x02"] {
        assert!(SLICES.contains(key) && PACKED.contains(key));
    }
    assert!(SLICES.contains(b"\\n") && SLICES.contains(b"cast"));
    assert!(!SLICES.contains(b"\0") && !PACKED.contains(b"\0"));
}

#[test]
fn arrays() {
    assert_table!([u8; 2], [*b"ab" => 1, [1, 2] => 2, [b'a', 0] => 3], absent: [[2, 1]]);
    assert_table!([u8; 2], [[1, 2] => 1, [2, 1] => 2], absent: [[1, 1]]);
    assert_table!([i16; 2], [[1, 2] => 1, [-1, 300] => 2], absent: [[2, 1]]);
    assert_table!([&str; 2], [["a", "b"] => 1, ["ab", ""] => 2], absent: [["", "ab"]]);

    static REFERENCES: Set<&[u8; 2]> = perfect_set! { b"ab", b"cd" };
    assert!(REFERENCES.contains(b"cd") && !REFERENCES.contains(b"ad"));
}

#[test]
fn only_a_header_of_bytes_makes_arrays_byte_strings() {
    type Byte = u8;
    static EMPTY: Set<&[&[u8]]> = perfect_set! { <&[&[u8]]> &[] };
    static NESTED: Set<&[[u8; 1]]> = perfect_set! { <&[[u8; 1]]> &[], &[[1]] };
    static ALIASED: Set<[Byte; 2]> = perfect_set! { <[Byte; 2]> [1, 2] };
    assert!(EMPTY.contains(&[]) && !EMPTY.contains(&[b""]));
    assert!(NESTED.contains(&[]) && NESTED.contains(&[[1]]) && !NESTED.contains(&[[0]]));
    assert!(ALIASED.contains(&[1, 2]) && !ALIASED.contains(&[2, 1]));

    macro_rules! caseless {
        ($key:ty, $element:ty) => {
            (perfect_set! { #![ignore_case] <$key> &[b'a'] }).contains(b"A")
                && perfect_set! { #![ignore_case] <[$element; 1]> [b'a'] }.contains(b"A")
        };
    }
    assert!(caseless!(&'static [u8], u8));
}

#[test]
fn tuples() {
    assert_table!((&str, &str), [("x", "yz") => 1, ("xy", "z") => 2], absent: [("xyz", "")]);
    assert_table!((u8,), [(1,) => 1, (2,) => 2], absent: [(3,)]);
    assert_table!((i8, (char, bool), [u8; 1]),
        [(-1, ('a', true), *b"x") => 1, (-1, ('a', false), [120]) => 2],
        absent: [(1, ('a', true), *b"x")]);
}

#[test]
fn alternatives_share_a_value() {
    static MAP: Map<&str, u8> = perfect_map! { "a" | "b" => 1, | "c" | "d" => 1 | 2, "e" => 4 };
    static SET: Set<i8> = perfect_set! { 1 | -2, 4 };
    assert!(MAP.keys().eq(&["a", "b", "c", "d", "e"]));
    assert_eq!(
        ["a", "b", "c", "d", "e"].map(|key| MAP[key]),
        [1, 1, 3, 3, 4]
    );
    assert!(SET.iter().eq(&[1, -2, 4]));
}

#[test]
fn ignoring_case_folds_letters_alone() {
    static PORTS: Set<&str> = perfect_set! {
        #![ignore_case]
        "port0", "port1", "port2", "port3", "port4", "port5", "port6", "port7", "port8", "port9",
        "portion", "[", "é",
    };
    static PACKED: Map<[u8], u8> = perfect_map! { <[u8], u8> #![ignore_case] b"Tab" => 9 };
    assert_eq!(PORTS.get_key("PORT3"), Some(&"port3"));
    for absent in ["qort3", "port\x13", "{", "È"] {
        assert!(!PORTS.contains(absent), "{absent}");
    }
    assert_eq!(PACKED.get(b"tAB"), Some(&9));
}

#[test]
fn other_strings_miss() {
    static SET: Set<&str> = perfect_set! { "a", "bb", "a key of some length" };
    for number in 0..100_000 {
        let query = number.to_string().repeat(64);
        assert!(!SET.contains(&query[..number % 65]));
    }
}

#[test]
#[allow(overflowing_literals)]
fn a_bit_pattern_may_set_the_sign_bit() {
    assert_table!(i32, [0x8000_4005i32 => 1, 0x7fff_ffffi32 => 2, 0xffff_ffffi32 => 3], absent: [0x4005, 1]);
    assert_table!(i8, [0b1000_0000i8 => 1, 0o377i8 => 2, -0x7fi8 => 3], absent: [0, 127]);
    assert_table!(i128, [0xffff_ffff_ffff_ffff_ffff_ffff_ffff_fffei128 => 1], absent: [-1, 2]);
}

#[cfg(feature = "unicase")]
#[test]
fn an_ascii_unicase_may_hold_other_text() {
    use unicase::UniCase;
    static SET: perfect_map::Set<UniCase<&str>> =
        perfect_map::perfect_set! { UniCase::ascii("Café"), UniCase::ascii("tea") };
    for text in ["Café", "CAFé", "CAFÉ", "cafe", "TEA"] {
        for query in [
            UniCase::new(text),
            UniCase::ascii(text),
            UniCase::unicode(text),
        ] {
            let expected = SET.iter().find(|&&key| key == query);
            assert_eq!(SET.get(&query), expected, "{text}");
        }
    }
    assert!(SET.contains(&UniCase::new("CAFÉ")));
}

#[test]
fn case_is_ignored_in_every_script_if_a_key_needs_it() {
    const PLAIN: Map<&str, u8> =
        perfect_map! { #![ignore_case] "École" => 1, "Straße" => 2, "kiss" => 3 };
    static PACKED: Map<str, u8> =
        perfect_map! { <str, u8> #![ignore_case] "École" => 1, "Straße" => 2, "kiss" => 3 };
    #[derive(perfect_map::Names)]
    #[perfect_map(ignore_case)]
    enum Word {
        École = 1,
        Straße,
        Kiss,
    }
    for (query, expected) in [
        ("éCOLE", 1),
        ("STRASSE", 2),
        ("straẞe", 2),
        ("\u{212a}iß", 3),
        ("ecole", 0),
        ("é", 0),
    ] {
        let answers = [
            PLAIN.get(query).copied().unwrap_or(0),
            PLAIN.get_or(query, 0),
            PACKED.get_or(query, 0),
            PACKED.const_get(query).copied().unwrap_or(0),
            PACKED.get_bytes(query.as_bytes()).copied().unwrap_or(0),
            query.parse::<Word>().map_or(0, |word| word as u8),
            perfect_map::perfect_match!(query, #![ignore_case] "École" => 1, "Straße" => 2, "kiss" => 3, _ => 0),
        ];
        assert_eq!(answers, [expected; 7], "{query}");
    }
    assert_eq!(const { PLAIN.const_get("ÉCOLE") }, Some(&1));
    assert_eq!(PACKED.get_key("strasse"), Some("Straße"));
    for invalid in [&b"\xc3cole"[..], b"\xe0\x83\x89cole", b"kiss\xf0"] {
        assert_eq!(PLAIN.get_bytes(invalid), None);
    }

    // Keys without such a letter, byte strings and constants ignore only ASCII case.
    const JAPAN: &str = "日本 OK";
    static ASCII: Set<&str> = perfect_set! { #![ignore_case] "kiss", "日本" };
    static BYTES: Set<&[u8]> = perfect_set! { #![ignore_case] b"\xc3\x89", b"\xc3\xa9" };
    static CONSTANTS: Set<&str> = perfect_set! { #![ignore_case] <&str> JAPAN };
    assert!(!ASCII.contains("kiß") && BYTES.len() == 2 && CONSTANTS.contains("日本 ok"));
}
