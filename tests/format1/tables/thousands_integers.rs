// @generated in table format 1. Frozen: never edit or regenerate it.

/// A map of 3000 keys.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<u32, usize> = {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::<u32, usize>::NEW;
    ::perfect_map::__format1::Map {
        types: __perfect_map_types.holding::<0x0, 0, 4_294_202_008>(),
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format1::*;
            Index {
                len: 3_000,
                plan: Plan::Integers(Integers::Hashed {
                    hash: IntegerHash::Narrow([0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507]),
                    levels: Levels::Two {
                        shift: 53,
                        slots: 3_000,
                        multipliers: const { &Aligned(*b"\x91\xdf\x0f\\k\xffX\xf1\0\0\0\0\
\0\0\0\0\0\0\0\0{/\xf8P+\xec,\x17\xebm\x13H\x7f~\xff\xd8\xb7\xa2\xaa\x16q\x83@\xbeT\x91\x1f\
\x1d\0\0\0\0\0\0\0\0E3\xb1\xcc\x15;y\x06\x7fsn\xcd\x13'e\x94`2^\xc6\0\0\0\0\0\0\0\0\xdc5\
nDs\xbc\xe3\xa3\xb5\xb5?:/\xa0\xd1\x8e\xa7\x89O\xc5-\x12\xf5(]_v\x8a\0\0\0\0\0\0\0\0\xd5\
%\xf0]5\x0c\0\x925\x05\xc7}\x8bx\x88\xee5@\xc5)\xb0'F\xb1\0\0\0\0\0\0\0\0\0\0\0\0e\x96\xe6\
Nm\xf3;\xcaK\xbd\xf2\x8bw]\xcb\xa3\x8f>\x99\x06\0\0\0\0\0\0\0\0\x33k\xc3\x86)%\x9a\xd1\xe5\
\x8c(\xe9\xab*\0\x9c/\x9501?W\xc9\x9c\xf0:\\\xcc\0\0\0\0\0\0\0\0{N/\xf1\x8d\xbf\xee\x02\xc3\
_\x9b;\xd1\x85-\x9f\x17\xa2\xc3\xc0\0\0\0\0\0\0\0\0\0\0\0\0E\x10\xa4AU%Ts\xe9\xb0_\r\x99\
m[\x03\xc1n\xb17s&Is\0\0\0\0\0\0\0\0\xd1\xb1{\x9fK\x0e\xa6\xd1\xb7\x9a\xd8h\xebX\xe2n\x93\
\xd2\xd9J\xdbH\x87\xa5\0\0\0\0\0\0\0\0\0\0\0\0\x31\x89\x9di%\xf0\xb7\xd9\x19\xa8\x8a\xf4\
\x8d\xe9\xdcH\x8b\0x-\0\0\0\0\0\0\0\0J\x92\xb4=\xd7\x06T\x11\x0b\x12\x8e\xb4\xeb\x8e\xb5\
\\\xfdvaAg\x82\rY\x0e\x04\x99\xa9\0\0\0\0\0\0\0\0U\xf9P\xef[)\xf6 An\x9e\xa1\x0f\xd0\xbf\
\x03\xdf\xc6\x0eY\x12O\xd19\0\0\0\0\0\0\0\0\xb4\x04\xac\xa5\xb3\xfd\x88\ta[\xd0\x9d\x9f\xc9\
\xa5\xfeg\xa9\xba\x90\x8f\x86OF\0\0\0\0\0\0\0\0\x8f\x1fg_\x0b\xf3\x8e\xee\x155\x99\xed\x8b\
6\xc6\xe7\x19\xf9U=+\xc7iE\0\0\0\0\0\0\0\0\0\0\0\0I\xf7'\x1b\xc5dp\xd0KQ\x82\x1c\xbd\xf8\
\x83b~\xd0\x15\x99\0\0\0\0\0\0\0\0\0\0\0\0u>\xd8E\xb5>\x0b\x7f\xef\xbf\xc6\x81;\x17\x84\x97\
\xe7\0L\xef\0\0\0\0\0\0\0\0\0\0\0\0%Tz\x89\x8b:\xe1\x86\xeb\x04\xca~\xafn\xe6\xd5i8x\xa3\
\x7f\x90\xec\x9a\0\0\0\0\0\0\0\0\0\0\0\0w\xc3C\x055\xdd\xb2S\xcb\x05y\x82\xc7\x90t\xdb\0\
\0\0\0\0\0\0\0\0\0\0\0*\xcb\xd3!):'\xde\xc5\xf03{?\x8a\xf3~\x85\\(1\xebz\xf8\xe9\0\0\0\0\
\0\0\0\0\0\0\0\0k\xbc\xcf\x94\xc3\xe5:\xa9\x7f\"3\xe5\xfd\xaf\xf0[e\x0c\x01\xdc\0\0\0\0\0\
\0\0\0\0\0\0\0\xed\xad\x08\x13a\xefE\x08\x11r7\xa0\x15\xa3s\xc1\xebsC\xa4\0\0\0\0\0\0\0\0\
\0\0\0\0\xb5\xbf\xa0\xb2\xd5\x90l\xe9MJ>\xf5\xab\xc1g\xcb\xa1\x17\x14\x92I\x80|2\x07#\xe6\
\x87\0\0\0\0\x1e\x11\x82\x07O\xf6\xc2)\xcf~\xbb\xd2U\x9f\xa6\xc5gs\x9a\xa4Yt\xe6\xa2\0\0\
\0\0\0\0\0\0\x08-\x8a<G\t\xa3\xabe\x8a\xe8@\xb7U\x9d\xf8\xd3?\xf3?+Z\xea\xa8\xd5c\xec=\0\
\0\0\0\xfa\xa7\xbd\xccy\xff}\xba=\xe6/q\xe7Cs\xd8\xb3b\xca\xff;\xcca\xb5\xc7\xb4n\xaa\0\0\
\0\0\0\0\0\0E\x01\xbf\xfb\x9b\xb0\xe7k\x0b\xcd\xd5O\x19\x82\x17\xe0#\xfb\x02\xf8\x16\"\xa9\
L\0\0\0\0\0\0\0\0\xd57\xe6\x1fMw\x0e\x08}\xf2\x11>\x97M\x8c\xa7\x0b\x8c't=[\xa9\x0c\0\0\0\
\0\0\0\0\0\xb3\x84\xd4\xb3\xc1\x02|\xba\xa1\xa0}K\xb35\xcb\x8d\x1fO\xb9]M\xd7m\xf5\0\0\0\
\0\0\0\0\0\0\0\0\0\xe7X.\x0fK\xab\x7f$!\x05\xe8\xa7Y\xfc\0\x13i\x89\xc2f\0\0\0\0\0\0\0\0\
\0\0\0\0\xbf\x01nG1%\xbd\xb0u%M)\xd7\xbafa\xdf\xe4\xed\xe9W\xc9\x83\xdc\0\0\0\0\0\0\0\0\xc4\
\x08\x1d,5\x17%\x99'B$\xd9\x83-R\xf9\xbfW\xb4\xf3\0\0\0\0\0\0\0\0\0\0\0\0\xafP\xc8\xaf\xf5\
^\xdc\xea\xbd\x14(\x123\x84\x84P\x99\xeb\xe7_\x8f\xc5\xfb2\0\0\0\0\0\0\0\0~\x8c\xfb\xfa]\
\xeeGWS\x8d*\x98\xc7I3\xd8\x81\xc2\x1a\xf9\xfd\x11\x18\xac\xa0\xacY\t\0\0\0\0\0\0\0\0\xc9\
\x95\xc9a\tG\xb5\xd1#\t\x94z{V3\xd2\xd9\x8b\xb8\xf5\0\0\0\0\0\0\0\0\xbc\xc0'\x92\xe1\xb9\
G\xb4\xf9\x1c\x0f\xfd\x0b\xc5o\xafMh\xe6\x9f\xa9\xe3\xdd^-\x8e\x13\xd1\0\0\0\0\0\0\0\0[Q\
\xf4b\r\xf385Mn\x0c\xc3U\xe8\xe8\xdc\xcd\xf2\x8e\x15_\xc9\xb1F\0\0\0\0\0\0\0\0\0\0\0\0?\x8c\
@K\x1d\x8c\xc8,qpS\x04\x171\xb8\x90\x81\xe8\x96\xd5\0\0\0\0\0\0\0\0\xcc\xaa\xe3\xc4\xa1\xfe\
0\xd9\x9fq\x11c\x8fo\x16\xee\x9d\xcc\x80Ls\x12\xe5\xc0\xd5\xdd\xcd\xed\0\0\0\0\0\0\0\0\x86\
WEw=\x07\xea\x10\x1f*\x05\xd73\x02\x07i\xf5\x16\x1ag\0\0\0\0\0\0\0\0\0\0\0\0}\xa4\xaa\xd6\
\xff2\x96\xd2\x83\xf8\xa6\x12\x93\xfdr\xa2\xfb\xd8\xc6.\x7f\xbd\xf9R\0\0\0\0\0\0\0\0$#\x80\
\x8cE\x18\xc0\xc0\xd3O\xbf\xf2o&j\r7KVko.V\xbf\0\0\0\0\0\0\0\0\0\0\0\0\x8f*x\x0b{>\x06\xa9\
m\0\x12X]\n\t\xd2q\xce\x1f\xb6\0\0\0\0\0\0\0\0\xca\xe7L\xc33S\xef\xe4\x8b=\xd9\x7f3~\xa6\
\x1cW7\xd4\xf6\x89\x99J\xb6\x0b\x7f\xd3A\0\0\0\0\0\0\0\0\x37f\x8c\xda\x0b\x07U\x9f\xe3e\x96\
[\xd1\xa7\xf19\x11\\\xb5\x9fx\x90c\x8a\0\0\0\0\0\0\0\0a\xa6\0\xa7\x1b\x18$\xa1\x85\xd7\xe9\
Y\xaf\t\x9a\x0fmE-I\xbd.\xddF\0\0\0\0\0\0\0\0_\xcfj\x883\r\xf3\xb0\xfd\x93\x81\x08c\xf4\x0f\
\xb3I\xa6l\xb1\xd3\xa2V\xcaOS\xe2\xfc\0\0\0\0\0\0\0\0\xf1\xf0{\xd8Wu\xed<+\x0ck*\x0b\xb9\
\xc5\xca?M)4\0\0\0\0\0\0\0\0\0\0\0\0\xe9\x99\x084g\"\xd9Ks{t\xb9ux<\x90\x11\x8b\x9e\xeaa\
Q\xfb\xdf\0\0\0\0\0\0\0\0\xf7\xff\x8e\xf73\xc3\xc7\xdd\xb7+n\xdf\xd7\xcb\xc8P#\x94\t(a\xd7\
O\x96\0\0\0\0\0\0\0\0\0\0\0\0\xaf(\xb1 -\x92\xef\xe3\xe1\xb4\xc0\xfeCU\xae\x1a\xa4\x7f\x8e\
Z\0\0\0\0\0\0\0\0 )\xc7\x8f]Y|\x19q_\x92\nS\xc6\xb4&\xdf\x98\xaajQ9raIGoG\0\0\0\0\0\0\0\0\
\xf4\xf8\xe2\xd5\x81\xf5r\xa2m\x82\x05\xbb!\x12l\xa2\xab\xf4\xcaV\0\0\0\0\0\0\0\0\0\0\0\0\
\x03z\xe8\\a-:\xdc\xfb\x1b\xae\xc4\x17Y\xc8\xfc;,i\x81\xa7i'\xb8\0\0\0\0\0\0\0\0\xcd5:\x95\
\x17\xc7\xb5\x05u\t\xad \xe7\xc5\x13>\x83\\\x0f7\x7ft\xe4\xc5\x81\x1ck3\0\0\0\0\0\0\0\0y\
|\xb4\x08\xdb\xc5\xdaI\xcf:@\xcaC\xf4\x107mGO\xd8\0\0\0\0\0\0\0\0\xe0\xf7R,\x935\xf0\xb4\
\x05%\x1df\x7f\x1f3\xf4\r(Y_/\xbaHR\xd8\xb7Hx\0\0\0\0\0\0\0\0\x81\xf55~u\xd4\xc2\\\xff+}\
f\xb9\xad\nl\xaf\xee\xbf\xac-\xd9+P\0\0\0\0\0\0\0\0\0\0\0\0g\xc6\xdf\xe2\x179.\xc9\xc5\xe7\
\x0c]KV\x17g,\xc2\xc8\xd9\0\0\0\0\0\0\0\0/OLX/l\xc0\0q\x91\x8e\x1c\xf7\x18\x99\x9d\xa5u\t\
\xceM\xe86`\0\0\0\0\0\0\0\0\0\0\0\0k\xe8kg\x95t\xb0\xe03E\xed\x01K\xec\xdf\x96\x1e\xa8rG\
\0\0\0\0\0\0\0\0\0\0\0\0Y\x83\xde\xe0\x19\xbe\xb1\x80Q\n\xe2<\xd3 F\xa0\xef&N\x18\xea\xb5\
q\x1c\0\0\0\0\0\0\0\0\xf3\xb3;\xd8AS\xa0t\xcf\x94\x06\xa7o\xfa\x83\xcd\xb7\x9eQ\xf9\x97\r\
\xe2'\0\0\0\0\0\0\0\0Y\xd9\x0b\x06o\x05\x86\xa6\xbdi+\t\xc5\x14du\xa7\x9eg\x93/\xb1i(\0\0\
\0\0\0\0\0\0\xb3\x7f\xb7\xed}8\x8d\xd7_V\x85f\x9f\x87\xeet\xc3\x9f\xf8\x92K\x8e\x03\xbb\xbd\
\xc8\x8d\xa7\0\0\0\0\x019\xf0\x1a\xd59\x01~\xf3Db%\xcbZ\x93\xfaEt\xf3\x19i\\\xf0<\xb4\xf4\
\x97/\0\0\0\0\0\0\0\0\x31\x1f\xa3\xfe#\x0e3\xf6\xb3C0[\xf5\t\x9c\x8dg\xe2\xd0\x83\xde\xbe\
\xe0\xc2\0\0\0\0\x97\x14eC\x85\x80'{WZ\xa3Li\xe2\xe9e\x17\xd50\xf6\xfb\x1dc\x1e\x11o\x10\
\xae%\xae\x9d\xa8\0\0\0\0\0\0\0\0\xd5\x0cO\xbdo\xf8cU\r?\xc2i\xd5\x9c\xc8\x8a+\x08\xf6n\0\
\0\0\0\0\0\0\0\0\0\0\0\xed1A8\xf3\x02\xecX!\xde\xe4R\xbf7\xed\x86\xf3@\xfd\xc2\0\0\0\0\0\
\0\0\0\0\0\0\0\xb1\x1f8\xdf\x8f1%\xe9u\r\x12\xad\xcdc\x91\x8e\xa1Z\xdbM\x93\xc3|\xa1\0\0\
\0\0\0\0\0\0\0\0\0\0\xdd\xb5\xec\xfbW^\x1fa\x17N\xd5\xe3\xb9\x11x'\0\0\0\0\0\0\0\0\0\0\0\
\0\xa7g\xe8\x83kB\x05)c\x08\xd95\x13\x88P\x1dQq\xb5\x19e\xe4$~\0\0\0\0\0\0\0\0\0\0\0\0\xcf\
L\xf98\xbd'T\x1a9_B\xba#\x894\x03gDcn\0\0\0\0\0\0\0\0\0\0\0\0\xca\x07\xbe}\xc1\x15\t\xc7\
\xb1\xc4W\xdaUF=\x8d\xb1t?\x06\0\0\0\0\0\0\0\0\0\0\0\0U\xa7\xe8![\x0e\xd4\xc3y52g\xdf\xb1\
\xf6\xef5\xeeL\xc0\x19^\xfb2\0\0\0\0\0\0\0\0yX\x84\xeaq\x83\x81!\xfbC^\0\xf3\xcd\x1a\x9d\
;Y\xcb)Y\xe1\x9aj\0\0\0\0\0\0\0\0\0\0\0\0\x03\n% \xa3Kwc\xb1\xbd\xc0\x9bY\x11\xfe\xf9\xe5\
(\xa8\xa4\0\0\0\0\0\0\0\0\xb0\xcc\xa6L\x15{\x9fp{6\xb5\xd0Q(\xb5\xa5O?'p\xc9\x11<\xb2\0\0\
\0\0\0\0\0\0\0\0\0\0\x99:\x0b\xe5\xcf\x8a,&[Nx\xc4\xc1UZt\x857{\x1c\0\0\0\0\0\0\0\0\0\0\0\
\0\x8b\xe4\xc7\xd8\x8d\x92\xab\xc0yW\xeb\x16G\x18\x9f\xec\xcfQ\t\xab\xed>\x0c\x0b\0\0\0\0\
\0\0\0\0\xcfW\xce9\xad:a_\xad\xa7\xc8d\x7f\xd2I\x8f\x97u\xb3\x05\xad\xd0\x87d\0\0\0\0\0\0\
\0\0\0\0\0\0\xe5\xee\x14\xebG\xf6QO\xeb\xb9\xbfP\xeb\x1f\xe9F\x95(\xdd\xb8\0\0\0\0\0\0\0\
\0\x86\xae$\x19g\x88{\x80KC\x0c\xc6%\x15l!\x9b\xa6?n\xa9\xf3\xd61e^\xf3:\0\0\0\0\0\0\0\0\
\xe4,\x81\xe6\x1d\xee\x94O\x8d\xaf@$/\x11\xec\x01m\xe1\xbf\xc0\0\0\0\0\0\0\0\0\0\0\0\0s`\
p\\7w\xa4\x18SpU\x05\xed\0H\x88\xc5\xd7\x08\xd0\xb3N\xa2,\0\0\0\0\0\0\0\0k\x98m\xfa+\x03\
\xf4~\xef\x8f\xfco\xc5\x96Uz\xd5I\xe3\xc4\xebn=\x15wR7\xa4\0\0\0\0\0\0\0\0/\xe0\x1c\x977\
\xe8J)w\x8a\x1b\xc9\x01\x9b\x0cQ\rR\x10\x19\0\0\0\0\0\0\0\0\x37a\xef\x05\xe1_\xd2\x89w\\\
\xfa\x8b\xa9\x90\x1e\x82\xd3\xb9\xb3\xb7-t\xf2p)\xb78\x86\0\0\0\0\0\0\0\0) \x80\xab\xa7+\
,si\x83N{\xb9\xaa\xeb\x81\xb19\xd4}\0\0\0\0\0\0\0\0\0\0\0\0z\x82x\xdcs4\x9fgsb\xc0\x97e\x0b\
\x1d.\x9fk?\xce\xd3=>\x88\0\0\0\0\0\0\0\0\xb5\x089\x87\x8b,bZ\x996/\xe8%\x8a\xd1O\xe5\xe2\
@\xedq\x13!,\x13(\x90\x93\0\0\0\0\0\0\0\0\x1d\xdfCeY\xbf\xb9\xc4\rX\x18\xb5\xb7\xe6_\xa9\
\x93\xc3\xbfr\0\0\0\0\0\0\0\0\0\0\0\0\t\xbe\xd3T!\x0ff\xe9\x8d\x04\xa7f\xb9e\xf9E\xc5\x7f\
E\xafS\x0bZ>\0\0\0\0\0\0\0\0\xf1m\x02\xcbI\x9ey)\xbb~\xc5`{~n\xecI\xdc\x080\x19\xec|\x07\
\0\0\0\0\0\0\0\0\0\0\0\0%\xecDh\x11n\xe85#\xa5P\x8aI\xf75w\x81\\\x06\xfd\0\0\0\0\0\0\0\0\
2\xc4\xd6\xb17\xca\xcc \x0b8\xabzy\x81\x97\x1dQ\xed\x84\xab\xbd\xdd\xbc\x7fS\xe1L\xde\0\0\
\0\0\0\0\0\0IE\x8f\xe5\x8fZ1\xa3\x0f*5\x93\x197\xe3x\x0f\x8fvg\x1a\"G\xae\0\0\0\0\0\0\0\0\
\0\0\0\0\xb3>\xcai1\x0e\x8c2\x03{\xf8\xf0\xb5\x91\x89\xf5=9\xcf\xe1\0\0\0\0\0\0\0\0?\xb0\
\xccF]I,|\xad1rg\x03\xb1\xe8\xd9\xa9\xa0\x18\xb6\x0b\x97\xf5N\xf1+_\xb0\0\0\0\0\0\0\0\0M\
\x18\xe5\xf8cW\x9e=Q\x9eGC\x8b`\xffU\xcd\xef\xcc\xf9\0\0\0\0\0\0\0\0\x1f{\x99\xa6\x03\xf4\
bf\x0f\xa1\xccOmK\xd8\xbc\xa7\x04\x01\x90c\xb6o\xc1\xb5\xda\xa3\xe5\0\0\0\0\0\0\0\0\r\xbe\
\x12\xcd3\x91\x18\x0ca\xb9T;!\xd1\xaf9\x1d1E\x01\xea\x96J\xa7\0\0\0\0\0\0\0\0\0\0\0\0=\xdf\
3\x0b\xd7\x07\xa7\x84S6Af\x8dQ\xe2$\xe6\xf7%E\0\0\0\0\0\0\0\0\x9d\xcb8\xa85N(]\xa9\xdd\x11\
1\xe9\\\xc6\"]2\xfdka\xe3\xef\x82\xa4\x98\x17c\0\0\0\0\0\0\0\0g\x94h\xcf\xd1s\xc8\x05\xff\
\xcdC\x8f\xc7h%\x0c\xa9\x84\x90P\0\0\0\0\0\0\0\0\0\0\0\0\x99\xda^\xdf}\xc5\xa8\xfc\xc3x\xf1\
J\xe3\x86\xbae\xf5s6PU\xecC~\0\0\0\0\0\0\0\0\x32!\x1cZ\xb1\xba([\xdd#\x97\xd3[N7\xef\xb7\
\x89\x9cq\x8f\x1b%p\0\0\0\0\0\0\0\0\0\0\0\0\r\xb6\xf4\xae\xc7\xc4m\xdecP\x03\xb43N\x11ZO\
\x0b\x89\xe5\0\0\0\0\0\0\0\0\0\0\0\0w\xbb\"\xa9s\xf0-\x02\xa3\xdc\xe7\xfd\xa3\xbf\x0e\xc2\
\xbd\xaf@(\x19]\x14\x1b\0\0\0\0\0\0\0\0_&uF\x85\xfe\xe7A\xf5E\xc2\x16%\xa1\x07\xa0\xeb\xf1\
\x05\xa2\0\0\0\0\0\0\0\0\0\0\0\0\x0b\xc4JV\x85\x80`\xbaoR\xff\xf1{\xd9\xb0\xcf\xcflj\x89\
\x95\xdc\x82R\0\0\0\0\0\0\0\0M\xd1:\xf1\xadr\x1ex9<\xc6\xb1\r\xce\xd1\xa5\xc5\xe8\x17\x97\
\x9d\xae2j\0\0\0\0\0\0\0\0\0\0\0\0\x0fLY\t\xa7X\x83\x93\xaf\xfe{/e\xc5u\xc9,\xb7\xc3\x85\
\0\0\0\0\0\0\0\0\0\0\0\0\x83\x03\xf6\x06'\xc0s\x941{\x93\x88\xa5\x81\x19./+\xb4\xf4\0\0\0\
\0\0\0\0\0\0\0\0\0aV\xb5\x92q\xaa;\xcf7c\xe2\xe8\xa7\x1a\xd4\xe4\x83\x9d\x98\xaa3\xbd\xfe\
\xcd\0\0\0\0\0\0\0\0\0\0\0\0\xc5E\x1c$G\x84\x11r\xd9\xf3\xfa\x16\x9b\x10r\x8f\0\0\0\0\0\0\
\0\0\0\0\0\0\xbd\x1e\xb8\x91[\xcd\xd4\xa9{s\xe4\xc3{1\xa0\xbdk\x8b\xedAy\xd2\xf9\xa3\0\0\
\0\0\0\0\0\0\0\0\0\0?r\xcd\x98\xf9!C\xf6\xd1\xebI\x90\r\x99o\xa11\xd3\xa6\xbb\"\x99\xb2\xd9\
\0\0\0\0\0\0\0\0\x87\x10\x95\xf4{c\xf6\x95\r\x016\xda\xbb`\xadn\xad\x99\x02\x1a.X\x1a\x98\
\0\0\0\0\x9c\x18V\x92\xdfM\xc4\xa1\xc1\xaf9&q\x0e\x98\xe3Q\x84(O\xcb\xec\x07B\x11\x82q^\xc8\
48@\0\0\0\0\x91\xd0\x9d\xd6\x19q\xb6{\x1d\xcfm\xbe\x93*\xbcN\x0b\xab\xad~\x02\x9a\xcc\x03\
\0\0\0\0\0\0\0\0\xa0S\t\x10\xd9\x9e|$+Vd\xb2c\xb5\x187\xf1\x19\x13k\t\xc9>3\t\x9e m\0\0\0\
\0{~\xa0\x98{&\x04cs\x99\xbb\x0c\xdb\xb9C\x9e\xc5t\xcc\xaf_L\x87\xcb;B6+\0\0\0\0\0\0\0\0\
o\x84\xee\xa3W\xa9\xb8\x8b\xc1\x82\xc1\xd4\xafr\x925!\xb8\xac\xf7\x97x\x1f\xb4\0\0\0\0\0\
\0\0\0\x03(\xe55\xfd\x9d\x89\x19\x03\xbc\xab\xea\xa9T\xa2\xa2\xa3\xa0\xe7\x88\xf5\xca]\xc8\
\0\0\0\0\0\0\0\0\0\0\0\0\xf7]>T_WJ\x0b\xf9\xc63\x81\x19\"\x19g?\xbaU,\0\0\0\0\0\0\0\0\0\0\
\0\0\x83\x16Z\xb4\xbb\x9f-\x04\x9b\xc2(\xe53\xa0\xcfl\xb3\x01$\xa9\0\0\0\0\0\0\0\0\0\0\0\
\0cn\x15\xc9\x1f\xe2\x96\t\x81g\xbd\"\xafU#\x1b\x9b\xe6\x99\xf7\xe1(\xf8T\0\0\0\0\0\0\0\0\
\xa0\x83\xc3\x05{&=\xd0\xc5y\x92n}\x83{\x0e7\xd9\xe3Y\xc1\xda\xb9\x0f\0\0\0\0\0\0\0\0\x14\
\xe1s\xe1G\x1eT\xc3\xcb\xf6I\xcd\x0fI\x7f.\xf14\xa9\xa3SH%c\0\0\0\0\0\0\0\0\xc5*\xefu\xe3\
\xd4\x82\xf3\xef\x8a'\xf2\xd1\x08>\\\x9d\x17s\xb8\xef\xed\xc4,\xb2\xeb\x86\x17\0\0\0\0\0\
\0\0\0\xedx\xa8'\x03\xf3W\xa9\xa5:\xefp\x0f.^\xe1c\x91\xa2\x83\0\0\0\0\0\0\0\0N\xe0\xf6\x04\
\x99\x05\x9e\xf7;\xd7CGO\x8b\x83QUX\xda\xbf\x15$\xa1\x19_\x15\x12\xc2\0\0\0\0\0\0\0\0\x36\
\xe9\xf7\x8b\xdfP\x129\xd7+\"/\x8dR\x15\x059v0?\xb8e\xc6\xcd\0\0\0\0\0\0\0\0\0\0\0\0)\xcc\
\xd8\xff#\xfd\x8b\xe1\xb5A\xbco\x15\xdaL\xeb\xce\xf0Y\xe1\0\0\0\0\0\0\0\0\xc1U\xff\x85\x13\
Bu6#\xa9\x13\xeb\xd9\xa01\xf3\xc1!\xb8\xc2\x07nz\xb4\xe6C\x13+\0\0\0\0\0\0\0\0<\xc6\xbe\xa3\
\x0b\xeb\x0f@+\x19\x95\xa2\x93\xa0O\xe2m\xe5\x19\xc0\0\0\0\0\0\0\0\0\0\0\0\0\xac\xea%\xb0\
\xcf\xb5\x15\xb0\xd7\xfd\x06\xbfI\xd9\xe8\xafQ}W5\xd5\xa9\xf3\xa7\0\0\0\0\0\0\0\0\xe7\x80\
?\xd2\x8f\xb8\x0bi\x15\n\x91\x1b\x7f\xb6M[\x8f\xbd\xf9NwF\xff\xa2\0\0\0\0\0\0\0\0\0\0\0\0\
aY\xbb\xa75\xdbB\xffE\x11\xae\xd4=\x03O\x88\x95\xdb0J\0\0\0\0\0\0\0\0\0\0\0\0u\xc0\x90]?\
\xda)4{\x93p_\xd3\xa0W\xda\x85\xc8\xc7\xd0\xa3\xe9\x08D\0\0\0\0\0\0\0\0'[\x85\xe8u\xd031\
a\xf3Q\xa0o\xaf\x13\xa0\x8b\xb3P\xe2\0\0\0\0\0\0\0\0\0\0\0\0oM\xb9\xc8\xe33\xf5\xb3[Gf\x8c\
#[^\xeb\x89\x85\xd4z\xe3\xea\x11(\0\0\0\0\0\0\0\0a\xb5\xe8\x8b\xbb\x94\xed\x9f\xe7`\xc8\x08\
c\x0b>c\x95\xb7\xab\xdb\xb1+h\xc2\xdf>\x99\xf2\0\0\0\0\0\0\0\0\x80\xe1\xed\r\x17:\x01\x93\
\x91W\xc0L\xa1Wt\xa3\x01l\x14w\0\0\0\0\0\0\0\0\0\0\0\0\x85\x06\x82\xfcw\xbd\x94\xf3eZ\xf1\
\x08o\xd6\xf4aE\x03\xcc\x9c\xba\xda\xceS\0\0\0\0\0\0\0\0]J8M\x8f\x85\x89~[nEZ\xe1\xc8o\0\
E\xa3[\xf0\x8fZ~\x12\0\0\0\0\0\0\0\0\0\0\0\0\xd3\xcbPy\x1fGh\xa3\x1d\xec\xe1\x9b\x8bTu\xdc\
\xa1\x94\x1d\xfc\0\0\0\0\0\0\0\0\xb5%\x84\xc5\x93\x1d2G\xf3\xd2=\xdf\xd1\xa9\x7f\x03\xfd\
\xe2\xd1j%\xca\x8aVL\x11\xa4\xa2\0\0\0\0\0\0\0\0\xa7T\xaf$\x11\x84\xd6\x08\xb1\xf6h`\xd9\
\xb4\x81\x96\xbd-\x87\x98\0\0\0\0\0\0\0\0\0\0\0\0\xd2R\xc4IA\xef>p\xc90]\x07\xbb:=M\xc1\x91\
y[\xb3p\x8e-\0\0\0\0\0\0\0\0\xcf\xb4\xd0\x14\xad=\\['g\xb5U\xe9T\xceFgzk\x9d\xcb9\xebt\xf4\
\x02Sh\0\0\0\0\0\0\0\0\x31\xca\x1dWg\xa4sK\x01\xdd\x1a*\xc13\xdb\xac\x97\xe8\xa5\\\0\0\0\
\0\0\0\0\0i\xe0\0\x19Gp\x96\xbdG\xfb\xaf\x86\xf9\xbf\x94\x14]\xed\xac\x1e\xfb\xa1\x1c\xc7\
\x1c\x93\xbe\xb7\0\0\0\0\0\0\0\0\x07\x03\xc5\xc0%y\x0e\xa0\x03\xe7%\xc1A\xf4\xefem]\x83\x97\
\xc7\xd1\x84\xb8\0\0\0\0\0\0\0\0\0\0\0\0\xe3,\xde\xb81\xfc\x14B\x83;S\x8f\x0br\x8b=\xaf\xbc\
\xf4\xea\0\0\0\0\0\0\0\0O\xe0\xc11\xebx\xee\x84\xbd\xf1\xb7-\xe3f\xed\x9b\x7f\xfd\x1b\x19\
\xa9\xda\x9d\xc8\xd2\x89<9\0\0\0\0\0\0\0\0eT\xd5\xc4\xf7v\x9d\xdf1q\x99S\xa5q\xef\xaf)d\xf3\
\xe0\0\0\0\0\0\0\0\0\0\0\0\0\xc9\xc9y\xb5e\xc7i\xbas\xe8\xfdr\x03\xc7P\xce\xe7\xeb\xee\xc9\
\xf9d0p\0\0\0\0\0\0\0\0\x8b\x80\x94\"\xc3\xecy\x8772\x82?\x85\xe4\xc2\xad\xbd\xd0\x80\xe3\
\xb9C\xc7!\0\0\0\0\0\0\0\0\x9e\x9d\xd5\x9d\xc9\x86\x1dU\xf5]\xd2\x94\xf5uW![\xe6\x0b\x18\
\x94\x91\x1f\x83\0\0\0\0\0\0\0\0\xca_g\x87w\x18\xa8\x17m\x06\x89T\xb7\xf8+4W\x10s\xf8\x0f\
\xd5\x82\x8c\xca\x9e\xe2\xba\0\0\0\0\xcd\xd9h=}\xddO\xef{\xae\x11ZqHH\n\xa9\xb8\xa7\xe2\xe1\
B\x95>Q\x80\x97\xbf\0\0\0\0\0\0\0\0\0\0\0\0C\x12%<\xab\x0f1\x15Y\xb9F\xb4w\x14w\xa3\xc86\
\x853\0\0\0\0\0\0\0\0[\xbc5{#$\rg\xc7\xf3\x9e\xcd;\xd3\x96e\t\x11Q\xe6{\x05\x0fn\0\0\0\0\
\0\0\0\0\0\0\0\0\xcd=\xd3L\xa9\x8e\xb0;\x81>\xddZ\xd9\x1e\x945q~\xef\x14\0\0\0\0\0\0\0\0\
\0\0\0\0\x0b\r\xa2\x84\x93\x88'\xc0=\xb8bz}\xb6\xb5\xe8#W\x036\0\0\0\0\0\0\0\0\0\0\0\0\xf1\
\xcfj\x04{}\xd4\xbb?\xd8\xf4\x9fY\x82\xbb\x9e\xdf\x96E!\x16\xa9K\xcb\0\0\0\0\0\0\0\0\0\0\
\0\0\xe7\x93\x15\x83-9\xfcdOW\xf7\x1a++\xe1)\0\0\0\0\0\0\0\0\0\0\0\0>\x9c\xba\x1a\x11\xb4\
d\xf0\xa3\xc1\xce\x92\xaf\xf2@\x90\x91\xaeY\x91Y\xc5Y\xad\0\0\0\0\0\0\0\0\0\0\0\0{*\xa1\xdc\
\xc3p\x16*\xd9uS\x1d\xb7\xcaQ0\t\xec\x14D\0\0\0\0\0\0\0\0\0\0\0\0p\xba\x1c\xedE\xd5\xd9\x11\
!q5\xf4\xdd\xbc\xd4\xb7\x1f\xba\x97\x01\0\0\0\0\0\0\0\0\0\0\0\0\xdfmw\xf6k^\x8d\x85\xeb\xab\
d\x95u\xb7O\xcc\xcdH\xa8R\xad\xfdh\x95\0\0\0\0\0\0\0\0\xb7\xf5*\xc8\xc1}\"\x08\x11\xeaI\x1c\
'\xaa\x8a\xb7e\x91\x9fif$\xf2\x98\0\0\0\0\0\0\0\0\xe6<\xcby\xdb\xd1\x92\xcc\x01\x83\xeb\x05\
\x93\x1dD#\xb1\x1e!\xc4\x11\x8d\x9d\x17\xb1\x13/R\0\0\0\0\xdc\xc1\x9d3E\x9c\x19!\xf7k7\n\
\x87\x176\xd4\xed\x8a\xac\xffi\xdbi/$\xd6\xe5\xe9\0\0\0\0\0\0\0\0\x37\x9d\x9e\xb7\x81\xb0\
w8U+\x81\xd2W\xf0\xff;=\xc1s\xab\xf3\x01\xbe\r\0\0\0\0\0\0\0\0\xef\x15\x92\x86G\x0f\xa4\xc4\
Q\xe0\x03l\x07WA\x98\x977\x15\xc8\xbd\x1f|7\0\0\0\0\0\0\0\0@\xdb\xc0\\\x05\x03\xbei\xcd\xeb\
?\xa0\xbd']\x1d\xd96.\xb4\x80\x87\xa9\x03\0\0\0\0\0\0\0\0\0\0\0\0\x13\x14\xb5-\xb3fUX=\xcc\
\xa7\xde\x8b-6\xb6\xb9o:\xa4\0\0\0\0\0\0\0\0\xfey/\x8e\xa3\xd4\xd6\x15Wn\xc1*\x19i\x82\x18\
\x9b\xed\xd4\x9b\xe1\n\x20}\xa3\xc8\x9a\xcf\0\0\0\0\0\0\0\0i\xd6u\x84\xbd\xa5H\x01\xd3!s\
%!\x0e\x8a\t\xd9w\x83\xe2\0\0\0\0\0\0\0\0\0\0\0\0r\x12\xbd)MM>\xd8\xcb0\xd9\xbe\x17\xac\xcc\
\xbemQ\xda\xca\xe1\x0c\xab\x08\0\0\0\0\0\0\0\0k\x1f8|\xd1r\xe8:_\xb1VS\xe9\xce\xc2319x\x18\
\xa72'Q\x10DG@\0\0\0\0\0\0\0\0O\xb17\x06\x1fTG\xf9\xa9\xd8yq\xf5{\x96b\xb9\x87&\x03\0\0\0\
\0\0\0\0\0M\t\xe2\xfe%\xa3\xd4Yi\xe6Fg+\xc9\x97\x8a\xe7\xc5M\xb4\xf7\xf8\x8f\x1c\xdf\xb1\
=H\0\0\0\0\0\0\0\0\xdci\xea\xeb\x0f[~>O\x87\xff\xfe\xe5\xaeM\x0c\x8f\x9dQ\xb5\x87\xd6c\x10\
\0\0\0\0\0\0\0\0\0\0\0\0\xb1_\"\xdca\xb6_\xd0\xe9N\x8dj\xc57]\xe6a,\x14\xa4\0\0\0\0\0\0\0\
\0\xcc{\xb7Qs\x93\x08\xd3\x15\xf4@\xe8\x05Q\x8f\x1e\xd5T\xd0\x1b\x0b\xfe\x1d.\xa6\xc4C\xb3\
\0\0\0\0\0\0\0\0\xd6\x937\x8eY\xa6P\x83\x975\xf8\x8a\xb9\x94\x1f \xff\xfbh\xd7\0\0\0\0\0\
\0\0\0\0\0\0\0\xb7\xf5k&Azq\x0b\xc9\xc7\x92\xe3i\xb8cX\xc3\x1a\xe4\xce>\xc0N\xff\0\0\0\0\
\0\0\0\0&\xdbw\xb2\r\x9cn\xd0k9\xbc\xa6u\xbf\x87A=\x88\xe0\x1a\xe3\xef\xaf\xce\0\0\0\0\0\
\0\0\0\0\0\0\0\x93\0\xa5\x0f\x05\x99\x87p\xdd\x8a\x82\xcc\xd5\x0e\x03\x7f8\x8a\xa8S\0\0\0\
\0\0\0\0\0\x89\xa7_\xae\x97<RtC]\xf8\xd0q\xa5\x8c\x0e\xef\xab\"\x961\xa8\xfb6\x9d\x98CS\0\
\0\0\0\0\0\0\0\xf38\xa0\xb6'\x88vI\xcbm\xd1\xbau;Q)\x9f\xd2\x12)\xd1L\x8c\xc6\0\0\0\0\0\0\
\0\0\0\0\0\0\x9d\x03\x9a\xc45\xb3\xa7\xa6\x8d\xbe\xe6A\xe7\x0ch\xff\x17^\x11\x8c\0\0\0\0\
\0\0\0\0\xf3\xd1\xa0'Q\x04g\xe5\x85G@I)\xbc\xe7S\xcb\x18\x84\xa5O\xab\xd1j\0\0\0\0\0\0\0\
\0\0\0\0\0\x99,\xa2\xca\xf5\xe2Ozq\x84\xdd\x0b\xe5\x84\xcf\x14!\x16+=\0\0\0\0\0\0\0\0\0\0\
\0\0\x7f?h\xab)\x16\xd7\xa2\xa7#F\x0b\xa7\x131\x84\x11X*\xba\x0c]F\xa4\0\0\0\0\0\0\0\0\x95\
=\x94\xc1\x7f$\xd9\xd1k\x99\x86k\x05\x07\x01cu>S~\xea\x01\x0b\x07\0\0\0\0\0\0\0\0\0\0\0\0\
\xc1\x9bUb\xb9w\x9d\xb3\xc5\x87\x17\xfc\xd7Y\x89\x08*\xdb9\xa7\0\0\0\0\0\0\0\0eZ\xe7\x83\
\xc7clxGh\x14H\xdf\x92\x93.?\x1b6)\x8b\xa5\x06k7\xc7\xb4Y\0\0\0\0\0\0\0\0\x16\x0f\x9f\x13\
W\xe5\xea\x9c\x19\x01\xd4\x8b\xc5\xd2u)\x15\xfe\x01*\0\0\0\0\0\0\0\0\0\0\0\0[\xe95&9~J\xd1\
\xf9\x9c\xfb\xbf\xb5R\xd3\x86\xf1Z\xc4X|q\xc5\xb1\0\0\0\0\0\0\0\0\x80\xb9\x06\x8c\x915\xad\
5\xb3CWK\x17\xd3\xdb\x9c\xefLM\xfe\xddW\xc4\x7fzS6s\0\0\0\0\0\0\0\0\x810\x8a\xe0\xeb`\xaa\
\x1c\x91F\xbe\xaf\t\x9fG[[\xf3\xac<\0\0\0\0\0\0\0\0~\xf9\xe8\x16!\x84\xb3\x1b\xf5\x93\x9e\
\x1ao\x85E\xc6\r\xa9\xdff\xfdN+\xa2\xdb\xae\xfe\xa5\0\0\0\0\0\0\0\0\xbf\xb0\xd1\x13C\xb7\
\xad\xf8\x01-K\xdd\xef\xa5q\xd5\tW\x087\0\0\0\0\0\0\0\0\0\0\0\0K\x05\x9d[\x81\x85\x99\xa1\
\x89\xf3k\xfa\rq=f\xc9C8\x85\xed\x1e\xa4,\0\0\0\0\0\0\0\0o\xed\xad\xde\x95B\x96D\xf3\xb5\
\xeb9g\x93\xbeE%\xe4\x81\xe4OZ\x9d\x10\0\0\0\0\0\0\0\0\0\0\0\0\xcb\xce\x86\x17\xb35\x1fi\
?\xef\x06EM\r\xd5\x95t9\xaf\xe0\0\0\0\0\0\0\0\0\0\0\0\0\xcd;\xfcc\x81E\xc8\xe7\xdbh\xe4\xbc\
\r\0\xda6_s\xf5y\0\0\0\0\0\0\0\0\0\0\0\0\xc1\x06H\x111-\xee\xd5a\x9b\x83*\xc7\xd6\xb3`+\xcd\
\xc6n7\xc9\xc9\x94\0\0\0\0\0\0\0\0\0\0\0\0\xd5%p\xda{\xafi\xdd}\xd0Y\xe6\x01r\xf3\xf7\ns\
l\xfb\0\0\0\0\0\0\0\0\x34Wf\xb6}\x9b\xe8\0\xbb\0\xc8\xa7\r\x98-~\xd7\x94fK\xfd\xa5\x9e\xde\
\xf5D\xf1\x99\0\0\0\0\xf4\xab\xe4\xdb\x07v\x82\xa1e\xeb\xa7\x87G+\xd4\x1c}\x97#V\x07\x03\
\xd0\x92\x94@\x1fP\0\0\0\0\0\0\0\0\x18\x06W\x81\xe3\xe7\x06_c\xf3\xfd\xc2u\x9eQ\xc2\x11P\
\xcd\xa9\x16=\xbf\xd1\0\0\0\0\xe6\x1e\x86\xbf-\xb3\x81\xe2\xd5\xf4\x02\xb2\xe3s9\tS\x19G\
\xe8\xdd0\x88\x9fg\xb5\x15\x07\xc7p\x8c\xdb\0\0\0\0\\\t\xdeO\xd7\xae\xfe\xca7\xe2\x08\xeb\
\x0b\xa9\x96\xc9I\x8a@\x03\xad\x86\x0f\x13\0\0\0\0\0\0\0\0\xb2[R_\xab\xd5\xb9E\x8d\x80.l\
5\xd6\xdav\x91\xee\xe8\xdd\xc3\xf3\xa6\x1eF\xb8FK\0\0\0\0\xf5\xaa&\xb09`\xc41'd\x7f\xc6\xd5\
xb<\xe5\xbdn\xad\xa3\xdf\xb6x(\xf6\\D\0\0\0\0\0\0\0\0\0\0\0\0\xcb\xaeb\xcf\xd5V\x95M_\xf7\
\xc9\x86c\x8cE\x13\0\0\0\0\0\0\0\0\0\0\0\0\x1b\x91Y\xc3\x81a\xb8Tgl\xab\x08\xfd\xaf\xbb>\
UNT@o\x07L1\0\0\0\0\0\0\0\0\0\0\0\0\xf1\xfcm\xf9Y\xa43\xed\xfb\xde\xec\xef\xe1#\xd6\xc05\
\"\xf2\x05\0\0\0\0\0\0\0\0\0\0\0\0g\xd5\x87\x13-\xb9\xd1S\x81!\x85\xc6G\x07G\xb3\xa7\x89\
\xb1]\0\0\0\0\0\0\0\0\0\0\0\0\xb9@[\x19\x9f\xe7\x93\x04\x85\x86Nu\x03e\xf5\xfd\x8bs\xcd\xc4\
\x9b\x1e\xab\xc5\0\0\0\0\0\0\0\09\xea5\x02w\xbbI\xd0\x81\xd2\t\x9bKw\x80\x8e]Z\xb2\xd9\xe0\
\x85\xbdE\0\0\0\0\0\0\0\0\0\0\0\0\x05\xadY\xa6M\t!m\r\xd4\xe1L_\xa2\xcb\xb5\x95Ke\x08\0\0\
\0\0\0\0\0\0\xe9\x1b\xd7\xb4iO\xb5\x83\x01>*\x90\x05\xa9{\xd0\x13gch\x87\x1b\xfe{\0\0\0\0\
\0\0\0\0\0\0\0\0\xbd\r\x96\xa4\xbf\xa2\x96G\x87\xa19\xc8k\x05\x0c\x04\xdf\xad\xd7\x9e\0\0\
\0\0\0\0\0\0\0\0\0 Ku\x0b\xf9\x91\x1bBzYZ6\x9b9'\xa0m?\x0b1\xd2\xd2\x84\xd9d\0\0\0\0\0\0\
\0\0:\xcf\xb11\xdbs|\x08\x13\xdfs\xb7S\xed~\x04\xc9h`-a?#q\0\0\0\0\0\0\0\0\0\0\0\0\x97\xf5\
\xab:\xe3\x9e\xfe\xa4\x01\xd6\x8d\xae\xd7\xaa\xc8\x04\x0fy0\xfb\0\0\0\0\0\0\0\0\x89I\xbf\
\xfcm\x9fp\xe8Iw[\x1a1\xd8/\x96]Kr-\xdd\xe90s\xc7\xe0t\x81\0\0\0\0\0\0\0\0\xdfH5\x83\xc7\
\xb2\xbe\xffq\tV\x01M\x12J\x8e{T\x16\t\0\0\0\0\0\0\0\0\0\0\0\0;<\x10\x05\x1f\xb85\xb4\x95\
3;\xacu}`\x86\x9f\x9a\xeb\xb0\x0f\x11\x95\xba\0\0\0\0\0\0\0\0\xf1\x14\xbc\xaf\xdf\xe4\xec\
\xff\xe5\xbf\xe8>\xfd\xaa\xad6\x13\x01\xfc\x18\tQ\x1b\xc5\0\0\0\0\0\0\0\0\0\0\0\0y:\xe8~\
\x87\xe9\xce]\xdd\xc0\x8a\x84E\x12c\xf8\x15\xb7\x8d\x1e\0\0\0\0\0\0\0\0]*\x10W%d\xf1\x1e\
\xbd\x95x\x8e\xab\xd2HTU\x92\xdf\xe0SF\xcc,\xd7\xe3\xb3\xe3\0\0\0\0\0\0\0\0;>\xc5\xd5\xd7\
\xcf+\xf9q\xf9:\xf1=\x89v\xd3\xbb\x06\x15\x05\0\0\0\0\0\0\0\0\0\0\0\0\x9c+\x93\xc2\xe3\xbd\
\0b\xcb\xc6j\xbf\xb3\xc4\x05\x9f\x91\xc99\x9bA\x9cq1\0\0\0\0\0\0\0\0\xd5\x19\xb4@s\x8e\x0e\
\xf0\x83b\xf0\x01\xe1\x1d\xb5\xdd\xc3\x81B\x0c\xd73\xa5\x84)\x84\xa7\xe3\0\0\0\0\0\0\0\0\
j\x0e\xec\x179?\xa3\xbb\xdb\"\x88C\x85R\x04P!\xf3,\xa1\0\0\0\0\0\0\0\0\0\0\0\0\xeb\x10\x18\
u\xf7-\x86\xa6\xcb\x91x`\xbdh\xed\xe9\xf1\x99\x17\x9d|\\E\x05\0\0\0\0\0\0\0\0{\x05\x1d`7\
\xafuBU'\x15#M\xfeZz\xf5\x91C4\xd9\xa4V^\0\0\0\0\0\0\0\0\0\0\0\0\x8f(\xd4f\xb3\xb8\x97\xf6\
\xf9&\xa2\\\xc5xA\xc7\xcdX\x9e\x9b\0\0\0\0\0\0\0\0\xe1%\n\xd9-z\xa7(\xf1\xf0~\xd5!\xb5\x12\
\xba\xf5\xf1X\xb0\xdd\xde*8xQ*\x0e\0\0\0\0\0\0\0\0SD\x19\x94[\xee\xad4/\x15t9\xed\xaf[\x8a\
\x896i\x01K\xe0^5\0\0\0\0\0\0\0\0`\xb0\x88f\x9d\xc5\xb4\xf8\xff\xeb\x11\xbc").0 },
                    },
                }),
                rows: Order::Permuted(Numbers {
                    bits: 12,
                    bytes: b"g4}[\x99\x9e\xc8@\x0ek6q\xd10.\xab\xcb\x1f\xa1\x05u\x0fu\x80\
*g\x8eHC\x98;\xd0\0\xf5\x90/\x1c\xdbz\xc3\x95O\xa5\xb1[I\x97n3\xf5\x98,u\x14?!\x059\xd8|\
\xfc\xc2Q\xa9\x84\\hg]\xc7i\x9b\xbbh0\x94\t\x06-k\xa3P\x83\x1cJ\x92^\"\x15N\xffUx\xd4X\x96\
\xc4\xa9h\xc8\x96\xa9\x85\xb0\x1d\xcb\xe06a\x95k\xf7\xb4y\xa0v<\x16\xab\x8d\xe7\x98\x92\x84\
` ^\xc8\x07\xa4\xa1\x08\x9a\x1b?\xb3\xf6\x06\xb7+\x91\xa3\x0b\x12\xb0\x90\xb2\xfc\xd6Q0\xa2\
y\x9a&W\xc9\xf6\x18*\0'\"\x80B\x18y\xb3\xba\xb3\xa6\x87R\x87IuXb$\x13\x887n\x8a\xa4p7\x99\
\xb4\xa1\"_\x98\xb2\xa4J7)kT\xa4\x90jo\xdbsDH\x89\x87\xe8\xa0\xabw[\x177\xf0+\x8d\x14\xb5\
\xadXp0\xd6\x91\xff\xd6\x87\xdeE9\0\xb0\x96p\n-\x85Ay\x88aJL\x86t \xe7\x88:\xe6m\x040\xa5\
\xe6*\0\xa9\x11\x1e\x9bxL\x97(\xb9'\x97f*\x04\xb3\x0c\x9b\xba\x91\xea\x10>\xd0\x17\x05\x13\
\x93\xa3\xf0'\xd3T\x94\x0b\xab[\x98P\x80\x0e\xe7\x95WY\x04\xbe5\x9d\r\x85M\xc7\xc1A\xdb\xea\
eZ\x92\x80-0o\xa5&\x92\x8b`\x81\x05\xc1r\xe6\xa9Pp\xc5\xa7\xbd\xb9#\x11\xea\x0e\x1fPa]\x16\
\x8e\x12(\xad!\xf0h\x13\xe3;6T]]x\x99\x894\x92_\xba!*\xfbe\x7f\x01:c\xa9\x05\x0e\x94\x89\
\x08\x19\x08\x06\xfb\x16\xed\xb7\x0e\xddy\xa5\x14\xf4X\x85\x18:k\xcbNm\xe2\x13\x10\xb3{F\
&\x84\x1fx5\xfb\xf4v#\x12u\x06\t7\xd5\xa7\x12s\xd5\x0f\xf9 `\xd2\x86\xb1\xf9\xd7\xb1\xa3\
\xc7!V\x91D\xb6\x80\x08x\x1bfbRy\xa2\x87Awyq\x82%\xa9\xbb\xea\x9b\xed\xf8\xb0\x01h'*vb\x8d\
\x85~\xab\xe0\x94\xb6X2z\x93q\xdf@\xbaH\xf40U\xe3\x99+\xfb\xb3\x0f!x\xcaGp\xdeJu\x88\xd6\
oU[,P\xc2\x91\xbbdSV$V\xbe\xc4\x85qT\x06Vp\x92\x17\x13\x12\xc4\x15b\xddJ\xa1hH\xb4%g\x04\
\xaaU\x8e\xd6h}\xe8\x12\xb1G\xc8\x90w\x13<7\x85Y\xfa\xc8;\xfb\xa7\x9cr\x99\x82\xb7\x05\x02\
!\xca=\xa6\xc9\0\xe7\xa0\x14\xcc\xf8\x82\x12\xa1\x99!Y\x1f\x87\xc9\x0e7\x11U\x87cp\xb6\xd1\
C\x1aU9<\x84[n\xda\x94_a~B5\x12!\xb2\xae\xde$1\xf5\x04T\x94T\\@R&\x98\x1b\x8c\x0bp\x08%b\
2\xf1\xb1Ag\xeb\x14m\x18\x01\xe1\x95i\x93\xd7\xba0\x11I\x06\xc5)\x1fjM\xfe\xe1\x9c\xc8Df\
g\x9aZ\xc0c\xa7W\xc2\x18qi\xba7\x16\t\x14#Y\xac9\x03\xf3!\xb7\xa0kK\x82\xcb`\x91{e\x9e3\x97\
\xd3s\x01q\x85K\xfaDh\xd8\xb7\x1bo\x82p\xf0\xe1\x86\xa8\x92*\xa21\x04\xb2\xc8@V3i\xcb\xe9\
\x0f\x8e`+\xcb\x98\xa3\xa5\x1b\xb0l\xb4j\xc8YYk\x01[\x8c\xe92\xb0\xb2\x19\x86\xe6\x80<\x91\
|^\xd2\xa0\xd9b\xb9\xacki\xda`>e\x84\x19\xc7\xb8d\x03&\xac\x8bKa\xdd\x08\x10%%5\xaf\xcb\x81\
D$\xa4\xb3\xa4\x9b\xa9\xd6V\x90\xc92\xa7\xc4\xabZ\xea\x8d\x87;\x13\0+\x86\xce\xf5\xa7\xb1\
U-\x9e\xf2dut\x8bdt\x0f\x08h\x93 H\x9e\t\xaa<F\x03\n(%l\x1e\n\xb5\x90\xc4\x82R\x9ac\xc5\xd8\
#\xbc\xf1\x87\x01\xfa\xafu\tdF\xd1\x1b!xT~Z\x9d\xdf3\x8d\x9f{A3\n.oc\x92\x8d\xe0C\xdb\x15\
Y\x1d\xa6\x7fx#\xaa6P'$:\xa4\xc4G4_\x02m\xd0#\xb3ZV\x8f~b\x85\x83\xd5\x90\x95\xd8\xb8\xf5\
\xe7O\xa9Y(\x88\x15'i*\x19\xc9\x10\x9e\xdb\x16\\O\x14\x9c$\xb9JZQQ&Zd\xb5\xa2\xb0\x19\xb6\
\xb1\xa1\xf9\xb8\xbfUt\xc9\xe2V\x05\xa2D\x1bA\xa9\x89\x05`zWJ\xca\x82\x04\x8d\xd9Y\x98V\x0b\
&\x06\x1eg\x08f\xbeQ\xa813<\xca\x05K\x9b\xb5\x02 ZT\x18\xb5R@PU/\xb7w\x8a5\x86;\xcb\x0fe\
\x98\x15<\xa9\xaa\x87H\xa6\xd1\xe9\x89\x8fW:\x83\xe2\x1d\xfb\x9agU\xa1\xb5z\x92\x95\0w\xa2\
\xad`_\xd2\x87&J\xc8p\xb9\0\x147\xc24\xc3\xe7U\xfa\x853\x0e2G`\xaa6\xd7\x02\x08\x91\xd6\x05\
\n\xb9\x85\x1a&\xa2\xef\xf54\xd9W\xb7\x06pQA\xe7$\xb3\xa9kD\xe2L^+\x04\x9a3T\x19#\xa6\x8f\
\xa4\x0f-*%'\xdb\x9e\xd5\xda;.\xf1\x1dZi\xad\x12\xb7*Y\x964jIrm\x90\x94/d[\xe4\x84nM\x18\
#K\x04h\xffA/\xb6\x07\x9d\xac\x14p'1\xb7\xee\xea,\r\xa2\x85\xe3Y\x03c'C\x1e\tz\xf4`T*)\t\
\n\xe4#\x135^\x11$\x98\x0f\tU\xd3\x858\xe5\xd3v\x82\xd0\xa5\xadT6\xdf\xe9P\x9a\x91\xb5\xc9\
j!>\xd3\x89\xe7\xa6 .\xc9{U\xb0V\xf8\xd0\r\x97\x91\t\xfaYf\x19\xa0\x1f\xba\x829\xb6\xdaS\
?\x16 \x104\x8f\xa57m\x896f\x95D^\xc3Z\xbb\xcf2V\x87\xc7\t\x1e24\x82\x9aY_`\x1d\xf8ZM\xfb\
\x90\x11i\"A\x80\xd1\xb0\x8d\x08\x0c\x14\"<\x03\xca,\xf19,mzw\x8fJd\xd6p4N\xe5h\xfd\xa8q\
\x16E\xb5\x19\xe2\x8a]3\xa6\xa4\xf2W}\xf9\x9a\xde\x83yfK\x07\xad\xc2<\x19\x19B\x13\xda{\xc9\
\x936\xdbGn\xa0\xd5\xa8zX\x12\x0c\xd2\xa1\xa3u\xad\xea@%\x9d7\x80\xae\x15c\xa6!?qC\x9a\x02\
\xe58\x88\xd4n6VZ\xbc\xc5?\0\x32\x0c\x84\x17\xad1uo\xb1\xe9r\xaa\xa2\x10\x12\xe0\xb1\x9c\
%\x83\xe3C\n:\x02)\xe2\x98\x81\xd8\xc0\x053h/\xe3\x14\x94\xa4g\x08'U\x91Biu\x08\xb6\x86\x1d\
\xf8\x11\xd1$\x9cDi\x91\xcf  \xae\xd9\x1c`$Q\x9c\x97\\\\\xe7l\xea\xc4\xa1\x82\xb3b_D'\x8a\
\xc3T-!\x9b\xa5p\x96%\xb9U\xa8\xd1h\xd9\xc5\xb5\xf8\x88\xab\xc7F\xab\x03\xd9UAky\x14\xf1\
<{0?R\xa4?$\x962\xe4\x97\x1d\xacCwV\xfb9\x84\x01\xb2T\xca\x99G\xf7`\x1aR$lu\xb4\x9b\xf3\x8f\
\xf3@\x9d\xf8\xf5\x8d\x97``|K\xbbL\xa9=$\0\ts\xfa\xa6NgrR\xc8K%\xb8\x15\xf2r\n\x0f\x9aS\xa1\
x\x04\x8e\xc4\x97\x16\xe4\x05\x1e\xf0K\x07wWf\xd8l\xa4\xc3\x1c\xbb2\xaf\x157\x08k\xc2I@t\
\x90V\xe2\x1c\xf4\xf7\x0e\xb8\0/5j\t39%\"\x91\xab_cj\xf9)J\xb9\xe3E\x9dJ\x03T\x95v5\x06\x87\
$\xc8O\x9d\x81T\xa1\x012\xee\xc9\x95d@\xb3O\x05\xabi\xdbd\xd3 ^\x0c\xb5\x82\x06()\x15\x88\
j\xdb\xa8d\xa0\xc4$\xa7h8d\x15H\x03\x9b\xa2\xbf\x88N\xf8TS\xa7\x19\xa7\xc6\xfa\x02\xabIm\
l\x90\x14\x80\x85Gv\xf3uC\xbb\x88\xd6\xc2l\xd1\xc1%\x1b\xe75\t\x90(>z|5\x81\x93\x9a\xaa\xa2\
\xdd\x13!\x85;'\xaf\xba\xa3{\xca\x17(\x918\x8fX\x8d\xbc\x08x\x04\x01R[\x82\x02\xa1\xb6;\xee\
$6\x98\xb4\xac\xe7\x056\x15\x93:\xc4*f\xec\xe8\x7fC\xe7\x82<\xa5\x80I\x96`\xf4\x89-,{\xa9\
\xf2p><`D|G\x81_\x8b\xaa\xe6$\x06\xb7R\x98]\xe7/\xe9#\xa0\x15K\xa7\xd4\xd1w\x9d\x13\xa6\xf2\
d\x8fu3l\xd8\xe1\x8fc\xe3+jPAP\xe4\xb4~\xc8g3G2-\x17\x88\xc2\xa2\xb1!\xc5ko\t}\x0e\x96\x8f\
\x89\xf9:\xb7G\x12\xda:5X\xeb\x96\xda\xd94\x94\xb2^\xb3\x13D\x95\x91\x855w\x18U\xd8.Z\xc3\
\x02%\x84+\t\xf9j\x97\xf2\x94\xde\xa0\xb7\xfd\xd3\x07A\xd5\x0e\xe8\x01\xb7{\x94\r\xb1:\x1e\
\xee1\x91\xb2\xa2\xac\xa4t\xa3\xd7a\x1f\xa4(n\xb7!\x90Y\x93~\xc6rv\xbe L\xc6g92\xe9g\xdc\
\x97\x9c\x95\xfa\x0b&%-\x9bF\xb7n\xf7f t\x7f\x80\x03\xb4}K\t,Z\x1d=!yO\"\x87\x88\x12\x90\
LzBMuMv\xf5>NH-\x8d\x92\x12s\x87\x11>60\xaaI\x05\xaej#\xf6\xe9B\x93\xbbu\xcav\r+q2\xc46\x11\
\xd1X~\xd2\0\"\xb7v !\x17O\x7f 3\xb4Y\x02\x16Gi=)UN\xba0o\xe4z\xc6\x98\x13\xbej\x1c\x9d\xeb\
D\x0e\xda\xac\xf1\xaa\x01s\xe6\"\xbd\xf8\x95\xfftI\xfb%N\xd8:\xa8\x1e\xe3W\x81F\x84'\xa0\
L\x97\xcb\x1a\x9ab:\x8a\xe2}\xd6\xb9\x9e\x9d\xb4\x92\xcd\xd5\x92\xbf\xb1\x84lV\x8a\x1b8\x8c\
\x1b\xda:h\x84\x9e17O\xcf\x98@\x055x#c1\x88\xbaT?\x13&>\x0b4\xfb\xb6@i\x10\x14[\xb4H/+\x9e\
\xaev/lj\x11\xe9\x91\x87\xa2\x96\xb1\xdb\xf9a\x91WH\xc5Z\x93\xdf\x02\xb6\xe7$SH\x92\xb3\xbe\
\xf8 \x03\x95=h\xc1\x19\x18\x06\x97\\\xe1S\x8b\xe1\x16W\xc5(\xa2inM\n\xa5\xcb\xc6\xb40\x80\
\n\x85\x86o\t\xf2SS\x05\x05\xc0\xaa\x86\x0e\xf9\xacd\xe8\x11\xc3D>\xb4\xa3\x94\xf5\xa9A\xd0\
:\x1c\xebR\x84lQ\xa6\xeb\xe3>6\xdbiEcB9\xd0b\xeb\xc6#\xcb\xb5\x9b\x0e0\xad\x96\xf8U!C\x8f\
b\x89\0\xf1 \x10\xe0\x90\x8d+\x82e\x8cz\x8d\xd4\xe3\xb2x\xa0\x1c\xf9C7\xa0\xe9J\xc2\xc0G\
\xf0\xb4-\x8a\x9bQ;\xd30\x8d\x11\x17]\x9bM8\x973\x18\"HEA(g\xb6\x10\xaa\x01\x9e\x04$\x8c\
\xec3*\xf0'[\xd0\xa0>3\xd4\xae\x17BT^\xea:F\xba~\x06\xaa-l\xbbB\x8e\x12\xb2X\xe3\x06[Vi\xf4\
\x85=\x90\x83\x03\xc0\xc1\r\x86\xe2\n\xab'\xb03\xa3\x0c\xaa\x1b\xaa`\xc2~\xbd\xb4\x83VJ3\
)\xc7v\\\x05q\xb3\xd8E\xea\xe6\x04[\xd0\x15q\x1bQg\x82\x1f6\xd1A\x8a:\x8e5\x83\x9d\xecr=\
A\xf3\x85\xa3\xea\x97\x81z.\x0f bw\0\x9fdwu\x83\xb9\x13,\xd9\x7f\x97\xe6\x81\xafHS\x17\x9b\
\x193\xd6\x03\xddFj\xc5\xd4\"\xdf\xf77\xa7\xcax\xb1v\x10\x93\xb8\x87\x9f\xd1\x8cM\x80;\x0b\
\x89\x82\x1dCO\x19\xd42D\xa73.Zo{\xd6x~\xf3\x04(\x83k\xe4\n\xa0\xf7c;\xbcI\x1b\xdd'$\x8c\
+9\xcc\xb9Z\x9f\xf4)k\x07\x86\xce\xaa\xb6V\xa6Kc\xd0W5h\x01\x82\x91\x10@\xd9\x9a4G\xb2r7\
\x9a\xb2w\x15JZ\xb2\x10+\xb1\x81\x81\x95,\"\x88f\xd2\x0cu\x07~at\x91T\xb6I\x07\xbaP\xbdU\
_N\x13\x0c\xc1\xa2\x1b\xbd\xb0Q74\x15K\x83\x1bG\xaa\"|\xd5\xab#Kc\x8b\x120\xa8y*\x10 \x82\
\xe12\x07\x0e\xf3.\x96t$\x1db\"\x11\x13]\x15\x82Ut\tL\xdf\xb4\xb7\x8c\xe4djzE\xe2\x87:\x02\
\xb4\xaa`q6\x9b\xcaD\xe5\x05\x88+\x93\xa8\xf5\x1a6\xc4\x18\x86\x96E\x0c\xa2\x0b\x1a\x8f\x12\
`\xce \x1d6\x17E\x17\x81\xa91\x10\x83V%Gx\xca9\\\x83c#H8\x81\xcbiBQN\xde\xa9\x83\\*.\x04\
x\x17\xf7\xdac\x14\x90\x9d\xac\xd6\x9f\x05\xf6Y\xf8'\n\xcf\x16nB&\x95\xb5)\x8fX\xe8.\x97\
e\x17\xdc\x14\x0e\xa5\xf9*\xc2\x87\x17\xc4\xb4\x04\xe5\x91+s\xe1IS\x14/IJ?\n\xd6F\xf53A\xc8\
\xe2k\xd6F\x1f\xcb\xc2\x08S\x97m{Sb\xac\xe7-\t\x17~v\x073UV{\xd9\xeaa0\xb7\x9f\xc2q,7sG\xb8\
\x07\x9b\x84\x9b\x07\xa8\xa50\0E\rH+\"\xc6\xb6:\xa6\xa2o\xc5i\x84\xa7\xb76\xaf`Zy\xb3\x1a\
\xc9\xe8\x8e\x1b\x83\x81(WE9\x97\xa7\xf6\xb0X\xec1[\xe6\xd1\x82\xd1\xf3\x86-\x15\x87H\xf6\
w\xe4R|\0d\x9c\xfb\x02\x1dmC\x15;\xe5\xb9\x13\xe0\xa8m9\x1b\xe0H6i\x85\x96\xf96pB$'\xbc\x82\
%)5R:\xfb\x7f\xb7p\x9f\x05\x04\x96p\x01\x84\xb0&\x8a]\xa2^\x08{_\xfe&\x15\xe4\x11CP\x19\x11\
\x1a\x99\x96\xb0\x17\x98P6a\xba\xd0qc\x9bNF\"\x07\x11YudK\x0b\xff\xf3\xa3\xad\x96)\x9b\xbb\
r\x1a\xc8\x962\x06n\xcd\x13dL`\x0e\x01\xb1a\x9ee\x0c\x86\x98L?4j\xafD<\xb5j\x95Q\0\x19\xe9\
\x98C\xcf\xf11\x8f0\x87\xd2\xc4-\xad\xb5kD \x17:d\xa8\xd1\x86W\x06\xf1]i!v\x18\x83\x89\xe4\
\xa8I\x05{`\x7f\x84S\x87\x14\x19x\xf7\x14v\xdb7lhX\x01\x14\x81f\x83\x98\xf2!\x8d\xd3\x82\
fK\xe1\x18\xd85H\xf03$\xb4\xd2\x1a\xfc\xeaQRW*\x04\x1a5\xc4\x92E{Y)F\x19{\xdb\x84^L(!\xc2\
\xf5\x0f9\xa2}g 2\xb9\xb4 \x9c[\x16\x8a\x97\x88\xb9a\xb4\xc56\x8af 7b[%\x15\x8a\x13\xb3\x87\
\xa3\xc8\x03\x81\xb7\x03\x11`\xd5O\xe0th\xb2\xab\t\xec&\xae(f\nh\x05\x80\x95\xe0\xb6ZeL\xb3\
\"\xaf\xe7!Z`\xa7\x1e\x0f\x98W\x17Z8\x1f7d\x03B\xa3yq}\xb9\xe9y\x8c\x03*7\xa8\x170\xdat8\
K\x13\xc51\xaeB\xb3\xa8\x07\x04\xaf\xe8\x93y+\xca\xa3\xfe5\xa9\x9d\x80\x01\x02\xc3\x8a\x98\
Y\x99\x9b\xe2\x19f\x14\x16h\xea\xb8\xa0jk<;D\xcb\xb3\xb5$\"#\xa8\xab\x8c\x1e\x17\x89X\x94\
9\xb7\n\x9c\x93\0;\x8d#h\xd0HG\xa0\x08!\xeb\x18\x13\xef\xf8p\x1fty\xef6Y\x9cX\x90\xe0EP\xbd\
rV\xf3\xf7!\x83\xa1\xa0I\xf82\xf0\xd8f\xf3um\xc0'\x1e\xb3ps\xb0\xa8\x13\x9b\x90P\x9e\x90\
\x93Q\xba\x1c\xb9H\x17\xa6\x17K\x813I|\xc2\x9e\xcec\x82\xcfgO\xb1\x82\xb2\x9fPWU\xb9W\\\x86\
\xa1?\x07\x1be\x1b\x96 \xd6\x95\xc63h\x83S.\xaf\x95U\x085\x94\x03p\x82>\xa9Vu:90\x85q\xb1\
Ho\xcd\x19\xb6\xd0$\x1b\x9f\xe8{\xea8#\xb7\xe4F4\x88g\xc0\xb6\x99\x94\xe8\xb7\xf9j\x18:\t\
\x90\xebt\xa8T\x99\x08\x9e\x8a/M\"i)v0L\xc7&(*r\x0b\xba\r>\xb7?\x04\xf2N\xfc\xa9v\x8aa\x02\
f\x95\x8aXJ}\xeb\x11\xa3\x88\xc8Z\x07\x95\xa1\xf1\xc6\xad\x08\xc21\x06$\x0b\xf2\xa6R\x02\
\xd8,\xe5\xc9s\x14ud\xd7i\xb8B\xeb\xaf\xb3J\x1cA\xf0mmK\x90\xed\xf5@{\xb1\x80:Z\x0c\xb4\xf7\
\xadS\xc0ma\x10\0|\x83\xb8\x89\xab{\x8c\xa6]\x86\xc7\x88\xcd\xf4/\xb8\xb9\x1f\xda&\x16q`\
\x07I\xf2R\x94\x81@\x8f\x93\x97\xdc!=\xc9A\xaf\xf5BM\xc1wa\xcf\x85\x8a)\xd2\xaf\xc7z\x87\
\x95;\x99\xfbX\x07q\xa7\x07\xed\x11\x7fzf\xbbM\xe4^\xa97\x84:W\xa5\xfc\xa8\x11/2\x02}\x12\
x\xa1\x10%)\xd4k\x99\x84\x8c\xc0\xd2G\x9a\xb8t\xac\x90\x86\r\x81\x8b\xa7\x85\xa4o\xdb\xb4\
\xab\xe8\x8c\x10Z\xa0\xe5f\x97?\xf9\x1a\xf3r\x8f\xb4\xb8\x0b\x10\x06g\xb45!)\xc0L\x1d\x01\
GX\xb0'K\"(84\xbb\xe6\x92\xb0fI#J+gJ\xf0\x97\x96\xa21\xe3\x97\xaah\xa0u\xd1\x02\x92\x9au\
\x1a\xf8Cg\x84\x04\x07w\x1a\x0b\x90\xb5|D\xfa\x92\x80\xf2\x1e#\x87\x8ex\x12X\xf6g\x99\xa7\
[\xaav\xd6\xaa\xcb\x14\x1c\x80\xc9\x12y\xcbB\xf0\xc0c\x84\x95\x04S[C2\x07\xb8\x9d\x89\x9f\
u\x16\xaeW\x8b\xac\x83\xa8\x981\xcb\xa9\xa8\xa4\n\xb5t\\\x85%t\x02\xe7\xba\xe5\x90.R{\xb0\
\x13\x88\x84\x93\xb1\x01\r\x04\x89\xba\xc8\xa0O\xbb8z\xfaL\xc3\xa9\x9e@:\x9f\xaebt\x94[\xb4\
\xb2\x93'\xe1S\x01\xf6\x83\x83\xb9\xa7\x97%\xaaJ\xa9\xc0\x01\xb2\xca\xae*c3=\xe7\x83i\xc4\
^\x04\xd3\x1d#\x1aJ\xdc\x15\x85L\xa1\x8a\xeev9\xd6s\"\xf29\x85\xb5\x18gA\x92_0xg\xe7I\x87\
j\xd2\xa7\xd3\xc1\\\x1c\xb1`\xa2RV\x91\t>(y~\x96a\xaa\x04F\xa8\x8e\x19\xbb\xfei\x12\xf7\xb1\
s?\xa2zYRm\x1e\xe4?Z\xe4\xb0\xaf\xc7*;\xf9\xb7\x10y\xae\xd7E]\xa2\x03y\xe0\x1a;\x08\x81\x97\
\xc7P<\xc0\xd83<x'\x15\xe1|\rG\x93zU\0\xac\xfay\xd8\x18)\x14\x97\x18\xef77\x1aJYXg\xb2AX\
\xb3\x0b7BX\xa1\0z$\x0eO\x97w\x07\0\xa8\x92x\x85\xa8g\xa6Si\\d\xf9\xb1\x12:b\xbf\xbahW\xc0\
6\xedD\xad\x13\xcbb:\xc03=H&\xefJ\x16\xa1\xc7\x9d2\xaa/4\xb45\x0cQ\xaeQ\xe1\x07n\xf6\x91\
\xfc\x07o\x9f\xba\x94f\x17}\x9dB\xb1:\xa5\x1d\xddR;p\xe7w\xb4\x86|~\x94\xae\xed\x03_\xcc\
\xa0:.\x95\x0e\xdd\xf5ke\xb7\xa5\x99\xa9MYw\x9b0\xb9\x06\xfd\x05\xb9\xf6\xda\x1f0DRo%B\x11\
\xd6g\xaa\xf6\x83\xb4\xc4\x8d\xfa\nH2\x80\"D\xa1\x16\\\xb4C\x1d\xe0\x02\xc1\x06\x85\xccG\
\x91O\xd8\x80\x99;\xb3P\xc105BE$\xc4\xac\xd8\xc6_\x11\x87\xa0T\xd8M\x17\xd8\xb3f\xf1\xa4\
\x1f\xe5\x15\x01\x85\xb6j\xc4a\xd2\xd5\x16v\x18\x1bS\xb6\xb4\x16\x9a\x1f\xefy\x16\xe2\x03\
iv\xf4b\x89'\x7f.&a\xbc\xc0\x87/\xfa\x9f?\xe0\x17\"{j\x924:Q\x19e;\x06t\x91\xa3\x88AJZM\xd1\
`\xb2\xd6\xa3\xa3q:\xb5faR&\x9dcd\x8a\xbf\xe7&\x1c\x97\xa5\x04\x8b6\xae\xf1\x9b\x9fFWH1J\
\xc1\xaaf\xeeG\x88\xeag\xa9\xfd\x82#\xb5Q\ra\x97[\xbfS[\x9e\xf6g\xa1\xcbXG\xa9T\x86)\xa7\
\xa4:\x10E\xa4\x82\xd5\xa3.\x10\x15_\xc0eHY\xc0\x80\x92\x890\xe8\xba\x98ydf/\x910\xe30@\xd0\
\xb5\x91\x83k\x83^7&-\xf4\x99\x81\xe2XCA5\xc1\x04\xbbJ\x030\x8bg^\x8e\x17\x8f\xea\xfa\x9c\
c!K\0\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 12,
                    bytes: b"\x9c\xb0\x97\xad\x80\x91\xaa0\xaa\xec\xa2\xab\x1f\xc6I\xb5\xca\
\x1a\x85Q\x01\x18\x06i\x0cW\x1b\xc2\x83|TW\xa4\xd9\xd6\x1d\xaf\x085\x8d\x15\xa3M\x8a\xb1\
<d\x0e\x81\xc1\x0el0\x9b(\xb4WM\xc9Y\xb5\x84\x9dj\xd0*\x13e\r\x19\xbbH\xf2\xe5s\x12\x1b\x1d\
_42d\x02\tc&a\xceJ\x01\xd0\x14j\xbc\xe0\xb4\xb2\xc2\x96\xf5\xb2\x1e\"\xb8\x0cmqC\x9d2\xa1\
\xe8\xd9v\x08\x08k{\xf6k\xf9e\x81%\x80\x97c\x854b\x81\xac\xdcI\xb9\xfd\xc0g\xcd3.;\xa463\
\xa0\x97\xd7dml\x14\x16l\x08\x86\xeeI\\\xec\x14\xb0\x8e\xc40]\xb6\x05\xf7\xa9\x98\xf7\xf7\
p\x933\x9a\x8b)i*vy\xa5i@U\xd0Q\xdd\x8aW\xe1\x12\x108sDR@\x04\xd3\xd3\x1a+\x91\x93W\xa0\r\
\x7f\xc7%\xf2\xc1\x81)\xd4\x1c+\xa3\x8cKE\x88S$B\xc6\xd04}\x08\x8fe\xe3\x8a\xf2H\x90=b\x9b\
[\x07\x0c\xc7C?\x818C\xf3\xc5\xa4#\n\x14\xc0\xe9,gfz`\x90\x9f]\xc9\x8e\xfb\x17**\xa1}PD-\
\xf27\x9dJ\xcbo6\xf5Su\x93o0\x96;3W\x97\r\x88\xa9\x04\xe0'kf\x04\xf4\xdan8\x07>L\x86\0r%\
G\x9b\xd7\xb7\x80\xb3V\xcc3R\x0cR\x94e\xb64\x1ae\x14\"vv\xb7\xea\xb9\x05\xa0\xa2\th\x18\x8c\
p\xaf\xa6S\x10\x8f\xf1Q\xe5\xf0D\x10\nb\xce\xe4A(c\x01\xb2W#J\x03\x12\xfb\xe26\xb9\xf2\x11\
\xf1\xd1\x85\x17\xa2\x80!\xb6\xb8\xb2\xc4\r(\xb8j\x96\xbam\xc13d\xda*\x9c\xbb\xe0\x14w\xb8\
~\x8a\xf1V\x04\xe4\xa9\xcd\xc5s_\xf56\xb1i)p\xaa\x9d\xff\xb5=_P\x16V\xf4\x19\x01\x15:\x7f\
\xca1\xac\xd4U\x1d\xc1V\r*?\x02\xc3\xb9\xba1\x8dw\x90\"\xa1\x08J\x82\x06\x19qXX\xefxi\x04\
\xe2T\x0fA\x02\xd5R\\J\xa7\xba\x14\x0bdN2\x02r\xfbH\x87A\x84\\\xca\xb5\xb3q\x83\"\xcb\xad\
\xe7\xf7o\xc5\x87,(1n\xb4\xba+\x86\x12C\xe6\xd5g3\xcb\x19&w\x8b\x89i\xbb\xd3Z\x860\x1b\xb4\
\xe2\xa5\x82\x15\xcb\x1f\n\x96\xb3\xe95\x10\xde\x97c#\x08w\xf7\xf8\x08e\x17ukg\x89\x9d(\x97\
\xab\xd4\x0bO\xab\x0fr\x83n\xda&\x8e\x12\x04\n3\xf9P\xa2\x90\xaaL\x89^\xc9\x81cE\x98\x06\
\x17X\x83}\x02\xa3\x8e\xc9Px\xca4\x0f\xf2i>\x13 \xe3eF\xb5\xe8j5\x87F\xea\x01\xb6V\xc0\x01\
\xac3\x9f\xf8\xe3\nD\x96z\x9f\xb5\x84n\xfb\x9c\x0b\xb9\xb3%\xb9|\xc7\xc6\xb7\x94\x01S\x01\
\x87\x86\xfb6\x1eH\xf2$\xa6\xa2Zd\xb6\xa0\x90w`k)\x8a\x87\x05\r7@\x99+V\x8fC4>M\xa4\x81\xc3\
\x87I9\xe7\xa6\xe0\xd4Tk\xc3R\xe8\xd4@\xe9Z\x04\x92y\xa5\xc520\xa3\xf2\n\xebXR\xe8\xe7v\xb6\
\xa7\x88 \xe5\\\x8d(\x95\xb4g\x9a&\xf5\x9f\xe6\x01\x1b@(\x1d}\xd7\x18-\x05\xa8\x81\xf6\xb3\
Qs\x98\x0bP\xb0\xc0a1\xb8s5\xe1C\x89HI)SPWZi_E3\x86\xa2\x032\xdc\xf2]\xd1XJ[x\x9dv\x83qA\
\x03e>\x868\x18t\x0f'Aqf\x13\x8es\x05\x1a\x9d\x87\x11\xc0\xe8\x1a\x15\x17\xa6\x13\xcb\x99\
\x03Gb\xeaVj\x8f%\x9bd01\xc1\x98\x92\xe5I\xb2ee-{\xeb\x85\xc83\x0e\x15v$-#\xa8\xa8a\xa6\xc9\
\x96\x84\xf2\x92A\xf67q\xdc\xc5\x988\xe0\x9d}\xc4\x93\xef\x02UXq\x9b\xfdRE\xa7\xf3\x86L\x84\
\x1c\xd5G\xa8\xd4@K\x99$~\x06\xa2&n\xf6[.Q\xba\xd1\x9a\x1a\xec\x06h\xd1\x027l\x8aDA\xe9\x10\
iK\x1ek\xb0'\xd3wJ\xefS&;\xd1\xa9\x02:\xa4\xca\xd2\x9d\xfcH\x9bp\x12\x0c\xfe\x89\xba\xdf\
I,A\x96'f&\x07R\xd5I\xa2\x85p\xeb\xc5UZfs\xc9s\xaaw4\x08\x08U\x85\xea\x89Q\x80\xf0\x7f\xa0\
E\x8b\xbda\xae0\xf2l\x9b\xe8\x07r\x9ad\x8c\xf3\x84\xa0\xb7p\xe8\x91\x1e\xc0s0\x8bJ9>\x9a\
v\0\"\x90(\x85\x88J\xa8(\xf3\x81M\x15\xf5vRCD\xd4\xe7\x8d\xeb\x14\t\xbc\xa9o\xf6\xb47Rx\x15\
4\x15yz')\x9c\xe2wy\x13\x96\x1f#6\x9f\0\x9fA%\x84[\xf5\"\x96\x04.\xcb\x84 W6c\x1f\xa8\xae\
\x85\x87]Y\xe2pO\x97\0\xbe7\x91\xe2\xf9hr\xb1\xa2\x8f\x8b`\x88\x16Qc\x17qQ4w2\x04\x9d\x17\
c\x99\xcf\xb3\\;y\x01\xd7*|(\xa0\xb7\xdbT\x98\xaf\x9bp\xb0\x18VV\xea\x0b1\xf0\x93\x97\xdb\
\xb9\x99\x17X#{c\x10\x97\x14\x10aq\xa3\xe1\x0e\xce\xe1K\xbbE\x16,\x88/\xeb\xc9z[Ik\x98\xb5\
\x81i\xc4aa\xa8[\xf34\x14\xaf\xd1V\xc0\xb6@P\xcar#rk\xffQ\x8e\x89\x87*y\xa5fsfhQ*y\xdb\xd2\
c\xb9fc\xcf\xba\xa9B\xe3[\xc1\xa5h\xa4x6i\x02a<\x128\x12\x900\xae\x0bp\xd7rP\xf8\x96.6\x10\
\x85\x192P\xab\xab\x14\xeeQ\x11\\&S\x12\x95\xadD\xa78\x9b\x84E\xbd\xf4r\xb9\xa4N\xcd\xb7\
3>xrm\xbb9\xdfRz\xc9J|G\xa0%\x1b\xe1:m\xb8\xaa-fN\x92d\x17b\x82zD!x|\x99\x83\xbevjH\xa5\x8f\
\xec#\x91G\x17\x89\x7f$\x195\xd3J\xf0s\xa3\x9a\xc8\x8c\xb1\x03\x99b\x86\xb5\xcb\xd6\x91\x9b\
p\x199\xf5\xa5Ss\x8c\xf6\xc2AC'N\xda\x11A\xfb\xb0\x10\x92:\xb5B4,\xa1\x15\xb6#\xf7K\xf5\xfa\
y\x0e\x14[S\xf6O\xcbX\xa9B\xaaP\x02\xb6\xae\xc5f\x87\xb1\xc6EppK{\x110\xef\0\xb8\xc6q\x17\
w\x93*\x13\x98\xa9\x10\xd9\x04t\xa89;\xe2\x8b\x95c\x80\xfeX@l\x82{\x93\xc9\x1d(\xe6\xb8`\
\x9aha\x16^'\x84\x08\x83AJ\x90C%uJ\xa4Bk<\x01f3\r\xf2L\xa8\xc8MM\xc6`H&\xaf\r\x96UH\x98\x05\
\xads@u\x87wFJl\xf4\xc9b\tt\x94\xb7\xc3Q\x87\xca\x7f\xc0\xc7\x83$\xf7\xb9F\xc6}\\i\x8a\x8f\
y[,3\\\xed!\xa3\xfe\x10\x97X\x033q\x93w\x08\xd1N:t%1ak\x05\x16\x1b\xd10h\x86j\x8dFu9\t;\xab\
&KQ\x11VUm\x80\x9b\xb6\x90e\x0fj\xbag\xe50\x06\x9b~%\xe3d\xd8Z\xa1\xf0\xe0o\xe0\x99\x81$\
x\xb1\x98Q\x19]\x02\x81J\xb4P\xd2\xd7\x8b\x1c\xc2\xb8\xd1\x94\x08H\x91\x12\x95B1)\xa7\x9a\
\x89%(\xee\xb4s\x08$w%\xfbz\\\x11r\xc68\x85\x88j\\\x16\x9bg]\xe4>\xe4\x03ov`\xb64\xe2 \xb6\
\x08\0\xb2E\xa56K\x08\xf8qw+)X\xdb\t\x16A\xd7-\xcf(#D;y\x91\xa4\xb9\xb6*R1\xd6\x9b\xf0*\x83\
\x11\x1bH?v\x84\xf6Y]\x93K\x83\xb2C\x0fzp\\\x1e'\t8\xa4/B\xb2\x1bR\xbb\x8f\xa6\xe15\x127\
Y\xba\xa4\x9b/8oIdZq\xe7l|\x94\xa5[4\xb7*\xb5)\xa3@\"\"\xaa\x02KZ(\x1a\xa33/&\x81\xab\x92\
\x8f\xb7\xeb!\x0eK\xa2\xd5\xa1\x92\xdf!\x86\xd5\xa6\x15/\x04g^\xd1C\x1b\xc7\xba7\x05`lGj\
\x87\x18\x0b\xc2\xf1\x80\x9d\xa5\xa0\xd9I\x98\xf3\x92\xa3$\xc9=\x1e(\x0c\x97\xd96\xbfqU\xcf\
\xb0c\xfd\x8a\x85f\xd7\xb2\xa2\xc1qz\xb8\x03\x95\x05=\x10\xb3t\xd6\xa4]\x85T\x7f\xeac\x93\
\r\xa1\xac\xb8\x94\x942vW\xe4T[\xb5F\x1a\x01\xa9\x04\x86\xb4\x01\xe0a\x11e\x94\x87w\"Y\x9a\
G\xb3\xb0\x03^\xdd\x88[\xbca\x95\x16\x19\x8f\xdfPot\xe4\x0c=\xe3\0\x90\xfbg\xe5\xe32dy(\x86\
\xd3.\xb0Rc\x96\xd1o)0\x06M(\xb3\xb3\x84O:p}\x07\x8b!@E=>b}_\x19+\"\xa0{\xf6\xda\x98\x1e\
\xc9;\xdb\x05\x02\x9dvH[\x81\x173XC\xe8j|\xc6T5\xe7u_\xa5\xe1Q\x9eq/Q\xf6*)\x13%gD\x07\x87\
\xdb[\xf1cU\x82\xe3F3\x13\x19\x7f\x85_`4+@\xa7^\x19W\x91\x86x?v\x16@\xd9\xb2ax\x88\x04]1\
6\x804\xa7N\xf9\x8d\x82\xe8|\x1b\x994\x1a\x14\"\x93\x82\xb0\xe0\xe0\x1dg\xe0\x11q[\x90X\xf5\
C'\xf8\x88\xa2z\x90\x04wm\x99\xd58\x904\xa04!'\x12j\xa2;X\x07z\x82)\xb62{\x85\xeb\x13\xa9\
\x9b\x10\xfa\xf9%\xcf\x91\x8d\xad\xba\x1f2Gvy\x916\xf2\xc9*\xc4\xf3)\x0c\x98u\x9e\xc3\0\x8b\
H:[[;\xa7G\x9c\x98W\x1cn\xd1lU\t\x82\xaaC\x91\xfd\xe1\"KV{\xd6\x19\xb8\x0f\x03\x18\x99\xf1\
\xb7\xc5\xd0\x01\xb6co\xcc\0)\x92\x1b(\\\xa8\x01fq\x1a\xc1Z\xa2+p>\xaabao\x8aZ,\xa2\x99\xa0\
{q8K3\x91\x1a\x0f-\0\xa9F\xa8?\x81\xe9%Z\x8a\xaf\x9a\x90\x82\xdch\x1bs\xf42_\xa3r\xb1\xcb\
KY\x98\x03\xe3\x97PU\n\x97\xab\x89.\xf3\x1a\xb9\x7f\x80\x8e`vo\xcfR~ t\xa6\xdaBY)+\xb0\xac\
\xc8\x03\x99rs!!!z\x8au#\x14\x83\xd8\x93Lv\x17\xa7\xd7\xd1\xb5\xfctA\xd4\xa9\xb0I\x1b\x7f\
\x15r\x0ec\x9b\x99\xe4\xc5(\xe6\xb2\x807\x0b&\x8d7]\x0ey\x16\x91V\xac\n4x\xa2\xd2\x13\x80\
\xe8\x93<\xd1>\xcd:aH[\xb4\x96\xb0:\x04\x08j\x07'F\xb4\xc3\x1cEW$\xa8`\xb5\x11:u`e5Mr\x80\
^7\x89\x7f\x93(\x12Q\x96\xbc\x87L{\x14!\xa4\x10G\x1f\x17#\xf0W\xb5d\xcb\xb3\xf2\xa6x\xd4\
\x96\x1d%\x860n\xe2e\x08\x89\x0e\xd3\x90\x0f\xa5\xd2\x12\xc1\xd45\xc3\xf14\x9b+dCX\x0buk\
\0\xacu\x8e\xdeZT\xd5Y\xa6\xe7\xe9X\xf5\xa9\xa1\x08\x9a\xa6-y,\xa8\xc9k\xf1\xb4\xb0;5\xb8\
\x15\xa3Y\xcd\x18\x91\xe1A_\x02\xb2\x87T\xc15Ap\xac\x80\x99?\x83\xd3\x0eC+.=\xf9\x1e}\xf5\
e\x0b\xa2i\xa0r\x1bf TI\xf7`\x82\x0b\xb7L`K\xd0\x15\x81\xa3\x86\rY\x14\xb5y\x04\"\x0c\x9b\
\x1fV\xe7\x7f\xcauQ\xe0\xa7j^\xab\x05\xee*\xb6\xbbHW\xc1\x96\x04\xf1\x12\x82\xf9\x94\x9b\
{\x97\xaf.\xa9\xb1?rNn\xa5\x86\x9e\xe7?B\x80\x06j\x05_\x97\x14D\xe9\xc3ukb\x82\"\xb15\x8d\
T\xa8|\x97\x8e(\x1bx\x88\t(y)j\xa9\xd0\x96\x05\xd8u/\x95\x07\x9d\xc3\x9c\xedE4\x11\xf3\x01\
zFa~8;^\x8a\x8d\xe1\x8a\x95^y\r!\xb9k\x87\xd0;\xf5\x05}\xa1'\\bP\x15\xe6\x87\t\xcc\xb21(\
\x1a}QQ\t\x93\xe1C\xe5ax{ \xab\xd3\x02\xaa\xc8P\x8dw\xa6\xb2\x06s\0\xa8jD|5\x13\x1fY\x14\
\x85\xa3Ij;\x7f\xc4(\x89\xa6`WC\t\xa0\x0b\xc3\x16-D\x0b\xaeGg\x10\x10\x80\xdd@O\xbfC+\x8e\
G[\x16*O\xde\xe6P:\xd7\x8e<\x06{\xae\x19\xa8c)\xa5F\xa9\x90W\xeb.'JL\xb8\x16)?jA\xa5\xe0\
\x01\x82\xf0\x9b@\xf9\x89,\x84\xab\r\x90\x11N\x08xS\x91\x7f\xd7Si\xae\xea\xaf\xef\x99V\xe8\
\xa3M\xa4;I\x8c\xe8\xb7+H2\x94\xa6\xaf\xe4ZS,\x10FK\tmuv3Du\x11\xecJ\x9a\xe0\xe6U\x0f\xe4\
n\x88\xd776\x98\xab\x9aR+\xd2\x14N\xed\xda{\xb1T\x9bO\x91[\xba\xd3\x03\x82I6x`\xb4f\x08\xbb\
\xa9\xd6k\xb2+,\x93J]O\x85\x1b\xa1\xf0\x12\x03t\x8d\x91\x93\x8ae\xb0\x04\xe6\x83:\x99X\xaa\
'C\xad0a\x12\xd2\xa35\xf8Hz\xbe\xca\x9a\x83\x8af\x84\x97\x01\x83\xa5\xa8\xeew\x85\xe2&\x87\
v\xb9x\x18\x03P\x94\x87\xa4\x7f\x19\x11G\x939'\x89\xb6\xea\x88\x99j\x87-h\xf2{8\xf5I\xef\
Z P\xb1\x9f\x1c{\x02\x9f\n\x90\xfbT\xae\xd0\x12\0Q\xc9\x11qq\x89\xe2\xa1._\xc89<\x85l\xa3\
ej\xefvx\"\xc7\x9e\x0c\x14W\x9dq\xa7?1Sx[eoF\x10v\xab\xaaJv\x9aG\x0b\x8eNd'\x04zTZG\x12a\
\xc2\x17\xe0\x9ai\xc3\x94}\x83\xa8\x13`\x99:Pw\x0cv\xf4\0\x36R\r\xc74\x97\x95\xfb\xb1\x03\
\xe2\x88u\xd8\x83\xea\xe0\xa2\xd3\x84G\xdb\xe0\xb2\xad\xb7<\x02\xe8Z\x1b\xa2=\x9bF\x118\x02\
%\rgtd\x04C\xff\x98\x91\xb3\xf6\x17\x8d[GCr{\xc5\x94\x18h\xfas\xc5\xe3<,\x89m\xa3\xcb\x89\
Gj\x02M\x17g\x9c\n\xadS\xda\xb0\xdf\x07\xab\x13\xd1\x9a\x9b\x95`\xa3G\x17/J\x8e\xd2\xb2Z\
Z(1Z\xe5\xb1\x1b\xbb\xa5.4\xa6,\x0bQq\xd2\xabb\xd7P!S._!\x0fT\xb0h\xd1\x16s+r+\xfe\xa5+@\
D*j\x11\x9c\xfb\x95=:H\x1b\xe7\x91{c\xb4{Q\xd5\x81k:\x07:\xfb\x99\x8b\xf0\\\xa0\xd3jK\x9b\
\t\xf0\x94$+WO\xeb\xe6\xa1w\xab\x10\x0e\xe8+Ty\x86Y[I\x83I7\xa7\xe0J3Z\x8c\xbc\xcaj0I'\x1a\
&\x0b-\xf8\x0f\xbe\t\x0b\xda84\xc1b\x92\xd0hC\xe1\xb7\x86.\xd5Zg\xebG\x9b\xf9\x94]\x8a\x9c\
\xb1H\t\x89\xc3i\xee\x08\x92\xec\x81g\xd2I\xa6B1#\xc3i\x8f4\n\x03\xb0\x04Y\xdeEH\x9a\xba\
\x1aG\xf6Z0g$\x84\x05!\xbb\xa9z\xc3H\x1f\x88\xf1j\xc9i[\xce\x08WAX%>\xf0Jpqb\xa6:bO\xa0G\
\x0fk!'\x12B\xcc\x97\x0e\xcaSh.\xf8\x16\x11\0\x05\x01\x8a\x81()\x8d\xc2\x84\x13\xabG\x8d\
\xe68\xbba\x975\x1d\xf6&\xe5\x14\x9d\xfc\xd3Oz!\x9a\xb0I8\xe9\xd4A59U1\x05@o\xb9\x8d\x1a\
\xb1D\0aQ\xe4\"ku1'\xfc%3\x8e\x8a\x7f]pR\x1d[=\xdf\x13on`9\xec\x17\xbaYq\t&\xf3\xad\xf1\xc9\
\x18\xd9P\x0f\x84b?[2\x16v\x1a\x05*sZ\x98\x96ZF\xd3\x9f\0\xfb\x0b:EE\xa1z]7\xc2\x07\xa14\
\x8f4\xc9\xa8\xbc\xe2W\x1a\xe9\x9c\xdc\x16=\xd6s\x91\xde3\x0cVh\xb8\x8a\xd00\x036\xae&\xb4\
\x19A\x91Q\xeaG\xb5_\x07\xac8i\x90\x15\xa8\x0c\xe9\xb6,\x04#\0k\xf4\x90\xc9\x10Y\xdd\xd7\
\x90\x1e\xc6\x0f\xc2\xfa\x03\xe4Y?\xcf\xd7~\n\xd3\t\x03\xa8|\x05\xa5O\xe5\xa5\x1c~\xb1\x1d\
\x1a\xc7$\xcd)\x13\x97\x1a\x99IJ\x859\xe48\x8d\x96\x9e\x0c\xfa~1ci\x13\x90M\x88\xeb\x18?\
\xe8O\x1f\x9a\xb9\xfe\xe1)|\x1a\x02\"B\xa7\x96\x1b\x9a20\x8b\x05:\x0f\xb2\xc8\xaf\x8b\xf1\
\x92\x15\x84\xa1Kq\xba.\xe6(\xec\x15n\xaf\x83v\x84\x81H\n\x87'b\xc5H\xd0\xd1m\xe2\xf38\x95\
\xe7;\xf3\x03/z\x05v/\xf0\xaf\x86\x89\x89\x1fra\xc6&\x0e7\xf1\xb6\xc98(\xdd\xa3\xa3@ z\xc1\
\xe7\x02\xfa\xd1S}\x01\x1f\xcc&\x92\xc1Q\xbb\x19\x03,e\xdb\x0c\x1f4%\xa4e\x96\x87Vu\x06%\
]\xd5j\x10L\xc73E\xf6'\xc9%29\"\x96\xde\xa0\xa6\xb35\0;ZZ\xfd\xf8/j\x04\xb4\x93\xa67b\xda\
\xa3\xcaD`f\xb5}\x19\xaaEN\xf3xJyu~\xda\xb4\xc3\xa6$\xdd\x847P\xb8\x9cVFo+\xab#\xe3H\x94\
5z \x8aEC\xcaI\x0e\xc4\x8a9i\x01\x87>\x0b\x89\ty\x95\xac\n[\xeb3:@\xe2\x1b\xae\"\x18\xe7\
\x82\xa5f\xa2\xa4\x88\xd2,B9H\xa3\xa4\x8aL\xc5/\xba\xc6\xb4\x9e8\x95\xd6\x8a%\x95(E5\xb0\
RsX\x1ft\x99J\xab\xf8\xb5\x9e\xd4\x7f<\xaa\xb5\x1dr&\xfcY\x08T&p\xc5Iw\xe4\x16\x08T\xe5^\
\x80\x15\xb3\xefE\x8fD\xb2\n\x14\xf4\x9arv\x10P\xb9\xb6&\xb2\xafN\x973Rf\x0f\xde2N\xf9\xb2\
8\xbf\xb2`\xbfJ\x1c\xb8\xc8' \x17\x07\xcc\xc57\x9a\xb1B\x9e\x90H\x89\xabB\xdf\xc4\x91\xc7\
\x81\x9fB\x17{8\xaaJ\xe1\xd0\xa6R\xd2\"\xbb\xeahhsY{z*%x\x93\xbc\xd5r\x84V\x8a&\xf69\xc9\
\xe77\x86\xa0\x0b5\xd1\x8a\x97\xe2Sy\xdbL=7\x04\xa2\x84r!\xeaE:)\xae\xba\xd8fc\xc2h\x8a{\
\xa0y\x8aj\xd5\xd4\x9e\xbdRr\xa4\x9a\xa0d\x85JoDRN\xaa\x96\xffC\x81T\x83\x8c\xfdsE\x8d`\x13\
%Rp\x86e\xac\xfaE\xb7\x13\x026\xc0d]\x8a\xe4\x99\x1d\n4)\xb5K'\xbbX\xd2\xd6_\x06\xb6;\xeb\
\x90a\xcb\n0\x05S:\x96\xc5x\x02%\rY\x89\x16Rq\x97\x94\xba\xa1\x7f8\x8a\xc2\xb6\xad\xac\xf0\
\xa8\x98\x1b\xaf\xb4\x1b\x1aO\xfad\x1e#\xad\xa7\xc8X\x89XD\x95\xe9r\x04+ul#\x93\x10k,L\xd8\
\x99i\xb9$*r\x1fi&Hl\x0b\x83\x02\xd1\xa2\xe47\x9e\x8bB\x0c\xb807\x89\x9a\x13\xe66\x17\xe7\
\xc6\xac\xe7\xeaMN\xe0i#\x11]\xf7\xd4(\x18P\x12\xc33\xac\x13\xb4ePkp\xdfVn\xaf\xea/\x03\x19\
\x06\xf8\xc0\x14\xccD\x03)\x86\\\xb7\0\xa2m\x12\xb2m\x14\xab\x0e\xf6\x06\xa0\xd8]\xd8\x87\
+\xbc\xf8\xb2\xc0\xd5\x14I%@hIIk\x11\xa4i\xb8A\x9c\xd7\x07\xe6\xd9\xb3\xf1u\x9c\xefd\xa3\
A2\t,J\xa1\x87c\x15\x10\xc4\xa1\x04\xf53\xc9\xf2\x8b\xfb\xa3c\xf4BM\xd95\x92nH\x7f\xfa\xc7\
\x90\x92#\x1b5\x0bG\xd3\xc6\x10X\xe6\x96\x85h\x9c!\xe5g\xd3\xd11C\xb5.8\xe8\x08,\xe1\xa0\
\x1b\xd5q$\xa4T1\xd9\xa8\x17\x8at\xd6!\xba\x96gJg\x89\"}\xe9\x974F!\xcaV'\xb9\xf8(\x03\x8b\
\x1d\xb3\x80V@\n\x9a\t\xe2Y\xaa\x01\xb2X\0\x80d\x88X\xc7g%\xd4A\xb84\xe7\x05Ga\x1f\xcba\xa0\
\xc2\x98\x0bl\xa6\0\n\x92\x1b)\xaa!\xad\xdb\xa7|\x18\x9e%\x146\xa9\xc9\x05\0\0\0\0\0\0\0\
\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            1775118300, 4159615243, 3950853277, 3363479960, 282513290, 3893585331,
            1243058476, 521098394, 1972494959, 1203039196, 133821477, 2227139564,
            1783359989, 4203543429, 571313816, 1276025232, 4008545100, 347257637,
            2356628258, 531294536, 1854391572, 3484726965, 1776307465, 3445472973,
            3820599295, 398662224, 971930493, 1935619297, 3245376573, 929956760,
            4075243900, 634868998, 4050518833, 3676581676, 3211220652, 2484162499,
            2526136232, 436727051, 2314654525, 2133761244, 3139423781, 1914037848,
            2197316426, 1517330077, 3548282147, 1113569782, 3584392521, 3322271515,
            2781970002, 3586346974, 2183211378, 1657014913, 2491215023, 1208137267,
            1017047844, 4281627536, 2085500275, 1824568434, 2070206062, 1549107668,
            1794745296, 3451760209, 817716732, 2535567086, 1904606994, 2997784492,
            3658143845, 1952867963, 3207311746, 1979547483, 2501411165, 3687966983,
            1996030861, 3906925091, 1435337064, 3790776157, 2911458696, 318623664,
            1367449099, 1480454415, 4183151145, 1418853686, 3724842645, 491275256,
            1154778227, 638012616, 3367388866, 3323460680, 3941846300, 3662476628,
            1557349357, 4021884860, 1490650557, 3122940403, 1420808139, 694515274,
            2232237635, 1505179482, 3195926439, 2402934774, 2639141548, 712953105,
            2067062444, 278604384, 182082446, 937009284, 3104502572, 7476401, 2695644206,
            285656908, 3338754893, 1035485675, 2597167815, 1026478698, 735723719,
            3381917791, 2152199075, 2962863283, 3680914459, 2289929458, 1106517258,
            3607928423, 3976767509, 2469633574, 2288740293, 27868685, 3232036813,
            1063354360, 2109036177, 3585157809, 1116713400, 3209266199, 2915367602,
            113005316, 237395939, 586608029, 3402310075, 765546857, 3302644519,
            3141378234, 31012303, 1256398236, 3354049106, 165599068, 885604697,
            3924173757, 968786875, 2475920810, 1872829403, 1349011268, 702756963,
            3779390850, 1592270566, 1025289533, 4242797421, 265264624, 307238357,
            1166163534, 1279168850, 1814372292, 573268269, 1857535190, 3255572715,
            2845525184, 2743905175, 1934430132, 1975638577, 1660158531, 1141438467,
            590940812, 3428224307, 3310886208, 2632089024, 3214364270, 4113308727,
            474791878, 1422762592, 3611072041, 1835953741, 2532423468, 2763532171,
            4023839313, 747874314, 1066497978, 1329384272, 1961109652, 348446802,
            1526760931, 507758634, 192278588, 1964253270, 84371343, 4123504869, 818905897,
            4148229936, 4236510185, 157357379, 1117902565, 3298735613, 464595736,
            2027808452, 1312900894, 1846149883, 1126909542, 4154517172, 3325415133,
            544634296, 385322464, 1163019916, 4055616904, 2316608978, 1385886930,
            1340769579, 2739996269, 3257527168, 915427835, 3131182092, 3069581363,
            3649902156, 2554004917, 3099404501, 11385307, 654495994, 2057631590,
            1345867650, 749063479, 1147725703, 142063166, 387276917, 534438154,
            1270927161, 142828454, 2253819084, 3527889863, 1046870982, 1317998965,
            2557913823, 1041772911, 2275400533, 2969915807, 238585104, 331963424,
            780841070, 1751582398, 1595414184, 2563011894, 2263249938, 812618661,
            1651916842, 4268287776, 2404889227, 2722323726, 3305788137, 1613852015,
            699613345, 905231693, 2783924455, 3925362922, 2986399185, 1247391259,
            3766051090, 4155282460, 1954057128, 4226314043, 3745658806, 2790211691,
            3997159793, 3042901843, 3858664122, 3645993250, 2458248267, 1818281198,
            1201084743, 3242232955, 2170636906, 2943236287, 1455729348, 3506308414,
            3352094653, 2572442748, 3421937071, 1081792191, 1470258273, 594849718,
            1661347696, 2927942074, 2929896527, 4293012843, 3063294127, 2740761557,
            76129654, 2079213039, 3013078705, 659594065, 2823178447, 4101923420,
            724338412, 2408032845, 599947789, 3569863596, 865212413, 920525906,
            3806070370, 3423126236, 734534554, 596038883, 2345242951, 3319127897,
            1018237009, 3230847648, 2768630242, 917382288, 2454339361, 1211280885,
            1905796159, 2677206375, 3889252548, 1246202094, 2092552799, 1070406884,
            320578117, 3591445045, 1079837738, 1930521226, 3197115604, 3669529152,
            2749003246, 2710938419, 3605973970, 1055112671, 2797264215, 3263814404,
            112240028, 1042962076, 3628320707, 3115887879, 1704510594, 577601052,
            1214424503, 3860618575, 1157921845, 172651592, 4028937384, 2550861299,
            1774353012, 24725067, 1073550502, 646254305, 993511942, 2381353325,
            3880245571, 2705840348, 9430854, 3581248903, 2667010233, 3718979286,
            2457482979, 665881301, 211905584, 2387640561, 3260670786, 2967961354,
            1556584069, 4128602940, 2063918826, 2626990953, 366884633, 304094739,
            3094306430, 2268348009, 1566780211, 3164148848, 1666445767, 1627191775,
            4030126549, 2481018881, 2776871931, 1884214710, 3285395853, 1744529874,
            2364869947, 3472152493, 895035551, 2183976666, 455164882, 2938138216,
            135775930, 1757869634, 4258091634, 3802926752, 2018801475, 1520473695,
            521863682, 2640330713, 3955186060, 2007416168, 1896365305, 3908879544,
            1623282869, 3837847961, 4073289447, 2101983653, 2953432429, 3576150832,
            3054287150, 2147101004, 1421997304, 2665821068, 3023274847, 2437855983,
            4158426078, 220912561, 1620139251, 3892396166, 2567344677, 3599686734,
            1171261605, 611333096, 3593399498, 3070770528, 648208758, 1309757276,
            4088583660, 569359363, 3962238584, 2310321742, 1402370308, 4143131865,
            1507133935, 370028251, 1578165518, 3793919775, 3215553435, 3640895179,
            3511406485, 4199634523, 1241104023, 85560508, 2945190740, 3217507888,
            579555505, 39253992, 1832810123, 2192218355, 4002257864, 1108471711,
            116148934, 641156234, 444968740, 4146275483, 2206747280, 2690546135,
            343348731, 3672672770, 2225185111, 2366824400, 4260046087, 1801032532,
            3760953019, 652541541, 1181457747, 4053662451, 1956011581, 3446662138,
            144017619, 3470198040, 3199070057, 647443470, 1316044512, 2886733629,
            3348951035, 1189699436, 1076694120, 3870814717, 725527577, 2767441077,
            787128306, 4019930407, 799278901, 2165538835, 742776243, 669790207,
            4172955003, 4083485589, 3868860264, 2150244622, 4291058390, 95756650,
            3696208672, 1711563118, 3764096637, 2701931442, 3277154164, 2336235974,
            2442954054, 2357817423, 1565591046, 4254948016, 1236005952, 16483378,
            3312075373, 1544009597, 3844135197, 1182646912, 114194481, 1373736335,
            3053097985, 1653106007, 3428989595, 2035284853, 3776247232, 1060210742,
            1582074424, 1799843367, 3039758225, 870310484, 1927377608, 3875912788,
            1274836067, 1689981669, 2462581050, 514811158, 1264639925, 3946944371,
            3314029826, 1834764576, 1721759260, 3887298095, 3877101953, 3618124565,
            4186294763, 3554569383, 2482973334, 1502035864, 3531798769, 3190828368,
            2655624926, 3018176776, 3004837016, 2810603975, 1374501623, 3769194708,
            2961674118, 3398401169, 676077443, 438681504, 2354673805, 212670872,
            1701366976, 3241043790, 2128663173, 499516945, 542679843, 1561682140,
            1593459731, 2359771876, 3952042442, 1184601365, 1985834719, 4124694034,
            3450571044, 1686838051, 60835441, 1244247641, 2061964373, 2718414820,
            2168682453, 2975013878, 1726092043, 3559667454, 1103373640, 1261496307,
            1197941125, 1347822103, 1982691101, 2196551138, 199331112, 886793862,
            2255008249, 3651091321, 4284771154, 1364305481, 2376255254, 1114758947,
            218958108, 2040382924, 2619514552, 660783230, 519909229, 138919548, 616431167,
            2260106320, 2592835032, 217003655, 3418793453, 1716661189, 3701306743,
            1440435135, 3596543116, 3536896840, 679221061, 3210455364, 99665556,
            484988020, 1829666505, 827147586, 608189478, 4058760522, 1219522574,
            549732367, 2775682766, 1543244309, 1443578753, 2853766873, 670979372,
            1754726016, 2587736961, 3736227952, 3928506540, 1568734664, 526196465,
            3733084334, 1190888601, 551686820, 556784891, 1939528203, 3960284131,
            337061495, 1547153215, 3671483605, 2923609291, 851872653, 1731190114,
            2470822739, 1186555818, 2301314765, 2053722684, 843630964, 2805505904,
            1204993649, 3998348958, 916617000, 3315218991, 2439810436, 2028997617,
            925623977, 1458872966, 1957966034, 3274010546, 3857474957, 880506626,
            1980736648, 1380788859, 4048564380, 3965382202, 3825697366, 3757809401,
            1626426487, 1773163847, 4133701011, 119292552, 1144582085, 2449241290,
            3935559064, 465361024, 496373327, 4161569696, 4207876212, 107907245,
            1352154886, 425341744, 1001753631, 2271491627, 3746424094, 2675251922,
            1789647225, 751017932, 2397836703, 1728046496, 1354109339, 2579495272,
            938963737, 1342724032, 4193347287, 316669211, 511667540, 2083545822,
            1762967705, 1861444096, 800468066, 3456858280, 3376819720, 2010559786,
            3101358954, 1713517571, 1555394904, 267219077, 509713087, 1412566450,
            3835893508, 2319752596, 4025028478, 450066811, 2641096001, 604280572,
            3473341658, 3879056406, 2870250251, 1771209394, 4233366567, 950349044,
            566215745, 3938702682, 2862008562, 3636562396, 1671543838, 1856346025,
            3863762193, 3475296111, 933865666, 1148490991, 1195986672, 1098275569,
            2249910178, 1394128619, 2065873279, 2456293814, 3749567712, 1407468379,
            1622093704, 297042215, 3521602627, 3833939055, 3379963338, 3072724981,
            2486116952, 1883025545, 727482030, 1467114655, 2415085369, 4051707998,
            2976203043, 2688591682, 2916556767, 2888688082, 3188873915, 3275199711,
            1050014600, 1515375624, 2534377921, 3016222323, 100854721, 3983820033,
            2537521539, 3300690066, 2153388240, 3714646503, 2814936758, 2504554783,
            2338190427, 1779451083, 922480359, 190324135, 1784549154, 3098215336,
            3366623578, 928767595, 639201781, 2317798143, 340205113, 2180067760,
            140874001, 1365494646, 1831620958, 1218333409, 3807259535, 3035849319,
            1782594701, 326865353, 3478439729, 63979059, 1254443783, 1741386256,
            1431004281, 452021264, 488131638, 4107021491, 395518606, 2283642222,
            1259541854, 2816891211, 86325796, 3981865580, 3031516536, 808709755,
            3516504556, 822049515, 2346432116, 105952792, 1806130603, 3265768857,
            2599122268, 2933040145, 162455450, 210716419, 2684258899, 1600512255,
            1929332061, 4134890176, 2856910491, 2618749264, 3051143532, 277415219,
            1719804807, 3501975631, 1131242325, 805566137, 1130053160, 3717790121,
            3486681418, 1606799491, 501471398, 978217729, 3220651506, 3362290795, 1189165,
            2733709033, 2894975318, 429674527, 4132935723, 1891267234, 2190263902,
            1563636593, 2529279850, 391609700, 1321142583, 1404324761, 810664208,
            2213799804, 1616995633, 535203442, 912284217, 3958329678, 2220087040,
            1334482343, 1759824087, 2459437432, 1869685785, 1605610326, 3411740929,
            3797828681, 4026982931, 289989691, 4085440042, 1326240654, 839298181,
            684319132, 4231412114, 893846386, 1204228361, 2333092356, 4032081002,
            2843570731, 1090033880, 2900073389, 2424516223, 872264937, 2090598346,
            918571453, 490086091, 222101726, 2663866615, 3218697053, 1912848683,
            1095131951, 2115323413, 1682929145, 2798453380, 3781345303, 242494010,
            3881010859, 807520590, 426530909, 3654234939, 479889949, 62789894, 428485362,
            621529238, 3143618, 1488696104, 1043727364, 3699352290, 2519083708,
            4129792105, 3120985950, 2198505591, 2499456712, 1039818458, 2173780524,
            321767282, 1706465047, 1496937793, 1533813455, 1931286514, 1743340709,
            3378774173, 4201588976, 682364679, 3912023162, 3489825036, 180893281,
            4068191376, 3726031810, 3310120920, 3268912475, 3750756877, 3415649835,
            2318563431, 1337625961, 3780580015, 4067002211, 3102548119, 2017612310,
            737678172, 3973623891, 2329948738, 4072100282, 1603655873, 543445131,
            64744347, 1717850354, 2922844003, 2821989282, 4080341971, 2521038161,
            1430238993, 636058163, 3913977615, 2513985637, 3368578031, 2230283182,
            2042337377, 2564201059, 1999174479, 835389275, 1091223045, 4111354274,
            1133196778, 2303269218, 1739431803, 227199797, 2841616278, 2973059425,
            3117842332, 944061808, 4153328007, 1008806155, 1151634609, 3049954367,
            2113368960, 2522992614, 3275964999, 842441799, 3784488921, 2045480995,
            3119031497, 3602830352, 2528090685, 1827712052, 3553380218, 3854331339,
            687462750, 3166103301, 1897554470, 3067626910, 4110165109, 777697452,
            1009995320, 3441564067, 791037212, 92613032, 620763950, 2140048480,
            4169811385, 1071596049, 606235025, 4166667767, 226010632, 769455763,
            963688804, 2778826384, 1495748628, 2048624613, 830291204, 747109026, 89469414,
            3943800753, 102809174, 2009370621, 3435276831, 2419418152, 3583203356,
            3817455677, 3077823052, 3430178760, 3140612946, 1437291517, 380224393,
            996655560, 21581449, 2448052125, 829102039, 3551425765, 2924798456,
            1844195430, 1867731332, 3223795124, 2120421484, 1843006265, 3567909143,
            3222605959, 1668400220, 2583828055, 1123000636, 770644928, 3503164796,
            3290493924, 2796498927, 2416274534, 2080402204, 3476485276, 1405513926,
            1413755615, 789082759, 3623222636, 2577540819, 2966772189, 295087762,
            4211785118, 3385061409, 159311832, 1356063792, 2095696417, 1284266921,
            691371656, 1463971037, 3061339674, 869121319, 2149055457, 3360336342,
            1676641909, 2614416481, 726292865, 1128098707, 4224359590, 4264378870,
            1485552486, 4180007527, 4063093305, 3414884547, 3732319046, 1907750612,
            3465099969, 2647383237, 1570689117, 2871439416, 2070971350, 1310946441,
            1879116639, 4197680070, 3182586679, 1299561134, 394753318, 2228328729,
            2222041493, 2176924142, 2844759896, 625862021, 1409422832, 1206182814,
            1674687456, 792226377, 4221215972, 2570488295, 678031896, 1304659205,
            3910833997, 2672108304, 2582638890, 3787632539, 1305848370, 2327994285,
            3171201372, 3901827020, 154213761, 2880446393, 3071535816, 2388405849,
            2235381253, 46306516, 3677770841, 69077130, 3239089337, 3340709346,
            4118406798, 4212974283, 3483537800, 4178053074, 1077883285, 2889877247,
            325676188, 3917121233, 448112358, 130677859, 943296520, 1950913510,
            4211019830, 353544873, 1477310797, 3187684750, 2413130916, 2698787824,
            3985774486, 1817515910, 2453150196, 368839086, 926813142, 0, 401805842,
            351590420, 3253618262, 2493169476, 2100794488, 270362695, 2258151867,
            1837908194, 1287410539, 2353484640, 2959719665, 81227725, 2863197727,
            1439245970, 1761013252, 1580119971, 2069016897, 2409222010, 2788257238,
            415145602, 2507698401, 3258716333, 2126708720, 2728610962, 3823742913,
            2547717681, 1015093391, 2637187095, 4237699350, 3112744261, 1008040867,
            3742515188, 2835329042, 3437231284, 1718615642, 310381975, 248781246,
            1000564466, 2047435448, 4045420762, 960545186, 3388970315, 268408242,
            3694254219, 3480394182, 3201024510, 2755290482, 4013643171, 3526700698,
            3885343642, 3355238271, 2072160515, 4223170425, 2908315078, 1523617313,
            2642285166, 2160440764, 738867337, 463406571, 1965442435, 175795210,
            982126635, 3176299443, 2931850980, 773788546, 4112119562, 2231472347,
            2714082037, 3088019194, 2130617626, 1493794175, 3686012530, 503425851,
            2680349993, 2078447751, 4185105598, 155402926, 1787692772, 3684823365,
            3898683402, 164409903, 1292508610, 4043466309, 3606739258, 3927317375,
            2233426800, 1339580414, 2434712365, 875408555, 2944425452, 323721735,
            1289364992, 1136340396, 2825132900, 722383959, 1683694433, 495184162,
            17672543, 493229709, 1491839722, 273506313, 2279733316, 2644239619,
            1696268905, 856970724, 2652481308, 1179503294, 3859429410, 1174405223,
            67887965, 1121811471, 3661287463, 4007355935, 3282252235, 2274635245,
            517954776, 2389595014, 838532893, 1452585730, 3529844316, 574457434,
            1992887243, 732580101, 864023248, 2313465360, 3734273499, 541490678,
            3500021178, 280558837, 4016786789, 1159876298, 1392174166, 1078648573,
            42397610, 2512796472, 286846073, 867166866, 2703885895, 3343852964,
            4070145829, 705900581, 2466489956, 2440999601, 3154717994, 2934994598,
            2950288811, 2818845664, 3493733942, 1237960405, 2214988969, 4206687047,
            1359207410, 2981301114, 2239714036, 1821424816, 2246766560, 1370592717,
            3443518520, 1748438780, 434772598, 2349575734, 2919700385, 3528655151,
            3086064741, 2399791156, 1352920174, 1503990317, 2802362286, 1634668176,
            3395257551, 772599381, 342159566, 3237134884, 3727986263, 2004272550,
            3897494237, 890702768, 240539557, 3959094966, 2846714349, 1457683801,
            796135283, 1383932477, 1225809810, 2125519555, 597993336, 3633418778,
            1693125287, 3049189079, 1143392920, 2738807104, 2891831700, 3227704030,
            3333656822, 2849857967, 3545138529, 56502658, 2023899546, 873454102,
            399851389, 2110225342, 3609882876, 1859489643, 3337565728, 1423951757,
            1294463063, 1966207723, 1635433464, 1088079427, 2674062757, 2366059112,
            3812357606, 1020191462, 785939141, 3647947703, 3169246919, 825958421,
            2682304446, 3719744574, 377080775, 1550296833, 2531234303, 4249849945,
            2122375937, 2251864631, 2971870260, 3514550103, 3830795437, 2561057441,
            1006851702, 4271431394, 3653045774, 729436483, 3571818049, 2464535503,
            1528715384, 850683488, 264075459, 305283904, 3021320394, 4156471625,
            3990107269, 2362915494, 1307802823, 980172182, 2082356657, 2348386569,
            4239653803, 3855520504, 2140813768, 2980111949, 3588301427, 4188249216,
            1034720387, 674122990, 2384496943, 335107042, 3573007214, 2736852651,
            3292448377, 4018741242, 3558478289, 1221477027, 1408657544, 1888123616,
            1804941438, 2823943735, 3254383550, 951538209, 173840757, 2020755928,
            3448616591, 3594588663, 483033567, 1239149570, 1187744983, 4247895492,
            762403239, 2760388553, 3405453693, 3709548432, 90658579, 1522428148,
            3819410130, 1252489330, 2801596998, 848729035, 1331338725, 3580059738,
            1608753944, 3932415446, 622718403, 2500645877, 2296981982, 3571052761,
            3345807417, 1970540506, 629770927, 643110687, 3637751561, 373171869,
            1474167179, 1797888914, 1375690788, 4289869225, 2335046809, 2209890898,
            3157861612, 3370532484, 3009935087, 644299852, 2241668489, 1286221374,
            1788458060, 2750192411, 32966756, 2683493611, 2208701733, 3129227639,
            364930180, 1967396888, 4163524149, 860879630, 4282816701, 2075304133,
            2193407520, 3074679434, 1335671508, 2488071405, 3706404814, 2803551451,
            1636622629, 900133622, 472837425, 3953996895, 1396083072, 3332467657,
            3753900495, 3232802101, 3964193037, 568170198, 1445533206, 339015948,
            1848104336, 2648572402, 686273585, 2545763228, 295853050, 1100230022,
            1839862647, 1922279537, 147161237, 2471588027, 1786503607, 2143957386,
            3852376886, 3301879231, 3922219304, 2692500588, 547777914, 1155967392,
            3142567399, 4267522488, 3383872244, 3358381889, 4063858593, 3485492253,
            703946128, 4277718630, 681175514, 2906360625, 2270302462, 3393303098,
            1887358328, 761214074, 313525593, 3011124252, 3001693398, 4040322691,
            2996595327, 1560492975, 2037239306, 3331702369, 245637628, 3172390537,
            978983017, 3481583347, 2773728313, 3006026181, 730625648, 2723512891,
            3510217320, 1500081411, 4289103937, 2105892559, 504615016, 2712127584,
            4099968967, 1573832735, 200520277, 2765486624, 3541229623, 707855034,
            2373111636, 3105691737, 2661912162, 152259308, 352355708, 4263189705,
            2185165831, 2627756241, 2396647538, 2435901530, 3882200024, 2138859315,
            74175201, 624672856, 393564153, 1910894230, 20816161, 403760295, 3697397837,
            2625801788, 350401255, 4181196692, 2422561770, 2148290169, 1988978337,
            1770020229, 3289304759, 2444143219, 2188309449, 4274575012, 4115263180,
            2496313094, 2284831387, 1613086727, 3284206688, 2833374589, 2098840035,
            2588926126, 3754665783, 3930460993, 3950087989, 202474730, 2058820755,
            2383307778, 3937513517, 3616170112, 1152823774, 1283077756, 533248989,
            3710737597, 184036899, 3788821704, 120481717, 3028372918, 1434147899,
            883650244, 797324448, 3621268183, 1864587714, 3849233268, 1269737996,
            692560821, 333917877, 3563576360, 2296216694, 2893020865, 3494923107,
            1781405536, 3440374902, 94567485, 257022935, 2628945406, 2510842019,
            603091407, 446923193, 1465925490, 1596603349, 3037803772, 2034095688,
            3800972299, 4037179073, 1535767908, 3026418465, 2903217007, 3079777505,
            3629509872, 3936748229, 803611684, 2000363644, 3712692050, 3460001898,
            1389030548, 1417664521, 719240341, 2552815752, 1791601678, 1698223358,
            3842180744, 1648773224, 1740197091, 3824508201, 1756680469, 121247005,
            632914545, 546588749, 3149619923, 2039193759, 768690475, 388466082, 609378643,
            3711502885, 2979346661, 3041712678, 1655060460, 2145146551, 1591505278,
            3126084021, 2540665157, 2527325397, 3075868599, 3626366254, 1583263589,
            1013138938, 477935496, 260166553, 3272056093, 1813183127, 3350140200,
            2107081724, 3491779489, 782030235, 2351530187, 1486741651, 2700742277,
            1119857018, 1849293501, 1962298817, 1178314129, 3795874228, 2875348322,
            3228893195, 565026580, 2187120284, 739632625, 669024919, 251924864,
            2321707049, 2630899859, 2036050141, 3401544787, 468504642, 2793355309,
            3980676415, 1450631277, 57691823, 995466395, 2050579066, 1369403552,
            1361161863, 169507974, 3752711330, 2720369273, 2451195743, 3127273186,
            2592069744, 4168622220, 1498892246, 2725467344, 1031576769, 170697139,
            2127474008, 3744469641, 1908939777, 2787068073, 904042528, 3436465996,
            460262953, 2868295798, 2136904862, 3978721962, 1281123303, 4108210656,
            1571878282, 2056866302, 2676017210, 1112804494, 4084674754, 1314090059,
            3330513204, 2494358641, 500282233, 1630335393, 552875985, 3252429097,
            1230907881, 2298171147, 246826793, 1631524558, 1943860986, 1587172495,
            2717225655, 288800526, 1053158218, 714142270, 2708983966, 3394068386,
            1183412200, 2555959370, 1768065776, 815762279, 167553521, 2800407833,
            1615041180, 2418228987, 940152902, 987224706, 3827651819, 41208445,
            1569923829, 657639612, 3159050777, 451255976, 1044916529, 12574472,
            2326805120, 3145711017, 1811228674, 1923044825, 1357252957, 3538086005,
            4269476941, 563072127, 3359147177, 2926752909, 125579788, 2394693085,
            2905171460, 672933825, 683129967, 3007980634, 2838472660, 2602265886,
            1194797507, 1126144254, 983315800, 964877969, 1448676824, 195422206,
            3768005543, 1483598033, 3747613259, 1866542167, 1969351341, 2155342693,
            291944144, 87514961, 4218072354, 2436666818, 3219462341, 2854956038,
            4042277144, 2200460044, 1447487659, 3815501224, 2946379905, 1191653889,
            373937157, 290754979, 794180830, 3206122581, 1432193446, 78084107, 760448786,
            3601641187, 225245344, 2606174792, 1609943109, 3634607943, 1465160202,
            1538911526, 1401181143, 4280862248, 554830438, 3091162812, 3162959683,
            469693807, 3698163125, 3644804085, 189134970, 3845324362, 3002882563,
            3729175428, 4151373554, 2549672134, 49450134, 1540100691, 717285888,
            1926188443, 4141942700, 2913413149, 1057067124, 235441486, 4261235252,
            3816266512, 1510277553, 2514750925, 2865152180, 2983255567, 2918511220,
            1192843054, 1415710068, 3280297782, 1851247954, 2163584382, 3161005230,
            1558538522, 891891933, 1641720700, 1249345712, 2096885582, 3837082673,
            582699123, 3632653490, 913473382, 561117674, 655685159, 2256962702,
            1161065463, 6287236, 79273272, 207572801, 443014287, 1990932790, 4190203669,
            2323661502, 1479265250, 4272620559, 2166728000, 4332783, 258977388,
            3802161464, 147926525, 2867106633, 4038368238, 2685448064, 2205558115,
            1749627945, 2265204391, 1663302149, 3027607630, 634103710, 2836518207,
            4196490905, 145972072, 2569299130, 3183775844, 3082921123, 1109660876,
            1099464734, 1327429819, 3862573028, 3303833684, 2901262554, 338250660,
            3604784805, 831056492, 3505119249, 1300750299, 3656189392, 2620703717,
            2757244935, 471648260, 1853202407, 98900268, 1322331748, 3177488608,
            767501310, 589751647, 1684883598, 2446097672, 3884154477, 461452118,
            2161629929, 2622658170, 1277979685, 2808649522, 3970480273, 2753336029,
            1397272237, 1111615329, 3498066725, 177749663, 1802986985, 2595978650,
            3006791469, 1265829090, 1947769892, 704711416, 2774917478, 3320317062,
            677266608, 3212409817, 466550189, 1691170834, 1425906210, 77318819, 458308500,
            3900637855, 4015597624, 2162395217, 1135151231, 3096260883, 2623847335,
            1138294849, 778886617, 1810039509, 1514186459, 3427035142, 2060775208,
            1257587401, 612522261, 3235945719, 816951444, 3789586992, 3015033158,
            1877927474, 1173216058, 25914232, 3755854948, 2548906846, 1082981356,
            556019603, 2472777192, 418289220, 1936384585, 197376659, 1957200746,
            2615605646, 2158486311, 4191392834, 813807826, 3772338326, 1819470363,
            2074114968, 358642944, 4234555732, 2858099656, 1892456399, 3106457025,
            2278544151, 898944457, 230343415, 2831420136, 1518519242, 3828840984,
            122436170, 3988918104, 3044856296, 2411176463, 2978157496, 576411887,
            3767240255, 2248721013, 2832185424, 330008971, 2957765212, 443779575,
            1865776879, 4081531136, 4266333323, 2992686421, 4228268496, 2654435761,
            47495681, 2240479324, 234252321, 243683175, 3832749890, 229154250, 1919135919,
            272317148, 710998652, 3895539784, 3534942387, 3839037126, 44352063,
            4086629207, 2276589698, 3463145516, 1216378956, 3957140513, 1065308813,
            3062528839, 656450447, 2590880579, 2352719352, 3578105285, 3873958335,
            2958530500, 1338815126, 999799178, 149115690, 695704439, 1134385943,
            743965408, 315480046, 1552251286, 2745094340, 4139988247, 601136954,
            2001128932, 1643675153, 3663241916, 2605409504, 3691110601, 1646818771,
            2707029513, 2989542803, 269173530, 1209326432, 420243673, 4121550416,
            4246706327, 3413695382, 1161830751, 3467054422, 2754101317, 3674627223,
            103998339, 2021945093, 2331137903, 1234816787, 2123565102, 187180517,
            1862633261, 2662677450, 2562246606, 1168117987, 132632312, 1500846699,
            3492968654, 1875973021, 476746331, 4164713314, 2668964686, 516765611,
            1638577082, 410047531, 2479829716, 185991352, 3762907472, 2368013565,
            3346996582, 2878491940, 2286785840, 1427095375, 1722948425, 3986963651,
            3036614607, 2261295485, 759259621, 3614980947, 2650526855, 2660722997,
            3811168441, 1900698088, 1945815439, 1730000949, 4145086318, 617620332,
            3416839000, 529340083, 630960092, 203663895, 2084311110, 453210429, 592895265,
            2492404188, 3084110288, 1992121955, 1795934461, 1453774895, 4041511856,
            4120361251, 3737417117, 3774292779, 3704450361, 1101419187, 3902592308,
            921715071, 2771773860, 947205426, 3295591995, 1531859002, 3327369586,
            3034660154, 3971669438, 303329451, 1752771563, 1272881614, 1513421171,
            2479064428, 4174909456, 1164974369, 4189438381, 361786562, 506569469,
            194233041, 4136844629, 3994016175, 2423327058, 3929271828, 888748315,
            2015657857, 3438420449, 38064827, 2291883911, 275460766, 1665256602,
            1808085056, 3397212004, 3128038474, 991557489, 902088075, 3279108617,
            2489260570, 1987789172, 4220026807, 3664431081, 224056179, 383368011,
            619574785, 2820034829, 1274070779, 317434499, 986459418, 935054831,
            3894350619, 71031583, 2300125600, 945250973, 3162194395, 2401745609,
            837343728, 2361726329, 396707771, 1224620645, 2311510907, 3040947390,
            3993250887, 1705275882, 1658204078, 3693065054, 3715835668, 1679785527,
            1669589385, 4096825349, 3920264851, 1469069108, 909140599, 1738242638,
            2949523523, 2088643893, 1535002620, 2585782508, 2645428784, 538347060,
            1585218042, 43162898, 2341334045, 2571253583, 1618184798, 3324225968,
            1997220026, 250735699, 3066437745, 1870874950, 1222666192, 1033531222,
            2467679121, 3707593979, 2203603662, 14528925, 176984375, 3174344990,
            3202213675, 3328558751, 2766675789, 2392738632, 539536225, 2014468692,
            1377645241, 3064483292, 3546327694, 3124129568, 312336428, 1994076408,
            3167292466, 4167856932, 29823138, 4093681731, 2005461715, 3306977302,
            1308991988, 2858864944, 2752146864, 345303184, 1232862334, 1921090372,
            1478499962, 3867671099, 775742999, 1028433151, 783984688, 2988353638,
            2851812420, 1382743312, 2244812107, 2502600330, 1074739667, 72986036,
            1156732680, 1959155199, 752207097, 2429614294, 208761966, 1302704752,
            3890441713, 4150184389, 1366259934, 97711103, 1874783856, 1733144567,
            3266958022, 4000303411, 3541994911, 1146536538, 2809838687, 129488694,
            2305223671, 1124955089, 2559102988, 8241689, 2117277866, 2142002933,
            700802510, 3515315391, 2175734977, 1901463376, 3371721649, 2432757912,
            2884779176, 2236570418, 3287350306, 3550236600, 862068795, 3250474644,
            3785678086, 50639299, 2002318097, 2813747593, 958590733, 151070143,
            1703321429, 512856705, 1695079740, 985270253, 2649337690, 308427522,
            3110789808, 990368324, 3731129881, 3392113933, 3032705701, 1633479011,
            1576976353, 3722888192, 2371157183, 356688491, 1226575098, 942107355,
            930722048, 2921654838, 1482408868, 1332527890, 2262060773, 2178878595,
            3556523836, 2369968018, 3985009198, 3390159480, 2049389901, 802422519,
            1317233677, 1251300165, 2025853999, 1058256289, 4225124878, 1525571766,
            1601701420, 3810403153, 952303497, 1387841383, 581509958, 4245941039,
            3850422433, 3184541132, 486942473, 1796699749, 59646276, 2948334358,
            2896929771, 1726857331, 408093078, 260931841, 2609318410, 1267783543,
            1036674840, 2281687769, 3919075686, 1343913197, 1648007936, 191089423,
            3992061722, 3357192724, 2879681105, 4126648487, 1826522887, 2732519868,
            1590316113, 3933604611, 378269940, 2971104972, 2679160828, 4105067038,
            82416890, 1139484014, 1149680156, 3518459009, 3905735926, 709044199,
            3666385534, 2218897875, 3799017846, 860114342, 1239914858, 2940092669,
            662737683, 1978782195, 1512232006, 51404587, 1670354673, 2295027529,
            587797194, 1282312468, 988413871, 3562811072, 2406078392, 2828276518,
            3059385221, 3620079018, 1297606681, 3840991579, 525007300, 1013904226,
            4279673083, 948394591, 965643257, 2999738945, 439870669, 4229457661,
            3613026494, 3197880892, 281748002, 4020695695, 3702495908, 293898597,
            1932475679, 4256137181, 3566719978, 134586765, 2524181779, 1545198762,
            745919861, 1611897562, 2634043477, 255833770, 382178846, 2431568747,
            2515940090, 1735099020, 2780015549, 508523922, 2105127271, 2427659841,
            1217568121, 2785113620, 406903913, 1764922158, 1902652541, 4089772825,
            2505743948, 975074111, 4010499553, 22770614, 3189639203, 4209830665,
            1874018568, 4198445358, 2876537487, 3639706014, 1400415855, 4049753545,
            847539870, 355499326, 3449805756, 1697034193, 1917946754, 3689156148,
            381413558, 1948959057, 3872769170, 1553440451, 1104562805, 782795523,
            3193971986, 3915166780, 530105371, 4285960319, 3631464325, 4294202008,
            2444908507, 2557148535, 3134325710, 834200110, 4035224620, 1536957073,
            3461956351, 3403499240, 3423891524, 3948898824, 2994640874, 2566155512,
            2795309762, 1681739980, 3297546448, 3804115917, 1399226690, 124390623,
            2594024197, 328819806, 3574961667, 3270866928, 2077258586, 3642849632,
            204429183, 3288539471, 3293637542, 2898118936, 2544574063, 2211845351,
            2881635558, 2902027842, 895800839, 4232601279, 4116452345, 1700177811,
            1011949773, 55737370, 2380164160, 2741950722, 3425080689, 1844960718,
            3114698714, 3365434413, 2022710381, 2340144880, 1628380940, 4138033794,
            2135715697, 1064543525, 433583433, 412001984, 3458047445, 2993451709,
            111050863, 3136280163, 1894410852, 4251039110, 3155907159, 213860037,
            3400355622, 3739371570, 3471387205, 3972434726, 2093741964, 3144521852,
            4056806069, 3967336655, 1324286201, 2848668802, 2840427113, 2223230658,
            874219390, 2914602314, 3056241603, 3668339987, 2710173131, 253879317,
            413191149, 137730383, 1625237322, 4028172096, 649397923, 215814490,
            3153952706, 3724077357, 3047999914, 3317173444, 528150918, 3720933739,
            2653670473, 2103938106, 3679725294, 3847278815, 2941281834, 1227764263,
            168742686, 4176098621, 3508262867, 721194794, 1942671821, 3496877560,
            757305168, 1766111323, 1937573750, 431628980, 4119595963, 1199895578,
            117338099, 4194536452, 3963427749, 3262625239, 1598557802, 19626996,
            3406642858, 3915932068, 1295652228, 2539475992, 473602713, 4094870896,
            3014267870, 3137469328, 2201649209, 3089208359, 2013703404, 3682868912,
            3814312059, 1673498291, 4241608256, 2762343006, 4171765838, 2409987298,
            855781559, 2379398872, 2030952070, 3872003882, 2087454728, 559928509,
            3180632226, 3561621907, 2604220339, 3433322378, 232297868, 764357692,
            1093177498, 1521662860, 1644864318, 1061399907, 1830855670, 3523557080,
            3524746245, 2343288498, 3246141861, 2830230971, 3468243587, 2727421797,
            2758434100, 1350965721, 1792790843, 416334767, 2216943422, 3777436397,
            1069641596, 29057850, 1530669837, 390420535, 2984444732, 852637941, 923669524,
            3233991266, 3019365941, 896990004, 910329764, 3119796785, 4287914772,
            754161550, 824003968, 2866341345, 3408597311, 2293073076, 1974449412,
            2936949051, 977028564, 456354047, 3247331026, 2331903191, 1688027216,
            2204792827, 3945755206, 1260731019, 3107646190, 3771149161, 4204732594,
            156168214, 2735663486, 689417203, 1390985001, 2391549467, 2052533519,
            423387291, 908375311, 1509088388, 1940717368, 298996668, 1262685472,
            3598497569, 697658892, 1229718716, 1691936122, 1899508923, 2789022526,
            2308367289, 233487033, 3540040458, 2956576047, 1096321116, 882461079,
            956636280, 1319188130, 3903781473, 3336800440, 4005401482, 247592081,
            2287975005, 481844402, 1051969053, 3175534155, 262121006, 3975578344,
            1746484327, 795369995, 2770584695, 2580684437, 4046609927, 1176359676,
            1410611997, 3782534468, 3046045461, 3373676102, 3940657135, 3185730297,
            2243622942, 3507073702, 4098779802, 4176863909, 2806695069, 3249285479,
            1724902878, 712187817, 2421372605, 931911213, 1753536851, 4244751874,
            1023335080, 2414320081, 4131746558, 3419982618, 3619313730, 2954621594,
            2860054109, 2657579379, 3543184076, 2887922794, 2118467031, 4076433065,
            557974056, 2182022213, 1822613981, 1038629293, 1649962389, 2253053796,
            3132371257, 3809213988, 2991497256, 2012514239, 1429049828, 1604845038,
            1983880266, 1068452431, 404949460, 2426470676, 1462016584, 54548205,
            2730565415, 613287549, 2536332374, 1291319445, 2607363957, 3865716646,
            2309556454, 2542619610, 324910900, 756116003, 4214928736, 2273446080,
            1472212726, 667835754, 2575586366, 386511629, 877363008, 1816326745,
            1886169163, 2091787511, 4252993563, 375126322, 1915992301, 36110374,
            955447115, 1022145915, 3225749577, 2696833371, 2792166144, 3179443061,
            2687402517, 3387015862, 178938828, 1372547170, 3380728626, 4103112585,
            2114134248, 3846089650, 2131806791, 2731754580, 3667574699, 961734351,
            2032141235, 853827106, 2218132587, 1296417516, 2344477663, 1395317784,
            486177185, 2705075060, 3093117265, 4259280799, 536392607, 820860350,
            4098014514, 4059949687, 2612462028, 1736288185, 2195361973, 160500997,
            4065047758, 3675816388, 840487346, 1708419500, 3659333010, 1169307152,
            3453714662, 3024464012, 4216117901, 3624411801, 3375630555, 1678596362,
            3741326023, 832245657, 907186146, 564261292, 1714706736, 1944626274,
            4202778141, 1841051812, 1048060147, 1460827419, 578366340, 3084875576,
            3109600643, 3597732281, 1909705065, 1924233990, 1248156547, 283702455,
            1056301836, 4006590647, 302140286, 887559150, 4078387518, 3641660467,
            1084935809, 2238524871, 2474731645, 3576916120, 360597397, 716096723,
            2936183763, 2617560099, 2324850667, 3549471312, 966832422, 523052847,
            3564765525, 1387076095, 1778261918, 3454903827, 4077198353, 1170072440,
            804376972, 4061904140, 591706100, 2747048793, 2964817736, 430439815,
            4054851616, 3432133213, 3345042129, 998610013, 2400980321, 4091727278,
            2584593343, 2658768544, 2873393869, 52593752, 651352376, 3968525820,
            1852437119, 3204168128, 3458812733, 858925177, 441825122, 969976040,
            1442389588, 1487506939, 1456918513, 2693689753, 2378209707, 3995205340,
            1091988333, 421432838, 359832109, 127534241, 4033270167, 2477875263,
            2322896214, 2601076721, 3655000227, 1548342380, 2266393556, 363741015,
            1578930806, 3244187408, 2027043164, 2386451396, 2517894543, 2827087353,
            3341898511, 3335611275, 627816474, 1003708084, 3822553748, 845585417,
            2497502259, 3080966670, 1362351028, 109096410, 1575021900, 3792730610,
            973884946, 599182501, 371982704, 3029562083, 2719180108, 2951477976,
            4011688718, 4003447029, 1378834406, 2055677137, 740821790, 2670919139,
            2461391885, 2112179795, 2883590011, 1475356344, 3267723310, 1761778540,
            3519648174, 3308931755, 1889312781, 498327780, 3513360938, 1004897249,
            1330573437, 1639766247, 65933512, 2044291830, 2169871618, 953492662,
            1977593030, 2610507575, 664692136, 878552173, 3532987934, 1881071092,
            3410551764, 614476714, 3192782821, 300185833, 3488635871, 1021380627,
            3058196056, 2697598659, 1542055144, 3097450048, 3589490592, 4276529465,
            3147665470, 1213235338, 690606368, 1662112984, 3150809088, 2306412836,
            584653576, 2171826071, 2509652854, 1030387604, 4141177412, 2811793140,
            408858366, 417100055, 1086890262, 2910269531, 3758998566, 2715271202,
            1444344041, 205618348, 774553834, 2635997930, 2375066089, 2174969689,
            2157297146, 1303893917, 1809274221, 1588361660, 34155921, 3152763541,
            2574397201, 1709608665, 3689921436,
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            156, 2427, 173, 2328, 170, 2723, 748, 2746, 1567, 1180, 2741, 428, 389, 21,
            1560, 1680, 1804, 437, 962, 1992, 1876, 2629, 1753, 477, 2223, 848, 1421,
            2609, 2637, 2840, 1084, 230, 385, 236, 108, 2483, 1064, 1403, 2381, 1436,
            1205, 2520, 106, 685, 1299, 214, 2841, 1163, 1522, 1854, 2834, 465, 1119, 803,
            612, 144, 1635, 1554, 2766, 20, 1232, 1697, 188, 2894, 690, 2412, 757, 491,
            2082, 203, 365, 1079, 669, 2579, 2536, 1901, 2056, 1712, 1659, 1727, 1529,
            2070, 37, 2424, 1379, 840, 354, 2760, 2524, 2964, 253, 1660, 973, 739, 1083,
            874, 51, 2426, 1239, 1750, 1132, 353, 2156, 2144, 2542, 1476, 1260, 2817,
            1166, 780, 1629, 91, 2551, 2442, 2039, 1807, 915, 2467, 2443, 1682, 1578,
            1943, 2469, 1030, 85, 1309, 2781, 1400, 737, 257, 824, 1095, 82, 68, 979, 429,
            299, 2361, 87, 218, 1919, 604, 498, 2076, 1065, 461, 811, 2250, 1355, 2180,
            1107, 1058, 198, 845, 2173, 2288, 869, 2222, 2290, 2308, 573, 2486, 1883, 192,
            967, 1012, 2177, 1075, 1523, 2636, 2595, 320, 2496, 718, 1639, 1958, 96, 2553,
            2397, 2284, 2043, 673, 298, 2010, 1104, 724, 2034, 2515, 2890, 1788, 1334,
            1343, 885, 1785, 1584, 953, 1843, 2421, 2061, 2712, 4, 638, 1643, 70, 2804,
            1773, 1848, 992, 1612, 8, 1394, 1138, 1947, 2941, 896, 1387, 972, 1315, 524,
            2373, 1637, 843, 1306, 326, 1570, 1895, 2743, 2974, 5, 2602, 2057, 390, 140,
            2807, 934, 261, 399, 1311, 229, 1103, 2576, 1568, 1230, 1054, 808, 22, 1970,
            565, 842, 288, 763, 878, 697, 287, 497, 2141, 535, 2058, 1569, 2955, 1202,
            220, 2088, 1707, 2710, 1755, 961, 1603, 2778, 2498, 187, 334, 2167, 2027, 394,
            1391, 1028, 2718, 1485, 1852, 1375, 879, 2481, 662, 2672, 2522, 1535, 987, 95,
            357, 1110, 415, 1281, 929, 2687, 796, 1196, 1373, 285, 1388, 2573, 1010, 770,
            2972, 442, 2259, 119, 553, 2209, 1184, 1666, 400, 2161, 1413, 2287, 1687, 516,
            1358, 271, 36, 725, 1477, 1866, 2986, 2836, 1600, 590, 35, 2930, 1167, 391,
            2116, 2652, 2908, 435, 2103, 2850, 2780, 2023, 1791, 1989, 712, 296, 1763,
            2740, 699, 646, 1073, 1510, 1661, 2867, 412, 1830, 2231, 2441, 2998, 2771,
            2149, 2864, 2881, 1506, 2090, 2837, 508, 1546, 2873, 1513, 259, 2014, 1593,
            2083, 1904, 2295, 143, 1893, 1873, 1899, 2198, 2205, 2418, 1195, 189, 2895,
            250, 882, 1768, 1754, 2274, 1042, 160, 2355, 1295, 162, 2729, 2380, 1512, 457,
            1592, 2117, 105, 2071, 2101, 637, 2608, 2446, 1292, 2680, 844, 527, 1695, 830,
            513, 1507, 1126, 2229, 1710, 1845, 1128, 490, 2912, 86, 28, 940, 2547, 1016,
            174, 1604, 1961, 1439, 2123, 2926, 2511, 2315, 2875, 2341, 1995, 1735, 2940,
            404, 1328, 1793, 2152, 1787, 483, 584, 591, 678, 1450, 1636, 2571, 1936, 1543,
            2411, 2210, 1415, 208, 55, 2452, 1579, 2293, 1091, 995, 1101, 2074, 1987,
            1176, 1849, 2670, 1248, 1357, 875, 1324, 1256, 1037, 2793, 69, 2450, 2647,
            709, 771, 675, 175, 2283, 1317, 2024, 1902, 1974, 2186, 1312, 1486, 2189,
            2386, 1972, 2470, 1318, 2559, 486, 432, 2112, 466, 1917, 397, 1325, 2688,
            1665, 2879, 849, 2439, 11, 2821, 448, 790, 952, 855, 993, 2196, 2376, 660, 83,
            1397, 2394, 1526, 837, 2147, 930, 800, 732, 1503, 2257, 1189, 2139, 2519, 886,
            1816, 833, 1616, 1598, 904, 1048, 247, 295, 1812, 870, 2273, 1395, 416, 1949,
            280, 2240, 430, 1813, 2657, 2835, 2460, 1795, 1572, 1770, 1701, 1423, 2482,
            100, 787, 2241, 2345, 2533, 2852, 1381, 726, 2939, 2142, 968, 227, 1557, 583,
            813, 2690, 424, 2662, 1737, 2121, 754, 1049, 2038, 1811, 1500, 2444, 56, 2526,
            1149, 2364, 751, 1360, 344, 2487, 765, 1109, 935, 2159, 1100, 456, 2005, 2692,
            212, 1204, 1177, 2018, 518, 618, 1646, 1471, 302, 2981, 2769, 425, 1772, 1664,
            721, 880, 2668, 1096, 2369, 270, 2921, 484, 107, 635, 2003, 1191, 1007, 613,
            315, 2717, 2562, 2627, 714, 2525, 2300, 2484, 624, 193, 2558, 2984, 2527, 708,
            1601, 633, 1638, 114, 1362, 1181, 1442, 1800, 1515, 1372, 1626, 1846, 969,
            2727, 1143, 131, 1288, 2133, 2538, 1304, 128, 2047, 1440, 2228, 445, 2790,
            560, 1743, 2203, 126, 2674, 1609, 908, 2127, 1952, 1803, 488, 489, 960, 775,
            2699, 916, 2622, 1897, 512, 2306, 1320, 2184, 2122, 650, 499, 1240, 1301,
            1903, 850, 1092, 2004, 2270, 1259, 145, 2492, 1786, 1270, 891, 2130, 343,
            1332, 1937, 1914, 658, 668, 1918, 889, 2401, 799, 866, 159, 2544, 1345, 2114,
            1371, 559, 1174, 736, 1227, 520, 1623, 1587, 2079, 2794, 1925, 1496, 601,
            1806, 1871, 9, 1982, 2323, 2530, 1679, 370, 2603, 2959, 1544, 1672, 1297,
            1891, 1809, 1105, 1907, 1074, 2512, 791, 2454, 975, 1483, 2363, 23, 2775,
            1986, 40, 2938, 1243, 2437, 2991, 1801, 2224, 1377, 2646, 190, 49, 2367, 2967,
            2973, 1945, 1409, 2851, 1591, 1808, 329, 272, 1814, 419, 238, 462, 1214, 1467,
            356, 2092, 760, 2539, 1964, 2395, 1716, 1432, 2075, 1129, 1564, 2145, 1466,
            1267, 323, 431, 1389, 1728, 1035, 2640, 1836, 547, 1719, 511, 2277, 1929, 680,
            1401, 1642, 1651, 1670, 2641, 1938, 731, 1597, 1721, 1590, 2767, 2715, 834,
            1470, 1473, 1674, 2212, 871, 617, 1552, 572, 897, 18, 777, 2990, 1792, 727,
            1287, 1784, 745, 54, 2129, 537, 1283, 2987, 330, 494, 277, 1628, 1330, 1298,
            2777, 1860, 906, 1179, 1112, 1213, 1839, 1209, 1258, 1997, 827, 2110, 1831,
            2925, 923, 735, 1957, 2761, 1988, 71, 602, 283, 942, 2157, 2731, 1581, 1254,
            1170, 374, 610, 1960, 324, 1922, 2428, 2105, 1726, 1703, 1352, 2298, 1004,
            2322, 1863, 2193, 1151, 402, 821, 1197, 1008, 2615, 2202, 2252, 945, 2448,
            1634, 2904, 1739, 2333, 155, 407, 1337, 2655, 851, 2247, 758, 1052, 1859,
            1250, 474, 1041, 251, 267, 2706, 2899, 1090, 707, 1441, 2913, 1827, 1215,
            2805, 1951, 1038, 1457, 1619, 1279, 2251, 2709, 2626, 1290, 1538, 2795, 1733,
            2166, 1713, 1116, 112, 1207, 379, 769, 239, 2944, 454, 375, 887, 681, 2067,
            2713, 2320, 77, 2164, 922, 571, 2238, 917, 2054, 2302, 1029, 620, 1976, 2451,
            476, 1576, 2958, 2656, 1673, 1633, 1505, 1063, 136, 387, 1188, 912, 596, 2677,
            2628, 2882, 966, 1537, 822, 525, 1231, 2216, 1244, 1613, 1548, 1608, 2802,
            1549, 1369, 2120, 89, 941, 1031, 1909, 1912, 2630, 1732, 2548, 1580, 1033,
            2375, 951, 1308, 2695, 2044, 1984, 2108, 1828, 2975, 1606, 2012, 2396, 2214,
            2447, 1463, 812, 1475, 493, 2610, 254, 2417, 856, 816, 881, 1913, 264, 1261,
            1082, 599, 305, 1718, 1541, 433, 209, 1667, 2694, 2262, 1350, 919, 2825, 2739,
            2854, 1300, 1553, 1365, 109, 2488, 182, 1625, 2575, 2982, 1383, 782, 2822,
            2025, 805, 1614, 2776, 2581, 240, 1790, 2528, 2073, 2084, 2839, 408, 405, 605,
            2064, 1098, 1291, 2002, 2237, 540, 2956, 1233, 137, 328, 297, 661, 788, 1833,
            2474, 1417, 642, 1262, 1851, 1032, 1906, 2853, 1967, 348, 1825, 2246, 2131,
            2696, 1478, 2838, 1657, 1117, 1006, 996, 1776, 118, 2918, 564, 526, 2230, 0,
            1458, 2644, 2870, 132, 504, 1911, 2347, 1410, 2523, 352, 1857, 733, 2255, 562,
            2884, 1939, 1169, 2970, 2742, 1314, 1585, 2493, 2800, 2098, 2833, 1153, 1599,
            2119, 2550, 1493, 2963, 2100, 946, 244, 122, 1479, 1822, 146, 1080, 762, 578,
            443, 2898, 2299, 422, 862, 1810, 1427, 1210, 2490, 2095, 1779, 1097, 1446,
            1905, 1742, 1148, 2649, 1115, 2931, 1322, 667, 163, 548, 2594, 42, 2635, 645,
            794, 826, 1583, 2066, 683, 2297, 2999, 542, 2830, 2596, 469, 2346, 479, 2146,
            1749, 346, 1071, 1648, 350, 1085, 1819, 2988, 1335, 1536, 1900, 1700, 2183,
            177, 450, 2063, 1437, 2570, 2521, 2436, 755, 2617, 2340, 988, 2078, 194, 2455,
            877, 447, 1367, 207, 1595, 2813, 2136, 1894, 2861, 418, 1820, 2170, 59, 1429,
            976, 784, 1867, 1238, 1498, 1157, 2037, 1002, 2358, 269, 2762, 1208, 2377,
            1586, 1399, 1252, 1461, 1717, 420, 2305, 74, 1158, 27, 480, 278, 1125, 2169,
            631, 1426, 1946, 2868, 944, 1504, 2269, 1464, 444, 2390, 2326, 2289, 223,
            1781, 1140, 206, 829, 14, 2960, 1663, 997, 814, 2404, 647, 902, 749, 688,
            1589, 406, 1789, 41, 99, 2125, 2866, 1203, 1272, 58, 2007, 2823, 536, 1344,
            980, 574, 2006, 2399, 689, 34, 1978, 2806, 2445, 2334, 956, 1499, 32, 1693,
            1159, 347, 376, 2099, 1077, 2792, 1990, 1222, 853, 1511, 1527, 421, 1310, 414,
            759, 1617, 687, 809, 593, 1127, 116, 2951, 1469, 1009, 1366, 898, 1134, 819,
            401, 1407, 1528, 1120, 691, 1856, 1514, 1817, 2325, 2182, 1015, 1654, 1025,
            729, 1563, 2168, 72, 349, 867, 1152, 2675, 2382, 2271, 2178, 1998, 2331, 841,
            1050, 545, 659, 2824, 224, 478, 103, 286, 2929, 2309, 1368, 1087, 2087, 2191,
            2722, 2311, 1796, 1751, 1433, 909, 1168, 2563, 308, 626, 2578, 2598, 2107,
            117, 634, 664, 694, 1971, 2949, 318, 2985, 265, 2554, 607, 463, 2265, 2733,
            507, 1842, 1892, 377, 873, 2546, 684, 964, 671, 2060, 1881, 926, 12, 2187,
            932, 2907, 949, 1959, 2500, 1944, 453, 366, 1741, 2389, 2080, 938, 2324, 509,
            558, 1611, 1973, 2518, 2945, 783, 384, 409, 2943, 197, 29, 950, 1782, 204,
            656, 2962, 641, 2140, 26, 358, 423, 2753, 2597, 43, 999, 682, 1558, 2671,
            1448, 556, 2458, 2976, 1815, 2872, 820, 2705, 241, 45, 2704, 2118, 1018, 2433,
            606, 2650, 2808, 154, 2089, 2268, 438, 1139, 815, 863, 1834, 2993, 1212, 2137,
            57, 2019, 1289, 2645, 2416, 2475, 744, 2803, 2961, 127, 2280, 1632, 1783, 719,
            2021, 1056, 2663, 730, 1428, 2857, 2818, 2220, 60, 665, 1847, 289, 530, 2682,
            1880, 1059, 2097, 984, 1225, 1910, 2673, 471, 2909, 1276, 1047, 2516, 2826,
            2889, 2033, 533, 231, 2915, 2457, 1508, 652, 742, 2059, 2871, 608, 1933, 1491,
            2318, 359, 1681, 2757, 1034, 1923, 674, 317, 2176, 2366, 316, 1005, 2765,
            1555, 2888, 2885, 150, 939, 2052, 1696, 1799, 1122, 948, 460, 1861, 581, 168,
            2902, 2577, 1875, 1376, 854, 589, 2055, 1886, 2195, 895, 649, 274, 2405, 1980,
            1224, 1147, 529, 164, 1137, 1823, 561, 2032, 2901, 2916, 2876, 1778, 1930,
            1748, 473, 1573, 776, 622, 1630, 2312, 232, 211, 249, 677, 301, 1217, 861,
            451, 847, 2971, 1602, 2115, 181, 2933, 6, 1452, 2279, 2782, 1349, 2517, 2661,
            2535, 1422, 2549, 2586, 2568, 2665, 2349, 711, 2472, 1724, 1265, 2827, 1339,
            2947, 789, 1434, 2253, 2321, 481, 1524, 514, 2171, 340, 860, 65, 2759, 2432,
            1017, 899, 237, 2883, 738, 2365, 495, 1405, 1631, 523, 1690, 672, 439, 102,
            1346, 1865, 1551, 2946, 2928, 76, 1206, 1488, 2065, 1699, 216, 1113, 2897,
            1145, 544, 2828, 505, 1878, 2046, 1482, 1303, 2016, 1706, 2910, 90, 2798,
            2914, 2235, 1396, 1729, 73, 753, 2081, 1273, 2489, 1915, 2809, 2350, 2842,
            575, 1255, 1390, 2154, 1950, 1022, 66, 104, 1386, 1520, 1175, 1089, 1001,
            1884, 619, 2086, 290, 859, 1165, 2693, 1916, 2281, 2856, 1921, 2440, 640,
            2425, 1698, 169, 2413, 2053, 1885, 1327, 121, 925, 2508, 1517, 836, 785, 31,
            1658, 1556, 2174, 947, 2654, 2264, 2785, 2392, 2398, 215, 2337, 1723, 135,
            957, 1525, 2000, 1953, 1474, 98, 341, 2022, 152, 716, 795, 2600, 2001, 337,
            149, 403, 1086, 485, 1926, 123, 2738, 723, 2720, 200, 2261, 1655, 2858, 774,
            7, 2728, 1094, 1404, 307, 2335, 325, 901, 1178, 2922, 2035, 2244, 2194, 166,
            1398, 2371, 2560, 779, 364, 1069, 180, 1966, 1652, 16, 2049, 221, 1268, 959,
            692, 1934, 1460, 2582, 1266, 1758, 1294, 1850, 2285, 1596, 1968, 2478, 2689,
            2403, 2642, 2374, 2314, 2903, 750, 2599, 1220, 1720, 657, 2623, 1046, 165, 30,
            130, 2495, 2368, 2207, 1068, 2744, 13, 281, 2126, 1920, 339, 2041, 983, 1685,
            2734, 2814, 2543, 1385, 1000, 1242, 2980, 1171, 2188, 2942, 2091, 804, 1684,
            2810, 2788, 1333, 44, 1121, 2379, 1744, 1653, 823, 1348, 279, 2796, 2468,
            1760, 1374, 1039, 1774, 1928, 893, 2102, 2745, 666, 693, 1234, 1249, 2797,
            1981, 1201, 2485, 335, 1465, 954, 61, 2434, 868, 120, 2886, 2150, 2992, 1705,
            1725, 2994, 706, 2707, 1492, 1359, 440, 161, 303, 1027, 2263, 913, 2217, 101,
            75, 998, 936, 2201, 2725, 807, 2772, 304, 294, 978, 858, 2296, 1956, 2750,
            2476, 2691, 1640, 1924, 25, 1411, 2698, 2030, 2135, 1762, 2162, 2422, 1931,
            792, 1280, 1940, 2632, 2431, 273, 839, 921, 2343, 2920, 2282, 2456, 1898, 728,
            616, 1983, 1336, 1183, 2799, 517, 336, 2555, 2844, 39, 2719, 2304, 1275, 2789,
            720, 1, 2385, 284, 369, 2199, 482, 746, 2143, 924, 1340, 1736, 1443, 1702,
            1775, 1927, 1826, 2540, 1036, 1393, 413, 2679, 319, 1331, 2936, 1621, 1647,
            260, 2934, 2730, 1610, 2471, 2887, 2272, 1102, 630, 2564, 1351, 1882, 292,
            609, 380, 2784, 1689, 1219, 2009, 2179, 314, 2400, 937, 1872, 199, 1142, 15,
            566, 213, 1223, 2419, 2965, 2847, 515, 2190, 2165, 2109, 234, 2606, 1235,
            1144, 219, 2862, 1965, 971, 2050, 1454, 539, 986, 1691, 276, 568, 592, 1805,
            1862, 1124, 1072, 2303, 2329, 1715, 383, 2957, 1141, 579, 1975, 1221, 393,
            2664, 1855, 965, 974, 2348, 1752, 2979, 2204, 2631, 38, 1869, 1649, 2716,
            2768, 2643, 2829, 2015, 2736, 275, 2477, 1435, 1545, 1955, 372, 2607, 2276,
            722, 1451, 2138, 786, 1370, 2846, 2843, 2651, 1070, 2659, 2860, 1296, 625,
            2749, 1890, 1293, 801, 741, 351, 242, 84, 1675, 1745, 1841, 555, 695, 1534,
            698, 1088, 676, 362, 2497, 1531, 985, 2106, 436, 487, 1977, 1123, 1979, 1361,
            2077, 2667, 115, 2874, 2463, 139, 1487, 928, 1709, 2891, 153, 1264, 585, 1835,
            1269, 1771, 2590, 2935, 266, 2062, 702, 2388, 2151, 2905, 1173, 2435, 884,
            167, 1198, 2611, 2245, 2748, 1708, 2352, 628, 1562, 178, 2093, 255, 2494, 176,
            2266, 835, 705, 2342, 2256, 1078, 2017, 2155, 1326, 1453, 2919, 1150, 2459,
            2383, 2653, 2504, 2225, 148, 905, 1692, 2286, 2336, 492, 1656, 2514, 2660,
            322, 563, 2499, 2294, 2612, 48, 1200, 1424, 1502, 1156, 2714, 427, 1607, 1455,
            1840, 582, 1412, 528, 2491, 1962, 2243, 500, 392, 1711, 2505, 1462, 2254,
            1392, 2113, 597, 62, 1199, 368, 1575, 2726, 1571, 79, 1146, 2831, 534, 551,
            1057, 1996, 233, 970, 1669, 2094, 367, 17, 80, 2561, 2072, 2344, 2258, 1218,
            312, 1963, 2260, 2278, 2995, 1889, 857, 1565, 623, 1253, 2513, 1020, 1277,
            378, 2466, 2480, 900, 1257, 1053, 2357, 1363, 1329, 1024, 2415, 2267, 282,
            1099, 256, 1302, 740, 1714, 373, 627, 1532, 818, 2702, 2040, 93, 1319, 2845,
            981, 991, 1777, 110, 918, 2028, 2977, 345, 151, 806, 2783, 2545, 396, 217,
            245, 644, 1014, 603, 355, 2678, 81, 810, 1447, 1688, 1449, 838, 2557, 2816,
            191, 1338, 1108, 2721, 1495, 567, 124, 1185, 2291, 2356, 2700, 700, 1406,
            2330, 2510, 1756, 977, 982, 2327, 990, 195, 2134, 2950, 138, 781, 1539, 2787,
            1062, 411, 321, 1305, 2026, 2900, 1887, 2752, 2360, 2310, 2069, 202, 1769,
            715, 772, 2, 1131, 2319, 201, 1425, 2013, 2317, 1566, 252, 2754, 63, 2532,
            1013, 1999, 2029, 778, 157, 2051, 1994, 1285, 1274, 1509, 458, 382, 475, 1818,
            588, 2509, 306, 2711, 2449, 2633, 2132, 1081, 910, 1677, 2537, 2572, 2031,
            817, 1686, 19, 1241, 2952, 398, 2111, 1278, 2591, 2969, 510, 670, 2684, 33,
            546, 2676, 2966, 2465, 50, 2227, 2565, 243, 2226, 2812, 395, 2351, 1045, 2584,
            331, 2983, 1582, 654, 1516, 1761, 943, 1896, 388, 1160, 1802, 632, 1378, 1164,
            464, 1757, 994, 911, 1941, 958, 1011, 752, 1402, 1888, 47, 2815, 2438, 2200,
            543, 1559, 1734, 226, 311, 2927, 2249, 643, 989, 2618, 64, 1954, 1985, 46,
            506, 1341, 381, 496, 1740, 2338, 449, 2997, 793, 704, 2917, 205, 1055, 595,
            1444, 2406, 1671, 1877, 1286, 1490, 2773, 262, 1868, 828, 1605, 639, 1481,
            802, 569, 2402, 222, 2666, 1459, 3, 2619, 1445, 2301, 767, 1130, 2880, 1683,
            890, 2658, 2621, 1226, 1540, 1382, 2011, 2585, 1114, 846, 1935, 2378, 1879,
            2686, 2893, 1731, 586, 1245, 888, 2128, 2507, 1622, 1780, 2859, 570, 2275,
            2372, 2613, 519, 1418, 1076, 2506, 228, 2756, 920, 361, 2160, 2878, 2192,
            2313, 2391, 2732, 1456, 1003, 931, 576, 446, 686, 386, 743, 2648, 614, 2634,
            648, 717, 2370, 1155, 1187, 2218, 1356, 764, 1722, 2892, 2206, 2387, 2774,
            600, 2197, 1106, 53, 1323, 2163, 501, 2420, 1193, 2219, 2911, 1182, 2045,
            2620, 2906, 541, 615, 2556, 133, 1620, 1794, 2501, 1908, 1764, 129, 1364,
            1518, 1408, 2865, 1519, 2292, 580, 171, 1044, 2479, 1650, 263, 2384, 2923,
            550, 2811, 1870, 825, 1618, 246, 734, 1251, 761, 907, 703, 1547, 2751, 452,
            2232, 636, 1824, 113, 1484, 892, 410, 1067, 158, 1161, 2953, 1066, 1247, 2332,
            455, 2552, 1858, 1969, 2616, 1194, 225, 2669, 594, 557, 2747, 1678, 872, 1431,
            2683, 679, 2085, 2359, 1468, 1837, 1668, 2213, 1574, 927, 1993, 894, 134, 186,
            309, 2221, 663, 1342, 2937, 1229, 1853, 67, 1186, 1832, 2593, 1118, 2362,
            2786, 2234, 1645, 611, 1676, 2954, 2567, 2681, 1704, 1237, 2541, 701, 1829,
            2724, 2569, 1380, 1192, 1135, 1316, 2638, 2410, 1023, 2068, 852, 2248, 1021,
            1111, 141, 310, 549, 1797, 1414, 2758, 1530, 2932, 531, 864, 1216, 1494, 1162,
            2462, 2589, 832, 1321, 1211, 2855, 1419, 1746, 1533, 1542, 955, 235, 1561,
            2763, 768, 773, 933, 1430, 1932, 1282, 210, 2393, 360, 338, 2423, 2708, 2587,
            2175, 2211, 1730, 2779, 172, 2703, 2968, 2801, 2996, 417, 2639, 1615, 798,
            2770, 2215, 1420, 2185, 1093, 2453, 1838, 2820, 1874, 876, 2354, 2832, 710,
            2124, 2461, 2409, 587, 554, 503, 1641, 1154, 2924, 2096, 258, 2605, 2020,
            2531, 651, 196, 184, 883, 2697, 313, 1766, 371, 1767, 2764, 2791, 1246, 78,
            1694, 291, 1489, 1271, 653, 24, 293, 963, 2755, 1043, 1627, 2896, 1798, 1759,
            1765, 2735, 766, 2307, 97, 248, 332, 1228, 52, 1577, 1480, 183, 2592, 621,
            2849, 1133, 2737, 1550, 111, 2208, 1501, 2008, 696, 2236, 2863, 1472, 333,
            1353, 1026, 2408, 1172, 363, 2625, 2153, 1051, 1948, 125, 2534, 2877, 1521,
            2503, 1263, 2614, 577, 147, 2604, 2580, 903, 342, 1040, 2588, 1284, 831, 713,
            2239, 1019, 1594, 756, 1236, 1497, 2339, 2158, 2036, 2042, 2316, 914, 434,
            2869, 1136, 1747, 268, 1624, 2414, 2181, 2502, 1313, 1662, 467, 797, 1347,
            747, 2104, 142, 300, 2574, 1307, 1821, 1060, 1354, 2353, 2701, 2583, 1864,
            470, 2978, 1942, 1190, 2407, 552, 2429, 2430, 1588, 532, 1738, 629, 2233, 655,
            2819, 472, 179, 1384, 2624, 2464, 521, 1438, 426, 2848, 88, 2048, 2148, 1416,
            1991, 598, 468, 2948, 1844, 94, 327, 502, 459, 2566, 2242, 185, 1644, 10, 522,
            441, 2601, 538, 2989, 2685, 2172, 2529, 1061, 865, 2473, 92,
        ] },
    }
};
