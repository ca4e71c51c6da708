// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<i64, usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types.holding::<0x0, -100, 41>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 5,
                plan: Plan::Integers(Integers::Direct {
                    mask: 0x1f,
                    cells: const { &Aligned(*b"\xe1\xff\xff\xff\xe2\xff\xff\xff\xe3\xff\xff\
\xff\x02\0\0\0\xe5\xff\xff\xff\xe6\xff\xff\xff\xe7\xff\xff\xff\xe8\xff\xff\xff\xe9\xff\xff\
\xff%\0\0\0\xeb\xff\xff\xff\xec\xff\xff\xff\xed\xff\xff\xff\xee\xff\xff\xff\xef\xff\xff\xff\
\xf0\xff\xff\xff\xf1\xff\xff\xff\xf2\xff\xff\xff\xf3\xff\xff\xff\xf4\xff\xff\xff\x11\0\0\
\0\xf6\xff\xff\xff\xf7\xff\xff\xff\xf8\xff\xff\xff\xf9\xff\xff\xff\xf9\xff\xff\xff\xfb\xff\
\xff\xff\xfc\xff\xff\xff\x9a\xff\xff\xff\xfe\xff\xff\xff\xff\xff\xff\xff\0\0\0\0").0 },
                }),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            -7, 3, -100, 20, 41,
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2, 3, 4,
        ] },
    }
};
