//! Cells that are ranges, and ranges that overlap.

use super::{csv, file, refuses};
use crate::model::Rows;
use crate::{Duplicates, Table};
use proptest::prelude::*;
use std::collections::BTreeSet;

/// The ranges of the first index, each with its rows' cells.
pub fn ranges(table: &Table) -> Vec<(i128, i128, String)> {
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
        ("u32", "U+0100-0300", 256, 768),
        ("char", "U+41-5A", 65, 90),
        ("u8", "0x0-9", 0, 9),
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
    refuses(
        file("t.txt", "D800..DB7F").key_type("range:hex:char"),
        &["--allow-empty"],
    );
    let controls = file("t.json", r#"["\t-\r"]"#).key_type("range:char");
    assert_eq!(ranges(&controls), [(9, 13, String::new())]);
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
    fn overlaps_are_duplicates_of_each_key(ends in prop::collection::vec((any::<i8>(), any::<i8>()), 1..6)) {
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

#[test]
fn a_range_may_have_two_columns() {
    let table = csv("start,end,cc\n100,199,AA\n0x200,0x200,BB\n");
    assert_eq!(
        ranges(&table.clone().key("start..end:range:u32")),
        [(100, 199, "AA".into()), (512, 512, "BB".into())]
    );
    let loaded = table.index("span=1..2:range:u16");
    let dataset = loaded.load().unwrap().dataset;
    assert_eq!(
        Vec::from_iter(dataset.fields.iter().map(|field| &field.name)),
        ["span", "cc"]
    );
    let ends = |rows: &str| csv(rows).no_header().key("1..2:range:u8");
    refuses(ends("9,2"), &["`9..2` runs backward"]);
    refuses(ends("1,2\n3,x"), &["t.csv:2:3"]);
    refuses(ends("1,5\n2,9"), &["`1..5` and `2..9` overlap"]);
}

#[test]
fn addresses_are_read_in_every_spelling() {
    let number = |text: &str| perfect_map_core::address::to_number(text.parse().unwrap()) as i128;
    for (cell, first, last) in [
        ("10.0.0.0/8", "10.0.0.0", "10.255.255.255"),
        ("0.0.0.0/0", "0.0.0.0", "255.255.255.255"),
        ("1.2.3.4/32", "1.2.3.4", "1.2.3.4"),
        ("1.2.3.4 - 1.2.4.0", "1.2.3.4", "1.2.4.0"),
        ("16909060..16909061", "1.2.3.4", "1.2.3.5"),
        ("::ffff:1.2.3.0/120", "1.2.3.0", "1.2.3.255"),
        ("2001:db8::/127", "2001:db8::", "2001:db8::1"),
        ("0-4294967296", "::", "::1:0:0"),
    ] {
        let table = file("t.txt", cell).key_type("range:ip");
        assert_eq!(
            ranges(&table),
            [(number(first), number(last), String::new())],
            "{cell}"
        );
    }
    for (cell, of, cause) in [
        ("10.0.0.1/8", "range:ip", "10.0.0.0/8"),
        ("10.0.0.0/33", "range:ip", "0 to 32"),
        ("1.2.3.4-::1", "range:ip", "both families"),
        ("1.2.3.9-1.2.3.4", "range:ip", "backward"),
        ("010.0.0.1", "ip", "leading zero"),
        ("10.0.0.0/8", "ip", "range:ip"),
    ] {
        refuses(
            file("t.txt", format!("::2\n{cell}")).key_type(of),
            &[cause, "t.txt:2:1"],
        );
    }
    refuses(
        file("t.txt", "1.2.3.4\n::ffff:1.2.3.4").key_type("ip"),
        &["duplicate key"],
    );
}

proptest! {
    #![proptest_config(super::properties::config())]

    #[test]
    fn the_narrowest_range_wins(rows in prop::collection::vec((0..30_i128, 0..8_i128, "[ab]"), 1..7)) {
        let text = String::from_iter(rows.iter().map(|(first, width, value)| format!("{first}-{},{value}\n", first + width)));
        let table = csv(&text).no_header().key("1:range:u8").duplicates(Duplicates::Narrowest);
        let winners = |key: i128| {
            let holders = rows.iter().filter(|(first, width, _)| (*first..=first + width).contains(&key));
            let least = holders.clone().map(|(_, width, _)| width).min();
            BTreeSet::from_iter(holders.filter(|(_, width, _)| Some(width) == least).map(|(.., value)| value))
        };
        if (0..40).any(|key| winners(key).len() > 1) {
            refuses(table, &["equally narrow"]);
        } else {
            let pieces = ranges(&table);
            for key in 0..40 {
                let found = pieces.iter().find(|(first, last, _)| (*first..=*last).contains(&key));
                prop_assert_eq!(found.map(|(.., value)| value), winners(key).first().copied());
            }
        }
    }
}
