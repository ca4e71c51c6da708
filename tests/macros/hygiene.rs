//! Expansions depend on no name of the caller's, and take fragments from the caller's macros.

use perfect_map::{Map, Set, perfect_map, perfect_match, perfect_set};

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
#[no_implicit_prelude]
mod crowded {
    mod core {}
    mod perfect_map {}
    struct Option;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Map;
    struct u32;
    struct u128;
    struct usize;
    struct str;
    const types: u8 = 1;
    const keys: u8 = 2;
    const key: u8 = 3;
    macro_rules! panic {
        () => {};
    }

    #[derive(::perfect_map::Key)]
    pub enum Side {
        Left,
        Right,
    }

    pub static LITERALS: ::perfect_map::Map<u8, u8> =
        ::perfect_map::perfect_map! { 1 => types, #[cfg(test)] 2 => keys };
    pub static CONSTANTS: ::perfect_map::Map<Side, u8> =
        ::perfect_map::perfect_map! { <Side, u8> Side::Left => keys, Side::Right => key };

    pub fn length(word: &::core::primitive::str) -> u8 {
        ::perfect_map::perfect_match!(word, "a" => types, _ => 0)
    }
}

#[test]
fn the_callers_names_do_not_interfere() {
    assert_eq!([crowded::LITERALS[&1], crowded::LITERALS[&2]], [1, 2]);
    assert_eq!(crowded::CONSTANTS[&crowded::Side::Left], 2);
    assert_eq!([crowded::length("a"), crowded::length("b")], [1, 0]);
}

#[test]
fn fragments_of_every_kind() {
    macro_rules! table {
        ($k:ty, $v:ty; $(#[$condition:meta] $literal:literal | $pattern:pat => $value:expr),*) => {
            perfect_map! { <$k, $v> $(#[$condition] $literal | $pattern => $value),* }
        };
    }
    static WORDS: Map<str, str> = table!(str, str;
        #[cfg(test)] "a" | "b" | "c" => "on", #[cfg(not(test))] "d" | "e" => "off");
    static NUMBERS: Map<i8, u8> = table!(i8, u8; #[cfg(test)] -1 | -2 => 1 + 1);
    assert!(WORDS.entries().eq([("a", "on"), ("b", "on"), ("c", "on")]));
    assert_eq!([NUMBERS[&-1], NUMBERS[&-2]], [2, 2]);

    macro_rules! pairs {
        ($($a:literal $b:expr),*) => { perfect_set! { $((-$a, $b)),* } };
    }
    static PAIRS: Set<(i8, &str)> = pairs!(1 "a", 2 "b");
    assert!(PAIRS.contains(&(-2, "b")) && !PAIRS.contains(&(2, "b")));
}

#[test]
fn fragments_keep_their_precedence() {
    macro_rules! doubled {
        ($sum:expr, $integer:ty) => {
            perfect_map! { <i32, i32> $sum * 2 => $sum * 2, 0 => <$integer>::MAX as $integer as i32 }
        };
    }
    static MAP: Map<i32, i32> = doubled!(1 + 2, u8);
    assert!(MAP.entries().eq([(&6, &6), (&0, &255)]));

    macro_rules! negated {
        ($word:expr, $sum:expr) => { perfect_match!($word, "a" => -$sum, _ => $sum.pow(2)) };
    }
    assert_eq!(
        [negated!("a", 1_i32 + 2), negated!("b", 1_i32 + 2)],
        [-3, 9]
    );
}
