//! serde's derives on a generated struct and its enums.

use serde_json::{json, to_value};

include!(concat!(env!("OUT_DIR"), "/records.rs"));

fn postcard(value: &impl serde::Serialize) -> Vec<u8> {
    postcard::to_slice(value, &mut [0; 64]).unwrap().to_vec()
}

#[test]
fn records_serialise_with_each_variant_as_its_cell() {
    let expected = json!([
        {"id": "a", "type_": "read-only", "size": 1.5, "tags": ["New", "C++"], "names": ["x", "y"]},
        {"id": "b", "type_": "say \"é\"", "size": null, "tags": [], "names": []},
    ]);
    let compact: Vec<_> = compact::ITEMS.iter().collect();
    assert_eq!(to_value(library::ITEMS.rows()).unwrap(), expected);
    assert_eq!(to_value(standalone::ITEMS.rows()).unwrap(), expected);
    assert_eq!(to_value(&compact).unwrap(), expected);
    assert_eq!(postcard(&compact[0]), postcard(&library::ITEMS.rows()[0]));
}

#[test]
fn a_stored_variant_outlives_a_change_of_the_rows() {
    let stored = postcard(&imported::Kind::DeepSea);
    assert_eq!(stored, postcard(&"deep-sea"));
    assert_eq!(postcard::from_bytes(&stored), Ok(swapped::Kind::DeepSea));
    assert_eq!(
        postcard::from_bytes(&postcard(&swapped::Kind::Lake)),
        Ok(imported::Kind::Lake)
    );
}

#[test]
fn a_variant_is_read_from_its_cell_alone() {
    let read = |text: &str| serde_json::from_reader::<_, swapped::Kind>(text.as_bytes());
    assert_eq!(read(r#""deep\u002dsea""#).unwrap(), swapped::Kind::DeepSea);
    assert!(read(r#""DeepSea""#)
        .unwrap_err()
        .to_string()
        .contains("`deep-sea`"));

    let text = r#"{"NAME": "atlantic", "KIND": "deep-sea"}"#;
    let record: swapped::TableValue = serde_json::from_str(text).unwrap();
    assert_eq!(Some(&record), swapped::TABLE.by_name("atlantic"));
}
