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
    let lines = sandbox.run("generate mime.csv").success().lines().count();
    assert!(lines <= 300, "{lines}");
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

/// Each of these leaves other parts of the lookup out of its copy.
#[test]
fn every_excerpt_of_the_lookup_answers_rightly() {
    const LENGTHS: [(usize, &str); 9] = [
        (9, "1 + i"),
        (300, "3"),
        (300, "12"),
        (40, "60"),
        (400, "if i == 0 { 0 } else { 12 }"),
        (400, "if i < 3 { 90 + i } else { 6 }"),
        (400, "if i < 3 { 300 } else { 20 }"),
        (300, "1000"),
        (11_000, "9"),
    ];
    const KEY: &str = r#"fn key(i: usize, len: usize) -> String {
        if len == 0 { String::new() } else { format!("{:x^len$}", format!("{}{}", ["[", "{"][i % 2], i / 2)) }
    }"#;
    let sandbox = Sandbox::new();
    let mut writer = format!("{KEY}\nfn main() {{\n");
    let (mut modules, mut checks) = (String::new(), String::new());
    for (set, (count, len)) in LENGTHS.into_iter().enumerate() {
        let rows =
            format!("(0..{count}).map(|i| format!(\"\\\"{{}}\\\",{{i}}\\n\", key(i, {len})))");
        writeln!(
            writer,
            "std::fs::write(\"{set}.csv\", {rows}.collect::<String>()).unwrap();"
        )
        .unwrap();
    }
    sandbox.write("main.rs", writer + "}").run_program();
    for (set, (count, len)) in LENGTHS.into_iter().enumerate() {
        for (name, options, convert) in [
            ("exact", "", "to_owned"),
            ("caseless", "--ignore-case", "to_uppercase"),
        ] {
            let module = format!("{name}{set}");
            sandbox
                .run(&format!(
                    "generate {set}.csv --no-header --value-type usize {options} -o {module}.rs"
                ))
                .success();
            writeln!(modules, "mod {module};").unwrap();
            writeln!(
                checks,
                "for i in 0..2 * {count} {{
                    let (table, query) = (&{module}::TABLE, key(i, {len}).{convert}());
                    assert_eq!(table.get(&query), (i < {count}).then_some(&i), \"{module}\");
                    assert_eq!(table.get_index(&query), table.get(&query).copied());
                    assert_eq!(table.get(&(query + \"!\")), None);
                }}
                assert!({module}::TABLE.values().copied().eq(0..{count}));"
            )
            .unwrap();
        }
    }
    sandbox.write(
        "main.rs",
        format!("{modules}{KEY}\nfn main() {{\n{checks}}}"),
    );
    Run::of(sandbox.compiler("rustc", "2018").arg("main.rs"), "").success();
    Run::of(&mut sandbox.command(sandbox.path("main")), "").success();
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
