// @generated in table format 2. Frozen: never edit or regenerate it.

#[allow(non_snake_case)]
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
mod perfect_map_TABLE {
    // The rows of `TABLE`, in the order of the key file.
    macro_rules! __perfect_map_rows { ($column:ident) => { $column! {
        b"alpha" => b"0",
        b"bravo" => b"1",
        b"charlie" => b"2",
        b"delta" => b"3",
        b"echo" => b"4",
        b"foxtrot" => b"5",
        b"golf" => b"6",
        b"hotel" => b"7",
        b"india" => b"8",
        b"juliett" => b"9",
        b"kilo" => b"10",
        b"lima" => b"11",
        b"mike" => b"12",
        b"november" => b"13",
        b"oscar" => b"14",
        b"papa" => b"15",
        b"quebec" => b"16",
        b"romeo" => b"17",
        b"sierra" => b"18",
        b"tango" => b"19",
        b"uniform" => b"20",
        b"victor" => b"21",
        b"whiskey" => b"22",
        b"xray" => b"23",
        b"yankee" => b"24",
        b"zulu" => b"25",
        b"start-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-end" => b"26",
        b"start-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglunglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-end" => b"27",
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
}

/// A map of 28 keys, ignoring ASCII case.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<[u8], [u8]> = {
    ::perfect_map::__require_format!(__format2);
    static __PERFECT_MAP_KEYS: ::perfect_map::__format2::PackedBytes<'static> = {
        const _: () = {
            macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { () } }
            perfect_map_TABLE::__perfect_map_rows!(perfect_map_column)
        };
::perfect_map::__format2::PackedBytes {
            pool: b"\0\0\0\0\0\0\0\0alphabravocharliedeltaechofoxtrotgolfhotelindiajulie\
ttkilolimamikenovemberoscarpapaquebecromeosierratangouniformvictorwhiskeyxrayyankeezulus\
tart-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglon\
glonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-endstart-l\
onglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglunglongl\
onglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-end\0\0\0\0\0\0\0\
\0",
            offsets: ::perfect_map::__format2::Offsets {
                width: 2,
                bytes: b"\x08\0\r\0\x12\0\x19\0\x1e\0\"\0)\0-\0\x32\0\x37\0>\0B\0F\0J\0R\
\0W\0[\0a\0f\0l\0q\0x\0~\0\x85\0\x89\0\x8f\0\x93\0=\x01\xe7\x01\0\0\0\0\0\0\0\0",
            },
        }
    };
    let __perfect_map_types = ::perfect_map::__format2::Types::<[u8], [u8]>::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 28,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: LONG_KEYS | HASHED_RESTS | IGNORES_CASE,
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
                    records: const { &Aligned(*b"alphlpha        bravravo        charrli\
e        deltelta        echoecho        foxttrot        golfgolf        hoteotel       \
\x20indindia        juliiett        kilokilo        limalima        mikemike        nove\
mber        oscascar        papapapa        quebebec        romeomeo        siererra    \
\x20   tangango        unifform        victctor        whisskey        xrayxray        y\
anknkee        zuluzulu        star-end    \0   star-end    \0   ").0 },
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
                }.fit_to_target(), __PERFECT_MAP_KEYS),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: __PERFECT_MAP_KEYS,
        values: ::perfect_map::__format2::PackedBytes {
            pool: b"0123456789101112131415161718192021222324252627",
            offsets: ::perfect_map::__format2::Offsets {
                width: 1,
                bytes: b"\0\x01\x02\x03\x04\x05\x06\x07\x08\t\n\x0c\x0e\x10\x12\x14\x16\x18\
\x1a\x1c\x1e \"$&(*,.\0\0\0\0\0\0\0\0",
            },
        },
    }
};
