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
                len: 5,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: TWO_WORDS | BLOCKS,
                    min_len: 32,
                    words: 8,
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    levels: Levels::One {
                        multiplier: 0x1aae_5543_4396_0cc1,
                        shift: 61,
                        cells: b"\0\x01\x02\x04\0\0\0\x03",
                    },
                    tags: b"_=k&@",
                    records: const { &Aligned(*b"/api/v2/ng/usersorganizations/enngineer\
ing/usersngineering/users/api/v2/g/groupsorganizations/engineering/groupsgineering/group\
s/api/v2/settingsorganizations/engineering/projecrojects/settings/api/v2/s/latestorganiz\
ations/engineering/releas/releases/latest/api/v2/eering/xorganizations/enns/engineering/\
xns/engineering/x").0 },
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
            "/api/v2/organizations/engineering/x",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            0, 1, 2, 3, 4,
        ] },
    }
};
