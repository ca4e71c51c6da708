//! The user's names, derives and attributes, among ours.

use crate::generated::{case, check_cases};
use crate::sandbox::{Run, Sandbox};
use std::collections::BTreeSet;

const ROWS: &str = "key,span,kind,tags,size\n1,1..=2,deep-sea,a b,1.5\n7,5..=9,lake,,2.0\n";

/// Between them they have nearly every piece of source that we write.
const TABLES: [&str; 6] = [
    "--key key --value kind:enum --value tags:list:str --library",
    "--key span:range:u32 --value kind --library",
    "--key key:u8 --value size:expr:f32",
    "--key kind:enum --value tags:list:str",
    "--key key --key span --value tags:list:str --value size:f32 --compact",
    "--index key --index span:range:u8 --group kind:enum --value tags:list:str --compact --derive Ord",
];

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("t.csv", ROWS);
    sandbox
}

/// The identifiers in our code, and some that it takes from the library's macros or the prelude.
fn our_names() -> BTreeSet<String> {
    let sandbox = sandbox();
    let mut source = String::from_iter(TABLES.map(|options| {
        sandbox
            .run(&format!("generate t.csv --header {options}"))
            .success()
    }));
    source += "\n_row _start perfect_map_key Box Err Fn From Into Ok Ord Send String Sync";
    let code = source
        .lines()
        .filter(|line| !line.trim_start().starts_with(['/', '#']) || line.contains("fn "));
    let words = code.flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'));
    words
        .filter(|word| {
            word.trim_start_matches('_')
                .starts_with(char::is_alphabetic)
        })
        .map(str::to_owned)
        .collect()
}

fn check(sandbox: &Sandbox, modules: &str) {
    sandbox.write("lib.rs", modules);
    let arguments = ["--crate-type=lib", "--emit=metadata", "lib.rs"];
    Run::of(sandbox.compiler("rustc", "2021").args(arguments), "").success();
}

#[test]
fn a_table_may_have_any_name() {
    let (sandbox, mut modules) = (sandbox(), String::new());
    let beside_the_static = |name: &String| {
        name.starts_with('_')
            || name.contains("perfect_map")
            || ["find", "key", "Some", "Kind"].contains(&&**name)
    };
    for (number, name) in our_names()
        .into_iter()
        .filter(beside_the_static)
        .enumerate()
    {
        for (kind, options) in TABLES.into_iter().enumerate() {
            let run = sandbox.run(&format!("generate t.csv --header {options} --name {name}"));
            match name.starts_with("__perfect_map_") {
                true => run.fails(2, "the library's"),
                false => modules += &format!("pub mod m{number}_{kind} {{\n{}}}\n", run.success()),
            }
        }
    }
    for name in ["A", "A_value", "A_values"] {
        modules += &sandbox
            .run(&format!(
                "generate t.csv --header {} --name {name}",
                TABLES[2]
            ))
            .success();
    }
    check(&sandbox, &modules);
}

#[test]
fn columns_and_enums_may_have_any_name() {
    let (sandbox, mut modules) = (sandbox(), String::new());
    let is_free = |name: &String| !["Self", "TableValue", "TableTable", "Kind"].contains(&&**name);
    let column = |(number, name): (usize, String)| match name.starts_with(char::is_uppercase) {
        true => format!(" --value enum_{number}=kind:enum:{name}"),
        false => format!(" --value {name}=key:u8"),
    };
    let columns = String::from_iter(
        our_names()
            .into_iter()
            .filter(is_free)
            .enumerate()
            .map(column),
    );
    for (number, options) in ["--key key", "--key key --library", "--index at=key --group row=kind --value list=tags:list:str --compact --derive Ord --derive Default"].into_iter().enumerate() {
        let source = sandbox.run(&format!("generate t.csv --header {options}{columns}")).success();
        modules += &format!("pub mod m{number} {{\n{source}}}\n");
    }
    check(&sandbox, &modules);
}

#[test]
fn an_enum_key_may_have_any_name_beside_expressions() {
    let checks = |name| format!("assert_eq!(T.get(&here::{name}::Lake), Some(&7));");
    let options = |name| format!("--header --key kind:enum:{name} --value key:expr:u8");
    check_cases(&["List", "OS"].map(|name| case("t.csv", ROWS, &options(name), &checks(name))));
}

