// @generated in table format 2. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<u128, usize> = const {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types.holding::<0x0, 0, 297_747_071_055_821_155_659_579_990_018_764_046_336>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 9,
                plan: Plan::Integers(Integers::Hashed {
                    hash: IntegerHash::Wide([0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507]),
                    levels: Levels::Two {
                        shift: 60,
                        slots: 9,
                        multipliers: const { &Aligned(*b"\0\0\0\0\x98V\x17\xa9\0\0\0\0\xfb\
]\x18\x99\0\0\0\0\x16Jsi\0\0\0\0\xe1\xb1\x13\x08\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xe4\xdd\
\xf8B\xeb\x04\xca~\0\0\0\0\x15T\0\xdb").0 },
                    },
                }),
                rows: Order::Permuted(Numbers {
                    bits: 4,
                    bytes: b"\x071X&\x04\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 4,
                    bytes: b"!7X\x06\x04\0\0\0\0\0\0\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            42_535_295_865_117_307_951_368_570_002_680_578_048,
            85_070_591_730_234_615_902_737_140_005_361_156_096,
            297_747_071_055_821_155_659_579_990_018_764_046_336,
            127_605_887_595_351_923_854_105_710_008_041_734_144,
            147_573_952_589_676_412_928,
            212_676_479_325_586_539_756_842_850_013_402_890_240,
            255_211_775_190_703_847_708_211_420_016_083_468_288, 0,
            170_141_183_460_469_231_805_474_280_010_722_312_192,
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            1, 2, 7, 3, 8, 5, 6, 0, 4,
        ] },
    }
};
