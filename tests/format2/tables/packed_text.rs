// @generated in table format 2. Frozen: never edit or regenerate it.

#[allow(non_snake_case)]
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
mod perfect_map_TABLE {
    // The rows of `TABLE`, in the order of the key file.
    macro_rules! __perfect_map_rows { ($column:ident) => { $column! {
        "" => "0",
        "a" => "1",
        "be" => "2",
        "cat" => "3",
        "deer" => "4",
        "eagle" => "5",
        "falcon" => "6",
        "giraffe" => "7",
        "hedgehog" => "8",
        "internationally" => "9",
        "gr\u{f6}\u{df}e" => "10",
        "kangaroo-court" => "11",
        "lighthouse-keeper" => "12",
        "mountaineering" => "13",
        "newspaperwoman" => "14",
        "observatories" => "15",
        "photographically" => "16",
        "quartermaster" => "17",
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
}

/// A map of 18 keys.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<str, str> = {
    ::perfect_map::__require_format!(__format2);
    static __PERFECT_MAP_KEYS: ::perfect_map::__format2::PackedText<'static> = ::perfect_map::__format2::PackedText {
        pool: {
            macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { ::core::concat!("\0\0\0\0\0\0\0\0", $($key,)* "\0\0\0\0\0\0\0\0") } }
            perfect_map_TABLE::__perfect_map_rows!(perfect_map_column)
        },
        offsets: ::perfect_map::__format2::Offsets {
            width: 1,
            bytes: b"\x08\x08\t\x0b\x0e\x12\x17\x1d$,;BPao}\x8a\x9a\xa7\0\0\0\0\0\0\0\0",
        },
    };
    let __perfect_map_types = ::perfect_map::__format2::Types::<str, str>::NEW;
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
                    levels: Levels::TwoWithCells {
                        shift: 59,
                        multipliers: const { &Aligned(*b"\0\0\0\0\0\0\0\0\x91\xdf\x0f\\\0\
\0\0\0\0\0\0\0\xeb\x04\xca~S\xd4\x1a\xf3\xa1\x9b7\x90X\xb4\xd8\xcd\0\0\0\0\x8e\x92i\x0f\xdd\
u\xa6\xbf\0\0\0\0\0\0\0\0w\xc3C\x05\0\0\0\xa0\0\0\0\0\0\0\0\0\xaaa\xf6\xd0\0\0\0\0\0\0\0\
\0\0\0\0\0\xc7\x90t\xdb\xa1\xa0}K\0\0\0\0bs\xd8\xe2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0").0 },
                        cells: b"\x0c\0\x0b\0\x05\0\t\0\x02\0\x07\0\x01\0\n\0\x0e\0\x03\0\
\x11\0\x0f\0\x06\0\r\0\0\0\x04\0\x10\0\x08\0",
                    },
                    tags: b"\x19}Xt\x1b\xfb\xf8\"=\xcb\xca0\x93F\x04j\xfc\xaa",
                    records: const { &Aligned(*b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0abe\0\0\0\0\0\0\0\0\0\0\0\0beca\0\0\0\0\0\0\0\0\0\0\0\0atdeer\0\0\0\
\0\0\0\0\0deereagl\0\0\0\0\0\0\0\0aglefalc\0\0\0\0\0\0\0\0lcongira\0\0\0\0\0\0\0\0affehe\
dgehoghedgehoginternattionallygr\xc3\xb6\0\0\0\0\0\0\0\0\xb6\xc3\x9fekangaroooo-courtlig\
hthoue-keepermountainineeringnewspapeperwomanobservatvatoriesphotographicallyquartermerm\
aster").0 },
                    rests: PackedBytes {
                        pool: b"s",
                        offsets: Offsets {
                            width: 1,
                            bytes: b"\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\x01\x01\x01\x01\x01\0\
\0\0\0\0\0\0\0",
                        },
                    },
                    rows: b"",
                }.fit_to_target(), __PERFECT_MAP_KEYS.as_bytes()),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: __PERFECT_MAP_KEYS,
        values: ::perfect_map::__format2::PackedText {
            pool: {
                macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { ::core::concat!($($value),*) } }
                perfect_map_TABLE::__perfect_map_rows!(perfect_map_column)
            },
            offsets: ::perfect_map::__format2::Offsets {
                width: 1,
                bytes: b"\0\x01\x02\x03\x04\x05\x06\x07\x08\t\n\x0c\x0e\x10\x12\x14\x16\x18\
\x1a\0\0\0\0\0\0\0\0",
            },
        },
    }
};
