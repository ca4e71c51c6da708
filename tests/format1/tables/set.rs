// @generated in table format 1. Frozen: never edit or regenerate it.

/// A set of 5 keys.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Set<str> = {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::<str, ()>::NEW;
    ::perfect_map::__format1::Set {
        map: ::perfect_map::__format1::Map {
            types: __perfect_map_types,
            index: const {
                #[allow(clippy::wildcard_imports)]
                use ::perfect_map::__format1::*;
                Index {
                    len: 5,
                    plan: Plan::Strings(Strings {
                        seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                        shape: Shape {
                            floor: 32,
                            short_keys: false,
                            words: 8,
                            long_keys: LongKeys::None,
                            fold: Fold::None,
                        },
                        mixing: Mixing::Once,
                        levels: Levels::One {
                            multiplier: 0x5c0f_df91_ec9a_7bfd,
                            shift: 61,
                            cells: b"\x02\0\x04\0\0\0\x01\x03",
                        },
                        tags: b"[\xab\t\xdc*",
                        records: const { &Aligned(*b"").0 },
                        rests: PackedBytes::EMPTY,
                    }),
                    rows: Order::Unchanged,
                    positions: Order::Unchanged,
                }
            },
            keys: ::perfect_map::__format1::PackedText {
                pool: "/api/v2/organizations/engineering/users/api/v2/organizations/engi\
neering/groups/api/v2/organizations/engineering/projects/settings/api/v2/organizations/e\
ngineering/releases/latest/api/v2/organizations/engineering/x",
                offsets: ::perfect_map::__format1::Offsets {
                    width: 1,
                    bytes: b"\0'O\x82\xb3\xd6\0\0\0\0\0\0\0\0",
                },
            },
            values: &[(); 5],
        },
    }
};
