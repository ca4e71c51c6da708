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
                len: 28,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: LONG_KEYS | HASHED_RESTS,
                    min_len: 4,
                    words: 1,
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    levels: Levels::One {
                        multiplier: 0xed99_3514_2190_ddd7,
                        shift: 58,
                        cells: b"\x07\0\x1b\x12\0\0\x0c\0\x15\0\x1a\0\0\0\x14\n\0\0\0\0\0\
\0\0\r\x08\x11\t\0\0\x18\x10\0\x0b\x01\x0e\0\x02\0\x04\x19\0\0\x0f\0\0\x13\x06\0\x03\x16\
\0\0\0\0\0\x17\0\0\0\x05\0\0\0\0",
                    },
                    tags: b"fgjiimkmnqopqvttwwyy||~|\x7f~rr",
                    records: const { &Aligned(*b"alphlphabravravocharrliedelteltaechoech\
ofoxttrotgolfgolfhoteotelindindiajuliiettkilokilolimalimamikemikenovemberoscascarpapapap\
aquebebecromeomeosiererratangangounifformvictctorwhisskeyxrayxrayyanknkeezuluzulustar-en\
dstar-end").0 },
                    rests: PackedBytes {
                        pool: b"t-longlonglonglonglonglonglonglonglonglonglonglonglonglo\
nglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglo\
nglonglonglonglongt-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong\
longlonglonglunglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong\
long",
                        offsets: Offsets {
                            width: 2,
                            bytes: b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xa2\0D\x01\0\0\0\0\0\0\0\0",
                        },
                    },
                    rows: b"",
                }, PackedBytes::EMPTY),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            "alpha", "bravo", "charlie", "delta", "echo", "foxtrot", "golf", "hotel",
            "india", "juliett", "kilo", "lima", "mike", "november", "oscar", "papa",
            "quebec", "romeo", "sierra", "tango", "uniform", "victor", "whiskey", "xray",
            "yankee", "zulu",
            "start-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-end",
            "start-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglunglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-end",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21,
            22, 23, 24, 25, 26, 27,
        ] },
    }
};
