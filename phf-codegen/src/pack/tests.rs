//! Files against `BTreeMap`.

mod kinds;

use super::Builder;
use crate::{Duplicates, Table};
use perfect_map_core::file::{ErrorKind, MapFile, SetFile};
use perfect_map_solver::parts;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::BTreeMap;

fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 32,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn text_keys_answer_as_a_btree_map_does(
        entries in prop::collection::vec(("[abA]{0,9}|[aA\\x00é]{14,18}|a{120,135}", ".{0,70}"), 0..200),
        others in prop::collection::vec("[abA\\x00]{0,18}", 100),
        (ignores_case, keeps_first) in any::<(bool, bool)>(),
    ) {
        let fold = |key: &str| if ignores_case { key.to_ascii_lowercase() } else { key.to_owned() };
        let mut model = BTreeMap::new();
        for (key, value) in &entries {
            if !(keeps_first && model.contains_key(&fold(key))) {
                model.insert(fold(key), (key.as_str(), value.as_str()));
            }
        }
        let choice = if keeps_first { Duplicates::First } else { Duplicates::Last };
        let mut builder = Builder::<str, str>::new().duplicates(choice);
        builder.extend(entries.iter().cloned()).unwrap();
        // An option may come after the entries.
        let bytes = if ignores_case { builder.ignore_case() } else { builder }.into_bytes().unwrap();

        let map = MapFile::<str, str>::from_bytes(&bytes).unwrap();
        map.verify().unwrap();
        let queries = || entries.iter().map(|(key, _)| key).chain(&others).map(String::as_str);
        for (query, batched) in queries().zip(map.get_batch(queries())) {
            let entry = model.get(&fold(query)).copied();
            prop_assert_eq!(map.get_key_value(query), entry);
            prop_assert_eq!(batched, entry.map(|(_, value)| value));
        }
        prop_assert_eq!((map.len(), map.get_batch(queries()).count()), (model.len(), queries().count()));
        prop_assert_eq!(BTreeMap::from_iter(map.iter().map(|entry| (fold(entry.0), entry))), model);
    }

    #[test]
    fn integer_keys_answer_as_a_btree_map_does(model in prop::collection::btree_map(-300..300i16, any::<(u8, Option<i128>, char)>(), 0..300)) {
        let mut builder = Builder::<i16, (u8, Option<i128>, char)>::new();
        builder.extend(&model).unwrap();
        let bytes = builder.into_bytes().unwrap();
        let map = MapFile::<i16, (u8, Option<i128>, char)>::from_bytes(&bytes).unwrap();
        for (key, batched) in (-400..400).zip(map.get_batch(-400..400)) {
            prop_assert_eq!([map.get(&key), batched], [model.get(&key).copied(); 2]);
        }
        prop_assert_eq!(BTreeMap::from_iter(&map), model);
    }
}

fn numbered_rows(count: usize) -> String {
    (0..count).map(|row| format!("k{row}\tv{row}\n")).collect()
}

#[test]
fn the_bytes_depend_on_neither_threads_nor_memory() {
    const KEYS: u32 = 70_000;
    let build = |threads, memory_bytes| {
        let mut builder = Builder::<u32, u32>::new();
        builder.packer.shards.memory_bytes = memory_bytes;
        builder.extend((0..KEYS).map(|key| (key * 3, key))).unwrap();
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| builder.into_bytes()).unwrap()
    };
    let bytes = build(1, 1 << 30);
    assert!(bytes == build(3, 20_000));
    assert!(bytes.len() < KEYS as usize * (8 + 5));
    let map = MapFile::<u32, u32>::from_bytes(&bytes).unwrap();
    assert!(
        map.get_batch(0..3 * KEYS)
            .eq((0..3 * KEYS).map(|key| (key % 3 == 0).then_some(key / 3)))
    );
    assert_eq!(
        map.values().map(u64::from).sum::<u64>(),
        (0..KEYS).map(u64::from).sum::<u64>()
    );
}

#[test]
fn long_records_survive_a_spill_and_a_late_option() {
    let entry = |number: usize| (format!("Key-{number}"), vec![number as u8; number * 9]);
    let mut builder = Builder::<str, [u8]>::new();
    builder.packer.shards.memory_bytes = 10_000;
    builder.extend((0..600).map(entry)).unwrap();
    let bytes = builder.ignore_case().into_bytes().unwrap();
    let map = MapFile::<str, [u8]>::from_bytes(&bytes).unwrap();
    assert!(
        (0..600)
            .map(entry)
            .all(|(key, value)| map.get(&key.to_uppercase()) == Some(&value))
    );
}

#[test]
fn a_flood_of_one_key_is_one_entry() {
    for (choice, kept) in [(Duplicates::First, 0), (Duplicates::Last, 139_999)] {
        let mut builder = Builder::<u8, u32>::new().duplicates(choice);
        builder
            .extend((0..140_000).map(|value| (7, value)))
            .unwrap();
        let bytes = builder.into_bytes().unwrap();
        let map = MapFile::<u8, u32>::from_bytes(&bytes).unwrap();
        assert_eq!(Vec::from_iter(&map), [(7, kept)]);
        assert_eq!((0..=255).filter(|key| map.contains_key(key)).count(), 1);
    }
}

