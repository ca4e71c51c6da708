//! Compiles the printed lookup beside the library's, for each combination of features that the solver
//! chooses, and checks both against a `BTreeMap`.

use crate::case;
use crate::sandbox::{Run, Sandbox};
use perfect_map_codegen::{Strategy, Table};
use std::collections::BTreeSet;
use std::fmt::Write;

/// `name` is a module with `LIBRARY` and `PRINTED`, and `keys` a file with a key on each line.
const CHECKS: &str = r#"
use std::collections::BTreeMap;

/// Strings that differ from `key` in one byte, and those that share its ends but not its length.
fn neighbours(key: &str) -> Vec<String> {
    let mut all = vec![key.to_uppercase(), format!("{}\0", key), format!("\0{}", key), "\0".repeat(key.len())];
    for at in 0..key.len() {
        let (before, after) = key.split_at(at);
        all.push(format!("{}{}{}", before, (after.as_bytes()[0] ^ 0x20) as char, &after[1..]));
        all.push(format!("{}{}", before, &after[1..]));
        all.push(format!("{}{}{}", before, &after[..1], after));
        all.push(format!("{}{}", before, &key[key.len() - at..]));
    }
    all.push(format!("{}{}{}", &key[..key.len() / 2], "x".repeat(256), &key[key.len() / 2..]));
    all
}

fn check_strings(name: &str, ignores_case: bool, answers: &dyn Fn(&str) -> Vec<Option<usize>>) {
    let file = std::fs::read_to_string(format!("{}.txt", name)).unwrap();
    let keys: Vec<&str> = file.lines().collect();
    let normal = |key: &str| if ignores_case { key.to_ascii_lowercase() } else { key.to_owned() };
    let model: BTreeMap<String, usize> = keys.iter().map(|key| normal(key)).zip(0..).collect();
    let sample = keys.iter().take(4).chain(keys.iter().step_by(keys.len() / 8 + 1));
    let others = sample.flat_map(|key| neighbours(key)).chain(Some(String::new()));
    for query in keys.iter().map(|&key| key.to_owned()).chain(others) {
        let (expected, answers) = (model.get(&normal(&query)).copied(), answers(&query));
        assert!(answers.iter().all(|answer| *answer == expected), "{} {:?}: {:?}", name, query, answers);
    }
}

macro_rules! map_answers { ($key:expr; $($table:expr),*) => { vec![$(
    $table.get($key).map(|value| value.parse().unwrap()),
    $table.get_or($key, "absent").parse().ok(),
    $table.get_index($key),
)*] } }

macro_rules! set_answers { ($key:expr; $($table:expr),*) => { vec![$($table.get_index($key)),*] } }
"#;

/// The tables of one program, no two of which have the same kind of lookup.
struct Program {
    sandbox: Sandbox,
    kinds: BTreeSet<String>,
    modules: String,
    statements: String,
}

impl Program {
    fn new() -> Self {
        Self {
            sandbox: Sandbox::new(),
            kinds: BTreeSet::new(),
            modules: String::new(),
            statements: String::new(),
        }
    }

    /// Adds a map from `keys` to their positions, and a set of them, unless the program has a table
    /// like it. `check` makes a statement of the module's name and of the `answers` for a `key`.
    fn add(
        &mut self,
        keys: &[String],
        options: impl Fn(Table) -> Table,
        check: impl Fn(&str, &str) -> String,
    ) {
        let row = |(key, position): (&String, usize)| format!("\"{key}\",{position}\n");
        let rows = String::from_iter(keys.iter().zip(0..).map(row));
        let map = options(Table::from_bytes("keys.csv", rows).no_header().no_trim());
        let source = |table: Table| table.generate().unwrap().source().to_owned();
        let library = source(map.clone().name("LIBRARY"));
        let marks = [
            "features:",
            "min_len:",
            "words:",
            "middle:",
            "Levels::",
            "Integers::",
            "IntegerHash::",
            "pub static",
        ];
        let lines = library
            .lines()
            .filter(|line| marks.iter().any(|mark| line.contains(mark)));
        let mut kind = String::from_iter(lines.map(|line| line.split("([").next().unwrap().trim()));
        if kind.contains("FOLDS") {
            kind += &keys[0];
        }
        if !self.kinds.insert(kind) {
            return;
        }
        let name = format!("table_{}", self.kinds.len());
        let printed = source(map.clone().standalone().name("PRINTED"));
        let set = source(map.standalone().set().name("SET"));
        self.sandbox
            .write(&format!("{name}.rs"), [library, printed, set].concat());
        self.sandbox
            .write(&format!("{name}.txt"), keys.join("\n") + "\n");
        writeln!(self.modules, "mod {name};").unwrap();
        let answers = format!(
            "[map_answers!(key; {name}::LIBRARY, {name}::PRINTED), set_answers!(key; {name}::SET)].concat()"
        );
        writeln!(
            self.statements,
            "{}\nassert!({name}::PRINTED.iter().eq({name}::LIBRARY.iter()));",
            check(&name, &answers)
        )
        .unwrap();
    }

    /// Some table must have each of `marks`, and some other must lack it.
    fn run(&self, marks: &[&str]) {
        for mark in marks {
            let count = self.kinds.iter().filter(|kind| kind.contains(mark)).count();
            assert!((1..self.kinds.len()).contains(&count), "{mark}: {count}");
        }
        let Self {
            sandbox,
            modules,
            statements,
            ..
        } = self;
        sandbox.write(
            "main.rs",
            format!("#![allow(dead_code)]\n{modules}{CHECKS}\nfn main() {{\n{statements}}}"),
        );
        Run::of(sandbox.compiler("rustc", "2018").arg("main.rs"), "").success();
        Run::of(&mut sandbox.command(sandbox.path("main")), "").success();
    }
}

