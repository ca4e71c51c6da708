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
                len: 9,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: 0,
                    min_len: 2,
                    words: 1,
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    levels: Levels::One {
                        multiplier: 0x2ee_bf8c_3bbe_5e1b,
                        shift: 60,
                        cells: b"\x08\x04\0\x07\x01\x03\0\0\x02\x05\x06\0\0\0\0\0",
                    },
                    tags: b"JLTSJJVYU",
                    records: const { &Aligned(*b"GE\0\0\0\0ETHEADHEADPOSTPOSTPU\0\0\0\0U\
TDELELETECONNNECTOPTIIONSTRACRACEPATCATCH").0 },
                    rests: PackedBytes::EMPTY,
                    rows: b"",
                }, PackedBytes::EMPTY),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            "GET", "HEAD", "POST", "PUT", "DELETE", "CONNECT", "OPTIONS", "TRACE",
            "PATCH",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2, 3, 4, 5, 6, 7, 8,
        ] },
    }
};
