//! Integer keys that are clustered enough for the range trie.

use crate::generated::{case, check_cases};
use crate::sandbox::Sandbox;
use std::collections::BTreeMap;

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
