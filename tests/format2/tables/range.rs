// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<i8, usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types.holding::<0x0, -3, 2>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 6,
                plan: Plan::Integers(Integers::Range { first: 0xffff_ffff_ffff_fffd }),
                rows: Order::Permuted(Numbers {
                    bits: 3,
                    bytes: b"\xccT\0\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 3,
                    bytes: b"\xcd\x04\x02\0\0\0\0\0\0\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            -3, -2, -1, 0, 1, 2,
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            5, 1, 3, 2, 0, 4,
        ] },
    }
};
