//! Compiles range tables, and holds them to a plain list of their ranges.

use crate::docs::run_page;
use crate::sandbox::{Run, Sandbox};

#[test]
fn the_pages_on_ranges_and_on_gperf_run() {
    run_page("docs/ranges.md");
    run_page("docs/gperf.md");
}

/// A key type, and the ends of its ranges as numbers.
fn cases() -> Vec<(&'static str, Vec<(i128, i128)>)> {
    let spread = |start: i128, step: i128, count: i128| {
        let range = |n: i128| (start + n * n * step, start + n * n * step + n * step / 2);
        Vec::from_iter((0..count).map(range))
    };
    let ends = |min: i128, max: i128| vec![(min, min + 2), (min + 9, 50), (max - 1, max)];
    vec![
        ("u8", ends(0, 255)),
        ("u8", vec![]),
        ("i8", ends(-128, 127)),
        ("i16", spread(-30_000, 3, 140)),
        ("u32", vec![(0, u32::MAX.into())]),
        ("u32", spread(7, 40_001, 300)),
        (
            "u32",
            vec![(0x0a00_0000, 0x0aff_ffff), (0xc0a8_0000, 0xc0a8_ffff)],
        ),
        ("i32", ends(i32::MIN.into(), i32::MAX.into())),
        ("i32", spread(i32::MAX as i128 - 999, 1, 30)),
        ("u64", ends(0, u64::MAX.into())),
        ("i64", spread(3, 9, 90)),
        ("isize", spread(-500, 5, 20)),
        ("u128", spread(1 << 120, 3 << 80, 50)),
        ("i128", ends(i128::MIN, i128::MAX)),
        ("char", spread(0xe000, 9, 330)),
    ]
}

/// Writes every case as a set and as a map, and a program that checks them.
fn write_program(sandbox: &Sandbox, form: &str) {
    let mut items = String::from("//! Tables.\n#![forbid(missing_docs, unsafe_code)]\n");
    let mut checks = String::new();
    for (number, (key_type, ranges)) in cases().into_iter().enumerate() {
        let (radix, end): (_, fn(i128) -> String) = match key_type {
            "char" => ("hex:", |end| format!("{end:X}")),
            _ => ("", |end| end.to_string()),
        };
        let row = |(position, &(first, last)): (usize, &(i128, i128))| {
            format!("{}..={},v{}\n", end(first), end(last), position % 290)
        };
        let rows = String::from_iter(ranges.iter().enumerate().rev().map(row));
        sandbox.write("t.csv", format!("key,value\n{rows}"));
        for (name, option) in [("MAP", ""), ("SET", "--set")] {
            let options =
                format!("--key key:range:{radix}{key_type} --name {name}{number} {option}");
            items += &sandbox
                .run(&format!("generate t.csv {options} {form} --allow-empty"))
                .success();
        }
        let key = match key_type {
            "char" => "char::from_u32(probe as u32)".into(),
            _ => format!("Some(probe as {key_type})"),
        };
        checks += &format!(
            "let ranges: &[(i128, i128)] = &{ranges:?};
            for key in probes(ranges).filter_map(|probe| {key}) {{
                let found = ranges.iter().position(|range| (range.0..=range.1).contains(&(key as i128)));
                let expected = found.map(|position| format!(\"v{{}}\", position % 290));
                assert_eq!(MAP{number}.get(&key).map(|value| value.to_string()), expected, \"{number}: {{:?}}\", key);
                assert_eq!([MAP{number}.contains_key(&key), SET{number}.contains(&key)], [found.is_some(); 2]);
            }}\n"
        );
    }
    // Besides the ends, the keys that would be taken for them if high bits were lost.
    let probes = "fn probes(ranges: &[(i128, i128)]) -> impl Iterator<Item = i128> + '_ {
        let ends = ranges.iter().flat_map(|range| vec![range.0, range.1]).chain(Some(0));
        let steps = [-1, 0, 1, 1 << 7, 1 << 15, 1 << 20, 1 << 31, 1 << 32, 1 << 63, 1 << 64, 1 << 127];
        ends.flat_map(move |end: i128| steps.map(|step| end.wrapping_add(step)))
    }";
    sandbox.write(
        "main.rs",
        format!("{items}{probes}\nfn main() {{ {checks} }}"),
    );
}

#[test]
fn standalone_tables_of_every_key_type_answer_rightly() {
    let sandbox = Sandbox::new();
    write_program(&sandbox, "");
    sandbox.run_program();
    let mut compiler = sandbox.compiler("rustc", "2018");
    Run::of(compiler.args(["--emit=metadata", "main.rs"]), "").success();
}

#[test]
fn library_tables_of_every_key_type_answer_rightly() {
    let sandbox = Sandbox::new();
    write_program(&sandbox, "--library");
    let source = sandbox.read("main.rs");
    assert!(
        ["Bits(", "Function(", "Trie {", "Search {"].map(|plan| source.contains(plan)) == [true; 4]
    );
    sandbox.run_program();
}

#[test]
fn the_users_names_do_not_clash_with_the_lookups() {
    for form in ["", "--library"] {
        let sandbox = Sandbox::new();
        sandbox.write(
            "t.csv",
            "key,value\n1..5,Level(TOP)\n9,Level(find())\n7,Level(TOP)\n",
        );
        let command =
            format!("generate t.csv --key key:range:u8 --value-type Level --name key {form}");
        let table = sandbox.run(&command).success();
        let program = "#[derive(Debug, PartialEq)] pub struct Level(u8);
            const TOP: u8 = 3;
            const fn find() -> u8 { 4 }
            fn main() {
                assert_eq!([key.get(&7), key.get(&8), key.get(&9)], [Some(&Level(3)), None, Some(&Level(4))]);
                assert!(std::ptr::eq(key.get(&1).unwrap(), key.get(&7).unwrap()));
            }";
        sandbox.write("main.rs", table + program).run_program();
    }
}
