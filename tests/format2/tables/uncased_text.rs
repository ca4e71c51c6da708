// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<&UncasedStr, usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 4,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: TWO_WORDS | BLOCKS | IGNORES_CASE,
                    min_len: 2,
                    words: 4,
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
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
                    rows: b"",
                }, PackedBytes::EMPTY),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            UncasedStr::new("accept"), UncasedStr::new("CONTENT-TYPE"),
            UncasedStr::new("x-forwarded-for-more-than-16"), UncasedStr::new("Te"),
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2, 3,
        ] },
    }
};
