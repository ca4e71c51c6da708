//! Compiles and runs what `generate` writes: every case, standalone and for the library, in one
//! program.

use crate::sandbox::{Run, Sandbox};
use std::fmt::Write;

/// Text that must stay text.
const HOSTILE: [&str; 9] = [
    "",
    "q",
    "q\0",
    "q\0\0",
    "\"",
    "\\",
    "*/ // {}",
    "a\r\nb",
    "\u{202e}é\u{1f600}",
];

pub struct Case {
    file: &'static str,
    contents: Vec<u8>,
    options: String,
    /// Statements about the table, which they call `T`, and its module, `here`.
    checks: String,
}

pub fn case(file: &'static str, contents: impl Into<Vec<u8>>, options: &str, checks: &str) -> Case {
    Case {
        file,
        contents: contents.into(),
        options: options.into(),
        checks: checks.into(),
    }
}

fn cases() -> Vec<Case> {
    let mut cases = vec![
        hostile_text(),
        case(
            "t.csv",
            "key,value\n",
            "",
            r#"assert!(T.is_empty() && T.get("").is_none() && T.iter().len() == 0);"#,
        ),
        case("t.txt", "", "--key-type u8", "assert!(!T.contains(&0));"),
        case(
            "t.txt",
            "q\n",
            "",
            r#"assert_eq!(["q", "", "\0", "q\0"].map(|key| T.contains(key)), [true, false, false, false]);"#,
        ),
        case(
            "t.txt",
            (0..10).map(|i| format!("port{i}\n")).collect::<String>() + "portion",
            "--ignore-case",
            r#"assert!(T.contains("PORT3") && T.contains("Portion") && !T.contains("qort3"));"#,
        ),
        case(
            "t.csv",
            &b"key,value\n\"\",z\nz,\n\xfe\x00\"k,\xff\n"[..],
            "--key-type bytes --value-type bytes",
            r#"let get = |key: &[u8]| T.get(key).map(|value| value.to_vec());
            assert_eq!([get(b""), get(b"z"), get(b"\xfe\x00\"k"), get(b"\xfe")], [Some(vec![b'z']), Some(vec![]), Some(vec![255]), None]);"#,
        ),
        case(
            "t.tsv",
            "key\tvalue\n'\t3.14159\nU+202E\t-inf\n",
            "--key-type char --value-type f32",
            r"assert_eq!(T.get(&'\u{202e}'), Some(&f32::NEG_INFINITY)); assert!(T.contains_key(&'\'') && !T.contains_key(&'a'));",
        ),
        case(
            "t.json",
            "[[true, 5000000000]]",
            "--value-type usize",
            "assert_eq!([T.get(&true), T.get(&false)], [Some(&5_000_000_000), None]);",
        ),
        case(
            "t.csv",
            "id,Type,self,2024,Größe,größe,名前,\"*/\n\\\",portNumber\na,x,1,,-0.5,yes,/,Token::Let,7\n",
            "--value 2 --value 3:u8 --value 4:i8? --value 5:f64 --value 6:bool --value 7:char --value 8:Token --value 9 --header",
            r#"let row = T.get("a").unwrap();
            assert_eq!((row.type_, row.self_, row.column_2024, row.grose, row.grose_6), ("x", 1, None, -0.5, true));
            assert_eq!((row.column_7, &row.column_8, row.port_number), ('/', &Token::Let, "7"));"#,
        ),
        case(
            "t.gperf",
            "%%\nfn, Token::Fn, 1 // one\nlet, Token::Let, 1 << 1\n",
            "--value-type (Token,u8)",
            r#"assert_eq!([T.get("fn"), T.get("let")], [Some(&(Token::Fn, 1)), Some(&(Token::Let, 2))]);"#,
        ),
        case(
            "t.csv",
            (0..300)
                .map(|i| format!("row-{i},{i}\n"))
                .collect::<String>(),
            "--no-header --value-type u32 --strategy fks",
            r#"for i in 0..3000 { assert_eq!(T.get(&format!("row-{}", i)), Some(&i).filter(|&&i| i < 300)); }
            assert!(T.iter().map(|(_, &value)| value).eq(0..300));"#,
        ),
    ];
    for integer in ["u8", "u16", "i64", "u128", "usize"] {
        let checks = "assert!((0..=255).filter(|key| T.contains(key)).eq([7, 13, 90, 200]));";
        cases.push(case(
            "t.txt",
            "7\n90\n200\n13\n",
            &format!("--key-type {integer}"),
            checks,
        ));
    }
    for (integer, bounds) in [
        ("i8", "-128\n127".into()),
        ("i128", format!("{}\n{}", i128::MIN, i128::MAX)),
        ("u128", format!("0\n{}", u128::MAX)),
    ] {
        let checks = format!(
            "assert!(T.contains(&{integer}::MIN) && T.contains(&{integer}::MAX) && !T.contains(&1));"
        );
        cases.push(case(
            "t.txt",
            bounds,
            &format!("--key-type {integer}"),
            &checks,
        ));
    }
    cases
}

