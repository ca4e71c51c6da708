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
                len: 30,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: LONG_KEYS | HASHED_RESTS | IGNORES_CASE | MIXED,
                    min_len: 4,
                    words: 1,
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    levels: Levels::Two {
                        shift: 59,
                        slots: 30,
                        multipliers: const { &Aligned(*b"\0\0\0\0\0\0\0\0\xa6\xe2\xdc\xf4\
\x91\x1e\x18e'3\0f\0\0\0\0o\x15\x10\x86w\xc3C\x05\0\0\0\0\0\0\0\0\x91\xdf\x0f\\\x8dl`Az`\
\xf7.\0\0\0\0\xc7\x90t\xdbF\xaa\xaf%\x9d\xcc\xec\x88\xe7Cs\xd8\0\0\0\0\xe8\xf0C\xce\0\0\0\
@\xfb( K\0\0\0\0\xaf\xe8p\xe2\0\0\0\0\xeb\x04\xca~Y\xfc\0\x13\0\0\0\0\xa9\x1f\xca\xd7\0\0\
\0\0\xc6A\x92%\xda\xee\x8d\x1a").0 },
                    },
                    tags: b"\xe5{\xcb_\x8b{\x08\x04SB.\x9b<\xfb{\x02~,A\x1c3\x1e\xb4W\x90\
\xaf$\x1cX\xce",
                    records: const { &Aligned(*b"xrayxray        alphlpha        quebebe\
c        echoecho        portrt-1      \0\0star-end    \0   whisskey        portrt-0    \
\x20 \0\0kilokilo        charrlie        limalima        hoteotel        unifform       \
\x20deltelta        star-end    \0   november        indindia        zuluzulu        bra\
vravo        victctor        papapapa        tangango        romeomeo        foxttrot   \
\x20    oscascar        mikemike        golfgolf        juliiett        siererra        \
yanknkee        ").0 },
                    rests: PackedBytes {
                        pool: b"t-longlonglonglonglonglonglonglonglonglonglonglonglonglo\
nglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglo\
nglonglonglonglongt-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong\
longlonglonglunglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong\
long",
                        offsets: Offsets {
                            width: 2,
                            bytes: b"\0\0\0\0\0\0\0\0\0\0\0\0\xa2\0\xa2\0\xa2\0\xa2\0\xa2\
\0\xa2\0\xa2\0\xa2\0\xa2\0D\x01D\x01D\x01D\x01D\x01D\x01D\x01D\x01D\x01D\x01D\x01D\x01D\x01\
D\x01D\x01D\x01\0\0\0\0\0\0\0\0",
                        },
                    },
                    rows: b"",
                }, PackedBytes::EMPTY),
                rows: Order::Permuted(Numbers {
                    bits: 5,
                    bytes: b"A\xa66\xae^p#\x95\x1f\xa6\xc2\xf2\xca\xa6\x01=\x16w\x08\0\0\
\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 5,
                    bytes: b"\x17@\xd2\xb5\xe5J\xacC\xc7n(\x87\xfaf,\x8e\x99$1\0\0\0\0\0\
\0\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            "xray", "alpha", "quebec", "echo", "port-1",
            "start-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-end",
            "whiskey", "Port-0", "kilo", "charlie", "lima", "hotel", "uniform", "delta",
            "start-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglunglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-end",
            "november", "india", "zulu", "bravo", "victor", "papa", "tango", "romeo",
            "foxtrot", "oscar", "mike", "golf", "juliett", "sierra", "yankee",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            23, 0, 16, 4, 29, 26, 22, 28, 10, 2, 11, 7, 20, 3, 27, 13, 8, 25, 1, 21, 15,
            19, 17, 5, 14, 12, 6, 9, 18, 24,
        ] },
    }
};
