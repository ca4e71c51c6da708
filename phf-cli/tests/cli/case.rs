//! `--ignore-case` outside ASCII, against `unicase`. `oracle` runs these keys through each kind of map.

use crate::sandbox::Sandbox;
use perfect_map_codegen::pack::Builder;
use perfect_map_core::file::MapFile;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;
use unicase::UniCase;

fn fold(text: &str) -> String {
    UniCase::unicode(text).to_folded_case()
}

/// Every character that folds, has another case, or is what one folds to.
static CASED: LazyLock<BTreeSet<String>> = LazyLock::new(|| {
    let forms = |c: char| fold(&c.to_string()) + &c.to_uppercase().to_string();
    let changed = ('A'..'\u{20000}').filter(|&c| forms(c) != format!("{c}{c}"));
    changed
        .flat_map(|c| Vec::from_iter(forms(c).chars().chain([c])))
        .map(String::from)
        .collect()
});

fn distinct<'a>(keys: impl IntoIterator<Item = &'a String>) -> Vec<String> {
    let by_folding = BTreeMap::from_iter(keys.into_iter().map(|key| (fold(key), key.clone())));
    by_folding.into_values().collect()
}

pub fn key_sets() -> Vec<Vec<String>> {
    let words = |words: &str| Vec::from_iter(words.split(' ').map(String::from));
    let long = |len: usize| format!("{0}Ök{0}", "ss".repeat(len / 4));
    vec![
        distinct(&*CASED),
        words("École Straße kiss Köln ΟΔΟΣ ﬁsh"),
        words("école strasse kinkiness привет"),
        // These are longer than some text that folds to them.
        words("ΐΐ İİİ ⱥⱥⱥⱥ"),
        words("Ärger a-kiss-in-the-middle-of-blocks ask-for-the-key-to-the-desk-Übel"),
        [
            words("É if else for kiss"),
            vec![long(90), long(400), long(3000)],
        ]
        .concat(),
        Vec::from_iter((0..400).map(|number| format!("Größe-k{number}"))),
    ]
}

/// A line for each of many queries: the position of its key or `-`, a space, and the query.
pub fn expectations(keys: &[String]) -> String {
    let model: BTreeMap<_, _> = keys.iter().map(UniCase::new).zip(0..).collect();
    let mut queries = CASED.clone();
    for key in keys {
        let folded = fold(key);
        queries.extend([
            key.clone(),
            key.to_uppercase(),
            key.to_lowercase(),
            format!("{key}é"),
            key.replace('ö', "o"),
        ]);
        for (from, to) in [
            ("ss", "ß"),
            ("ss", "ẞ"),
            ("k", "\u{212a}"),
            ("s", "ſ"),
            ("fi", "ﬁ"),
            ("ⱥ", "Ⱥ"),
            ("e", "É"),
        ] {
            queries.insert(folded.replace(from, to));
            let places = folded.match_indices(from).take(20);
            queries.extend(
                places
                    .map(|(at, _)| format!("{}{to}{}", &folded[..at], &folded[at + from.len()..])),
            );
        }
        queries.insert(folded);
    }
    let line = |query: &String| match model.get(&UniCase::new(query)) {
        Some(position) => format!("{position} {query}\n"),
        None => format!("- {query}\n"),
    };
    queries.iter().map(line).collect()
}

