//! `#[derive(Key)]` on structs.

use perfect_map::{Key, Map, Set, perfect_map, perfect_match, perfect_set};
use std::collections::BTreeMap;

#[derive(Debug, PartialEq, Key)]
struct Tag<'a>(&'a str);

#[derive(Key)]
pub struct Device {
    pub(crate) vendor: u8,
    /// Documented.
    pub r#product: i8,
}

#[derive(Key)]
enum Side {
    Left,
    Right,
}

#[test]
fn a_struct_agrees_with_a_map() {
    macro_rules! assert_devices {
        ($($vendor:literal $product:literal => $value:literal,)*) => {
            static MAP: Map<Device, u8> = perfect_map! {
                <Device, u8> $(Device { product: $product, vendor: $vendor } => $value,)*
            };
            let expected = BTreeMap::from([$((($vendor, $product), $value),)*]);
            for vendor in 0..=u8::MAX {
                for product in i8::MIN..=i8::MAX {
                    assert_eq!(MAP.get(&Device { vendor, product }), expected.get(&(vendor, product)));
                }
            }
        };
    }
    assert_devices! { 1 2 => 0, 2 1 => 1, 0 0 => 2, 255 -1 => 3, 7 -128 => 4, }
}

#[test]
fn a_query_need_not_be_static() {
    const LONG: Tag<'static> = Tag("a tag of more than sixteen bytes");
    static TAGS: Map<Tag<'static>, u8> =
        perfect_map! { <Tag<'static>, u8> Tag("a") | Tag("") => 1, LONG => 2 };
    let text = String::from("a tag of more than sixteen bytes!");
    let found: Vec<_> = (0..=text.len())
        .filter_map(|len| Some((len, *TAGS.get(&Tag(&text[..len]))?)))
        .collect();
    assert_eq!(found, [(0, 1), (1, 1), (32, 2)]);
    assert_eq!(
        (TAGS.get_key(&Tag(&text[..1])), TAGS.get(&Tag("A"))),
        (Some(&Tag("a")), None)
    );
    assert_eq!(
        TAGS,
        perfect_map! { <Tag<'_>, _> LONG => 2, Tag("") | Tag("a") => 1 }
    );
    let number = |tag: Tag<'_>| perfect_match!(tag, <Tag<'static>> Tag("a") => 1, _ => 0);
    assert_eq!([number(Tag(&text[..1])), number(Tag(&text))], [1, 0]);
}

#[test]
fn fields_may_be_any_keys() {
    #[derive(Key)]
    struct Mixed<'a, 'b: 'a>(
        pub (char, bool),
        Tag<'a>,
        &'b [u8],
        [Side; 2],
        &'a [(&'b str, u16)],
        &'static [u8; 1],
    );
    #[derive(Key)]
    struct Unit;

    const fn mixed<'a>(tag: &'a str, side: Side, pairs: &'a [(&'a str, u16)]) -> Mixed<'a, 'a> {
        Mixed(('x', true), Tag(tag), b"", [Side::Left, side], pairs, b"!")
    }
    static SET: Set<(Mixed<'static, 'static>, Unit)> = perfect_set! {
        <(Mixed<'static, 'static>, Unit)>
        (mixed("a", Side::Left, &[]), Unit),
        (mixed("a", Side::Right, &[("b", 1)]), Unit),
        (mixed("a", Side::Right, &[("b", 1), ("", 0)]), Unit),
    };
    let (a, b) = (String::from("a"), String::from("b"));
    let position = |key| SET.get_index(&(key, Unit));
    let pairs = [(&*b, 1), ("", 0), ("", 1)];
    assert_eq!(position(mixed(&a, Side::Left, &[])), Some(0));
    assert_eq!(position(mixed(&a, Side::Right, &pairs[..1])), Some(1));
    assert_eq!(position(mixed(&a, Side::Right, &pairs[..2])), Some(2));
    assert_eq!(position(mixed(&a, Side::Right, &pairs)), None);
    assert_eq!(position(mixed(&a, Side::Right, &[])), None);
    assert_eq!(position(mixed(&b, Side::Left, &[])), None);
}

#[test]
fn a_macro_may_declare_the_struct() {
    macro_rules! declare {
        ($visibility:vis $name:ident<$life:lifetime> { $($inner:vis $field:ident: $of:ty),* }) => {
            #[derive(Key)]
            $visibility struct $name<$life> { $($inner $field: $of),* }
        };
    }
    declare!(pub(crate) Made<'a> { pub text: &'a str, numbers: [i32; 2] });
    static SET: Set<Made<'static>> =
        perfect_set! { <Made<'static>> Made { text: "a", numbers: [-1, 2] } };
    let has = |text, numbers| SET.contains(&Made { text, numbers });
    assert!(has("a", [-1, 2]) && !has("a", [2, -1]) && !has("b", [-1, 2]));
}

#[test]
fn fields_may_mention_self_and_bytes_may_be_packed() {
    #[derive(Key)]
    #[repr(C, packed)]
    struct Magic([u8; Self::LEN], bool);
    impl Magic {
        const LEN: usize = 2;
    }
    #[derive(Key)]
    struct Wide([u16; Self::LEN]);
    impl Wide {
        const LEN: usize = 1;
    }
    static MAGIC: Map<Magic, u8> =
        perfect_map! { <Magic, u8> Magic(*b"MZ", true) => 1, Magic(*b"PK", true) => 2 };
    static WIDE: Map<Wide, u8> = perfect_map! { <Wide, u8> Wide([300]) => 1 };
    assert_eq!(
        [true, false].map(|flag| MAGIC.get(&Magic(*b"PK", flag))),
        [Some(&2), None]
    );
    assert_eq!(
        [300, 44].map(|key| WIDE.get(&Wide([key]))),
        [Some(&1), None]
    );
}
