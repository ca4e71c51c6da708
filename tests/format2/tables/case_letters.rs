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
                len: 7,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: TWO_WORDS | BLOCKS | IGNORES_CASE | LOWERS_LETTERS,
                    min_len: 16,
                    words: 8,
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    levels: Levels::One {
                        multiplier: 0x22c6_5ce9_77dd_39cb,
                        shift: 61,
                        cells: b"\x06\0\x01\x02\x05\0\x03\x04",
                    },
                    tags: b"_=k&@dd",
                    records: const { &Aligned(*b"/api/v2/ng/usersorganizations/enngineer\
ing/usersngineering/users\0   \0 \0\0  \0                  \0            \0             \
\x20 \0     /api/v2/g/groupsorganizations/engineering/groupsgineering/groups\0   \0 \0\0\
\x20\0                   \0           \0               \0      /api/v2/settingsorganizat\
ions/engineering/projecrojects/settings\0   \0 \0\0                     \0           \0 \
\x20           \0        /api/v2/s/latestorganizations/engineering/releas/releases/lates\
t\0   \0 \0\0 \0                   \0           \0      \0        \0      /api/v2/eering\
/xorganizations/enns/engineering/xns/engineering/x\0   \0 \0\0      \0              \0  \
\x20 \0           \0   \0           \0 /api/v2/tions/a[organizations/a[organizations/a[o\
rganizations/a[\0   \0 \0\0     \0 \0             \0 \0             \0 \0             \0\
\x20\0/api/v2/tions/a{organizations/a{organizations/a{organizations/a{\0   \0 \0\0     \0\
\x20\0             \0 \0             \0 \0             \0 \0").0 },
                    rests: PackedBytes::EMPTY,
                    rows: b"",
                }, PackedBytes::EMPTY),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            "/api/v2/organizations/engineering/users",
            "/api/v2/organizations/engineering/groups",
            "/api/v2/organizations/engineering/projects/settings",
            "/api/v2/organizations/engineering/releases/latest",
            "/api/v2/organizations/engineering/x", "/api/v2/organizations/a[",
            "/api/v2/organizations/a{",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2, 3, 4, 5, 6,
        ] },
    }
};
