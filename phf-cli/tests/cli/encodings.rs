//! Every type of value in every kind of table, laid out for speed and for size.

use crate::generated::{case, check_cases};
use crate::sandbox::Sandbox;
use crate::value_types::{KINDS, LAYOUTS, RECORD_OPTIONS, ROWS, Rows};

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

#[test]
fn a_long_array_of_slices_is_cut_into_basic_blocks() {
    let rows = String::from_iter((0..2100).map(|row| format!("{row};a{row} b;[{row}, 1]\n")));
    let (options, mut cases) = ("--no-header --delimiter ; --key 1:range:u16", Vec::new());
    for (value, expected) in [
        ("2:list:str", r#"[&format!("a{row}")[..], "b"]"#),
        ("3:expr:&[u16]", "[row, 1]"),
    ] {
        let options = format!("{options} --value {value}");
        let source = Sandbox::new()
            .write("t.csv", &rows)
            .run(&format!("generate t.csv {options}"))
            .success();
        assert_eq!(source.matches("keeps rustc's time linear").count(), 2);
        let checks =
            format!("for row in 0..2100 {{ assert_eq!(**T.get(&row).unwrap(), {expected}); }}");
        cases.push(case("t.csv", &*rows, &options, &checks));
    }
    check_cases(&cases);
}