/// Awkward keys, each with the next as its value, and two long ones that differ in the middle.
fn hostile_text() -> Case {
    let long = |middle| format!("{}{middle}{}", " ".repeat(150), "é\\".repeat(50));
    let keys: Vec<String> = HOSTILE
        .map(String::from)
        .into_iter()
        .chain([long('a'), long('b')])
        .collect();
    let rows: Vec<(&String, &String)> = keys.iter().zip(keys.iter().cycle().skip(1)).collect();
    let checks = format!(
        "let rows = {rows:?};
        assert!(T.iter().map(|(key, value)| (key, &value[..])).eq(rows));
        for (key, value) in rows {{ assert_eq!(T.get(key).map(|found| &found[..]), Some(value)); }}"
    );
    case(
        "t.json",
        serde_json::to_string(&rows).unwrap(),
        "--no-trim",
        &checks,
    )
}

/// Includes every table in one module that has its own `Option` and `core`, and has two as modules.
const TABLES: &str = "\
//! Tables.
#![forbid(unsafe_code)]
#![deny(missing_docs, unreachable_pub, unused_qualifications, rust_2018_idioms)]

/// A value of the user's.
#[derive(Debug, PartialEq, Eq)]
pub enum Token {
    /// `fn`.
    Fn,
    /// `let`.
    Let,
}

mod private;
/// A table for the library.
pub mod public;

/// Tables among names that shadow the prelude's.
pub mod included {
    #[allow(unused_imports)]
    use crate::Token;
    #[allow(dead_code)]
    struct Option;
    #[allow(dead_code)]
    struct Some;
    #[allow(dead_code)]
    struct None;
    mod core {}
    include!(\"includes.rs\");
}
";

#[test]
fn output_is_right_and_clean() {
    check_cases(&cases());
}

/// Runs each case's checks, and lints its source in every edition.
pub fn check_cases(cases: &[Case]) {
    let sandbox = Sandbox::new();
    let (mut includes, mut checks, mut files) = (String::new(), String::new(), Vec::new());
    for (index, case) in cases.iter().enumerate() {
        sandbox.write(case.file, &case.contents);
        for (prefix, flag) in [("STANDALONE", ""), ("library", "--library")] {
            let (name, Case { file, options, .. }) = (format!("{prefix}_{index}"), case);
            sandbox
                .run(&format!(
                    "generate {file} -o {name}.rs --name {name} {flag} {options} --allow-empty"
                ))
                .success();
            // Some tables have a type of their own in any case, and have been checked already.
            if !flag.is_empty()
                && !sandbox
                    .read(&format!("{name}.rs"))
                    .contains("::perfect_map::")
            {
                continue;
            }
            let (include, mut here) = (format!("include!(\"{name}.rs\");"), "included".to_owned());
            // An enum has the same name in both outputs.
            if options.contains("enum") || options.contains("--struct-name") {
                let module = name.to_lowercase();
                writeln!(
                    includes,
                    "/// A table.\npub mod {module}_items {{ {include} }}"
                )
                .unwrap();
                here += &format!("::{module}_items");
            } else {
                writeln!(includes, "{include}").unwrap();
            }
            writeln!(
                checks,
                "{{ use {here} as here; use here::{name} as T; {} }}",
                case.checks
            )
            .unwrap();
            files.push(format!("{name}.rs"));
        }
    }
    sandbox.write("t.csv", "name,token,code\nfn,Fn,1\n");
    for (file, flag) in [("private.rs", ""), ("public.rs", "--library")] {
        let options = "--value token:crate::Token --value code:u8 --import crate::Token::*";
        sandbox
            .run(&format!("generate t.csv -o {file} {options} {flag}"))
            .success();
        files.push(file.into());
    }
    sandbox.write("includes.rs", includes);
    sandbox.write("lib.rs", TABLES.replacen("#![", "#![no_std]\n#![", 1));
    sandbox
        .write("main.rs", format!("{TABLES}fn main() {{\n{checks}}}"))
        .run_program();

    for file in &files {
        let source = sandbox.read(file);
        assert!(source.is_ascii() && !source.contains("unsafe"), "{file}");
        // Each row has one line, however long.
        let (_, index) = source
            .rsplit_once("needs no review")
            .unwrap_or(("", &source));
        let may_be_long = |line: &str| {
            ["//  ", "Value { ", ".holding::<"]
                .iter()
                .any(|mark| line.contains(mark))
        };
        let is_long = |line: &&str| line.len() > 120 && !may_be_long(line);
        assert_eq!(index.lines().find(is_long), None, "{file}");
    }
    // Neither tool need be installed with Rust; CI has both.
    let has = |tool| {
        sandbox
            .command(tool)
            .arg("--version")
            .output()
            .is_ok_and(|run| run.status.success())
    };
    let linter = if has("clippy-driver") {
        "clippy-driver"
    } else {
        "rustc"
    };
    for edition in ["2018", "2021", "2024"] {
        let arguments = [
            "--crate-type=lib",
            "--emit=metadata",
            "-Wclippy::pedantic",
            "lib.rs",
        ];
        Run::of(sandbox.compiler(linter, edition).args(arguments), "").success();
        if has("rustfmt") {
            Run::of(
                sandbox
                    .command("rustfmt")
                    .args(["--check", "--edition", edition])
                    .args(&files),
                "",
            )
            .success();
        }
    }
}
