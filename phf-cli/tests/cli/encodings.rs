//! Every type of value in every kind of table, laid out for speed and for size, against a model.
//!
//! The model is what `Debug` prints for a value, which is the same for a reference, a `List` and a slice.

use crate::generated::{Case, case, check_cases};
use crate::sandbox::Sandbox;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::fmt::Debug;

/// Enough for numbers to be packed by the bit.
const ROWS: u64 = 110;
const LAYOUTS: [&str; 2] = ["", "--compact"];

/// A type's name in a key file, what a map of it gives by default and when compact, and its values.
struct Kind(&'static str, [&'static str; 2], fn(u64) -> Cell);

/// A value as JSON, and as `Debug` prints it.
type Cell = (Value, String);

fn cell<T: Debug + Into<Value> + Clone>(value: T) -> Cell {
    (value.clone().into(), format!("{value:?}"))
}

/// JSON has no 128-bit numbers, and no `char`.
fn quoted(value: impl Debug + ToString) -> Cell {
    (value.to_string().into(), format!("{value:?}"))
}

fn variant(seed: u64) -> Cell {
    let name = ["Red", "Green", "Blue"][seed as usize % 3];
    (name.into(), name.into())
}

fn bytes(seed: u64) -> Cell {
    (text(seed).into(), format!("{:?}", text(seed).as_bytes()))
}

fn optional(seed: u64, present: fn(u64) -> Cell) -> Cell {
    let (json, debug) = present(seed);
    match seed % 4 {
        1 => (Value::Null, "None".into()),
        _ => (json, format!("Some({debug})")),
    }
}

fn joined(brackets: &str, items: impl IntoIterator<Item = Cell>) -> Cell {
    let (json, debug): (Vec<_>, Vec<_>) = items.into_iter().unzip();
    (json.into(), brackets.replace(' ', &debug.join(", ")))
}

fn list(seed: u64, item: fn(u64) -> Cell) -> Cell {
    joined("[ ]", (0..seed % 4).map(|index| item(seed + index)))
}

fn scrambled(seed: u64) -> u64 {
    (seed + 1)
        .wrapping_mul(0x9e37_79b9_7f4a_7c15)
        .rotate_left(23)
}

fn text(seed: u64) -> String {
    format!("{}{seed}", "é\\".repeat(seed as usize % 5))
}

