//! Input past a limit is refused.

use super::{file, reads, refuses};

#[test]
fn input_past_a_limit_is_refused() {
    let longest = "k".repeat(65_535);
    reads(file("t.txt", &longest), &longest);
    refuses(
        file("t.txt", longest + "k"),
        &["t.txt:1:1", "limit of 65535"],
    );
    refuses(
        file("t.csv", "k".repeat((16 << 20) + 1)),
        &["limit of 16 MiB"],
    );
    refuses(file("t.csv", "a,".repeat(20_000)), &["limit of 16384"]);
    for name in ["t.json", "t.jsonl"] {
        refuses(file(name, "[".repeat(100_000)), &[":1:65", "limit of 64"]);
    }
    let deep = format!("key,value\na,{}{}", "(".repeat(50_000), ")".repeat(50_000));
    refuses(file("t.csv", deep).value_type("Unit"), &["limit of 64"]);
    let long = format!("key,value\na,{}", "(".repeat((1 << 20) + 1));
    refuses(
        file("t.csv", long).value_type("Unit"),
        &[":2:3", "limit of 1 MiB"],
    );
    let fields: Vec<String> = (0..=16_384).map(|i| format!("\"{i}\":0")).collect();
    refuses(
        file("t.jsonl", format!("{{{}}}", fields.join(","))),
        &["limit of 16384"],
    );
}

#[test]
fn a_quoted_cell_is_limited_like_a_line() {
    let cell = format!("{}\n", "v".repeat(1023)).repeat(16 << 10);
    let table = file("t.tsv", format!("key\tvalue\na\t\"{cell}v\"\n"));
    refuses(table.delimiter('\t').trim(), &[":2:3", "limit of 16 MiB"]);
}

#[test]
fn sparse_rows_are_refused_before_they_fill_memory() {
    let text = "k,".repeat(16_000) + &"\nk".repeat(9000);
    let table = file("t.csv", text).ragged().no_header().delimiter(',');
    refuses(table, &["limit of 1024 MiB", "--value"]);
}

#[test]
fn sparse_records() {
    let records =
        String::from_iter((0..5000).map(|row| format!("{{\"key\": {row}, \"field{row}\": 1}}\n")));
    refuses(file("t.jsonl", records), &["--value", "--set"]);
}
