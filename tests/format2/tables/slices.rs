// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<(&[u8], &[u16]), usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types.holding::<0x2, 0, 300>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 3,
                plan: Plan::General(General {
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    case: Case::Sensitive,
                    levels: Levels::One {
                        multiplier: 0x2ee_bf8c_3bbe_5e1b,
                        shift: 62,
                        cells: b"\0\0\x01\x02",
                    },
                    rows: Order::Unchanged,
                }),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            (b"ab", &[1, 300]), (b"", &[]), (b"\xff", &[300, 1]),
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2,
        ] },
    }
};
