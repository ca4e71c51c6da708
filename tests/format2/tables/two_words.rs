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
                len: 18,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: TWO_WORDS | SHORT_KEYS | LONG_KEYS | MIXED,
                    min_len: 1,
                    words: 2,
                    seeds: [0x490b_23df, 0x4380_d507],
                    levels: Levels::Two {
                        shift: 59,
                        slots: 18,
                        multipliers: const { &Aligned(*b"\0\0\0\0\0\0\0\0\x91\xdf\x0f\\\0\
\0\0\0\0\0\0\0\xeb\x04\xca~S\xd4\x1a\xf3\xa1\x9b7\x90X\xb4\xd8\xcd\0\0\0\0\x8e\x92i\x0f\xdd\
u\xa6\xbf\0\0\0\0\0\0\0\0w\xc3C\x05\0\0\0\xa0\0\0\0\0\0\0\0\0\xaaa\xf6\xd0\0\0\0\0\0\0\0\
\0\0\0\0\0\xc7\x90t\xdb\xa1\xa0}K\0\0\0\0bs\xd8\xe2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0").0 },
                    },
                    tags: b"\x930\xfb\xcbX\"}\xca\x04t\xaaj\xf8F\x19\x1b\xfc=",
                    records: const { &Aligned(*b"lighthoue-keeperkangaroooo-courteagl\0\0\
\0\0\0\0\0\0agleinternattionallybe\0\0\0\0\0\0\0\0\0\0\0\0begira\0\0\0\0\0\0\0\0affea\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0agr\xc3\xb6\0\0\0\0\0\0\0\0\xb6\xc3\x9fenewspapeperwomanca\0\0\0\
\0\0\0\0\0\0\0\0\0atquartermermasterobservatvatoriesfalc\0\0\0\0\0\0\0\0lconmountaininee\
ring\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0deer\0\0\0\0\0\0\0\0deerphotographicallyhedgehoghedg\
ehog").0 },
                    rests: PackedBytes {
                        pool: b"s",
                        offsets: Offsets {
                            width: 1,
                            bytes: b"\0\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
\x01\x01\x01\x01\x01\0\0\0\0\0\0\0\0",
                        },
                    },
                    rows: b"",
                }, PackedBytes::EMPTY),
                rows: Order::Permuted(Numbers {
                    bits: 5,
                    bytes: b"\xce\x90\xf4\x04+q\x9c\0\x1aZP\x01\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 5,
                    bytes: b"l\x95$NPn\xc4g\x1a \x10\x01\0\0\0\0\0\0\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            "lighthouse-keeper", "kangaroo-court", "eagle", "internationally", "be",
            "giraffe", "a", "gr\u{f6}\u{df}e", "newspaperwoman", "cat", "quartermaster",
            "observatories", "falcon", "mountaineering", "", "deer", "photographically",
            "hedgehog",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            12, 11, 5, 9, 2, 7, 1, 10, 14, 3, 17, 15, 6, 13, 0, 4, 16, 8,
        ] },
    }
};
