// @generated in table format 2. Frozen: never edit or regenerate it.

/// A cell of `TABLE`.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Parity {
    /// `"even"`
    Even,
    /// `"odd"`
    Odd,
}

/// A value in `TABLE`.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TableValue {
    /// The `word` column.
    pub word: &'static str,
    /// The `number` column.
    pub number: u32,
    /// The `parity` column.
    pub parity: Parity,
}

// The rows of `TABLE`, in the order of the key file.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
static perfect_map_TABLE_rows: [TableValue; perfect_map_TABLE_len] = [
    TableValue { word: "0", number: 0, parity: Parity::Even },
    TableValue { word: "9e3779b1-row", number: 2654435761, parity: Parity::Odd },
    TableValue { word: "3c6ef362-row-row", number: 1013904226, parity: Parity::Even },
    TableValue { word: "daa66d13-row-row-row", number: 3668339987, parity: Parity::Odd },
    TableValue { word: "78dde6c4-row-row-row-row", number: 2027808452, parity: Parity::Even },
    TableValue { word: "17156075-row-row-row-row-row", number: 387276917, parity: Parity::Odd },
    TableValue { word: "b54cda26", number: 3041712678, parity: Parity::Even },
    TableValue { word: "538453d7-row", number: 1401181143, parity: Parity::Odd },
    TableValue { word: "f1bbcd88-row-row", number: 4055616904, parity: Parity::Even },
    TableValue { word: "8ff34739-row-row-row", number: 2415085369, parity: Parity::Odd },
    TableValue { word: "2e2ac0ea-row-row-row-row", number: 774553834, parity: Parity::Even },
    TableValue { word: "cc623a9b-row-row-row-row-row", number: 3428989595, parity: Parity::Odd },
    TableValue { word: "6a99b44c", number: 1788458060, parity: Parity::Even },
    TableValue { word: "8d12dfd-row", number: 147926525, parity: Parity::Odd },
    TableValue { word: "a708a7ae-row-row", number: 2802362286, parity: Parity::Even },
    TableValue { word: "4540215f-row-row-row", number: 1161830751, parity: Parity::Odd },
    TableValue { word: "e3779b10-row-row-row-row", number: 3816266512, parity: Parity::Even },
    TableValue { word: "81af14c1-row-row-row-row-row", number: 2175734977, parity: Parity::Odd },
    TableValue { word: "1fe68e72", number: 535203442, parity: Parity::Even },
    TableValue { word: "be1e0823-row", number: 3189639203, parity: Parity::Odd },
    TableValue { word: "5c5581d4-row-row", number: 1549107668, parity: Parity::Even },
    TableValue { word: "fa8cfb85-row-row-row", number: 4203543429, parity: Parity::Odd },
    TableValue { word: "98c47536-row-row-row-row", number: 2563011894, parity: Parity::Even },
    TableValue { word: "36fbeee7-row-row-row-row-row", number: 922480359, parity: Parity::Odd },
    TableValue { word: "d5336898", number: 3576916120, parity: Parity::Even },
    TableValue { word: "736ae249-row", number: 1936384585, parity: Parity::Odd },
    TableValue { word: "11a25bfa-row-row", number: 295853050, parity: Parity::Even },
    TableValue { word: "afd9d5ab-row-row-row", number: 2950288811, parity: Parity::Odd },
    TableValue { word: "4e114f5c-row-row-row-row", number: 1309757276, parity: Parity::Even },
    TableValue { word: "ec48c90d-row-row-row-row-row", number: 3964193037, parity: Parity::Odd },
    TableValue { word: "8a8042be", number: 2323661502, parity: Parity::Even },
    TableValue { word: "28b7bc6f-row", number: 683129967, parity: Parity::Odd },
    TableValue { word: "c6ef3620-row-row", number: 3337565728, parity: Parity::Even },
    TableValue { word: "6526afd1-row-row-row", number: 1697034193, parity: Parity::Odd },
    TableValue { word: "35e2982-row-row-row-row", number: 56502658, parity: Parity::Even },
    TableValue { word: "a195a333-row-row-row-row-row", number: 2710938419, parity: Parity::Odd },
    TableValue { word: "3fcd1ce4", number: 1070406884, parity: Parity::Even },
    TableValue { word: "de049695-row", number: 3724842645, parity: Parity::Odd },
    TableValue { word: "7c3c1046-row-row", number: 2084311110, parity: Parity::Even },
    TableValue { word: "1a7389f7-row-row-row", number: 443779575, parity: Parity::Odd },
    TableValue { word: "b8ab03a8-row-row-row-row", number: 3098215336, parity: Parity::Even },
    TableValue { word: "56e27d59-row-row-row-row-row", number: 1457683801, parity: Parity::Odd },
    TableValue { word: "f519f70a", number: 4112119562, parity: Parity::Even },
    TableValue { word: "935170bb-row", number: 2471588027, parity: Parity::Odd },
    TableValue { word: "3188ea6c-row-row", number: 831056492, parity: Parity::Even },
    TableValue { word: "cfc0641d-row-row-row", number: 3485492253, parity: Parity::Odd },
    TableValue { word: "6df7ddce-row-row-row-row", number: 1844960718, parity: Parity::Even },
    TableValue { word: "c2f577f-row-row-row-row-row", number: 204429183, parity: Parity::Odd },
    TableValue { word: "aa66d130", number: 2858864944, parity: Parity::Even },
    TableValue { word: "489e4ae1-row", number: 1218333409, parity: Parity::Odd },
    TableValue { word: "e6d5c492-row-row", number: 3872769170, parity: Parity::Even },
    TableValue { word: "850d3e43-row-row-row", number: 2232237635, parity: Parity::Odd },
    TableValue { word: "2344b7f4-row-row-row-row", number: 591706100, parity: Parity::Even },
    TableValue { word: "c17c31a5-row-row-row-row-row", number: 3246141861, parity: Parity::Odd },
    TableValue { word: "5fb3ab56", number: 1605610326, parity: Parity::Even },
    TableValue { word: "fdeb2507-row", number: 4260046087, parity: Parity::Odd },
    TableValue { word: "9c229eb8-row-row", number: 2619514552, parity: Parity::Even },
    TableValue { word: "3a5a1869-row-row-row", number: 978983017, parity: Parity::Odd },
    TableValue { word: "d891921a-row-row-row-row", number: 3633418778, parity: Parity::Even },
    TableValue { word: "76c90bcb-row-row-row-row-row", number: 1992887243, parity: Parity::Odd },
    TableValue { word: "1500857c", number: 352355708, parity: Parity::Even },
    TableValue { word: "b337ff2d-row", number: 3006791469, parity: Parity::Odd },
    TableValue { word: "516f78de-row-row", number: 1366259934, parity: Parity::Even },
    TableValue { word: "efa6f28f-row-row-row", number: 4020695695, parity: Parity::Odd },
    TableValue { word: "8dde6c40-row-row-row-row", number: 2380164160, parity: Parity::Even },
    TableValue { word: "2c15e5f1-row-row-row-row-row", number: 739632625, parity: Parity::Odd },
    TableValue { word: "ca4d5fa2", number: 3394068386, parity: Parity::Even },
    TableValue { word: "6884d953-row", number: 1753536851, parity: Parity::Odd },
    TableValue { word: "6bc5304-row-row", number: 113005316, parity: Parity::Even },
    TableValue { word: "a4f3ccb5-row-row-row", number: 2767441077, parity: Parity::Odd },
    TableValue { word: "432b4666-row-row-row-row", number: 1126909542, parity: Parity::Even },
    TableValue { word: "e162c017-row-row-row-row-row", number: 3781345303, parity: Parity::Odd },
    TableValue { word: "7f9a39c8", number: 2140813768, parity: Parity::Even },
    TableValue { word: "1dd1b379-row", number: 500282233, parity: Parity::Odd },
    TableValue { word: "bc092d2a-row-row", number: 3154717994, parity: Parity::Even },
    TableValue { word: "5a40a6db-row-row-row", number: 1514186459, parity: Parity::Odd },
    TableValue { word: "f878208c-row-row-row-row", number: 4168622220, parity: Parity::Even },
    TableValue { word: "96af9a3d-row-row-row-row-row", number: 2528090685, parity: Parity::Odd },
    TableValue { word: "34e713ee", number: 887559150, parity: Parity::Even },
    TableValue { word: "d31e8d9f-row", number: 3541994911, parity: Parity::Odd },
    TableValue { word: "71560750-row-row", number: 1901463376, parity: Parity::Even },
    TableValue { word: "f8d8101-row-row-row", number: 260931841, parity: Parity::Odd },
    TableValue { word: "adc4fab2-row-row-row-row", number: 2915367602, parity: Parity::Even },
    TableValue { word: "4bfc7463-row-row-row-row-row", number: 1274836067, parity: Parity::Odd },
    TableValue { word: "ea33ee14", number: 3929271828, parity: Parity::Even },
    TableValue { word: "886b67c5-row", number: 2288740293, parity: Parity::Odd },
    TableValue { word: "26a2e176-row-row", number: 648208758, parity: Parity::Even },
    TableValue { word: "c4da5b27-row-row-row", number: 3302644519, parity: Parity::Odd },
    TableValue { word: "6311d4d8-row-row-row-row", number: 1662112984, parity: Parity::Even },
    TableValue { word: "1494e89-row-row-row-row-row", number: 21581449, parity: Parity::Odd },
    TableValue { word: "9f80c83a", number: 2676017210, parity: Parity::Even },
    TableValue { word: "3db841eb-row", number: 1035485675, parity: Parity::Odd },
    TableValue { word: "dbefbb9c-row-row", number: 3689921436, parity: Parity::Even },
    TableValue { word: "7a27354d-row-row-row", number: 2049389901, parity: Parity::Odd },
    TableValue { word: "185eaefe-row-row-row-row", number: 408858366, parity: Parity::Even },
    TableValue { word: "b69628af-row-row-row-row-row", number: 3063294127, parity: Parity::Odd },
    TableValue { word: "54cda260", number: 1422762592, parity: Parity::Even },
    TableValue { word: "f3051c11-row", number: 4077198353, parity: Parity::Odd },
    TableValue { word: "913c95c2-row-row", number: 2436666818, parity: Parity::Even },
    TableValue { word: "2f740f73-row-row-row", number: 796135283, parity: Parity::Odd },
    TableValue { word: "cdab8924-row-row-row-row", number: 3450571044, parity: Parity::Even },
    TableValue { word: "6be302d5-row-row-row-row-row", number: 1810039509, parity: Parity::Odd },
    TableValue { word: "a1a7c86", number: 169507974, parity: Parity::Even },
    TableValue { word: "a851f637-row", number: 2823943735, parity: Parity::Odd },
    TableValue { word: "46896fe8-row-row", number: 1183412200, parity: Parity::Even },
    TableValue { word: "e4c0e999-row-row-row", number: 3837847961, parity: Parity::Odd },
    TableValue { word: "82f8634a-row-row-row-row", number: 2197316426, parity: Parity::Even },
    TableValue { word: "212fdcfb-row-row-row-row-row", number: 556784891, parity: Parity::Odd },
    TableValue { word: "bf6756ac", number: 3211220652, parity: Parity::Even },
    TableValue { word: "5d9ed05d-row", number: 1570689117, parity: Parity::Odd },
    TableValue { word: "fbd64a0e-row-row", number: 4225124878, parity: Parity::Even },
    TableValue { word: "9a0dc3bf-row-row-row", number: 2584593343, parity: Parity::Odd },
    TableValue { word: "38453d70-row-row-row-row", number: 944061808, parity: Parity::Even },
    TableValue { word: "d67cb721-row-row-row-row-row", number: 3598497569, parity: Parity::Odd },
    TableValue { word: "74b430d2", number: 1957966034, parity: Parity::Even },
    TableValue { word: "12ebaa83-row", number: 317434499, parity: Parity::Odd },
    TableValue { word: "b1232434-row-row", number: 2971870260, parity: Parity::Even },
    TableValue { word: "4f5a9de5-row-row-row", number: 1331338725, parity: Parity::Odd },
    TableValue { word: "ed921796-row-row-row-row", number: 3985774486, parity: Parity::Even },
    TableValue { word: "8bc99147-row-row-row-row-row", number: 2345242951, parity: Parity::Odd },
    TableValue { word: "2a010af8", number: 704711416, parity: Parity::Even },
    TableValue { word: "c83884a9-row", number: 3359147177, parity: Parity::Odd },
    TableValue { word: "666ffe5a-row-row", number: 1718615642, parity: Parity::Even },
    TableValue { word: "4a7780b-row-row-row", number: 78084107, parity: Parity::Odd },
    TableValue { word: "a2def1bc-row-row-row-row", number: 2732519868, parity: Parity::Even },
    TableValue { word: "41166b6d-row-row-row-row-row", number: 1091988333, parity: Parity::Odd },
    TableValue { word: "df4de51e", number: 3746424094, parity: Parity::Even },
    TableValue { word: "7d855ecf-row", number: 2105892559, parity: Parity::Odd },
    TableValue { word: "1bbcd880-row-row", number: 465361024, parity: Parity::Even },
    TableValue { word: "b9f45231-row-row-row", number: 3119796785, parity: Parity::Odd },
    TableValue { word: "582bcbe2-row-row-row-row", number: 1479265250, parity: Parity::Even },
    TableValue { word: "f6634593-row-row-row-row-row", number: 4133701011, parity: Parity::Odd },
    TableValue { word: "949abf44", number: 2493169476, parity: Parity::Even },
    TableValue { word: "32d238f5-row", number: 852637941, parity: Parity::Odd },
    TableValue { word: "d109b2a6-row-row", number: 3507073702, parity: Parity::Even },
    TableValue { word: "6f412c57-row-row-row", number: 1866542167, parity: Parity::Odd },
    TableValue { word: "d78a608-row-row-row-row", number: 226010632, parity: Parity::Even },
    TableValue { word: "abb01fb9-row-row-row-row-row", number: 2880446393, parity: Parity::Odd },
    TableValue { word: "49e7996a", number: 1239914858, parity: Parity::Even },
    TableValue { word: "e81f131b-row", number: 3894350619, parity: Parity::Odd },
    TableValue { word: "86568ccc-row-row", number: 2253819084, parity: Parity::Even },
    TableValue { word: "248e067d-row-row-row", number: 613287549, parity: Parity::Odd },
    TableValue { word: "c2c5802e-row-row-row-row", number: 3267723310, parity: Parity::Even },
    TableValue { word: "60fcf9df-row-row-row-row-row", number: 1627191775, parity: Parity::Odd },
    TableValue { word: "ff347390", number: 4281627536, parity: Parity::Even },
    TableValue { word: "9d6bed41-row", number: 2641096001, parity: Parity::Odd },
    TableValue { word: "3ba366f2-row-row", number: 1000564466, parity: Parity::Even },
    TableValue { word: "d9dae0a3-row-row-row", number: 3655000227, parity: Parity::Odd },
    TableValue { word: "78125a54-row-row-row-row", number: 2014468692, parity: Parity::Even },
    TableValue { word: "1649d405-row-row-row-row-row", number: 373937157, parity: Parity::Odd },
    TableValue { word: "b4814db6", number: 3028372918, parity: Parity::Even },
    TableValue { word: "52b8c767-row", number: 1387841383, parity: Parity::Odd },
    TableValue { word: "f0f04118-row-row", number: 4042277144, parity: Parity::Even },
    TableValue { word: "8f27bac9-row-row-row", number: 2401745609, parity: Parity::Odd },
    TableValue { word: "2d5f347a-row-row-row-row", number: 761214074, parity: Parity::Even },
    TableValue { word: "cb96ae2b-row-row-row-row-row", number: 3415649835, parity: Parity::Odd },
    TableValue { word: "69ce27dc", number: 1775118300, parity: Parity::Even },
    TableValue { word: "805a18d-row", number: 134586765, parity: Parity::Odd },
    TableValue { word: "a63d1b3e-row-row", number: 2789022526, parity: Parity::Even },
    TableValue { word: "447494ef-row-row-row", number: 1148490991, parity: Parity::Odd },
    TableValue { word: "e2ac0ea0-row-row-row-row", number: 3802926752, parity: Parity::Even },
    TableValue { word: "80e38851-row-row-row-row-row", number: 2162395217, parity: Parity::Odd },
    TableValue { word: "1f1b0202", number: 521863682, parity: Parity::Even },
    TableValue { word: "bd527bb3-row", number: 3176299443, parity: Parity::Odd },
    TableValue { word: "5b89f564-row-row", number: 1535767908, parity: Parity::Even },
    TableValue { word: "f9c16f15-row-row-row", number: 4190203669, parity: Parity::Odd },
    TableValue { word: "97f8e8c6-row-row-row-row", number: 2549672134, parity: Parity::Even },
    TableValue { word: "36306277-row-row-row-row-row", number: 909140599, parity: Parity::Odd },
    TableValue { word: "d467dc28", number: 3563576360, parity: Parity::Even },
    TableValue { word: "729f55d9-row", number: 1923044825, parity: Parity::Odd },
    TableValue { word: "10d6cf8a-row-row", number: 282513290, parity: Parity::Even },
    TableValue { word: "af0e493b-row-row-row", number: 2936949051, parity: Parity::Odd },
    TableValue { word: "4d45c2ec-row-row-row-row", number: 1296417516, parity: Parity::Even },
    TableValue { word: "eb7d3c9d-row-row-row-row-row", number: 3950853277, parity: Parity::Odd },
    TableValue { word: "89b4b64e", number: 2310321742, parity: Parity::Even },
    TableValue { word: "27ec2fff-row", number: 669790207, parity: Parity::Odd },
    TableValue { word: "c623a9b0-row-row", number: 3324225968, parity: Parity::Even },
    TableValue { word: "645b2361-row-row-row", number: 1683694433, parity: Parity::Odd },
    TableValue { word: "2929d12-row-row-row-row", number: 43162898, parity: Parity::Even },
    TableValue { word: "a0ca16c3-row-row-row-row-row", number: 2697598659, parity: Parity::Odd },
    TableValue { word: "3f019074", number: 1057067124, parity: Parity::Even },
    TableValue { word: "dd390a25-row", number: 3711502885, parity: Parity::Odd },
    TableValue { word: "7b7083d6-row-row", number: 2070971350, parity: Parity::Even },
    TableValue { word: "19a7fd87-row-row-row", number: 430439815, parity: Parity::Odd },
    TableValue { word: "b7df7738-row-row-row-row", number: 3084875576, parity: Parity::Even },
    TableValue { word: "5616f0e9-row-row-row-row-row", number: 1444344041, parity: Parity::Odd },
    TableValue { word: "f44e6a9a", number: 4098779802, parity: Parity::Even },
    TableValue { word: "9285e44b-row", number: 2458248267, parity: Parity::Odd },
    TableValue { word: "30bd5dfc-row-row", number: 817716732, parity: Parity::Even },
    TableValue { word: "cef4d7ad-row-row-row", number: 3472152493, parity: Parity::Odd },
    TableValue { word: "6d2c515e-row-row-row-row", number: 1831620958, parity: Parity::Even },
    TableValue { word: "b63cb0f-row-row-row-row-row", number: 191089423, parity: Parity::Odd },
    TableValue { word: "a99b44c0", number: 2845525184, parity: Parity::Even },
    TableValue { word: "47d2be71-row", number: 1204993649, parity: Parity::Odd },
    TableValue { word: "e60a3822-row-row", number: 3859429410, parity: Parity::Even },
    TableValue { word: "8441b1d3-row-row-row", number: 2218897875, parity: Parity::Odd },
    TableValue { word: "22792b84-row-row-row-row", number: 578366340, parity: Parity::Even },
    TableValue { word: "c0b0a535-row-row-row-row-row", number: 3232802101, parity: Parity::Odd },
    TableValue { word: "5ee81ee6", number: 1592270566, parity: Parity::Even },
    TableValue { word: "fd1f9897-row", number: 4246706327, parity: Parity::Odd },
    TableValue { word: "9b571248-row-row", number: 2606174792, parity: Parity::Even },
    TableValue { word: "398e8bf9-row-row-row", number: 965643257, parity: Parity::Odd },
    TableValue { word: "d7c605aa-row-row-row-row", number: 3620079018, parity: Parity::Even },
    TableValue { word: "75fd7f5b-row-row-row-row-row", number: 1979547483, parity: Parity::Odd },
    TableValue { word: "1434f90c", number: 339015948, parity: Parity::Even },
    TableValue { word: "b26c72bd-row", number: 2993451709, parity: Parity::Odd },
    TableValue { word: "50a3ec6e-row-row", number: 1352920174, parity: Parity::Even },
    TableValue { word: "eedb661f-row-row-row", number: 4007355935, parity: Parity::Odd },
    TableValue { word: "8d12dfd0-row-row-row-row", number: 2366824400, parity: Parity::Even },
    TableValue { word: "2b4a5981-row-row-row-row-row", number: 726292865, parity: Parity::Odd },
    TableValue { word: "c981d332", number: 3380728626, parity: Parity::Even },
    TableValue { word: "67b94ce3-row", number: 1740197091, parity: Parity::Odd },
    TableValue { word: "5f0c694-row-row", number: 99665556, parity: Parity::Even },
    TableValue { word: "a4284045-row-row-row", number: 2754101317, parity: Parity::Odd },
    TableValue { word: "425fb9f6-row-row-row-row", number: 1113569782, parity: Parity::Even },
    TableValue { word: "e09733a7-row-row-row-row-row", number: 3768005543, parity: Parity::Odd },
    TableValue { word: "7ecead58", number: 2127474008, parity: Parity::Even },
    TableValue { word: "1d062709-row", number: 486942473, parity: Parity::Odd },
    TableValue { word: "bb3da0ba-row-row", number: 3141378234, parity: Parity::Even },
    TableValue { word: "59751a6b-row-row-row", number: 1500846699, parity: Parity::Odd },
    TableValue { word: "f7ac941c-row-row-row-row", number: 4155282460, parity: Parity::Even },
    TableValue { word: "95e40dcd-row-row-row-row-row", number: 2514750925, parity: Parity::Odd },
    TableValue { word: "341b877e", number: 874219390, parity: Parity::Even },
    TableValue { word: "d253012f-row", number: 3528655151, parity: Parity::Odd },
    TableValue { word: "708a7ae0-row-row", number: 1888123616, parity: Parity::Even },
    TableValue { word: "ec1f491-row-row-row", number: 247592081, parity: Parity::Odd },
    TableValue { word: "acf96e42-row-row-row-row", number: 2902027842, parity: Parity::Even },
    TableValue { word: "4b30e7f3-row-row-row-row-row", number: 1261496307, parity: Parity::Odd },
    TableValue { word: "e96861a4", number: 3915932068, parity: Parity::Even },
    TableValue { word: "879fdb55-row", number: 2275400533, parity: Parity::Odd },
    TableValue { word: "25d75506-row-row", number: 634868998, parity: Parity::Even },
    TableValue { word: "c40eceb7-row-row-row", number: 3289304759, parity: Parity::Odd },
    TableValue { word: "62464868-row-row-row-row", number: 1648773224, parity: Parity::Even },
    TableValue { word: "7dc219-row-row-row-row-row", number: 8241689, parity: Parity::Odd },
    TableValue { word: "9eb53bca", number: 2662677450, parity: Parity::Even },
    TableValue { word: "3cecb57b-row", number: 1022145915, parity: Parity::Odd },
    TableValue { word: "db242f2c-row-row", number: 3676581676, parity: Parity::Even },
    TableValue { word: "795ba8dd-row-row-row", number: 2036050141, parity: Parity::Odd },
    TableValue { word: "1793228e-row-row-row-row", number: 395518606, parity: Parity::Even },
    TableValue { word: "b5ca9c3f-row-row-row-row-row", number: 3049954367, parity: Parity::Odd },
    TableValue { word: "540215f0", number: 1409422832, parity: Parity::Even },
    TableValue { word: "f2398fa1-row", number: 4063858593, parity: Parity::Odd },
    TableValue { word: "90710952-row-row", number: 2423327058, parity: Parity::Even },
    TableValue { word: "2ea88303-row-row-row", number: 782795523, parity: Parity::Odd },
    TableValue { word: "ccdffcb4-row-row-row-row", number: 3437231284, parity: Parity::Even },
    TableValue { word: "6b177665-row-row-row-row-row", number: 1796699749, parity: Parity::Odd },
    TableValue { word: "94ef016", number: 156168214, parity: Parity::Even },
    TableValue { word: "a78669c7-row", number: 2810603975, parity: Parity::Odd },
    TableValue { word: "45bde378-row-row", number: 1170072440, parity: Parity::Even },
    TableValue { word: "e3f55d29-row-row-row", number: 3824508201, parity: Parity::Odd },
    TableValue { word: "822cd6da-row-row-row-row", number: 2183976666, parity: Parity::Even },
    TableValue { word: "2064508b-row-row-row-row-row", number: 543445131, parity: Parity::Odd },
    TableValue { word: "be9bca3c", number: 3197880892, parity: Parity::Even },
    TableValue { word: "5cd343ed-row", number: 1557349357, parity: Parity::Odd },
    TableValue { word: "fb0abd9e-row-row", number: 4211785118, parity: Parity::Even },
    TableValue { word: "9942374f-row-row-row", number: 2571253583, parity: Parity::Odd },
    TableValue { word: "3779b100-row-row-row-row", number: 930722048, parity: Parity::Even },
    TableValue { word: "d5b12ab1-row-row-row-row-row", number: 3585157809, parity: Parity::Odd },
    TableValue { word: "73e8a462", number: 1944626274, parity: Parity::Even },
    TableValue { word: "12201e13-row", number: 304094739, parity: Parity::Odd },
    TableValue { word: "b05797c4-row-row", number: 2958530500, parity: Parity::Even },
    TableValue { word: "4e8f1175-row-row-row", number: 1317998965, parity: Parity::Odd },
    TableValue { word: "ecc68b26-row-row-row-row", number: 3972434726, parity: Parity::Even },
    TableValue { word: "8afe04d7-row-row-row-row-row", number: 2331903191, parity: Parity::Odd },
    TableValue { word: "29357e88", number: 691371656, parity: Parity::Even },
    TableValue { word: "c76cf839-row", number: 3345807417, parity: Parity::Odd },
    TableValue { word: "65a471ea-row-row", number: 1705275882, parity: Parity::Even },
    TableValue { word: "3dbeb9b-row-row-row", number: 64744347, parity: Parity::Odd },
    TableValue { word: "a213654c-row-row-row-row", number: 2719180108, parity: Parity::Even },
    TableValue { word: "404adefd-row-row-row-row-row", number: 1078648573, parity: Parity::Odd },
    TableValue { word: "de8258ae", number: 3733084334, parity: Parity::Even },
    TableValue { word: "7cb9d25f-row", number: 2092552799, parity: Parity::Odd },
    TableValue { word: "1af14c10-row-row", number: 452021264, parity: Parity::Even },
    TableValue { word: "b928c5c1-row-row-row", number: 3106457025, parity: Parity::Odd },
    TableValue { word: "57603f72-row-row-row-row", number: 1465925490, parity: Parity::Even },
    TableValue { word: "f597b923-row-row-row-row-row", number: 4120361251, parity: Parity::Odd },
    TableValue { word: "93cf32d4", number: 2479829716, parity: Parity::Even },
    TableValue { word: "3206ac85-row", number: 839298181, parity: Parity::Odd },
    TableValue { word: "d03e2636-row-row", number: 3493733942, parity: Parity::Even },
    TableValue { word: "6e759fe7-row-row-row", number: 1853202407, parity: Parity::Odd },
    TableValue { word: "cad1998-row-row-row-row", number: 212670872, parity: Parity::Even },
    TableValue { word: "aae49349-row-row-row-row-row", number: 2867106633, parity: Parity::Odd },
    TableValue { word: "491c0cfa", number: 1226575098, parity: Parity::Even },
    TableValue { word: "e75386ab-row", number: 3881010859, parity: Parity::Odd },
    TableValue { word: "858b005c-row-row", number: 2240479324, parity: Parity::Even },
    TableValue { word: "23c27a0d-row-row-row", number: 599947789, parity: Parity::Odd },
    TableValue { word: "c1f9f3be-row-row-row-row", number: 3254383550, parity: Parity::Even },
    TableValue { word: "60316d6f-row-row-row-row-row", number: 1613852015, parity: Parity::Odd },
    TableValue { word: "fe68e720", number: 4268287776, parity: Parity::Even },
    TableValue { word: "9ca060d1-row", number: 2627756241, parity: Parity::Odd },
    TableValue { word: "3ad7da82-row-row", number: 987224706, parity: Parity::Even },
    TableValue { word: "d90f5433-row-row-row", number: 3641660467, parity: Parity::Odd },
    TableValue { word: "7746cde4-row-row-row-row", number: 2001128932, parity: Parity::Even },
    TableValue { word: "157e4795-row-row-row-row-row", number: 360597397, parity: Parity::Odd },
    TableValue { word: "b3b5c146", number: 3015033158, parity: Parity::Even },
    TableValue { word: "51ed3af7-row", number: 1374501623, parity: Parity::Odd },
    TableValue { word: "f024b4a8-row-row", number: 4028937384, parity: Parity::Even },
    TableValue { word: "8e5c2e59-row-row-row", number: 2388405849, parity: Parity::Odd },
    TableValue { word: "2c93a80a-row-row-row-row", number: 747874314, parity: Parity::Even },
    TableValue { word: "cacb21bb-row-row-row-row-row", number: 3402310075, parity: Parity::Odd },
];

