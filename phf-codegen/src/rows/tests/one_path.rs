//! `generate` and `pack` make the same rows, or the same error, of one file, whatever its size.

use super::{cells, file};
use crate::input::Text;
use crate::rows::{Reader, Request, Target};
use crate::{Duplicates, Table};
use perfect_map_core::file::MapFile;
use proptest::prelude::*;
use std::collections::BTreeMap;

type Outcome = Result<BTreeMap<String, String>, String>;

fn generated(table: &Table) -> Outcome {
    let loaded = table.load().map_err(|error| error.to_string())?;
    Ok(cells(&loaded)
        .into_iter()
        .map(|row| (row[0].clone(), row[1].clone()))
        .collect())
}

fn packed(table: &Table) -> Outcome {
    let bytes = table
        .pack()
        .and_then(|packed| packed.into_bytes())
        .map_err(|error| error.to_string())?;
    let map = MapFile::<str, str>::from_bytes(&bytes).unwrap();
    Ok(map
        .iter()
        .map(|(key, value)| (key.into(), value.into()))
        .collect())
}

/// What `pack` is given if pieces have so many bytes, which makes a small file a large one.
fn in_pieces(table: &Table, piece_bytes: usize) -> Outcome {
    let (temp_dir, mut entries) = (std::env::temp_dir(), BTreeMap::new());
    let request = Request::new(
        &table.options,
        table.input.name(),
        Target::File {
            temp_dir: temp_dir.clone(),
        },
    )
    .unwrap();
    let mut text = Text::open(&table.input, &request.syntax, false, &temp_dir).unwrap();
    text.piece_bytes = piece_bytes;
    let read = Reader::of_text(text, request).and_then(|reader| {
        reader.batches(Some(2), &mut |batch, _| {
            let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
            let (keys, values) = (batch.keys[0].keys.strings(), batch.values[0].strings());
            entries.extend(keys.iter().map(text).zip(values.iter().map(text)));
            Ok(())
        })
    });
    read.map(|()| entries).map_err(|error| error.to_string())
}

const VALUE: &str = "[xé ]{0,9}|\"x[x,\n\r]{0,30}(\"\")?x\"";
const LINE_END: &str = "\n|\r\n|\r|\n\n|\n# no,\"\n|\n\u{feff}key,value\n";
const LAST_ROWS: [&[u8]; 8] = [
    b"",
    b"z,1",
    b"z,1,2",
    b"z,\"open\n",
    b"z,\xff\ny,1",
    b"Total,5\n\n\n",
    b"; z z,1\n",
    b"z,1\x1a",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, ..super::properties::config() })]

    #[test]
    fn a_file_is_read_alike_by_both_and_in_any_pieces(
        rows in prop::collection::vec(("[a-d]{1,5}", VALUE, LINE_END), 0..60),
        (piece_bytes, last, is_utf_16, is_ragged) in (1..100_usize, 0..LAST_ROWS.len(), any::<bool>(), any::<bool>()),
    ) {
        let rows = String::from_iter(rows.iter().map(|(key, value, end)| format!("{key},{value}{end}")));
        let mut bytes = [format!("\u{feff}key,value\n{rows}").as_bytes(), LAST_ROWS[last]].concat();
        if is_utf_16 {
            let unit = |unit| if unit == 0xfffd { 0xd800 } else { unit };
            bytes = String::from_utf8_lossy(&bytes).encode_utf16().map(unit).flat_map(u16::to_le_bytes).collect();
        }
        let table = file("t.csv", bytes).comment("#").value("value");
        let table = if is_ragged { table.ragged() } else { table };
        prop_assert_eq!(packed(&table), generated(&table));
        let table = table.duplicates(Duplicates::Last);
        prop_assert_eq!(packed(&table), generated(&table));
        prop_assert_eq!(in_pieces(&table, piece_bytes), generated(&table));
    }
}

#[test]
fn what_lies_far_into_a_file_is_read_alike() {
    let rows = String::from_iter((0..3000).map(|row| format!("k{row}\tv{row}{:100}\n", "")));
    let table = |last: &str| file("t.tsv", rows.clone() + last).no_header();
    for table in [
        table("").skip_lines(2900),
        table("").r#where("2=v3|v2999"),
        table("").r#where("2=none"),
        table("k7\tagain\nk3\tagain\n"),
        table("k\t\"open\nk2\tv\n"),
        table(&"k".repeat(17 << 20)),
        file("t.tsv", rows.replace("\tv", "\n") + "late\tx\n")
            .no_header()
            .ragged()
            .delimiter("tab"),
        file("t.tsv", "k\t".to_owned() + &"v".repeat(5 << 20)).no_header(),
    ] {
        assert!(
            packed(&table) == generated(&table),
            "{:?}",
            packed(&table).err()
        );
    }
}
