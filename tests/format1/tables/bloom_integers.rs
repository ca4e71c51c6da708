// @generated in table format 1. Frozen: never edit or regenerate it.

/// A Bloom filter. Keys: 10. Bytes: 38. False-positive rate: at most 1e-6.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::BloomSet<u16> = {
    ::perfect_map::__require_format!(__format1);
    ::perfect_map::__format1::bloom_set(::perfect_map::__format1::Bloom {
        seeds: [0x5c0f_df91_ec9a_7bfd, 0x2ee_bf8c_3bbe_5e1b],
        case: ::perfect_map::__format1::Case::Sensitive,
        hash_count: 19,
        bytes: b"\x18\xf9{.\x93\x08\xfd\x0f\xcf\x15K\xcf0y\xee\xd3,a\x10\xab\x15\x9e\xaa\
K\xa0\x9d1\x1c$\x04\x0b\xd3\xa6\x0ef\n\xc6\xbe",
    })
};
