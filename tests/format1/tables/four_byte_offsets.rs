// @generated in table format 1. Frozen: never edit or regenerate it.

/// A map of 3 keys.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<str, str> = {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::<str, str>::NEW;
    ::perfect_map::__format1::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format1::*;
            Index {
                len: 3,
                plan: Plan::Strings(Strings {
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    shape: Shape {
                        floor: 4,
                        short_keys: false,
                        words: 1,
                        long_keys: LongKeys::None,
                        fold: Fold::None,
                    },
                    mixing: Mixing::Once,
                    levels: Levels::One {
                        multiplier: 0x2ee_bf8c_3bbe_5e1b,
                        shift: 62,
                        cells: b"\x02\0\x01\0",
                    },
                    tags: b"\xf5\xf4\xfc",
                    records: const { &Aligned(*b"").0 },
                    rests: PackedBytes::EMPTY,
                }),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: ::perfect_map::__format1::PackedText {
            pool: "longshortlonger",
            offsets: ::perfect_map::__format1::Offsets {
                width: 1,
                bytes: b"\0\x04\t\x0f\0\0\0\0\0\0\0\0",
            },
        },
        values: ::perfect_map::__format1::PackedText {
            pool: concat!(nine_mebibytes!(), "y", nine_mebibytes!(), "z"),
            offsets: ::perfect_map::__format1::Offsets {
                width: 4,
                bytes: b"\0\0\0\0\0\0\x90\0\x01\0\x90\0\x02\0 \x01\0\0\0\0\0\0\0\0",
            },
        },
    }
};
