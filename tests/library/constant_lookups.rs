use perfect_map::{Map, Set, perfect_map, perfect_set};

#[test]
fn every_layout_answers_at_compile_time() {
    const TEXT: Map<&str, u8> = perfect_map! { #![strategy = "fks"] "a" => 1, "b" => 2, "c" => 3 };
    const PACKED: Map<str, str> = perfect_map! { <str, str> #![ignore_case] "é" => "ü", "B" => "" };
    const BYTES: Map<&[u8], u8> = perfect_map! { b"\xff" => 1, b"" => 2 };
    const PACKED_BYTES: Map<[u8], [u8]> = perfect_map! { <[u8], [u8]> b"k" => b"v" };
    const NUMBERS: Map<i64, u8> = perfect_map! { -1 => 1, 1_099_511_627_776 => 2 };
    static CHARS: Set<char> = perfect_set! { 'x', 'y' };

    let found = const { (TEXT.const_get("b"), TEXT.const_get("d")) };
    assert_eq!(found, (Some(&2), None));
    let found = const { (TEXT.const_get_index("c"), TEXT.const_get_index("")) };
    assert_eq!(found, (Some(2), None));
    let found = const { (PACKED.const_get("é"), PACKED.const_get("b")) };
    assert_eq!(found, (Some("ü"), Some("")));
    let found = const { (BYTES.const_get(b""), BYTES.const_contains_key(b"\0")) };
    assert_eq!(found, (Some(&2), false));
    let found = const { PACKED_BYTES.const_get(b"k") };
    assert_eq!(found, Some(&b"v"[..]));
    let found = const { (NUMBERS.const_get(&(1 << 40)), NUMBERS.const_get(&0)) };
    assert_eq!(found, (Some(&2), None));
    let found = const { (CHARS.const_contains(&'y'), CHARS.const_get_index(&'y')) };
    assert_eq!(found, (true, Some(1)));
}
