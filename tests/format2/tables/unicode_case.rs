// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<UniCase<&str>, usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 3,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: TWO_WORDS | BLOCKS | IGNORES_CASE,
                    min_len: 4,
                    words: 4,
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    levels: Levels::One {
                        multiplier: 0x543_c377_57f0_8d9b,
                        shift: 62,
                        cells: b"\0\0\x01\x02",
                    },
                    tags: b"\xda\x80,",
                    records: const { &Aligned(*b"stra\0\0\0\0\0\0\0\0asse\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0    \0\0\0\0\0\0\0\0    \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0content--than-16\
length-of-more-t       \0\0    \0\0\0      \0  \0    \0 \xcf\x83\xce\xaf\xcf\x83\xcf\x85\
\xcf\x85\xcf\x86\xce\xbf\xcf\x83\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0").0 },
                    rests: PackedBytes::EMPTY,
                    rows: b"",
                }, PackedBytes::EMPTY),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            UniCase::unicode("Stra\u{df}e"),
            UniCase::ascii("Content-Length-Of-More-Than-16"),
            UniCase::unicode("\u{3a3}\u{38a}\u{3a3}\u{3a5}\u{3a6}\u{39f}\u{3a3}"),
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2,
        ] },
    }
};
