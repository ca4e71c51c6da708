//! What errors say, and how they spell it.

use super::{csv, file, reads, text};

#[test]
fn help_that_would_not_work_is_not_offered() {
    let message = |table: crate::Table| table.load().unwrap_err().with_flags();
    assert!(!message(csv("keys,a,b\n1-5,x,y\n2-9,x,y").key("keys:range:u8")).contains("--key"));
    let sequences = message(text("0041 0301\n0041 0302").key_type("list:hex:char"));
    assert!(sequences.contains("hex:str") && !sequences.contains("--duplicates"));
    assert!(!message(file("t.json", "```\n[1]\n```")).contains("--no-trim"));
    assert!(!message(text("1.000").key_type("u32")).contains("f64"));
    assert!(!message(text("1e2").key_type("u32")).contains("hex"));
    assert!(!message(file("t.txt", b"caf\xc3\xa9\nna\xc3\xafve\ncaf\xe9s")).contains("1252"));
    assert!(
        message(csv("net,name\n10.0.0.1,a").key("net:Ipv4Addr"))
            .contains("`Ipv4Addr` cannot be a key's type")
    );
}

#[test]
fn a_decimal_comma_is_asked_only_of_text() {
    let numbers = file("t.json", r#"{"a": 1.5, "b": "2,5"}"#).value_type("f64");
    reads(numbers.decimal_comma(), "a=1.5 b=2.5");
}

#[test]
fn a_build_script_is_told_the_method() {
    let message = |table: crate::Table| table.load().unwrap_err().to_string();
    assert!(message(text("a;1\nb;2")).contains("call .delimiter(\";\").no_header() if"));
    assert!(message(text("a;1\nb;2")).contains("call .format(Format::Lines) if"));
    assert!(message(csv("Title\na,1\n")).contains("call .skip_lines(1) if"));
    let repeat = message(text("--set\n--set"));
    assert!(
        repeat.contains("`--set`")
            && repeat.contains(".duplicates(Duplicates::Last)")
            && repeat.contains(".r#where()")
    );
}

#[test]
fn messages_cannot_steer_a_terminal() {
    let message = file("t\n.txt", "\u{1b}[2J\u{202e}")
        .key_type("u8")
        .load()
        .err()
        .unwrap()
        .to_string();
    assert!(
        message.contains("t\\n.txt") && !message.contains(['\u{1b}', '\u{202e}']),
        "{message}"
    );
}
