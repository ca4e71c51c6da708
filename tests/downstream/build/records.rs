//! Record tables whose struct and enums derive `Serialize`.

use phf_codegen::Table;

const ROWS: &str = r#"
{"id": "a", "type": "read-only", "size": 1.5, "tags": ["New", "C++"]}
{"id": "b", "type": "say \"\u00e9\""}
"#;

pub fn source() -> String {
    let table = Table::from_bytes("items.jsonl", ROWS)
        .name("ITEMS")
        .index("id")
        .value("type:enum:Access")
        .value("size")
        .value("tags:list:enum:Tag")
        .derive("serde::Serialize");
    let module = |name: &str, table: Table| {
        let generated = table.generate().expect("the rows are valid");
        format!("mod {name} {{\n{}}}\n", generated.source())
    };
    module("library", table.clone().phf_path("::phf")) + &module("standalone", table.standalone())
}
