// @generated in table format 2. Frozen: never edit or regenerate it.

// The ranges of `TABLE`, from which the table below follows.
//  U+0000
//  U+0061..=U+0062
//  U+00C2..=U+00C4
//  U+0123..=U+0126
//  U+0184..=U+0188
//  U+01E5..=U+01EA
//  U+0246..=U+024C
//  U+02A7..=U+02AE
//  U+0308..=U+0310
//  U+0369..=U+0372
//  U+03CA..=U+03D4
//  U+042B..=U+0436
//  U+048C..=U+0498
//  U+04ED..=U+04FA
//  U+054E..=U+055C
//  U+05AF..=U+05BE
//  U+0610..=U+0620
//  U+0671..=U+0682
//  U+06D2..=U+06E4
//  U+0733..=U+0746
//  U+0794..=U+07A8
//  U+07F5..=U+080A
//  U+0856..=U+086C
//  U+08B7..=U+08CE
//  U+0918..=U+0930
//  U+0979..=U+0992
//  U+09DA..=U+09F4
//  U+0A3B..=U+0A56
//  U+0A9C..=U+0AB8
//  U+0AFD..=U+0B1A
//  U+0B5E..=U+0B7C
//  U+0BBF..=U+0BDE
//  U+0C20..=U+0C40
//  U+0C81..=U+0CA2
//  U+0CE2..=U+0D04
//  U+0D43..=U+0D66
//  U+0DA4..=U+0DC8
//  U+0E05..=U+0E2A
//  U+0E66..=U+0E8C
//  U+0EC7..=U+0EEE
//  U+0F28..=U+0F50
//  U+0F89..=U+0FB2
//  U+0FEA..=U+1014
//  U+104B..=U+1076
//  U+10AC..=U+10D8
//  U+110D..=U+113A
//  U+116E..=U+119C
//  U+11CF..=U+11FE
//  U+1230..=U+1260
//  U+1291..=U+12C2
//  U+12F2
//  U+1353..=U+1354
//  U+13B4..=U+13B6
//  U+1415..=U+1418
//  U+1476..=U+147A
//  U+14D7..=U+14DC
//  U+1538..=U+153E
//  U+1599..=U+15A0
//  U+15FA..=U+1602
//  U+165B..=U+1664
//  U+16BC..=U+16C6
//  U+171D..=U+1728
//  U+177E..=U+178A
//  U+17DF..=U+17EC
//  U+1840..=U+184E
//  U+18A1..=U+18B0
//  U+1902..=U+1912
//  U+1963..=U+1974
//  U+19C4..=U+19D6
//  U+1A25..=U+1A38
//  U+1A86..=U+1A9A
//  U+1AE7..=U+1AFC
//  U+1B48..=U+1B5E
//  U+1BA9..=U+1BC0
//  U+1C0A..=U+1C22
//  U+1C6B..=U+1C84
//  U+1CCC..=U+1CE6
//  U+1D2D..=U+1D48
//  U+1D8E..=U+1DAA
//  U+1DEF..=U+1E0C
//  U+1E50..=U+1E6E
//  U+1EB1..=U+1ED0
//  U+1F12..=U+1F32
//  U+1F73..=U+1F94
//  U+1FD4..=U+1FF6
//  U+2035..=U+2058
//  U+2096..=U+20BA
//  U+20F7..=U+211C
//  U+2158..=U+217E
//  U+21B9..=U+21E0
//  U+221A..=U+2242
//  U+227B..=U+22A4
//  U+22DC..=U+2306
//  U+233D..=U+2368
//  U+239E..=U+23CA
//  U+23FF..=U+242C
//  U+2460..=U+248E
//  U+24C1..=U+24F0
//  U+2522..=U+2552
//  U+2583..=U+25B4
//  U+25E4
//  U+2645..=U+2646
//  U+26A6..=U+26A8
//  U+2707..=U+270A
//  U+2768..=U+276C
//  U+27C9..=U+27CE
//  U+282A..=U+2830
//  U+288B..=U+2892
//  U+28EC..=U+28F4
//  U+294D..=U+2956
//  U+29AE..=U+29B8
//  U+2A0F..=U+2A1A
//  U+2A70..=U+2A7C
//  U+2AD1..=U+2ADE
//  U+2B32..=U+2B40
//  U+2B93..=U+2BA2
//  U+2BF4..=U+2C04
//  U+2C55..=U+2C66
//  U+2CB6..=U+2CC8
//  U+2D17..=U+2D2A
//  U+2D78..=U+2D8C
//  U+2DD9..=U+2DEE
//  U+2E3A..=U+2E50
//  U+2E9B..=U+2EB2
//  U+2EFC..=U+2F14
//  U+2F5D..=U+2F76
//  U+2FBE..=U+2FD8
//  U+301F..=U+303A
//  U+3080..=U+309C
//  U+30E1..=U+30FE
//  U+3142..=U+3160
//  U+31A3..=U+31C2
//  U+3204..=U+3224
//  U+3265..=U+3286
//  U+32C6..=U+32E8
//  U+3327..=U+334A
//  U+3388..=U+33AC
//  U+33E9..=U+340E
//  U+344A..=U+3470
//  U+34AB..=U+34D2
//  U+350C..=U+3534
//  U+356D..=U+3596
//  U+35CE..=U+35F8
//  U+362F..=U+365A
//  U+3690..=U+36BC
//  U+36F1..=U+371E
//  U+3752..=U+3780
//  U+37B3..=U+37E2
//  U+3814..=U+3844
//  U+3875..=U+38A6
//  U+38D6
//  U+3937..=U+3938
//  U+3998..=U+399A
//  U+39F9..=U+39FC
//  U+3A5A..=U+3A5E
//  U+3ABB..=U+3AC0
//  U+3B1C..=U+3B22
//  U+3B7D..=U+3B84
//  U+3BDE..=U+3BE6
//  U+3C3F..=U+3C48
//  U+3CA0..=U+3CAA
//  U+3D01..=U+3D0C
//  U+3D62..=U+3D6E
//  U+3DC3..=U+3DD0
//  U+3E24..=U+3E32
//  U+3E85..=U+3E94
//  U+3EE6..=U+3EF6
//  U+3F47..=U+3F58
//  U+3FA8..=U+3FBA
//  U+4009..=U+401C
//  U+406A..=U+407E
//  U+40CB..=U+40E0
//  U+412C..=U+4142
//  U+418D..=U+41A4
//  U+41EE..=U+4206
//  U+424F..=U+4268
//  U+42B0..=U+42CA
//  U+4311..=U+432C
//  U+4372..=U+438E
//  U+43D3..=U+43F0
//  U+4434..=U+4452
//  U+4495..=U+44B4
//  U+44F6..=U+4516
//  U+4557..=U+4578
//  U+45B8..=U+45DA
//  U+4619..=U+463C
//  U+467A..=U+469E
//  U+46DB..=U+4700
//  U+473C..=U+4762
//  U+479D..=U+47C4
//  U+47FE..=U+4826
//  U+485F..=U+4888
//  U+48C0..=U+48EA
//  U+4921..=U+494C
//  U+4982..=U+49AE
//  U+49E3..=U+4A10
//  U+4A44..=U+4A72
//  U+4AA5..=U+4AD4
//  U+4B06..=U+4B36
//  U+4B67..=U+4B98
//  U+4BC8
//  U+4C29..=U+4C2A
//  U+4C8A..=U+4C8C
//  U+4CEB..=U+4CEE
//  U+4D4C..=U+4D50
//  U+4DAD..=U+4DB2
//  U+4E0E..=U+4E14
//  U+4E6F..=U+4E76
//  U+4ED0..=U+4ED8
//  U+4F31..=U+4F3A
//  U+4F92..=U+4F9C
//  U+4FF3..=U+4FFE
//  U+5054..=U+5060
//  U+50B5..=U+50C2
//  U+5116..=U+5124
//  U+5177..=U+5186
//  U+51D8..=U+51E8
//  U+5239..=U+524A
//  U+529A..=U+52AC
//  U+52FB..=U+530E
//  U+535C..=U+5370
//  U+53BD..=U+53D2
//  U+541E..=U+5434
//  U+547F..=U+5496
//  U+54E0..=U+54F8
//  U+5541..=U+555A
//  U+55A2..=U+55BC
//  U+5603..=U+561E
//  U+5664..=U+5680
//  U+56C5..=U+56E2
//  U+5726..=U+5744
//  U+5787..=U+57A6
//  U+57E8..=U+5808
//  U+5849..=U+586A
//  U+58AA..=U+58CC
//  U+590B..=U+592E
//  U+596C..=U+5990
//  U+59CD..=U+59F2
//  U+5A2E..=U+5A54
//  U+5A8F..=U+5AB6
//  U+5AF0..=U+5B18
//  U+5B51..=U+5B7A
//  U+5BB2..=U+5BDC
//  U+5C13..=U+5C3E
//  U+5C74..=U+5CA0
//  U+5CD5..=U+5D02
//  U+5D36..=U+5D64
//  U+5D97..=U+5DC6
//  U+5DF8..=U+5E28
//  U+5E59..=U+5E8A
//  U+5EBA
//  U+5F1B..=U+5F1C
//  U+5F7C..=U+5F7E
//  U+5FDD..=U+5FE0
//  U+603E..=U+6042
//  U+609F..=U+60A4
//  U+6100..=U+6106
//  U+6161..=U+6168
//  U+61C2..=U+61CA
//  U+6223..=U+622C
//  U+6284..=U+628E
//  U+62E5..=U+62F0
//  U+6346..=U+6352
//  U+63A7..=U+63B4
//  U+6408..=U+6416
//  U+6469..=U+6478
//  U+64CA..=U+64DA
//  U+652B..=U+653C
//  U+658C..=U+659E
//  U+65ED..=U+6600
//  U+664E..=U+6662
//  U+66AF..=U+66C4
//  U+6710..=U+6726
//  U+6771..=U+6788
//  U+67D2..=U+67EA
//  U+6833..=U+684C
//  U+6894..=U+68AE
//  U+68F5..=U+6910
//  U+6956..=U+6972
//  U+69B7..=U+69D4
//  U+6A18..=U+6A36
//  U+6A79..=U+6A98
//  U+6ADA..=U+6AFA
//  U+6B3B..=U+6B5C
//  U+6B9C..=U+6BBE
//  U+6BFD..=U+6C20
//  U+6C5E..=U+6C82
//  U+6CBF..=U+6CE4
//  U+6D20..=U+6D46
//  U+6D81..=U+6DA8
//  U+6DE2..=U+6E0A
//  U+6E43..=U+6E6C
//  U+6EA4..=U+6ECE
//  U+6F05..=U+6F30
//  U+6F66..=U+6F92
//  U+6FC7..=U+6FF4
//  U+7028..=U+7056
//  U+7089..=U+70B8
//  U+70EA..=U+711A
//  U+714B..=U+717C
//  U+71AC
//  U+720D..=U+720E
//  U+726E..=U+7270
//  U+72CF..=U+72D2
//  U+7330..=U+7334
//  U+7391..=U+7396
//  U+73F2..=U+73F8
//  U+7453..=U+745A
//  U+74B4..=U+74BC
//  U+7515..=U+751E
//  U+7576..=U+7580
//  U+75D7..=U+75E2
//  U+7638..=U+7644
//  U+7699..=U+76A6
//  U+76FA..=U+7708
//  U+775B..=U+776A
//  U+77BC..=U+77CC
//  U+781D..=U+782E
//  U+787E..=U+7890
//  U+78DF..=U+78F2
//  U+7940..=U+7954
//  U+79A1..=U+79B6
//  U+7A02..=U+7A18
//  U+7A63..=U+7A7A
//  U+7AC4..=U+7ADC
//  U+7B25..=U+7B3E
//  U+7B86..=U+7BA0
//  U+7BE7..=U+7C02
//  U+7C48..=U+7C64
//  U+7CA9..=U+7CC6
//  U+7D0A..=U+7D28
//  U+7D6B..=U+7D8A
//  U+7DCC..=U+7DEC
//  U+7E2D..=U+7E4E
//  U+7E8E..=U+7EB0
//  U+7EEF..=U+7F12
//  U+7F50..=U+7F74
//  U+7FB1..=U+7FD6
//  U+8012..=U+8038
//  U+8073..=U+809A
//  U+80D4..=U+80FC
//  U+8135..=U+815E
//  U+8196..=U+81C0
//  U+81F7..=U+8222
//  U+8258..=U+8284
//  U+82B9..=U+82E6
//  U+831A..=U+8348
//  U+837B..=U+83AA
//  U+83DC..=U+840C
//  U+843D..=U+846E
//  U+849E
//  U+84FF..=U+8500
//  U+8560..=U+8562
//  U+85C1..=U+85C4
//  U+8622..=U+8626
//  U+8683..=U+8688
//  U+86E4..=U+86EA
//  U+8745..=U+874C
//  U+87A6..=U+87AE
//  U+8807..=U+8810
//  U+8868..=U+8872
//  U+88C9..=U+88D4
//  U+892A..=U+8936
//  U+898B..=U+8998
//  U+89EC..=U+89FA
//  U+8A4D..=U+8A5C
//  U+8AAE..=U+8ABE
//  U+8B0F..=U+8B20
//  U+8B70..=U+8B82
//  U+8BD1..=U+8BE4
//  U+8C32..=U+8C46
//  U+8C93..=U+8CA8
//  U+8CF4..=U+8D0A
//  U+8D55..=U+8D6C
//  U+8DB6..=U+8DCE
//  U+8E17..=U+8E30
//  U+8E78..=U+8E92
//  U+8ED9..=U+8EF4
//  U+8F3A..=U+8F56
//  U+8F9B..=U+8FB8
//  U+8FFC..=U+901A
//  U+905D..=U+907C
//  U+90BE..=U+90DE
//  U+911F..=U+9140
//  U+9180..=U+91A2
//  U+91E1..=U+9204
//  U+9242..=U+9266
//  U+92A3..=U+92C8
//  U+9304..=U+932A
//  U+9365..=U+938C
//  U+93C6..=U+93EE
//  U+9427..=U+9450
//  U+9488..=U+94B2
//  U+94E9..=U+9514
//  U+954A..=U+9576
//  U+95AB..=U+95D8
//  U+960C..=U+963A
//  U+966D..=U+969C
//  U+96CE..=U+96FE
//  U+972F..=U+9760
//  U+9790
//  U+97F1..=U+97F2
//  U+9852..=U+9854
//  U+98B3..=U+98B6
//  U+9914..=U+9918
//  U+9975..=U+997A
//  U+99D6..=U+99DC
//  U+9A37..=U+9A3E
//  U+9A98..=U+9AA0
//  U+9AF9..=U+9B02
//  U+9B5A..=U+9B64
//  U+9BBB..=U+9BC6
//  U+9C1C..=U+9C28
//  U+9C7D..=U+9C8A
//  U+9CDE..=U+9CEC
//  U+9D3F..=U+9D4E
//  U+9DA0..=U+9DB0
//  U+9E01..=U+9E12
//  U+9E62..=U+9E74
//  U+9EC3..=U+9ED6
//  U+9F24..=U+9F38
//  U+9F85..=U+9F9A
//  U+9FE6..=U+9FFC
//  U+A047..=U+A05E
//  U+A0A8..=U+A0C0
//  U+A109..=U+A122
//  U+A16A..=U+A184
//  U+A1CB..=U+A1E6
//  U+A22C..=U+A248
//  U+A28D..=U+A2AA
//  U+A2EE..=U+A30C
//  U+A34F..=U+A36E
//  U+A3B0..=U+A3D0
//  U+A411..=U+A432
//  U+A472..=U+A494
//  U+A4D3..=U+A4F6
//  U+A534..=U+A558
//  U+A595..=U+A5BA
//  U+A5F6..=U+A61C
//  U+A657..=U+A67E
//  U+A6B8..=U+A6E0
//  U+A719..=U+A742
//  U+A77A..=U+A7A4
//  U+A7DB..=U+A806
//  U+A83C..=U+A868
//  U+A89D..=U+A8CA
//  U+A8FE..=U+A92C
//  U+A95F..=U+A98E
//  U+A9C0..=U+A9F0
//  U+AA21..=U+AA52
//  U+AA82
//  U+AAE3..=U+AAE4
//  U+AB44..=U+AB46
//  U+ABA5..=U+ABA8
//  U+AC06..=U+AC0A
//  U+AC67..=U+AC6C
//  U+ACC8..=U+ACCE
//  U+AD29..=U+AD30
//  U+AD8A..=U+AD92
//  U+ADEB..=U+ADF4
//  U+AE4C..=U+AE56
//  U+AEAD..=U+AEB8
//  U+AF0E..=U+AF1A
//  U+AF6F..=U+AF7C
//  U+AFD0..=U+AFDE
//  U+B031..=U+B040
//  U+B092..=U+B0A2
//  U+B0F3..=U+B104
//  U+B154..=U+B166
//  U+B1B5..=U+B1C8
//  U+B216..=U+B22A
//  U+B277..=U+B28C
//  U+B2D8..=U+B2EE
//  U+B339..=U+B350
//  U+B39A..=U+B3B2
//  U+B3FB..=U+B414
//  U+B45C..=U+B476
//  U+B4BD..=U+B4D8
//  U+B51E..=U+B53A
//  U+B57F..=U+B59C
//  U+B5E0..=U+B5FE
//  U+B641..=U+B660
//  U+B6A2..=U+B6C2
//  U+B703..=U+B724
//  U+B764..=U+B786
//  U+B7C5..=U+B7E8
//  U+B826..=U+B84A
//  U+B887..=U+B8AC
//  U+B8E8..=U+B90E
//  U+B949..=U+B970
//  U+B9AA..=U+B9D2
//  U+BA0B..=U+BA34
//  U+BA6C..=U+BA96
//  U+BACD..=U+BAF8
//  U+BB2E..=U+BB5A
//  U+BB8F..=U+BBBC
//  U+BBF0..=U+BC1E
//  U+BC51..=U+BC80
//  U+BCB2..=U+BCE2
//  U+BD13..=U+BD44

