// @generated in table format 1. Frozen: never edit or regenerate it.

/// A map of 4000 keys.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: ::perfect_map::Map<str, usize> = {
    ::perfect_map::__require_format!(__format1);
    let __perfect_map_types = ::perfect_map::__format1::Types::<str, usize>::NEW;
    ::perfect_map::__format1::Map {
        types: __perfect_map_types,
        index: const {
            #[allow(clippy::wildcard_imports)]
            use ::perfect_map::__format1::*;
            Index {
                len: 4_000,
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
                        shift: 53,
                        slots: 4_000,
                        multipliers: const { &Aligned(*b"\xe4\xce\xf8\xa9\xfb\xef1\x8d%\n\
\xfcr%W\xdf\xa6[\tw\xf4\x19\x82\x17\xe0\xbca7\xd3\x85\x85\xb8\x9f%\x8a\xd1O5#\xa9\xf8-\x93\
\x84\xf7\"\x02&\xf3\0\0\0\0\0\0\0\0\t[N\xdeMw\x0e\x08\xf3\xa86\r\xb7\xf9\xc1Z\x9d\xcd\xbf\
\xb4\xd5R#\x03\xa1u\xa29k\xb6.\x82\0\0\0\0\xef\xefoa\xbd\xf1\xb7-\x03\xb2\\x\r\x19\xde^\xaf\
\xe1+\xaa\xd4\x14Z4\0\0\0\0\x7f\xfd\x1b\x19\x1fO\xb9]i\xb8cX\0\0\0\0\xbd\xf0\xe2\xf9q\xa5\
\x8c\x0e\xe7X.\x0f\x0f?\xb8\xb0\0\0\0\0\xd7Y\x89\x08\x83\x84\xfd\xab\x8d8(1\x03\xfc\x19R\
[I\xaa\xb3\xa9\xda\x9d\xc8K\xab\x7f$\xf7\xa7[2\xf2\xab+\xd5\xbf\x80\x1bb\xb7\x1f\xdc\xea\
\x19>\xa2(\xd9\xfe\x9d1\0\0\0\0\xad\x1f,\x90\xa4\xe7\xe6\xbf\x9c\xf8\xed\xf5I\xf75w\0\0\0\
\0\r\xaf>~\xd3 F\xa0\x8c\x18W\x1b\xc6\xa5\xba\x7f\xdf\xe4\xed\xe9\0\0\0\0E\xa1a!\xd3\xa6\
\xe9\x9b\0\0\0\0\"o,Uw\xceR\x9fhR\xce9y\x81\x97\x1d\xbf\xaa(\xc7\xdf\x92\x93.\xf9\x95\xcc\
\xbd]\xf4\xb6X\xf5^\xdc\xea\0\0\0\0\x98\xee5?\xa1pO\x12\xbe\xf7\x80\x87\0\0\0\0S\x8d*\x98\
\x93\xe0\xdb\x94E3\xa8\x0fIhX\xeb\xd9\x8b\xb8\xf51\x0e\x8c2&^ \xf1\r\0\xda6\xf9\x1c\x0f\xfd\
\x9f\x12a\xcf\x85+\x19G\xb9\xccV0\0\0\0\09!C.\x91\xf1\xb8\xf4_1\x1a\x90\0\0\0\0\xd2\xad\xf0\
\xc8gkj\x05\xfd\xaf\xbb>\x95e\x05\xab\xc9\x86\x1dU\xcd\xd9\xfat-\xb3\x91e\x0f\x89\"5w8\xf5\
\x90\x9d\xd4\x89\xcdU\xe8\xe8\xdcE\x90\xf3f\0\0\0\0\xbd\xee|\x0c\x08\x0b@\x9d\0\0\0\0\0\0\
\0\0\xf9L\x8c\xf7\xf9\xc4\xc6\x95\x13\x05\xe2\xad%!\xe2.\x9bQB\xfe\xfbj\xb3I\x11\xc0\xe6\
\x185Be\xab\0\0\0\0\xc16\xba\x85c\xb6o\xc19'\xa0ma\xb9T;\x9fq\x11c9p%\x83\xdc\x7f,\x1f\x0f\
\xd5\x82\x8cd\xb2\x03g\x13\xe3wB\xcf\xc1\xee\x99\0\0\0\0\x85\xd5\x7f;\t\xccm\x85\xc7\xac\
\xfb\x11\xd1Z9\xe3\0\0\0\0\0\0\0\0\xac\xd2\xa0g\xff\xa1\xf7>\0\0\0\0\x33\xf6\x9c\xbf\0\0\
\0\0=\\~\xf58\xd5\x8ai\xd5#\xa4\x88m\xebWbE\x18\xc0\xc07KVk\x04v\xfa\x8f\xee\x91\x17J=\xdf\
3\x0b\xdd\x08p<1\x10\x82\xe6\xbdv\xe6\xcfU'\x15#\0\0\0\0\0\0\0\0\xd1s\xc8\x05\x90\xfa0M\x9b\
T\xb7\xfd;\xd4g\xb3\r@\x16\x7f{>\x06\xa9\0\0\0\0\0\0\0\0\xb1\xd5_\x9c\x81x\xdf\xe9\xdd#\x97\
\xd3\x9b\xaf\xfe\x9d\x0e\x0fxm\xd3\x0fM]\0\0\0\0\0\0\0\0\0\0\0\0\x8f\xe2|\xdf/\x9f\xeb\x1a\
\0\0\0\0\x33N\x11Zw\xbb\"\xa9\x1dO\xde\xa5\x85\x80`\xba\xbb\x9b\x1d\x82\xf5\x07\x1dZ\xb7\
m\xf9\x04V\x8c\x07\xb0gd\xf1\x83\xb3\xbe\xa6\xa7\0\0\0\0\xa5\x81\x19.\0\0\0\0\xb3HO\x16E\
\xeb\xf8\xd9y?\x99g;}\xe1\x1e\0\0\0\0\xa7\x89O\xc53S\xef\xe4\0\0\0\0u\xad\x05\xc9W7\xd4\xf6\
\x89\x99J\xb6\xb7\xc3\xd4O\0\0\0\0\x0b\x7f\xd3A\0\0\0\0\x03\xfa\x1b\"\0\0\0\0\0\0\0\0\xc5\
E\x1c$\0\0\0\0\x13\x88P\x1d\xb1\\\x0c\x90\x9d \xcc\xba\0\0\0\0\0\0\0\0\0\0\0\0m\x9c\xaaw\
\xdd\x8c\xde\x03\0\0\0\0A\xc7\xfe\xb85\x05\xc7}\xa3\x95\xc9\x87,\x1eJ\x05\0\0\0\0\x8b\xc0\
3\xc8FW\xa7\xdc\xaf\t\x9a\x0f\xcd\xe8\x92\x13\xa8\x0b`\x05\xa9\r\xca\x8b\0\0\0\0\x17I\x9f\
\x82rn\xd5w\xc3\xf4\xad\x853\xb2H\xccO\x96\x9b\xd5\x0b\xb9\xc5\xca)\x88\x7f\x02\0\0\0\0\0\
\0\0\0\x83\xcf\xb6N\x85\xf5\xba\xd9\x99\x05\"\xca\xb3\xe8vL\x8bC\x89WQ\xf2\xf8\x9d\xad_<\
1'\xc9~<\x81y\xff7\x02\xb5QG\xbd\x7f\xc8\xa73\xd7ur\xab\xd9\xc7\x03\x1dO\x0fm\xdd\xb3\xf9\
\x7f\xab*\0\x9c\x85\xa0\\\xbb\xba&G\xac#\xe5\xff]U\x97\x97\xc3I\x9a\x0eY\x9fT\x17\x12M\xe2\
\x83^\x17\xa2\xc3\xc0\x91\x8a\x8d\xd0\xae\xba\0\xbb\0\0\0\0]\x83[4\xad\x99\x02\x1a}\x0c\x98\
\xa8U\xafW\xc9'b*\r\xb7\x86\xf1\xda\xf1\x19\x13k^\x16vgj^\xdd\xee\x81g\xbd\"\xe1\xf4\x1e\
\x01\x91\xc4\xab\xfb\0\0\0\0\x99m[\x03\xa1\xa4b\xb3u\x8e\0\xd8\xf8\xca\xe0\x12\xcd@\xc7\xc4\
{&=\xd0\0\0\0\0S\x85\xbey\xe1\xc6\x95Y\xf7\xa9\xfaI7\xd9\xe3Y\xfaW\xec\x01q_\x92\n\0\0\0\
\0\xcb\xf6I\xcd\0\0\0\0/\xc8\xa8J\0\0\0\0\x08\xdeH\x1e\xa7\x0e%\x1ae\"\xa5:'c<x\0\0\0\0\0\
\0\0\0\xa3\xc1\xce\x92\xb3\0\x855\xbd\x9e\x08\xf8\xf5\xee\x9f\x10\xfc\xfbd\x17\x7f\0\xad\
Im\x82\x05\xbb\r\xd4E\xa3K\xcc_\xb0\xe9w\x0e\xa1\x7fz\x9d\xfcq1\x11\xd1\x0b\xf3\x9f\x0f[\
\\\x8e\x02c=]\x82\xb7\x9a\xd8hE?s\xfdm\xb1\xbc\xc3\x15$\xa1\x19\x83\xaa\x86\xa3?\xbb*/;,\
i\x81\xef\x0feD!q5\xf4W\xc3\xc8(E\xf2\xc1\x16\0\0\0\0\xb96\x19J\0\0\0\0\x17^\x7f\xe11c\xda\
`\x86\xf8\xd0h4\xb3\x10\xab\x93\xe2F_\0\0\0\0\xfb\x8e\x91I\xcd5:\x95\0\0\0\0\xd1n\x021\x0c\
9\xe90\xe7[\xb4\x84\0\0\0\0\x17}\xf9G\0\0\0\0]eHS\x12\x98\nt\xff\x07\xe1\x19\xe3\xdc\x86\
\xe9}(\xbeS\xa9\xdf\xf9\x90\x83>^s=:\xccJ/\x05\x9b\xde\x7fY\r\xc9s\x17\x05\xd8\0\0\0\0\0\
\0\0\0\xb3\xff\xees?\xd0g\xb8\xb7\x13\xfb\xca\x17E\x8b\x04\0\0\0\0\xd7+\"/\xddJ'\xef\x9d\
\x10\xbc\xd7Fx\xb7h\x7f\xb1\x06\xc5P\x87\x8fyo\x18\xd0N\xc9\xd9\x0b\x92?\x96\xf8$\0\0\0\0\
\x15\xdaL\xeb\xfd\xebE\xec\xd7\xec\xba\xc5\xdb\xc5\xdaI!V\xafR\x97\xe0\\\xb5\x97\xe9[\xd8\
}\xd4\xf5\xf4\x874\xe6V\xb7l`A\x8d\x1ap9E,\xc6g\xf1\xad\xe0Jm\xe5\x19\xc0.0]\0\xb5.>^\xc5\
-\x11\xa0u\xd4\xc2\\\xfb\0c7\x93\x1dD#/A\x14pv*\x17\x10T\x8a+k\0\0\0\0\xb9\xad\nlq\x19\xd5\
\xaf\xb7\xe6r\xa0\xc5\xe7\x0c]\0\0\0\0\0\0\0\0KV\x17gY\xa1\xbb\x0c\xc5\xe3;\x95\x99\x15\x98\
\x20]\xdc\xcfo\x8eNg\xd8IJ\xa1\xf9s\x93\x9d\x14I\xd9\xe8\xaf/OLX~\x01.\x1f\0\0\0\0!\xfa\xc5\
\xfba\x12\xe4!\x1f\xff\xb1\x10\xe5E\x0b\xd6\xe5R\xdb\xacFG\xd0\xbfg\xd1\x9cv\xad\xe8_\xee\
1\x85\xb9l\0\0\0\0\xa6eg\x8a\0\0\0\0A\xa9\xf0\xeb\xd9s\x0fm=j\xbd\xb9\0\0\0\0\x15\n\x91\x1b\
\0\0\0\0A\xbf\x11>\0\0\0\0\xa3\x13\x9e\xb2\xbdK\0\x31\r\x04\xd4\x9d\x8d\xe9\xdcHU+\x81\xd2\
\xbf\xb0t\xda3E\xed\x01\x01:(\xc0\xff\xe1,H\x93\x10V6\x99\xeb\xfb\xcc\xc77_\xa1\xcb\xbdt\
\xe6#\x18\x1bp\x0f\x80\xb2\x9f\x813\\'aY\xbb\xa7\xce\x93\n\x8c\xe5_<\xb9!=\xd0\xee\xe9>\xdf\
\x84\xc5W1d\xbf\xe5H\x92?\xd1\xbf\xb7\x91\xdf\x0f\\c\xb0\x04>W\xf90N\xd5\xd9Z1G\x0f\xa4\xc4\
o\xfa\x83\xcd}\x7fKA\xd6\xa2\xdc\xd8\xeb@\xa7\x8d_V\x85f:\x16-\xf4\xf1\xc6>\x8d\x05V\x8a\
\xee\0\0\0\0\x0b\x12\x8e\xb4\0\0\0\0E\x1fzUK\x8e\x03\xbb'f\x9d/\x01`+\"\0\0\0\0\0\0\0\0'\
\xc3\xcd\x8e'm/\x0eM\xd3\xe2\x9bT\xa3\xbb\xbc\x03\xbd\x03\x94\0\0\0\0\0\0\0\0B\xe0,\x92[\
\x1aM\x04k\xfb`\xad\0\0\0\0\xc7\x9d*\xdc\x01lQO=\xcc\xa7\xdeW\xf8\xf6\xd1%\x15{q\0\0\0\0\
\xd7\xfb7\xf3\xcbZ\x93\xfa\xc2)N[\x08\xeb\x91\xc8c\xd0\xd5\x98\xb4r#\xdfg\xc1\x99j\x9f\x1d\
\x03\xec\xcd\x8a\x8f\n=deU\x9b\xed\xd4\x9b\xf9\xd1#\xbe\xf5{w\x18\0\0\0\0\xe6\x93&\xe0W\xd4\
o&Et\xf3\x19\xa1\x17\x98\xb5\x7f%\x1a\xab\xa5\x83Tf\0\0\0\0\n\x91R\xe4\xa0\x9e\xbct\0\0\0\
\0\0\0\0\0\x18\xc3\xc3^]\x03\x98\xd8\x9e\"$\x98\xbb\xd6\xb7GA\x8fL\x82\xff\x7f\xab\x82y5\
2g\xfd\x8e?\t\0\0\0\0u\xc0\x90]\x1b\xa1.\x8f\x8b\xc14\x8a\t\xd4\x0c]\xaf\xc8\xe7\xdd\x08\
\xbbc\xfb\x01\x0e\xff\xa0`\xd6\xf4D\x01\xecbWa_\xad\x86\x1d\xf9\xb8G\x8b6\xc6\xe7\xdaq\xe2\
$\xff\xf7\xf6\xcd\xbf7\xed\x86\x1b\xf9\xad\xe6\x8f\x8d\x9e\xb6\x1b\xb5[f\xe3\xcc\x1c\xcd\
\xa0\xd5\xdajmML\x08\x8bX\xfcq\xd5\x8cw\x17\x8b\xb3P\xe2\xa7g\xe8\x83\0\0\0\0\0\0\0\0\x17\
:\x01\x93=\x80v}\xa1B\x99w\0\0\0\0\0\0\0\0\x8b\x9e\x84*\xc9\xde\xd1\xfe\xdb\xd3\x14\xbb\xcb\
\xfb\x9c*\xd3e\x9b\x9c~\x99\x99Y\xff!\x13\x93\xcf\xfe\xf2[\0\0\0\0\0\0\0\0c\x08\xd95\xcf\
\xb2\x8cJ\xfb\xe5\x0c\xdc\xa1\x84]\xe3\xe9|\x13T\xb7\xd5\x1c\xf4\0\0\0\0\0\0\0\0\x9b7\x10\
'\x1f\x8b\x19'\x7f[\xf1(\0\0\0\0Qq\xb5\x19vE\x1c\x96\0\0\0\0<\x92r6\xbb\xdc\xd0\xf6\x156\
\x14D\xd4\x0ef\xdd\xb9d|\xa4L\x12\xcc\xb6\0\0\0\0\0\0\0\0\x14V%K\xb3\x9f\x80\xede\xe4$~\0\
\0\0\0s\x19\x7fPb\xcb\xc5\xca\xfb\xa2X\xee\x15\xacDfE\xa5\n]!\xe3A\x9d\x1b\xff\x7f\xeei \
\r\xd3\0\0\0\0\0\0\0\0\xfd\x9d\x07\xa7\xa1u\x14n\0\0\0\0g\x9b\\1\xc7/\xf3\xdb\xf5\xf2\x9f\
3\xd3\x01\xcd\x05\x8b\xa6\xf3\x82\xcd-U/\x07f\xd2ua\xf5\x89&gDcn\xa2\xd2\x8c0Iv\x83\xd1-\
M\x99\xe3%6\xff\x84\xd7\xe2H\xb1[\x0e\xd4\xc3\0\0\0\0\x87\x7f\xcb\x8a\0\0\0\0\xcd\x1a\xbb\
\x7f\x0cI4\x88\x8d\xbf\xee\x02\t\xc2\x97+\0\0\0\0\0\0\0\0\x19^\xfb2&\xfa\xcf\x16\0\0\0\0\
'\xe8\xed\xeb\xe5\xaeM\x0cyvn\xcfnl=\x14\x8f\xf1Y>3\xc4\xde\xba\0\0\0\0d\xa6\x0f\x16\xb3\
\rJ\xa8\xc5\x8b\x0b\xdb\x87\x06\xae\x1b\xe5[\xec\x1f\0\0\0\0\x97+\xad7\xd9P\xdbU\x87c\xea\
X\xc3\xc3\rN\xd1\xa9\x7f\x03\0\0\0\0\xe3\x0b\x91\x1c\xd7\x10\x8e!;\x17\x84\x97\xb1_\"\xdc\
!\xfdy\x9f~o\xdf\xa1O\x07^p\xfe3|\xb6\x89\x1e\xdfg\0\0\0\0\xa5 \"n\x7f]\xe7\xf9\x7f\xa1\xb5\
\xc8\xc8\xedY&\xc8N\x1c\x90U\rD'\xd5\xa7\xbb\x98\x9d\xe8\xc2\xdbQ(\xb5\xa5U\x18\x1e\x0b*\
\xc4\xdd\x1c\x8b\xd0\x8a\xde\0\0\0\0\xf3m)\xc3\x05\x91\xd0 \x91[\x9a2\x17>\xec\xac!\x81\xba\
\x16s3\x0b\xff\xe2,\xbfZ\0\0\0\0\0\0\0\0\0\0\0\0_\xa8\xba\xe6\xf5f,R;\xacQ`cy\x92/\xac\x83\
\xc7\xe3\0\0\0\0\xc1\x91y[\x01\xdd\x1a*\0\0\0\0?\x8a\xf3~\xf4\xf8\x02\x14\x859v\xe1\0\0\0\
\0\x15\xa3s\xc1\xc6\xe6\x0bx+\0\x15\xfe\0\0\0\0\x8d\xbd f\x93\xc0L/g!\xe1\x0f\xadp;~\xeb\
sC\xa4\xaa\xf9O\x8bE)\xfb\t\x9b\xb0\xe7k\x8d\xabi\xd8\0\0\0\0\0\0\0\0\xa5Q[\xf6\x0c\xe1k\
dy\xc8\xbf\x0cc\x9fQNP\xe4r\xaa\x16\xad\xd9\xe5\xee\x1e$\x9c\xd3\xc36m\xeb\x04\xca~XR2\xfa\
\xdf\xfb\xf7(d\xb8I\xb3\xcb\x17\xa9\x02+~\xb6o\xde\xcd\xdbI\x971&\nU\x1a\x1c\x9c\x99\x8e\
\x03iO\xa6\x15\x17\r,\xa9\xf1O2\x14\x17\xe7\x13\xfaY\xca-\x19\xcf\xe3\\\xab\x8b\xab\x13V\
<g\x88{\x80\x9b\xa6?n\x04\x98\xba\x18\xbd\x02\xfc\xfd\0\0\0\0\xd1\xb1\x13\xb2\xa9\xf3\xd6\
1\x01n\xe1\xdb\x1b\xf5x]\0\0\0\0\xebog\xc2\0\0\0\0\x33G\xd6yQ\x04\r\x1f\x9e\x1ePI\0\0\0\0\
!\x912\x0e\xbfW\xb4\xf3\xb3N\xa2,\xe3,\xde\xb8\x8b\x86\xa6\xa1\xf5\x8e\xdd\x9dpo\xb1\x18\
\xe3f\xed\x9b\xc7\x84s\xeb\xfb\x91\xc6\x14\xc6\xbd\"\xc0\xa9,\x8ffW\x1c\xbc\x80]\x90\x0f\
\x9cY4D+\0\0\0\0\xb3\xcd\xa1\xea\xa9E\xa2\xb78k\x16\x18>{\xbb\x1c}\x08!~\0\0\0\0\0\0\0\0\
\x1b\xe3\xca\xae\x05\x99\x87p\x83\xca\xa4\x8ak\xb1R\xbeu[\xc8\xf2\0\0\0`pY-\x1a\xb9\xb2\x9a\
\x9bluD\xef+\x03\xf4~!T\xff\xc5+1\x92#~3q\x86\xd2>\xbcG\0\0\0\0)d\xf3\xe0\x01\xba_\xc2\xe1\
O\x1d\xcc\xe7\xd0\xd7\xbb\0\0\0\0o4\\\xc9\xd5I\xe3\xc4\xeau\xd0\x8f\xaf\x19\xed\xb2\x03\xc7\
P\xce|\x1a\x13\x9d7\xe8J)y!\xe3A\t\xae5\xacuI\x8ef\x8b{\xe6\x9c\xd3\x06'\xa2\xb1\xdc\xe8\
\xc7(\xd2,u?\xbb\x83\x8c}\xb2\x84U\xe5\0K\xca\xf4\xb1\xe1\xefC\x12%<\xe5\xe3\xadc\xcd\x80\
^\xf01\xa8\xfb6\xeb\x1f\xe9F\xadG\xaf\xba\xd3\x87\xc9]\xa9\xc1'\x7f\tG\xb5\xd1\x9a*\xc3\xfe\
Q\xc8f\xb7\xff\xe2\xe8\xea\x02l\xed\xe8\xa9\xb0\xf2\x1f;}}\xd4+g>\xad\xff\xda\n8\0\0\0\0\
4\xf1}\xad}\x1e\x9c\x0e\0\0\0\0\xb5\x87oP\xe1_\xd2\x89\0\0\0\0\xcb\x82\xd2\x95?\x0bb\xdf\
\0\0\0\0k\x9e\xccB\0\0\0\0\xfa\xcbB\x06\xda\xc3V\x9f\xa1\"\xe2~\xd9\x9aA,\xac\xdc>\xa4\0\
\0\0\0Kl\x16\x05\x1ba\xc4\xca{\x05\x0fny\xa8\x8e\xfe\xdd]\xb3\xbe\x01\0\x04\xb0\x91&\x0c\
e\xfb\xaazg0\"\x83\x11\x01Z\xde\xac\xbb}ev\0\0\0\0|\x9a\x02\x0b\xad\x135\x19U\xdb\x827\r\
\xf385i\xdf\x0c2\x8b\xa6ck\xa7S\x12\x1ai\xf47\xb7e_\x14\xeb9R\xa9@\x87b\x86\xdd9\x8c\xab\
4L\xc94\xaf?\xd8\xf4\x9f\xd3=>\x88\xdd\xf8\xcd\xacMn\x0c\xc3#%|\xafM\xa5\xb8\x91\x04\xbf\
K\x9d\x8fo\x16\xeew\xc3C\x05\xb3~\xb4\x90\xb9\xf4\xc9Z\xc6.\x9d;/<t\xe2\xc7\xfc\x04\xb4\xa3\
\xd41\xb2\0\0\0\0\xdd\xbc\xd4\xb7c\xe4:u\xf9\xb0B\x91;\x13G\x06\xea\xdd\"?\x93F$\xeb\xc5\
\x0c\x15Q\x7f\xba\xe3l]f\x9f$\xec\x1c!\\\x93I';G#\xd9\xfc\x93\xfdr\xa2\x85G@I\xf9=\xe1\xe4\
\x1do|\x91\x1f.qz\xb2\x1d\xc8\xc7\xeb\xabd\x95\0\0\0\0'\xc9w\x89%\x15l!/\x05\xb2\xb8\xcd\
\xa88G\r\x87- \xc1\xf6\x1e/\0\0\0\0!S\x9b\x99{A\x19vw9,\x17\xb5\x185+\xad\x92\xab\x95e\x86\
\x8cD\x15\x19\xee\xbe\xc5\x7fE\xaf=2)\x8e\0\0\0\0\xd3\xefipE!\xed8\0\0\0\0I\xdc\x080\xbe\
M\\-\0\0\0\0\xdfZ_\xc2\x91\x18k\x9e=\xae\r\xe2\xf3\xae\x8a\xda\x07WA\x98\xcd\xeb?\xa0\xbd\
\0\x1a\x13\x0b\xc7\x03\x92\x06\xb6\xc51IE\x8f\xe5)\x16\xd7\xa2\x08=|-]\xeeMf\xd3O\xbf\xf2\
\xce\x9d\xb71\x0f[~>\x83\xc6\xa0p\xf1\x18\xa7\x0c\x8b$\x83\xe0\xf5b\xe4\xcc\xab\xc6)\x96\
\xa9z\rpYh\x7f\"3\x96\xb5N\x1f\x1aj\xfd3epk5\xef? \r2t\xfcO\x87\xff\xfe\xdd9\xf7\x91\xd5\
\x9f\xe9R\xb9\xe7KI/rkr\x8dr?\x10\0\0\0\0\0\0\0\0\0\0\0\0A\x13\t\xee\xedze\x0c\xa5\xd8y\x95\
\0\0\0\0Q\x8aZ\xdco\x1a\xdc\xe0]\n\t\xd23~\xa6\x1c\0\0\0\0\x07\x8e\xc9s\x17\x0b\xc0\x1b\xcf\
\xcc\xc5\x0b\xc5d\xd7\xb3\xf1\xf0{\xd8-\xeb/\x19\x99E>!\xfd\x1a$ c\xca\xcaA\xc7\x90t\xdb\
Wu\xed<]I,|\0\0\0\0>yK\xf0\xb4}\x0f\xc0aL\x87p\x1bdok\xaa\x0f\x95\xff\xf5\xee(2\x92\r\x04\
'\0\0\0\0?M)4A\xf1[dS\xe4\xa0]\xb7+n\xdf\xa1\x81O\xee5\xe2\x06\xe1{\x08\x08 \x02\xc2;K\xd7\
\x9b\x95\xd6\xb7\xe4\xad&\x9d\x02\xe0\xae\0\0\0\0\0\0\0\0Y\xa6P\x83\x01\x14\x8e\x02\x99\xb9\
\x857\xc4\xc9\xf1\xc2\0\0\0\0[\x96\xf2\x133\x16\xcb!3\xef-\xec\xbet\xb1k\t\xfe>\xb1\xc5\xa8\
\xc1@E/\x97y\x19\xcc\x92\xdc\0\0\0\0\0\0\0\0\xdd\xef1\x1ba\xfd\xa7,{0C\xfe\x99\xbb\xf2\x85\
\0\0\0\0\xcf\xb3\xd1a\0\0\0\0\x35%-\xf6\x89{Nb}4l\xcf\t\xebS\n\x99\xdd|\xdb%\\\xc3h\xa5h\
\xb5\xad\x91H<h\xb1:\x9a,AL\xa1c\xa6\xa0L\x0c\x91*\xf6\xaaa}[S\x8c\x8d\xe2h\x9d\xcb8\xa8\
\xbb\xd8\x9bMseN\x0b\x15\xb5r\xc4\x82_-\xf9#?\x15\xf05\xb7\xf8\x04\xc9\xfd\xed\xcf\xad\xef\
\x9e=)\\\"\x12M\xe3\x90/{\x12z\x13\x0f\x92\xb3\x81\xf9\x9c\xfb\xbf9\x99\xe5\x8aa\xf5\x16\
o}\x94\xd3F\xfb\x8a\x9e\xae\xf2\x06\xe6\xa3U\xa2\x8fL\x9f \x83@\0\0\0\0\x115\xd3\x0b\x05\
8l4\x81f\x900\0\0\0\0\xdd0:\xfd5r\x06\x05\xaf(\xb1 \x0eZ\xf6va9\xfb*\xc3\xff\xf2E\xe2\xdf\
\xc2\x9e\x15\xd9q\xe1\x88\x96\xbfJ\xd5\x0e\x03\x7f5TeM\xf1\x1b\x1f5O\xe3\xe0\x03\0\0\0\0\
\0\0\0\0\xc7h%\x0c'\x0b\xda{\xbb\x7f\xa3\x8d\0\0\0\0\xdfde\xb5\xe7\xb7\xa7\n\x87\x88\x83\
\x16/\x86;\xfe'\x88vI\xafT\xd7\x80\0\0\0\0)\xd9r\x0c\xa1\xd1\xf3\xb0a#\xe9B\0\0\0\0\0\0\0\
\0\0\0\0\0\x1b\xc3Q\x12\x9f\xd2\x12)\x99\x8d3\xeb\xbf\xaaZ\xf4\x8b\x88\x04qo\xec\xf3\x8f\
\x0b\x03\xe3q\0\0\0\0{\x1f9\x0f\xfe\xb7\xa1J\0\0\0\0\x8e\"\x8d*\xa7@\x98\x06\xc2&\xfb@\xc7\
\xc4m\xde\x9d\x03\x9a\xc4O\xab\xd1jY0W\x91O\x0b\x89\xe5\x13\xd1\xd9\x9d\x9bu\x93D\xebbz\xb3\
\xf5\xe2Oz\xc2\x10O\xc8\x10\xc5\t\xa3Q\x05\x97G\0\0\0\0\xd3,\x11*a`\xbe\x1f\0\0\0\0\xc8\x8c\
83u\t\xad a\x90y=\x1eb1\x93\x17XD\x04\xbb\xb4\x01\xf7\xc1\xb3\x93\x89q#l\xd5]O\xff$\x89\x1c\
\xef\xb6\xc3~\x8f!*\xc1S\xbf!\x16+=_&uF{a\x10\xd6y\x11a]\x1cC\x97>\xcfy\xcd\xb0:me`\xc9\xd5\
i\xea9\xb3\xdf\xbe\xc1\x9bUb\x1d[sCW,\x93\xb5\x15\xec\x04\xa0\0\0\0\0\x03\xca\xa8\x0e\0\0\
\0\0f\x8a0\xccC5B\xcb\xb5R\xd3\x86\xd1\xcb\x80M/\xd5\xc2si\x83\x10|C\xb2*\xdc\xb9e\xf9E\x0f\
LY\t\xea]I\x04\xcb\x18\x0f\xe7\x16\xe9%X\xe3\xeec\xf1l\x0c\xba4\0\0\0\0e\xc5u\xc98({\xc7\
\xafv'n\x915\xad5+\x16K\xab\0\0\0\0\xdd\r `\xdc\xd1\x127\xc5goE\n\x81t\x80\x0b\x89/.]\x90\
\xa3O\0\0\0\0\x35%\xd9\xa4c\x85\xb1T\0\0\0\0-\xa0\xb1\xeb\0\0\0\0\0\0\0\0\xcdP\x98]#l\x88\
}\0\0\0\0\x1b\x82\xd7\n\x8bZx@\x01\x81\xf2\x08\xa4.\xf0\x95\x9eG\x9eg\x97~?\xad\x7f&\x92\
\x83\xe5X\xccY\0\0\0\0\r\xa9\xdff\0\0\0\0\xf2<sD\xe8\x08\xfaY\x1b3\xb7\xea)\x92dD\xf1\x88\
\xe3\xfa\xef\xa5q\xd58\xce\x02\x92?\xf0K\xc6)\xda6\x19 \xfd\xd9\x88\0\0\0\0\0\0\0\0)\xc5\
R>\x7f\x14=\x8d\0\0\0\0\xfd\xee\x1eu\0\0\0\0\0\0\0\0u\t\xd6\xb0\xef\x89\xa3\xaf\0\0\0\0a\
\xb0j\x1a\0\0\0\0\xcb'\x12\xd6a\x928\xc1U\xc8\xe5>\0\0\0\0\x87\xa5\xc2\x8e\x16i\r\x15\0\0\
\0\0[\xcd\xd4\xa9\xd1\xa9/o\xf1%\xbf\x88\x8bX\x02%|\x8f\xbb\xf1h\xff\xab\x17r\xb7y*\xef\x13\
[E\x07+\x95\x81\x1di\xc2\xca\x95Ue\x96\xa6Q\xb8e\0\0\0\0\xb35\x1fi\xddx\xd487\xe6\x0c6\xca\
\x98\xe6\x90\0\0\0\0}\n\x1cW\x91\xcbW\x8c\xff\x84\xffi\xa9\x1f\xcb\xc2\x01.\x08&\0\0\0\0\
\0\0\0\0\0\0\0\0\xe1#\x15\"\xa9<\x12\x94c\x83nX\xbb~\xc5`Y:\xdcW\x1d\xe6\xb2\xc2\xb0`\xb5\
6-I\xc1K\xb1Yt\xf5M\x15\x82\xa1!\xad\xfa\x8d\x1aiw!SM\xc7\xd3\xb6 \xf6HY\xf5B#c\xedrL\xdd\
=u\x13\xdbh\xe4\xbc6\x0ff\xbe\xe7Cs\xd8\x8b\xee\xdf\"\x08Z\x94\x0c\x05\x9a\x052\xb5\x8c%\
:\0\0\0\0\x35\xf7\xea\xf2\x81n\xb0\xd7Qt\xba\xdc\0\0\0\0g\x8e\xa6/h\x8a\xc9\x15\xa9\xfe\xd0\
\x7f\xe1\xcd.\xe4-\xe0\x90\xb38\xcaB\xc31\xd9\xb445h\x103\0\0\0\0\xc1\xb5yB\x1dw\xd5\x85\
\xbb.:\x07\x11\xa7\xf81\xae#\x7f\xb9\xaft\x17se\x1cim\xb5`Q%3\x0e\xf1\x08\xe9\\\xc6\"]Z\xb2\
\xd9\xa3\xdd\xae:g\xf8cV?I\xec\xe9\0\0\0\0+{\xaf\x01\0\0\0\0\xbb\xf7\x8b\x1bUQFX\xa1\xa0\
}KY\x96\xab\xcc\xa7\x9eg\x93\xe7\x91\xb7\xe8\x8b=\xcf ?\xf3\xe7\x04\xbf\xa2\x96G\x01\x9f\
\x19t\r\x80e\xde/\xe9\xef\xc5\xc4\xa9\x9e\xc2\xf8#U\xee#\xa0\xd4\xab^r\x11\xf4\xf5\x1e\t\
<\x17C\xafXI\xde(E}\xd0\x99\xe5-\x95\xd7\xb7\xdfC6\xfd\x07\xc4Z\xe5\r\xce\xd1\xa5Y\xa4B\xaf\
\xc1<{\x99\x13FF\xdf\xdb\x8f\x9b{\xad\xe9e+3\x80\x13\xb39a\xb1\xe3\xf5\x97\xb5\x0c\xcb\xec\
\x07B7\x9e\x18\x04-\xae\x8b\xdb\x9f\xa7\x0c\\\x85\xdcH\x93\x1b:\xe2\xe7Z\xf3\xb7\x92\xb9\
\xef\x9a\x16\x87\x80\x83\x88\0\0\0\0u}`\x86_WJ\x0b3\x83#\xa0\0\0\0\0.x\xbc<?O\xa0\xab\xc2\
\xbb\xb7\xf6+jb\xce1\xac\xb7\x13h\x86&F\0\0\0\0\xc1l\x197M\x82\x937\xe3\xa0\xa2(\x7f\xfb\
\x14\xf4]#\x98%G+\xd4\x1c\xfdIo\xa3\x7f\x0b\xdf\xa5\0\0\0\0\0\0\0\0\0\0\0\0]\x02\xa8\x92\
ef\xe8\x9a\xfe\x0f\xd7\xa8U\x0c\xb1\xa8\xa9\xaa\x8dx\xc3\x9f\xf8\x925\xcb\x06|\x0f\xb3l\xd5\
\0\0\0\0\xf7g\xd1\xdcU2O\xff\0\0\0\0\x35\xf4\xa2e\0\0\0\0-\xd3\x1a\n\x05\xf7\xb6M\x0b\xab\
\xad~\0\0\0\0\x0b\xeb\x0f@;\x0c \xe2\0\0\0\0\0\0\0\0\xdf\xe4\xec\xff\x89\xc2<\xb4s\xad\xdf\
W\xa9T\xda\xadw\xf4O\xa0\xc3\xbc\x9bb_8&\x9f\0\0\0\0\xefRK=\xcfC\x96Y\xe5u\xf7)_\xc4Y\xaa\
\xbek\xba\x0c\0\0\0\0\x11\xa4\xef\xd0\xe3|K\x03\xd5\xe8\xbc\xcb\xaf\x9c\xec\x83[\xf5\x8a\
#\0\0\0\0\x8d\xec\"\xaf\x03\xb7\xf9B\xd1\x8e\x0f\xb0\xc7jy\xa4\x0cR\xc6\x18\x83S9G\xdf\xa9\
\xbd\xddz\xcb\x8e)\xba-\xdc\xac\x87\xbf\x9d/S\xb7\xbe\xea\xcf\xa9\x19&\xcb\xecz\xa0\xdd\x17\
DYk\xce\x08\xb9\0\0\0\0\0\0\0\0c\x82\x04\x16E\x12c\xf8=\x8b\x04IQ\xed*\xdd\x91\xc99\x9bU\
\xbck\xca\r\xb3{r5(p\x0c\xf5\xc2\x0ej\x0b\xa9\x96\xc9\n\x19_\x06\x87\xcc\xd6\x91\xc9\xd2\
\xae\xbd\x7f4\x18\xeeyy\x8a\xea\xef\xb3\x87V\x8ej\x96\xdd\x9d\x8a9\x04\0\0\0\0\x9d\xffI\x99\
\r\xbd?<\0\0\0\0Kf\xa0y\0\0\0\0\xb1\xa0o\x7f\xa3P\x88\x7f\xba\xd5\x93\x8c\x1e\x1c\x89\xae\
S\x87\xe8\x19h\xce\xd0\x85\0\0\0\0\x9d\x8d\xd0j\xfd\x9d\x89\x19\0\0\0\0\x9b\xc4\"\xf7\x87\
<\xedr\x9fM\xba\x83o~f\xc1\x06\x11\xf43Q\"\x8a\xf3\xd1%Mv\0\0\0\0\xbe\x84\x97\xb2\x87\\\x9b\
\xc4\x1d4z\x14\xb5~\xae\xf9\xe3\xd7*\xeb\0\0\0\0=#\x84T\x94\xe3\xef3}\xf8\xc7K9\x10\xc1\xc8\
%\rwq]\xf1(\x01\xef\xfd\x06\x01\xd7il'OY\xca\x80\x9d\xcf\xa1\x80\x12\xaa\xbd\x1c\x0685{W\
Dy\xcd\0\0\0\0\0\0\0\0/9\x9a\xc3\0\0\0\0#\xa5+\x1c'\x0e_D\xe0\t\xb4\xdf\x19\"\x19g\xf3Db\
%\0\0\0\0=\x07\xea\x10\xcf\xfd\xa2\xda\xc1\x13\x04\xe1Y,|#\"\xd9\x1e\xc0K\xce\x95\x17\0\0\
\0\0\xdc\xb7\xbb\xab\xd1\x0c+\xa9]>\x9e\x05\x0b\x10\xba\xd9\xbb\x9f-\x04\xfe\x0f\x1c\xb2\
A\x03a\xfb\x17\x18\x1e\xf8\x7fX\xecY\x85\xab\x9eF\0\0\0\0\xcdx\xfe\xfc\xf98\xb1\xe0\xd2\x91\
\xe1u\xb3*\x8e\x1cK\xb3\xd9e\0\0\0\0\0\0\0\0\xebV)\x8a\x9b\xc2(\xe5\0\0\0\0\x8f\xe3\x97\xb9\
=\xc0\x18\x0e\xab)]\xa9\xbd\xcc\x1a*\xd74\x86\xf9\xa71\xbc\xfb?j\x19F\x13\x97F.\x05\x93\xae\
@\0\0\0\0m\xf6\xfc\x03\0\0\0\0\x8b\x82ef[nEZ\xeb\x18S\xc7\0\0\0\0\x9b\xb4\x0f\x8f\xff7\x1d\
\xe9\0\0\0\0\x93:\xb8X\0\0\0\0%\x05\xca>\x8bTu\xdc\0\0\0\0\xd9\xc7 \x1a\xd1\xf8\x07\xd5\x93\
\xcds\x94\xb5\xb3\0>\0\0\0\0\xff\x80mP\0\0\0\0\0\0\0\0}Jo\x95\x1f3c\x93\xcbg\xd2\xd7\x85\
\x13\xcf\xfcI\xcb\x84\xcd!wLi[7sF{c\xe7\xc6\0\0\0\0\xa7\xfb\x88\x89\0\0\0\0E.V5k\xffX\xf1\
]\x05\x1fW\xc1\x8c\xdbm\xf7v\x9d\xdfg8\xea\xbc\0\0\0\0{`\xfb&\xf1\x80\xbc\xf2s\xde.\xd7\x03\
|e\x86u\xcb\xa6\\\xf1'\nTCU\xae\x1a\xdf\xd88\x1d\0\0\0\0\0\0\0\0\xffD\x01\xc8\xfe\x14R\xaf\
_\x9e\x04\0\xa7\xcei\xedsf\xf3\xd5\xb7\xa2\xaa\x16\xb3C0[3\x18\x15\x01\0\0\0\0\xa5s[a\xd7\
3,\xc0\xbf\xe5\xf1\xee\r$\x1b\xd9\x8c\x94\xd4\x9fu\xd1z\xd6)\x0b9\x8f\x86\n\x84fo\xf8cU{\
B\x93\xb9\xdb\xb1z\xd0]\x16\xd4F\0\0\0\0\x04\xe5[\xf7s_\xe2V\0\0\0\0\0\0\0\0\xc1!\xb8\xc2\
D\xc0\x90R\xe8\x0e\xfe\xa2\x0f\x1aS\xaaZ\x0e\x1a_\x9e9\xc3\xeeg\x99h\xfcOs\xf9\xf2\xdf0\x97\
h\xf6=s\xd1\0\0\0\0\xb9\xe4\xb8y\x1bL\xfeX\x97(\x1a7ps\xfd\x13\x83\xc4GG\0\0\0\0\x07nz\xb4\
B\x84\xc5o\xd1#z\xba\0\0\0\0s\xbc\xe3\xa3\x05\x05\xb4\x16u\x98\x072\x05\\*M\xc5\xd9`|\xf3\
@\xfd\xc2\xbd'T\x1a@\xcd\xd7\x86Af\xdf\xb3\xf1j\xb3\x06\xd7TC\x0cUF=\x8d\x88{\xf7\xb8\0\0\
\0\0\xbb\x9c\xaf\xa9I\xcfL\x8a\0\0\0\0\0\0\0\0\x9bW?\x185@\xc5)\0\0\0\0\x83Owq\xffX\xe6\xd8\
\x8f%\x9633\x0fo\x8b\0\0\0\0\xbf\xfb\x88d\xd7\xfd\x06\xbf\0\0\0\0\xa9\x8d\x1a_\0\0\0\0\xe5\
\x8c(\xe9\xf5\xc3\x02\xe1\x87\x8c\xa6\x16\xd5\xa9\xf3\xa7c\xc30.u\xa3\xd9\x9d\xdfv\\!U\x92\
\xc6\x89%_\xc3\xc4\xaeK\xb8\x94\xc0x\x95q\xe9\xd8hk\xd7\x9f&\xff7\xd94\x1e\xc9\x11<\xb2\xed\
k\xf9\xdf\x89\x81M\x11\0\0\0\0\x7f\x90\x10\xec\xed\xe0R\x87\xd0IS\x10\0\0\0\0\xf3\x95dWS\
\xa3&b\0\0\0\0\x979\xa4\xceU\x11\x8d\xf6L\x7ft\x18\x7f3\x87\x9a\0\0\0\0\x19H\xe1&;VW\xdb\
&\xf1\x1e \0\0\0\0\xc1$\xb5\x9e\x9f\x13\x04\x18^\x02w(\x1e\xf1\xe1\x1b\xb9\xfc\xa6\xaa\0\
\0\0\0\xd9\xce2\xe5\xa3\x99y\xaa\xd3\xc4_\x93=\xd3R\xca\x01\xab<\x07S\x02rJ\x11(`\xc9)\xb7\
/\x9f\xc9Y\xab\x8aU\x93\xab\x83\xa5k\xb0O\xd3\xa8p%\0\0\0\0\x90\xb9OW\xb42\x0f\xe5\t\t\x84\
\xdc3(\xbb\xcf\xe7\x93\x15\x83\xcf\x8a,&\0\0\0\0\xd1\xbc\x8a \x19\x17l\x80\x9a\x8anca\xdc\
\\d++\xe1)\xe3\xea\x11(\xd1\x85-\x9f\xf4\xfb\t3%gx\x9c\x91\xa1J\xba\0\0\0\0\xd1\xb1{\x9f\
a\xb5\xe8\x8b70\xb4i\x96\xde\x92?\0\0\0\0\x8f\xfb\x94k\xa3\xda\xe2\x85\x8e\xbbL)\x91\n\x9b\
\xcaO\x9f\xef\xfe\xdbR\xc4\x06_\x18\x93\xf6k\x9fd\t\xf3YW\x933\x94\t\xc37vG\x15\x90j\xe4\
\x9d\xad\xa6\x83\x95\x9d~\xc1a\xe1\x1b\x91\x9f?\x1d\xf1\xedo\x99U\t\x13BXB\xce\xbaHo\xad\
\xff\xe0\xe6\0\0\0\0\0\0\0\0\xd3\r>\x89\x9e\r\x14\xd6G\xf2\xc9\x0c\x8b\x96\xa6k\x15K\xeb\
\x8c\xce|\x851^\xb7EJ\xa9\xd1'\xf3\x11\x1a7\xe3!\x1e8\xdbO\xe5\xe5\x12\x9f\xbd\x97\x1e\0\
\0\0\0\0\0\0\0\x93\xc4*<\x11.\xc8\x9f\xeb\xdc\xb6mQ\xf8\x13\xd5\xd7I\x06\x90\x9c\xd4M2\0\
\0\0\0Yr\x11\xc0nW\xb5\xd31\xc9\xa7\xc3\x9f\xc4\x8e\xa9\0\0\0\0?\x15\".ts`\x7f\0\0\0\0\xed\
\xf6}\xbe\0\0\0\0\x0fy0\xfbG\x18\x9f\xec\xad\xa7\xc8d\0\0\0\0\x9f\xc2\xf9_\0\0\0\0\0\0\0\
\0\xd9\xf4\xf5M\0\0\0\0}bRq[)\xf6 m\xc0\x9b\t\x0f\x1b`\xafm\xf5\xf3\x8b#\xf2\xa0T\0\0\0\0\
sN\xab\x9a1\xc1\x9b\x90\xb5\xdat\xf4\0\0\0\0YJo\x18,f\xef\xb7\xdbf\x04\xfc\x07g\xad@(n(\x8a\
\x93\x1d2G\x0bFV\x97\x9dT\x83l\x1dI\xb94\xf3\xad\x11\xef\xcd\xd8\x98\x95\xcb^\x8b\xf9\0\0\
\0\0\xffO\xd0m^\xfcnZ\xe2C\x94\x81\x0f\x02Zn\xd7\xbe\x956\xf5\xc5\xe9LjJ\xe2\xc7l\x16Jo\x17\
\xcf\x16\xc9\x94\xcbU\xd7e /k\x19\x111\xa5\xd7a\xd5\"\xc7`\x14\x8f\x9b\xe7\x07\xda\xed\0\
H\x88\x03\x8b\xa0\xf3_g\x0c\xae\xf3\x1a\xe4\xd3\xa5\xa6\x90\x98\xebZ\xa8\xcd\0\0\0\0]\xa9\
\0\x0b\x15E\xca\xa7A \xd8\xd5t\x9c)\x97'\xd8\x013\x9f\xc9\xa5\xfe\x0b\xf3\x8e\xee\xd2\xde\
\xc7;J&\xd3\xd2\xb2\xe9?.\0\0\0\0\xe3\x0e\xbd\x0b\xa7\xa4\x19\xb7\xba=g\n\x9fB\xdd\xc8\xdf\
\x03Y\xe9 \x91\x02}8\xd8\xbf\x9c+\xc7iE\xd7|W\xecI\xf7'\x1b\0\0\0\0u\r.lwm\t\xdd\xa7\x7f\
5\xa0>2=\x8c\0\0\0\0\xedc6\xec\0\0\0\0\xcf\xb4\xd0\x14\0\0\0\0\0\0\0\0\0\0\0\0\xa7\xc7\xe5\
b\xa5\xa8\x8c\x12M\x1d\xab@0G\xf5\xe0\xcb9\xebt\x7fOM\x84E4\xc9\xf7\0\0\0\0\x7f@d\x94\xcf\
\xe11\xf4\x87\xeexT\xa5\xc6\x83\xf7\xa1\xbc\xae\x8d\xc7\xbb\xb2\xec\xafr-\xc0\xff\xda\x14\
\x94[Mr\x0e[|\x9d\xa4y\xa6\xb0C\xd3\xb6\xfa\x0en\x04\x9dV\xdb.\x0c\xb8\0\0\0\0\xd4\x9d[x\
\xfa6\xe2u\xb1\x06KM\xcf\0}.\x17P'\xf0\x9d\xf3\xe0\x13\x1d\x05\xb0\x84\xc5\x18\x85\xa8\x8c\
\x127\xfa\0\0\0\0\xb7\x91\xf0\xbdi8x\xa3\xf5\x9f\x17\xde\xed\x82\xfa\xe2\xb7\xca\xab7\xed\
{p\x8e\x7f\x90\xec\x9a\xd5;\x85-G\xfb\xaf\x865\xdd\xb2S\xec\x95U\xb0g\xb1Q\x86\xc6\xcc\x90\
J\x075b\xe5}\xbe\xc7\xf5\0\0\0\0\x9f`M[\0\0\0\0\0\0\0\0\xef\x8f\xfcom\xdczV\0\0\0\0o\x9f\
\xd8\x04\x7f\xa8$\xaa\xbf\xed\x1b\xf8l\x1c\xd4\x98\x8b-6\xb6\x05\x8b\xa0iA\xf4\xefe\0\0\0\
\0J\xd2-\xa5M\xa1\xe5fm\x1e\xa7\xd6\xdf\xf5\xe4u\x99\xad\xdd\x15\x9d\xdc\xdd\xd3/\x95\xd6\
\xba\x8f$\x9f\xe69bA\x03\x07\xc6\xd9\x90\x9eY\x02\x8c\xe2\xff\x85L\xacH\xce/o\x0f\xaf\xe6\
\x1b\xd0\\\xf1\0\0\0\0E\x97\x03w\xeb\xfb\x8fv\0\0\0\0~\x01\xd1t1s4\xc23\xd6\x1e:\0\0\0\0\
\x9fY\x1a\x881\xfc\x14B\x95w\xad\x8e\0\0\0\0]\xc69\n\0\0\0\0\0\0\0\0\x7f\x978\xd2KId\x90\
<\xa7\x0f\x86i\x83~f\x1d4\xd5\x19\0\0\0\0\xa6[7\x0bs\xa8\xea$\0\0\0\0\xad\x98\xe5\xed\0\0\
\0\0i\x83N{\x1b\x1f\xec\x06\0\0\0\0\x17\x90v\x18\xd9\xaa\n\x04a\x8a\x0e\x14?\xda\xac\xeb\
\xff+}f\0\0\0\0s4\x11{\x13ZtW\xd1\xcf\x08\x9b\0\0\0\0={\xfd4Cj\xe7\xa9\x01\x08\xc2\xcb\xc7\
\xbe\x9eo]\x12\xe7\xe3?\xc6\x1e\x8c2\xc1F\xfb\0\0\0\0\xa2\x9c\xc9\xce\x01L\xf9\xf7E\xc5\xc0\
\xba\0\0\0\0\x93\xe6[\x19").0 },
                    },
                    tags: b"\x8b\x14\x90\x15G\xa5j\x12\xdbN\x1adA\x97|\x01\x8e\xff\xff\x82\
\xc3d\x90\x96\xea1o\xe8xWj7\xff]f\xbb\xc1\x8b\x01\xd0+ki\xc8\x12\xd4\xb6\x8f\xd6\xf8\x9b\
\x7f{I\xb4G\xffy\xc1)B\x05lL\xec,\xeb\xd8$\x129\xd6\xad>\xbb\x03s\x98\xeb\xb7a\r\xfat\xcc\
\xee\xa6G!3\x0f\xf5\x8a\xd4\xbc\xcc\xead\x1bJu\x14\x8c[c\xef\xf0\xf8F\xe1\xf2\x08\xbc\xea\
\xb8G\x80Z\xc4\xba5\x02\xf8\x86\xc4\xd9E/\xfc\xd6\x11k\xac\xfb\x9240\xaf\x89D\xb7u2!\xb2\
!\x7f\xf0\x0c.L\xa2\x1d\x88\xf0{\xd4\xae\x88\xc4\x16\xf8HQ\xa1g\xaejr~\x0c&n\xfc\xf319O\xc6\
\x96\x9a\xd2\x9b\x1d\xe5k\xa5\xb6\\\xe6.6\x1d \x12\x86%i\xd3_\xce\xd5\xd3\x87\x13\x9e\x83\
|\xf5\xf5\xe7H\x92\x7f6\x07?\xc2TX,7\xf8*\n\xf5;R\x1b\xff\xe7xK\xc6\xaef\x04\xce\xb5 \xf9\
Z\xc2,Z\xc7U\x01\x1d\x1c\x8d\x18F\xf4\xa6\xfcw2;m\xbe\t.\xa9$2e&\xc7\xeb\xd9\x02\xf5\xd5\
\xfe\xf1\x9dPhO \x04\x1c\x05\xea5\xef\xd2\xd3\x87S\xd7\x0b\x97C\xbf-\0\xa3\x97[\xdd\x91\x93\
\xd9gz\x9d\xc8xb\xc0(Ug\xebrCZm\xafy\xf7S\xd04A\xe2\x8c\x13\xdf(\xc4\x14y\\f\xef\xfa=&5\xd6\
\x80\x1a\xc3\x1b\0\xa0\x11\x97\xe0$~\x16\x1f\xcb\x8asz.\x0e\x1d\xdb\x85\xd0\x8e/\x1c3\x81\
8\x0f\xf7\x88J\x82\x14\x1e\xd0\xf4\x9cz\xae(\xcc\x08=\x85\x8ei#V\0D\x98\xd5 \xdd#~\xe9F\xd0\
\xba\x9e\x82f\xaf\x83K\xa4\xca\xff\x98\xd4\x9c\r\x81X\x17,\xe2M\nIA\xcc\x05\xabX\xceM\x10\
OW\xf6x\xb3y\xe3\xd2\\{\xc9\xc1\xd3\xa5A\x90\x0f\x1f\x18\x07\x96\xcc\xb5y\xc2\\\xff\x12m\
\x1a\x12\xcd+\xaa3\\r\xfbi\x1d#&Ph/\x84\x998ci`\x89\xcb&\x82\xe7M\xc5gm\xbe\x11$a-\xdd\xb2\
:\xbf\xf0\xde& \xa9\xab\xfd\x1e\rI~\xe9f\xdeZG]\xdc\xd7\x14d-XE9\xb4\xc4\x99\xc8G\xe6[R\xd6\
\x9f\x90\xcf\xfc\xa3$\x85\xf8\x7f\xa7\xbaB\x07\xd2/\xb9\x80\xa2[\x90d\x14\xc2\xa9\x101\x03\
\xf9\x97\x7fL\xda\x1e\xb0?\xd5/\xa2\xe9\xe63\xd9\x84\xf1\xb2\x81%\x81\n\xec\x7f\xaeB\xae\
\xba\x08;\x0c\xcd||]\x9e\xf3\xd3V\xa4m%\xfa\x7f\xaa\x0c\xafs\xc6+\xd0\x89T\x80!\xf5U\x9e\
\xb4Q\x85\xfc\xb2\xa8wp\x7fY\x96\x1b\n\xc5\xc8Tn\x86\xc1\x1c\x08gm\xae\x88\x151\0\x91\x07\
\x03Q%\xfe\xb2\xfeX\xa8\xeap\xa3\xb6\x97\xb0)\x0b\r\x98\x08\x0f\x98\xbd\x05\xdb\xd0\xc4y\
\x85XMYcQ\xaf\xd7\x88\x8b\xe2\xfc\x1awX']\n.I\xe4\xae\xeb\xc7\xed\x18\x0f-\x98\xcdp\xdd\xc2\
a+\xc5p\xb4\x04'\xc7\xb8n\xe2\xab\t\xa9\x04~\xb4\xb2\xcb\xabJ\xa4\x01\x9c\xe9\0\x15\xc4\t\
\x0b\xc3\xa14\nH\xb3\x19c\x88/\xc1\xdd!\x80\xc1x\x96o\x8b\xd4\x1d`T\xacihR\xe7\xa9;\xc0\x12\
\xcf\xf6\xe5\xcekST\xa9aV\xbc\xde\xd60v\x06\x9a\xcf\x96\xb3\xda\x98\xa4\x12\xd5P,\xf3\x0e\
T[V*<\\\xebx\x94\xb6\xb5q!\xd7\x16\xee\x9b\xec\xbb\xff\xef\xe8\xe8\x18\xb0\xbb\x14\xbb?\xa3\
g\xa3\xf8\n\x8d+\xb0\xe5\xff\xcb\xde\xea<\xa8\xff\\c\x85\xadR\xc0\xde\xf0\xf0\xccI\xdc\x15\
\r5Pt\x86\rN\x90\x03E\x9a\xad\xfd\xd8Q\xe9\xba\x0b\xbbTG;\x9a\x9fLs\xb2\x94\x01\xc2]\xbb\
{P\xe8n\xb6\x8e\x8em5,\xc2\n\xc2\xd18\x85\xb2\xed\xbb\xcc\xdd\x90\x7f\xa5KI\x8c:\x10\xbe\
W\x97P\xd0(\xe6\xa5\x08\xb3\xa8\x87@\xed\xe1\x7f[[\xcdTD3\x80cz\x8d\x9941f\x04\xe23[kI~o\
\t\xad/\x06e\x1d\nO\xedY\xd3f\x14\x0f\x1e\xd1Lv\xcfS\xb7\xc5\x8c\x0e\x05MW*\xc10\xc2T\x1c\
[\x83\xe6lu\x16\x08tV\xc5\x02\x9a\xfd\xbd\x16\x14\xb7\xa6\xe5\xe6\xde\xdb\x1f\x834\xdb@B\
\xe7\xef\r\x02)A\xe6\x0e\x8b\xa6dh\xce($\xf5\xc3X\xfbN\xaa\xdf\x97\x88\x168t\x8b\x82\xd9\
\xe9ZnZ\xf0]P\xc6\x82\n\xbd\xf9\xd4\xccg\"\x8f&\xe8\xe9\xe3\xf0\x16\x977'*\xce\x0e\x7fP\xfa\
\x03\xa2\x16\xc3U\xb9\x1b\xf1\x97\xad\xf5\xf1X;Fz\xf8\xd15\xce\x1c\xa7:\xfe3\xf2*\xaf\xb6\
\xda\xa3z\xf9\xd7\x9a}\x9a8\xb3\xfe4\xce\x9c\xed'\xb3\x84u\x81\x03\xb9|9W\x94\xee.\xb5\x0e\
\xf1\xb9\x88\x8a=.\x0c\x0e\r\n\\\x191\xf2,w\xca\x1e\x91\r\x84\xb9V\x80|\xd2\xeaWk\x94\x1b\
FSf\x89\xca\x95o\xfb\xae\xdf\x81.\xd6F\xe8\x87\xcc\xcbH\x9e\xda;%\xd3\xf1D\x93\x90\xb6n\xb6\
\x05\x99C\xdeW`zG\xab\xf9d!Xl9\xce\xaeG\xba\xa4\x8cJ\x8f>\xba\x12\xb1\x8es\xc0\xc0\xae7&\
vq\xaf%\x9b\xd5\xff*\xdb\xc3\xb1\xd3[yPH\x8b\x13\xdf\x8e\xc9\xd1\x0f\x0c\xfef\xaaRL> \xd3\
\xa6!\x9bj\xca\xf3\xf6\x97\x0c[*sV\xdd\xe5\x89\x8b\xbc\xaa<\x97\xf6>F\x19\"W\xc6\n\xb7\x08\
\x9bkz\xe1\xfa\x18\xf5?\xe7\xc0\x1a\xe7\xf1\xeeLw\xf7\xebF\xe0l\xeb\x90\xfd\x99\xf8.u4\xfd\
\xa3v(f\xb2\x9e\xb6[Or\xca\xcfT\xb6\x97\xd6rN}W\x17\xca\x14\xb0\x01\xfe\xa2\xf9j\xa1G\xc5\
[\xd9J\"&Y]biR\xd0l\xe0\xa2$#\nK\"\x8d\x9dc\xfe%N\xdb\xf7\xdf\xfb\xad\x8cS\xb0+\xc3\xa4_\
bw\x81\x92U=\xa6Q/\x98\xd8|m\xf2\xc5\xd8\x0b\x87\x18\xd0\xa2x\xd3\xd5\x82NHg\x8e\x8c\xa0\
\xad\xfe\x10\x80sl\xf1\xb1W\xd6\x80\x9dY\x9b\xd5\x81\x91G\xe71\xe3\x0f\xf4\x90\xf8QW+\rC\
\xce\xa1\xfe\xa54\x91H\xd7\xb3>j\xc6\x95[X?\xbb^\xdc\xb2\xc3(9\xcc\xce\x10^\xa9\xfeX@\xb4\
\x80T>\x12\xe3s\x0b\xd1\xf2\x93\x95\xfd\xe7\x948a\x94\x9f\xba\xab\x85\x85e\xd7\xe0J\x99\xaa\
\xdf\x16w\xe9~\x0c \x1c\xe5\x1f\xf1\x86\xbd\x9c\xe2\xea\0K}0\x88\xcd\xb2$\x87j-\xef\xd9b\
y\x91\xca\xbc\x17\xd1\x8c\xe6\xc0\x92V\x90L\0\xb4\x98\x7f~\xa72)\xd2\xfcGO'8s.\tg`\xea\xf2\
\xfc*\x12\x8c#S\xda{\xecf\xe0]F\x08\xdf\"\x04\xe4\xe7_\xcd\xc9\x0b1\xbb\xa0S\xfa\"V\x14\n\
\x93\x15R\x9b\xc6 S\x19\x03\x98\xc8\xcbR\x16\x92\x98\xb8\x0b\x86\xfc\xd4\x14\x0e\xe0\xd2\
\x14\xa9\xf6GE\xb7|\xe7\x14\xca\x1aw@\x97e\xef\xe4\x08M\xb0\xd4\xd4\x0cU\xec(\xfd\x958K\xe3\
\tw\xe7\xfa\xf0\xf4\x90\xc3\xa6\xcf\x9e\xf0\xfa9\t{\xadF<\".4\x9b\xf3\xe7\x13?;gx\xa5\x8e\
6qf\t~^\x04\x98\xe57\x8f\xc1q<\xe3\x97;\xdc\x8bk_:}D\xc49f\"\xedJ\x18\x8b\xb4z`\x98#\xdc\
\xe4\x84\x14\xf6\x12\xb92g\xa8\xa7\x0fm\x86\xe3J\xc6\xe0\x8cZ\0\xbc\xb9\x18\r{\xf9Q\xc7\x88\
e\xca\xf0\xf3\xdd\x13\x9d\xb9\xcc\xd8{cb`J\x93\0e\xdcL\x99 l\"\xf5\xac\xdaz_\xcb\xb40\x08\
\x8b\x16\xcav\xd2\xde\xc6+GxY\x8c\xbbE#\xc8h!\xb4C\xc0q\x94\xfd\x9cc\xf2\xff\xfa9\x9b\xcc\
<c\xee\xbe_\x11\xd2gj\x12\x86\xf5v\xb8-\x89\xb5\x12NzM\xd1\x1e\xeeE%\xd0%\x92\xd6q\xea\xe3\
o\x94\xee\xfb\x02\xa54\x811\xe9&\x9d6\xad4\xac\x9c\xab-\x99O2`\x97\x02\x1a\xd2\xdf\x9b\xe5\
\xe3\xcb\x8b\xd1\x89\xa3\x0b|4\xf6</\xaa\xddFW\x0b\xf7\x89\x96kl\xc7\xe2\xaa\x18\x94i\x05\
N\xe4\x9f\x86\xca\xf8\x12\xc8\x0f\xb8\xf5\xfa\xef\xc0\x1f\x065\xfc:\xd0hbU)\xcd\xa77\xce\
\xcf\xa4o$\x8e\xe5b~v\xd63\x0e\x99\xa0\xaf\rN\x04;}\xbea\xd7\xb4\x0f\x03\xa6c\xc4\xae\x8a\
\x08\xa5{g8\x9d.\xccL\x86u\xf5\xe9=\x17\xab\x92\xac4\x1d\xbb:\x0b\xee\xd1Nw\xd9\x97\0\xec\
\xea\xd8oj\xa2a+%\xa3N\xb3e\xb2o\xc0\x9e\xfa\x80\xf9\x16\x0f\xd0\xd1\xbc'\x83z\xf59h<B\xf9\
~\xc4\x13\xe0`ghL\xb4\xc6\xfe\xd6\xc4\x1f\xf3u\x1aR\xecp:y\x03lM]\x90]\t\xbf\xff\x94\x1d\
\x96\xcelu\xcb2z\xc6\x87\x7f\xb9H\xeb\xa5\x1f{\xe0_\xcd\x85\xda\xc8\xe1,\x03{,<0\xc5\xc7\
1\xa8\x12\x9dA\x10\xb2@i\\\x91]oZ\xf3(\xef\xd9\xde'@\xda\x1cZrX\xed\xb2\x85GB\x95\x8c\xf2\
\xe0\xb08\0\xa9\xeec\xcf\xbc\xdd\tA\xb0\x17\xbc\xc0\x8f\x151h\xdf\x05\xe2\xfa\xec\xcc\xda\
(I~[%\xd8/|\x9dE\xab\x9f\xd3\x85\x9d\x0bS\x11=\xb2\xaa\xb9X\"\t\xbc\x8f\x1b\xe0\xb3\xd7\xca\
19\xafhu\x1b\x8f%*\xa6\xf8\xe8\xec~u\\\x9d\xaa\x90E\xb4\x89D\x88_\x174\xcaVN\x9d\x88>>UL\
\xb5\xfbF5\xacc\x90\xc2a\x1a}\x1d\xc6L\xc4\n\xa4P\x1f\x8d<W\xc2.a\xfb{Qi\x9d\xf6\xd8zt\x15\
\xa5\x93Q\xa4U\xfa\x13\xa9\xfe\x03`dW\n| 1q\xce\xb97\x0c\xb6\xf0v\x8b\xd4\x13O(<\x80c\x8f\
\x05=Y\xbf\xc9\xb4\xec\xd0Hc\0\x8b\xe1\xf6>N\xe3\xd9\xd9 \xadw\xd7@\xd2\xe3.\t\xa3\x99\xa5\
\x01\xec\xcf\xabq\xcdX<dc\x02\xa1\xa7d*^NV0\x1c\xaea3\x9a\xb7\x82P$\x7f=\xde\x07\xec\x8e\
\x84\xdb\xb3\xa8\xc3\xab\"Bl\xa1\xa6\\.\x0f\xa5\x088^/]\xe7\xd95\x02\xf1\xa5\xca*t\x81\xd7\
B\xf1\x97K\xeb\xf9?\x12\xec\xb3}a\x96\xbf\x02#\xee\xee\x1f\xd5\x9em\x7f\xa7\xa4\xe9\xc4\x86\
g\xa3\xafz\xf5\x91\xd9\xc1\t\x0b\xe7\xd2\x1e\xa6\xda\xb1\x1e@\xc7\xc6\xb64\x02\x86\xca\xc6\
\xee\xa4\x87\xa7;^\x03\x08\xec\xde\xd5$V\x98\x9f\xcb\xeb\x92\x0cx\x91\xe0\xd5\xe9^\xf70\xaa\
8H\x13\x9a\xfe\xf3f\xe7\xe4\xe7\xb9.`68y)x\x90\x02\x03\\\x06\xb4\x9cL\x82\xe2\xe17s}\xe8\
\x95\xd64\x17\xae\xbe\xa8\x1c\xf6\xe8\xfdI)\xc1\xd3k-'\x83'dd|'?\x10\xd38\x8b\x0b9\x10\xd8\
\x1f\x8aD\xaa\x94\x11n\x0bl\x8a\xcdV\n\x10s\x04~,\xdd}\x03\xdf\"{bW\xbc\xe7\xa5\x19nm\xdc\
7\x1dm\xdd\xe8\xe6\xd6\x93\xf4\x86\x98y\xf1k\xc0\xf6'\xdbU~?>K\x95!Ny\x91\xa4\xa0\xe6a\xe2\
\x99\x901\x02\xe8\x05\xd7`+\xb0'\xd8\x94T\xb3\xc2\x92Tt.\xc7\x18I\x02%\x83\x84\x03J,}$\xf9\
$):\xd0\x94\xb6\xfaA\xc1\x91\x1cS>$F\xeb\x17\xd8\xc2\x98\x8f\x80\xaf\xae<\xbf\x1f\xa2\xd9\
\xcc;\xa3\xd3[\xa7\x83\x0b[\xdeh\xfa\xf6\x03B\x07\xf0\x83\x05fOf\x12\xaa\xd8\x94Pd~\xeaS\
\xb5'L\xcb\xbe4\x17\xdf\xafI\0dJ\xe1g\x95\xdb-\x92\x0f\x0c\x87.\x13\xaev\xd4\xea\x05g+\x08\
\xa9e-\x7fa\x15\xf1\xad\xbbZ\x95\xb0\x8d\xca\xed\xc8:>/\xf97&p\x97\xa9Q_\x0c\x1eYf\0\xdf\
xBAX2\xadU\xfe\x85\xc1\xb4\x86\xd37tB\xef}\xea=,\0\x8c\xce\xeb\xee%XA\x8djw\x93\x86#Y\xda\
\x8c%\xbe\x9c\xdcW\xd32M\r\xad\xb3\x80q\xc5\xbb\x04\xc3\xfc\x1dL\xc9\xfa$_\x19\xa5ar\xcf\
\x1e5\xdd\x8d\x95\xdaI\xde'\xa1Q\xc7\x18\x89>z\xffNZ\xc0\xf4\xb0\xbb\xcc\x8a\x85\xc7\xd3\
<\xbdq\x1dG<H+\x1a\xd2M\x0e\"\xfe\x0cP\xe1\xa0w\xd8\0\x1a\xac\xff\xc7Z\x03l\xcf\x8eJ\x1a\
8\xb7\xdf\x18P@\x86\x02\xb5\xb0a\x03\xd9\xb4\xa3m\xcb\x82y\x14\xcaAgC\xb8+\xd9>\xc0P\xb9\
\xd7m\xdb\xfbx\x83P\x92#\x15:(9x\xa1#\xbe\x9f\xd4z`\xdcp\xca\xa2E\x1cy\xbd\xa5>\xd1?\x8c\
y\xcc}v.}\x7fu\xf5$ls\xa2cI\x16\xfa\x89?\xb2\xe5\xfa\xcf\xa1\x11\x03\x85\x92wS\xf7Z\x0b\x04\
\xd9\x8b&\xb1\xf2\xb9\xf0M\x8c\x9at=\xf0H6\xb1\x05+Eu!\xdd{p~\x12\xa74b\x0bdg\xca4\x90\xf2\
5{\x97\x1c\x1d;s\xc1\x90\x93!]\xa7\xb0\x8f\xa2\xe1\xa6\xe5\x84\x10\xf7\x9aWS\x14Qv\x9f\x8c\
{\xd1k&}\0\xd9\xb5]\xa7d\x11\xe2k#K\xe7q\x8dpP\xd4\xbf\x0bzk\xfc\x164h\x10`\xf7s=\xc1\x8c\
\x1a\x86$\xeeh\xc1L\x84\n\xa3\xbe\xf9D\x08\xde\x92!\xc2\x7f3\xc7@\x8a\xd1\x83\xff\x87\x89\
\x99F#\xbdw+\xda\"\xc9\r\xa9%8r*\x17\xd1i\xc8\xa6\xd1\xe0\xb0\x85(\xe5B\xe0;v\xed\x95Q\xd4\
h\xf0n\xe8\xbb\xa5\xc1\xb0\xb0:_\"GEJ\xd8%G\x07\xe3\xe4Z\xce\xa5\x98\x95\xa5\xed`\x84\xd5\
n\"]\xe1z\x11\xb2\\Ip\x1bb:\xc29\xf8q\x91\xdd\xd17z\x186\xd5\xe8\xcb\x81G'\xc0B\x98\x10\xbf\
Y\xd3\xf4N\xb5\xe6\xf6Z\xfa\x0cU.|\xb1\xb3 \x0cDD\xefB\x0bt\xe6 \x0f0\xa4]\xd3f\xe8\xca^\
k\xf2&W\xcc\xf8\xef\xbc\x1d\x1e\xadZAR!\x9b!\x96\xee\xbcz\xea\x92\x8d\xce\x83\xbe\xce`Co\
\x13\x91\xa0\xa1g>p\xd9\xa0\xf7*\xcb\xa4c1L&K\xdf\x8f\xce\x1b\xf0\xed\x9c\xf8\x81\xf6\xae\
@\x7fX\x92\xb7'\xd1|\xcf\xcfkU\xc1\xda\xafe\x19\xecdd\x99\xf3\xb9ek*\xff\xd4\xccH9\xf0y\xda\
\x20\xc3\xe6GD\x85BF\x1e\xc8\xd9|<\x8d\xf8X\x07W\xd0\xdb+\x80u\x11\xd6W\xe5\x1dyYY\xfbl\xc1\
\x15\xe3\xf5\xd9\xf4\x8fNZ\x04\xcb@\x9d\xe8f\x88\x1fk\xdc\xb2h/\xfd\xf6\xcd\xfc\xb3m\x1e\
\x97Hlc\xde\xe7\xa2z\xac\xd76\xf7\x18\xbb\xf5\n\xb8L\xed)}#u-\xf5\x81\xa0\xd1x\xbdN\xc8\xe7\
\xb6\x8c,\xd9\x91\x12m\xa0V\x8d\x92c#\x10^\xd6\xae\xa5\x9av\x87\x06\xaf\xdc\x1f+2\xf1\n\xbb\
\x05x\xcd\x0b\xd6\"\xc2\xb2k\xb7\x01\x80\x07UF\x98\xbc\xff\x07\x8c\xd3\xe3L\x15kl\x99N\x18\
3\xda\xde\xcd\xc3\x15\xcf\xf6\xdc\x81M\xfdzo\xbd\xd2\xcb\xba5\x08\x02-4D\x9b\xefb!\xea\x01\
\x07\0\xcc\xddF\xcfM.$\xa2g\xf9\xa5j\xdb?)\x83Q\xd8\x82\x81+\xeeFf\xc3\x93\xd6\xb0TY_\xf3\
\x03\xf4l\xfa\xca\xf8~\xad\x06\x0f\x94\x947\xaa$\xaa\x05\xc9\xf7\xb1\xc2\xba\x9d\xdb\xd8\
\xd5HX\xb02&\x94G\xd9\xca\x1dw\xa4\xeev{n\xdeL\xf3vY\xd7\xe0\xec\xe8\xcf\xf9NK\xef\xdbu}\
Q\xf0\x11\x18E\x0e0\x9a\x9c/\xa2\x9fX\x8e\xe9\x94sH\x9a\xc2\xdb\xd9\xda\xa6:\x1bY\xe2\xb1\
\xb8\x0b\x03\xe7\xc3\xfb\xdb\\\x11\xaf\x896ULp+\xc3\xe5\t\xcd\xf8)\xca\xae\xff\xd4LF\x1b\
S\xaa\xe4\x884\xcd\xf9e\xe570\xc3\xe6\xe2\xea\x8c\x05\xfc\xa8\xc2\x83\xb4\x9f\x92\xf6\x08\
\x85C1\xb2\xb4\x81\xfc\x04\xcb\x8du2\x9bK\n!j}\xcd9\x10\xcaS\r\xa5B@\\q=&\xfa\x82l^\xf2\xe5\
\x1b\x87\x8e?\x1c\0I\x93h\x90\x9d[\xd1{W\xf8\x8c/\xd4\xaf\"g\\\x15,\xda\xd1\xf9>\x84\x01\
\xf2\xc6yZs\xc7\xa4\xb6\xf2\xb8\x0e6p\xfb\xdf\x95l)\xff\n\x1d\xb43\xe8O\x96\xc1\xbe\xeb\xbd\
\xeb \xc5PT\xa4P\xc2\xaf\x02\xdcj\xc2\xe9\xd7\xae\x9bOL\xc4\xa4\x9an\r[\xa7 \xfb\xb1'h\x96\
\x94\xd5\xce\xc0\x91\xb89\x92\xd6\xbd\x1fS5\x16P>A\xbd\x04)\xb8Mu\x99@)\xbc4!\x0e\xbb\xb9\
\xa2P\xa0nC,\xf1i\x07zO\xc3G,\x02\xe9\x9e\xf7\xfc\xe3\xebd\x8c!\x0eaA\xb3\x1aY\xf8\xde\xf6\
%\xd0Q\x90\xd0\x9a\x88O\x03'\xa4\xf4}F\x04\xf2\xc4\x0f\xea&\xed\xc3n&H\x98\xd5F~\x8b\xb2\
\x8f\x832\x86\xf4\x7f\xdb\xb9\xe8@;\x82\xb5z\x82N\x15\x92:\xa0\xd6g\x80\xd2vU\x9f\x03\xfc\
\xdb\xf73i.\xfbb\xde/\xf9(\x04Q\xb3G\x14o",
                    records: const { &Aligned(*b"").0 },
                    rests: PackedBytes::EMPTY,
                }),
                rows: Order::Permuted(Numbers {
                    bits: 12,
                    bytes: b"\xe2\xae\xf0\x9cm\x7f=9\xb0\x10.k\x19\xc9\xdd\x12\x0556\xfc\
\x829q5\xd8\x8dC\xca\x18g\x9a\xe1\x91\xf1G\xcc.\xdbdSp\xba\xf6b\xbe\x13\xac\x92\xdf\xc0\xc8\
\x9c\"\xd3(\xdb\xd5\xa0\xb3Y\xb0\x1d/H{9\xd5t\x0b\xa36\xe1\xe9\xe9\xa6\xc1\x0ee\xbf\xb8\xd1\
\x0c\xb8\x163\x11T\xa9IK\x83_,X\xd1\xba\xe8\x84\x0f\x04\xef\x92\xe9\0\xaf#y!\x9ch\x86Sk \
\xac\xc9`,\xa6\x91\xcd\x05\xe0\x18w\x1c\xc4\x8b\x1fU\\{+yM\xc3>u\xb0\xd1&\xff\xc5(\xc1\xf4\
\xe4\x9a@\x12\xe7>o\x0ej&i}\x16\xf7\x0b\xa4\x8duB*\xee7\x9b\x90\xa4ZX7*\xb8;\xf9-\x19H\xd1\
U&\x8d\x82\x8a\x0c\xe3\0\xe5\xd3\x98\x90\xe6x\xa2\xc6 +\x81\x19\x85d\x82A\xc8\xe2a>\x06\xf4\
\x1d\x86Hc\xa1|\xd7\x95i\xaaT\xd0\x96\x96L.I\tX\x9d\x82\xc9\x14\xa4\xa3\xbcl\x15\xc59\xd1\
1*\xa7\xec\t\xd3\xed9\x12\xd8\xf2\xf5e\xfaW\x88\xef\x8b1\xce\x1c\xaf\xc5\xae\xc4W\xf9\xaa\
k\x8b\xc0\xeae3\x93`\xd5\xfa\x8aL\xa9\xd2\xba\xc3\xca\xefwF\x8e}\xa816~\xa6\xeb\xa8\xe9\xc8\
\xb9nK\xee\\UT\x8b\xfa*\x95\xeb\x11g\xa7\x8d`\x93P\xcb\x80|N\xd9\xd2\x167\xe8\xe1\xfdB|7\
\xb7\xc0b\x05\xd1\xb5.\xdd\xf2\xca-5)\xf1zdm\xfa\xc7\xd2\xc5\x17\xef\xb4\xa0\x99q@d\xdb~\
\x02\x1b\xc5\xee\xbal\xe3\xcb\xef\xaa\x83\xbe\xa0\xca%\xd4\x1e\xccw\xa7\"\x04w\xb1\xb5\xc6\
d8\x9b\x05M\x90K\x05G\xa5\xc0\x1b\xad\xe0#E[\xab$`Mz\xee\xc9\xad{3\x82\xa8!\x10b\xac\xc1\
\xe0\xf9\x9aO7T\xf1aL\xcaE\xa1\x04\xe6\xde(\xe4\xaf\x94\x93t\xef\xb1d<\xa5\xb0\"\x81\xea\
#\x9b:s\xbeef\x06\x08=V0\xe2\xf8\xdb\x91\xb6\xa7\x93/\xa8\x86\xd2\xc63\x8a\xd7]\xabj\xd6\
KE\x040\xf7\x8b\xd2\xd3'wz?L\xcf@YB~\xf8\xa7u\xa7tx\x11\xeb\xea5\xce\xa7S\xcd\x9e\xcc\x97\
\x0c\xaa\xa1RY(\x83Hr\xa0\xb6ka\x1f\xbb\x02\xd2 \x0b\x03\xcc\xaa\xa7\x9f/\xf9\x87\xb3m\xdb\
\x8b\x15--\xb36\xc9\xd5\xda\xa5\xa19\x12>\xe5\x08\x80\x88eK\xba\xc4`\xa5\x0b\xf5>\xcf ?\x96\
\x8f\xbb\xd0\x8a\xe3$\x1b\xc2DL\x11\xee\xb7\x13cQ\xbb\xc39\x8aD\xd1\xe9}qt|\x8dhT\x12>?\xe0\
m\xc7\xba\x17\xa1p\xd5\xd3\xd3K\xb5$\x90\x1e\xdaZq\xf4\x07x\x1cq\xb0l\x9d\x13:^`\xff1\xb1\
\x93\r\xad\xb4\xcf\xa1\x99\x930\xd2\xb4P\xf2\x8e\x01\xdb\xe2W\x11\x81\xb4\x86\xab\x91\xf2\
[^\x99\xe5\xf6%\xb6\x9b\xa4\x1cq\x0f\x89n\xa1u\xce\xc6\x85\x8d\xdee\x90\xaa\x84\xfb\xbb\x89\
\xe6%\"\xa4\xe5\x14\xd3\xcd\x9b\xe0\\r\x14lM{\xb6\xbb\xac\x8d\xc1hew\xf8\xfeC\xfc\xa62h\xde\
\x9f\x98\xc6\xe6]\x9c2\xa0\xc9J\xc6\x12(\xa3\x9a,(\x1d\x8cs\xb5}\xbb\xe8\x04\x9dI\xd9\xac\
\xf2\xcf@K\xb7\x9aI\x9d\x91]\x96/3_\x96\xf9;\xc2\x8e\xdc\xefR\x8e\xa1\x8d\xdf\xbe\xa7\x9d\
bMj+\xa5\xce>H72\xf6=5\xcd\xaau\xc9\xd3a\x88^qHOF\xfe\x1c\xbc\xda\xe1 T\xb5nv\x0cJ\xad4U\
\x96\xf4\xfa\xdc\x8f\xa5\r\xec3\xa5gj\x05\xa5)?\xad\x18\x9b\xbb\xba\x16k\xd5\xd2\xb1z\xb0\
\xdb\xe1\xd4j\x14\xce\xd4\xb6\xe1\x85\xfcA\x04\xe4\xa4\x01\x16c5:\xf3\xbdC\xacS\xde\xa0\x14\
,B\xe9\xfb\x86\xec\x02%\xe8\\/X\xe7\x94\xc3H\xee\xf2\xda\x8d{\x93\xa5\x98\x06\xfa<\x98\xe7\
\xf3\xe7\xf0dh\xad\x9eX\x99\xd0\xa5pL\xd1\xa1\xc9x\x90\x02\x01\xd2\xdd\xcbL}\x08S\x8a\xe1\
\\\x8bB\xb1bs\xc8M\xdc\xc3VF\xc0\x13*F\x85\xb4\x8d\xd4\x07\xf3o\xab@\x81\xf2\xc7\xb7\xf9\
3\xaftT&D\xb7\x97\x83;\x95q\x8e\xf03\xf2\tj\rF!\x1fp\xda$r\x82\xb4\xe6\x86ITt\\\x06bj\xd9\
\xc13>\x92\xac\xd0\xca\x8d#}t_y\x1c\x01\x01/\x1fa\xe2\xea\x94\x0f\xa6\xbb>\xd7H\x85\x8d\x1b\
\xf4M\x8d\x19\x99d0@\xe10\x0c#j\xe1\xed\x90\x9d/.\x82\x0c\xce\x81\xa5&\x0f\xb9Yd\xa7\x15\
\xf99\x83\x96W6\xab\xbd&uE\xc9O=w\x1f\x0c\x84\x9a\xc29\x106J\xd1V\x0e\x90\xc2\x1a.\x04D\x17\
b\x01+\x12\xbd\xf27\x1d\x8f\x9b/%^Ki\xf9I\x8d<\x88\x98\x92\xf6v\xe6\xbeJOJ\xd7\x0c\x8d\xc8\
\x9d\xf4xx\xf4\xa6\x947\x90\xd6\xbc\xba\xb5\xfe\xa8u\xaa\xde',\xc5\x01vqV[@\xf6\xddT}\xac\
(M=%C\xe1\x08\x8e\xe9^\xad,0~qy\x9ft\xdf\x9aBY_\xc1\xf2\xd2\x81\xaaB\xb7\x83Jd\x0b\xd96L\
\x0cL'<\xc2&T\xbc\x1c\xc2\xd6\x08\xc89\x8d\xdb\x86\x1d#F\xd8\xb4c\xa7Y'&\xd6z[_(\xda:\xec\
?\x84;\xcd \x8dn\x9f\xf5\x8d\x17\xf8S6\xce5\xa0D\x80\x88\x9dzj\xf3\xa3_\xea\xf0Q\xa4\xf2\
7\xacxv\x9f\xc6\0\xcb$<Cs\x15\xebd\xacVf\xe4\xb0r\xd1\x0c\xe29\x8fI\x8d]x\x05M\xe6d\xc2\xcf\
\xc6\xdd\xf1\r\x05\xc2\xd9\x93\x9c\xc0\xa6\xc7\xc5\x8d<XeBDf\xd4C\xf2\x94_#>(lC\x12\\\x91\
\xd4\x81Q\0\xfd\x01\xfa\xf3\xef\xfb9x\x02\xdc\x01\x0e\xa9\x86&\xf0\x80\x86\x03\x10\x9dc\xda\
\xcd\xae\xa8\xdc\xbb \x05\xa5\x13\xb6\x17\xdb\x97\xd8\x9a\xccBqU\xaa\xc2\x97\x8a\xd3\xa6\
\xb9\x10W5\xeb}(\x04l&dKk%,\xd4\xf7Y\x06mo^LWd\xc6\x99y\x12\x15\xfa\xb0\xff\xd2\x81\xfbx\
7\xd1\xbdG7\x11\xc0\x12q\xf0\x8c\x10\xbe\x1cPA\xd8W\xb01\0\xabK\x84=\xe2\xf2$+h\x9e\xea\xdb\
\x94q`\x80)\xda\x1f\x17\t~\xbb\x97\xcf\xbd^\x9a\xf1m\x12 \x85\xbf'\x02W\x08\xbc\xd8\x84\xfa\
|7\xd8;x\x9a1&\x0b\xedYB\xf2\x1dM\xabZ\xee6\x15\x06\xe6Dx\x01\x9f3\x98\xc9n\x1c\xa7\x14P\
+\n\x06\x19\xdf3A\xfb\xa9\xd3r\xf1a\xca9X\xfb\xe7\xdbE\xf3\x8d$\xad\x9e\0\x81G\riW\xab!\xe5\
\xc7A\xa3i\x84\xe5:a~2\xe28\x0cVhq\xe5\xfe\x1cIAD\xcb\xd70\x83&b\xd7\x9b\xbcq(\xb2#\x9e\xdf\
\n\xf7\xd0x,<\x84O?X+QH\x90?C\x96'2)\xa1\xc4IK\xa2<\x07\x8bauR\xa3{}_|%\xf4\xdagY\xd4\x1d\
\xeas\x87\x1b\xaa+\x81G\xcak\xc8\xa2_\xc9>=~f%B\xa0)\x97\xe1\xd2\x87\xcf\x92%\xf5\xed\x03\
\x12o\xc0Z\xc8\x12\x84~;\x19\x1d\xe60\xdagOr\x17\x88C\xfd\xb3P\xc9\xb0\x81V\xbe\x9f\xab\x96\
\x90\xc5R[\x04\xde8\xb0\xf0C\xd7OZ1\x93qU}\x8a{\x7f1\x02\xb1\x84A6<\xee<~\r4\x87\xcd}\x95\
t\xf5\x95G\xadL\xb5\x9e\xaf\xc7\xb54\xfe\xe1\x8f\xe5;\"\xff\xeb\x06>\x80\x85^\xb3ag\x07\xd1\
\x08^\xf6:Gz\xad=\xfc\xc5LR\xe6\xd5y\xc2\xf1\xb7A\x9f\xe2\x86py4\x91\xeb\x98~\x8a]\x1bz^\
\xdf\xf5\xc8\xea\xfdN\xc0\xcd\x1dS\xa1\x0b<\xc8\xc1\x90\x87Q\x7fX~\xdc3V\x14\xcd\xfc\xe5\
w\xa4Yg\r\x96R\x03d\xf1~-\xee\\\xa8\xbd\xd7\xc8&\xfa\x0b\xb7\xda\xac\xf7\xbe\r\xe9^\xbf?\
\x17\xcb\x90P/'\x10\xd1\x9c1\xbb\x0f3\xae1\xac[A\xa9J\xa2\xe3\x12! \xb1\xa884\xee\x10\xa0\
`\xb1\xe9\xa3\"\xa1TY\xcc\x16%\x84?\x92\xce\x1a\xe5\x1aK\x13\x14lmd\xc9'\xa3I\x93D\x0b\xb0\
\xb3\x93J\x9a$V\x01QH~\x9a{('\x0b\xe5U)\x08\x0e\x0e\x0bu\xfc\x18\xba\xb7~\xfe\xa2mxY\xe4\
\xa5\xbc\xd4\xa5\xe7$\x96\x11\x9b\x0e\x804\x86\x04\x85\xf7,\rJ\xebI\x1d\xf2m\xe6\xc6\x10\
\xe5F\x8a\xc9\x032\x9dk\xb8\x83\x10\xd5\x1fFn\xa28p\xab%\0u\xe0q\x7f\x06\xa8\x1a\x06x%#\x93\
\xc7\\\xb2\x9a^\xcb\x0f\xcf]@\x95\xad\xe8\xc1^\x9f\x89:q\x93$\xc0\x80c\t1f2\xb5'\n\xba\x19\
S\x16\xa9E\xdd0\xce\x10\xcf\x90\xbd\xab\x1c\xddD\x80{C\xa87\xa8\x90\x83\xd5\x88\xb7\x06\xaa\
\n'\xbd\n\xbe\x99\xfc\x81Oug\xf2\x8c&\x9d\xac\xb3\xa3\xf5\xf6\x05\xcc8\xc3\x07Q\\\xc4\x1d\
\xac\xf8c\xcf\xe8\xad\xc1!\xd8R\x98\xca\"\x19l\xebtD\xad>\xe3J\xd9\xe7\x10\xe7\x89\xc5k\x0e\
\xea\xc7\xa7\x9c\xdf\x8c\x87\xb0B\xc9\x9aW\xf4\"/\xc4\xbd\"\x91\xbe\x9a\xfe\xfd(\x98\x11\
\x9e7\x83\xca\xca\x879\xb7\x84\xc5D\r=\xb3\xc5\x8e{\x8d\x8f\xef\x8c6M^\xe3}\xcbN\xc2\xdc\
\x15\xfe>A\x81\x8fl\x84n\xce\xaf\xddp<\xef\x0b\x96\x92\xba\xb3I\xa3ad\x17G\xd9\x89\x1f\x94\
\xd4\xc6\xa9Im\x11\x12\xea\xb4*X4E\0\xefu\n\xc0K\xa7\xb1i\xb9\xd3\xae\x1a\x93A\x9fLov;\xf1\
\x1c\xd3\xe0h\xa7\xa4\x0em<v,\x833\xaf\x17\xde\x07\x07\xf9\xb2:*\xf5:=\xbaU1C\xb0o\xf1l\x99\
\xed\xb3\x9e\xbd\xe4SQC\x99\xd8}\xed\xcba\xd2\\?\x811\x01\x83\x01@\x15\xec\xdan\x88g\xf9\
\xc7\xf7\x9d\xb6\x0bcT\xd9q\xe1=\xb3\xb4<8H\x83r\x0c\xb6\x80\xa8\x81[Q\x15\xb4\xd5\xf5\x97\
\x9d#;*9\xd9\xacr7k[\x11\x9b\0.w\x8f\x0e\xfb\xcd\xbf\x9c!\xe1\xf7p^\x95\xaa\xceq\x9a\x08\
\xea\xe8\xd3.\xaf8\x03\x1fu\x16\tg\xf2@\x1c\xb5\xd3Kb\x1a\x97\x1e\xd7\xc6\xca\xce\x8aq\x9c\
6\xd7\x02\x88Q 4AP-4\xb6MX\xc4\xbbi*\xfa=&B\t}|Du\x1bI\x8ev\x18@\x1b\x0b\xf1\x8a\xce\xba\
\"{h0\xc4\xe1\x06\xef\xe1\xc9+\xb8\xda\xb1\x0e\t\x17=\xfe\xb1%\xc2\xb5\xb2\r\xfb\xa1\x9d\
\x1f\xb5c\x18\xb3\xc6\xdb\x0c\x96\x93ss\xe7\x96N\xd5\x90\xa2\xd5\x95'\xd9\x91\xa4\xed\xf6\
\xcf[\xach$\xc2\xa6\xb4\xd6R\x11\xb8P\x95]\xfe9\0$\xb9y;\x07\xc3_e\xa9\xa4\n\xba\x08.y\x83\
T\x03\x06y\xf7\x90\xb2ciI\x97\xb7\x93_=\xa8\x1fgCx\xa6\xe3,\x93\x980[\x88.y\x1eaL\xac#\xb2\
\xc3\xe5.\xfa\xf1\x80-\xa02\xdb\xbf\xfd\x9d\xb8n\x17\xf1\xdf\xc7\xaf\xbd\x9bb\x02\xef#\xb2\
\xdc\xf8\x81\x0c3\xb8\xddY\xa5\x9aB\xfe[]ijp\xbe\x1e\xe4m\xbb\x1e5\xd6\x13\xab*\x07\xe0\xa4\
\x03\x8c\xf1\xb7d\x18\x80\xbe\x9b\x87\xe8\xfa\xccj&\x86\x84P\x19[\n\xf2\xfd\xd5\x11$\x15\
\xc6\xf4\x0e{\xfd\x82\x87\x1fR;\xd2d\xe2-\x98Y\xa9\xbd\xc2doU\xac\x01A\xf2\xf8w\x97\xb6\xb6\
\x10\xa9\xa2\xd0\x08zR=\xcc\x82\x03\r\x12\x90V\xd6v,\\\x97\xf74)\xe5\xa4T\xbam\0[V\xb9\xc5\
\xcf\n\x9d\x97\x92\xd8\xfb\xe4\x1bF<\xd9 \xa0\xb5\xf4\xdb:\xbe\x12\xa8\xc1\xe0!\xf1\xd3A\
\x206U\x9d\xaan\xb4y\xb9\x04\xd9@\xb4\xee\x80^P\xcf{\xd7\xa5\xb3\xb8,\x1a\x1b\x8b\x04\x1e\
\x9dl\xcf\xa5\x9ez\xf2\xe8\x99\xd3\xa0\xc8\x93omRH\x94\x0f\x18\x9ev\x0e\x05t))\xe0\xc9qO\
\xf0\xa7%\xad\x17\xedr\xa4\x88\xdd\x03\x1a4\xa4d\xe5ai\xfah\xcc\x8a\x93\x01\x95V\xc6M\xfc\
\xd3>\xde\xed\x98\xae\xf4a\xb1\xd5\x16\x94\t\x15\x01y\x84\xf6\x04\xb4+\xbd\"\xc0 \x89(\xd4\
l\xd0'c5\xb3w\xc1CEo\x8e\xadzc\x93\xe0BI8\xe0p\x07\xbf\xd8\x16'\n\"\xe3\xe5#\xf9\xd2\x1d\
s{\xb0[c\x07\xc6\xf8\xb3\xaf\xaaek\xe3\x1d\x06n<l\xcc\xa7p\x1b5`\xeb\xbd\x81\xfd\xb7)\xd7\
<s\xd75\x9f~\x7f\xb6r\x02\x14K\xcf\xe9f\xaa5\x181\x04\xb7\x17f\xb2\xa8<\x8f(3\x05`\x91W\x0c\
H\xb4\xa0\x04\xfb\xc5\x16CZV\x86E\x19\x80\xe2\x1e\xbck\x06}\xb0\xe3y#aXz\x06\xc5\xd6\x0f\
K\xac@\x12\tL\xd0R\xb4\x82\tI!\x16A3\x80\x7f\xe1~s\t\x04\x8f\xa5\xa2\x16\xae\x98}x\x9f\xa1\
N\xbd\x9c\xe8W\xdd\x0b\xc77\xa8\xe5\xa5$\x94\x18dUm\xf4p\xcb\xfa\xd5\x9b\x9b\xbd@!\xc8:\xba\
\x89\x81g\xee1\x98{T\x9f\xbfj\xeb\xda+\x8fP9\x9a\r\x82\x1a\xc1\xb4m\x15\xa2\x93VZ3\xdd\xce\
K\x91\x17f\xf5\xf2\xe6ToGz\xaakG\xae\xca\xebW\xab\xcc\x04\xec'\xa44\"\xd9\xa96\xb4w\x80\xf6\
\xfe\xd6\xc2\xfa\x17\x92@d\xb4\xa6\x8c\xee\xd3\xe1EH\xdf|\xa672\x07b]\x19k+\x92\xfa\x9d\xef\
\xe6\n'\x06g\x17\xb5\xa9\xcb{$\xac\x97\xc4H\xe2k\x0fJ\xc9:~\x1d\x0f\x19Y)\x1c\xea\x9a_\x9d\
\x91\xc3\xac\x9a\xb8\x93Z\x19\x95k\x1aw>\xe5s&)\x1c\xa8\xd0\x05\x17\x8a\xf9\xc2\x10\r|<]\
DR\xde\xfa\x0b\xf3\xe7\xac\x0e7\x82ob\xe0O\n\xec|\x9eq\x9dn\xcd\x1b\xc0%\xa5\x97\xefX\x10\
!\xf4p$\xae\x03\xf3\xc4\xda\x1e\xb6v\x84[Up\x90\xd3\xf0\x12#\xa2\xf6\xe7e\x08oS^\xaf@\xde\
R\xc0\xd57\xf5e$\x02k\xdb\xdd\xf4\x85\x93\x11_\xb4\x87\xca\x9a\xd5\xee\xfeL\xc0\x11eX\xa6\
c\x85\xd0W\xfaJ!\xb6\x19\xf4\x0c\xe3\xb9\xd5\x98q\x94j\x1fy:O&\x0c\x9f\x1a\x8e\xebu^\x84\
\xb9=\x81\xe7k\x03i\xd6\r\xf5\xca\xcd\xb9\x10\x97\xa9\x85\xe7\x1bnj\x8a/\xbbT-\xbc\x05\xca\
\xe7\x86-\xa2\xda+\x9f\x08\x02\x03!\xf4-\xbc\xf0\x86=k!\x05\xb1\x05A\x86\x1bA#g\x1d\xea9\
\xea\n_}wu\x07\xea\xf4\xcbH1\x8e\xb2H\xb8\xc6t\x83|\xd1\x16\x7f\xa7\xf3\x1c\x15\x90<\xbf\
\xb84\x0f\xee\xfb%F\xaf\x80\x8bp\x8b\x87\x18$\x8e4\xf0>\xf1\xbb\x18\x94O\xb2\xd4nDJ){\x8f\
\\\xd2F0YX4#_\x87\xeb\xb6f\xa3\xa1\xcd\x99\xa7\xb6a\xb9LM\xe24c\x9f\x86\xd2\xe3\x03\xa0\x82\
\xbcXOX\xc4~8%\xd6\xa7<;\x0b\x92\x99h\xe0!\x89j\xae\xef\xd7Z\x1d\xddYR\xa3\xd0\xd9\xde|\n\
\xb8r\\]\x04\0\xbb\x81_dZ[.\xde\x8e\xd6C\\{\xdcu\x84\xb8\x11\xe3\x91\x1b\xf6\xb3\xac5\xaa\
Al;h\xb8\x19\xaa\x13\x07\xee8\x9alP\x8d\xb6o\xab.\xae\xcc\x8b\x01\x9e+\x8d\no\xf9\x9a\xc0\
\x96H\x1c\x15\x17X\xb9\x16uP\x9cg\x14\xd9S\xef\xfb\x1b\xa7\xfd\x1f\xcd&\xce\xa3\x94.>D\xea\
\xec>\x06\xb1\x92I\xe2\xc0/^L8\x89\x9e\xa8\x9f\xfd\x0f\xc1Y\x1c\x9d\xa1\x8370\xd6\xc6%J\x7f\
\xb31h\xd0\x1a\\,vNZ\xf3C\xe9\x9c\x81\x10\xa5#WN]\x13nE\xc4\xa4\xb0\xeb\xbc\x8fD\xd3\xed\
]\x85\xcd\xe9\xec\x06\x8d\x8b\xf5\xd5h\xbd1\xc3\x12\xe7p \xd2\xf3A\xca[4\x85)\xe8]F\t.C\xb2\
\xf0\xf8\xd0\x01\xc1^\xce\r\x06\x91\xc8\x9c\x95\xeb\xdb\xec\xa7\xf4\xc5\x91\x9f\xe6A\xd4\
-\x88\xede\x18x\xcbIY\xe9\xd1\xdc\x0e\n\x7f\x04K\xf9A(\xc0\t\x92\x96%\x17a}\x82\x10\x1a*\
\t\xbfV\xaa\x02\x84\xd4\x83\xc4\x93[6p\xe9\xdd\xe5\x02\xb5\xd2\xc9\x88\x9cIM\xd4\x82\x0b\
\x0c\xefG\xcap\x146\xfdF)\xde\x88\x97a\xf80\x9aX\xa1\xc3y\xa0\x0e\x98}\xd9\x12C_\xc2pj\xdd\
\x96\xf4\x17\xf2\xa5L\xaay\xc8\x8c\xe9\xc4\xbf\xa4\xbb\xe6W!\x8c\x9d\xae_\xcb\xf4Tfe\xd8\
ex\xe7\xf6\xc2\x1d3!\xe4\xa3,\x12dc\xe2\xf5\xf7\xb2\xf7r\x18\xd3\xdbp3\xeesV\xdbE\xa2E\x86\
z'\x1e\x98\x145\xa5\xa7\xa8\xcbl\xe6\x1az\xc7\x07\xf4\xa7\xd2\xc3.\x0c!\xf3\xe1\x84-\xb9\
\xb0^\x93\xb7\xb1\xb7\xf5\xb6\xdc\xcb\xff\xb7\x96\x08\xfb\xaa\x14\xe6\x8d\x8d1\x8e\xc8\xe8\
_\xc5\x17\xe25s\x9e\t:D\xb2qW\xfd:\x99\x11\xaa\xf78\x0f\xcf\xef\xb5\xd0G.\xdb[\x89\x99\xf8\
r\xa2\xcc\x1c,\"\xad\xb7\xe5\xac\xec\x85\xcc\x14\xbet\xd0?q\xa5\r\x9a[N\xbb\x88\x06{l\xaa\
\x08\xb7p\x9d\xe9\xff\xd8F\x90Kg\xacP\x04\xc1m\x96D\xe3b\xfcy.\x88\x93i \xfa\xaf\x03\x82\
%\xf6f\xb1w[\x86\x06\x05E\x8ec\xd5U\xa3Tc\x1a\xd2r\xad/;\xe0n\xba\xedY\xe4\x85J\xef\xe0\xc1\
\xf1\x85X\xd8\x1e\x1e:=\xd8\xf6\xc8\x1eJ>\x8fGO\xf1>\x9a9\xaeJ:HY\xc3\xaf&Uw,-B\x8c\x92\xcf\
\xcdg\xd3i\xef\\\x068Z\\=\x07\xe1\x1d\x85\xbb>\x07\xa7\x9c&\x17\xd85\x19\xf3\x9b\x8bMF\xa9\
\x0f\x17L\x99\xd1ta. \xc3\tK\x1e@NH\xec\xa6o\x02\xfd\x89\xb1\x152\x1e\0f\xc3\xf3\x98\xfe\
\xc7\xc3\xd7\x98\xc5\xb6TX\xbd(x\x0f\xe13o2R\xd9\xfe\x05\x8321\x87\xf9\xf3\x16\xf1\xb8Vh\
F\xdb\x9b\xa9\r=\xc7\xc5\x80!\x14\x15\x10\xe3\xf0`\x8fc-\xef\xe9\xcb\xaf.\xaa]\xcex\xae\xe7\
\x8251\x7f\x0f\0\xe8\xc9\xccH\xf1\xfb\xed!\xf2\xec\xa3\xbc\xf3\x03\xe5>A\x9c\xb3\x87D\x16\
\xa0\xbc\xbed\xf6\xe9\xb118Pw\xe3p\xcccA\rs\xf9\x06/\x1c|\xeci\x04p\x1bO\xdf*a\r\xca\\\x12\
X0Bh\x8a`\x05\xaf\xa5UtY\xe5)\xf8\xab\xbe\xce\x92\xf0\x84~\xc9\xbc\xa3'\x97e\xc7\xb8\xe9\
\x91\xa5^q\xbd\x1fq\xe0XW\x896\x9f5\x9d0\x96b\xc4p\xab\xa7\xad\xf2\xf6'\xde\x15}\xe7s\x85\
r/\n\tBU\xd4+\xbaf\xae\x93\xee\x08\xd4\xa4@3\xdd$\x9bg\xe8j\xc7\x98\xb2\x11\x897I\x0e0\xaf\
D\x94\xb7\xfeu\xbfG\xf5O\xf4\xee\xc3\x1d\xd0\xf5t\xcaQ\xa00\xbe\xb9-+Nl\xbfJWrH\xc2\x1c\xf7\
]r\xeb\xe6F\xa2i\x84\x9f\x81(\x03\xf7\xa6N\x8f\0\xc6\x879\x80\xa8\x95\xda#\xaaL?\xd4\xe5\
\x9d\xa1\xe4\xd2H8\xd0\xab\xad\x8eQ\xa2\x97\xd9\xf2)\xdb\x04Z\n\x11\x8a\xfb\x8d\xbdY\x7f\
\xbb\x9ei\x83%\xcf\x8c\x8aD\x96\x92\x94\x08d\xfd\xd5\xc6\x06r\x17\xce\x86\x0b\\\xa4\nN\r\
\xf1\xb4W\xed\xf1\xbf\xf2\xed*\x93\xdc\xa2\xb2.TVw\x99\xd05\xa0v\x82L\xcf2/\xa8B\xe7\x1c\
\xabs\x80\xd1\xcdj2,G|o\xc1[\x1f\x8e\xaf\x8b\xb2Z\\\xdc\xa8q=0\\}=n,\xd9.\xf0\x1d\x1a<\xc0\
!\x0e\xd2r\x8b|\xde\xb8\x93M1D\xb5\r\x0fS\x076\xda# \xf6\xa6\xc8v\x17!f\xc5\x1e\x90\x8fm\
\xf2\xa2.\x8d\x11q\x9f\0\xc8\x114\0hTC\xb1\x11\x05\x99\xb4hh\xa9\0\x93(%6A\x97\x8b\x11\xfe\
\x91\xfb\xd7\xee\x95\x9cL\xc8\x9a\xab\xc2]\xd1\xdd\xaaG\x7f9\xa5\xdc\x16o\x8b\xff\x1a\x01\
\x80\xd9\"\x8ef,}\xe7\xf4'R\xfc\x90\x8a\xa5\x93\xcb\xc8\xcc\x05-{\x93\x18\xbd3\xbf\x96\xef\
\x02\x97R8\xa5-\xb7\x02\x01\x97\x0c\xeb\xfb\xb3\x8a\xaf\x9b\x8cfs\x95\xa4\xe2:~\xee\xdb/\
\x9d\x8f\\\xf1h(\xae\xf1\x15\xceF\x04\xc2W\xe1\xba\x0fk\xdc\x80,\xe1`\xa9N\xd2\x90.\x03\xaa\
\xc0\x8fZv\xe8\xc3\x1aZ.\xb3S\x93\xce\xdb\x9c\xeaV\0,\xf1\x15U\x92\x89?},\x98)\x91\xe8\xc8\
\xe9\xeb\xc0d\xc4X\x85\xc9i\xa8\x96\x1a\xd6\x88\x02\x08\x19R\xb7-\xe9x\xe7a:\xef\x18\xa7\
6;\x05\x96U\x85\x9f\x8d\x81\xb9\x02\xd9\x9bw\xea\xa1\x87\xfa\xb4\xad\x0et\x1e\x9e\x128\x06\
\xb6&\xbd\xc5?\x16z\xddV4?\x13\x11\\U5\xa7\x1e\xcb\x96\xd2n\xc0k\xd4\x8d\xddU\x82\x8a\xb6\
\x99\x89\x02?\xf8\xe9w\x81Th\x9d\xe7\xb8\xde\xf2\x14O}\0\xf1\x89(m~\xedu\x82\xafl,L\x11\"\
*\xbfY\x0f\xc3\xb8\xb7\xefj0\x884\xe6\x19<']\x82@\x9fW\xf1p\x88r\xcda\xe9\x94\x8b\xb8\xee\
R\xe5\xabaT\xeb\x0eaNN\x15\xbc&\xca\xf7\xe3\xdc7\xef\xed\xa8\xad\xf5M\xd1<<\xba|\xfc\x0b\
c\xf5\xd9\xbd1m.\xd0\xa4\r6a\xab\x19mg\xc1Z\x88\xb3\xa1\xd5\xce\x85\xd0F\xc3\x9d\xffc\x93\
i\x93\xd7\x85\xddL\x80\xec\xbdsI\xacA\x90*jW\xe0z\xf7q\x95\xb0K+\xdd`$`\x0fdG+OK\xa7i\xb2\
T5\xa2l\x04\x1d\x13!{\x8a\x123\xea\xd0}\xd2g?\xd2\x11\x13j\x96\xb0\xc3\xd7\xb3!t(\x80BNw\
m\xc3\x02!G{oV\xd7\x99{\x04\x8e\xa7\xda\x9eW\x9bv\xe9\x06\xd0{k/K\x8c`\x185H\x100\xe1h\x82\
\xbbB\x1bU\x9f\x90\xf2\x8es\xc5\x988>\x9cc\x9a\x07\x04\n\xc9;\x94d|L\xe4i8\xc1\xa6\xe4\\\
\xb7\x1bL\xf4&\xc3\xeb$\x93a\x11,\xb5\0\xf2\xc6\tx\x9bQ\xffO\x13[\xea[~X\x06\x90^\x04\xb1\
/H\xb7a\xf4\x116\x05\x98\x04\xbfr<L\x03$\xf9[\xa2\xaa\x81b\x0c\xd07j`\xd163y\xf3}\xae\xe4\
\x0b|\x16\xc8\x0e\xf7\x02O\xdb\xde\xd6*\xe4\x8f\x9aZ1\x95ND\xe9=9\x1f{\xf8\xf8\xd4\x8aS\x0c\
\xdc\x8d\x0bv\x98\x9a\x06fQ\xd5\xff\xe9\xf5\xa2WJ.\xd5\xcf:\x04;o\x05\x05\xb8<\xbc\xc4R%\
\x16\xecNP\xb1\x98\xcf\xc5\xecC\xf6\xe0\xc6n\xb9\x98\xd8\xbc\xba$<\xe9f\xa4\xe2\xb4\xec[\
\x07\x13Z@\xcd\xd46\x9e\xc9\x90\xdc\x8co\xd6c3{\xa6\x10^\xed\xa4\xd1=T\xd6i{A\x8b\xf7P\xb1\
\0\xdaj\xd4v\xc3\x11\xa7c\x0c\xcd\xdb(\x8cE\xe7\xe9\x8c\xb6\xb8\xe0\0\x9b| (\xd8Y\xe2/\xe5\
\x88\n\xe5\x07\x1f\xf5\xe82b\x1d\x1f\xcc.-bv\xbe5N*\xcb\xde\"\x84\xf2e\x0e\xae\x07\x0c\x8c\
\x9c\xf0\xad%m#\x16v\xb8\xd8`;\xe93\xbd'c\xe8s\xa1\xeb\xf2\xdb\xf2\x17\xe3\xab5'[\x95eD\xb5\
B\xe2\xa2\xa1'\xe0\x08\x0f\xd6W\xee\xc4Y\xf7\xdbq\x84\x89\x14\xe6\xf5\xbe\x84\x87\x97\x07\
\xaek\x0c[\xd3b\x97\xa0\xabZU\x0b\x15\xd8t\xfc\xedZ]\xc8\x0c\xd5`\xeb\xc7+\xde\xe8XW\x0f\
\xed\x93D\x9bC\x18O\x01K\xaa]\x9bC\x9e\x91<.\r\xb0\x809\x15\x0f^\xb2C\xd6\xce<\xe5\0\x17\
q\xdb8@\xbc\x04Cn\xb3\xcc\xcd\x95\xf6\xbbtNG\xe5\x91\xa1\xa6\xfb\x0e\xb3*\x90\xf6f\x0b\xef\
\xbcb\x8c\xcb\xb5\x1f\x0bI\x89\xfe\xa0\x0b6\xc5\xe8%\x90\x83v\xe5J\xd1\xc6\xe4)\xcdr\x8a\
\xd0?N\xd4m\xb1\x8a\x10?\xd9(\x85!W\x8aUu\x82\xf6 \r\x8c\xa28ib\xe9\x14y\x99\x8f\x08u\xe1\
\x9am\x98\x1d\x93$s\x88\xde\x0b\x81nZH\xfa\xe3\x08h\xc5\x1d7\xc2\xc2\xd74\xd5\xce\xa8\xea\
\x8e\x86l\x83aD^\x16\x97$)\xceD\xb3\xe7\xf7\x02~l\xf6\xd1\xcb-\x0b\x8e\xa1B\"\xf3dl\x9f\x1d\
\x05\xa0to\xcf\xeb\x05\xf5B\xeb\xac9\x8a\x01\x86\x9c\x15W\xf03\xce\xf8b\xe78\x85\xd3\x96\
\xdd\xe0\xf6\xd7\rq\xa6\xf3\x1e\x93\xf7:7.rm\"f7\xef\xad`Iv\xe2S\xe3g4\xec\x10\xff\xad\x1b\
\xaa\x8eW\x0c\x05\xe7/\xe2h,\x83\x0c\xad\x92\x98Fw\x96\xb3vVq\xbc2y\x99\xb5\xe2\x89\x0eG\
\xbb\x01e\xefQ\xa7\xce\xbe\x02&Om\x061\xdf\xdd\xc1\x82\x0c\x19\xd5\xbb\xcbv\xdeo\xa2\x99\
x\xcc\xf9\x83X\xd3,\xe6-j\xb3\xb2\xe7`\x82>\xcf\xb9\x94\x92K\tX\xe8Ms\x10|2\xb1=h\xcc\xa1\
\x16p\x97z3Q\xd8j\x1e\x95\x82\x91n\x04.\x9fq\xb0i!~B$\xbe\x12b\xbb9.\xe7\xcb\xbd\x18b\xe9\
&\x80\xff4\x8f\xbc`m_\x90\xb14M\x08E\x98)\xb28\xcc\xf5\xc0I\xa5\xcb\xc4\xb4\xe8Mj\x14\xc2\
B\x82Q\x85\xce\x98\xc5\x84\x8b\x16\x83\xc5#75\xc8\xb2>6\xcb0\xc8'\x07x\xc6b\x8e\xcdG\xb3\
\xf6\x07\x95{\xa3\x13\xb9SM</*+\x03\x8c\x12\xbc\xe7\xf1V_\xab\x1fM\x1a\x02\xb4\x9du\xc4\xe2\
t VS\x1f\xe5\xfcw\xa3\xce\x9c\x82z%4\xa9\xc4\xc9\x10\xfd\x96\0\0\0\0\0\0\0\0",
                }),
                positions: Order::Permuted(Numbers {
                    bits: 12,
                    bytes: b"?\x89\xc3?\x95iF\x01|\x86\xdd\xccz\xf1b\xdc\x85P\x98M\xe6&e\
\xb1Q\xdc*\x12\xb7`]\xdeP<\x7f?\xdd\x9evG2\xf1\xc6\xb38\xe6Z8(\xe7N|\x87\xc0(\xcd\xe8\x8e\
#N\x91\xfc&~\x1e\xcaG\x1de\xda\x9a\xec\xd7\xa8<q,~\x18\\j\xc1\xa8\x98x$\xba\xe3\x06\xaa\xfa\
+\xbf#\xa9\x19i\xed\xd1\xa9\x93{ER\xa8~\xd2\xd4Z\xfd\xd8\xc5\x17\xe7%\x88\x10\xf9\x91w\xc5\
\xad\xb8\x96\xa8\x01\x94\xa0\x88\xe1\0\xee>{\x10\xde\xfd\x8dE\\\x86<w\xaf\xff\x13zt\xb8\x97\
\xbc\x12*\xcfW}\x90\x99\xdb\x9a\xfdV\x80\xc7qS\rF\xf3E=\xe1f\xf3\x92\x0fT\x9f\xc4\x82n2\xe4\
<\x82y\x02\x0e}\t~\x1a5\x81\x99\x15\x85S\xee\xa6\x8a\x91\xc8Y\xa9>\xbc\x94\x0e\x90\xc4\xf3\
2\x13\xc3\x80\xe04dJ\xabx3O\xd2>\x8d\xe4\x80Pwb\0\x07\x1c\xce\xb5\x0eT)\xd3\xe9\x19i\x8b\
\x93r\xab&\xe8\xbd\x93d\x08\xc2rl(\x84\xdaBCH\x89\x17%\xdf\xba\xd9\x92\xc4\xb7\xe4%\xd3\x02\
\xf1i\x8c\x89^a\xda\x18\xeb\xc7uMV\xe5rh\xf8+~A\xb0E~\"\x05/\xde\xf4i\rQ\x1ehb%\x18\x11\x97\
\x86+\xc5\x88\xcd+\xe5;KB\"\x1e\x1b\x07\xbdM\xbf9\x8cN\x02\x02\0\xee+~\x89\xb0`\xc3\xe6\x97\
E&\x11O\x04q8g\xa3-,\xf2d\xaa7~\xe6\xc9\xb2\x8f\xfa\x97\xcd)\xedBA\x10u\xd5\x9a\xc6@|}\x88\
^\x98\x91s\xb0\x19\xb1-\x88\xed\x8d\xc0\x89\xac\x99\x8eU\xb6[:1\xa5\xee\xfb.\xaf\x80H\xc1\
\xc2C\xcb\x8baw\xfc\xca\xc0\xb8\xf7\x89\x10\xb8\x94\x17<o\xd1`\xb5_T].q\nc\xd0\xb3\xdfs;\
\x87\xafC:KCl<\xa0\xed\xd4\x88\xdd=\xd38\x8f\x03TF\xb1\x08\r<p\xed\0\x99\xd3\x18\x7f\xf2\
m\x06I\xa7\xb3\x17Px\"1\x92qLg_\x9fx0\xa3O\x82\x81q\xca\xcf\xd7\xb1\xcc\xcc}\x8f\x94&`\xf3\
<b\x9f\xc0\x1b>\xf0\xed|$b`\xdc[T\xeb1\xf4$w\xe4\xe2\x18%;\xec\xba\x9d\x06\x1e\x84\xf4\xe9\
w\x03\xc7G]\xca\xc1_m\x8ea\xdb\x89\xe2\xe3\xa2\xea\xcdExT\x91\x81\xf1\xd5\x19\xed@\x19\x18\
\x93\xa0\xe4\xab`\x88\xc0`\x84\xc4\xe9\xcd)LRv\x7fN\x16\xf5\xe4\x06\xa5\x99\x9cQ\x1f\xaf\
\xe7wPF\xcb\xf7n$\xa5\x9f\xa8\x05\x0f\x14\xd0U\xe4\x84\x98xh\xf4a\x97\xbf4\x8e\x91\x8do\x17\
I\xe6]\x18\xf1\xc8\x96\xed\xce\x04\x17\x99\xfft\xc3\\\xa0\xb2Z\xea\xd0_]KB\xc2J\xe1\xd8\x94\
\xfd\x0e\x94{\xc8\x9a%\x17\x97\xa6\x88Xch\xdfgy\x98\xfb3\x05\xc0\x84u\xc7\xd12\xaf\x80\xce\
:\x16\"\xbc\xc9& c\x83\x82S\x93\r\x1e\x853\xd3\xear\xc6\xe3\x83\x95D\xc9\xda\x080\xb9\xaa\
\x8a\xc0\x94\xddJvA\x9f\xcaP%\xb5\xa4\xdcm\xaf\n\xbd\xcd\xa7\x12A\x06\x12\xaf\x02\xa4\x8c\
\xbd\xbe\xb5x-U`\x9d\xafV\xe8Dr=v6\x97|\r'f\x01\xa9f<eK\xc0\x83\xd6\xa8\xb6\x92w9}w\x16\xfc\
\x1b\xea?j\xcdL\xff\xa1\xad8\xa1\xddx\x04\x05[c\x13\x14\xd4\xfb\xebR/\xa7o\xb0\xc9\xb1\xd5\
\xe1\x88\x9ahE&$>*\xe4\xf5\x011ZP\x02\xe1\xf0.\xf0\xb6!H\x0cN)(\x08\xd3\x1f.\x87\xa9rb\xbb\
\xb6B*S\xba\xcd\xc6O\x93=\x90\xd0\xae7l\xe8\xa2\x98\x9b\x84LXU\x11\x81dY\xe3\x91#\xf5<\xb8\
\x01\xbb\xeb\x121\x98\x91\xdc\xadSD\x91\xea>[wg\xfd \xceh\xde\x8f.\x0f+9\xd3ej\xd3(g@dy\xe5\
\xd2\xe6\xdb\xca+\xd3\x05SO\xafq\x15y\xb2\x17\xce)#\xcd\xdc\x1b\xa3\x82\xa0J5\xbeUw\x1fx\
\x1a4\xb6\xcc\x17\x1f\x03\x8e\xaf\xd7\xf9\x15>\x11Q\xcf,\xcc\x0f\x83\x14_\xb0\xe9\xeexZ\xa8\
\x06\x1c\xc5~\x0e\r)\xf4\xc8%r\xb5Y\xc8\x1c\xb3z\"\xa0\t\xaa<\xbb$\xf9\x9d\xd7lOZ\x8c~[\xc6\
\xa3\xe0\xfb\xd1\xe2y]\xfca\xf0\xd3\xfb\x0c\xe5\xc2\x97\x85\xcf\xf2+-\xe3?\x08\xc5<\x19\x96\
M\xe4\xd5\x82\xbe\x80,\x07\xd9\xe0\xb0\xa6h\x7f\xbe\xc8\xdd\x03\xf0Qqb4\x1f!\x1at\x9e\x93\
\xf2\xb3\xe6\xbd\xdc\x17\x17\xbdJ@\xf0\xa9#\x0b\x1bM\xa8 \xbbO\xdc\xb8\xcdN\x0e\xca\x9c\x8d\
E\x1f.\xce3\xe6\x97\xa0\x9e\x05\xbd\xa8\xb7v\x97]9\x0e\x0f~\xbf\xec\xac 3\x9b\x02\xa1\xf5\
\xbd\xa0\x15N\x1c@\xdahJ_\x9f\x9a\xd8\x7f\x89o\x1c\xa5;}\xbb\xd5\x17C\x88\x11y\x13\xddL(\
tRk\x8b\x8b\x16\xb0\x18VgdN\x1b\xcf\xd36\x9d\xaf\xed\xb8\xdaH\xc2\xe2(\xba>\xe2\xf5\x98\xe8\
\xe5\xa1\x05\xf8\x1a5U\xae9\xb4\x83xmTvm\xe2\x9c\xdb\x1e\xe7\xd1\xf0\x04/\x17xL \xd1\xa6\
_\xbf\x87\x0bsk\xa5\x9c\xadZ@\xe6,J\x92\xc4Z\x13@\xf3\x1a\xee\x89$\x8e\x9b\x1fO\x88:\x91\
\x12\xcd\xf7'eP)\x02P\x92\xbd\xeb\x1fY\xf5\x0b\x90\xd5\xce\x84\xef\x1a\xac\xa9I\xf2\0(\xbf\
\xb5\xb7g\xe4I\xc3\x99D\xca7\xd4\xd0\xd8#l\xde\x85t\x9eX\x0ck\xb7e\xd1N3\x17\xc0n\xd4\xf3\
#\x89*JUq\xff\xee\x152\x07\xf3\xde;{+}>o\x11\xf3\x97\xd9o\xe0\x98\xc5\xba\xca\x10\xb7\xb2\
\x81\xe9\x89\x90\x93\x92\x8cZ\xd6h\xf7\xf5\x7f\xf5\xe6\x98\xaa\xb0l\x85\x85)\xf6\xda(\xd1\
\x80\x82\xb6\x02\xadU\xabw\x01\xe6\x07$9\xe5\x88?&\xe0\x9f\xec\x04\xf8\xb7*\xc4\xb2\x86\x15\
S\x15\x13\xfaP_\x01\xb8r[|_\xc3\r\x1b\xbc\xb6\xc96\xb3o#\xcej\0\x0c^\xbeP\x07k\x9d>\x97t\
\x20\xbfD*\xd7\x8d\xae\x83\x0f\xf7\xed\x15\xd9uCS\xbd\xb7ak\xde\xcf\x87\x14&\xb1Ug\"\t\x1a\
\xe4y\xacF\t\xd4\xcd\x037\xa5\x94\xf3|\x02v\x19v!\x0e\x91\x19}S* Jy\x8b`\xb6/O\xe2J\xb4\xac\
S\xe4E!\x1b\x18\xc3\x0cs\x831\xcb\xa7\x9b`Ni\xcf\x9c\xa7(\x86C\xc5\xaf\\\xe9?C\xd1\rVf\x8e\
\xdf+\xe2\xb20\x8c\x10\x0f\xe3l~\xd9\xf7\x7f\xd8\x92s\xa8\\d\x05\x17~\"\xfa[\x9cp<t\xf7\xde\
\x089^Q\x89+\x15\x14s\xc9\t]$\x82\x8d\x16\xfe\xb3\xf6\xf7\x14w\xd3\x06&Qm\xa8\xddY\xaece\
\x8b\xd7\rl&\xc0\xb9yCb7`\x7f\x93V\x11\xb0\xe5\xc2\x9d\xe6\x85\xc7\xdexY\x1e2(BJ\x9f\xa5\
\xad\xed\x991\xfeXPwP$\xc3<n}V\x96N\xb8\x97*5\x0f\x91]EA\xb4\xb2L;\xd8\x85D/jG\x82\xe5\x93\
7\x08\x8a\x97\xc2\\^ka\x8a|\x9b\xff\x1a\x0c\x90f\xb3\xf4\xcd\xcbe\x1c\xa8D\x7f\x9f\x82h\x1a\
^7J\x8c\x02\xf9\x88\xa8L\xfc\x02K1\xfc;`\xa6*\xf3I\x9d\xc3g\xcc\x9cBj\xdfZC(E\xb2\xde\xec\
\xe3\xc0\xfb\x8e\x19\xcb@\x04)\x9a\xdf\x17B\xc2\xeb\xeal\xcdH\x08J\xece\xd3\x97\xd3e\x1c\
\xcf\xa9/-\xa51J\xa3\xba\x8di\x97\x1a\xf7\xdb\x92\xc6?\xa5\xca\xf9\xebT/\xef!\x1b\x8f\xee\
\xb7\xd5\xa9\xf5\n\xa9a; \x1a\xee\xeaZ\xfa\x98\x10\xd6]\xd2\xdd\x15\x1ar\n\xa1\xdb\x07\x06\
\xd5|2d?;!\xb1&\xdd\xbb\xc2\x0b\xda\x91\xa7\x94\xd1\xc6^\x8a\x06\x8d\xad\xfc\xb6\xf5\xef\
\xc9\x02\xdd\x91\x05\xd3\x1a\xc0\x9aB\xbb{B\xb75\x9f+\xe2\xe6#\xda=\xe1F\xb2\x99\x1c\x88\
%@`\xea\xd6\xe5X\xbb\xa5\xde\xcb\xed\x0e\xa5\xed\xbc\x19\x7f\x8b\x1f\x82\xb8i\x94u\xb2\x9d\
\x90\xa6Lr\xd5\xb2Gu\x18\xd8~\xd0?T\x02\xb2U\x869\x96\xea\xf7\\_\r\x08\x0e\x18\0\xef6T\x17\
\xdf\x81\xc5\xc1\n\xf0\xf3\x06\x0b\xc8\xfad\x84\x83c\x08\xfedzFF\xed\x15\xaf\xe0\xe03\xc9\
?\\\xaf\xf4v\x93O\x17D\"\xdc\xc4\xf6%!ud\x0e\xc0m\xe0\x05\xdcKZ\x05#\xb4I\xa3\x8a\x8e\x89\
Nl\xe6M\x92\xc7,\xf1\x96`x4N\x95\x03\xd7\xfb\x11\x9f\xd2\x0c\xef|\x80\xb6\"\xf6\x9b\xfa\xd2\
\x90\xd40\x86fW\x96\xa6\xf6\xbb:skk\xcb\x03g:v\xd3\xc9J\x9e_\xcc\x90\x078\xe6i\x1d\x04D\x93\
/x\xf8\x97|\x1a\xb8\xf0\xe21q2\x12\x9e}\"\x81}L\xdc\xe3\xe3G\x9dn\x1f\x91{\xe5\x8e\xbe\xa5\
\xff\xfeY\x9a\xff\xbcg\xbc\x8a#\xb8\n\x99\x90\x96W2C'\xf9\xae\xcaW\xd8\xa9\xda\x9f\x9e\x0e\
\x17\x8b\xcc\x06\x7fhIt4\x85\\\xe4%\x1d\x03\xe3\xdaY\xb4l\xffo\xcbt\x02\xc29m\xa3J4\xb5{\
\xc7\x88\xc6W\xd6Q\x81\xb3\xce,\xf4\x87\x8c\x9e\xe7SaT\x1aO\x0e\x0b\x1dG\xae/.[$6\x94-\xb6\
3\x89x\xa7\xe9\x94y\xb3\xe9\xca\x12\x1e\x1c|X\xcbx6\xbfG\xf9\xbe\x8c\xd9\x93\x0fI\x17\"A\
\xe8`\x0f\x05\x10\xed\xdc\xda+\x0e\xec\xb0\x86\xa8{m=\xe8z\x1azi_\xae@M\xe5\xcbd[\xb9\xa1\
\x94\xde$\xda\x1a\xa4:\x89\xd4\x01\x89\x1dr\xd8V\x81\xedQ\xc5\x9c\x15#\xa6\xe7\x88\xaa\n\
Z \xc6\xa9\x9a\xc4\xb1*A\xd9j\xfcg|\xa6$oS\xea\x05\xa0\x8b0\x18\x7fz$\xc1\xc9\xacl\xc0A\x9b\
\x0b\xf5~\xf5Mp\xd2m\x9c\xb0\xf1\x9ck\xd3\x97ANJ? \x9e\xad\xc1\x9e\xd7D\xb5\xd8\x07fF\x97\
\xacS2\x07~\xf2N3\x0c\xa5\x92\xa5N\x84\x97\xbdl\x80\x92'Np\xe4\x89:\xee\x01M\x0c\x16bL\x8f\
\xe0m#\x9axWu\xd6\xa9\x98j/k\x13t_X\xcf\x04\x8e\xab\x03\xddx\xb3,\x03\x95\x0e\x87`\xefc\xb7\
\x12\x05\x91\x01]S&3p\x8a\xa8\xe4U\x18\xaa\"\x19\n-\xa8\x08;t<\x13\xc4\xfa\x1c\xb7\x90\x89\
\xe7\xba{\r\x9cU(\xfb54QE;,\x8c\xecv\x91\xaa\xa3\xf1&\xa2\xd4E8\x01\xe3\xc8\xa2\x83*d\x0b\
}W\x11\xd6\x961\xe2\x1d\xc1zD\xf9.T\x19\x0cG\xa0>\x95xw\xcc\x1f\xbcf\x97\xf1\x92\xc0\xec\
\xf6\xfe\xbd\x9a\x03\x1f\xc6\x11\xa4\x13\xf2B\x81\xed\xa2ve\x87p\xea\xd1\xa8\x99\xfb]\x8d\
Lao\x8d\x9cb\xd1\xd3+\xef\x02\x11\x82,\xcb\xa8\xc9\x8e\xac\x82C\x91\x80^\xf3#w\xab\xab\x9b\
\x98#\x07\xa0\xf0\xbeA\x10\x9fW\xd5\xf0\xa8\x9682\x16\xf4,-M\xa8\xc4r\xd3X.3z\x8fk}\xc6\xbb\
\xa7\xc1\x95\x951}\x0f7J\x97\xcc\xd1_\xb1\x03\xe9\x10i\xee\xe0\x9d\x7f\x14\x17\xef\x90g2\
\x1d%34|\xe9\x9b\xf1R\xe8\xde\x99\xaeT\xbf;%S0\xc5\xa1C\x83\xdd5g\x91\xe0\xba\x90\xa1*\x84\
cY\xc3b[\x06\xe5\xd5\x81\x92\x9a\xbes(\xb3\xe1*%\xe61\xf2.X(7\x9b)L\xdcS\x02\xa1\x10\xd9\
\xc6\xac\xafDg\xa5'\x7f_[\\\xafyc\x94\x95\x1a\xaei\x95\x9f\x83\x96\xda\x900R0\x8b\xf1\x9b\
B\x94\x8b\xebA5\xd2\xc7\x8b\xd4\x9b\xa2\x99a\xb1\x1d\xce\xaa\x14\xe7\x8cE+\x166\x93\xde\xbf\
0v\xa21{y\xaf\xdez[\xe3\xe2PV~c=h\xe3\xcbi>d-a\xe8MUG\xc2\"\xa3G\x8e\xc2\xdf\x08_\x19\x8a\
\x9d\x12Sq\xe7\xf1\xd8\xe4x\xee\x11,\xbb\x96\xd3\xb2\x05a\xf6\xe9\xd8\x9b\x8eX\x8b3\xcb\xc1\
\xdd\x16\x97\x94\xdb\x15\xb8\xb7\xedI\x93\xa9y*\r\xb5\x11.\r\xea5u \r\x82\x0b\\\xdf\xc66\
/\x8e\xf7\x85jDhE-\x15\xe3\x01\x10\x96<\xca\"\xeds\xde\x80\x8e\xc5|pE\xe5D\xf1\x9a8\xb1v\
6\x1b*\xe4nU\xf2U\x03\xdf\x11\xfbBN\xbd/ww\xea\xa3\xd6\xd9\xfe\xe2H8\x941b\xa2\x91h\xbdi\
\xff\x89\xccPM\xce\r\x97\xa3\xbe\xed\xb4\x13!R:\xb8\x14j\xd54j\x01\xb6J\xc8u\x12+I\xf7f\xa4\
&z\xdeI}\x05\x9a\xa3{]\xf2\xf7\x1a\xa5=\x88OM\x0e\"\xb8\xa1}\xf3\xba\x0eX\xb2@\xa5m\xad\xa3\
\xd7@P\xac\xf5\xcf\xa4\x97\x83wx>_V\xb6Z4\xc8s\xf2G8>D\xc8\xb3~ht\x1f\x8bT`\xf2\x85l\xd9\
ccI_\x0c\x0fEA\x12\x8a\xec\xf07K\x98\xb5Q&8\x0f\x8c\x01\x0cZg\x01\x88R\xb1><L\x03\x10H\xe3\
'a0\x88\xc2\x96\xafz\xea\xaa\xa4\x16|nC\xbdIK\xe3\xd8\xd5\x83\xf7\xb6\xee\xd7\xffX\xe66\xb0\
\xc6;\xf78\x0f\xd4\x1b\x85\xf0\x8b\x87\xc2\xe4\xa2m4\x03\xb8\xb9!\x96z\xc7\xb2;2ZW\x0f\x08\
\x80\xc5r\x11i\xff\xcb]\xdd\x9d{\x90\xf9t\0=\x84\xeco\x13\xdb\0v\xff\xf6\xefUB\x1d&\xf7\xbd\
\x8b>\x1c\xd6\xe8\x8992\xf0\xe2j\x14r\xf2\xe39F\xfb\x14C\xf6\xd3\x8b\x17\xd4\xe3\xac\xcb\
x\xd1\x11\xe4m\x8feA\xba\xb4)\xe5P\x8aU\xee\x81R\x9a\xfez\xb64/\x91r`k\xcd\x01\xe5C\xc23\
X\xcd!\xed\xe6g\xe6V\xa9I`\xb7\xbf\x1e\x92\x8d\x03E\xc9\xcb\xea\x10\xb6\x8d\xe6\xec!\x92\
\xab'B]\x91d\xb6D\xf9\x96n\xa5\x1c\x8a\xa1\x8b:P\xd1\x16 \xb6F\xcb\t\x16J\xd9\xd0\x8e \x90\
{\xe1w_\x97\xa7\xed\x99\x9f\x07\xee{\xc9a\xc81Ik\x87\x9e\xb5f\xc99\xd4M`Z8\x1dH\xf0\\\x95\
5\xaeLw\xbb<\x15\x193U'\n\\\xd3\xf0\x14\xc4|Z\xc5\x845\xdb\xea\xb7\x0b?4t\xbc\x07t\x1e|'\
\xb5\x10\x90\xa9Y\xc2\xed\x8b\x1f_\t\xaf\xad@\x03\x1b^\x1f\xfb\xad\xcdWM\xd6\x83\x8e\xb7\
Rz\xc5\x12\xc0\x8e\xbf\xbbY\xe2nX\x0c\x07J\x13\x1c3\xef\"\x8b\x90\xcc\xae\xb7\xf2\xc9\xd3\
\xa0\xdf\xf0\xdb\xcbOZ46\xce\xd58\x11\xa5c\xb6 \x87G\xeeV\x8e\x0c\xaf+K\xb3U\x94p\x9b\x1b\
\xe7\x97.\x06\x17\xab\x9f\x8bK\xae\x1ac\xb5\xf5\xc5f\xc7;s\xdc\"\xa9\r\xa8\xdf\xf2\xc0\xa3\
\xf1/8\x97\xf5\xa6\xb6\x88\x92\x1c\xd6jm\xe8\xc1th\x8c#\x85\n\xa7\xb7\xda\x17Kn\x198\xc1\
\x87=C\x8f\0O f\xc7\xb9h\x15p\xc2\xd9\x19\x83\x8ce\x04\x9a\x16\xc8b\xa8h\xbfju\x1f\x80\x05\
\xf6+\xa4C\xc0\x16!\xdc\xeeG\xd5G\x18\x07\xad\x15}\xc4\xa4^\x1bo\xbb\x85MG\0Y\xae\xe9N\xa1\
N^f\x99\x7fK-\xd4\xea\\\xb8\x8a\t\x92\x15\xf3\xbc0=\xd8\xb07n\xd4\x85^\x11)\xf8DQ\x1e\x97\
\xc5h\x02\x9d\\h\xa6u\x9eh\xc2!E\xcd\xc4\x91R\xdf\xb5\xc1; \x87\x9a\xf0\xcf\xa2js\xb4\xa4\
\xb9\\\t\x85\xf6\xf9\xe8y\x8cO\xcb\xd1\xab\xa6!R\xdd\xf3\x1e\xe5\xf0\xb1\xfb([!\xa0L+\xc3\
\x01\n\xca\xde\x97?]\xcf\xc8\x9e\xa2\xaf\xf1r\xf0_\xd2\xdc\x0e\xaa+\x14\x93\xae\x1d\xbc+\
.\xd9\xa5\xd7*\t\x06\x92\xbdgj;\0\x12\xcc\xee\xa9\x1f\xbc+U\xeeA\x1b$oA\x0b\xd5=\xa4\xb3\
c\xd9\xa2\x03\x0cZZL\xd09\xab\xde\x11\x01^Ru\xab\\6\x17\xd5\xae\xf8\xd7T\xa9,\x02\xa8e\xd9\
\xd1\x7f\x8c\x8b\xcd\xd8i\x98\xda\x02\x19:\x0e\n\xd2\xf5d0\x137\xcd\xfa~&o\x9a\x97\t\xf3\
!Wt\xec)\xac\x01r\x85\xab\x91\x87\x04>,\x0f\xf2\xf8\x13m\x93\xa9\x1b\x84\x1c\x91Z\x10\x1f\
\xdean\xb4\xd1s\xa5J\x07\x03g\x12I\xa4`\n\x14\xc1\xb0\xb9\xe8\xcc\xd5\xf8z\xad$\xd0\xd3^\
\xc1\xc4\xec.k\x818\x8a\x9a\x1e\x98\xc6\xdb\xd5>O\xc1\xb6\xbdW\x04\x8d`\xa2\x8e<\x86\xa5\
\\\xf5\x0e\\a\xa7f\xe0\x84\xde\xe9\xa5\xf7\xc4\x1a#\x81;\xb0l\x86\xcf\xde~]\xc1D;O\x8e\xa4\
\xb1g\x8e:\x81\xd3\x08,=T\xd9\xd6\x94\xa6\xa3n=\x0b\xe7?QT\xbd\xbeF\xf8\xfc)\n\x05\x05\x14\
\xcb\x05\x95\xdcr\xf9X\xc9\xed\x9d\x80b\xfe\x8c_\xb4\xfa4k \x9b'\x88|\x0c\xb9\xbc\xd9\xed\
\x81\xb4\x1e\x07\xeb\xe5\xe5\x9fi\xf6\x94i/3\x92\x99}8\xc3\x0b\x01:\x7fQ\xa7\xd47\xb5C\x0b\
oG\xf7s\xf5\x075\xb3b@\xa2\xc2\xa9B\xa9\n\xb6\xb7\xee@\x8bm{\xee\x85q\xad\x0e1\xd0/\x06z\
\xdf\xa3p\xcb-M07S\x8f\xeac\x8b5\xba\x13\x99\xb5\x92\xc5\x19\x15C\xd5r=\xb1V\xe63M0:\x0c\
\xa3;\x98\x95\xe3\x0c\xbd.\x96\xc700\xd0\xf1U@\xa8P\xb4H\xba\x9f&:\xb8\x1d\xb0\xaa}\x84|\
LsH7@\xfcP\x95\x0f+\x1f\xa0Fm\x93\xf0\x81!\x93cp\x05n\x19\x82x\xb6\xda\xa4\xcb\x83\xe9\xee\
\x1b-\xf1\xb3\xf8\t\x8dM\xbf\xd1\xc2I^V\"\"W-\x0e\xb9\xb6\xc0\xd0\xe0b\xc7\x1d\xfdhL\xc6\
\x19,\xecY\xa2\xf8\x94Y\x98M\xdb\x0er\x86\xd1\x10\rT#\x8f\xa4\x0b:C\x93@\xffTa{\xca\x15\x01\
\xc3\x87\xd5\xe1\x19\x8e\xc6\x83xN!\x88A8\xfa\xd9\xeaV\xa1\xe6\xa8\x80\xb1\x10^\xf6\xc0\xcd\
E\x80\x0e?\xb6(FD\x8c\xa2\xe4\xee\xd3L\x96\xac\xd8y\xc9\xc6\xa5'\xf1\xa8X\xa3\x1b\xf4P\0\
\xfb\x95<zz\xf4L\xca\xad-1\xa4o\xa4g2\x96;\x83\xe4b\xef$\xd8\x1b\xcc5\x93:\x106\xe2\x83B\
gf\xe2\xbb#\xb8\x0c\xdb\x84@\xd3j\x06\x13\x88\x91T\xec#Q$\x90\xb7\x14\x9egso\xc4\x18`\xd5\
}\xfeg\xc26x\xc7\xdeIs\xceb\x061\xb2{\x95P,\xc9\x8d\xff\xd5F\xfe!@\xda\xbe\x82Z\xde}3(\xf1\
*\xc0C,\xc5:\x11x\x1bx\xca\xd2\xeb\xd9g{\xad\x04\x03\\\"\n#A\x08\xf4\xf0)\x07\x11\x93$\x14\
\xecb\xa1\x1fv\x88\xc5qe\xf2\xc0\x17\x80\x1e{[\xe9\xde\x1b\x99pR\xc9m\xca\xc0\x95}\xea\xe6\
\x96\xfb\r\xff1\xd7\xe6E\xa9\xceY\xa4m\xba\xcd\x89\xa2[dTnhUiq\x06)@\xa3\xac7\x15\xe2\xeb\
\\l\x80\xf4\xdfQk\xdb\xc9\xdc\xaf\x82\x1a\xf82o\x9e\xea\x0c\r\xd3}s\x06\xc8\xd4\x10%\xad\
\xc9`S\xb1(G\xa1\xe6Km+D}\xb1q\xc6\xb0\x016\x9a\\\xb4\x100i\xf6\x03Dn\xc5\xa0Y\x16\xcdXN\
z\xf7\x18M\xbf\xbb\x85q#\x11\xfa\x1d\xce\xa7l\xe8v\x90\x0c\xa1\xbe\xcfx\xdcT`Y\x80F\xe5%\
\tg\"\x88\x84M[\xdd\xa1\xe9hT\xcd\xec{W\xe2l\x0b\xf2DQ\xb5\xb9+\xca\xd4\x08\xb0\x963\xd0\
\x1b\xbd$sU<K\x8f\x0f\xa0\x1dG\x1d\0\x8c\xfb\x80\xc8\xd2s\xb2\x17o`\xfc\x08\x97\x8f\xa7\xb1\
*\x9e\x8f*\xd7Mv\xae\x06\xe1C\xd9n(\x1d\0=l\xd6\x16\xbd~\x1c<\x8ac\xf8\xbb\xe4W\xbb\xac\xe1\
\xe4S\x96v\xa8\xbc(#\xea\x89\x1c\xf6\xbd\xa9\xd7\x80\xe3\x01\xdc\xe1`\xcam\xad\xe1\x01\xce\
\x1bA\xd74\xdb\xf1\xa7\xea\xe0o\x93\x18\x91\x96\xeb\x93[\xa0\xb8h0~C\x85\xa1\x13p0\xf4\x82\
>\xda\xa1\x9d\x86N\xdb\xda\x9a\xfa\x9e\xab\x0c@5\x1c\x94%>\xf3\xd3\xeb\xda\xa3f\xcd\x14p\
.\xb2\xbe\xca$\x8a\x91e&\x87\xbe\xe5\xb9\x84;\x84}\xba\xc6v\x0fZ\x88lY\x0f\x07C\xdb,c\x05\
\xb7.|\xaf\xd5\xae\xc6\xfaq\x92\xc9\x1e\x80ID\x9bWo\x1a\x81\xdf\xd2\xbev\xb5\x93\xf7:\x7f\
5\x83\xa0\xc6\xd4\xfc\x13\xa2\xd7\xd7.\xcb\xf0\x1e6\xb0\xa0\x82Q\xee\xc5\xab\xa8\xc1*s\x83\
\x94j\xe80\xca\xbe\x0e\x1a\rm\x1e/\x8f\x89\0\xa7\xde\xde\xa0\xf9\x12\x9c|\xe0\xbf!PM\x87\
l\xf5\xf8(\xe6\xa6B\xbdO\xa8\xc2\x96 \xc5\x9b@Wm\x82B\x9d\xafWZA^&\x0b\t\xf5\xec\xb1O\x04\
R4\x98\xb8\xab\xb5X\xa6K\x82\xbf`1^Y\x0e\xaa\xf1M\xceV\xf7#\xb4TH\xba\x7f\xc6=\xc4c\x1f\xf2\
\x9e\x90\xa4\rKci\xf1\x0f\xbc\xf5p\x17\x90Og\x87TD\x8c\xb1<+'j\x8aL\x98\xbfn\xf9-6\x08\x16\
4\xdf\x9d\x15\0\xc3z{\xafb\x19I\x9c\xc5X\xbe:9c\xdaa'uy\x15r\xed\xa6\xc3\x05\x87k\xdfO\x13\
\x92\xb4Mv\x81\xd2d[a:Vxe\x8fM\xd1s\xd7\xaeR[\xb4=,2\x1bk\x13\xdc \xd4\x1f\x84s\xb8\xe2\xda\
\xba2\x8d6\xa89\xa7\x11\x9d&\xa72\xa6\xf8\"\xb0\xec\x85\xe5\x9e?N\xe6\x12\n\xdd\xf2\xc2\x9b\
=\x8fH\xac\xd0\xeb]\x03f\x05?\xd1\xc9\xf8B\xd3\xa9l\xba\xd3o\xec\xe1z\x90\xd3\xf4!\xe9\xbd\
`\xd2<\x9c\r\xab\xeb\xc5\xa5@\xd0#`\x81\xa3\x89!\xf6\x89.\xa3\xb3t\xaczd\x1b\x92\x14\x7f\
\xd0vq\x0b\xb3\x7f\xc7F\xb0\x05Vy\x03A\x83\x12](\x12RA\x021\xee\xc7\xccZ\x99S\x0e'\xf8\xce\
\xb8\xdb\x99\xfa\x19m5\x8a\x0f=w\x97X\x02\xa9T\xbc\x12\xc1\x9d\x10\xb2\x98\xc4\xdb\xde\xe5\
\xcdLf\x82\x06\x962i\x02u\xdaz\xe8t~\xbad\x9eZ+\xf7\xb2\xd4'\x14\tAq\xd1\xa4D[\x96A\xbf\x88\
\x94\xee\xc0\xf6\xac\x89\xd5\xaa5\x83\xd1\xd2\xa8HL3r\xb4T>\x14j6\xc2\0\xc1d% )xr\xfbqa\xa3\
bb9\xec_\x0e\xe8\x7f\x02\x90\x93\0F\x98\xf3\xcd =s\xc0\x8c\xe6\"\x93#\x97\xfa\x0cpO\xed\xba\
\xe0Q\x17\x0fF\\(\xb09e\xea\x16\x82\xd2\xa2oA\xc9\xd2\xe6\x8b\xa2\xda#{\x9c\xa2]\x9c\x13\
\xb5m\xa8.l\xb8\xa2E7lSL\t2\xde\xa8\x02\xf5t\xceK\xf7\x0c\xac8\xed;\x96\x87\x1d\xca\x19\x7f\
\x07\x1a\xcb\x10p\xee\\\xc2\x89\t\x10'\xe9\xc9\xf1w\xc4\rU\x0ez\x95\xd8\x86*\xff\xbf\xb6\
\xe9\xda\x05\x83z\x15N\x9a%A\xef\xf8\xeb=\xd2\xeb\xd99{K\x0c\xb31\rb\x07\\\x86\xbbNNl\xa6\
\xc5\xefQ\0\x96W\xd7xD\x17\xd2\x9at\xb5\xa2\x86\x9b\xcc\xeb\xec\xc6\x92^\x16\x15\xdd\x06\
`\xc2x\xf1\x02@B\xc6\xc1\x82\xbcR\x97E\xba\xa8\x8cm6\"oVIcS\xa5:\xbcA3^\xe0\xfdv\xefb\x8c\
\x9fn\xe0\xb8\x91\xbf\x1bDI,}\xe0\n\x93\x17Y\x94\x94[H\xd3\xb2\x87\xe1\xf4P\x18}\x86DEnW\
\xeb\xde\xbamD-\xe7\xc2\xfeQ B\xa6Z\xc2\xb7\xb0\x1a`\x91\x8e[\xf2\x1c\x06\x13U\xf9\x19\x97\
\x17y\xde\xce\xde\xf2A\xc44\x1c\xf2C\xd8\xbd\x06\xb1\xbe\x99L\xf5\xf3\xe3z\xff\xcdi\x83\xe1\
nK\x80\xe8\x11\x082\xd9)\xeb\x01\xcd\x97+;\x01/)O/\x13\xe1\xcb\x8b\"\xdf\xc3\xc9\x88k\xb6\
\xd4\xf2\xd18Y\\\x9c@\x17+\xebU\xb2\r\xc2\xc5I'^\xc7\xb0.\x98hV\xf6\x8b\xee\x1c=\xb6\xe0\
pLZ\x95\xac\xc7Q\xc2\xda\xe9\xacdp\xf7\xa7JUO\xb57\x19\xfd\x9d\xb2\0Z\x85\x12|\xd3y9\xd8\
\x9ek\xf1/\xe1\xc6\xfe\x8e\xb4\xb9\x04Y\xb1\xe2\xb0S\\\x15\xd6{::'0S\x0e\xb8\xbb8\x9c)N+\
w\xcd=\xda\x96I/\"\x03\x08\xa2\x05(\xe9\xc0\xd2]\xb3S\xa2?o\xba\xdd\xcfM9\xa7\xd9\xb1\xed\
\xd3u\xba\xecc\xfe\xc0\xebj\x1e\xcd\xaaj\xaf\x86h\xda\xd2\xf9v\xf9\xbc\xb1WI~\0\xb0\xa2\xcb\
\x90\xe3\xf4B\x065\xc8M\xbe\x0e\xcfz\x99\xc2\xa4X\xb8\x81\x0eMb\xcd\xee\xf6\x06\xe4\xc3\xaa\
M\xe4\xb1\xc43\xc9\xe7\xf9\xa0K\xbeu8\xda\xe5*\xccV\x90B \xb4n6<\x93\x02\x9e\x01\x90G\xf2\
I\xc0Q\xc3Tgvl\x7f|^\xb3Z\xce\xf4X@\\\x0e@c\x8c\xb3\xab\xd46\x89\xffk\xf1\x86)\x98D\x91\xef\
\xe3\xbb\x11\x9ct\x17N#Ss.\x1f\xb3\xe2[\xb2\x81o\x18\xad\xd1\x0e_\x0bT\x99Z\x8b\xcf`J6\x98\
\xfc\xb1\xc6\x15\x9bc\xb2\xaf;\xfa\x8a\x81H\xa0umx\xfe(\xab8\xb8\"qG{\x17\xda\x89\xeb(C\xd9\
\x0e\xd8]D\xf9\x83\x0b\xd6\x8a\xdfH&\xa9\xbb\xfb|\xa4VRb\xbd\x9d\n\xaeA\x16\t\x0c\x92\x02\
G\xf1\xcb\xae\xd3-\xf8\xe7\x8f\xd8\xf7F\x87\xf5\x8d\xd6W\x9d\x8b\x1ch{\x14\xd6\xbe\xe3Vs\
j\xecwq_\xea\x90\x13\xf6:\xb0W\xa2T\x0f\\G\xcb\x03\x9a\xeb\xc9\xfb\x19\xdb\xac \xc8\xcch\
\xc3\xe4\xfdl\xec\xbb\x9b6\xd4,\x95\xc7\x13\xb22\x0b\x84\xe1\x87g\x88\xeaV\xa8.\x9a\xc5g\
,\x84\x80\0\0\0\0\0\0\0\0",
                }),
            }
        },
        keys: ::perfect_map::__format1::PackedText {
            pool: "e2ee2b8f-row-row-row35d6eab8-row-row507678f-row-row-row-row-rowdc01e0\
c9-row-row-row7aa4f766-row-row2def1bc0-row-row-row-rowa237afa64c20bebd-row9de9af5a59097d\
7f-row-row-row-row-rowd0d091c71c4288-row-row-row-rowc21e3e18d6533724919c8546-row-row-row\
-rowfaff1036a941cd01-row-row-row5a709e9d-rowa43a6572-row-row-row-row193c609b-row-row-row\
-row-row82cee34d-row-row-row-row-row1e31a2fd-row-row-row5521e47c4df37cc7-row9e8bbbcd-row\
6914c099-row50562217-rowfe3f6723-row55531e68e8c261b-row50983f06d93f4bf5-row3cfedaa8-row-\
rowf579e68e-row-row2732c8bc-row-row8b701988-row-row89d900a8-row-row8efe3acc-row-row-row-\
row6932932e-row-row-row-row8ae03242-row-row37203941-row90125bf-row-row-row-row-rowe7f593\
1e-row-row1a97d451-row-row-row-row-rowb290bd17-row-row-row5c67a701-row-row-rowe5fe8aba42\
3639f9-row-row-row-row-row9c64bba7-row7e3318aa-row-row-row-row70310321-row-row-row-row-r\
ow314d4542-row-row6ee7b498469b9515-row-row-row3a04671-row-row-row3d2ed26a7e7cef8-row-row\
-row-row81559d02-row-row980b0df3-row-row-row-row-rowd6cf8a0-row-rowe46771daf2aba452-row-\
row-row-row94dcdc33-row-row-row-row-row64d8e57a-row-rowb5eee699-row5bae3fbe-row-row-row-\
row190c68d9-rowda6ac7e9-row-row-row13e72eb5-row-row-row-row-row5d9322f5-row-row-row-row-\
row4e41471e-row-row67dd973d-row-row-row70aec53a-row-row-row-row322af6df-row-row-row45047\
c35-row-row-rowdf246521-row99d21e95-row-row-row29357e881b6f0e29-row4c8c5ba9-row-row-row-\
row-row91dea235-row-row-rowac22346a-row-row704ed5b6-row-row11a25bfa-row-row78125a54-row-\
row-row-row5b5216a-row-rowec1f491-row-row-row793228e0-row-row-row-rowb3aa13de-row-row-ro\
w-row8afe04d7-row-row-row-row-row549847e-row-row-row-row8e20892f-row-row-row3ea818b5-row\
-row-row27b08ad5-row99545c7c-row-row-row-rowd24753c7-row-row-row-row-row3faf4a4f-row-row\
-row5375f51-row-row-row6cf0ac34-row-row-row-rowf7eeb10b-row-row-row9fb0bffc-row-row-row-\
rowefd6ea51-row732f3d1f-row287c1745-rowf27bac902744ede9-row-row-rowfe8d317a-row-rowaf6e3\
8bf-row-row-row-row-rowa010af80d265265c-row-row1d2a7163-row-row-row32b46660-row-row-row-\
row4408f803-row-row-row-row-rowac5dd994-row-row5b9c1a91-row-row-row9fd50a567bc4c5f2-row-\
rowa33ee140225b58ef-rowed56726c-row-row-row-row6ac9ac0e-row-row-row-row712c8753-row-row-\
row83f3e77c-row-row754418184516a162-row-row-row-row1166b6d0-row-row989af539-row-row-row-\
row-row6daa1377-row-row-rowf8f5e2a5-row-row-rowe4377a18-row-rowfed7085-row-row-row-row-r\
owb18313b8-row-row-row-row646d488e-row-row-row-rowcca4578a-row-row-row-row59397541-row-r\
ow-row7f2e9cdc-row-row7b4703d9-row-row-rowe67c4cd3-row-row-row-row-row80ba0854f3473900c8\
e63e84-row-row-row-rowb29c6a7f-row-row-row-row-row648b1b23-row26673c4c-row-row4e713ee0b5\
5eff53-row1e43c82a-row-row-row-rowce3b706a-row-row-row-rowc52e9d43-row-row-row10fb19e4-r\
ow-row-row-row229d75de8841e7c8-row-row1bbcd880-row-rowd3ae74e5-row913c95c2-row-row38453d\
70-row-row-row-row56b8fd5c3e2a569c-row-row-row-row84ef6bae853d3605-row5b0085e3-rowddb6cc\
3e46fb8499-row-row-row-row-row8f69d7b8-row-rowd6eecbd2-row-rowf1ebc54a33744568-row-row6a\
1044cb-row-row-row-row-row8979112460a38220-row-rowe687cd23ffd14a6-row-row-row-rowbf5ba94\
4-row-row-row-rowada7281d-row24526153-row-row-row33dfe2544c5c63e7-row619f0652e795a39ac30\
79d1d-row-row-rowa6cd0284-row-row62e854db-row-row-row-row-row8471a995-rowcfc0641d-row-ro\
w-rowe580c8a1-row1ab5a6e6-row-rowb457cdb9-row47672185-row-row-row770b28ba-row-row-row-ro\
w6d02d161-row-row-row-row-row12800d97-row-row-rowbe7df7a7-row-row-row3c035676-row-row-ro\
w-rowf24bb4ce-row-row256f7e8-row-row-row-row7a572d0f-row16c7961e-row-row-row-rowdb1881c4\
ad9b7ab5-row-row-row-row-row8966ebf7-row-row-row-row-row5736bf75-row-row-row-row-row7e27\
6b42-row-rowc02735b4-row-row-row-row425fb9f6-row-row-row-row18352f01-row-row-row-row-row\
6ce7831-row-row-rowa69d0ac2-row-row-row-row8fa57ce2-row-row602ebc1-row-row-rowa08e7199-r\
ow-row-row-row-rowa8b1e5bb-row-row-row422414cc-row-row-row-row14a70dbd-row-row-rowb66ca8\
b2d903a6cb-row1db3e0e4-row-row-row-rowc05d7829bd4d461-row24b250d7-row-row-row-row-row375\
bde6b-rowfeab040f-row-row-row-row-row400f39d3-row-row-row-row-rowa3da75ee-row-rowc6ef362\
0-row-row8a7ae00-row-rowdc1fb35ed2951e1e53f66888-row-row-row-rowfb3ab560c80f04ac-row-row\
68193c67-row-row-row3c9eeb24c1d073c1-row-row-row-row-row6bc5304-row-row924a3f21-row5fc5d\
083-row8e8078b3-row-row-row-row-row54fd9a22-row-row-row-row6e57cd52c2b9d2c6-row-row692d3\
07-row-row-rowb0f9a437-row-row-rowa881edf9-row-row-row-row-rowdc31d88b-row680adda-row-ro\
wb6ba7309-row28107a59-row-row-row4bdea1ce-row-row2c15e5f1-row-row-row-row-row93e15801-ro\
wcee92a45-row7e753599-row-row-row2792b840-row-row-row-row64eb0aa7-row-row-row16205408261\
971f5-row43d90041-rowb5beeed7-row-row-rowaae49349-row-row-row-row-rowc8687c6b-row-row-ro\
w-row-rowdea6a308-row-rowefe90f7e-row-row9ce27dc0c617fc4897cf68c9-row-row-row-row-row787\
249d8ddab1ed6-row-row-row-rowa02e8215-row-row-row5dfebfe1-row-row-rowa75ce9ca-row-row290\
bfe8b-rowbb31f352d78a6080-row-row-row-rowf609cdd4-row-row8c774b22-row-rowd8b5dc741f98c41\
b-row-row-row-row-row71e5ee96-row-rowe95cb43c-row-row-row-row44e004c3c334e38-row-row421c\
ef-row-row-row-row-row9f4523104d87dfdb-row-row-rowd0b03ae7-row-row-row-row-row7b82a903-r\
ow-row-row2b4a5981-row-row-row-row-row88dd7c76-row-row-row-row947cecaf-row-row-rowb988b5\
45-row-row-row-row-rowa5718ece-row-row36306277-row-row-row-row-row2f740f73-row-row-row15\
729a2d-row-row-row78c0142f-rowc0151087-row-row-rowaf628b57-row-row-rowb678561a-row-row3a\
cc2d1a12b7bf4-row-row591ba2ac5675713-row57426cdd-rowe05b8e7d-row-row-row-row-row67120acd\
-row-row-row563b3b43-rowdc43fdb8-row-row9c229eb8-row-row370e1414be901cd4-row-row-row-row\
c2e9ca88500857c09733a70-row-rowa708a7ae-row-row3594cdc9-row-row-row5c07b77d-rowec78c0cf-\
row-row-row1f2d272f-rowa8941326dbe40e34251dedc3-row-row-rowb397eeb1-row-row-row98f46cf8-\
row-rowc653a172731d17f2db065c97-row-row-row-row-rowe8735537-row5e5eaf65-row-row-row-row-\
row2a010af8afce2843-row4211ef9f-row-row-row9100f098-row-row13da121-row-row-row5850163c18\
10e4a7-row-row-rowfb1cb5b-row-row-row-row-rowe562f60c-row-row-row-row6353f1c7-row-row-ro\
wc4ec8054-row-row-row-row89491962-row-rowc85ccf03-row-row-rowee6fc933-row-row-row-row-ro\
w447494ef-row-row-row68370efc516f78de-row-rowdafaaf2f-row-row-row80c5b5bc-row-row50384f8\
2-row-row-row-rowee81ee60e4554cad-row-row-row-row-row4c6e8914-row-row30ed55beaac6c0b4-ro\
w-rowf90807d2-row-row-row-row585bc3a4-row-rowfa3f312e-row-row403f3195-row-row-row8ce95fd\
3-row-row-row-row-rowc57c679a-row-row-row-rowe4c0e999-row-row-row686706be-row-row-row-ro\
wbfbb98c884d19919-row-row-rowfdeb2507-row81736f97-row-row-row-row-row1b513b94-row-row-ro\
w-rowf3fb6aa-row-rowd3fc3f3c-row-row66467e5d-row-row-row220d8e984cbc536b-row-row-rowc152\
b1a8ba2449f3-row197e7d8a-row-row-row-rowc7cce7bd-row-row-row18ee9644-row-row-row-row21ad\
9f14-row-row-row-row2f386a49-row-row-row79a04a1-row-row-row3f7f528d-row-row-row-row-row7\
95ba8dd-row-row-rowaf8c0b54-row-row7ba07b98bab43139-row4ba2fca4-row-row7b04e6ea-row-row-\
row-rowd78a608-row-row-row-rowb773da4c72818344-row-row-row-row7275d5dc-row-rowa5b3abbd-r\
owc3f0fc22fa9f20b2-row-row-row-row2bda40c7-row-row-row-row-row81c139ee4faee001-row-row-r\
ow364287a49c16f15028dc06c9-row-row-row88cb5749-row-row-row68d91b6f-row6f17ac5a-row-row-r\
ow-row8bc99147-row-row-row-row-row49c9c6d5-row-row-rowfa51565b-row-row-row2a4c23f-row-ro\
w-row-row-row552d91e4-row-row75740fda-row-row-row-rowe9c85128-row-row540215f05c5581d4-ro\
w-row8f87aa4d-row-row-row-row-rowc74f25a4-row-row-row-rowbfdf08-row-row-row-rowe5ce92f8-\
row-row834ca566-row-row-row-row7758f311-row-row-row-row-row462ff829-row-row-row-row-row2\
bec65f4c87aa19864af657d-row-row-row250bc896-row-row6aabd979-row497bfc7e-row-rowcad1998-r\
ow-row-row-rowfab145df-row-row-row-row-row85af4ab6-row-row-row-rowb1476e8e-row-row-row-r\
owfd31bdc4-row-row90b32641-row7728fb4f-row979f7107-rowdbefbb9c-row-row5754920a-row-rowca\
41b23a-row-row-row-row7836a4ae87c425af-row-row-rowbb1fce25-row-row-row-row-row3940c1a2-r\
ow-row2b2c86ec-row-rowca8f7c91-row-row-row-row-row89f6d33d-row-row-row-row-row657af1ed-r\
ow-row-row8125a540-row-row-row-rowc075000b-row-row-row-row-row408cfbec-row-row-row-row62\
586d95-row-row-row-row-rowc9c3f021-row-row-row-row-row53c670c622d91b08eb419773-row-row-r\
ow-row-rowda7ced16-row-row-row-row9b992f37-row62886557-row-row-rowc6d1638b-row-row-row-r\
ow-row4bfc7463-row-row-row-row-row878208c0-row-row-row-rowe765abd8-row-row34994997-row-r\
ow-row-row-row762d771d-row-row-row27ec2fff-rowfbfa9468-row-row-row-row256bb81a-row-row-r\
ow-rowd41a11d1-row-row-row-row-row240496fc-row-row2e5ab8ac-row-row6d5c4920-row-row1b8133\
56-row-rowfe98dee2-row-row-row-rowb4c36aa5-row-row-row-row-row1178dbfd-row-row-rowcb5b09\
01-row-row-row-row-row2b7a5143-row-row-rowf424ea9d-rowc18e56d21da8337c-row-rowbc3ba93-ro\
wfbb87779-row-row-row-row-row644f75f9-row248e067d-row-row-row9dae0a30d9cf333b-row49e7996\
aebbf598c-row-row-row-rowc0a4f7cd-row-row-row51ff6024-row-row6c3744f1-row-row-row-row-ro\
wc53a1d9-row86b67c50-row-row-row-rowfff95b2f53e4164-row-rowe2be33cd-row-row-row-row-row5\
2ad19ff-row-row-row-row-rowef4d7ad036c049bd-row-row-row-row-row2c93a80a-row-row-row-row7\
8f00bf1-row-row-row-row-rowfe68e72096df91ff-row-row-rowb89f5640-row-row578489cc9f27507b-\
row-row-row99069225-row-row-row4f8a95a7-row886b67c5-row35a6f2f6-row-row-row-row74c655ff-\
row3b79e6f5-row-row-row75afb504-row-row-row-row870446a7-row-row-row-row-row3a6c3d96-row-\
row-row-row632e383-row740ceebc-row-rowa7389f7041942d86-row-row-row-row29f55d90-row-row-r\
ow-rowa3cec88698d69a63-row-row-row-row-row5a40a6db-row-row-rowd0ce0d7c-row-rowfe2d41f6e5\
32fe4abff73df2f925da67-rowc56a426d-row-row-rowdfcba737-row-row-row-row-row20d6653c-row-r\
ow898b3651-row1a67dc8f-rowdc1405f6-row-row-row-row38997f8c-row-row-row-row5378a66f-row-r\
ow-row-row-rowa74ac49d-rowe8def223-row-row-row-row-row51b195cd-rowe162c017-row-row-row-r\
ow-row794ffb75-rowe5657a5-row-row-row-row-row9c04cc23-row-row-row-row-rowfd43e2f1-row-ro\
w-row829eeb8b-row835852ce90832e7f-row-row-rowcf06fcda-row-row-row-rowb96ae2b0-row-rowb04\
bea5cdba1f145-row7e93082ee92cbc7a489a5765a22d44653668142-row-row-row-rowd300bb0a-row-row\
-row-row58800dfe-row-row-row-rowd5b12ab1-row-row-row-row-rowd2b2f0b3-row-row-rowe0496950\
-row-row-row-rowec1f49105ca9c3f0-row-row7c905262-row-rowb2ea34d636128fe2-row-row7341624c\
-row-rowe705bc5474788ba87b94ce30-row-row-row-row315f6a6f-row-row-row3081b8d2-row-rowe192\
b7d9-row-row-row674daff7-row-row-rowdf600a4b-row713834bb-row-row-row-row-row9b870a0a5bfc\
0a15-row-row-row-row-rowff4698bd-row9c828e3c-row-row-row-rowab08dda3-rowcdeda613-row-row\
-row95ba8dd0cdd115a-row-row7b34deac-row-row98b8c7ce-row-row532adc18-row-row-row-rowd99f3\
b79-row-row-rowb445a88c9dcbdcc5-row-row-rowb928c5c1-row-row-rowcc745fc8a7b66189-row-row-\
row-row-row7dc77bbeb6f61833-row9548791f-row-row-rowef592838-row-row285e44b0-row-row-row-\
rowabe0177b-row-row-row281c27c1-row-row-row-row-row2869f218abc88f9-row91ea4f9d-row-row-r\
ow-row-row82da90b5-rowc82cd741-row-row-row-row-rowbe00358e-row-row-row-rowc20c18eb-row-r\
ow-row-row-rowd8a3b747-row-row-row-row-row5cd343ed-row46adba42-row-row-row-row4f311de8-r\
ow-row-row-row18a0cbed-row-row-rowae193cce-row-row-row-row35170bb0-row-row-row-rowe0c72b\
69-row-row-rowc7015b4d-row-row-row2965764a-row-row-row-row9381687d-row-row-row-row-rowa8\
51f637-row53967904-row-rowdd98f9a9-row-row-row3f25dace-row-row8811f006-row-row-row-row85\
31889d-row-row-row-row-row39be83bb-row7a27354d-row-row-row8c1dd363-row-row-row-row-rowf7\
a0e6b4-row-rowebdd2c21-row21bfc441-row-row-row-row-row86e67412-row-rowa8764091-row-row-r\
owfd4f9059-row-row-row-row-row63361f3259e72f1c735f34e1-row-row-row-row-row582bcbe2-row-r\
ow-row-roweebd938aca23dfa5-row5318b6eb-row-row-rowcbeaf047-row-row-row-row-row3e482931-r\
owef891ffa91aeaa73-row-row-row-row-row9888d00c-row-row-row-row29b340a1-row-row-row-row-r\
owe34e1b13-row-row-row-row-row707ecd78d3de6ca7-row-row-row-row-rowee0fd9af-row-row-row88\
e929de970f89c1-row888fb21f-row-row-row7fbe8422-row-rowebad345f-row-row-rowb713eac8-row-r\
ow-row-rowb69628af-row-row-row-row-rowd43e5c2b-rowd360aa8e4b90d777-row21420228e114f5c0-r\
ow-row-row-rowc9585335-rowc40eceb7-row-row-rowfc1866fd-rowa6ebea2b0b78748-row-row-row-ro\
w87b20082-row-rowd0804325-rowcc8684f5-rowf47e625c-row-row-row-row3362203b-row35e2982-row\
-row-row-row2d5f347a-row-row-row-rowaa8b1b8a-row-row304b1c3-row331455e4c59a3a2f-row7a4b7\
fa7-row-row-row-row-rowe735b416-row-row-row-row3935143ae69a1f68-row-row8a9267eb-row3fc16\
f7c-row-row-row-rowd2c515e0-row-row-row-rowf9e5b96f-row-row-row-row-rowa040a742-row-row-\
row-rowf5f7a8a7-rowf6157b3c-row-row-row-rowf56e3926c9f3e7e3-row-row-roweedb661f-row-row-\
rowf6933d55-row-row-row96262abc-row-row-row-row72f397f5-row71aa496c-row-row647f6dbb-row-\
row-row-row-rowef7d7292-row-row-row-rowab747a8f-row-row-row-row-rowb0a5350-row-row847be7\
ce64c5511-row74965e3d-row-row-rowe98cabfe-row-row60d379e2882fc29b-rowb5dcc16cd0627090-ro\
w-row-row-row708a7ae0-row-row4bf0c6fb-row-row-row86aacee8-row-row264969b7-row-row-row-ro\
w-row6c850f48b337ff2d-row8b7bc6f0-row-row-row-row7ee0d285-row6f2359c266223403-row8fe799d\
1-rowb069bcf1-row-row-row4caa2e3e-row-row9703dc59-row-row-row-row-roweda43cc3-row-row-ro\
w-row-row9656227e-row-row7c006b1c-row-rowdf66821-row-row-rowf9b5c1ad-row56c4aac4-row-row\
47494ef04784f41a2e9cd59b-row9311d81-row-row-rowd467dc2864cd38126cd2d99f-row86c8a17d-row-\
row-row-row-rowbb1420bd-row-row-rowe96861a4717a51aa-row-row-row-rowd8d3af09-row-row-rowe\
5152bb5-row-row-row7db55691-row-row-row-row-rowf710ff6e-row-row381bbd73-row-row-row-row-\
row52b8c767-row91fc74cae8435d75-row-row-row12dffd1b-row-row-row-row-row66822387-row-row-\
row7f10ca47-row-row-row-row-row6d6e6e4d-row-row-row4b30e7f3-row-row-row-row-row4de7cf5f-\
row-row-row-row-row9c104c7-row-row-row74d87b2c-row-row9d1e22eae747d943-row-row-row-row-r\
ow56e27d59-row-row-row-row-row9643fd51-row348d9c2f-row-row-rowf80c83a0eca8b891-row4e114f\
5c-row-row-row-row2cb7f264714a59e8e24071b46f357eef-row7cde1cb9-row-row-row70cc97cf-row92\
980978-row-row6371c45c9abb7d9aa351066d-rowee63eeb-row-row-row-row-rowdd6901e7-row-row-ro\
w-row-row50684744-row-row74f64dc1-row-row-row-row-row3564d607-row-row-row-row-row2f9859c\
d-row-row-row-row-row38e2144-row-row20168634-row-row-row-row2a133025-row4a59ae1b-row-row\
-row7e0320e881f131b0-row-row-row-row8659111-row-row-row8638ba37-row-row-row-row-row3be19\
06effb34ab-row-row-rowe62e827c-row-row-row-row30e1a856-row-row-row-roweb64729-row352930d\
d-row-row-row-row-row803c463b-rowee8d9bc8-row-row3a30986c-row-row-row-rowe36beda8-row-ro\
we359c87b-rowc259e342544432df-row-row-row-row-row77a6bd68b5412cbe-row-row-row-rowd2e2e87\
5-row5f65e0ff-row-row-row-row-rowd6dca6a5-rowb260c555-row-row-row-row-row1840dc69-row329\
693cb-rowfb2f07f8-row-row-row-row588bbb66bec01496-row-row84e3be46-row-row-row-rowcc08c2d\
c-row-rowb0d559dd-rowfb887fb7-row48f28cfd-rowb8ff45c4-row-row-row-rowac2de1d2-row-row-ro\
w-rowc3b556f8e7d148c478247f81-row-row-row-row-row978d4bda8fb7a20f-row-row-rowb7df7738-ro\
w-row-row-row75264583-row-row-row5163cb763afc24dc-row-row-row-row2637448a-row-row-row-ro\
wdab89240-row-row-row-rowbf974e6e-row-row-row-row2afc8f2a-row-row-row-rowb785ff79-row45e\
ddb3a7c1e3db1-row-row-row-row-row59696d03-row1769a291-row-row-row-row-row8996e3b9-row-ro\
w-row68c6f642bb80d2b-row-row-row-row-rowd02053a1-row-row-row-row-row38399008-row-rowb165\
4123-rowf1148b72-row-row-row-rowe30050bc-row-row-row-row2fd3fef7-row-row-row-row-rowcaad\
4f26-row-rowc5d5df59-row15607500-row-rowcd163f29b2d924b-row-row-row1bfef56f-rowc88cc6c5-\
rowcc623a9b-row-row-row-row-rowd2774b89-row-row-row2e8ab06e4e659178-row-row-row-rowab56a\
7fa-row-row58201e7a-row-row8cc51579-row-row-row4540215f-row-row-rowf8cc62a8-row-row-row-\
row9ff2dceb-row-row-row9dfbd487-row4bd2f466c43ec679-row5d1560dc317d3d04494c04bc-row-row-\
row-row5f0c694-row-rowf5bc037d-row3b49ef33-row-row-row-row-rowf705520610b8fcf5-row-row-r\
ow-row-rowb75607b7-row-row-rowfcc620d8-row-row-row-row12fdcfb0-row-row2f087287-row-row-r\
ow-row-row69f27236-row-rowdb5426ee4a655b83-row-row-row-row-rowb242f2c0-row-row14594366-r\
ow-rowd5159603-row-row-rowf770eef2-row-row-row-row1fdae10a-row-row-row-rowff946314-row-r\
ow169e1621-row-row-row-row-rowbe724a3f-row69805d85-row-row-row-row-row12ebaa83-row375031\
03-row-row-row-row-row7561eaad-row-row-row66e2130b-row-row-row-row-row4dd5aa32-row-row-r\
ow-row9190d7de-row-rowd03e2636-row-rowb2fc5a03-row6055b7c9-row9a0dc3bf-row-row-rowb60cb9\
2e-row-row-row-roweb718f35-row-row-row48c2953b-row-row-row67cb7210-row-rowf58c0bbb-row-r\
ow-rowad3b8b31-row-row-row620aa33e-row-row-row-rowa5a186904a29b659-row-row-row-row-rowb1\
1776cc3d10ffd5-row-row-rowcadd46e8f6b787af-row-row-row-row-row92e5d3cf-row-row-rowa2b571\
bf-row-row-row-row-row1bb12b1890655bead4c7cbac-row-row1edf5cd8a3bca359-row-row-row-row-r\
owf91a2cff-row-row-row-row-rowf024b4a8-row-rowc49eb5fd-row-row-rowa505f1e2-row-row-row-r\
ow935170bb-rowddb19d-row7f9f425-row-row-row-row-rowc3434247-row-row-row5d755060-row-row3\
16b17d7-row-row-row-row-rowe21079f2-row-row436d6355-row-row-rowec2af678-row-row7c3c1046-\
row-rowee51f69e-row-rowb90af32c5bde3780-row-row4468e787-row6401aba24f6cc312-row-row-row-\
row9a8b85d8-row-row615ce963-row8017fbe1-row-row-row-row-row822cd6da-row-row-row-row8077e\
b65-row5a0501b1-row-row-row17a547bb-row-row-row-row-rowd76c8deb-rowbce6dec7-row-row-row5\
56faed3-rowfd9d5ab07d9783fc-row-row654afa2b-row-row-row-row-row620be566d3e768b-row-row-r\
ow-row-rowaa3d5133-row9a1fe8ec-row-row-row-row99b44c0085eaefe0-row-row-row-row6d2c515e-r\
ow-row-row-row4f5a9de5-row-row-rowf25dd9fb-row-row-rowa6ead519-row-row-row-row-row309f8b\
67-row-row-row-row-rowc277b5d7-row-row-rowe94a8f0f-row-row-rowca7d5764-row-row-row-rowb1\
c530a7-row-row-row8d073268-row-row3684a493-row-row-row-row-row78669c70-row-row-row-row8e\
bc1ddd-row-row-row-row-row6e99ea41-row-row-row-row-rowf5c7b0e5-row-row-row38a52cf45348ae\
ad-rowfcb3fbab-row-row-row29d78afb-rowf6878fed-row4d27f057-row61f87e11-row-row-row79bb98\
61-row-row-row-row-row9c34c3e5-row-row-rowf6a56282-row-row-row-row1a25bfa0-row-rowdcaf9a\
a427e08297-row-row-row-row-row36727f66-row-row-row-row5f0c6940-row-row58d985bd-rowdeb250\
70-row-row-row-rowd7a83315-row7a7b7769-row-row-row11d253bcd9217960-row-row-row-rowc04508\
49-rowa5ef50e7-rowde8258aec6a16bc9-rowe7837e6d-row-row-row-row-row68b4d115-row-row-row-r\
ow-rowf1b02020fc663154-row-rowe81f131b-row6c551786-row-row4c50b67f-row-row-row-row-row48\
74cae4-row-row99eff12aa0be695b-row-row-row29e33863-row-row-rowf64572fe-row-rowc7614ad1-r\
ow-row-row-row-rowf16e0331-row1df5fdd3-row-row-row2ebaa830-row-row-row-row2ddcf693-row-r\
ow-row3a7e62c3-row-row-row-row-row986afd77-rowdccd6d39-row-row-row282e4ceea3033c16ee21fe\
dc-row-row-row-rowb8dafb6a-row-row7776c5a6-row-row83e83a14c1a07bff-row1ef18205-row961405\
8f-row-row-row2d837ed455ab53fd-rowb8bd28d5-row-row-row-row-row2e6df2e-row-row-row-row3de\
839ad-row-row-row-row-row1becd04272cf4d9b-row-row-row-row-row86568ccc-row-rowf2398fa1-ro\
we4e533f3-row-row-row-row-rowaa2b2c06a159fe09-row-row-row-row-row1d960e4f-rowedc20f58-ro\
w-rowbeadef69-row6e1c2828f1cdf2b5-row-row-row9b693775-row-row-row9315cb91-row2e1f1382-ro\
w-row20c4400f-row69ce27dca38cab97-row3576fb3486f8993f-row-row-rowe5030688-row-row60915cf\
3-row2d4ba01-row-row-row26d2d938d873bf85-rowccf221e1-row-row-row-row-row2cd5c4f9-row-row\
-rowa27354d0aec07ee4-row-row3a9c3558-row-rowa16c233651e18d8f-row-row-row-row-row8da2c716\
-row-row-row-rowa983e9f-row-row-row-row-row3236a447-row-row-row-row-row5d9ed05d-rowb3b5c\
146f1026645-row-row-rowa595d928-row-row-row-row1d66168d-row-row-row3021c94e737d0776-row-\
row6c72ea1b-row-row-row-row-row95e40dcd-row-row-row-row-rowc417cacd6233f62-row-row495e29\
e9-row-row-row-row-rowdbd1e907-row-row-row-row-row15906cc227809313-row-row-row23f271cf-r\
owfa215e99-row-row-row-row-row81af14c1-row-row-row-row-row465fefeb-row-row-rowb7383522ed\
689799-row-row-row-row-rowb7260ff5-row-row-row-row-rowac522c2c1d4843f8bf198c55-row-row-r\
ow-row-rowa2a34c92-row-row-row-rowe144ed82-row-rowfc2a8c2a-row-row2c0a3889-row-row-rowbc\
ab399d-row-row-row9984543e-row-row5145f8e1-row-row-row765d6edf-rowf5a9de5068e4c8d7-row-r\
ow-rowe63a2fe4baa20c0ccd04470ebdb26b37-row-row-rowbd28fbb6-row-rowf6d55a44-row-row7d79b1\
67-row-row-row-row-row54320db2-row-row-row-row7cb9d25f-row32669c09-row-row-rowdc6d7db5-r\
ow68f6ee04-row-row-row-row9c46e912-row-row-row-rowe56ea374942f2258-row-row5d80fdc8-row-r\
ow-row-row36f0417f-row-row-rowcb78db96-row-row6d8c40e244b6b1de-row-rowb9b8ad07-row-row-r\
ow9e7996a0c1ac2967-row-row-row29956e0c-row-row7a9949fee59e9b36-row-row-row-rowe39be56ace\
f3687-row-row-rowc403214f-row47d2be71-row4c0e9990c1ee4656-row-row9e0df9b4-row-rowca71a9f\
c-row-row5974ed5-row-row-row-row-rowe4b53c31-row46ddb204-row-row9acda2c7-row13f953e2cf72\
99c6-row-row9cb285fe-row-row9b393fb3-row-row-row-row-rowf549eecc-row-row-row-row3f55d290\
c9462e08b5acc9aa-row-row2d8f2c3c-row-rowa40a6db0e25296e1-rowb1d0de0f-row-row-row-row-row\
a1a7c8607fca318a-row-row-row-row21efbc03-row-row-rowf937ff94-row-row89588d3-rowf89c6ae6d\
8c189dc-row-rowa8641b64-row-rowfd13eb2f-row-row-row-row-row9f62f5a5-row-row-rowce0b78a8a\
207b7e4-row-rowcdcfd37e5a1726de-row-row-row-rowbd5dfc0-row-row7198243f-rowd5a57d49-row-r\
ow-row4880784c-row-row-row-row6c251fc4-row-row-row-row12623b0256a6d82f-row-row-row-row-r\
ow430d73d1-row4844d322-row-row-row-row925c644e-row-row909553ac-row-row-row-row643d50cc1c\
7cb7882b20d984125015d5-row-row-row-row-row345da46d-row-row-row-row-row7d19c1e3-row-row-r\
ow9661cfe6-row-row-row-rowe2229f1f-row-row-rowf12038dae520d91d-row-row-row-row-rowb80f6e\
fa-row-row6276402a-row-row73116a8a-row-row-row-row17d53f7d-row-row-rowe0d95096-row-row-r\
ow-row95f632fadc91c80f-row-row-row887d8cf2-row-row6508dd3c24825915-rowa9ef86dc1ad3797b-r\
ow-row-row-row-rowda0ad865-rowed444d3f-row-row-row3a0c4e12-row-row69a4a7df-row4188801e-r\
ow-row976f7945-row-row-rowdfa2273a2171f9ea-row-row-row-row5e7c81fa-row-row76c90bcb-row-r\
ow-row-row-row5694b302-row-row-row-row42540c8e-row-row9f152b4e-row-row3dfa5edac76cf839-r\
ow138db6f6-row-rowaf329395-row-row-row-row-rowab4482cd-rowb85d3951-row-row-row9f751ad2-r\
ow-row-row-rowe388510-row-rowddc8f16b-row54cda2603ddc8c45-row-row-rowc0e09cf7-row-row-ro\
wdcce824-row-row-row-row473729c3-row-row-row-row-row9ca060d1-row90233efb-rowf81ea8cd-row\
2d05bcbb-rowf723249b-row-row-rowdf90020d-row-row-row-row-row14172677-row-row-row4498df49\
-row-row-row-row-row678fcce6-row-rowb58ef715-row-row-row-row-row867ad726-row-row-row-row\
a98f9758-row-row-row-rowb75f03c7dd9a0eb-rowa911d53f-row-row-row-row-row3188ea6c-row-rowc\
d5dbecd-row-row-row1494e89-row-row-row-row-row927a36e3-row-row-row-row-row37ebc5b1-row9c\
52967aa13c2b74-row-row739ada0b-row-row-row-row-row135dbf34-row-row-row-row19d90a5-row-ro\
w-row-row-rowc50a52e9-rowf9d39442-row-row-row-rowc062dade-row-row-row-row8c6b9dbac6c5b62\
3-row-row-rowb21ea866bedde72b-row-row-row-row-row9ded75cd20536d88dde6c40-row-row-row-row\
a0a096c657c02ef6d825f52ea7e6594b-row-row-row6fe338ca-row-row-row-row472b7c5b-row-row-row\
1793228e-row-row-row-rowcaef6c15-rowb2de876e-row-row-row-rowb38c4149-rowd5758587-row-row\
-row-row-row97ab1e6f-row-row-row6fb34108c2a7ad99-row859d2589-row-row-rowd3c09a12-row-row\
833a8039-row-row-row31ad34c6-row-row-row-rowc420f3e4-row-row-row-row131ba245-row-row-row\
-row-rowe28e3c0b-rowb2825e5-row-row-row-row-row8b224f31-rowdf4de51e34056ed-row59275014-r\
ow-row2929d120-row-row-row-rowd5458dc5-row975d5418-row-rowdf4237b6-row-row-row-row1f6f44\
1e1c111a9c-row-rowa4284045-row-row-rowfa637b88-row-row-row-row5336898040215f00a2435d0e-r\
ow-row6e87c514-row-row-row-rowc3678ca1-row-row-row-row-rowcf54c731-row-row-row-row-rowe7\
c59b5c-row-row-row-row2e2ac0ea-row-row-row-row2fc8518f-row-row-row17877526-row-rowb57124\
80-row-row60139ada-row-rowfef8ce669cd05893-row-row-row-row-rowd109b2a6-row-rowd8f1819e1c\
4cbfc6-row-row90056c66-row-row-row-rowe987494-row-row-row-row3aae5a85-row-row-row36d26ee\
a16f78de0-row-row738f2ca3-row-row-row895b3e8f-row-row-row95d86065-row-row-row19ba22b4-ro\
w-row-row-rowf1325e07-row5772649f-row-row-row-row-row9fca9f1-row-row-row9d127582-row-row\
-row-row3063e63d-row-row-row-row-row1eaf6516-row-row8ed9f072-row-row2d4161e5-row25d75506\
-row-row7ac941c0-row-row-row-rowbdf48826-row-rowb0c9ac75-row-row-row-row-rowacdb9bad-row\
b4e13d3a-row-row195a3330-row-row3248c9744e05a1f4-row-row528f476a-row-rowacbdc918-row-row\
-row-rowce9b5fee12c22a86-row-row5a2fc3d-row61ecd0a9-row69029b6c8d54fcbf-row-row-row109b2\
a60-row-row87cfd317-row-row-row-row-row4a4788ee-row-row3a5a1869-row-row-row42d1cea7-row6\
0316d6f-row-row-row-row-rowb367f6ef-row-row-row-row-rowb26c72bd-row4f7ee83f-row-row-row-\
row-rowf51dbd7-row-row-rowea63e5d6-row-row-row-rowd15df4c2-row-rowf657982b-row-row-rowdd\
5d547f-row-row-rowdd1b3790-row-row-row-rowaf3e40fd-row1de3d8a6-row-row2f28c9615b73b6c319\
c24a-row-row-row-rowbd46ce4b-row-row-row-row-row9611543-row836a77fb-row1524cfd6-row-row5\
efa4413-row3e65fbc6-row-row-row-row93ff2a96-row-row-row-rowa1b9ed8d-rowc4b0db2a-row-row-\
row-rowf955d229-row-row-row-row-row1434f90cc83884a9-rowe8fcc4b8-row-rowf317413e-row-rowc\
a2f8d0d-row-row-row6bc53040-row-row19fc3fa3-row-row-rowdc7fa2e2-row-rowca11ba78bde262f9-\
rowcd6fe3fa-row-row-row-rowc83999b-row-row-row-row-rowe4731f42-row-row4271df23-row-row-r\
ow-row-row55c92692-row-row-row-row2092d91-row-row-rowb009cd6d-rowdbb41672-row-rowdacab76\
d-row-row-row-row-rowf3a72884-row-rowf19dfaf3-row-row-row-row-rowbd34a91e-row-row-row-ro\
w10ad4f8d-row-row-row40c8a116-row-row-row-rowffa68841-row-row-rowcd820927-row-row-row-ro\
w-rowcb6d2e2e68792beb-row-row-row-row-rowa1e9e54f-row-row-row-row-row59d509ef-row-row-ro\
w-row-row6d80937a-row-row-row-row5116011f-row-row-row-row-row42064237-row6adbd13b-row-ro\
w-row-row-row5d632b33-rowaf0e493b-row-row-row8f27bac9-row-row-rowd8082299-row-row-row33c\
dbd27-row-row-row-row-row62f40243-rowdbac2f7-row-row-rowe08b863f-row-row-row5c19dcaa-row\
-row40035f5-row-row-row-row-row9d603fd9-row-row-row-row-row501a7ced-rowaee4c93e-row-row-\
row-row6fbeee70-row-row81d35f1b-rowbf6756ac3952e6cf-row-row-row926811b6-row-row-row-row8\
f09e8347c9fc63-rowb9d67f9c875210fe92b5dc0d-row-row-row-row-rowb30e7f30-row-rowae84d9ba-r\
ow-row72e67b5-row-row-row-row-rowff88b5ace61c5d4f-row-row-row53e4435b-row-row-row1a7389f\
7-row-row-rowd9517122-row-rowb49372e3-rowe81365b3-row-row-row-row-rowad296604-row-row3f7\
3a525-row-row-row257ddd47-row-row-row-row-row5a52cc08-row-row-row-rowb83f66bc79d96af6-ro\
w-rowb65a8385-row-row-row-row-rowa971c4c3-row83285b0c-row-row5133d3b4-row-row57249a48-ro\
w-row-row-row2a90f23e66cfedde-row-row-row-rowd0ebe011-row-row-row-row-row313b2015-rowdbc\
63b9f-row-row-rowc623a9b0-row-row709ca00d-row-row-row14294ba4-row-row-row-row14d7057f-ro\
w17f312128ca742e45bcc1253-row1c9a8a1d-row-row-row1d361ecb-row-row-row-row-row677da7b9-ro\
wb68a7b47-row-row-rowde648619-row-row-row137b91c9-row94114fc3-row-row-row-row-row2369024\
e288e3c72-row-row7f4c6f71-row-row-row-row-row5eac79bc76ed5625-row76db30f890e31e03-row-ro\
w-row-row-rowd4a9f917-row-row-row-row-row1805373f-row799dc5cc-row-rowa67f382d-row38875a5\
f-row-row-rowe89cd5343ad7da82-row-row9d426d44-row-row94ef016071560750-row-rowb4a59810-ro\
w-row21d1e96e1d783bba-row-row-row-rowacf96e42-row-row-row-rowdb242f2c-row-rowdcfd64fb-ro\
w36a27728-row-row2d7159a7-row-row-row-row-row6f05872d-row-row-rowe088d4e-row-row-row-row\
3c6345fa9f92ed67-rowbf3dd6af-rowc1184ea-row-rowac100f3d-row6e09d5e-row-row-row-row2fe624\
2478846f05-row5eca4c51-row-row-rowd1abbf19-row-row-row6a8e06e4-row-row-row-row22f6ed9d-r\
ow-row-row864adf6495a868a3-row-row-row-row-row3d6a7794bb01fb90-row-row5b3c2b0d-row406f29\
57-row5e1c927687765b58-row-row24edf601-row-row-row-row-row77c320ca0fa0e85-row-row-rowbbf\
d7fc27fdc56b7-row-row-row-row-rowff28c628-row-row-row-row58ebaaea-row-row8608c275-row522\
f57e641e088a-row-row59f2dc84-row-row1e01ab3b-row-row-row-row-row1f5d1ef1-row-row-row-row\
-row3857629d-row-row-row-row-row42efa13c-row-row-row-rowe33bf5e6-row-row-row-row75dfacc6\
-row-rowdd4b2f52-row-row76bd5e63-row-row-row185eaefe-row-row-row-row44e6a9a09828e088-row\
-row1554c798ba843977-row-row-row7746cde4-row-row-row-row38273dce6fa0eec-row-row-row-row4\
f0126268e5080f1-row5616f0e9-row-row-row-row-row73bf2465-row4fbba27-row-row-row96af9a3d-r\
ow-row-row-row-roweba186f7-rowf7531c5d-rowf22de239-row-row-row-row-row8beddba1-rowa2f116\
e9-row-row-row-row-rowec0d23e3-row-row-row-row-row5151a649-row-row-row-row-row5fa7fdee-r\
ow-row-row-row734d0fb4-row-row-row-rowcf96e420-row-row-row-row47c71109-row-row-row-row-r\
ow507a6c71-row-row-row996681a9-row-row-row-row-row1c1cc804-row-row-row-rowb94d101b-row-r\
ow-row-row-rowa05e79d7-rowe8014086-row-row-row-rowec6d1367-rowedf2071a6b299b92f4de51e099\
18b752-row-row-row-rowc9b1caf4-row-row-row-row7ffa294c-row-rowe861300a2691d15-row-row-ro\
w-row-rowc289db04-row-row-row-row23e6c467-row-row-row-row-rowc2d7a55b-row-row-row-row-ro\
w8ab03a80-row-row-row-row372be6a9-row-row-row34e713eeea0a6e17-rowd67109b9-row-row-row53d\
895f3-row6f6576b1-row-row-row-row-row22792b84-row-row-row-row7b7d7363ccee2e6-row-row-row\
-row60fcf9df-row-row-row-row-row80f5ad7ecc568d33-row-row-row3003f6b9-row-row-rowda3ad027\
-row-row-row-row-row797ff337-row-row-row-row-row2e6cddd9-row-row-rowbf797bd9-row6e69f27f\
-row972d5c56-row-row-row-rowf1448334-row-row4832adf5-row-row-rowccc22a1f-row2c5802e0-row\
-row-row-row557b5c3b-row-row-row5e40dcd0-row-rowd06e1df8e4f0e15b-rowf006e213-row-row-row\
-row-row7dc219-row-row-row-row-row6f412c57-row-row-row11f69e16-row-rowb3c7e673-rowcacb21\
bb-row-row-row-row-row4e8f1175-row-row-row736ae249-row2094484d-row-row-rowdad664d5-row85\
0d3e43-row-row-rowf1fdea77-rowb24ea028-row-row-row-row2dbf23fefff45298-row-row-row-row64\
0d590a-row-row9e2bcc49-row-row-row-row-rowfc0641d090356428-row-row6c90bcb0-row-row4ad770\
34-row-rowbc86ef43-row4d3a1584-row-row2655171f-row19a7fd87-row-row-row4af542c9-row-row-r\
ow-row-roweecfb8b7-row16d9bb4b-row-row-row-row-rowa28579fd-row16a9c389-row1ae59ea85d033b\
af-row-row-row-row-row5abe68f4-row-row66522bc5-row-row-row-row-row107d57cb-row-row-row-r\
ow-rowa1d7c022-row-row-row-row27fe552c-row-row2a4327e7-row-row-row-row-rowb743e28a-row-r\
ow51c3bafa-row-roweb2f7246-row-row-row-row8d372a2a60c154b5-row-row-row-row-rowbe1e0823-r\
ow6fe6ff3-row5c49d46c21242f93-row-row-row172785a29d90379b-row-row-rowa12a0647-rowce893ac\
1-row-row-row-row-row50e6095d-rowb791ace1-row-row-row6b95387e-row-row-row-row7293a871-ro\
w-row-row-row-rowbf498417-row-row-rowec9d0b29-row-row-row-row-rowdfadd4a2-row-rowd1f2e49\
-row162c0170-row-roweb53bca03f43ad63-row-row-row-row-rowae54e1f8-row-row-row-row96d3e497\
-rowc26c086f-row6e0a02fb-row-row-row-row-row8a327867-row-row-row-row-rowff76907f-row-row\
-row-row-row434f90c03bf7a90e-row-rowcc38ba9ea255823b-row-row-row1ac7cc13-row-row-row8cb9\
6811-row5f95d8c1-row-row-row100b431a-row-rowff646b52-row-row-row-row182309d4-row-row-row\
-rowe84f0add-row-row-row-row-row74c3a4a-row-rowf036d9d5-row-row-row760fa488d62eecca-row-\
row-row-row4f4ef07d-rowf16255c9-row-row-row-row-rowe7b3762f-row-row-rowbe42527d-row-row-\
rowa92fa7d4-row-row6b3bc0bf-row8e9e4b48-row-rowc8b646c28465fc2d-row-row-row-row-rowd372c\
fbb-row6df7ddce-row-row-row-rowf0a276c1-rowa4a7448-row-row-row-row31cb075b-rowc713807a-r\
ow-row-row-row5c79cc2e-row-row-row-rowb0e77f0a-row-row9ffe8a53-row-row-row-row-row4bc0cf\
39-row-row-row-row-rowbecbc1fe-row-row-row-row5e9a548f-row-row-row-row-rowee042c47-row1f\
0f549a-row-row-row-row8764362b-rowa94d7a69-row-row-row-row-row538453d7-row6e4c1fea-row-r\
ow-row-rowa4a6025e-row-rowb05797c4-row-rowc8c86bef-row599964c5-row-row-row-row-rowfcf9df\
0-row-row763f9c4a-row-row-row-rowb1600b8-row-row-row-row66edc073-row669448b4-row-row-row\
-row38753532-row-row527d223d-row55bd792a-row-row1b2143d239ee7b7d-row-row-row-row-row1464\
f0ce-row-row-row-row41a652b3-row-row-row-row-rowc33794df-rowc6b390f6-row-rowc122b9e6-row\
-row2f68620b-row5d333371-row-row-rowf4908789-row-row-row-row-row19cc47e1-row-row-row-row\
-rowa78669c7-row28ac0f07-row-row-row-row-rowa46a5d34-row-row4baeaa0c-row-row-row-row7233\
b8ed-row-row-rowac83661-row-row-row7dc2190-row-rowd6bed410-row-row-row-row2e7f0306-row-r\
ow-row-row41b877e068493429-rowe0a958d4fae13da1-row-row-row83884a90-row-row-row-row22a923\
46-row-row1a93e0d-row8d42d792-row-rowbcf903f4-row-row-row-row5b607567-row-row-row3105f2b\
-row-row-row218fcc7f-row6aedf668fb4cda8d-row679b7a4e-row-row-row-rowcd521165-row8c2980cb\
-rowfc363992-row-row-row-rowbfc74630-row-row78d2395c-row-rowef1ec53-row4ffcaa58-row-row-\
row-row45d008a5-row-row-row8c0bae36-row-row-row-row9b4b64e0bfa9739b-row-row-row-row-rowa\
ba47251-row-row-row861ae7a2-row-row22bb4873-row-row-row5b307da5-row-row-row-row-rowf3773\
0c2-row-row-row-row6be302d5-row-row-row-row-row9d005055-row-row-rowa816510d-row666450f26\
2b85d19-rowceb93283-row-row-row49105f92-row-row-row-row3982de91-row1cb85cb25d510606e1b70\
233-row-row-row-row-row29c565cea1c59af5-row-row-row6025c007-row-row-rowfe1b1cc9-row-row-\
row-row-row922c6c8c-row-row-row-rowc898742d-row-row-row73e8a46265a471ea-row-row69e04d09-\
row3ef5e30c-row-row-row-row5d2f3ff-row-row-row-row-rowfdfd4a34-row-row7e154615-row14c4e0\
5218d0c3af-rowd6111a35-row1b3368ff-row4ac54b07-row8d72cf54aa1906d9-row-row-row-row-row7c\
fbef4e19ea1a76-row-roweae1a7ef-row-row-row39d0a8e8-row-rowbb3da0ba-row-row36605a39-row-r\
ow-rowadc4fab2-row-row-row-row5c979ec3-row54742aa1-row-row-row34c94159-row-row-rowda4cf5\
54c087253841765af1-row72c3a033-row-row-row5f5a3397-row-row-row50c836c8-row-row-row-row3a\
8a102b-row20a66d7a-row-row-row-row2a7ecd11-row-row-row-row-row90eecb6b-row7b64d66ef382de\
2a5dc31ab7-row-row-row40f898d8-row-rowe02b96bb-row99722f11-rowe2828ea3-row-row-row-row-r\
owbf0ddeed-row-row-rowf740f730453473f7-rowaad8e5e1-row-row-rowd70c9e67-row-row-row-row-r\
ow3093ddff-row-row-row6fd1139d-row-row-rowe42554eb-row769f8bcebe302d50-row-rowbf3b255-ro\
w-row-row-row-rowa20c73-row433d6b93-row-row-row-row-rowad6b82f3-rowb6a84ddc2f563cdeb1531\
bf6aed2a411-row-row-row12024b7e-row-row-row-rowcbf3ec5-row-row-row-row-rowd98168e4a9cb3c\
82-row-row-row-row4456c25a31b8e22e8fc9c73c-row-row-row-row31dd2c88-row-row4dc38505-row-r\
ow-row1b15966a-row-row-row-row8e5c2e59-row-row-row83762563-row-row-row94713f47-rowae0717\
a1-row-row-row9f57483d-row32a8b8f8-row-rowc1f9f3be-row-row-row-row93c3856c-row-row-row-r\
ow147715fb-row-row-row-row-rowd6acaee3-row-row-row3db841eb-row3fdf4211-row4d1c42ef-row-r\
ow-row-row-rowe1094858-row-rowbc4b4a19-rowc54c6fd8428fb1b8-row-rowad77305b-row-row-rowc8\
da911c-row-row1d184c36-row-row1118ec79-row6ed58f6b-row-row-row-row-row1c2eed31-row-row-r\
ow-row-rowead5fa87-row8423df3ecd2219a3-row-row-rowb1b30b7a-row-rowc647f40a-row-row-row-r\
owd390a250-row-row-row-row8a56c2c1-rowc981d332b415b0ca-row-rowd0504b63-row-row-row981d33\
2082bcbe20-row-row-row-row6616869b-row-row-row-row-row3c457365-row-row-rowabc244e69d9be5\
03-row-row-row-row-row4719572e-row-row7263b0af-row60df274a-row-rowe174e5447621c9b5-rowe5\
3eabb2-row-row82aa98f3-row-row-row3779b100-row-row-row-row4e3599b65706c7b3-rowd48c2682-r\
ow-rowd5c34fde341b877e1e13d0685a64f135-row-row-row-row-rowd7d82ad7-row-row-row-row-rowba\
5441b5-row-row-row-row-row12cdd7ee-row-row-row-row1cfa79a1-row-row-row-row-row521d32b9-r\
ow-row-row-row-rowb1354961-row-row-row4ebf0937-rowda9abfab-rowd2f50da2-row-row1136bf0e-r\
ow-row-row-row1e25f595-row2ed87ac5-row253012f0-row-row-row-rowe3e9afc1-rowea161b7f-row-r\
ow-row61510ee-row-row-row-row8f57b28b-row101d6847-row-row-row3ed81077-rowa2ca1b3-rowd933\
9e8d-row-row-row-row-row69fe1f9e-row-row-row-rowa0ac442e-row-row7a0962b819d7f549-row2ff7\
c2-row-row-row-row4e994fa-row-row17b76ce81870d42b-row-row-row-row-row8c89704f-row-row-ro\
w350b5e48-row-row42840450831cada48d2504fd-row-row-row-row-row651b0269-row3e5a4e5e-row-ro\
w9721aeee-row-rowf597b923-row-row-row-row-row18be9e82945f1a1a91ba57db-row9858d84a3d1cad3\
d-row-row-row-row-rowba72144a-row-rowb7083d60-row-row77d6b52a-row-row-row-row6043929c822\
12972-row-row198a2af2f4608fc7-row6dec3066-row-rowa6fcfa46953ccbb7-roweeffb079-row-row-ro\
w-row-rowc4da5b27-row-row-rowd3cc477a-row-row-row-row78a2419a-row-row-row-rowe91a974d-ro\
w-row-row-row-rowbda6bdcf-row2702d0fa-row-row-row-row61aab3ba-row-row4d9a0508-row-row-ro\
w-rowe3d78a9415fc09ae-row-row-row-rowba6666e252118551-row-row-row3e0c8407-rowfcf6189a-ro\
w-row311d4d80-row-row-row-row2929d12-row-row-row-row14f4d814-row-row-row-row2ecccd5d-row\
-row-row-row-row3527c1a-row-rowe09733a7-row-row-row-row-row8e3e5bc462a637ec32f6834f-row-\
row-rowdfddcc64f627a069-row-row-row-row-row47971947-row6a7be1b7-row-row-row3704eaf-row-r\
ow-row-row-rowce1d9dd5-row7d678c3a-row-row-row-row90179193-row-row-row-row-row81df0c83-r\
ow-row-row5b6c22cf-row-row-row-row-rowa4ca4cb8-row-row-row-row466b9d53-row-row-row-row-r\
ow41c42548-row-rowc1408c7b-row-row-row-row-row247033e8df001ac7-row-row-row-row-rowc605d7\
1b-row-row-row-row-row63ef8675-row-row-row-row-rowa5d17e52-row-row-row-rowe8313848-row-r\
owc3733a09-rowac8dd1565df31279-rowc0b0a535-row-row-row-row-row5aa0965f-row-row-row-row-r\
ow3a3c45d44aa77872-row-row-row-rowa3fec048-row-row-row-rowd855ecf0-row-row-row-row7eb0da\
c3-row-row-row650b618-row-row-row-rowc53a4aab-row-row-row-row-row38099846-row-row-row-ro\
w2ea88303-row-row-rowbdd03dcca99b44c023d49f3a-row-row-row-row98c47536-row-row-row-row7c6\
c08085cc79685-row-row-row-row-roweb23c4de-row-row622875d3-rowdaa66d13-row-row-row97db163\
1-rowcf84bef3-row-row-row6cc0b47266345930-row-row525f4fa8-row-row-row-rowf4a2acb6952aa68\
ac97625ca-row-row-row-rowe6ca172a3278c136-row-row-row-row10e8f4b7-row-row-row39b2d653-ro\
w-row-row-row-rowa97d722b-row-row-rowadb9db-row-row-row93f37d2e-row-row4a955345-row-row-\
row6a2269f8841831d6-row-row-row-rowb07be21e-row-row-row-row550fbf4f-row-row-row-row-row7\
48ab0d5-row5fb3ab56bae428fb-row-row-row-row-rowfb1ce2cb-row-row-row76a0cdf-row-row-row-r\
ow-row2326e55f-row66e88ad-row32d238f5-rowc731530f-rowde348e57-row-row-row-row-row11fce8c\
f048ff02-row-row-row-rowe9985966-row-row-row-row9673f513-row-row-row-row-row2dd1492b-row\
b200d5d1-row-row-rowf6f32cd9-row-row-row-row-row6c12fa97-row-row-row38f2f74b-row1196ae92\
64bb12e5-row-row-row-row-row10da95f-row-row-row-row-rowbbcd8800-row-row2fa40735-row6e759\
fe7-row-row-row24e24899-row-row-rowa518170f-row-row-row-row-row4b55324d-row892b46cd-row-\
row-row-row-row4a7780b-row-row-rowcf4919c9-row-row-rowb1232434-row-row337ff2d0-row-row-r\
ow-row2e4f0b4447e4e39e-row-row2058a323-row-row-row8d12dfd-row2db37696-row-row-row-rowda2\
f22bf-row-row-rowcb2b113f-rowbbeb5a95-row-row-row-row-row3922ef0d-row-row-row-row-rowb4d\
58fd2312f72ad-row-row-row-row-row8b35b68-row-row-row-row9aeb755c-row-row-row-row2d35b47d\
-row-row-row-row-row9ef758b9-row-row-row-row-row4802b633-row-row-row-row-rowc2f577f0-row\
-rowd68edc4ecb48e3d4-row-row-row-row5a94e8f7-row-row-row3e7820f3-row-row-row-row-rowd5ad\
373-rowfe4b148b-row-row-row26850ee1-row-row-row-row-rowafbc03168ac25fad-row-row-row-row-\
row14e2b2e7-row-row-rowbbdfad2d-row-row-rowaf805decaaa63cc62c40a81-row-row-row34bd93f1-r\
ow9dc02f5d-rowafebfad8-row-row-row-row56d6cff1-row-row-rowbc7b41db-row-row-row-row-row6c\
42f259-rowbc691cae-row-row-row-row5f480e6a-row-row90478955-row-row-row28e7b431-row-row-r\
ow-row-rowed08a815-row-row-row25cba79ea8c9137-row-row-row636616f4-row-row-row-row132dc77\
274b430d2c84aa9d6-row-rowe9e623bd-row-row-row-row-row79fdb550-row-row-row-rowd7783b53-ro\
w-row-rowbb6d987c343fd1d8-row-rowbd04b15cc635cedd-row-row-row2c280b1e72b17b06-row-row410\
abe05-row-row-row1dd1b379-row4fccb296140b790f-row586de8d1-row-row-rowcafb197d-row-row-ro\
w4f3ccb509bc926f9-row-row-row-row-row55ed70ec3051c110-row-row-row-row1542a26b-row-row-ro\
w-row-rowbf8ba106-row-rowf973a4be-row-row9dde01f2-row-row-row-rowd563605a-row-row-row-ro\
w9b7b5ca2-row-row-row-rowedd43485-row-row-row1a85af24-row-row-row-row38276adb-row30cf832\
9-row-row-row4d57e819-row-row-row-row-row9375bb15-row-row-row3cb11051-rowe31e2351-row7ad\
4ef28a8cfb8509518815d-row-row-row-row-row13c95c20-row-rowff16a0fb-row-row-row6944b85b-ro\
w-row-row-row-row8c475360-row-row-row-rowaf50662a-row-rowd9ff2afd-row-row-row-row-rowc2c\
5802e-row-row-row-row2fb62c62-row-row3c21290b-row63a1bc1e-row-row-row-row3ae9ffaf-row-ro\
w-rowf2f96ea9-row-row-row-row-row6ca2e1dd-row-row-rowd73c9629-row-row-row5c2c01d7-row-ro\
w-rowf180285e-row-row71083cf9-row6abdfea6-row-row3be583e1-row8bdbb67477e8da57-row-row-ro\
w-row-row6383e989-rowfd61b586103b3adcd71ec394c5b80cc4-row-row-row-row5b4e503a-row-row9f3\
2fde3-row-row-row-row-row7f9a39c843bdb1f-row-row-row-row-row2baa4905-row75f1d1f3-row-row\
-row7ccbf78c-row-row7be29887-row-row-row-row-row2a60fa7c-row-rowd4e59e41-row-row-row-row\
-row9a6db343-row-row-row-row-rowbe4dffe5-row-row-row-row-rowc7df0cea-row-row-row-row92aa\
2ea5-row-row-row31e8d9f0-row-row-row-rowc5ca31f1-row-row-row-row-rowcd9fdbbc-row-row221f\
b3c5-rowa9fb3444-row-row71f813c3-row-row-row230912ca-row-row-row-row9285e44b-rowcd8db68f\
-rowecd8b053-row-row-row-row-rowb51134fc12324340-row-row24348ebefabcf347-rowdd390a25-row\
917eb2b1-row65e68ed9-row77b8e295-rowdb9643dd-row-row-row-row-row7d379478a9dd61af-row-row\
-row-row-row7ec2fff0-row-row-row-roweb7d3c9d-row-row-row-row-row2344b7f4-row-row-row-row\
b88183ab-row-row-row-row-rowa2912765-row-row-rowf1924d8b-row-row-row54f1ecba-row-row9608\
5827-row9ed98624-row-rowff0af393-row8c3ba5f8-row-rowd885e4b2-row-row5e8ea727-row-row-row\
1fe68e7296f1b72c-row-row-row-row6d9e660f-rowe0f7232b-rowb5a11c42e66a27a6-row-row-row-row\
eeed8b4c-row-row-row-rowc092d2a0-row-row57d25423-rowef0b5de1-row24bdfe3f-rowbe60251298e8\
bf905e5192c889b5f87-row-row-row-row-rowde28e0ef-row-row-row67b94ce3-row535ad3da-row-rowb\
63cb0f0-row-row68a923ad-row-row-rowfddf779f-row-row-row-row-row4b60dfb5-row-row-row685b5\
956-row-rowad1db89cd39c4fb83a4e6b01-row7c4e3573-row-row-row3b559c9b-rowf3950357-rowf2100\
fa4-row-row2f4a8f76-row-row-row-row9b571248-row-row8a26caff-row-row-rowe0796112-row-rowb\
62a8bc3-row983b05b5-row-row-row9a7fd8708d90a1e9-row-row-row4862a5b7-row6f712419-row39a0b\
126-row-row-row-row8f1c0d61-rowa6af2fef-row-row-row-row-row95c63b38-row-rowb475a04e-row-\
row-row-row957870e1-rowf2997f25-row-row-row504a74af-row-row-row-row-row8e6e5386-row-row-\
row-rowd72a70fc-row-rowac9ff683-row3eb3c61d-row-row-row-row-row43cd52d9-row-row-row-row-\
row467dc2804146632f-row-row-rowdef46d5f-row-row-rowf4cc2cb3-row-row-row-row-row835994f-r\
ow-row-row-row-row207675b8416aad89-row-row-row-row-rowe4d30ec6-row-row-row-rowa3ec9b1b-r\
ow-row-rowd557b2f2-row-rowc4331911-row-row-row-row-row5426604a-row-rowd9b160a6-row-row-r\
ow-row25b98271-row-row-row-row-rowbc1b5257-row-row-row2cc39fcc-row-row699282b2b27e97ea-r\
ow-rowc8aa995a-row-row-row-row3f9177ba4241e761-rowef1d830e-row-row60616531-row-row-rowcc\
269571-row-row-row-row-row253bc058a8a63853-rowf1bbcd88-row-rowd31e8d9f-rowde16bbc2-row-r\
owf066d197-row34f9391b-rowfa8cfb85-row-row-rowb427d5f7-row-row-row104d6009-row46bd2e1-ro\
w-row-row9bb701cc-row-row-row-row432b4666-row-row-row-row7a395a7a-row-row-row-row53a89e3\
1-row-row-row4d0a1dc2-row-row-row-row96c1bf6a3624b50f-row-row-rowaaf6b87628b7bc6f-row631\
1d4d8-row-row-row-row6b898b16-row-rowf50e49a2-row-row-row-row6884d953-rowf6e107ac-row-ro\
w-row-rowfedafbd1-row-row-row820356dd-row-row-row-row-rowf6c33517-row1efd2f6d-row-row-ro\
w59873f98-row-row-row-rowb7d3c9d0-row-rowcbbaf885-row7b170c17-row-row-row-row-row6431a36\
4-row-row-row-row14b2bb25-row-row-row-row-rowfc485ebf-row-row-row-row-rowf985c9eb-row-ro\
w-row1b03713d-row-row-row78dde6c4-row-row-row-row9f0fc89-row3606e27a6c60c4ee-row-row-row\
-row7c9bffca-row-row-row-row6538d4fe-row-row-row-rowa7c886b6dfbff9cf-row-row-row74e42894\
-row-row-row-row30b1b0946604616e-row-row-row-rowe2a06138-row-rowf0f04118-row-row5103dbf2\
-row-row-row-row88bfa9e1-row30bd5dfc-row-rowe265fe3-row7ecead58ab148b0b-row-row-rowd9bd0\
e0e35f4bd4d-row-row-row-row-row4fd85ffe-row-rowc5f4f41-row-row-row23a4a77871b5f6d4-row-r\
ow-row-rowed419be-row-row-row-row9afd9a89-row-row-row-row-rowb57cd1e8-row-row-row-row805\
a18d0-row-row-row-row97bd439c-row-row-row-row34db6686-row-row-row-row58024be5-row-row-ro\
w-row-rowf88a45b9-row-row-row-row-row1d83e9228babbeb2-row-row905336bd-row-row-row-row-ro\
w4158885c-row-row-row-rowede659b2-row-row-row-rowdc61d04d-row-row-row-row-rowaa0d5971-ro\
w-row-row4999cf13-row-row-row-row-row9a021657-rowd014a639-row-row-row5dcec81f-row-row-ro\
w-row-row5db0f58a-row-rowf0d26e83-row-row-row-row-row850190db-rowefcb3ce9-row-row-row-ro\
w-row1649d405-row-row-row-row-row7fac5ef5-row8495f3ef-row-row-row558d8168-row-row-row-ro\
wb8ed2097-row-row-row3559289f-row-row-row1f3f4c5c-row-rowfbe86f3b-row-row-row8095bdfa-ro\
w-row-row-row7ef2f7b2-row-rowf3595e2d-row9fe0b7be-row-rowe72a06ae-row-rowc695be61-row-ro\
w-row-row-rowcff05bdf-row7531f2eb-row-row-row-row-row672fdd625ab2bb8c808a1092-row-rowc8f\
863b1-row-row-row-row-row7c605aa0-row-row-row-rowb86f5e7e-row-row-row-row8a627029-row-ro\
w-rowba48944d-row-row-row200ad8cc-row-row15307d3e-row-row-row-rowacedc0da-row-row612cf1a\
1-row-row-row93a5b2d7-row25898aaf-row839a6fbd-row-row-row-row-rowd1c991ae6341cc9a-row-ro\
w2c294d4-row-row2b3eac19-row-row-row85fd150d-row-row-row-row-row179464b-row-row-row613f1\
6ce-row-row-row-rowa4e81f4d-rowb581da7-row-row-row3ba366f2-row-row24403c26-row-row7f40c2\
09-row-row-rowd312e037-row-row-row-row-row21dd96d6-row-row6ef36200-row-rowe1870a71-rowad\
a5b8e-row-row-row-rowb9a687da-row-row92f7f8fc-row-row-row-rowc3256fb24f0cd38e-row-row767\
b4174-row-row-row-row7fee7be476ab3936-row-rowe1c2af9b-row3c5120cd-row-row-row-row-row1f7\
0864-row-rowc3a331cb-row-row-row-row-row8bf98909-row-row-rowd891921a-row-row-row-row955a\
9e4c-row-row-row-rowf21e415-row-row-row-row-rowf878208c-row-row-row-rowae72b48d-rowb7b5f\
73b-row-row-row-row-row23c27a0d-row-row-rowa6df27b1-row-row-rowf3650b95-row-row-rowb1953\
8e5-row-row-row-row-rowed267aaae4078256-row-row-row-rowe0bb7e01-row45823e4e-row-row4eb35\
bcf-row-row-row-row-rowdd7b271446b967aaf83c7b62-row-row-row-rowec5aee3a547fd809-row-row-\
row-row-rowe1271aed-row-row-row-row-rowe89127cc-row-row-row-row1882f9587215e658c450eba6-\
row-row2a3102ba-row-row-row-row36ae2490-row-row-row-rowe139401ae2ac0ea0-row-row-row-rowd\
ee24832-row-row1ff8b39f-row50d3e4307ce9ca21-row-row-row-row-rowdd2d5cbd-row-row-row-row-\
row3a1e733f-row-row-rowbc5d6f46-row-row8b4021c6-row-row-row-row46000067-rowea883030e97a8\
6d1-row2947a3b5-rowce6b682c-row-row10cb2222d2adbb1-row-row-row80a7e327-row-row-row-row-r\
owe687fa3b-row84060ca9-row-row-row818594c4f33513d3-row-row-row-row-rowb433835f-row-row-r\
ow-row-rowa11e58df-row-row-row-row-row8f4c0523-row-row-row-row-row52fae456d4d9f0d9-row-r\
ow-rowe7e36df1-row858b005c-row-row87ffcad9-row-row-row2398fa10-row-row-row-rowdfeff191-r\
owfbacca11-row-row-rowa565e166d1b76c81-row-row-row-row-rowef9b4527-row405d042aaa66d13017\
455837-row-row-row7b52b141-row-row-row-row-row5b89f564-row-row97f8e8c6-row-row-row-row93\
cf32d4ccd44f4c-row-row11e478e9-rowea58386e-row-row5ff5c845-row-row-row-row-rowac4006ff-r\
ow-row-row-row-rowc964009d-row-row-rowd9cf0627060fae3-row-row-row94414785-row-row-rowbc2\
d7784-row-row-row-row8686848e58a98dfb-row-row-rowb3e5b908-row-row-row-row74a8836a-row-ro\
w-row-row37f77319-row-row-row3dca6718-row-row1eb5afcaccfee45-row-row-row-row-rowc8f4703-\
row94ace471-rowbbafb56b-row-row-row-row-rowa2c11f27-row48e067d0c3c10460-row-row5a82c3ca-\
row-row61daab7c8dd2bed8-row-rowf150309c-row-row-row-rowb5ca9c3f-row-row-row-row-row13696\
c9c18530196-row-rowa1a7c86f0b49bee-row-row2762c07e431f98fe-row-row856d2dc7-row-row-row-r\
ow-row84bf73ec-row-rowd90f5433-row-row-row5e4c8a38-row-row-row-row5fd7f5b0-row-rowc5e804\
86-row-rowf783141f-row-row-row-row-rowfdaf7fdd-rowb1a0e64d-rowd65ee48c-row-rowb6ea6acb-r\
ow-row-row-row-rowa535e9a4-row-row9303a66451819e0b-row-row-rowed866a2e-row-row79eb9023-r\
ow-row-row2386d4e3-row-row-row188ea6c0-row-row911ec32d-row-row-row-row-rowe777d105-row-r\
ow-row20467df6-row-rowf81d399-rowc5fa29b3-row-row-rowe8ccccf6-row-row-row-row50b6119b-ro\
w-row-rowa177d09e-row-rowed744501-row662db45-row-row-row-row-rowba06775e-row-row-row-row\
d4bc1e44b1e3033c1f1b02022c75d575-rowc5581d40-row-row8b5df45b-row649d4050-row-row669ff61c\
92da2667-row56590dd8-row-row-row-row54421c805a18d-row58529a8-row-row-row-row94bf099e-row\
-row5b1e5878-row-row-row-row69c27a74-row-row-row-row798ba09f-row212fdcfb-row-row-row-row\
-rowf5d9d612-row-row-row-rowd64111f7-row-row-row-row-row1faae9485de0ed4cd8381a5b-rowee34\
2409-row-row-row-row-row464dcabe-row-row47a93e74-row-rowd67cb721-row-row-row-row-row524d\
2a7b-row-row-row21065cfe37bbcdef-row-row-row4a3bdb866b599354-row-row-row-row78425216-row\
-rowf400a043-row-row-row-row-row826ef3c9-row-row-rowfce3f36d-row1ec18a43-row-row-row3dbe\
b9b-row-row-row891921a0-row-row-row-rowb4ff0fcf-row-row-row-row-row7a1b87e5-row8a449d94a\
e370f63-rowcabf7453-row-row-rowa0dc3bf065b69717-row-row-row73fac98f-rowef6b4d65-row-row-\
row17c31a50-row-rowfbd78c3-row93339e26-row-row-row-row8e0e6402-row-row948f11dc-row-row-r\
ow-rowbd9498a210d6cf8a-row-rowffc45ad64594637b-row-row-rowf0190740cba8d358d4f260b-row-ro\
w-row-row-rowd42c36fea7aab421-row-row-row9eb53bca489e4ae1-rowcbc6a5ed-row-row-rowe00dc42\
6-row-row-row-row78b466c7-row-row-row-row-rowbd527bb3-rowb35c4987-row-row-rowa0ee611d-ro\
w1f4af9c4-row-row-row-rowa4583807-row26e4fe65-row45224eca373e0bd6-row-row-row-rowec3d1ba\
5-row-row-rowae42bccb-row-row-rowa4882fc9-row-row-row-row-row8698a9bb-rowb3f7de35-row-ro\
w-row-row-row47073201-row7de54e53-row-row-row54143b1d-roweab1b02d-row-row-row-row-row369\
051fb-rowcc446806-row-row45a010e3-row-row-row-row-rowd527bb30-row-row-row-row8441b1d3-ro\
w-row-row1f8d16b3-row-row-rowe9aa7e93-row-row-row-row-rowbcb6e705-row-row-row-row-row50a\
3ec6e-row-rowd79c85ad-row-row-row-row-row8483cec2-row-rowfd1f9897-row81138013-row-row-ro\
wc48c90d0-row-rowcbf69daf-row49abf440438b35eafacf1874-row-rowbdc49064-row-row-row-row914\
ebaef-row-row-rowc5881502890d7438-row-row7214b1-row-row-rowe204cc8a9d304817-row3c933dbc-\
row-row-row-rowa7988ef4-row-row3ee10c8-row-row-row-rowb88d3113-rowbe9bca3c7bb2a0c5-rowa7\
7abc5f-row-row-row-row-rowc7eaba522f8634a0-row-row-row-row52caec94-row-rowd9dae0a3-row-r\
ow-rowe485446f-row-row-rowb93c2d1-row-row-row87343e69-row-row-row4da5b270bd64a0e0-row-ro\
we25e4449-row-row-row91cc7d08-row-rowa6316dd6c170843d-row-row-row1c6a925b-row-row-row-ro\
w-rowf997ef18-row-row-row-row79cdbd8e9a3dbb81-row98a6a2a1-row2840721b-row61214439-row5cb\
57158-row-row-row-row42dd7c0f-row-row-row6974b01d-row-row-row26796179-row-row-row814377d\
5-row72518b828a14a5d2-row-rowd868121d-row-row-row-row-row616f0e90-row-row7b7083d6-row-ro\
w3bc7b14c-row-row-row-rowdf7ddce0-row-row-row-row87466396-row-row-row-rowbd76c60d-row-ro\
w-rowadd71fdf-row-row-row-row-row4552468c-row-row-row-rowa147d8dc-row-row-row-rowcb3d366\
c-row-rowbb9d903e-row-row-row-rowdae88a02-row-rowc665c69f-rowbd16d689-rowfaeceb09-row-ro\
w-row-row-row621cc86b-row-row-row-row-row4b430d2088363a6404adefd-row-row-row-row-rowe6b7\
f1fd-row-row-row-row-row306f93a5-row3ee3bddf-row-row-rowf44e6a9a7efea51a-row-row-row-row\
168bf0f4-row-row-row-rowcdffcb40-row-row-row-rowe87f029f-row-row-row553fb711-row-row-row\
cfe4ae77-row-row-row-row-row3206ac85-row441b1d3084a1a157-row-row-row-row-rowf4f0770d-row\
7c129049-row-row-rowe03dbbe8-row-rowb230cd93-rowa1f592b7-row20f437d1-row-row-row-row-row\
b31a2c98-row-row-row-rowc6e388b815a291ef-roweb8f61ca254de585-rowe1a4dd06-row-row-row-row\
e9f848ea645b2361-row-row-row24226991-row-row-row-row-row94ef0169160e01c-row-row-row-rowa\
4f3ccb5-row-row-row62464868-row-row-row-row3c81188f-row-row-row5712751b-row-row-row21120\
a66-row-rowde46b384fd01c602-row-row-row-row203ad08e16d98e3-rowc0f2c224-row-row-row-row91\
34aec8c59788d-row-row-row-row-row8668b1f9-row-row-row6b0a59c51ed3af7-row8bbde3df-row-row\
-row97ee7d8-row-row-row-row2bc81b9a-row-row-row-rowccdffcb4-row-row-row-row17156075-row-\
row-row-row-row35c4c58b-rowdffb9ef9-row-row-row9130e85a21841f17-row-row-row-row-row23390\
a8c-row-row226d7e1c-row-row73a151d-row9345c353-row-row-row-row-row77f487bf-rowb34a245a-r\
ow-row33afea92-row-rowfc8403e9-row-row-row-row-rowd44a0993-row-row-rowbad203ce-row-row-r\
ow-row93b1603f-row-row-row2959c8e2-row-row498e21ab-row-row-row825cce9c-row-row49bcaa3-ro\
w12201e13-rowcea70d56-row-rowd3d00de-row-row-row-row4ea136a2-row-row-row-row56f4a286f340\
942e5bc6dcb-row5193c338-row-row-row-row9751a6b0949abf44f472b4f4-row-rowcfd2894a-row-row-\
row-rowe1e08230-row-row-row-row44f25708-row-row33322879-row-row-row8191422c-row-row35470\
372-row-row3fcd1ce42a731fa9-row-row-row64fd2fd4-row-row-row-row1512aaa9-row530d0983-rowd\
cdf9266-row-row-row-rowd5336898f7d0de7649be196d-rowca5f84cf-row32e45e22-row-row7ab71c93-\
row-row-row5c74697-row-row-rowe5ec658d-row-row-row-row-row1b935883-row-row-row7e63106c-r\
ow-rowecc68b26-row-row-row-row3d03e33-row1a07ed0b-row-row-row-row-rowa553bc39-row-row-ro\
w-row-row24d0236c-row-rowb37a1c1caea2ac4f-row-row-row-row-row3b85945d-row-row-row-row-ro\
w32846e9e1a55b762c3e54eba-row-row-row-row4f1ef8bb-row-row-rowa828763a-row-row1a37e4cd-ro\
w-row-row40dac643-row-row-row-row-row6007ed72f519f70af2e7497c-row-row-row-row46e95f6c-ro\
w-row-row-rowf3b2d5ec-row-row-row-row3d7c9cc1-row5121ae87-row54c1f4f8-row-row-row-row2b6\
e76c3033ee7b-row8df0916d-row-row-row-row-rowd5d5750b-rowbc092d2a-row-row745ab913-row-row\
-row4cf7f895-row-row-rowd497d3ea-row-row-row-rowfdcd5272-row-row-row-rowcfa291888561805f\
-row-row-rowdb365459-row-row-row1af14c10-row-rowb7c1a4a3-row1c710a2-row-row-row-row4a179\
12c-row-row-row-rowc3855f36-row-row7591e26f-row2b0eb457-row-row-row-row-rowf82a5635-row-\
row-row11b48127-row-row-row90710952-row-rowda58a2bc-row-row24648680-row-row-row-rowe8aef\
a61-row30ff7aeb-rowe8c11f8e-row-rowa3210eab-row-row-row14471e39-rowa10c33b2-row-row-row-\
row4486ba1c-row-row-row-rowd7c605aa-row-row-row-rowcf36f49c-row-row6bd7556d-row-row-row4\
7df80e-row-row-row-row16bbe8b6-row-rowd253012f-rowd0bbe84f-rowe419a783-row-row-row-row-r\
ow3b37ca06-row-row-row-rowa2d34454-row-row43eb256e-row-rowcfb4b6b5-row885fba5d-row-row-r\
ow-row-rowf329666b-row-row-row1aa381b9-row9aedf9a-row-rowab924d24-row-rowd47a0155-row5be\
9e4e8-row-row-row-row6323fa05-row-row-row-row-row2356dd21-row-row-row-row-row6e27d590-ro\
w-row344b7f40-row-row-row-row286efaa-row-row134b9a07-row-row-row6dce5dd1-row-row-row-row\
-rowd6a1017b-rowd8acb35-row-row-row-row-rowf9a39c806a70344f-row71c81c01-row-row-row-row-\
row4c9e80d6d342d7f9-row-row-row87942ded-row-row-row-row-row82ecb5e2-row-rowfa15b131-row-\
row-row26f72392-row-row191e8e06-row-row386987ca8d12dfd0-row-row-row-row38e749e3-row-row-\
row-row-row823efc07-row-row-row-row-row711a6226-row-rowc9a61d8c-row-rowf8d81010f442bd32-\
row-row-row-row398e8bf9-row-row-row75142056-row-row2028ab61-row-row-row-row-row529af4d2-\
row-row-row-rowcdbdae51-row-row-row-row-row4b13155e-row-rowbfd96b5d-row-row-rowa83423a2-\
row-row-row-row78901c6d-row-row-row342dacab-row5ee81ee6afd9d5ab-row-row-row8a749556-row-\
row-row-row4eef00f9-row-row-row-row-row3f01907444a48cb1-row319b0f99-row-row-rowefa6f28f-\
row-row-rowf640104-row-row-row-rowc0572d76-row-rowd5f347a0-row-row-row-rowa35cb3d5-row-r\
ow-row6e39fabd-row-row-row65869f55-row-row-row-row-roweac3d55a9876aadf-row-row-rowd6d0f9\
3d-row-row-row-row-rowf4c07f4b-row-row-row6a4be9f5-row-row-row-row-row6cde8707-row-row-r\
owac6ffec1-row-row-row9ccb22f-row-row-row-row-rowd4f7c36e24a02baa-row-row-row-rowaf206e6\
8-row-row-row-row46cb8cd7-rowa213654c-row-row-row-rowefd6ca-row-rowaaa8ee1f-row-row-row-\
row-rowce4d9597-row-row-row-row-rowea33ee14c9e1c2b6-row-row6896fe80-row-rowf2db9c14-row-\
rowd14bcf95-row851f6370-row-row-row-rowbf2bb1823b67c1c8-row-rowf8ea353d-row75563d45-row7\
42ac151-row-row-row-row-rowf9fa62e-row-row-row-rowbb61eb14-row-row-row-row1cdca70c-row-r\
ow88fb4f0b-rowe6ac4495-row-row-row21a1f1ac-row-row7109520-row-row3e360404eaa602c5-row-ro\
w-rowb8518be9-rowb8cf4e02c1be4e94-row-row-row-row623a9b00-row-row5aee60b6abd46a13-row810\
7d2ab-rowc93408db-row-row-row-row-row284c1f83-row-row-row671db835-row-row-row-row-row9a6\
205db-row-row-row45bde378-row-rowb3da0ba0-row-rowb4637b21-row-row-rowec48c90d-row-row-ro\
w-row-row6568ccc0-row-row2064508b-row-row-row-row-rowa72cf208-row-row-row-row6feee6327ca\
e24f7-row-row-row-row-row771d4de7-row-row-row-row-row22700267a69523c-row-row2b8c7670-row\
-row-row-rowe550d0df-row-row-row73dcf6fa-row-row-row-rowfdc1a50a-row-row9fc2e529-row-row\
-row-row-row796dce0a-row-row-row-row73cad1cd-row-row-rowf639c59682f8634a-row-row-row-row\
b52f0791-row-row-row49405754-row-rowb7a3d20e-row-row-row-rowfb8432-row-row-row-rowd12dfd\
00-row-row-row-rowd11bd7d3-row-row-row8f39dff6-row-row-row-row8d84f481-row7902311eee3fd1\
71-rowf054ac6a112b11a6-row-row706ca84b-row-row-row-row-rowf4ae5a1e-row-row2c3a304b-row1a\
4a09fa-row-row-row-row8fd574a45f2a3bd5-row-row-row-row-rowa95f9f963a00a0aa5f1816a8-row-r\
ow-row-row27c2b002-row-row45646bb9-row-row-row-row-row33267b11-rowc23c10ad-row-row-row37\
9dfb5ac229eb80-row-row8a8042be2f26451c-row-rowf3e2cdae-row-rowa8f402aa-row-row6d20a3f6-r\
ow-row463ba591-rowa3ec6e0-row-rowe75386ab-row82512134857f52f42c6a280d-row-row-row-row-ro\
w60f14c77-row-row-rowafb055ae-row-row-row-row407ad6bf-row-row-rowe329d0b9-row-row-rowea4\
61341-row5ebe9ee9-row3c157ba3-row-row-row-row-row41d64a75-row-row-row73acff385bb9ed2685b\
af81ea6017614-row-row27509b51-row-row-row-row-row228b50b1-row-row-row-row-row884d9530-ro\
w-row-row-rowc7fcdf7f-row7c3062de1709b30d-row-row-row54dfc78d-row402d0c68-row-row8436046\
b-rowdec4759d-row-row-row-row-row8ad484da80d7dae9-row-row-row6a99b44c90a101142bf8135c-ro\
w-row703cb089-rowf7dc8bde-row-rowc0d4ef8f-row67ad9f7b-row-row-row-row-rowddf8e92d-row-ro\
w-row-row-rowdb487986-row-row-row-row2ff1d18c-row-row40eceb706598c48297ed3b5e-row-row676\
b828c81614a6a-row-row-row-row4e237489-row-row-row-row-row8fe746c480e3687ae71455-row160e2\
edb-row-row-row-row-row54afcfcb-row-row-row3228458-row-row-row-row4128909a43bb2dac-row-r\
ow-row-row70010b5f-rowee9fc0f5-row-row-rowb2ae8fac6b177665-row-row-row-row-rowf9f166d7-r\
ow102f8d74-row-row-row-rowd7f5fd6c-row-row26a2e176-row-row224fab87-row-row-row-row-row6a\
5e0f223d4ca4ff-row-row-rowa41c92dd-row89a908e6-row-row-row-rowad0b936f-row-row-row-row-r\
ow2eea9ff2-row-row129de02cf041180-row-rowe4a317044fea852b-row-row-rowb7f19c65-row-row-ro\
w-row-row491c0cfa16ebe078d2298132-row-rowa583b3fb-row-row-row83a61d25-row859e3a9-row18b2\
f11a-row-row-row-row6b476e27-row-row-rowf6634593-row-row-row-row-row1cacaf4a-row-row-row\
-row9fa51294-row-row2720a38f-rowa36ed902-row-row-row-row1244686d-row-row-rowd03278ceaabb\
134cd75a68be3ce10813-row-row-row-row-row519f70a0ea93dd98-row-row2cf3978e5b7e47fcbe18d28-\
row-row-row-rowbc3924ecb958bd83-row72e172c83ec5eb4a4d75baae-row-rowe06db3aa3cecb57b-rowe\
2d058fad9ed05d0-row-row-row-rowcaa1a1be4c3e9152-row-row-row-rowabb01fb9-row-row-row-row-\
row63062770-row-row3cc3357e-row-row339217fd-row-row-row-row-row52e8bf29-row-row-row-row-\
row3b19f771-rowa2def1bc-row-row-row-row5d45589e-row-row-row-row6526afd1-row-row-row820f0\
445-row8f57857-row-row-row66c44076-row-row18b6b78-row-row-row-row99e443c2-row-row-row-ro\
w6ec4ac6682b6194-row-row-row-row8eec159f-row-row-row8ece430ab4814db6477946b2-row-row-row\
-rowcb96ae2b-row-row-row-row-rowc6839934-row-row-row-rowcc92325d-row-row-row9691c7a8-row\
-row4827008d-row7bd0735a-row-row-row-rowd6fa793a-row-row-row-rowfec8d6a4-row-rowde76ab46\
-row-row-row-rowff3473904cbc265-row-row-row-row-rowecbaddbe-row-rowb105519f-row-row-row-\
row-rowdc4fab20-row-row-row-rowdf123ff4deabab9-rowc46ebe3b-row-row-row-row-rowfd7f881b-r\
ow-row-rowfa3383c6fb9aa4e4-row-rowb63cb0f-row-row-row-row-row3f318836-row-row-row-rowba5\
e7fe-row-row-row-row879fdb55-row4850808ab039c52f-row-row-row-row-row9d7e126e-row-row8f7b\
fce5-row-row-row7f7c6733-row-row-row6fa11bdb-row-row-row-row-rowaa5b23c8-row-row-row-row\
a4b8278b-row-row-row30161be6-row-row-row-row2392553-row6f956e73-row-row-rowa5480ed1-row-\
row-rowa63d1b3e-row-row48929d79-row-row-row-row-row6b0bc8fd-row-row-row701eddf4-row-row-\
row-row1c3a9a99-row9942374f-row-row-row461dd2fc-row-row-row-rowc993f85f-row36fbeee7-row-\
row-row-row-rowc1dc2129-row2ca5cd37-row-row-row-row-row94faaec8-row-rowa0709f04-row-row3\
76e0398-row-row773b207c-row-rowe3a792d2-row-rowadb94d4a-row-row793dd6483111a018-row-row8\
9c6db7b-rowb5235a29-row37a9a8c2-row-row3e95f388-row-rowd282f8f1-row-row-row-row-rowa380f\
e2f-row-row-row-row-row38c2ff89-row-row-rowa66d1300d19999ec-row-row44c8d70b-row-row-row4\
1f41d0a66b21b49-row15c06484-row-row-row-row7c7e2d35-rowe9da7655-row-row-rowcbd8cb1a-row-\
row-row-rowd1e76443-row-row-rowf2b751ba5c85799642a1d6e5-row-row-rowfc540c27-row45e22dd2-\
row-row-row-row2697340e99a226d3-row-row-row-row-rowf412c57061513bfb-row-row-row-row-row3\
aba07ed-row-row-row-row-row2d116a23-row-row-row800c4e79-row-row-rowe389c03d-row-row-row-\
row-rowf2c976e7-rowa7689732-row-row-row-row90d0f8d6-row-row-row-row1dc60611-row-row-row-\
row-row44d48473-row-row-row-row-row3f617ff8-row-rowc51c7816-row-rowce294b3d-row-row-row3\
78bd62d-row-row-row-row-rowe93ee1a7-rowa7a6c0a-row-row1b9f05eb-row-row-row-row-rowffe22d\
6b-row-row-rowa07c4c6c-row-row-row-rowd843c7c3-row-row-rowc79ceffb-row-row-row-row-row19\
00bb71-row-row-row-row-rowa4d5fa20944cf4ed-row-row-row-row-row3b07d244d17bc757-row-row-r\
ow-row-rowd7ba5842-row-row4db7d79d-rowb803c192ecf682e8-row-rowc7af15283dac9483-row-row-r\
ow-row-row52dd11c1-row-row-row53b44b99-row-row-row-row-rowa523c477-row5a34f973-rowb4b145\
78-row-row-row-row9ea98e62-row-row-row-rowf084a42c-row-row-row-row6bb982d8e65e7a3e-row-r\
ow2917abf3-row-row-row94cab706-row-row-row-row80e38851-row-row-row-row-row4d76fcd-rowa5e\
3a37f-row-row-row-row-row9cc4ab2b-row-row-rowea760b03-row-row-row-row-row194e85c8ff58bde\
a-row-rowe1ab27b-row-row-row-row-rowc17c31a5-row-row-row-row-row1f7af186-row-rowfa6f28f0\
1e919281-row-row-row-row-rowc677ebcc-row-row70ba72a232c68b8d-row-row-row-row-rowea2840ac\
-row-row-row-row47f708cb-row-row-row33c20fbf-row-row-row9327f0be-row-row666ffe5a-row-row\
b881569-row459adb4-row-row444b14f2-row-row-row-rowcef4d7ad-row-row-row4d6a0d46aeb4d17c1d\
062709-row1148e43b-row-row-row-row-rowb212fafe-row-row-row-rowf9c16f15-row-row-row4a0be3\
c4-row-rowa195a333-row-row-row-row-row5491fd36b099b4b3-row4426ca98-row-rowfc962916d139aa\
6863bf8eb3-rowde947ddb-row7806acec-row-row2e3ce617-row-row-row-row-row1ecd37ab-row-row-r\
ow-row-row554b6479-row-row-row-row-row7d855ecf-rowe1f2a75d-row-row-row-row-row38b75221-r\
owca16c30-row-row1d935cf-row-row-row-row-row9d4e1aac-row-row-row-rowdb841eb0-row-row-row\
-row6a2e1760-row-row6ea597a9-rowc15e5f10-row-row6556a793-row40aace81-row279e65a87a8724d1\
-row-row-row-row-row9b0947f1-row89e4ae10-row-row-row-row9be6f98e-row-rowade9450c92c8013a\
4fba8d69-row-row-row-row-row2b5c7eae984d2ae2-row-row-row-rowc71746e-row-row-row-row63b3e\
14b-row-row-row-row-rowb9e8a4c9-row7bee45ef-row72ff455d-row-row-row792003b3-row-row-row1\
66e1e5f-row973f8183-row-row-row-row-rowe864f67-row-row-rowde049695-row508619d9-row-row-r\
ow-row-row22eb4035-row57603f72-row-row-row-roweaf3cd1c-row-row-row-row526afd10db664c1b-r\
ow84b3c6844a89a5dd-row58cdd855-row-row-row-row-rowf21bbd0c-row-row-row-row790dde86-row-r\
ow46896fe8-row-row2374afb6-row-row26b506a3-row-row-row51cf6862-row-row-row-row75e5f77-ro\
w-row-row223d865a-row-row-row-rowb93aeaee-row-row-row-rowa0ecf1e-row-row-row-rowa71accdb\
-row-row-rowd0fe053e4c2c6c25-row-row-row1679cbc7-row-row-row2b6ea3db-rowf85a4df7-row9d6b\
ed41-row638f96f1-row-row-row829ebe7-row-row-row3970b96454620574-row-rowebfafeb6-row-row-\
row-row2f1a97b4eb5f6a08-row-row9257019-rowf6756ac0199c501f-rowc11094b9-row163e269d-row-r\
ow-row67e944a5-row-row-row-row-rowa6616598-row-row-row-row854f5b32-row-row27ce5d6a-row-r\
ow-row-row9ee5338c-row-row-row-row25e97a33-row-row-row1ce85474-row-row-row-row2e0cee55-r\
ow87166bd4b0878f86e60a3822-row-row7d2be710-row-row-row-rowe30bfe24ab625562-row-row-row-r\
ow12b00559-row9ec760f7-row57de018b-row-row-row83d614e7-row-row-row-row-row2c45ddb3-row-r\
ow-rowc9163646-row-rowd40e6469-row-row-row106b329e-row-row-row-row62d62fae-row-row-row-r\
ow7f5e949e3c6ef362-row-row2da15169-row-row-row4cda260087e1f844ffd68003-rowd98d164c-row-r\
ow59a5122d-rowed389fd7-rowd330b2cc-row-rowdceb3fce8047f3a3-row-row-row67fb69d21be122da-r\
ow-row-row-row8453d700-row-row-row-rowa44c8a9f-row-row-row-row-rowebef514e-row-rowa8042b\
e086d44ee5-row921a475f-row-row-row37d9a084b8ab03a8-row-row-row-row7203c12b-row-row-row-r\
ow-row96a3ecd5-row-row-row334ffb0ec71f2de2fa814e1d-rowd18774bf-row11c6a654-row-row-row-r\
ow165bf93228f9d95e49dbec02-row-row-row-row222b612d-row-row-row9e5bc40b-row-row-row81a367\
59-row-row-row13db814d-row-row-row71d3c969-rowae670725-row-row-row-row-rowfbca9ca67ac29c\
e-row-row-row-row33444da6-row-row-row-row347b7702-row-row57903734-row-row65d469ac9e97693\
5-row-row-rowfee6a939-row-row-row-row-row1c5ee4f3-row-row-row435b3e28-row-rowb1776650-ro\
w-rowb9cad234-row-row-row-rowea421fc413ab5c7-rowd45c2ec0-row-row-row-row6d509bb81399645e\
-row-row-row-row38d524b6-row-row-row-rowb6485e58-row-row-row-rowcb0d3eaa-row-row-row-row\
768d66a1-row-row-row-row-row7e453dd7-row-row-row-row-rowfe0f6f61-row-row-rowe3779b10-row\
-row-row-rowccb67cb7-row-row-row-row-row4ae31d9c-row-row-row-row259bafdc-row-row8ff34739\
-row-row-row45701921-rowf3c4fb19-row-row-row-row-row8e32ae5c-row-row-row-row69b05547-row\
-row-rowf7ac941c-row-row-row-row911315c5-row-row-row66ffe5a0-row-rowd2175c05-row196c585d\
-row-row-row353b560afb7cd24f-row-row-row-row-row6eb7bcd6-row-row5ae2b34e-row-row-row-row\
bd827375-row-row-row-row-row58bbb328-row-row-row-row334a985-row-row-row-row-row4ed12e64-\
row-row157e4795-row-row-row-row-rowd587aab4a7f87e78-row-row-row-rowda889a7e2bbc6e32-row-\
row776b183e9c94b369-row-row-row-row-rowf78ec187-row1106c74c5646e8ab-row-row-row77c48ffd-\
row-row-rowed921796-row-row-row-row28c9e19c-row-row1a1a12383d8ec1ee-row-row6f535184-row-\
row-row-rowad595dc6c743783c-row-rowf8d8101-row-row-row4814db60492e3227-rowa8e1dd7d-row8b\
102a043654acd1-rowb45f87a-row-row2714f627-row-row-row-row-row6bf52802ab26b038-row-row-ro\
w-row766f940c-row-row594b9a6e-row-row-row-rowcddb80e6-row-row15de3719-rowae24ea36fc78568\
1-row-row-rowb54cda2615f05c46-row-row617abbf8-row-row-row-rowc2f577f-row-row-row-row-row\
fcd1ce40675fd524-row-row-row-rowb6c62071-row-row-rowfd91ad48-row-row-row-row3218d1b2-row\
-rowdf301289-row-row-rowb01bf29a-row-row93938daaaa78f65d-row10890533-rowe6e7e9bf-row-row\
-rowf4309805-row-row-rowd5e12273-row-row-rowb32c51c5-row-row-row-row-row7245de1a-row-row\
-row-row8dc099ab-row8db4ec43-row-row-row-row-row1fbd0e75-rowa9ad69ed-rowb02e17c7-row-row\
-row2af0e1c2-row-row39051c78-row-rowfbd64a0e-row-row25001b2edd8d4c41-rowc9ff954b-row-row\
-row-row-rowfa038c04-row-row916c8d8441166b6d-row-row-row-row-row89b4b64e5e2eb7a3-rowb2cc\
6241-row-row-row55f91e54-row-row6b7765e9-row26074cc831faff1d-row-row-row-row-rowa6badd57\
-row750872ee2d238f50-row-row-row-rowaf9e3081-row-row-rowaef076a6c81ab214-row-row-row-row\
802a210ee5e0b825-row-row-row5edc717e-row-row-row-rowa64f406b-row-row-rowd7ea50047d5bded2\
-row-roweeb1e622-row-row-row-row3e18316f-row-row-row35e29820-row-row-row-rowf86c7324-row\
-rowe742a3a-row-row5198cbcf0e493b0eb119fb1-rowa6139b41-row-row-rowcd3fec382a255552-row-r\
owf3051c11-rowd37e7d23-row-row-row566b3305-row-row-row-row-rowf7beb949-row-row-row-row-r\
owffb235a9-row-row-row-row-rowd0e032a9-row-row-row130ff4dd-row-row-rowa30ee97e-row-row69\
e806f-row-row-row-row-row5fef84-row-rowbbbb62d3-row36de1c52-row-row65c8bc44-row-row-row-\
row1bcefdad-row-row-row45b2361060738a5e-row-row-row-row17754ff9-row11848965-row-row-row-\
row-rowf84ea08f-row-row-row-row-rowa6915d5a-row-row6c074d2f-row8b2dfc99-row-row-rowdddb1\
698-row-row5e10e50e-row-row-row-row34ab6ec499bff968-row-rowb9f45231-row-row-rowda1cfd92-\
row-row76f9038d-row-row-row7466667b-row-row-row-row-row26c72bd0-row-row-row-rowb4f36267-\
row-row-rowa8ffb012-row-row-row-rowde58d8b1-rowaa96c8f2-row-row-row-row133fec9f-row1e4f7\
59270fc8f91-row-row-row-row-rowec8ae5fc-row-row-row-row437f8882-row-row-row-row4cec4b2d-\
rowf55c13f9-row-row-row-row-row4b99d38-row-row-row-row595747d6fe1c31d-row-row-rowe717e18\
1-rowef3b55a3-row-row-row-row-row75a4079c-row-row6dda0b39-row993689e7-rowb3a4b12f75ec9c5\
-row-row-row59751a6b-row-row-rowfb6aad22-row-row-row-row47b4ebdc-row-row-row-row231b37f7\
-row-row-row-row-rowe90ee9e5-row-row-rowcecb57b0-row-row-row-row4b7304e2-row-row-row-row\
936395e8-row-rowac0461d5-row-row-row-row-rowf0c6c11b-row-row-row881d9d6e12252d-rowd509e8\
9b-rowd1f98970-row-row-row-row70ea6a64-row-row-row-rowaffe2005-row-row-row-row-row244a5a\
-row-row7e80e301-row-row-row-row-row1e73bfec-row-row9a320e19-row-row-row-row-row8e3532a-\
row-rowbc991470-row-rowa84648cf-row-row-row-row-rowd169a22a-row-row-row-row48fe3a65-row-\
row-row618ce125-row-row-row-row-row115491a3-row2e0140ed-row-row-row-row-rowb91d1859-row2\
ac0ea00-row-row-row-row4438efc5-row-row-rowb99ada72cf192207-row-row-row-row-rowbb7fbda9-\
rowc7914293-row-row-row877b63e-row-row-row-rowd8e5d436-row-row-row-row43a9087f-row-row-r\
ow958a960e-row-row3b26b9e-row-row-row-rowe1d4d4c8-row-row33fdb4e9-row-row-row1494e890-ro\
w-rowd34e8561-row-row-row-row-row94342ae-row-row-row-rowe5b0c063-row-row-row-row-rowbfe5\
18c5-row-row-row-row-rowa49a54f6dc9d7577-row-row-row-row-row5ce5691a-row-rowe2dc0662-row\
-row54a42263-row7df77380-row-row-row-row4e536c4b-row-row-row7788ead3-row-row-row5f8a2b59\
-rowadf4f274-row-row5cf78e47-row-row-row9e19a71c-row-row-row-row817c6ba-row-row6d0e7ec9-\
row7b22b97f-rowe6d5c492-row-row60af2f88-row-row-row-row9f80c83aabf23ca8-row-row-row-row4\
0bcf3ae-row-row9aafd032-row-row-row-row23b6cca5-rowbaefd663-row2899e9da-row-row-row-rowc\
4ceadbf-row2aa3176b-rowc009631f-row1e7f6d54-row-row-row-row29779b77-row-row-row-row-row4\
e83640d-row1fc8bbdd-row-row-rowfe7b0c4d-row8e02b69a9e499ede-row-rowfb0abd9e-row-row39650\
bfc-row-row-row-row8ba0114ac4fea581-row-row-row-row-row3b97b98a340fda16-row-row-row-row8\
cd73aa6-row-row-row-row6926e5c6-row-rowbcc90c321e619abf-row7da9a929-row-row-row121470ab-\
row-row-row-row-rowb8219427-row-row-row6dbc38a4-row-row-row-row0be125abb-row-row-row-row\
-row75fd7f5b-row-row-row-row-row4301c669-row-row-row-row-row3bd35eb4cdab8924-row-row-row\
-row7d49b9a5-rowd593581c-row-row75d3ff5eedb661f059b7375a-row-rowf096c959-row-row-row-row\
-row17577d64-row-row-row-row950cd3f5-row-row-rowc29c0031-row-row-row-row-row6af9a3d0-row\
-row626a92c2e3cbdd2c-row-row-row-row5629161696861a40af029bd3-row992464ba20e212a4-row-row\
-row-rowf3f4f2db-row-row-row78547743-row-row-rowab869fbce3f55d29-row-row-rowd2352e9a-row\
-row-row-row828cc65e15ae3f57-row-row-rowd09e15ba-row-row-row-rowf8a8184e-row-row610f1f0c\
a5c9975-row-row-row-row-rowca4d5fa22c87faa2-row-row48b0700e-row-row2aaec4d3-row-row-row4\
8ce42a3-row-row-row-row-row63d1b3e0-row-row9e3779b1-rowa61f48a9-row-row-row-row-row83b84\
252-row-row129232c4-row-row-row-rowb5fa9401-row-row-rowdd8958cf52c1c37-row49f9be97-row17\
39aacf-rowd96f43b7-row-row-row-row-rowcb8b00c3-row-row-row21542755-row88ad84b4f4fc2475-r\
ow-row-rowe497699c-row-row-row-rowdde6c400-row-row-row-rowc9285b73-row-row-rowfe5d39b8-r\
ow-row-row-row8cf50d3b-row40be35d-rowebd17eb9-row-row-row-row-row583df10f-row-row-row-ro\
w-row3f13b5a1-row5fe3a318-row-row-row-rowced705184f9cbad4-row-row5c37af3f-row-row-row-ro\
w-rowcf66ec5e1b6360c1-row-row-row-row-rowa2258a79-row-row-row-row-row3fa39ce7-row923819f\
4f2698763-row-row-row-row-row330230b7-row-row-row-row-rowcf24cf6f-row9bf91ebb-row-row-ro\
wacaba3eb-row-row-row6ba75dab-row-row-row-row-row55db4bbf-row-row-row-row-row560b4381-ro\
w-row-row33f20781-row69628af0-row-rowaa48fe9b-row-row-row9910d05-row-row-row-row-row1bb6\
33a-row-rowdf722f78-row-row7f8e8c60-row-row-row-row74189c24-row-row-row-row8aa48d18-row-\
row8af2576f-row-row-row744893e6-row-row57a25c61-row-row-row9e677173-row-row-row-row-row4\
b253a8b-row-row-rowa189f5cb-row-row-rowe3b9b7ff-row-row-row75c1da31-row-row-row-row-rowa\
39ed0c4-row-row20889ae5-row555d89a6b6d8459e-row-row-row-row2d538712-row-row57f026b8-row-\
row-row-row244d2bb-row-row-row5ad08e21-row-row-rowc3556774-row-row-row-row61bcd8e7-row-r\
ow-rowc3d3298d-row-row-rowf8ba3d7b-row-row-rowc4bc889225add509-row-row-rowecead580580df9\
4d-rowb833b954-row-row-row-row589de093-row25fb9f60-row-row-row-row8a08f86a274ca7d-row6f8\
34946-row-row5689059a-row-rowba189c8b-row-row-row-row-rowc23aa17-row-row-row95964376-row\
-row-row-row2adebc95-rowa022d4ad-row729f55d9-rowc12e674e-row-row-row-row5253a24-row-row2\
9a79339-row-row-rowba366f20-row-rowc0c2ca629c76e0d4-row-row7ea52d5b-rowa9bf8f1a-row-row8\
b8dec1d-row-row-row-row-row862d0ccf-row-row-row1cca81df-row8137ca6d-row-row-row-row-rowc\
77f1d66-row-rowa33333d8-row-row-row-row71682c7d-row-row-row5676e06d-row6a403c8d-row-row-\
rowd2d0c348a8c40ae8-row-row-row-row18dc7117-row-row-row4b0767f67f70b9cb-rowcd0ff476-row-\
row830a8877-row-row-row-row-row5f78062cbb4fc5e7-row-row-rowe15712af-row-row-row9a4fe0ae-\
row-rowaf82e23-rowce5942ff-row4a7780b08c58095-row-row-row-row-row2a554d14befbb9c0-row-ro\
w439d5b17-row1500857c8f99cf7a3ff1673e-row-row13ab898b-row-row-row-row-row35892061-row4d4\
5c2ec-row-row-row-rowf1e017e2-row-row-row-rowd002810c-row-rowf967f756ba965ea4-row-row-ro\
w-row3bb58c1f-row-row-row3d5eca2c-row-row-row-row85cd1d4b-row3d9a6f56-row-row-row-row215\
fd4bd-row-row-row9a9dab05-row-row-row4c7a367c-row-row-row-row7185ff12a0ca16c3-row-row-ro\
w-row-rowcc147044-row-row-row-row9b1b6d1e-row-row641f7e37-row-row-rowdd0f8a28-row-rowe27\
06976-row-row-row-rowda89dca-row-row42bfa97aefb917bc-row-row-row-rowf6fae6cad895588-row-\
row-row-row",
            offsets: ::perfect_map::__format1::Offsets {
                width: 3,
                bytes: b"\0\0\0\x14\0\0$\0\0?\0\0S\0\0c\0\0{\0\0\x83\0\0\x8f\0\0\x97\0\0\
\xb3\0\0\xba\0\0\xd1\0\0\xd9\0\0\xe1\0\0\xf9\0\0\x01\x01\0\x15\x01\0!\x01\09\x01\0U\x01\0\
q\x01\0\x85\x01\0\x8d\x01\0\x99\x01\0\xa5\x01\0\xb1\x01\0\xbd\x01\0\xc9\x01\0\xd0\x01\0\xdc\
\x01\0\xe4\x01\0\xf0\x01\0\0\x02\0\x10\x02\0 \x02\0\x30\x02\0@\x02\0X\x02\0p\x02\0\x80\x02\
\0\x8c\x02\0\xa7\x02\0\xb7\x02\0\xd3\x02\0\xe7\x02\0\xfb\x02\0\x03\x03\0\x1f\x03\0+\x03\0\
C\x03\0_\x03\0o\x03\0w\x03\0\x8b\x03\0\x9e\x03\0\xa6\x03\0\xbd\x03\0\xcd\x03\0\xe9\x03\0\
\xf8\x03\0\0\x04\0\x18\x04\0\x34\x04\0D\x04\0P\x04\0h\x04\0t\x04\0\x88\x04\0\xa4\x04\0\xc0\
\x04\0\xd0\x04\0\xe4\x04\0\xfc\x04\0\x10\x05\0$\x05\0\x30\x05\0D\x05\0L\x05\0X\x05\0t\x05\
\0\x88\x05\0\x98\x05\0\xa8\x05\0\xb8\x05\0\xd0\x05\0\xdf\x05\0\xf2\x05\0\n\x06\0\"\x06\0\
>\x06\0U\x06\0i\x06\0}\x06\0\x89\x06\0\xa1\x06\0\xbd\x06\0\xd1\x06\0\xe4\x06\0\xfc\x06\0\
\x10\x07\0(\x07\0\x34\x07\0@\x07\0L\x07\0T\x07\0h\x07\0x\x07\0\x94\x07\0\x9c\x07\0\xac\x07\
\0\xc0\x07\0\xd8\x07\0\xf4\x07\0\x04\x08\0\x18\x08\0 \x08\0\x30\x08\08\x08\0D\x08\0\\\x08\
\0t\x08\0\x88\x08\0\x98\x08\0\xa0\x08\0\xb8\x08\0\xc8\x08\0\xe4\x08\0\xf8\x08\0\x0c\t\0\x1c\
\t\0\x37\t\0O\t\0g\t\0\x7f\t\0\x93\t\0\xa3\t\0\xb7\t\0\xd3\t\0\xdb\t\0\xe3\t\0\xfb\t\0\x17\
\n\0#\n\0\x33\n\0;\n\0G\n\0_\n\0w\n\0\x8b\n\0\xa3\n\0\xab\n\0\xbb\n\0\xcb\n\0\xd7\n\0\xe7\
\n\0\xff\n\0\x07\x0b\0\x1f\x0b\0'\x0b\0\x33\x0b\0?\x0b\0G\x0b\0c\x0b\0s\x0b\0\x83\x0b\0\x8b\
\x0b\0\x9b\x0b\0\xb7\x0b\0\xbf\x0b\0\xcf\x0b\0\xd6\x0b\0\xee\x0b\0\x06\x0c\0\x12\x0c\0&\x0c\
\0.\x0c\0:\x0c\0B\x0c\0J\x0c\0^\x0c\0n\x0c\0\x8a\x0c\0\x96\x0c\0\xaa\x0c\0\xb6\x0c\0\xc6\
\x0c\0\xd2\x0c\0\xe6\x0c\0\xfe\x0c\0\x1a\r\0.\r\0B\r\0Z\r\0j\r\0\x81\r\0\x8d\r\0\xa5\r\0\
\xad\r\0\xc9\r\0\xe5\r\0\x01\x0e\0\x11\x0e\0)\x0e\0A\x0e\0]\x0e\0p\x0e\0\x88\x0e\0\x98\x0e\
\0\xab\x0e\0\xc7\x0e\0\xdb\x0e\0\xf3\x0e\0\x07\x0f\0\x0f\x0f\0\x1b\x0f\0\x33\x0f\0:\x0f\0\
F\x0f\0b\x0f\0n\x0f\0\x8a\x0f\0\xa6\x0f\0\xb6\x0f\0\xc6\x0f\0\xd5\x0f\0\xdd\x0f\0\xe5\x0f\
\0\xfd\x0f\0\x05\x10\0\x15\x10\0)\x10\0\x31\x10\0M\x10\0\\\x10\0h\x10\0t\x10\0\x90\x10\0\
\xa8\x10\0\xb0\x10\0\xc0\x10\0\xd3\x10\0\xe7\x10\0\x03\x11\0\x0f\x11\0\x1e\x11\0*\x11\0>\
\x11\0N\x11\0j\x11\0v\x11\0\x82\x11\0\x96\x11\0\xae\x11\0\xc2\x11\0\xca\x11\0\xd6\x11\0\xe2\
\x11\0\xf6\x11\0\x12\x12\0.\x12\0>\x12\0N\x12\0V\x12\0^\x12\0z\x12\0\x82\x12\0\x9a\x12\0\
\xae\x12\0\xc2\x12\0\xd2\x12\0\xde\x12\0\xe6\x12\0\xfe\x12\0\x0e\x13\0\x1e\x13\0&\x13\0B\
\x13\0R\x13\0j\x13\0q\x13\0\x81\x13\0\x9b\x13\0\xa3\x13\0\xb7\x13\0\xd3\x13\0\xe7\x13\0\x03\
\x14\0\x1b\x14\0/\x14\0K\x14\0[\x14\0w\x14\0\x8b\x14\0\x9f\x14\0\xab\x14\0\xbf\x14\0\xd3\
\x14\0\xe3\x14\0\xeb\x14\0\xfa\x14\0\x02\x15\0\r\x15\0\x19\x15\0\x35\x15\0I\x15\0U\x15\0\
e\x15\0u\x15\0}\x15\0\x95\x15\0\x9d\x15\0\xa5\x15\0\xb4\x15\0\xc4\x15\0\xd8\x15\0\xe4\x15\
\0\xf8\x15\0\x04\x16\0\x0c\x16\0\x14\x16\0(\x16\0<\x16\0L\x16\0T\x16\0\\\x16\0x\x16\0\x84\
\x16\0\xa0\x16\0\xa8\x16\0\xb4\x16\0\xc8\x16\0\xd8\x16\0\xeb\x16\0\xf3\x16\0\x07\x17\0\"\
\x17\0:\x17\0N\x17\0f\x17\0v\x17\0\x8a\x17\0\xa6\x17\0\xba\x17\0\xc2\x17\0\xd2\x17\0\xe6\
\x17\0\xf6\x17\0\x0e\x18\0\x16\x18\0\x32\x18\0B\x18\0J\x18\0Z\x18\0r\x18\0\x82\x18\0\x92\
\x18\0\xa6\x18\0\xc2\x18\0\xda\x18\0\xee\x18\0\x06\x19\0\x0e\x19\0\"\x19\0.\x19\0J\x19\0\
b\x19\0q\x19\0\x81\x19\0\x95\x19\0\x9d\x19\0\xb1\x19\0\xb9\x19\0\xc5\x19\0\xdd\x19\0\xf1\
\x19\0\t\x1a\0!\x1a\0\x35\x1a\0H\x1a\0d\x1a\0x\x1a\0\x88\x1a\0\x90\x1a\0\x9c\x1a\0\xac\x1a\
\0\xc4\x1a\0\xdb\x1a\0\xe3\x1a\0\xfb\x1a\0\x0b\x1b\0\x17\x1b\0\x1f\x1b\0\x37\x1b\0S\x1b\0\
[\x1b\0o\x1b\0w\x1b\0\x7f\x1b\0\x93\x1b\0\xa7\x1b\0\xb3\x1b\0\xcb\x1b\0\xe7\x1b\0\xfb\x1b\
\0\x0f\x1c\0*\x1c\0:\x1c\0R\x1c\0b\x1c\0j\x1c\0z\x1c\0\x96\x1c\0\xae\x1c\0\xc4\x1c\0\xd4\
\x1c\0\xec\x1c\0\x08\x1d\0$\x1d\0,\x1d\0\x34\x1d\0H\x1d\0X\x1d\0d\x1d\0t\x1d\0\x8b\x1d\0\
\xa7\x1d\0\xbf\x1d\0\xd7\x1d\0\xe7\x1d\0\xf3\x1d\0\xff\x1d\0\x0b\x1e\0\x1b\x1e\0+\x1e\0C\
\x1e\0K\x1e\0_\x1e\0{\x1e\0\x8b\x1e\0\x9b\x1e\0\xb7\x1e\0\xd3\x1e\0\xe7\x1e\0\xff\x1e\0\x1b\
\x1f\0\x33\x1f\0O\x1f\0k\x1f\0s\x1f\0{\x1f\0\x97\x1f\0\xaf\x1f\0\xbb\x1f\0\xcf\x1f\0\xeb\
\x1f\0\x07 \0\x1f \0/ \0K \0_ \0k \0\x83 \0\x9b \0\xb7 \0\xc7 \0\xd7 \0\xe7 \0\xf7 \0\x0f\
!\0+!\0?!\0[!\0o!\0{!\0\x83!\0\x93!\0\x9e!\0\xba!\0\xc6!\0\xda!\0\xe2!\0\xee!\0\xf6!\0\x0e\
\"\0\"\"\0\x32\"\0N\"\0Y\"\0q\"\0x\"\0\x88\"\0\xa4\"\0\xc0\"\0\xc8\"\0\xe4\"\0\xfc\"\0\x18\
#\0 #\0\x34#\0D#\0L#\0`#\0t#\0\x80#\0\x8c#\0\xa4#\0\xb0#\0\xc4#\0\xdc#\0\xf8#\0\x10$\0\x1b\
$\0+$\0\x33$\0K$\0c$\0k$\0\x87$\0\x9b$\0\xab$\0\xb3$\0\xbb$\0\xc3$\0\xcf$\0\xe3$\0\xff$\0\
\x0f%\0\x1b%\0'%\0?%\0W%\0s%\0\x7f%\0\x9b%\0\xa7%\0\xc3%\0\xcf%\0\xea%\0\x06&\0\x1a&\0&&\
\0.&\0B&\0Z&\0j&\0r&\0~&\0\x86&\0\x8e&\0\x95&\0\x9d&\0\xb5&\0\xcd&\0\xe5&\0\x01'\0\x15'\0\
-'\0\x35'\0E'\0U'\0]'\0m'\0}'\0\x85'\0\x8d'\0\xa5'\0\xb9'\0\xc9'\0\xdd'\0\xf1'\0\xfd'\0\x19\
(\0!(\0=(\0I(\0a(\0m(\0\x81(\0\x89(\0\x98(\0\xa8(\0\xb8(\0\xd0(\0\xe4(\0\xec(\0\0)\0\x14\
)\0\x1c)\08)\0@)\0L)\0`)\0p)\0\x88)\0\x9c)\0\xb8)\0\xc0)\0\xcb)\0\xe7)\0\xf3)\0\x0f*\0'*\
\0C*\0_*\0k*\0\x83*\0\x9b*\0\xaf*\0\xc7*\0\xdf*\0\xf3*\0\x07+\0\x1f+\0;+\0G+\0W+\0k+\0{+\
\0\x93+\0\xaf+\0\xbb+\0\xcf+\0\xeb+\0\xfb+\0\x07,\0#,\0\x33,\0G,\0c,\0k,\0s,\0\x8f,\0\xa7\
,\0\xaf,\0\xbb,\0\xcf,\0\xeb,\0\xf7,\0\xff,\0\x1b-\0\x33-\0O-\0k-\0s-\0\x8f-\0\xa3-\0\xab\
-\0\xb7-\0\xcb-\0\xdb-\0\xef-\0\x07.\0#.\0/.\0\x37.\0C.\0K.\0c.\0o.\0\x83.\0\x8f.\0\x96.\
\0\xae.\0\xbe.\0\xca.\0\xd6.\0\xee.\0\xfa.\0\x11/\0)/\09/\0D/\0L/\0X/\0t/\0\x8c/\0\x94/\0\
\xa4/\0\xb0/\0\xc8/\0\xe0/\0\xfc/\0\x140\0 0\080\0@0\0T0\0h0\0|0\0\x940\0\xa00\0\xb00\0\xcc\
0\0\xe40\0\0\x31\0\x0f1\0\x161\0\"1\0\x361\0F1\0N1\0Z1\0b1\0z1\0\x8a1\0\x9e1\0\xae1\0\xca\
1\0\xd21\0\xde1\0\xf61\0\x022\0\n2\0\x162\0\"2\0\x362\0F2\0b2\0~2\0\x8e2\0\x9e2\0\xb12\0\
\xbd2\0\xcd2\0\xd52\0\xdd2\0\xe92\0\xfc2\0\x043\0\x0c3\0\x183\0\x343\0H3\0P3\0h3\0|3\0\x90\
3\0\xac3\0\xbc3\0\xd83\0\xe43\0\xec3\0\0\x34\0\x1c4\0\x304\0L4\0`4\0|4\0\x984\0\xab4\0\xbb\
4\0\xc34\0\xdf4\0\xfb4\0\x075\0\x1b5\0#5\0/5\0G5\0O5\0W5\0_5\0k5\0\x7f5\0\x8b5\0\x9b5\0\xa3\
5\0\xab5\0\xb75\0\xd25\0\xee5\0\xfe5\0\x1a6\0\x366\0R6\0a6\0y6\0\x856\0\x996\0\xa16\0\xb9\
6\0\xcc6\0\xe86\0\xef6\0\x037\0\x1b7\0\x337\0>7\0Z7\0f7\0v7\0\x8e7\0\x9e7\0\xaa7\0\xb27\0\
\xce7\0\xd67\0\xee7\0\xfa7\0\x168\0\"8\0>8\0J8\0V8\0n8\0v8\0\x868\0\x9e8\0\xae8\0\xba8\0\
\xc68\0\xd28\0\xea8\0\x029\0\n9\0\x129\0.9\0\x369\0J9\0b9\0v9\0~9\0\x969\0\xae9\0\xc69\0\
\xde9\0\xf69\0\x02:\0\n:\0&:\0\x32:\0N:\0b:\0j:\0\x85:\0\xa1:\0\xb1:\0\xbd:\0\xd5:\0\xed\
:\0\t;\0\x19;\0%;\0\x35;\0<;\0P;\0\\;\0h;\0\x84;\0\x98;\0\xa0;\0\xb8;\0\xc8;\0\xd8;\0\xec\
;\0\0<\0\x18<\0,<\08<\0@<\0L<\0T<\0\\<\0t<\0\x83<\0\x8f<\0\xab<\0\xb3<\0\xcf<\0\xe3<\0\xfb\
<\0\x0b=\0'=\0\x37=\0?=\0[=\0k=\0{=\0\x8f=\0\xa7=\0\xbf=\0\xcf=\0\xeb=\0\xf7=\0\x13>\0\x1f\
>\0;>\0O>\0k>\0\x83>\0\x93>\0\xa3>\0\xaf>\0\xbb>\0\xcf>\0\xe7>\0\xfb>\0\x0f?\0\x1f?\0\x33\
?\0G?\0_?\0g?\0\x83?\0\x8b?\0\x9f?\0\xa7?\0\xc3?\0\xd7?\0\xf3?\0\xfb?\0\x03@\0\x13@\0\x1b\
@\0\x37@\0S@\0c@\0w@\0\x8f@\0\x9b@\0\xa5@\0\xc0@\0\xd4@\0\xe4@\0\0A\0\x10A\0$A\0\x34A\0D\
A\0TA\0\\A\0lA\0xA\0\x80A\0\x98A\0\xa8A\0\xb4A\0\xd0A\0\xe8A\0\xf4A\0\x08B\0$B\0\x30B\0D\
B\0PB\0XB\0hB\0\x84B\0\x8bB\0\xa7B\0\xb3B\0\xcbB\0\xd3B\0\xebB\0\x03C\0\x17C\0+C\0GC\0cC\
\0wC\0\x8bC\0\xa3C\0\xb7C\0\xc7C\0\xe3C\0\xfbC\0\x17D\0\x33D\0GD\0OD\0[D\0oD\0{D\0\x87D\0\
\x93D\0\xa7D\0\xc3D\0\xd7D\0\xefD\0\xffD\0\x07E\0#E\0;E\0KE\0WE\0oE\0{E\0\x8fE\0\x97E\0\xaf\
E\0\xbbE\0\xc7E\0\xcfE\0\xdbE\0\xf7E\0\x13F\0\x1bF\0+F\0\x37F\0GF\0cF\0sF\0{F\0\x8fF\0\xa3\
F\0\xb3F\0\xcfF\0\xdbF\0\xefF\0\x07G\0\x1bG\0\x37G\0CG\0WG\0_G\0gG\0\x7fG\0\x8fG\0\x9fG\0\
\xa7G\0\xb3G\0\xbfG\0\xd3G\0\xdbG\0\xe7G\0\x03H\0\x1aH\0\x36H\0>H\0ZH\0jH\0vH\0\x92H\0\x9a\
H\0\xb6H\0\xc2H\0\xd2H\0\xdeH\0\xe6H\0\xfaH\0\x0eI\0\x1aI\0*I\0\x36I\0>I\0JI\0RI\0fI\0vI\
\0\x82I\0\x95I\0\x9dI\0\xa9I\0\xc5I\0\xd9I\0\xe1I\0\xf1I\0\x01J\0\tJ\0%J\0=J\0XJ\0tJ\0\x80\
J\0\x88J\0\x9cJ\0\xb4J\0\xc8J\0\xd0J\0\xe0J\0\xfcJ\0\x18K\0\x1fK\0/K\0KK\0gK\0oK\0\x83K\0\
\x8fK\0\xabK\0\xc7K\0\xdbK\0\xe3K\0\xffK\0\x1bL\0#L\0+L\0GL\0_L\0oL\0\x7fL\0\x93L\0\xa7L\
\0\xb7L\0\xcbL\0\xd7L\0\xdfL\0\xf3L\0\xfbL\0\x03M\0\x0bM\0\x1fM\0/M\0?M\0[M\0sM\0\x7fM\0\
\x93M\0\x9fM\0\xb7M\0\xcfM\0\xd7M\0\xe7M\0\xffM\0\x13N\0#N\0+N\0;N\0ON\0WN\0kN\0{N\0\x83\
N\0\x9bN\0\xa3N\0\xb6N\0\xc2N\0\xceN\0\xd6N\0\xe6N\0\xf6N\0\x06O\0!O\0-O\0=O\0IO\0QO\0aO\
\0qO\0\x8dO\0\xa5O\0\xadO\0\xb5O\0\xc5O\0\xd5O\0\xddO\0\xe9O\0\x05P\0\rP\0%P\09P\0IP\0TP\
\0\\P\0lP\0|P\0\x98P\0\xacP\0\xb4P\0\xc4P\0\xccP\0\xe4P\0\xf3P\0\xffP\0\x13Q\0+Q\0CQ\0KQ\
\0gQ\0sQ\0\x8bQ\0\x9bQ\0\xb3Q\0\xbbQ\0\xc3Q\0\xcbQ\0\xe7Q\0\x03R\0\x17R\0/R\0CR\0KR\0gR\0\
wR\0\x87R\0\x9fR\0\xb3R\0\xcbR\0\xd3R\0\xe7R\0\xf7R\0\xffR\0\x0bS\0\x13S\0/S\0;S\0OS\0_S\
\0kS\0{S\0\x8fS\0\x97S\0\xafS\0\xbfS\0\xdbS\0\xf3S\0\x03T\0\x13T\0\x1bT\0'T\0\x37T\0ST\0\
_T\0sT\0\x8bT\0\x9aT\0\xa6T\0\xaeT\0\xc2T\0\xd6T\0\xedT\0\tU\0\x15U\0!U\0-U\09U\0MU\0iU\0\
}U\0\x99U\0\xa9U\0\xc5U\0\xddU\0\xf5U\0\xfcU\0\x08V\0$V\0\x34V\0HV\0cV\0\x7fV\0\x8bV\0\x93\
V\0\xa3V\0\xbfV\0\xd7V\0\xf2V\0\xfeV\0\x16W\0.W\0\x36W\0JW\0RW\0nW\0uW\0}W\0\x95W\0\x9dW\
\0\xa5W\0\xadW\0\xc1W\0\xd9W\0\xedW\0\x05X\0\x11X\0)X\0\x35X\0QX\0eX\0mX\0yX\0\x8dX\0\x9d\
X\0\xb1X\0\xc9X\0\xe1X\0\xfdX\0\tY\0$Y\0\x30Y\08Y\0CY\0SY\0kY\0wY\0\x87Y\0\x9fY\0\xa7Y\0\
\xb7Y\0\xcbY\0\xe3Y\0\xebY\0\xf3Y\0\x03Z\0\x1bZ\0\x37Z\0SZ\0kZ\0\x83Z\0\x97Z\0\xa7Z\0\xb7\
Z\0\xc7Z\0\xcfZ\0\xebZ\0\xfbZ\0\x03[\0\x13[\0+[\0B[\0V[\0^[\0n[\0\x82[\0\x96[\0\xaa[\0\xc2\
[\0\xce[\0\xea[\0\xfd[\0\x15\\\0\x31\\\0A\\\0Q\\\0]\\\0m\\\0\x85\\\0\x95\\\0\xb1\\\0\xbd\
\\\0\xcd\\\0\xdd\\\0\xe5\\\0\xf5\\\0\x05]\0\x1d]\0%]\0\x35]\0@]\0L]\0T]\0h]\0x]\0\x94]\0\
\xa4]\0\xb8]\0\xc4]\0\xe0]\0\xfc]\0\x08^\0$^\0\x37^\0O^\0_^\0s^\0\x87^\0\x9f^\0\xab^\0\xbb\
^\0\xc2^\0\xc9^\0\xe1^\0\xfd^\0\x08_\0\x14_\0$_\0\x30_\0H_\0`_\0l_\0\x84_\0\xa0_\0\xa8_\0\
\xb4_\0\xc4_\0\xd4_\0\xe8_\0\xf8_\0\x0c`\0\x1c`\0$`\0\x30`\0H`\0c`\0s`\0\x8f`\0\xa7`\0\xba\
`\0\xc6`\0\xd6`\0\xf2`\0\x02a\0\x1ea\0\x36a\0Ja\0ba\0va\0\x92a\0\x9aa\0\xb6a\0\xd2a\0\xee\
a\0\x06b\0\"b\0.b\0Jb\0Vb\0jb\0~b\0\x92b\0\xaeb\0\xbab\0\xcdb\0\xe1b\0\xf1b\0\x0cc\0(c\0\
4c\0Lc\0\\c\0hc\0pc\0\x84c\0\x9cc\0\xa4c\0\xafc\0\xb7c\0\xbfc\0\xdbc\0\xebc\0\xfbc\0\x16\
d\0\x1ed\0\x32d\0Fd\0Zd\0jd\0vd\0\x92d\0\xa2d\0\xb6d\0\xd2d\0\xead\0\xf2d\0\x02e\0\x1ee\0\
*e\0:e\0Je\0be\0je\0\x82e\0\x9ee\0\xaae\0\xbee\0\xcee\0\xe2e\0\xfae\0\x06f\0\x0ef\0\x16f\
\0\"f\0\x36f\0Rf\0^f\0rf\0\x86f\0\x92f\0\xaef\0\xb6f\0\xc6f\0\xe2f\0\xeaf\0\xf6f\0\xfef\0\
\x1ag\0\x36g\0Bg\0Rg\0^g\0rg\0zg\0\x8ag\0\x9ag\0\xa2g\0\xb2g\0\xc2g\0\xcag\0\xe2g\0\xfag\
\0\nh\0\x16h\0&h\0Bh\0Vh\0mh\0uh\0\x81h\0\x8dh\0\x9ch\0\xa8h\0\xbfh\0\xc7h\0\xd3h\0\xe7h\
\0\xfbh\0\x13i\0'i\0/i\0Ki\0Si\0ci\0oi\0{i\0\x83i\0\x93i\0\xafi\0\xb6i\0\xcai\0\xd2i\0\xee\
i\0\x06j\0\x16j\0\"j\0*j\09j\0Ij\0ej\0\x81j\0\x9dj\0\xb5j\0\xcdj\0\xddj\0\xedj\0\x01k\0\x19\
k\0!k\0\x31k\09k\0Mk\0ek\0lk\0\x84k\0\x8ck\0\x98k\0\xb4k\0\xc0k\0\xd3k\0\xefk\0\xfbk\0\x07\
l\0#l\0/l\0Kl\0gl\0\x83l\0\x9bl\0\xb3l\0\xcbl\0\xe7l\0\xfbl\0\x17m\0/m\0Km\0Wm\0om\0{m\0\
\x83m\0\x8bm\0\x93m\0\xabm\0\xc3m\0\xd3m\0\xdbm\0\xf6m\0\x0en\0*n\0Fn\0^n\0rn\0zn\0\x86n\
\0\x9an\0\xa6n\0\xc2n\0\xdan\0\xe1n\0\xf9n\0\x15o\0\x1do\0\x31o\0Eo\0ao\0}o\0\x91o\0\x9d\
o\0\xa9o\0\xc1o\0\xd1o\0\xe5o\0\xf1o\0\tp\0\x1dp\0-p\0\x35p\0Ap\0]p\0wp\0\x8bp\0\x9bp\0\xa7\
p\0\xc3p\0\xd7p\0\xe3p\0\xf7p\0\x03q\0\x17q\0#q\0;q\0Cq\0[q\0kq\0\x87q\0\x8fq\0\x9fq\0\xaf\
q\0\xbfq\0\xcbq\0\xdbq\0\xe7q\0\xfbq\0\x17r\0#r\0?r\0Kr\0Wr\0_r\0{r\0\x8br\0\xa7r\0\xc3r\
\0\xdbr\0\xebr\0\x07s\0\x17s\0's\0?s\0Gs\0cs\0os\0zs\0\x82s\0\x96s\0\x9es\0\xb2s\0\xbes\0\
\xdas\0\xe6s\0\xfas\0\x12t\0.t\0Bt\0^t\0nt\0yt\0\x89t\0\x91t\0\xadt\0\xc5t\0\xd1t\0\xddt\
\0\xf9t\0\x15u\0\x31u\09u\0Iu\0Qu\0eu\0yu\0\x85u\0\x99u\0\xa9u\0\xc1u\0\xd9u\0\xf5u\0\x04\
v\0\x18v\0 v\08v\0Dv\0`v\0tv\0\x88v\0\x98v\0\xa4v\0\xb4v\0\xbcv\0\xd8v\0\xe4v\0\xfcv\0\x08\
w\0\x1fw\0+w\0Cw\0[w\0kw\0\x87w\0\xa3w\0\xbbw\0\xd7w\0\xe3w\0\xfbw\0\x07x\0#x\0/x\0Gx\0W\
x\0gx\0sx\0\x8fx\0\x9ex\0\xb6x\0\xcdx\0\xd9x\0\xf1x\0\x01y\0\ry\0\x1dy\0%y\0Ay\0Yy\0uy\0\
\x81y\0\x91y\0\xa1y\0\xady\0\xc1y\0\xddy\0\xf9y\0\x05z\0!z\0\x31z\0Iz\0]z\0pz\0\x7fz\0\x97\
z\0\xafz\0\xb7z\0\xc3z\0\xcbz\0\xdfz\0\xf7z\0\x07{\0\x12{\0\"{\0:{\0N{\0a{\0m{\0u{\0\x81\
{\0\x99{\0\xa5{\0\xb1{\0\xc9{\0\xd9{\0\xe9{\0\xf4{\0\x0c|\0 |\08|\0@|\0\\|\0p|\0\x80|\0\x94\
|\0\xb0|\0\xc8|\0\xe4|\0\xf8|\0\x04}\0\x0c}\0\x18}\0,}\0D}\0P}\0X}\0`}\0|}\0\x84}\0\x98}\
\0\xac}\0\xc8}\0\xe0}\0\xf4}\0\xfc}\0\x0c~\0\x18~\0\x30~\0K~\0[~\0g~\0o~\0{~\0\x87~\0\x93\
~\0\x9f~\0\xa7~\0\xc3~\0\xcb~\0\xdb~\0\xef~\0\xff~\0\x0f\x7f\0#\x7f\0;\x7f\0G\x7f\0[\x7f\
\0o\x7f\0w\x7f\0\x7f\x7f\0\x8b\x7f\0\x9f\x7f\0\xb3\x7f\0\xcb\x7f\0\xd7\x7f\0\xef\x7f\0\x0b\
\x80\0\x17\x80\0\x1f\x80\0'\x80\0;\x80\0K\x80\0W\x80\0c\x80\0\x7f\x80\0\x93\x80\0\x9b\x80\
\0\xa7\x80\0\xbb\x80\0\xd7\x80\0\xeb\x80\0\xff\x80\0\x0b\x81\0\x13\x81\0#\x81\0>\x81\0H\x81\
\0d\x81\0p\x81\0x\x81\0\x80\x81\0\x88\x81\0\x9c\x81\0\xb4\x81\0\xcf\x81\0\xd7\x81\0\xef\x81\
\0\xf7\x81\0\xff\x81\0\x17\x82\0'\x82\0;\x82\0S\x82\0g\x82\0{\x82\0\x87\x82\0\x9b\x82\0\xa7\
\x82\0\xb7\x82\0\xcf\x82\0\xe7\x82\0\x03\x83\0\x17\x83\0#\x83\0/\x83\0K\x83\0[\x83\0g\x83\
\0o\x83\0\x7f\x83\0\x93\x83\0\xa3\x83\0\xb3\x83\0\xbf\x83\0\xdb\x83\0\xf7\x83\0\x03\x84\0\
\x0b\x84\0\x1f\x84\0/\x84\0G\x84\0_\x84\0k\x84\0s\x84\0\x83\x84\0\x97\x84\0\x9f\x84\0\xb7\
\x84\0\xd3\x84\0\xe7\x84\0\xef\x84\0\x0b\x85\0\x1b\x85\0'\x85\0\x37\x85\0?\x85\0K\x85\0[\
\x85\0o\x85\0\x87\x85\0\x8f\x85\0\x9b\x85\0\xab\x85\0\xb3\x85\0\xbb\x85\0\xc3\x85\0\xdf\x85\
\0\xfb\x85\0\x17\x86\0/\x86\0K\x86\0g\x86\0{\x86\0\x87\x86\0\x93\x86\0\xa3\x86\0\xbb\x86\
\0\xc7\x86\0\xd3\x86\0\xeb\x86\0\xf7\x86\0\x0b\x87\0\"\x87\0.\x87\0B\x87\0N\x87\0Y\x87\0\
u\x87\0\x8d\x87\0\x9d\x87\0\xa5\x87\0\xb1\x87\0\xc7\x87\0\xd6\x87\0\xde\x87\0\xfa\x87\0\x0e\
\x88\0\x1e\x88\0&\x88\0.\x88\0J\x88\0V\x88\0f\x88\0v\x88\0\x92\x88\0\x9a\x88\0\xa2\x88\0\
\xae\x88\0\xb6\x88\0\xd2\x88\0\xe2\x88\0\xf2\x88\0\n\x89\0\x12\x89\0\"\x89\0*\x89\0\x36\x89\
\0F\x89\0N\x89\0Z\x89\0v\x89\0\x8a\x89\0\xa2\x89\0\xba\x89\0\xd6\x89\0\xe2\x89\0\xfa\x89\
\0\n\x8a\0\"\x8a\0*\x8a\0B\x8a\0J\x8a\0^\x8a\0j\x8a\0z\x8a\0\x92\x8a\0\xa9\x8a\0\xc1\x8a\
\0\xdd\x8a\0\xec\x8a\0\x08\x8b\0\x10\x8b\0\x18\x8b\0,\x8b\0\x34\x8b\0P\x8b\0\\\x8b\0p\x8b\
\0\x8b\x8b\0\x97\x8b\0\xaf\x8b\0\xcb\x8b\0\xdf\x8b\0\xfb\x8b\0\x13\x8c\0/\x8c\0?\x8c\0[\x8c\
\0c\x8c\0\x7f\x8c\0\x9b\x8c\0\xb7\x8c\0\xcf\x8c\0\xdf\x8c\0\xeb\x8c\0\xf3\x8c\0\xff\x8c\0\
\x1b\x8d\0\x37\x8d\0?\x8d\0W\x8d\0o\x8d\0\x87\x8d\0\x9b\x8d\0\xb2\x8d\0\xce\x8d\0\xe6\x8d\
\0\xfa\x8d\0\x02\x8e\0\n\x8e\0\"\x8e\0:\x8e\0B\x8e\0^\x8e\0n\x8e\0z\x8e\0\x8e\x8e\0\x9a\x8e\
\0\xae\x8e\0\xb6\x8e\0\xc6\x8e\0\xde\x8e\0\xe6\x8e\0\xee\x8e\0\x06\x8f\0\x0e\x8f\0&\x8f\0\
:\x8f\0V\x8f\0j\x8f\0|\x8f\0\x8c\x8f\0\xa0\x8f\0\xa8\x8f\0\xc0\x8f\0\xd8\x8f\0\xf4\x8f\0\
\0\x90\0\x08\x90\0$\x90\08\x90\0S\x90\0_\x90\0j\x90\0v\x90\0\x82\x90\0\x9e\x90\0\xa5\x90\
\0\xbd\x90\0\xd5\x90\0\xf1\x90\0\xfd\x90\0\x11\x91\0-\x91\0A\x91\0M\x91\0U\x91\0q\x91\0\x8c\
\x91\0\x9c\x91\0\xa8\x91\0\xbc\x91\0\xd0\x91\0\xec\x91\0\xf8\x91\0\x14\x92\0'\x92\0;\x92\
\0K\x92\0c\x92\0k\x92\0{\x92\0\x8f\x92\0\x9a\x92\0\xb2\x92\0\xc6\x92\0\xd2\x92\0\xee\x92\
\0\n\x93\0\x12\x93\0.\x93\0E\x93\0]\x93\0y\x93\0\x95\x93\0\xb1\x93\0\xc1\x93\0\xc9\x93\0\
\xe1\x93\0\xf5\x93\0\x11\x94\0\x1c\x94\0\x30\x94\0L\x94\0T\x94\0p\x94\0\x84\x94\0\x98\x94\
\0\xa0\x94\0\xa7\x94\0\xbb\x94\0\xc7\x94\0\xd3\x94\0\xeb\x94\0\xff\x94\0\x1b\x95\0'\x95\0\
?\x95\0O\x95\0c\x95\0\x7f\x95\0\x93\x95\0\x9b\x95\0\xae\x95\0\xc6\x95\0\xce\x95\0\xd6\x95\
\0\xe6\x95\0\x02\x96\0\x1a\x96\0.\x96\0\x36\x96\0F\x96\0N\x96\0b\x96\0j\x96\0z\x96\0\x8e\
\x96\0\x9a\x96\0\xa2\x96\0\xae\x96\0\xc2\x96\0\xd6\x96\0\xde\x96\0\xfa\x96\0\x02\x97\0\x1a\
\x97\0\x36\x97\0F\x97\0V\x97\0n\x97\0\x86\x97\0\x9e\x97\0\xb2\x97\0\xca\x97\0\xd6\x97\0\xea\
\x97\0\x06\x98\0\x1a\x98\0&\x98\0\x32\x98\0:\x98\0B\x98\0^\x98\0n\x98\0\x82\x98\0\x9e\x98\
\0\xb6\x98\0\xc6\x98\0\xe2\x98\0\xfa\x98\0\n\x99\0\x16\x99\0.\x99\0B\x99\0^\x99\0r\x99\0\
\x86\x99\0\x9a\x99\0\xaa\x99\0\xb6\x99\0\xc6\x99\0\xd2\x99\0\xda\x99\0\xf6\x99\0\x02\x9a\
\0\n\x9a\0\x12\x9a\0\x1a\x9a\0\x32\x9a\0B\x9a\0^\x9a\0f\x9a\0\x81\x9a\0\x8d\x9a\0\xa1\x9a\
\0\xb1\x9a\0\xcd\x9a\0\xdd\x9a\0\xf9\x9a\0\x15\x9b\0\x31\x9b\0I\x9b\0]\x9b\0u\x9b\0\x91\x9b\
\0\xa1\x9b\0\xad\x9b\0\xbd\x9b\0\xd1\x9b\0\xe9\x9b\0\xf5\x9b\0\x01\x9c\0\x1d\x9c\0%\x9c\0\
5\x9c\0=\x9c\0I\x9c\0U\x9c\0a\x9c\0m\x9c\0y\x9c\0\x95\x9c\0\x9d\x9c\0\xb9\x9c\0\xd1\x9c\0\
\xed\x9c\0\x05\x9d\0!\x9d\0\x35\x9d\0I\x9d\0Y\x9d\0e\x9d\0u\x9d\0\x81\x9d\0\x91\x9d\0\xa1\
\x9d\0\xb5\x9d\0\xbd\x9d\0\xd5\x9d\0\xe1\x9d\0\xed\x9d\0\xf5\x9d\0\r\x9e\0%\x9e\0\x35\x9e\
\0A\x9e\0M\x9e\0Y\x9e\0a\x9e\0i\x9e\0p\x9e\0\x8c\x9e\0\xa0\x9e\0\xac\x9e\0\xbc\x9e\0\xcc\
\x9e\0\xe0\x9e\0\xfc\x9e\0\x10\x9f\0 \x9f\0(\x9f\0\x30\x9f\0<\x9f\0P\x9f\0\\\x9f\0h\x9f\0\
x\x9f\0\x90\x9f\0\xa0\x9f\0\xb4\x9f\0\xc4\x9f\0\xd0\x9f\0\xe4\x9f\0\xec\x9f\0\0\xa0\0\x0c\
\xa0\0\x18\xa0\0\x30\xa0\0<\xa0\0X\xa0\0h\xa0\0\x80\xa0\0\x8c\xa0\0\xa0\xa0\0\xbc\xa0\0\xd4\
\xa0\0\xe4\xa0\0\xf0\xa0\0\x0c\xa1\0(\xa1\0\x30\xa1\0D\xa1\0X\xa1\0t\xa1\0\x8f\xa1\0\x97\
\xa1\0\xb3\xa1\0\xcb\xa1\0\xdf\xa1\0\xef\xa1\0\x0b\xa2\0\x1b\xa2\0\x33\xa2\0O\xa2\0c\xa2\
\0s\xa2\0{\xa2\0\x8b\xa2\0\xa3\xa2\0\xab\xa2\0\xb7\xa2\0\xc7\xa2\0\xdb\xa2\0\xf7\xa2\0\xff\
\xa2\0\x0b\xa3\0\x1b\xa3\0'\xa3\0\x37\xa3\0C\xa3\0O\xa3\0c\xa3\0w\xa3\0\x83\xa3\0\x96\xa3\
\0\xae\xa3\0\xc6\xa3\0\xde\xa3\0\xf2\xa3\0\n\xa4\0\x12\xa4\0&\xa4\0.\xa4\0:\xa4\0R\xa4\0\
b\xa4\0z\xa4\0\x86\xa4\0\x9e\xa4\0\xb2\xa4\0\xce\xa4\0\xda\xa4\0\xee\xa4\0\x06\xa5\0\x16\
\xa5\0\"\xa5\0>\xa5\0V\xa5\0r\xa5\0\x8e\xa5\0\xa2\xa5\0\xb6\xa5\0\xce\xa5\0\xd9\xa5\0\xe1\
\xa5\0\xf9\xa5\0\x11\xa6\0)\xa6\0\x31\xa6\0E\xa6\0]\xa6\0e\xa6\0}\xa6\0\x8d\xa6\0\x9d\xa6\
\0\xb5\xa6\0\xc1\xa6\0\xd1\xa6\0\xdc\xa6\0\xe4\xa6\0\xf8\xa6\0\0\xa7\0\x1c\xa7\0,\xa7\0?\
\xa7\0G\xa7\0_\xa7\0v\xa7\0\x92\xa7\0\xaa\xa7\0\xc2\xa7\0\xda\xa7\0\xf2\xa7\0\x0e\xa8\0*\
\xa8\0\x32\xa8\0B\xa8\0^\xa8\0v\xa8\0\x8e\xa8\0\xaa\xa8\0\xbe\xa8\0\xda\xa8\0\xe6\xa8\0\xfa\
\xa8\0\x16\xa9\0&\xa9\0B\xa9\0N\xa9\0j\xa9\0\x86\xa9\0\x92\xa9\0\xa6\xa9\0\xbe\xa9\0\xd2\
\xa9\0\xe6\xa9\0\xf6\xa9\0\n\xaa\0\"\xaa\0\x32\xaa\0>\xaa\0N\xaa\0^\xaa\0z\xaa\0\x86\xaa\
\0\xa2\xaa\0\xaa\xaa\0\xb2\xaa\0\xc2\xaa\0\xde\xaa\0\xf6\xaa\0\x0e\xab\0\"\xab\0\x36\xab\
\0F\xab\0^\xab\0n\xab\0\x82\xab\0\x8e\xab\0\x9a\xab\0\xb6\xab\0\xbe\xab\0\xce\xab\0\xdd\xab\
\0\xf1\xab\0\r\xac\0 \xac\08\xac\0D\xac\0W\xac\0g\xac\0w\xac\0\x8b\xac\0\xa7\xac\0\xb7\xac\
\0\xc7\xac\0\xd3\xac\0\xea\xac\0\xfa\xac\0\x12\xad\0\x1a\xad\0*\xad\0B\xad\0J\xad\0Z\xad\
\0f\xad\0\x82\xad\0\x91\xad\0\xad\xad\0\xc1\xad\0\xd9\xad\0\xf1\xad\0\x0c\xae\0$\xae\0\x30\
\xae\0L\xae\0`\xae\0t\xae\0\x88\xae\0\xa4\xae\0\xac\xae\0\xc4\xae\0\xd0\xae\0\xe0\xae\0\xfc\
\xae\0\x04\xaf\0\x0c\xaf\0$\xaf\0,\xaf\0H\xaf\0d\xaf\0|\xaf\0\x84\xaf\0\x8c\xaf\0\x9c\xaf\
\0\xb4\xaf\0\xcc\xaf\0\xd4\xaf\0\xec\xaf\0\xfc\xaf\0\x08\xb0\0\x10\xb0\0,\xb0\0H\xb0\0\\\
\xb0\0l\xb0\0\x84\xb0\0\x90\xb0\0\x98\xb0\0\xa4\xb0\0\xb0\xb0\0\xc0\xb0\0\xc8\xb0\0\xdb\xb0\
\0\xf7\xb0\0\x03\xb1\0\x17\xb1\0\x1f\xb1\0;\xb1\0W\xb1\0s\xb1\0\x8f\xb1\0\x97\xb1\0\xab\xb1\
\0\xb7\xb1\0\xc7\xb1\0\xdb\xb1\0\xf3\xb1\0\xff\xb1\0\x13\xb2\0\x1b\xb2\0\x37\xb2\0C\xb2\0\
K\xb2\0S\xb2\0g\xb2\0\x83\xb2\0\x93\xb2\0\xab\xb2\0\xb3\xb2\0\xc3\xb2\0\xcf\xb2\0\xdf\xb2\
\0\xfb\xb2\0\x17\xb3\0+\xb3\0\x32\xb3\0F\xb3\0Z\xb3\0r\xb3\0z\xb3\0\x8e\xb3\0\xa6\xb3\0\xbe\
\xb3\0\xd2\xb3\0\xe2\xb3\0\xe9\xb3\0\x05\xb4\0\x10\xb4\0\x1c\xb4\08\xb4\0D\xb4\0L\xb4\0\\\
\xb4\0l\xb4\0t\xb4\0\x84\xb4\0\x9c\xb4\0\xb8\xb4\0\xc0\xb4\0\xd0\xb4\0\xd7\xb4\0\xe7\xb4\
\0\xef\xb4\0\xff\xb4\0\x1b\xb5\0+\xb5\0?\xb5\0W\xb5\0g\xb5\0w\xb5\0\x93\xb5\0\x9f\xb5\0\xab\
\xb5\0\xbb\xb5\0\xd7\xb5\0\xe7\xb5\0\xef\xb5\0\x03\xb6\0\x13\xb6\0'\xb6\0;\xb6\0K\xb6\0g\
\xb6\0{\xb6\0\x8b\xb6\0\x96\xb6\0\xaa\xb6\0\xc2\xb6\0\xd6\xb6\0\xe6\xb6\0\xf2\xb6\0\r\xb7\
\0%\xb7\0-\xb7\0\x35\xb7\0=\xb7\0I\xb7\0Y\xb7\0e\xb7\0u\xb7\0}\xb7\0\x89\xb7\0\xa1\xb7\0\
\xa7\xb7\0\xb2\xb7\0\xc9\xb7\0\xd9\xb7\0\xf1\xb7\0\t\xb8\0\x15\xb8\0\x31\xb8\0I\xb8\0e\xb8\
\0m\xb8\0u\xb8\0\x81\xb8\0\x9d\xb8\0\xad\xb8\0\xbd\xb8\0\xd9\xb8\0\xed\xb8\0\xf5\xb8\0\t\
\xb9\0\x11\xb9\0)\xb9\09\xb9\0U\xb9\0i\xb9\0u\xb9\0\x89\xb9\0\x9c\xb9\0\xb4\xb9\0\xd0\xb9\
\0\xdc\xb9\0\xe4\xb9\0\xf0\xb9\0\x04\xba\0\x0c\xba\0 \xba\0,\xba\0@\xba\0P\xba\0[\xba\0s\
\xba\0\x83\xba\0\x9b\xba\0\xa3\xba\0\xb3\xba\0\xbb\xba\0\xcf\xba\0\xd7\xba\0\xdf\xba\0\xfa\
\xba\0\x02\xbb\0\x16\xbb\0\x1e\xbb\0*\xbb\0>\xbb\0V\xbb\0r\xbb\0~\xbb\0\x92\xbb\0\x9e\xbb\
\0\xb6\xbb\0\xc2\xbb\0\xce\xbb\0\xd6\xbb\0\xee\xbb\0\x02\xbc\0\x16\xbc\0\x32\xbc\0>\xbc\0\
Z\xbc\0f\xbc\0z\xbc\0\x86\xbc\0\xa2\xbc\0\xae\xbc\0\xbe\xbc\0\xda\xbc\0\xf2\xbc\0\x06\xbd\
\0\x1a\xbd\0\x36\xbd\0R\xbd\0b\xbd\0~\xbd\0\x8e\xbd\0\x9a\xbd\0\xae\xbd\0\xbe\xbd\0\xca\xbd\
\0\xd2\xbd\0\xda\xbd\0\xea\xbd\0\x02\xbe\0\x16\xbe\0\x1e\xbe\0.\xbe\0@\xbe\0H\xbe\0T\xbe\
\0l\xbe\0|\xbe\0\x93\xbe\0\x9f\xbe\0\xa7\xbe\0\xb3\xbe\0\xcf\xbe\0\xd7\xbe\0\xef\xbe\0\xff\
\xbe\0\x13\xbf\0'\xbf\0:\xbf\0N\xbf\0V\xbf\0f\xbf\0z\xbf\0\x8a\xbf\0\x92\xbf\0\xa6\xbf\0\
\xc2\xbf\0\xda\xbf\0\xe2\xbf\0\xee\xbf\0\xfa\xbf\0\x06\xc0\0\x12\xc0\0*\xc0\0>\xc0\0R\xc0\
\0f\xc0\0r\xc0\0z\xc0\0\x8a\xc0\0\xa6\xc0\0\xb6\xc0\0\xc6\xc0\0\xde\xc0\0\xf6\xc0\0\x0e\xc1\
\0\"\xc1\0>\xc1\0V\xc1\0n\xc1\0~\xc1\0\x96\xc1\0\xa6\xc1\0\xb2\xc1\0\xbe\xc1\0\xda\xc1\0\
\xf6\xc1\0\xfe\xc1\0\x05\xc2\0!\xc2\0=\xc2\0I\xc2\0]\xc2\0e\xc2\0}\xc2\0\x95\xc2\0\xad\xc2\
\0\xc1\xc2\0\xd5\xc2\0\xf1\xc2\0\xfd\xc2\0\x05\xc3\0!\xc3\0-\xc3\0A\xc3\0Q\xc3\0]\xc3\0i\
\xc3\0\x85\xc3\0\x9d\xc3\0\xa5\xc3\0\xb1\xc3\0\xb9\xc3\0\xc5\xc3\0\xdd\xc3\0\xe5\xc3\0\xf9\
\xc3\0\x15\xc4\0\x1c\xc4\0\x34\xc4\0H\xc4\0`\xc4\0t\xc4\0\x88\xc4\0\x98\xc4\0\xa0\xc4\0\xb8\
\xc4\0\xc0\xc4\0\xcb\xc4\0\xe3\xc4\0\xea\xc4\0\x06\xc5\0\x1a\xc5\0!\xc5\0-\xc5\0A\xc5\0X\
\xc5\0p\xc5\0\x88\xc5\0\xa4\xc5\0\xb0\xc5\0\xc4\xc5\0\xcc\xc5\0\xe8\xc5\0\xf8\xc5\0\x08\xc6\
\0\x13\xc6\0/\xc6\0;\xc6\0K\xc6\0[\xc6\0w\xc6\0\x8b\xc6\0\xa3\xc6\0\xb7\xc6\0\xc7\xc6\0\xdb\
\xc6\0\xeb\xc6\0\xf6\xc6\0\x02\xc7\0\x12\xc7\0)\xc7\0A\xc7\0I\xc7\0P\xc7\0\\\xc7\0t\xc7\0\
|\xc7\0\x84\xc7\0\x94\xc7\0\xac\xc7\0\xc4\xc7\0\xd4\xc7\0\xe8\xc7\0\xf8\xc7\0\x08\xc8\0\x10\
\xc8\0$\xc8\0<\xc8\0H\xc8\0T\xc8\0l\xc8\0t\xc8\0|\xc8\0\x88\xc8\0\x94\xc8\0\xa4\xc8\0\xb8\
\xc8\0\xcb\xc8\0\xe7\xc8\0\xfb\xc8\0\x0b\xc9\0#\xc9\0.\xc9\0J\xc9\0f\xc9\0v\xc9\0~\xc9\0\
\x9a\xc9\0\xb6\xc9\0\xbe\xc9\0\xc6\xc9\0\xde\xc9\0\xf2\xc9\0\x02\xca\0\x16\xca\0\x32\xca\
\0:\xca\0B\xca\0Z\xca\0r\xca\0\x8a\xca\0\x96\xca\0\xa2\xca\0\xba\xca\0\xc1\xca\0\xcd\xca\
\0\xe9\xca\0\xf5\xca\0\x05\xcb\0\x19\xcb\0-\xcb\0E\xcb\0]\xcb\0e\xcb\0y\xcb\0\x8d\xcb\0\x9d\
\xcb\0\xa9\xcb\0\xc0\xcb\0\xd8\xcb\0\xe8\xcb\0\xf4\xcb\0\x10\xcc\0$\xcc\08\xcc\0H\xcc\0X\
\xcc\0p\xcc\0|\xcc\0\x88\xcc\0\x98\xcc\0\xac\xcc\0\xb8\xcc\0\xd0\xcc\0\xe8\xcc\0\0\xcd\0\
\x10\xcd\0$\xcd\0;\xcd\0K\xcd\0W\xcd\0c\xcd\0\x7f\xcd\0\x97\xcd\0\xa7\xcd\0\xb7\xcd\0\xc3\
\xcd\0\xdf\xcd\0\xf3\xcd\0\xff\xcd\0\x0e\xce\0\x1e\xce\0*\xce\0B\xce\0^\xce\0z\xce\0\x8a\
\xce\0\xa2\xce\0\xb1\xce\0\xc5\xce\0\xe1\xce\0\xed\xce\0\x08\xcf\0\x10\xcf\0\x1c\xcf\08\xcf\
\0@\xcf\0T\xcf\0p\xcf\0\x80\xcf\0\x94\xcf\0\xa4\xcf\0\xb4\xcf\0\xbc\xcf\0\xd4\xcf\0\xf0\xcf\
\0\x0c\xd0\0\x1c\xd0\0,\xd0\0\x34\xd0\0L\xd0\0`\xd0\0p\xd0\0\x8c\xd0\0\xa4\xd0\0\xc0\xd0\
\0\xd0\xd0\0\xe4\xd0\0\xfc\xd0\0\x10\xd1\0\x1c\xd1\0$\xd1\08\xd1\0P\xd1\0l\xd1\0t\xd1\0\x80\
\xd1\0\x94\xd1\0\xa8\xd1\0\xbf\xd1\0\xcf\xd1\0\xe7\xd1\0\xfb\xd1\0\x0f\xd2\0+\xd2\0\x33\xd2\
\0G\xd2\0c\xd2\0w\xd2\0\x93\xd2\0\xa7\xd2\0\xbb\xd2\0\xd6\xd2\0\xde\xd2\0\xf6\xd2\0\x0e\xd3\
\0\x1a\xd3\0\x32\xd3\0@\xd3\0\\\xd3\0x\xd3\0\x80\xd3\0\x90\xd3\0\xa0\xd3\0\xb0\xd3\0\xbc\
\xd3\0\xd4\xd3\0\xdc\xd3\0\xec\xd3\0\xf8\xd3\0\x04\xd4\0 \xd4\0\x37\xd4\0O\xd4\0_\xd4\0k\
\xd4\0\x7f\xd4\0\x8f\xd4\0\x9e\xd4\0\xa6\xd4\0\xba\xd4\0\xc6\xd4\0\xce\xd4\0\xe6\xd4\0\xf6\
\xd4\0\xfe\xd4\0\n\xd5\0\x16\xd5\0\x32\xd5\0F\xd5\0b\xd5\0v\xd5\0\x86\xd5\0\x96\xd5\0\xaa\
\xd5\0\xc6\xd5\0\xd6\xd5\0\xf2\xd5\0\n\xd6\0\x12\xd6\0.\xd6\0J\xd6\0Q\xd6\0a\xd6\0y\xd6\0\
\x8d\xd6\0\xa5\xd6\0\xb5\xd6\0\xd1\xd6\0\xe9\xd6\0\xfd\xd6\0\x05\xd7\0\x1d\xd7\0\x31\xd7\
\0A\xd7\0Y\xd7\0o\xd7\0\x87\xd7\0\x9b\xd7\0\xb3\xd7\0\xbf\xd7\0\xc7\xd7\0\xd3\xd7\0\xdb\xd7\
\0\xeb\xd7\0\x07\xd8\0\x17\xd8\0#\xd8\0;\xd8\0C\xd8\0_\xd8\0g\xd8\0o\xd8\0\x87\xd8\0\x97\
\xd8\0\xb3\xd8\0\xbf\xd8\0\xd3\xd8\0\xdb\xd8\0\xeb\xd8\0\xf3\xd8\0\x03\xd9\0\x13\xd9\0#\xd9\
\0\x33\xd9\0?\xd9\0N\xd9\0Z\xd9\0b\xd9\0j\xd9\0\x86\xd9\0\x9a\xd9\0\xb2\xd9\0\xc6\xd9\0\xda\
\xd9\0\xe6\xd9\0\xf2\xd9\0\x0e\xda\0\"\xda\0*\xda\0\x32\xda\0:\xda\0J\xda\0f\xda\0\x82\xda\
\0\x9a\xda\0\xa6\xda\0\xae\xda\0\xc2\xda\0\xce\xda\0\xde\xda\0\xea\xda\0\x06\xdb\0\x0e\xdb\
\0\"\xdb\0*\xdb\0\x32\xdb\0B\xdb\0N\xdb\0^\xdb\0j\xdb\0\x86\xdb\0\xa2\xdb\0\xba\xdb\0\xca\
\xdb\0\xd2\xdb\0\xda\xdb\0\xea\xdb\0\xf2\xdb\0\n\xdc\0&\xdc\0,\xdc\0\x34\xdc\0@\xdc\0\\\xdc\
\0p\xdc\0\x87\xdc\0\x8f\xdc\0\xa7\xdc\0\xb3\xdc\0\xc7\xdc\0\xcf\xdc\0\xeb\xdc\0\xf7\xdc\0\
\x0f\xdd\0\x1f\xdd\0/\xdd\0K\xdd\0S\xdd\0g\xdd\0s\xdd\0\x8b\xdd\0\xa7\xdd\0\xb7\xdd\0\xbf\
\xdd\0\xce\xdd\0\xd6\xdd\0\xea\xdd\0\x06\xde\0\x0e\xde\0\x16\xde\0&\xde\0:\xde\0F\xde\0Q\
\xde\0i\xde\0}\xde\0\x99\xde\0\xb1\xde\0\xc1\xde\0\xcd\xde\0\xe5\xde\0\xf9\xde\0\x01\xdf\
\0\t\xdf\0\x11\xdf\0-\xdf\0\x35\xdf\0E\xdf\0M\xdf\0U\xdf\0l\xdf\0t\xdf\0\x80\xdf\0\x88\xdf\
\0\x90\xdf\0\xa0\xdf\0\xa8\xdf\0\xb4\xdf\0\xbc\xdf\0\xd4\xdf\0\xdc\xdf\0\xf4\xdf\0\x10\xe0\
\0 \xe0\0\x30\xe0\0L\xe0\0h\xe0\0t\xe0\0\x8c\xe0\0\xa4\xe0\0\xb8\xe0\0\xc4\xe0\0\xd7\xe0\
\0\xe7\xe0\0\xfe\xe0\0\x16\xe1\0\x1d\xe1\0\x35\xe1\0I\xe1\0Q\xe1\0Y\xe1\0q\xe1\0\x8d\xe1\
\0\xa5\xe1\0\xb9\xe1\0\xc9\xe1\0\xd5\xe1\0\xed\xe1\0\x05\xe2\0\x15\xe2\0-\xe2\0\x35\xe2\0\
P\xe2\0`\xe2\0|\xe2\0\x94\xe2\0\x9c\xe2\0\xa7\xe2\0\xc3\xe2\0\xd7\xe2\0\xdf\xe2\0\xef\xe2\
\0\n\xe3\0\"\xe3\09\xe3\0E\xe3\0M\xe3\0i\xe3\0y\xe3\0\x8d\xe3\0\xa1\xe3\0\xbd\xe3\0\xd5\xe3\
\0\xe9\xe3\0\x01\xe4\0\x0c\xe4\0 \xe4\0\x34\xe4\0D\xe4\0`\xe4\0t\xe4\0\x8c\xe4\0\x98\xe4\
\0\xac\xe4\0\xc4\xe4\0\xd0\xe4\0\xec\xe4\0\xf8\xe4\0\x14\xe5\0$\xe5\0\x34\xe5\0D\xe5\0T\xe5\
\0d\xe5\0t\xe5\0|\xe5\0\x8c\xe5\0\x98\xe5\0\xa4\xe5\0\xb4\xe5\0\xc4\xe5\0\xe0\xe5\0\xfc\xe5\
\0\x10\xe6\0\x18\xe6\0(\xe6\0<\xe6\0D\xe6\0P\xe6\0h\xe6\0t\xe6\0\x88\xe6\0\xa0\xe6\0\xb4\
\xe6\0\xbc\xe6\0\xc4\xe6\0\xd8\xe6\0\xe4\xe6\0\xfc\xe6\0\x04\xe7\0 \xe7\0(\xe7\0D\xe7\0`\
\xe7\0t\xe7\0\x88\xe7\0\xa4\xe7\0\xb0\xe7\0\xc8\xe7\0\xe0\xe7\0\xfc\xe7\0\x18\xe8\0(\xe8\
\08\xe8\0L\xe8\0h\xe8\0t\xe8\0\x83\xe8\0\x9f\xe8\0\xb3\xe8\0\xcb\xe8\0\xdf\xe8\0\xfb\xe8\
\0\x17\xe9\0\x1f\xe9\0;\xe9\0C\xe9\0_\xe9\0o\xe9\0{\xe9\0\x83\xe9\0\x93\xe9\0\x9b\xe9\0\xb7\
\xe9\0\xcb\xe9\0\xe7\xe9\0\xf3\xe9\0\xff\xe9\0\x17\xea\0/\xea\0G\xea\0O\xea\0_\xea\0s\xea\
\0\x8b\xea\0\xa7\xea\0\xb2\xea\0\xce\xea\0\xe2\xea\0\xfe\xea\0\x06\xeb\0\x16\xeb\0\x31\xeb\
\0M\xeb\0]\xeb\0e\xeb\0\x81\xeb\0\x91\xeb\0\x99\xeb\0\xb5\xeb\0\xcd\xeb\0\xe1\xeb\0\xf5\xeb\
\0\x05\xec\0\x15\xec\0 \xec\0/\xec\0G\xec\0[\xec\0c\xec\0k\xec\0w\xec\0\x93\xec\0\xab\xec\
\0\xbf\xec\0\xcf\xec\0\xeb\xec\0\xf3\xec\0\xff\xec\0\x0f\xed\0\x17\xed\0\x1f\xed\0+\xed\0\
7\xed\0G\xed\0c\xed\0\x7f\xed\0\x9b\xed\0\xa7\xed\0\xc3\xed\0\xcf\xed\0\xde\xed\0\xf9\xed\
\0\x11\xee\0)\xee\09\xee\0E\xee\0U\xee\0a\xee\0m\xee\0u\xee\0\x91\xee\0\x9d\xee\0\xb5\xee\
\0\xc5\xee\0\xcd\xee\0\xd5\xee\0\xf1\xee\0\xf9\xee\0\x11\xef\0(\xef\0D\xef\0P\xef\0\\\xef\
\0p\xef\0\x84\xef\0\x90\xef\0\xac\xef\0\xbf\xef\0\xcb\xef\0\xe7\xef\0\xf3\xef\0\x0b\xf0\0\
#\xf0\0+\xf0\0\x37\xf0\0?\xf0\0K\xf0\0g\xf0\0\x7f\xf0\0\x8f\xf0\0\x9f\xf0\0\xaf\xf0\0\xc3\
\xf0\0\xdb\xf0\0\xee\xf0\0\x06\xf1\0\x1e\xf1\0\x35\xf1\0I\xf1\0Q\xf1\0e\xf1\0y\xf1\0\x85\
\xf1\0\x91\xf1\0\x9d\xf1\0\xb1\xf1\0\xc4\xf1\0\xcc\xf1\0\xdc\xf1\0\xf4\xf1\0\xfc\xf1\0\x0c\
\xf2\0\x17\xf2\0\x1f\xf2\0+\xf2\0\x37\xf2\0K\xf2\0g\xf2\0\x7f\xf2\0\x8f\xf2\0\xa7\xf2\0\xbf\
\xf2\0\xd3\xf2\0\xeb\xf2\0\xf7\xf2\0\xff\xf2\0\x07\xf3\0\x17\xf3\0/\xf3\0\x37\xf3\0O\xf3\
\0[\xf3\0g\xf3\0{\xf3\0\x97\xf3\0\xab\xf3\0\xbb\xf3\0\xcf\xf3\0\xe7\xf3\0\xff\xf3\0\x07\xf4\
\0\x17\xf4\0+\xf4\0\x33\xf4\0;\xf4\0G\xf4\0W\xf4\0c\xf4\0o\xf4\0\x7f\xf4\0\x87\xf4\0\x9b\
\xf4\0\xa3\xf4\0\xbb\xf4\0\xd3\xf4\0\xef\xf4\0\xff\xf4\0\x07\xf5\0\x13\xf5\0'\xf5\0/\xf5\
\0G\xf5\0c\xf5\0w\xf5\0\x7f\xf5\0\x87\xf5\0\x93\xf5\0\x9f\xf5\0\xb7\xf5\0\xbf\xf5\0\xc7\xf5\
\0\xdf\xf5\0\xf3\xf5\0\x07\xf6\0\x1b\xf6\0/\xf6\0;\xf6\0W\xf6\0_\xf6\0v\xf6\0\x8e\xf6\0\x9e\
\xf6\0\xae\xf6\0\xb6\xf6\0\xca\xf6\0\xe6\xf6\0\xfa\xf6\0\n\xf7\0\x1a\xf7\0\x32\xf7\09\xf7\
\0E\xf7\0]\xf7\0e\xf7\0}\xf7\0\x95\xf7\0\xad\xf7\0\xc5\xf7\0\xe1\xf7\0\xfd\xf7\0\x11\xf8\
\0)\xf8\0E\xf8\0]\xf8\0m\xf8\0\x81\xf8\0\x8d\xf8\0\xa9\xf8\0\xc1\xf8\0\xd5\xf8\0\xed\xf8\
\0\x01\xf9\0\x11\xf9\0\x1d\xf9\0\x31\xf9\09\xf9\0U\xf9\0e\xf9\0}\xf9\0\x99\xf9\0\xb1\xf9\
\0\xcc\xf9\0\xdc\xf9\0\xf8\xf9\0\0\xfa\0\x18\xfa\0 \xfa\0\x30\xfa\08\xfa\0T\xfa\0`\xfa\0\
h\xfa\0|\xfa\0\x90\xfa\0\xa8\xfa\0\xb8\xfa\0\xc0\xfa\0\xd0\xfa\0\xe8\xfa\0\xf0\xfa\0\0\xfb\
\0\x13\xfb\0\x1b\xfb\0'\xfb\0\x33\xfb\0;\xfb\0G\xfb\0V\xfb\0r\xfb\0z\xfb\0\x92\xfb\0\xa2\
\xfb\0\xba\xfb\0\xca\xfb\0\xd6\xfb\0\xde\xfb\0\xf2\xfb\0\xfa\xfb\0\n\xfc\0\"\xfc\0=\xfc\0\
E\xfc\0]\xfc\0q\xfc\0\x89\xfc\0\x99\xfc\0\xad\xfc\0\xbd\xfc\0\xc5\xfc\0\xd1\xfc\0\xdd\xfc\
\0\xf1\xfc\0\x05\xfd\0\x19\xfd\0\x35\xfd\0M\xfd\0Y\xfd\0u\xfd\0\x81\xfd\0\x8d\xfd\0\xa1\xfd\
\0\xb1\xfd\0\xc1\xfd\0\xd1\xfd\0\xd9\xfd\0\xe5\xfd\0\x01\xfe\0\x11\xfe\0\x19\xfe\0\x35\xfe\
\0=\xfe\0I\xfe\0]\xfe\0m\xfe\0y\xfe\0\x81\xfe\0\x9d\xfe\0\xa9\xfe\0\xb1\xfe\0\xc9\xfe\0\xdd\
\xfe\0\xe5\xfe\0\xfd\xfe\0\x05\xff\0\x19\xff\0\x31\xff\0E\xff\0M\xff\0]\xff\0u\xff\0\x89\
\xff\0\xa1\xff\0\xb1\xff\0\xc0\xff\0\xc7\xff\0\xcf\xff\0\xdb\xff\0\xef\xff\0\xf7\xff\0\x07\
\0\x01\x13\0\x01'\0\x01C\0\x01_\0\x01{\0\x01\x8f\0\x01\xa3\0\x01\xb3\0\x01\xce\0\x01\xdc\
\0\x01\xe8\0\x01\xf8\0\x01\x10\x01\x01$\x01\x01,\x01\x01D\x01\x01P\x01\x01l\x01\x01\x88\x01\
\x01\x98\x01\x01\xa4\x01\x01\xb8\x01\x01\xc8\x01\x01\xe0\x01\x01\xe8\x01\x01\xf8\x01\x01\
\x0c\x02\x01\x1c\x02\x010\x02\x01L\x02\x01d\x02\x01x\x02\x01\x90\x02\x01\x9c\x02\x01\xb4\
\x02\x01\xc0\x02\x01\xc8\x02\x01\xe4\x02\x01\xfc\x02\x01\x14\x03\x01 \x03\x01<\x03\x01S\x03\
\x01[\x03\x01n\x03\x01z\x03\x01\x96\x03\x01\xa6\x03\x01\xb2\x03\x01\xbe\x03\x01\xc5\x03\x01\
\xd9\x03\x01\xed\x03\x01\x05\x04\x01\x1d\x04\x019\x04\x01M\x04\x01e\x04\x01}\x04\x01\x8d\
\x04\x01\xa9\x04\x01\xbd\x04\x01\xc5\x04\x01\xcf\x04\x01\xdb\x04\x01\xf3\x04\x01\x0b\x05\
\x01'\x05\x015\x05\x01Q\x05\x01a\x05\x01}\x05\x01\x8c\x05\x01\x9c\x05\x01\xb8\x05\x01\xd0\
\x05\x01\xe4\x05\x01\0\x06\x01\x0c\x06\x01(\x06\x014\x06\x01L\x06\x01`\x06\x01h\x06\x01\x84\
\x06\x01\x90\x06\x01\xa4\x06\x01\xbb\x06\x01\xd3\x06\x01\xe7\x06\x01\xf7\x06\x01\x0e\x07\
\x01\x1e\x07\x012\x07\x01B\x07\x01^\x07\x01u\x07\x01\x91\x07\x01\xad\x07\x01\xb5\x07\x01\
\xd1\x07\x01\xe1\x07\x01\xf1\x07\x01\xfd\x07\x01\x15\x08\x01)\x08\x01=\x08\x01I\x08\x01Y\
\x08\x01m\x08\x01\x85\x08\x01\x94\x08\x01\xa0\x08\x01\xac\x08\x01\xbc\x08\x01\xd4\x08\x01\
\xdc\x08\x01\xf4\x08\x01\x04\t\x01\x1c\t\x01(\t\x014\t\x01L\t\x01X\t\x01d\t\x01p\t\x01\x88\
\t\x01\xa4\t\x01\xb0\t\x01\xc4\t\x01\xd0\t\x01\xd8\t\x01\xe8\t\x01\xf8\t\x01\x10\n\x01\x18\
\n\x014\n\x01<\n\x01T\n\x01l\n\x01|\n\x01\x84\n\x01\x90\n\x01\xa4\n\x01\xc0\n\x01\xd4\n\x01\
\xec\n\x01\xed\n\x01\t\x0b\x01%\x0b\x01A\x0b\x01I\x0b\x01a\x0b\x01m\x0b\x01}\x0b\x01\x85\
\x0b\x01\x8d\x0b\x01\x9d\x0b\x01\xb9\x0b\x01\xd1\x0b\x01\xe5\x0b\x01\x01\x0c\x01\x11\x0c\
\x01\x19\x0c\x011\x0c\x019\x0c\x01A\x0c\x01M\x0c\x01U\x0c\x01m\x0c\x01\x81\x0c\x01\x95\x0c\
\x01\x9d\x0c\x01\xb1\x0c\x01\xc9\x0c\x01\xd1\x0c\x01\xe5\x0c\x01\xfd\x0c\x01\r\r\x01\x15\
\r\x010\r\x018\r\x01H\r\x01X\r\x01l\r\x01\x88\r\x01\x98\r\x01\xa4\r\x01\xc0\r\x01\xd0\r\x01\
\xe8\r\x01\xfc\r\x01\x03\x0e\x01\x0f\x0e\x01\x1b\x0e\x01'\x0e\x01C\x0e\x01W\x0e\x01c\x0e\
\x01k\x0e\x01\x7f\x0e\x01\x97\x0e\x01\xaf\x0e\x01\xc3\x0e\x01\xdb\x0e\x01\xe7\x0e\x01\xf2\
\x0e\x01\x0e\x0f\x01*\x0f\x016\x0f\x01N\x0f\x01V\x0f\x01f\x0f\x01\x82\x0f\x01\x8a\x0f\x01\
\xa6\x0f\x01\xc2\x0f\x01\xce\x0f\x01\xd6\x0f\x01\xf2\x0f\x01\x0e\x10\x01\x1a\x10\x01.\x10\
\x01B\x10\x01^\x10\x01z\x10\x01\x8e\x10\x01\x9a\x10\x01\xaa\x10\x01\xbe\x10\x01\xd9\x10\x01\
\xe8\x10\x01\xf8\x10\x01\x10\x11\x01(\x11\x018\x11\x01L\x11\x01\\\x11\x01p\x11\x01\x8c\x11\
\x01\xa0\x11\x01\xb4\x11\x01\xc8\x11\x01\xe4\x11\x01\xf4\x11\x01\0\x12\x01\x08\x12\x01 \x12\
\x010\x12\x01H\x12\x01[\x12\x01o\x12\x01\x87\x12\x01\x9b\x12\x01\xaf\x12\x01\xc3\x12\x01\
\xcb\x12\x01\xdf\x12\x01\xe7\x12\x01\xf3\x12\x01\x0b\x13\x01\x17\x13\x01/\x13\x017\x13\x01\
B\x13\x01R\x13\x01b\x13\x01~\x13\x01\x91\x13\x01\xa9\x13\x01\xb5\x13\x01\xc1\x13\x01\xcd\
\x13\x01\xe5\x13\x01\xf4\x13\x01\x08\x14\x01\x18\x14\x01 \x14\x010\x14\x01<\x14\x01L\x14\
\x01h\x14\x01|\x14\x01\x88\x14\x01\xa4\x14\x01\xb4\x14\x01\xcc\x14\x01\xe0\x14\x01\xec\x14\
\x01\0\x15\x01\x08\x15\x01 \x15\x014\x15\x01<\x15\x01H\x15\x01X\x15\x01t\x15\x01|\x15\x01\
\x90\x15\x01\xa4\x15\x01\xb4\x15\x01\xbf\x15\x01\xcb\x15\x01\xd3\x15\x01\xee\x15\x01\xf6\
\x15\x01\x06\x16\x01\x12\x16\x01\x1a\x16\x01\"\x16\x012\x16\x01N\x16\x01Z\x16\x01r\x16\x01\
\x8a\x16\x01\x9a\x16\x01\xa2\x16\x01\xba\x16\x01\xce\x16\x01\xe6\x16\x01\xf2\x16\x01\n\x17\
\x01\x1e\x17\x012\x17\x01J\x17\x01R\x17\x01n\x17\x01\x86\x17\x01\x96\x17\x01\xaa\x17\x01\
\xba\x17\x01\xd2\x17\x01\xe1\x17\x01\xe9\x17\x01\x01\x18\x01\x08\x18\x01 \x18\x01\0\0\0\0\
\0\0\0\0",
            },
        },
        values: if false { __perfect_map_types.values() } else { &[
            2367, 3128, 1343, 1689, 326, 1984, 3462, 3277, 378, 1583, 1500, 1288, 3480,
            3684, 1318, 2838, 3153, 685, 1810, 1547, 3677, 1293, 3900, 1015, 3805, 1897,
            583, 3859, 966, 907, 2790, 901, 1832, 1262, 1916, 3080, 3368, 3724, 910, 1250,
            3217, 623, 3710, 3233, 3399, 1617, 2778, 3785, 2263, 970, 3185, 2018, 3096,
            1701, 2241, 2442, 1144, 2978, 1763, 2720, 3066, 3058, 2339, 410, 3433, 3358,
            937, 1977, 581, 2693, 638, 3405, 3418, 3471, 1989, 3697, 2085, 264, 505, 1913,
            3525, 2954, 2198, 26, 148, 2186, 225, 3808, 2878, 263, 3550, 2271, 3141, 2149,
            1852, 2807, 1023, 1953, 2164, 2427, 700, 673, 1999, 2005, 2448, 3513, 3482,
            1391, 1920, 1820, 3411, 1120, 1523, 980, 1761, 3894, 3986, 1344, 1183, 2092,
            622, 3651, 572, 1944, 3586, 2000, 3593, 423, 309, 2456, 1301, 1336, 1774,
            2218, 2193, 1436, 3753, 3011, 3732, 2304, 964, 815, 787, 2060, 1248, 1603,
            2890, 1930, 3891, 3364, 3390, 3656, 128, 1909, 98, 112, 3612, 2908, 1038, 661,
            2515, 414, 2921, 2360, 2930, 618, 3560, 2363, 2148, 3104, 3186, 646, 2692,
            1069, 2115, 2196, 1303, 3570, 2490, 2349, 1988, 3659, 805, 45, 2545, 2246,
            3721, 1557, 2266, 3761, 1479, 1239, 1366, 1838, 2152, 703, 382, 2820, 3653,
            551, 3845, 3554, 2548, 214, 3665, 1665, 1378, 386, 1809, 2153, 1323, 2188,
            3021, 3666, 2875, 1060, 3618, 433, 3335, 1243, 2495, 2243, 590, 32, 3584, 702,
            2430, 2824, 864, 3692, 1431, 612, 3857, 68, 2161, 1651, 3491, 706, 1266, 2726,
            3639, 3687, 713, 2299, 2042, 3289, 3369, 1070, 65, 1873, 2773, 3177, 3136,
            2007, 3720, 2437, 913, 2823, 281, 731, 3464, 2270, 2496, 2760, 3737, 1368,
            2998, 933, 1329, 3818, 3835, 2802, 2176, 3092, 962, 3252, 395, 1910, 2812,
            3084, 1976, 2207, 2064, 2379, 3095, 1779, 209, 2902, 1119, 1493, 302, 167, 99,
            2877, 991, 951, 3975, 1082, 2874, 1076, 3180, 2563, 1261, 2189, 3549, 3379,
            3896, 56, 1620, 2836, 3336, 960, 3440, 14, 921, 397, 639, 1759, 2310, 2676,
            1971, 1281, 632, 786, 402, 1223, 3943, 2549, 120, 2611, 591, 2072, 2673, 3324,
            471, 3275, 3532, 2295, 1684, 1538, 3315, 1571, 159, 444, 62, 3807, 1148, 1570,
            3168, 1469, 2900, 798, 1268, 1906, 740, 398, 2853, 3779, 3514, 105, 1054,
            3912, 2025, 55, 1991, 1492, 458, 1532, 3693, 1560, 2523, 3624, 739, 3754,
            1485, 1924, 340, 2073, 1521, 413, 237, 404, 792, 2569, 3044, 1546, 136, 1548,
            1156, 3740, 2509, 1218, 1618, 2039, 1614, 3921, 1764, 2640, 3225, 1305, 3871,
            3706, 119, 1125, 1995, 1775, 1316, 2554, 1448, 240, 20, 1373, 1252, 2440,
            2168, 3910, 1889, 3065, 3636, 2328, 3981, 374, 1609, 1502, 280, 3215, 3478,
            3310, 1796, 2449, 1279, 3127, 92, 2858, 2650, 3342, 3423, 1205, 578, 1196,
            2273, 2381, 3837, 2368, 2171, 2476, 1829, 2417, 2214, 1416, 2147, 3574, 2407,
            2439, 1019, 83, 1216, 1880, 455, 813, 175, 3304, 1594, 545, 2492, 620, 800,
            2102, 898, 2357, 3597, 2129, 819, 3757, 1650, 3644, 1411, 1097, 2761, 141,
            2352, 2731, 138, 2380, 2781, 1892, 3905, 3241, 1360, 2898, 3236, 1757, 2735,
            3024, 1997, 298, 1601, 288, 687, 2624, 3468, 3051, 2229, 727, 85, 2518, 1711,
            3717, 580, 983, 1654, 2419, 3452, 624, 358, 2704, 3174, 1619, 75, 2108, 2262,
            2922, 1938, 919, 1917, 359, 3068, 3745, 2623, 3286, 3916, 2591, 2221, 2579,
            2269, 71, 2821, 1589, 1043, 3393, 3067, 1326, 1839, 1786, 2480, 2844, 469,
            2190, 2202, 1110, 1062, 994, 1066, 3934, 257, 1443, 592, 3600, 3824, 3842,
            438, 1154, 3596, 660, 2088, 3376, 3615, 2162, 681, 1575, 1723, 1067, 810,
            2981, 1741, 1276, 3475, 2307, 3792, 890, 2156, 2606, 2968, 2121, 2124, 1365,
            273, 1608, 857, 2334, 1315, 975, 440, 2992, 747, 785, 408, 3529, 941, 1093,
            2705, 1006, 1883, 1655, 253, 3298, 3688, 2301, 3886, 688, 825, 1629, 874, 653,
            103, 1604, 1401, 3374, 3046, 3245, 811, 93, 3923, 2804, 1393, 1937, 1970,
            3297, 809, 3282, 3036, 2609, 130, 1194, 3637, 1371, 3959, 1921, 1050, 2915,
            1996, 497, 3587, 2808, 2519, 351, 318, 1297, 3279, 3266, 783, 328, 95, 3739,
            2286, 1447, 1704, 448, 3781, 231, 2317, 3906, 1480, 1826, 2485, 3205, 796,
            1963, 34, 154, 3242, 2995, 2340, 2527, 3287, 1270, 3162, 2024, 1627, 2620,
            3040, 3359, 2530, 1495, 508, 3846, 3027, 207, 741, 2428, 3973, 3884, 3371,
            3634, 2111, 3152, 2364, 2401, 1101, 3422, 3714, 2059, 1836, 3472, 224, 2667,
            3944, 3047, 3528, 61, 496, 1813, 1122, 499, 2593, 1857, 926, 3881, 1715, 3038,
            2012, 369, 2749, 1028, 2544, 570, 2827, 1233, 168, 2994, 3151, 2957, 3789,
            228, 3274, 2265, 3909, 737, 974, 3683, 151, 2538, 3333, 2699, 1719, 2423,
            2397, 227, 3599, 3063, 3308, 522, 2867, 41, 1441, 3039, 1440, 1249, 28, 3492,
            2664, 1524, 2719, 3465, 2431, 1784, 1308, 954, 2941, 3419, 791, 2180, 2321,
            311, 3293, 644, 628, 1717, 2955, 360, 2224, 1377, 1127, 1254, 3867, 3388,
            3382, 2809, 2285, 3499, 584, 3628, 2600, 1003, 1506, 2447, 1512, 2590, 2053,
            431, 1333, 2789, 1081, 2107, 3448, 1350, 3446, 3622, 2972, 493, 487, 3853,
            3844, 370, 3192, 516, 1745, 1530, 1983, 184, 2931, 2646, 3484, 1450, 1600,
            718, 586, 3145, 858, 1025, 2803, 3809, 1161, 2274, 3995, 1265, 2696, 2323,
            3346, 3964, 1319, 1286, 553, 1280, 3474, 3771, 2335, 3925, 11, 3417, 1230,
            3832, 3098, 2714, 585, 15, 3880, 2907, 1975, 3654, 841, 2460, 2628, 892, 212,
            3469, 3107, 3558, 1157, 2535, 3160, 1712, 1463, 3350, 846, 371, 3776, 3398,
            1011, 2194, 2602, 1364, 3953, 3823, 533, 115, 3827, 957, 2939, 2002, 3902,
            278, 2035, 3481, 111, 2446, 2757, 3243, 1808, 2859, 2433, 2206, 912, 2345,
            2700, 3429, 1896, 3935, 1407, 3695, 2712, 2826, 1388, 2136, 1577, 3503, 296,
            2061, 1666, 43, 1453, 2741, 375, 3680, 1031, 914, 2277, 1016, 38, 2558, 1260,
            3968, 2743, 3138, 1714, 344, 1363, 305, 250, 1525, 2049, 1835, 3163, 1527,
            3523, 432, 1724, 3227, 822, 1787, 3619, 1708, 3072, 1504, 190, 117, 3435,
            1001, 1175, 519, 1215, 676, 3543, 2792, 3971, 3952, 1517, 3473, 885, 1332,
            1981, 1563, 3691, 3325, 1159, 609, 1457, 1653, 2338, 416, 2532, 2759, 2374,
            3392, 973, 880, 1189, 3897, 636, 1888, 1561, 535, 270, 409, 893, 677, 2592,
            1940, 139, 2918, 3887, 3620, 1098, 2763, 1107, 1118, 2849, 385, 3267, 1840,
            387, 3251, 2983, 1545, 2382, 3318, 1948, 650, 902, 3156, 3247, 3733, 831,
            3348, 1549, 1637, 3982, 701, 738, 779, 140, 241, 3299, 2022, 2009, 2047, 728,
            1849, 3240, 1605, 1797, 2017, 2594, 1471, 156, 967, 1908, 3567, 2312, 1507,
            2385, 696, 1045, 1841, 2505, 1488, 548, 2264, 3606, 2879, 2038, 335, 887, 109,
            294, 1749, 3496, 1437, 942, 1622, 1931, 221, 1644, 3074, 2489, 1079, 1890,
            1539, 895, 1385, 17, 3675, 3522, 3689, 1925, 3564, 2424, 485, 2098, 1058,
            3914, 2649, 3501, 2462, 3633, 1423, 1872, 1287, 804, 972, 3438, 1383, 3734,
            2948, 2711, 850, 271, 1497, 325, 2884, 3250, 948, 1496, 1096, 2607, 1142,
            1410, 2366, 2103, 2208, 663, 1484, 2910, 1558, 3210, 2487, 2815, 193, 1680,
            2870, 3572, 3260, 3173, 2689, 3908, 2551, 2178, 422, 1886, 1187, 652, 3984,
            2184, 1226, 764, 1200, 3121, 959, 1632, 682, 2547, 2516, 1987, 3270, 668,
            1700, 2783, 1077, 1320, 2852, 3294, 3646, 3008, 2287, 2841, 1036, 2308, 2466,
            2015, 1057, 3010, 3758, 3436, 1164, 2568, 3780, 869, 2429, 1491, 454, 2511,
            762, 1325, 794, 842, 2986, 2445, 2422, 1818, 3519, 1682, 1020, 2725, 3996,
            1259, 757, 495, 434, 3727, 2942, 2517, 3930, 2314, 1562, 59, 418, 2798, 1454,
            2298, 265, 3542, 3365, 1501, 417, 2674, 2576, 2011, 96, 3285, 807, 3940, 947,
            289, 619, 3037, 3115, 2571, 2333, 1191, 3353, 3782, 2213, 3334, 2776, 1788,
            3931, 2543, 44, 477, 89, 2771, 3073, 666, 2996, 635, 2932, 3893, 697, 1762,
            574, 3546, 3603, 582, 2459, 2076, 600, 64, 3750, 1494, 1422, 1467, 3562, 3531,
            238, 3493, 3022, 3865, 2231, 543, 2952, 1129, 1881, 3506, 2313, 3238, 1828,
            725, 1147, 2165, 3457, 126, 1021, 596, 2848, 1621, 920, 2710, 3966, 3932, 213,
            3592, 384, 3840, 878, 1876, 3569, 1409, 3100, 10, 3903, 2822, 3200, 1274,
            2118, 899, 134, 1278, 1958, 1606, 3796, 3861, 3594, 992, 3219, 3135, 2805,
            1780, 2359, 1871, 1089, 3106, 3149, 1526, 530, 1141, 230, 3520, 3590, 3077,
            1213, 1370, 560, 2484, 2612, 3722, 2200, 3150, 3686, 589, 3193, 300, 2415,
            2144, 839, 1358, 57, 3031, 287, 671, 205, 3311, 2055, 694, 3938, 2715, 3375,
            1168, 781, 1670, 1398, 1686, 3946, 2747, 1843, 2923, 3254, 1795, 934, 886,
            3229, 3658, 1529, 204, 121, 1592, 1694, 1053, 1088, 3987, 1922, 2040, 1993,
            2074, 3851, 482, 1811, 562, 2529, 637, 2066, 3197, 3524, 995, 1150, 3741, 502,
            2961, 3671, 3726, 2651, 3839, 1439, 3994, 3023, 3175, 2219, 2083, 171, 153,
            2409, 599, 1075, 2343, 2799, 1994, 3461, 2729, 2557, 3742, 368, 3211, 108,
            2175, 1174, 1140, 2131, 1116, 606, 797, 3632, 2522, 2885, 3948, 1791, 1227,
            39, 2498, 1747, 2723, 836, 2997, 3191, 1672, 1404, 470, 2069, 3763, 716, 2036,
            2248, 1950, 1342, 1121, 421, 3663, 176, 1821, 2788, 3631, 1458, 1572, 2371,
            1581, 827, 2185, 2679, 1257, 1945, 2483, 3246, 3602, 449, 2172, 3253, 1656,
            3059, 2375, 3055, 2444, 2365, 2319, 372, 290, 3716, 3936, 80, 3344, 3534,
            3034, 226, 236, 2155, 2984, 1751, 2109, 1966, 2586, 1687, 3679, 1034, 1357,
            3262, 2916, 2965, 1185, 3561, 2596, 429, 2724, 2195, 468, 2192, 541, 3463,
            342, 3800, 1361, 2508, 789, 2658, 2279, 2728, 2570, 517, 2502, 2474, 452, 683,
            2369, 1709, 2044, 1990, 1190, 1778, 2643, 94, 2976, 776, 3864, 1959, 292,
            3228, 3244, 3078, 2881, 185, 3829, 3927, 77, 3367, 3181, 2825, 3313, 1721,
            2003, 1049, 2638, 1012, 3616, 2777, 3777, 3449, 1348, 3467, 1543, 1126, 3223,
            1338, 1842, 2016, 3826, 820, 1292, 2346, 3749, 2116, 3479, 1739, 640, 633, 78,
            3655, 2697, 3811, 3329, 196, 534, 1222, 143, 1758, 2595, 1929, 1367, 3431,
            2217, 1705, 2863, 310, 3956, 1413, 1231, 2272, 939, 3536, 888, 715, 1283, 233,
            135, 3830, 1891, 299, 261, 25, 861, 613, 51, 2215, 1192, 1374, 2584, 554,
            2585, 720, 2216, 944, 3188, 307, 2756, 463, 183, 2201, 2791, 1979, 3085, 1369,
            2856, 863, 308, 1109, 3131, 2242, 1772, 2327, 938, 3866, 550, 3402, 2117, 19,
            2275, 2604, 2691, 1602, 3339, 1399, 1553, 2413, 561, 478, 2753, 1095, 3833,
            1346, 3097, 1136, 3744, 2387, 1912, 3271, 3103, 1643, 407, 2351, 3264, 3950,
            3582, 2475, 3843, 3169, 1041, 314, 754, 2068, 749, 1898, 1893, 1800, 490,
            2701, 2969, 1503, 3213, 1556, 3439, 2504, 354, 3389, 3883, 46, 529, 712, 2251,
            3226, 3214, 2090, 323, 2057, 862, 575, 2935, 2746, 2203, 569, 7, 3850, 446,
            260, 1951, 3413, 2288, 2410, 568, 355, 3316, 722, 2125, 3146, 882, 1421, 814,
            1955, 2959, 2006, 3014, 2683, 1473, 2393, 3377, 247, 2615, 2420, 460, 1533,
            945, 3728, 2320, 3814, 3552, 2041, 1812, 3825, 1936, 806, 1309, 818, 3124,
            3735, 411, 1327, 3816, 2461, 1198, 3061, 1339, 1330, 1328, 2588, 835, 3544,
            1845, 2326, 2784, 2315, 2721, 2114, 2403, 3125, 2914, 101, 1509, 2077, 2706,
            3049, 2163, 2866, 2785, 594, 486, 3875, 2094, 645, 2871, 665, 3148, 1341, 258,
            266, 1753, 2764, 1199, 1652, 1957, 2034, 2911, 1477, 2479, 1591, 1428, 425,
            2478, 2390, 927, 2408, 218, 777, 82, 2227, 3057, 1065, 2964, 3768, 1345, 3363,
            3015, 3400, 667, 2458, 353, 475, 2766, 330, 3303, 1112, 1579, 865, 3731, 3069,
            1584, 2599, 2865, 1943, 3759, 1965, 859, 3630, 1616, 2021, 3427, 1667, 3043,
            1692, 1086, 726, 2145, 1246, 1877, 3108, 802, 1146, 654, 3580, 3848, 405,
            3466, 297, 339, 3703, 2289, 3661, 3704, 286, 2860, 2411, 723, 91, 1633, 3743,
            3032, 2281, 2904, 824, 459, 3548, 1814, 2377, 1499, 2945, 3511, 1182, 2451,
            1946, 3370, 2896, 3601, 210, 1514, 1875, 3360, 2080, 3083, 3573, 1734, 755,
            1934, 2143, 1130, 1668, 3397, 338, 483, 256, 3222, 3235, 3362, 1854, 222,
            2280, 3269, 1799, 1349, 1102, 2801, 905, 1713, 871, 2587, 3650, 1390, 3877,
            853, 3568, 2833, 1071, 3406, 763, 1911, 3751, 1699, 3485, 766, 1166, 1080,
            793, 610, 2330, 3432, 1691, 2559, 3272, 3408, 3300, 1805, 2617, 3518, 2894,
            275, 1314, 2106, 331, 1386, 845, 362, 2912, 2122, 1884, 2834, 1170, 1783,
            2630, 2598, 3559, 3401, 87, 922, 1978, 605, 3967, 1306, 986, 3976, 1236, 526,
            2946, 3489, 3895, 3770, 1408, 178, 2644, 3437, 2618, 215, 1284, 1452, 3327,
            1956, 2105, 2167, 999, 1631, 2917, 1114, 3203, 627, 1151, 3640, 1091, 968,
            2027, 1128, 503, 1163, 1541, 1522, 1736, 985, 1590, 3913, 197, 1295, 1044,
            2578, 3784, 2032, 1203, 1432, 1307, 2086, 243, 396, 192, 1882, 22, 648, 2837,
            3134, 1219, 3, 1153, 2019, 1554, 2096, 3112, 3990, 1962, 2794, 2634, 3094,
            1767, 3395, 1179, 843, 3470, 981, 3960, 3766, 3454, 2303, 3685, 54, 3179,
            1851, 911, 1039, 445, 133, 2239, 647, 3660, 3490, 838, 2051, 2971, 1569, 1961,
            711, 955, 2610, 1397, 2063, 2048, 709, 279, 3945, 3263, 3421, 2525, 123, 3993,
            116, 976, 3204, 1790, 2835, 13, 3958, 3951, 1519, 1061, 1565, 3954, 3005,
            1000, 1564, 3725, 2441, 803, 752, 1710, 532, 3879, 2531, 1123, 1275, 1073,
            1014, 2237, 1047, 3645, 2988, 1932, 465, 3649, 3949, 1624, 2625, 2891, 1321,
            1294, 1418, 3813, 641, 2469, 2814, 2919, 3892, 2322, 114, 1718, 461, 3664,
            579, 828, 3416, 540, 1773, 1662, 1766, 2709, 73, 2934, 3775, 2337, 909, 1104,
            3017, 3756, 1552, 2267, 3302, 542, 2962, 634, 3394, 2325, 1636, 1099, 1785,
            1769, 3237, 2209, 2977, 936, 336, 365, 1568, 1131, 2507, 352, 2378, 3341, 142,
            2306, 379, 1918, 1887, 2681, 2541, 2553, 3591, 1982, 457, 3206, 2353, 1716,
            3719, 2905, 2406, 924, 3540, 1540, 2138, 467, 72, 1487, 1429, 2787, 1868,
            2999, 1340, 401, 1331, 629, 3082, 3381, 1264, 3137, 2684, 3157, 1412, 3507,
            2026, 187, 1087, 1859, 1980, 1856, 3102, 631, 181, 2305, 2473, 3109, 3053,
            504, 2399, 2800, 173, 52, 3611, 501, 3579, 3290, 3415, 3428, 3715, 2936, 2642,
            3159, 18, 2284, 3007, 1435, 3810, 1414, 1804, 1184, 3091, 817, 751, 2226,
            3216, 2796, 695, 3231, 211, 3578, 3056, 3261, 2639, 837, 3638, 3420, 312,
            2641, 1635, 523, 1927, 3812, 3670, 200, 2991, 1202, 1459, 2373, 2928, 441,
            2023, 745, 1798, 2737, 2975, 1208, 2734, 1585, 1461, 3167, 1894, 956, 3187,
            557, 3497, 2688, 735, 3087, 419, 767, 1848, 3929, 1702, 2187, 3218, 3425,
            3434, 3718, 1217, 1671, 908, 2130, 1802, 2938, 2010, 1201, 2414, 897, 1985,
            984, 3907, 8, 79, 1634, 2503, 1675, 21, 3111, 2521, 2097, 1420, 70, 1690,
            3201, 2146, 1674, 2751, 1878, 31, 88, 3062, 2626, 67, 364, 3105, 3821, 1351,
            1149, 1816, 2768, 3349, 3143, 3748, 437, 2927, 2139, 1869, 4, 3673, 3738, 334,
            1258, 1630, 2454, 2943, 724, 2772, 1486, 2744, 152, 1426, 3889, 188, 979, 216,
            891, 1134, 2141, 350, 657, 1272, 1300, 1822, 3161, 616, 2512, 2140, 2662,
            3701, 1673, 450, 1106, 1229, 2332, 3922, 2909, 3009, 515, 2695, 3849, 719,
            1706, 1139, 2635, 3257, 149, 1669, 3999, 2536, 2247, 2895, 3356, 1707, 538,
            3410, 3901, 1310, 3854, 2993, 655, 347, 2562, 2892, 3122, 2561, 3232, 2014,
            1017, 3933, 3212, 670, 2810, 753, 3847, 607, 3533, 2574, 698, 788, 2793, 3101,
            699, 2350, 2653, 2775, 146, 518, 3033, 2663, 950, 512, 3265, 2542, 506, 3004,
            1362, 494, 436, 3876, 1046, 1291, 989, 932, 1595, 729, 58, 2572, 1445, 76,
            925, 3755, 285, 3585, 1317, 2933, 1482, 1846, 3409, 2222, 3455, 2388, 714,
            2050, 1626, 473, 2045, 2956, 3288, 2520, 2438, 730, 400, 3642, 160, 1490,
            1615, 816, 881, 2765, 2031, 3878, 2470, 2455, 3888, 1825, 1861, 2540, 2754,
            513, 2135, 427, 2169, 3588, 707, 527, 3983, 3347, 2358, 2985, 2113, 284, 1449,
            3856, 3553, 3681, 2886, 977, 2647, 1866, 48, 615, 1169, 164, 166, 276, 2828,
            2233, 3278, 2261, 1967, 1197, 3330, 3795, 3093, 3268, 750, 363, 904, 2698,
            489, 1688, 3516, 3797, 1267, 1729, 3035, 1111, 2256, 608, 2282, 1596, 2648,
            1372, 239, 348, 2678, 102, 2126, 2526, 2654, 1271, 428, 291, 952, 3248, 2150,
            3791, 2029, 349, 1100, 3899, 2276, 420, 1659, 2702, 2067, 2259, 704, 1085,
            3477, 1238, 2665, 3747, 982, 1803, 1022, 1105, 3029, 1726, 3972, 2556, 162,
            1285, 320, 1483, 2384, 732, 3991, 2392, 3804, 157, 1576, 3326, 1528, 2740,
            847, 107, 2482, 2087, 1992, 2316, 3019, 3545, 2078, 3764, 113, 1515, 3678,
            2463, 3942, 2452, 758, 563, 2457, 2173, 3123, 267, 928, 383, 2677, 2004, 2899,
            2883, 1776, 1863, 1855, 2037, 848, 691, 1030, 674, 2716, 2370, 170, 1974,
            3819, 2880, 1752, 3707, 2142, 3441, 234, 49, 765, 2566, 3575, 163, 3255, 3373,
            772, 823, 2293, 1002, 2230, 2613, 315, 1433, 2347, 2501, 337, 1347, 1837, 317,
            1387, 998, 1235, 2608, 195, 2979, 2435, 917, 206, 3773, 2402, 199, 771, 464,
            1375, 2112, 1290, 2228, 2980, 1695, 930, 3512, 2817, 3498, 2119, 3196, 1844,
            1864, 1027, 252, 2389, 2831, 498, 1696, 1748, 147, 2079, 801, 1593, 1392,
            1760, 537, 1928, 2742, 2637, 971, 3736, 3054, 721, 1009, 3979, 3337, 1240,
            447, 3117, 3657, 1381, 546, 1394, 3629, 2960, 182, 3340, 736, 3190, 3357,
            1679, 1612, 412, 3116, 1438, 2210, 2383, 2137, 1241, 3803, 1824, 390, 269,
            1037, 565, 1167, 186, 826, 2356, 3904, 1359, 2913, 3239, 277, 3120, 1415,
            3613, 3609, 3176, 2179, 1255, 2081, 1048, 2616, 3487, 1770, 2581, 2278, 2058,
            177, 1505, 246, 3292, 69, 232, 1599, 651, 1094, 2244, 1186, 3822, 3283, 2404,
            2220, 1949, 1737, 2652, 295, 2703, 856, 442, 244, 5, 1531, 969, 2682, 3911,
            2636, 2780, 301, 2627, 1135, 1658, 1586, 953, 1155, 1582, 1263, 3458, 3099,
            860, 2707, 259, 566, 2110, 1858, 1638, 3042, 571, 3256, 3504, 132, 3380, 1642,
            304, 392, 1353, 1004, 1298, 36, 2937, 3604, 1657, 3955, 3142, 24, 3414, 3709,
            1663, 1730, 1923, 3783, 1181, 3699, 1580, 262, 2851, 1403, 1289, 2348, 2268,
            1535, 1133, 510, 1026, 3802, 2091, 3674, 2013, 2099, 3858, 42, 1084, 1324,
            940, 2065, 439, 2680, 3372, 2539, 1661, 3451, 74, 3075, 549, 778, 1042, 1032,
            3855, 1833, 272, 1171, 322, 748, 2582, 1567, 2183, 453, 1623, 242, 380, 3712,
            1969, 2395, 3566, 2331, 1801, 2386, 1756, 202, 2396, 2685, 3694, 2966, 223,
            511, 3443, 1510, 2708, 2510, 2629, 2669, 3291, 649, 1466, 1124, 1765, 1384,
            1685, 1649, 656, 832, 2762, 1335, 3617, 3307, 1733, 1152, 3583, 2897, 3510,
            3273, 2813, 2690, 3969, 3890, 2534, 3306, 208, 3539, 1847, 2054, 3404, 1296,
            2770, 201, 1334, 2225, 1138, 1697, 1214, 2925, 1090, 381, 1819, 198, 27, 2614,
            1481, 180, 769, 1641, 63, 3652, 3158, 2464, 357, 2253, 1253, 1914, 399, 3917,
            3003, 389, 567, 2577, 479, 1998, 1738, 1768, 2311, 268, 3050, 2255, 3527, 84,
            1430, 1664, 3668, 2341, 1648, 2082, 2120, 2893, 3541, 2465, 1678, 3412, 3788,
            1915, 3621, 2924, 3872, 324, 2901, 3001, 3234, 2260, 2816, 918, 3331, 3355,
            587, 1395, 965, 3915, 248, 3488, 1137, 29, 2240, 251, 3208, 978, 2855, 3863,
            1542, 2300, 2416, 1935, 2842, 3626, 2297, 1834, 1245, 3702, 106, 993, 3476,
            2158, 466, 3328, 1731, 1750, 3025, 3198, 961, 906, 3974, 1211, 1406, 3259,
            3610, 996, 2405, 2166, 3018, 808, 3746, 3209, 3937, 2493, 3450, 896, 30, 476,
            1550, 3530, 2774, 481, 3296, 283, 3444, 2868, 3869, 2727, 3598, 879, 393,
            1681, 3769, 2963, 2565, 2232, 774, 894, 2132, 929, 1793, 1072, 2095, 2622,
            2589, 1693, 1256, 2779, 2477, 3834, 2745, 12, 852, 1052, 601, 830, 3391, 2795,
            2621, 3430, 332, 3696, 2850, 2750, 588, 394, 1625, 1830, 3048, 2533, 2123,
            1083, 2008, 1722, 1900, 2575, 2181, 2412, 245, 775, 3508, 812, 86, 3767, 1986,
            1455, 2797, 2758, 1823, 2450, 492, 2432, 1092, 1947, 1781, 282, 3576, 3794,
            1899, 949, 3961, 3898, 855, 131, 3178, 3284, 319, 1954, 3453, 2862, 3852,
            1566, 2819, 672, 1304, 1518, 2748, 424, 684, 883, 2376, 2154, 782, 3786, 235,
            3354, 1744, 3870, 2290, 137, 2672, 3806, 2573, 761, 2497, 124, 3070, 33, 1237,
            3207, 3926, 2296, 3682, 678, 3028, 2127, 3114, 150, 3154, 155, 1396, 621,
            1064, 3997, 1402, 346, 1508, 2854, 144, 3317, 2846, 1103, 1312, 2100, 2953,
            1451, 1419, 2982, 2084, 191, 790, 2398, 229, 426, 1247, 1742, 3957, 1059,
            1355, 2632, 2043, 3526, 3139, 3939, 3873, 158, 2633, 2829, 1588, 361, 255,
            1468, 1807, 23, 1273, 1895, 1352, 3140, 2840, 2876, 626, 2666, 1224, 3992,
            1771, 3577, 866, 1544, 833, 3551, 345, 768, 1964, 3963, 1578, 2329, 2500,
            2245, 3045, 2362, 1587, 474, 630, 2421, 343, 3442, 2670, 1475, 2160, 3947,
            1277, 531, 2889, 1613, 2071, 1234, 1462, 2657, 1379, 1400, 2294, 333, 1853,
            3799, 1322, 1115, 987, 556, 435, 875, 3521, 1056, 509, 900, 2951, 2786, 2989,
            3378, 872, 2472, 2675, 3345, 617, 679, 2659, 760, 2818, 1516, 3672, 3998,
            1251, 742, 161, 733, 3119, 3483, 2291, 3144, 3338, 3563, 53, 1382, 1008, 2513,
            3980, 834, 2717, 2668, 3387, 3183, 3614, 122, 3385, 500, 3730, 189, 3366,
            3132, 217, 2987, 3166, 165, 3332, 35, 2070, 2467, 536, 2550, 744, 931, 1867,
            2732, 1607, 539, 329, 127, 1901, 2929, 2864, 1919, 1132, 1456, 1376, 889,
            1040, 643, 1489, 552, 1313, 577, 784, 2030, 3276, 2394, 1337, 1806, 3970,
            2254, 3515, 2713, 415, 1389, 2211, 3343, 1907, 2199, 37, 1193, 3013, 274,
            2524, 528, 2443, 3012, 3565, 3557, 1228, 614, 104, 662, 1683, 1282, 3495,
            2170, 1870, 2686, 1611, 2718, 693, 759, 3403, 1063, 145, 321, 3351, 1188,
            1460, 406, 3060, 1160, 3817, 1728, 2767, 1417, 2733, 821, 3352, 2258, 1162,
            844, 1827, 1204, 997, 2580, 870, 194, 3088, 1380, 514, 2089, 1831, 507, 1559,
            675, 1574, 3129, 1534, 2062, 2046, 2, 2361, 1536, 2436, 3571, 524, 829, 3079,
            1676, 558, 915, 2418, 3322, 1792, 3407, 2990, 480, 373, 1551, 1476, 40, 923,
            2661, 366, 642, 2605, 367, 3220, 1746, 2238, 2722, 573, 3195, 2601, 3165, 313,
            3509, 2694, 3118, 2950, 1442, 884, 876, 1221, 521, 3555, 680, 3920, 3700,
            1212, 3319, 2752, 3384, 958, 1942, 472, 2506, 2033, 2567, 3249, 16, 3815, 604,
            2204, 9, 625, 2537, 3868, 1143, 220, 3669, 1952, 2197, 2157, 3882, 3071, 2486,
            3502, 773, 1960, 3605, 2468, 293, 3828, 3064, 990, 3026, 3486, 2873, 1207,
            780, 795, 525, 118, 1628, 3000, 3662, 1732, 1446, 3836, 81, 2400, 1879, 1933,
            1860, 3361, 1178, 2903, 1698, 2488, 3020, 3790, 710, 1513, 1302, 3537, 6,
            3110, 376, 47, 576, 3172, 705, 3016, 1874, 1113, 2234, 2250, 1645, 547, 1647,
            1173, 867, 2645, 3130, 1051, 3635, 3589, 1789, 3831, 3170, 2552, 110, 2958,
            3985, 443, 2372, 708, 125, 174, 1939, 1425, 1172, 1465, 840, 2861, 391, 3918,
            2128, 2001, 1158, 1108, 1902, 3765, 2782, 1755, 3396, 3698, 3778, 1311, 544,
            2660, 602, 2940, 2736, 1537, 3729, 1464, 3314, 97, 1299, 3989, 1817, 377,
            3705, 3309, 734, 1055, 1220, 451, 1010, 3460, 1725, 2832, 2494, 1225, 1013,
            3647, 3962, 3295, 873, 3608, 2926, 2052, 488, 129, 2354, 669, 491, 3280, 2967,
            946, 3841, 658, 3919, 306, 3041, 2236, 3874, 3133, 2249, 1720, 1206, 3885,
            2257, 1427, 3164, 1033, 2839, 3762, 597, 219, 1474, 1180, 3623, 3189, 3760,
            2434, 1640, 3941, 3723, 462, 1597, 3595, 3184, 1444, 3221, 3194, 593, 3500,
            3305, 1610, 1904, 2687, 1354, 1269, 1973, 403, 3581, 2857, 2560, 2133, 3090,
            3383, 2425, 3459, 2974, 3862, 303, 3182, 3838, 2888, 1209, 1424, 689, 2830,
            3155, 341, 3030, 935, 1850, 770, 3667, 2944, 2235, 2499, 3625, 692, 3447, 988,
            1754, 1177, 559, 50, 520, 90, 2344, 3086, 3538, 2869, 595, 1018, 2671, 3547,
            3535, 916, 2471, 2845, 1005, 1885, 3258, 1598, 254, 3772, 3690, 3281, 2730,
            2806, 2182, 3494, 2514, 1903, 3321, 2843, 2391, 2020, 0, 2603, 203, 3641, 756,
            100, 2101, 1244, 3774, 3312, 2426, 3113, 2212, 2949, 3713, 1232, 3426, 3820,
            1782, 3648, 2755, 1242, 484, 3147, 2355, 3708, 249, 1210, 1470, 903, 1498,
            686, 1740, 2309, 66, 2882, 1646, 963, 659, 2528, 1, 1145, 2546, 3076, 849,
            1356, 1639, 1735, 3199, 1511, 2739, 3301, 2292, 1029, 3676, 1024, 3171, 2872,
            1195, 877, 3977, 1727, 1777, 664, 1176, 2324, 1007, 3006, 3089, 1865, 3607,
            564, 851, 743, 799, 3627, 603, 2075, 2159, 2769, 3793, 1520, 1035, 2453, 2906,
            3320, 2656, 868, 3224, 2847, 1478, 2481, 611, 2811, 2619, 2223, 2177, 2564,
            3445, 1926, 2302, 2738, 2104, 555, 1905, 1972, 2583, 2205, 2283, 1074, 3801,
            3456, 1117, 3988, 2947, 3424, 3978, 1165, 2342, 3002, 3323, 2631, 598, 1573,
            3517, 169, 430, 356, 3081, 2336, 1794, 3860, 3787, 3386, 2093, 3711, 2191,
            3965, 1862, 3928, 1677, 1405, 2973, 456, 2920, 327, 3798, 3643, 854, 1703,
            2028, 1815, 2655, 2318, 1555, 943, 1968, 2597, 3924, 1472, 2887, 60, 2970,
            3230, 2555, 3505, 172, 3202, 2252, 3126, 3556, 1743, 3052, 2491, 1078, 717,
            1941, 316, 690, 179, 388, 2174, 2151, 3752, 2134, 746, 1434, 1660, 1068, 2056,
        ] },
    }
};