// The rest of this table is its index, which follows from the rows and needs no review.

#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
const perfect_map_TABLE_len: usize = 300;

/// A table of 300 records.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: TableTable = TableTable { _private: () };

/// The type of `TABLE`.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
#[derive(Clone, Copy, Debug)]
pub struct TableTable {
    _private: (),
}

#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
const _: () = {
impl TableTable {
    /// The record that has `key` as its `word`.
    #[inline(always)]
    pub fn by_word(&self, key: &str) -> ::core::option::Option<&'static TableValue> {
        perfect_map_TABLE_rows.get(BY_WORD.get_index(key)?)
    }

    /// The record that has `key` as its `number`.
    #[inline(always)]
    pub fn by_number(&self, key: &u32) -> ::core::option::Option<&'static TableValue> {
        perfect_map_TABLE_rows.get(BY_NUMBER.get_index(key)?)
    }

    /// The records that have `key` as their `parity`, in source order.
    #[inline(always)]
    pub fn by_parity(
        &self,
        key: &Parity,
    ) -> ::core::iter::Map<::core::slice::Iter<'static, u16>, fn(&u16) -> &'static TableValue> {
        let [_start, _end] = *BY_PARITY.get(&(*key as u16)).unwrap_or(&[0, 0]);
        let _rows = &BY_PARITY_rows[_start as usize.._end as usize];
        _rows.iter().map(|_row| &perfect_map_TABLE_rows[*_row as usize])
    }

    /// The records, in source order.
    #[inline]
    pub fn rows(&self) -> &'static [TableValue] {
        &perfect_map_TABLE_rows
    }

    /// The records, in source order.
    #[inline]
    pub fn iter(&self) -> ::core::slice::Iter<'static, TableValue> {
        perfect_map_TABLE_rows.iter()
    }

    /// The number of entries.
    pub const fn len(&self) -> usize {
        perfect_map_TABLE_len
    }

    /// Whether there are no entries.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

