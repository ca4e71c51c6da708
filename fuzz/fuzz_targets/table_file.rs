//! Packs entries, checks the answers, then damages the file and opens, queries and iterates it.
//! Nothing may panic, iteration gives no more than the file holds, and verified opening
//! finds the damage.
#![no_main]

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use perfect_map_codegen::Duplicates;
use perfect_map_codegen::pack::Builder;
use perfect_map_core::file::{FileKey, FileValue, List, MapFile, RangeMapFile, TableFile};
use perfect_map_fuzz::keys::{self, Edit};
use std::borrow::Borrow;
use std::collections::BTreeMap;
use std::hint::black_box;
use std::net::IpAddr;
use std::ops::RangeInclusive;

#[derive(Arbitrary, Debug)]
struct Case<'a> {
    ignores_case: bool,
    misalignment: u8,
    damage: Vec<Damage>,
    entries: Vec<(&'a str, u16, Option<&'a str>)>,
    /// Each starts a range, which has this value or is a gap, and ends before the next.
    cuts: BTreeMap<IpAddr, Option<&'a str>>,
    nested: Vec<(i16, i16)>,
    edits: Vec<Edit>,
}

/// Each place is taken modulo the file's length.
#[derive(Arbitrary, Debug)]
enum Damage {
    Byte(u16, u8),
    /// In the header or the directory, where a number steers the most.
    Field(u8, u32),
    Copy {
        from: u16,
        to: u16,
        length: u8,
    },
    /// Cuts or extends the file, and makes its header agree.
    Resize(u16),
}

fuzz_target!(|case: Case| {
    // Arbitrary text gets the ASCII rule, and `folded_text` the other.
    let ignores_case = case.ignores_case && case.entries.iter().all(|entry| entry.0.is_ascii());
    let fold = |key: &str| match ignores_case {
        true => key.to_ascii_lowercase(),
        false => key.to_owned(),
    };
    let model = BTreeMap::from_iter(
        case.entries
            .iter()
            .map(|&(key, number, text)| (fold(key), (number, text))),
    );
    let mut texts = Builder::<str, (u16, Option<&str>)>::new().duplicates(Duplicates::Last);
    if ignores_case {
        texts = texts.ignore_case();
    }
    let mut numbers = Builder::<u16, [u8]>::new().duplicates(Duplicates::First);
    // A value that is only text has a read of its own, which depends on its address.
    let mut lone_texts = Builder::<str, str>::new().duplicates(Duplicates::Last);
    if ignores_case {
        lone_texts = lone_texts.ignore_case();
    }
    for &(key, number, text) in &case.entries {
        lone_texts.insert(key, text.unwrap_or_default()).unwrap();
        texts.insert(key, (number, text)).unwrap();
        numbers.insert(&number, key.as_bytes()).unwrap();
    }
    let (texts, numbers) = (texts.into_bytes().unwrap(), numbers.into_bytes().unwrap());

    let queries = Vec::from_iter(
        case.entries
            .iter()
            .flat_map(|&(key, _, text)| [key, text.unwrap_or("absent")]),
    );
    let map = MapFile::<str, (u16, Option<&str>)>::from_bytes(&texts).unwrap();
    assert_eq!(map.len(), model.len());
    let start = usize::from(case.misalignment % 8);
    let moved = [vec![0; start], lone_texts.into_bytes().unwrap()].concat();
    let lone = MapFile::<str, str>::from_bytes(&moved[start..]).unwrap();
    for (query, batched) in queries.iter().zip(lone.get_batch(queries.iter().copied())) {
        let expected = model.get(&fold(query)).copied();
        assert_eq!(map.get(query), expected);
        let text = expected.map(|(_, text)| text.unwrap_or_default());
        assert_eq!([lone.get(query), batched], [text; 2]);
    }

    exercise::<str, str>(&moved[start..], &case.damage, &queries);
    exercise::<str, (u16, Option<&str>)>(&texts, &case.damage, &queries);
    exercise::<u16, [u8]>(
        &numbers,
        &case.damage,
        &Vec::from_iter(case.entries.iter().map(|entry| entry.1)),
    );
    tuples_and_lists(&case);
    ranges(&case);
    nested_ranges(&case);
    folded_text(&case);
});

fn folded_text(case: &Case) {
    let texts = keys::texts(&case.edits);
    let members = &texts[..texts.len().div_ceil(2)];
    let (fold, mut model) = (keys::case_rule(members), BTreeMap::new());
    let mut builder = Builder::<str, u32>::new()
        .ignore_case()
        .duplicates(Duplicates::First);
    for (key, value) in members.iter().zip(0..) {
        builder.insert(key, value).unwrap();
        model.entry(fold(key)).or_insert(value);
    }
    let bytes = builder.into_bytes().unwrap();
    let map = MapFile::<str, u32>::from_bytes(&bytes).unwrap();
    let queries = Vec::from_iter(
        texts
            .iter()
            .flat_map(|text| [text.clone(), text.to_uppercase(), text.to_lowercase()]),
    );
    for (query, batched) in queries
        .iter()
        .zip(map.get_batch(queries.iter().map(String::as_str)))
    {
        assert_eq!(
            [map.get(query), batched],
            [model.get(&fold(query)).copied(); 2]
        );
    }
    exercise::<str, u32>(&bytes, &case.damage, &queries);
}

