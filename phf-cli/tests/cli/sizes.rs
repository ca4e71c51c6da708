//! What `inspect` says of a table's columns.

use crate::sandbox::Sandbox;
use crate::value_types::{KINDS, LAYOUTS, RECORD_OPTIONS, ROWS, Rows};
use serde_json::Value;

#[test]
fn inspect_shows_each_encoding_and_what_compact_saves() {
    let (sandbox, rows) = (Sandbox::new(), Rows::new(KINDS, ROWS, ROWS));
    sandbox.write("t.json", &rows.json);
    let inspect = |layout: &str| {
        sandbox
            .run(&format!(
                "inspect t.json {RECORD_OPTIONS}{} {layout}",
                rows.values
            ))
            .success()
    };
    let [fast, compact]: [Value; 2] =
        LAYOUTS.map(|layout| inspect(&format!("{layout} --json")).parse().unwrap());
    let sum = |report: &Value, field| {
        report["columns"]
            .as_array()
            .unwrap()
            .iter()
            .flat_map(|column| column[field].as_u64())
            .sum::<u64>()
    };
    assert!(sum(&fast, "relocations") > 8 * ROWS && sum(&compact, "relocations") == 0);
    assert_eq!(compact["row_bytes"], sum(&compact, "bytes"));
    assert_eq!(fast["compact_bytes"], compact["lookup_bytes"]);
    assert!(fast["lookup_bytes"].as_u64() > fast["compact_bytes"].as_u64().map(|bytes| 4 * bytes));

    assert!(inspect("").contains("array of pointers") && inspect("").contains("with --compact"));
    let text = inspect("--compact");
    for encoding in [
        "0-bit numbers",
        "64-bit numbers",
        "pool with",
        "lists with",
        "dictionary of",
        "2 columns",
        "rows of the index \"key\"",
        "rows of the index \"id\"",
    ] {
        assert!(text.contains(encoding), "no {encoding} in {text}");
    }
}

#[test]
fn the_text_in_tuple_keys_counts_for_the_library_too() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "t.csv",
        String::from_iter((0..500).map(|row| format!("key-{row},part-{row}\n"))),
    );
    let [standalone, library] = ["", " --library"].map(|output| {
        let report = sandbox.run(&format!(
            "inspect t.csv --no-header --key 1 --key 2 --json{output}"
        ));
        report.success().parse::<Value>().unwrap()["lookup_bytes"].clone()
    });
    assert!(library == standalone && library.as_u64() > Some(500 * 2 * (16 + 24)));
}