/// A key of at least `len` bytes. With `[` and `{`, two keys differ only in the case bit of no letter.
fn key(number: usize, len: usize, has_brackets: bool) -> String {
    let middle = match has_brackets {
        true => format!("{}{}", ["[", "{"][number % 2], number / 2),
        false => format!("{number:x}"),
    };
    format!("{middle:x^len$}")
}

fn key_sets() -> Vec<Vec<String>> {
    type Lengths = fn(usize) -> usize;
    let lengths: [Lengths; 11] = [
        |i| 1 + i % 8,
        |_| 3,
        |i| 4 + i % 5,
        |i| 9 + i % 8,
        |i| 2 + i % 30,
        |_| 60,
        |i| if i == 0 { 1 } else { 12 },
        |i| if i == 0 { 1 } else { 6 },
        |i| if i < 2 { 90 + i } else { 6 },
        |i| if i < 2 { 300 } else { 20 },
        |i| if i < 2 { 300 } else { 1 + i % 7 },
    ];
    let mut sets = Vec::new();
    for (length, count, has_brackets) in lengths.iter().flat_map(|length| {
        [
            (length, 70, false),
            (length, 300, false),
            (length, 70, true),
        ]
    }) {
        sets.push(Vec::from_iter(
            (0..count).map(|i| key(i, length(i), has_brackets)),
        ));
    }
    // Only a byte from the middle tells these apart.
    for place in [3, 6, 9] {
        let key = |letter| format!("{}{letter}{}", "x".repeat(place), "x".repeat(11 - place));
        sets.push(Vec::from_iter(('a'..='f').map(key).chain(["if".into()])));
    }
    // Swapping two blocks leaves their sum as it was.
    let blocks = ["aaaaaaaaaaaaaaaa", "bbbbbbbbbbbbbbbb"];
    sets.push(Vec::from([0, 1].map(|i| {
        format!("12345678{}{}12345678", blocks[i], blocks[1 - i])
    })));
    sets.push(Vec::from_iter((0..17_000).map(|i| key(i, 9, false))));
    sets.push(Vec::from(
        [
            "",
            "if",
            "else",
            "while",
            "return",
            "continue",
            "synchronized",
        ]
        .map(String::from),
    ));
    sets
}

#[test]
fn printed_string_lookups_agree_with_the_library() {
    let mut program = Program::new();
    for (keys, variant) in key_sets()
        .iter()
        .flat_map(|keys| (0..6).map(move |variant| (keys, variant)))
    {
        let ignores_case = variant % 2 == 1;
        let options = |table: Table| {
            let table = if ignores_case {
                table.ignore_case()
            } else {
                table
            };
            match variant / 2 {
                0 => table,
                1 => table.compact(),
                _ => table.strategy(Strategy::Fks),
            }
        };
        program.add(keys, options, |name, answers| {
            format!("check_strings({name:?}, {ignores_case}, &|key| {answers});")
        });
    }
    for keys in case::key_sets() {
        let expected = case::expectations(&keys);
        for options in [
            |table| table,
            Table::compact,
            |table: Table| table.strategy(Strategy::Fks),
        ] {
            program.add(&keys, |table| options(table.ignore_case()), |name, answers| {
                format!(
                    "for line in {expected:?}.lines() {{
                        let (position, key) = line.split_once(' ').unwrap();
                        assert!({answers}.iter().all(|answer| *answer == position.parse().ok()), \"{name} {{}}\", key);
                    }}"
                )
            });
        }
    }
    let features = perfect_map_core::index::strings::features::NAMES;
    program.run(
        &[
            &features[..],
            &[
                "Levels::One",
                "Levels::Two",
                "middle: 1",
                "middle: 2",
                "middle: 3",
            ],
        ]
        .concat(),
    );
}

#[test]
fn printed_integer_lookups_agree_with_the_library() {
    let mut program = Program::new();
    let types = [
        ("i8", 8),
        ("u16", 16),
        ("i32", 32),
        ("u64", 64),
        ("i64", 64),
        ("u128", 128),
        ("i128", 128),
    ];
    for (key_type, bits) in types {
        for (count, step) in [
            (9, 1),
            (9, 3),
            (30, 1 << 10),
            (300, 1 << 20),
            (300, 1 << 40),
            (30, 1 << 100),
            (11_000, 1 << 15),
        ] {
            let first: i128 = if key_type.starts_with('i') {
                -4 * step
            } else {
                5
            };
            if (count * step).ilog2() + 2 > bits {
                continue;
            }
            let keys = Vec::from_iter((0..count).map(|i: i128| (first + i * step).to_string()));
            program.add(&keys, |table| table.key_type(key_type), |name, answers| {
                format!(
                    "let keys = std::fs::read_to_string(\"{name}.txt\").unwrap();
                    let model: BTreeMap<{key_type}, usize> = keys.lines().map(|key| key.parse().unwrap()).zip(0..).collect();
                    for key in model.keys().flat_map(|&key| (0..{bits}).step_by(7).map(move |bit| key ^ (1 << bit)).chain(Some(key))) {{
                        let (expected, key) = (model.get(&key).copied(), &key);
                        assert!({answers}.iter().all(|answer| *answer == expected), \"{name} {{}}\", key);
                    }}"
                )
            });
        }
    }
    program.run(&[
        "Integers::Range",
        "Integers::Direct",
        "Narrow",
        "Wide",
        "Levels::One",
        "Levels::Two ",
        "TwoWithCells",
    ]);
}
