//! The options that choose rows and split cells, lists, enums, tuples and indexes.

use super::{csv, file, reads, refuses};
use crate::rust::value::Scope;
use crate::{Duplicates, ErrorKind, Table};

fn spaced(text: &str) -> Table {
    file("t.txt", text).delimiter_whitespace().no_header()
}

#[test]
fn inline_comments_end_lines_outside_quotes() {
    for (name, text) in [
        (
            "t.csv",
            "key,value # head\n # only\na,\"x#y\" # c,\"\nb,z#c\n",
        ),
        (
            "t.tsv",
            "key\tvalue\t# head\n\t# only\na\t\"x#y\"\t\t# c\nb\tz \t# c\n",
        ),
        (
            "t.json",
            "# top\n{\"a\": \"x#y\", # \"c\n\"b\": \"z\"} # end",
        ),
        ("t.jsonl", "[\"a\", \"x#y\"] # c\n# only\n[\"b\", \"z\"]#"),
    ] {
        let table = file(name, text).inline_comment("#");
        reads(
            if name == "t.tsv" {
                table.quotes()
            } else {
                table
            },
            "a=x#y b=z",
        );
    }
    reads(
        file("t.txt", "a \t// c\n  // only\nb;c")
            .inline_comment("//")
            .inline_comment(";"),
        "a b",
    );
    reads(
        file("t.json", r##"["\"#", "\\"] # c"##).inline_comment("#"),
        "\"# \\",
    );
    reads(
        spaced("C# 1  # c\nF# 2\n").inline_comment(" #"),
        "C#=1 F#=2",
    );
    reads(csv("key,value\na, # c\n").inline_comment("#").trim(), "a=");
}

#[test]
fn white_space_parts_cells() {
    reads(
        spaced(" a \t 1  \r\n\n \t\n\"b c\"\t\"\"\nd"),
        "a=1 b c= d=",
    );
    reads(
        spaced("a\nb x y\n").value("2:list:str"),
        r#"a=&[] b=&["x", "y"]"#,
    );
    reads(
        spaced("a 1 \"x y\" z\n").value_type("list:str"),
        r#"a=&["1", "x y", "z"]"#,
    );
    reads(
        spaced("a x,y z\nb\n").key("2:list:str").list_separator(","),
        "x=a y=a z=a",
    );
    reads(spaced("a\n").value("3:list:u8"), "a=&[]");
}

#[test]
fn a_missing_cell_of_a_ragged_row_is_empty() {
    reads(
        csv("a\nb,1,x\nc,2\n")
            .no_header()
            .ragged()
            .delimiter(',')
            .value("2:u8?")
            .value("3"),
        r#"a=None="" b=Some(1)="x" c=Some(2)="""#,
    );
    reads(
        csv("key,value\na\nb,1,x\n").ragged(),
        r#"a=""="" b="1"="x""#,
    );
    reads(
        file("t.json", r#"[["a"], ["b", 1]]"#).ragged(),
        "a=None b=Some(1)",
    );
    refuses(
        csv("key,value\na,1\nb\n").ragged().value_type("u8"),
        &["t.csv:3:1", "u8?"],
    );
}

#[test]
fn where_chooses_rows_before_cells_are_typed() {
    let table = csv("name,kind,port\na,x,1\nb,y,\nc,z,n/a\nd, x ,4\n").value("port:u8");
    reads(table.clone().r#where("kind=x|w").trim(), "a=1 d=4");
    reads(table.clone().r#where("port!=").r#where("2!=z"), "a=1 d=4");
    refuses(table.clone().r#where("kind=X"), &["nearly"]);
    refuses(table.r#where("sort=x"), &["no column `sort`"]);
    let json =
        r#"[{"id": "a", "n": 1}, {"id": "b", "n": null}, {"id": "c"}, {"id": "d", "n": "many"}]"#;
    reads(file("t.json", json).key("id").r#where("n!=|many"), "a=1");
}

#[test]
fn lists_come_from_cells_and_from_json() {
    let list = |cell: &str, of: &str| csv(&format!("key,value\nk,\"{cell}\"\n")).value_type(of);
    reads(list(" 41\t0042 ", "list:hex:char"), "k=&['A', 'B']");
    reads(
        list("a b, c,", "list:str").list_separator(","),
        r#"k=&["a b", "c"]"#,
    );
    reads(
        list("1::::3", "list:u8?").list_separator("::"),
        "k=&[Some(1), None, Some(3)]",
    );
    reads(list("", "list:u8").list_separator(","), "k=&[]");
    refuses(list("a,b", "list:str"), &["--list-separator ,"]);
    refuses(
        csv("key,value\nk,1 x\n").value_type("list:u8"),
        &["t.csv:2:5", "`x`"],
    );

    let json = |text: &str, of: &str| file("t.json", text).value_type(of);
    reads(
        json(
            r#"{"a": ["x y", "\u00e9"], "b": null, "c": []}"#,
            "list:str",
        ),
        r#"a=&["x y", "\u{e9}"] b=&[] c=&[]"#,
    );
    refuses(
        json(r#"{"a": [1, 256]}"#, "list:u8"),
        &["t.json:1:11", "out of range"],
    );
    refuses(json(r#"{"a": [[1]]}"#, "list:u8"), &["t.json:1:8"]);
    refuses(json(r#"{"a": [1]}"#, "u8"), &["list:u8"]);
    let names = file(
        "t.json",
        r#"[{"id": "tea", "names": ["chai", "cha"]}, {"id": "water"}]"#,
    );
    refuses(names.clone().key("names"), &["list:str"]);
    reads(names.key("names:list:str"), "chai=tea cha=tea");
}

#[test]
fn json_lists_fill_rust_types_as_data() {
    let json = |value: &str, of: &str| file("t.json", format!("{{\"k\": {value}}}")).value_type(of);
    for (value, of, code) in [
        ("[1, 2]", "&[u32]", "&[1, 2]"),
        (
            r#"["caf\u00e9", "a\/b"]"#,
            "[&str; 2]",
            r#"["caf\u{e9}", "a/b"]"#,
        ),
        (
            r#"[1, "\b", null]"#,
            "(f32, char, Option<u8>)",
            r"(1.0, '\u{8}', None)",
        ),
        ("[[1], []]", "Option<&[&[i8]]>", "Some(&[&[1], &[]])"),
        ("null", "Option<[u8; 2]>", "None"),
        ("[0, 42]", "&[u8]", "\0*"),
        ("[1, 2]", "Pair", "[1, 2]"),
        (r#""[A, B]""#, "&[Token]", "&[A, B]"),
    ] {
        reads(json(value, of), &format!("k={code}"));
    }
    for of in ["[str]", "Vec<String>", "Option<Vec<u8>>", "Box<[u8]>"] {
        refuses(json("[1]", of), &["list:"]);
    }
    refuses(json("[1, 2, 3]", "[u8; 2]"), &["t.json:1:7", "3 items"]);
    refuses(
        json(r#"1, "l": {"a": 1}"#, "Point").pointer(""),
        &["not a Point"],
    );
    refuses(csv("key,value\nk,1 2\n").value_type("&[u32]"), &["list:"]);
}

#[test]
fn enums_are_made_of_the_rows_that_are_kept() {
    let table = csv("key,Plant kind\na,tree\nb,\nc,Tree\nd,tree\n").no_trim();
    reads(
        table.clone().value("plant_kind:enum?"),
        "a=Some(PlantKind::Tree_2) b=None c=Some(PlantKind::Tree) d=Some(PlantKind::Tree_2)",
    );
    reads(
        table
            .clone()
            .value("2:enum:Kind")
            .r#where("plant kind=tree"),
        "a=Kind::Tree d=Kind::Tree",
    );
    reads(
        table.clone().value("2:enum:K").r#where("key=b"),
        "b=K::Empty",
    );
    refuses(table.value_type("enum:kind"), &["capital"]);
    let many = String::from_iter((0..=1 << 16).map(|number| format!("{number}\n")));
    refuses(
        file("t.txt", many).key_type("enum"),
        &["t.txt:65537:1", "65536 variants"],
    );
}

#[test]
fn a_field_keeps_what_its_index_passes_over() {
    let table = csv("tags\n\"a,,b\"\n")
        .index("tags:list:enum")
        .list_separator(",");
    let values = &table.load().unwrap().dataset.fields[0].values;
    assert_eq!(
        Scope::User.value(values.get(0), values.value_type()),
        "&[Tags::A, Tags::Empty, Tags::B]"
    );
    let table = file("t.txt", "41 D800").index("1:list:range:hex:char");
    let values = &table.load().unwrap().dataset.fields[0].values;
    assert_eq!(
        Scope::User.value(values.get(0), values.value_type()),
        "&[('A', 'A')]"
    );
}

#[test]
fn a_repeat_is_quoted_as_the_file_has_it() {
    refuses(
        file("t.txt", "0000FF\n0000FF").key_type("hex:u32"),
        &["key `0000FF` on line 1 and line 2", "--duplicates"],
    );
    refuses(
        file("t.txt", "ff\n0xFF").key_type("hex:bytes"),
        &["`ff`", "as `0xFF`"],
    );
    let table = csv("port,protocol,names\n7,tcp,a b\n7,udp,c\n007,tcp,d b\n");
    refuses(
        table.clone().key("port:u8").key("protocol"),
        &["`7`, `tcp` on line 2 and line 4", "`007`, `tcp`"],
    );
    refuses(
        table.index("names:list:str"),
        &["key `b`", "t.csv:4:11", "index `names`", "--group"],
    );
}

#[test]
fn options_that_cannot_go_together_are_refused() {
    let table = || csv("a,b\n1,2\n").header();
    for (table, cause) in [
        (
            table().key("a").index("b"),
            "--key cannot be used with --index",
        ),
        (table().group("a").set(), "--set cannot"),
        (
            table().index("a").duplicates(Duplicates::Collect),
            "--group",
        ),
        (
            table().set().duplicates(Duplicates::Collect),
            "needs values",
        ),
        (table().key("a:range:u8").key("b"), "tuple"),
        (table().key("a").key("b").ignore_case(), "tuple"),
        (table().key("a:range:u8").bloom(0.1), "--bloom"),
        (table().value("b:range:u8"), "value's type"),
        (table().key_type("range:str"), "integers or characters"),
        (table().index("a:f32"), "key's type"),
        (table().index("a").group("a"), "`by_a`"),
        (table().index("a:enum").struct_name("A"), "`A`"),
        (table().r#where("a"), "COLUMN=A"),
        (table().list_separator(","), "list:"),
        (table().inline_comment(";").delimiter(';'), "the same"),
        (table().derive("A, B"), "repeat --derive"),
    ] {
        assert_eq!(
            table.load().err().map(|error| error.kind()),
            Some(ErrorKind::Options),
            "{cause}"
        );
        refuses(table, &[cause]);
    }
}

#[test]
fn limits_cover_what_lists_and_ranges_multiply() {
    let words = |count: usize| String::from_iter((0..count).map(|number| format!("{number} ")));
    let product = csv(&format!("a,b\n{0},{0}\n", words(1500)));
    refuses(
        product.key("a:list:u16").key("b:list:u16"),
        &["t.csv:2:1", "limit of 2000000"],
    );
    let copies = csv(&format!("a,b\n{},{}\n", words(5000), "v".repeat(1 << 18)));
    refuses(
        copies.clone().key("a:list:u16"),
        &["limit of 1024 MiB", "--index"],
    );
    assert!(copies.index("a:list:u16").load().is_ok());
    let nested = String::from_iter((0..5000).map(|first| format!("{first}..{}\n", 10_000 - first)));
    refuses(
        file("t.txt", nested).group("1:range:u16"),
        &["overlap so much", "limit of 20000000"],
    );
}

#[test]
fn an_empty_cell_is_none_where_the_type_allows() {
    let words = file("t.txt", "\"\" x\nb y\n")
        .delimiter_whitespace()
        .no_header();
    let table = words.index("1:list:str").value("1:enum:Word");
    let loaded = table.load().unwrap();
    assert_eq!(
        loaded.dataset.fields[0].values.get(0),
        crate::model::Value::Absent
    );

    let ragged = file("t.json", r#"[["a", [1]], ["b"]]"#).ragged();
    reads(ragged.clone().value_type("&[u32]?"), "a=Some(&[1]) b=None");
    refuses(ragged.value_type("&[u32]"), &["empty or missing"]);
}

#[test]
fn an_enum_without_variants_has_no_default() {
    let table = csv("key,kind\n")
        .allow_empty()
        .value("kind:enum")
        .derive("Default");
    refuses(table, &["`Kind` has no variants"]);
}
