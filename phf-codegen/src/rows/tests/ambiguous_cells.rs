//! Cells with two plausible readings. Each is refused, and following each option gives one reading.

use super::{csv, either, file, reads, refuses, text};
use crate::Duplicates;

#[test]
fn keys_that_look_like_others() {
    refuses(text("the\n the"), &["trimmed", "--no-trim"]);
    either(
        text("the\n the").duplicates(Duplicates::First),
        &[("--no-trim", "the  the"), ("--trim", "the")],
    );
    for key in [
        "a\u{200b}b",
        "K\u{f6}ln\u{200e}",
        "a\u{ad}b",
        "a\u{feff}b",
        "a\x07",
        "e\u{301}",
        "か\u{3099}",
    ] {
        either(text(key), &[("--no-trim", key)]);
        reads(csv(&format!("\"{key}\"")).no_header(), key);
    }
    refuses(file("t.json", "[\"a\u{200b}\"]"), &["U+200B"]);
    reads(file("t.json", r#"["a\u200b"]"#), "a\u{200b}");
    either(
        file("t.gperf", "a \nb"),
        &[("--trim", "a b"), ("--no-trim", "a  b")],
    );
}

#[test]
fn text_that_may_stand_for_no_value() {
    either(
        csv("code,zone\nBBB,\\N"),
        &[(r"--null '\N'", "BBB="), ("--no-trim", "BBB=\\N")],
    );
    let optional = csv("code,zone\nBBB,NULL\nCCC,\"NULL\"").value_type("str?");
    reads(optional.clone().null("NULL"), "BBB=None CCC=Some(\"NULL\")");
    refuses(optional, &["--null NULL"]);
    let quoted = csv("\"name\",\"port\"\n\"ssh\",\"-\"").value("port:u16?");
    either(quoted, &[("--null -", "ssh=None")]);
    either(
        csv("name,port\nssh,n/a").value("port:u16?"),
        &[("--null n/a", "ssh=None")],
    );
}

#[test]
fn lists_whose_separator_is_in_doubt() {
    let table = |cell: &str| csv(&format!("key,value\nk,\"{cell}\"")).value_type("list:str");
    either(
        table("x, y"),
        &[
            ("--list-separator ,", r#"k=&["x", "y"]"#),
            ("--list-separator ' '", r#"k=&["x,", "y"]"#),
        ],
    );
    refuses(table("x;y"), &["--list-separator ';'"]);
    refuses(table("C++, C#"), &["--list-separator ,"]);
    refuses(table("http://a/,http://b/"), &["--list-separator ,"]);
}

#[test]
fn conditions_that_may_be_slips() {
    let table = || csv("name,size,proto\na,5,tcp\nb,7,TCP\n").set();
    for condition in [
        "size>=5", "size<=5", "size~=5", "size!==5", "size==5", "size>5",
    ] {
        refuses(table().r#where(condition), &["= and !="]);
    }
    refuses(table().r#where("size!=5,7"), &["`size!=5|7`"]);
    refuses(
        table().r#where("proto=tcp"),
        &["`TCP`", "t.csv:3:5", "`proto=tcp|TCP`"],
    );
    either(
        table().r#where("proto=tcp"),
        &[("--where 'proto!=TCP'", "a")],
    );
}

#[test]
fn ranges_in_doubt() {
    refuses(
        text("0x20-80").key_type("range:u8"),
        &["base 16", "base 10"],
    );
    let ends = csv("start,end,cc\n100,199,AA");
    refuses(ends.key("start:range:u32"), &["start..end:range:u32"]);
    for (rows, other) in [
        ("cc,start,count\nAU,1.0.0.0,256", "count"),
        ("start,cc,end\n1.0.0.0,AU,1.0.0.9", "end"),
        ("start,end,cc\n1.0.0.0,,AU\n2.0.0.0,2.0.0.9,AU", "end"),
    ] {
        let table = csv(rows).key("start:range:ip");
        refuses(
            table.clone().value("cc"),
            &[&format!("start..{other}:range:ip")],
        );
        assert!(table.value(other).load().is_ok());
    }
    let hosts = csv("host,hits\n10.0.0.4,7\n10.0.0.9,3").key("host:range:ip");
    assert!(hosts.load().is_ok());
    let unicode = |lines: &str| {
        text(lines)
            .delimiter(';')
            .no_header()
            .inline_comment("#")
            .key("1:range:hex:u32")
            .value("2")
    };
    refuses(
        unicode("5000;<Sample, First>;Lo\n50FF;<Sample, Last>;Lo"),
        &["--format ucd"],
    );
    refuses(
        unicode("# @missing: 0590..05FF; R\n0041;L"),
        &["--format ucd"],
    );
    assert!(
        unicode("# @missing: 0000..10FFFF; R\n0041;L")
            .load()
            .is_ok()
    );
}

#[test]
fn numbers_that_would_change() {
    let value = |cell: &str, of: &str| csv(&format!("key,value\nk,{cell}")).value_type(of);
    refuses(value("16777217", "f32"), &["would change to 16777216"]);
    refuses(value("-9007199254740993", "f64"), &["would change"]);
    reads(value("16777216", "f32"), "k=16777216.0");
    for (code, of) in [
        ("!0", "expr:i32"),
        ("1, !(0)", "(u8, u8)"),
        ("-0xFFFFFFFFFFFFFFFF", "i128"),
        ("0xFFFFFFFF + 1", "expr:u64"),
    ] {
        refuses(
            file("t.gperf", format!("a, {code}")).value_type(of),
            &["in C"],
        );
    }
}
