// @generated in table format 1. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<UniCase<&str>, usize> = {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::NEW;
    ::perfect_map::__format1::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format1::*;
            Index {
                len: 3,
                plan: Plan::General(General {
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    case: Case::Sensitive,
                    levels: Levels::One {
                        multiplier: 0x10ea_073d_e9aa_4dfd,
                        shift: 62,
                        cells: b"\0\x01\0\x02",
                    },
                    rows: Order::Unchanged,
                }),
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
