// @generated in table format 1. Frozen: never edit or regenerate it.

/// A map of 28 keys, ignoring ASCII case.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<[u8], [u8]> = {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::<[u8], [u8]>::NEW;
    ::perfect_map::__format1::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format1::*;
            Index {
                len: 28,
                plan: Plan::Strings(Strings {
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    shape: Shape {
                        floor: 4,
                        short_keys: false,
                        words: 1,
                        long_keys: LongKeys::RestHashed,
                        fold: Fold::CaseBit,
                    },
                    mixing: Mixing::Once,
                    levels: Levels::One {
                        multiplier: 0x7ee8_3a78_b7be_42e1,
                        shift: 58,
                        cells: b"\0\0\r\x02\0\0\0\x0c\x16\0\x14\0\x1a\0\n\0\t\0\x05\x07\0\
\0\x0e\x18\x0b\0\x10\0\0\0\0\0\0\0\x1b\x19\0\x03\0\0\x06\0\x01\0\x15\0\0\x17\x04\0\0\x0f\
\0\0\0\0\0\x11\0\x08\x12\0\x13\0",
                    },
                    tags: b"{AB\xfb_W$\x9b~\x1cS.\xaf\x02\x903\xcb\xb4X\x1e<\x1c\x08\xe5\
\xce,{{",
                    records: const { &Aligned(*b"").0 },
                    rests: PackedBytes::EMPTY,
                }),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: ::perfect_map::__format1::PackedBytes {
            pool: b"alphabravocharliedeltaechofoxtrotgolfhotelindiajuliettkilolimamikeno\
vemberoscarpapaquebecromeosierratangouniformvictorwhiskeyxrayyankeezulustart-longlonglon\
glonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglon\
glonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-endstart-longlonglonglongl\
onglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglunglonglonglonglonglongl\
onglonglonglonglonglonglonglonglonglonglonglonglonglong-end",
            offsets: ::perfect_map::__format1::Offsets {
                width: 2,
                bytes: b"\0\0\x05\0\n\0\x11\0\x16\0\x1a\0!\0%\0*\0/\0\x36\0:\0>\0B\0J\0O\
\0S\0Y\0^\0d\0i\0p\0v\0}\0\x81\0\x87\0\x8b\0\x35\x01\xdf\x01\0\0\0\0\0\0\0\0",
            },
        },
        values: ::perfect_map::__format1::PackedBytes {
            pool: b"0123456789101112131415161718192021222324252627",
            offsets: ::perfect_map::__format1::Offsets {
                width: 1,
                bytes: b"\0\x01\x02\x03\x04\x05\x06\x07\x08\t\n\x0c\x0e\x10\x12\x14\x16\x18\
\x1a\x1c\x1e \"$&(*,.\0\0\0\0\0\0\0\0",
            },
        },
    }
};
