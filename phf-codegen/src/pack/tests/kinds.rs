//! Lists, tuple keys, addresses, shared strings and ranges, against plain models.

use super::config;
use crate::Duplicates;
use crate::pack::Builder;
use perfect_map_core::file::layout::RawFile;
use perfect_map_core::file::{ErrorKind, List, MapFile, RangeMapFile, RangeSetFile, TableFile};
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet};
use std::net::IpAddr;
use std::ops::RangeInclusive;

fn address(text: &str) -> IpAddr {
    text.parse().unwrap()
}

fn shared_strings(bytes: &[u8]) -> usize {
    RawFile::open(bytes).unwrap().shared.len()
}

/// Bits that cluster, at both ends of their type and at every alignment.
fn clustered_bits() -> impl Strategy<Value = u128> {
    let start = prop::sample::select(vec![0, 0xffff << 32, 0x2001 << 112, u128::MAX << 70]);
    let shift = prop::sample::select(vec![0, 8, 24, 64]);
    (start, 0..64_u128, shift).prop_map(|(start, step, shift)| start | step << shift)
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn tuple_keys_answer_as_a_btree_map_does(
        entries in prop::collection::vec(((0x40..0x62_u8, "[aA]{0,2}|a{20}", any::<bool>()), any::<u16>()), 0..300),
        ignores_case: bool,
    ) {
        // The numbers include those of `A` and `a`, which must not be folded.
        let fold = |(number, text, flag): (u8, &str, bool)| (number, if ignores_case { text.to_lowercase() } else { text.into() }, flag);
        let mut builder = Builder::<(u8, &str, bool), u16>::new().duplicates(Duplicates::Last);
        let mut model = BTreeMap::new();
        for ((number, text, flag), value) in &entries {
            let local = text.clone();
            builder.insert(&(*number, &local, *flag), *value).unwrap();
            model.insert(fold((*number, text, *flag)), *value);
        }
        let bytes = if ignores_case { builder.ignore_case() } else { builder }.into_bytes().unwrap();
        let map = MapFile::<(u8, &'static str, bool), u16>::from_bytes(&bytes).unwrap();
        let texts = ["", "a", "A", "aA", "b", &"A".repeat(20), &"a".repeat(20)].map(String::from);
        let queries = Vec::from_iter((0x40..0x62).flat_map(|number| texts.iter().map(move |text| (number, &text[..], number % 3 == 0))));
        for (query, batched) in queries.iter().zip(map.get_batch(&queries)) {
            prop_assert_eq!([map.get(query), batched], [model.get(&fold(*query)).copied(); 2]);
        }
        prop_assert_eq!(BTreeMap::from_iter(map.iter().map(|(key, value)| (fold(key), value))), model);
    }

    #[test]
    fn lists_and_shared_strings_come_back_whole(
        rows in prop::collection::vec((
            prop::collection::vec("(an often repeated item é){0,9}|.{0,4}", 0..5),
            prop::collection::vec(any::<Option<i16>>(), 0..80),
            prop::option::of("category [a-c]|.{120,130}"),
        ), 0..200),
    ) {
        type Row<'a> = (List<'a, &'a str>, List<'a, Option<i16>>, Option<&'a [u8]>, u8);
        let mut builder = Builder::<usize, Row>::new();
        let items = Vec::from_iter(rows.iter().map(|row| Vec::from_iter(row.0.iter().map(String::as_str))));
        let row = |at: usize| (items[at][..].into(), rows[at].1[..].into(), rows[at].2.as_deref().map(str::as_bytes), 7);
        (0..rows.len()).for_each(|at| builder.insert(&at, row(at)).unwrap());
        let bytes = builder.into_bytes().unwrap();
        prop_assert!(rows.len() < 50 || shared_strings(&bytes) > 0);

        let map = MapFile::<usize, Row>::from_bytes(&bytes).unwrap();
        prop_assert_eq!(map.iter().count(), rows.len());
        for (at, listed) in &map {
            prop_assert_eq!([map.get(&at), Some(listed)], [Some(row(at)); 2]);
            for index in 0..6 {
                prop_assert_eq!(listed.0.get(index), items[at].get(index).copied());
                prop_assert_eq!(listed.1.get(index), rows[at].1.get(index).copied());
            }
        }
    }

    #[test]
    fn ranges_of_addresses_answer_as_a_plain_search_does(cuts in prop::collection::btree_set(clustered_bits(), 0..400), values in 1..40_usize) {
        let cuts = BTreeSet::from_iter(cuts.into_iter().map(|bits| IpAddr::V6(bits.into()).to_canonical()));
        let step = |address: IpAddr, by: i32| match address {
            IpAddr::V4(v4) => IpAddr::V4(v4.to_bits().wrapping_add_signed(by).into()),
            IpAddr::V6(v6) => IpAddr::V6(v6.to_bits().wrapping_add_signed(by.into()).into()),
        };
        let cuts = Vec::from_iter(cuts);
        let mut model = Vec::new();
        for (number, pair) in cuts.windows(2).enumerate().filter(|(number, _)| number % 4 != 3) {
            let range = pair[0]..=step(pair[1], -1);
            if range.start().is_ipv4() == range.end().to_canonical().is_ipv4() {
                model.push((range, "é".repeat(number % values * 2)));
            }
        }
        let mut builder = Builder::<RangeInclusive<IpAddr>, str>::new();
        builder.extend(model.iter().rev().cloned()).unwrap();
        let file = TableFile::new(builder.into_bytes().unwrap()).unwrap();
        let map = file.range_map::<IpAddr, str>().unwrap();
        let listed = Vec::from_iter(map.iter());
        prop_assert!(listed.len() == map.len() && listed.is_sorted_by(|a, b| a.0.end() < b.0.start()));
        for query in cuts.iter().flat_map(|&cut| [-1, 0, 1].map(|by| step(cut, by))) {
            let expected = model.iter().find(|entry| entry.0.contains(&query.to_canonical())).map(|entry| &entry.1[..]);
            prop_assert_eq!(map.get(&query), expected, "{}", query);
            prop_assert_eq!(listed.iter().find(|entry| entry.0.contains(&query.to_canonical())).map(|entry| entry.1), expected);
            if let IpAddr::V4(v4) = query {
                prop_assert_eq!(map.get(&v4.to_ipv6_mapped().into()), expected);
            }
        }
    }
}

#[test]
fn ranges_reach_the_ends_of_every_type() {
    macro_rules! check {
        ($($ty:ty),*) => {$({
            let (min, max) = (<$ty>::MIN, <$ty>::MAX);
            for ranges in [vec![], vec![min..=max], vec![max..=max], vec![min..=min + 2, 9..=9, max - 1..=max]] {
                let mut builder = Builder::<RangeInclusive<$ty>>::new();
                builder.extend_keys(&ranges).unwrap();
                let bytes = builder.into_bytes().unwrap();
                let set = RangeSetFile::<$ty>::from_bytes(&bytes).unwrap();
                assert_eq!(Vec::from_iter(set.iter()), ranges);
                for key in (min..min + 5).chain(0..12).chain([max / 2]).chain(max - 5..=max) {
                    assert_eq!(set.contains(&key), ranges.iter().any(|range| range.contains(&key)), "{key}");
                }
            }
        })*};
    }
    check!(
        u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize
    );
}

#[test]
fn addresses_are_keys_and_values_of_either_family() {
    let [v4, mapped, v6, low] =
        ["1.2.3.4", "::ffff:1.2.3.4", "2001:db8::1", "::1.2.3.4"].map(address);
    let mut builder = Builder::<IpAddr, List<IpAddr>>::new();
    builder.insert(&mapped, List::from(&[v6, mapped])).unwrap();
    builder.insert(&v6, List::from(&[])).unwrap();
    let bytes = builder.into_bytes().unwrap();
    let map = MapFile::<IpAddr, List<IpAddr>>::from_bytes(&bytes).unwrap();
    assert_eq!(
        map.get_key_value(&mapped),
        Some((v4, List::from(&[v6, v4])))
    );
    assert_eq!(map.get(&v4).unwrap().get(1), Some(v4));
    assert_eq!(
        [v6, low].map(|key| map.get(&key).map(|list| list.len())),
        [Some(0), None]
    );
}

#[test]
fn strings_are_shared_only_where_that_saves_bytes() {
    let pack = |rows: u32, copies: u32, value: &dyn Fn(u32) -> String| {
        let mut builder = Builder::<u32, str>::new().duplicates(Duplicates::First);
        builder
            .extend((0..rows * copies).map(|row| (row % rows, value(row % rows))))
            .unwrap();
        let bytes = builder.into_bytes().unwrap();
        let map = MapFile::<u32, str>::from_bytes(&bytes).unwrap();
        assert!((0..rows).all(|row| map.get(&row) == Some(&value(row))));
        (shared_strings(&bytes), bytes[8])
    };
    assert_eq!(
        pack(40_000, 1, &|row| format!("category {}", row % 20)),
        (20, 2)
    );
    assert_eq!(
        pack(20_000, 1, &|row| format!(
            "a long text that two rows have: {}",
            row / 2
        ))
        .0,
        10_000
    );
    // One value among distinct ones.
    assert_eq!(
        pack(9000, 1, &|row| format!("text {}", row * (row % 2))).0,
        1
    );
    // The rows that are dropped do not count. Without sections, a file keeps format 1.
    assert_eq!(
        pack(300, 5, &|row| format!("a distinct text {row}")),
        (0, 1)
    );
    assert_eq!(pack(3, 1, &|_| "tcp".into()), (0, 1));
}

fn networks() -> Vec<u8> {
    let mut builder = Builder::<RangeInclusive<IpAddr>, (&str, List<&str>)>::new();
    let tags = List::from(&["a tag that every row has", "and another that it has"]);
    for number in 0..20 {
        for pattern in ["10.0.0.#", "2001:db8::#"] {
            let only = address(&pattern.replace('#', &(2 * number).to_string()));
            builder
                .insert(&(only..=only), (["a", "b", "c"][number % 3], tags))
                .unwrap();
        }
    }
    builder
        .insert(
            &(address("fe80::")..=address("fe80::ffff:ffff:ffff:ffff")),
            ("d", tags),
        )
        .unwrap();
    builder.into_bytes().unwrap()
}

type Networks<'a> = RangeMapFile<'a, IpAddr, (&'a str, List<'a, &'a str>)>;

#[test]
fn any_changed_byte_among_ranges_is_found_and_harmless() {
    let bytes = networks();
    assert_eq!(shared_strings(&bytes), 2);
    let queries = Vec::from_iter(
        Networks::from_bytes(&bytes)
            .unwrap()
            .iter()
            .map(|entry| *entry.0.end()),
    );
    for (at, change) in (0..bytes.len()).flat_map(|at| [1, 0xff].map(|change| (at, change))) {
        let mut damaged = bytes.clone();
        damaged[at] ^= change;
        assert!(
            TableFile::new(&damaged).is_err() && Networks::from_bytes(&damaged).is_err(),
            "byte {at}"
        );
        if let Ok(map) = Networks::from_bytes_unverified(&damaged) {
            let lists = queries
                .iter()
                .filter_map(|query| map.get(query))
                .map(|row| row.1);
            assert!(
                lists
                    .into_iter()
                    .all(|list| list.iter().count() <= list.len())
            );
            assert!(map.iter().count() <= map.len());
        }
    }
}

#[test]
fn every_piece_of_a_large_file_is_verified() {
    let mut ranges = Builder::<RangeInclusive<u64>, [u8]>::new();
    let mut keys = Builder::<u32>::new();
    ranges
        .extend((0..13).map(|key| (key..=key, vec![key as u8; 100_000])))
        .unwrap();
    keys.extend_keys(0..140_000).unwrap();
    for mut bytes in [ranges.into_bytes().unwrap(), keys.into_bytes().unwrap()] {
        for at in (500..bytes.len()).step_by(bytes.len() / 11) {
            bytes[at] ^= 4;
            assert_eq!(
                TableFile::new(&bytes).unwrap_err().kind(),
                ErrorKind::Damaged
            );
            bytes[at] ^= 4;
        }
        TableFile::new(bytes).unwrap();
    }
}

#[test]
fn errors_name_the_types_and_the_ranges() {
    let file = TableFile::new(networks()).unwrap();
    assert_eq!(
        file.map::<(u16, &str), List<Option<u8>>>()
            .unwrap_err()
            .to_string(),
        "wrong type: the table file is a RangeMapFile<IpAddr, (&str, List<&str>)>, but was opened as a MapFile<(u16, &str), List<Option<u8>>>"
    );
    let error = |first, last| {
        let mut builder = Builder::<RangeInclusive<IpAddr>>::new();
        builder
            .insert(&(address(first)..=address(last)), ())
            .unwrap_err()
            .to_string()
    };
    assert_eq!(
        error("::2", "::1"),
        "the range `::2-::1` in entry 1 ends before it starts"
    );
    assert!(error("0.0.0.0", "::1").ends_with("has an IPv4 and an IPv6 end"));
}

#[test]
fn a_builder_resolves_overlaps_as_it_is_told() {
    let pack = |choice| {
        let mut builder = Builder::<RangeInclusive<char>, u8>::new().duplicates(choice);
        builder
            .extend([('a'..='\u{d7ff}', 1), ('\0'..=char::MAX, 2), ('b'..='b', 3)])
            .unwrap();
        let bytes = builder.into_bytes().map_err(|error| error.to_string())?;
        let map = RangeMapFile::<char, u8>::from_bytes(&bytes).unwrap();
        assert_eq!(map.iter().count(), map.len());
        Ok::<_, String>(['0', 'a', 'b', '\u{e000}'].map(|key| map.get(&key).unwrap()))
    };
    assert_eq!(pack(Duplicates::First), Ok([2, 1, 1, 2]));
    assert_eq!(pack(Duplicates::Last), Ok([2, 2, 3, 2]));
    assert_eq!(pack(Duplicates::Narrowest), Ok([2, 1, 3, 2]));
    let message = pack(Duplicates::Error).unwrap_err();
    assert!(message.starts_with(
        "the ranges `U+0061..=U+D7FF` in entry 1 and `U+0000..=U+10FFFF` in entry 2 overlap"
    ));
}