#[rustfmt::skip]
const KINDS: &[Kind] = &[
    Kind("u8", ["&u8", "u8"], |seed| cell(scrambled(seed) as u8 % 5)),
    Kind("u16", ["&u16", "u16"], |_| cell(700)),
    Kind("u32", ["&u32", "u32"], |seed| cell(1_000_000 + 1000 * seed + seed % 7)),
    Kind("u64", ["&u64", "u64"], |seed| cell(scrambled(seed))),
    Kind("usize", ["&usize", "usize"], |seed| cell(scrambled(seed) >> 21)),
    Kind("i8", ["&i8", "i8"], |seed| cell([i8::MIN, i8::MAX, 0][seed as usize % 3])),
    Kind("i64", ["&i64", "i64"], |seed| cell(scrambled(seed) as i64 >> 35)),
    Kind("i128", ["&i128", "i128"], |seed| quoted(i128::MIN + i128::from(seed * seed))),
    Kind("u128", ["&u128", "u128"], |seed| quoted(u128::MAX / u128::from(seed + 1))),
    Kind("f32", ["&f32", "f32"], |seed| cell(seed as f32 / -4.0)),
    Kind("f64", ["&f64", "f64"], |seed| cell(seed as f64 * 0.5 - 7.0)),
    Kind("bool", ["&bool", "bool"], |seed| cell(seed % 3 == 0)),
    Kind("char", ["&char", "char"], |seed| quoted(char::from_u32(0x1f600 + (seed * 7 % 50) as u32).unwrap())),
    Kind("ip", ["&::std::net::IpAddr", "::std::net::IpAddr"], |seed| quoted(::std::net::Ipv4Addr::from(scrambled(seed) as u32))),
    Kind("enum:Colour", ["&here::Colour", "here::Colour"], variant),
    Kind("u64?", ["&Option<u64>", "Option<u64>"], |seed| optional(seed, |seed| cell(u64::MAX * (seed % 2)))),
    Kind("i16?", ["&Option<i16>", "Option<i16>"], |seed| optional(seed, |seed| cell(seed as i16 - 40))),
    Kind("f32?", ["&Option<f32>", "Option<f32>"], |seed| optional(seed, |seed| cell(seed as f32))),
    Kind("bool?", ["&Option<bool>", "Option<bool>"], |seed| optional(seed, |seed| cell(seed % 3 == 0))),
    Kind("char?", ["&Option<char>", "Option<char>"], |seed| optional(seed, |seed| quoted((b'a' + seed as u8 % 26) as char))),
    Kind("enum:Colour?", ["&Option<here::Colour>", "Option<here::Colour>"], |seed| optional(seed, variant)),
    Kind("str", ["&str"; 2], |seed| cell(if seed == 2 { String::new() } else { text(seed) })),
    Kind("bytes", ["&[u8]"; 2], bytes),
    Kind("str?", ["&Option<&str>", "Option<&str>"], |seed| optional(seed, |seed| cell(text(seed)))),
    Kind("bytes?", ["&Option<&[u8]>", "Option<&[u8]>"], |seed| optional(seed, bytes)),
    Kind("str?", ["&Option<&str>", "Option<&str>"], |_| (Value::Null, "None".into())),
    Kind("u8?", ["&Option<u8>", "Option<u8>"], |_| (Value::Null, "None".into())),
    Kind("list:i16", ["&[i16]"; 2], |seed| list(seed, |seed| cell(scrambled(seed) as i16))),
    Kind("list:enum:Colour", ["&[here::Colour]"; 2], |seed| list(seed, variant)),
    Kind("list:u8?", ["&[Option<u8>]"; 2], |seed| list(seed, |seed| optional(seed, cell))),
    Kind("list:str", ["&&[&str]", "_"], |seed| list(seed, |seed| cell(text(seed)))),
    Kind("list:str", ["&&[&str]", "_"], |_| list(0, cell)),
    Kind("list:bytes", ["&&[&[u8]]", "_"], |seed| list(seed, bytes)),
    Kind("[u8;2]", ["&[u8; 2]", "[u8; 2]"], |seed| joined("[ ]", [cell(seed), cell(3)])),
    Kind("[&str;2]", ["&[&str; 2]", "[&str; 2]"], |seed| joined("[ ]", [cell(text(seed)), cell("x")])),
    Kind("Option<(u8,&str)>", ["&Option<(u8, &str)>", "Option<(u8, &str)>"], |seed| {
        optional(seed, |seed| joined("( )", [cell(seed), cell(text(seed))]))
    }),
    Kind("&[&[u16]]", ["&&[&[u16]]", "_"], |seed| list(seed, |seed| list(seed, cell))),
];

/// Rows with a key of each type, and a column for each of `kinds`.
struct Rows {
    json: String,
    /// The `--value` options.
    values: String,
    /// Each row's cells, as `Debug` prints them.
    cells: Vec<Vec<String>>,
}

impl Rows {
    /// Rows repeat after `distinct` of them.
    fn new(kinds: &[Kind], rows: u64, distinct: u64) -> Self {
        let (mut json, mut cells) = (Vec::new(), Vec::new());
        for row in 0..rows {
            let span = format!("{}..={}", 10 * row, 10 * row + 4);
            let mut record = json!({"key": format!("k{row}"), "id": scrambled(row), "span": span, "group": format!("g{}", row % 7)});
            let own = kinds.iter().map(|kind| kind.2(row % distinct));
            let (values, debug): (Vec<_>, Vec<_>) = own.unzip();
            (0..)
                .zip(values)
                .for_each(|(number, value)| record[format!("c{number}")] = value);
            json.push(record);
            cells.push(debug);
        }
        let values = (0..)
            .zip(kinds)
            .map(|(number, kind)| format!(" --value c{number}:{}", kind.0));
        Self {
            json: Value::from(json).to_string(),
            values: values.collect(),
            cells,
        }
    }

    /// `checks` has `rows`, with what each row prints, and `show`, which prints a value without its struct's name.
    fn case(&self, options: &str, checks: &str) -> Case {
        let row = |cells: &Vec<String>| match &cells[..] {
            [only] => only.clone(),
            _ => Vec::from_iter(
                (0..)
                    .zip(cells)
                    .map(|(number, cell)| format!("c{number}: {cell}")),
            )
            .join(", "),
        };
        let rows = Vec::from_iter(self.cells.iter().map(row));
        let checks = format!(
            r#"let rows: &[&str] = &{rows:?};
            fn show(value: impl ::core::fmt::Debug) -> String {{
                let text = format!("{{value:?}}");
                text.find("c0: ").map_or(text.clone(), |start| text[start..text.len() - 2].into())
            }}
            {checks}"#
        );
        case(
            "t.json",
            &*self.json,
            &format!("{options}{}", self.values),
            &checks,
        )
    }
}