// A first word that cancels the first seed makes the hash forget the second word.
#[test]
fn keys_with_one_hash_get_other_seeds() {
    let first_word = parts::seeds(0).next().unwrap()[0].wrapping_neg();
    let keys = [1, 2, 3].map(|second_word: u128| second_word << 64 | u128::from(first_word));
    let build = |keys: &[u128]| {
        let mut builder = Builder::<u128>::new();
        builder.extend_keys(keys).unwrap();
        builder.into_bytes().unwrap()
    };
    let (bytes, seeds) = (build(&keys), 32..48);
    assert_ne!(bytes[seeds.clone()], build(&keys[..1])[seeds]);
    let set = SetFile::<u128>::from_bytes(&bytes).unwrap();
    assert!(keys.iter().all(|key| set.contains(key)) && !set.contains(&first_word.into()));
    let batch = set.contains_batch([keys[0], first_word.into(), keys[2]]);
    assert!(batch.eq([true, false, true]));
    set.verify().unwrap();
}

#[test]
fn the_builder_names_what_is_wrong() {
    let mut builder = Builder::<str>::new().ignore_case();
    builder.extend_keys(["tea", "coffee", "TEA"]).unwrap();
    let message = builder.into_bytes().unwrap_err().to_string();
    assert!(message.starts_with(
        "duplicate key `tea` (the same as `TEA`, ignoring case) in entry 1 and entry 3"
    ));
    assert!(Builder::<u8>::new().ignore_case().insert(&1, ()).is_err());

    let mut builder = Builder::<u8>::new().temp_dir("no/such/folder");
    builder.packer.shards.memory_bytes = 0;
    assert!(
        builder
            .extend_keys([1; 1000])
            .unwrap_err()
            .to_string()
            .contains("no/such/folder")
    );
}

fn small_file() -> Vec<u8> {
    let mut builder = Builder::<str, (u16, Option<&str>)>::new();
    for (key, value) in [
        ("", (0, None)),
        ("ssh", (22, Some("tcp"))),
        ("a key of more than sixteen bytes", (1, Some("é"))),
        ("https", (443, None)),
    ] {
        builder.insert(key, value).unwrap();
    }
    builder.into_bytes().unwrap()
}

type Small<'a> = MapFile<'a, str, (u16, Option<&'a str>)>;

#[test]
fn opening_says_why_it_cannot() {
    let bytes = small_file();
    let kind = |bytes: &[u8]| Small::from_bytes(bytes).unwrap_err().kind();
    assert!((0..bytes.len()).all(|length| kind(&bytes[..length]) == ErrorKind::Truncated));
    assert_eq!(kind(&[&bytes[..], &[0]].concat()), ErrorKind::Damaged);
    assert_eq!(kind(b"name,port"), ErrorKind::NotATableFile);
    assert_eq!(
        kind(&[&bytes[..8], &[3, 0, 0, 0]].concat()),
        ErrorKind::NewerFormat
    );
    assert_eq!(
        SetFile::<[u8]>::from_bytes(&bytes).unwrap_err().to_string(),
        "wrong type: the table file is a MapFile<str, (u16, Option<&str>)>, but was opened as a SetFile<[u8]>"
    );
    for shift in 0..8 {
        let shifted = [&[0; 8][..shift], &bytes].concat();
        assert_eq!(
            Small::from_bytes(&shifted[shift..]).unwrap().get("ssh"),
            Some((22, Some("tcp")))
        );
    }
}

#[test]
fn any_changed_byte_is_found_and_harmless() {
    let bytes = small_file();
    let queries = Vec::from_iter(Small::from_bytes(&bytes).unwrap().keys().chain(["absent"]));
    for (at, change) in (0..bytes.len()).flat_map(|at| [1, 0x80, 0xff].map(|change| (at, change))) {
        let mut damaged = bytes.clone();
        damaged[at] ^= change;
        assert!(Small::from_bytes(&damaged).is_err(), "byte {at}");
        if let Ok(map) = Small::from_bytes_unverified(&damaged) {
            assert!(map.verify().is_err(), "byte {at}");
            assert!(
                map.get_batch(queries.iter().copied())
                    .eq(queries.iter().map(|query| map.get(query)))
            );
            assert!(map.iter().count() <= map.len());
        }
    }
}

#[test]
fn only_the_same_bytes_match_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("t.pmap");
    let table = Table::from_bytes("t.tsv", numbered_rows(8000)).no_header();
    let matches = || table.pack().unwrap().matches_file(&path).unwrap();
    assert!(!matches());
    let bytes = table.pack().unwrap().into_bytes().unwrap();
    let shorter = &bytes[..bytes.len() - 1];
    for old in [
        shorter,
        &[shorter, &[1]].concat(),
        &[&bytes[..], &[0]].concat(),
    ] {
        std::fs::write(&path, old).unwrap();
        assert!(!matches());
    }
    table.pack().unwrap().write_to(&path).unwrap();
    assert!(matches());
}
