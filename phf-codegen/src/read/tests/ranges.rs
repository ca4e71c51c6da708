//! Cells that are ranges, and ranges that overlap.

use super::{assumes, file, refuses};
use crate::model::Rows;
use crate::{Duplicates, Table};
use proptest::prelude::*;

/// The ranges of the first index, each with its rows' cells.
fn ranges(table: &Table) -> Vec<(i128, i128, String)> {
    let dataset = table.load().unwrap().dataset;
    let cell = |row: usize| {
        let cells = dataset
            .fields
            .iter()
            .map(|field| field.values.strings().get(row));
        String::from_utf8(Vec::from_iter(cells).concat()).unwrap()
    };
    let link = &dataset.links[0];
    let cells = |position| match &link.rows {
        Rows::Many(groups) => groups
            .get(position)
            .iter()
            .map(|&row| cell(row as usize))
            .collect(),
        _ => cell(position),
    };
    let ranges = link.ranges.iter().flatten().enumerate();
    ranges
        .map(|(position, (first, last))| {
            (first.bits() as i128, last.bits() as i128, cells(position))
        })
        .collect()
}

#[test]
fn a_range_has_four_spellings() {
    for (of, cell, first, last) in [
        ("u8", "7", 7, 7),
        ("u8", "2..9", 2, 9),
        ("u8", "2 ..= 0xff", 2, 255),
        ("i8", "-9--2", -9, -2),
        ("i8", "-9-2", -9, 2),
        ("hex:u32", "1E00-1EFF", 0x1e00, 0x1eff),
        ("char", "a-z", 97, 122),
        ("char", "-", 45, 45),
        ("char", "--/", 45, 47),
        ("char", "..../", -1, -1),
        ("char", ".../", 46, 47),
        ("char", "U+41..U+5A", 65, 90),
        ("hex:char", "D000..DFFF", 0xd000, 0xd7ff),
    ] {
        let table = file("t.txt", cell).key_type(format!("range:{of}"));
        match first {
            -1 => refuses(table, &["is not a range", "t.txt:1:1"]),
            _ => assert_eq!(ranges(&table), [(first, last, String::new())], "{cell}"),
        }
    }
    assumes(
        file("t.txt", "D800..DB7F").key_type("range:hex:char"),
        "",
        "only surrogates",
    );
    let bytes = |text| file("t.txt", text).key_type("range:u8");
    refuses(bytes("1\n9..2"), &["`9..2` runs backward", "t.txt:2:1"]);
    refuses(bytes("0..256"), &["`256` is out of range"]);
    refuses(
        bytes("5-9\n0\n1..5"),
        &["`5-9` and `1..5` overlap", "t.txt:1:1", "t.txt:3:1"],
    );
}

proptest! {
    #![proptest_config(super::properties::config())]

    #[test]
    fn overlaps_are_duplicates_of_each_key(ends in prop::collection::vec((any::<i8>(), any::<i8>()), 0..6)) {
        let rows = Vec::from_iter(ends.iter().map(|&(a, b)| i128::from(a.min(b))..=i128::from(a.max(b))).zip('a'..));
        let text = String::from_iter(rows.iter().map(|(range, name)| format!("{range:?},{name}\n")));
        let table = file("t.csv", format!("keys,name\n{text}")).key("keys:range:i8");
        let holders = |key| String::from_iter(rows.iter().filter(|(range, _)| range.contains(&key)).map(|(_, name)| name));
        prop_assert_eq!(table.load().is_ok(), (-128..128).all(|key| holders(key).len() < 2));
        for choice in [Duplicates::First, Duplicates::Last, Duplicates::Collect] {
            let pieces = ranges(&table.clone().duplicates(choice));
            prop_assert!(pieces.windows(2).all(|pair| pair[0].1 < pair[1].0));
            for key in -128..128 {
                let all = holders(key);
                let expected = match choice {
                    Duplicates::First => all.get(..1),
                    Duplicates::Last => all.get(all.len().wrapping_sub(1)..),
                    _ => Some(&all[..]).filter(|all| !all.is_empty()),
                };
                let found = pieces.iter().find(|(first, last, _)| (*first..=*last).contains(&key));
                prop_assert_eq!(found.map(|(.., cells)| &cells[..]), expected);
            }
        }
    }
}
