//! A value is any constant expression, and a table goes wherever a constant can.

use perfect_map::{Map, Set, perfect_map, perfect_set};
use std::collections::BTreeMap;

struct Two<A, B>(A, B);

impl<A, B> Two<A, B> {
    const SIZE: usize = size_of::<Self>();
}

const fn sum<const A: usize, const B: usize>() -> usize {
    A + B
}

#[test]
#[allow(clippy::unnecessary_cast, reason = "casts are under test")]
fn commas_and_angle_brackets_stay_in_their_value() {
    const ONE: usize = 1;
    static MAP: Map<u8, usize> = perfect_map! {
        0 => sum::<0, 0>(),
        1 => ONE << 1 >> 1,
        2 => <Two<u8, u8>>::SIZE,
        3 => Two::<u8, Two<u8, u8>>::SIZE,
        4 => if ONE < 2 { 4 } else { 0 },
        5 => if ONE as u8 > 0 { 5 } else { 0 },
        6 => if ONE as u8 + 1 < 3 { 6 } else { 0 },
        7 => if (ONE as u8) < 1 || ONE as u8 <= 0 { 0 } else { 7 },
        8 => 16 >> ONE,
        9 => match ONE { 1 | 2 => 9, _ => 0 },
        10 => ONE + <Two<u8, [u8; 8]>>::SIZE,
        11 => size_of::<Two<fn(u8, u8) -> u8, ()>>() / size_of::<usize>() + 10,
        12 => 8 | 4,
        13 => 'block: { break 'block 13 },
        14 => if let Some(value @ 14) = Some(14) { value } else { 0 },
        15 => Two(0, 15).1,
    };
    assert_eq!(MAP.len(), 16);
    for key in 0..16 {
        assert_eq!(MAP[&key], usize::from(key));
    }
}

#[test]
fn closures_and_casts() {
    type Operation = fn(u8, u8) -> Result<u8, ()>;
    fn first(a: u8, _: u8) -> Result<u8, ()> {
        Ok(a)
    }
    static MAP: Map<char, Operation> = perfect_map! {
        '|' => |a, b| Ok(a | b),
        '+' => move |a: u8, b: u8| -> Result<u8, ()> { a.checked_add(b).ok_or(()) },
        '<' => |a, b| if a < b { Ok(1) } else { Err(()) },
        '1' => first as fn(u8, u8) -> Result<u8, ()>,
        '>' => |a, b| Ok(a >> b),
    };
    assert_eq!(
        ['|', '+', '<', '1', '>'].map(|key| MAP[&key](6, 2).ok()),
        [Some(6), Some(8), None, Some(6), Some(1)]
    );
}

#[test]
fn values_may_have_destructors_or_be_coerced() {
    static OWNED: Map<&str, Vec<u8>> = perfect_map! { "a" | "b" => Vec::new() };
    static TREES: Map<u8, BTreeMap<u8, u8>> = perfect_map! { 1 => BTreeMap::<u8, u8>::new() };
    static SLICES: Map<u8, &[u8]> = perfect_map! { 1 => &[1], 2 => &[1, 2] };
    static OBJECTS: Map<u8, &(dyn ToString + Sync)> = perfect_map! { 1 => &1, 2 => &"two" };
    assert!(OWNED["b"].is_empty() && TREES[&1].is_empty());
    assert_eq!(SLICES[&2], [1, 2]);
    assert_eq!(OBJECTS[&2].to_string(), "two");
}

#[test]
fn a_map_may_refer_to_itself() {
    struct State(u8, &'static Map<char, State>);
    static STATES: Map<char, State> =
        perfect_map! { 'a' => State(1, &STATES), 'b' => State(2, &STATES) };
    assert_eq!(STATES[&'a'].1[&'b'].0, 2);
}

#[test]
fn tables_go_wherever_constants_do() {
    struct Language {
        keywords: Set<&'static str>,
    }
    const RUST: Language = Language {
        keywords: perfect_set! { "fn" },
    };
    static NESTED: Map<u8, Map<&str, u8>> =
        perfect_map! { 1 => perfect_map! { "a" => 2 }, 3 => perfect_map! {} };
    const FOUND: Option<&Map<&str, u8>> = NESTED.const_get(&1);
    let inferred = perfect_map! { 1u8 => 2 };
    let stated = perfect_map! { <u64, Option<u8>> 1 => None };

    assert!(RUST.keywords.contains("fn"));
    assert_eq!(FOUND.unwrap()["a"], 2);
    assert!(NESTED[&3].is_empty());
    assert_eq!(inferred.get(&1), Some(&2));
    assert_eq!(stated.get(&1), Some(&None));
}

#[test]
fn a_borrowed_table_is_static() {
    fn borrowed() -> [&'static Map<u8, &'static u8>; 3] {
        const TWO: &u8 = &2;
        [
            &perfect_map! { 1 => TWO },
            &perfect_map! { #[cfg(test)] 1 => TWO },
            &const {
                perfect_map! { 1 => &2 }
            },
        ]
    }
    let owned = perfect_map! { "a" => Vec::<u8>::new() };
    assert_eq!(borrowed().map(|map| *map[&1]), [2; 3]);
    assert!(owned["a"].is_empty());
}

#[test]
fn packed_columns() {
    static BOTH: Map<str, str> =
        perfect_map! { <str, str> "jpg" | "jpeg" => "image/jpeg", "" => "\"é\n" };
    static KEYS: Map<str, u8> = perfect_map! { <str, u8> "a" => 1, "b" => 2 };
    static VALUES: Map<u8, [u8]> = perfect_map! { <u8, [u8]> 9 => b"\xff", 2 => b"", 5 => [1, 2] };
    assert!(
        BOTH.entries()
            .eq([("jpg", "image/jpeg"), ("jpeg", "image/jpeg"), ("", "\"é\n")])
    );
    assert_eq!(
        (BOTH.get("jpeg"), BOTH.get("jp")),
        (Some("image/jpeg"), None)
    );
    assert_eq!(KEYS.get("b"), Some(&2));
    assert_eq!(
        [9, 2, 5].map(|key| &VALUES[&key]),
        [&b"\xff"[..], b"", b"\x01\x02"]
    );
}

#[test]
fn a_generic_wrapper_compares_with_a_key_bound() {
    #[derive(Debug, PartialEq)]
    struct Wrapper<K: perfect_map::Key, V: 'static>(Map<K, V>);
    let wrapper = Wrapper::<u8, u8>(perfect_map! { 1 => 2, 3 => 4 });
    assert_eq!(wrapper, Wrapper(perfect_map! { 3 => 4, 1 => 2 }));
    assert_ne!(wrapper, Wrapper(perfect_map! { 1 => 2 }));
}

#[test]
fn entries_and_values_take_attributes_as_in_phf() {
    static MAP: Map<&str, &[u8]> = perfect_map! {
        #[clippy::anything]
        #[deny(unused)]
        #[serde(rename = "b")]
        "a" => #[allow(unused)] &[1],
        "b" => #[warn(unused)] #[cfg(test)] &[1 + 1, 3],
    };
    assert!(MAP.values().eq([&&[1][..], &&[2, 3][..]]));
    let doubled = perfect_map::perfect_match!(1_u8, 1 => #[allow(unused)] 2 * 2, _ => 0);
    assert_eq!(doubled, 4);
}
