// @generated in table format 1. Frozen: never edit or regenerate it.
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<&str, usize> = const {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::NEW;
    ::perfect_map::__format1::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format1::*;
            Index {
                len: 2_000,
                plan: Plan::Strings(Strings {
                    seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
                    shape: Shape {
                        floor: 8,
                        short_keys: true,
                        words: 4,
                        long_keys: LongKeys::None,
                        fold: Fold::None,
                    },
                    mixing: Mixing::Once,
                    levels: Levels::Two {
                        shift: 54,
                        slots: 2_000,
                        multipliers: const { &Aligned(*b"IZw{\x9b\xb0\xe7k\x13c\xa1ju%M)\
\xbfW\xb4\xf3\xadV\xa5\x07\0\0\0\0\xf7b\xcf\x0b\xd5\xd5\x1b\xc6\xc9A\x94\x86\xb8<\xb3\xe8\
\0\0\0\0K.\xf5\x90$\xef\xea\xfe\0\0\0\0\r\xf385\xd5\x1f\x8b\x08\xe9\xb7\x9a\x7fZzQ\xa8-e\
\xcb\xdd\x91*\xf6\xaa\xb4\x9d\xffT5N(]\0\0\0\0\xfc\xa2\xa6\xbf\x138\x03l\0\0\0\0\0\0\0\0\
#?\x15\xf0\x91\xee\xe8\xdd\xd8\xb2\x91tD\xc7 2\xd5xb<\0\0\0\0\xb54\xbaG\xf5\x16\x1ag&Y\x8c\
\xe3\xb7\xf8+4\0\0\0\0n\xa6X\xc1\xc3t\xb0@=\x99\xaa\x05\xff\xcdC\x8f\xe0Fk\x1c\xeb\x04\xca\
~\xe1#\x15\"\0\0\0\0\x83\x9fx=\xf7?,\xd3\xcb\xaeb\xcf\xd3O\xbf\xf2]\n\t\xd2\0\0\0\0\xc5L\
\xc6\x96\r\x8d\xb8\x172!\x98\xf6&u\x0cx({`\xea\x8b=\xd9\x7f/o'\xf7$m8\xa8\0\0\0\0M\t!m3~\
\xa6\x1c\xb1\xba([\0\0\0\0)\xd9r\x0c\0\0\0\0\xd5;s\xb4\0\0\0\0\0\0\0\0\x84\x9d\x9f\xca\0\
\0\0\0\x9b Vtc\xf4\x0f\xb3Q\xd84\xfc~\x99M\x99\xf1\xf0{\xd8\x13\xdfs\xb7Z-\xb2\xd9\0\0\0\
\0\xa5\x07*7\xd7\xaa\xc8\x04\xb9Ys\xe8\0\0\0\0\xaf\xf3m:\xc7\xb2\xbe\xff3M\x8f8\0\0\0\0\x9c\
W\xf5\x9cQ\x05\x97G{T\x16\tux<\x90\x89{Nb\xee\xfe\xae(?T\xf4\xff\xb9\xef\x9a\x16\xc7\xb0\
y:\xbfN\x0e\xbc\x1c%y2w\xc3C\x05\xab\\\x96\xc2u}`\x86ay\\\xb2\0\0\0\0h\xa4\x08@@G\xc4\x1f\
\x81\xf5r\xa2\x1d\x1c\xb7\x13\0\0\0\0_8&\x9fk\xe9\x97\xfd\x17Y\xc8\xfc\xbb\xb4\x01\xf7\x0b\
\xf3\xbb\x93[\x8d\xd7\xa4_&uFN\x83Dm\0\0\0\0\xbda\xbb\x17\x15\xb7\x8d\x1e\0\0\0\0 \x142\x1b\
\0\0\0\0\xf7\xad\x0e\xaf\0\0\0\0;p\xeeZ\xc8\x88\xa2\r\x8d\x9e6@K\xf1\xcd\x8d\x1f|\x9e\x1d\
})\x8e\xee{\xd9\xb0\xcfQ?\x0c\xcc\xe7\x93\x15\x83^\xf0\x95\x91\xaed\x13\x04\xadr\x1ex\xeb\
V)\x8a\x97ER\x94UpGc\x9d\xae2j\xc5\x9b\x08\x1bE.V5\xb0b\x19\x1f\xf3d\xfd\x91+\xec,\x17\xd5\
\xac\xf11\0\0\0\0\xe2@\xe6A(\xb4\xcc;\0\0\0\0\x8fix.L\xd5\x89)Y\xb5aE\xbdb\x7f\xb5T\xa9!\
a\xb7\xe9j\x1cm\xfc\xcf\x881\x12}ku\t\xad E3\xb1\xcc\xb1\x9eK\x14YtFp\xdb\x95'dC\xf4\x10\
7\xd1*(\x18m\xb87}\xf8\xdc,BJN\xb7\xdf\xc9\xa0\xea\x9f\x8b\xd5\xed\xb7c\xc8#\x88Jb\xe7\n\
\0\0\0\0\xa9s{\x17\xb7\x1fN6\x87\xa5\xc2\x8eW\xf37\x11\xdbH\x87\xa5?\xea\x1a\xc8E\xb0_\x15\
\0\0\0\0\xf9!C\xf6@\xb4m\x1a\xf7\x18\x99\x9d\xa9\xed\x962r\xc3\xe9m\x88z\xb4?%\xf0\xb7\xd9\
\x19\xa8\x8a\xf4\xc7\x90t\xdb\xd1\xebI\x90\x83|`1Yr\x11\xc0\xe7\x9aF`\x19w\xa1\xf9\xfdva\
A\x03\xb3\x13\x04\xcf\x94\x06\xa7\n0\xd9/\x12l.\x03\xebh2\xf8\x7f\x1dv.\0\0\0\0CV\x8eQ\t\
\xfa\x85\xdf\xa1>\x8f\xb4\xa1\xf8\xad\xc39a\xb1\xe3\xb9\x04o\0\xf3\xf2\xdc\rKId\x90g\xa9\
\xba\x90\xd4\xe4u\xe5\xc1l\x197\0\0\0\0\x9f<y\xb9!1\x80[\x03\xa6\xb5i\0\0\0\0\xaf\x86\x8e\
\x93{c\xf6\x95M\x97\x04LG\xd9(\xf7'\x17r\x9a\0\0\0\0\x93\xf62g+{\xaf\x01\xe7Cs\xd8\0\0\0\
\0\xbb\xf7\x8b\x1b/\xe9\xef\xc5\xff\xda\x14\x94\xb1)\x9d\x86\xf5{\xecM?;\xde\xbd\x1f\x88\
\xa5\xee\xcf\0}.\xc8\xbe-.$J\xc0\xea\0\0\0\0\xbb\xa0\x14\xd9\0\0\0\0\0\0\0\0[\xf3M\xd7\0\
\0\0\0\0\0\0\0Q\x84(O5\xdd\xb2S\x9f\xceJ\xacq\xa5\x8c\x0e\0\0\0\0\x11\x82q^\0\0\0\0\x19q\
\xb6{):'\xde\xbd\x92\xa8|\x99g\xa2\xc6\x0f\xa8L\x7f\0\0\0\0\xd7Y\x89\x087\xc6\x8f\x94y\xdf\
\xa3[\x8d\xfa\xc1\xe8\0\0\0\0\x8c\x9b{\xd8\x83S9G\r\0\xda6S\x104\x02\xb3C0[\xa1\xa0}K\xe8\
%x\xda\xcdM\xdd;a\xefE\x08\rc{\x8d\x11r7\xa0\xd5\x90l\xe9o\xf8cU#\xb87\xc7\0\0\0\0\xf3@\xfd\
\xc2\0\0\0\0\x01\xb5\xb2UO\xa0c\xd4\0\0\0\0\xe7\x10\x9cJ!\xb8\xac\xf7eMw\xf7u\r\x12\xad\0\
\0\0\0\0\0\0\0\xb5ib\xf3\x7f\x13\xb3\x1d\0\0\0\0O\xf6\xc2)\xa7\xc2\xfd\xdd\xf5\xa5$R\x96\
\xd0!\xfe\xcf~\xbb\xd2'\x0e_D\0\0\0\0\xa5E\x98\rG%\xbfX9)v&\xa2\xb3\xd0DU\x9f\xa6\xc5\x05\
\x10i8?'\x1c\x9a\xf1A\xa9:i\x0f\xe1\x88\xffI\xe3\xbe\xedW?}\xdd\xb5\xec\xfb\x1f\xe2\x96\t\
\x91\xd9\xe7\x8c\0\0\0\0\x03\n% \xc5y\x92n\xcd\xc8\xa2!4g\xfc\xd2\xcf\x8a,&\0\0\0\0\xb5\xb3\
\0>+S\x1e\x05{\x0fW\xc7\xe5u\x1a\x98\xb4\x81\xe4\x94\xc7\xb9t?3?\xc2\xce:\xa2Sy\x87\xc4\xdf\
\xbb\xd3?\xf3?\x0f\xa0I\xf7\xef\x8a'\xf2+Z\xea\xa8\xf7\xd3\xb82\x16\xb9\x849\x0bXI\x969\x19\
\xe6X)\nev\x89O\xed\xb7Fv\xc0\x10\xdb3\x8eL\x7f\x13\xf3\xf4\t\xa4\xe1SE\xa6\xd5\xce\xef\xed\
\xc4,\0\0\0\0\0\0\0\0\0\0\0\0#\xd4\x08O\0\0\0\0\x19\x82\x17\xe0\xd3\x9c\xf5w=[\xa9\x0ch~\
v\xd5\xa7\xa3\xd0\x07\0\0\0\0\x05PP\xca\0\0\0\0\x9du\x16\xf4Y\xfc\0\x13\xeb\xb6l\xa9\xc1\
{isW\xbc\x0f\xab\x867b\xaeR\xfeAb\x07\xc6\xd9\x90\x99\xc8\xa4\xcc-\x8fmta\x17zP\xd7JU\x04\
\x1fO\xb9]3\x84\x84P\xdb\xc2\xe4\xd0i\x89\xc2fa\x9b\x83*\x1f\x93Pf\xf8\x80\n0\xb5\x16\xb3\
Y\xe3\xe8\xcb.\0\0\0\0\x97\xca\xcd\x9e\0\0\0\0=\x07\xea\x10CU\xae\x1a^\x19\xe3A\x9a\0\xb2\
\x9esX\x87\xb8\x05H\x0eBIn\xa5\xa1u$\0\xfa\0\0\0\0\x92a\xfc\x06\0\0\0\0\\\xa1\x88\x1c\x0f\
\x99\x8f\xa2\x01\x9b\x0cQ\xa3\xd9\xfe\x1e\xf8\x80g\x93\x9b\xa1\x0f\xaa\xad\x1f,\x90\xeb-\
\x14a\xcb\x1f\xff\xe5\xe9h|\x83-G\x02\t5\x97\x98\xc2\xb7\xff\xed\x035\x17%\x99\x18d\xf7\x80\
i\x83N{\xa9\x82\x13\xbf\x9fk?\xce\x9f\xcc\xf0\x11?\xe1\x1e\x87\xc1D\xe0\x18\xd9\xfe\x9d1\
]\xeeGW){\x90\x06\xf7^Vx\x937\xf1\x84\0\0\0\0\x9dW\x97\xd8\0\0\0\0!\xbb\x0c\xd4y\x81\x97\
\x1dSS\x15\xf8dQ\x85D\xc7I3\xd8\0\0\0\0Ee\xa7l\0\0\0\0c\xb6o\xc1u0\xa9E\xc3\xdd\xa9D\x03\
\xaa)\x1a7\xd94\x1e\0\0\0\0\xb3\xfei\xf5=\xdf3\x0bR\x11% \xe3\x86\xbae\xddMQ3\xf9\x1c\x0f\
\xfd\xdd#\x97\xd3\xe8\x0c_*Mh\xe6\x9f\x07\x88\xdc\xf4\x91\xdf\x0f\\Qm\xa8\xbc\0\0\0\0\x1f\
Y\x14\xcc#\xfeN\xd1\x9d9\xaf\xe7\0\0\0\0\x1f\x81\xbd\xfd\"\xcf\xb4\x1f\tK\xd6\x9b-\x8e\x13\
\xd1\r\xb6\xf4\xae\x12\xd1\x11\xcd\x979\xa4\xce\x9d\x110\xe23N\x11Zq\x91v\x14\0\0\0\0\xa5\
\x08v9E\x90\xf3f\0\0\0\0\x33\x02\x07i\x1f?\xfcZ\xfb\xd8\xc6.\0\0\0\0\x109w\xb8\x03\xf0\xef\
{\xa5\x81\x19.\xc5E\x1c$\xa1\x1f\xa8\xd6C\xb8\x06\xd7\x19\xa0\xec\xcf\x9f\x13\x04\x18\x89\
\x85\xd4zm\x9c\xaaw/\x13i\xb0\x97\xd5\r\xe9\x1f/p\xc2A\xb7\xb9\xd7F\x9e<\x9d\xd3 F\xa0\xc3\
g\xe8\xe4\x8f*x\x0b\0\0\0\0sp\n>\x9f\xda\x01J\xbb\x99\x1f\x94\x9a2\xe4-{1\xa0\xbd{>\x06\xa9\
\x14\x93]\x7f\x83\xcf\xb6NG\xb7\xb9N\xeb\x1f\xe9Fgd\xf1\x83\0\0\0\0K\xb6}\x813S\xef\xe4\xe9\
y \xd7\xd1\xa7\xf193wL\xfd%\x15l!\x87a\xe4\xdd\xb3V\xac\xa5#\xe5\xff]\0\0\0\0\x1b\x18$\xa1\
\x19_*\xdd\xdbf\x04\xfc\x81\r\x81x\0\0\0\0\xfe\x9f\xbb)\xafWGf?\xdc\xa5\xd0I7\x8d\xfd\xed\
{\x9fC\0\0\0\0\x93*\xbcN\xfd\xaf\xbb>\xed\xf3\xb1o\xfd\x93\x81\x08\x1f\xc5\xd7\x08&\x8b\xdf\
\x16\x85\xd72\rI\x95\x10\"\xa9T\xa2\xa2\x9ee\xc4\x89\xe6\x9c\x8e+\x05H\xaf\xf1\xd7|W\xec\
+\x0ck*\x97\x98\xb3n3\xc3\xc7\xdd-\x92\xef\xe3\xd1q\x1b\x11\xe99\x02\x03\x8c\x90\xbb\xc6\
+\xa6tF\xfb\xdd\x98\x8b\x0f\xd7A\xb01\ta\xec'$\xfb\t3\xa0\xcflt\xefLk\x0blGq\0\0\0\0\0\0\
\0\0\x0f@o\xc0\0\0\0\0\xf2\xa0\x11\xc0\x9aG\xaf\xb8O\xa1\xcc1\0\0\0\0\x81g\xbd\"S\xd1\x1d\
\xefW\xb7\xc1\xa1\x84\x80$M\0\0\0\0\0\0\0\0\0\0\0\0!\x90I\x86\x0fI\x7f.\x05f\x8f1\x92\xc7\
\x9eH\xc13\xdb\xac}\x95\rLY=&]\xe7lM\xa01\xd8/\x96\x7fY\r\xc9WH<\x0e\xad\xf9\x18c\x03\xf3\
W\xa9\x191#\x81\xd1\x88e\xd0\xad}\x13\x8b}w&\x18\x86Q\x97\xb5\x9d\x10\xbc\xd7\x7f\x1a8\xf0\
\xb7\xf9\xc1Z^\xach\x07\xe1`HD\x83Q\xa2W\0\0\0\0\xbb7\x15\x1a\0\0\0\0=\xef\x96C\0\0\0\0\x19\
\x1e\x8c\xf9\r(Y_\xdf\xb3\x9c\xcf[\xe0\xaeq\xcdQP\x02\0\0\0\0\0\0\0\xe81q\x99S&>\x12\xda\
\0\0\0\0\x05\xf3qm\x02\xc3-\x14\x7f\x17Y\xfd\0\0\0\0\xaf\xee\xbf\xac\x9f\x12a\xcfq\xa6\xcb\
\xdc\x01\x97Ovf\xbe\x99\xd1E\xc1<\x05\0\0\0\0\x99\x15\x98 \0\0\0\0\t\xccm\x85.\x8d$\xad\0\
\0\0\0\xe5R\xdb\xac%!\xe2.\x9bR\x97\xa3!\xa8\xf4\x88Eh(K{\xb3+\xa6U'\x15#uJ;%Y8\x9b\x97\0\
\0\0\0\0\0\0\0\xbdK\0\x31k\xb8\xe7,\xfb)\xed\x94\x941\xcd9Y\x83\xde\xe0%\xbe\xacl\xbfP]\x80\
\0\0\0\0UX\xda\xbf\t\xebS\n\xc5W1d\x11c\xac\xf53\xf6\x9c\xbf\xefnS\xfa\xbc)\xa3\xb2Q\n\xe2\
<?\x96\xf8$(5\xa7T\x90\x02\xae\xa0\0\0\0\0\xfd\xb6\x95\xef\xa6\xcc\xc5\xb1\xab\x0f1\x15u\
\xb9;\xac\xf9\xd9ZZ\0\0\0\0\0\0\0\0\xb7\xc3\xd4Om\xe5\x19\xc0\0\0\0\xf0\xe1\xe3\x10\x03\xcd\
\x8a\x8f\nw]\xcb\xa3\xf3\xb3;\xd8\x1f\xbe\t\xd7jL\x9b\x99\xab*\0\x9c\xb9e\xf9E\xf1\xe3Kt\
\x17\xa2\xc3\xc0wqE\xdf\x930g\xe5o\xf3T\tc\x9d\xf9C\x91\x8a\x8d\xd0\xcbM\xaa\xe3\xfd\x8e\
?\t\x8d\xbf\xee\x02u\xc0\x90]\x9f\xad\xf6]\x99m[\x03K\xbdE\xc1\xf2+\x91\xbaWdri}8\x8d\xd7\
n\xd0\xf4\xce9)J\xb8Q1\xde\x97\0\0\0\0\x0b\\\xc0\x993\x0e\x89\xdc\0\0\0\0\x8f\x8d\x9e\xb6\
\x8d\xf86\xb9Y\x82\xbb\x9e\xd8\xb9r&\0\0\0\0\x15\x18\xb5\xfb\xf0\x02\xd2\xe1\xff(\xc0\x0c\
\xcd@\xc7\xc4\0\0\0\0\xf6\xec\x1d\xd4{\x80\xb8\xea\0\0\0\0\x95Z]\tO\x07^p\xec\x89=\x8c\xd5\
\xa6<\x12R\x9d\x12\xc4O}\x0bM\xb7\x9a\xd8h[E}\x17!\x1bF\r\xb5\x08\xa76\x03\xa9\x85\x16\x87\
D\x88\xd9\x07\xa5\xf4\x96\0\0\0\0\xc3\x80b\xc3d\x19\rB\xc7L\xad\x98\xe3\xdc\x86\xe9\0\0\0\
\0\x0f+\xee1\xf3\x02\xecX\0\0\0\0\xcd}H\xc9N\x0b\xef\x91\x7f]\xe7\xf9kB\x05)\xb13N\xcc\r\
,\xa9\xf1\xb7\x13\xfb\xcae\xe4$~\xc1}\"\x08\xffo\x9b\xb0{i\xf9\xc2\x86gq:]\xdc\xcfo\0\0\0\
\0\xa0\xb2\x86\xf4JK\xfe\xda\xdd\xbd>\xa4\xff\xe1,H\xc7/\xf3\xdb9_B\xba6\xa4pb\0\0\0\0\x9b\
\x1c3\x107~\xe8\xa3\x8f#6h!\xce)\x85\xa1\xc2\x80\xd5k\xb6\x98v\x8d\xe9\xdcHS)\xe7\xea\xfe\
\\\xf5]\x17]f\xad;C<\x93\x8bJ:\xcd\xd1\xa9/o\xd1\xde\x03\x97\x8b\xa6\xf3\x82\xd8\xd8WO\0\
\0\0\0\0\0\0\0\xf8qU\x94^\x01g\x9eg\xf2\xcc\x16\xed2\xfa]\0\0\0\0\0\0\0\0#\xd0.\x95\0\0\0\
\0)d\xf3\xe0\0\0\0\09\xed\x88\x1e\xa5\xf7\x0ch\x83\xbeg~zpe\x1d\xc9>\xc5\x03\0\0\0\0[\x0e\
\xd4\xc3\xcd\xb8(\x17Q\x13#2\0\0\0\0k\x9e\xccB\xa9\0;4\x9d\xeco\xccG\xd8Z\xe6\x17\xcd#&\xa0\
i\xd5\x03\x9b7\x10'\t\xc2\x97+\xc9\xb4`(\xd7\xee\x0b)\0\0\0\0\x99z\xea2\x91e\xae\x9c\x1b\
a\xc4\xca'N\xce\x90\x04q\xfa\xd4\xb3SS\x97\x07\x89\x9d\xb1!\x8a\x05\xf1\xd0H_\x9e\xa5}\x86\
\x14\x97\xbf\x80\x1b\x01\0\x04\xb0#\x84\x1f\xcf\xc8V^\xbb\x06\x05\x81\xf0I\x91\x1a\xcf\x8d\
\n\xbf^\xd5\xe8\xb0\xc6a\xe7\x8c\xe8\xe3\x9a\x16\xc2]F\xa2W{\x1d\x8f\x01vBn\xa7\x1fK\xe7\
r\x87\xdat\xab\xfb^\xbe]\0\0\0\0#\xd4\xf4\x8dm\xaa\xa0\xbb\x06\x89\x8ft'\x04/\x8d\xae\x1b\
\x08l\xe3\t\xed\xa2GM\xccP\x87\x10q\x14\x975\xf8\x8a\x0b\x12\x8e\xb4*\xb2c\xc4\0\0\0\0\x8f\
\xb0\xd6\xc1\0\0\0\0\x8b6\xc6\xe7@\xa3Q\x16\x97u\xb3\x05\xe7\x95\xce\x0e\xe9\\\xc6\"\x9b\
$\x7f\xca9\xb9\xc4\x1bKC\x0c\xc6\xcd=\xd3L\xc5dp\xd0>\x97k\xc2\xc9\xc7\x92\xe3'\xb83\xb5\
\x1b\xf5x]\xe2\xd1\xbc\xef\0\0\0\0\xc70\xad\xb7\xfd\xb6/\0\x15P\xb4\xce/\x11\xec\x01\x10\
\xffE\xcb\\\0\x18\xcc\xff\xc9\xca\x8d\xed\xf7\xe78\x1dK\xc1b\x03\xe4:\x06!T\xff\xc5\r]?\xdb\
\x0e\x84\xf3QH\x9b\xbc\xb9\x84\xf5|5Y\x9d>8\xaf\xb1?S\0\0\0\xd0\xcfHc\xee7c\xe2\xe8\xfdO\
z\xbc\xe5\x1c\xdb\xc5\xc3\xe5:\xa9\xcd\x80^\xf0\x1f.qz\0\0\0\0?$\xc3EK,\xef\x99\0\0\0\0\0\
\0\0\0\xa9\xd8yq\x89\xb7\r\xac\xb3P2x\xbd\r\x9f\xf67:\x04\x92Yd\r\x8f\xb8\x7f+$\0\0\0\0#\
%|\xaf\0\0\0\0ww\xb4\x07\xd3\xb9\xb3\xb7\0\0\0\0\xd1\x8e\x02\x91\xec\xf3\xae`\xb3\x10\x91\
!\0\0\0\0U<I\x9e\x1e\x8bb\xf5\x94Hx&\xd3=>\x88K\xf7\xb8\x95\xa7\x95\xf4\x94\0\0\0\0C\xa6\
$\xd7_WJ\x0b\xcf\xe2\xfe\xa8c\xe4:u\0\0\0\0\0\0\0\0\xa1\x81O\xeeP\xa7\x87\xa2i\xcf\r\xa5\
?\xabU\xaf|\\\x81\x17\x05d;\xb3\xc5\xc7\x07@v'p\x87\xe5\x84\xcf\x14wa7\x9b\xc5\x0c\x15Q\xaa\
T{\xb3L\xff%\xfe{\x84~\x19\xcb\xb9\xda\xb9'\xfe\xfbV3N^\xaa\xa1\x10\xa3zCg\xfe\x17Q\xff$\
\x91O\xab\xd1j\x15\xa3s\xc1E6:\x0e\x17W\xfe\x17\x91\x03\xf4a\x95\xe3$\x0bX\x05X\x8c\0\0\0\
\0\xd34\x86#\xb4\xb4\x80\xac{\x08K-\x8d\x81\x82\x12\x99,\xa2\xcaOe\xd4\xd6\xff\x18\xdeY\0\
\0\0\0\xdd\x8b\xcf\xd7\x19\xe0\x87\xb8\0\0\0\0\x7f~\x0c\xa2*9\x8fk\xadMlD/R0\xc5\xacgn\xca\
@\xb1\xb2U\0\0\0\0\x0b\xeb\x0f@\x89C\xb8\xd4\x8b\xe5p\xb2\xf5\xe2Oz\0\0\0\0m0i\xbe\xa7\x13\
1\x84\r\xb4M\xaf\xec}Zg\xfe\xbf\xfb\xe5k\x99\x86kQ\xed\x84\xab\xd1\xdf7\xcf\x03\xeeJ\x17\
\xc1\xc0\xcc&\x85h \x16\xa9V\x18\xc4\xd1\xd4*|\0\0\0\0c\x0b>c\0\0\0\0\xbds<,\xf5b\xe4\xcc\
;\xd322\xba\xda\xc2\xe81\xa4\x0fg\xb3CWK\x87\xea\x07)J\x98z;\xb5\xbf\xa0\xb2\0\0\0\0\x81\
\x85\x99\xa1\0\0\0\0\xa1\x7f\xdf\xdc\x85\x06\xe8\xbaV\xd6\x86K\xcd\xf7V\x96\0\0\0\0\xfdZ\
\x15\xcb\x19\xfd\0\xb0\x8bTu\xdc\x99\xbb\xf2\x852*\x89p\0\0\0\0\0\0\0\0g\x93\xbeE\x97(Wy\
\0\0\0\0\xf7v\x9d\xdf\0\0\0\0\x1a\xa0\xea\x15o\xfd\xb5\x07\xbbl\x03\x7f\x95\xf4>\xf1\0\0\
\0\0\0\0\0\0\xc7G\x99A2\xa6\xe9[").0 },
                    },
                    tags: b"SB\x83dh\xe6\xc6$\xea\x1d(LK\x1f\xea\xf0T--\xfd\x1a\xcf\xe7\x86\
,c\x95\x0eB\x05\xbcU\xf6\x82:\xd7\xb0\x06\xf5\x131l\x8b<\xfen\xe3\x18\x08mX\xd0\x03>\xde\
\xd1\xe2s\xc9\x90.s[-\xb1G\xed\xcc\x98F,\xf8z\x9b\x04\xf4\xe98\xad\xd7\xdaP[\xba\xe7z5?Q\
8\xe7\xc0\xc0\x9e\x11~\xff\xe1\xa1\xbb\xcc\x16\xde,\xfa\"\xaa\x86\xdeP\xceB\rVXb\x02V1\xeb\
W\xe6\xef\xff\x89T\x97`:\xe6X\xccI\x0f\x1c\x8e\x91a\rv\t\x85w\x05r]\xe0\x8b\x93\xb7\x1a\xdb\
f\x80\xd7\xaf\xb6\xb4g\xff\xa0\xd0LE\x9d\xbe\xb8fq`\x91\xfa\x14\x10\xea\"\xee\xa7\x84`\xf9\
\x17\x8b\xab\xd2Wz\xc6\x9di*\x03\x16\xfc\xb4\xb9D+\xc1 \x15\xaa2xQq&\xbf\x8a\xf9\xa6\x0f\
\x18\x1cr\xe6m\x9a\x03#\xf9\xaf\xc34\xe8\x9dEck\xd6\xcd\x14[\x8379\xe4\x1b\xdb\x88M\xb6\x16\
Uj\x0b3#\xd1=I\xa0\xdf\x0f\xbc\xb7\xf0g.'\x0c\xec\x13\xde\xcf\x15\x92)\xa5u'x\x97\xe8\xca\
\x01\xb9\x08\xb9\xe8\xc1x\xb7V\xdb\x1e\x0f\x94\xd9\xc1\xc4\xd7\xca\xa9C\x9c\x90\xce\n\0\x95\
\xd3\xe9F\xaa3\nU|\x829\xc2u\r\xf3\x88\xb6\xc7\xb5\xa0#\xde\xf6G\x0b\xf0\x8d.Y\xa5\xee\x89\
\xa9\xe7M\x9b\x81\x88If}F\xf0&\xea\xa5\xdfJ\xfd<\x85\x1dI\xb5\xe5\xb3\xec\xdb\xd5\x8b\xc2\
c\n=\x9c\xbe\x0bI\xca\xae\xc2@\xb3N\xa2L/\n\x8c\xe7Z\xa3G\xfd\xc8\x8c\xc8\x1a4\xdb%7\xcc\
4\xd8\xcf\xcbh\x10w_\xe2\xd6\x10FF2\xc3Eu\n\x1e\x97\xb1\xbd$\x1e\0\x91y\xa4!,\xb72\xf5\xda\
uk_\x96Q\xfc\xb2\x8cx\x82/1\x8e\xc7\t}\xf8\xf9\0\x14\x98\x18\xce<\x88\xf1*\xe0\xff\xc5\x8c\
\x1f\x8c\xe9K|\x15g\n.\xc2\xf2N\xa4\xeb\x81\x82\x98\xa8Bv\xedC\x0bk{\x16\x07g\xb5>\x91\xf8\
\xd9\x8f\xe5\x0b\x90c\xa4k\\\xbf\x10\xf3\x8b#\x10cL\x07\x02\xcacB\x7f\x0c\xf6\xcd\x86)\xd1\
\xce\x8c\xa5\x08W,\\\xa4*;7\xb8\xa7\x99\x033\xe7\x85\xe2\xca\xd1\x01\xb4\x96\x9b/\xee\xbe\
G\xfb\n]{\x96\rQliP\xb0\\+W\xce!~\xee\x88\xadN\xc3\xaf\xb3\x13\xfb\"l\x8dFU\x93x\xe3\xaf\
\xef\x0e?\xde\xe4cDw\xbdXtTx\x97\x84n\x1a~1om\x8a\xf8\xad\xe0&\x14)\x0bw\xe3\xa8\xed\x07\
@N\xfek\x1f\x1b\xe6\n/\xed\x0eWf%'x>\xcf\x8co|Y\xf0)\x8f[(\x08\xf7\xc6\xb4\xb6d\xa6\x0fe\
\xab\xf0\xa3\xfb\xb3S/\x83\x13q\xf0o\xd3'\xd1\xd4\xd1\xa5\xe2[z.\xc5\xcaz*\x18\x8e\xc8%V\
\xec\x1fGY\r\x1d\xb4Z\x1a\x8fc_\x1e\xba\xde\xf9\xce\x7f\xcceI\xcb\xe9\xf3lgW\x16\xca\xc1\
\xb2\x08\xa5\xf0\x80\xfeI\xa4\x17\x82\xb2^v\nG\xad\xd2H\x08\xa7\xfe\x8e\xbaSH\x97\x9e\x15\
\xd5L\xdf\xa7o\xd7Y_\xe7o\x1d\xafa\xb1\xcf3uh\x91'\xf2\x8b'\xb9,8\xf4&f\xd4\xa5*\xf1\xd3\
iF\xb9\xf5\xa2\0\x12\x18\xa5~.\x99\x1b\xda\xb3\xf8\xda\xff\xfa:\xa1\xef\xf9\xd5!<+\xca\xe8\
\xdcC\xfeG]\"\x8c\x1d\x05\xdaOW3_\xa2\xb1]\xe2\xb0F\x7f\xc3\xfa\x17\x8d\x7f8\xf2-\xd1J\x03\
\xef\xe0\xbc; \x04\xf0\\u\xc3\xd3\xb2\xd3\x94\x0f\x80\x80Z\xa9p\xa9%\x96\x03g\x03\x1f|*F\
\x20!\x0c.\xa66u\x82p\x1c\xed\xb2\xf6\xe1-+\xef\x85\xffZ\x87=\t\xe5\xaeZ\xe6f\xc2\t\x18~\
/\xdb\xaa\xc3\x01\x8c\x1e\x1dX\xb9\xa2\xf4{|\xfd&\xd0\xff\xe1\xdf\x04Y\xa9Q#7\x92\x9dg\xc1\
\xbb\xe0s\xc6\xcb\xb5\x9f\xaf\xf1\xb3(\xaf\xd6\ti\x9c\xff\xa4tGf\xf1v\xbb\x02\x0b\xc0\xa1\
\x0b[.\xd7c\x82l\xf8,}\x15\x9d\xba\x1eS\x1b&E\x92\xf9\xbb\x1f\xc5\x9bs\"\x12\xe2\xf6\x0f\
qI$\x97\x82.J\x10\xd0Y\xb6$a\x97\xd0\xd8\x1c\x04\x16\xbd[&N\xdd)\xc4\xdb\xf5 \xc2{\xa4]N\
+z\x94\x81[\x1f\xac\xd6\x93\xd0\xd97\xdb1\xad\xa9\x98~xIY\xd9\xfa\xea\x8f\xfaF\xcc\xf7\x0e\
\x88\x86\xb5P\xaf=\xf9\xa2\xb4Z\xe5\x90\xf3\xd4g\xb4J\x92\x03Y\xe9S\x9d\xcbL\x88\xcd\xb1\
\x9f\xde$\xe3{I\tn\xac\xa5\x90]\xb9n}\xa3sy;N\xf31)'\xbe\xca\xb9\x14\xdd;W\xdc\xa6\x80\xfc\
`k\x93\x9b\xf6\xb9\x0e\xe2Yp\xbazj\xd4\xf4\xb5\x8b\xce{\x03<\xf8\x99z\x90P/w\xc6R\xc3\x0b\
\xe3\xae\xfe\xb4\x0b \x15\x19\xc2\x95\x0c\xdf\x03\xad9\x0e%\xc1\x0f3}\xe5\x97\x1avV\x11d\
\xcd\x99\x07\xa3\xd6\xf8\0!H\xaeU4R\xcf\x7f\x924\x0c9\xa4\xa3\xcc\"pE$\x1f.d\x80\x01\\tl\
S\xb3]\xbe\x9c\xbd\xe6ay`\x1d\xd2\xb2@4\n4$\xd9\xc1\x82\xa1\x87\x92zf\x15\x84\xc0\xbb'\x16\
\x03>$\x9c79\x83\x02\xa6\xa9\x96\xa9\xa3+\xb7\x93\xb1\xe4\x93\"A\xc9\xaeM\x89\xf6\"\x9e\"\
n|\xb3\x83\x102\xdf\xcb&\xa4\0;{\xea\xf2r\xde3_\xa245\x89\x80\nJ\x87\x8d%\x9d8\x89\xe7S\x85\
4\xb6X\x9a#h!\x86\xd0's$P\xdb2\xc5{\xfe|{\xee\xf9\xca\xd1\xf2\xfe\xcb~e&\x0e\xc7V\x8d\x9b\
Qn\xdf N\x96a\xe8\xf0\x17\xbc#\xa7\xb3\xf63\xf7L\x81\xeb\x94\xbb\x0c\xda\xf0\x88\xd7\xfb\
[\xd9(k\xa5\xb5\x94\xe5\xc8\xb2U\x85go0\xbd\xfa\0\xc2\xec\xc4\xa6\xf2\x80l\xba\xd1G\xfe\x83\
WA}l\xf9\x1b,\xc6Xr\xd2\xd8\xb8\x0b'\xab\x99!\xeb\xa3\xdf0\x0e\x14Q\xcb7\x10\xa6\xee\xe1\
\x83\xae\xc5\xd49\x94\xa5\xd8\xeb\xd5\x9a\xf5lT\xd0p\xd9g\x9b\xec;6\xff\x86$.9YR\xfca\xf8\
9\xfev\0\xd8\x0f\x95;\xd3\xfd\xee\x95\x0b\xd2\xf4\xf4\x87ob\xd8s\xf9\xd8U\xebX\x16\xbd\xe8\
\xdd\xef\xd1\x7f$\x7f\xb4\xcb\xcc\xf6\x9a[AB=\xfdfP\xc5\xfc\xb3\xe1\xc9\0[ 0R\x03\xe8\x99\
\x85\xd4\x12\x11\xe0\x15\xfe\x89\xad\xa4\xbc\xa9\xf9\xacL\x8c7\xd24\x08\xcf\xe1\x15\xad\xcd\
\x05\\g\x85\x91L\x07C\xed\x83\xdaz\xaa`x\xd8\0\xd3\xb8\xc7\xcd<\x7f\t\x91\xb9~.\xb0\xa1\xf4\
\xe9+\x84&\x9ech\xcd\xe8\xbbdx\x90'\x7f5N\x03\x1f\x18Gcp\x92\xb0\x9dd\xe7\xf7W\xc9\x90\x14\
\xac\xacy\x856\xab\x1c\x18\xe3~@\xae3w\x90{\x11\xccQZ\xd4\xca\x83 \x92L\xcd\x07T~}\xda\x8c\
\x11|lP\xa7+H\x0b\xc6\xb8\xbf\xa2\x1de\xd8\xe9P\xb2\xd2D\x12N\xd4?\xe4k\xb1\xf5N\xf6\x01\
\x97\x81\xf5\xef\xf76\xf8\xe1|l\xecFR\xfa6x\xa4\xc2}yhym0z\xe5\x12\xc5i\xa6I\x98\x85a\x04\
kP]C\xc4Mq\x1dz\x94v\t\xccV\x1e\x88\xd3\x95\x92\n\xa3q\x12\x19\x8c!e\xe8S+\xf1\xf5\x9e\xb7\
Y\\\xf6m?\x16Z\xb6\xe0\xc1\xc3\x1a\x9d\x9a\xb5l\x94$\x92\xda\x9d\xe0\xcb\xcd{\x9a\xce\xd8\
\xdc\xd0\x14\xae\xe4/cI1QT\x8e\xf74\xd3\xd0\xc7\xcfO\xcb2y&Kfw\x8dq\xf2\xa2iju\x99\x98\xd3\
\xc7\x0b\xee\x83x\x86\x0cd\x92\xae\xc8:Z\xb2vM\x87t\xdc\x94\xefp#?;\xd1%h\x15z8/;\x0f\x8c\
\xf05yus\x18\xda5K8\xaa\xf5:f\x9f)\xdb\xe3Y\xd0\"\xb8\xdf\x17n\x03\xd3\x86\xc4Vg\xa0#K\xc1\
5\xb2\x91\x1fq\xa2\\>\x1b\x17\x05\x82\xff\xb3\xef\xce\x05\x8e\xd7\xc7\x08.\xc1\xc1\xf3\xcc\
\xb7\xa4C)\xa4LFU\x027N\xff\xcd?\xe7!\xdb6\x02\x0e\xb2\xd7X2\x8fP\xdd\xeea\xf6\xd8j\0!\xeb\
\x98\x8c>\xc94\xeb\xa1Zw\xea\x1e:\x1d\xb0\xec\x89\xfa\xfd\x90\xab\x9a\xcaF\xd9u\x80\0>\xde\
\x89\xf5 \xfd~/\xc3\xaf\x9c\xda\xc8\x92!N\xfa\xf7\x9d\x95\xef^h\xa3v\x8b\xa4\xe3\xe3Q\xe1\
\xb3\x99+\x98\xde",
                    records: const { &Aligned(*b"40be35d-e35d-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x34fd85ffe-row-row4fd85ffe-row-row81138013-row-row8013-row-row-rowf925da67da67-\
row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09e19a71c-row-row-row-row-row-row7c3c1046-row-row7c3c1\
046-row-rowc092d2a0-row-rowc092d2a0-row-rowaac6c0b4-row-rowaac6c0b4-row-rowfb6aad22-row-\
row-row-row-row-row2c15e5f1-row-row-row-row-row-row3ad7da82-row-row3ad7da82-row-rowa1c59\
af5-row-row9af5-row-row-rowffe22d6b-row-row2d6b-row-row-rowae42bccb-row-rowbccb-row-row-\
row42dd7c0f-row-row7c0f-row-row-row4f8a95a795a7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0dd98f\
9a9-row-rowf9a9-row-row-rowc56a426d-row-row426d-row-row-rowb6a84ddcb6a84ddc\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\x35eca4c51-row-row4c51-row-row-rowde348e57-row-row-row-row-row-row949\
abf44949abf44\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x316f78de0-row-row16f78de0-row-row8d42d792\
-row-row8d42d792-row-row1e7f6d54-row-row-row-row-row-rowab625562-row-row-row-row-row-row\
a147d8dc-row-row-row-row-row-rowf4608fc78fc7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c635cedd\
-row-rowcedd-row-row-rowc48c90d0-row-rowc48c90d0-row-row4408f803-row-row-row-row-row-row\
bf198c55-row-row-row-row-row-row580df94df94d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3193c6\
09b-row-row-row-row-row-row54320db2-row-row-row-row-row-row5db0f58a-row-row5db0f58a-row-\
row2720a38fa38f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32ff7c2-r-row-row-row-row-row-row4c\
2c6c25-row-row6c25-row-row-rowd20536d8d20536d8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32a90f23\
e2a90f23e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x375fd7f5b-row-row-row-row-row-row72cf4d9b-row\
-row-row-row-row-rowe7b3762f-row-row762f-row-row-rowdd1b3790-row-row-row-row-row-rowfbd6\
4a0e-row-rowfbd64a0e-row-row555d89a6555d89a6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34ebf09370\
937-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36b95387e-row-row-row-row-row-row9aedf9a--row-r\
ow\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f6e107ac-row-row-row-row-row-row6fbeee70-row-row6fbeee\
70-row-rowd68edc4ed68edc4e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09eb53bca9eb53bca\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0886b67c567c5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c605d71b-row-row-row-r\
ow-row-row521d32b9-row-row-row-row-row-rowc7015b4d-row-row5b4d-row-row-rowf006e213-row-r\
ow-row-row-row-rowa3bca359-row-row-row-row-row-row7a395a7a-row-row-row-row-row-row4eef00\
f9-row-row-row-row-row-row5a2fc3d-fc3d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\097f8e8c6-row-r\
ow-row-row-row-rowb5fa9401-row-row9401-row-row-row1a55b7621a55b762\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0d7783b53-row-row3b53-row-row-row7b04e6ea-row-row-row-row-row-row29357e8829357e\
88\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\081614a6a-row-row-row-row-row-rowc2f577f0-row-rowc2f577\
f0-row-rowaf6e38bf-row-row-row-row-row-rowc6839934-row-row-row-row-row-row79d96af6-row-r\
ow79d96af6-row-rowd3cc477a-row-row-row-row-row-row492e32273227-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\x326d2d93826d2d938\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31c710a2--row-row-row-row\
-row-row2f087287-row-row-row-row-row-row24edf601-row-row-row-row-row-row8191422c-row-row\
8191422c-row-rowbc3ba93-ba93-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37b22b97fb97f-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x338d524b6-row-row-row-row-row-row1bcefdad-row-rowfdad-row-ro\
w-rowe75386ab86ab-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36ac9ac0e-row-row-row-row-row-row\
c5581d40-row-rowc5581d40-row-rowda89dca--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x322f6e\
d9d-row-rowed9d-row-row-row68193c67-row-row3c67-row-row-row7a0962b87a0962b8\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0b75f\0\0\0\0\0\0\0\0f03c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37c6c08087c6\
c0808\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e4554cad-row-row-row-row-row-rowf90807d2-row-row-ro\
w-row-row-rowcaad4f26-row-rowcaad4f26-row-rowd265265c-row-rowd265265c-row-row1c9a8a1d-ro\
w-row8a1d-row-row-row45eddb3a45eddb3a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b3b5c146b3b5c146\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0e81f131b131b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0dccd6d39-row\
-row6d39-row-row-rowa5a18690a5a18690\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x369fe1f9e-row-row-\
row-row-row-rowbde262f962f9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b1354961-row-row4961-row-\
row-row7a572d0f2d0f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x346896fe8-row-row46896fe8-row-r\
ow20e212a4-row-row-row-row-row-row54fd9a22-row-row-row-row-row-row1d0627092709-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x317f3121217f31212\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e60a3822-ro\
w-rowe60a3822-row-row103b3adc103b3adc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35aee60b65aee60b6\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\090710952-row-row90710952-row-row3be1\0\0\0\0\0\0\0\0\x31\
906\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x330cf8329-row-row8329-row-row-row5c07b77db77d-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08e8c261b261b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35b1e587\
8-row-row-row-row-row-row96af9a3d-row-row-row-row-row-row739ada0b-row-row-row-row-row-ro\
wd5336898d5336898\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\087cfd317-row-row-row-row-row-rowec48c90\
d-row-row-row-row-row-rowa78669c769c7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a36ed902-row-ro\
w-row-row-row-rowf75ec9c5-row-rowc9c5-row-row-row375bde6bde6b-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0ecc68b26-row-row-row-row-row-rowa6ead519-row-row-row-row-row-rowa7e6594b-row-row\
594b-row-row-row1b03713d-row-row713d-row-row-row5103dbf2-row-row-row-row-row-row57426cdd\
6cdd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e8aefa61fa61-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
bfc74630-row-rowbfc74630-row-row433d6b93-row-row-row-row-row-row52b8c767c767-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x31a07ed0b-row-row-row-row-row-row19ba22b4-row-row-row-row-row-\
row1136bf0e-row-row-row-row-row-rowec78c0cf-row-rowc0cf-row-row-rowf579e68e-row-rowf579e\
68e-row-rowf317413e-row-rowf317413e-row-rowf6933d55-row-row3d55-row-row-row1cb85cb21cb85\
cb2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37c9bffca-row-row-row-row-row-rowb7c1a4a3a4a3-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\091cc7d08-row-row91cc7d08-row-rowc1dc21292129-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x353e4435b-row-row435b-row-row-row36306277-row-row-row-row-row-ro\
we9c85128-row-rowe9c85128-row-rowffc45ad6ffc45ad6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34caa\
2e3e-row-row4caa2e3e-row-rowc93408db-row-row-row-row-row-row27ec2fff2fff-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0aa48fe9b-row-rowfe9b-row-row-rowa851f637f637-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0b88d31133113-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0eb2f7246-row-row-row-row-row\
-row2344b7f4-row-row-row-row-row-rowc3434247-row-row4247-row-row-rowbbbb62d362d3-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3438b35ea438b35ea\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33a8a10\
2b102b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x350d3e43050d3e430\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0de648619-row-row8619-row-row-row7ad4ef287ad4ef28\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0dad6\
64d564d5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b5ca9c3f-row-row-row-row-row-rowa4f3ccb5-row\
-rowccb5-row-row-row8453d700-row-row-row-row-row-row31b8e22e31b8e22e\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x3369051fb51fb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ac83661--row-row3661-row-\
row-rowc76cf839f839-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3622875d375d3-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0c7eaba52c7eaba52\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0abc244e6abc244e6\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x35b3c2b0d2b0d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0aa1906d9-ro\
w-row-row-row-row-row430d73d173d1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e4c0e999-row-rowe99\
9-row-row-row2965764a-row-row-row-row-row-row1f98c41b-row-row-row-row-row-row6371c45c637\
1c45c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37b7d\0\0\0\0\0\0\0\0d736\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0b69628af-row-row-row-row-row-row978d4bda978d4bda\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
f8f5e2a5-row-rowe2a5-row-row-rowe8014086-row-row-row-row-row-rowdee24832-row-rowdee24832\
-row-row1b2143d21b2143d2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32e3ce617-row-row-row-row-row-\
row9888d00c-row-row-row-row-row-row3c334e38-row-row3c334e38-row-row38276adb6adb-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0b51134fcb51134fc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b1232434-row-r\
owb1232434-row-row3c9eeb243c9eeb24\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31512aaa9aaa9-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0d44a0993-row-row0993-row-row-row3e65fbc6-row-row-row-row-row\
-rowc0151087-row-row1087-row-row-rowa40a6db0a40a6db0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b85d\
3951-row-row3951-row-row-row73cad1cd-row-rowd1cd-row-row-rowd0ebe011-row-row-row-row-row\
-row2afc8f2a-row-row-row-row-row-rowde8258aede8258ae\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36\
9029b6c69029b6c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b63cb0f--row-rowrow-row-row-row-1a93e0d-3\
e0d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x312fdcfb0-row-row12fdcfb0-row-rowb200d5d1-row-r\
owd5d1-row-row-rowc18e56d2c18e56d2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31fc8bbdd-row-rowbbd\
d-row-row-row80e38851-row-row-row-row-row-rowed921796-row-row-row-row-row-rowdb065c97-ro\
w-row-row-row-row-row737d0776-row-row737d0776-row-rowd39c4fb8d39c4fb8\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0d75a68bed75a68be\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x344a48cb18cb1-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0fa6f28f0fa6f28f0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3447494ef-row-ro\
w94ef-row-row-row281c27c1-row-row-row-row-row-rowbff73df2bff73df2\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\09e3779b179b1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e7837e6d-row-row-row-row-row-row\
d93f4bf54bf5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31464f0ce-row-row-row-row-row-row2ed87\
ac57ac5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37f9a39c87f9a39c8\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0fdeb25072507-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32d8f2c3c-row-row2d8f2c3c-row-ro\
wa2258a79-row-row-row-row-row-row47672185-row-row2185-row-row-rowf16e03310331-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0a708a7ae-row-rowa708a7ae-row-row2f28\0\0\0\0\0\0\0\08c96\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x345a010e3-row-row-row-row-row-rowbce6dec7-row-rowdec7-row-row-\
rowc3f0fc22c3f0fc22\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36cc0b4726cc0b472\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x31494e890-row-row1494e890-row-rowadf4f274-row-rowadf4f274-row-rowb0878f8\
6b0878f86\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d0504b63-row-row4b63-row-row-rowb57cd1e8-row-ro\
w-row-row-row-rowc71f2de2c71f2de2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34c8c5ba9-row-row-row\
-row-row-row913c95c2-row-row913c95c2-row-rowf1026645-row-row6645-row-row-row1ff8b39fb39f\
-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x347d2be71be71-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
9f2dc84-row-row59f2dc84-row-rowa8cfb850a8cfb850\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\098a6a2a1a\
2a1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08441b1d3-row-rowb1d3-row-row-rowff646b52-row-row-\
row-row-row-rowf710ff6e-row-rowf710ff6e-row-rowf400a043-row-row-row-row-row-rowc9b1caf4-\
row-row-row-row-row-row3cecb57bb57b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fc663154-row-rowf\
c663154-row-rowdd89\0\0\0\0\0\0\0\0958c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35553\0\0\0\0\0\
\0\0\0\x331e6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c3733a093a09-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0a9fb3444-row-rowa9fb3444-row-row94faaec8-row-row94faaec8-row-row9e499ede-row-row9e49\
9ede-row-row8d12dfd-2dfd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b90af32cb90af32c\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x36be302d5-row-row-row-row-row-row2ca5cd37-row-row-row-row-row-row6\
341cc9a-row-row6341cc9a-row-rowed267aaaed267aaa\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\086d44ee54\
ee5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c20c18eb-row-row-row-row-row-rowab924d24-row-rowa\
b924d24-row-row79a04a1--row-row04a1-row-row-rowc0c2ca62c0c2ca62\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0cf7299c6-row-rowcf7299c6-row-row9b0947f147f1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\098\
0b0df3-row-row-row-row-row-row225b58ef58ef-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d09e15ba-r\
ow-row-row-row-row-rowea63e5d6-row-row-row-row-row-rowf44e6a9af44e6a9a\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x370ea6a64-row-row-row-row-row-rowaf8c0b54-row-rowaf8c0b54-row-row10b8fcf\
5-row-row-row-row-row-row2a1330253025-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f150309c-row-ro\
w-row-row-row-row679b7a4e-row-row-row-row-row-row7d19c1e3-row-rowc1e3-row-row-row36fbeee\
7-row-row-row-row-row-row8a627029-row-row7029-row-row-row66ffe5a0-row-row66ffe5a0-row-ro\
wb54cda26b54cda26\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36d2c515e-row-row-row-row-row-rowcdab\
8924-row-row-row-row-row-row1f1b02021f1b0202\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33c21290b2\
90b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e687fa3bfa3b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32\
a60fa7c-row-row2a60fa7c-row-row2bf8135c-row-row2bf8135c-row-row4a7780b--row-row780b-row-\
row-row4128909a4128909a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c9ff954b-row-row-row-row-row-rowc\
7cce7bd-row-rowe7bd-row-row-rowe56ea374e56ea374\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x326850e\
e1-row-row-row-row-row-row878208c0-row-row-row-row-row-rowb3c7e673e673-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\080f5ad7e80f5ad7e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d891921a-row-row-row-r\
ow-row-row12252d-r252d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cef4d7ad-row-rowd7ad-row-row-r\
owc1184ea--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36896fe80-row-row6896fe80-row-row889\
b5f87-row-row-row-row-row-row686706be-row-row-row-row-row-rowb83f66bcb83f66bc\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0e5bc6dcb6dcb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0df001ac7-row-row-row\
-row-row-rowdd390a250a25-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08659111--row-row9111-row-row\
-rowc229eb80-row-rowc229eb80-row-row6c12fa97-row-rowfa97-row-row-row99722f112f11-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0eb5f6a08-row-roweb5f6a08-row-row69ce27dc69ce27dc\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x335470372-row-row35470372-row-row41a652b3-row-row-row-row-row-rowf\
be86f3b-row-row6f3b-row-row-row8bc99147-row-row-row-row-row-rowe84f0add-row-row-row-row-\
row-row3188ea6c-row-row3188ea6c-row-rowc0b0a535-row-row-row-row-row-row43a9087f-row-row0\
87f-row-row-rowe520d91d-row-row-row-row-row-row18ee9644-row-row-row-row-row-row2a7ecd11-\
row-row-row-row-row-rowc8c86bef6bef-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36a4be9f5-row-r\
ow-row-row-row-roweeed8b4c-row-row-row-row-row-rowa505f1e2-row-row-row-row-row-row6e57cd\
526e57cd52\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ba72144a-row-rowba72144a-row-row3940c1a2-row-r\
ow3940c1a2-row-row5e2eb7a3b7a3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d37e7d23-row-row7d23-r\
ow-row-rowd96f43b7-row-row-row-row-row-rowd6111a351a35-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\x334994997-row-row-row-row-row-rowe4731f42-row-rowe4731f42-row-row95c63b38-row-row95c\
63b38-row-row89491962-row-row89491962-row-row3b07d2443b07d244\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0fc540c270c27-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d5159603-row-row9603-row-row-rowb4ff\
0fcf-row-row-row-row-row-row4ac54b074b07-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x345224eca4\
5224eca\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37ee0d285d285-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0f2698763-row-row-row-row-row-row4c0e99904c0e9990\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3590\
97d7f-row-row-row-row-row-row26b506a3-row-row06a3-row-row-row64d8e57a-row-row64d8e57a-ro\
w-rowde0496959695-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x324bdfe3ffe3f-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\x347b4ebdc-row-row-row-row-row-row36ae2490-row-row-row-row-row-row98d69\
a63-row-row-row-row-row-rowc53a4aab-row-row-row-row-row-row2cf3978e2cf3978e\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0870446a7-row-row-row-row-row-row370e1414370e1414\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0adc4fab2-row-row-row-row-row-row67e944a5-row-row-row-row-row-row516f78de-row-r\
ow516f78de-row-row6d3e768b-row-row-row-row-row-row7776c5a6-row-row7776c5a6-row-row35c4c5\
8bc58b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cb96ae2b-row-row-row-row-row-rowd4c7cbac-row-r\
owd4c7cbac-row-row1d184c36-row-row1d184c36-row-row37f77319-row-row7319-row-row-row18be9e\
8218be9e82\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0be9bca3cbe9bca3c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0a583b3fb-row-rowb3fb-row-row-rowb52f0791-row-row0791-row-row-row172785a2172785a2\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0d70c9e67-row-row-row-row-row-row59751a6b-row-row1a6b-row-row-r\
ow83762563-row-row2563-row-row-rowdc4fab20-row-row-row-row-row-rowc12e674e-row-row-row-r\
ow-row-row68e4c8d7-row-rowc8d7-row-row-rowe6e7e9bf-row-rowe9bf-row-row-row5f95d8c1-row-r\
owd8c1-row-row-row3ae9ffaf-row-rowffaf-row-row-row9285e44be44b-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\09dcbdcc5-row-rowdcc5-row-row-rowe87f029f-row-row029f-row-row-row20c4400f400f-r\
ow\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fcd1ce40fcd1ce40\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a983e9\
f--row-rowrow-row-row-row-9858d84a9858d84a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34d27f057f05\
7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x350384f82-row-row-row-row-row-rowe4078256-row-row\
-row-row-row-row2b2c86ec-row-row2b2c86ec-row-row2adebc95bc95-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x341765af15af1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09ee5338c-row-row-row-row-row-\
rowc8e63e84-row-row-row-row-row-row787249d8787249d8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31c\
4cbfc6-row-row1c4cbfc6-row-row942f2258-row-row942f2258-row-rowb29c6a7f-row-row-row-row-r\
ow-row60139ada-row-row60139ada-row-row38753532-row-row38753532-row-row582bcbe2-row-row-r\
ow-row-row-row7efea51a-row-row-row-row-row-rowada7281d281d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x34e713ee04e713ee0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x317156075-row-row-row-row-row\
-row84a1a157-row-row-row-row-row-rowce5942ff42ff-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09d1e\
22ea9d1e22ea\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0afbc0316afbc0316\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0f3fb6aa--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a553bc39-row-row-row-row-row-rowbecb\
c1fe-row-row-row-row-row-rowcdbdae51-row-row-row-row-row-rowbaa20c0cbaa20c0c\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x36b7765e965e9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09828e088-row-row9\
828e088-row-row27fe552c-row-row27fe552c-row-rowc77f1d66-row-rowc77f1d66-row-rowa71accdb-\
row-rowccdb-row-row-row71560750-row-row71560750-row-rowe4d30ec6-row-row-row-row-row-row8\
8e929de88e929de\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a177d09e-row-rowa177d09e-row-row6b177665-\
row-row-row-row-row-row3d4ca4ff-row-rowa4ff-row-row-row3bd35eb43bd35eb4\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0e2be33cd-row-row-row-row-row-row2a010af82a010af8\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0bbeb5a95-row-row-row-row-row-row75142056-row-row75142056-row-row6c72ea1b-row-row-r\
ow-row-row-row5c5581d4-row-row5c5581d4-row-rowa195a333-row-row-row-row-row-rowb24ea028-r\
ow-row-row-row-row-row15307d3e-row-row-row-row-row-row850d3e43-row-row3e43-row-row-row4c\
7a367c-row-row-row-row-row-rowc04508490849-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ea33ee14ea\
33ee14\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x371d3c969c969-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
ce294b3d-row-row4b3d-row-row-row190c68d968d9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35dcec\
81f-row-row-row-row-row-row21ad9f14-row-row-row-row-row-rowe8ccccf6-row-row-row-row-row-\
rowc40eceb7-row-rowceb7-row-row-rowf0d26e83-row-row-row-row-row-row106b329e-row-row-row-\
row-row-row9d6bed41ed41-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d0bbe84fe84f-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\x33362203b203b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a8042be0a8042be0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0cb48e3d4-row-row-row-row-row-row583df10f-row-row-row-row-row\
-rowb8ab03a8-row-row-row-row-row-rowe42554eb54eb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34\
a7780b04a7780b0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08b5df45bf45b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\083285b0c-row-row83285b0c-row-row4426ca98-row-row4426ca98-row-row8fd574a48fd574a4\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31f4af9c4-row-row-row-row-row-row2fd3fef7-row-row-row-ro\
w-row-row36de1c52-row-row36de1c52-row-row12324340-row-row12324340-row-rowf5f7a8a7a8a7-ro\
w\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d8a3b747-row-row-row-row-row-rowed7445014501-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\089588d3-88d3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0bc1b5257-row-row\
5257-row-row-rowaaa6\0\0\0\0\0\0\0\0\x363cc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c8b646c2c8b64\
6c2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35d333371-row-row3371-row-row-row4e237489-row-row-r\
ow-row-row-row9ec760f760f7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31fe68e721fe68e72\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0f85a4df74df7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d18774bf74bf-row\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09fe0b7be-row-row9fe0b7be-row-rowa8ffb012-row-row-row-row\
-row-rowfd9d5ab0fd9d5ab0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x324226991-row-row-row-row-row-\
row81af14c1-row-row-row-row-row-row3eb3c61d-row-row-row-row-row-row5336898053368980\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x37466667b-row-row-row-row-row-row75dfacc6-row-row75dfacc6-ro\
w-rowaa66d130aa66d130\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cadd46e8cadd46e8\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x323f271cf71cf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x360fcf9df-row-row-row-r\
ow-row-rowcb2b113f113f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c3a331cb-row-row-row-row-row-r\
owd5c34fded5c34fde\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33c81188f-row-row188f-row-row-rowafe\
bfad8-row-row-row-row-row-rowe96861a4e96861a4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c6ef3620-ro\
w-rowc6ef3620-row-rowaae49349-row-row-row-row-row-row15de37193719-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x35b9c1a91-row-row1a91-row-row-rowa61f48a9-row-row-row-row-row-row212fdcfb-\
row-row-row-row-row-rowe97a86d186d1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fe98dee2-row-row-\
row-row-row-row8babbeb2-row-row8babbeb2-row-row72818344-row-row-row-row-row-row185eaefe-\
row-row-row-row-row-row284c1f83-row-row1f83-row-row-rowd825f52ed825f52e\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x36932932e-row-row-row-row-row-row7e1546154615-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0c6d1638b-row-row-row-row-row-row610f1f0c610f1f0c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
d3fc3f3c-row-rowd3fc3f3c-row-row4f3ccb504f3ccb50\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3402d0\
c68-row-row402d0c68-row-rowefb917bc-row-row-row-row-row-row6ea597a997a9-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\08ebc1ddd-row-row-row-row-row-rowd03e2636-row-rowd03e2636-row-row38453d\
70-row-row-row-row-row-row49f9be97be97-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x335e2982--ro\
w-row-row-row-row-row4a655b83-row-row-row-row-row-rowc3c10460-row-rowc3c10460-row-row9a9\
dab05-row-rowab05-row-row-row69628af0-row-row69628af0-row-row108905330533-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0cc623a9b-row-row-row-row-row-row7eb0dac3-row-rowdac3-row-row-rowd7a8\
33153315-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35c8579965c857996\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0e7d148c4e7d148c4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35e9a548f-row-row-row-row-row-ro\
w8fb7a20f-row-rowa20f-row-row-roweedb661f-row-row661f-row-row-rowd282f8f1-row-row-row-ro\
w-row-row32e45e22-row-row32e45e22-row-row57903734-row-row57903734-row-rowe0c72b69-row-ro\
w2b69-row-row-row33afea92-row-row33afea92-row-row4a955345-row-row5345-row-row-rowd47a015\
50155-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c898742d-row-row742d-row-row-rowa8e1dd7ddd7d-ro\
w\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f2b751baf2b751ba\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37168\
2c7d-row-row2c7d-row-row-rowb039c52f-row-row-row-row-row-row9b571248-row-row9b571248-row\
-roweca8b891b891-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\095e40dcd-row-row-row-row-row-row52ca\
ec94-row-row52caec94-row-row2b4a5981-row-row-row-row-row-rowf519f70af519f70a\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\090056c66-row-row-row-row-row-row9f152b4e-row-row9f152b4e-row-rowbc39\
24ecbc3924ec\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34241e761e761-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0e3779b10-row-row-row-row-row-rowa5d17e52-row-row-row-row-row-row6af9a3d0-row-row6a\
f9a3d0-row-rowdb242f2c-row-rowdb242f2c-row-row645b2361-row-row2361-row-row-row17a547bb-r\
ow-row-row-row-row-rowfb887fb77fb7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3316b17d7-row-ro\
w-row-row-row-rowcdd115a--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ef891ffaef891ffa\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x35bb9ed265bb9ed26\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35676e06de0\
6d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36914c099c099-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
3a3c45d43a3c45d4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3256bb81a-row-row-row-row-row-row311d4\
d80-row-row-row-row-row-rowb45f87a--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a1f592b792b7-\
row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3218fcc7fcc7f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a0\
2e8215-row-row8215-row-row-rowf6fa\0\0\0\0\0\0\0\0ae6c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33\
30230b7-row-row-row-row-row-row60df274a-row-row60df274a-row-row59d509ef-row-row-row-row-\
row-row432b4666-row-row-row-row-row-row7ecead587ecead58\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09\
a8b85d8-row-row9a8b85d8-row-rowb713eac8-row-row-row-row-row-row4f6cc312-row-row-row-row-\
row-roweb7d3c9d-row-row-row-row-row-row1d361ecb-row-row-row-row-row-row5b89f564-row-row5\
b89f564-row-row19d7f549f549-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0eebd938aeebd938a\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0911ec32d-row-row-row-row-row-row1679cbc7-row-rowcbc7-row-row-row8f\
27bac9-row-rowbac9-row-row-rowf5c7b0e5-row-rowb0e5-row-row-row1840dc69dc69-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\09f80c83a9f80c83a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fcb3fbab-row-rowfb\
ab-row-row-rowda0ad865d865-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0eda43cc3-row-row-row-row-r\
ow-row5be9e4e8-row-row-row-row-row-rowa2912765-row-row2765-row-row-rowf084a42c-row-row-r\
ow-row-row-rowee3fd171d171-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3505622172217-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x32869f2182869f218\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c4bc8892c4bc8\
892\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fd1f98979897-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08e0e6\
402-row-row8e0e6402-row-rowd843c7c3-row-rowc7c3-row-row-roweab1b02d-row-row-row-row-row-\
rowad0b936f-row-row-row-row-row-row32b46660-row-row-row-row-row-rowea4613411341-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x3640d590a-row-row640d590a-row-row7e80e301-row-row-row-row-ro\
w-row87b20082-row-row87b20082-row-rowf2398fa18fa1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37\
1b5f6d4-row-row-row-row-row-row22a92346-row-row22a92346-row-rowef3b55a3-row-row-row-row-\
row-rowab4482cd82cd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a27354d0a27354d0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\08996e3b9-row-rowe3b9-row-row-rowf1cdf2b5-row-rowf2b5-row-row-rowe359c87bc8\
7b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09ccb22f--row-rowrow-row-row-row-3779b100-row-row-r\
ow-row-row-row540215f0540215f0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0835994f--row-rowrow-row-ro\
w-row-3b85945d-row-row-row-row-row-row83a61d251d25-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\096\
61cfe6-row-row-row-row-row-row62586d95-row-row-row-row-row-rowc964009d-row-row009d-row-r\
ow-row9d9be503-row-row-row-row-row-row5d9ed05dd05d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e6\
d5c492-row-rowe6d5c492-row-row3db841eb41eb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3798ba09\
fa09f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34f5a9de5-row-row9de5-row-row-row952aa68a952a\
a68a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x362a637ec62a637ec\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
629161656291616\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34999cf13-row-row-row-row-row-rowe63a2f\
e4e63a2fe4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x327809313-row-row9313-row-row-row708a7ae0-ro\
w-row708a7ae0-row-rowdb365459-row-row5459-row-row-row101d6847-row-row6847-row-row-row16c\
7961e-row-row-row-row-row-row588bbb66588bbb66\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f0f04118-ro\
w-rowf0f04118-row-row72ff455d-row-row455d-row-row-row5a40a6db-row-rowa6db-row-row-rowa30\
ee97e-row-rowa30ee97e-row-row77f487bf87bf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32064508b\
-row-row-row-row-row-rowfabcf347f347-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b958bd83bd83-row\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d0d0\0\0\0\0\0\0\0\0\x3091c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\x31d66168d-row-row168d-row-row-rowf6c335173517-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d06\
e1df8d06e1df8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33e95f388-row-row3e95f388-row-rowb6c62071\
-row-row2071-row-row-row3fcd1ce43fcd1ce4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fbd78c3-78c3-row\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08e6e5386-row-row-row-row-row-rowcc745fc8cc745fc8\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\09d005055-row-row5055-row-row-row4d76fcd-6fcd-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\x3405d042a405d042a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34486ba1c-row-row-r\
ow-row-row-row9c828e3c-row-row-row-row-row-rowf8d8101--row-row8101-row-row-rowc5f4f41--r\
ow-row4f41-row-row-rowe389c03d-row-row-row-row-row-row67b94ce34ce3-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0daa66d13-row-row6d13-row-row-rowce0b78a8ce0b78a8\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x311d253bc11d253bc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0bb6d987cbb6d987c\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0d78a608--row-row-row-row-row-rowb1a0e64de64d-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0c81ab214-row-row-row-row-row-row37d9a08437d9a084\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
b31a2c98-row-row-row-row-row-rowd9dae0a3-row-rowe0a3-row-row-row992464ba992464ba\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0858b005c-row-row858b005c-row-row6538d4fe-row-row-row-row-row-row\
a99b44c0a99b44c0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33c5120cd-row-row-row-row-row-row4b131\
55e-row-row4b13155e-row-rowcad1998--row-row-row-row-row-row9e677173-row-row-row-row-row-\
row6bf528026bf52802\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37ffa294c-row-row7ffa294c-row-rowb9\
d67f9cb9d67f9c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x372518b8272518b82\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0dba1f145f145-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x346e95f6c-row-row-row-row-row-\
row3d1cad3d-row-row-row-row-row-row9548791f-row-row791f-row-row-rowc653a172c653a172\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x36508dd3c6508dd3c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e28e3c0b3c0\
b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32a4c23f--row-rowrow-row-row-row-dc01e0c9-row-row\
e0c9-row-row-row926811b6-row-row-row-row-row-row12ebaa83aa83-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\08dde6c40-row-row-row-row-row-rowe550d0df-row-rowd0df-row-row-row91ba57db57db-row\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x378247f81-row-row-row-row-row-rowdb841eb0-row-row-row-\
row-row-row56f4a28656f4a286\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a8b1e5bb-row-rowe5bb-row-row-\
rowc277b5d7-row-rowb5d7-row-row-row1bbcd880-row-row1bbcd880-row-rowbaefd663d663-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0e0f7232b232b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37f7c6733-ro\
w-row6733-row-row-roweac3d55aeac3d55a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3198a2af2198a2af2\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x354620574-row-row54620574-row-rowf52c1c371c37-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0805a18d-a18d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x315906cc2159\
06cc2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a8641b64-row-rowa8641b64-row-row60616531-row-row653\
1-row-row-rowa523c477c477-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d72a70fc-row-rowd72a70fc-ro\
w-row73fac98fc98f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e09733a7-row-row-row-row-row-row795\
ba8dd-row-rowa8dd-row-row-row3021c94e3021c94e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35fc5d083\
d083-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35cb57158-row-row-row-row-row-rowc9163646-row-\
rowc9163646-row-rowdf4de51edf4de51e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33a0c4e12-row-row3a\
0c4e12-row-row7b52b141-row-row-row-row-row-rowd7f5fd6c-row-rowd7f5fd6c-row-rowa2435d0e-r\
ow-rowa2435d0e-row-rowbb4fc5e7-row-rowc5e7-row-row-row7a8724d1-row-row-row-row-row-row3f\
0190743f019074\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ac8dd156ac8dd156\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0be302d50-row-rowbe302d50-row-rowd8f1819ed8f1819e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
8bbb328-row-row-row-row-row-row6b299b926b299b92\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09b393fb3-\
row-row-row-row-row-row25d75506-row-row25d75506-row-row80c5b5bc-row-row80c5b5bc-row-row6\
9e04d094d09-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34b30e7f3-row-row-row-row-row-rowd02053\
a1-row-row-row-row-row-rowccdffcb4-row-row-row-row-row-row3cfedaa8-row-row3cfedaa8-row-r\
ow4e8f1175-row-row1175-row-row-rowddb19d-rb19d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x315b\
7\0\0\0\0\0\0\0\0\x373b6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a6badd57dd57-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\x33236a447-row-row-row-row-row-row364287a4364287a4\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\09643fd51fd51-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x310e8f4b7-row-rowf4b7-row-ro\
w-row662234033403-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08dc099ab99ab-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0dab89240-row-row-row-row-row-rowb1600b8--row-row-row-row-row-row8ca742e48ca7\
42e4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37cb9d25fd25f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b\
d04b15cbd04b15c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x338f2f74bf74b-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\x32899e9da-row-row-row-row-row-row734d0fb4-row-row-row-row-row-row1d935cf--ro\
w-rowrow-row-row-row-fd31bdc4-row-rowfd31bdc4-row-row94cab706-row-row-row-row-row-row207\
675b8207675b8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ad296604-row-rowad296604-row-row8afe04d7-ro\
w-row-row-row-row-row8966ebf7-row-row-row-row-row-rowd5b12ab1-row-row-row-row-row-rowf9d\
39442-row-row-row-row-row-rowaec07ee4-row-rowaec07ee4-row-row6aabd979d979-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x340c8a116-row-row-row-row-row-rowcbc6a5ed-row-rowa5ed-row-row-rowe\
df2071aedf2071a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e89cd534e89cd534\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0d109b2a6-row-rowd109b2a6-row-row5151a649-row-row-row-row-row-row44f25708-row-row44\
f25708-row-row830a8877-row-row-row-row-row-row547fd809-row-row-row-row-row-row45bde378-r\
ow-row45bde378-row-rowebfafeb6-row-row-row-row-row-rowac100f3d0f3d-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0a0fa0e85-row-row0e85-row-row-row856d2dc7-row-row-row-row-row-row9614058f-r\
ow-row058f-row-row-row1dd1b379b379-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33051c110-row-ro\
w-row-row-row-row470732013201-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31e01ab3b-row-row-row\
-row-row-row4fba8d69-row-row-row-row-row-rowa4d5fa20a4d5fa20\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x32947a3b5a3b5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3342dacabacab-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0beadef69ef69-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c062dade-row-row-row-r\
ow-row-rowa35cb3d5-row-rowb3d5-row-row-row5348aeadaead-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0cddb80e6-row-rowcddb80e6-row-rowba2449f349f3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31ec\
d37ab-row-row-row-row-row-rowa45838073807-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37ab71c93\
-row-row1c93-row-row-row43bb2dac-row-row-row-row-row-rowb337ff2dff2d-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0cafb197d-row-row197d-row-row-row55c92692-row-row-row-row-row-rowd7d82ad7\
-row-row-row-row-row-row15fc09ae-row-row-row-row-row-row875210fe875210fe\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0e705bc54e705bc54\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x366e88ad-88ad-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\08fa57ce2-row-row8fa57ce2-row-row3f617ff8-row-row3f617ff8-row-r\
ow9fca9f1--row-rowa9f1-row-row-row34f9391b391b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08ff347\
39-row-row4739-row-row-row35170bb0-row-row-row-row-row-row9a3dbb81bb81-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\x3100b431a-row-row100b431a-row-rowad77305b-row-row305b-row-row-rowd16\
9a22a-row-row-row-row-row-row60915cf35cf3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0820f0445044\
5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\093e158015801-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b7f\
19c65-row-row-row-row-row-rowd2d0c348d2d0c348\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ba06775e-ro\
w-row-row-row-row-row615ce963e963-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\096df91ff-row-row91f\
f-row-row-rowf78ec187c187-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a0ac442e-row-rowa0ac442e-ro\
w-rowebdd2c212c21-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ca5f84cf84cf-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0c84aa9d6-row-rowc84aa9d6-row-row5616f0e9-row-row-row-row-row-row62464868-row\
-row-row-row-row-row76f9038d-row-row038d-row-row-rowa94d7a69-row-row-row-row-row-rowee0f\
d9af-row-rowd9af-row-row-rowbc691cae-row-row-row-row-row-row3de839ad-row-row-row-row-row\
-row1793228e-row-row-row-row-row-row78425216-row-row78425216-row-row34e713ee34e713ee\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0891921a0-row-row-row-row-row-row2c75d575d575-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x34b430d204b430d20\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33218d1b2-row-r\
ow3218d1b2-row-rowae24ea36ae24ea36\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3459adb4--row-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34bdea1ce-row-row4bdea1ce-row-row732f3d1f3d1f-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x3674daff7-row-rowaff7-row-row-rowcfc0641d-row-row641d-row-row-ro\
waa78f65df65d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b5acc9aa-row-rowb5acc9aa-row-rowca2f8d0\
d-row-row8d0d-row-row-rowcd0ff476-row-rowcd0ff476-row-rowd62eecca-row-row-row-row-row-ro\
w62f402430243-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32d4161e561e5-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x31b9f05eb-row-row-row-row-row-rowde947ddb7ddb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x37e7cef8--row-row-row-row-row-rowcc269571-row-row-row-row-row-row0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x30\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08e3532a--row-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\x336605a39-row-row5a39-row-row-rowdd6901e7-row-row-row-row-row-row8f39dff6-ro\
w-row-row-row-row-row34c94159-row-row4159-row-row-row538453d753d7-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x36a99b44c6a99b44c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ecd8b053-row-row-row-row-\
row-rowe0a958d4e0a958d4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cba8d358cba8d358\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\093b1603f-row-row603f-row-row-row43bdb1f--row-rowrow-row-row-row-6feee6326f\
eee632\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33105f2b--row-row5f2b-row-row-rowfdfd4a34-row-ro\
wfdfd4a34-row-rowac2de1d2-row-row-row-row-row-row3d6a77943d6a7794\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x3612cf1a1-row-rowf1a1-row-row-rowd98d164c-row-rowd98d164c-row-row2ea88303-row-\
row8303-row-row-rowec2af678-row-rowec2af678-row-rowd4e59e41-row-row-row-row-row-row76a0c\
df--row-rowrow-row-row-row-e94a8f0f-row-row8f0f-row-row-rowf955d229-row-row-row-row-row-\
row6ed58f6b-row-row-row-row-row-row2fa407350735-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\090233\
efb3efb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x311a25bfa-row-row11a25bfa-row-row473729c3-r\
ow-row-row-row-row-row77c48ffd-row-row8ffd-row-row-rowb49372e372e3-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x36043929c6043929c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0add71fdf-row-row-row-ro\
w-row-row55ab53fd53fd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a63d1b3e-row-rowa63d1b3e-row-ro\
w98c47536-row-row-row-row-row-row23a4a77823a4a778\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3341b\
877e341b877e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08077eb65eb65-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0b1d0de0f-row-row-row-row-row-row61aab3ba-row-row61aab3ba-row-row49e7996a49e7996a\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\08f09e8348f09e834\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f6f32cd9-row\
-row-row-row-row-rowc623a9b0-row-rowc623a9b0-row-rowd6dca6a5a6a5-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0ba843977-row-row3977-row-row-row65d469ac65d469ac\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0f180285e-row-rowf180285e-row-row14172677-row-row2677-row-row-row24403c26-row-row2440\
3c26-row-rowa5718ece-row-rowa5718ece-row-rowe2dc0662-row-rowe2dc0662-row-rowf4309805-row\
-row9805-row-row-row88fb4f0b4f0b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36e27d590-row-row6\
e27d590-row-rowcb78db96-row-rowcb78db96-row-row41c42548-row-row41c42548-row-rowfa3f312e-\
row-rowfa3f312e-row-row5c19dcaa-row-row5c19dcaa-row-row618ce125-row-row-row-row-row-rowb\
433835f-row-row-row-row-row-row54afcfcb-row-rowcfcb-row-row-row2e0cee55ee55-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\085eaefe0-row-row-row-row-row-rowe53eabb2-row-rowe53eabb2-row-row1c\
3a9a999a99-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31494e89--row-rowrow-row-row-row-469b951\
5-row-row9515-row-row-row17c31a50-row-row17c31a50-row-row12b7bf4--row-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\x3552d91e4-row-row552d91e4-row-row372be6a9-row-rowe6a9-row-row-row1af14\
c10-row-row1af14c10-row-row36128fe2-row-row36128fe2-row-rowc83884a984a9-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\x32bc81b9a-row-row-row-row-row-row5e7c81fa-row-row5e7c81fa-row-row489\
e4ae14ae1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32702d0fa-row-row-row-row-row-row3a5a1869\
-row-row1869-row-row-row4dc38505-row-row8505-row-row-rowc2c5802e-row-row-row-row-row-row\
29b340a1-row-row-row-row-row-row5c37af3f-row-row-row-row-row-rowefa6f28f-row-rowf28f-row\
-row-row8fe7\0\0\0\0\0\0\0\0e746\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d2b2f0b3-row-rowf0b3-row\
-row-row3ffd14a6-row-row-row-row-row-row26074cc826074cc8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
56e27d59-row-row-row-row-row-row8d2504fd-row-row-row-row-row-row2326e55fe55f-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\09de9af5a9de9af5a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35ee81ee65ee81\
ee6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fe1b1cc9-row-row-row-row-row-rowa881edf9-row-row-row-\
row-row-row4b60dfb5-row-rowdfb5-row-row-rowe0796112-row-rowe0796112-row-row64bb12e5-row-\
row-row-row-row-rowc4da5b27-row-row5b27-row-row-row814377d577d5-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0cbf3ec5--row-rowrow-row-row-row-c1f9f3be-row-row-row-row-row-rowb80f6efa-row-r\
owb80f6efa-row-row76db30f876db30f8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34cda26004cda2600\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x365a471ea-row-row65a471ea-row-rowe1f2a75d-row-row-row-row-\
row-row2270\0\0\0\0\0\0\0\0\x30026\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3274ca7d-ca7d-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0e8313848-row-rowe8313848-row-rowdbd1e907-row-row-row-row-row\
-rowe735b416-row-row-row-row-row-rowd8c189dc-row-rowd8c189dc-row-rowf19dfaf3-row-row-row\
-row-row-row4784f41a4784f41a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b105519f-row-row-row-row-row\
-row309f8b67-row-row-row-row-row-rowbb3da0ba-row-rowbb3da0ba-row-row9dfbd487d487-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\093ff2a96-row-row-row-row-row-row90d0f8d6-row-row-row-row-row\
-row65869f55-row-row-row-row-row-row3faf4a4f-row-row4a4f-row-row-row1a85af24-row-row-row\
-row-row-row40f898d8-row-row40f898d8-row-row643d50cc643d50cc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0f7ac941c-row-row-row-row-row-row98f46cf8-row-row98f46cf8-row-rowfa215e99-row-row-row\
-row-row-rowd3ae74e574e5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37544181875441818\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0f549eecc-row-row-row-row-row-row5f65e0ff-row-row-row-row-row-row3c\
6ef362-row-row3c6ef362-row-row8bdbb6748bdbb674\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31de3d8a\
6-row-row1de3d8a6-row-rowff4698bd98bd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0eb8f61caeb8f61c\
a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d497d3ea-row-row-row-row-row-row5ce5691a-row-row5ce5691\
a-row-row1c1cc804-row-row-row-row-row-rowc420f3e4-row-row-row-row-row-row70ba72a270ba72a\
2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0bd64a0e0-row-rowbd64a0e0-row-rowd467dc28d467dc28\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x365b69717-row-row9717-row-row-row6cde8707-row-row8707-row-row-\
rowa0dc3bf0a0dc3bf0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0916c8d84916c8d84\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\x33704eaf--row-rowrow-row-row-row-fc0641d0fc0641d0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x36d0e7ec97ec9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c5d5df59df59-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0ca4d5fa2ca4d5fa2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37bee45ef45ef-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\08b35b68--row-row-row-row-row-rowf9fa62e--row-row-row-row-row-row\
e5657a5--row-rowrow-row-row-row-15607500-row-row15607500-row-rowafd9d5ab-row-rowd5ab-row\
-row-rowbe18d28--row-row-row-row-row-row60af2f88-row-row-row-row-row-row74965e3d-row-row\
5e3d-row-row-rowc5b80cc4-row-row-row-row-row-rowa2c11f271f27-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x3646d488e-row-row-row-row-row-rowf024b4a8-row-rowf024b4a8-row-row817c6ba--row-\
row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\091ea4f9d-row-row-row-row-row-rowc9e1c2b6-row-rowc9e1c\
2b6-row-rowccf221e1-row-row-row-row-row-rowe66a27a6-row-row-row-row-row-rowb0b78748-row-\
row-row-row-row-row1a7389f7-row-row89f7-row-row-row1810e4a7-row-rowe4a7-row-row-rowaf82e\
23-2e23-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x314b2bb25-row-row-row-row-row-row32d238f538\
f5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f2997f25-row-row7f25-row-row-rowb8bd28d5-row-row-r\
ow-row-row-row95964376-row-row-row-row-row-rowdffb9ef9-row-row9ef9-row-row-row7ccbf78c-r\
ow-row7ccbf78c-row-rowd300bb0a-row-row-row-row-row-row7c1e3db1-row-row-row-row-row-rowb4\
814db6b4814db6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x378a2419a-row-row-row-row-row-rowcf54c73\
1-row-row-row-row-row-row9303a6649303a664\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ec1f491--row-ro\
wf491-row-row-row68370efc68370efc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x322792b84-row-row-row\
-row-row-row39a0b126-row-row-row-row-row-rowb18313b8-row-row-row-row-row-row28c9e19c-row\
-row28c9e19c-row-rowb7df7738-row-row-row-row-row-row38e2144--row-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\08c2980cb80cb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x366522bc5-row-row-row-row-\
row-row69e806f--row-rowrow-row-row-row-38a52cf438a52cf4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e\
9985966-row-row-row-row-row-rowfa51565b-row-row565b-row-row-row7ba07b987ba07b98\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0d2352e9a-row-row-row-row-row-rowf4cc2cb3-row-row-row-row-row-row89\
e4ae10-row-row-row-row-row-rowb1531bf6b1531bf6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x366edc07\
3c073-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c79ceffb-row-row-row-row-row-rowda3ad027-row-ro\
w-row-row-row-row1f70864--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a4284045-row-row4045-ro\
w-row-row7e3318aa-row-row-row-row-row-row5694b302-row-row-row-row-row-row52e8bf29-row-ro\
w-row-row-row-row22d91b0822d91b08\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09a0dc3bf-row-rowc3bf-ro\
w-row-row6daa1377-row-row1377-row-row-row8608c275c275-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
21dd96d6-row-row21dd96d6-row-row2dbf23fe2dbf23fe\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b9f45231\
-row-row5231-row-row-row2f740f73-row-row0f73-row-row-row66cfedde-row-row-row-row-row-row\
a7b66189-row-row-row-row-row-rowfb1ce2cb-row-rowe2cb-row-row-rowd593581c-row-rowd593581c\
-row-row7dc219-r-row-rowow-row-row-row-r74c655ff55ff-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
40aace81ce81-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36e87c514-row-row-row-row-row-row828cc\
65e828cc65e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e25e4449-row-row4449-row-row-row4850808a48508\
08a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32f8634a0-row-row-row-row-row-row6f7124192419-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fa8cfb85-row-rowfb85-row-row-rowf036d9d5-row-rowd9d5-row-r\
ow-rowa64f406b-row-row406b-row-row-rowea93dd98-row-rowea93dd98-row-rowa4a6025e-row-rowa4\
a6025e-row-row97db16311631-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3220d8e98220d8e98\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0b26c72bd72bd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x320168634-row-\
row-row-row-row-rowa12a06470647-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d41a11d1-row-row-row-\
row-row-rowcd5dbecd-row-rowbecd-row-row-row2094484d-row-row484d-row-row-row2c93a80a-row-\
row-row-row-row-row5f1816a8-row-row-row-row-row-row57603f72-row-row-row-row-row-row96c1b\
f6a96c1bf6a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3489a\0\0\0\0\0\0\0\0a576\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x354dfc78dc78d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\083d614e7-row-row-row-ro\
w-row-row83f3e77c-row-row83f3e77c-row-row5712751b-row-row751b-row-row-row41f41d0a41f41d0\
a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3137b91c991c9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37\
8dde6c4-row-row-row-row-row-row162c0170-row-row162c0170-row-row7f2e9cdc-row-row7f2e9cdc-\
row-row2655171f171f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x355f91e54-row-row55f91e54-row-r\
ow703cb089b089-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31500857c1500857c\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0b8dafb6a-row-rowb8dafb6a-row-rowa1a7c860a1a7c860\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x34c5c63e763e7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x348b0700e-row-row48b0700e-row-r\
ow14471e391e39-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09518815d-row-row-row-row-row-row5efa44\
134413-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b069bcf1-row-rowbcf1-row-row-row8d12dfd0-row-r\
ow-row-row-row-row4ea136a2-row-row-row-row-row-row3dca6718-row-row3dca6718-row-rowa92fa7\
d4-row-rowa92fa7d4-row-row71c4288--row-row-row-row-row-row2d7159a7-row-row-row-row-row-r\
owaaf6b876aaf6b876\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3762d771d-row-row771d-row-row-rowf39\
503570357-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cfa29188cfa29188\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0cacb21bb-row-row-row-row-row-rowe265fe3-5fe3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31\
d83e9221d83e922\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x336c049bd-row-row-row-row-row-row7758f3\
11-row-row-row-row-row-rowdd4b2f52-row-rowdd4b2f52-row-row68b4d115-row-row-row-row-row-r\
ow8095bdfa-row-row-row-row-row-row9d4e1aac-row-row-row-row-row-rowd9ed05d0-row-row-row-r\
ow-row-row32846e9e32846e9e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09bb701cc-row-row-row-row-row-r\
ow2142022821420228\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ecf682e8-row-rowecf682e8-row-rowacdb9b\
ad9bad-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x359a5122d122d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\x366822387-row-row2387-row-row-rowf21e415--row-rowrow-row-row-row-905336bd-row-row-\
row-row-row-row884d9530-row-row-row-row-row-rowd7c605aa-row-row-row-row-row-rowf9a39c80f\
9a39c80\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3425fb9f6-row-row-row-row-row-rowdde6c400-row-r\
ow-row-row-row-row3b559c9b9c9b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32732c8bc-row-row273\
2c8bc-row-row222b612d-row-row612d-row-row-row82f8634a-row-row-row-row-row-row500857c0500\
857c0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36b476e27-row-row6e27-row-row-row3ee10c8--row-row\
-row-row-row-row585bc3a4-row-row585bc3a4-row-row6c90bcb0-row-row6c90bcb0-row-rowfe7b0c4d\
0c4d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x313e72eb5-row-row-row-row-row-rowd2adbb1--row-\
rowdbb1-row-row-rowf33513d3-row-row-row-row-row-rowb3e5b908-row-row-row-row-row-rowee21f\
edc-row-row-row-row-row-rowd6acaee3-row-rowaee3-row-row-row86568ccc-row-row86568ccc-row-\
row8d90a1e9-row-rowa1e9-row-row-row4e114f5c-row-row-row-row-row-row8a14a5d2-row-row8a14a\
5d2-row-row835852ce835852ce\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09381687d-row-row-row-row-row-\
row53b44b99-row-row-row-row-row-row20467df6-row-row20467df6-row-row5fef84-r-row-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0b791ace1-row-rowace1-row-row-row51ed3af73af7-row\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\x3736ae249e249-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f973a4be-row-rowf97\
3a4be-row-row2cc39fcc-row-row2cc39fcc-row-rowf12038daf12038da\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0dbefbb9c-row-rowdbefbb9c-row-row125015d5-row-row-row-row-row-row253bc058253bc058\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0d90f5433-row-row5433-row-row-row7a27354d-row-row354d-row-row\
-rowccc22a1f2a1f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0abb01fb9-row-row-row-row-row-rowe174\
e544e174e544\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x329956e0c-row-row29956e0c-row-rowcc446806-\
row-rowcc446806-row-row407ad6bf-row-rowd6bf-row-row-rowb1b30b7a-row-rowb1b30b7a-row-row4\
832adf5-row-rowadf5-row-row-row887d8cf2-row-row887d8cf2-row-rowf4ae5a1e-row-rowf4ae5a1e-\
row-row77a6bd6877a6bd68\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x369b05547-row-row5547-row-row-r\
owe1c2af9baf9b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b4637b21-row-row7b21-row-row-rowac5dd9\
94-row-rowac5dd994-row-rowfb0abd9e-row-rowfb0abd9e-row-rowe9e623bd-row-row-row-row-row-r\
ow8cc51579-row-row1579-row-row-rowf7dc8bde-row-rowf7dc8bde-row-row5d2f3ff--row-rowrow-ro\
w-row-row-b7260ff5-row-row-row-row-row-row7d3794787d379478\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\x37b82a903-row-rowa903-row-row-row53967904-row-row53967904-row-rowfc8403e9-row-row-ro\
w-row-row-rowdc7fa2e2-row-rowdc7fa2e2-row-row87343e69-row-row3e69-row-row-row95f632fa95f\
632fa\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0bb9d903e-row-row-row-row-row-row650b618--row-row-ro\
w-row-row-row8e3e5bc48e3e5bc4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c1ac2967-row-row2967-row-ro\
w-row4719572e-row-row4719572e-row-rowbe1e08230823-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31\
a25bfa0-row-row1a25bfa0-row-row5e1c92765e1c9276\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e59e9b36-\
row-row-row-row-row-row6ef36200-row-row6ef36200-row-rowe742a3a--row-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0a6cd0284-row-rowa6cd0284-row-row97ee7d8--row-row-row-row-row-row228b50b1-r\
ow-row-row-row-row-row244d2bb--row-rowd2bb-row-row-rowb9a687da-row-rowb9a687da-row-row73\
1d17f2731d17f2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3524d2a7b-row-row2a7b-row-row-row13696c9\
c13696c9c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x378f00bf1-row-row-row-row-row-row3f13b5a1b5a1\
-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x317754ff94ff9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37\
3a151d-151d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0bad203ce-row-row-row-row-row-row5e4c8a38-\
row-row-row-row-row-rowe114f5c0-row-row-row-row-row-row919c8546-row-row-row-row-row-row3\
e3604043e360404\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cff05bdf5bdf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\08836\0\0\0\0\0\0\0\0\x363a6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a2f116e9-row-row-row-ro\
w-row-row6a5e0f226a5e0f22\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0dc6d7db57db5-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\08c774b22-row-row8c774b22-row-row1399645e-row-row-row-row-row-rowa7389f70\
a7389f70\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ce893ac1-row-row-row-row-row-rowe3a792d2-row-row\
e3a792d2-row-row7fca318a-row-row-row-row-row-row5dfebfe1-row-rowbfe1-row-row-row59275014\
-row-row59275014-row-row2f26451c-row-row2f26451c-row-row9c52967a9c52967a\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0da889a7eda889a7e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0df66821--row-row6821-row\
-row-row4211ef9f-row-rowef9f-row-row-rowf24bb4ce-row-rowf24bb4ce-row-rowf1bbcd88-row-row\
f1bbcd88-row-row4df37cc77cc7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36f2359c26f2359c2\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0d1b76c81-row-row-row-row-row-row4540215f-row-row215f-row-row-r\
owd563605a-row-row-row-row-row-row99545c7c-row-row-row-row-row-row344b7f40-row-row-row-r\
ow-row-row83884a90-row-row-row-row-row-row2baa49054905-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0fee6a939-row-row-row-row-row-row215fd4bd-row-rowd4bd-row-row-row3d9a6f56-row-row-row-r\
ow-row-row12201e131e13-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fec8d6a4-row-rowfec8d6a4-row-r\
owb0d559dd59dd-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36e759fe7-row-row9fe7-row-row-row7e6\
3106c-row-row7e63106c-row-rowf3b2d5ec-row-row-row-row-row-row13c95c20-row-row13c95c20-ro\
w-rowc417\0\0\0\0\0\0\0\0\x37cac\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34b99d38--row-row-row-\
row-row-row6d8c40e26d8c40e2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37185ff127185ff12\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0822cd6da-row-row-row-row-row-rowa213654c-row-row-row-row-row-rowff\
16a0fb-row-rowa0fb-row-row-row706ca84b-row-row-row-row-row-row2def1bc0-row-row-row-row-r\
ow-rowda58a2bc-row-rowda58a2bc-row-row94ace471e471-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d5\
458dc58dc5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0bc86ef43ef43-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\086e67412-row-row86e67412-row-row39be83bb83bb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cf\
06fcda-row-row-row-row-row-row3594cdc9-row-rowcdc9-row-row-row23d49f3a-row-row-row-row-r\
ow-rowd5ad373-d373-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c11094b994b9-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0879fdb55db55-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a05e79d779d7-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0f3051c111c11-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08bf98909-row-row89\
09-row-row-row853d36053605-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c2a7ad99ad99-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0f382de2af382de2a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34d45c2ec-row-ro\
w-row-row-row-row54cda26054cda260\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09ca060d160d1-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0a9cb3c82-row-row-row-row-row-row7aa4f766-row-row7aa4f766-row-row\
4271df23-row-row-row-row-row-rowa69d0ac2-row-row-row-row-row-rowfb8432-r-row-row-row-row\
-row-rowced70518ced70518\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e91a974d-row-row-row-row-row-row\
f21bbd0c-row-row-row-row-row-rowbd827375-row-row-row-row-row-rowe144ed82-row-rowe144ed82\
-row-row250bc896-row-row250bc896-row-rowc3256fb2c3256fb2\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
dfcba737-row-row-row-row-row-row60316d6f-row-row-row-row-row-row6fd1139d-row-row139d-row\
-row-rowdf301289-row-row1289-row-row-row1e619abf9abf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
af206e68-row-row-row-row-row-rowff347390ff347390\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x375afb\
504-row-row-row-row-row-row923819f4923819f4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b55eff53ff53-\
row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37fac5ef55ef5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31\
95a3330-row-row195a3330-row-rowa07c4c6c-row-row-row-row-row-row7746cde4-row-row-row-row-\
row-row5ad08e21-row-row8e21-row-row-rowefd6ea51ea51-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37\
09ca00d-row-rowa00d-row-row-row23c27a0d-row-row7a0d-row-row-row51819e0b-row-row9e0b-row-\
row-rowe61c5d4f-row-row5d4f-row-row-row2ddcf693-row-rowf693-row-row-row27509b51-row-row-\
row-row-row-row796dce0a-row-row-row-row-row-row936395e8-row-row936395e8-row-row87ffcad9-\
row-rowcad9-row-row-row99eff12a99eff12a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0dfadd4a2-row-rowd\
fadd4a2-row-rowe02b96bb96bb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d5e12273-row-row2273-row-\
row-rowf6634593-row-row-row-row-row-row33cdbd27-row-row-row-row-row-row1eaf6516-row-row1\
eaf6516-row-row9b870a0a9b870a0a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0851f6370-row-row-row-row-\
row-rowedc20f58-row-rowedc20f58-row-rowbfe518c5-row-row-row-row-row-row3e4829312931-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31b513b94-row-row-row-row-row-rowf3e2cdae-row-rowf3e2cda\
e-row-rowde16bbc2-row-rowde16bbc2-row-rowf1ebc54af1ebc54a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
8471a995a995-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b928c5c1-row-rowc5c1-row-row-rowf5a9de50\
f5a9de50\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0be7df7a7-row-rowf7a7-row-row-rowa43a6572-row-row\
-row-row-row-row85baf81e85baf81e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\093339e26-row-row-row-row\
-row-row12800d97-row-row0d97-row-row-row4e41471e-row-row4e41471e-row-row6a2e1760-row-row\
6a2e1760-row-row1434f90c1434f90c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0825cce9c-row-row825cce9c\
-row-row8638ba37-row-row-row-row-row-rowddb6cc3eddb6cc3e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
6ec4\0\0\0\0\0\0\0\0\x34ac6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34b90d777d777-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x34fea852b-row-row852b-row-row-row7db55691-row-row-row-row-row-ro\
wbd527bb37bb3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e3d78a94e3d78a94\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x3669ff61c669ff61c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e4a31704e4a31704\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0be00358e-row-row-row-row-row-rowae54e1f8-row-row-row-row-row-row9cb285\
fe-row-row9cb285fe-row-row491c0cfa491c0cfa\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x371083cf93cf\
9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b415b0ca-row-rowb415b0ca-row-rowe5ec658d-row-row-ro\
w-row-row-row313b20152015-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x347e4e39e-row-row47e4e39e\
-row-row6c42f259f259-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a0ca16c3-row-row-row-row-row-row\
914ebaef-row-rowbaef-row-row-row34056ed-56ed-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ef1ec53-\
ec53-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3519f70a0519f70a0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\x37203c12b-row-row-row-row-row-rowfd01c602-row-row-row-row-row-row7728fb4ffb4f-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x319a7fd87-row-rowfd87-row-row-rowaea2ac4f-row-row-row-row-\
row-row7bd0735a-row-row-row-row-row-rowe1e08230-row-row-row-row-row-row89c6db7bdb7b-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f6756ac0f6756ac0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x37b7083d\
6-row-row7b7083d6-row-row6bc53040-row-row6bc53040-row-row74e42894-row-row-row-row-row-ro\
w5fb3ab565fb3ab56\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d6fa793a-row-row-row-row-row-row793dd64\
8793dd648\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33f318836-row-row-row-row-row-rowee8d9bc8-row\
-rowee8d9bc8-row-rowc6a16bc96bc9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x338c2ff89-row-rowf\
f89-row-row-row129de02c129de02c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b773da4cb773da4c\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0f64572fe-row-rowf64572fe-row-row9a1fe8ec-row-row-row-row-row-rowb2\
1ea866b21ea866\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35318b6eb-row-rowb6eb-row-row-row21bfc44\
1-row-row-row-row-row-row6fa11bdb-row-row-row-row-row-row9cd05893-row-row-row-row-row-ro\
w57c02ef657c02ef6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33206ac85ac85-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\09611543-1543-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3701eddf4-row-row-row-row-\
row-row9942374f-row-row374f-row-row-rowa66d1300a66d1300\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33\
bb58c1f-row-row8c1f-row-row-row188ea6c0-row-row188ea6c0-row-row8423df3e8423df3e\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\081736f97-row-row-row-row-row-rowe24071b4e24071b4\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x33564d607-row-row-row-row-row-row802a210e802a210e\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\089b4b64e89b4b64e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0970f89c189c1-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0acf96e42-row-row-row-row-row-row2f563cde2f563cde\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0ca7d5764-row-row-row-row-row-row767b4174-row-row-row-row-row-rowcf24cf6fcf6f-row\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b2ea34d6b2ea34d6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a97d722b\
-row-row722b-row-row-row5b6c22cf-row-row-row-row-row-row79bb9861-row-row-row-row-row-row\
bd34a91e-row-row-row-row-row-row6dda0b390b39-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x317946\
4b--row-row464b-row-row-row3fdf42114211-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32929d12--r\
ow-row-row-row-row-row6311d4d8-row-row-row-row-row-row5121ae87ae87-row\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0c43ec679c679-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b34a245a-row-rowb34a245a-r\
ow-row6884d953d953-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x376c90bcb-row-row-row-row-row-ro\
wcd8db68fb68f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a4a7448--row-row-row-row-row-row9aeb755\
c-row-row-row-row-row-row3aba07ed-row-row-row-row-row-rowa7a6c0a--row-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0d139aa68d139aa68\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31f2d272f272f-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0944cf4ed-row-row-row-row-row-row6323fa05-row-row-row-row-row-r\
owc259e342c259e342\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ea42\0\0\0\0\0\0\0\0\x321fc\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0ec5aee3aec5aee3a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0e329d0b9-row-rowd0b9\
-row-row-rowbb1fce25-row-row-row-row-row-row5aa0965f-row-row-row-row-row-row5d5106065d51\
0606\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3165bf932165bf932\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31\
6d9bb4b-row-row-row-row-row-row3dbeb9b--row-roweb9b-row-row-row61daab7c61daab7c\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\082aa98f3-row-row98f3-row-row-row78901c6d-row-row1c6d-row-row-row2c\
294d4--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ebad345f-row-row345f-row-row-rowc17c31a5-r\
ow-row-row-row-row-rowadb9db-r-row-rowb9db-row-row-row9d7e126e-row-row9d7e126e-row-rowdf\
600a4b0a4b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x359873f98-row-row-row-row-row-rowfd7f881\
b-row-row881b-row-row-row41942d86-row-row-row-row-row-roweae1a7ef-row-rowa7ef-row-row-ro\
w248e067d-row-row067d-row-row-rowe6b7f1fd-row-row-row-row-row-row6ce7831--row-row7831-ro\
w-row-rowf740f730f740f730\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09a6db343-row-row-row-row-row-ro\
we4f0e15be15b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0bf974e6e-row-row-row-row-row-row45047c3\
5-row-row7c35-row-row-row1e31a2fd-row-rowa2fd-row-row-rowd8acb35--row-rowrow-row-row-row\
-507678f--row-rowrow-row-row-row-93cf32d493cf32d4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08017fbe\
1-row-row-row-row-row-rowbdb26b37-row-row6b37-row-row-row63ef8675-row-row-row-row-row-ro\
wfdcd5272-row-row-row-row-row-row8cf50d3b0d3b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cc92325\
d-row-row325d-row-row-rowff946314-row-rowff946314-row-row378bd62d-row-row-row-row-row-ro\
w306f93a593a5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d1e76443-row-row6443-row-row-rowd67cb72\
1-row-row-row-row-row-row63a1bc1e-row-row-row-row-row-row5375f51--row-row5f51-row-row-ro\
we2ac0ea0-row-row-row-row-row-rowd4f7c36ed4f7c36e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x363bf\
8eb38eb3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cea70d56-row-rowcea70d56-row-row8ed9f072-row\
-row8ed9f072-row-row5abe68f4-row-row5abe68f4-row-row92980978-row-row92980978-row-rowbc09\
2d2a-row-rowbc092d2a-row-row823efc07-row-row-row-row-row-row92e5d3cf-row-rowd3cf-row-row\
-row8b2dfc99-row-rowfc99-row-row-row56c4aac4-row-row56c4aac4-row-row74b430d274b430d2\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0fc363992-row-row-row-row-row-row9f92ed67ed67-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\09311d81--row-row1d81-row-row-rowf82a5635-row-row5635-row-row-rowb6f6\
18331833-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x332669c09-row-row9c09-row-row-row9f62f5a5-\
row-rowf5a5-row-row-row9c04cc23-row-row-row-row-row-row3922ef0d-row-row-row-row-row-row7\
d855ecf5ecf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34bfc7463-row-row-row-row-row-rowf6157b\
3c-row-row-row-row-row-rowa33ee140a33ee140\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35c67a701-ro\
w-rowa701-row-row-rowea161b7f-row-row1b7f-row-row-row2ff1d18c-row-row2ff1d18c-row-row97a\
b1e6f-row-row1e6f-row-row-rowe30bfe24e30bfe24\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31e4f7592\
1e4f7592\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32e5ab8ac-row-row2e5ab8ac-row-row1db3e0e4-row-\
row-row-row-row-row6f535184-row-row-row-row-row-row8c475360-row-row-row-row-row-row729f5\
5d955d9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3666ffe5a-row-row666ffe5a-row-row72b17b06-r\
ow-row72b17b06-row-rowfed7085--row-rowrow-row-row-row-b4b14578-row-row-row-row-row-row12\
cdd7ee-row-row-row-row-row-rowe21079f2-row-rowe21079f2-row-row76ab3936-row-row76ab3936-r\
ow-row3b37ca06-row-row-row-row-row-rowcd3fec38cd3fec38\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35\
8a98dfb-row-row8dfb-row-row-row6bc5304--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a2ca1b3-a\
1b3-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3463ba591a591-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0a4882fc9-row-row-row-row-row-row466b9d53-row-row-row-row-row-row1f7af186-row-row1f7af1\
86-row-rowdb5426eedb5426ee\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x315ae3f57-row-row3f57-row-ro\
w-row2356dd21-row-row-row-row-row-row973f8183-row-row-row-row-row-row5a22d4465a22d446\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\081c139ee81c139ee\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33ccee2e6-\
row-row-row-row-row-row9b693775-row-row3775-row-row-row5d033baf-row-row-row-row-row-row3\
98e8bf9-row-row8bf9-row-row-row557b5c3b-row-row5c3b-row-row-rowba5441b5-row-row-row-row-\
row-row3ba366f2-row-row3ba366f2-row-rowdc1fb35edc1fb35e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31\
2024b7e-row-row-row-row-row-rowb743e28a-row-rowb743e28a-row-row921a475f-row-row475f-row-\
row-row3ee3bddf-row-rowbddf-row-row-row435b3e28-row-row435b3e28-row-row602ebc1--row-rowe\
bc1-row-row-row94ef\0\0\0\0\0\0\0\0f016\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c2f577f--row-rowr\
ow-row-row-row-7ce9ca21-row-row-row-row-row-rowa3da75ee-row-rowa3da75ee-row-row4802b633-\
row-row-row-row-row-rowac4006ff-row-row-row-row-row-rowe8fcc4b8-row-rowe8fcc4b8-row-row2\
8b7bc6fbc6f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35646e8ab-row-rowe8ab-row-row-rowe162c0\
17-row-row-row-row-row-row8b102a048b102a04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b93aeaee-row-r\
ow-row-row-row-rowdceb3fcedceb3fce\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3461dd2fc-row-row-ro\
w-row-row-row9bd4d461d461-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0a83423a2-row-row-row-row-ro\
w-row50b6119b-row-row119b-row-row-rowfbb87779-row-row-row-row-row-row8a9267eb67eb-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35cd343ed43ed-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0d9217960-\
row-row-row-row-row-row337ff2d0-row-row-row-row-row-row3857629d-row-row-row-row-row-row8\
f57b28bb28b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0fe4b148b-row-row148b-row-row-row74189c24-\
row-row-row-row-row-rowffb235a9-row-row-row-row-row-row6526afd1-row-rowafd1-row-row-rowa\
e72b48db48d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32e8ab06e2e8ab06e\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0fe68e720fe68e720\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35253a24--row-row\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\090125bf--row-rowrow-row-row-row-71e5ee96-row-row71e5ee96-row-rowc993\
f85ff85f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x378c0142f142f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0ef0b5de15de1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3497bfc7e-row-row497bfc7e-row-ro\
w9ffe8a53-row-row-row-row-row-row3c035676-row-row-row-row-row-row51cf6862-row-row-row-ro\
w-row-roweb119fb19fb1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09c34c3e5-row-rowc3e5-row-row-ro\
w760fa488760fa488\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x378125a54-row-row-row-row-row-rowfa9f\
20b2-row-row-row-row-row-row4456c25a4456c25a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\084ef6bae84ef\
6bae\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x354143b1d3b1d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32\
c280b1e2c280b1e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f3650b95-row-row0b95-row-row-row2e2ac0ea-\
row-row-row-row-row-row7de54e53-row-row4e53-row-row-rowb05797c4-row-rowb05797c4-row-row1\
4e2b2e7-row-rowb2e7-row-row-rowd65ee48c-row-rowd65ee48c-row-row27ce5d6a-row-row-row-row-\
row-rowd19999ec-row-rowd19999ec-row-rowbdd03dccbdd03dcc\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b\
2cc6241-row-row6241-row-row-row7e0320e87e0320e8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\099bff968-\
row-row99bff968-row-rowe33bf5e6-row-row-row-row-row-row6a7be1b7-row-rowe1b7-row-row-row8\
2da90b590b5-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32ebaa830-row-row-row-row-row-row25b982\
71-row-row-row-row-row-rowed419be--row-row-row-row-row-rowbcb6e705-row-row-row-row-row-r\
owc8687c6b-row-row-row-row-row-row713834bb-row-row-row-row-row-rowa38cab97ab97-row\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\x324a02baa-row-row-row-row-row-row4a4788ee-row-row4a4788ee-ro\
w-rowbf797bd97bd9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f80c83a0f80c83a0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0ab148b0b-row-row8b0b-row-row-rowc981d332c981d332\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\09c229eb8-row-row9c229eb8-row-row29e33863-row-row3863-row-row-rowa7988ef4-row-rowa798\
8ef4-row-rowc15e5f10-row-rowc15e5f10-row-rowc5881502c5881502\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\090832e7f-row-row2e7f-row-row-row881d9d6e881d9d6e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33\
003f6b9-row-rowf6b9-row-row-row5a52cc08-row-row-row-row-row-row30ed55be30ed55be\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x32b5c7eae2b5c7eae\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3347b7702-row\
-row347b7702-row-rowf054ac6af054ac6a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36c60c4ee-row-row-\
row-row-row-rowf597b923-row-row-row-row-row-row7c4e3573-row-row3573-row-row-row4baeaa0c-\
row-row-row-row-row-row49c9c6d5-row-rowc6d5-row-row-rowd11bd7d3-row-rowd7d3-row-row-rowf\
8a8184e-row-rowf8a8184e-row-row7233b8ed-row-rowb8ed-row-row-row3e18316f-row-row316f-row-\
row-row790dde86-row-row790dde86-row-row319b0f99-row-row0f99-row-row-row6f412c57-row-row2\
c57-row-row-rowaf0e493b-row-row493b-row-row-rowa5ef50e750e7-row\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x367cb7210-row-row67cb7210-row-row44d48473-row-row-row-row-row-row671db835-row-ro\
w-row-row-row-row947cecaf-row-rowecaf-row-row-row8ae03242-row-row8ae03242-row-rowb5dcc16\
cb5dcc16c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\09e976935-row-row6935-row-row-row744893e6-row-ro\
w744893e6-row-rowbc991470-row-rowbc991470-row-row48fe3a65-row-row3a65-row-row-rowb397eeb\
1-row-roweeb1-row-row-rowd34e8561-row-row-row-row-row-row1649d405-row-row-row-row-row-ro\
wcbf69daf9daf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x343d900410041-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\08c59788d-row-row-row-row-row-row33fdb4e9-row-rowb4e9-row-row-rowdc9d7577-row\
-row-row-row-row-row35e29820-row-row-row-row-row-row2b7a5143-row-row5143-row-row-row7f4c\
6f71-row-row-row-row-row-row9fb0bffc-row-row-row-row-row-row676b828c676b828c\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\x32d5f347a-row-row-row-row-row-rowed444d3f-row-row4d3f-row-row-row4\
5d008a5-row-row08a5-row-row-row247033e8247033e8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34f0cd3\
8e-row-row4f0cd38e-row-row18dc7117-row-row7117-row-row-rowbf6756acbf6756ac\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\x311b48127-row-row8127-row-row-rowabe0177b-row-row177b-row-row-rowb93\
c2d1--row-rowc2d1-row-row-row8e5c2e59-row-row2e59-row-row-row2c45ddb3-row-rowddb3-row-ro\
w-row26a2e176-row-row26a2e176-row-row134b9a07-row-row9a07-row-row-row4552468c-row-row-ro\
w-row-row-row7561eaad-row-roweaad-row-row-row8d72cf548d72cf54\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0deb25070-row-row-row-row-row-rowb988b545-row-row-row-row-row-row5f0c694--row-row\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0e3f55d29-row-row5d29-row-row-row10d6cf8a-row-row10d6cf8a-row\
-row4ae31d9c-row-row-row-row-row-rowa7689732-row-row-row-row-row-row88cb5749-row-row5749\
-row-row-row6df7ddce-row-row-row-row-row-row1ad3797b-row-row-row-row-row-row61f87e11-row\
-row7e11-row-row-row31e8d9f0-row-row-row-row-row-row4d57e819-row-row-row-row-row-rowdf7d\
dce0-row-row-row-row-row-row7d9783fc-row-row7d9783fc-row-rowc2d7a55b-row-row-row-row-row\
-rowf88a45b9-row-row-row-row-row-rowf0a276c176c1-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31\
c6a925b-row-row-row-row-row-row935170bb70bb-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ce3b706a-\
row-row-row-row-row-rowcfd2894a-row-row-row-row-row-rowe765abd8-row-rowe765abd8-row-row5\
54b6479-row-row-row-row-row-row8ab03a80-row-row-row-row-row-row7591e26fe26f-row\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0f7beb949-row-row-row-row-row-rowee6fc933-row-row-row-row-row-row6e\
0a02fb-row-row-row-row-row-row3576fb343576fb34\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c8f4703-47\
03-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x325898aaf8aaf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
faeceb09-row-row-row-row-row-row2a3102ba-row-row-row-row-row-row69805d85-row-row-row-row\
-row-row638f96f1-row-row96f1-row-row-rowb009cd6dcd6d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
279e65a8279e65a8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0ad595dc6ad595dc6\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x33f7f528d-row-row-row-row-row-rowf2e7497c-row-row-row-row-row-rowf4fc2475-row-\
row2475-row-row-row84bf73ec-row-row84bf73ec-row-row7d678c3a-row-row-row-row-row-row48ce4\
2a3-row-row-row-row-row-row50a3ec6e-row-row50a3ec6e-row-rowc46ebe3b-row-row-row-row-row-\
row16a9c389c389-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x339ee7b7d-row-row-row-row-row-rowf8\
78208c-row-row-row-row-row-rowd253012f012f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32d116a2\
3-row-row6a23-row-row-row3970b9643970b964\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3115491a391a3\
-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x317455837-row-row5837-row-row-rowb6485e58-row-row-\
row-row-row-rowa2def1bc-row-row-row-row-row-row1ce85474-row-row-row-row-row-row7531f2eb-\
row-row-row-row-row-row8a8042be8a8042be\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0af3e40fd40fd-row\0\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x311848965-row-row-row-row-row-row5fe3a318-row-row-row-ro\
w-row-rowfb3ab560fb3ab560\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0f9f166d766d7-row\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0d330b2cc-row-rowd330b2cc-row-row86b67c50-row-row-row-row-row-rowaa96c8f2\
-row-row-row-row-row-row526afd10526afd10\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x328e7b431-row-\
row-row-row-row-rowc0e09cf7-row-row9cf7-row-row-row58d985bd85bd-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\092b5dc0d-row-row-row-row-row-row1aa381b981b9-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\x34cf7f895-row-rowf895-row-row-rowef592838-row-rowef592838-row-row6276402a-row-row627\
6402a-row-row6556a793a793-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32917abf3-row-rowabf3-row\
-row-row5f480e6a-row-row5f480e6a-row-row529af4d2-row-row-row-row-row-row4a17912c-row-row\
-row-row-row-rowa9ad69ed69ed-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\099a226d3-row-row-row-row\
-row-rowf47e625c-row-row-row-row-row-row58529a8--row-row-row-row-row-rowdfddcc64dfddcc64\
\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0972d5c56-row-row-row-row-row-rowb62a8bc38bc3-row\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0\x31efd2f6d-row-row2f6d-row-row-row404adefd-row-row-row-row-row-\
rowb367f6ef-row-row-row-row-row-row5a709e9d9e9d-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\08047f\
3a3-row-rowf3a3-row-row-row157e4795-row-row-row-row-row-row2374afb6-row-row2374afb6-row-\
rowacaba3eb-row-rowa3eb-row-row-row30bd5dfc-row-row30bd5dfc-row-row9691c7a8-row-row9691c\
7a8-row-row1faae9481faae948\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31becd0421becd042\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x362c40a81-row-row0a81-row-row-row41166b6d-row-row-row-row-row-ro\
w765d6edf6edf-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3648b1b231b23-row\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\09f32fde3-row-row-row-row-row-row494c04bc-row-row-row-row-row-row8b7bc6f0-row\
-row-row-row-row-row1106c74c1106c74c\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0c3556774-row-row-row\
-row-row-row131ba245-row-row-row-row-row-rowda6ac7e9-row-rowc7e9-row-row-row8668b1f9-row\
-rowb1f9-row-row-rowb678561a-row-rowb678561a-row-row90a1011490a10114\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\x35772649f-row-row-row-row-row-row4d75baae-row-row4d75baae-row-row21120a66-\
row-row21120a66-row-rowe088d4e--row-row-row-row-row-row617abbf8-row-row-row-row-row-row5\
95747d6595747d6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x31b6f0e290e29-row\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\09876aadf-row-rowaadf-row-row-rowd873bf85bf85-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0fd4f9059-row-row-row-row-row-row457019211921-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x33a6\
c3d96-row-row-row-row-row-row1870d42b-row-row-row-row-row-row37a9a8c2-row-row37a9a8c2-ro\
w-rowbf498417-row-row8417-row-row-rowb27e97ea-row-rowb27e97ea-row-row51ff6024-row-row51f\
f6024-row-row74c3a4a--row-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0b4e13d3a-row-rowb4e13d3a-ro\
w-rowe0496950-row-row-row-row-row-rowd9bd0e0ed9bd0e0e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x32\
aaec4d3-row-rowc4d3-row-row-rowc74f25a4-row-row-row-row-row-rowa010af80a010af80\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\x325e97a33-row-row7a33-row-row-rowbe4dffe5-row-row-row-row-row-ro\
w4880784c-row-row-row-row-row-row8df0916d-row-row-row-row-row-rowf8d81010f8d81010\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\0cc147044-row-row-row-row-row-row975d5418-row-row975d5418-row-row\
73e8a46273e8a462\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0957870e170e1-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x3508619d9-row-row-row-row-row-rowa1a7\0\0\0\0\0\0\0\0\x37c86\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\x353668142-row-row-row-row-row-rowc50a52e952e9-row\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\x3251dedc3-row-rowedc3-row-row-row90eecb6bcb6b-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0e192b7d9-row-rowb7d9-row-row-rowf9c16f15-row-row6f15-row-row-row81df0c83-row-row0c83-r\
ow-row-row859d2589-row-row2589-row-row-rowbefbb9c0-row-rowbefbb9c0-row-rowc4ec8054-row-r\
ow-row-row-row-row46b967aa46b967aa\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x3428fb1b8-row-row428\
fb1b8-row-row33322879-row-row2879-row-row-row2637448a-row-row-row-row-row-row57de018b-ro\
w-row018b-row-row-row9abb7d9a9abb7d9a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x35d80fdc8-row-row\
-row-row-row-row4146632f-row-row632f-row-row-row8686848e8686848e\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\08f87aa4d-row-row-row-row-row-rowd31e8d9f8d9f-row\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
8a327867-row-row-row-row-row-rowaef076a6aef076a6\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x34da5b\
2704da5b270\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x342bfa97a42bfa97a\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\x3620b\0\0\0\0\0\0\0\0be56\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36d5c4920-row-row6d5c\
4920-row-row334ffb0e334ffb0e\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x36604616e-row-row-row-row-\
row-row").0 },
                    rests: PackedBytes::EMPTY,
                }),
                rows: Order::Permuted(Numbers {
                    bits: 11,
                    bytes: b"\x96C\xc7\x07\x8f\xf5I\xd9\xc0\x84s?%\xdb\xaf_\xd49\x8a\xcc\
c\xa8M\x02P~*\xda\x9cC\xee\xae%|X\xe7\xecr(N?`}\xd2\x0f:u\x8a\x9c\xa3+\xbc\x14\xe0\x88\xe4\
\x91\x1f\x92`~\x15\xc5\x95\xbc\xd1\x052_\xa7\xa2C\n\x11_\xd7\x1d\xdaF_P\x12\\J\xac\r\xa6\
}\xe8J\xc0\x0c\x11,gW\x94\xa9\xd2\xed0\x9a\x92]\xe5t=\0\xee\xf8\xc1\x19V`\xb4L\x1d\x1b`\x9c\
\x7f\x04\xde\x1e\x9d<\xf5\xceyf\xe8\x17oM+@\xf2(\x13\x8b\xc8>\x14l\xd0\xc54)$qN\xb5`\x8e\
'\x02\xf2\x93\xcf\xa5\x0cPy\xa3*\xc9\x19\x1f\x9aqR\xf5\xc1\x17,\xcb\xf0\xc2\xa3k4[\x81%\xee\
L\xde\xcb\xaag\xf0\xca\0N\x15\xab\x0fA\x83\xf5\x0e\xa1\xa1\x85\xeb\x80O\x91\x11\xac\x8a\x13\
\xc3\x0f\x13\x15|\xe9\xae\x1cC\xee\xc6Lp\xcb&\xdc\xff@\x13*<s\xc8\xe7\xedV5\xd1\xf7\x13\xc4\
\x8b\xd2\x80\x8d\xcb\xb0\xa5P\xd7\xb9]\xbc[I2\xe3\xf7\xa1\xc4\xe4\x1a\xd4\x1aH\x1c\x0e\x92\
E\xac\xd8\xefOC\n43S\0[G*\xddF\xae<R\xb6\x8d\xf5q7:\xf3_fz\xc3\x03#\x83\xc1\"\xf5\xee\xe9\
\xa7\xba\xa2}-\xe6\xa0\xb3Nl;x\xf3c\r\x18\x02%\x80\xf9\xad\x15\x94J\x14\x1dT\x87\xb1\xe2\
0\xfa\x0f@\x03\xf9Uc\xc5\x98O\x0ft\xbd\x93\x9a\xd9\xeb\x99\x1al\x8d\r\"fD\x98\xc5\09\x8c\
\xd5\xbbW\xe3d\xe1;\xad%\xd1]c\xf4\x9a\xe8\xa9\xd7\x82\xd0o\xab -\xc7\xfe\xcf\xaf\xaa\x86\
\xab\x02\xe4\xa9\xd8\xbd\x93A\x9d@\xb48%qi\r\x93./+\xd1\xb5\xb1\x98\xbf\x8a\xe4`\xd0]\xbe\
\xe1\xa8\xce\xd9\x1a \x1dA\r\x87\x04W\0z\x13d\xbdR\x98\xca5\xe2h\xa2y[\xd5\xf5e\xeb\x9c\xdb\
3\x05AZ\xf6$\x93\x1d\xd0^\xb4-g\xea.v\xaf.Rf\x05`of\xe6J}\xd4\xb8j\xa8\xa1\xb8\xaf\xc8\xd6\
\x9eX\xe2,\x83U:\x7f?3\xe0\xa9\xe9T\xa43\x8d\xec\xb5\x14\x947u\xfdh\xc2\xd5\x0f\xab\xea-\
\x02\x92\x07\xd8\"\xdbz\xaf\xb4\xb4c=\xb3p\x11xa\xec;H\xef\xf2{a\x1dH\xa5~\x92\xf4\x05\r\
\xf9}\xe2\xee]H\xa7\x01\xa2\xcf\x96\x86\x16\x8d\x06\x1c\xcfh\xc5\xe1~\x84\x8e:\xc4\x05!k\
r\xf4,P\xc6\x83\xfe\xd1\xb4\xc1\x02\x95_%\xee\xb7\xc0h\x0f'\xf9t\x82\xc5\xaf-\xd2\x01)M\xb8\
.MA\x90)c\n-n\x03\xeem\xd0\xa6n\x82\x82[\x94\x1d\x10|]\r\x7f\xban%\x01\x89T\xff\x19\x90l\
\x9fSI\xc2@R\xe1\xa1sZ<\xdc\x86\x0fdxJ\xc9V\xcc\xe3\x06\xe4]\xa7B\xbc\xe1\x88__-Df\xb8<\xdd\
L)\t\xb5\xfcG\x83\xbf\xe5\x08\x0b\xf3;\x19\xddf\x06H5\xa3:*\xef];Ljm\xa0\x99\xba\xdaq\xad\
zaw\xf9\x91\xa1.\x9e\x9f\xfb\x82\xde\xe9\x19\xe4/\xa9\x86\xb2[\xb0\x13\xcc\x07\x8f$\xb7\\\
T\xb3\xb3\x8fBfB\x97\xa1\xa1<\x9a\xd8\0aZ\n\x88M\xa7\xd6\x14RX\x1f\x1b\x99\x85%\xd3\x1b\x03\
\x93\xb2Ii>\x8dF\x9d\x01\xc9X\x84@Xm\x8a\x97O\xdb-(5<\xb1p\x1f<\xba\xa7\xa3?\x14%\xe2\x85\
\xd3@8q\xb3' \xa5F\xfb.\xf2\xbbv\x8d\xe7+:y\t\xb0\xb5\x0cV\xc0{\xea\xfd0gie7\xe6\x1d[\x81\
\xd53\xd5|Ms\xff\xc8\xd4\xcbHV\x19\x04\x1fQ\xf7\x90\xac\xa0\xbb\x16\x125\x17\xbb?\xd4\xee\
\xc5\x05\xc0\x8f\x02]0\xbb)9\xd9\xc1r\xc2\x82\xa5\xcf#\x16\xd8\x93\xee\xb5\xb5\xf2}\xa2[\
\xbf\x9fNQ\xa1\xc0\xbcA\x07\xef\xcae,\xa0.\x8e__\xd2\x96_\x8a\xbe\xbdM\x93\xb6\xa4\xbc\xb7\
;ne\x03\xb8Uw\xa5\x0f\x13\x90\xc4(L\xa0=F\x02\xac\xf0\xbe\x15z\r\xee\xcd\x95\x1b\xb8\xe9\
\xc2\xd8I\xcd)\x0b\xc6_\xef_\x8c\x1e\xa5\xc2\x18;04[k\xbei\xdd\xc5\xa7\xf1\x01\x9fU\xab\xcf\
\xa3\xad\xdb_\xbd\x8a\xf8*\xbfm\xe0\xa7v\xcdI\xb8LL\x0f6$\x16(\xeev\xab\x14?/F@\x1dB6u\x1c\
;\xfd\rNk\x8e\xa3;G\xfd\x0e\x9c\xa1\xa1R\xec\x1d\x07\xf3\x04\xb0\x9e\xbc^\xa9\xeb\xbd\xc1\
\x1c\tU\x90\xf8\xacG>\xc4h4G\xb8\n\x0f\xe2\xa1i7sel\x13\0)\x1d\xf7\xb2\x8f[\xbf\xcd\xafx\
\\!]*\xd3.j\xec\x95\xcc|g\xc3\x8a\xb0Z\xaec5\xa9\x80\xf5\x05\x10\xbe\x10\xc10\xbfj\xbe\xd7\
\xd1k\xd6\xa4\xacc\x1a\xb4hF\xbd\x11\n\x93\x0b\xb3\xfc\x8d\xb1\x0f\xf13p\xdaGl\x9ao\xe1\xf9\
S\xdd\x03\x82\x08\xe6\xf2xv8\xae\x9a\x1c\xdd\xe3\x18\xca\x13\xdbI\xe6\x06\xd0\\\x7fJ\xe7\
3[jx\xee\xe3\x05\xc5l\xf2.\xd6x<\0$,\x9f\x1dw41f\x95#9E\xd0c\xb7\"Q\x95\xb0}\xf8t\xac\xf6\
@M\xd9\x97\x85\xcc\xcb\x16u\x14&\xcf\xdd\xc4\x81\xb9\xf1\xd0\xce\xacq\xa8ug\x18x\x9b\xf5\
\x8e\x01h\xcfa\0\xae\x1f\xab\x12\x96+\x07Tw\"\xc5\x81\x93\xac\xb7\x8b\xdcF09\xc3\xe0\xab\
\xb8\xce\xa1\x05\x1dU!\x06\x8c6\xd8\x94E\x7fh\xc7\x93K\xd9\xf1\x19(e\xa8\xf0S\xd6\xaf\x8d\
\xcb\xf4w\xd4\xdcSLK\x7f\x9a{?d\xda\xd1{\xe2\x1b_\xbe\x1b\xb2'\x04\\\xa1\x16\xea\xe8r)P\x1e\
i\xe7/\xf1\x84\x08\xf0\x18@\x80j\xed\xf4\xd5\x16p\xcc\xec\x17\xa8\x9e\xeb\xe1s\xd95$D\\\"\
\x05\x05n\xf0\x96}\xe40H{\xdc\xb22\xad\xdb\x06\xa8\xabs\x89\xca<$.\xe4\x12\x87\x82\xcf\x94\
b\x10D\xe1d\xa3\xb3\x96J\xb7\x040Q@\xa1\xfa\x15\xef\x9a~\xdd\xbeL\x8e\xaf\xac%\xcc\xbbY\xd8\
\xcf\xe2\x99\x95Fv\x93\xc6\x1d%\x8cK\xcb\x85^\xe7Ef\xe5\xf0Y?\x7f\xdf\\\x14\xa5\x1d&\xd8\
\x1c\xce\xcb\xcb\xec\x89\x9f \xe7=+/\x15\x81[\x98\x93\xe3\xadW\xf47\xddW\xc1\xd5\x15\xdb\
\xa6\xed\xbc[fK\xde\xf3\xc3\xef\xb4e\x911l\x1e\xb2\xb9\x81!\x8a\xcf\x85\xb6\xdd,0b\xd2\x87\
\x16\x04,\xd2%\xb7-\x10\x80\x17\xdf\x84\x9aFP\xcb\xca\x91u\x0bC\xb6\x0fg\xeb\x98\xb2\nLK\
\x91\x1eV\xa0\x0ch\xdb\xb9#\xbc\xc8A\xef\x9f\x94\x9b\x90\xae\xc7E1\xbb\xff\xb7\xbf\xcdd\xa4\
\xf8\x9a\x81!\x94$\x1f4Py\x14\xb1opA\x03\xce-\xd1,8X\xbd,1\xca\xe6\x99\xcb\x81v\x8da\x97\
\xf8\xab\x17\xe1\xbeW$\x06\x98\0s%\x16\xf5\x18\x11(y\xcf\x89\xbd\x9bt<\x1aM\xad\xe4\xa0\xd0\
`\x92\xfe`d\xf5\x0bW^nj)\xb8\x19\xb5JacZ\xcbu>q\xf6=h\x81\xce}\xfb\xf9\x1b\xd9-)\xe32\x81\
We\xa6\x9a\x9eO\x92\xf2\xc8\xeb\x91\xdb\xb5\x9d3\xb5\x03\xeby\xb4\x04\xd1Gi\x18ZH\xb1!R\xbe\
\xd7n\xfa\t\xd6\xc1K\"RE%L^\x11DD\"t(\xbfXXv~\0\x7f'\x90h\xbc\xc3\x04kH-\xac\x06?\xac\xb9\
8\xfc7\xadu Q\xc1\x81\xa12\xb2\xc4\xcd)\0\xaa-\x19\xf3\r\xc3\xac\xaf\xafT\xca\xa2(5\x17\x0e\
\x95\x8a$\xf9\xf9\xfa\xd2\x0bl\xf0\xe7\xdd\x93Y\xd8b\xa8\xfc=_\xab\x94=\xc8*\xae\x83\xdd\
\xe5-\xad\x90\xf3K\x8a\xb8)\x94],\xc6\xe2-'\xe3[TZ\xce\xbeh\x13\x1f\xe9\x91\xc6\\.\xcde\x81\
m\xc2A\xaf\xcaV\x12\xf9}\xda\xca\xeb\x10\xa1U{3_\x7f\x02_\xe1\xc6c\xcd\xcc\x9a\x8d\xa8a\xba\
\xe8\xc7\xab\x12\xe3\xdfQ\xe0\xafe\n]\xed\x1d\xe6\xfe\xdd\xf9\xc6x\xd2\xe0gb\x81\x98V=\xe2\
\x08\xca\xa7\xdb85\x84\x84\xfd\xd1\x03\x92a\x83\0t\x1b\x81\x14,\xf5\x93\xc9\\\xaabU\xa3\x10\
\x91}\x16q6r4+\xdbO<\xcc\xa6o\x88\xf0\xf98\xf6!\x18\xc5q\xa4\x0eQ\x0b\x11\xad\xf3\xf2\xe5\
\x15\xcaZA\x94L\xd7\x06Y\xb9\xdfg\x92d\x0e\xbd\xb6\x9b\xa8,\xf0\x97.\xaa\x8d)\xc98\xec\xf2\
/\x1c\xean/&J\xd0\tp\xe6M\x0c\n\x91i/\x08\x923\xbb\xb7\x0f\x02\xe0\xee\xac\xb3\xf0\xbb\xb5\
F\xecAF\xces\xcf\x9d<_t\x8e\x02\xe40X\"Z\x8f\x9f\xf7=\xaa\xa9\xf2H`G\xabF\xc5z\x05\xd8\xfb\
\xcf\x84\xd5\xd6T_\xbd\xd9,\xfe\x8cPpC\xaa\xa7\x12\xf9%A-\xea\x88\x93<\x10_\xdfq\xd6\x1e\
yx\x1d0\x0c\x03\"ww\xe7\xb9\x02\xac\xf5ZL\xd5C\x1c\x17\x10\xad\xb82\xc3\x10B\xf0\xdd\xdc\
\x8d\x16\xd1G\xa3)>\x92\x18\xcbx`T\x93\x8d\x9cN\xf9\xea\xc4`,\x8b\xc3\xe6R\xd5Fhpn2\xd2\x10\
,qr\xdfA'1\x0bU1\x9c\xb4.-\x86\xfd\x8e~\xac\xde\x1b6\x0c.\x92v\xe8\x96\x14\xd4a\xa1L\x84\
A$\x1b\xe9c\x0c\xbbPH%\xa9\x18\xbd\xb2\xd9\xe5\x80\xa3\xf1b\xf5Y \x0e\xebr\xae\xf9\x02\x18\
\xaf\x82c\xe2\r\xbaO\x85=\xcd\xc5\x1cL\xeb\x85\xa7\x140i\xd3]\xc1&\xb6\xeb^\x94\x8d\xb7\xcc\
s>\xd5\xc5\xa5\xd22\x9e\xd5\xf36\x04V:[o\x1e>\x01d\xc6\x81\x1f;\xa2\xd5\xf7\xbanEa1X\x16\
a\xcf\xc3\x86p>\xe2n\xf9%\xc7\xe6\xf5 \xd9\x10wt)\x14?\xed\xc2{\ts,\xca\xb0,\x17\x0f8/\x81\
LJ\xe2\xb8\x85\xd4M\xb6\xe6\xac/\xee\t\xc7g\xc4\xb4\xf6\x08\xa8\x12^Q\xd3\xe0\x8f\xd9PC\x9a\
\xee\x04\xc2\x94\xd8\r\x99TuiNJ\xbcr*\xbcm<\xd3\xed*\x8e\xd8]\xe6\x19\xdb\x02E\x07l<\xb5\
Y\xfe!\x11\x92\xb8\xbd\xc1\\\x97\x86mg\xa4\x80hn\x96\xa0\xabX\x10\x13\x19,\xe4\0\x05\xc2\
)\x94\x10\xcdB\xf2\xb1\x1e\xa59d\x82M\xf9\x08\xa5\xeb\x1b\x0e\xfc\x90\\-$i/\x15\xea\x88\xb6\
\x8dj\x03I\xb6\x83X\t\xc3\x85\xb7\x13\x17\xb2\xaf\xe8\xa8GX\xd9\xb2?kqk\xb7V\xe5\xe79\xfd\
\x95\xf9\x91\xdb\xd5\xf5^\xb4j\xe7\xfa9\xb9$Fa&\xbe\xf9C\x9b\x16\x86\xc6>{P\x83\xab\x10\xa2\
P\x7f\xc2L\xb9\x0f?\x19C\xd5d\xa5\xa4o^\xfb\xf4\xdb\xcd&b\xc4\xd2\xcbm\x87\x8bf\xc9/sZ\t\
\xf9X\xd4\x1e/\xc8_\xeei\xe5+=gi\xa6\xfdf\x85\xd6\x84\x07\xb0&\x07EC\\\x1a\xf2\xa8e\x1b\xe1\
\xf8\x11H\xff\xd1r\t3\xd7=Y7r\xbbl\xfa\x163\xa0\xe6e\xbe~\x02zD\xf2\xea\"\x06\xcaR\xe8\x1b\
s5\x02\xce7\xb0\xfd^\xec\x17\xf6\xac\xf3\r\xb6:U\xbd\xfd\x07\xbd\x9c\x17\xcd\x08\x04\x99\
e\xa7\x0fmC\xad\xb6\x15\x84\xba\xc0\x96\x97\x08w\xcc\x99C\x9f\x1fQ4]G%\xef9\xc8\xd2\x10\x16\
M\x012\x1c\xf4\xa4>m\xebM\x82\xa3\xa0+/\x112 \xa62\xf7\x0e\xa5\xc6x\x10\x1b^\xa8\xc0S\xec\
\xbfN>\xd2\xe6I\x04Xk\xafx\xeaq\x02\x82\xc7`<\x157\x9c\x8c\xa8!\xafF[\xad\xdcK\xe5\xb3\xd1\
\x18+\x1b\xbe\x80O\xc3\xf4\xc8h\x8c]\x12\x19q\0\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 11,
                    bytes: b"m\xf3\xca\xc0.\xc7=\x13\x80\x92\x9e\xc2\r\x82H\n\xb5\xbd\x9d\
\xfc\xe6Zy\xed;\xa7Cy(B\x80Of\x94\x13\x10g\xee\xddn\xe8\xcc\xb7<]\\\xb0\xd4T\xfd\x131\xd5\
\nK\x9e_\xc6\xc2\xbe\x0bI7\x18\xfel\xde\xd1-[\xe0\xe2juTa\x91\x89\xeb\xf2@S\xac\xe9\xe46\
\xc9\x14Q\x13\xe0\x90\x14\x8c\x10\xc5\xc0\xeb\xadt\xb5\x8e\xe6\xae\x8e+\xa1\xdc6\xaa\xec\
\x1b\xec\x8b,\xdf\xeb\x8d\xb8\t(\xeaj\xcdeq\xc8oD\xf5V\xee\x06\xe5x\x8b\xb5f\x92E$\x18r\xfe\
J~\xac\x7f\x85\x06\xf2\x08+\x1b\xb2\x15\x06\xe7,'\x0fs\xe6\xbb1\x8b\xc3o\x13\xf6\x84\x81\
\xa3u\xe0\x1e\xa2\xaf\xd26\r\x92\xbe\xdd6]\xb2\xed\x8c=L\x07}\x89\xbd\xd2\xdb\xad\x7fr\xa7\
\xa7\xcb%%uN\x12\xf1\xf9\\\xe6)Pk{\xcf-\xe9\x15\x0b<\xc3\0MD\x83\xbb\x0cG\xa1\x9b\x82Y:Q\
W\xa6w\x14\x01\xe0\x8eZk\xec\x122L\xf9\x18\xbbC\xa9\ta\x1a\xd4\xb6\x18\x8eZ\xe8\x0b\xfa\xad\
\x89\x19\xa5+\xb7#3\x1f\xf7K\xe4=\x1d\xc8\x94\xe7A\x9a\xeev\xb0\x0cM7\xc3\xa8$\x87\xb0\xe4\
\x17\x1d\x85u\x88\xe5\xdc\xbeP\xd8\xe1\x98V\xc6\x89\x87\x03\x06\xbfODL\xf2\x01\xe8[\xe1\\\
V5$\xdc\x80_I\xafp`\x1c`\xd7i\xdeW\x98\x12\x86,\xad\xcc6u4\t*\xefb\xa8\xf6\x93\x83A\x1c\xa8\
\xc4o\x18\xf2r\xde\x8ch\xb6\x0e\xca3\xd5x\xd9#,R}\xdc\0v\x96\xe1\xec\xbaRn]\xb6N\xc6\xf8\
\n\xdc4A\x1a\xf7'\xb5k+]\x90\x962\x85\xac5W]9\xdd\x0b\xe4\x0f\xf4\x06\xf0\x05\x19D\xb1\x97\
\xd5\xf0\x94\x83{\xd0\xf5n\x9aK\xbb\x18\x02s\xec\xde\xd6A\x8f{\xa1@@\xdf\xca\x83|\xdd\xd1\
}j\x11V\xc0\x1d+l\x88\xe4\x84DG\xbf\xea;\xb4\x8b\x05\xc5xIK\t\x1f\x96\xcf\x17\x86\xe1\x82\
\x96\xa7Z\x844\xf9\x89\x9e\xb7\xb8\xc7\x11\x0f.\x05L\xb8\xab\xcc\xef/7V_\xc5\xa7\x06\xe9\
\x17OZ3%x\x17'!3\xe5\x8d\xba\xf7zT\x96B\xcd|\xb0o\xc3\xedw\x13l\xb5xzD\xca\x8f\xb5\x87O\xc8\
\x97\xdf\xc6T@\xea\x9a\x83\xbe9\x82_\xdfEU\x9f\xfa[ =E\xad\x87\x14\xb1\xcdYY\xe2\xa02\x8d\
xX5=v_\xa6Oi\tBg-\x04g\x01\x0e\xfb:\x05\xd9O9\t\xf5Z\xa8\x99\x97[\x84\xb1\xdb\xe8K\x86\x82\
\xa9}\xe2\xbfz\xbc\x96^\xdd\xc6C\tm\xbax\n\x8c\0\x95\x9e\x9a\x01O2L\x85\x9c4%u\xcf\xa2\x8a\
\xf5\xce1G\xffF\xe2?\xab\x07\x0f\x85~\x8d\x82\xad\xc1~\xb9\xcc\xc2\x10\xf9\x08vR\xf9\x01\
\xfd\xbaw\x8e\xe2\xf0\x0f\xcdx\xb1\x047\xcb'\x97\xc0\t\xdf\xe2Q\xd9\xc1&\xbc\x11h\x11`\xd6\
cJ\x18\xa0\xfdo\x8fx\xef\x8e}\xfec,\x93\x03\x04\x19Io\xb8\xf3\xb8\x86\x90\x0bN\x8a\x84\xf4\
\xc2\\\x1d\xeb\xb8\xd2\xef\x8f\xd9\xfc\x85\":\xf9\x9c\xb7\xf6Z\x04\x0e\xc7\x16\xc1\\\xc0\
Ty\xf8\x8eh\x01\xb3,\xa5\x9d\x08\xf4\xa3\xdf?#h\xc2\xa6[\xced\\\xbdr\xf7\xb4\xf1\xdai\xf4\
7\x91\x11\xcenP;\x1a*0\xb2kY\x15K\x08\xc8\x17\x9a\xec\x88\xc5\xca\xcfs@\xbdi\xd0`}M;\x05\
u\x0cXM\x9e\xf3\xa5\xa5c\xe1\xb9\xd4\xf8Y#`\x03+H\x91u+vF\x8a\x8c\xa9\xb2\x87\xf7\xcaD\xdd\
r\xa8\x85\r\xd7k\xd6h\xad\x0f{\x83w$\xcc\xc8\xf0\x18\xa2\x9aMO>\x0e\xc6H\xab(J\"\x8f\x07\
EM6\xd9\xeeB7\x91E^\xdfw\0\x02\x8f\x7f\xb5\xb1v\xc6)y+\xe7\xd5\x06\x19l\xe1iuP=k\xed= \x92\
\r\x18\x1c)\xbf\xbb_\x8c\x8a\x89\xb6.\xc1[o\xdc\xc7\x9d\xe6\xc6\xdd\xce\x1e\x15o\x08\x0e\
\x16\tfev$\x97\xb7[J\xe76?\xa3\x10\xa9&Oc\0(\xe5\x13\xcf\x10\xd1\x15*\x12\x17\x83\x93\xd0\
&G\xbc\x0c\x8c\xee\xf9\x12#c\x125C\xb9(\xa2\xea\xb0\xb4i\xcf\x93\x18\xff\xf6\xf8\xeeL[r\x0e\
@x\xfcR\xa2\r[3\xaf\xf4@\x80\x98\xd2fG\xa8wI\xd2\xf6\xcc\x9d\x10;\xa9\x03w*\xde\xfd\xfc\x1a\
\xedp\xdd\x9c\xb1ib?\xc8&\x92,s\xdb\xc5CJ\x0b\x1bC\xd9\x9f\xa8\x97\xf9(\xcd\xc1\xc7l\x8f\
#\x9e\xf4@yAZk\xe9\xc3\xdc\x8d\xdc\xa1=\xf7|6\x08d\x1c\x91\xf8!\x1c\xda\x9d\xfe\xe8\xf7w\
\x82\x9b\x0b\xe7D;\xc8\x89\x02\"n\x12%\xd9>\xfd\xd2)]\x0c\x91A\xc4\x9c:;\xf8\xb0LS+v\xcf\
\x9f%\x01\xc2QYUNAX\xf4\x8d\xe7\xdcGe\xe9\xbd\xb1\xc6\xb5\xa1\x9b\r\x9e\xed=h\x9c\x8c\x0e\
\xee /Q\xaa7\x82\xc1k\x10\x17\x9d\0XEK'\xcbQ\xeax\xab\x19\xf5z#\xc7\xd7S}\xd5-\x1d\x19\xd7\
?\xdb:\x17\xe8\xe8T\x8e\xbe\xe2\xd0^\xb9\xc3^N\0]AA.u\x8b\xd2\xc7\x85\xcf?q\x0b\xda\xac\xcc\
\x0eZM=3\xac\xe3\x16\x97\x8e\xc7\xe0\x03@\xc9\t\xbb\x98\xb5Sx\0\x06\x0c\x9d\xe2\xd8~\xe7\
s\xa5\xb7\x19:\xcb\x85:\xf1b\xd0<\xf0\x17\x99\xc7\xfd2\xbf\xdb-\xd6\x9a40\xbb\x06M\x9b\xeb\
\x8fn\xb0',\x80Oo\xd4\xf7w\xdaS\x04\x1dS\x0f\x8b\x9a\x9e\x9em\xbe?\xa5\x81\\\"\xb0J\xee\x1d\
RvD\x9ec\x94_\xfb\x07\xed\xb0|\xe0\x95JZ\xb2Pj\xa8\xd1\x90\xa4y\x82\x88 \xf3\xa0\x1b\r\xc7\
@\xa39\xa8\x8c#\xe2\xf3\xbe\x1f\x98|\xb4\x86BZ\n\x1a\xfe@\xbd\x18#S\xc9*\x9a,\xebz\x85\xb2\
V\xdd#\x1a\xc33\x80\x15\xd2v\x037\x12\xd97\xb4'\xa7\xc6\xa7\xa3'^R\x1b\xb7\xb7\x9bm\xcb\xf9\
?2c\x91\x91\xdc\xc0SZ\xeb\x8eyF\xbdF\0\xb46t\xb3\xd5\xad0\x9d\x13\x95\xe4B\x037*\x8e~#x\x13\
\xeb\xcb\xd0\xcad\x8a\x84\xf0\x19\xf49\xba\xc6\0\xdd\0j\x10\xd4D\x02_\xd1\xdd(\xd1v\xeb,\
\x1bs\xc3\"\xf7\x04\xd7\x99pm\nQ\xdb2[)yLWa\0-\xa1\xfb\xc0\x92&\x1c\xbc!\x86\xc1q\xcae\\\
\x10j\xa7U\xfc M\x8d\xb6|\x8c\xe9r4\x10\xb3\xd6X\xd6vU\xd2UCy\xa2\xc9\x17b\xdfp\x9a\x02\xd9\
\xce\xab\x81\x18\x83O\xb3\xb6sn\xa6\xe3\xd5\xd1\xa5\xbao3\xa4\x1aP\xa7\xab\x02e\xdf6F}\x13\
H\x0c7\x83Nw\rQw\xba\xa6\x12\x94ID\xd1V\xec\xf4\x85y\xb4(\x15g\x9e\0p\xe4\xecs(\x99%\x1e\
(\n\xcc\x17us\xc2\xdb2\xf0\xa0CC\xe8\x98\xa60B\xafm\xf5\x96\x1d\x1e\x81+\x99\x9ep\x9a\x1f\
vy\x97JCl\x84\xb6\x7f\x18\x8bj\xb4\xf5\xb2g\xb7.m3a\xa8\x0c@Z\x03\x80\x0b\xe2{\x8f\xd4\0\
\xbc\xab!\x9d\\\xb0\xebz\x91\x024,\xc4q~Z\x8c\xc8\r\x07\xe4\xea\xd2F\xa5\xc9\x9a\xc4\x8c\
\xd1I2\xe0!\xc6\xe9\x8b\x0be\xc3\xdeH\xba\xf0\xccD\x10\x9a\xb9\xe6{\x9b\xe6\x0b+i\xbf\xa2\
\xf7\x8e\x0b\x8d#\xf5\xfc\xd1\x9c$\xf9\xec\x95\x85\xc7\xcf\xbc\x89\x9c;\xc1\xe7X\xe3\x9e\
\xc5,A/\xe5\xf8\t\x80\xc6*\x16\x06\x90\x96\x88\x8f\xb5\x80\xafH?\x92Y/W\x82\x1c\xefd\xb6\
\xc4\xc5\xb8\x03\x8eI\x89\xf2(\xc3\xe4Z\xf8E\x11\x9e\xef\xe0\x14a9\xa9*\xa6T\xe2\x8e\xa6\
\xbc\x17\x97'\xb9\x1c\x01\xf7\x13c\xf4\x1e\xa0'\x9e\x03\r\xf2\x95MP\xb3l8\x10\xf2\xb6\xe7\
\",f\x1d\x88\xd9\x8ck\xc1\xcaJ\x1f\x0cY\xe3.\x81\xcf\x97`Wy&\xb2_\x99\xbe3\xa7\xf51&\xb6\
\x1c\x07\x0eC\xb6*\x95F\xa5\xb0\x02\x0c!\x11\x99Q&.V\xe9`\xb2K\xcc,\x98\x08\xed\"\xd5\xb3\
|\xa4\xf5Y|;\xba!A$\x1a\r\xb9\xd00b\x11I\xe2\x1e\xaa\x8ewd\xcf\xff\x1eL\xe8T\x8e\xe6\xd4\
*Q\xa8+\x1e\xdb \xaed_\x95\xc1\x19[U\t<u\x1d,f5\x95,\"P\xbf\xa6\xc4\xfdf\xc0\xe3\xfa\t\xac\
\xcc\xe0\xda\x19=c\xaa\xd3n>\\\xa3\xa0&\xb7\x88\xe8>\xbc{]#\xc9Qo'K\xe3\xef\x94\xce\xe2\xd3\
\xfd\x1b\x1a\xa86'\xca\x7f\xde\xe2\xbfz\x85\xc9\xba\x81m\x0b R\xcb\x06ZA\xa6\xc5\x90\x94\
\x99\xac\xb0\x87\xc1^d\xb5\x91\xb6\x1a\xf9\xa5\x0e\xce\xba\x15\x999\x8d\xff\x01\xb0g\x03\
\xcb\x93\xc7\xa7\xefM\xdc\xee\x8a\x88\x8a\xc3\x87\xa4\xa2\xcd\xc7l\xb3\xc9?\xc6\xd6\x8f\t\
\xdcU\x98e\x81\x85\xdb$M\xcfC\xd8\xc1\x0f\x91\xc5\xe1~\xaa\x14]\xdf\xeeO\xa5\xc5\xcbK-'\xa6\
\x96\x0f5\x8f\xb4w\xbf\x10\x1e\x8f\xa7/\x14{X\r\x96\xe6\xec]c|\xb1f\xf9\\#\x1a\x18h\x18\xcf\
tY\xce*~C\x8b\xfdS\x8a\xc4\xe4\xac\x05\x96\xe0*\xdbD\xd5\x9e\xd7h\xc6q\xf0{\xe8A\xe1\xfc\
\xd1\xd9HB4\xc1\xb7\x12n\xfe\xd7\xb4\x11P\x0e2\xbdt4\x8b3\xd2\xec\xd6p\x82\x1d\xfe\xc3\x14\
\xf8\x03\xd4(\xbf\x90)\x1f\"\xabL\xd8DBb\x83%\x15z0wE\xf1\xe5D\xc9Y\xd0\xbc\xb8]\x0b\x11\
F\x1d\x9e\xcc\x0e\xd1\xacN;\\\x9c\xe7nB'\x1b\xb3\xe0_K\xc6\xea\x8a*\t_ySu\x0f~$\xaa\"n\x8f\
\x17\xc4\xcdI#{=\x8e?\xb0\xb1#\x10\xdd\xe9.\xe2ml\x84\xb8\xf0$n\xb9\x1f`\x87^\xab\xf7\xb5\
O\xb2\xe5%\x04\x9ds&H\xc8\xf2&\xbb?\xfc{1\xf3\xeeP\xac*\xd0\0\xd7\x19\xe1\x94\x90\xb2\x1e\
\x1d\xd8r?\x97T\x01C%\xc8\x05\x99\xa8H\xd63&\xb2hA\x8f\xf1\xcfWD\x98\x07\xd3\xe3\x95\xdb\
\xd6\n\x8f\xa7l\xa7\xa6\x1a\xb4{\x93\x06\x0e\xa6Hs\x08\x8a\xee\xe5\xceI<\xa2=\xe6p\xd1*\xce\
)\x13\x193s\xca8lW\xf5\xf7\xa3fJ\xf3!Vq!\x88\x8f\xb5x_\x14'\xcb\x8bi\\\xb8\xd73\xa0\xb1\xaa\
\xc4W#\xd7\xf9\\\x9e\x0eD3\x0b\x0e\xaf\x98\xa4\x89\xf7\xd4\x1c\x8d\xee9\n\x1b\xae\xbc\xae\
\x90\xa5dTV\xb8)\x93{GY\xb8U\x97\x1a\xf9P\x05\x97\xa4\x99Q\x17\xac3L\xf0L7\xb8x\xbd\xecD\
Ghy+P\xbc\x9a\xb1\x9e\x14@}8\xe3#^3\xdd\xe7\xf9\xa5lj\xabBA\xe9\x13\x8aL\xdb\x19\x1e\x16\
\x905Z\x9c\x943V\x9b\xd5\xc62\xe1\x1b\x13\"\xe5d\xce\x84\x1d>\xd0r+\x1ehX\xfd0\x05\xb6\x83\
1\x1a\xaa\x92\x82P\xa0N\xd6\xbc\x8e%\xaaD\xb8Q\xda\xa0\xc6\xa9X9\xb2\xab\xdf\xc3\xe5\x18\
\x8aIo\x93\xd9\xf6\xb1!\x9fj\xd5\xe4Jb\xa9-\xf1\x02\x85\xc8\x17Wt\xfa\xf0\xd8\x89M\x87o\xf0\
a\x18\xed\xab\x95\xfbd\xeb\x90jOw\x98\x11]\x8f\x17[\xe6\xe71\x15LY\x9c\xec\xbci\xb1\x1dQ\
\xe1dW\xbbV\xa1\xe4\xc6\xe1\x91\x13\xf0#\xaf\x13\x03\xfb\x0cQ\xc2`N 1N\xa5\x19\xc4\x97\xab\
\xd9o'U\xa5\x98S\xd6\x81Kie\xe1,\xa9\xaa\xdd\x8f\xee\x90\xf8-wu\xf5\t\x971$\\5k3\x90\xb9\
\xc5\xb9\0\0\0\0\0\0\0\0",
                }),
            }
        },
        keys: if false { __perfect_map_types.keys() } else { &[
            "40be35d-row", "4fd85ffe-row-row", "81138013-row-row-row", "f925da67-row",
            "9e19a71c-row-row-row-row", "7c3c1046-row-row", "c092d2a0-row-row",
            "aac6c0b4-row-row", "fb6aad22-row-row-row-row",
            "2c15e5f1-row-row-row-row-row", "3ad7da82-row-row", "a1c59af5-row-row-row",
            "ffe22d6b-row-row-row", "ae42bccb-row-row-row", "42dd7c0f-row-row-row",
            "4f8a95a7-row", "dd98f9a9-row-row-row", "c56a426d-row-row-row", "b6a84ddc",
            "5eca4c51-row-row-row", "de348e57-row-row-row-row-row", "949abf44",
            "16f78de0-row-row", "8d42d792-row-row", "1e7f6d54-row-row-row-row",
            "ab625562-row-row-row-row", "a147d8dc-row-row-row-row", "f4608fc7-row",
            "c635cedd-row-row-row", "c48c90d0-row-row", "4408f803-row-row-row-row-row",
            "bf198c55-row-row-row-row-row", "580df94d-row",
            "193c609b-row-row-row-row-row", "54320db2-row-row-row-row",
            "5db0f58a-row-row", "2720a38f-row", "2ff7c2-row-row-row-row",
            "4c2c6c25-row-row-row", "d20536d8", "2a90f23e",
            "75fd7f5b-row-row-row-row-row", "72cf4d9b-row-row-row-row-row",
            "e7b3762f-row-row-row", "dd1b3790-row-row-row-row", "fbd64a0e-row-row",
            "555d89a6", "4ebf0937-row", "6b95387e-row-row-row-row", "9aedf9a-row-row",
            "f6e107ac-row-row-row-row", "6fbeee70-row-row", "d68edc4e", "9eb53bca",
            "886b67c5-row", "c605d71b-row-row-row-row-row",
            "521d32b9-row-row-row-row-row", "c7015b4d-row-row-row",
            "f006e213-row-row-row-row-row", "a3bca359-row-row-row-row-row",
            "7a395a7a-row-row-row-row", "4eef00f9-row-row-row-row-row", "5a2fc3d-row",
            "97f8e8c6-row-row-row-row", "b5fa9401-row-row-row", "1a55b762",
            "d7783b53-row-row-row", "7b04e6ea-row-row-row-row", "29357e88",
            "81614a6a-row-row-row-row", "c2f577f0-row-row",
            "af6e38bf-row-row-row-row-row", "c6839934-row-row-row-row",
            "79d96af6-row-row", "d3cc477a-row-row-row-row", "492e3227-row", "26d2d938",
            "1c710a2-row-row-row-row", "2f087287-row-row-row-row-row",
            "24edf601-row-row-row-row-row", "8191422c-row-row", "bc3ba93-row",
            "7b22b97f-row", "38d524b6-row-row-row-row", "1bcefdad-row-row-row",
            "e75386ab-row", "6ac9ac0e-row-row-row-row", "c5581d40-row-row",
            "da89dca-row-row", "22f6ed9d-row-row-row", "68193c67-row-row-row", "7a0962b8",
            "b75f03c", "7c6c0808", "e4554cad-row-row-row-row-row",
            "f90807d2-row-row-row-row", "caad4f26-row-row", "d265265c-row-row",
            "1c9a8a1d-row-row-row", "45eddb3a", "b3b5c146", "e81f131b-row",
            "dccd6d39-row-row-row", "a5a18690", "69fe1f9e-row-row-row-row",
            "bde262f9-row", "b1354961-row-row-row", "7a572d0f-row", "46896fe8-row-row",
            "20e212a4-row-row-row-row", "54fd9a22-row-row-row-row", "1d062709-row",
            "17f31212", "e60a3822-row-row", "103b3adc", "5aee60b6", "90710952-row-row",
            "3be1906", "30cf8329-row-row-row", "5c07b77d-row", "8e8c261b-row",
            "5b1e5878-row-row-row-row", "96af9a3d-row-row-row-row-row",
            "739ada0b-row-row-row-row-row", "d5336898", "87cfd317-row-row-row-row-row",
            "ec48c90d-row-row-row-row-row", "a78669c7-row", "a36ed902-row-row-row-row",
            "f75ec9c5-row-row-row", "375bde6b-row", "ecc68b26-row-row-row-row",
            "a6ead519-row-row-row-row-row", "a7e6594b-row-row-row",
            "1b03713d-row-row-row", "5103dbf2-row-row-row-row", "57426cdd-row",
            "e8aefa61-row", "bfc74630-row-row", "433d6b93-row-row-row-row-row",
            "52b8c767-row", "1a07ed0b-row-row-row-row-row", "19ba22b4-row-row-row-row",
            "1136bf0e-row-row-row-row", "ec78c0cf-row-row-row", "f579e68e-row-row",
            "f317413e-row-row", "f6933d55-row-row-row", "1cb85cb2",
            "7c9bffca-row-row-row-row", "b7c1a4a3-row", "91cc7d08-row-row",
            "c1dc2129-row", "53e4435b-row-row-row", "36306277-row-row-row-row-row",
            "e9c85128-row-row", "ffc45ad6", "4caa2e3e-row-row",
            "c93408db-row-row-row-row-row", "27ec2fff-row", "aa48fe9b-row-row-row",
            "a851f637-row", "b88d3113-row", "eb2f7246-row-row-row-row",
            "2344b7f4-row-row-row-row", "c3434247-row-row-row", "bbbb62d3-row",
            "438b35ea", "3a8a102b-row", "50d3e430", "de648619-row-row-row", "7ad4ef28",
            "dad664d5-row", "b5ca9c3f-row-row-row-row-row", "a4f3ccb5-row-row-row",
            "8453d700-row-row-row-row", "31b8e22e", "369051fb-row", "ac83661-row-row-row",
            "c76cf839-row", "622875d3-row", "c7eaba52", "abc244e6", "5b3c2b0d-row",
            "aa1906d9-row-row-row-row-row", "430d73d1-row", "e4c0e999-row-row-row",
            "2965764a-row-row-row-row", "1f98c41b-row-row-row-row-row", "6371c45c",
            "7b7d736", "b69628af-row-row-row-row-row", "978d4bda", "f8f5e2a5-row-row-row",
            "e8014086-row-row-row-row", "dee24832-row-row", "1b2143d2",
            "2e3ce617-row-row-row-row-row", "9888d00c-row-row-row-row",
            "3c334e38-row-row", "38276adb-row", "b51134fc", "b1232434-row-row",
            "3c9eeb24", "1512aaa9-row", "d44a0993-row-row-row",
            "3e65fbc6-row-row-row-row", "c0151087-row-row-row", "a40a6db0",
            "b85d3951-row-row-row", "73cad1cd-row-row-row",
            "d0ebe011-row-row-row-row-row", "2afc8f2a-row-row-row-row", "de8258ae",
            "69029b6c", "b63cb0f-row-row-row-row-row", "1a93e0d-row", "12fdcfb0-row-row",
            "b200d5d1-row-row-row", "c18e56d2", "1fc8bbdd-row-row-row",
            "80e38851-row-row-row-row-row", "ed921796-row-row-row-row",
            "db065c97-row-row-row-row-row", "737d0776-row-row", "d39c4fb8", "d75a68be",
            "44a48cb1-row", "fa6f28f0", "447494ef-row-row-row",
            "281c27c1-row-row-row-row-row", "bff73df2", "9e3779b1-row",
            "e7837e6d-row-row-row-row-row", "d93f4bf5-row", "1464f0ce-row-row-row-row",
            "2ed87ac5-row", "7f9a39c8", "fdeb2507-row", "2d8f2c3c-row-row",
            "a2258a79-row-row-row-row-row", "47672185-row-row-row", "f16e0331-row",
            "a708a7ae-row-row", "2f28c96", "45a010e3-row-row-row-row-row",
            "bce6dec7-row-row-row", "c3f0fc22", "6cc0b472", "1494e890-row-row",
            "adf4f274-row-row", "b0878f86", "d0504b63-row-row-row",
            "b57cd1e8-row-row-row-row", "c71f2de2", "4c8c5ba9-row-row-row-row-row",
            "913c95c2-row-row", "f1026645-row-row-row", "1ff8b39f-row", "47d2be71-row",
            "59f2dc84-row-row", "a8cfb850", "98a6a2a1-row", "8441b1d3-row-row-row",
            "ff646b52-row-row-row-row", "f710ff6e-row-row",
            "f400a043-row-row-row-row-row", "c9b1caf4-row-row-row-row", "3cecb57b-row",
            "fc663154-row-row", "dd8958c", "55531e6", "c3733a09-row", "a9fb3444-row-row",
            "94faaec8-row-row", "9e499ede-row-row", "8d12dfd-row", "b90af32c",
            "6be302d5-row-row-row-row-row", "2ca5cd37-row-row-row-row-row",
            "6341cc9a-row-row", "ed267aaa", "86d44ee5-row",
            "c20c18eb-row-row-row-row-row", "ab924d24-row-row", "79a04a1-row-row-row",
            "c0c2ca62", "cf7299c6-row-row", "9b0947f1-row",
            "980b0df3-row-row-row-row-row", "225b58ef-row", "d09e15ba-row-row-row-row",
            "ea63e5d6-row-row-row-row", "f44e6a9a", "70ea6a64-row-row-row-row",
            "af8c0b54-row-row", "10b8fcf5-row-row-row-row-row", "2a133025-row",
            "f150309c-row-row-row-row", "679b7a4e-row-row-row-row",
            "7d19c1e3-row-row-row", "36fbeee7-row-row-row-row-row",
            "8a627029-row-row-row", "66ffe5a0-row-row", "b54cda26",
            "6d2c515e-row-row-row-row", "cdab8924-row-row-row-row", "1f1b0202",
            "3c21290b-row", "e687fa3b-row", "2a60fa7c-row-row", "2bf8135c-row-row",
            "4a7780b-row-row-row", "4128909a", "c9ff954b-row-row-row-row-row",
            "c7cce7bd-row-row-row", "e56ea374", "26850ee1-row-row-row-row-row",
            "878208c0-row-row-row-row", "b3c7e673-row", "80f5ad7e",
            "d891921a-row-row-row-row", "12252d-row", "cef4d7ad-row-row-row",
            "c1184ea-row-row", "6896fe80-row-row", "889b5f87-row-row-row-row-row",
            "686706be-row-row-row-row", "b83f66bc", "e5bc6dcb-row",
            "df001ac7-row-row-row-row-row", "dd390a25-row", "8659111-row-row-row",
            "c229eb80-row-row", "6c12fa97-row-row-row", "99722f11-row",
            "eb5f6a08-row-row", "69ce27dc", "35470372-row-row",
            "41a652b3-row-row-row-row-row", "fbe86f3b-row-row-row",
            "8bc99147-row-row-row-row-row", "e84f0add-row-row-row-row-row",
            "3188ea6c-row-row", "c0b0a535-row-row-row-row-row", "43a9087f-row-row-row",
            "e520d91d-row-row-row-row-row", "18ee9644-row-row-row-row",
            "2a7ecd11-row-row-row-row-row", "c8c86bef-row",
            "6a4be9f5-row-row-row-row-row", "eeed8b4c-row-row-row-row",
            "a505f1e2-row-row-row-row", "6e57cd52", "ba72144a-row-row",
            "3940c1a2-row-row", "5e2eb7a3-row", "d37e7d23-row-row-row",
            "d96f43b7-row-row-row-row-row", "d6111a35-row",
            "34994997-row-row-row-row-row", "e4731f42-row-row", "95c63b38-row-row",
            "89491962-row-row", "3b07d244", "fc540c27-row", "d5159603-row-row-row",
            "b4ff0fcf-row-row-row-row-row", "4ac54b07-row", "45224eca", "7ee0d285-row",
            "f2698763-row-row-row-row-row", "4c0e9990", "59097d7f-row-row-row-row-row",
            "26b506a3-row-row-row", "64d8e57a-row-row", "de049695-row", "24bdfe3f-row",
            "47b4ebdc-row-row-row-row", "36ae2490-row-row-row-row",
            "98d69a63-row-row-row-row-row", "c53a4aab-row-row-row-row-row", "2cf3978e",
            "870446a7-row-row-row-row-row", "370e1414", "adc4fab2-row-row-row-row",
            "67e944a5-row-row-row-row-row", "516f78de-row-row",
            "6d3e768b-row-row-row-row-row", "7776c5a6-row-row", "35c4c58b-row",
            "cb96ae2b-row-row-row-row-row", "d4c7cbac-row-row", "1d184c36-row-row",
            "37f77319-row-row-row", "18be9e82", "be9bca3c", "a583b3fb-row-row-row",
            "b52f0791-row-row-row", "172785a2", "d70c9e67-row-row-row-row-row",
            "59751a6b-row-row-row", "83762563-row-row-row", "dc4fab20-row-row-row-row",
            "c12e674e-row-row-row-row", "68e4c8d7-row-row-row", "e6e7e9bf-row-row-row",
            "5f95d8c1-row-row-row", "3ae9ffaf-row-row-row", "9285e44b-row",
            "9dcbdcc5-row-row-row", "e87f029f-row-row-row", "20c4400f-row", "fcd1ce40",
            "a983e9f-row-row-row-row-row", "9858d84a", "4d27f057-row",
            "50384f82-row-row-row-row", "e4078256-row-row-row-row", "2b2c86ec-row-row",
            "2adebc95-row", "41765af1-row", "9ee5338c-row-row-row-row",
            "c8e63e84-row-row-row-row", "787249d8", "1c4cbfc6-row-row",
            "942f2258-row-row", "b29c6a7f-row-row-row-row-row", "60139ada-row-row",
            "38753532-row-row", "582bcbe2-row-row-row-row", "7efea51a-row-row-row-row",
            "ada7281d-row", "4e713ee0", "17156075-row-row-row-row-row",
            "84a1a157-row-row-row-row-row", "ce5942ff-row", "9d1e22ea", "afbc0316",
            "f3fb6aa-row-row", "a553bc39-row-row-row-row-row", "becbc1fe-row-row-row-row",
            "cdbdae51-row-row-row-row-row", "baa20c0c", "6b7765e9-row",
            "9828e088-row-row", "27fe552c-row-row", "c77f1d66-row-row",
            "a71accdb-row-row-row", "71560750-row-row", "e4d30ec6-row-row-row-row",
            "88e929de", "a177d09e-row-row", "6b177665-row-row-row-row-row",
            "3d4ca4ff-row-row-row", "3bd35eb4", "e2be33cd-row-row-row-row-row",
            "2a010af8", "bbeb5a95-row-row-row-row-row", "75142056-row-row",
            "6c72ea1b-row-row-row-row-row", "5c5581d4-row-row",
            "a195a333-row-row-row-row-row", "b24ea028-row-row-row-row",
            "15307d3e-row-row-row-row", "850d3e43-row-row-row",
            "4c7a367c-row-row-row-row", "c0450849-row", "ea33ee14", "71d3c969-row",
            "ce294b3d-row-row-row", "190c68d9-row", "5dcec81f-row-row-row-row-row",
            "21ad9f14-row-row-row-row", "e8ccccf6-row-row-row-row",
            "c40eceb7-row-row-row", "f0d26e83-row-row-row-row-row",
            "106b329e-row-row-row-row", "9d6bed41-row", "d0bbe84f-row", "3362203b-row",
            "a8042be0", "cb48e3d4-row-row-row-row", "583df10f-row-row-row-row-row",
            "b8ab03a8-row-row-row-row", "e42554eb-row", "4a7780b0", "8b5df45b-row",
            "83285b0c-row-row", "4426ca98-row-row", "8fd574a4",
            "1f4af9c4-row-row-row-row", "2fd3fef7-row-row-row-row-row",
            "36de1c52-row-row", "12324340-row-row", "f5f7a8a7-row",
            "d8a3b747-row-row-row-row-row", "ed744501-row", "89588d3-row",
            "bc1b5257-row-row-row", "aaa63cc", "c8b646c2", "5d333371-row-row-row",
            "4e237489-row-row-row-row-row", "9ec760f7-row", "1fe68e72", "f85a4df7-row",
            "d18774bf-row", "9fe0b7be-row-row", "a8ffb012-row-row-row-row", "fd9d5ab0",
            "24226991-row-row-row-row-row", "81af14c1-row-row-row-row-row",
            "3eb3c61d-row-row-row-row-row", "53368980", "7466667b-row-row-row-row-row",
            "75dfacc6-row-row", "aa66d130", "cadd46e8", "23f271cf-row",
            "60fcf9df-row-row-row-row-row", "cb2b113f-row",
            "c3a331cb-row-row-row-row-row", "d5c34fde", "3c81188f-row-row-row",
            "afebfad8-row-row-row-row", "e96861a4", "c6ef3620-row-row",
            "aae49349-row-row-row-row-row", "15de3719-row", "5b9c1a91-row-row-row",
            "a61f48a9-row-row-row-row-row", "212fdcfb-row-row-row-row-row",
            "e97a86d1-row", "fe98dee2-row-row-row-row", "8babbeb2-row-row",
            "72818344-row-row-row-row", "185eaefe-row-row-row-row",
            "284c1f83-row-row-row", "d825f52e", "6932932e-row-row-row-row",
            "7e154615-row", "c6d1638b-row-row-row-row-row", "610f1f0c",
            "d3fc3f3c-row-row", "4f3ccb50", "402d0c68-row-row",
            "efb917bc-row-row-row-row", "6ea597a9-row", "8ebc1ddd-row-row-row-row-row",
            "d03e2636-row-row", "38453d70-row-row-row-row", "49f9be97-row",
            "35e2982-row-row-row-row", "4a655b83-row-row-row-row-row", "c3c10460-row-row",
            "9a9dab05-row-row-row", "69628af0-row-row", "10890533-row",
            "cc623a9b-row-row-row-row-row", "7eb0dac3-row-row-row", "d7a83315-row",
            "5c857996", "e7d148c4", "5e9a548f-row-row-row-row-row",
            "8fb7a20f-row-row-row", "eedb661f-row-row-row",
            "d282f8f1-row-row-row-row-row", "32e45e22-row-row", "57903734-row-row",
            "e0c72b69-row-row-row", "33afea92-row-row", "4a955345-row-row-row",
            "d47a0155-row", "c898742d-row-row-row", "a8e1dd7d-row", "f2b751ba",
            "71682c7d-row-row-row", "b039c52f-row-row-row-row-row", "9b571248-row-row",
            "eca8b891-row", "95e40dcd-row-row-row-row-row", "52caec94-row-row",
            "2b4a5981-row-row-row-row-row", "f519f70a", "90056c66-row-row-row-row",
            "9f152b4e-row-row", "bc3924ec", "4241e761-row", "e3779b10-row-row-row-row",
            "a5d17e52-row-row-row-row", "6af9a3d0-row-row", "db242f2c-row-row",
            "645b2361-row-row-row", "17a547bb-row-row-row-row-row", "fb887fb7-row",
            "316b17d7-row-row-row-row-row", "cdd115a-row-row", "ef891ffa", "5bb9ed26",
            "5676e06d-row", "6914c099-row", "3a3c45d4", "256bb81a-row-row-row-row",
            "311d4d80-row-row-row-row", "b45f87a-row-row", "a1f592b7-row", "218fcc7f-row",
            "a02e8215-row-row-row", "f6fae6c", "330230b7-row-row-row-row-row",
            "60df274a-row-row", "59d509ef-row-row-row-row-row",
            "432b4666-row-row-row-row", "7ecead58", "9a8b85d8-row-row",
            "b713eac8-row-row-row-row", "4f6cc312-row-row-row-row",
            "eb7d3c9d-row-row-row-row-row", "1d361ecb-row-row-row-row-row",
            "5b89f564-row-row", "19d7f549-row", "eebd938a",
            "911ec32d-row-row-row-row-row", "1679cbc7-row-row-row",
            "8f27bac9-row-row-row", "f5c7b0e5-row-row-row", "1840dc69-row", "9f80c83a",
            "fcb3fbab-row-row-row", "da0ad865-row", "eda43cc3-row-row-row-row-row",
            "5be9e4e8-row-row-row-row", "a2912765-row-row-row",
            "f084a42c-row-row-row-row", "ee3fd171-row", "50562217-row", "2869f218",
            "c4bc8892", "fd1f9897-row", "8e0e6402-row-row", "d843c7c3-row-row-row",
            "eab1b02d-row-row-row-row-row", "ad0b936f-row-row-row-row-row",
            "32b46660-row-row-row-row", "ea461341-row", "640d590a-row-row",
            "7e80e301-row-row-row-row-row", "87b20082-row-row", "f2398fa1-row",
            "71b5f6d4-row-row-row-row", "22a92346-row-row",
            "ef3b55a3-row-row-row-row-row", "ab4482cd-row", "a27354d0",
            "8996e3b9-row-row-row", "f1cdf2b5-row-row-row", "e359c87b-row",
            "9ccb22f-row-row-row-row-row", "3779b100-row-row-row-row", "540215f0",
            "835994f-row-row-row-row-row", "3b85945d-row-row-row-row-row", "83a61d25-row",
            "9661cfe6-row-row-row-row", "62586d95-row-row-row-row-row",
            "c964009d-row-row-row", "9d9be503-row-row-row-row-row", "5d9ed05d-row",
            "e6d5c492-row-row", "3db841eb-row", "798ba09f-row", "4f5a9de5-row-row-row",
            "952aa68a", "62a637ec", "56291616", "4999cf13-row-row-row-row-row",
            "e63a2fe4", "27809313-row-row-row", "708a7ae0-row-row",
            "db365459-row-row-row", "101d6847-row-row-row", "16c7961e-row-row-row-row",
            "588bbb66", "f0f04118-row-row", "72ff455d-row-row-row",
            "5a40a6db-row-row-row", "a30ee97e-row-row", "77f487bf-row",
            "2064508b-row-row-row-row-row", "fabcf347-row", "b958bd83-row", "d0d091c",
            "1d66168d-row-row-row", "f6c33517-row", "d06e1df8", "3e95f388-row-row",
            "b6c62071-row-row-row", "3fcd1ce4", "fbd78c3-row", "8e6e5386-row-row-row-row",
            "cc745fc8", "9d005055-row-row-row", "4d76fcd-row", "405d042a",
            "4486ba1c-row-row-row-row", "9c828e3c-row-row-row-row", "f8d8101-row-row-row",
            "c5f4f41-row-row-row", "e389c03d-row-row-row-row-row", "67b94ce3-row",
            "daa66d13-row-row-row", "ce0b78a8", "11d253bc", "bb6d987c",
            "d78a608-row-row-row-row", "b1a0e64d-row", "c81ab214-row-row-row-row",
            "37d9a084", "b31a2c98-row-row-row-row", "d9dae0a3-row-row-row", "992464ba",
            "858b005c-row-row", "6538d4fe-row-row-row-row", "a99b44c0",
            "3c5120cd-row-row-row-row-row", "4b13155e-row-row", "cad1998-row-row-row-row",
            "9e677173-row-row-row-row-row", "6bf52802", "7ffa294c-row-row", "b9d67f9c",
            "72518b82", "dba1f145-row", "46e95f6c-row-row-row-row",
            "3d1cad3d-row-row-row-row-row", "9548791f-row-row-row", "c653a172",
            "6508dd3c", "e28e3c0b-row", "2a4c23f-row-row-row-row-row",
            "dc01e0c9-row-row-row", "926811b6-row-row-row-row", "12ebaa83-row",
            "8dde6c40-row-row-row-row", "e550d0df-row-row-row", "91ba57db-row",
            "78247f81-row-row-row-row-row", "db841eb0-row-row-row-row", "56f4a286",
            "a8b1e5bb-row-row-row", "c277b5d7-row-row-row", "1bbcd880-row-row",
            "baefd663-row", "e0f7232b-row", "7f7c6733-row-row-row", "eac3d55a",
            "198a2af2", "54620574-row-row", "f52c1c37-row", "805a18d-row", "15906cc2",
            "a8641b64-row-row", "60616531-row-row-row", "a523c477-row",
            "d72a70fc-row-row", "73fac98f-row", "e09733a7-row-row-row-row-row",
            "795ba8dd-row-row-row", "3021c94e", "5fc5d083-row",
            "5cb57158-row-row-row-row", "c9163646-row-row", "df4de51e",
            "3a0c4e12-row-row", "7b52b141-row-row-row-row-row", "d7f5fd6c-row-row",
            "a2435d0e-row-row", "bb4fc5e7-row-row-row", "7a8724d1-row-row-row-row-row",
            "3f019074", "ac8dd156", "be302d50-row-row", "d8f1819e",
            "58bbb328-row-row-row-row", "6b299b92", "9b393fb3-row-row-row-row-row",
            "25d75506-row-row", "80c5b5bc-row-row", "69e04d09-row",
            "4b30e7f3-row-row-row-row-row", "d02053a1-row-row-row-row-row",
            "ccdffcb4-row-row-row-row", "3cfedaa8-row-row", "4e8f1175-row-row-row",
            "ddb19d-row", "15b73b6", "a6badd57-row", "3236a447-row-row-row-row-row",
            "364287a4", "9643fd51-row", "10e8f4b7-row-row-row", "66223403-row",
            "8dc099ab-row", "dab89240-row-row-row-row", "b1600b8-row-row-row-row",
            "8ca742e4", "7cb9d25f-row", "bd04b15c", "38f2f74b-row",
            "2899e9da-row-row-row-row", "734d0fb4-row-row-row-row",
            "1d935cf-row-row-row-row-row", "fd31bdc4-row-row", "94cab706-row-row-row-row",
            "207675b8", "ad296604-row-row", "8afe04d7-row-row-row-row-row",
            "8966ebf7-row-row-row-row-row", "d5b12ab1-row-row-row-row-row",
            "f9d39442-row-row-row-row", "aec07ee4-row-row", "6aabd979-row",
            "40c8a116-row-row-row-row", "cbc6a5ed-row-row-row", "edf2071a", "e89cd534",
            "d109b2a6-row-row", "5151a649-row-row-row-row-row", "44f25708-row-row",
            "830a8877-row-row-row-row-row", "547fd809-row-row-row-row-row",
            "45bde378-row-row", "ebfafeb6-row-row-row-row", "ac100f3d-row",
            "a0fa0e85-row-row-row", "856d2dc7-row-row-row-row-row",
            "9614058f-row-row-row", "1dd1b379-row", "3051c110-row-row-row-row",
            "47073201-row", "1e01ab3b-row-row-row-row-row",
            "4fba8d69-row-row-row-row-row", "a4d5fa20", "2947a3b5-row", "342dacab-row",
            "beadef69-row", "c062dade-row-row-row-row", "a35cb3d5-row-row-row",
            "5348aead-row", "cddb80e6-row-row", "ba2449f3-row",
            "1ecd37ab-row-row-row-row-row", "a4583807-row", "7ab71c93-row-row-row",
            "43bb2dac-row-row-row-row", "b337ff2d-row", "cafb197d-row-row-row",
            "55c92692-row-row-row-row", "d7d82ad7-row-row-row-row-row",
            "15fc09ae-row-row-row-row", "875210fe", "e705bc54", "66e88ad-row",
            "8fa57ce2-row-row", "3f617ff8-row-row", "9fca9f1-row-row-row", "34f9391b-row",
            "8ff34739-row-row-row", "35170bb0-row-row-row-row", "9a3dbb81-row",
            "100b431a-row-row", "ad77305b-row-row-row", "d169a22a-row-row-row-row",
            "60915cf3-row", "820f0445-row", "93e15801-row",
            "b7f19c65-row-row-row-row-row", "d2d0c348", "ba06775e-row-row-row-row",
            "615ce963-row", "96df91ff-row-row-row", "f78ec187-row", "a0ac442e-row-row",
            "ebdd2c21-row", "ca5f84cf-row", "c84aa9d6-row-row",
            "5616f0e9-row-row-row-row-row", "62464868-row-row-row-row",
            "76f9038d-row-row-row", "a94d7a69-row-row-row-row-row",
            "ee0fd9af-row-row-row", "bc691cae-row-row-row-row",
            "3de839ad-row-row-row-row-row", "1793228e-row-row-row-row",
            "78425216-row-row", "34e713ee", "891921a0-row-row-row-row", "2c75d575-row",
            "4b430d20", "3218d1b2-row-row", "ae24ea36", "459adb4-row-row",
            "4bdea1ce-row-row", "732f3d1f-row", "674daff7-row-row-row",
            "cfc0641d-row-row-row", "aa78f65d-row", "b5acc9aa-row-row",
            "ca2f8d0d-row-row-row", "cd0ff476-row-row", "d62eecca-row-row-row-row",
            "62f40243-row", "2d4161e5-row", "1b9f05eb-row-row-row-row-row",
            "de947ddb-row", "7e7cef8-row-row-row-row", "cc269571-row-row-row-row-row",
            "0", "8e3532a-row-row", "36605a39-row-row-row",
            "dd6901e7-row-row-row-row-row", "8f39dff6-row-row-row-row",
            "34c94159-row-row-row", "538453d7-row", "6a99b44c",
            "ecd8b053-row-row-row-row-row", "e0a958d4", "cba8d358",
            "93b1603f-row-row-row", "43bdb1f-row-row-row-row-row", "6feee632",
            "3105f2b-row-row-row", "fdfd4a34-row-row", "ac2de1d2-row-row-row-row",
            "3d6a7794", "612cf1a1-row-row-row", "d98d164c-row-row",
            "2ea88303-row-row-row", "ec2af678-row-row", "d4e59e41-row-row-row-row-row",
            "76a0cdf-row-row-row-row-row", "e94a8f0f-row-row-row",
            "f955d229-row-row-row-row-row", "6ed58f6b-row-row-row-row-row",
            "2fa40735-row", "90233efb-row", "11a25bfa-row-row",
            "473729c3-row-row-row-row-row", "77c48ffd-row-row-row", "b49372e3-row",
            "6043929c", "add71fdf-row-row-row-row-row", "55ab53fd-row",
            "a63d1b3e-row-row", "98c47536-row-row-row-row", "23a4a778", "341b877e",
            "8077eb65-row", "b1d0de0f-row-row-row-row-row", "61aab3ba-row-row",
            "49e7996a", "8f09e834", "f6f32cd9-row-row-row-row-row", "c623a9b0-row-row",
            "d6dca6a5-row", "ba843977-row-row-row", "65d469ac", "f180285e-row-row",
            "14172677-row-row-row", "24403c26-row-row", "a5718ece-row-row",
            "e2dc0662-row-row", "f4309805-row-row-row", "88fb4f0b-row",
            "6e27d590-row-row", "cb78db96-row-row", "41c42548-row-row",
            "fa3f312e-row-row", "5c19dcaa-row-row", "618ce125-row-row-row-row-row",
            "b433835f-row-row-row-row-row", "54afcfcb-row-row-row", "2e0cee55-row",
            "85eaefe0-row-row-row-row", "e53eabb2-row-row", "1c3a9a99-row",
            "1494e89-row-row-row-row-row", "469b9515-row-row-row", "17c31a50-row-row",
            "12b7bf4-row-row", "552d91e4-row-row", "372be6a9-row-row-row",
            "1af14c10-row-row", "36128fe2-row-row", "c83884a9-row",
            "2bc81b9a-row-row-row-row", "5e7c81fa-row-row", "489e4ae1-row",
            "2702d0fa-row-row-row-row", "3a5a1869-row-row-row", "4dc38505-row-row-row",
            "c2c5802e-row-row-row-row", "29b340a1-row-row-row-row-row",
            "5c37af3f-row-row-row-row-row", "efa6f28f-row-row-row", "8fe746",
            "d2b2f0b3-row-row-row", "3ffd14a6-row-row-row-row", "26074cc8",
            "56e27d59-row-row-row-row-row", "8d2504fd-row-row-row-row-row",
            "2326e55f-row", "9de9af5a", "5ee81ee6", "fe1b1cc9-row-row-row-row-row",
            "a881edf9-row-row-row-row-row", "4b60dfb5-row-row-row", "e0796112-row-row",
            "64bb12e5-row-row-row-row-row", "c4da5b27-row-row-row", "814377d5-row",
            "cbf3ec5-row-row-row-row-row", "c1f9f3be-row-row-row-row", "b80f6efa-row-row",
            "76db30f8", "4cda2600", "65a471ea-row-row", "e1f2a75d-row-row-row-row-row",
            "2270026", "274ca7d-row", "e8313848-row-row", "dbd1e907-row-row-row-row-row",
            "e735b416-row-row-row-row", "d8c189dc-row-row",
            "f19dfaf3-row-row-row-row-row", "4784f41a", "b105519f-row-row-row-row-row",
            "309f8b67-row-row-row-row-row", "bb3da0ba-row-row", "9dfbd487-row",
            "93ff2a96-row-row-row-row", "90d0f8d6-row-row-row-row",
            "65869f55-row-row-row-row-row", "3faf4a4f-row-row-row",
            "1a85af24-row-row-row-row", "40f898d8-row-row", "643d50cc",
            "f7ac941c-row-row-row-row", "98f46cf8-row-row",
            "fa215e99-row-row-row-row-row", "d3ae74e5-row", "75441818",
            "f549eecc-row-row-row-row", "5f65e0ff-row-row-row-row-row",
            "3c6ef362-row-row", "8bdbb674", "1de3d8a6-row-row", "ff4698bd-row",
            "eb8f61ca", "d497d3ea-row-row-row-row", "5ce5691a-row-row",
            "1c1cc804-row-row-row-row", "c420f3e4-row-row-row-row", "70ba72a2",
            "bd64a0e0-row-row", "d467dc28", "65b69717-row-row-row",
            "6cde8707-row-row-row", "a0dc3bf0", "916c8d84", "3704eaf-row-row-row-row-row",
            "fc0641d0", "6d0e7ec9-row", "c5d5df59-row", "ca4d5fa2", "7bee45ef-row",
            "8b35b68-row-row-row-row", "f9fa62e-row-row-row-row",
            "e5657a5-row-row-row-row-row", "15607500-row-row", "afd9d5ab-row-row-row",
            "be18d28-row-row-row-row", "60af2f88-row-row-row-row", "74965e3d-row-row-row",
            "c5b80cc4-row-row-row-row", "a2c11f27-row", "646d488e-row-row-row-row",
            "f024b4a8-row-row", "817c6ba-row-row", "91ea4f9d-row-row-row-row-row",
            "c9e1c2b6-row-row", "ccf221e1-row-row-row-row-row",
            "e66a27a6-row-row-row-row", "b0b78748-row-row-row-row",
            "1a7389f7-row-row-row", "1810e4a7-row-row-row", "af82e23-row",
            "14b2bb25-row-row-row-row-row", "32d238f5-row", "f2997f25-row-row-row",
            "b8bd28d5-row-row-row-row-row", "95964376-row-row-row-row",
            "dffb9ef9-row-row-row", "7ccbf78c-row-row", "d300bb0a-row-row-row-row",
            "7c1e3db1-row-row-row-row-row", "b4814db6", "78a2419a-row-row-row-row",
            "cf54c731-row-row-row-row-row", "9303a664", "ec1f491-row-row-row", "68370efc",
            "22792b84-row-row-row-row", "39a0b126-row-row-row-row",
            "b18313b8-row-row-row-row", "28c9e19c-row-row", "b7df7738-row-row-row-row",
            "38e2144-row-row", "8c2980cb-row", "66522bc5-row-row-row-row-row",
            "69e806f-row-row-row-row-row", "38a52cf4", "e9985966-row-row-row-row",
            "fa51565b-row-row-row", "7ba07b98", "d2352e9a-row-row-row-row",
            "f4cc2cb3-row-row-row-row-row", "89e4ae10-row-row-row-row", "b1531bf6",
            "66edc073-row", "c79ceffb-row-row-row-row-row",
            "da3ad027-row-row-row-row-row", "1f70864-row-row", "a4284045-row-row-row",
            "7e3318aa-row-row-row-row", "5694b302-row-row-row-row",
            "52e8bf29-row-row-row-row-row", "22d91b08", "9a0dc3bf-row-row-row",
            "6daa1377-row-row-row", "8608c275-row", "21dd96d6-row-row", "2dbf23fe",
            "b9f45231-row-row-row", "2f740f73-row-row-row", "66cfedde-row-row-row-row",
            "a7b66189-row-row-row-row-row", "fb1ce2cb-row-row-row", "d593581c-row-row",
            "7dc219-row-row-row-row-row", "74c655ff-row", "40aace81-row",
            "6e87c514-row-row-row-row", "828cc65e", "e25e4449-row-row-row", "4850808a",
            "2f8634a0-row-row-row-row", "6f712419-row", "fa8cfb85-row-row-row",
            "f036d9d5-row-row-row", "a64f406b-row-row-row", "ea93dd98-row-row",
            "a4a6025e-row-row", "97db1631-row", "220d8e98", "b26c72bd-row",
            "20168634-row-row-row-row", "a12a0647-row", "d41a11d1-row-row-row-row-row",
            "cd5dbecd-row-row-row", "2094484d-row-row-row", "2c93a80a-row-row-row-row",
            "5f1816a8-row-row-row-row", "57603f72-row-row-row-row", "96c1bf6a", "489a576",
            "54dfc78d-row", "83d614e7-row-row-row-row-row", "83f3e77c-row-row",
            "5712751b-row-row-row", "41f41d0a", "137b91c9-row",
            "78dde6c4-row-row-row-row", "162c0170-row-row", "7f2e9cdc-row-row",
            "2655171f-row", "55f91e54-row-row", "703cb089-row", "1500857c",
            "b8dafb6a-row-row", "a1a7c860", "4c5c63e7-row", "48b0700e-row-row",
            "14471e39-row", "9518815d-row-row-row-row-row", "5efa4413-row",
            "b069bcf1-row-row-row", "8d12dfd0-row-row-row-row",
            "4ea136a2-row-row-row-row", "3dca6718-row-row", "a92fa7d4-row-row",
            "71c4288-row-row-row-row", "2d7159a7-row-row-row-row-row", "aaf6b876",
            "762d771d-row-row-row", "f3950357-row", "cfa29188",
            "cacb21bb-row-row-row-row-row", "e265fe3-row", "1d83e922",
            "36c049bd-row-row-row-row-row", "7758f311-row-row-row-row-row",
            "dd4b2f52-row-row", "68b4d115-row-row-row-row-row",
            "8095bdfa-row-row-row-row", "9d4e1aac-row-row-row-row",
            "d9ed05d0-row-row-row-row", "32846e9e", "9bb701cc-row-row-row-row",
            "21420228", "ecf682e8-row-row", "acdb9bad-row", "59a5122d-row",
            "66822387-row-row-row", "f21e415-row-row-row-row-row",
            "905336bd-row-row-row-row-row", "884d9530-row-row-row-row",
            "d7c605aa-row-row-row-row", "f9a39c80", "425fb9f6-row-row-row-row",
            "dde6c400-row-row-row-row", "3b559c9b-row", "2732c8bc-row-row",
            "222b612d-row-row-row", "82f8634a-row-row-row-row", "500857c0",
            "6b476e27-row-row-row", "3ee10c8-row-row-row-row", "585bc3a4-row-row",
            "6c90bcb0-row-row", "fe7b0c4d-row", "13e72eb5-row-row-row-row-row",
            "d2adbb1-row-row-row", "f33513d3-row-row-row-row-row",
            "b3e5b908-row-row-row-row", "ee21fedc-row-row-row-row",
            "d6acaee3-row-row-row", "86568ccc-row-row", "8d90a1e9-row-row-row",
            "4e114f5c-row-row-row-row", "8a14a5d2-row-row", "835852ce",
            "9381687d-row-row-row-row-row", "53b44b99-row-row-row-row-row",
            "20467df6-row-row", "5fef84-row-row", "b791ace1-row-row-row", "51ed3af7-row",
            "736ae249-row", "f973a4be-row-row", "2cc39fcc-row-row", "f12038da",
            "dbefbb9c-row-row", "125015d5-row-row-row-row-row", "253bc058",
            "d90f5433-row-row-row", "7a27354d-row-row-row", "ccc22a1f-row",
            "abb01fb9-row-row-row-row-row", "e174e544", "29956e0c-row-row",
            "cc446806-row-row", "407ad6bf-row-row-row", "b1b30b7a-row-row",
            "4832adf5-row-row-row", "887d8cf2-row-row", "f4ae5a1e-row-row", "77a6bd68",
            "69b05547-row-row-row", "e1c2af9b-row", "b4637b21-row-row-row",
            "ac5dd994-row-row", "fb0abd9e-row-row", "e9e623bd-row-row-row-row-row",
            "8cc51579-row-row-row", "f7dc8bde-row-row", "5d2f3ff-row-row-row-row-row",
            "b7260ff5-row-row-row-row-row", "7d379478", "7b82a903-row-row-row",
            "53967904-row-row", "fc8403e9-row-row-row-row-row", "dc7fa2e2-row-row",
            "87343e69-row-row-row", "95f632fa", "bb9d903e-row-row-row-row",
            "650b618-row-row-row-row", "8e3e5bc4", "c1ac2967-row-row-row",
            "4719572e-row-row", "be1e0823-row", "1a25bfa0-row-row", "5e1c9276",
            "e59e9b36-row-row-row-row", "6ef36200-row-row", "e742a3a-row-row",
            "a6cd0284-row-row", "97ee7d8-row-row-row-row", "228b50b1-row-row-row-row-row",
            "244d2bb-row-row-row", "b9a687da-row-row", "731d17f2", "524d2a7b-row-row-row",
            "13696c9c", "78f00bf1-row-row-row-row-row", "3f13b5a1-row", "17754ff9-row",
            "73a151d-row", "bad203ce-row-row-row-row", "5e4c8a38-row-row-row-row",
            "e114f5c0-row-row-row-row", "919c8546-row-row-row-row", "3e360404",
            "cff05bdf-row", "88363a6", "a2f116e9-row-row-row-row-row", "6a5e0f22",
            "dc6d7db5-row", "8c774b22-row-row", "1399645e-row-row-row-row", "a7389f70",
            "ce893ac1-row-row-row-row-row", "e3a792d2-row-row",
            "7fca318a-row-row-row-row", "5dfebfe1-row-row-row", "59275014-row-row",
            "2f26451c-row-row", "9c52967a", "da889a7e", "df66821-row-row-row",
            "4211ef9f-row-row-row", "f24bb4ce-row-row", "f1bbcd88-row-row",
            "4df37cc7-row", "6f2359c2", "d1b76c81-row-row-row-row-row",
            "4540215f-row-row-row", "d563605a-row-row-row-row",
            "99545c7c-row-row-row-row", "344b7f40-row-row-row-row",
            "83884a90-row-row-row-row", "2baa4905-row", "fee6a939-row-row-row-row-row",
            "215fd4bd-row-row-row", "3d9a6f56-row-row-row-row", "12201e13-row",
            "fec8d6a4-row-row", "b0d559dd-row", "6e759fe7-row-row-row",
            "7e63106c-row-row", "f3b2d5ec-row-row-row-row", "13c95c20-row-row", "c417cac",
            "4b99d38-row-row-row-row", "6d8c40e2", "7185ff12", "822cd6da-row-row-row-row",
            "a213654c-row-row-row-row", "ff16a0fb-row-row-row",
            "706ca84b-row-row-row-row-row", "2def1bc0-row-row-row-row",
            "da58a2bc-row-row", "94ace471-row", "d5458dc5-row", "bc86ef43-row",
            "86e67412-row-row", "39be83bb-row", "cf06fcda-row-row-row-row",
            "3594cdc9-row-row-row", "23d49f3a-row-row-row-row", "d5ad373-row",
            "c11094b9-row", "879fdb55-row", "a05e79d7-row", "f3051c11-row",
            "8bf98909-row-row-row", "853d3605-row", "c2a7ad99-row", "f382de2a",
            "4d45c2ec-row-row-row-row", "54cda260", "9ca060d1-row",
            "a9cb3c82-row-row-row-row", "7aa4f766-row-row",
            "4271df23-row-row-row-row-row", "a69d0ac2-row-row-row-row",
            "fb8432-row-row-row-row", "ced70518", "e91a974d-row-row-row-row-row",
            "f21bbd0c-row-row-row-row", "bd827375-row-row-row-row-row",
            "e144ed82-row-row", "250bc896-row-row", "c3256fb2",
            "dfcba737-row-row-row-row-row", "60316d6f-row-row-row-row-row",
            "6fd1139d-row-row-row", "df301289-row-row-row", "1e619abf-row",
            "af206e68-row-row-row-row", "ff347390", "75afb504-row-row-row-row",
            "923819f4", "b55eff53-row", "7fac5ef5-row", "195a3330-row-row",
            "a07c4c6c-row-row-row-row", "7746cde4-row-row-row-row",
            "5ad08e21-row-row-row", "efd6ea51-row", "709ca00d-row-row-row",
            "23c27a0d-row-row-row", "51819e0b-row-row-row", "e61c5d4f-row-row-row",
            "2ddcf693-row-row-row", "27509b51-row-row-row-row-row",
            "796dce0a-row-row-row-row", "936395e8-row-row", "87ffcad9-row-row-row",
            "99eff12a", "dfadd4a2-row-row", "e02b96bb-row", "d5e12273-row-row-row",
            "f6634593-row-row-row-row-row", "33cdbd27-row-row-row-row-row",
            "1eaf6516-row-row", "9b870a0a", "851f6370-row-row-row-row",
            "edc20f58-row-row", "bfe518c5-row-row-row-row-row", "3e482931-row",
            "1b513b94-row-row-row-row", "f3e2cdae-row-row", "de16bbc2-row-row",
            "f1ebc54a", "8471a995-row", "b928c5c1-row-row-row", "f5a9de50",
            "be7df7a7-row-row-row", "a43a6572-row-row-row-row", "85baf81e",
            "93339e26-row-row-row-row", "12800d97-row-row-row", "4e41471e-row-row",
            "6a2e1760-row-row", "1434f90c", "825cce9c-row-row",
            "8638ba37-row-row-row-row-row", "ddb6cc3e", "6ec4ac6", "4b90d777-row",
            "4fea852b-row-row-row", "7db55691-row-row-row-row-row", "bd527bb3-row",
            "e3d78a94", "669ff61c", "e4a31704", "be00358e-row-row-row-row",
            "ae54e1f8-row-row-row-row", "9cb285fe-row-row", "491c0cfa", "71083cf9-row",
            "b415b0ca-row-row", "e5ec658d-row-row-row-row-row", "313b2015-row",
            "47e4e39e-row-row", "6c42f259-row", "a0ca16c3-row-row-row-row-row",
            "914ebaef-row-row-row", "34056ed-row", "ef1ec53-row", "519f70a0",
            "7203c12b-row-row-row-row-row", "fd01c602-row-row-row-row", "7728fb4f-row",
            "19a7fd87-row-row-row", "aea2ac4f-row-row-row-row-row",
            "7bd0735a-row-row-row-row", "e1e08230-row-row-row-row", "89c6db7b-row",
            "f6756ac0", "7b7083d6-row-row", "6bc53040-row-row",
            "74e42894-row-row-row-row", "5fb3ab56", "d6fa793a-row-row-row-row",
            "793dd648", "3f318836-row-row-row-row", "ee8d9bc8-row-row", "c6a16bc9-row",
            "38c2ff89-row-row-row", "129de02c", "b773da4c", "f64572fe-row-row",
            "9a1fe8ec-row-row-row-row", "b21ea866", "5318b6eb-row-row-row",
            "21bfc441-row-row-row-row-row", "6fa11bdb-row-row-row-row-row",
            "9cd05893-row-row-row-row-row", "57c02ef6", "3206ac85-row", "9611543-row",
            "701eddf4-row-row-row-row", "9942374f-row-row-row", "a66d1300",
            "3bb58c1f-row-row-row", "188ea6c0-row-row", "8423df3e",
            "81736f97-row-row-row-row-row", "e24071b4", "3564d607-row-row-row-row-row",
            "802a210e", "89b4b64e", "970f89c1-row", "acf96e42-row-row-row-row",
            "2f563cde", "ca7d5764-row-row-row-row", "767b4174-row-row-row-row",
            "cf24cf6f-row", "b2ea34d6", "a97d722b-row-row-row",
            "5b6c22cf-row-row-row-row-row", "79bb9861-row-row-row-row-row",
            "bd34a91e-row-row-row-row", "6dda0b39-row", "179464b-row-row-row",
            "3fdf4211-row", "2929d12-row-row-row-row", "6311d4d8-row-row-row-row",
            "5121ae87-row", "c43ec679-row", "b34a245a-row-row", "6884d953-row",
            "76c90bcb-row-row-row-row-row", "cd8db68f-row", "a4a7448-row-row-row-row",
            "9aeb755c-row-row-row-row", "3aba07ed-row-row-row-row-row", "a7a6c0a-row-row",
            "d139aa68", "1f2d272f-row", "944cf4ed-row-row-row-row-row",
            "6323fa05-row-row-row-row-row", "c259e342", "ea421fc", "ec5aee3a",
            "e329d0b9-row-row-row", "bb1fce25-row-row-row-row-row",
            "5aa0965f-row-row-row-row-row", "5d510606", "165bf932",
            "16d9bb4b-row-row-row-row-row", "3dbeb9b-row-row-row", "61daab7c",
            "82aa98f3-row-row-row", "78901c6d-row-row-row", "2c294d4-row-row",
            "ebad345f-row-row-row", "c17c31a5-row-row-row-row-row", "adb9db-row-row-row",
            "9d7e126e-row-row", "df600a4b-row", "59873f98-row-row-row-row",
            "fd7f881b-row-row-row", "41942d86-row-row-row-row", "eae1a7ef-row-row-row",
            "248e067d-row-row-row", "e6b7f1fd-row-row-row-row-row", "6ce7831-row-row-row",
            "f740f730", "9a6db343-row-row-row-row-row", "e4f0e15b-row",
            "bf974e6e-row-row-row-row", "45047c35-row-row-row", "1e31a2fd-row-row-row",
            "d8acb35-row-row-row-row-row", "507678f-row-row-row-row-row", "93cf32d4",
            "8017fbe1-row-row-row-row-row", "bdb26b37-row-row-row",
            "63ef8675-row-row-row-row-row", "fdcd5272-row-row-row-row", "8cf50d3b-row",
            "cc92325d-row-row-row", "ff946314-row-row", "378bd62d-row-row-row-row-row",
            "306f93a5-row", "d1e76443-row-row-row", "d67cb721-row-row-row-row-row",
            "63a1bc1e-row-row-row-row", "5375f51-row-row-row", "e2ac0ea0-row-row-row-row",
            "d4f7c36e", "63bf8eb3-row", "cea70d56-row-row", "8ed9f072-row-row",
            "5abe68f4-row-row", "92980978-row-row", "bc092d2a-row-row",
            "823efc07-row-row-row-row-row", "92e5d3cf-row-row-row",
            "8b2dfc99-row-row-row", "56c4aac4-row-row", "74b430d2",
            "fc363992-row-row-row-row", "9f92ed67-row", "9311d81-row-row-row",
            "f82a5635-row-row-row", "b6f61833-row", "32669c09-row-row-row",
            "9f62f5a5-row-row-row", "9c04cc23-row-row-row-row-row",
            "3922ef0d-row-row-row-row-row", "7d855ecf-row",
            "4bfc7463-row-row-row-row-row", "f6157b3c-row-row-row-row", "a33ee140",
            "5c67a701-row-row-row", "ea161b7f-row-row-row", "2ff1d18c-row-row",
            "97ab1e6f-row-row-row", "e30bfe24", "1e4f7592", "2e5ab8ac-row-row",
            "1db3e0e4-row-row-row-row", "6f535184-row-row-row-row",
            "8c475360-row-row-row-row", "729f55d9-row", "666ffe5a-row-row",
            "72b17b06-row-row", "fed7085-row-row-row-row-row", "b4b14578-row-row-row-row",
            "12cdd7ee-row-row-row-row", "e21079f2-row-row", "76ab3936-row-row",
            "3b37ca06-row-row-row-row", "cd3fec38", "58a98dfb-row-row-row",
            "6bc5304-row-row", "a2ca1b3-row", "463ba591-row",
            "a4882fc9-row-row-row-row-row", "466b9d53-row-row-row-row-row",
            "1f7af186-row-row", "db5426ee", "15ae3f57-row-row-row",
            "2356dd21-row-row-row-row-row", "973f8183-row-row-row-row-row", "5a22d446",
            "81c139ee", "3ccee2e6-row-row-row-row", "9b693775-row-row-row",
            "5d033baf-row-row-row-row-row", "398e8bf9-row-row-row",
            "557b5c3b-row-row-row", "ba5441b5-row-row-row-row-row", "3ba366f2-row-row",
            "dc1fb35e", "12024b7e-row-row-row-row", "b743e28a-row-row",
            "921a475f-row-row-row", "3ee3bddf-row-row-row", "435b3e28-row-row",
            "602ebc1-row-row-row", "94ef016", "c2f577f-row-row-row-row-row",
            "7ce9ca21-row-row-row-row-row", "a3da75ee-row-row",
            "4802b633-row-row-row-row-row", "ac4006ff-row-row-row-row-row",
            "e8fcc4b8-row-row", "28b7bc6f-row", "5646e8ab-row-row-row",
            "e162c017-row-row-row-row-row", "8b102a04", "b93aeaee-row-row-row-row",
            "dceb3fce", "461dd2fc-row-row-row-row", "9bd4d461-row",
            "a83423a2-row-row-row-row", "50b6119b-row-row-row",
            "fbb87779-row-row-row-row-row", "8a9267eb-row", "5cd343ed-row",
            "d9217960-row-row-row-row", "337ff2d0-row-row-row-row",
            "3857629d-row-row-row-row-row", "8f57b28b-row", "fe4b148b-row-row-row",
            "74189c24-row-row-row-row", "ffb235a9-row-row-row-row-row",
            "6526afd1-row-row-row", "ae72b48d-row", "2e8ab06e", "fe68e720",
            "5253a24-row-row", "90125bf-row-row-row-row-row", "71e5ee96-row-row",
            "c993f85f-row", "78c0142f-row", "ef0b5de1-row", "497bfc7e-row-row",
            "9ffe8a53-row-row-row-row-row", "3c035676-row-row-row-row",
            "51cf6862-row-row-row-row", "eb119fb1-row", "9c34c3e5-row-row-row",
            "760fa488", "78125a54-row-row-row-row", "fa9f20b2-row-row-row-row",
            "4456c25a", "84ef6bae", "54143b1d-row", "2c280b1e", "f3650b95-row-row-row",
            "2e2ac0ea-row-row-row-row", "7de54e53-row-row-row", "b05797c4-row-row",
            "14e2b2e7-row-row-row", "d65ee48c-row-row", "27ce5d6a-row-row-row-row",
            "d19999ec-row-row", "bdd03dcc", "b2cc6241-row-row-row", "7e0320e8",
            "99bff968-row-row", "e33bf5e6-row-row-row-row", "6a7be1b7-row-row-row",
            "82da90b5-row", "2ebaa830-row-row-row-row", "25b98271-row-row-row-row-row",
            "ed419be-row-row-row-row", "bcb6e705-row-row-row-row-row",
            "c8687c6b-row-row-row-row-row", "713834bb-row-row-row-row-row",
            "a38cab97-row", "24a02baa-row-row-row-row", "4a4788ee-row-row",
            "bf797bd9-row", "f80c83a0", "ab148b0b-row-row-row", "c981d332",
            "9c229eb8-row-row", "29e33863-row-row-row", "a7988ef4-row-row",
            "c15e5f10-row-row", "c5881502", "90832e7f-row-row-row", "881d9d6e",
            "3003f6b9-row-row-row", "5a52cc08-row-row-row-row", "30ed55be", "2b5c7eae",
            "347b7702-row-row", "f054ac6a", "6c60c4ee-row-row-row-row",
            "f597b923-row-row-row-row-row", "7c4e3573-row-row-row",
            "4baeaa0c-row-row-row-row", "49c9c6d5-row-row-row", "d11bd7d3-row-row-row",
            "f8a8184e-row-row", "7233b8ed-row-row-row", "3e18316f-row-row-row",
            "790dde86-row-row", "319b0f99-row-row-row", "6f412c57-row-row-row",
            "af0e493b-row-row-row", "a5ef50e7-row", "67cb7210-row-row",
            "44d48473-row-row-row-row-row", "671db835-row-row-row-row-row",
            "947cecaf-row-row-row", "8ae03242-row-row", "b5dcc16c",
            "9e976935-row-row-row", "744893e6-row-row", "bc991470-row-row",
            "48fe3a65-row-row-row", "b397eeb1-row-row-row",
            "d34e8561-row-row-row-row-row", "1649d405-row-row-row-row-row",
            "cbf69daf-row", "43d90041-row", "8c59788d-row-row-row-row-row",
            "33fdb4e9-row-row-row", "dc9d7577-row-row-row-row-row",
            "35e29820-row-row-row-row", "2b7a5143-row-row-row",
            "7f4c6f71-row-row-row-row-row", "9fb0bffc-row-row-row-row", "676b828c",
            "2d5f347a-row-row-row-row", "ed444d3f-row-row-row", "45d008a5-row-row-row",
            "247033e8", "4f0cd38e-row-row", "18dc7117-row-row-row", "bf6756ac",
            "11b48127-row-row-row", "abe0177b-row-row-row", "b93c2d1-row-row-row",
            "8e5c2e59-row-row-row", "2c45ddb3-row-row-row", "26a2e176-row-row",
            "134b9a07-row-row-row", "4552468c-row-row-row-row", "7561eaad-row-row-row",
            "8d72cf54", "deb25070-row-row-row-row", "b988b545-row-row-row-row-row",
            "5f0c694-row-row", "e3f55d29-row-row-row", "10d6cf8a-row-row",
            "4ae31d9c-row-row-row-row", "a7689732-row-row-row-row",
            "88cb5749-row-row-row", "6df7ddce-row-row-row-row",
            "1ad3797b-row-row-row-row-row", "61f87e11-row-row-row",
            "31e8d9f0-row-row-row-row", "4d57e819-row-row-row-row-row",
            "df7ddce0-row-row-row-row", "7d9783fc-row-row",
            "c2d7a55b-row-row-row-row-row", "f88a45b9-row-row-row-row-row",
            "f0a276c1-row", "1c6a925b-row-row-row-row-row", "935170bb-row",
            "ce3b706a-row-row-row-row", "cfd2894a-row-row-row-row", "e765abd8-row-row",
            "554b6479-row-row-row-row-row", "8ab03a80-row-row-row-row", "7591e26f-row",
            "f7beb949-row-row-row-row-row", "ee6fc933-row-row-row-row-row",
            "6e0a02fb-row-row-row-row-row", "3576fb34", "c8f4703-row", "25898aaf-row",
            "faeceb09-row-row-row-row-row", "2a3102ba-row-row-row-row",
            "69805d85-row-row-row-row-row", "638f96f1-row-row-row", "b009cd6d-row",
            "279e65a8", "ad595dc6", "3f7f528d-row-row-row-row-row",
            "f2e7497c-row-row-row-row", "f4fc2475-row-row-row", "84bf73ec-row-row",
            "7d678c3a-row-row-row-row", "48ce42a3-row-row-row-row-row",
            "50a3ec6e-row-row", "c46ebe3b-row-row-row-row-row", "16a9c389-row",
            "39ee7b7d-row-row-row-row-row", "f878208c-row-row-row-row", "d253012f-row",
            "2d116a23-row-row-row", "3970b964", "115491a3-row", "17455837-row-row-row",
            "b6485e58-row-row-row-row", "a2def1bc-row-row-row-row",
            "1ce85474-row-row-row-row", "7531f2eb-row-row-row-row-row", "8a8042be",
            "af3e40fd-row", "11848965-row-row-row-row-row", "5fe3a318-row-row-row-row",
            "fb3ab560", "f9f166d7-row", "d330b2cc-row-row", "86b67c50-row-row-row-row",
            "aa96c8f2-row-row-row-row", "526afd10", "28e7b431-row-row-row-row-row",
            "c0e09cf7-row-row-row", "58d985bd-row", "92b5dc0d-row-row-row-row-row",
            "1aa381b9-row", "4cf7f895-row-row-row", "ef592838-row-row",
            "6276402a-row-row", "6556a793-row", "2917abf3-row-row-row",
            "5f480e6a-row-row", "529af4d2-row-row-row-row", "4a17912c-row-row-row-row",
            "a9ad69ed-row", "99a226d3-row-row-row-row-row", "f47e625c-row-row-row-row",
            "58529a8-row-row-row-row", "dfddcc64", "972d5c56-row-row-row-row",
            "b62a8bc3-row", "1efd2f6d-row-row-row", "404adefd-row-row-row-row-row",
            "b367f6ef-row-row-row-row-row", "5a709e9d-row", "8047f3a3-row-row-row",
            "157e4795-row-row-row-row-row", "2374afb6-row-row", "acaba3eb-row-row-row",
            "30bd5dfc-row-row", "9691c7a8-row-row", "1faae948", "1becd042",
            "62c40a81-row-row-row", "41166b6d-row-row-row-row-row", "765d6edf-row",
            "648b1b23-row", "9f32fde3-row-row-row-row-row", "494c04bc-row-row-row-row",
            "8b7bc6f0-row-row-row-row", "1106c74c", "c3556774-row-row-row-row",
            "131ba245-row-row-row-row-row", "da6ac7e9-row-row-row",
            "8668b1f9-row-row-row", "b678561a-row-row", "90a10114",
            "5772649f-row-row-row-row-row", "4d75baae-row-row", "21120a66-row-row",
            "e088d4e-row-row-row-row", "617abbf8-row-row-row-row", "595747d6",
            "1b6f0e29-row", "9876aadf-row-row-row", "d873bf85-row",
            "fd4f9059-row-row-row-row-row", "45701921-row", "3a6c3d96-row-row-row-row",
            "1870d42b-row-row-row-row-row", "37a9a8c2-row-row", "bf498417-row-row-row",
            "b27e97ea-row-row", "51ff6024-row-row", "74c3a4a-row-row", "b4e13d3a-row-row",
            "e0496950-row-row-row-row", "d9bd0e0e", "2aaec4d3-row-row-row",
            "c74f25a4-row-row-row-row", "a010af80", "25e97a33-row-row-row",
            "be4dffe5-row-row-row-row-row", "4880784c-row-row-row-row",
            "8df0916d-row-row-row-row-row", "f8d81010", "cc147044-row-row-row-row",
            "975d5418-row-row", "73e8a462", "957870e1-row",
            "508619d9-row-row-row-row-row", "a1a7c86", "53668142-row-row-row-row",
            "c50a52e9-row", "251dedc3-row-row-row", "90eecb6b-row",
            "e192b7d9-row-row-row", "f9c16f15-row-row-row", "81df0c83-row-row-row",
            "859d2589-row-row-row", "befbb9c0-row-row", "c4ec8054-row-row-row-row",
            "46b967aa", "428fb1b8-row-row", "33322879-row-row-row",
            "2637448a-row-row-row-row", "57de018b-row-row-row", "9abb7d9a",
            "5d80fdc8-row-row-row-row", "4146632f-row-row-row", "8686848e",
            "8f87aa4d-row-row-row-row-row", "d31e8d9f-row",
            "8a327867-row-row-row-row-row", "aef076a6", "4da5b270", "42bfa97a", "620be56",
            "6d5c4920-row-row", "334ffb0e", "6604616e-row-row-row-row",
        ] },
        values: if false { __perfect_map_types.values() } else { &[
            877, 350, 771, 919, 988, 38, 1184, 1268, 1474, 65, 290, 645, 987, 315, 447,
            727, 1401, 1917, 1692, 1185, 647, 132, 992, 818, 916, 514, 412, 1783, 1773,
            464, 1523, 485, 1117, 1547, 850, 1706, 319, 610, 693, 600, 1950, 203, 779,
            1503, 1168, 110, 1926, 871, 478, 1466, 364, 368, 1710, 234, 85, 1163, 905,
            1629, 1283, 1577, 1690, 1481, 589, 166, 849, 1026, 579, 1546, 264, 394, 752,
            1391, 1396, 470, 922, 1879, 696, 322, 1463, 1361, 1004, 1411, 559, 1942, 1725,
            283, 622, 320, 746, 429, 1431, 1080, 1788, 648, 1469, 1906, 1286, 1820, 1581,
            858, 294, 139, 1545, 912, 766, 1993, 1713, 703, 104, 484, 706, 217, 1458, 194,
            924, 918, 242, 1254, 1785, 397, 907, 1528, 77, 635, 24, 839, 29, 247, 1954,
            597, 1243, 262, 1001, 1467, 1869, 1426, 1261, 1969, 1328, 1667, 151, 1403,
            1780, 1390, 639, 1262, 1694, 741, 594, 1258, 1171, 1928, 1273, 1227, 167,
            1448, 1974, 926, 587, 175, 1035, 103, 1027, 550, 52, 375, 451, 1290, 667, 816,
            1257, 936, 613, 239, 69, 1792, 654, 1387, 945, 265, 1219, 498, 1734, 541, 425,
            1057, 105, 874, 395, 1308, 534, 95, 1530, 309, 1126, 1490, 882, 1607, 1996,
            1976, 1099, 1980, 116, 612, 1657, 1155, 934, 951, 1200, 417, 1245, 1121, 586,
            270, 300, 191, 1309, 1712, 1569, 1650, 1005, 161, 118, 1223, 1622, 312, 1566,
            769, 1008, 159, 785, 1938, 1, 893, 901, 814, 853, 72, 55, 764, 1865, 1557,
            385, 14, 1398, 1235, 1527, 1218, 1554, 1424, 692, 870, 1875, 616, 642, 1913,
            98, 1749, 1615, 193, 452, 336, 1009, 195, 754, 974, 563, 820, 235, 1940, 1356,
            966, 985, 1412, 1352, 1598, 13, 1260, 101, 1895, 698, 1482, 373, 1883, 1124,
            1521, 1794, 422, 577, 1763, 1183, 1498, 694, 186, 1444, 404, 1157, 1717, 1372,
            1198, 1491, 23, 1017, 1952, 6, 190, 100, 162, 379, 427, 1340, 1052, 123, 1722,
            443, 1485, 948, 1073, 1216, 1891, 1758, 58, 1597, 189, 1034, 1664, 695, 1054,
            1404, 571, 503, 181, 1377, 896, 711, 865, 1160, 156, 1298, 1955, 1707, 119,
            749, 44, 197, 303, 1325, 1924, 353, 1951, 389, 1804, 1666, 1266, 362, 578,
            1939, 1299, 1511, 1477, 455, 482, 1208, 1538, 900, 343, 1011, 383, 1591, 1002,
            1813, 851, 1680, 1583, 1683, 410, 37, 751, 1180, 400, 1619, 1307, 1518, 983,
            1620, 82, 821, 62, 1787, 902, 1531, 155, 1388, 1814, 489, 1314, 252, 1899,
            993, 1602, 1943, 219, 339, 1312, 430, 1287, 1647, 1041, 1887, 187, 1365, 1359,
            1471, 576, 335, 1386, 1159, 1570, 1846, 1196, 1573, 1345, 844, 964, 1368,
            1958, 1496, 815, 1274, 722, 130, 826, 1069, 1248, 5, 1415, 943, 522, 1014,
            458, 1289, 862, 1697, 972, 1465, 776, 1772, 1862, 1611, 80, 1702, 318, 1022,
            245, 1455, 756, 1757, 120, 1061, 1334, 1931, 20, 35, 1192, 670, 51, 316, 1561,
            84, 313, 333, 937, 719, 340, 982, 231, 1139, 1534, 145, 511, 1963, 480, 532,
            1727, 40, 859, 1968, 1483, 716, 536, 996, 772, 1319, 1010, 1856, 1495, 1655,
            1105, 1987, 1671, 1932, 354, 1473, 1625, 1831, 18, 1063, 367, 1310, 946, 432,
            1505, 17, 557, 384, 491, 1190, 48, 1896, 895, 143, 1519, 1595, 1854, 1599,
            1624, 228, 32, 281, 1513, 1761, 1145, 107, 1825, 898, 1106, 1156, 94, 1395,
            1422, 910, 1957, 1019, 1740, 1532, 1104, 1256, 1660, 889, 1517, 278, 112,
            1735, 34, 371, 608, 1941, 1520, 547, 11, 1203, 1189, 630, 516, 575, 1983, 207,
            833, 1730, 884, 825, 1586, 981, 1765, 1341, 1933, 474, 1677, 1247, 200, 1249,
            221, 1748, 209, 42, 1606, 1454, 684, 1201, 16, 1522, 1232, 236, 177, 1835,
            487, 1031, 890, 1050, 774, 1405, 1897, 1044, 1594, 1408, 1178, 1255, 1327,
            933, 1068, 743, 1130, 1439, 70, 216, 344, 328, 1714, 173, 827, 164, 793, 1194,
            1085, 759, 153, 885, 1081, 90, 1563, 757, 1715, 1384, 501, 1516, 961, 583,
            408, 1074, 199, 674, 435, 317, 1823, 1120, 1681, 554, 593, 1826, 241, 1300,
            806, 1427, 1501, 1488, 1161, 1605, 1003, 479, 256, 240, 767, 1133, 949, 454,
            1829, 1197, 755, 109, 50, 91, 847, 117, 1962, 1452, 1782, 515, 804, 1539, 224,
            1833, 1911, 382, 1350, 152, 1389, 75, 734, 1135, 251, 631, 883, 1500, 1437,
            1351, 888, 1544, 705, 36, 691, 1894, 1608, 1509, 733, 1866, 1756, 1276, 81,
            657, 1613, 211, 3, 1320, 636, 828, 136, 349, 1108, 1476, 1048, 147, 1242, 284,
            1630, 192, 989, 1214, 280, 611, 1698, 1292, 1116, 546, 469, 1324, 845, 975,
            786, 1020, 1147, 1775, 1689, 1174, 115, 64, 1935, 331, 1745, 1456, 1638, 1323,
            519, 128, 595, 1435, 1059, 1914, 1170, 1460, 1639, 157, 1890, 1700, 897, 679,
            956, 1855, 215, 237, 942, 1651, 1240, 1574, 126, 434, 1169, 812, 878, 1815,
            1313, 180, 1590, 1616, 1278, 1960, 1842, 1187, 230, 1148, 1753, 227, 1265,
            244, 1832, 261, 1453, 1686, 391, 887, 1764, 1441, 1767, 499, 1051, 1600, 568,
            1572, 271, 540, 955, 1018, 1012, 1919, 1796, 742, 1848, 836, 263, 551, 257,
            1762, 548, 1609, 502, 765, 1338, 372, 134, 1049, 392, 1703, 473, 248, 406,
            1357, 789, 1271, 831, 73, 1552, 337, 683, 1337, 1056, 1861, 1819, 1849, 574,
            357, 1981, 710, 739, 539, 823, 1923, 1900, 61, 909, 562, 1799, 526, 606, 660,
            445, 386, 1400, 1089, 1675, 9, 688, 721, 314, 459, 1354, 1507, 1237, 1873,
            1781, 456, 1726, 1363, 687, 1207, 1166, 1393, 1663, 1718, 185, 232, 669, 569,
            351, 1294, 701, 238, 758, 78, 928, 1285, 1824, 1874, 1302, 500, 1070, 1999,
            1575, 45, 1645, 1226, 1053, 854, 490, 1075, 1141, 1115, 1867, 1144, 1985, 0,
            1610, 777, 791, 1750, 1065, 7, 12, 1859, 1812, 1752, 1263, 1487, 978, 411,
            1652, 370, 468, 753, 524, 243, 1016, 401, 911, 1215, 1529, 1499, 709, 619, 26,
            947, 525, 1747, 1884, 1679, 1549, 158, 22, 1272, 222, 1525, 959, 986, 138,
            1140, 1961, 176, 1333, 1959, 876, 1982, 1191, 518, 302, 770, 1173, 1915, 656,
            1142, 968, 398, 1994, 1973, 527, 1083, 997, 1504, 338, 361, 89, 1701, 848,
            1076, 1316, 633, 272, 1154, 121, 442, 1562, 49, 1306, 57, 405, 142, 497, 1007,
            63, 1830, 1443, 646, 840, 41, 1805, 1039, 378, 198, 665, 713, 837, 1202, 1397,
            87, 1381, 1877, 286, 794, 1656, 1536, 266, 1901, 1542, 1165, 1736, 1079, 1270,
            668, 995, 570, 1103, 1175, 218, 1975, 886, 1462, 1253, 1023, 1636, 1112, 1164,
            220, 632, 1385, 1909, 1944, 652, 431, 2, 1716, 1670, 1741, 1770, 778, 1850,
            1348, 1828, 834, 1760, 168, 1863, 567, 1776, 708, 1631, 720, 1177, 553, 66,
            415, 1000, 1678, 1589, 1280, 27, 424, 520, 1101, 1540, 1111, 1774, 296, 1754,
            941, 1430, 1841, 1414, 1480, 39, 471, 1555, 437, 133, 1461, 1637, 598, 969,
            1868, 1066, 1025, 150, 1978, 1409, 420, 225, 444, 196, 1798, 1336, 1628, 184,
            644, 1339, 1109, 1055, 1332, 838, 1995, 792, 1210, 419, 784, 726, 355, 875,
            1367, 932, 213, 970, 418, 761, 1416, 111, 423, 517, 950, 1374, 129, 99, 1342,
            857, 1851, 1244, 233, 1711, 1489, 1876, 1470, 537, 426, 1696, 745, 21, 1893,
            1755, 1304, 446, 1153, 1560, 205, 628, 1399, 545, 477, 861, 298, 808, 274,
            1674, 1110, 1693, 1559, 572, 651, 1578, 1945, 4, 1136, 1436, 463, 1172, 601,
            60, 650, 1632, 1303, 1646, 1801, 365, 1795, 1857, 208, 1858, 1688, 1556, 1288,
            1751, 1878, 813, 1927, 1032, 299, 979, 450, 1997, 1889, 1778, 677, 538, 1132,
            1744, 510, 1420, 1704, 872, 1213, 829, 1719, 1445, 1229, 1072, 202, 1152, 214,
            1024, 523, 1916, 573, 106, 960, 855, 1864, 740, 944, 1885, 581, 513, 707, 904,
            1948, 723, 140, 441, 28, 1394, 1326, 653, 617, 1238, 1220, 561, 295, 25, 542,
            908, 762, 92, 869, 984, 291, 93, 1231, 137, 1668, 1484, 998, 879, 1946, 1413,
            1682, 1406, 1512, 1143, 1291, 1137, 980, 254, 461, 585, 830, 1199, 1925, 504,
            1779, 1604, 953, 1922, 1593, 1818, 1438, 1432, 1284, 663, 1934, 19, 416, 342,
            1558, 512, 602, 1988, 856, 1793, 555, 506, 402, 1515, 348, 1601, 1777, 1225,
            301, 1582, 952, 448, 1318, 324, 655, 390, 1721, 1986, 325, 962, 958, 624,
            1553, 626, 682, 1329, 596, 476, 666, 990, 369, 591, 1838, 8, 1015, 1122, 977,
            15, 634, 1852, 832, 1936, 1429, 521, 717, 1078, 259, 1508, 493, 279, 1580,
            940, 1568, 1644, 1720, 1410, 690, 250, 268, 1131, 1211, 1984, 380, 1729, 1621,
            307, 1970, 811, 1786, 921, 1882, 1123, 1417, 229, 1543, 97, 729, 661, 1129,
            330, 172, 96, 289, 802, 326, 1811, 1378, 466, 1176, 605, 1228, 773, 1058, 374,
            1362, 359, 287, 1965, 1113, 1903, 1768, 144, 580, 564, 1603, 1669, 560, 556,
            292, 1905, 673, 1821, 285, 1659, 1791, 387, 929, 1834, 1640, 1449, 1098, 1346,
            1579, 867, 131, 599, 1526, 810, 1648, 728, 341, 1921, 1492, 1550, 1634, 618,
            805, 273, 1872, 1239, 1810, 894, 1030, 1479, 638, 1376, 204, 860, 1127, 414,
            678, 1447, 1947, 737, 163, 1236, 732, 1092, 1006, 1912, 1886, 282, 457, 1514,
            1181, 421, 1790, 1321, 179, 1695, 1021, 835, 672, 923, 1186, 1279, 183, 1535,
            1402, 304, 1771, 1728, 182, 1088, 724, 54, 346, 1224, 790, 584, 409, 345, 492,
            1548, 1118, 1708, 582, 1371, 1937, 1355, 899, 1494, 277, 1843, 1588, 255, 768,
            1743, 704, 1182, 1991, 1524, 311, 1902, 174, 1297, 226, 1086, 676, 436, 799,
            438, 1179, 1151, 1457, 1150, 1033, 699, 1633, 178, 88, 439, 841, 1658, 67, 59,
            1087, 712, 1564, 1277, 1322, 744, 1759, 509, 1685, 1506, 1212, 1626, 393,
            1205, 1295, 486, 1746, 1979, 267, 1596, 483, 381, 788, 783, 53, 843, 1742,
            1723, 1816, 1419, 358, 927, 141, 1037, 1665, 1584, 1331, 715, 718, 1989, 1293,
            1733, 1343, 276, 305, 1383, 1541, 1042, 1195, 621, 1364, 1853, 565, 1587, 113,
            1918, 1953, 160, 1998, 931, 566, 530, 308, 1784, 74, 1847, 1407, 873, 1028,
            114, 1330, 1687, 1233, 453, 1315, 1497, 1077, 1043, 1565, 127, 83, 508, 1344,
            1617, 1071, 332, 543, 1380, 306, 620, 1060, 1732, 352, 169, 122, 1766, 1301,
            760, 1102, 914, 1046, 1510, 1464, 363, 68, 1699, 481, 1433, 1091, 1382, 846,
            903, 1649, 1907, 1062, 1614, 1222, 1797, 863, 201, 939, 1349, 146, 702, 1246,
            938, 1551, 1167, 680, 1809, 246, 47, 881, 590, 803, 1967, 1592, 31, 795, 71,
            1860, 1870, 558, 1468, 433, 1090, 1803, 1097, 1627, 253, 1888, 976, 1709, 763,
            1275, 868, 377, 33, 925, 1230, 288, 356, 623, 1910, 1807, 991, 817, 1502, 323,
            1366, 1282, 1537, 1653, 1800, 148, 1618, 1146, 1038, 1837, 1662, 1317, 10,
            1347, 260, 1047, 1100, 1162, 1964, 396, 1425, 360, 488, 1990, 999, 1093, 1840,
            1217, 1822, 917, 731, 1067, 967, 1738, 1358, 1705, 1440, 891, 210, 56, 1107,
            1844, 1040, 930, 1839, 462, 1929, 1672, 798, 1806, 1442, 906, 334, 275, 1635,
            460, 1125, 1731, 686, 1533, 1311, 614, 1641, 135, 171, 535, 1808, 1379, 965,
            1119, 1250, 1836, 1221, 1478, 1904, 1269, 1281, 689, 149, 1375, 913, 1949,
            1209, 935, 544, 819, 449, 700, 588, 154, 495, 1845, 1128, 494, 327, 108, 1623,
            747, 801, 297, 675, 86, 1335, 1612, 957, 1428, 880, 1493, 212, 249, 170, 604,
            1234, 1305, 46, 1259, 609, 1264, 1769, 736, 1724, 1739, 1673, 529, 971, 43,
            1930, 1642, 1880, 329, 640, 1567, 1817, 1571, 1643, 1908, 1267, 607, 1241,
            730, 533, 321, 637, 552, 1446, 413, 1084, 1029, 428, 1114, 659, 206, 1451,
            1369, 1421, 76, 223, 531, 1188, 403, 615, 472, 124, 1204, 347, 30, 781, 1013,
            664, 864, 775, 1676, 1360, 658, 528, 641, 807, 973, 797, 649, 549, 440, 842,
            643, 1251, 1418, 1138, 748, 1789, 1475, 796, 1576, 1956, 310, 1459, 1149, 269,
            671, 685, 915, 293, 662, 603, 188, 1064, 1992, 738, 465, 125, 1423, 787, 467,
            892, 496, 780, 1972, 725, 1977, 1737, 1082, 852, 1871, 782, 1094, 1966, 376,
            1206, 505, 399, 1045, 809, 625, 1654, 1691, 866, 1095, 1802, 1892, 1898, 1370,
            592, 1134, 963, 1252, 1920, 1827, 629, 1036, 1661, 1296, 388, 920, 258, 1585,
            1193, 102, 994, 697, 1971, 475, 681, 165, 627, 1881, 1472, 1684, 714, 824,
            1353, 1450, 507, 954, 1096, 735, 750, 1373, 79, 407, 1158, 1392, 1434, 822,
            800, 366, 1486,
        ] },
    }
};
