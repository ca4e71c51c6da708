// @generated in table format 1. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<&str, usize> = {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::NEW;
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
                    records: const { &Aligned(*b"observatvatorieshedgehoghedgehogdeer\0\0\
\0\0\0\0\0\0deergira\0\0\0\0\0\0\0\0affeinternattionallyphotographicallygr\xc3\xb6\0\0\0\
\0\0\0\0\0\xb6\xc3\x9fekangaroooo-courtca\0\0\0\0\0\0\0\0\0\0\0\0ateagl\0\0\0\0\0\0\0\0a\
glelighthoue-keeper\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a\0\0\0\0\0\0\0\0\0\0\0\0\0\0anewspap\
eperwomanmountainineeringfalc\0\0\0\0\0\0\0\0lconbe\0\0\0\0\0\0\0\0\0\0\0\0bequartermerm\
aster").0 },
                    rests: PackedBytes {
                        pool: b"s",
                        offsets: Offsets {
                            width: 1,
                            bytes: b"\0\0\0\0\0\0\0\0\0\0\0\x01\x01\x01\x01\x01\x01\x01\x01\
\0\0\0\0\0\0\0\0",
                        },
                    },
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
        keys: if false { __perfect_map_types.keys() } else { &[
            "observatories", "hedgehog", "deer", "giraffe", "internationally",
            "photographically", "gr\u{f6}\u{df}e", "kangaroo-court", "cat", "eagle",
            "lighthouse-keeper", "", "a", "newspaperwoman", "mountaineering", "falcon",
            "be", "quartermaster",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            15, 8, 4, 7, 9, 16, 10, 11, 3, 5, 12, 0, 1, 14, 13, 6, 2, 17,
        ] },
    }
};