/// A set of 500 ranges.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::RangeSet<char> = {
    ::perfect_map::__require_format!(__ranges1);
    ::perfect_map::__ranges1::RangeSet {
        lookup: {
            use ::perfect_map::__ranges1::*;
            #[inline]
            fn find(perfect_map_key: char) -> u32 {
                static TOP: [u8; 6_057] = *b"\x01\0\0\0\0\0\0\0\0\0\0\0\x06\0\0\0\0\0\0\0\
\0\0\0\0\x1c\0\0\0\0\0\0\0\0\0\0\0x\0\0\0\0\0\0\0\0\0\0\0\xf0\x01\0\0\0\0\0\0\0\0\0\0\xe0\
\x07\0\0\0\0\0\0\0\0\0\0\xc0\x1f\0\0\0\0\0\0\0\0\0\0\x80\x7f\0\0\0\0\0\0\0\0\0\0\0\xff\x01\
\0\0\0\0\0\0\0\0\0\0\xfe\x07\0\0\0\0\0\0\0\0\0\0\xfc\x1f\0\0\0\0\0\0\0\0\0\0\xf8\x7f\0\0\
\0\0\0\0\0\0\0\0\xf0\xff\x01\0\0\0\0\0\0\0\0\0\xe0\xff\x07\0\0\0\0\0\0\0\0\0\xc0\xff\x1f\
\0\0\0\0\0\0\0\0\0\x80\xff\x7f\0\0\0\0\0\0\0\0\0\0\xff\xff\x01\0\0\0\0\0\0\0\0\0\xfe\xff\
\x07\0\0\0\0\0\0\0\0\0\xfc\xff\x1f\0\0\0\0\0\0\0\0\0\xf8\xff\x7f\0\0\0\0\0\0\0\0\0\xf0\xff\
\xff\x01\0\0\0\0\0\0\0\0\xe0\xff\xff\x07\0\0\0\0\0\0\0\0\xc0\xff\xff\x1f\0\0\0\0\0\0\0\0\
\x80\xff\xff\x7f\0\0\0\0\0\0\0\0\0\xff\xff\xff\x01\0\0\0\0\0\0\0\0\xfe\xff\xff\x07\0\0\0\
\0\0\0\0\0\xfc\xff\xff\x1f\0\0\0\0\0\0\0\0\xf8\xff\xff\x7f\0\0\0\0\0\0\0\0\xf0\xff\xff\xff\
\x01\0\0\0\0\0\0\0\xe0\xff\xff\xff\x07\0\0\0\0\0\0\0\xc0\xff\xff\xff\x1f\0\0\0\0\0\0\0\x80\
\xff\xff\xff\x7f\0\0\0\0\0\0\0\0\xff\xff\xff\xff\x01\0\0\0\0\0\0\0\xfe\xff\xff\xff\x07\0\
\0\0\0\0\0\0\xfc\xff\xff\xff\x1f\0\0\0\0\0\0\0\xf8\xff\xff\xff\x7f\0\0\0\0\0\0\0\xf0\xff\
\xff\xff\xff\x01\0\0\0\0\0\0\xe0\xff\xff\xff\xff\x07\0\0\0\0\0\0\xc0\xff\xff\xff\xff\x1f\
\0\0\0\0\0\0\x80\xff\xff\xff\xff\x7f\0\0\0\0\0\0\0\xff\xff\xff\xff\xff\x01\0\0\0\0\0\0\xfe\
\xff\xff\xff\xff\x07\0\0\0\0\0\0\xfc\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xf8\xff\xff\xff\xff\
\x7f\0\0\0\0\0\0\xf0\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xe0\xff\xff\xff\xff\xff\x07\0\0\0\
\0\0\xc0\xff\xff\xff\xff\xff\x1f\0\0\0\0\0\x80\xff\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xff\xff\
\xff\xff\xff\xff\x01\0\0\0\0\0\xfe\xff\xff\xff\xff\xff\x07\0\0\0\0\0\x04\0\0\0\0\0\0\0\0\
\0\0\0\x18\0\0\0\0\0\0\0\0\0\0\0p\0\0\0\0\0\0\0\0\0\0\0\xe0\x01\0\0\0\0\0\0\0\0\0\0\xc0\x07\
\0\0\0\0\0\0\0\0\0\0\x80\x1f\0\0\0\0\0\0\0\0\0\0\0\x7f\0\0\0\0\0\0\0\0\0\0\0\xfe\x01\0\0\
\0\0\0\0\0\0\0\0\xfc\x07\0\0\0\0\0\0\0\0\0\0\xf8\x1f\0\0\0\0\0\0\0\0\0\0\xf0\x7f\0\0\0\0\
\0\0\0\0\0\0\xe0\xff\x01\0\0\0\0\0\0\0\0\0\xc0\xff\x07\0\0\0\0\0\0\0\0\0\x80\xff\x1f\0\0\
\0\0\0\0\0\0\0\0\xff\x7f\0\0\0\0\0\0\0\0\0\0\xfe\xff\x01\0\0\0\0\0\0\0\0\0\xfc\xff\x07\0\
\0\0\0\0\0\0\0\0\xf8\xff\x1f\0\0\0\0\0\0\0\0\0\xf0\xff\x7f\0\0\0\0\0\0\0\0\0\xe0\xff\xff\
\x01\0\0\0\0\0\0\0\0\xc0\xff\xff\x07\0\0\0\0\0\0\0\0\x80\xff\xff\x1f\0\0\0\0\0\0\0\0\0\xff\
\xff\x7f\0\0\0\0\0\0\0\0\0\xfe\xff\xff\x01\0\0\0\0\0\0\0\0\xfc\xff\xff\x07\0\0\0\0\0\0\0\
\0\xf8\xff\xff\x1f\0\0\0\0\0\0\0\0\xf0\xff\xff\x7f\0\0\0\0\0\0\0\0\xe0\xff\xff\xff\x01\0\
\0\0\0\0\0\0\xc0\xff\xff\xff\x07\0\0\0\0\0\0\0\x80\xff\xff\xff\x1f\0\0\0\0\0\0\0\0\xff\xff\
\xff\x7f\0\0\0\0\0\0\0\0\xfe\xff\xff\xff\x01\0\0\0\0\0\0\0\xfc\xff\xff\xff\x07\0\0\0\0\0\
\0\0\xf8\xff\xff\xff\x1f\0\0\0\0\0\0\0\xf0\xff\xff\xff\x7f\0\0\0\0\0\0\0\xe0\xff\xff\xff\
\xff\x01\0\0\0\0\0\0\xc0\xff\xff\xff\xff\x07\0\0\0\0\0\0\x80\xff\xff\xff\xff\x1f\0\0\0\0\
\0\0\0\xff\xff\xff\xff\x7f\0\0\0\0\0\0\0\xfe\xff\xff\xff\xff\x01\0\0\0\0\0\0\xfc\xff\xff\
\xff\xff\x07\0\0\0\0\0\0\xf8\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xf0\xff\xff\xff\xff\x7f\0\0\
\0\0\0\0\xe0\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xc0\xff\xff\xff\xff\xff\x07\0\0\0\0\0\x80\
\xff\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xff\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xfe\xff\xff\xff\
\xff\xff\x01\0\0\0\0\0\xfc\xff\xff\xff\xff\xff\x07\0\0\0\0\0\xf8\xff\xff\xff\xff\xff\x1f\
\0\0\0\0\0\x10\0\0\0\0\0\0\0\0\0\0\0`\0\0\0\0\0\0\0\0\0\0\0\xc0\x01\0\0\0\0\0\0\0\0\0\0\x80\
\x07\0\0\0\0\0\0\0\0\0\0\0\x1f\0\0\0\0\0\0\0\0\0\0\0~\0\0\0\0\0\0\0\0\0\0\0\xfc\x01\0\0\0\
\0\0\0\0\0\0\0\xf8\x07\0\0\0\0\0\0\0\0\0\0\xf0\x1f\0\0\0\0\0\0\0\0\0\0\xe0\x7f\0\0\0\0\0\
\0\0\0\0\0\xc0\xff\x01\0\0\0\0\0\0\0\0\0\x80\xff\x07\0\0\0\0\0\0\0\0\0\0\xff\x1f\0\0\0\0\
\0\0\0\0\0\0\xfe\x7f\0\0\0\0\0\0\0\0\0\0\xfc\xff\x01\0\0\0\0\0\0\0\0\0\xf8\xff\x07\0\0\0\
\0\0\0\0\0\0\xf0\xff\x1f\0\0\0\0\0\0\0\0\0\xe0\xff\x7f\0\0\0\0\0\0\0\0\0\xc0\xff\xff\x01\
\0\0\0\0\0\0\0\0\x80\xff\xff\x07\0\0\0\0\0\0\0\0\0\xff\xff\x1f\0\0\0\0\0\0\0\0\0\xfe\xff\
\x7f\0\0\0\0\0\0\0\0\0\xfc\xff\xff\x01\0\0\0\0\0\0\0\0\xf8\xff\xff\x07\0\0\0\0\0\0\0\0\xf0\
\xff\xff\x1f\0\0\0\0\0\0\0\0\xe0\xff\xff\x7f\0\0\0\0\0\0\0\0\xc0\xff\xff\xff\x01\0\0\0\0\
\0\0\0\x80\xff\xff\xff\x07\0\0\0\0\0\0\0\0\xff\xff\xff\x1f\0\0\0\0\0\0\0\0\xfe\xff\xff\x7f\
\0\0\0\0\0\0\0\0\xfc\xff\xff\xff\x01\0\0\0\0\0\0\0\xf8\xff\xff\xff\x07\0\0\0\0\0\0\0\xf0\
\xff\xff\xff\x1f\0\0\0\0\0\0\0\xe0\xff\xff\xff\x7f\0\0\0\0\0\0\0\xc0\xff\xff\xff\xff\x01\
\0\0\0\0\0\0\x80\xff\xff\xff\xff\x07\0\0\0\0\0\0\0\xff\xff\xff\xff\x1f\0\0\0\0\0\0\0\xfe\
\xff\xff\xff\x7f\0\0\0\0\0\0\0\xfc\xff\xff\xff\xff\x01\0\0\0\0\0\0\xf8\xff\xff\xff\xff\x07\
\0\0\0\0\0\0\xf0\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xe0\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xc0\
\xff\xff\xff\xff\xff\x01\0\0\0\0\0\x80\xff\xff\xff\xff\xff\x07\0\0\0\0\0\0\xff\xff\xff\xff\
\xff\x1f\0\0\0\0\0\0\xfe\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xfc\xff\xff\xff\xff\xff\x01\0\0\
\0\0\0\xf8\xff\xff\xff\xff\xff\x07\0\0\0\0\0\xf0\xff\xff\xff\xff\xff\x1f\0\0\0\0\0\xe0\xff\
\xff\xff\xff\xff\x7f\0\0\0\0\0@\0\0\0\0\0\0\0\0\0\0\0\x80\x01\0\0\0\0\0\0\0\0\0\0\0\x07\0\
\0\0\0\0\0\0\0\0\0\0\x1e\0\0\0\0\0\0\0\0\0\0\0|\0\0\0\0\0\0\0\0\0\0\0\xf8\x01\0\0\0\0\0\0\
\0\0\0\0\xf0\x07\0\0\0\0\0\0\0\0\0\0\xe0\x1f\0\0\0\0\0\0\0\0\0\0\xc0\x7f\0\0\0\0\0\0\0\0\
\0\0\x80\xff\x01\0\0\0\0\0\0\0\0\0\0\xff\x07\0\0\0\0\0\0\0\0\0\0\xfe\x1f\0\0\0\0\0\0\0\0\
\0\0\xfc\x7f\0\0\0\0\0\0\0\0\0\0\xf8\xff\x01\0\0\0\0\0\0\0\0\0\xf0\xff\x07\0\0\0\0\0\0\0\
\0\0\xe0\xff\x1f\0\0\0\0\0\0\0\0\0\xc0\xff\x7f\0\0\0\0\0\0\0\0\0\x80\xff\xff\x01\0\0\0\0\
\0\0\0\0\0\xff\xff\x07\0\0\0\0\0\0\0\0\0\xfe\xff\x1f\0\0\0\0\0\0\0\0\0\xfc\xff\x7f\0\0\0\
\0\0\0\0\0\0\xf8\xff\xff\x01\0\0\0\0\0\0\0\0\xf0\xff\xff\x07\0\0\0\0\0\0\0\0\xe0\xff\xff\
\x1f\0\0\0\0\0\0\0\0\xc0\xff\xff\x7f\0\0\0\0\0\0\0\0\x80\xff\xff\xff\x01\0\0\0\0\0\0\0\0\
\xff\xff\xff\x07\0\0\0\0\0\0\0\0\xfe\xff\xff\x1f\0\0\0\0\0\0\0\0\xfc\xff\xff\x7f\0\0\0\0\
\0\0\0\0\xf8\xff\xff\xff\x01\0\0\0\0\0\0\0\xf0\xff\xff\xff\x07\0\0\0\0\0\0\0\xe0\xff\xff\
\xff\x1f\0\0\0\0\0\0\0\xc0\xff\xff\xff\x7f\0\0\0\0\0\0\0\x80\xff\xff\xff\xff\x01\0\0\0\0\
\0\0\0\xff\xff\xff\xff\x07\0\0\0\0\0\0\0\xfe\xff\xff\xff\x1f\0\0\0\0\0\0\0\xfc\xff\xff\xff\
\x7f\0\0\0\0\0\0\0\xf8\xff\xff\xff\xff\x01\0\0\0\0\0\0\xf0\xff\xff\xff\xff\x07\0\0\0\0\0\
\0\xe0\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xc0\xff\xff\xff\xff\x7f\0\0\0\0\0\0\x80\xff\xff\xff\
\xff\xff\x01\0\0\0\0\0\0\xff\xff\xff\xff\xff\x07\0\0\0\0\0\0\xfe\xff\xff\xff\xff\x1f\0\0\
\0\0\0\0\xfc\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xf8\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xf0\xff\
\xff\xff\xff\xff\x07\0\0\0\0\0\xe0\xff\xff\xff\xff\xff\x1f\0\0\0\0\0\xc0\xff\xff\xff\xff\
\xff\x7f\0\0\0\0\0\x80\xff\xff\xff\xff\xff\xff\x01\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\x06\
\0\0\0\0\0\0\0\0\0\0\0\x1c\0\0\0\0\0\0\0\0\0\0\0x\0\0\0\0\0\0\0\0\0\0\0\xf0\x01\0\0\0\0\0\
\0\0\0\0\0\xe0\x07\0\0\0\0\0\0\0\0\0\0\xc0\x1f\0\0\0\0\0\0\0\0\0\0\x80\x7f\0\0\0\0\0\0\0\
\0\0\0\0\xff\x01\0\0\0\0\0\0\0\0\0\0\xfe\x07\0\0\0\0\0\0\0\0\0\0\xfc\x1f\0\0\0\0\0\0\0\0\
\0\0\xf8\x7f\0\0\0\0\0\0\0\0\0\0\xf0\xff\x01\0\0\0\0\0\0\0\0\0\xe0\xff\x07\0\0\0\0\0\0\0\
\0\0\xc0\xff\x1f\0\0\0\0\0\0\0\0\0\x80\xff\x7f\0\0\0\0\0\0\0\0\0\0\xff\xff\x01\0\0\0\0\0\
\0\0\0\0\xfe\xff\x07\0\0\0\0\0\0\0\0\0\xfc\xff\x1f\0\0\0\0\0\0\0\0\0\xf8\xff\x7f\0\0\0\0\
\0\0\0\0\0\xf0\xff\xff\x01\0\0\0\0\0\0\0\0\xe0\xff\xff\x07\0\0\0\0\0\0\0\0\xc0\xff\xff\x1f\
\0\0\0\0\0\0\0\0\x80\xff\xff\x7f\0\0\0\0\0\0\0\0\0\xff\xff\xff\x01\0\0\0\0\0\0\0\0\xfe\xff\
\xff\x07\0\0\0\0\0\0\0\0\xfc\xff\xff\x1f\0\0\0\0\0\0\0\0\xf8\xff\xff\x7f\0\0\0\0\0\0\0\0\
\xf0\xff\xff\xff\x01\0\0\0\0\0\0\0\xe0\xff\xff\xff\x07\0\0\0\0\0\0\0\xc0\xff\xff\xff\x1f\
\0\0\0\0\0\0\0\x80\xff\xff\xff\x7f\0\0\0\0\0\0\0\0\xff\xff\xff\xff\x01\0\0\0\0\0\0\0\xfe\
\xff\xff\xff\x07\0\0\0\0\0\0\0\xfc\xff\xff\xff\x1f\0\0\0\0\0\0\0\xf8\xff\xff\xff\x7f\0\0\
\0\0\0\0\0\xf0\xff\xff\xff\xff\x01\0\0\0\0\0\0\xe0\xff\xff\xff\xff\x07\0\0\0\0\0\0\xc0\xff\
\xff\xff\xff\x1f\0\0\0\0\0\0\x80\xff\xff\xff\xff\x7f\0\0\0\0\0\0\0\xff\xff\xff\xff\xff\x01\
\0\0\0\0\0\0\xfe\xff\xff\xff\xff\x07\0\0\0\0\0\0\xfc\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xf8\
\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xf0\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xe0\xff\xff\xff\xff\
\xff\x07\0\0\0\0\0\xc0\xff\xff\xff\xff\xff\x1f\0\0\0\0\0\x80\xff\xff\xff\xff\xff\x7f\0\0\
\0\0\0\0\xff\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xfe\xff\xff\xff\xff\xff\x07\0\0\0\0\0\x04\
\0\0\0\0\0\0\0\0\0\0\0\x18\0\0\0\0\0\0\0\0\0\0\0p\0\0\0\0\0\0\0\0\0\0\0\xe0\x01\0\0\0\0\0\
\0\0\0\0\0\xc0\x07\0\0\0\0\0\0\0\0\0\0\x80\x1f\0\0\0\0\0\0\0\0\0\0\0\x7f\0\0\0\0\0\0\0\0\
\0\0\0\xfe\x01\0\0\0\0\0\0\0\0\0\0\xfc\x07\0\0\0\0\0\0\0\0\0\0\xf8\x1f\0\0\0\0\0\0\0\0\0\
\0\xf0\x7f\0\0\0\0\0\0\0\0\0\0\xe0\xff\x01\0\0\0\0\0\0\0\0\0\xc0\xff\x07\0\0\0\0\0\0\0\0\
\0\x80\xff\x1f\0\0\0\0\0\0\0\0\0\0\xff\x7f\0\0\0\0\0\0\0\0\0\0\xfe\xff\x01\0\0\0\0\0\0\0\
\0\0\xfc\xff\x07\0\0\0\0\0\0\0\0\0\xf8\xff\x1f\0\0\0\0\0\0\0\0\0\xf0\xff\x7f\0\0\0\0\0\0\
\0\0\0\xe0\xff\xff\x01\0\0\0\0\0\0\0\0\xc0\xff\xff\x07\0\0\0\0\0\0\0\0\x80\xff\xff\x1f\0\
\0\0\0\0\0\0\0\0\xff\xff\x7f\0\0\0\0\0\0\0\0\0\xfe\xff\xff\x01\0\0\0\0\0\0\0\0\xfc\xff\xff\
\x07\0\0\0\0\0\0\0\0\xf8\xff\xff\x1f\0\0\0\0\0\0\0\0\xf0\xff\xff\x7f\0\0\0\0\0\0\0\0\xe0\
\xff\xff\xff\x01\0\0\0\0\0\0\0\xc0\xff\xff\xff\x07\0\0\0\0\0\0\0\x80\xff\xff\xff\x1f\0\0\
\0\0\0\0\0\0\xff\xff\xff\x7f\0\0\0\0\0\0\0\0\xfe\xff\xff\xff\x01\0\0\0\0\0\0\0\xfc\xff\xff\
\xff\x07\0\0\0\0\0\0\0\xf8\xff\xff\xff\x1f\0\0\0\0\0\0\0\xf0\xff\xff\xff\x7f\0\0\0\0\0\0\
\0\xe0\xff\xff\xff\xff\x01\0\0\0\0\0\0\xc0\xff\xff\xff\xff\x07\0\0\0\0\0\0\x80\xff\xff\xff\
\xff\x1f\0\0\0\0\0\0\0\xff\xff\xff\xff\x7f\0\0\0\0\0\0\0\xfe\xff\xff\xff\xff\x01\0\0\0\0\
\0\0\xfc\xff\xff\xff\xff\x07\0\0\0\0\0\0\xf8\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xf0\xff\xff\
\xff\xff\x7f\0\0\0\0\0\0\xe0\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xc0\xff\xff\xff\xff\xff\x07\
\0\0\0\0\0\x80\xff\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xff\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xfe\
\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xfc\xff\xff\xff\xff\xff\x07\0\0\0\0\0\xf8\xff\xff\xff\
\xff\xff\x1f\0\0\0\0\0\x10\0\0\0\0\0\0\0\0\0\0\0`\0\0\0\0\0\0\0\0\0\0\0\xc0\x01\0\0\0\0\0\
\0\0\0\0\0\x80\x07\0\0\0\0\0\0\0\0\0\0\0\x1f\0\0\0\0\0\0\0\0\0\0\0~\0\0\0\0\0\0\0\0\0\0\0\
\xfc\x01\0\0\0\0\0\0\0\0\0\0\xf8\x07\0\0\0\0\0\0\0\0\0\0\xf0\x1f\0\0\0\0\0\0\0\0\0\0\xe0\
\x7f\0\0\0\0\0\0\0\0\0\0\xc0\xff\x01\0\0\0\0\0\0\0\0\0\x80\xff\x07\0\0\0\0\0\0\0\0\0\0\xff\
\x1f\0\0\0\0\0\0\0\0\0\0\xfe\x7f\0\0\0\0\0\0\0\0\0\0\xfc\xff\x01\0\0\0\0\0\0\0\0\0\xf8\xff\
\x07\0\0\0\0\0\0\0\0\0\xf0\xff\x1f\0\0\0\0\0\0\0\0\0\xe0\xff\x7f\0\0\0\0\0\0\0\0\0\xc0\xff\
\xff\x01\0\0\0\0\0\0\0\0\x80\xff\xff\x07\0\0\0\0\0\0\0\0\0\xff\xff\x1f\0\0\0\0\0\0\0\0\0\
\xfe\xff\x7f\0\0\0\0\0\0\0\0\0\xfc\xff\xff\x01\0\0\0\0\0\0\0\0\xf8\xff\xff\x07\0\0\0\0\0\
\0\0\0\xf0\xff\xff\x1f\0\0\0\0\0\0\0\0\xe0\xff\xff\x7f\0\0\0\0\0\0\0\0\xc0\xff\xff\xff\x01\
\0\0\0\0\0\0\0\x80\xff\xff\xff\x07\0\0\0\0\0\0\0\0\xff\xff\xff\x1f\0\0\0\0\0\0\0\0\xfe\xff\
\xff\x7f\0\0\0\0\0\0\0\0\xfc\xff\xff\xff\x01\0\0\0\0\0\0\0\xf8\xff\xff\xff\x07\0\0\0\0\0\
\0\0\xf0\xff\xff\xff\x1f\0\0\0\0\0\0\0\xe0\xff\xff\xff\x7f\0\0\0\0\0\0\0\xc0\xff\xff\xff\
\xff\x01\0\0\0\0\0\0\x80\xff\xff\xff\xff\x07\0\0\0\0\0\0\0\xff\xff\xff\xff\x1f\0\0\0\0\0\
\0\0\xfe\xff\xff\xff\x7f\0\0\0\0\0\0\0\xfc\xff\xff\xff\xff\x01\0\0\0\0\0\0\xf8\xff\xff\xff\
\xff\x07\0\0\0\0\0\0\xf0\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xe0\xff\xff\xff\xff\x7f\0\0\0\0\
\0\0\xc0\xff\xff\xff\xff\xff\x01\0\0\0\0\0\x80\xff\xff\xff\xff\xff\x07\0\0\0\0\0\0\xff\xff\
\xff\xff\xff\x1f\0\0\0\0\0\0\xfe\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xfc\xff\xff\xff\xff\xff\
\x01\0\0\0\0\0\xf8\xff\xff\xff\xff\xff\x07\0\0\0\0\0\xf0\xff\xff\xff\xff\xff\x1f\0\0\0\0\
\0\xe0\xff\xff\xff\xff\xff\x7f\0\0\0\0\0@\0\0\0\0\0\0\0\0\0\0\0\x80\x01\0\0\0\0\0\0\0\0\0\
\0\0\x07\0\0\0\0\0\0\0\0\0\0\0\x1e\0\0\0\0\0\0\0\0\0\0\0|\0\0\0\0\0\0\0\0\0\0\0\xf8\x01\0\
\0\0\0\0\0\0\0\0\0\xf0\x07\0\0\0\0\0\0\0\0\0\0\xe0\x1f\0\0\0\0\0\0\0\0\0\0\xc0\x7f\0\0\0\
\0\0\0\0\0\0\0\x80\xff\x01\0\0\0\0\0\0\0\0\0\0\xff\x07\0\0\0\0\0\0\0\0\0\0\xfe\x1f\0\0\0\
\0\0\0\0\0\0\0\xfc\x7f\0\0\0\0\0\0\0\0\0\0\xf8\xff\x01\0\0\0\0\0\0\0\0\0\xf0\xff\x07\0\0\
\0\0\0\0\0\0\0\xe0\xff\x1f\0\0\0\0\0\0\0\0\0\xc0\xff\x7f\0\0\0\0\0\0\0\0\0\x80\xff\xff\x01\
\0\0\0\0\0\0\0\0\0\xff\xff\x07\0\0\0\0\0\0\0\0\0\xfe\xff\x1f\0\0\0\0\0\0\0\0\0\xfc\xff\x7f\
\0\0\0\0\0\0\0\0\0\xf8\xff\xff\x01\0\0\0\0\0\0\0\0\xf0\xff\xff\x07\0\0\0\0\0\0\0\0\xe0\xff\
\xff\x1f\0\0\0\0\0\0\0\0\xc0\xff\xff\x7f\0\0\0\0\0\0\0\0\x80\xff\xff\xff\x01\0\0\0\0\0\0\
\0\0\xff\xff\xff\x07\0\0\0\0\0\0\0\0\xfe\xff\xff\x1f\0\0\0\0\0\0\0\0\xfc\xff\xff\x7f\0\0\
\0\0\0\0\0\0\xf8\xff\xff\xff\x01\0\0\0\0\0\0\0\xf0\xff\xff\xff\x07\0\0\0\0\0\0\0\xe0\xff\
\xff\xff\x1f\0\0\0\0\0\0\0\xc0\xff\xff\xff\x7f\0\0\0\0\0\0\0\x80\xff\xff\xff\xff\x01\0\0\
\0\0\0\0\0\xff\xff\xff\xff\x07\0\0\0\0\0\0\0\xfe\xff\xff\xff\x1f\0\0\0\0\0\0\0\xfc\xff\xff\
\xff\x7f\0\0\0\0\0\0\0\xf8\xff\xff\xff\xff\x01\0\0\0\0\0\0\xf0\xff\xff\xff\xff\x07\0\0\0\
\0\0\0\xe0\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xc0\xff\xff\xff\xff\x7f\0\0\0\0\0\0\x80\xff\xff\
\xff\xff\xff\x01\0\0\0\0\0\0\xff\xff\xff\xff\xff\x07\0\0\0\0\0\0\xfe\xff\xff\xff\xff\x1f\
\0\0\0\0\0\0\xfc\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xf8\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xf0\
\xff\xff\xff\xff\xff\x07\0\0\0\0\0\xe0\xff\xff\xff\xff\xff\x1f\0\0\0\0\0\xc0\xff\xff\xff\
\xff\xff\x7f\0\0\0\0\0\x80\xff\xff\xff\xff\xff\xff\x01\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\
\0\x06\0\0\0\0\0\0\0\0\0\0\0\x1c\0\0\0\0\0\0\0\0\0\0\0x\0\0\0\0\0\0\0\0\0\0\0\xf0\x01\0\0\
\0\0\0\0\0\0\0\0\xe0\x07\0\0\0\0\0\0\0\0\0\0\xc0\x1f\0\0\0\0\0\0\0\0\0\0\x80\x7f\0\0\0\0\
\0\0\0\0\0\0\0\xff\x01\0\0\0\0\0\0\0\0\0\0\xfe\x07\0\0\0\0\0\0\0\0\0\0\xfc\x1f\0\0\0\0\0\
\0\0\0\0\0\xf8\x7f\0\0\0\0\0\0\0\0\0\0\xf0\xff\x01\0\0\0\0\0\0\0\0\0\xe0\xff\x07\0\0\0\0\
\0\0\0\0\0\xc0\xff\x1f\0\0\0\0\0\0\0\0\0\x80\xff\x7f\0\0\0\0\0\0\0\0\0\0\xff\xff\x01\0\0\
\0\0\0\0\0\0\0\xfe\xff\x07\0\0\0\0\0\0\0\0\0\xfc\xff\x1f\0\0\0\0\0\0\0\0\0\xf8\xff\x7f\0\
\0\0\0\0\0\0\0\0\xf0\xff\xff\x01\0\0\0\0\0\0\0\0\xe0\xff\xff\x07\0\0\0\0\0\0\0\0\xc0\xff\
\xff\x1f\0\0\0\0\0\0\0\0\x80\xff\xff\x7f\0\0\0\0\0\0\0\0\0\xff\xff\xff\x01\0\0\0\0\0\0\0\
\0\xfe\xff\xff\x07\0\0\0\0\0\0\0\0\xfc\xff\xff\x1f\0\0\0\0\0\0\0\0\xf8\xff\xff\x7f\0\0\0\
\0\0\0\0\0\xf0\xff\xff\xff\x01\0\0\0\0\0\0\0\xe0\xff\xff\xff\x07\0\0\0\0\0\0\0\xc0\xff\xff\
\xff\x1f\0\0\0\0\0\0\0\x80\xff\xff\xff\x7f\0\0\0\0\0\0\0\0\xff\xff\xff\xff\x01\0\0\0\0\0\
\0\0\xfe\xff\xff\xff\x07\0\0\0\0\0\0\0\xfc\xff\xff\xff\x1f\0\0\0\0\0\0\0\xf8\xff\xff\xff\
\x7f\0\0\0\0\0\0\0\xf0\xff\xff\xff\xff\x01\0\0\0\0\0\0\xe0\xff\xff\xff\xff\x07\0\0\0\0\0\
\0\xc0\xff\xff\xff\xff\x1f\0\0\0\0\0\0\x80\xff\xff\xff\xff\x7f\0\0\0\0\0\0\0\xff\xff\xff\
\xff\xff\x01\0\0\0\0\0\0\xfe\xff\xff\xff\xff\x07\0\0\0\0\0\0\xfc\xff\xff\xff\xff\x1f\0\0\
\0\0\0\0\xf8\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xf0\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xe0\xff\
\xff\xff\xff\xff\x07\0\0\0\0\0\xc0\xff\xff\xff\xff\xff\x1f\0\0\0\0\0\x80\xff\xff\xff\xff\
\xff\x7f\0\0\0\0\0\0\xff\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xfe\xff\xff\xff\xff\xff\x07\0\
\0\0\0\0\x04\0\0\0\0\0\0\0\0\0\0\0\x18\0\0\0\0\0\0\0\0\0\0\0p\0\0\0\0\0\0\0\0\0\0\0\xe0\x01\
\0\0\0\0\0\0\0\0\0\0\xc0\x07\0\0\0\0\0\0\0\0\0\0\x80\x1f\0\0\0\0\0\0\0\0\0\0\0\x7f\0\0\0\
\0\0\0\0\0\0\0\0\xfe\x01\0\0\0\0\0\0\0\0\0\0\xfc\x07\0\0\0\0\0\0\0\0\0\0\xf8\x1f\0\0\0\0\
\0\0\0\0\0\0\xf0\x7f\0\0\0\0\0\0\0\0\0\0\xe0\xff\x01\0\0\0\0\0\0\0\0\0\xc0\xff\x07\0\0\0\
\0\0\0\0\0\0\x80\xff\x1f\0\0\0\0\0\0\0\0\0\0\xff\x7f\0\0\0\0\0\0\0\0\0\0\xfe\xff\x01\0\0\
\0\0\0\0\0\0\0\xfc\xff\x07\0\0\0\0\0\0\0\0\0\xf8\xff\x1f\0\0\0\0\0\0\0\0\0\xf0\xff\x7f\0\
\0\0\0\0\0\0\0\0\xe0\xff\xff\x01\0\0\0\0\0\0\0\0\xc0\xff\xff\x07\0\0\0\0\0\0\0\0\x80\xff\
\xff\x1f\0\0\0\0\0\0\0\0\0\xff\xff\x7f\0\0\0\0\0\0\0\0\0\xfe\xff\xff\x01\0\0\0\0\0\0\0\0\
\xfc\xff\xff\x07\0\0\0\0\0\0\0\0\xf8\xff\xff\x1f\0\0\0\0\0\0\0\0\xf0\xff\xff\x7f\0\0\0\0\
\0\0\0\0\xe0\xff\xff\xff\x01\0\0\0\0\0\0\0\xc0\xff\xff\xff\x07\0\0\0\0\0\0\0\x80\xff\xff\
\xff\x1f\0\0\0\0\0\0\0\0\xff\xff\xff\x7f\0\0\0\0\0\0\0\0\xfe\xff\xff\xff\x01\0\0\0\0\0\0\
\0\xfc\xff\xff\xff\x07\0\0\0\0\0\0\0\xf8\xff\xff\xff\x1f\0\0\0\0\0\0\0\xf0\xff\xff\xff\x7f\
\0\0\0\0\0\0\0\xe0\xff\xff\xff\xff\x01\0\0\0\0\0\0\xc0\xff\xff\xff\xff\x07\0\0\0\0\0\0\x80\
\xff\xff\xff\xff\x1f\0\0\0\0\0\0\0\xff\xff\xff\xff\x7f\0\0\0\0\0\0\0\xfe\xff\xff\xff\xff\
\x01\0\0\0\0\0\0\xfc\xff\xff\xff\xff\x07\0\0\0\0\0\0\xf8\xff\xff\xff\xff\x1f\0\0\0\0\0\0\
\xf0\xff\xff\xff\xff\x7f\0\0\0\0\0\0\xe0\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xc0\xff\xff\xff\
\xff\xff\x07\0\0\0\0\0\x80\xff\xff\xff\xff\xff\x1f\0\0\0\0\0\0\xff\xff\xff\xff\xff\x7f\0\
\0\0\0\0\0\xfe\xff\xff\xff\xff\xff\x01\0\0\0\0\0\xfc\xff\xff\xff\xff\xff\x07\0\0\0\0\0\xf8\
\xff\xff\xff\xff\xff\x1f";
                Trie {
                    domain: Domain { base: 0x0, key_bits: 32, shift: 0, last: 48_453 },
                    top: Cells { bits: 1, bytes: &TOP },
                    levels: &[
                    ],
                }.find(perfect_map_key as u128)
            }
            SetLookup::Function(find)
        },
    }
};