#[test]
fn filters_and_record_tables_fold() {
    let (sandbox, keys) = (Sandbox::new(), distinct(&key_sets()[1..6].concat()));
    let rows = String::from_iter(
        keys.iter()
            .zip(0..)
            .map(|(key, at)| format!("{key},Ж{at},{at}\n")),
    );
    sandbox
        .write("t.csv", format!("word,code,at\n{rows}"))
        .write("expected", expectations(&keys));
    let mut program = String::new();
    for (name, options) in [
        ("a", "--bloom 1e-9 --set"),
        ("b", "--bloom 1e-9 --set --library"),
        ("c", "--index word --index code --value at:u32"),
        ("d", "--index word --index code --value at:u32 --library"),
        ("e", "--index word --index code --value at:u32 --compact"),
    ] {
        sandbox
            .run(&format!(
                "generate t.csv --header --no-trim --ignore-case {options} -o {name}.rs"
            ))
            .success();
        program += &format!("mod {name};");
    }
    program += r#"
        const _: () = assert!(a::TABLE.contains("ÉCOLE") && b::TABLE.contains("ÉCOLE"));
        fn main() {
            for line in include_str!("expected").lines() {
                let (position, key) = line.split_once(' ').unwrap();
                let position = position.parse::<u32>().ok();
                assert_eq!([a::TABLE.contains(key), b::TABLE.contains(key)], [position.is_some(); 2], "{key}");
                let rows = [
                    c::TABLE.by_word(key).map(|row| row.at),
                    d::TABLE.by_word(key).map(|row| row.at),
                    e::TABLE.by_word(key).map(|row| row.at),
                ];
                assert_eq!(rows, [position; 3], "{key}");
            }
            assert_eq!(e::TABLE.by_code("ж1").unwrap().code, "Ж1");
        }"#;
    sandbox.write("main.rs", program).run_program();
}

#[test]
fn keys_that_fold_alike_are_duplicates() {
    let sandbox = Sandbox::new();
    for command in [
        "generate t.txt --ignore-case",
        "pack t.txt --ignore-case -o t.pmap",
    ] {
        sandbox.write("t.txt", "Straße\nother\nSTRASSE\n");
        sandbox.run(command).fails(1, "duplicate");
        sandbox
            .run(&format!("{command} --key-type bytes"))
            .success();
        sandbox
            .run(&format!("{command} --duplicates last"))
            .success();
        sandbox.write("t.txt", "ΐ".repeat(20_000));
        sandbox.run(command).fails(1, "once folded");
    }
}

#[test]
fn table_files_fold() {
    for keys in key_sets() {
        let (mut texts, mut pairs) = (
            Builder::<str, u32>::new(),
            Builder::<(u8, &str), u32>::new().ignore_case(),
        );
        for (key, position) in keys.iter().zip(0..) {
            texts.insert(key, position).unwrap();
            pairs.insert(&(200, key), position).unwrap();
        }
        let (texts, pairs) = (
            texts.ignore_case().into_bytes().unwrap(),
            pairs.into_bytes().unwrap(),
        );
        let texts = MapFile::<str, u32>::from_bytes(&texts).unwrap();
        let pairs = MapFile::<(u8, &str), u32>::from_bytes(&pairs).unwrap();
        let expected = expectations(&keys);
        let lines = Vec::from_iter(expected.lines().map(|line| line.split_once(' ').unwrap()));
        let batch = texts.get_batch(lines.iter().map(|line| line.1));
        for ((position, query), batched) in lines.iter().zip(batch) {
            let answers = [texts.get(query), batched, pairs.get(&(200, query))];
            assert_eq!(answers, [position.parse().ok(); 3], "{query}");
            assert_eq!(pairs.get(&(232, query)), None);
        }
        assert!(
            texts
                .iter()
                .all(|(key, position)| key == keys[position as usize])
        );
    }
}

#[test]
fn a_spelling_that_is_dropped_as_a_duplicate_is_still_found() {
    let sandbox = Sandbox::new();
    sandbox.write("t.txt", "STRASSE\nStraße\n");
    for output in ["generate t.txt -o t.rs", "pack t.txt -o t.pmap"] {
        sandbox
            .run(&format!("{output} --ignore-case --duplicates first"))
            .success();
    }
    sandbox.run("get t.pmap Straße").success();
    let program = r#"mod t; fn main() { assert_eq!(t::TABLE.get("Straße"), Some("STRASSE")); }"#;
    sandbox.write("main.rs", program).run_program();
}
