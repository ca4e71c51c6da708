//! Each plan of the `const fn` solver, held against a map at run time.

use perfect_map::{Key, Set, perfect_set};
use std::collections::BTreeMap;

/// A set whose keys are `$key(0)`, `$key(1)` and so on. Each `x` doubles their number.
macro_rules! numbered {
    ([$($opening:tt)*] $key:ident; $($x:ident)*) => { numbered!(@ [$($opening)*] $key [$($x)*] (0)) };
    (@ $opening:tt $key:ident [$x:ident $($more:ident)*] $($number:tt)*) => {
        numbered!(@ $opening $key [$($more)*] $((2 * $number) (2 * $number + 1))*)
    };
    (@ [$($opening:tt)*] $key:ident [] $($number:tt)*) => {
        perfect_set! { $($opening)* $($key $number),* }
    };
}

const TEXT: &str = concat!(
    "The [quick] {brown} Fox @ `jumps` over 13 lazy dogs, and then it rests in the shade of a tall ",
    "tree; when it wakes, the Dogs have gone and left it nothing but a bone, some bark, and a riddle ",
    "that no fox, however quick or brown, has ever been known to solve before the sun goes down."
);

/// Lengths run from `LEAST` to below `LEAST + SPREAD`.
const fn excerpt<const LEAST: usize, const SPREAD: usize>(number: usize) -> &'static [u8] {
    let from_start = TEXT.as_bytes().split_at(number / SPREAD).1;
    from_start.split_at(LEAST + number % SPREAD).0
}

fn assert_strings(set: &Set<&[u8]>, fold: fn(&[u8]) -> Vec<u8>) {
    let expected: BTreeMap<_, _> = set.iter().map(|key| fold(key)).zip(0..).collect();
    let check = |query: &[u8]| {
        assert_eq!(
            set.get_index(query),
            expected.get(&fold(query)).copied(),
            "{query:?}"
        );
    };
    for &key in set {
        check(key);
        check(&key.to_ascii_uppercase());
        check(&[key, key].concat());
        check(&[key, &[0]].concat());
        for at in 0..key.len() {
            let mut near = key.to_vec();
            near[at] ^= 0x20;
            check(&near);
            check(&key[..at]);
        }
    }
}

#[test]
fn strings_of_every_shape() {
    macro_rules! assert_shapes {
        ($($least:literal $spread:literal $($x:ident)*,)*) => {$({
            const fn key(number: usize) -> &'static [u8] {
                excerpt::<$least, $spread>(number)
            }
            assert_strings(&numbered!([<&[u8]>] key; $($x)*), <[u8]>::to_vec);
            assert_strings(&numbered!([#![ignore_case] <&[u8]>] key; $($x)*), <[u8]>::to_ascii_lowercase);
        })*};
    }
    assert_shapes! {
        0 8 x x x,
        4 5 x x x x x,
        5 12 x x x x x x x x,
        2 32 x x x x x,
        100 32 x x x x x,
        254 4 x x x,
    }
}

#[test]
fn strings_that_cheap_hashes_confuse() {
    const SQUARE: &[u8] = b"[a]";
    static BRACKETS: Set<&[u8]> =
        perfect_set! { #![ignore_case] <&[u8]> SQUARE, b"{a}", b"@", b"`" };
    static HALVES: Set<&[u8]> =
        perfect_set! { <&[u8]> SQUARE, b"aaaaaaaabbbbbbbb", b"bbbbbbbbaaaaaaaa" };
    static REPEATS: Set<&[u8]> =
        perfect_set! { #![strategy = "fks"] <&[u8]> SQUARE, b"aaaa", b"aaaaa" };
    assert_strings(&BRACKETS, <[u8]>::to_ascii_lowercase);
    assert_strings(&HALVES, <[u8]>::to_vec);
    assert_strings(&REPEATS, <[u8]>::to_vec);
}

#[test]
fn integers_of_every_spacing() {
    macro_rules! assert_spacings {
        ($($integer:ty, |$number:ident| $key:expr, $($x:ident)*;)*) => {$({
            const fn key($number: $integer) -> $integer {
                $key
            }
            let sets: [Set<$integer>; 2] = [
                numbered!([<$integer>] key; $($x)*),
                numbered!([#![strategy = "fks"] <$integer>] key; $($x)*),
            ];
            for set in sets {
                let expected: BTreeMap<_, _> = set.iter().copied().zip(0..).collect();
                for (key, bit) in set.iter().flat_map(|key| (0..<$integer>::BITS).map(move |bit| (key, bit))) {
                    for query in [*key, key ^ (1 << bit), key.wrapping_add(1 << bit)] {
                        assert_eq!(set.get_index(&query), expected.get(&query).copied(), "{query}");
                    }
                }
            }
        })*};
    }
    assert_spacings! {
        i8, |number| number - 3, x x x;
        u8, |number| 255 - number, x x x x;
        i64, |number| 100 - 7 * number, x x x x x;
        u32, |number| u32::MAX - (number << 12), x x x x x x x x;
        u64, |number| number << 40, x x x;
        u128, |number| number + (number << 100), x x;
        i128, |number| -number << 64, x x;
    }
}

#[test]
fn newtypes_take_the_plans_of_their_fields() {
    #[derive(Key)]
    struct Port(u16);
    #[derive(Key)]
    struct Word<'a> {
        text: &'a str,
    }
    #[derive(Key)]
    struct Magic<'a>(&'a [u8]);

    static PORTS: Set<Port> = perfect_set! { <Port> Port(443), Port(80), Port(8080) };
    static WORDS: Set<Word<'static>> =
        perfect_set! { #![ignore_case] <Word<'static>> Word { text: "Yes" } };
    static MAGIC: Set<Magic<'static>> = perfect_set! { <Magic<'static>> Magic(b"MZ"), Magic(b"") };
    static NESTED: Set<(Port,)> = perfect_set! { <(Port,)> (Port(1),) };
    let open = Vec::from_iter((0..=u16::MAX).filter(|&port| PORTS.contains(&Port(port))));
    assert_eq!(open, [80, 443, 8080]);
    assert_eq!(
        ["yES", "ye"].map(|text| WORDS.contains(&Word { text })),
        [true, false]
    );
    assert_eq!(
        [&b"MZ"[..], b"", b"mz"].map(|bytes| MAGIC.get_index(&Magic(bytes))),
        [Some(0), Some(1), None]
    );
    assert_eq!(
        [1, 2].map(|port| NESTED.contains(&(Port(port),))),
        [true, false]
    );
}

#[test]
fn keys_may_depend_on_generic_parameters() {
    trait Named {
        const NAME: &str;
    }
    impl Named for u8 {
        const NAME: &str = "byte";
    }
    fn has_name<T: Named>(name: &str) -> bool {
        perfect_set! { <&str> T::NAME, "other" }.contains(name)
    }
    fn has_number<const NUMBER: u8>(number: u8) -> bool {
        perfect_set! { <u8> NUMBER, 0 }.contains(&number)
    }
    assert!(has_name::<u8>("byte") && !has_name::<u8>("bit"));
    assert!(has_number::<7>(7) && !has_number::<8>(7));
}
