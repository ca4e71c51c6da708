use super::{file, reads, refuses};
use crate::Table;
use crate::rust::value::Scope;

fn json(text: &str) -> Table {
    file("t.json", text)
}

#[test]
fn every_shape_is_read() {
    reads(
        json(r#"["a", "\u00e9\n", "\ud83d\ude00", ""]"#),
        "a é\n 😀 ",
    );
    reads(json(r#"{"b": "x", "a": ""}"#), "b=x a=");
    reads(json(r#"[["a", 1], ["b", 2]]"#), "a=1 b=2");
    reads(
        json(r#"{"a": {"x": 1, "y": true}, "b": {"y": false, "x": 2}}"#),
        "a=1=true b=2=false",
    );
    reads(json(r#"[{"value": 1, "key": "a"}]"#), "a=1");
    reads(
        json(r#"[{"n": 1, "id": "a", "tags": []}]"#)
            .key("ID")
            .value("n"),
        "a=1",
    );
    reads(json(r#"[{"id": "a", "n": 1}]"#), "a=1");
    reads(
        file("t.ndjson", "{\"id\": \"a\"}\n\n{\"id\": \"b\", \"n\": 2}").key("id"),
        "a=None b=Some(2)",
    );
    reads(file("t.jsonl", "\"a\"\n\"b\""), "a b");
}

#[test]
fn a_pointer_finds_the_table() {
    let text = r#"{"a/b": [0, {"~": ["x", "y"]}], "other": 1}"#;
    reads(json(text).pointer("/a~1b/1/~0"), "x y");
    refuses(json(text).pointer("/nope"), &["`nope`", "`other`"]);
    refuses(json(text).pointer("/other"), &["a number, not a table"]);
    refuses(json(text), &["--pointer '/a~1b'"]);
    refuses(json(text).pointer(""), &["holds a list", "--pointer"]);
    refuses(json(r#"{"a": [], "a": []}"#).pointer("/a"), &["twice"]);
    reads(
        json(r#"{"count": 1, "rows": [{"id": "a", "n": 1}]}"#).key("id"),
        "a=1",
    );
}

#[test]
fn values_bring_their_types() {
    for (values, rust, rows) in [
        (["1", "-2"], "i64", "a=1 b=-2"),
        (
            ["1", "18446744073709551615"],
            "u64",
            "a=1 b=18446744073709551615",
        ),
        (
            ["-1", "18446744073709551616"],
            "i128",
            "a=-1 b=18446744073709551616",
        ),
        (["1", "2.5e0"], "f64", "a=1.0 b=2.5"),
        (["true", "false"], "bool", "a=true b=false"),
        (
            ["\"\"", "null"],
            "::core::option::Option<&'static str>",
            "a=Some(\"\") b=None",
        ),
    ] {
        let table = json(&format!(r#"{{"a": {}, "b": {}}}"#, values[0], values[1]));
        assert_eq!(
            Scope::User.type_name(table.load().unwrap().dataset.fields[0].values.value_type()),
            rust
        );
        reads(table, rows);
    }
    reads(
        json(r#"{"a": 1.50, "b": "x", "c": [1]}"#).value_type("str"),
        "a=1.50 b=x c=[1]",
    );
    reads(
        json(r#"{"0x10": "7"}"#).key_type("u8").value_type("u8"),
        "16=7",
    );
    assert_eq!(
        Scope::User.type_name(&json("[1, 2]").load().unwrap().dataset.key_columns[0].key_type),
        "i64"
    );
}

#[test]
fn nothing_is_retyped_or_dropped() {
    refuses(
        json(r#"{"a": 1, "b": "2"}"#),
        &["a number and a string", ":1:7", ":1:15"],
    );
    refuses(
        json(r#"{"a": 0.5, "b": 9007199254740993}"#),
        &["exactly", ":1:17"],
    );
    refuses(json(r#"{"a": 1e999}"#), &["out of range"]);
    refuses(
        json(r#"{"a": null}"#).value_type("str"),
        &["missing", "str?"],
    );
    refuses(json(r#"[{"id": "a"}, {}]"#), &["`id`", "missing", ":1:15"]);
    refuses(
        json(r#"[{"id": "a", "n": 1, "\u006e": 2}]"#),
        &["duplicate field", ":1:19", ":1:32"],
    );
    refuses(
        json(r#"[{"id": "a"}, "b"]"#),
        &["a string, but the first is an object"],
    );
    refuses(json(r#"[["a", 1], ["b"]]"#), &["the first has 2"]);
    refuses(json("[1.5]"), &["--key-type str"]);
}

#[test]
fn syntax_errors_are_located() {
    refuses(json("{\r\"é\": 1,\r}"), &["trailing comma", "t.json:3:1"]);
    refuses(json("// x\n[]"), &["t.json:1:1", "--comment"]);
    refuses(json("[\"a\",\n\"b"), &["t.json:2:3", "cut short"]);
    refuses(json("{}\n{}"), &["--format jsonl"]);
    refuses(json("x"), &["invalid JSON"]);
    refuses(json(r#"["\ud800"]"#), &["surrogate", ":1:2"]);
    refuses(file("t.jsonl", "\"a\"\n\"é\" x\n"), &["t.jsonl:2:5"]);
    refuses(file("t.jsonl", "[\n\"a\",\n\"b\"\n]"), &["--format json"]);
}

#[test]
fn a_list_of_numbers_is_bytes_or_an_error() {
    let table = |list: &str| json(&format!("[[{list}, {list}]]")).value_type("bytes");
    reads(table("[97, 98.0]").key_type("bytes"), "ab=ab");
    reads(table("[ ]").key_type("bytes"), "=");
    reads(table(r#"["x"]"#).key_type("bytes"), r#"["x"]=["x"]"#);
    for list in ["[1, 300]", "[1, -1]", "[1, null]"] {
        refuses(table(list).key_type("bytes"), &["u8", "t.json:1:7"]);
        refuses(table(list).key_type("str"), &["u8"]);
    }
}
