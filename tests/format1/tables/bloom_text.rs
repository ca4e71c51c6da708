// @generated in table format 1. Frozen: never edit or regenerate it.

/// A Bloom filter. Keys: 18. Bytes: 65. False-positive rate: at most 1e-6.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::BloomSet<str> = {
    ::perfect_map::__require_format!(__format1);
    ::perfect_map::__format1::bloom_set(::perfect_map::__format1::Bloom {
        seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
        case: ::perfect_map::__format1::Case::Sensitive,
        hash_count: 19,
        bytes: b"!\xd1\x8a\x0cs\x89\xb2i\x9f\xa9\xfb\x0b1\x0c\xadM\xb6\x12\xcf\xa2\xe9q\n\
\x1bh\xeb\xd0\x91\xc8\xa6\xaa\x06\xde!x\xb4\xa8&_\xf0\x9fZ\x14\x82\xedC\xdd\xc7t\xed2\xc0\
\xc7.7\xcaI\xa9\xcd \x94\x9b\x03J\xf8",
    })
};
