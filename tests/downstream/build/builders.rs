//! Tables from the builders.

use crate::item;
use phf_codegen::{DisplayMap, Map, OrderedMap, OrderedSet, Set, Strategy};
use std::borrow::Cow;
use uncased::UncasedStr;
use unicase::{Ascii, UniCase};

pub fn source() -> String {
    let mut source = key_types();
    source += &item("VALUES", "phf::Map<&str, u8>", values().build());
    source += &item("QUOTED", "phf::Map<u8, char>", quoted());
    source += &item(
        "CASELESS",
        "phf::Set<&str>",
        Set::new().ignore_case().entry("Tab").build(),
    );
    source += &item(
        "FOLDED",
        "phf::Set<&str>",
        Set::new().ignore_case().entry("Straße").build(),
    );
    let borrowed = format!("Some(&{})", Set::new().entry('a').build());
    source += &item("BORROWED", "Option<&phf::Set<char>>", borrowed);
    source += &item("AUTO_SIZES", "&[phf::Map<u32, u32>]", sizes(Strategy::Auto));
    source += &item("FKS_SIZES", "&[phf::Map<u32, u32>]", sizes(Strategy::Fks));
    source
}

fn key_types() -> String {
    macro_rules! sets {
        ($($name:ident: $key_type:ty = $keys:expr;)*) => {
            [$({
                let set: OrderedSet<'_, _> = IntoIterator::into_iter($keys).collect();
                item(stringify!($name), stringify!(phf::OrderedSet<$key_type>), set.build())
            }),*].concat()
        };
    }
    sets! {
        TEXT: &str = ["\"", "\\", "*/", "a,\nb", "\u{202e}", ""].map(String::from);
        SLICES: &[u8] = [&b""[..], b"z", b"\xfe\x00\"k"];
        ARRAYS: [u8; 2] = [b"ab", b"\xff,"];
        VECTORS: &[i16] = [vec![], vec![-1, 300]];
        SIGNED: i128 = [i128::MIN, -1, i128::MAX];
        UNSIGNED: u128 = [u128::MAX, 0];
        CHARS: char = ['\'', '"', ',', '\u{202e}'];
        BOOLS: bool = [true];
        SINGLES: (u8,) = [(1_u8,), (2,)];
        TUPLES: (&str, &[u8], (char, i8)) = [("x", &b"yz"[..], ('"', -1)), ("xy", b"z", (',', 1))];
        UNICODE: UniCase<&str> = ["Straße", "plain"].map(UniCase::new);
        ASCII: Ascii<&str> = ["Tab"].map(|text| Ascii::new(text.to_owned()));
        UNCASED: &UncasedStr = ["Tab"].map(UncasedStr::new);
    }
}

/// Every way in which programs for phf 0.11 to 0.14 pass a value.
#[allow(clippy::needless_borrows_for_generic_args)]
fn values() -> Map<'static, &'static str> {
    let mut map = Map::new();
    map.phf_path("::phf")
        .entry("str", "1")
        .entry("string", 2.to_string());
    map.entry("cow", Cow::Borrowed("3"));
    map.entry("temporary", &format!("{}", 4));
    map.entry("comment", "5 // five");
    map
}

fn quoted() -> String {
    let map: OrderedMap<'_, u8> = vec![(1, "'a'"), (2, "'b'")].into_iter().collect();
    let built: DisplayMap<'_, u8> = map.build();
    quote::quote!(#built).to_string()
}

/// Maps from `i * i * 250` to `i`, of sizes on both sides of each change of plan.
fn sizes(strategy: Strategy) -> String {
    let maps = (0..=20)
        .chain([63, 64, 65, 255, 256, 257, 300])
        .map(|len: u32| {
            let mut map: Map<'_, u32> = (0..len).map(|i| (i * i * 250, i.to_string())).collect();
            map.strategy(strategy).seed(len.into()).build().to_string()
        });
    format!("&[{}]", maps.collect::<Vec<_>>().join(","))
}
