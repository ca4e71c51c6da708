// @generated in table format 1. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<&str, usize> = {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::NEW;
    ::perfect_map::__format1::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format1::*;
            Index {
                len: 3,
                plan: Plan::Strings(Strings {
                    seeds: [0xdb74_90c7_5ab5_026f, 0xd873_43e6_464b_c959],
                    shape: Shape {
                        floor: 32,
                        short_keys: false,
                        words: 6,
                        long_keys: LongKeys::None,
                        fold: Fold::None,
                    },
                    mixing: Mixing::Always,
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
                }),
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
