// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<i32, usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types.holding::<0x0, -9_000, 21_250>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 12,
                plan: Plan::Integers(Integers::Hashed {
                    hash: IntegerHash::Narrow([0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507]),
                    levels: Levels::Two {
                        shift: 60,
                        slots: 12,
                        multipliers: const { &Aligned(*b"\xda\x85\xfb\xcf\0\0\0\0\0\0\0\0\
\0\0\0\xc0\0\0\0\0\xbaq \x03\0\0\0\0+\x96?\n\0\0\0\0\xeb\x04\xca~\x91\xdf\x0f\\\0\0\0\0\0\
\0\0\x80\0\0\0\xc0\0\0\0\0\xadhU\xab").0 },
                    },
                }),
                rows: Order::Permuted(Numbers {
                    bits: 4,
                    bytes: b":\x89\x07\x16\xb5B\0\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 4,
                    bytes: b"u\x1a\x8bF#\x90\0\0\0\0\0\0\0\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            -2_750, 3_250, 16_000, -8_750, 21_250, 7_000, 0, -5_000, -6_750, -8_000,
            -9_000, 11_250,
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            5, 7, 10, 1, 11, 8, 6, 4, 3, 2, 0, 9,
        ] },
    }
};
