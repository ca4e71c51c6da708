//! What holds for every format: encodings, line ends, comments and duplicates.

use super::{file, reads, refuses, summary};
use crate::{Duplicates, Format};

/// A file of each format with the keys `a`, `é` and `c`.
const CLEAN: [(&str, &str); 6] = [
    ("t.txt", "a\né\nc\n"),
    ("t.CSV", "key,value\na,1\né,2\nc,\"3\"\n"),
    ("t.Tsv", "key\tvalue\na\t1\né\t2\nc\t3\n"),
    ("t.json", "{\n\"a\": 1,\n\"é\": 2,\n\"c\": 3\n}\n"),
    ("t.jsonl", "[\"a\", 1]\n[\"é\", 2]\n[\"c\", 3]\n"),
    ("t.gperf", "%enum\n%%\na\n\"é\"\nc, 3\n%%\nint x;\n"),
];

#[test]
fn encodings_and_line_ends_give_the_clean_table() {
    for (name, clean) in CLEAN {
        let expected = summary(&file(name, clean).load().unwrap());
        assert_eq!(expected.replace(['=', '1', '2', '3'], ""), "a é c");
        let endings = [
            clean.into(),
            clean.replace('\n', "\r\n"),
            clean.replace('\n', "\r"),
            clean.replacen('\n', "\r\n", 2),
        ];
        for text in endings
            .iter()
            .flat_map(|text| [text.clone(), text.trim_end().into(), format!("{text}\n\n")])
        {
            let marked = format!("\u{feff}{text}");
            reads(file(name, &text), &expected);
            reads(file(name, &marked), &expected);
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let wide = |text: &str| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
                reads(file(name, wide(&marked)), &expected);
                refuses(file(name, wide(&text)), &["--encoding utf-16"]);
            }
        }
    }
}

#[test]
fn comments_and_skipped_lines_work_in_every_format() {
    for (name, clean) in CLEAN {
        let expected = summary(&file(name, clean).load().unwrap());
        let commented = format!(
            "// \"top\n{}// end",
            clean.replacen('\n', "\n  // b,\"\n", 2)
        );
        reads(file(name, commented).comment("//"), &expected);
        reads(
            file(name, format!("\"a title\n[\n{clean}")).skip_lines(2),
            &expected,
        );
    }
    refuses(file("t.txt", "# fruit\nfig"), &["--comment"]);
}

#[test]
fn a_legacy_encoding_must_be_named() {
    refuses(
        file("t.txt", b"a\ncaf\xe9\n"),
        &["t.txt:2:4", "not UTF-8", "--encoding"],
    );
    reads(file("t.txt", b"a\ncaf\xe9\n").encoding("latin-1"), "a café");
    reads(file("t.txt", b"\x95\x5c").encoding("shift_jis"), "表");
    refuses(
        file("t.txt", b"\xff\xfea\0\n\0\x00\xd8"),
        &["t.txt:2:1", "not UTF-16LE"],
    );
    refuses(
        file("t.txt", "a").encoding("klingon"),
        &["unknown encoding"],
    );
    refuses(file("t.pmap", b"\x89PMAP\r\n\x1a"), &["a table file"]);
    refuses(file("t.csv", b"PK\x03\x04\x14\0\xff"), &["workbook"]);
}

#[test]
fn lines_keep_all_their_text() {
    reads(file("t.txt", "007\n\"q\"\na\\n"), "007 \"q\" a\\n");
    refuses(file("t.txt", "q\nq\0\nq\0\0\n"), &["U+0000"]);
    refuses(file("t.txt", "e\u{301}\né"), &["two characters"]);
    reads(file("t.txt", "#fff\ne\u{301}").no_trim(), "#fff e\u{301}");
    refuses(file("t.txt", "a \n a\na"), &["--no-trim"]);
    reads(file("t.txt", "a \n\u{a0}b\n").trim(), "a b");
    reads(file("t.txt", "a\n \nb"), "a b");
    reads(file("t.txt", "a\n \nb").no_trim(), "a   b");
    reads(
        file("t.txt", b"z\n\xfe\x00\"k").key_type("bytes"),
        "z \\xfe\\x00\\\"k",
    );
    refuses(file("t", "a,1\nb,2"), &["--delimiter ,"]);
    reads(file("t.csv", "a,1\nb,2").format(Format::Lines), "a,1 b,2");
}

#[test]
fn duplicates_name_the_key_and_both_lines() {
    refuses(
        file("t.txt", "a\nb\n\nb\n"),
        &[
            "duplicate key `b`",
            "t.txt:2:1",
            "t.txt:4:1",
            "--duplicates",
        ],
    );
    refuses(
        file("t.txt", "16\r\n0x10\r\n").key_type("u8"),
        &["`16` on line 1 and line 2"],
    );
    refuses(
        file("t.txt", "Tab\rTAB\r").ignore_case(),
        &["`Tab`", "`TAB`", "line 1 and line 2"],
    );
    refuses(
        file("t.gperf", "A\n\"\\x41\"\n"),
        &["`A` on line 1 and line 2"],
    );
    refuses(
        file("t.json", r#"{"n":1,"\u006e":2}"#),
        &["duplicate key `n`", "t.json:1:2", "t.json:1:8"],
    );
    refuses(
        file("t.csv", "key,value\na,\"x\ny\"\na,z"),
        &["line 2 and line 4"],
    );
}

#[test]
fn an_option_keeps_the_first_or_last_duplicate() {
    let table = file("t.csv", "key,value\na,1\nb,2\na,3\nc,4\nb,5\nA,6\n").ignore_case();
    reads(table.clone().duplicates(Duplicates::First), "a=1 b=2 c=4");
    reads(table.duplicates(Duplicates::Last), "c=4 b=5 A=6");
}

#[test]
fn likely_accidents_are_named() {
    let joined = file("t.csv", "key,value\na,b\nkey,value\n");
    reads(joined, "a=b");
    refuses(file("t.txt", "a\n").skip_lines(2), &["empty"]);
    let envelope = || file("t.json", r#"{"data": {"a": 1}}"#);
    refuses(envelope(), &["--pointer /data"]);
    reads(envelope().pointer(""), "data=1");
    refuses(
        file("t.txt", "word\na\n").header(),
        &["--header does not apply"],
    );
    refuses(
        file("t.txt", "\"a\"\n").quotes(),
        &["--quotes does not apply"],
    );
    for (cell, help) in [
        ("N/A", "no value"),
        ("#DIV/0!", "no value"),
        ("(5)", "sign in front"),
    ] {
        refuses(
            file("t.csv", format!("key,value\na,{cell}")).value_type("i8"),
            &[help],
        );
    }
}

#[test]
fn zero_bytes_before_line_ends_do_not_make_utf_8_into_utf_16() {
    let table = file("t.csv", "key,value\nab,\"\0\n\0\n\0\n\0\ncd\"\n");
    reads(table, "ab=\0\n\0\n\0\n\0\ncd");
}
