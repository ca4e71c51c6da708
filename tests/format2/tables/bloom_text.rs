// @generated in table format 2. Frozen: never edit or regenerate it.

/// A Bloom filter. Keys: 18. Bytes: 99. False-positive rate: at most 1e-9.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::BloomSet<str> = {
    ::perfect_map::__require_format!(__format2);
    ::perfect_map::__format2::bloom_set(::perfect_map::__format2::Bloom {
        seeds: [0x5c0f_df91_ec9a_7bfd, 0x2ee_bf8c_3bbe_5e1b],
        case: ::perfect_map::__format2::Case::Sensitive,
        hash_count: 29,
        bytes: b"\xed\xa4@5\xf7\xb4\xc6\x19O\xd9\xeb\xe0\x8d\x8c\xb9\x9d\xa5\x9fD}&\xc2\x91\
\xb9I\x07\x0f\xfb\x10'*\x80\x0c\xfa#\xc1\xb1\x04\x15\x0c\xc6`ud\xf1\x02@z9_n\x19\x8a\x93\
\xfb\xd4b\x16y\x9e\xb1\xe1P\x914\xe9\x0cz\x9d\xd4'm\xcc\xc8\xfb\xfcM^\xbe|'\x0c\xf2\xb3\xa0\
i1\xf7\x12\xc4\xbdc`\x16<M3\x97\xc2",
    })
};
