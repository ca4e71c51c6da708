// @generated in table format 1. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<&UncasedStr, usize> = const {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::NEW;
    ::perfect_map::__format1::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format1::*;
            Index {
                len: 4,
                plan: Plan::Strings(Strings {
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    shape: Shape {
                        floor: 2,
                        short_keys: false,
                        words: 4,
                        long_keys: LongKeys::None,
                        fold: Fold::CaseBit,
                    },
                    mixing: Mixing::Never,
                    levels: Levels::One {
                        multiplier: 0x1300_fc58_c042_4c17,
                        shift: 62,
                        cells: b"\x03\0\x01\x02",
                    },
                    tags: b"\xc7\x14\x92\xd6",
                    records: const { &Aligned(*b"acce\0\0\0\0\0\0\0\0cept\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0    \0\0\0\0\0\0\0\0    \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0content-ent-type\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0       \0   \0    \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0x-forw\
ar-than-16ded-for-more-tha \0      \0    \0\0\0   \0   \0    \0   te\0\0\0\0\0\0\0\0\0\0\
\0\0te\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0  \0\0\0\0\0\0\0\0\0\0\0\0  \0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0").0 },
                    rests: PackedBytes::EMPTY,
                }),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            UncasedStr::new("Accept"), UncasedStr::new("Content-Type"),
            UncasedStr::new("X-Forwarded-For-More-Than-16"), UncasedStr::new("TE"),
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2, 3,
        ] },
    }
};
