//! Compiles and runs record tables, lists, enums and ranges: each case standalone and for the library.

use crate::generated::{Case, case, check_cases};
use crate::sandbox::Sandbox;
use serde_json::{Value, json};

const LANGUAGES: &str = r#"[
    {"code": "deu", "short": "de", "number": "004", "scope": "I", "names": ["German", "Deutsch"]},
    {"code": "ara", "short": "", "number": "17", "scope": "M", "names": ["Arabic"]},
    {"code": "gsw", "number": "3", "scope": "I"}
]"#;

/// Cells whose variants would have no name, the same name, or one that is taken.
const AWKWARD: [&str; 16] = [
    "15.0",
    "Latin-1 Supplement",
    "Self",
    "self",
    "SELF",
    "ALL",
    "Err",
    "Error",
    "None",
    "",
    "+",
    "`\n*/",
    "日本",
    "a_b",
    "a-b",
    "\u{202e}",
];

fn cases() -> Vec<Case> {
    vec![
        case(
            "t.json",
            LANGUAGES,
            "--index code --index short --index number:u16 --index name=names --group scope:enum --ignore-case",
            r#"let [german, arabic, swiss] = [0, 1, 2].map(|row| &T.rows()[row]);
            assert!(::std::ptr::eq(T.by_code("DEU").unwrap(), german));
            assert_eq!([T.by_short("de"), T.by_number(&17), T.by_name("deutsch")], [Some(german), Some(arabic), Some(german)]);
            assert_eq!([T.by_short(""), T.by_code("de"), T.by_number(&0)], [None; 3]);
            assert_eq!((german.short, arabic.short, swiss.short, german.number), (Some("de"), None, None, 4));
            assert_eq!([german.name, swiss.name], [&["German", "Deutsch"][..], &[]]);
            assert!(T.by_scope(&here::Scope::I).eq([german, swiss]) && T.by_scope(&arabic.scope).len() == 1);
            assert!(T.len() == 3 && T.iter().rev().eq([swiss, arabic, german]));"#,
        ),
        case(
            "t.csv",
            String::from_iter((0..300).map(|row| format!("{row},g{},{},x\n", row % 7, row / 2))),
            "--no-header --index id=1:u32 --group 2 --index half=3:u8 --duplicates last --value 3:f32 --derive PartialOrd",
            r#"for id in 0..400 { assert_eq!(T.by_id(&id).map(|row| row.id), Some(id).filter(|&id| id < 300)); }
            let group = T.by_column_2(&String::from("g3"));
            assert!(group.map(|row| row.id).eq((3..300).step_by(7)) && T.by_column_2("g7").len() == 0);
            assert_eq!(T.by_half(&5).map(|row| (row.id, row.column_3)), Some((11, 5.0)));
            assert!(T.rows()[0] < T.rows()[1]);"#,
        ),
        case(
            "t.csv",
            "ports,also,name\n1-9,5..20,low\n80 8000-8010,10..=12,web\n",
            "--index ports:list:range:u16 --group also:range:u8",
            r#"assert_eq!([9, 10, 80, 8010].map(|port| T.by_ports(&port).map(|row| row.name)), [Some("low"), None, Some("web"), Some("web")]);
            assert_eq!([4, 5, 12, 13, 21].map(|key| T.by_also(&key).len()), [0, 1, 2, 1, 0]);
            assert_eq!((T.rows()[1].ports, T.rows()[1].also), (&[(80, 80), (8000, 8010)][..], (10, 12)));"#,
        ),
        case(
            "t.csv",
            "id,kind\n",
            "--index id --group kind:enum",
            r#"assert!(T.is_empty() && T.by_id("").is_none() && here::Kind::ALL.is_empty());"#,
        ),
        case(
            "t.txt",
            "# types\na/x\t\tp q  # two\nb/y\nc/z q q\n",
            "--inline-comment # --delimiter whitespace --no-header --key 2:list:str --value 1 --duplicates collect",
            r#"assert!(T.iter().map(|(key, types)| (key, *types)).eq([("p", &["a/x"][..]), ("q", &["a/x", "c/z"])]));"#,
        ),
        case(
            "t.csv",
            "key,n,tags\na,1,x yy\nb,2,\na,3,z\n",
            "--value n:usize --value tags:list:bytes --duplicates collect",
            r#"assert!(T.get("a").unwrap().iter().map(|row| (row.n, row.tags.len())).eq([(1, 2), (3, 1)]));"#,
        ),
        case(
            "t.json",
            r#"{"a": [[1, "x"], [null, "y\/"]], "b": []}"#,
            "--value-type &[(Option<f64>,&str)]",
            r#"assert_eq!([*T.get("a").unwrap(), T.get("b").unwrap()], [&[(Some(1.0), "x"), (None, "y/")][..], &[]]);"#,
        ),
        case(
            "t.json",
            Value::from_iter(
                AWKWARD
                    .iter()
                    .zip(0..)
                    .map(|(cell, row)| json!([row, cell])),
            )
            .to_string(),
            "--key 1:u8 --value result=2:enum --derive Default --derive std::hash::Hash",
            &format!(
                r#"for (row, cell) in {AWKWARD:?}.into_iter().enumerate() {{
                    let variant = here::Result::ALL[row];
                    assert_eq!((T.get(&(row as u8)), variant.as_str(), &*variant.to_string()), (Some(&variant), cell, cell));
                    assert_eq!(cell.parse().ok(), Some(variant));
                }}
                assert_eq!(here::Result::default(), here::Result::V15_0);
                assert!("latin-1 supplement".parse::<here::Result>().is_err());"#
            ),
        ),
        case(
            "t.csv",
            "unit,next\nkm,m\nm,mm\n",
            "--key unit:enum:Unit --value next:enum:Unit",
            r#"use here::Unit::{Km, M, Mm};
            assert_eq!([T.get(&Km), T.get(&M), T.get(&Mm)], [Some(&M), Some(&Mm), None]);
            assert!(T.iter().eq([(&Km, &M), (&M, &Mm)]) && T.get_key_value(&M) == Some((&M, &Mm)) && !T.contains_key(&Mm));"#,
        ),
        case(
            "t.csv",
            "unit,name\nm,metre\n",
            "--key unit:enum",
            r#"assert_eq!(T.get(&here::Unit::M).map(|name| &name[..]), Some("metre"));"#,
        ),
        case(
            "t.txt",
            "on\noff\n",
            "--key-type enum",
            "assert!(T.contains(&here::Key::Off) && T.iter().eq(here::Key::ALL));",
        ),
        case(
            "t.csv",
            "port,protocol,name\n7,tcp udp,echo\n22,tcp,ssh\n",
            "--key port:u16 --key protocol:list:str",
            r#"let get = |port, protocol: &str| T.get(&(port, protocol)).map(|name| &name[..]);
            assert_eq!([get(7, &String::from("udp")), get(22, "tcp"), get(22, "udp")], [Some("echo"), Some("ssh"), None]);"#,
        ),
        case(
            "t.csv",
            "kind,name,n\na,x,1\nb,x,2\na,x,3\n",
            "--key kind:enum --key name --value n:u8 --duplicates collect",
            r#"let get = |name: &str| T.get(&(here::Kind::A, name));
            assert_eq!([get(&String::from("x")), get("y")], [Some(&[1, 3][..]), None]);
            assert!(T.keys().eq(&[(here::Kind::A, "x"), (here::Kind::B, "x")]) && T.values().len() == 2);"#,
        ),
        case(
            "t.txt",
            "0041..005A ; Latin # letters\n0391-03A9 ; Greek\nD800..DFFF ; Surrogate\n10FFFF ; Latin\n",
            "--inline-comment # --delimiter ; --trim --no-header --key 1:range:hex:char --value script=2:enum",
            r"use here::Script::{Greek, Latin};
            assert_eq!(['@', 'A', 'Z', '[', 'Ω', char::MAX].map(|c| T.get(&c).copied()), [None, Some(Latin), Some(Latin), None, Some(Greek), Some(Latin)]);",
        ),
        case(
            "t.csv",
            "keys,name\n0-4000000000,wide\n7,seven\n",
            "--key keys:range:u32 --duplicates collect",
            r#"assert_eq!([6, 7, u32::MAX].map(|key| T.get(&key).copied()), [Some(&["wide"][..]), Some(&["wide", "seven"]), None]);"#,
        ),
    ]
}