#[test]
fn a_derive_brings_what_it_needs() {
    let mut cases = Vec::new();
    for layout in ["", "--compact"] {
        let mut add = |options: &str, checks| {
            cases.push(case(
                "t.csv",
                ROWS,
                &format!("--header --index key {options} {layout}"),
                checks,
            ))
        };
        let ordered = "assert!(T.iter().max() == T.by_key(\"7\") && T.iter().map(|row| row.tags).max().unwrap().len() == 2);";
        add("--value tags:list:str --derive Ord", ordered);
        add(
            "--value tags:list:str --value kind:enum --attribute derive(PartialOrd,Ord)",
            ordered,
        );
        add(
            "--value n=key:expr:u8 --derive Ord --derive Copy",
            "assert!(T.iter().copied().is_sorted());",
        );
        add(
            "--value tags:list:str --value kind:enum --struct-name Row --attribute #[cfg_attr(not(test),derive(Default,Debug))] --attribute cfg_attr(test,derive(Hash))",
            "assert_eq!(format!(\"{:?}\", here::Row::default()), \"Row { key: \\\"\\\", tags: [], kind: DeepSea }\"); assert_eq!(T.len(), 2);",
        );
    }
    check_cases(&cases);
}

#[test]
fn a_derive_that_cannot_compile_is_refused() {
    let sandbox = sandbox();
    let generate =
        |options: &str| sandbox.run(&format!("generate t.csv --header --index key {options}"));
    for derive in [
        "--derive Hash",
        "--derive std::cmp::Eq",
        "--derive Ord",
        "--attribute cfg_attr(unix,derive(Eq))",
    ] {
        generate(&format!("--value size:f32? {derive}")).fails(2, "its field `size: Option<f32>`");
    }
    generate("--value tags:list:str --derive serde::Deserialize").fails(2, "its field `tags:");
    generate("--value tags:list:str --derive Deserialize --import rkyv::Deserialize").success();
    for attribute in ["a]b[c", "a,b", "a,", "\"a\"", "/*", "#[]"] {
        generate(&format!("--attribute {attribute}")).fails(2, "cannot be used with --attribute");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_enum_of_many_variants_compiles_in_little_memory() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "t.csv",
        String::from_iter((0..20_000).map(|row| format!("{row},cell-{row}\n"))),
    );
    sandbox
        .run("generate t.csv --no-header --key 1:u32 --value cell=2:enum -o t.rs")
        .success();
    let program = r#"mod t;
        fn main() {
            let cell = *t::TABLE.get(&19_999).unwrap();
            assert_eq!((format!("{cell} {cell:?}"), "cell-19999".parse().ok()), ("cell-19999 Cell19999".into(), Some(cell)));
        }"#;
    sandbox.write("main.rs", program);
    sandbox
        .shell("ulimit -d 1500000; rustc --edition 2021 -D warnings main.rs && ./main")
        .success();
}

#[test]
fn source_is_linear_in_the_key_file_or_refused() {
    let sandbox = Sandbox::new();
    let ranges =
        Vec::from_iter((0..2000).map(|row| format!("{}..={}", 3 * row, 3 * row + 1))).join(" ");
    let file = format!("keys,value\n{ranges},{}\n", "v".repeat(20_000));
    let source = sandbox
        .write("t.csv", &file)
        .run("generate t.csv --header --key keys:list:range:u32")
        .success();
    assert!(source.len() < 10 * file.len(), "{}", source.len());

    sandbox.write(
        "t.csv",
        String::from_iter((0..120_000).map(|row| format!("{row},a\n"))),
    );
    let generate = format!(
        "generate t.csv --no-header --value 2:enum:{}",
        "N".repeat(10_000)
    );
    sandbox
        .run(&generate)
        .fails(1, "more source than the limit");
    assert!(
        sandbox
            .run(&format!("{generate} --compact"))
            .success()
            .len()
            < 4 << 20
    );
}

#[test]
fn a_derive_that_is_stated_twice_applies_under_either_condition() {
    let [test, unix] = ["test", "unix"]
        .map(|when| format!("--attribute cfg_attr({when},derive(serde::Serialize))"));
    let source = sandbox()
        .run(&format!(
            "generate t.csv --header --value kind:enum {test} {unix}"
        ))
        .success();
    assert!(
        source.contains("#[cfg_attr(any(test, unix), serde(into"),
        "{source}"
    );
}
