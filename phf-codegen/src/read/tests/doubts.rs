//! Files that may not mean what they are taken to, and messages that name the option for them.

use super::{assumes, file, reads, refuses};
use crate::{Format, Table};

#[track_caller]
fn notes(table: Table) -> String {
    Vec::from_iter(
        table
            .load()
            .unwrap()
            .notes()
            .iter()
            .map(ToString::to_string),
    )
    .join("\n")
}

#[test]
fn a_comment_in_a_cell_is_mentioned() {
    let table = |text| file("t.txt", text).delimiter(';').no_header().trim();
    assumes(
        table("0041; up # first").comment("#"),
        "0041=up # first",
        "--inline-comment '#'",
    );
    assumes(
        table("a;b\t// c").comment("//"),
        "a=b\t// c",
        "--inline-comment '//'",
    );
    assumes(
        file("t.txt", "fig # fruit"),
        "fig # fruit",
        "--inline-comment",
    );
    reads(
        table("C#;#fff\nb;\"x # y\"").comment("#"),
        "C#=#fff b=x # y",
    );
}

#[test]
fn comments_among_ragged_rows_are_mentioned() {
    let table = |text| {
        file("t.txt", text)
            .delimiter_whitespace()
            .no_header()
            .key("2:list:str")
    };
    assumes(table("# x\na y"), "x=# y=a", "--comment");
    assumes(table("a y #z").comment("#"), "y=a #z=a", "--inline-comment");
    reads(table("white #fff"), "#fff=white");
}

#[test]
fn columns_in_whole_lines_are_mentioned() {
    for text in [
        "0.0.0.0  one.example\n",
        "::1 a\n::2 b\n",
        "text/css\t\tcss\ntext/x\t\tx\n",
        "# a\nb\nc\t\td\n",
    ] {
        assert!(
            notes(file("hosts", text)).contains("--delimiter whitespace"),
            "{text}"
        );
        assert!(!notes(file("hosts", text).format(Format::Lines)).contains("--delimiter"));
    }
    reads(file("t.txt", "New York\nSan Jose"), "New York San Jose");
}

#[test]
fn lines_that_stray_quotes_join_are_mentioned() {
    let text = "key\tvalue\ninch\t\"\nfoot\t1\nditto\t\"\nyard\t3";
    for table in [file("t.tsv", text), file("t.csv", text.replace('\t', ","))] {
        let note = notes(table.clone());
        assert!(
            note.contains("lines 2 to 4 were joined") && note.contains("--no-quotes"),
            "{note}"
        );
        assert_eq!(notes(table.quotes()), "");
    }
}

#[test]
fn row_numbers_as_keys_are_mentioned() {
    for first in ["", "\"\"", "Unnamed: 0"] {
        let table = file("t.csv", format!("{first},name\n0,ssh\n1,http\n"));
        assumes(table.clone(), "0=ssh 1=http", "--key");
        reads(table.key("name").set(), "ssh http");
    }
}

#[test]
fn ignorable_characters_in_keys_are_mentioned() {
    for c in [
        '\u{ad}',
        '\u{61c}',
        '\u{200e}',
        '\u{2066}',
        '\u{3164}',
        '\u{fe0f}',
        '\u{e0001}',
    ] {
        let code = format!("U+{:04X}", u32::from(c));
        assumes(file("t.txt", format!("a{c}")), &format!("a{c}"), &code);
        assumes(
            file("t.json", format!("[\"a{c}\"]")),
            &format!("a{c}"),
            &code,
        );
    }
    reads(file("t.json", r#"["a\u200e"]"#), "a\u{200e}");
}

#[test]
fn cells_that_are_nearly_the_same_are_mentioned() {
    let table = file("t.json", r#"{"a": 2, "b": 2.0}"#)
        .set()
        .r#where("value!=2");
    assumes(
        table.clone(),
        "b",
        "t.json:1: --where does not take `2.0` for `2`",
    );
    reads(table.no_trim(), "b");
    let table = file("t.csv", "key,kind\na,hot\nb,HOT.\n").value("kind:enum");
    assumes(
        table.clone(),
        "a=Kind::Hot b=Kind::HOT",
        "`hot` and `HOT.` are two variants",
    );
    reads(table.no_trim(), "a=Kind::Hot b=Kind::HOT");
    assumes(file("t.json", "[\"e\u{301}\"]"), "e\u{301}", "accent");
}

#[test]
fn invalid_json_lines_and_pointers_are_mentioned() {
    assumes(file("t.jsonl", "\"a\" \"b\""), "a b", "several values");
    assumes(
        file("t.jsonl", "[\"a\",\n1]\n[\"b\", 2]"),
        "a=1 b=2",
        "spans lines",
    );
    assumes(
        file("t.json", r#"{"a~2": ["x"]}"#).pointer("/a~2"),
        "x",
        "not a valid JSON pointer",
    );
}

#[test]
fn a_file_without_its_named_columns_is_refused() {
    for (name, text) in [
        ("t.csv", ""),
        ("t.tsv", "\n\n"),
        ("t.csv", "# gone\n"),
        ("t.jsonl", ""),
        ("t.txt", ""),
    ] {
        let table = || file(name, text).comment("#");
        refuses(table().key("id").value("name"), &["no column"]);
        refuses(table().index("id"), &["no column `id`"]);
    }
    reads(file("t.json", "[]").index("id").r#where("kind=a"), "");
    assumes(
        file("t.csv", "").no_header().key("2").value("3:u8"),
        "",
        "empty",
    );
}

#[test]
fn costly_source_is_mentioned() {
    let sparse =
        String::from_iter((0..500).map(|row| format!("{{\"key\": {row}, \"field{row}\": 1}}\n")));
    let note = notes(file("t.jsonl", &sparse));
    assert!(note.contains("--value") && note.contains("--set"), "{note}");
    assert_eq!(notes(file("t.jsonl", sparse).set()), "");

    let table = file(
        "t.csv",
        String::from_iter((0..50_000).map(|row| format!("{row},a,b\n"))),
    )
    .no_header();
    assert!(notes(table.clone()).contains("pack"));
    assert_eq!(notes(table.clone().compact()), "");
    assert_eq!(notes(table.value("2")), "");
}

#[test]
fn refusals_name_the_option_that_helps() {
    for (cell, of, help) in [
        ("2-9", "u8", "range:u8"),
        ("0000..007F", "hex:u32", "range:hex:u32"),
        ("0000..007F", "u32", "range:hex:u32"),
        ("0041..005A", "hex:char", "range:hex:char"),
        ("a-z", "char", "range:char"),
        ("0073 0073", "hex:char", "list:hex:char"),
        ("1 2", "u8", "list:"),
    ] {
        refuses(file("t.txt", cell).key_type(of), &[help]);
    }
    refuses(file("t.csv", "key,value\na\nb,2\n"), &["--ragged"]);
    refuses(file("t.csv", "key,value\na,1,x\nb,2\n"), &["--ragged"]);
    refuses(file("t.json", r#"[["a", 1], ["b"]]"#), &["--ragged"]);
}
