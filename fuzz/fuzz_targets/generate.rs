//! Keys written to a file, read, solved and emitted are all found in the emitted source.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use perfect_map_codegen::{Duplicates, KeyRef, Strategy, Table};
use perfect_map_core::index::Exit;
use perfect_map_core::index::strings::{
    Strings,
    features::{ANY, PACKED},
    probe,
};
use perfect_map_fuzz::keys::{self, Edit, Run};
use perfect_map_fuzz::source::{self, Literal};
use std::collections::BTreeMap;

#[derive(Arbitrary, Debug)]
struct Input {
    forces_fks: bool,
    is_compact: bool,
    /// This many candidates at the end are only queries.
    left_out: u8,
    value: String,
    candidates: Candidates,
}

#[derive(Arbitrary, Debug)]
enum Candidates {
    Bytes {
        ignores_case: bool,
        edits: Vec<Edit>,
    },
    Text {
        ignores_case: bool,
        edits: Vec<Edit>,
    },
    Integers(Vec<Run>),
}

fuzz_target!(|input: Input| {
    let (key_type, candidates): (_, Vec<Vec<u8>>) = match &input.candidates {
        Candidates::Bytes { edits, .. } => ("bytes", keys::strings(edits)),
        Candidates::Text { edits, .. } => (
            "str",
            keys::texts(edits).into_iter().map(Vec::from).collect(),
        ),
        Candidates::Integers(runs) => {
            let decimal = |key: &i128| key.to_string().into_bytes();
            ("i128", keys::integers(runs).iter().map(decimal).collect())
        }
    };
    let members = &candidates[..candidates.len().saturating_sub(input.left_out.into())];
    let text = |key: &Vec<u8>| String::from_utf8_lossy(key).into_owned();
    let fold = keys::case_rule(&Vec::from_iter(members.iter().map(text)));
    let ignores_case = match input.candidates {
        Candidates::Bytes { ignores_case, .. } | Candidates::Text { ignores_case, .. } => {
            ignores_case
        }
        Candidates::Integers(_) => false,
    };
    let normalise = |key: &Vec<u8>| match key_type {
        "str" if ignores_case => fold(&text(key)).into_bytes(),
        "bytes" if ignores_case => key.to_ascii_lowercase(),
        _ => key.clone(),
    };

    let (mut file, mut expected) = (b"key,value\n".to_vec(), BTreeMap::new());
    for (row, key) in members.iter().enumerate() {
        let (position, value) = (expected.len(), format!("{row}{}", input.value));
        file.extend(
            [
                quoted(key),
                b",".into(),
                quoted(value.as_bytes()),
                b"\n".into(),
            ]
            .concat(),
        );
        expected.entry(normalise(key)).or_insert((position, value));
    }
    let mut table = Table::from_bytes("keys.csv", file)
        .header()
        .delimiter(',')
        .skip_lines(0)
        .no_trim()
        .quotes()
        .allow_empty()
        .key_type(key_type)
        .duplicates(Duplicates::First);
    if key_type == "bytes" {
        // Any bytes at all may be meant as UTF-16.
        table = table.encoding("utf-8");
    }
    if ignores_case {
        table = table.ignore_case();
    }
    if input.is_compact {
        table = table.compact();
    }
    if input.forces_fks {
        table = table.strategy(Strategy::Fks);
    }

    let generated = table.generate().unwrap();
    let Some(map) = source::table(generated.source()) else {
        // Printed code cannot run here, but the plan that it was printed from can.
        let lookup = generated.lookup().unwrap();
        for query in &candidates {
            let key = match key_type {
                "i128" => KeyRef::Integer(text(query).parse::<i128>().unwrap() as u128),
                _ => KeyRef::Bytes(query),
            };
            assert_eq!(
                lookup(key),
                expected.get(&normalise(query)).map(|entry| entry.0),
                "{query:?}"
            );
        }
        return;
    };
    let (index, values) = (&map["index"], map["values"].packed());
    assert_eq!(index["len"].integer::<usize>(), expected.len());
    for query in &candidates {
        let found = find(&map, query).map(|row| {
            let position = index["positions"].order().get(row);
            assert_eq!(index["rows"].order().get(position), row);
            (
                position,
                str::from_utf8(values.get(row).unwrap()).unwrap().to_owned(),
            )
        });
        assert_eq!(found.as_ref(), expected.get(&normalise(query)), "{query:?}");
    }
});

fn quoted(cell: &[u8]) -> Vec<u8> {
    let parts: Vec<&[u8]> = cell.split(|&byte| byte == b'"').collect();
    [b"\"", &parts.join(&b"\"\""[..])[..], b"\""].concat()
}

fn find(map: &Literal, query: &[u8]) -> Option<usize> {
    let (plan, len) = (map["index"]["plan"].plan(), map["index"]["len"].integer());
    if let Some(&strings) = plan.strings() {
        // A narrow target compares with the packed keys, and must answer alike. So must `get_or`.
        let (keys, features) = (
            map["keys"].packed(),
            strings.features | if strings.folding.is_none() { PACKED } else { 0 },
        );
        let row = probe::<ANY>(&strings, &keys, query, Exit::Early).hit();
        for plan in [
            strings,
            Strings {
                features,
                ..strings
            },
        ] {
            for exit in [Exit::Early, Exit::Never] {
                assert_eq!(probe::<ANY>(&plan, &keys, query, exit).hit(), row);
            }
        }
        return row.map(|row| row.0);
    }
    let key = str::from_utf8(query).ok()?.parse::<i128>().ok()? as u128;
    let row = plan
        .integers()?
        .candidate(key, size_of::<i128>(), len)
        .row
        .0;
    (map["keys"].members().nth(row)?.integer::<u128>() == key).then_some(row)
}