#[allow(non_snake_case)]
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
mod perfect_map_BY_WORD {
    // The rows of `BY_WORD`, in the order of the key file.
    macro_rules! __perfect_map_rows { ($column:ident) => { $column! {
        "0",
        "9e3779b1-row",
        "3c6ef362-row-row",
        "daa66d13-row-row-row",
        "78dde6c4-row-row-row-row",
        "17156075-row-row-row-row-row",
        "b54cda26",
        "538453d7-row",
        "f1bbcd88-row-row",
        "8ff34739-row-row-row",
        "2e2ac0ea-row-row-row-row",
        "cc623a9b-row-row-row-row-row",
        "6a99b44c",
        "8d12dfd-row",
        "a708a7ae-row-row",
        "4540215f-row-row-row",
        "e3779b10-row-row-row-row",
        "81af14c1-row-row-row-row-row",
        "1fe68e72",
        "be1e0823-row",
        "5c5581d4-row-row",
        "fa8cfb85-row-row-row",
        "98c47536-row-row-row-row",
        "36fbeee7-row-row-row-row-row",
        "d5336898",
        "736ae249-row",
        "11a25bfa-row-row",
        "afd9d5ab-row-row-row",
        "4e114f5c-row-row-row-row",
        "ec48c90d-row-row-row-row-row",
        "8a8042be",
        "28b7bc6f-row",
        "c6ef3620-row-row",
        "6526afd1-row-row-row",
        "35e2982-row-row-row-row",
        "a195a333-row-row-row-row-row",
        "3fcd1ce4",
        "de049695-row",
        "7c3c1046-row-row",
        "1a7389f7-row-row-row",
        "b8ab03a8-row-row-row-row",
        "56e27d59-row-row-row-row-row",
        "f519f70a",
        "935170bb-row",
        "3188ea6c-row-row",
        "cfc0641d-row-row-row",
        "6df7ddce-row-row-row-row",
        "c2f577f-row-row-row-row-row",
        "aa66d130",
        "489e4ae1-row",
        "e6d5c492-row-row",
        "850d3e43-row-row-row",
        "2344b7f4-row-row-row-row",
        "c17c31a5-row-row-row-row-row",
        "5fb3ab56",
        "fdeb2507-row",
        "9c229eb8-row-row",
        "3a5a1869-row-row-row",
        "d891921a-row-row-row-row",
        "76c90bcb-row-row-row-row-row",
        "1500857c",
        "b337ff2d-row",
        "516f78de-row-row",
        "efa6f28f-row-row-row",
        "8dde6c40-row-row-row-row",
        "2c15e5f1-row-row-row-row-row",
        "ca4d5fa2",
        "6884d953-row",
        "6bc5304-row-row",
        "a4f3ccb5-row-row-row",
        "432b4666-row-row-row-row",
        "e162c017-row-row-row-row-row",
        "7f9a39c8",
        "1dd1b379-row",
        "bc092d2a-row-row",
        "5a40a6db-row-row-row",
        "f878208c-row-row-row-row",
        "96af9a3d-row-row-row-row-row",
        "34e713ee",
        "d31e8d9f-row",
        "71560750-row-row",
        "f8d8101-row-row-row",
        "adc4fab2-row-row-row-row",
        "4bfc7463-row-row-row-row-row",
        "ea33ee14",
        "886b67c5-row",
        "26a2e176-row-row",
        "c4da5b27-row-row-row",
        "6311d4d8-row-row-row-row",
        "1494e89-row-row-row-row-row",
        "9f80c83a",
        "3db841eb-row",
        "dbefbb9c-row-row",
        "7a27354d-row-row-row",
        "185eaefe-row-row-row-row",
        "b69628af-row-row-row-row-row",
        "54cda260",
        "f3051c11-row",
        "913c95c2-row-row",
        "2f740f73-row-row-row",
        "cdab8924-row-row-row-row",
        "6be302d5-row-row-row-row-row",
        "a1a7c86",
        "a851f637-row",
        "46896fe8-row-row",
        "e4c0e999-row-row-row",
        "82f8634a-row-row-row-row",
        "212fdcfb-row-row-row-row-row",
        "bf6756ac",
        "5d9ed05d-row",
        "fbd64a0e-row-row",
        "9a0dc3bf-row-row-row",
        "38453d70-row-row-row-row",
        "d67cb721-row-row-row-row-row",
        "74b430d2",
        "12ebaa83-row",
        "b1232434-row-row",
        "4f5a9de5-row-row-row",
        "ed921796-row-row-row-row",
        "8bc99147-row-row-row-row-row",
        "2a010af8",
        "c83884a9-row",
        "666ffe5a-row-row",
        "4a7780b-row-row-row",
        "a2def1bc-row-row-row-row",
        "41166b6d-row-row-row-row-row",
        "df4de51e",
        "7d855ecf-row",
        "1bbcd880-row-row",
        "b9f45231-row-row-row",
        "582bcbe2-row-row-row-row",
        "f6634593-row-row-row-row-row",
        "949abf44",
        "32d238f5-row",
        "d109b2a6-row-row",
        "6f412c57-row-row-row",
        "d78a608-row-row-row-row",
        "abb01fb9-row-row-row-row-row",
        "49e7996a",
        "e81f131b-row",
        "86568ccc-row-row",
        "248e067d-row-row-row",
        "c2c5802e-row-row-row-row",
        "60fcf9df-row-row-row-row-row",
        "ff347390",
        "9d6bed41-row",
        "3ba366f2-row-row",
        "d9dae0a3-row-row-row",
        "78125a54-row-row-row-row",
        "1649d405-row-row-row-row-row",
        "b4814db6",
        "52b8c767-row",
        "f0f04118-row-row",
        "8f27bac9-row-row-row",
        "2d5f347a-row-row-row-row",
        "cb96ae2b-row-row-row-row-row",
        "69ce27dc",
        "805a18d-row",
        "a63d1b3e-row-row",
        "447494ef-row-row-row",
        "e2ac0ea0-row-row-row-row",
        "80e38851-row-row-row-row-row",
        "1f1b0202",
        "bd527bb3-row",
        "5b89f564-row-row",
        "f9c16f15-row-row-row",
        "97f8e8c6-row-row-row-row",
        "36306277-row-row-row-row-row",
        "d467dc28",
        "729f55d9-row",
        "10d6cf8a-row-row",
        "af0e493b-row-row-row",
        "4d45c2ec-row-row-row-row",
        "eb7d3c9d-row-row-row-row-row",
        "89b4b64e",
        "27ec2fff-row",
        "c623a9b0-row-row",
        "645b2361-row-row-row",
        "2929d12-row-row-row-row",
        "a0ca16c3-row-row-row-row-row",
        "3f019074",
        "dd390a25-row",
        "7b7083d6-row-row",
        "19a7fd87-row-row-row",
        "b7df7738-row-row-row-row",
        "5616f0e9-row-row-row-row-row",
        "f44e6a9a",
        "9285e44b-row",
        "30bd5dfc-row-row",
        "cef4d7ad-row-row-row",
        "6d2c515e-row-row-row-row",
        "b63cb0f-row-row-row-row-row",
        "a99b44c0",
        "47d2be71-row",
        "e60a3822-row-row",
        "8441b1d3-row-row-row",
        "22792b84-row-row-row-row",
        "c0b0a535-row-row-row-row-row",
        "5ee81ee6",
        "fd1f9897-row",
        "9b571248-row-row",
        "398e8bf9-row-row-row",
        "d7c605aa-row-row-row-row",
        "75fd7f5b-row-row-row-row-row",
        "1434f90c",
        "b26c72bd-row",
        "50a3ec6e-row-row",
        "eedb661f-row-row-row",
        "8d12dfd0-row-row-row-row",
        "2b4a5981-row-row-row-row-row",
        "c981d332",
        "67b94ce3-row",
        "5f0c694-row-row",
        "a4284045-row-row-row",
        "425fb9f6-row-row-row-row",
        "e09733a7-row-row-row-row-row",
        "7ecead58",
        "1d062709-row",
        "bb3da0ba-row-row",
        "59751a6b-row-row-row",
        "f7ac941c-row-row-row-row",
        "95e40dcd-row-row-row-row-row",
        "341b877e",
        "d253012f-row",
        "708a7ae0-row-row",
        "ec1f491-row-row-row",
        "acf96e42-row-row-row-row",
        "4b30e7f3-row-row-row-row-row",
        "e96861a4",
        "879fdb55-row",
        "25d75506-row-row",
        "c40eceb7-row-row-row",
        "62464868-row-row-row-row",
        "7dc219-row-row-row-row-row",
        "9eb53bca",
        "3cecb57b-row",
        "db242f2c-row-row",
        "795ba8dd-row-row-row",
        "1793228e-row-row-row-row",
        "b5ca9c3f-row-row-row-row-row",
        "540215f0",
        "f2398fa1-row",
        "90710952-row-row",
        "2ea88303-row-row-row",
        "ccdffcb4-row-row-row-row",
        "6b177665-row-row-row-row-row",
        "94ef016",
        "a78669c7-row",
        "45bde378-row-row",
        "e3f55d29-row-row-row",
        "822cd6da-row-row-row-row",
        "2064508b-row-row-row-row-row",
        "be9bca3c",
        "5cd343ed-row",
        "fb0abd9e-row-row",
        "9942374f-row-row-row",
        "3779b100-row-row-row-row",
        "d5b12ab1-row-row-row-row-row",
        "73e8a462",
        "12201e13-row",
        "b05797c4-row-row",
        "4e8f1175-row-row-row",
        "ecc68b26-row-row-row-row",
        "8afe04d7-row-row-row-row-row",
        "29357e88",
        "c76cf839-row",
        "65a471ea-row-row",
        "3dbeb9b-row-row-row",
        "a213654c-row-row-row-row",
        "404adefd-row-row-row-row-row",
        "de8258ae",
        "7cb9d25f-row",
        "1af14c10-row-row",
        "b928c5c1-row-row-row",
        "57603f72-row-row-row-row",
        "f597b923-row-row-row-row-row",
        "93cf32d4",
        "3206ac85-row",
        "d03e2636-row-row",
        "6e759fe7-row-row-row",
        "cad1998-row-row-row-row",
        "aae49349-row-row-row-row-row",
        "491c0cfa",
        "e75386ab-row",
        "858b005c-row-row",
        "23c27a0d-row-row-row",
        "c1f9f3be-row-row-row-row",
        "60316d6f-row-row-row-row-row",
        "fe68e720",
        "9ca060d1-row",
        "3ad7da82-row-row",
        "d90f5433-row-row-row",
        "7746cde4-row-row-row-row",
        "157e4795-row-row-row-row-row",
        "b3b5c146",
        "51ed3af7-row",
        "f024b4a8-row-row",
        "8e5c2e59-row-row-row",
        "2c93a80a-row-row-row-row",
        "cacb21bb-row-row-row-row-row",
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
}

/// A set of 300 keys.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static BY_WORD: ::perfect_map::Set<str> = {
    ::perfect_map::__require_format!(__format2);
    static __PERFECT_MAP_KEYS: ::perfect_map::__format2::PackedText<'static> = ::perfect_map::__format2::PackedText {
        pool: {
            macro_rules! perfect_map_column { ($($key:expr,)*) => { ::core::concat!("\0\0\0\0\0\0\0\0", $($key,)* "\0\0\0\0\0\0\0\0") } }
            perfect_map_BY_WORD::__perfect_map_rows!(perfect_map_column)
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
    let __perfect_map_types = ::perfect_map::__format2::Types::<str, ()>::NEW;
    ::perfect_map::__format2::Set {
        map: ::perfect_map::__format2::Map {
            types: __perfect_map_types,
            index: const {
                #[allow(clippy::wildcard_imports)]
                use ::perfect_map::__format2::*;
                Index {
                    len: 300,
                    plan: ::perfect_map::__format2::compile!(Strings {
                        features: TWO_WORDS | BLOCKS | SHORT_KEYS | MIXED,
                        min_len: 8,
                        words: 4,
                        seeds: [0x490b_23df, 0x4380_d507],
                        levels: Levels::TwoWithCells {
                            shift: 56,
                            multipliers: const { &Aligned(*b"\0\0\0\0\x9b\xb0\xe7k\xbfW\xb4\
\xf3\0\0\0\0\0\0\0\0\0\0\0\0\r\xf385\0\0\0\0\0\0\0\0\xf2\xea\x14\x93\xd3O\xbf\xf2\0\0\0\0\
\0\0\0\0\xbc\x89\x1d\x8d\xed\x8e6)\x8b=\xd9\x7fI\xa6l\xb1\0\0\0\0\xc5\x97d\xa4<\xdb\x1a6\
\0\0\0\0\x9f\x13\x04\x18\0\0\0\0ux<\x90\xe7\x90\xd7\x10\xfe=\xa2(\x9f\xa4\xe3R!@\x87\x06\
\xa5m\xc1\xd5\x93\xdfs\xc3\xaf(\xb1 \0\0\0\0\0\0\0\0\x02\xe3\xacJ\xafT\xd7\x80w\xc3C\x05\
\x17Y\xc8\xfc\0\0\0\0\0\0\0\0\0\0\0\0\x1f|\x9e\x1d\0\0\0\0\0\0\0\0\xa5\x06>\x0eV4\xad\xdb\
\\Qu\xf8\xff+}f\0\0\0\0\x05\x1b\xee_d\x94\x81\xe0u\t\xad \xfdX\x8aQC\xf4\x107\0\0\0\0\x7f\
\x14=\x8d\xa7\x9eg\x93H\xad\xb5?\xc7\x90t\xdb\0\0\0\0\xf6\xdc\xa4\xfe\x9f\x87\xeet\0\0\0\
\0\xb3C0[\0\0\0\0\0\0\0\0\0\0\0\0}(\xbeSy52g\0\0\0\0\0\0\0\0D\xd2\x12\xc8\0\0\0\0\0\0\0\0\
\xd5\x0cO\xbdC\xec.\xc4\0\0\0\0\0\0\0\x30\0\0\0\0\xee\xed\xa9\x98\0\0\0\0\0\0\0\0Z:\xe6\x15\
o\xf8cU\xf3@\xfd\xc2\0\0\0\0h\x9bg\x15\0\0\0\0\xdd\xb5\xec\xfb\0\0\0\0\xff\x07F)\xc9\x11\
<\xb29\x9b\xe4\x0e\0\0\0\0G\x18\x9f\xec\0\0\0\0\0\0\0\0\0\0\0\0\xc2\x96CC\0\0\0\0\xe7Cs\xd8\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0%\x15l!af\xc0\x81\xa1\xa0}K\t\xebS\n\0\0\0\0\x91\xb9\0\xde\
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
                            cells: b"$\0h\0\xde\0+\x01<\0\xa2\0*\0E\0\x1f\x01\x02\0\x18\x01\
R\0\xf6\0\xd4\0\xac\0\xda\0L\0\xd8\0\x08\0\x88\0\x12\x01H\0&\x01\x0e\x01\xab\0G\0 \x016\0\
\x13\x01\xcd\0V\0J\0\x9e\0+\0\xbe\0\x8d\0=\0F\0d\0$\x01-\0\x95\0\t\x01\xdd\0K\0\xe8\0\xc3\
\0/\0p\0\xff\0k\0\xfc\0\xed\0\xd6\0\xad\0\xa6\0&\0\xf5\0\x33\0\xc2\0(\0\xc8\0\xf7\0\xca\0\
\x97\0~\0\xe1\0\x18\0\xf3\0\xf9\0\"\0\xef\0T\0\x99\0\x12\0\x0c\x01*\x01\x7f\0\x11\0'\0`\0\
\"\x01\x9a\0I\0\xe7\0\xcb\0\x10\0\xd1\0_\0\x11\x01\x01\0\x0f\0S\0\xe5\0\xb0\0\x07\0\x1f\0\
\x9f\0\xbd\0\x02\x01@\0\xdb\0)\0\x01\x01\xee\0U\0W\0?\0\xcf\0\x30\0\xe9\0c\0\x14\0#\x01M\
\0|\0\x1e\0l\0\xf4\0\x16\x01}\0!\0\xa0\0\xc9\08\0O\0\x82\0\xd7\0\x85\0\0\0\x16\0Q\0\x06\x01\
\x86\0\xeb\0\x0c\0\x8c\0\x1b\x01\x14\x01\x84\0\x1c\x01^\0C\0B\0n\0{\0\x0f\x01\x19\0X\0\xb3\
\0\xb9\0\x13\0\x1a\0\xfa\0\xf1\09\0\xbb\0\x83\0 \0\x87\0\x8a\0,\0\xba\0\x8f\0\x92\0\x8e\0\
\xb6\0\x9d\0\x10\x01o\0\xa5\0\x04\x01\xf0\0)\x01\x1b\0\xf8\0\x1a\x01\n\x01\x94\0t\0\xea\0\
\x90\0r\0\x03\0\x96\0\xa8\0\xbc\0\x37\0\x35\0\xb5\0\x1c\0a\0\r\x01g\0.\0\xa1\0D\0y\0\r\0\
\xdc\0\x15\0b\0e\0\x04\0\x0e\0]\0#\0\xd0\0\n\0\x17\0\xd9\0v\0u\0[\0\t\0\xae\0:\0\x89\0\xa4\
\0\xb1\0\xd2\0\xe2\0m\0\xc0\0\x32\0\x19\x01q\0z\0\x93\0\0\x01\x1d\x01\x8b\0%\x01\xcc\0\xd3\
\0\xb8\0f\0'\x01\xe0\0!\x01N\0\x06\0\x80\0\x0b\x01\xdf\0\x15\x01j\0w\0\xce\0\xa9\0\x31\0\
\xa7\0\xc4\0\x08\x01\xb4\0\xc1\0\xbf\0\xf2\0\\\0>\0\x17\x01\xfd\0x\0;\0\xaa\0\xc5\0\xd5\0\
\xc7\0\xfe\0%\0\x05\0\xaf\0\xe4\0\x05\x01Y\0\xfb\0\x81\0s\0i\0\x07\x01(\x01\xb7\0\x0b\0\x1e\
\x01\xec\0A\0\xb2\0Z\0\x34\0\xe3\0\x98\0\x03\x01P\0\xe6\0\x91\0\x1d\0\x9c\0\xc6\0\x9b\0\xa3\
\0",
                        },
                        tags: b"\xac\xb69\x8f\xd8\xcau)\x8e/\xc1\xa5\xe9\x95\xa2$\xfc\x11\
\x8a9\xd5\xd5\x12Y\x8b=\x9a\xb1\xe2\xc1#O\x94\xd4\xca\x94Q\x1d\x99\xa0\xd5\xdb1wy\xf0\x92\
\x11\xdd\x90~\xac\xfe\x8b2'\xfb\x9fT\xde7\xb5\xf1f\x16p0qjh\xa7\x01\xef~\x11\x9c\xe6\xc5\
\x16\x8e\x9f\x85\x821 \xb6\xac\xb9\xad@\xa5\x93R\x9b6\xa6D`\xff\t\xd5\x84\xba\xef1 \nV\x80\
\xa6r\xa1++\x9dJ:\x13\x05k>\xb5\x9bJk\xdd\xd7\xf0\r\x04GD\xf7\xbc\xac\xce\xd6d\xab\xdb\xbf\
\xaam\xa5\x98M\xa9\x9a\xc0\xb8\x034+\xb7!x\x85\xf1\xd1\xeb\xd4\xac\xe3?\x84\xa0FUh\nMY\x97\
T\xee\x91\x9a\x91\xa7\xe6\xb8n\x0c\xd5\xe1\x9at\xc0\xe4\x88\x8c\x17\xe36\x84r\xb3oJ\xc9\xd4\
\x84\xe1\xf8(4C\xa8\x9e\x06\x16\x07\x87\x1d\xd35p\x01\x8c\xa2\xae\r\x9b\x8cC\x0c\xa29\xbd\
\xdb\x19<RvO\xb5p\xa9\xfeiv<\xc6\xd1\x9d\xe4\xf0\xe32,\x14_I\xd6Y\xdc\x15\x0fAv\xcbf.%B\xce\
\xda\x8b\xecS\xe52.xw\xf1s\xd3\x07\xe0r\xcb\xa0\x1d\x10\xea\xa1\xcd\xc7N\xb37\xacs1\x97\x9b\
\xe3\x82<",
                        records: const { &Aligned(*b"0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x30\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09e3779b179b1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33c6ef36\
2-row-row3c6ef362-row-rowdaa66d13-row-row6d13-row-row-row78dde6c4-row-row-row-row-row-ro\
w17156075-row-row-row-row-row-rowb54cda26b54cda26\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35384\
53d753d7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f1bbcd88-row-rowf1bbcd88-row-row8ff34739-row\
-row4739-row-row-row2e2ac0ea-row-row-row-row-row-rowcc623a9b-row-row-row-row-row-row6a99\
b44c6a99b44c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08d12dfd-2dfd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0a708a7ae-row-rowa708a7ae-row-row4540215f-row-row215f-row-row-rowe3779b10-row-row-row\
-row-row-row81af14c1-row-row-row-row-row-row1fe68e721fe68e72\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0be1e08230823-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35c5581d4-row-row5c5581d4-row-rowf\
a8cfb85-row-rowfb85-row-row-row98c47536-row-row-row-row-row-row36fbeee7-row-row-row-row-\
row-rowd5336898d5336898\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3736ae249e249-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\x311a25bfa-row-row11a25bfa-row-rowafd9d5ab-row-rowd5ab-row-row-row4e1\
14f5c-row-row-row-row-row-rowec48c90d-row-row-row-row-row-row8a8042be8a8042be\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x328b7bc6fbc6f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c6ef3620-row-rowc\
6ef3620-row-row6526afd1-row-rowafd1-row-row-row35e2982--row-row-row-row-row-rowa195a333-\
row-row-row-row-row-row3fcd1ce43fcd1ce4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0de0496959695-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37c3c1046-row-row7c3c1046-row-row1a7389f7-row-row89f7-ro\
w-row-rowb8ab03a8-row-row-row-row-row-row56e27d59-row-row-row-row-row-rowf519f70af519f70\
a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0935170bb70bb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33188\
ea6c-row-row3188ea6c-row-rowcfc0641d-row-row641d-row-row-row6df7ddce-row-row-row-row-row\
-rowc2f577f--row-rowrow-row-row-row-aa66d130aa66d130\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34\
89e4ae14ae1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e6d5c492-row-rowe6d5c492-row-row850d3e43-\
row-row3e43-row-row-row2344b7f4-row-row-row-row-row-rowc17c31a5-row-row-row-row-row-row5\
fb3ab565fb3ab56\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fdeb25072507-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\09c229eb8-row-row9c229eb8-row-row3a5a1869-row-row1869-row-row-rowd891921a-row-row-r\
ow-row-row-row76c90bcb-row-row-row-row-row-row1500857c1500857c\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0b337ff2dff2d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3516f78de-row-row516f78de-row-ro\
wefa6f28f-row-rowf28f-row-row-row8dde6c40-row-row-row-row-row-row2c15e5f1-row-row-row-ro\
w-row-rowca4d5fa2ca4d5fa2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36884d953d953-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x36bc5304--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a4f3ccb5-row-rowc\
cb5-row-row-row432b4666-row-row-row-row-row-rowe162c017-row-row-row-row-row-row7f9a39c87\
f9a39c8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31dd1b379b379-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0bc092d2a-row-rowbc092d2a-row-row5a40a6db-row-rowa6db-row-row-rowf878208c-row-row-row-r\
ow-row-row96af9a3d-row-row-row-row-row-row34e713ee34e713ee\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0d31e8d9f8d9f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x371560750-row-row71560750-row-rowf8d\
8101--row-row8101-row-row-rowadc4fab2-row-row-row-row-row-row4bfc7463-row-row-row-row-ro\
w-rowea33ee14ea33ee14\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0886b67c567c5-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x326a2e176-row-row26a2e176-row-rowc4da5b27-row-row5b27-row-row-row6311d4d8-\
row-row-row-row-row-row1494e89--row-rowrow-row-row-row-9f80c83a9f80c83a\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x33db841eb41eb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0dbefbb9c-row-rowdbefbb9\
c-row-row7a27354d-row-row354d-row-row-row185eaefe-row-row-row-row-row-rowb69628af-row-ro\
w-row-row-row-row54cda26054cda260\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f3051c111c11-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0913c95c2-row-row913c95c2-row-row2f740f73-row-row0f73-row-row-row\
cdab8924-row-row-row-row-row-row6be302d5-row-row-row-row-row-rowa1a7\0\0\0\0\0\0\0\0\x37\
c86\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a851f637f637-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x346\
896fe8-row-row46896fe8-row-rowe4c0e999-row-rowe999-row-row-row82f8634a-row-row-row-row-r\
ow-row212fdcfb-row-row-row-row-row-rowbf6756acbf6756ac\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
d9ed05dd05d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fbd64a0e-row-rowfbd64a0e-row-row9a0dc3bf-\
row-rowc3bf-row-row-row38453d70-row-row-row-row-row-rowd67cb721-row-row-row-row-row-row7\
4b430d274b430d2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x312ebaa83aa83-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0b1232434-row-rowb1232434-row-row4f5a9de5-row-row9de5-row-row-rowed921796-row-r\
ow-row-row-row-row8bc99147-row-row-row-row-row-row2a010af82a010af8\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0c83884a984a9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3666ffe5a-row-row666ffe5a-ro\
w-row4a7780b--row-row780b-row-row-rowa2def1bc-row-row-row-row-row-row41166b6d-row-row-ro\
w-row-row-rowdf4de51edf4de51e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37d855ecf5ecf-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x31bbcd880-row-row1bbcd880-row-rowb9f45231-row-row5231-row-row-\
row582bcbe2-row-row-row-row-row-rowf6634593-row-row-row-row-row-row949abf44949abf44\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x332d238f538f5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d109b2a6-ro\
w-rowd109b2a6-row-row6f412c57-row-row2c57-row-row-rowd78a608--row-row-row-row-row-rowabb\
01fb9-row-row-row-row-row-row49e7996a49e7996a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e81f131b131\
b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\086568ccc-row-row86568ccc-row-row248e067d-row-row067\
d-row-row-rowc2c5802e-row-row-row-row-row-row60fcf9df-row-row-row-row-row-rowff347390ff3\
47390\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09d6bed41ed41-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33\
ba366f2-row-row3ba366f2-row-rowd9dae0a3-row-rowe0a3-row-row-row78125a54-row-row-row-row-\
row-row1649d405-row-row-row-row-row-rowb4814db6b4814db6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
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
row-row2e59-row-row-row2c93a80a-row-row-row-row-row-rowcacb21bb-row-row-row-row-row-row").0 },
                        rests: PackedBytes::EMPTY,
                        rows: b"",
                    }.fit_to_target(), __PERFECT_MAP_KEYS.as_bytes()),
                    rows: Order::Unchanged,
                    positions: Order::Unchanged,
                }
            },
            keys: __PERFECT_MAP_KEYS,
            values: &[(); 300],
        },
    }
};

#[allow(non_snake_case)]
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
mod perfect_map_BY_NUMBER {
    // The rows of `BY_NUMBER`, in the order of the key file.
    macro_rules! __perfect_map_rows { ($column:ident) => { $column! {
        0,
        2_654_435_761,
        1_013_904_226,
        3_668_339_987,
        2_027_808_452,
        387_276_917,
        3_041_712_678,
        1_401_181_143,
        4_055_616_904,
        2_415_085_369,
        774_553_834,
        3_428_989_595,
        1_788_458_060,
        147_926_525,
        2_802_362_286,
        1_161_830_751,
        3_816_266_512,
        2_175_734_977,
        535_203_442,
        3_189_639_203,
        1_549_107_668,
        4_203_543_429,
        2_563_011_894,
        922_480_359,
        3_576_916_120,
        1_936_384_585,
        295_853_050,
        2_950_288_811,
        1_309_757_276,
        3_964_193_037,
        2_323_661_502,
        683_129_967,
        3_337_565_728,
        1_697_034_193,
        56_502_658,
        2_710_938_419,
        1_070_406_884,
        3_724_842_645,
        2_084_311_110,
        443_779_575,
        3_098_215_336,
        1_457_683_801,
        4_112_119_562,
        2_471_588_027,
        831_056_492,
        3_485_492_253,
        1_844_960_718,
        204_429_183,
        2_858_864_944,
        1_218_333_409,
        3_872_769_170,
        2_232_237_635,
        591_706_100,
        3_246_141_861,
        1_605_610_326,
        4_260_046_087,
        2_619_514_552,
        978_983_017,
        3_633_418_778,
        1_992_887_243,
        352_355_708,
        3_006_791_469,
        1_366_259_934,
        4_020_695_695,
        2_380_164_160,
        739_632_625,
        3_394_068_386,
        1_753_536_851,
        113_005_316,
        2_767_441_077,
        1_126_909_542,
        3_781_345_303,
        2_140_813_768,
        500_282_233,
        3_154_717_994,
        1_514_186_459,
        4_168_622_220,
        2_528_090_685,
        887_559_150,
        3_541_994_911,
        1_901_463_376,
        260_931_841,
        2_915_367_602,
        1_274_836_067,
        3_929_271_828,
        2_288_740_293,
        648_208_758,
        3_302_644_519,
        1_662_112_984,
        21_581_449,
        2_676_017_210,
        1_035_485_675,
        3_689_921_436,
        2_049_389_901,
        408_858_366,
        3_063_294_127,
        1_422_762_592,
        4_077_198_353,
        2_436_666_818,
        796_135_283,
        3_450_571_044,
        1_810_039_509,
        169_507_974,
        2_823_943_735,
        1_183_412_200,
        3_837_847_961,
        2_197_316_426,
        556_784_891,
        3_211_220_652,
        1_570_689_117,
        4_225_124_878,
        2_584_593_343,
        944_061_808,
        3_598_497_569,
        1_957_966_034,
        317_434_499,
        2_971_870_260,
        1_331_338_725,
        3_985_774_486,
        2_345_242_951,
        704_711_416,
        3_359_147_177,
        1_718_615_642,
        78_084_107,
        2_732_519_868,
        1_091_988_333,
        3_746_424_094,
        2_105_892_559,
        465_361_024,
        3_119_796_785,
        1_479_265_250,
        4_133_701_011,
        2_493_169_476,
        852_637_941,
        3_507_073_702,
        1_866_542_167,
        226_010_632,
        2_880_446_393,
        1_239_914_858,
        3_894_350_619,
        2_253_819_084,
        613_287_549,
        3_267_723_310,
        1_627_191_775,
        4_281_627_536,
        2_641_096_001,
        1_000_564_466,
        3_655_000_227,
        2_014_468_692,
        373_937_157,
        3_028_372_918,
        1_387_841_383,
        4_042_277_144,
        2_401_745_609,
        761_214_074,
        3_415_649_835,
        1_775_118_300,
        134_586_765,
        2_789_022_526,
        1_148_490_991,
        3_802_926_752,
        2_162_395_217,
        521_863_682,
        3_176_299_443,
        1_535_767_908,
        4_190_203_669,
        2_549_672_134,
        909_140_599,
        3_563_576_360,
        1_923_044_825,
        282_513_290,
        2_936_949_051,
        1_296_417_516,
        3_950_853_277,
        2_310_321_742,
        669_790_207,
        3_324_225_968,
        1_683_694_433,
        43_162_898,
        2_697_598_659,
        1_057_067_124,
        3_711_502_885,
        2_070_971_350,
        430_439_815,
        3_084_875_576,
        1_444_344_041,
        4_098_779_802,
        2_458_248_267,
        817_716_732,
        3_472_152_493,
        1_831_620_958,
        191_089_423,
        2_845_525_184,
        1_204_993_649,
        3_859_429_410,
        2_218_897_875,
        578_366_340,
        3_232_802_101,
        1_592_270_566,
        4_246_706_327,
        2_606_174_792,
        965_643_257,
        3_620_079_018,
        1_979_547_483,
        339_015_948,
        2_993_451_709,
        1_352_920_174,
        4_007_355_935,
        2_366_824_400,
        726_292_865,
        3_380_728_626,
        1_740_197_091,
        99_665_556,
        2_754_101_317,
        1_113_569_782,
        3_768_005_543,
        2_127_474_008,
        486_942_473,
        3_141_378_234,
        1_500_846_699,
        4_155_282_460,
        2_514_750_925,
        874_219_390,
        3_528_655_151,
        1_888_123_616,
        247_592_081,
        2_902_027_842,
        1_261_496_307,
        3_915_932_068,
        2_275_400_533,
        634_868_998,
        3_289_304_759,
        1_648_773_224,
        8_241_689,
        2_662_677_450,
        1_022_145_915,
        3_676_581_676,
        2_036_050_141,
        395_518_606,
        3_049_954_367,
        1_409_422_832,
        4_063_858_593,
        2_423_327_058,
        782_795_523,
        3_437_231_284,
        1_796_699_749,
        156_168_214,
        2_810_603_975,
        1_170_072_440,
        3_824_508_201,
        2_183_976_666,
        543_445_131,
        3_197_880_892,
        1_557_349_357,
        4_211_785_118,
        2_571_253_583,
        930_722_048,
        3_585_157_809,
        1_944_626_274,
        304_094_739,
        2_958_530_500,
        1_317_998_965,
        3_972_434_726,
        2_331_903_191,
        691_371_656,
        3_345_807_417,
        1_705_275_882,
        64_744_347,
        2_719_180_108,
        1_078_648_573,
        3_733_084_334,
        2_092_552_799,
        452_021_264,
        3_106_457_025,
        1_465_925_490,
        4_120_361_251,
        2_479_829_716,
        839_298_181,
        3_493_733_942,
        1_853_202_407,
        212_670_872,
        2_867_106_633,
        1_226_575_098,
        3_881_010_859,
        2_240_479_324,
        599_947_789,
        3_254_383_550,
        1_613_852_015,
        4_268_287_776,
        2_627_756_241,
        987_224_706,
        3_641_660_467,
        2_001_128_932,
        360_597_397,
        3_015_033_158,
        1_374_501_623,
        4_028_937_384,
        2_388_405_849,
        747_874_314,
        3_402_310_075,
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
}

/// A set of 300 keys.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static BY_NUMBER: ::perfect_map::Set<u32> = {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::<u32, ()>::NEW;
    ::perfect_map::__format2::Set {
        map: ::perfect_map::__format2::Map {
            types: __perfect_map_types.holding::<0x0, 0, 4_281_627_536>(),
            index: const {
                #[allow(clippy::wildcard_imports)]
                use ::perfect_map::__format2::*;
                Index {
                    len: 300,
                    plan: Plan::Integers(Integers::Hashed {
                        hash: IntegerHash::Narrow([0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507]),
                        levels: Levels::TwoWithCells {
                            shift: 56,
                            multipliers: const { &Aligned(*b"\0\0\0\0\xa4\xd6\x9d\x91\xa9\
\x87\x9fX\x91\xdf\x0f\\\0\0\0\0\x8d\xbf\xee\x02\xeb\x04\xca~3\xeb\xe3\x11w\xc3C\x05\x1e\xe0\
\xaeD\xc7\x90t\xdb\xe7Cs\xd8\0\0\0\0\xa1\xa0}KY\xfc\0\x13\0\0\0\0\x92\t\xd8\xee\xa5\x8c&\
\xc2\x96d]\xf33\x15(\x19\0\0\0\0;[\xb9\xd8\x02\xa1\x83.3\x84\x84P\x1b\xcb\x1cvjK\x1d\x1b\
=\x07\xea\x10\xa1\x9d\xa21CU\xae\x1a\0\0\0\0\x9f\x13\x04\x18\xe7\x90\xd7\x10\xc5Ny9\xff+\
}f\x1bn\xd7\xa0\xd3 F\xa0\xb9\x11\xe4h\0\0\0\0W4\x84\x0b6\x1a?\xd3\\\t\xce(_\x9e\"\x1b\0\
\0\0\0}(\xbeSy52g\0\0\0\0\xeb\x1f\xe9F\t\xebS\n\xb9e\xf9E\xbb~\xc5`\0\0\0\0\xe9\\\xc6\"\r\
\xce\xd1\xa5\0\0\0\0\x37c\xe2\xe8\x9b\x95\xd08\x9e$\xd1\xf5\\\xb4\x9cJ\0\0\0\0`\x1e]\x93\
#\xc6\x83\xa9\0\0\0\0\xbb\xc3\xa8\xeawBs\xfd\x0b\xeb\x0f@\xe6\x04\xc0\xf3c\x0b>c\0\0\0\0\
[nEZ\xb7\xf8+4\xbe\xfctq++\xe1)&\x87\xf9\xe2\x8fix.KId\x90\0\0\0\0\x87\xc5\"\xe8\n\xc5).\
\0\0\0\0&6=a\0\0\0\0\xb7e\xba\xb2q\xa5\x8c\x0e\0\0\0\0\r\0\xda6\xfd\xaf\xbb>\x0e\xe5OY9'\
\xa0m\x90\xfeP\xe41\xd8/\x965\x17\x87\xca\0\0\0\0U'\x15#5\x05\xc7}y\xcb\xd9\xceU\xa9M\x1d\
\0\0\0\0\xeb-\xc0F\0\0\0\0z\xcf\x14\xb4\0\0\0\0\xe7\xf6B\xf3*\xbc\xc3\xd6e\x96\xe6N\x17\xa2\
\xc3\xc0\0\0\0\0\xb7\x9a\xd8h1\x89\x9di\0\0\0\0\x8b6\xc6\xe7\x9dG\x1dKyvn\xcf\xc5dp\xd0\0\
\0\0\0\xf3m)\xc3\xff\xf1y\xd2\0\0\0\0\"\n\xefw/\xd6\xc2\xa69\xa7'\xec\xc3h\xa5#\0\0\0\0\x15\
\xa3s\xc1gs\x9a\xa4\xa8!\xc1\xc1\x97M\x8c\xa70\x7f\x83}\xdf\xfb\xf7(\x8b{\xe6\x9c\0\0\0\0\
\xf5\x16\x1ag\x93\xfdr\xa2\0\0\0\x806ia\x8e\0\0\0\0\t\x80l\xb6\0\0\0\0\xa6\xfc\xa5\xd3\0\
\0\0\0\xc0\x15\xaa\x81,@\xcf\x1c\xb9c\xc3\xef\xd3O\xbf\xf2\0\0\0\0I\xa6l\xb1\xf1\xf0{\xd8\
\0\0\0\0Wu\xed<?M)4\xfe\x9d\r\xb2\x89{Nb\x86\x11\x8b\xb3\x17Y\xc8\xfc\x89\x90K'\0\0\0\0\xc0\
\xe7\x0f\xb0\xa8\x076\x132$EG\x1bKb:\0\0\0\0\xfc\x1a\x02\x9a\x1f|\x9e\x1dI\xd4\xf9:\xa5\x06\
>\x0eai2yC\xf4\x107\xc1l\x197\0\0\0\0\x83S9G\xf3Db%\x83\xc7#\xca\xd5\x0cO\xbd\0\0\0\0\x90\
$\xb6\x9b\0\0\0\0\x06\xcdE\xc9\0\0\0\0\xe7lW\x87tQI\\\0\0\0\0\xad\xa7\xc8d\xbb\x13\x93\x96\
\xed\0H\x88\x99\xad\xdd\x15\0\0\0\0\x07\xc6\xd9\x90\x01\x9b\x0cQ\xd8f\xd7\xf2\xcd]\xfe\x01\
\xe7\xf6!#A\x1a\xaa\x0f\x85\x85\xb8\x9f\0\0\0\0]TVN\xd5\xe4\xcd\xaf\xb2\x90\x03J\xfa\xd8\
\xbb\xc3\0\0\0\0y\xa2YpY\xbf\xb9\xc4\x82\xac\xc7\xcfI\xf75w\xe0\xfa\xe5\xb3u0\xa9E3N\x11\
Z\0\0\0\0w\xbb\"\xa9\xf9\xcf\xc2\x88\xd1\x12\x9cz\xbb\x0b\xd3\xf3\x1a\xcdX^\x85\x80`\xba\
v\x9d[\x81k\x16\x10\xbf\0\0\0\0f\xa2\x97\xc2\xb6\xa6Q)\0\0\0\0\xc1\x19\xcc\x17bx\xd0\t\xcf\
lj\x89\xa7X\x83\x93\0\0\0\0\xa5\x81\x19.{1\xa0\xbdW\xa9/\x12\xbb`\xadnsS\xc3\xf4\x93*\xbc\
N%\xb2\xd7\x1b\0\0\0\0k\xfb`\xad\xd2l\xbb@\xa8FJ\x16XD\xb4\xa4\0\0\0\0\xda\xb9\xb7F\xc3\xdb\
\xba\xd4\0\0\0\0\xfd\x8e?\t\x89DDHIM\xdd\xa5\x7f]\xe7\xf9\0\0\0\0\xc1\x91y[\0\0\0\0\x01\xdd\
\x1a*\0\0\0\0\xd9\x9aA,\xeb\xabd\x95\xb4\x10\xdd\x8c\xd5\x0e\x03\x7f\0\0\0\0~\x12R=I\x07\
e\xd8\0\0\0\0").0 },
                            cells: b"\x9c\0\xad\0\x36\0\"\x01\xaa\0\"\0r\0\x07\0\xc9\0\xb7\
\0\xf9\0o\0\x7f\0N\0a\0\x90\0\x16\x01\xf3\0\x18\x01\xde\0E\0\xd9\0\r\x01\xf7\0\x05\0\x8d\
\0\x01\0\x9e\0\xac\0b\0J\0\xbd\0\x19\x01\xb9\0\xcb\0\x16\0\x0e\0d\0:\0\xef\0\xb8\0X\0\x33\
\0\x15\0n\0\x0b\0$\0;\0Q\0\xea\0(\x018\0\xd4\0\\\0\x81\0\x1b\0\x8f\0F\0\xfd\0\xdc\0\xd8\0\
\x1e\0\xd6\0\xf2\0S\0`\0\xa0\0\xdb\0%\x01\x9d\0\xd0\0\x11\0\x0c\0\xae\0\x31\0\xf8\0\xd3\0\
\xc6\0\x83\0\xe3\0\x1c\0\xc1\0\xec\0\x80\0\x91\0 \0c\0\x35\0\x1d\x01\x9f\0l\0\xb0\0\xbe\0\
\xe0\0\x1c\x01\t\0_\0#\0\x17\0\x11\x01D\0\x1b\x01\x82\0\n\0\x93\0\xbc\0\xfa\0\x17\x01\xfb\
\0\xa1\0\xaf\0'\0\x1f\x01\xd2\0$\x01\x14\x01\xfe\0s\0[\0\x84\0'\x01g\0)\x01\x18\0\xe1\0\x0b\
\x01\xe7\0\xb6\0?\0\xf4\0\x1f\0\x92\0\xa3\0\xb1\0\xc2\0\x02\x01G\0\x0e\x01\x86\0\x94\0*\x01\
\x01\x01\xa5\0M\0\xa2\0(\0\xb3\0\x1a\0\xf1\0\xed\0f\0\x13\0w\0\x85\0Z\0u\0\x96\0\xda\0>\0\
P\0\x37\0\x34\0,\0)\0\xa4\0\xb5\0j\0\xc3\0\xf6\0\xfc\0!\0\xb2\0I\0\x07\x01\x1e\x01 \x01=\
\0y\0\x87\0T\0+\x01\x98\0\x95\0.\0\xa6\0-\0\xb4\0\n\x01\xdd\0\x06\0\r\0\x1d\0B\0\x0c\x01\
\x08\0\xf0\0\xe4\0Y\0x\0\xcd\0L\0t\0\xcc\0\t\x01V\0\x89\0\x02\0\xee\0\x0f\x01\x97\0\xa8\0\
q\0m\0\xc7\0v\0<\0U\0\xe9\0\x13\x01i\0A\0\xd5\0*\0h\0z\0\x03\0\x8b\0\x32\0\xcf\0+\0\x19\0\
\x88\0!\x01\x99\0\x30\0\xa7\0\x0f\0C\0\0\0\xd7\0\x04\x01e\0\xe6\0\xbf\0\xe8\0O\0\x04\0\x12\
\x01\0\x01]\0p\0k\0\xf5\0|\0\x10\x01\x8a\0W\0&\0\x9b\0\xe5\0\x05\x01K\0\xc4\0\xa9\0\xca\0\
\xd1\0\xc5\0\xba\0\x14\0\xeb\0@\0\x15\x01\xc0\09\0/\0\xdf\0\x06\x01~\0R\0#\x01{\0\xbb\0H\
\0\xe2\0%\0\x1a\x01\x08\x01&\x01\x10\0\xce\0\x8c\0\x9a\0\xc8\0\xab\0\x12\0^\0\x03\x01}\0\
\xff\0\x8e\0",
                        },
                    }),
                    rows: Order::Unchanged,
                    positions: Order::Unchanged,
                }
            },
            keys: if false { __perfect_map_types.keys() } else { {
                macro_rules! perfect_map_column { ($($key:expr,)*) => { &[$($key),*] } }
                perfect_map_BY_NUMBER::__perfect_map_rows!(perfect_map_column)
            } },
            values: &[(); 300],
        },
    }
};

#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
static BY_PARITY_rows: &[u16; 300] = &[
    0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44,
    46, 48, 50, 52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86,
    88, 90, 92, 94, 96, 98, 100, 102, 104, 106, 108, 110, 112, 114, 116, 118, 120, 122,
    124, 126, 128, 130, 132, 134, 136, 138, 140, 142, 144, 146, 148, 150, 152, 154, 156,
    158, 160, 162, 164, 166, 168, 170, 172, 174, 176, 178, 180, 182, 184, 186, 188, 190,
    192, 194, 196, 198, 200, 202, 204, 206, 208, 210, 212, 214, 216, 218, 220, 222, 224,
    226, 228, 230, 232, 234, 236, 238, 240, 242, 244, 246, 248, 250, 252, 254, 256, 258,
    260, 262, 264, 266, 268, 270, 272, 274, 276, 278, 280, 282, 284, 286, 288, 290, 292,
    294, 296, 298, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37,
    39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61, 63, 65, 67, 69, 71, 73, 75, 77, 79,
    81, 83, 85, 87, 89, 91, 93, 95, 97, 99, 101, 103, 105, 107, 109, 111, 113, 115, 117,
    119, 121, 123, 125, 127, 129, 131, 133, 135, 137, 139, 141, 143, 145, 147, 149, 151,
    153, 155, 157, 159, 161, 163, 165, 167, 169, 171, 173, 175, 177, 179, 181, 183, 185,
    187, 189, 191, 193, 195, 197, 199, 201, 203, 205, 207, 209, 211, 213, 215, 217, 219,
    221, 223, 225, 227, 229, 231, 233, 235, 237, 239, 241, 243, 245, 247, 249, 251, 253,
    255, 257, 259, 261, 263, 265, 267, 269, 271, 273, 275, 277, 279, 281, 283, 285, 287,
    289, 291, 293, 295, 297, 299,
];

#[allow(non_snake_case)]
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
mod perfect_map_BY_PARITY {
    // The rows of `BY_PARITY`, in the order of the key file.
    macro_rules! __perfect_map_rows { ($column:ident) => { $column! {
        0 => [0, 150],
        1 => [150, 300],
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
}

/// A map of 2 keys.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static BY_PARITY: ::perfect_map::Map<u16, [u16; 2]> = {
    ::perfect_map::__require_format!(__format2);
    let __perfect_map_types = ::perfect_map::__format2::Types::<u16, [u16; 2]>::NEW;
    ::perfect_map::__format2::Map {
        types: __perfect_map_types.holding::<0x0, 0, 1>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format2::*;
            Index {
                len: 2,
                plan: Plan::Integers(Integers::Range { first: 0x0 }),
                rows: Order::Unchanged,
                positions: Order::Unchanged,
            }
        },
        keys: if false { __perfect_map_types.keys() } else { {
            macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { &[$($key),*] } }
            perfect_map_BY_PARITY::__perfect_map_rows!(perfect_map_column)
        } },
        values: if false { __perfect_map_types.values() } else { {
            macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { &[$($value),*] } }
            perfect_map_BY_PARITY::__perfect_map_rows!(perfect_map_column)
        } },
    }
};

};

#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
const _: () = {
    use ::core::primitive::u32;

    static __TABLE: ::perfect_map::Map<&[u8], u32> = {
        ::perfect_map::__require_format!(__format2);
        let __perfect_map_types = ::perfect_map::__format2::Types::<&'static [u8], u32>::NEW;
        ::perfect_map::__format2::Map {
            types: __perfect_map_types,
            index: const {
                #[allow(clippy::wildcard_imports)]
                use ::perfect_map::__format2::*;
                Index {
                    len: 2,
                    plan: ::perfect_map::__format2::compile!(Strings {
                        features: 0,
                        min_len: 2,
                        words: 1,
                        seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                        levels: Levels::One {
                            multiplier: 0x2ee_bf8c_3bbe_5e1b,
                            shift: 63,
                            cells: b"\0\x01",
                        },
                        tags: b"ir",
                        records: const { &Aligned(*b"evenevenod\0\0\0\0dd").0 },
                        rests: PackedBytes::EMPTY,
                        rows: b"",
                    }, PackedBytes::EMPTY),
                    rows: Order::Unchanged,
                    positions: Order::Unchanged,
                }
            },
            keys: if false { __perfect_map_types.keys() } else { &[
                b"even", b"odd",
            ] },
            values: if false { __perfect_map_types.values() } else { &[
                0, 1,
            ] },
        }
    };
    const __ERROR: ::perfect_map::ParseNameError = ::perfect_map::__names1::error(&"not a name of `Parity`: expected one of `even` or `odd`");

    use ::core::primitive::{str, u8};

    const __ALL: &[Parity] = &[
        Parity::Even, Parity::Odd,
    ];

    const __NAMES: &[&str] = &[
        "even", "odd",
    ];

    fn __find(__name: &[u8]) -> ::core::option::Option<Parity> {
        ::core::option::Option::Some(match *__TABLE.get(__name)? {
            0 => Parity::Even,
            1 => Parity::Odd,
            _ => return ::core::option::Option::None,
        })
    }

    #[allow(dead_code)]
    impl Parity {
        /// The variants that can be parsed, in the order of their declaration.
        pub const ALL: &'static [Self] = __ALL;

        /// The name of each variant in `ALL`.
        pub const NAMES: &'static [&'static str] = __NAMES;

        /// The variant's name.
        #[inline]
        pub const fn as_str(&self) -> &'static str {
            match *self {
                Parity::Even => "even",
                Parity::Odd => "odd",
            }
        }

        /// The variant with this name, which need not have been checked to be UTF-8.
        #[inline]
        pub fn from_bytes(__name: &[u8]) -> ::core::option::Option<Self> {
            __find(__name)
        }
    }

    impl ::core::str::FromStr for Parity {
        type Err = ::perfect_map::ParseNameError;

        #[inline]
        fn from_str(__name: &str) -> ::core::result::Result<Self, ::perfect_map::ParseNameError> {
            __find(__name.as_bytes()).ok_or(__ERROR)
        }
    }

    impl ::core::convert::TryFrom<&str> for Parity {
        type Error = ::perfect_map::ParseNameError;

        #[inline]
        fn try_from(__name: &str) -> ::core::result::Result<Self, ::perfect_map::ParseNameError> {
            __name.parse()
        }
    }

    impl ::core::fmt::Display for Parity {
        #[inline]
        fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            __formatter.pad(self.as_str())
        }
    }

    impl ::core::convert::AsRef<str> for Parity {
        #[inline]
        fn as_ref(&self) -> &str {
            self.as_str()
        }
    }

    impl ::core::convert::From<Parity> for &'static str {
        #[inline]
        fn from(__variant: Parity) -> Self {
            (&__variant).as_str()
        }
    }

    impl ::core::convert::From<&Parity> for &'static str {
        #[inline]
        fn from(__variant: &Parity) -> Self {
            __variant.as_str()
        }
    }
};