const MAP: &str = r#"
    for (row, &expected) in rows.iter().enumerate() {
        let key = format!("k{row}");
        assert_eq!(T.get(&key[..]).map(show).as_deref(), Some(expected));
        assert_eq!(T.get_key_value(&key[..]).map(|(key, value)| (key, show(value))), Some((&key[..], expected.into())));
        assert!(T.get_index(&key[..]) == Some(row) && T.get(&format!("k{row}.")[..]).is_none());
    }
    assert!(T.values().map(show).eq(rows.iter().copied()) && T.iter().map(|entry| show(entry.1)).eq(rows.iter().copied()));"#;

const RANGES: &str = "
    for key in 0..1200_u32 {
        let expected = rows.get(key as usize / 10).filter(|_| key % 10 <= 4).copied();
        assert_eq!(T.get(&key).map(show).as_deref(), expected);
    }";

const RECORDS: &str = r#"
    for (row, record) in T.iter().enumerate() {
        assert_eq!((show(record), record.key), (rows[row].into(), &format!("k{row}")[..]));
        assert_eq!(record.id, (row as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(23));
        assert!([T.by_key(record.key), T.by_id(&record.id), T.by_span(&(10 * row as u32 + 4))] == [Some(record); 3]);
        assert!(T.by_key("k").is_none() && T.by_id(&(record.id + 1)).is_none());
    }
    assert!(T.by_group("g3").map(show).eq(rows.iter().copied().skip(3).step_by(7)) && T.by_group("g7").len() == 0);
    assert_eq!((T.len(), (&T).into_iter().len()), (rows.len(), rows.len()));"#;

const COLLECTED: &str = r#"
    assert!(T.get("g3").unwrap().iter().map(show).eq(rows.iter().copied().skip(3).step_by(7)) && T.get("g7").is_none());"#;

const RECORD_OPTIONS: &str = "--index key --index id:u64 --index span:range:u32 --group group";

#[test]
fn a_map_gives_each_type_as_the_manual_says() {
    // Past a thousand rows, a dictionary has codes by default too.
    let pooled = KINDS.iter().filter(|kind| kind.1[0] == kind.1[1]).take(3);
    let mut cases = Vec::from_iter(
        pooled.map(|kind| Rows::new(std::slice::from_ref(kind), 1100, 4).case("--key key", MAP)),
    );
    for (kind, layout) in KINDS.iter().flat_map(|kind| [(kind, 0), (kind, 1)]) {
        let is_pooled = kind.1[0] == kind.1[1];
        // A compact struct covers the dictionaries of the other types.
        for distinct in [ROWS, 4].into_iter().take(1 + usize::from(is_pooled)) {
            let given = kind.1[layout].replace('&', "&'static ");
            let checks = format!("let _: Option<{given}> = T.get(\"k0\"); {MAP}");
            let rows = Rows::new(std::slice::from_ref(kind), ROWS, distinct);
            cases.push(rows.case(&format!("--key key {}", LAYOUTS[layout]), &checks));
        }
    }
    check_cases(&cases);
}

#[test]
fn every_kind_of_table_holds_every_type() {
    let mut cases = Vec::new();
    for (layout, distinct) in [("", ROWS), ("--compact", ROWS), ("--compact", 4)] {
        let rows = Rows::new(KINDS, ROWS, distinct);
        for (options, checks) in [
            ("--key key", MAP),
            ("--key span:range:u32", RANGES),
            ("--key group --duplicates collect", COLLECTED),
            (RECORD_OPTIONS, RECORDS),
        ] {
            cases.push(rows.case(&format!("{options} {layout}"), checks));
        }
    }
    for (name, layout) in ["str", "list:i16", "u32", "str?"]
        .into_iter()
        .flat_map(|name| LAYOUTS.map(|layout| (name, layout)))
    {
        let at = KINDS.iter().position(|kind| kind.0 == name).unwrap();
        let rows = Rows::new(&KINDS[at..=at], ROWS, 40);
        cases.push(rows.case(&format!("--key span:range:u32 {layout}"), RANGES));
        cases.push(rows.case(
            &format!("--key group --duplicates collect {layout}"),
            COLLECTED,
        ));
    }
    check_cases(&cases);
}

#[test]
fn keys_of_every_type_and_tables_with_no_rows() {
    let mut cases = Vec::new();
    for layout in LAYOUTS {
        let mut add = |contents: &str, options: &str, checks: &str| {
            cases.push(case(
                "t.csv",
                contents,
                &format!("--header {options} {layout}"),
                checks,
            ));
        };
        let rows = String::from_iter((0..200).map(|row| {
            format!(
                "{},w{},{},{row}\n",
                row % 9,
                row / 3,
                ["a", "b", "c"][row % 3]
            )
        }));
        let rows = format!("n,word,kind,row\n{rows}");
        add(
            &rows,
            "--key n:i8 --key word --value row:u8",
            r#"
            for row in 0..250_u8 {
                let word = format!("w{}", row / 3);
                assert_eq!(T.get_or(&((row % 9) as i8, &word[..]), 255), if row < 200 { row } else { 255 });
                assert!(!T.contains_key(&(9, &word[..])));
            }
            assert!(T.keys().map(|key| key.0).eq((0..200).map(|row| (row % 9) as i8)));"#,
        );
        add(
            &rows,
            "--key word:bytes --key kind:enum --set",
            r#"
            assert!(T.contains(&(&b"w66"[..], here::Kind::B)) && !T.contains(&(&b"w66"[..], here::Kind::C)));
            assert_eq!((&T).into_iter().map(|key| key.0).nth(4), Some(&b"w1"[..]));"#,
        );
        add(
            &rows,
            "--key kind:enum --value word --duplicates last",
            r#"
            let mut words = Vec::new();
            for (kind, word) in &T { words.push((kind.as_str(), word)); }
            words.sort_unstable();
            assert_eq!(words, [("a", "w66"), ("b", "w66"), ("c", "w65")]);"#,
        );
        add(
            "word,n\nOne,1\nONE,2\ntwo,3\n",
            "--index word --value n:u8 --ignore-case --duplicates first",
            r#"
            assert!(T.iter().map(|row| row.word).eq(["One", "ONE", "two"]) && T.by_word("one").unwrap().n == 1);"#,
        );
        add(
            "word,n\n,1\n",
            "--index word --value n:u8",
            r#"assert!(T.by_word("").is_none() && T.iter().all(|row| row.word.is_none()));"#,
        );

        let mut add_empty = |options: &str, checks: &str| add("a,b,c\n", options, checks);
        add_empty(
            "--value b:u8",
            r#"assert!(T.get_or("", 7) == 7 && T.get("").is_none() && T.iter().len() == 0);"#,
        );
        add_empty(
            "--key a:u32 --value b",
            r#"assert!(T.get_or(&0, "x") == "x" && T.get(&0).is_none());"#,
        );
        add_empty(
            "--key a:u8 --key b --value c:enum?",
            r#"assert!(T.get_or(&(0, ""), None).is_none());"#,
        );
        add_empty(
            "--value b:enum --value c:list:str",
            r#"assert!(T.get("").is_none() && T.values().len() == 0);"#,
        );
        add_empty(
            "--key a:range:u8 --value b:str? --value c:char",
            "assert!(T.get(&0).is_none());",
        );
        add_empty(
            "--index a --index b:u32 --group c",
            r#"assert!(T.by_a("").is_none() && T.by_c("").len() == 0);"#,
        );
    }
    check_cases(&cases);
}

/// Runs of integers around `base`, out of order, each with one of a few values.
fn clusters(base: i64) -> BTreeMap<i64, u64> {
    let keys = (0..6000).filter(|key| key / 50 % 3 != 1 && key % 41 != 0);
    keys.map(|key| (base + key * (1 + key / 5000), key as u64 / 100 % 5))
        .collect()
}

#[test]
fn clustered_keys_get_a_trie_and_keep_every_method() {
    let mut cases = Vec::new();
    for (key_type, base, skipped, step) in [
        ("i16", -3000, 0, 1),
        ("u64", 1 << 40, 1, 3),
        ("hex:char", 0x4e00, 0, 2),
    ] {
        let mut rows = Vec::from_iter(clusters(base));
        rows.rotate_left(100);
        let cell = |key: i64| {
            if key_type == "hex:char" {
                format!("{key:x}")
            } else {
                key.to_string()
            }
        };
        let file = String::from_iter(
            rows.iter()
                .map(|&(key, value)| format!("{},{value},v{value}\n", cell(key))),
        );
        let to_key = if key_type == "hex:char" {
            "char::from_u32(number as u32).unwrap()".into()
        } else {
            format!("number as {key_type}")
        };
        let model = format!(
            "let mut rows = Vec::from_iter((0..6000_i64).filter(|key| key / 50 % 3 != 1 && key % 41 != 0)
                .map(|key| ({base} + key * (1 + key / 5000), (key / 100 % 5) as u8)));
            rows.rotate_left(100);
            let to_key = |number: i64| {to_key};
            let model = ::std::collections::BTreeMap::from_iter(rows.iter().enumerate().map(|(at, row)| (row.0, (at, row.1))));
            let queries = ({base} - 70..{base} + 13000).map(|number| (to_key(number), model.get(&number).copied()));"
        );
        let map = "for (key, found) in queries {
                assert_eq!((T.get_or(&key, 9), T.contains_key(&key)), (found.map_or(9, |found| found.1), found.is_some()));
                assert_eq!(T.get_index(&key), found.map(|found| found.0));
                assert_eq!(T.get_key_value(&key).map(|(&key, value)| (key, value + 0)), found.map(|found| (key, found.1)));
            }
            assert!(T.iter().map(|(&key, value)| (key, value + 0)).eq(rows.iter().map(|row| (to_key(row.0), row.1))));";
        let set = "for (key, found) in queries {
                assert_eq!((T.contains(&key), T.get(&key), T.get_index(&key)), (found.is_some(), found.and(Some(&key)), found.map(|found| found.0)));
            }
            assert!(T.iter().copied().eq(rows.iter().map(|row| to_key(row.0))));";
        let structs = "for (key, found) in queries {
                assert_eq!(T.get(&key).map(|row| (row.n, row.text.to_owned())), found.map(|found| (found.1, format!(\"v{}\", found.1))));
            }";
        let records = "for (key, found) in queries {
                assert_eq!(T.by_key(&key).map(|row| (row.key, row.n)), found.map(|found| (key, found.1)));
            }";
        let tables = [
            (format!("--key 1:{key_type} --value 2:u8"), map),
            (format!("--key 1:{key_type} --value 2:u8 --compact"), map),
            (format!("--key 1:{key_type} --set --compact"), set),
            (
                format!("--key 1:{key_type} --value n=2:u8 --value text=3 --compact"),
                structs,
            ),
            (
                format!("--index key=1:{key_type} --value n=2:u8 --compact"),
                records,
            ),
        ];
        for (options, checks) in tables.into_iter().skip(skipped).step_by(step) {
            let report = Sandbox::new()
                .write("t.csv", &file)
                .run(&format!("inspect t.csv --no-header {options}"))
                .success();
            assert!(report.contains("range-trie"), "{options}: {report}");
            cases.push(case(
                "t.csv",
                &*file,
                &format!("--no-header {options}"),
                &format!("{model}{checks}"),
            ));
        }
    }
    check_cases(&cases);
}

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
fn a_field_that_is_not_used_is_not_linked() {
    let sandbox = Sandbox::new();
    let rows = String::from_iter((0..300).map(|row| {
        format!(
            "k{row},g{},{row},unread-{row},unread-{} b\n",
            row % 3,
            row % 9
        )
    }));
    sandbox.write("t.csv", format!("key,group,n,long,tags\n{rows}"));
    for (name, keys) in [
        ("map", "--key key"),
        ("records", "--index key --group group"),
        ("ranges", "--key n:range:u16"),
    ] {
        let values = "--value n:u16 --value long --value tags:list:str";
        sandbox
            .run(&format!(
                "generate t.csv --header --compact {keys} {values} -o {name}.rs"
            ))
            .success();
    }
    // Several calls, so that nothing is inlined only because it is used once.
    let calls = "sum += map::TABLE.get(&key).map_or(0, |row| row.n) + records::TABLE.by_key(&key).map_or(0, |row| row.n);
        sum += records::TABLE.by_group(&key).map(|row| row.n).sum::<u16>() + ranges::TABLE.get(&sum).map_or(0, |row| row.n);
        sum += map::TABLE.iter().filter(|entry| entry.0 == key).map(|entry| entry.1.n).sum::<u16>();
        let key = ::std::hint::black_box(key);";
    let program = format!(
        "mod map; mod ranges; mod records;
        fn main() {{ let (key, mut sum) = (::std::hint::black_box(String::from(\"k1\")), 0); {} println!(\"{{key}} {{sum}}\"); }}",
        calls.repeat(3)
    );
    sandbox.write("main.rs", program);
    crate::sandbox::Run::of(
        sandbox.compiler("rustc", "2021").args([
            "-O",
            "-Cdebug-assertions=off",
            "main.rs",
            "-o",
            "program",
        ]),
        "",
    )
    .success();
    let binary = std::fs::read(sandbox.path("program")).unwrap();
    assert!(!binary.windows(7).any(|bytes| bytes == b"unread-"));
}
