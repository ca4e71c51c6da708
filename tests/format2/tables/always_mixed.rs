// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<&str, usize> = const {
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
                    features: TWO_WORDS | BLOCKS | MIXED | MIXES_EACH_PAIR,
                    min_len: 32,
                    words: 6,
                    seeds: [0xdb74_90c7_5ab5_026f, 0xd873_43e6_464b_c959],
                    levels: Levels::Two {
                        shift: 62,
                        slots: 3,
                        multipliers: const { &Aligned(*b"\0\0\0\0\0\0\0\0\xd6\xdb\x1b+\xea\
z\x0bS").0 },
                    },
                    tags: b"+A>",
                    records: const { &Aligned(*b"headheadtailtailccccccccddddddddaaaaaaa\
abbbbbbbbheadheadtailtailaaaaaaaabbbbbbbbaaaaaaaabbbbbbbbheadheadtailtailaaaaaaaabbbbbbb\
bccccccccdddddddd").0 },
                    rests: PackedBytes::EMPTY,
                    rows: b"",
                }, PackedBytes::EMPTY),
                rows: Order::Permuted(Numbers {
                    bits: 2,
                    bytes: b"\x12\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 2,
                    bytes: b"\t\0\0\0\0\0\0\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            "headheadccccccccddddddddaaaaaaaabbbbbbbbtailtail",
            "headheadaaaaaaaabbbbbbbbaaaaaaaabbbbbbbbtailtail",
            "headheadaaaaaaaabbbbbbbbccccccccddddddddtailtail",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            1, 2, 0,
        ] },
    }
};
