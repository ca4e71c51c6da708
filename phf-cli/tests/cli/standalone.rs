//! What a generated file looks like to the people who review and use it.

use crate::sandbox::{Run, Sandbox, repository};
use std::fmt::Write;

#[test]
fn a_small_table_is_a_short_file() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "mime.csv",
        std::fs::read(repository().join("examples/mime.csv")).unwrap(),
    );
    let source = sandbox.run("generate mime.csv").success();
    assert!(source.lines().count() <= 150, "{source}");
    assert!(source.lines().all(|line| line.len() <= 120), "{source}");

    let integers = sandbox.run_with_input("generate - --key-type u32", "7\n900\n123456\n");
    let integers = integers.success();
    assert!(
        !integers.contains("[u8]") && !integers.contains("WORDS"),
        "{integers}"
    );
}

#[test]
fn a_new_row_is_one_new_line_above_the_index() {
    let rows: Vec<String> = (0..1500)
        .map(|i| format!("{},{}\n", i * 7919, "v".repeat(i % 200)))
        .collect();
    for options in [
        "",
        "--library",
        "--key-type u32",
        "--key-type bytes --library",
    ] {
        let top = |rows: &[String]| {
            let command = format!("generate - --format csv --no-header {options}");
            let source = Sandbox::new()
                .run_with_input(&command, &rows.concat())
                .success();
            Vec::from_iter(
                source
                    .lines()
                    .take_while(|line| !line.contains("its index"))
                    .map(str::to_owned),
            )
        };
        let mut after = top(&rows);
        let added = after
            .iter()
            .position(|line| line.contains("7919\" =>") || line.contains(" 7_919 =>"))
            .unwrap();
        assert!(after.remove(added).ends_with("=> \"v\","));
        assert_eq!(after, top(&[&rows[..1], &rows[2..]].concat()), "{options}");
        assert!(after.len() < rows.len() + 20);
    }
}

#[test]
fn a_standalone_table_has_the_methods_of_a_map() {
    let sandbox = Sandbox::new();
    sandbox.write("t.csv", "name,port\nssh,22\nhttp,80\n");
    sandbox
        .run("generate t.csv --value port:u16 --name PORTS -o ports.rs")
        .success();
    sandbox
        .run("generate t.csv --set --name NAMES -o names.rs")
        .success();
    let program = r#"
        //! Uses two tables.
        #![forbid(missing_docs, missing_debug_implementations, unused_variables, unused_mut)]
        include!("ports.rs");
        include!("names.rs");

        fn main() {
            let ports: &perfect_map_PORTS::Table<u16> = &PORTS;
            assert_eq!(format!("{ports:?} {NAMES:?}"), "{\"ssh\": 22, \"http\": 80} {\"ssh\", \"http\"}");
            assert_eq!((ports["http"], ports.get_index("http"), ports.get_index("ftp")), (80, Some(1), None));
            assert_eq!((ports.get_bytes(b"ssh"), ports.get_bytes(b"\xff")), (Some(&22), None));
            assert!(ports.keys().eq(&NAMES) && ports.values().rev().eq(&[80, 22]));
            assert!(ports.into_iter().eq([("ssh", &22), ("http", &80)]));
            assert!(NAMES.contains_bytes(b"ssh") && NAMES.get_index("ssh") == Some(0));
        }"#;
    sandbox.write("main.rs", program).run_program();
}

#[test]
fn the_rows_do_not_clash_with_the_program_around_them() {
    let sandbox = Sandbox::new();
    sandbox.write("const.tsv", "a\tconst { 1u8 }.pow(2) + 1\n");
    sandbox.write(
        "dollar.tsv",
        "a\t{ macro_rules! sum { ($($x:expr),*) => { 0 $(+ $x)* } } sum!(1, 1) }\n",
    );
    let mut program = String::from(
        "#![forbid(unused_macros)]\nmacro_rules! compile { () => {} }\nfn main() {\ncompile!();\n",
    );
    for (number, options) in ["const.tsv", "dollar.tsv", "const.tsv --key-type bytes"]
        .into_iter()
        .enumerate()
    {
        for (name, flag) in [("standalone", ""), ("library", "--library")] {
            let file = format!("{name}{number}");
            sandbox
                .run(&format!(
                    "generate {options} {flag} --no-header --value-type expr:u8 -o {file}.rs"
                ))
                .success();
            let include = format!("include!(\"{file}.rs\");");
            writeln!(
                program,
                "mod {file} {{ {include} pub mod child {{ {include} }} }}"
            )
            .unwrap();
            writeln!(
                program,
                "assert!({file}::TABLE.values().chain({file}::child::TABLE.values()).eq(&[2, 2]));"
            )
            .unwrap();
        }
    }
    sandbox.write("main.rs", program + "}");
    Run::of(sandbox.compiler("rustc", "2021").arg("main.rs"), "").success();
    Run::of(&mut sandbox.command(sandbox.path("main")), "").success();
}