#[test]
fn tables_are_right_and_clean() {
    check_cases(&cases());
}

#[test]
fn inspect_reports_each_index() {
    let sandbox = Sandbox::new();
    sandbox.write("t.json", LANGUAGES);
    let inspect = "inspect t.json --index short --index number:range:u8 --group scope";
    let report: Value =
        serde_json::from_str(&sandbox.run(&format!("{inspect} --json")).success()).unwrap();
    let indexes = report["indexes"].as_array().unwrap();
    assert_eq!(
        [
            &report["rows"],
            &indexes[0]["keys"],
            &indexes[1]["ranges"],
            &indexes[2]["keys"]
        ],
        [3, 1, 3, 2]
    );
    let parts = indexes
        .iter()
        .map(|index| &index["bytes"])
        .chain([&report["row_bytes"]]);
    assert_eq!(report["bytes"], parts.flat_map(Value::as_u64).sum::<u64>());
    let text = sandbox.run(inspect).success();
    assert!(
        text.starts_with("rows            3\n")
            && text.contains("index           scope\nkeys            2\n"),
        "{text}"
    );
}

#[test]
fn imports_may_hold_names_that_are_keywords() {
    let sandbox = Sandbox::new();
    sandbox.write("t.csv", "key,a,b\nk,A,B\n");
    sandbox.run("generate t.csv -o t.rs --value a:A --value b:B --import crate::gen::A --import crate::r#type::*").success();
    let modules = "mod r#gen { pub struct A; } mod r#type { pub struct B; } mod t;";
    sandbox
        .write(
            "main.rs",
            format!("{modules} fn main() {{ assert!(t::TABLE.contains_key(\"k\")); }}"),
        )
        .run_program();
}