/// The narrowest range wins. A range's value is its length, so two as short never disagree.
fn nested_ranges(case: &Case) {
    let ranges = Vec::from_iter(
        case.nested
            .iter()
            .map(|&(a, b)| (a.min(b)..=a.max(b), a.abs_diff(b))),
    );
    let mut builder = Builder::<RangeInclusive<i16>, u16>::new().duplicates(Duplicates::Narrowest);
    builder.extend(ranges.iter().cloned()).unwrap();
    let bytes = builder.into_bytes().unwrap();
    let map = RangeMapFile::<i16, u16>::from_bytes(&bytes).unwrap();
    for end in case.nested.iter().flat_map(|&(a, b)| [a, b]) {
        for query in [-1, 0, 1].map(|step| end.wrapping_add(step)) {
            let holders = ranges.iter().filter(|entry| entry.0.contains(&query));
            assert_eq!(map.get(&query), holders.map(|entry| entry.1).min());
        }
    }
}

fn tuples_and_lists(case: &Case) {
    // Each row lists the first few keys, so strings repeat and are shared.
    let keys = Vec::from_iter(case.entries.iter().map(|entry| entry.0));
    let list = |number: u16| List::from(&keys[..keys.len().min(usize::from(number % 8))]);
    let queries = Vec::from_iter(case.entries.iter().map(|entry| (entry.1, entry.0)));
    let mut builder = Builder::<(u16, &str), List<&str>>::new().duplicates(Duplicates::First);
    for key in &queries {
        builder.insert(key, list(key.0)).unwrap();
    }
    let bytes = builder.into_bytes().unwrap();
    let map = MapFile::<(u16, &str), List<&str>>::from_bytes(&bytes).unwrap();
    assert!(queries.iter().all(|key| map.get(key) == Some(list(key.0))));
    exercise::<(u16, &str), List<&str>>(&bytes, &case.damage, &queries);

    let damaged = damaged(&bytes, &case.damage);
    if let Ok(map) = MapFile::<(u16, &str), List<&str>>::from_bytes_unverified(&damaged) {
        for list in map.values() {
            assert!(list.iter().count() <= list.len() && list.len() <= damaged.len());
            black_box(list.get(list.len() / 2));
        }
    }
}

fn ranges(case: &Case) {
    let before = |address: IpAddr| match address {
        IpAddr::V4(v4) => IpAddr::V4(v4.to_bits().wrapping_sub(1).into()),
        IpAddr::V6(v6) => IpAddr::V6(v6.to_bits().wrapping_sub(1).into()).to_canonical(),
    };
    let cuts = BTreeMap::from_iter(
        case.cuts
            .iter()
            .map(|(cut, &value)| (cut.to_canonical(), value)),
    );
    let ends = cuts.keys().skip(1).map(|&next| (before(next), next));
    let model = cuts
        .iter()
        .zip(ends)
        .filter_map(|((&first, &value), (last, next))| {
            (first.is_ipv4() == last.is_ipv4() && first <= last && last < next)
                .then_some((first..=last, value?))
        });
    let model = Vec::from_iter(model);
    let mut builder = Builder::<RangeInclusive<IpAddr>, str>::new();
    builder.extend(model.iter().cloned()).unwrap();
    let bytes = builder.into_bytes().unwrap();
    let map = RangeMapFile::<IpAddr, str>::from_bytes(&bytes).unwrap();
    let queries = || cuts.keys().flat_map(|&cut| [cut, before(cut)]);
    for query in queries() {
        let expected = model.iter().find(|entry| entry.0.contains(&query));
        assert_eq!(map.get(&query), expected.map(|entry| entry.1));
    }

    let damaged = damaged(&bytes, &case.damage);
    assert_eq!(TableFile::new(&damaged).is_ok(), damaged == bytes);
    if let Ok(map) = RangeMapFile::<IpAddr, str>::from_bytes_unverified(&damaged) {
        assert!(map.iter().count() <= map.len() && map.len() <= damaged.len());
        black_box(queries().filter_map(|query| map.get(&query)).count());
    }
}

fn damaged(whole: &[u8], damage: &[Damage]) -> Vec<u8> {
    let mut bytes = whole.to_vec();
    damage.iter().for_each(|damage| damage.apply(&mut bytes));
    bytes
}

fn exercise<K: FileKey + ?Sized, V: FileValue + ?Sized>(
    whole: &[u8],
    damage: &[Damage],
    queries: &[impl Borrow<K>],
) {
    let bytes = damaged(whole, damage);
    assert_eq!(MapFile::<K, V>::from_bytes(&bytes).is_ok(), bytes == whole);
    let Ok(map) = MapFile::<K, V>::from_bytes_unverified(&bytes) else {
        return assert!(bytes != whole);
    };
    assert!(map.iter().count() <= map.len() && map.len() <= bytes.len());
    for (query, batched) in queries
        .iter()
        .zip(map.get_batch(queries.iter().map(Borrow::<K>::borrow)))
    {
        assert_eq!(map.get(query.borrow()).is_some(), batched.is_some());
        black_box(map.get_key_value(query.borrow()));
    }
}

impl Damage {
    fn apply(&self, bytes: &mut Vec<u8>) {
        const LENGTH_FIELD: usize = 16;
        let len = bytes.len();
        let mut put = |at: usize, new: &[u8]| {
            bytes[at % len..]
                .iter_mut()
                .zip(new)
                .for_each(|(old, new)| *old = *new)
        };
        match *self {
            Self::Byte(at, byte) => put(at.into(), &[byte]),
            Self::Field(at, number) => put(usize::from(at % 40) * 4, &number.to_le_bytes()),
            Self::Copy { from, to, length } => {
                let (from, to) = (usize::from(from) % len, usize::from(to) % len);
                bytes.copy_within(from..from + usize::from(length).min(len - from.max(to)), to);
            }
            Self::Resize(length) => {
                let length = u64::from(length % 2048) + 1;
                put(LENGTH_FIELD, &length.to_le_bytes());
                bytes.resize(length as usize, 0);
            }
        }
    }
}
