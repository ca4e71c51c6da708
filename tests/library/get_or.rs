//! `get_or` answers as `get` does, for every kind of key and of column.

use perfect_map::{Map, perfect_map};

const IF: &str = "if";

#[test]
fn strings() {
    static SAMPLED: Map<&str, u8> = perfect_map! { "if" => 1, "else" => 2, "continue" => 3 };
    static FKS: Map<&str, u8> =
        perfect_map! { #![strategy = "fks"] "" => 1, "else" => 2, "continue" => 3 };
    static CASELESS: Map<&str, u8> = perfect_map! { #![ignore_case] "IF" => 1, "élse" => 2 };
    static CONSTANT: Map<&str, u8> = perfect_map! { <&str, u8> IF => 1, "else" => 2 };
    static PACKED: Map<str, u8> = perfect_map! { <str, u8> "if" => 1, "else" => 2 };
    let long = "continue".repeat(33);
    for key in [
        "", "i", "if", "iF", "ifif", "else", "ÉLSE", "continue", "\0\0", &long,
    ] {
        for map in [&SAMPLED, &FKS, &CASELESS, &CONSTANT, &Map::new()] {
            assert_eq!(
                map.get_or(key, 0),
                map.get(key).copied().unwrap_or(0),
                "{key}"
            );
        }
        assert_eq!(PACKED.get_or(key, 0), PACKED.get(key).copied().unwrap_or(0));
    }
    assert_eq!(
        [SAMPLED.get_or("else", 0), CASELESS.get_or("ÉLSE", 0)],
        [2, 2]
    );
}

#[test]
fn integers_and_tuples() {
    static RANGE: Map<i16, char> = perfect_map! { -1 => 'a', 0 => 'b', 1 => 'c' };
    static DIRECT: Map<i16, char> = perfect_map! { 200 => 'a', 404 => 'b', -7 => 'c' };
    static HASHED: Map<i16, char> = perfect_map! { #![strategy = "fks"] 200 => 'a', 404 => 'b' };
    for (map, key) in [&RANGE, &DIRECT, &HASHED]
        .into_iter()
        .flat_map(|map| (i16::MIN..=i16::MAX).map(move |key| (map, key)))
    {
        assert_eq!(map.get_or(&key, '?'), map.get(&key).copied().unwrap_or('?'));
    }
    static PAIRS: Map<(u8, &str), u8> = perfect_map! { (1, "a") => 1 };
    assert_eq!(
        [(1, "a"), (1, "b")].map(|key| PAIRS.get_or(&key, 0)),
        [1, 0]
    );
}

#[test]
fn a_default_for_packed_values_need_not_be_static() {
    static TEXT: Map<&str, str> = perfect_map! { <&str, str> "png" => "image/png" };
    static BYTES: Map<u8, [u8]> = perfect_map! { <u8, [u8]> 1 => b"one" };
    let default = String::from("unknown");
    assert_eq!(
        ["png", "exe"].map(|key| TEXT.get_or(key, &default)),
        ["image/png", "unknown"]
    );
    assert_eq!(
        [1, 2].map(|key| BYTES.get_or(&key, default.as_bytes())),
        [&b"one"[..], b"unknown"]
    );
}
