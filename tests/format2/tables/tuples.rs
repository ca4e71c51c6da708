// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<(&str, i16, bool), usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types.holding::<0x2, -1, 300>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 4,
                plan: Plan::General(General {
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    case: Case::Sensitive,
                    levels: Levels::Two {
                        shift: 62,
                        slots: 4,
                        multipliers: const { &Aligned(*b"\x8d\xbf\xee\x02\0\0\0@\0\0\0\0\
\0\0\0\x80").0 },
                    },
                    rows: Order::Unchanged,
                }),
                rows: Order::Permuted(Numbers {
                    bits: 2,
                    bytes: b"\x93\0\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 2,
                    bytes: b"9\0\0\0\0\0\0\0\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            ("", 300, false), ("a key of more than twenty-four bytes", 0, true),
            ("x", -1, false), ("x", -1, true),
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            1, 2, 3, 0,
        ] },
    }
};
