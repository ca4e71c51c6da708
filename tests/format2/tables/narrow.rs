// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<u32, usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types.holding::<0x0, 0, 4_000_000_000>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 5,
                plan: Plan::Integers(Integers::Hashed {
                    hash: IntegerHash::Narrow([0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507]),
                    levels: Levels::One {
                        multiplier: 0x5c0f_df91_ec9a_7bfd,
                        shift: 61,
                        cells: b"\0\0\0\x03\x02\0\x01\x04",
                    },
                }),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            4_000_000_000, 17, 65_553, 1_114_129, 3_000_000_000,
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2, 3, 4,
        ] },
    }
};
