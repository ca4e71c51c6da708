// @generated in table format 2. Frozen: never edit or regenerate it.

#[allow(non_snake_case)]
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
mod perfect_map_TABLE {
    // The rows of `TABLE`, in the order of the key file.
    macro_rules! __perfect_map_rows { ($column:ident) => { $column! {
        "/api/v2/organizations/engineering/users",
        "/api/v2/organizations/engineering/groups",
        "/api/v2/organizations/engineering/projects/settings",
        "/api/v2/organizations/engineering/releases/latest",
        "/api/v2/organizations/engineering/x",
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
}

/// A set of 5 keys.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Set<str> = {
    ::perfect_map::__require_format!(__format2);
    static __PERFECT_MAP_KEYS: ::perfect_map::__format2::PackedText<'static> = ::perfect_map::__format2::PackedText {
        pool: {
            macro_rules! perfect_map_column { ($($key:expr,)*) => { ::core::concat!("\0\0\0\0\0\0\0\0", $($key,)* "\0\0\0\0\0\0\0\0") } }
            perfect_map_TABLE::__perfect_map_rows!(perfect_map_column)
        },
        offsets: ::perfect_map::__format2::Offsets {
            width: 1,
            bytes: b"\x08/W\x8a\xbb\xde\0\0\0\0\0\0\0\0",
        },
    };
    let __perfect_map_types = ::perfect_map::__format2::Types::<str, ()>::NEW;
    ::perfect_map::__format2::Set {
        map: ::perfect_map::__format2::Map {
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
                        records: const { &Aligned(*b"/api/v2/ng/usersorganizations/enngi\
neering/usersngineering/users/api/v2/g/groupsorganizations/engineering/groupsgineering/g\
roups/api/v2/settingsorganizations/engineering/projecrojects/settings/api/v2/s/latestorg\
anizations/engineering/releas/releases/latest/api/v2/eering/xorganizations/enns/engineer\
ing/xns/engineering/x").0 },
                        rests: PackedBytes::EMPTY,
                        rows: b"",
                    }.fit_to_target(), __PERFECT_MAP_KEYS.as_bytes()),
                    rows: Order::Unchanged,
                    positions: Order::Unchanged,
                }
            },
            keys: __PERFECT_MAP_KEYS,
            values: &[(); 5],
        },
    }
};
