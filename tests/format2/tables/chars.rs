// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<char, usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types.holding::<0x0, 0, 129_408>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 4,
                plan: Plan::Integers(Integers::Direct {
                    mask: 0xf,
                    cells: const { &Aligned(*b"}\xf9\x01\0a\0\0\0\xf3\xff\xff\xff\xf4\xff\
\xff\xff\xf5\xff\xff\xff\xf6\xff\xff\xff\xf7\xff\xff\xff\xf8\xff\xff\xff\xf9\xff\xff\xff\
\xe8\0\0\0\xfb\xff\xff\xff\xfc\xff\xff\xff\xfd\xff\xff\xff\xfe\xff\xff\xff\x9c\x8a\0\0\0\
\0\0\0").0 },
                }),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            'a', '\u{e9}', '\u{8a9e}', '\u{1f980}',
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2, 3,
        ] },
    }
};
