//! Record tables whose struct and enums derive serde's traits.

use phf_codegen::Table;

const ROWS: &str = r#"
{"id": "a", "type": "read-only", "size": 1.5, "tags": ["New", "C++"], "names": ["x", "y"]}
{"id": "b", "type": "say \"\u00e9\""}
"#;

const WATERS: [&str; 2] = ["atlantic,deep-sea\n", "baikal,Lake\n"];

pub fn source() -> String {
    let items = Table::from_bytes("items.jsonl", ROWS)
        .name("ITEMS")
        .index("id")
        .value("type:enum:Access")
        .value("size")
        .value("tags:list:enum:Tag")
        .value("names:list:str");
    let derived = items.clone().derive("serde::Serialize");
    let compact = items.standalone().compact();
    let waters = |rows: [&str; 2]| {
        let table = Table::from_bytes("waters.csv", rows.concat()).no_header();
        table.index("name=1").value("kind=2:enum").phf_path("::phf")
    };
    let imported = waters(WATERS).derive("Serialize").derive("Deserialize");
    let both = "cfg_attr(test, derive(serde::Serialize, serde::Deserialize), serde(rename_all = \"UPPERCASE\"))";
    let tables = vec![
        ("library", derived.clone().phf_path("::phf")),
        ("standalone", derived.standalone()),
        (
            "compact",
            compact
                .clone()
                .attribute("cfg_attr(test, derive(serde::Serialize))"),
        ),
        // Nothing may name the crate while the condition is false.
        (
            "disabled",
            compact.attribute("cfg_attr(not(test), derive(absent::serde::Serialize))"),
        ),
        (
            "imported",
            imported
                .import("serde::Serialize")
                .import("serde::Deserialize")
                .name("__name"),
        ),
        (
            "swapped",
            waters([WATERS[1], WATERS[0]]).standalone().attribute(both),
        ),
    ];
    let module = |(name, table): (&str, Table)| {
        let generated = table.generate().expect("the rows are valid");
        format!("mod {name} {{\n{}}}\n", generated.source())
    };
    tables.into_iter().map(module).collect()
}
