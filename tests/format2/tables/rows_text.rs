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
        "69029b6c" => 300,
        "73a151d-row" => 301,
        "a5718ece-row-row" => 302,
        "43a9087f-row-row-row" => 303,
        "e1e08230-row-row-row-row" => 304,
        "8017fbe1-row-row-row-row-row" => 305,
        "1e4f7592" => 306,
        "bc86ef43-row" => 307,
        "5abe68f4-row-row" => 308,
        "f8f5e2a5-row-row-row" => 309,
        "972d5c56-row-row-row-row" => 310,
        "3564d607-row-row-row-row-row" => 311,
        "d39c4fb8" => 312,
        "71d3c969-row" => 313,
        "100b431a-row-row" => 314,
        "ae42bccb-row-row-row" => 315,
        "4c7a367c-row-row-row-row" => 316,
        "eab1b02d-row-row-row-row-row" => 317,
        "88e929de" => 318,
        "2720a38f-row" => 319,
        "c5581d40-row-row" => 320,
        "638f96f1-row-row-row" => 321,
        "1c710a2-row-row-row-row" => 322,
        "9ffe8a53-row-row-row-row-row" => 323,
        "3e360404" => 324,
        "dc6d7db5-row" => 325,
        "7aa4f766-row-row" => 326,
        "18dc7117-row-row-row" => 327,
        "b713eac8-row-row-row-row" => 328,
        "554b6479-row-row-row-row-row" => 329,
        "f382de2a" => 330,
        "91ba57db-row" => 331,
        "2ff1d18c-row-row" => 332,
        "ce294b3d-row-row-row" => 333,
        "6c60c4ee-row-row-row-row" => 334,
        "a983e9f-row-row-row-row-row" => 335,
        "a8cfb850" => 336,
        "47073201-row" => 337,
        "e53eabb2-row-row" => 338,
        "83762563-row-row-row" => 339,
        "21ad9f14-row-row-row-row" => 340,
        "bfe518c5-row-row-row-row-row" => 341,
        "5e1c9276" => 342,
        "fc540c27-row" => 343,
        "9a8b85d8-row-row" => 344,
        "38c2ff89-row-row-row" => 345,
        "d6fa793a-row-row-row-row" => 346,
        "7531f2eb-row-row-row-row-row" => 347,
        "13696c9c" => 348,
        "b1a0e64d-row" => 349,
        "4fd85ffe-row-row" => 350,
        "ee0fd9af-row-row-row" => 351,
        "8c475360-row-row-row-row" => 352,
        "2a7ecd11-row-row-row-row-row" => 353,
        "c8b646c2" => 354,
        "66edc073-row" => 355,
        "5253a24-row-row" => 356,
        "a35cb3d5-row-row-row" => 357,
        "41942d86-row-row-row-row" => 358,
        "dfcba737-row-row-row-row-row" => 359,
        "7e0320e8" => 360,
        "1c3a9a99-row" => 361,
        "ba72144a-row-row" => 362,
        "58a98dfb-row-row-row" => 363,
        "f6e107ac-row-row-row-row" => 364,
        "9518815d-row-row-row-row-row" => 365,
        "334ffb0e" => 366,
        "d18774bf-row" => 367,
        "6fbeee70-row-row" => 368,
        "df66821-row-row-row" => 369,
        "ac2de1d2-row-row-row-row" => 370,
        "4a655b83-row-row-row-row-row" => 371,
        "e89cd534" => 372,
        "86d44ee5-row" => 373,
        "250bc896-row-row" => 374,
        "c3434247-row-row-row" => 375,
        "617abbf8-row-row-row-row" => 376,
        "ffb235a9-row-row-row-row-row" => 377,
        "9de9af5a" => 378,
        "3c21290b-row" => 379,
        "da58a2bc-row-row" => 380,
        "78901c6d-row-row-row" => 381,
        "16c7961e-row-row-row-row" => 382,
        "b4ff0fcf-row-row-row-row-row" => 383,
        "53368980" => 384,
        "f16e0331-row" => 385,
        "8fa57ce2-row-row" => 386,
        "2ddcf693-row-row-row" => 387,
        "cc147044-row-row-row-row" => 388,
        "6a4be9f5-row-row-row-row-row" => 389,
        "88363a6" => 390,
        "a6badd57-row" => 391,
        "44f25708-row-row" => 392,
        "e329d0b9-row-row-row" => 393,
        "81614a6a-row-row-row-row" => 394,
        "1f98c41b-row-row-row-row-row" => 395,
        "bdd03dcc" => 396,
        "5c07b77d-row" => 397,
        "fa3f312e-row-row" => 398,
        "9876aadf-row-row-row" => 399,
        "36ae2490-row-row-row-row" => 400,
        "d4e59e41-row-row-row-row-row" => 401,
        "731d17f2" => 402,
        "115491a3-row" => 403,
        "af8c0b54-row-row" => 404,
        "4dc38505-row-row-row" => 405,
        "ebfafeb6-row-row-row-row" => 406,
        "8a327867-row-row-row-row-row" => 407,
        "2869f218" => 408,
        "c6a16bc9-row" => 409,
        "64d8e57a-row-row" => 410,
        "3105f2b-row-row-row" => 411,
        "a147d8dc-row-row-row-row" => 412,
        "3f7f528d-row-row-row-row-row" => 413,
        "ddb6cc3e" => 414,
        "7bee45ef-row" => 415,
        "1a25bfa0-row-row" => 416,
        "b85d3951-row-row-row" => 417,
        "5694b302-row-row-row-row" => 418,
        "f4cc2cb3-row-row-row-row-row" => 419,
        "9303a664" => 420,
        "313b2015-row" => 421,
        "cf7299c6-row-row" => 422,
        "6daa1377-row-row-row" => 423,
        "be18d28-row-row-row-row" => 424,
        "aa1906d9-row-row-row-row-row" => 425,
        "4850808a" => 426,
        "e687fa3b-row" => 427,
        "84bf73ec-row-row" => 428,
        "22f6ed9d-row-row-row" => 429,
        "c12e674e-row-row-row-row" => 430,
        "5f65e0ff-row-row-row-row-row" => 431,
        "fd9d5ab0" => 432,
        "9bd4d461-row" => 433,
        "3a0c4e12-row-row" => 434,
        "d843c7c3-row-row-row" => 435,
        "767b4174-row-row-row-row" => 436,
        "14b2bb25-row-row-row-row-row" => 437,
        "b2ea34d6" => 438,
        "5121ae87-row" => 439,
        "ef592838-row-row" => 440,
        "8d90a1e9-row-row-row" => 441,
        "2bc81b9a-row-row-row-row" => 442,
        "c9ff954b-row-row-row-row-row" => 443,
        "68370efc" => 444,
        "66e88ad-row" => 445,
        "a4a6025e-row-row" => 446,
        "42dd7c0f-row-row-row" => 447,
        "e114f5c0-row-row-row-row" => 448,
        "7f4c6f71-row-row-row-row-row" => 449,
        "1d83e922" => 450,
        "bbbb62d3-row" => 451,
        "59f2dc84-row-row" => 452,
        "f82a5635-row-row-row" => 453,
        "9661cfe6-row-row-row-row" => 454,
        "34994997-row-row-row-row-row" => 455,
        "d2d0c348" => 456,
        "71083cf9-row" => 457,
        "f3fb6aa-row-row" => 458,
        "ad77305b-row-row-row" => 459,
        "4baeaa0c-row-row-row-row" => 460,
        "e9e623bd-row-row-row-row-row" => 461,
        "881d9d6e" => 462,
        "2655171f-row" => 463,
        "c48c90d0-row-row" => 464,
        "62c40a81-row-row-row" => 465,
        "fb8432-row-row-row-row" => 466,
        "9f32fde3-row-row-row-row-row" => 467,
        "3d6a7794" => 468,
        "dba1f145-row" => 469,
        "79d96af6-row-row" => 470,
        "1810e4a7-row-row-row" => 471,
        "b6485e58-row-row-row-row" => 472,
        "547fd809-row-row-row-row-row" => 473,
        "f2b751ba" => 474,
        "90eecb6b-row" => 475,
        "2f26451c-row-row" => 476,
        "cd5dbecd-row-row-row" => 477,
        "6b95387e-row-row-row-row" => 478,
        "9ccb22f-row-row-row-row-row" => 479,
        "a8042be0" => 480,
        "463ba591-row" => 481,
        "e4731f42-row-row" => 482,
        "82aa98f3-row-row-row" => 483,
        "20e212a4-row-row-row-row" => 484,
        "bf198c55-row-row-row-row-row" => 485,
        "5d510606" => 486,
        "fb887fb7-row" => 487,
        "99bff968-row-row" => 488,
        "37f77319-row-row-row" => 489,
        "d62eecca-row-row-row-row" => 490,
        "7466667b-row-row-row-row-row" => 491,
        "129de02c" => 492,
        "b0d559dd-row" => 493,
        "4f0cd38e-row-row" => 494,
        "ed444d3f-row-row-row" => 495,
        "8b7bc6f0-row-row-row-row" => 496,
        "29b340a1-row-row-row-row-row" => 497,
        "c7eaba52" => 498,
        "66223403-row" => 499,
        "459adb4-row-row" => 500,
        "a2912765-row-row-row" => 501,
        "40c8a116-row-row-row-row" => 502,
        "df001ac7-row-row-row-row-row" => 503,
        "7d379478" => 504,
        "1b6f0e29-row" => 505,
        "b9a687da-row-row" => 506,
        "57de018b-row-row-row" => 507,
        "f6157b3c-row-row-row-row" => 508,
        "944cf4ed-row-row-row-row-row" => 509,
        "32846e9e" => 510,
        "d0bbe84f-row" => 511,
        "6ef36200-row-row" => 512,
        "d2adbb1-row-row-row" => 513,
        "ab625562-row-row-row-row" => 514,
        "4999cf13-row-row-row-row-row" => 515,
        "e7d148c4" => 516,
        "8608c275-row" => 517,
        "24403c26-row-row" => 518,
        "c277b5d7-row-row-row" => 519,
        "60af2f88-row-row-row-row" => 520,
        "fee6a939-row-row-row-row-row" => 521,
        "9d1e22ea" => 522,
        "3b559c9b-row" => 523,
        "d98d164c-row-row" => 524,
        "77c48ffd-row-row-row" => 525,
        "15fc09ae-row-row-row-row" => 526,
        "b433835f-row-row-row-row-row" => 527,
        "526afd10" => 528,
        "f0a276c1-row" => 529,
        "8ed9f072-row-row" => 530,
        "2d116a23-row-row-row" => 531,
        "cb48e3d4-row-row-row-row" => 532,
        "69805d85-row-row-row-row-row" => 533,
        "7b7d736" => 534,
        "a5ef50e7-row" => 535,
        "4426ca98-row-row" => 536,
        "e25e4449-row-row-row" => 537,
        "8095bdfa-row-row-row-row" => 538,
        "1ecd37ab-row-row-row-row-row" => 539,
        "bd04b15c" => 540,
        "5b3c2b0d-row" => 541,
        "f973a4be-row-row" => 542,
        "97ab1e6f-row-row-row" => 543,
        "35e29820-row-row-row-row" => 544,
        "d41a11d1-row-row-row-row-row" => 545,
        "72518b82" => 546,
        "10890533-row" => 547,
        "aec07ee4-row-row" => 548,
        "4cf7f895-row-row-row" => 549,
        "eb2f7246-row-row-row-row" => 550,
        "8966ebf7-row-row-row-row-row" => 551,
        "279e65a8" => 552,
        "c5d5df59-row" => 553,
        "640d590a-row-row" => 554,
        "244d2bb-row-row-row" => 555,
        "a07c4c6c-row-row-row-row" => 556,
        "3eb3c61d-row-row-row-row-row" => 557,
        "dceb3fce" => 558,
        "7b22b97f-row" => 559,
        "195a3330-row-row" => 560,
        "b791ace1-row-row-row" => 561,
        "55c92692-row-row-row-row" => 562,
        "f400a043-row-row-row-row-row" => 563,
        "923819f4" => 564,
        "306f93a5-row" => 565,
        "cea70d56-row-row" => 566,
        "6cde8707-row-row-row" => 567,
        "b1600b8-row-row-row-row" => 568,
        "a94d7a69-row-row-row-row-row" => 569,
        "4784f41a" => 570,
        "e5bc6dcb-row" => 571,
        "83f3e77c-row-row" => 572,
        "222b612d-row-row-row" => 573,
        "c062dade-row-row-row-row" => 574,
        "5e9a548f-row-row-row-row-row" => 575,
        "fcd1ce40" => 576,
        "9b0947f1-row" => 577,
        "3940c1a2-row-row" => 578,
        "d7783b53-row-row-row" => 579,
        "75afb504-row-row-row-row" => 580,
        "13e72eb5-row-row-row-row-row" => 581,
        "b21ea866" => 582,
        "50562217-row" => 583,
        "ee8d9bc8-row-row" => 584,
        "8cc51579-row-row-row" => 585,
        "2afc8f2a-row-row-row-row" => 586,
        "c93408db-row-row-row-row-row" => 587,
        "676b828c" => 588,
        "5a2fc3d-row" => 589,
        "a3da75ee-row-row" => 590,
        "4211ef9f-row-row-row" => 591,
        "e0496950-row-row-row-row" => 592,
        "7e80e301-row-row-row-row-row" => 593,
        "1cb85cb2" => 594,
        "baefd663-row" => 595,
        "59275014-row-row" => 596,
        "f75ec9c5-row-row-row" => 597,
        "95964376-row-row-row-row" => 598,
        "33cdbd27-row-row-row-row-row" => 599,
        "d20536d8" => 600,
        "703cb089-row" => 601,
        "e742a3a-row-row" => 602,
        "acaba3eb-row-row-row" => 603,
        "4ae31d9c-row-row-row-row" => 604,
        "e91a974d-row-row-row-row-row" => 605,
        "875210fe" => 606,
        "25898aaf-row" => 607,
        "c3c10460-row-row" => 608,
        "61f87e11-row-row-row" => 609,
        "2ff7c2-row-row-row-row" => 610,
        "9e677173-row-row-row-row-row" => 611,
        "3c9eeb24" => 612,
        "dad664d5-row" => 613,
        "790dde86-row-row" => 614,
        "17455837-row-row-row" => 615,
        "b57cd1e8-row-row-row-row" => 616,
        "53b44b99-row-row-row-row-row" => 617,
        "f1ebc54a" => 618,
        "90233efb-row" => 619,
        "2e5ab8ac-row-row" => 620,
        "cc92325d-row-row-row" => 621,
        "6ac9ac0e-row-row-row-row" => 622,
        "90125bf-row-row-row-row-row" => 623,
        "a7389f70" => 624,
        "45701921-row" => 625,
        "e3a792d2-row-row" => 626,
        "81df0c83-row-row-row" => 627,
        "20168634-row-row-row-row" => 628,
        "be4dffe5-row-row-row-row-row" => 629,
        "5c857996" => 630,
        "fabcf347-row" => 631,
        "98f46cf8-row-row" => 632,
        "372be6a9-row-row-row" => 633,
        "d563605a-row-row-row-row" => 634,
        "739ada0b-row-row-row-row-row" => 635,
        "11d253bc" => 636,
        "b009cd6d-row" => 637,
        "4e41471e-row-row" => 638,
        "ec78c0cf-row-row-row" => 639,
        "8ab03a80-row-row-row-row" => 640,
        "28e7b431-row-row-row-row-row" => 641,
        "c71f2de2" => 642,
        "6556a793-row" => 643,
        "38e2144-row-row" => 644,
        "a1c59af5-row-row-row" => 645,
        "3ffd14a6-row-row-row-row" => 646,
        "de348e57-row-row-row-row-row" => 647,
        "7c6c0808" => 648,
        "1aa381b9-row" => 649,
        "b8dafb6a-row-row" => 650,
        "5712751b-row-row-row" => 651,
        "f549eecc-row-row-row-row" => 652,
        "9381687d-row-row-row-row-row" => 653,
        "31b8e22e" => 654,
        "cff05bdf-row" => 655,
        "6e27d590-row-row" => 656,
        "c5f4f41-row-row-row" => 657,
        "aa96c8f2-row-row-row-row" => 658,
        "48ce42a3-row-row-row-row-row" => 659,
        "e705bc54" => 660,
        "853d3605-row" => 661,
        "2374afb6-row-row" => 662,
        "c1ac2967-row-row-row" => 663,
        "5fe3a318-row-row-row-row" => 664,
        "fe1b1cc9-row-row-row-row-row" => 665,
        "9c52967a" => 666,
        "3a8a102b-row" => 667,
        "d8c189dc-row-row" => 668,
        "76f9038d-row-row-row" => 669,
        "15307d3e-row-row-row-row" => 670,
        "b367f6ef-row-row-row-row-row" => 671,
        "519f70a0" => 672,
        "efd6ea51-row" => 673,
        "8e0e6402-row-row" => 674,
        "2c45ddb3-row-row-row" => 675,
        "ca7d5764-row-row-row-row" => 676,
        "68b4d115-row-row-row-row-row" => 677,
        "6ec4ac6" => 678,
        "a523c477-row" => 679,
        "435b3e28-row-row" => 680,
        "e192b7d9-row-row-row" => 681,
        "7fca318a-row-row-row-row" => 682,
        "1e01ab3b-row-row-row-row-row" => 683,
        "bc3924ec" => 684,
        "5a709e9d-row" => 685,
        "f8a8184e-row-row" => 686,
        "96df91ff-row-row-row" => 687,
        "35170bb0-row-row-row-row" => 688,
        "d34e8561-row-row-row-row-row" => 689,
        "7185ff12" => 690,
        "fbd78c3-row" => 691,
        "adf4f274-row-row" => 692,
        "4c2c6c25-row-row-row" => 693,
        "ea63e5d6-row-row-row-row" => 694,
        "889b5f87-row-row-row-row-row" => 695,
        "26d2d938" => 696,
        "c50a52e9-row" => 697,
        "6341cc9a-row-row" => 698,
        "179464b-row-row-row" => 699,
        "9fb0bffc-row-row-row-row" => 700,
        "3de839ad-row-row-row-row-row" => 701,
        "dc1fb35e" => 702,
        "7a572d0f-row" => 703,
        "188ea6c0-row-row" => 704,
        "b6c62071-row-row-row" => 705,
        "54fd9a22-row-row-row-row" => 706,
        "f33513d3-row-row-row-row-row" => 707,
        "916c8d84" => 708,
        "2fa40735-row" => 709,
        "cddb80e6-row-row" => 710,
        "6c12fa97-row-row-row" => 711,
        "a4a7448-row-row-row-row" => 712,
        "a881edf9-row-row-row-row-row" => 713,
        "46b967aa" => 714,
        "e4f0e15b-row" => 715,
        "83285b0c-row-row" => 716,
        "215fd4bd-row-row-row" => 717,
        "bf974e6e-row-row-row-row" => 718,
        "5dcec81f-row-row-row-row-row" => 719,
        "fc0641d0" => 720,
        "9a3dbb81-row" => 721,
        "38753532-row-row" => 722,
        "d6acaee3-row-row-row" => 723,
        "74e42894-row-row-row-row" => 724,
        "131ba245-row-row-row-row-row" => 725,
        "b1531bf6" => 726,
        "4f8a95a7-row" => 727,
        "edc20f58-row-row" => 728,
        "8bf98909-row-row-row" => 729,
        "2a3102ba-row-row-row-row" => 730,
        "c8687c6b-row-row-row-row-row" => 731,
        "669ff61c" => 732,
        "4d76fcd-row" => 733,
        "a30ee97e-row-row" => 734,
        "4146632f-row-row-row" => 735,
        "df7ddce0-row-row-row-row" => 736,
        "7db55691-row-row-row-row-row" => 737,
        "1becd042" => 738,
        "ba2449f3-row" => 739,
        "585bc3a4-row-row" => 740,
        "f6933d55-row-row-row" => 741,
        "94cab706-row-row-row-row" => 742,
        "330230b7-row-row-row-row-row" => 743,
        "d139aa68" => 744,
        "6f712419-row" => 745,
        "da89dca-row-row" => 746,
        "abe0177b-row-row-row" => 747,
        "4a17912c-row-row-row-row" => 748,
        "e84f0add-row-row-row-row-row" => 749,
        "8686848e" => 750,
        "24bdfe3f-row" => 751,
        "c2f577f0-row-row" => 752,
        "612cf1a1-row-row-row" => 753,
        "ff646b52-row-row-row-row" => 754,
        "9d9be503-row-row-row-row-row" => 755,
        "3bd35eb4" => 756,
        "da0ad865-row" => 757,
        "78425216-row-row" => 758,
        "1679cbc7-row-row-row" => 759,
        "b4b14578-row-row-row-row" => 760,
        "52e8bf29-row-row-row-row-row" => 761,
        "f12038da" => 762,
        "8f57b28b-row" => 763,
        "2d8f2c3c-row-row" => 764,
        "cbc6a5ed-row-row-row" => 765,
        "69fe1f9e-row-row-row-row" => 766,
        "835994f-row-row-row-row-row" => 767,
        "a66d1300" => 768,
        "44a48cb1-row" => 769,
        "e2dc0662-row-row" => 770,
        "81138013-row-row-row" => 771,
        "1f4af9c4-row-row-row-row" => 772,
        "bd827375-row-row-row-row-row" => 773,
        "5bb9ed26" => 774,
        "f9f166d7-row" => 775,
        "9828e088-row-row" => 776,
        "36605a39-row-row-row" => 777,
        "d497d3ea-row-row-row-row" => 778,
        "72cf4d9b-row-row-row-row-row" => 779,
        "1106c74c" => 780,
        "af3e40fd-row" => 781,
        "4d75baae-row-row" => 782,
        "ebad345f-row-row-row" => 783,
        "89e4ae10-row-row-row-row" => 784,
        "281c27c1-row-row-row-row-row" => 785,
        "c653a172" => 786,
        "648b1b23-row" => 787,
        "2c294d4-row-row" => 788,
        "a0fa0e85-row-row-row" => 789,
        "3f318836-row-row-row-row" => 790,
        "dd6901e7-row-row-row-row-row" => 791,
        "7ba07b98" => 792,
        "19d7f549-row" => 793,
        "b80f6efa-row-row" => 794,
        "5646e8ab-row-row-row" => 795,
        "f47e625c-row-row-row-row" => 796,
        "92b5dc0d-row-row-row-row-row" => 797,
        "30ed55be" => 798,
        "cf24cf6f-row" => 799,
        "6d5c4920-row-row" => 800,
        "b93c2d1-row-row-row" => 801,
        "a9cb3c82-row-row-row-row" => 802,
        "4802b633-row-row-row-row-row" => 803,
        "e63a2fe4" => 804,
        "8471a995-row" => 805,
        "22a92346-row-row" => 806,
        "c0e09cf7-row-row-row" => 807,
        "5f1816a8-row-row-row-row" => 808,
        "fd4f9059-row-row-row-row-row" => 809,
        "9b870a0a" => 810,
        "39be83bb-row" => 811,
        "d7f5fd6c-row-row" => 812,
        "762d771d-row-row-row" => 813,
        "1464f0ce-row-row-row-row" => 814,
        "b29c6a7f-row-row-row-row-row" => 815,
        "50d3e430" => 816,
        "ef0b5de1-row" => 817,
        "8d42d792-row-row" => 818,
        "2b7a5143-row-row-row" => 819,
        "c9b1caf4-row-row-row-row" => 820,
        "67e944a5-row-row-row-row-row" => 821,
        "620be56" => 822,
        "a4583807-row" => 823,
        "428fb1b8-row-row" => 824,
        "e0c72b69-row-row-row" => 825,
        "7efea51a-row-row-row-row" => 826,
        "1d361ecb-row-row-row-row-row" => 827,
        "bb6d987c" => 828,
        "59a5122d-row" => 829,
        "f7dc8bde-row-row" => 830,
        "9614058f-row-row-row" => 831,
        "344b7f40-row-row-row-row" => 832,
        "d282f8f1-row-row-row-row-row" => 833,
        "70ba72a2" => 834,
        "ef1ec53-row" => 835,
        "ad296604-row-row" => 836,
        "4b60dfb5-row-row-row" => 837,
        "e9985966-row-row-row-row" => 838,
        "87cfd317-row-row-row-row-row" => 839,
        "26074cc8" => 840,
        "c43ec679-row" => 841,
        "6276402a-row-row" => 842,
        "adb9db-row-row-row" => 843,
        "9ee5338c-row-row-row-row" => 844,
        "3d1cad3d-row-row-row-row-row" => 845,
        "db5426ee" => 846,
        "798ba09f-row" => 847,
        "17c31a50-row-row" => 848,
        "b5fa9401-row-row-row" => 849,
        "54320db2-row-row-row-row" => 850,
        "f2698763-row-row-row-row-row" => 851,
        "90a10114" => 852,
        "2ed87ac5-row" => 853,
        "cd0ff476-row-row" => 854,
        "6b476e27-row-row-row" => 855,
        "97ee7d8-row-row-row-row" => 856,
        "a7b66189-row-row-row-row-row" => 857,
        "45eddb3a" => 858,
        "e42554eb-row" => 859,
        "825cce9c-row-row" => 860,
        "2094484d-row-row-row" => 861,
        "becbc1fe-row-row-row-row" => 862,
        "5d033baf-row-row-row-row-row" => 863,
        "fb3ab560" => 864,
        "99722f11-row" => 865,
        "37a9a8c2-row-row" => 866,
        "d5e12273-row-row-row" => 867,
        "74189c24-row-row-row-row" => 868,
        "125015d5-row-row-row-row-row" => 869,
        "b0878f86" => 870,
        "4ebf0937-row" => 871,
        "ecf682e8-row-row" => 872,
        "8b2dfc99-row-row-row" => 873,
        "2965764a-row-row-row-row" => 874,
        "c79ceffb-row-row-row-row-row" => 875,
        "65d469ac" => 876,
        "40be35d-row" => 877,
        "a2435d0e-row-row" => 878,
        "407ad6bf-row-row-row" => 879,
        "deb25070-row-row-row-row" => 880,
        "7ce9ca21-row-row-row-row-row" => 881,
        "1b2143d2" => 882,
        "b958bd83-row" => 883,
        "57903734-row-row" => 884,
        "f5c7b0e5-row-row-row" => 885,
        "93ff2a96-row-row-row-row" => 886,
        "3236a447-row-row-row-row-row" => 887,
        "d06e1df8" => 888,
        "6ea597a9-row" => 889,
        "cdd115a-row-row" => 890,
        "ab148b0b-row-row-row" => 891,
        "494c04bc-row-row-row-row" => 892,
        "e7837e6d-row-row-row-row-row" => 893,
        "85baf81e" => 894,
        "23f271cf-row" => 895,
        "c229eb80-row-row" => 896,
        "60616531-row-row-row" => 897,
        "fe98dee2-row-row-row-row" => 898,
        "9cd05893-row-row-row-row-row" => 899,
        "3b07d244" => 900,
        "d93f4bf5-row" => 901,
        "7776c5a6-row-row" => 902,
        "15ae3f57-row-row-row" => 903,
        "b3e5b908-row-row-row-row" => 904,
        "521d32b9-row-row-row-row-row" => 905,
        "f054ac6a" => 906,
        "8e8c261b-row" => 907,
        "2cc39fcc-row-row" => 908,
        "cafb197d-row-row-row" => 909,
        "6932932e-row-row-row-row" => 910,
        "76a0cdf-row-row-row-row-row" => 911,
        "a5a18690" => 912,
        "43d90041-row" => 913,
        "e21079f2-row-row" => 914,
        "8047f3a3-row-row-row" => 915,
        "1e7f6d54-row-row-row-row" => 916,
        "bcb6e705-row-row-row-row-row" => 917,
        "5aee60b6" => 918,
        "f925da67-row" => 919,
        "975d5418-row-row" => 920,
        "3594cdc9-row-row-row" => 921,
        "d3cc477a-row-row-row-row" => 922,
        "7203c12b-row-row-row-row-row" => 923,
        "103b3adc" => 924,
        "ae72b48d-row" => 925,
        "4caa2e3e-row-row" => 926,
        "eae1a7ef-row-row-row" => 927,
        "891921a0-row-row-row-row" => 928,
        "27509b51-row-row-row-row-row" => 929,
        "c5881502" => 930,
        "63bf8eb3-row" => 931,
        "1f70864-row-row" => 932,
        "a02e8215-row-row-row" => 933,
        "3e65fbc6-row-row-row-row" => 934,
        "dc9d7577-row-row-row-row-row" => 935,
        "7ad4ef28" => 936,
        "190c68d9-row" => 937,
        "b743e28a-row-row" => 938,
        "557b5c3b-row-row-row" => 939,
        "f3b2d5ec-row-row-row-row" => 940,
        "91ea4f9d-row-row-row-row-row" => 941,
        "3021c94e" => 942,
        "ce5942ff-row" => 943,
        "6c90bcb0-row-row" => 944,
        "ac83661-row-row-row" => 945,
        "a8ffb012-row-row-row-row" => 946,
        "473729c3-row-row-row-row-row" => 947,
        "e56ea374" => 948,
        "83a61d25-row" => 949,
        "21dd96d6-row-row" => 950,
        "c0151087-row-row-row" => 951,
        "5e4c8a38-row-row-row-row" => 952,
        "fc8403e9-row-row-row-row-row" => 953,
        "9abb7d9a" => 954,
        "38f2f74b-row" => 955,
        "d72a70fc-row-row" => 956,
        "7561eaad-row-row-row" => 957,
        "1399645e-row-row-row-row" => 958,
        "b1d0de0f-row-row-row-row-row" => 959,
        "500857c0" => 960,
        "ee3fd171-row" => 961,
        "8c774b22-row-row" => 962,
        "2aaec4d3-row-row-row" => 963,
        "c8e63e84-row-row-row-row" => 964,
        "671db835-row-row-row-row-row" => 965,
        "55531e6" => 966,
        "a38cab97-row" => 967,
        "41c42548-row-row" => 968,
        "dffb9ef9-row-row-row" => 969,
        "7e3318aa-row-row-row-row" => 970,
        "1c6a925b-row-row-row-row-row" => 971,
        "baa20c0c" => 972,
        "58d985bd-row" => 973,
        "f710ff6e-row-row" => 974,
        "9548791f-row-row-row" => 975,
        "337ff2d0-row-row-row-row" => 976,
        "d1b76c81-row-row-row-row-row" => 977,
        "6feee632" => 978,
        "e265fe3-row" => 979,
        "ac5dd994-row-row" => 980,
        "4a955345-row-row-row" => 981,
        "e8ccccf6-row-row-row-row" => 982,
        "870446a7-row-row-row-row-row" => 983,
        "253bc058" => 984,
        "c3733a09-row" => 985,
        "61aab3ba-row-row" => 986,
        "ffe22d6b-row-row-row" => 987,
        "9e19a71c-row-row-row-row" => 988,
        "3c5120cd-row-row-row-row-row" => 989,
        "da889a7e" => 990,
        "78c0142f-row" => 991,
        "16f78de0-row-row" => 992,
        "b52f0791-row-row-row" => 993,
        "53668142-row-row-row-row" => 994,
        "f19dfaf3-row-row-row-row-row" => 995,
        "8fd574a4" => 996,
        "2e0cee55-row" => 997,
        "cc446806-row-row" => 998,
        "6a7be1b7-row-row-row" => 999,
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
}

