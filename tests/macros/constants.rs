//! Keys that only rustc can evaluate.

use perfect_map::{Key, Map, Set, perfect_map, perfect_set};

const GET: &str = "GET";
const MAGIC: [u8; 2] = *b"MZ";

/// Neither `Copy` nor `PartialEq`: a key needs no other trait.
#[derive(Debug, Key)]
#[repr(i8)]
enum Colour {
    Red = -3,
    #[cfg(not(test))]
    Hidden,
    Green = 1 << 4,
    Blue,
}

impl Colour {
    const NAMES: Map<Self, &str> =
        perfect_map! { <Self, &str> Self::Red => "red", Self::Blue => "blue" };
}

#[test]
fn constants_mix_with_literals() {
    static MAP: Map<&str, u8> =
        perfect_map! { <&str, u8> "PUT" => 1, GET | concat!("PO", "ST") => 2, "" => 3 };
    const FOUND: Option<&u8> = MAP.const_get("POST");
    assert!(MAP.keys().eq(&["PUT", "GET", "POST", ""]));
    assert_eq!(["PUT", "GET", "POST", ""].map(|key| MAP[key]), [1, 2, 2, 3]);
    assert_eq!((FOUND, MAP.get_index("POST")), (Some(&2), Some(2)));
    assert_eq!((MAP.get("get"), MAP.get_bytes(b"GET")), (None, Some(&2)));
    assert_eq!(
        MAP,
        perfect_map! { "" => 3, "PUT" => 1, "POST" | "GET" => 2 }
    );
}

#[test]
fn integers_agree_with_a_list() {
    static SET: Set<i16> =
        perfect_set! { <i16> i16::MIN, -1, 2 + 3, (1 | 2), b'a' as i16, i16::MAX };
    let found: Vec<i16> = (i16::MIN..=i16::MAX)
        .filter(|key| SET.contains(key))
        .collect();
    assert_eq!(found, [i16::MIN, -1, 3, 5, 97, i16::MAX]);
}

#[test]
fn byte_strings_and_chars() {
    static SLICES: Set<&[u8]> = perfect_set! { <&[u8]> &MAGIC, GET.as_bytes(), b"" };
    static ARRAYS: Set<[u8; 2]> = perfect_set! { <[u8; 2]> MAGIC, [0; 2] };
    static CHARS: Set<char> = perfect_set! { <char> char::MAX };
    assert!(SLICES.contains(b"MZ") && SLICES.contains(b"GET") && SLICES.contains(b""));
    assert!(ARRAYS.contains(b"MZ") && ARRAYS.contains(&[0, 0]));
    assert!(!SLICES.contains(b"mz") && !ARRAYS.contains(b"M"));
    assert!(CHARS.contains(&char::MAX) && !CHARS.contains(&'a'));
}

#[test]
fn variants() {
    let found = [Colour::Red, Colour::Green, Colour::Blue].map(|key| Colour::NAMES.get(&key));
    assert_eq!(found, [Some(&"red"), None, Some(&"blue")]);
}

#[test]
fn the_derive_takes_any_enum_without_fields() {
    const fn sum<const A: u8, const B: u8>() -> u8 {
        A + B
    }
    macro_rules! declare {
        ($(#[$meta:meta])* $visibility:vis $name:ident { $($variant:ident = $number:expr),* }) => {
            $(#[$meta])* $visibility enum $name { $($variant = $number),* }
        };
    }
    declare!(#[derive(Key)] #[perfect_map(crate = "::perfect_map")] pub(crate) Made { A = 1, B = 2 });

    #[derive(Key)]
    #[repr(u8)]
    #[allow(non_camel_case_types)]
    enum Odd {
        /// Documented.
        r#enum = sum::<1, 2>(),
        Round() = if 1 < 2 { 7 } else { 8 },
        Curly {},
    }
    static SET: Set<(Made, Odd)> = perfect_set! { <(Made, Odd)> (Made::B, Odd::Curly {}) };
    let odd = [Odd::r#enum, Odd::Round(), Odd::Curly {}];
    assert_eq!(
        odd.map(|odd| SET.contains(&(Made::B, odd))),
        [false, false, true]
    );
    assert!(!SET.contains(&(Made::A, Odd::Curly {})));
}

#[test]
fn tuples_of_constants() {
    const PAIR: (&str, (Colour, u8)) = ("", (Colour::Blue, 0));
    static MAP: Map<(&str, (Colour, u8)), u8> = perfect_map! {
        <(&str, (Colour, u8)), u8>
        (GET, (Colour::Red, 1)) => 1,
        (GET, (Colour::Red, 2)) => 2,
        PAIR => 3,
    };
    assert_eq!(MAP.get(&(&String::from("GET"), (Colour::Red, 2))), Some(&2));
    assert_eq!(MAP.get(&PAIR), Some(&3));
    assert_eq!(MAP.get(&(GET, (Colour::Green, 1))), None);
}

#[test]
fn options_conditions_and_any_value() {
    static CASELESS: Set<&str> =
        perfect_set! { #![ignore_case] <&str> GET, #[cfg(not(test))] MISSING };
    static PACKED: Map<Colour, str> =
        perfect_map! { <Colour, str> Colour::Blue => "é", Colour::Red => "" };
    static OWNED: Map<Colour, Vec<u8>> = perfect_map! { <Colour, _> Colour::Red => Vec::new() };
    let local = perfect_map! { <&str, _> GET => 1 };
    assert!(CASELESS.contains("gEt") && !CASELESS.contains("gE"));
    assert_eq!([&PACKED[&Colour::Blue], &PACKED[&Colour::Red]], ["é", ""]);
    assert!(OWNED[&Colour::Red].is_empty());
    assert_eq!(local.get("GET"), Some(&1));
}
