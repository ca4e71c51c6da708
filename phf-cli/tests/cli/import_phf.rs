//! `import-phf`. The facade's `tests/imported` compiles what it makes of each release's output.

use crate::sandbox::{Sandbox, repository};
use std::fs;

const MAP: &str = r#"::phf::Map { key: 1, disps: &[(0, 0)], entries: &[("a", 1)] }"#;

/// Asserts that `before` becomes `after`, and stays so.
#[track_caller]
fn becomes(before: &str, after: &str) -> String {
    let sandbox = Sandbox::new();
    let report = sandbox
        .write("t.rs", before)
        .run("import-phf t.rs")
        .success();
    assert_eq!(sandbox.read("t.rs"), after);
    assert!(
        sandbox
            .run("import-phf t.rs")
            .success()
            .contains("unchanged")
    );
    assert_eq!(sandbox.read("t.rs"), after);
    report
}

#[test]
fn the_output_of_every_release_is_imported() {
    let read = |name| fs::read_to_string(repository().join("tests/imported").join(name)).unwrap();
    becomes(&read("before.rs.in"), &read("after.rs.in"));
}

#[test]
fn the_manual() {
    crate::docs::run_page("docs/import-phf.md");
}

#[test]
fn every_other_byte_stays() {
    let around = |table: &str| {
        format!(
            "\u{feff}//! é {MAP}\r\n/** é */ mod m {{\r\n\tconst A: T =\r\n\t\t&{table} ;  \
             const S: &str = r#\"{MAP}\"#; /* {MAP} */\n}}"
        )
    };
    let report = becomes(
        &around(MAP),
        &around("::phf::phf_map! {\r\n\t\t\t\"a\" => 1,\r\n\t\t}"),
    );
    assert!(report.starts_with("t.rs:4: the `Map` of one key is now a call of `::phf::phf_map!`"));
}

#[test]
fn a_path_to_the_crate_is_kept() {
    for (before, after) in [
        ("phf::", "phf::"),
        ("crate::deps::tables::", "::phf::"),
        ("phf::map::", "phf::"),
        ("::runtime::phf::", "::runtime::phf::"),
        ("$crate::phf::", "$crate::phf::"),
        ("return ::phf::", "return ::phf::"),
        ("field:::phf::", "field:::phf::"),
        ("", "::phf::"),
    ] {
        let call = format!("{after}phf_map! {{\n    \"a\" => 1,\n}}");
        becomes(&MAP.replace("::phf::", before), &call);
    }
}

#[test]
fn entries_get_a_line_each_and_keep_their_comments() {
    let before = r#"phf::Map {
    key: 1, // seed
    disps: &[],
    entries: &[
        /* first /* nested */ */
        (
            "//",
            Point {
                at: f::<A, B>(
                    "two
 lines",
                ),
            },
        ), // trailing
        ("b", // why
            2 + // two
            3),
    ],
}"#;
    let after = r#"phf::phf_map! { // seed
    /* first /* nested */ */
    "//" => Point { at: f::<A, B>("two
 lines",), }, // trailing
    "b" => // why
    2 + // two
            3,
}"#;
    becomes(before, after);
}

#[test]
fn a_doc_comment_in_a_value_keeps_its_line_end() {
    for comment in ["///", "//!"] {
        let value = format!("{{ mod m {{ {comment} why\n struct A; }} 1 }}");
        let call = format!("static A: T = ::phf::phf_map! {{\n    \"a\" => {value},\n}}");
        becomes(
            &format!(
                "static A: T = {}",
                MAP.replace("1)]", &format!("{value})]"))
            ),
            &call,
        );
    }
}

#[test]
fn other_structs_are_left_alone() {
    let source = "struct Map { key: u64, disps: Vec<u8>, entries: Vec<u8> }
        fn f() -> Map { let phf::Map { entries, .. } = M; Map { key: 1, entries: vec![] } }
        const S: Set = Set { map: M };";
    assert!(becomes(source, source).contains("unchanged"));
}

#[test]
fn what_is_not_understood_changes_nothing() {
    let deep = "(".repeat(100_000) + &")".repeat(100_000);
    for (table, message) in [
        (
            MAP.replace(r#"&[("a", 1)]"#, "ENTRIES"),
            ":2:49: the entries",
        ),
        (MAP.replace(r#""a""#, "Colour::Red"), "not a literal"),
        (MAP.replace(r#""a""#, "(&1, 1)"), "not a literal"),
        (MAP.replace(r#""a""#, r#"&"a""#), "not a literal"),
        (
            format!(
                "struct Map {{ key: u8, disps: D, entries: E }} const M: Map = {};",
                &MAP[7..]
            ),
            "own struct",
        ),
        (
            format!("static A: N = N(&{});", MAP.replace("1)]", "&A)]")),
            "a static of its own",
        ),
        (MAP.replace(r#"("a", 1)"#, "PAIR"), "not `(key, value)`"),
        (
            MAP.replace(r#"("a""#, r#"#[cfg(x)] ("a""#),
            "not `(key, value)`",
        ),
        (MAP.replace("key: 1", "seed: 1"), "no such field"),
        (MAP.replace("::Map", "::Alias"), "not called `Map`"),
        (format!("phf::Set {{ map: {MAP} }}"), "all `()`"),
        ("phf::Set { map: MAP }".into(), "not written out"),
        (MAP.replace('}', ""), "not Rust"),
        (deep, "limit"),
    ] {
        let (sandbox, source) = (Sandbox::new(), format!("{MAP};\n{table}"));
        sandbox.write("good.rs", MAP).write("t.rs", &source);
        sandbox.run("import-phf good.rs t.rs").fails(1, message);
        assert_eq!(
            [sandbox.read("good.rs"), sandbox.read("t.rs")],
            [MAP, &source]
        );
    }
    Sandbox::new()
        .run("import-phf t.rs")
        .fails(1, "cannot read t.rs");
}

#[test]
fn the_manifest_decides_the_advice() {
    let ours = "package = 'perfect-map'";
    for (settings, advice) in [
        (ours.into(), "`phf` has on"),
        (format!("{ours}\ndefault-features = false"), "which is off"),
        (
            format!("{ours}\ndefault-features = false\nfeatures = ['macros']"),
            "`phf` has on",
        ),
        ("default-features = false".into(), "perfect-map\"`, and add"),
    ] {
        let sandbox = Sandbox::new();
        let package = "[workspace]\n[package]\nname = 't'\n[lib]\npath = 't.rs'";
        let manifest = format!("{package}\n[dependencies.phf]\nversion = '0.1'\n{settings}");
        sandbox.write("Cargo.toml", manifest).write("t.rs", MAP);
        let report = sandbox.run("import-phf t.rs").success();
        assert!(report.contains(advice), "{report}");
    }
}

#[cfg(unix)]
#[test]
fn a_failure_says_what_was_changed() {
    let sandbox = Sandbox::new();
    let long = format!("{MAP}\n{}", "// filler\n".repeat(1000));
    sandbox.write("a.rs", MAP).write("b.rs", &long);
    sandbox
        .run("import-phf a.rs /dev/zero")
        .fails(1, "not a regular file");
    assert_eq!(sandbox.read("a.rs"), MAP);
    let run = sandbox.shell("trap '' XFSZ; ulimit -f 1; perfect-map import-phf a.rs b.rs");
    assert!(run.stderr.contains("note: a.rs was changed"));
    run.fails(1, "cannot write b.rs");
    assert_eq!(sandbox.read("b.rs"), long);
}