/// A map of 1000 keys.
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
\x0e\x15\x19\x15)\x15=\x15U\x15q\x15y\x15\x85\x15\x95\x15\xa9\x15\xc1\x15\xdd\x15\xe5\x15\
\xf1\x15\x01\x16\x15\x16-\x16I\x16Q\x16]\x16m\x16\x81\x16\x98\x16\xb4\x16\xbc\x16\xc8\x16\
\xd8\x16\xec\x16\x04\x17 \x17(\x174\x17D\x17X\x17p\x17\x8b\x17\x93\x17\x9f\x17\xaf\x17\xc3\
\x17\xdb\x17\xf7\x17\xff\x17\x0b\x18\x1b\x18/\x18G\x18c\x18k\x18w\x18\x87\x18\x9b\x18\xb3\
\x18\xcf\x18\xd7\x18\xe3\x18\xf2\x18\x06\x19\x1e\x19:\x19B\x19N\x19^\x19r\x19\x8a\x19\xa6\
\x19\xae\x19\xba\x19\xca\x19\xdd\x19\xf5\x19\x11\x1a\x19\x1a%\x1a5\x1aI\x1aa\x1a}\x1a\x85\
\x1a\x91\x1a\xa1\x1a\xb5\x1a\xcd\x1a\xe9\x1a\xf1\x1a\xfd\x1a\r\x1b!\x1b9\x1bU\x1b\\\x1bh\
\x1bx\x1b\x8c\x1b\xa4\x1b\xc0\x1b\xc8\x1b\xd4\x1b\xe4\x1b\xf8\x1b\x10\x1c,\x1c4\x1c@\x1c\
P\x1cd\x1c|\x1c\x98\x1c\xa0\x1c\xac\x1c\xbc\x1c\xcf\x1c\xe7\x1c\x03\x1d\x0b\x1d\x17\x1d'\
\x1d;\x1dS\x1do\x1dw\x1d\x83\x1d\x93\x1d\xa7\x1d\xbe\x1d\xda\x1d\xe2\x1d\xee\x1d\xfe\x1d\
\x12\x1e*\x1eF\x1eN\x1eZ\x1ej\x1e~\x1e\x96\x1e\xb2\x1e\xba\x1e\xc6\x1e\xd6\x1e\xea\x1e\x02\
\x1f\x1e\x1f&\x1f1\x1fA\x1fU\x1fm\x1f\x89\x1f\x91\x1f\x9d\x1f\xad\x1f\xc1\x1f\xd9\x1f\xf5\
\x1f\xfd\x1f\t \x18 , D ` h t \x84 \x98 \xae \xca \xd2 \xde \xee \x02!\x1a!6!>!J!Z!n!\x86\
!\xa1!\xa9!\xb5!\xc5!\xd9!\xf1!\r\"\x15\"!\"1\"E\"]\"y\"\x81\"\x8d\"\x9d\"\xb1\"\xc9\"\xe5\
\"\xed\"\xf9\"\x08#\x1c#4#P#X#d#t#\x88#\xa0#\xbc#\xc4#\xd0#\xe0#\xf3#\x0b$'$/$;$K$_$w$\x93\
$\x9b$\xa7$\xb7$\xcb$\xe3$\xff$\x07%\x13%#%7%O%k%r%~%\x8e%\xa2%\xba%\xd6%\xde%\xea%\xfa%\
\x0e&&&B&J&V&f&z&\x92&\xae&\xb6&\xc2&\xd2&\xe5&\xfd&\x19'!'-'='Q'i'\x85'\x8d'\x99'\xa9'\xbd\
'\xd4'\xf0'\xf8'\x04(\x14(((@(\\(d(p(\x80(\x94(\xac(\xc8(\xd0(\xdc(\xec(\0)\x18)4)<)G)W)\
k)\x83)\x9f)\xa7)\xb3)\xc3)\xd7)\xef)\x0b*\x13*\x1f*.*B*Z*v*~*\x8a*\x9a*\xae*\xc4*\xe0*\xe8\
*\xf4*\x04+\x18+0+L+T+`+p+\x84+\x9c+\xb7+\xbf+\xcb+\xdb+\xef+\x07,#,+,7,G,[,s,\x8f,\x97,\
\xa3,\xb3,\xc7,\xdf,\xfb,\x03-\x0f-\x1e-2-J-f-n-z-\x8a-\x9e-\xb6-\xd2-\xda-\xe6-\xf6-\t.\
!.=.E.Q.a.u.\x8d.\xa9.\xb1.\xbd.\xcd.\xe1.\xf9.\x15/\x1d/)/9/M/e/\x81/\x88/\x94/\xa4/\xb8\
/\xd0/\xec/\xf4/\0\x30\x100$0<0X0`0k0{0\x8f0\xa70\xc30\xcb0\xd70\xe70\xfa0\x121.161B1R1f\
1~1\x9a1\xa21\xae1\xbe1\xd21\xe91\x052\r2\x192)2=2U2q2y2\x852\x952\xa92\xc12\xdd2\xe52\xf1\
2\x013\x153-3I3Q3\\3l3\x803\x983\xb43\xbc3\xc83\xd83\xec3\x044 4(444C4W4o4\x8b4\x934\x9f\
4\xaf4\xc34\xdb4\xf74\xff4\x0b5\x1b5/5G5c5k5w5\x875\x9b5\xb35\xce5\xd65\xe25\xf25\x066\x1e\
6:6B6N6^6r6\x8a6\xa66\xae6\xba6\xca6\xde6\xf66\x127\x1a7&757I7a7}7\x857\x917\xa17\xb57\xcd\
7\xe97\xf17\xfd7\r8 888T8\\8h8x8\x8c8\xa48\xc08\xc88\xd48\xe48\xf88\x109,949@9P9d9|9\x98\
9\x9f9\xab9\xbb9\xcf9\xe79\x03:\x0b:\x17:':;:S:o:w:\x82:\x92:\xa6:\xbe:\xda:\xe2:\xee:\xfe\
:\x10;(;D;L;X;h;|;\x94;\xb0;\xb8;\xc4;\xd4;\xe8;\xff;\x1b<#</<?<S<k<\x87<\x8f<\x9b<\xab<\
\xbf<\xd7<\xf3<\xfb<\x07=\x17=+=C=_=g=r=\x82=\x96=\xae=\xca=\xd2=\xde=\xee=\x02>\x1a>6>>\
>J>Y>m>\x85>\xa1>\xa9>\xb5>\xc5>\xd9>\xf1>\r?\x15?!?1?E?]?y?\x81?\x8d?\x9d?\xb1?\xc9?\xe4\
?\xec?\xf8?\x08@\x1c@4@P@X@d@t@\x88@\xa0@\xbc@\xc4@\xd0@\xe0@\xf4@\x0cA(A0A<AKA_AwA\x93A\
\x9bA\xa7A\xb7A\xcbA\xe3A\xffA\x07B\x13B#B6BNBjBrB~B\x8eB\xa2B\xbaB\xd6B\xdeB\xeaB\xfaB\x0e\
C&CBCJCVCfCzC\x92C\xaeC\xb5C\xc1C\xd1C\xe5C\xfdC\x19D!D-D=DQDiD\x85D\x8dD\x98D\xa8D\xbcD\
\xd4D\xf0D\xf8D\x04E\x14E(E@E\\EdEpE\x80E\x94E\xacE\xc8E\xd0E\xdcE\xecE\0F\0\0\0\0\0\0\0\
\0",
        },
    };
    let __perfect_map_types = ::perfect_map::__format2::Types::<str, usize>::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 1_000,
                plan: ::perfect_map::__format2::compile!(Strings {
                    features: TWO_WORDS | BLOCKS | SHORT_KEYS | MIXED,
                    min_len: 8,
                    words: 4,
                    seeds: [0x490b_23df, 0x4380_d507],
                    levels: Levels::TwoWithCells {
                        shift: 55,
                        multipliers: const { &Aligned(*b"\x97\x98\xb3n\xd7\xcb\xc8P\xa9\x84\
~/c\x0b>c\x18`\xa6\x12\xe7Cs\xd8\xcd]\xfe\x01a-:\xdc\xa1\xa0}K\0\0\0\0\x7f\x8e\x9b\x1c[n\
EZ%\x8a\xd1O\0\0\0\0\xd9\xfe\x9d1\x84\x04=OI\xf75w\x1fCE\x19\x7fVu\x900\x14\xb7\xd51\x0e\
\x8c2\0\0\0\0\x8bTu\xdc\0\0\0\0\0\0\0\0\0\0\0\0\xd7b\x9a\xa7]\xe98\xc7\xb7\xe6r\xa0\x99\x15\
\x98 \0\0\0\0w8\xf5\x90\xf7v\x9d\xdf\0\0\0\0I\x13&\xac/l\xc0\0\x03H!AcW\x9e=\xb1Yo\x99\x8f\
ix.m\xce\x9d\x99M\xe86`\xd7Y\x89\x08k\xbb-\x8fu0\xa9E\xdd#\x97\xd3\xcflj\x89\xd9J\xac41\x85\
\xb9l\r\0\xda6\xe9>|y\xcb7\xc57\xbf\xb0t\xda\x88A\xa2\xf6lHw}Y\x83\xde\xe0\x06h@\x1e\0\0\
\0\0\xbb\x9b\x1d\x82\xef/\x8b\xdd%\xa0\x84\"\xa1Ac\x18\xb3\xb9<K\xc5E\x1c$\0\0\0\0\xa0\xd6\
,\xcd\x9b\x10r\x8fA\xb5i5\x83\xcb\x82@?z\xd0@G\x8e|rY\xfc\0\x13?r\xcd\x98g\xc1\x99j\0\0\0\
\0\0\0\0\0i\\\xf0<HW~\xd6\xf4\xea\x9b~\xf5\t\x9c\x8do<\xbd]\xf9\x12\x9b}\0\0\0\0\0\0\0\0\
\x87\xd0\xfc\xc2\x0b\\\xc0\x99X\xd7\xda!\xad\x99\x02\x1aW\xa9\xb8\x8b\x15\xdf\x87\x17\xbd\
b\xfe~#\xe7d\xed\x91\xdf\x0f\\CU\xae\x1a\x13$2\x92;\0\xb3\xf1t\r:\xd6\xcb\xf6I\xcd\0\0\0\
\0e\"\xa5:\x0b\xf3\x9f\x0fUX\xda\xbf\x99\xdeN\xd0\x84\\\xde\x13\xc3_e\xda\0\0\0\0\xd1l\xbc\
&\x17\xb4HQ\0\0\0\0?\x96\xf8$\xe3*]\x8b}&\x85n\xbd\x9c\xf4\xa6m\xe5\x19\xc0\x15\n\x91\x1b\
aY\xbb\xa7\xfd\xaf\xbb>'\x8c\xb8\xb6e\xe4$~\xc6\xa6g\x9b\xfd\x8e?\t5!f\x8f#\x894\x03U\xa7\
\xe8!\t\xccm\x85u\xc0\x90]\xf3\x84=\xd9\xb1\xbd\xc0\x9b\0\0\0\0M\xdfLv\x15{\x9fp\xbd\x02\
v05\x17\x87\xca\x94\x93o\xc3\xc5\x8b\x0b\xdbU'\x15#\x99:\x0b\xe5!\xcd\x0e2\xda\x83\xa4\x1a\
W\xa0u6\x15;y\x06\xacN\x90\xb8\x859v\xe1/\x95\xb3\x89\xd3e\x9b\x9c\0\0\0\0\x7f]\xe7\xf9\x91\
\xf6\x95\xf1\xcfQ\t\xab\xad:a_\xec\xfe`\xa8Jva\xab\xb1z\xc6\xf2\x9d\x91\xc0\xf0\x9d \xcc\
\xba\xa4a\xca\x14\x9b\xeb\xb9|SpU\x05\0\0\0\0Y\x7f!\xdb\nj\x1d\x88\0\0\0\0\x03\xe7%\xc1\xe3\
f\xed\x9bk\x98m\xfa\0\0\0\0)d\xf3\xe0[\xe6\x0b\x18\0\0\0\0\x83\xca\xa4\x8a\x9d\xeco\xcc\x17\
Z\xa0)w\x8a\x1b\xc9\xf89\x94\xcc\x1ba\xc4\xca\x0f|(l\0\0\0\0\x16\xbe\x8c\xcf\0\0\0\0;\xc8\
\x8e\xa8\xe7\x98\x15\xe8\x9f\x1d{R\x13\x14\xb5-w\xc4\x97r\0\0\0\0\0\0\0\0v\xc6\x80\xae5\x05\
\xc7}\x17\xac\xcc\xbe\xb3~\xb4\x90\xfe\xca\xd9\xeceY\x91\x91w]\xcb\xa3\x10\xb11\xd7\xf74\
\xc4j\0\0\0\0g4\xd6&\xa1\x81O\xee}\x8d\x9d\x18\xab*\0\x9c\x92\xd7\xecj\xbe\xcfH\x11,\xe4\
&\x7f\xbd$z\xe5\x17\xa2\xc3\xc0Y\xa6P\x83\xc1h\xfb\xb1\x8a\xa3`\xed+\x03RjO\xab\xd1j\0\0\
\0\0\x8d\x04\xa7fI\x9ey)\xfd\xebE\xec\x99,\xa2\xca\xd7\xec\xba\xc5\x7f~\x0c\xa2{\0S\xe7\x8d\
\xe9\xdcH\x15\xb6\x94{m0i\xbe\0\0\0\0\xcd\xde\xb6\x84\xfcm\xa7Z#\xa5\xa2\xa9\xe27\xda\xf0\
;\x82\xa4O\xf7\xf8\xa7\xb3\xd8R\x19\x9fPth\xaaY\xa6Al\x0b\xd7\xc6\xd9\xa9V\x18\xc4\x87p\xa7\
\x81M\x040\x8a\x94l\x11?\xe9\xdd\xff\xa5\xf3\x9b\x02\xbb\xb0l\xde\xe5\xb6\x08\x84\x8f\0\0\
\0\0\x8b`\xffU\r\x98-~\xdf\x08y\xcf\xca\x18\xe9E\0\0\0\0\x8d\xbf\xee\x02\x0b\x12\x8e\xb4\
\x0f\xa1\xccOyvn\xcf=\xfa^V\0\0\0\0\x9a\xdd\xf4c\0\0\0\0\x91*\xf6\xaa\xa9\xdd\x111\0\0\0\
\0\xcb\xaeb\xcf\x03m~q\xffG\x8e\xb6\xa4\x8f\xa7\xcf\xac\x86v\xbb\0\0\0\0\xc3\xe5:\xa9c\x8c\
E\x134!.\xcbkLz\xb2\x15\xa3s\xc1\xeb\x84\x83c\x17\x1c\xcd\xc6\xf5s6P]Z\xb2\xd9)\xd9r\x0c\
[^n(\x8f\xc3\xe1\x11#\xa0\xd4\xab\xc7\xb2\xbe\xff\x1b:\xe2\xe7y:\xe8~\x97M\x8c\xa7\xbfW\xb4\
\xf3\x8f\xfb\xae\x1bU\xbck\xca8\x95\xd8'W\\Q\x0e\tG\xb5\xd1\xda\xf98Y\xa5\x07*7\xd5\xc5\xe5\
\xae\xeb\xa8\x07\xde\xbdh\xed\xe9Mn\x0c\xc3\0\0\0\0\xd1\xf8\x07\xd5\xfbr&\x0e\x7fsn\xcd\xc1\
\xb3\x93\x89K\xc6\x88\xaa\xe7\x90\xd7\x10\x05\\*M\x8fo\x16\xee\0\0\0\0{$\xe7(,\x95\xdf\xba\
\xbb\xe6t)mu\x12y\x8b\xae\x97\xe0\x0f\x03goG\xeb7/-\x12\xf5(\xcf\xd3\x90\xc5\xeb\x04\xca\
~i\xd5\x05l'\x1a1\xaa\xfbJ\xb6\n\xe5\xf0k\xef\0\0\0\0\0\0\0\0M\x82\x937\xd3O\xbf\xf23~\xa6\
\x1c\xf5rE\xb3c\xc30.wf\x97\xf4\xb7+n\xdf\xc1\x82\xc1\xd4\xbc\xf7\xad\xea\xa5\xe4h\x93\xaf\
\xb6\xf8/\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0{N/\xf1\xc1n\xb17\xff+}f}\xe5\x18\x87\0\0\0\0\xdb\
H\x87\xa5\0\0\0\0\xe3\x08\xab\x9aFB\xeb`\x8a\x83\xf7T\xe5\x0e\x15\xe2sTDD\x8b\0x-i7\xbe\xd2\
G\xf2#;\xef\x8a'\xf2\x96\x86\x82:\xb3;fH\x19\"v\xa9\0\0\0\0\xd7\x06T\x11_\xc3LA;_\x7f\xe4\
U\xf9P\xef\x89{Nb\x97s\0\x83\x9f\xbe\xee.1rw$\0\0\0\0G\xd9(\xf7\0\0\0\0\xaf(\xb1 \x85\\(\
1q\xae-K.\xd5\xc8W\x13\xb9J\xcc]\x05\x1fW\xe1\xfd\xe2\xef\xdd2\x18S\xd3 F\xa0\0\0\0\0\x8d\
\x93\x8b\xd4zW\xe1\xd6\xef\x1eIa\x17Y\xc8\xfc\x8b\xd7\xed5\x11!E\x08\x075b\xe5\xa3J\x7f\xbd\
\0\0\0\0\x13\x88P\x1d\x99\xcdA\xb9%\x15l!\xd0\xb5\xaf%\t\xebS\n(\x13\xd2\x8d\xb9e\xf9Eg\xe7\
pa\0\0\0\0O\xf6\xc2)\0\0\0\0\x0e\x1f\xe6\xea\x07yC\xc7\xb1\xc7\x1c\x98\xcf~\xbb\xd2=\xe6\
/q\xbb0\xe5\x9e\0\0\0\0\xdb\x08k\xb2X\xca\x1cb\xdd\x8b\xe5\x85\xe7I^\xd6\xe4\xa1\xa9\xe4\
\x1f|\x9e\x1dSMdb\xa7\x9eg\x93\0\0\0\0\0\0\0\0%W\xdf\xa6\xd3g\xa8\xce\xe7\xdc\xab\xc5\0\0\
\0\0\xb3\x15\xe9@:\x0f\x1e\xf4-\x93\x84\xf7\0\0\0\0#[^\xeb\xe9\\\xc6\"<!\xd4\x95\xc1l\x19\
7\xa5\xf8\x98\x86\xd8\x8f)&\0\0\0\0\0\0\0\0\x9dS\x8dx\0\0\0\0y\x0c\x9d\\\t[N\xde\x0b\xa8\
\x89\xe2.\n\x8d Mw\x0e\x08\0\0\0\0\xbb\x94\xed\x9f\x97\x0b\xb6\"\xf3\x08\xd7\xbc\xc3\x9f\
\xf8\x92\x0f#\xec]\x1eD;\x89\xb4_%\xe7\xe9h|\x83\xbd\xc2>\x9a\x83S9G\0\0\0\0\x8e\xdbm\xf1\
S\xeed\x19)Q\xdc!\xd5\x0cO\xbd\x93\x9a\xfe\xa0ij\xf0\xb8\xb9\x11x'#\x06\x12\xd5\x19\x92\xd1\
4\xddMQ3\0\0\0\0\x07\xadt\x83/\xa7:\xba\x89*-6\xd9\x8b\xb8\xf5\xd7\x9aW\xad\x83\x95\x81\xdf\
c\xfa\x98\xe0\xd5\xd9\x98%G\x18\x9f\xec\x11\x84\xd6\x08w\xc3C\x05\0\0\0p\xdc\x9dYc=#\xcd\
\xe3\xad\xa7\xc8d\0\0\0\0\xc3\x08OO7\x7f\xc7\xfc!\xd2t\xfd\xe5\xee\x14\xeb\xcd\xd9\xfat\0\
\0\0\0\x9f3y\xca#\xfeN\xd1\xd0BPPLZ\x91+!\x82\xa5?\x86\x0c\x9a\xac]\xed\xac\x1e\xa5&\xfe\
\x937c\xe2\xe8w\xb02DyG\nUwk\xbf\xe6\xd6L\x9b\xcfeT\xd5\xc4\0\0\0\0\0\0\0\0\0\0\0\0\x8d\xc8\
&\x06\x8f*x\x0b/\x92<\xf5\x81\x90\xd0\xc7\xa3\x95\xc9\x87m\xe1\xbf\xc0\x07e\xe5\xca]\xf4\
\xb6X\xe71T\x93\xc7\x90t\xdb\0\0\0\0\x0b\xeb\x0f@Gez!mE-I\xd2\xa2\xfd\x95\xaf\x1d\x11\t").0 },
                        cells: b"\x13\x01\x1c\x02\x93\x01n\x01\x0f\x03\x01\x02\xe7\0\xa4\
\x01\x10\x01\xba\x03\x16\x032\x03\xfe\0\xf3\x02@\x02\x18\x02\xce\x03\xe3\x01\x06\0\n\x03\
K\x01\xcf\0\xb8\x01'\0*\0\x03\x02S\x01(\0\x8f\0\xce\x017\x02\x06\x01\x8d\x03\xbf\x03\x10\
\x02\x90\x02}\x03\xb5\x01\x90\0\xfd\x01.\x02n\0Y\x02\xea\x01O\x03\xaf\x03\xd2\x02z\0>\x02\
-\x01\x1e\x01Q\x02\xda\0\xbc\x03\xc8\x01\xd4\x02G\x01,\x03\xc8\x03\xf0\x01d\x03\xee\x017\
\0\x1c\x01\xc7\x02\xf8\x02\xd7\0\xae\x03<\x01\xd6\x01b\x03\xb7\x02z\x03\x06\x03\x9c\x01\xe5\
\x03\xb9\x02\xc6\x03g\x01\xb9\x010\0\xd0\x020\x03\xfb\x01\xf1\x01\x12\x01\xa9\x01\xc9\x02\
\xd8\x02_\0L\0\x0e\x01A\x026\0\x8b\x01)\x01+\x01\xa6\0\xe3\0\x9e\x01\xf3\0e\x01\t\x03=\x02\
\xdc\x01\x18\x03\x9e\0G\x02\x85\0\xb9\0 \x011\x01\x0c\x01\xde\x01\xd5\x01\x91\x01\xba\x01\
\xc3\x03\xbe\x03\x04\x03\x81\0\x8d\x01\xa1\x01\x19\0\x83\x01\xe2\0\x0b\x03\x11\x03\xdb\x01\
R\x01#\x02U\x03\x9e\x02!\x01\xb0\x01\x80\x02\xaf\x02\xdc\x02\xef\x01\x96\0z\x01G\0\xac\0\
k\x02\xa5\x03\xda\x02A\0K\x03q\0B\x03\xab\x03\xdd\0\xc0\x01\xe0\0/\x01u\0u\x01\x83\x03<\x02\
\x86\0J\x01\xd6\0\xb6\x03\xb3\x01\x19\x01I\0\xb7\x01o\0k\x03q\x02\xf7\0Z\x02\xa6\x031\x03\
0\x01}\x01^\x02\x1d\x03!\x03\xd4\x01Q\0\xd8\x03\xdc\x03\x15\x03\xfe\x02\x02\0\xfc\x01\xd7\
\x01\xbc\x01\xa1\x02a\x02\xf6\x01\xca\0e\x03\x0e\x03<\x03n\x02\xb4\x01\x9b\0\xc5\x01\r\0\
\xab\x01\xe6\x01\xb0\0t\0\xe1\0\x12\0\x1d\x019\x03k\x01Z\x03\x02\x01c\x03b\x01D\x03\xbd\x03\
\xd9\x02Z\x01f\x03\x86\x03-\x03-\0\x87\x03\xa9\0\xd6\x03\x9a\0J\x03\x17\x01\xc6\0\x81\x02\
\x97\x03\x8c\0$\0}\0p\x03m\0{\x01\x0e\0\x03\0\xb2\x03\xf6\x02^\x03Z\0\xbc\x02\x8e\x01\x0c\
\x03d\x01:\x03\xaf\0\x1f\0\xcb\0\x90\x03\xec\x02\xc7\x03\x94\x03o\x02\x92\x01\x80\x03%\x03\
V\x03\xe3\x03#\x03\x12\x02\xf7\x02\xa7\x012\x029\x02>\0\x34\x03l\x03\x03\x03D\x01\x11\x01\
\xdd\x01t\x03\xc3\x01y\x03\xa7\0N\x03\xa5\0s\0\x13\x035\x02E\x03\xb2\0R\0\xc9\x01F\x01\xad\
\0\xc5\x02~\0*\x02[\x01p\x02M\0\xff\x01\x8c\x02c\0\xb4\0\xa3\x02\xe7\x03\xa2\x03t\x01\xf2\
\x01\xd1\x034\x01\\\0\x08\x02\xb6\x02%\x01\x15\0\x07\x03\x99\x03\x82\0\xa8\x02\x7f\0\xed\
\0\xcc\x01|\x02\xea\x02\x93\x03U\x01\x8e\0+\x02\xa4\x03\x97\x01\xf8\0O\x01H\x03\xcc\x03.\
\x01=\0\x9d\x01e\x02\x07\x01\xc7\x01\xa8\x01c\x02\xe0\x02!\x02\x19\x03_\x03U\0u\x02\x08\0\
|\x01\"\x023\0\xee\0\xff\0\x01\0\xdf\0\x13\x02x\x01\x83\0\x88\x037\x01\x95\x01\xba\0\x8b\
\x02\xc6\x02T\x01\xe7\x02\xc2\x02\xa1\x03S\x02o\x01\xc1\x02.\x03\xf0\x02d\x02\xcd\x03\xa3\
\x03\x1e\x02m\x03\"\x01]\x03\xcd\x01\0\x03\x88\0B\x01\x9f\x02\xbf\x01\xe5\x01\xc3\0+\x03\
N\x01\x1b\x02j\x03\xb8\x02J\x02\xc8\0\xd9\x03\x98\0\xd5\0W\0G\x03\xaa\x02C\x01#\x01\x92\0\
\\\x039\x01\xca\x02X\0\xdd\x03\xcb\x01\x91\0Y\0\xf9\0\r\x03\x93\0\xb4\x03l\0M\x02\x9a\x03\
F\x03.\0i\x02\xdc\0\x8c\x03\xf4\0\x30\x02S\x03\x9e\x03\t\x01;\x01l\x027\x03\x9c\x02\x1b\x01\
\x20\x03T\0\xaa\x03 \0:\x01\x14\x01N\0^\x01)\0\x1a\x02\n\x01h\x02\x84\x01'\x02\x17\x02\xff\
\x02@\x03t\x02\xe6\x03\x0b\x02\x08\x01\xb2\x01[\x02\xeb\x01\x1a\0\x1a\x01\x0b\0\x8a\x01\x8c\
\x01\x8a\0\x1d\x02\x94\0,\0\xf6\0h\x01\x8d\x02_\x01`\x03\x0b\x01\x17\x03\x95\x02\x0f\0\xc5\
\x03\x99\x02\x1c\0\xdf\x03s\x02\x88\x01\xaf\x01\xa1\0\x03\x01\x14\0N\x02\xbf\x02\xfb\x02\
:\0\x05\0&\0\t\0\xb1\0\x36\x01\x87\0\x8a\x02\xa3\0\x97\0\xd3\0\xd5\x02\xbb\x02\x9b\x02\xe4\
\x02/\x02\xa2\x02\xac\x02\xed\x01\xe1\x02;\x02\xba\x02\x8e\x03v\0\x7f\x02\x19\x02\x14\x02\
I\x03\xad\x03\"\0l\x01\xd8\x01\x93\x02]\0\x18\0\xc0\x03\xd3\x02\x91\x025\x01%\0P\0\xf1\x02\
\xcf\x02\xcf\x03#\0j\x01r\0\xdf\x01\xb1\x03h\0\xb0\x02\xd3\x03\x14\x03\xe1\x03\xf5\x02\xd9\
\0a\x01\xbf\0\xc4\x01H\x02/\0\xb8\0\x82\x02\xf0\0\xf4\x01(\x02\x94\x01\x91\x03p\0\r\x01\xb2\
\x02\xd7\x03\x8f\x01\x8f\x02\xfa\x01r\x02\x1f\x02s\x03\x7f\x03\x9d\x03\xe4\x01\x18\x01\xae\
\x02\x90\x01\x81\x03\xcf\x01b\x028\x01r\x03\xb7\0\xf5\x01\xcd\x02p\x01\xf2\x02\xaa\0\x17\
\0\xe4\x03:\x024\x02\x96\x02)\x03\xc8\x02\xef\x02\xd2\x01P\x02\x1f\x03\xe5\x02y\x025\x03\
\xc0\x02\xa6\x01\x08\x03/\x03\xfa\0\xfe\x01\x15\x02\xc6\x01\x83\x02y\0\xe9\x01\xe5\0w\x01\
\xe6\x02K\0e\0\x92\x02w\x02b\0\x06\x02\xa5\x02\xe2\x03\x04\x02\xac\x03\xcc\x02\x04\0`\0\xbe\
\x01O\0~\x01\0\x024\0\xfc\x02T\x02i\x03\x10\0\xb6\0\xc5\0D\x02\x16\0\xf9\x01\xbb\x03\xc1\
\0d\0\xc0\0\x1b\0\x89\0u\x03\x82\x01\x95\0\xa5\x01,\x02\xb7\x03\xbc\0\x87\x01\x02\x02{\0\
X\x01\x95\x03'\x03m\x01*\x03\x01\x03\x9f\x01;\0\x1b\x03\xd2\x032\0\x33\x02\x9d\x02k\0J\0\
Y\x03\x8b\0|\0\xe6\0f\x02\xf3\x01?\x03\xa7\x02(\x03\xae\x01\x0c\0\x0e\x02\xd7\x02\x85\x02\
c\x01\xda\x03\xe0\x01\xc4\x02E\x01\xd8\0\x8d\09\0\x1e\0U\x02\x1f\x01R\x03\xa3\x01\x07\x02\
\xf7\x01D\0\x11\x02=\x01\x85\x01\xd2\0~\x02\x92\x033\x03\x9a\x01W\x02\x05\x02~\x03\x16\x02\
a\x03`\x01\x80\0}\x02\xac\x01=\x03_\x02f\x01x\0\x9b\x03[\0;\x03\xce\x02\xb5\x03q\x012\x01\
C\x02\xeb\x02\xa7\x03y\x01\x07\0\xa0\x02\xf2\08\0\xd1\x02\x87\x02\xc2\x03\xbb\x01\x8e\x02\
Q\x01\xc1\x01\xab\0\x84\x02\xe7\x01\xb6\x01E\0\\\x02\xe8\0\xd9\x01\xa9\x02&\x02\xcd\0\x9c\
\x03\x89\x02o\x03\xe8\x01A\x03\xdb\x02$\x03w\x03\x88\x02[\x03?\0v\x01\xd3\x01&\x03+\0X\x02\
\xca\x011\0w\0\"\x03q\x03\x81\x01\x1e\x03\x04\x01\xe0\x03v\x03(\x01I\x01\xb9\x03\xa0\x03\
\x99\0\x0f\x02\x02\x03h\x03\xb3\0\xec\x01\x9d\0\xc9\0x\x02i\x01\x9a\x02\xfd\0%\x02\xf9\x02\
C\x031\x02\xef\0\x84\0\x36\x02n\x03\xcb\x03\xde\x03\xc4\x03\xd6\x02W\x01\xa0\x01\t\x02\x0c\
\x02{\x02\xd0\0V\x01L\x02E\x02\xdb\x03\x86\x02\x96\x03\x1a\x03`\x02\xa0\0\xb0\x03I\x02@\x01\
\xd1\x01R\x02\xfd\x02\xc7\0\xa2\x01f\0\x12\x03L\x01j\0\xfc\0\xeb\0\x8b\x03\xfa\x02\xb8\x03\
\0\0a\0\x36\x03?\x01\xd0\x03\xb5\x02K\x02\xdd\x02\x89\x03\xfb\0\x96\x01X\x03\xc4\0\xed\x02\
\x89\x01\x97\x02s\x01\r\x02\xf5\0z\x02\x84\x03\xcc\0\x9b\x01\xb5\0\xde\x02\xee\x02\xbd\0\
\xe9\0\xa8\0\xb1\x01H\0\x99\x01\xc1\x03W\x03B\x02\n\0!\0\n\x02\xa4\x02S\0\x9f\x03\xa6\x02\
F\0\xe1\x01\xae\0H\x01g\0<\0\x1c\x03\xbb\0\xdf\x02>\x03\xa9\x03\xbe\0\x98\x03x\x03\x10\x03\
r\x01\xd5\x033\x01^\0\xb3\x035\0Y\x01&\x01\x85\x03\xb1\x02\xf4\x02\xe4\0\xe9\x02\xd4\x03\
\x80\x01*\x01$\x02\xe8\x02\xf1\0\xc2\x01 \x02]\x02\xbd\x02\x86\x01$\x01M\x03\x01\x01F\x02\
\xc3\x02A\x01{\x03,\x01g\x03\x1d\0-\x02\x8a\x03\xa8\x03V\0\x13\0\xb4\x02\xad\x02\xbd\x01\
\xde\0\xcb\x02\x16\x01\xf8\x01@\08\x03C\0P\x01?\x02v\x02]\x01\xda\x01|\x03i\0L\x03j\x02\x05\
\x03B\0\x7f\x01\xad\x01g\x02T\x03\xaa\x01V\x02>\x01O\x02\x0f\x01Q\x03\xbe\x02\x98\x02\0\x01\
\xd4\0\x82\x03\xa4\0\xca\x03\x98\x01\xe2\x02\x9c\0m\x02\x94\x02\xa2\0\xe2\x01P\x03)\x02\xea\
\0M\x01\x15\x01\xe3\x02'\x01\x8f\x03\xc9\x03\xd0\x01\xab\x02\xd1\0\\\x01\xec\0\xc2\0\x05\
\x01\xb3\x02\x11\0\xce\0\x9f\0\xdb\08\x02",
                    },
                    tags: b"\xac\xb69\x8f\xd8\xcau)\x8e/\xc1\xa5\xe9\x95\xa2$\xfc\x11\x8a\
9\xd5\xd5\x12Y\x8b=\x9a\xb1\xe2\xc1#O\x94\xd4\xca\x94Q\x1d\x99\xa0\xd5\xdb1wy\xf0\x92\x11\
\xdd\x90~\xac\xfe\x8b2'\xfb\x9fT\xde7\xb5\xf1f\x16p0qjh\xa7\x01\xef~\x11\x9c\xe6\xc5\x16\
\x8e\x9f\x85\x821 \xb6\xac\xb9\xad@\xa5\x93R\x9b6\xa6D`\xff\t\xd5\x84\xba\xef1 \nV\x80\xa6\
r\xa1++\x9dJ:\x13\x05k>\xb5\x9bJk\xdd\xd7\xf0\r\x04GD\xf7\xbc\xac\xce\xd6d\xab\xdb\xbf\xaa\
m\xa5\x98M\xa9\x9a\xc0\xb8\x034+\xb7!x\x85\xf1\xd1\xeb\xd4\xac\xe3?\x84\xa0FUh\nMY\x97T\xee\
\x91\x9a\x91\xa7\xe6\xb8n\x0c\xd5\xe1\x9at\xc0\xe4\x88\x8c\x17\xe36\x84r\xb3oJ\xc9\xd4\x84\
\xe1\xf8(4C\xa8\x9e\x06\x16\x07\x87\x1d\xd35p\x01\x8c\xa2\xae\r\x9b\x8cC\x0c\xa29\xbd\xdb\
\x19<RvO\xb5p\xa9\xfeiv<\xc6\xd1\x9d\xe4\xf0\xe32,\x14_I\xd6Y\xdc\x15\x0fAv\xcbf.%B\xce\xda\
\x8b\xecS\xe52.xw\xf1s\xd3\x07\xe0r\xcb\xa0\x1d\x10\xea\xa1\xcd\xc7N\xb37\xacs1\x97\x9b\xe3\
\x82<\x89.\xffm\xe1\x18\xb1\xac:k#\x88<\xa9r1\x01\xee\x91&<\x05s\xad\xece\x11\xd6\xcd\x04\
v\xa4\xe7{\x88\x8bz\xed6\x14\n\x0b& 9<\xbfH\xe2\x19\x93\x14\xc7\x8dJ\xe0{\xebo|\xff\xccm\
]\xf6\xb5\xba\xd4\x81\xc57\x05b\xac0t\xf0\x8e\x1ey\xe7w\xdc\x11\x80C\xa4i\x99\xde*\xef8o\
\xa8b\x18\x91E\x8f\x18\xc36\x1c \x9a\x84T\xab\xd1\x89\xf9\xa0J\x9d2\x9e\xec\r\xf1\x9d\xab\
\n\xf6\x8fG\xd6\xec\x97\xc8\x0b45\x96\xc8\x13\xa1\xb1\xa9L:8\xe2,\x88\xb2\x02\xb6\x99\xac\
\xf9{\x9d\"'\x89\x94\x1dA^p\xfe\xb2\x8dhn\xde\xb5\xab\xef\xd8\xcf-\xd2\xf2\x88d\xc1(\x8d\
\xd3\xba\x171;\xff\x18\x89\xab\xb1\xe4\xa8\x98\x9a\x85\xe6\xbd\x11kmu\xa8:x\x08\xf2\x9c\x8a\
\xe2\xb33\x1bn\xbd\xa7o\x87\x06\xd5\xf4\x85g~g\xea\xe4\x19\xd9\xc3N\"Q\xcc\x96\xa3\xd4\x99\
\xbb]\xcf\rk\xf6>_\xfaa:9\x9c;\xd1m\x11R\xda\xa9x\t\x8c\xfc\xad\x01\xcdr\xadY\xef\xf2\x9d\
di\xa8o\xc3\x9ec}\x08\x0e\xe7\x1d\0L\xa6O1\x99\xac\xa2$\xb38\x96\xf1\x8e!\x9f\x8fPK{=\x9b\
\xbf\xa8\x0eX\xfa\xf2<\xdcgi?I\xacC\x92\x8bP\xfb\x9bX=\x96\xa1\x82\xdb\t\x1e(\x0b\x03\xdc\
l^\xde\x8b\xab\xce\xd6OFE\\\xe6\x0c\xb8\x89~_.#\x81\xd7 \xa8\xbb\xcb\xd9\x02\xade_\xd9F3\
\x03[\x02\xad\x02\x80\x0c\xb1B\xdd\xe1\x1f\x9a\x8f\xf2\x8f\x12d\xa3%.\x8e\xcf\x15\xba^T;\
\xf375 \xf4\xe4\xd4\xac\x14\xee\x1eA\xdd\xba\x95\xf1\x19\xa14\x91\xcc\x13Pc\xbd\xb7K\xf1\
1\xca\xc1\x1eH\xfeU\x98\xda\x17\xafv\xac\x8aS\xfb\x1dq\x12X\xf0Q\xa4\xbd<o\x9aF\x8b\xa9+\
u#I@\xb0H\x11\xb6\xf4\xefj\xfc\x80:yO\xd51\xae%\0e1\xa8`\xfb=\xba\xba7lE@j\n\xb7\r\xa2\x19\
>\xea=\xd0(I!\xf7\xf0^|\xa7i\x05?zr\x06I\x1b\xc9\x14\x8b\xad\x1f~iq\xd9\rA\x86\xfc;\xfc\x96\
/\x02Q\xaa77<\xca\x10\xfe\x9e\xa0\xb0#\x1f*\xd7\x8bv\xb0ru(\xcf\x1c\xad\xef\xc7~\xbb\n\xcd\
\xbf\xbfK\x8dU\x8b\x97'D8\xe8!e\x82\xa3\xb6\x10\xa8\xb9\0\xe4\x16:\x1b\xc7\xe04\xcdHs\x1b\
\x90\xc6\xc1u\xa8\x976\xf2\xdch\xa7\xda\x03\xb5\x17\xc7&I\x1c\x1a\x18\x82Tdl{\x15b\xd1gW\
\xd2\x1e\xfc\xff\xd8\x9f\xf0\xc6\xad8\xde\x0b\xdc\x03\xde\xb6M\x9b\xfa\x7f\xb1\xdc\xb9\xf2\
\x8c\x02N^\t\xa2\xdb\x054wib!\xa9[O\t\x83\x896\x88M\xad\xd0\x85\x0c@\xea\\k\xa9\x06\xfe\xc7\
(m\x1e\xbb\xdb\xf5\xf6~$\x86\x07\x12\x91[\xe6\xa3'\xed",
                    records: const { &Aligned(*b"0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x30\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\09e3779b179b1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33c6ef362-ro\
w-row3c6ef362-row-rowdaa66d13-row-row6d13-row-row-row78dde6c4-row-row-row-row-row-row171\
56075-row-row-row-row-row-rowb54cda26b54cda26\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3538453d7\
53d7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f1bbcd88-row-rowf1bbcd88-row-row8ff34739-row-row\
4739-row-row-row2e2ac0ea-row-row-row-row-row-rowcc623a9b-row-row-row-row-row-row6a99b44c\
6a99b44c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08d12dfd-2dfd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
a708a7ae-row-rowa708a7ae-row-row4540215f-row-row215f-row-row-rowe3779b10-row-row-row-row\
-row-row81af14c1-row-row-row-row-row-row1fe68e721fe68e72\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
be1e08230823-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35c5581d4-row-row5c5581d4-row-rowfa8cf\
b85-row-rowfb85-row-row-row98c47536-row-row-row-row-row-row36fbeee7-row-row-row-row-row-\
rowd5336898d5336898\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3736ae249e249-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x311a25bfa-row-row11a25bfa-row-rowafd9d5ab-row-rowd5ab-row-row-row4e114f5\
c-row-row-row-row-row-rowec48c90d-row-row-row-row-row-row8a8042be8a8042be\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\x328b7bc6fbc6f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c6ef3620-row-rowc6ef3\
620-row-row6526afd1-row-rowafd1-row-row-row35e2982--row-row-row-row-row-rowa195a333-row-\
row-row-row-row-row3fcd1ce43fcd1ce4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0de0496959695-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x37c3c1046-row-row7c3c1046-row-row1a7389f7-row-row89f7-row-ro\
w-rowb8ab03a8-row-row-row-row-row-row56e27d59-row-row-row-row-row-rowf519f70af519f70a\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0935170bb70bb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33188ea6c-\
row-row3188ea6c-row-rowcfc0641d-row-row641d-row-row-row6df7ddce-row-row-row-row-row-rowc\
2f577f--row-rowrow-row-row-row-aa66d130aa66d130\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3489e4a\
e14ae1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e6d5c492-row-rowe6d5c492-row-row850d3e43-row-r\
ow3e43-row-row-row2344b7f4-row-row-row-row-row-rowc17c31a5-row-row-row-row-row-row5fb3ab\
565fb3ab56\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fdeb25072507-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\09c229eb8-row-row9c229eb8-row-row3a5a1869-row-row1869-row-row-rowd891921a-row-row-row-r\
ow-row-row76c90bcb-row-row-row-row-row-row1500857c1500857c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0b337ff2dff2d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3516f78de-row-row516f78de-row-rowefa\
6f28f-row-rowf28f-row-row-row8dde6c40-row-row-row-row-row-row2c15e5f1-row-row-row-row-ro\
w-rowca4d5fa2ca4d5fa2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36884d953d953-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\x36bc5304--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a4f3ccb5-row-rowccb5-\
row-row-row432b4666-row-row-row-row-row-rowe162c017-row-row-row-row-row-row7f9a39c87f9a3\
9c8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31dd1b379b379-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0bc\
092d2a-row-rowbc092d2a-row-row5a40a6db-row-rowa6db-row-row-rowf878208c-row-row-row-row-r\
ow-row96af9a3d-row-row-row-row-row-row34e713ee34e713ee\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d3\
1e8d9f8d9f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x371560750-row-row71560750-row-rowf8d8101\
--row-row8101-row-row-rowadc4fab2-row-row-row-row-row-row4bfc7463-row-row-row-row-row-ro\
wea33ee14ea33ee14\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0886b67c567c5-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x326a2e176-row-row26a2e176-row-rowc4da5b27-row-row5b27-row-row-row6311d4d8-row-\
row-row-row-row-row1494e89--row-rowrow-row-row-row-9f80c83a9f80c83a\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\x33db841eb41eb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0dbefbb9c-row-rowdbefbb9c-ro\
w-row7a27354d-row-row354d-row-row-row185eaefe-row-row-row-row-row-rowb69628af-row-row-ro\
w-row-row-row54cda26054cda260\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f3051c111c11-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0913c95c2-row-row913c95c2-row-row2f740f73-row-row0f73-row-row-rowcdab\
8924-row-row-row-row-row-row6be302d5-row-row-row-row-row-rowa1a7\0\0\0\0\0\0\0\0\x37c86\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a851f637f637-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x346896fe\
8-row-row46896fe8-row-rowe4c0e999-row-rowe999-row-row-row82f8634a-row-row-row-row-row-ro\
w212fdcfb-row-row-row-row-row-rowbf6756acbf6756ac\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35d9e\
d05dd05d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fbd64a0e-row-rowfbd64a0e-row-row9a0dc3bf-row\
-rowc3bf-row-row-row38453d70-row-row-row-row-row-rowd67cb721-row-row-row-row-row-row74b4\
30d274b430d2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x312ebaa83aa83-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0b1232434-row-rowb1232434-row-row4f5a9de5-row-row9de5-row-row-rowed921796-row-row-r\
ow-row-row-row8bc99147-row-row-row-row-row-row2a010af82a010af8\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0c83884a984a9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3666ffe5a-row-row666ffe5a-row-ro\
w4a7780b--row-row780b-row-row-rowa2def1bc-row-row-row-row-row-row41166b6d-row-row-row-ro\
w-row-rowdf4de51edf4de51e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37d855ecf5ecf-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x31bbcd880-row-row1bbcd880-row-rowb9f45231-row-row5231-row-row-row5\
82bcbe2-row-row-row-row-row-rowf6634593-row-row-row-row-row-row949abf44949abf44\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x332d238f538f5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d109b2a6-row-ro\
wd109b2a6-row-row6f412c57-row-row2c57-row-row-rowd78a608--row-row-row-row-row-rowabb01fb\
9-row-row-row-row-row-row49e7996a49e7996a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e81f131b131b-ro\
w\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\086568ccc-row-row86568ccc-row-row248e067d-row-row067d-ro\
w-row-rowc2c5802e-row-row-row-row-row-row60fcf9df-row-row-row-row-row-rowff347390ff34739\
0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09d6bed41ed41-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33ba3\
66f2-row-row3ba366f2-row-rowd9dae0a3-row-rowe0a3-row-row-row78125a54-row-row-row-row-row\
-row1649d405-row-row-row-row-row-rowb4814db6b4814db6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
2b8c767c767-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f0f04118-row-rowf0f04118-row-row8f27bac9-\
row-rowbac9-row-row-row2d5f347a-row-row-row-row-row-rowcb96ae2b-row-row-row-row-row-row6\
9ce27dc69ce27dc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0805a18d-a18d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0a63d1b3e-row-rowa63d1b3e-row-row447494ef-row-row94ef-row-row-rowe2ac0ea0-row-row-r\
ow-row-row-row80e38851-row-row-row-row-row-row1f1b02021f1b0202\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0bd527bb37bb3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35b89f564-row-row5b89f564-row-ro\
wf9c16f15-row-row6f15-row-row-row97f8e8c6-row-row-row-row-row-row36306277-row-row-row-ro\
w-row-rowd467dc28d467dc28\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3729f55d955d9-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x310d6cf8a-row-row10d6cf8a-row-rowaf0e493b-row-row493b-row-row-row4\
d45c2ec-row-row-row-row-row-roweb7d3c9d-row-row-row-row-row-row89b4b64e89b4b64e\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x327ec2fff2fff-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c623a9b0-row-ro\
wc623a9b0-row-row645b2361-row-row2361-row-row-row2929d12--row-row-row-row-row-rowa0ca16c\
3-row-row-row-row-row-row3f0190743f019074\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0dd390a250a25-ro\
w\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37b7083d6-row-row7b7083d6-row-row19a7fd87-row-rowfd87\
-row-row-rowb7df7738-row-row-row-row-row-row5616f0e9-row-row-row-row-row-rowf44e6a9af44e\
6a9a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09285e44be44b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33\
0bd5dfc-row-row30bd5dfc-row-rowcef4d7ad-row-rowd7ad-row-row-row6d2c515e-row-row-row-row-\
row-rowb63cb0f--row-rowrow-row-row-row-a99b44c0a99b44c0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34\
7d2be71be71-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e60a3822-row-rowe60a3822-row-row8441b1d3-\
row-rowb1d3-row-row-row22792b84-row-row-row-row-row-rowc0b0a535-row-row-row-row-row-row5\
ee81ee65ee81ee6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fd1f98979897-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\09b571248-row-row9b571248-row-row398e8bf9-row-row8bf9-row-row-rowd7c605aa-row-row-r\
ow-row-row-row75fd7f5b-row-row-row-row-row-row1434f90c1434f90c\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0b26c72bd72bd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x350a3ec6e-row-row50a3ec6e-row-ro\
weedb661f-row-row661f-row-row-row8d12dfd0-row-row-row-row-row-row2b4a5981-row-row-row-ro\
w-row-rowc981d332c981d332\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x367b94ce34ce3-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x35f0c694--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a4284045-row-row4\
045-row-row-row425fb9f6-row-row-row-row-row-rowe09733a7-row-row-row-row-row-row7ecead587\
ecead58\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31d0627092709-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0bb3da0ba-row-rowbb3da0ba-row-row59751a6b-row-row1a6b-row-row-rowf7ac941c-row-row-row-r\
ow-row-row95e40dcd-row-row-row-row-row-row341b877e341b877e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0d253012f012f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3708a7ae0-row-row708a7ae0-row-rowec1\
f491--row-rowf491-row-row-rowacf96e42-row-row-row-row-row-row4b30e7f3-row-row-row-row-ro\
w-rowe96861a4e96861a4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0879fdb55db55-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x325d75506-row-row25d75506-row-rowc40eceb7-row-rowceb7-row-row-row62464868-\
row-row-row-row-row-row7dc219-r-row-rowow-row-row-row-r9eb53bca9eb53bca\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x33cecb57bb57b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0db242f2c-row-rowdb242f2\
c-row-row795ba8dd-row-rowa8dd-row-row-row1793228e-row-row-row-row-row-rowb5ca9c3f-row-ro\
w-row-row-row-row540215f0540215f0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f2398fa18fa1-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\090710952-row-row90710952-row-row2ea88303-row-row8303-row-row-row\
ccdffcb4-row-row-row-row-row-row6b177665-row-row-row-row-row-row94ef\0\0\0\0\0\0\0\0f016\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a78669c769c7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x345bde\
378-row-row45bde378-row-rowe3f55d29-row-row5d29-row-row-row822cd6da-row-row-row-row-row-\
row2064508b-row-row-row-row-row-rowbe9bca3cbe9bca3c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35c\
d343ed43ed-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fb0abd9e-row-rowfb0abd9e-row-row9942374f-r\
ow-row374f-row-row-row3779b100-row-row-row-row-row-rowd5b12ab1-row-row-row-row-row-row73\
e8a46273e8a462\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x312201e131e13-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0b05797c4-row-rowb05797c4-row-row4e8f1175-row-row1175-row-row-rowecc68b26-row-row\
-row-row-row-row8afe04d7-row-row-row-row-row-row29357e8829357e88\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0c76cf839f839-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x365a471ea-row-row65a471ea-row-\
row3dbeb9b--row-roweb9b-row-row-rowa213654c-row-row-row-row-row-row404adefd-row-row-row-\
row-row-rowde8258aede8258ae\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37cb9d25fd25f-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x31af14c10-row-row1af14c10-row-rowb928c5c1-row-rowc5c1-row-row-ro\
w57603f72-row-row-row-row-row-rowf597b923-row-row-row-row-row-row93cf32d493cf32d4\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x33206ac85ac85-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d03e2636-row-\
rowd03e2636-row-row6e759fe7-row-row9fe7-row-row-rowcad1998--row-row-row-row-row-rowaae49\
349-row-row-row-row-row-row491c0cfa491c0cfa\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e75386ab86ab-\
row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0858b005c-row-row858b005c-row-row23c27a0d-row-row7a0d-\
row-row-rowc1f9f3be-row-row-row-row-row-row60316d6f-row-row-row-row-row-rowfe68e720fe68e\
720\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09ca060d160d1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33a\
d7da82-row-row3ad7da82-row-rowd90f5433-row-row5433-row-row-row7746cde4-row-row-row-row-r\
ow-row157e4795-row-row-row-row-row-rowb3b5c146b3b5c146\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
1ed3af73af7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f024b4a8-row-rowf024b4a8-row-row8e5c2e59-\
row-row2e59-row-row-row2c93a80a-row-row-row-row-row-rowcacb21bb-row-row-row-row-row-row6\
9029b6c69029b6c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x373a151d-151d-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0a5718ece-row-rowa5718ece-row-row43a9087f-row-row087f-row-row-rowe1e08230-row-r\
ow-row-row-row-row8017fbe1-row-row-row-row-row-row1e4f75921e4f7592\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0bc86ef43ef43-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35abe68f4-row-row5abe68f4-ro\
w-rowf8f5e2a5-row-rowe2a5-row-row-row972d5c56-row-row-row-row-row-row3564d607-row-row-ro\
w-row-row-rowd39c4fb8d39c4fb8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x371d3c969c969-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x3100b431a-row-row100b431a-row-rowae42bccb-row-rowbccb-row-row-\
row4c7a367c-row-row-row-row-row-roweab1b02d-row-row-row-row-row-row88e929de88e929de\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x32720a38fa38f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c5581d40-ro\
w-rowc5581d40-row-row638f96f1-row-row96f1-row-row-row1c710a2--row-row-row-row-row-row9ff\
e8a53-row-row-row-row-row-row3e3604043e360404\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0dc6d7db57db\
5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37aa4f766-row-row7aa4f766-row-row18dc7117-row-row\
7117-row-row-rowb713eac8-row-row-row-row-row-row554b6479-row-row-row-row-row-rowf382de2a\
f382de2a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\091ba57db57db-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
2ff1d18c-row-row2ff1d18c-row-rowce294b3d-row-row4b3d-row-row-row6c60c4ee-row-row-row-row\
-row-rowa983e9f--row-rowrow-row-row-row-a8cfb850a8cfb850\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
470732013201-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e53eabb2-row-rowe53eabb2-row-row83762563\
-row-row2563-row-row-row21ad9f14-row-row-row-row-row-rowbfe518c5-row-row-row-row-row-row\
5e1c92765e1c9276\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fc540c270c27-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\09a8b85d8-row-row9a8b85d8-row-row38c2ff89-row-rowff89-row-row-rowd6fa793a-row-row\
-row-row-row-row7531f2eb-row-row-row-row-row-row13696c9c13696c9c\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0b1a0e64de64d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34fd85ffe-row-row4fd85ffe-row-\
rowee0fd9af-row-rowd9af-row-row-row8c475360-row-row-row-row-row-row2a7ecd11-row-row-row-\
row-row-rowc8b646c2c8b646c2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x366edc073c073-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x35253a24--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a35cb3d5-row-ro\
wb3d5-row-row-row41942d86-row-row-row-row-row-rowdfcba737-row-row-row-row-row-row7e0320e\
87e0320e8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31c3a9a999a99-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0ba72144a-row-rowba72144a-row-row58a98dfb-row-row8dfb-row-row-rowf6e107ac-row-row-row\
-row-row-row9518815d-row-row-row-row-row-row334ffb0e334ffb0e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0d18774bf74bf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36fbeee70-row-row6fbeee70-row-rowd\
f66821--row-row6821-row-row-rowac2de1d2-row-row-row-row-row-row4a655b83-row-row-row-row-\
row-rowe89cd534e89cd534\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\086d44ee54ee5-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x3250bc896-row-row250bc896-row-rowc3434247-row-row4247-row-row-row617abbf\
8-row-row-row-row-row-rowffb235a9-row-row-row-row-row-row9de9af5a9de9af5a\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\x33c21290b290b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0da58a2bc-row-rowda58a\
2bc-row-row78901c6d-row-row1c6d-row-row-row16c7961e-row-row-row-row-row-rowb4ff0fcf-row-\
row-row-row-row-row5336898053368980\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f16e03310331-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\08fa57ce2-row-row8fa57ce2-row-row2ddcf693-row-rowf693-row-row-r\
owcc147044-row-row-row-row-row-row6a4be9f5-row-row-row-row-row-row8836\0\0\0\0\0\0\0\0\x36\
3a6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a6badd57dd57-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x344\
f25708-row-row44f25708-row-rowe329d0b9-row-rowd0b9-row-row-row81614a6a-row-row-row-row-r\
ow-row1f98c41b-row-row-row-row-row-rowbdd03dccbdd03dcc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
c07b77db77d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fa3f312e-row-rowfa3f312e-row-row9876aadf-\
row-rowaadf-row-row-row36ae2490-row-row-row-row-row-rowd4e59e41-row-row-row-row-row-row7\
31d17f2731d17f2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3115491a391a3-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0af8c0b54-row-rowaf8c0b54-row-row4dc38505-row-row8505-row-row-rowebfafeb6-row-r\
ow-row-row-row-row8a327867-row-row-row-row-row-row2869f2182869f218\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0c6a16bc96bc9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x364d8e57a-row-row64d8e57a-ro\
w-row3105f2b--row-row5f2b-row-row-rowa147d8dc-row-row-row-row-row-row3f7f528d-row-row-ro\
w-row-row-rowddb6cc3eddb6cc3e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37bee45ef45ef-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x31a25bfa0-row-row1a25bfa0-row-rowb85d3951-row-row3951-row-row-\
row5694b302-row-row-row-row-row-rowf4cc2cb3-row-row-row-row-row-row9303a6649303a664\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x3313b20152015-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cf7299c6-ro\
w-rowcf7299c6-row-row6daa1377-row-row1377-row-row-rowbe18d28--row-row-row-row-row-rowaa1\
906d9-row-row-row-row-row-row4850808a4850808a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e687fa3bfa3\
b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\084bf73ec-row-row84bf73ec-row-row22f6ed9d-row-rowed9\
d-row-row-rowc12e674e-row-row-row-row-row-row5f65e0ff-row-row-row-row-row-rowfd9d5ab0fd9\
d5ab0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09bd4d461d461-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33\
a0c4e12-row-row3a0c4e12-row-rowd843c7c3-row-rowc7c3-row-row-row767b4174-row-row-row-row-\
row-row14b2bb25-row-row-row-row-row-rowb2ea34d6b2ea34d6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
121ae87ae87-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ef592838-row-rowef592838-row-row8d90a1e9-\
row-rowa1e9-row-row-row2bc81b9a-row-row-row-row-row-rowc9ff954b-row-row-row-row-row-row6\
8370efc68370efc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x366e88ad-88ad-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0a4a6025e-row-rowa4a6025e-row-row42dd7c0f-row-row7c0f-row-row-rowe114f5c0-row-r\
ow-row-row-row-row7f4c6f71-row-row-row-row-row-row1d83e9221d83e922\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0bbbb62d362d3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x359f2dc84-row-row59f2dc84-ro\
w-rowf82a5635-row-row5635-row-row-row9661cfe6-row-row-row-row-row-row34994997-row-row-ro\
w-row-row-rowd2d0c348d2d0c348\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x371083cf93cf9-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0f3fb6aa--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ad77305b-row-row\
305b-row-row-row4baeaa0c-row-row-row-row-row-rowe9e623bd-row-row-row-row-row-row881d9d6e\
881d9d6e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32655171f171f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0c48c90d0-row-rowc48c90d0-row-row62c40a81-row-row0a81-row-row-rowfb8432-r-row-row-row-r\
ow-row-row9f32fde3-row-row-row-row-row-row3d6a77943d6a7794\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0dba1f145f145-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x379d96af6-row-row79d96af6-row-row181\
0e4a7-row-rowe4a7-row-row-rowb6485e58-row-row-row-row-row-row547fd809-row-row-row-row-ro\
w-rowf2b751baf2b751ba\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\090eecb6bcb6b-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x32f26451c-row-row2f26451c-row-rowcd5dbecd-row-rowbecd-row-row-row6b95387e-\
row-row-row-row-row-row9ccb22f--row-rowrow-row-row-row-a8042be0a8042be0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x3463ba591a591-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e4731f42-row-rowe4731f4\
2-row-row82aa98f3-row-row98f3-row-row-row20e212a4-row-row-row-row-row-rowbf198c55-row-ro\
w-row-row-row-row5d5106065d510606\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fb887fb77fb7-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\099bff968-row-row99bff968-row-row37f77319-row-row7319-row-row-row\
d62eecca-row-row-row-row-row-row7466667b-row-row-row-row-row-row129de02c129de02c\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0b0d559dd59dd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34f0cd38e-row-\
row4f0cd38e-row-rowed444d3f-row-row4d3f-row-row-row8b7bc6f0-row-row-row-row-row-row29b34\
0a1-row-row-row-row-row-rowc7eaba52c7eaba52\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36622340334\
03-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3459adb4--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
a2912765-row-row2765-row-row-row40c8a116-row-row-row-row-row-rowdf001ac7-row-row-row-row\
-row-row7d3794787d379478\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31b6f0e290e29-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0b9a687da-row-rowb9a687da-row-row57de018b-row-row018b-row-row-rowf6157b\
3c-row-row-row-row-row-row944cf4ed-row-row-row-row-row-row32846e9e32846e9e\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0d0bbe84fe84f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36ef36200-row-row6ef\
36200-row-rowd2adbb1--row-rowdbb1-row-row-rowab625562-row-row-row-row-row-row4999cf13-ro\
w-row-row-row-row-rowe7d148c4e7d148c4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08608c275c275-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x324403c26-row-row24403c26-row-rowc277b5d7-row-rowb5d7-row-\
row-row60af2f88-row-row-row-row-row-rowfee6a939-row-row-row-row-row-row9d1e22ea9d1e22ea\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33b559c9b9c9b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d98d164\
c-row-rowd98d164c-row-row77c48ffd-row-row8ffd-row-row-row15fc09ae-row-row-row-row-row-ro\
wb433835f-row-row-row-row-row-row526afd10526afd10\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f0a276c\
176c1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08ed9f072-row-row8ed9f072-row-row2d116a23-row-ro\
w6a23-row-row-rowcb48e3d4-row-row-row-row-row-row69805d85-row-row-row-row-row-row7b7d\0\0\
\0\0\0\0\0\0d736\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a5ef50e750e7-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x34426ca98-row-row4426ca98-row-rowe25e4449-row-row4449-row-row-row8095bdfa-row-\
row-row-row-row-row1ecd37ab-row-row-row-row-row-rowbd04b15cbd04b15c\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\x35b3c2b0d2b0d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f973a4be-row-rowf973a4be-ro\
w-row97ab1e6f-row-row1e6f-row-row-row35e29820-row-row-row-row-row-rowd41a11d1-row-row-ro\
w-row-row-row72518b8272518b82\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3108905330533-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0aec07ee4-row-rowaec07ee4-row-row4cf7f895-row-rowf895-row-row-row\
eb2f7246-row-row-row-row-row-row8966ebf7-row-row-row-row-row-row279e65a8279e65a8\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0c5d5df59df59-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3640d590a-row-\
row640d590a-row-row244d2bb--row-rowd2bb-row-row-rowa07c4c6c-row-row-row-row-row-row3eb3c\
61d-row-row-row-row-row-rowdceb3fcedceb3fce\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37b22b97fb9\
7f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3195a3330-row-row195a3330-row-rowb791ace1-row-ro\
wace1-row-row-row55c92692-row-row-row-row-row-rowf400a043-row-row-row-row-row-row923819f\
4923819f4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3306f93a593a5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0cea70d56-row-rowcea70d56-row-row6cde8707-row-row8707-row-row-rowb1600b8--row-row-row\
-row-row-rowa94d7a69-row-row-row-row-row-row4784f41a4784f41a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0e5bc6dcb6dcb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\083f3e77c-row-row83f3e77c-row-row222b\
612d-row-row612d-row-row-rowc062dade-row-row-row-row-row-row5e9a548f-row-row-row-row-row\
-rowfcd1ce40fcd1ce40\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09b0947f147f1-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x33940c1a2-row-row3940c1a2-row-rowd7783b53-row-row3b53-row-row-row75afb504-\
row-row-row-row-row-row13e72eb5-row-row-row-row-row-rowb21ea866b21ea866\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x3505622172217-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ee8d9bc8-row-rowee8d9bc\
8-row-row8cc51579-row-row1579-row-row-row2afc8f2a-row-row-row-row-row-rowc93408db-row-ro\
w-row-row-row-row676b828c676b828c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35a2fc3d-fc3d-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0a3da75ee-row-rowa3da75ee-row-row4211ef9f-row-rowef9f-row-row\
-rowe0496950-row-row-row-row-row-row7e80e301-row-row-row-row-row-row1cb85cb21cb85cb2\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0baefd663d663-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x359275014-\
row-row59275014-row-rowf75ec9c5-row-rowc9c5-row-row-row95964376-row-row-row-row-row-row3\
3cdbd27-row-row-row-row-row-rowd20536d8d20536d8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3703cb0\
89b089-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e742a3a--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0acaba3eb-row-rowa3eb-row-row-row4ae31d9c-row-row-row-row-row-rowe91a974d-row-row-row-r\
ow-row-row875210fe875210fe\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x325898aaf8aaf-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0c3c10460-row-rowc3c10460-row-row61f87e11-row-row7e11-row-row-row2ff7\
c2-r-row-row-row-row-row-row9e677173-row-row-row-row-row-row3c9eeb243c9eeb24\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0dad664d564d5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3790dde86-row-row7\
90dde86-row-row17455837-row-row5837-row-row-rowb57cd1e8-row-row-row-row-row-row53b44b99-\
row-row-row-row-row-rowf1ebc54af1ebc54a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\090233efb3efb-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32e5ab8ac-row-row2e5ab8ac-row-rowcc92325d-row-row325d-ro\
w-row-row6ac9ac0e-row-row-row-row-row-row90125bf--row-rowrow-row-row-row-a7389f70a7389f7\
0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3457019211921-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e3a7\
92d2-row-rowe3a792d2-row-row81df0c83-row-row0c83-row-row-row20168634-row-row-row-row-row\
-rowbe4dffe5-row-row-row-row-row-row5c8579965c857996\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fabc\
f347f347-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\098f46cf8-row-row98f46cf8-row-row372be6a9-row\
-rowe6a9-row-row-rowd563605a-row-row-row-row-row-row739ada0b-row-row-row-row-row-row11d2\
53bc11d253bc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b009cd6dcd6d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x34e41471e-row-row4e41471e-row-rowec78c0cf-row-rowc0cf-row-row-row8ab03a80-row-row-\
row-row-row-row28e7b431-row-row-row-row-row-rowc71f2de2c71f2de2\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x36556a793a793-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x338e2144--row-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0a1c59af5-row-row9af5-row-row-row3ffd14a6-row-row-row-row-row-rowde34\
8e57-row-row-row-row-row-row7c6c08087c6c0808\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31aa381b98\
1b9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b8dafb6a-row-rowb8dafb6a-row-row5712751b-row-row7\
51b-row-row-rowf549eecc-row-row-row-row-row-row9381687d-row-row-row-row-row-row31b8e22e3\
1b8e22e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cff05bdf5bdf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36\
e27d590-row-row6e27d590-row-rowc5f4f41--row-row4f41-row-row-rowaa96c8f2-row-row-row-row-\
row-row48ce42a3-row-row-row-row-row-rowe705bc54e705bc54\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08\
53d36053605-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32374afb6-row-row2374afb6-row-rowc1ac29\
67-row-row2967-row-row-row5fe3a318-row-row-row-row-row-rowfe1b1cc9-row-row-row-row-row-r\
ow9c52967a9c52967a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33a8a102b102b-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0d8c189dc-row-rowd8c189dc-row-row76f9038d-row-row038d-row-row-row15307d3e-row\
-row-row-row-row-rowb367f6ef-row-row-row-row-row-row519f70a0519f70a0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0efd6ea51ea51-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08e0e6402-row-row8e0e6402-row\
-row2c45ddb3-row-rowddb3-row-row-rowca7d5764-row-row-row-row-row-row68b4d115-row-row-row\
-row-row-row6ec4\0\0\0\0\0\0\0\0\x34ac6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a523c477c477-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3435b3e28-row-row435b3e28-row-rowe192b7d9-row-rowb7d9-ro\
w-row-row7fca318a-row-row-row-row-row-row1e01ab3b-row-row-row-row-row-rowbc3924ecbc3924e\
c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35a709e9d9e9d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f8a8\
184e-row-rowf8a8184e-row-row96df91ff-row-row91ff-row-row-row35170bb0-row-row-row-row-row\
-rowd34e8561-row-row-row-row-row-row7185ff127185ff12\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fbd7\
8c3-78c3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0adf4f274-row-rowadf4f274-row-row4c2c6c25-row\
-row6c25-row-row-rowea63e5d6-row-row-row-row-row-row889b5f87-row-row-row-row-row-row26d2\
d93826d2d938\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c50a52e952e9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x36341cc9a-row-row6341cc9a-row-row179464b--row-row464b-row-row-row9fb0bffc-row-row-\
row-row-row-row3de839ad-row-row-row-row-row-rowdc1fb35edc1fb35e\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x37a572d0f2d0f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3188ea6c0-row-row188ea6c0-row\
-rowb6c62071-row-row2071-row-row-row54fd9a22-row-row-row-row-row-rowf33513d3-row-row-row\
-row-row-row916c8d84916c8d84\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32fa407350735-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0cddb80e6-row-rowcddb80e6-row-row6c12fa97-row-rowfa97-row-row-rowa4\
a7448--row-row-row-row-row-rowa881edf9-row-row-row-row-row-row46b967aa46b967aa\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0e4f0e15be15b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\083285b0c-row-row83\
285b0c-row-row215fd4bd-row-rowd4bd-row-row-rowbf974e6e-row-row-row-row-row-row5dcec81f-r\
ow-row-row-row-row-rowfc0641d0fc0641d0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09a3dbb81bb81-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x338753532-row-row38753532-row-rowd6acaee3-row-rowaee3-ro\
w-row-row74e42894-row-row-row-row-row-row131ba245-row-row-row-row-row-rowb1531bf6b1531bf\
6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34f8a95a795a7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0edc2\
0f58-row-rowedc20f58-row-row8bf98909-row-row8909-row-row-row2a3102ba-row-row-row-row-row\
-rowc8687c6b-row-row-row-row-row-row669ff61c669ff61c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34\
d76fcd-6fcd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a30ee97e-row-rowa30ee97e-row-row4146632f-\
row-row632f-row-row-rowdf7ddce0-row-row-row-row-row-row7db55691-row-row-row-row-row-row1\
becd0421becd042\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ba2449f349f3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x3585bc3a4-row-row585bc3a4-row-rowf6933d55-row-row3d55-row-row-row94cab706-row-ro\
w-row-row-row-row330230b7-row-row-row-row-row-rowd139aa68d139aa68\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x36f7124192419-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0da89dca--row-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0abe0177b-row-row177b-row-row-row4a17912c-row-row-row-row-row-rowe84f0a\
dd-row-row-row-row-row-row8686848e8686848e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x324bdfe3ffe3\
f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c2f577f0-row-rowc2f577f0-row-row612cf1a1-row-rowf1a\
1-row-row-rowff646b52-row-row-row-row-row-row9d9be503-row-row-row-row-row-row3bd35eb43bd\
35eb4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0da0ad865d865-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37\
8425216-row-row78425216-row-row1679cbc7-row-rowcbc7-row-row-rowb4b14578-row-row-row-row-\
row-row52e8bf29-row-row-row-row-row-rowf12038daf12038da\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08\
f57b28bb28b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32d8f2c3c-row-row2d8f2c3c-row-rowcbc6a5\
ed-row-rowa5ed-row-row-row69fe1f9e-row-row-row-row-row-row835994f--row-rowrow-row-row-ro\
w-a66d1300a66d1300\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x344a48cb18cb1-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0e2dc0662-row-rowe2dc0662-row-row81138013-row-row8013-row-row-row1f4af9c4-row\
-row-row-row-row-rowbd827375-row-row-row-row-row-row5bb9ed265bb9ed26\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0f9f166d766d7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09828e088-row-row9828e088-row\
-row36605a39-row-row5a39-row-row-rowd497d3ea-row-row-row-row-row-row72cf4d9b-row-row-row\
-row-row-row1106c74c1106c74c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0af3e40fd40fd-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x34d75baae-row-row4d75baae-row-rowebad345f-row-row345f-row-row-row8\
9e4ae10-row-row-row-row-row-row281c27c1-row-row-row-row-row-rowc653a172c653a172\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x3648b1b231b23-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32c294d4--row\
-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a0fa0e85-row-row0e85-row-row-row3f318836-row-row-row\
-row-row-rowdd6901e7-row-row-row-row-row-row7ba07b987ba07b98\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x319d7f549f549-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b80f6efa-row-rowb80f6efa-row-row5\
646e8ab-row-rowe8ab-row-row-rowf47e625c-row-row-row-row-row-row92b5dc0d-row-row-row-row-\
row-row30ed55be30ed55be\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cf24cf6fcf6f-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x36d5c4920-row-row6d5c4920-row-rowb93c2d1--row-rowc2d1-row-row-rowa9cb3c8\
2-row-row-row-row-row-row4802b633-row-row-row-row-row-rowe63a2fe4e63a2fe4\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\08471a995a995-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x322a92346-row-row22a92\
346-row-rowc0e09cf7-row-row9cf7-row-row-row5f1816a8-row-row-row-row-row-rowfd4f9059-row-\
row-row-row-row-row9b870a0a9b870a0a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x339be83bb83bb-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d7f5fd6c-row-rowd7f5fd6c-row-row762d771d-row-row771d-row-r\
ow-row1464f0ce-row-row-row-row-row-rowb29c6a7f-row-row-row-row-row-row50d3e43050d3e430\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ef0b5de15de1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08d42d792-r\
ow-row8d42d792-row-row2b7a5143-row-row5143-row-row-rowc9b1caf4-row-row-row-row-row-row67\
e944a5-row-row-row-row-row-row620b\0\0\0\0\0\0\0\0be56\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a4\
5838073807-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3428fb1b8-row-row428fb1b8-row-rowe0c72b6\
9-row-row2b69-row-row-row7efea51a-row-row-row-row-row-row1d361ecb-row-row-row-row-row-ro\
wbb6d987cbb6d987c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x359a5122d122d-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0f7dc8bde-row-rowf7dc8bde-row-row9614058f-row-row058f-row-row-row344b7f40-row\
-row-row-row-row-rowd282f8f1-row-row-row-row-row-row70ba72a270ba72a2\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0ef1ec53-ec53-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ad296604-row-rowad296604-row\
-row4b60dfb5-row-rowdfb5-row-row-rowe9985966-row-row-row-row-row-row87cfd317-row-row-row\
-row-row-row26074cc826074cc8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c43ec679c679-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x36276402a-row-row6276402a-row-rowadb9db-r-row-rowb9db-row-row-row9\
ee5338c-row-row-row-row-row-row3d1cad3d-row-row-row-row-row-rowdb5426eedb5426ee\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x3798ba09fa09f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x317c31a50-row\
-row17c31a50-row-rowb5fa9401-row-row9401-row-row-row54320db2-row-row-row-row-row-rowf269\
8763-row-row-row-row-row-row90a1011490a10114\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32ed87ac57\
ac5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cd0ff476-row-rowcd0ff476-row-row6b476e27-row-row6\
e27-row-row-row97ee7d8--row-row-row-row-row-rowa7b66189-row-row-row-row-row-row45eddb3a4\
5eddb3a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e42554eb54eb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08\
25cce9c-row-row825cce9c-row-row2094484d-row-row484d-row-row-rowbecbc1fe-row-row-row-row-\
row-row5d033baf-row-row-row-row-row-rowfb3ab560fb3ab560\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09\
9722f112f11-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x337a9a8c2-row-row37a9a8c2-row-rowd5e122\
73-row-row2273-row-row-row74189c24-row-row-row-row-row-row125015d5-row-row-row-row-row-r\
owb0878f86b0878f86\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34ebf09370937-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0ecf682e8-row-rowecf682e8-row-row8b2dfc99-row-rowfc99-row-row-row2965764a-row\
-row-row-row-row-rowc79ceffb-row-row-row-row-row-row65d469ac65d469ac\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x340be35d-e35d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a2435d0e-row-rowa2435d0e-\
row-row407ad6bf-row-rowd6bf-row-row-rowdeb25070-row-row-row-row-row-row7ce9ca21-row-row-\
row-row-row-row1b2143d21b2143d2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b958bd83bd83-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x357903734-row-row57903734-row-rowf5c7b0e5-row-rowb0e5-row-row-ro\
w93ff2a96-row-row-row-row-row-row3236a447-row-row-row-row-row-rowd06e1df8d06e1df8\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x36ea597a997a9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cdd115a--row-\
row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ab148b0b-row-row8b0b-row-row-row494c04bc-row-row-row-\
row-row-rowe7837e6d-row-row-row-row-row-row85baf81e85baf81e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\x323f271cf71cf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c229eb80-row-rowc229eb80-row-row606\
16531-row-row6531-row-row-rowfe98dee2-row-row-row-row-row-row9cd05893-row-row-row-row-ro\
w-row3b07d2443b07d244\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d93f4bf54bf5-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x37776c5a6-row-row7776c5a6-row-row15ae3f57-row-row3f57-row-row-rowb3e5b908-\
row-row-row-row-row-row521d32b9-row-row-row-row-row-rowf054ac6af054ac6a\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\08e8c261b261b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32cc39fcc-row-row2cc39fc\
c-row-rowcafb197d-row-row197d-row-row-row6932932e-row-row-row-row-row-row76a0cdf--row-ro\
wrow-row-row-row-a5a18690a5a18690\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x343d900410041-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0e21079f2-row-rowe21079f2-row-row8047f3a3-row-rowf3a3-row-row\
-row1e7f6d54-row-row-row-row-row-rowbcb6e705-row-row-row-row-row-row5aee60b65aee60b6\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0f925da67da67-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0975d5418-row\
-row975d5418-row-row3594cdc9-row-rowcdc9-row-row-rowd3cc477a-row-row-row-row-row-row7203\
c12b-row-row-row-row-row-row103b3adc103b3adc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ae72b48db48d\
-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34caa2e3e-row-row4caa2e3e-row-roweae1a7ef-row-rowa\
7ef-row-row-row891921a0-row-row-row-row-row-row27509b51-row-row-row-row-row-rowc5881502c\
5881502\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x363bf8eb38eb3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\x31f70864--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a02e8215-row-row8215-row-row-row3e6\
5fbc6-row-row-row-row-row-rowdc9d7577-row-row-row-row-row-row7ad4ef287ad4ef28\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x3190c68d968d9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b743e28a-row-rowb\
743e28a-row-row557b5c3b-row-row5c3b-row-row-rowf3b2d5ec-row-row-row-row-row-row91ea4f9d-\
row-row-row-row-row-row3021c94e3021c94e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ce5942ff42ff-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36c90bcb0-row-row6c90bcb0-row-rowac83661--row-row3661-ro\
w-row-rowa8ffb012-row-row-row-row-row-row473729c3-row-row-row-row-row-rowe56ea374e56ea37\
4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\083a61d251d25-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x321dd\
96d6-row-row21dd96d6-row-rowc0151087-row-row1087-row-row-row5e4c8a38-row-row-row-row-row\
-rowfc8403e9-row-row-row-row-row-row9abb7d9a9abb7d9a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33\
8f2f74bf74b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d72a70fc-row-rowd72a70fc-row-row7561eaad-\
row-roweaad-row-row-row1399645e-row-row-row-row-row-rowb1d0de0f-row-row-row-row-row-row5\
00857c0500857c0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ee3fd171d171-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\08c774b22-row-row8c774b22-row-row2aaec4d3-row-rowc4d3-row-row-rowc8e63e84-row-row-r\
ow-row-row-row671db835-row-row-row-row-row-row5553\0\0\0\0\0\0\0\0\x331e6\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0a38cab97ab97-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x341c42548-row-row41c42\
548-row-rowdffb9ef9-row-row9ef9-row-row-row7e3318aa-row-row-row-row-row-row1c6a925b-row-\
row-row-row-row-rowbaa20c0cbaa20c0c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x358d985bd85bd-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f710ff6e-row-rowf710ff6e-row-row9548791f-row-row791f-row-r\
ow-row337ff2d0-row-row-row-row-row-rowd1b76c81-row-row-row-row-row-row6feee6326feee632\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e265fe3-5fe3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ac5dd994-r\
ow-rowac5dd994-row-row4a955345-row-row5345-row-row-rowe8ccccf6-row-row-row-row-row-row87\
0446a7-row-row-row-row-row-row253bc058253bc058\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c3733a093a\
09-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x361aab3ba-row-row61aab3ba-row-rowffe22d6b-row-ro\
w2d6b-row-row-row9e19a71c-row-row-row-row-row-row3c5120cd-row-row-row-row-row-rowda889a7\
eda889a7e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x378c0142f142f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x316f78de0-row-row16f78de0-row-rowb52f0791-row-row0791-row-row-row53668142-row-row-\
row-row-row-rowf19dfaf3-row-row-row-row-row-row8fd574a48fd574a4\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x32e0cee55ee55-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cc446806-row-rowcc446806-row-ro\
w6a7be1b7-row-rowe1b7-row-row-row").0 },
                    rests: PackedBytes::EMPTY,
                    rows: b"",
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
