use super::{cells, file};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::BTreeMap;

const NAMES: [&str; 6] = ["t.txt", "t.csv", "t.tsv", "t.json", "t.jsonl", "t.gperf"];
const AWKWARD: &str = "[a1 ,;\t\"\\\\\r\n#%é\u{202e}\u{feff}\0]{0,6}";
/// Fragments of every format's syntax.
const SYNTAX: &str = "(a|1|é|-|\\.| |,|;|\t|\"|'|\\\\|\r|\n|\n|#|%|%%|%\\{|\\[|\\]|\\{|\\}|:|null|sep=|struct |\"a\"|\u{feff}|\0){0,24}";

pub(super) fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

fn csv_cell(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

fn c_string(text: &str) -> String {
    format!(
        "\"{}\"",
        text.bytes()
            .map(|byte| format!("\\{byte:03o}"))
            .collect::<Vec<_>>()
            .concat()
    )
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn written_text_comes_back_unchanged(map in prop::collection::btree_map(AWKWARD, AWKWARD, 0..6)) {
        let map: BTreeMap<String, String> = map.into_iter().filter(|(key, value)| key.len() + value.len() > 0).collect();
        let rows = |quote: fn(&str) -> String, delimiter: &str| -> String {
            map.iter().map(|(key, value)| [&quote(key), delimiter, &quote(value), "\r\n"].concat()).collect()
        };
        let expected: Vec<Vec<String>> = map.iter().map(|(key, value)| vec![key.clone(), value.clone()]).collect();
        for table in [
            file("t.csv", format!("key,value\n{}", rows(csv_cell, ","))).quotes(),
            file("t.csv", format!("key;value\n{}", rows(csv_cell, ";"))).quotes(),
            file("t.tsv", rows(csv_cell, "\t")).no_header().value("2").quotes().no_trim(),
            file("t.gperf", rows(c_string, ",")).value_type("str"),
            file("t.json", serde_json::to_string(&map).unwrap()).no_trim(),
        ] {
            prop_assert_eq!(&cells(&table.allow_empty().load().unwrap()), &expected);
        }
    }

    #[test]
    fn any_input_gives_a_table_or_a_message(text in SYNTAX, cut in 0..40_usize, value_type in "str|bytes|i8|char|f32\\?|Token|list:i8|enum|&\\[u32\\]") {
        for name in NAMES {
            let table = file(name, &text.as_bytes()[..text.len().min(cut)]);
            for table in [table.clone(), table.clone().no_header().trim().comment("#"), table.clone().delimiter_whitespace().format(crate::Format::Csv).inline_comment("#").key("1:list:range:char"),
                table.clone().ragged().group("1:enum").r#where("1!=a"), table.value_type(&value_type)] {
                if let Err(error) = table.load() {
                    prop_assert!(error.to_string().contains(name), "{}", error);
                }
            }
        }
    }
}
