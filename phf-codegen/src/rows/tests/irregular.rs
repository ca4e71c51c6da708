//! Irregular files that have one plausible reading, and ordinary files that must need no option.

use super::{csv, file, reads, text};
use crate::Duplicates;

#[test]
fn spaces_around_unquoted_cells_are_trimmed() {
    reads(text("if \n\telse\u{a0}\n \n\u{3000}\n"), "if else \u{3000}");
    let padded = csv("name , kind\nssh  , tcp\nntp, \"udp\"\n\" a \",\t\" b\"\n");
    reads(padded.key("name"), "ssh=tcp ntp=udp  a = b");
    reads(
        csv("char,name\n ,space\n a ,letter\n").key_type("char"),
        "32=space 97=letter",
    );
    reads(text("a \na\nb").duplicates(Duplicates::First), "a b");
}

#[test]
fn the_seams_of_joined_files_are_dropped() {
    reads(text("\u{feff}a\n\u{feff}b\n\x1a\u{feff}c\x1a"), "a b c");
    reads(
        csv("key,value\na,1\n\u{feff}key,value\nb,2\n\"key\",\"value\"\nc,3\n\x1a"),
        "a=1 b=2 c=3",
    );
    reads(csv("port\n22\nport\n80\n"), "22 80");
    reads(csv("word\na\nword\n\u{feff}word\nb\n").header(), "a word b");
    reads(file("t.jsonl", "\"a\"\n\u{feff}\"b\"\n\x1a"), "a b");
    reads(file("t.gperf", "a\n\u{feff}b\n\x1a"), "a b");
}

#[test]
fn what_spreadsheets_add_is_dropped() {
    reads(
        csv("zip,city\n=\"00501\",Alpha\n\"=\"\"00502\"\"\",Beta\n"),
        "00501=Alpha 00502=Beta",
    );
    let unnamed = csv("iata,name,\nAAA,Alpha,closed\nBBB,Beta,\n");
    reads(unnamed.key("iata").value("name"), "AAA=Alpha BBB=Beta");
    reads(csv("Prices;\n;\nItem;Price\ntea;2\n"), "tea=2");
    reads(
        csv("Prices\nof today\nitem,price\ntea,2\n").key("item"),
        "tea=2",
    );
}

