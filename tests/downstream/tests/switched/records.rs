//! `--derive serde::Serialize` on a generated struct and its enums.

use serde_json::{json, to_value};

include!(concat!(env!("OUT_DIR"), "/records.rs"));

#[test]
fn records_serialise_with_each_variant_as_its_cell() {
    let expected = json!([
        {"id": "a", "type_": "read-only", "size": 1.5, "tags": ["New", "C++"]},
        {"id": "b", "type_": "say \"é\"", "size": null, "tags": []},
    ]);
    assert_eq!(to_value(library::ITEMS.rows()).unwrap(), expected);
    assert_eq!(to_value(standalone::ITEMS.rows()).unwrap(), expected);
}
