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
                len: 27,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: LONG_KEYS | MIXED,
                    min_len: 4,
                    words: 1,
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    levels: Levels::Two {
                        shift: 59,
                        slots: 27,
                        multipliers: const { &Aligned(*b"\xf3x,R\0\0\0\0\x03\xc92\xdb\0\0\
\0\0\x30\xdd\xaa\n\0\0\0\0\0\0\0\0Y\x83B+\0\0\0\0\0\0\0\0\x91\xdf\x0f\\\xeb\xb4\xa0\x97H\
\x0f{/\0\0\0\0w\xc3C\x05\xe2+\x99:\x0f\x1a'9\xc7\x90t\xdb\x0e5N\xb0\0\0\0\09\xeba\x9c\xd7\
6\xde9\0\0\0\0T\xa7\x17\x95\0\0\0\0\xeb\x04\xca~\xe7Cs\xd8\0\0\0\0\xf3\t\0\xe4\0\0\0\0\r\
^\x1a\xee\x9blB\xd3").0 },
                    },
                    tags: b"A\xe5\xcb_\x08S.\x9b<B\xfb&\x02~\x1c,\xaf{$\xb43W\x90\x1e\x1c\
X\xce",
                    records: const { &Aligned(*b"bravravoxrayxrayquebebecechoechowhisske\
ykilokilolimalimahoteotelunifformcharrliedelteltastar-endnovemberindindiavictctorzuluzul\
umikemikealphlphagolfgolfromeomeopapapapafoxttrotoscascartangangojuliiettsiererrayanknke\
e").0 },
                    rests: PackedBytes {
                        pool: b"t-longlonglonglonglonglonglonglonglonglonglonglonglonglo\
nglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglo\
nglonglonglonglong",
                        offsets: Offsets {
                            width: 1,
                            bytes: b"\0\0\0\0\0\0\0\0\0\0\0\0\xa2\xa2\xa2\xa2\xa2\xa2\xa2\
\xa2\xa2\xa2\xa2\xa2\xa2\xa2\xa2\xa2\0\0\0\0\0\0\0\0",
                        },
                    },
                    rows: b"",
                }, PackedBytes::EMPTY),
                rows: Order::Permuted(Numbers {
                    bits: 5,
                    bytes: b"\x11$5\xaa<\r\x17\x03\x99\xa5b\xe6\x8b\x1c\t\xfa-\0\0\0\0\0\
\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 5,
                    bytes: b"\xe1Bb\xd5:T\x0c\xddP\xcd\x0c\x98\xf8\x8a\x9bIb\0\0\0\0\0\0\
\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            "bravo", "xray", "quebec", "echo", "whiskey", "kilo", "lima", "hotel",
            "uniform", "charlie", "delta",
            "start-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-end",
            "november", "india", "victor", "zulu", "mike", "alpha", "golf", "romeo",
            "papa", "foxtrot", "oscar", "tango", "juliett", "sierra", "yankee",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            1, 23, 16, 4, 22, 10, 11, 7, 20, 2, 3, 26, 13, 8, 21, 25, 12, 0, 6, 17, 15, 5,
            14, 19, 9, 18, 24,
        ] },
    }
};