#[test]
fn where_compares_typed_cells_as_values() {
    reads(csv("name,size\na,1\nb,5\n").r#where("size != 5"), "a=1");
    reads(
        csv("name,p\na,022\nb,5\n").r#where("p=22").value("p:u8"),
        "a=22",
    );
    reads(
        file("t.json", r#"{"a": 2, "b": 2.0, "c": 3}"#).r#where("value!=2"),
        "c=3",
    );
    reads(
        csv("name,op\na,=\nb,==\nc,+\n").r#where("op==|=="),
        "a== b===",
    );
    reads(
        csv("name,size\na,\"5,7\"\nb,5\n").r#where("size!=5,7"),
        "b=5",
    );
    let ranges = |table: crate::Table| {
        table.load().unwrap().dataset.links[0]
            .ranges
            .clone()
            .unwrap()
            .len()
    };
    let blocks = csv("net\n2001:DB8:0::/32\n10.0.0.0/8\n1.2.3.4/32").key("net:range:ip");
    assert_eq!(ranges(blocks.r#where("net!=2001:db8::/32|1.2.3.4")), 1);
    let ends = csv("a,b\n022,025\n0,5\n7,09").key("a..b:range:u8");
    assert_eq!(ranges(ends.r#where("a!=22").r#where("b!=9")), 1);
    // `C` is no number here, since `AT` is none.
    reads(
        text("000c\nC\nAT").key_type("hex:u16").r#where("1!=C|AT"),
        "12",
    );
}

#[test]
fn json_numbers_and_strings_keep_their_meaning() {
    let json = |value: &str, of: &str| file("t.json", format!("{{\"k\": {value}}}")).value_type(of);
    reads(json("1e2", "u32"), "k=100");
    reads(json("-1.500e3", "i32"), "k=-1500");
    reads(json("9007199254740993.0", "u64"), "k=9007199254740993");
    reads(json("10", "hex:u32"), "k=10");
    reads(json("\"10\"", "hex:u32"), "k=16");
    reads(json("\"\"", "str?"), "k=Some(\"\")");
    let indexed = file("t.json", r#"[{"id": ""}, {"id": null}, {"id": "a"}]"#).index("id:str?");
    let values = &indexed.load().unwrap().dataset.fields[0].values;
    assert_eq!(
        format!("{:?}", Vec::from_iter(values.iter())),
        r#"[Text(""), Absent, Text("a")]"#
    );
}

#[test]
fn gperf_keys_are_those_that_gperf_makes() {
    reads(
        file("t.gperf", "%delimiters= \n%%\nnew york\nb,c\n"),
        "new york b,c",
    );
    reads(file("t.gperf", "a\rb\nc\r\n"), "a\rb c");
    reads(
        file("t.gperf", "%%\ntypedef struct\nstruct a;\n%%\n"),
        "typedef struct struct a;",
    );
    reads(
        file("t.gperf", "a, 0x1.000001p0").value_type("f32"),
        "a=1.0",
    );
    reads(
        file("t.gperf", "a, 0x1.000001p0, 1").value_type("(f32, u8)"),
        "a=(1.0, 1)",
    );
}

#[test]
fn limits_count_what_is_decoded() {
    // In UTF-16, each Gurmukhi letter has the byte of a line feed.
    let line = "\u{a15}".repeat(230);
    let lines = String::from_iter((0..90_000).map(|number| format!("{line}{number}\n")));
    let wide = Vec::from_iter(
        format!("\u{feff}{lines}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes),
    );
    assert_eq!(
        file("t.txt", wide).no_trim().load().unwrap().keys().count(),
        90_000
    );
    reads(
        text(&"41".repeat(32_768)).key_type("hex:bytes"),
        &"A".repeat(32_768),
    );
}

#[test]
fn ordinary_headers_need_no_option() {
    for (table, rows) in [
        ("code,name\nDE,Germany\nFR,France", "DE=Germany FR=France"),
        ("Stadt;Einwohner\nKöln;1084831", "Köln=1084831"),
        ("entity,character\n&amp;,&\n&lt;,<", "&amp;=& &lt;=<"),
        ("Endung,Medientyp\npng,image/png", "png=image/png"),
        ("Country,Capital\nPeru,Lima", "Peru=Lima"),
        ("Animal,Latin Name\nDog,Canis", "Dog=Canis"),
        ("Port City,Home Country\nGenoa,Italy", "Genoa=Italy"),
        ("id,language\nde,german\nfr,french", "de=german fr=french"),
        ("op,mnemonic\n0a,lda\n1b,sta", "0a=lda 1b=sta"),
        ("Land,Kürzel\nPeru,PE\nChile,CL", "Peru=PE Chile=CL"),
        ("word,count\nthe,9\nword,2\ntotal,1", "the=9 word=2 total=1"),
        ("key,value\nname,Ann\ncity,Rome", "name=Ann city=Rome"),
        ("feature,on\nfast,true\nsafe,false", "fast=true safe=false"),
        ("dienst,nummer\nssh,n/a\nntp,123", "ssh=n/a ntp=123"),
        ("domain\na.example\nb.example", "a.example b.example"),
        (",size\nssh,22", "ssh=22"),
        ("name,\"a;b\"\nx,\"1;2\"", "x=1;2"),
        ("fruit,price\nfig,2", "fig=2"),
        ("col1,size\nab1,2", "ab1=2"),
        ("animal,legs\ndog,4", "dog=4"),
        ("名前,年齢\n太郎,20", "太郎=20"),
        ("keyword,class\nif,control", "if=control"),
        ("name,operator\nadd,+", "add=+"),
        ("username,role\nann,admin", "ann=admin"),
        ("name,colour\nred,#f00", "red=#f00"),
        (
            "code,note\nNA,null\nDE,None\nFR,NULL",
            "NA=null DE=None FR=NULL",
        ),
    ] {
        reads(csv(table), rows);
    }
    reads(
        csv("code,note\nNA,NA\nDE,null\n").value_type("str?"),
        "NA=Some(\"NA\") DE=Some(\"null\")",
    );
    reads(
        csv("key,unit\na,Mb\nb,MB\n").value("unit:enum"),
        "a=Unit::Mb b=Unit::MB",
    );
}

#[test]
fn ordinary_lines_need_no_option() {
    for lines in [
        "!\n!=\n#\n//\n;\n->\n%%\n,\n|",
        "#fff\n#c0ffee",
        "red\nblue\n#fff",
        "#include\n#define\nif",
        "New York\nSan Jose",
        "Smith, John\nDoe, Jane",
        "Symphony #9\nC# and F#\nApollo 11\n12 Main St. #4B\nwink ;)",
        "👩\u{200d}💻\n❤\u{fe0f}\n1\u{fe0f}\u{20e3}\n©\u{fe0f}\n🏴\u{e0067}\u{e0062}\u{e007f}",
        "می\u{200c}خواهم\nq\u{303}\nहिन्दी",
        "NA\nnull\nNone\nNULL\n\\N",
        "https://a.example/?q=1;r=2\nhttps://b.example/?q=1,2",
        "<html>\n<body>\n</body>\n</html>\n<s>",
        "[PAD]\n[UNK]\nthe\n##ing",
        "aa:bb:cc\n::1\nstd::fmt",
        "QQ==\nQg==",
    ] {
        reads(text(lines), &lines.replace('\n', " "));
    }
}

#[test]
fn lined_up_columns_need_no_more_options() {
    let spaced = |lines| text(lines).delimiter("whitespace").no_header();
    reads(spaced("     10 a\n1000000 b\n"), "10=a 1000000=b");
    reads(spaced("# hash\n+ plus\n- minus\n"), "#=hash +=plus -=minus");
    reads(spaced("white #fff\n"), "white=#fff");
}
