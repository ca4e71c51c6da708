// @generated in table format 2. Frozen: never edit or regenerate it.

#[allow(non_snake_case)]
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
mod perfect_map_TABLE {
    // The rows of `TABLE`, in the order of the key file.
    macro_rules! __perfect_map_rows { ($column:ident) => { $column! {
        "0" => 0,
        "9e3779b1-row" => 1,
        "3c6ef362-row-row" => 2,
        "daa66d13-row-row-row" => 3,
        "78dde6c4-row-row-row-row" => 4,
        "17156075-row-row-row-row-row" => 5,
        "b54cda26" => 6,
        "538453d7-row" => 7,
        "f1bbcd88-row-row" => 8,
        "8ff34739-row-row-row" => 9,
        "2e2ac0ea-row-row-row-row" => 10,
        "cc623a9b-row-row-row-row-row" => 11,
        "6a99b44c" => 12,
        "8d12dfd-row" => 13,
        "a708a7ae-row-row" => 14,
        "4540215f-row-row-row" => 15,
        "e3779b10-row-row-row-row" => 16,
        "81af14c1-row-row-row-row-row" => 17,
        "1fe68e72" => 18,
        "be1e0823-row" => 19,
        "5c5581d4-row-row" => 20,
        "fa8cfb85-row-row-row" => 21,
        "98c47536-row-row-row-row" => 22,
        "36fbeee7-row-row-row-row-row" => 23,
        "d5336898" => 24,
        "736ae249-row" => 25,
        "11a25bfa-row-row" => 26,
        "afd9d5ab-row-row-row" => 27,
        "4e114f5c-row-row-row-row" => 28,
        "ec48c90d-row-row-row-row-row" => 29,
        "8a8042be" => 30,
        "28b7bc6f-row" => 31,
        "c6ef3620-row-row" => 32,
        "6526afd1-row-row-row" => 33,
        "35e2982-row-row-row-row" => 34,
        "a195a333-row-row-row-row-row" => 35,
        "3fcd1ce4" => 36,
        "de049695-row" => 37,
        "7c3c1046-row-row" => 38,
        "1a7389f7-row-row-row" => 39,
        "b8ab03a8-row-row-row-row" => 40,
        "56e27d59-row-row-row-row-row" => 41,
        "f519f70a" => 42,
        "935170bb-row" => 43,
        "3188ea6c-row-row" => 44,
        "cfc0641d-row-row-row" => 45,
        "6df7ddce-row-row-row-row" => 46,
        "c2f577f-row-row-row-row-row" => 47,
        "aa66d130" => 48,
        "489e4ae1-row" => 49,
        "e6d5c492-row-row" => 50,
        "850d3e43-row-row-row" => 51,
        "2344b7f4-row-row-row-row" => 52,
        "c17c31a5-row-row-row-row-row" => 53,
        "5fb3ab56" => 54,
        "fdeb2507-row" => 55,
        "9c229eb8-row-row" => 56,
        "3a5a1869-row-row-row" => 57,
        "d891921a-row-row-row-row" => 58,
        "76c90bcb-row-row-row-row-row" => 59,
        "1500857c" => 60,
        "b337ff2d-row" => 61,
        "516f78de-row-row" => 62,
        "efa6f28f-row-row-row" => 63,
        "8dde6c40-row-row-row-row" => 64,
        "2c15e5f1-row-row-row-row-row" => 65,
        "ca4d5fa2" => 66,
        "6884d953-row" => 67,
        "6bc5304-row-row" => 68,
        "a4f3ccb5-row-row-row" => 69,
        "432b4666-row-row-row-row" => 70,
        "e162c017-row-row-row-row-row" => 71,
        "7f9a39c8" => 72,
        "1dd1b379-row" => 73,
        "bc092d2a-row-row" => 74,
        "5a40a6db-row-row-row" => 75,
        "f878208c-row-row-row-row" => 76,
        "96af9a3d-row-row-row-row-row" => 77,
        "34e713ee" => 78,
        "d31e8d9f-row" => 79,
        "71560750-row-row" => 80,
        "f8d8101-row-row-row" => 81,
        "adc4fab2-row-row-row-row" => 82,
        "4bfc7463-row-row-row-row-row" => 83,
        "ea33ee14" => 84,
        "886b67c5-row" => 85,
        "26a2e176-row-row" => 86,
        "c4da5b27-row-row-row" => 87,
        "6311d4d8-row-row-row-row" => 88,
        "1494e89-row-row-row-row-row" => 89,
        "9f80c83a" => 90,
        "3db841eb-row" => 91,
        "dbefbb9c-row-row" => 92,
        "7a27354d-row-row-row" => 93,
        "185eaefe-row-row-row-row" => 94,
        "b69628af-row-row-row-row-row" => 95,
        "54cda260" => 96,
        "f3051c11-row" => 97,
        "913c95c2-row-row" => 98,
        "2f740f73-row-row-row" => 99,
        "cdab8924-row-row-row-row" => 100,
        "6be302d5-row-row-row-row-row" => 101,
        "a1a7c86" => 102,
        "a851f637-row" => 103,
        "46896fe8-row-row" => 104,
        "e4c0e999-row-row-row" => 105,
        "82f8634a-row-row-row-row" => 106,
        "212fdcfb-row-row-row-row-row" => 107,
        "bf6756ac" => 108,
        "5d9ed05d-row" => 109,
        "fbd64a0e-row-row" => 110,
        "9a0dc3bf-row-row-row" => 111,
        "38453d70-row-row-row-row" => 112,
        "d67cb721-row-row-row-row-row" => 113,
        "74b430d2" => 114,
        "12ebaa83-row" => 115,
        "b1232434-row-row" => 116,
        "4f5a9de5-row-row-row" => 117,
        "ed921796-row-row-row-row" => 118,
        "8bc99147-row-row-row-row-row" => 119,
        "2a010af8" => 120,
        "c83884a9-row" => 121,
        "666ffe5a-row-row" => 122,
        "4a7780b-row-row-row" => 123,
        "a2def1bc-row-row-row-row" => 124,
        "41166b6d-row-row-row-row-row" => 125,
        "df4de51e" => 126,
        "7d855ecf-row" => 127,
        "1bbcd880-row-row" => 128,
        "b9f45231-row-row-row" => 129,
        "582bcbe2-row-row-row-row" => 130,
        "f6634593-row-row-row-row-row" => 131,
        "949abf44" => 132,
        "32d238f5-row" => 133,
        "d109b2a6-row-row" => 134,
        "6f412c57-row-row-row" => 135,
        "d78a608-row-row-row-row" => 136,
        "abb01fb9-row-row-row-row-row" => 137,
        "49e7996a" => 138,
        "e81f131b-row" => 139,
        "86568ccc-row-row" => 140,
        "248e067d-row-row-row" => 141,
        "c2c5802e-row-row-row-row" => 142,
        "60fcf9df-row-row-row-row-row" => 143,
        "ff347390" => 144,
        "9d6bed41-row" => 145,
        "3ba366f2-row-row" => 146,
        "d9dae0a3-row-row-row" => 147,
        "78125a54-row-row-row-row" => 148,
        "1649d405-row-row-row-row-row" => 149,
        "b4814db6" => 150,
        "52b8c767-row" => 151,
        "f0f04118-row-row" => 152,
        "8f27bac9-row-row-row" => 153,
        "2d5f347a-row-row-row-row" => 154,
        "cb96ae2b-row-row-row-row-row" => 155,
        "69ce27dc" => 156,
        "805a18d-row" => 157,
        "a63d1b3e-row-row" => 158,
        "447494ef-row-row-row" => 159,
        "e2ac0ea0-row-row-row-row" => 160,
        "80e38851-row-row-row-row-row" => 161,
        "1f1b0202" => 162,
        "bd527bb3-row" => 163,
        "5b89f564-row-row" => 164,
        "f9c16f15-row-row-row" => 165,
        "97f8e8c6-row-row-row-row" => 166,
        "36306277-row-row-row-row-row" => 167,
        "d467dc28" => 168,
        "729f55d9-row" => 169,
        "10d6cf8a-row-row" => 170,
        "af0e493b-row-row-row" => 171,
        "4d45c2ec-row-row-row-row" => 172,
        "eb7d3c9d-row-row-row-row-row" => 173,
        "89b4b64e" => 174,
        "27ec2fff-row" => 175,
        "c623a9b0-row-row" => 176,
        "645b2361-row-row-row" => 177,
        "2929d12-row-row-row-row" => 178,
        "a0ca16c3-row-row-row-row-row" => 179,
        "3f019074" => 180,
        "dd390a25-row" => 181,
        "7b7083d6-row-row" => 182,
        "19a7fd87-row-row-row" => 183,
        "b7df7738-row-row-row-row" => 184,
        "5616f0e9-row-row-row-row-row" => 185,
        "f44e6a9a" => 186,
        "9285e44b-row" => 187,
        "30bd5dfc-row-row" => 188,
        "cef4d7ad-row-row-row" => 189,
        "6d2c515e-row-row-row-row" => 190,
        "b63cb0f-row-row-row-row-row" => 191,
        "a99b44c0" => 192,
        "47d2be71-row" => 193,
        "e60a3822-row-row" => 194,
        "8441b1d3-row-row-row" => 195,
        "22792b84-row-row-row-row" => 196,
        "c0b0a535-row-row-row-row-row" => 197,
        "5ee81ee6" => 198,
        "fd1f9897-row" => 199,
        "9b571248-row-row" => 200,
        "398e8bf9-row-row-row" => 201,
        "d7c605aa-row-row-row-row" => 202,
        "75fd7f5b-row-row-row-row-row" => 203,
        "1434f90c" => 204,
        "b26c72bd-row" => 205,
        "50a3ec6e-row-row" => 206,
        "eedb661f-row-row-row" => 207,
        "8d12dfd0-row-row-row-row" => 208,
        "2b4a5981-row-row-row-row-row" => 209,
        "c981d332" => 210,
        "67b94ce3-row" => 211,
        "5f0c694-row-row" => 212,
        "a4284045-row-row-row" => 213,
        "425fb9f6-row-row-row-row" => 214,
        "e09733a7-row-row-row-row-row" => 215,
        "7ecead58" => 216,
        "1d062709-row" => 217,
        "bb3da0ba-row-row" => 218,
        "59751a6b-row-row-row" => 219,
        "f7ac941c-row-row-row-row" => 220,
        "95e40dcd-row-row-row-row-row" => 221,
        "341b877e" => 222,
        "d253012f-row" => 223,
        "708a7ae0-row-row" => 224,
        "ec1f491-row-row-row" => 225,
        "acf96e42-row-row-row-row" => 226,
        "4b30e7f3-row-row-row-row-row" => 227,
        "e96861a4" => 228,
        "879fdb55-row" => 229,
        "25d75506-row-row" => 230,
        "c40eceb7-row-row-row" => 231,
        "62464868-row-row-row-row" => 232,
        "7dc219-row-row-row-row-row" => 233,
        "9eb53bca" => 234,
        "3cecb57b-row" => 235,
        "db242f2c-row-row" => 236,
        "795ba8dd-row-row-row" => 237,
        "1793228e-row-row-row-row" => 238,
        "b5ca9c3f-row-row-row-row-row" => 239,
        "540215f0" => 240,
        "f2398fa1-row" => 241,
        "90710952-row-row" => 242,
        "2ea88303-row-row-row" => 243,
        "ccdffcb4-row-row-row-row" => 244,
        "6b177665-row-row-row-row-row" => 245,
        "94ef016" => 246,
        "a78669c7-row" => 247,
        "45bde378-row-row" => 248,
        "e3f55d29-row-row-row" => 249,
        "822cd6da-row-row-row-row" => 250,
        "2064508b-row-row-row-row-row" => 251,
        "be9bca3c" => 252,
        "5cd343ed-row" => 253,
        "fb0abd9e-row-row" => 254,
        "9942374f-row-row-row" => 255,
        "3779b100-row-row-row-row" => 256,
        "d5b12ab1-row-row-row-row-row" => 257,
        "73e8a462" => 258,
        "12201e13-row" => 259,
        "b05797c4-row-row" => 260,
        "4e8f1175-row-row-row" => 261,
        "ecc68b26-row-row-row-row" => 262,
        "8afe04d7-row-row-row-row-row" => 263,
        "29357e88" => 264,
        "c76cf839-row" => 265,
        "65a471ea-row-row" => 266,
        "3dbeb9b-row-row-row" => 267,
        "a213654c-row-row-row-row" => 268,
        "404adefd-row-row-row-row-row" => 269,
        "de8258ae" => 270,
        "7cb9d25f-row" => 271,
        "1af14c10-row-row" => 272,
        "b928c5c1-row-row-row" => 273,
        "57603f72-row-row-row-row" => 274,
        "f597b923-row-row-row-row-row" => 275,
        "93cf32d4" => 276,
        "3206ac85-row" => 277,
        "d03e2636-row-row" => 278,
        "6e759fe7-row-row-row" => 279,
        "cad1998-row-row-row-row" => 280,
        "aae49349-row-row-row-row-row" => 281,
        "491c0cfa" => 282,
        "e75386ab-row" => 283,
        "858b005c-row-row" => 284,
        "23c27a0d-row-row-row" => 285,
        "c1f9f3be-row-row-row-row" => 286,
        "60316d6f-row-row-row-row-row" => 287,
        "fe68e720" => 288,
        "9ca060d1-row" => 289,
        "3ad7da82-row-row" => 290,
        "d90f5433-row-row-row" => 291,
        "7746cde4-row-row-row-row" => 292,
        "157e4795-row-row-row-row-row" => 293,
        "b3b5c146" => 294,
        "51ed3af7-row" => 295,
        "f024b4a8-row-row" => 296,
        "8e5c2e59-row-row-row" => 297,
        "2c93a80a-row-row-row-row" => 298,
        "cacb21bb-row-row-row-row-row" => 299,
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
}

/// A map of 300 keys.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<str, usize> = {
    ::perfect_map::__require_format!(__format2);
    static __PERFECT_MAP_KEYS: ::perfect_map::__format2::PackedText<'static> = ::perfect_map::__format2::PackedText {
        pool: {
            macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { ::core::concat!("\0\0\0\0\0\0\0\0", $($key,)* "\0\0\0\0\0\0\0\0") } }
            perfect_map_TABLE::__perfect_map_rows!(perfect_map_column)
        },
        offsets: ::perfect_map::__format2::Offsets {
            width: 2,
            bytes: b"\x08\0\t\0\x15\0%\09\0Q\0m\0u\0\x81\0\x91\0\xa5\0\xbd\0\xd9\0\xe1\0\
\xec\0\xfc\0\x10\x01(\x01D\x01L\x01X\x01h\x01|\x01\x94\x01\xb0\x01\xb8\x01\xc4\x01\xd4\x01\
\xe8\x01\0\x02\x1c\x02$\x020\x02@\x02T\x02k\x02\x87\x02\x8f\x02\x9b\x02\xab\x02\xbf\x02\xd7\
\x02\xf3\x02\xfb\x02\x07\x03\x17\x03+\x03C\x03^\x03f\x03r\x03\x82\x03\x96\x03\xae\x03\xca\
\x03\xd2\x03\xde\x03\xee\x03\x02\x04\x1a\x046\x04>\x04J\x04Z\x04n\x04\x86\x04\xa2\x04\xaa\
\x04\xb6\x04\xc5\x04\xd9\x04\xf1\x04\r\x05\x15\x05!\x051\x05E\x05]\x05y\x05\x81\x05\x8d\x05\
\x9d\x05\xb0\x05\xc8\x05\xe4\x05\xec\x05\xf8\x05\x08\x06\x1c\x064\x06O\x06W\x06c\x06s\x06\
\x87\x06\x9f\x06\xbb\x06\xc3\x06\xcf\x06\xdf\x06\xf3\x06\x0b\x07'\x07.\x07:\x07J\x07^\x07\
v\x07\x92\x07\x9a\x07\xa6\x07\xb6\x07\xca\x07\xe2\x07\xfe\x07\x06\x08\x12\x08\"\x086\x08\
N\x08j\x08r\x08~\x08\x8e\x08\xa1\x08\xb9\x08\xd5\x08\xdd\x08\xe9\x08\xf9\x08\r\t%\tA\tI\t\
U\te\ty\t\x90\t\xac\t\xb4\t\xc0\t\xd0\t\xe4\t\xfc\t\x18\n\x20\n,\n<\nP\nh\n\x84\n\x8c\n\x98\
\n\xa8\n\xbc\n\xd4\n\xf0\n\xf8\n\x03\x0b\x13\x0b'\x0b?\x0b[\x0bc\x0bo\x0b\x7f\x0b\x93\x0b\
\xab\x0b\xc7\x0b\xcf\x0b\xdb\x0b\xeb\x0b\xff\x0b\x17\x0c3\x0c;\x0cG\x0cW\x0ck\x0c\x82\x0c\
\x9e\x0c\xa6\x0c\xb2\x0c\xc2\x0c\xd6\x0c\xee\x0c\n\r\x12\r\x1e\r.\rB\rZ\ru\r}\r\x89\r\x99\
\r\xad\r\xc5\r\xe1\r\xe9\r\xf5\r\x05\x0e\x19\x0e1\x0eM\x0eU\x0ea\x0eq\x0e\x85\x0e\x9d\x0e\
\xb9\x0e\xc1\x0e\xcd\x0e\xdc\x0e\xf0\x0e\x08\x0f$\x0f,\x0f8\x0fH\x0f\\\x0ft\x0f\x90\x0f\x98\
\x0f\xa4\x0f\xb4\x0f\xc7\x0f\xdf\x0f\xfb\x0f\x03\x10\x0f\x10\x1f\x103\x10K\x10e\x10m\x10\
y\x10\x89\x10\x9d\x10\xb5\x10\xd1\x10\xd9\x10\xe5\x10\xf5\x10\t\x11!\x11=\x11D\x11P\x11`\
\x11t\x11\x8c\x11\xa8\x11\xb0\x11\xbc\x11\xcc\x11\xe0\x11\xf8\x11\x14\x12\x1c\x12(\x128\x12\
L\x12d\x12\x80\x12\x88\x12\x94\x12\xa4\x12\xb7\x12\xcf\x12\xeb\x12\xf3\x12\xff\x12\x0f\x13\
#\x13;\x13W\x13_\x13k\x13{\x13\x8f\x13\xa6\x13\xc2\x13\xca\x13\xd6\x13\xe6\x13\xfa\x13\x12\
\x14.\x146\x14B\x14R\x14f\x14~\x14\x9a\x14\xa2\x14\xae\x14\xbe\x14\xd2\x14\xea\x14\x06\x15\
\0\0\0\0\0\0\0\0",
        },
    };
    let __perfect_map_types = ::perfect_map::__format2::Types::<str, usize>::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 300,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: TWO_WORDS | BLOCKS | SHORT_KEYS | MIXED | REORDERED,
                    min_len: 8,
                    words: 4,
                    seeds: [0x490b_23df, 0x4380_d507],
                    levels: Levels::Two {
                        shift: 56,
                        slots: 300,
                        multipliers: const { &Aligned(*b"\0\0\0\0\x9b\xb0\xe7k\xbfW\xb4\xf3\
\0\0\0\0\0\0\0\0\0\0\0\0\r\xf385\0\0\0\0\0\0\0\0\xf2\xea\x14\x93\xd3O\xbf\xf2\0\0\0\0\0\0\
\0\0\xbc\x89\x1d\x8d\xed\x8e6)\x8b=\xd9\x7fI\xa6l\xb1\0\0\0\0\xc5\x97d\xa4<\xdb\x1a6\0\0\
\0\0\x9f\x13\x04\x18\0\0\0\0ux<\x90\xe7\x90\xd7\x10\xfe=\xa2(\x9f\xa4\xe3R!@\x87\x06\xa5\
m\xc1\xd5\x93\xdfs\xc3\xaf(\xb1 \0\0\0\0\0\0\0\0\x02\xe3\xacJ\xafT\xd7\x80w\xc3C\x05\x17\
Y\xc8\xfc\0\0\0\0\0\0\0\0\0\0\0\0\x1f|\x9e\x1d\0\0\0\0\0\0\0\0\xa5\x06>\x0eV4\xad\xdb\\Q\
u\xf8\xff+}f\0\0\0\0\x05\x1b\xee_d\x94\x81\xe0u\t\xad \xfdX\x8aQC\xf4\x107\0\0\0\0\x7f\x14\
=\x8d\xa7\x9eg\x93H\xad\xb5?\xc7\x90t\xdb\0\0\0\0\xf6\xdc\xa4\xfe\x9f\x87\xeet\0\0\0\0\xb3\
C0[\0\0\0\0\0\0\0\0\0\0\0\0}(\xbeSy52g\0\0\0\0\0\0\0\0D\xd2\x12\xc8\0\0\0\0\0\0\0\0\xd5\x0c\
O\xbdC\xec.\xc4\0\0\0\0\0\0\0\x30\0\0\0\0\xee\xed\xa9\x98\0\0\0\0\0\0\0\0Z:\xe6\x15o\xf8\
cU\xf3@\xfd\xc2\0\0\0\0h\x9bg\x15\0\0\0\0\xdd\xb5\xec\xfb\0\0\0\0\xff\x07F)\xc9\x11<\xb2\
9\x9b\xe4\x0e\0\0\0\0G\x18\x9f\xec\0\0\0\0\0\0\0\0\0\0\0\0\xc2\x96CC\0\0\0\0\xe7Cs\xd8\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0%\x15l!af\xc0\x81\xa1\xa0}K\t\xebS\n\0\0\0\0\x91\xb9\0\xde\
\0\0\0\0\0\0\0\0\xe8^\x9fr\x8cq\x8c$\xb1\xa2\x0f5\x10l\xa9\x10m\xe1\xbf\xc0\0\0\0\0\x1b\t\
/\x9f\xbcG\x14l\0\0\0\0\xff_s\xb6[\xd3\xe6O\xb9e\xf9E\xbb~\xc5`\0\0\0\0\xef\x01\xb5\xe2\xf9\
\xc0\xab$\0\0\0@~>7j\0\0\0\0\xef\x8f\xfcoF\x9d\x8e\x05\x12aAK\x9b\x0f9`\x91\xdf\x0f\\\x8f\
gV\x17\xcd]\xfe\x01\r\xce\xd1\xa5\xc0J\xb39\xf3~,s=\xd8\xaf+y\x81\x97\x1d\0\0\0\0yv(07c\xe2\
\xe8\xfe\xff\n\xd2\x9be\xf7\xf2c\x0b>c\x8d\xbf\xee\x02M\x18\xe5\xf8\0\0\0\0vH.o\0\0\0\0w\
8\xf5\x90\x8b-6\xb6\0\0\0\0\0\0\0\0\0\0\0\0i\xb8cXq\xa5\x8c\x0e\xa7\x04\x01\x90\xd7Y\x89\
\x08\0\0\0\0\xf58n#\0\0\0\0\ny0r\xdf\x92\x93.W-\xc1\xfet&q\xb3\xcflj\x89\0\0\0\0\xbb\x9b\
\x1d\x82P\x14\xef\x8d\0\0\0\0\0\0\0\0\xc98\xc6\x84\0\0\0\0Y\xfc\0\x13G\xf6\x94K\x96cb\xbb\
\xb6\x1c\xd6Z\xda\xff\xb9\xb6\x89/1\t\xc5E\x1c$#\xe5\xff]\0\0\0\0\x97\xcb\xb4\xf8\0\0\0@\
\xf1\x19\x13ki\xd2wT\x0fI\x7f.1\xd8/\x96\x1b+\x0f\x91\x96\xfa\xc6\xc1\xa9Y\xc6\x19\xbc\xa8\
O0\x15%\xa3\x195\x17\x87\xca\xc5j\xcb\xbd\0\0\0\0\0\0\0\0\x03\xf3W\xa9\0\0\0\0\x35\x05\xc7\
}\0\0\0\0\0\0\0\0\x0b\xf3\x9f\x0fm\xe5\x19\xc0\0\0\0\0M\x9e\x1b\xc7I\xd9\xe8\xaf\0\0\0\0\
\0\0\0\0\xa2\xa3\xc1q1\x89\x9diT%nO\0\0\0\0\x86\xc6\xf9\x9c\xa9\xf4\x95Cb\xdb\x7f\xb2\xa5\
\x83Tf\0\0\0\0\0\0\0\0\xd3e\x9b\x9cN\x8f\xc5\xab\xa5\x92\xaa\xdao\xd6\xf4a\0\0\0\0\x98\xc5\
\x7f\xd43\x84\x84P5\xcfS\x19\xef\xa8\xe0\x0e\0\0\0\0\0\0\0\0O\x07^p\0\0\0\0\0\0\0\0=\x07\
\xea\x10\0\0\0\0\x7ftBo5le\r\xd7MS\x94CU\xae\x1a\xe3\x965\xb6\x19\xf9U=%y\x0e\xa0\0\0\0\0\
\x99H\xd6b\0\0\0\0\xb5\xbf\xa0\xb2\xeb\x99[Z\xbc\xee\xf6<\xcd\xeb?\xa0\xc2)a\xda\0\0\0\0").0 },
                    },
                    tags: b"Q1\x9b<7\xe31h\xcd9r\x82\xf0\x87\x97\x8c\xe6p\x8e\xd6w\xef1\xe5\
Y\x01\xc72\xf14\xac\x11\xd1w\x8c\xaa\xb5\xa7\xd5\xac\xf0\xb8\xce\r\x9cRr\x11+\xdcVI\xa9\xd3\
TF\x99\xe4\xac\x84\xd5\xd4\xe3\xe14\xd7\x0c\x8b\xd1,\xcai \xb7\x8a\xec\x82\xf0\x11\xa0D\xb3\
!~<\xf8\xfc\x06\xa6x\xb6$1\xdb\x9a)O\xeb\x88A\x16\xa2\xdb\x0f\xfe\xb6\xb9f\xa8\xddv\t\xd5\
7\xc5k#\x80\x9d\x07\xdd\xd4\xd4\x84\xfb\x8eG5\xbc\xac\x12\x85.\xac\xb5\xe9\xbf\x1ds\xf7\x10\
6q0rJ2=\xad\xe6\x9a9\x9a\x14<\x9f\xc0D\x94\xce\xabyt\xa5\xa9m\x0c\xf1.\xa1\xa0\xcbv\xe3\xb1\
2\xa0\xda\xc0:O\x98\x9d\x8f\x03h\xe4'\x8bn\xe2`S\xef\x92\xacj\xb5\x95\xae\xd5\xff\x84\xd8\
\xa2\x9b\x94\x9e\xc1Y\x01\x05\x13\x93/\xeeTd\x84\x91\x16\xa2\xa6\xe3~\xcb+\x9b\x9a\x15\xea\
\xdbs(\x07\xe1\xba\x97CN\x16u\r\x8b\x8c\xd3\nkC\n\x90U\xb3B\xb86\x17\xc6R\xf1\xe0\xd6>\xde\
Mo\x1d\xc9Y\x1d\xca\x91\xbdf@_\x04J %\x9b\xd5\xa5\xa1pp\xa7\xa5\xfe9+v\x9f\x19M\xc1\x85J\
x?",
                    records: const { &Aligned(*b"3fcd1ce43fcd1ce4\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x346896fe8-row-row46896fe8-row-row341b877e341b877e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0cacb21bb-row-row-row-row-row-row1500857c1500857c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31f1\
b02021f1b0202\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f519f70af519f70a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0a4f3ccb5-row-rowccb5-row-row-row60316d6f-row-row-row-row-row-row3c6ef362-row-row3c6e\
f362-row-rowcad1998--row-row-row-row-row-rowadc4fab2-row-row-row-row-row-row94ef\0\0\0\0\
\0\0\0\0f016\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35f0c694--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x34d45c2ec-row-row-row-row-row-rowbb3da0ba-row-rowbb3da0ba-row-rowf878208c-row-ro\
w-row-row-row-row7ecead587ecead58\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f1bbcd88-row-rowf1bbcd8\
8-row-rowd78a608--row-row-row-row-row-row57603f72-row-row-row-row-row-row7f9a39c87f9a39c\
8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b3b5c146b3b5c146\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0de8258a\
ede8258ae\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0af0e493b-row-row493b-row-row-rowe162c017-row-ro\
w-row-row-row-rowfe68e720fe68e720\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35fb3ab565fb3ab56\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0f597b923-row-row-row-row-row-rowb26c72bd72bd-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x326a2e176-row-row26a2e176-row-rowbc092d2a-row-rowbc092d2a-row-rowa\
63d1b3e-row-rowa63d1b3e-row-row935170bb70bb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36d2c51\
5e-row-row-row-row-row-row248e067d-row-row067d-row-row-rowb337ff2dff2d-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\x3432b4666-row-row-row-row-row-rowcdab8924-row-row-row-row-row-row774\
6cde4-row-row-row-row-row-rowcfc0641d-row-row641d-row-row-row1649d405-row-row-row-row-ro\
w-rowc76cf839f839-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\095e40dcd-row-row-row-row-row-row5a4\
0a6db-row-rowa6db-row-row-row62464868-row-row-row-row-row-row8441b1d3-row-rowb1d3-row-ro\
w-rowc2f577f--row-rowrow-row-row-row-38453d70-row-row-row-row-row-row9942374f-row-row374\
f-row-row-row212fdcfb-row-row-row-row-row-rowbe9bca3cbe9bca3c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x3795ba8dd-row-rowa8dd-row-row-row425fb9f6-row-row-row-row-row-roweb7d3c9d-row-row-\
row-row-row-row97f8e8c6-row-row-row-row-row-row7c3c1046-row-row7c3c1046-row-row6b177665-\
row-row-row-row-row-row850d3e43-row-row3e43-row-row-rowe60a3822-row-rowe60a3822-row-rowb\
8ab03a8-row-row-row-row-row-row9b571248-row-row9b571248-row-rowa78669c769c7-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0d7c605aa-row-row-row-row-row-row52b8c767c767-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0df4de51edf4de51e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ec1f491--row-rowf491-row-r\
ow-rowd5336898d5336898\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32ea88303-row-row8303-row-row-ro\
we3f55d29-row-row5d29-row-row-row35e2982--row-row-row-row-row-rowb5ca9c3f-row-row-row-ro\
w-row-rowea33ee14ea33ee14\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08f27bac9-row-rowbac9-row-row-ro\
w1fe68e721fe68e72\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a213654c-row-row-row-row-row-row2c93a80\
a-row-row-row-row-row-row7d855ecf5ecf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\081af14c1-row-ro\
w-row-row-row-row1a7389f7-row-row89f7-row-row-row54cda26054cda260\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x33ad7da82-row-row3ad7da82-row-row2d5f347a-row-row-row-row-row-row1dd1b379b379-\
row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c40eceb7-row-rowceb7-row-row-row75fd7f5b-row-row-row-\
row-row-rowe3779b10-row-row-row-row-row-row2b4a5981-row-row-row-row-row-rowb69628af-row-\
row-row-row-row-rowb928c5c1-row-rowc5c1-row-row-row9e3779b179b1-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\x34540215f-row-row215f-row-row-row4bfc7463-row-row-row-row-row-row879fdb55db5\
5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c623a9b0-row-rowc623a9b0-row-row538453d753d7-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x328b7bc6fbc6f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3447494\
ef-row-row94ef-row-row-rowcef4d7ad-row-rowd7ad-row-row-row73e8a46273e8a462\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\08dde6c40-row-row-row-row-row-row59751a6b-row-row1a6b-row-row-row56e27d\
59-row-row-row-row-row-rowd5b12ab1-row-row-row-row-row-row1793228e-row-row-row-row-row-r\
ow886b67c567c5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c4da5b27-row-row5b27-row-row-rowefa6f2\
8f-row-rowf28f-row-row-roweedb661f-row-row661f-row-row-rowaa66d130aa66d130\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\x37dc219-r-row-rowow-row-row-row-r2f740f73-row-row0f73-row-row-row5c5\
581d4-row-row5c5581d4-row-rowd90f5433-row-row5433-row-row-row96af9a3d-row-row-row-row-ro\
w-rowa2def1bc-row-row-row-row-row-row8a8042be8a8042be\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0bf6\
756acbf6756ac\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ccdffcb4-row-row-row-row-row-rowd03e2636-ro\
w-rowd03e2636-row-row41166b6d-row-row-row-row-row-row6526afd1-row-rowafd1-row-row-rowe2a\
c0ea0-row-row-row-row-row-row398e8bf9-row-row8bf9-row-row-row9c229eb8-row-row9c229eb8-ro\
w-rowd31e8d9f8d9f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3582bcbe2-row-row-row-row-row-row\
e09733a7-row-row-row-row-row-row32d238f538f5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x30\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x30\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\098c47536-row-row-row-row-row\
-rowf8d8101--row-row8101-row-row-rowecc68b26-row-row-row-row-row-rowd109b2a6-row-rowd109\
b2a6-row-row3cecb57bb57b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36a99b44c6a99b44c\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\086568ccc-row-row86568ccc-row-rowe75386ab86ab-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\093cf32d493cf32d4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0949abf44949abf44\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0858b005c-row-row858b005c-row-row185eaefe-row-row-row-row-row-row68\
84d953d953-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ca4d5fa2ca4d5fa2\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0fbd64a0e-row-rowfbd64a0e-row-row4a7780b--row-row780b-row-row-row7cb9d25fd25f-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3736ae249e249-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36311\
d4d8-row-row-row-row-row-rowa0ca16c3-row-row-row-row-row-row5616f0e9-row-row-row-row-row\
-rowbe1e08230823-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x311a25bfa-row-row11a25bfa-row-row8\
22cd6da-row-row-row-row-row-rowf2398fa18fa1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33a5a18\
69-row-row1869-row-row-row9285e44be44b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f6634593-row-r\
ow-row-row-row-rowc6ef3620-row-rowc6ef3620-row-row6f412c57-row-row2c57-row-row-row49e799\
6a49e7996a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33188ea6c-row-row3188ea6c-row-rowf44e6a9af44\
e6a9a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x360fcf9df-row-row-row-row-row-row3ba366f2-row-row\
3ba366f2-row-rowc2c5802e-row-row-row-row-row-row7b7083d6-row-row7b7083d6-row-row805a18d-\
a18d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31af14c10-row-row1af14c10-row-row9a0dc3bf-row-\
rowc3bf-row-row-rowf9c16f15-row-row6f15-row-row-rowb05797c4-row-rowb05797c4-row-row54021\
5f0540215f0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08e5c2e59-row-row2e59-row-row-rowafd9d5ab-row-\
rowd5ab-row-row-row45bde378-row-row45bde378-row-row491c0cfa491c0cfa\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\x365a471ea-row-row65a471ea-row-row78125a54-row-row-row-row-row-rowb1232434-ro\
w-rowb1232434-row-row9eb53bca9eb53bca\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ff347390ff347390\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x374b430d274b430d2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0daa66d13-\
row-row6d13-row-row-rowb4814db6b4814db6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d467dc28d467dc28\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x330bd5dfc-row-row30bd5dfc-row-rowfdeb25072507-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0c17c31a5-row-row-row-row-row-rowdd390a250a25-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\x34e114f5c-row-row-row-row-row-rowf3051c111c11-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\x3404adefd-row-row-row-row-row-rowa851f637f637-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x36df7ddce-row-row-row-row-row-row80e38851-row-row-row-row-row-row6bc5304--row-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c83884a984a9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08d12dfd-2d\
fd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f7ac941c-row-row-row-row-row-rowfa8cfb85-row-rowfb\
85-row-row-row913c95c2-row-row913c95c2-row-row6be302d5-row-row-row-row-row-row78dde6c4-r\
ow-row-row-row-row-rowa708a7ae-row-rowa708a7ae-row-row7a27354d-row-row354d-row-row-rowa1\
95a333-row-row-row-row-row-row8d12dfd0-row-row-row-row-row-row2e2ac0ea-row-row-row-row-r\
ow-row36fbeee7-row-row-row-row-row-row1d0627092709-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ed\
921796-row-row-row-row-row-row4f5a9de5-row-row9de5-row-row-row3db841eb41eb-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\08ff34739-row-row4739-row-row-row89b4b64e89b4b64e\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0d891921a-row-row-row-row-row-rowabb01fb9-row-row-row-row-row-row5b89f564-r\
ow-row5b89f564-row-row645b2361-row-row2361-row-row-rowc981d332c981d332\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0acf96e42-row-row-row-row-row-row5d9ed05dd05d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0a99b44c0a99b44c0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e6d5c492-row-rowe6d5c492-row-rowaa\
e49349-row-row-row-row-row-rowd67cb721-row-row-row-row-row-row666ffe5a-row-row666ffe5a-r\
ow-rowd9dae0a3-row-rowe0a3-row-row-row3779b100-row-row-row-row-row-row23c27a0d-row-row7a\
0d-row-row-rowe81f131b131b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3157e4795-row-row-row-ro\
w-row-row1434f90c1434f90c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x367b94ce34ce3-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0b7df7738-row-row-row-row-row-rowa1a7\0\0\0\0\0\0\0\0\x37c86\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x351ed3af73af7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3708a7ae0-row\
-row708a7ae0-row-row9ca060d160d1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x334e713ee34e713ee\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b54cda26b54cda26\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31bbcd88\
0-row-row1bbcd880-row-row3dbeb9b--row-roweb9b-row-row-rowd253012f012f-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\x33206ac85ac85-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\082f8634a-row-row-row-\
row-row-row8bc99147-row-row-row-row-row-row50a3ec6e-row-row50a3ec6e-row-row729f55d955d9-\
row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3489e4ae14ae1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33\
6306277-row-row-row-row-row-row22792b84-row-row-row-row-row-row29357e8829357e88\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x33f0190743f019074\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x347d2be71be71\
-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b63cb0f--row-rowrow-row-row-row-90710952-row-row9071\
0952-row-rowdbefbb9c-row-rowdbefbb9c-row-row516f78de-row-row516f78de-row-row6e759fe7-row\
-row9fe7-row-row-row5cd343ed43ed-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32a010af82a010af8\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x376c90bcb-row-row-row-row-row-row10d6cf8a-row-row10d6cf8\
a-row-rowc0b0a535-row-row-row-row-row-rowa4284045-row-row4045-row-row-rowfd1f98979897-ro\
w\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fb0abd9e-row-rowfb0abd9e-row-rowde0496959695-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x317156075-row-row-row-row-row-row27ec2fff2fff-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0e96861a4e96861a4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34e8f1175-row-row117\
5-row-row-row1494e89--row-rowrow-row-row-row-2064508b-row-row-row-row-row-rowb9f45231-ro\
w-row5231-row-row-row12ebaa83aa83-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e4c0e999-row-rowe99\
9-row-row-row8afe04d7-row-row-row-row-row-rowf024b4a8-row-rowf024b4a8-row-row19a7fd87-ro\
w-rowfd87-row-row-rowcc623a9b-row-row-row-row-row-rowc1f9f3be-row-row-row-row-row-rowdb2\
42f2c-row-rowdb242f2c-row-row2c15e5f1-row-row-row-row-row-row2929d12--row-row-row-row-ro\
w-row9f80c83a9f80c83a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32344b7f4-row-row-row-row-row-row\
4b30e7f3-row-row-row-row-row-rowf0f04118-row-rowf0f04118-row-row12201e131e13-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x371560750-row-row71560750-row-row25d75506-row-row25d75506-row-\
row9d6bed41ed41-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ec48c90d-row-row-row-row-row-row69ce2\
7dc69ce27dc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35ee81ee65ee81ee6\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0cb96ae2b-row-row-row-row-row-rowbd527bb37bb3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0").0 },
                    rests: PackedBytes::EMPTY,
                    rows: b"$\0h\0\xde\0+\x01<\0\xa2\0*\0E\0\x1f\x01\x02\0\x18\x01R\0\xf6\
\0\xd4\0\xac\0\xda\0L\0\xd8\0\x08\0\x88\0\x12\x01H\0&\x01\x0e\x01\xab\0G\0 \x016\0\x13\x01\
\xcd\0V\0J\0\x9e\0+\0\xbe\0\x8d\0=\0F\0d\0$\x01-\0\x95\0\t\x01\xdd\0K\0\xe8\0\xc3\0/\0p\0\
\xff\0k\0\xfc\0\xed\0\xd6\0\xad\0\xa6\0&\0\xf5\0\x33\0\xc2\0(\0\xc8\0\xf7\0\xca\0\x97\0~\
\0\xe1\0\x18\0\xf3\0\xf9\0\"\0\xef\0T\0\x99\0\x12\0\x0c\x01*\x01\x7f\0\x11\0'\0`\0\"\x01\
\x9a\0I\0\xe7\0\xcb\0\x10\0\xd1\0_\0\x11\x01\x01\0\x0f\0S\0\xe5\0\xb0\0\x07\0\x1f\0\x9f\0\
\xbd\0\x02\x01@\0\xdb\0)\0\x01\x01\xee\0U\0W\0?\0\xcf\0\x30\0\xe9\0c\0\x14\0#\x01M\0|\0\x1e\
\0l\0\xf4\0\x16\x01}\0!\0\xa0\0\xc9\08\0O\0\x82\0\xd7\0\x85\0\0\0\x16\0Q\0\x06\x01\x86\0\
\xeb\0\x0c\0\x8c\0\x1b\x01\x14\x01\x84\0\x1c\x01^\0C\0B\0n\0{\0\x0f\x01\x19\0X\0\xb3\0\xb9\
\0\x13\0\x1a\0\xfa\0\xf1\09\0\xbb\0\x83\0 \0\x87\0\x8a\0,\0\xba\0\x8f\0\x92\0\x8e\0\xb6\0\
\x9d\0\x10\x01o\0\xa5\0\x04\x01\xf0\0)\x01\x1b\0\xf8\0\x1a\x01\n\x01\x94\0t\0\xea\0\x90\0\
r\0\x03\0\x96\0\xa8\0\xbc\0\x37\0\x35\0\xb5\0\x1c\0a\0\r\x01g\0.\0\xa1\0D\0y\0\r\0\xdc\0\
\x15\0b\0e\0\x04\0\x0e\0]\0#\0\xd0\0\n\0\x17\0\xd9\0v\0u\0[\0\t\0\xae\0:\0\x89\0\xa4\0\xb1\
\0\xd2\0\xe2\0m\0\xc0\0\x32\0\x19\x01q\0z\0\x93\0\0\x01\x1d\x01\x8b\0%\x01\xcc\0\xd3\0\xb8\
\0f\0'\x01\xe0\0!\x01N\0\x06\0\x80\0\x0b\x01\xdf\0\x15\x01j\0w\0\xce\0\xa9\0\x31\0\xa7\0\
\xc4\0\x08\x01\xb4\0\xc1\0\xbf\0\xf2\0\\\0>\0\x17\x01\xfd\0x\0;\0\xaa\0\xc5\0\xd5\0\xc7\0\
\xfe\0%\0\x05\0\xaf\0\xe4\0\x05\x01Y\0\xfb\0\x81\0s\0i\0\x07\x01(\x01\xb7\0\x0b\0\x1e\x01\
\xec\0A\0\xb2\0Z\0\x34\0\xe3\0\x98\0\x03\x01P\0\xe6\0\x91\0\x1d\0\x9c\0\xc6\0\x9b\0\xa3\0",
                }.fit_to_target(), __PERFECT_MAP_KEYS.as_bytes()),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: __PERFECT_MAP_KEYS,
        values: if false { __perfect_map_types.values() } else { {
            macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { &[$($value),*] } }
            perfect_map_TABLE::__perfect_map_rows!(perfect_map_column)
        } },
    }
};
