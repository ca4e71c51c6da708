// @generated in table format 1. Frozen: never edit or regenerate it.

/// A map of 18 keys.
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
                len: 18,
                plan: Plan::Strings(Strings {
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    shape: Shape {
                        floor: 1,
                        short_keys: true,
                        words: 2,
                        long_keys: LongKeys::RestSkipped,
                        fold: Fold::None,
                    },
                    mixing: Mixing::Once,
                    levels: Levels::Two {
                        shift: 59,
                        slots: 18,
                        multipliers: const { &Aligned(*b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\x91\xdf\x0f\\\0\0\0\0\0\0\0\0\0\0\0\0\xe8.\xbcs\0\0\0\0\0\0\0\0\0\0\0\0\xeb\x04\xca~\xc7\
\x90t\xdb~\xe7|\xb1i\xa3\xa2$\xe7Cs\xd8\x05\xb4X\x0b\0\0\0\0\0\0\0\x80\0\0\0\0\0\0\0\0\x96\
Z\x13\xd7\0\0\0\0\0\0\0\0\0\0\0\0\xc7wh\xa1\xd4\x1a\x9e\x8c\n\xf9>\xe9\0\0\0\0\0\0\0\0\0\
\0\0\0").0 },
                    },
                    tags: b"\x1a\x1a\xdb\xa8>\x8c\xe6\xb4\x18\tX\xfb\x05_V\xab\xf5%",
                    records: const { &Aligned(*b"").0 },
                    rests: PackedBytes::EMPTY,
                }),
                rows: Order::Permuted(Numbers {
                    bits: 5,
                    bytes: b"\x8bA$\xd2\x1b\x81\x98\xa3\\\x03%\x02\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 5,
                    bytes: b"\x0f\x91\x93\xa0Z\xa30\x10\\3\"\x02\0\0\0\0\0\0\0",
                }),
            }
        },
        keys: ::perfect_map::__format1::PackedText {
            pool: "observatorieshedgehogdeergiraffeinternationallyphotographicallygr\u{f6}\
\u{df}ekangaroo-courtcateaglelighthouse-keeperanewspaperwomanmountaineeringfalconbequart\
ermaster",
            offsets: ::perfect_map::__format1::Offsets {
                width: 1,
                bytes: b"\0\r\x15\x19 /?FTW\\mmn|\x8a\x90\x92\x9f\0\0\0\0\0\0\0\0",
            },
        },
        values: ::perfect_map::__format1::PackedText {
            pool: "15847916101135120114136217",
            offsets: ::perfect_map::__format1::Offsets {
                width: 1,
                bytes: b"\0\x02\x03\x04\x05\x06\x08\n\x0c\r\x0e\x10\x11\x12\x14\x16\x17\x18\
\x1a\0\0\0\0\0\0\0\0",
            },
        },
    }
};
