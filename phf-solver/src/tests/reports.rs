use super::*;
use alloc::string::ToString;

fn report(keys: &KeyList, settings: Settings) -> Report {
    solve(keys, &settings).unwrap().report()
}

#[test]
fn each_plan_is_named_and_explained() {
    let auto = Settings::default();
    for (keys, settings, name, reason) in [
        (KeyList::default(), auto, "empty", "no keys"),
        (integer_keys(3..9), auto, "direct", "consecutive"),
        (integer_keys([1, 2, 4]), auto, "direct", "low 2 bits"),
        (
            byte_keys(rows(9)),
            auto,
            "one-level",
            "keys of 4 to 8 bytes",
        ),
        (byte_keys(rows(300)), auto, "fks", "more than 256 keys"),
        (integer_keys(3..9), with(Strategy::Fks), "fks", "asked for"),
    ] {
        let report = report(&keys, settings);
        assert_eq!((report.route.name(), report.keys), (name, keys.len()));
        assert!(report.reason.contains(reason), "{}", report.reason);
        assert_eq!(report.attempts > 0, matches!(name, "one-level" | "fks"));

        let sizes = || (0..).zip(&report.bucket_sizes);
        assert_eq!(
            sizes().map(|(size, count)| size * count).sum::<usize>(),
            keys.len()
        );
        let squares: usize = sizes().map(|(size, count)| size * size * count).sum();
        assert_eq!(report.sum_of_squares, squares as u64);
    }
}

#[test]
fn small_tables_have_as_many_buckets_as_documented() {
    let buckets = |keys: KeyList, strategy| report(&keys, with(strategy)).buckets;
    assert_eq!(buckets(integer_keys([1, 2, 4]), Strategy::Auto), 4);
    assert_eq!(buckets(byte_keys(rows(64)), Strategy::Auto), 64 * 64 / 16);
    let fks = |count| buckets(byte_keys(rows(count)), Strategy::Fks);
    assert_eq!([1, 64, 65, 128, 129].map(fks), [2, 64, 64, 64, 128]);
}

#[test]
fn the_bytes_of_each_part_add_up() {
    let mut names = rows(1000);
    names.push("a key with a rest".into());
    let sizes = |storage| {
        let settings = Settings {
            storage,
            ..Settings::default()
        };
        report(&byte_keys(&names), settings).bytes
    };
    // A table of numbers ends with 8 bytes of padding.
    let expected = |keys| Sizes {
        values: 0,
        levels: 4 * 512,
        tags: 1001,
        keys,
        order: 1001 * 10 / 8 + 8,
    };
    assert_eq!(sizes(KeyStorage::Plain), expected(8 * 1001 + 9 + 1002 + 8));
    assert_eq!(
        sizes(KeyStorage::Packed),
        expected(names.concat().len() + 16 + 2 * 1002 + 8)
    );
}

#[test]
fn errors_and_keys_read_well() {
    let duplicate = SolveError::Duplicate {
        first: 0,
        second: 4,
    };
    assert_eq!(duplicate.to_string(), "keys 1 and 5 are the same");
    let unverified = SolveError::Unverified { position: 4 };
    assert!(unverified.to_string().contains("key 5"));
    assert!(BloomError::InvalidRate.to_string().contains("below 1"));
    assert_eq!(Integer::from(-7_i128).to_string(), "-7");
}

#[test]
fn keys_are_of_one_kind() {
    let mut keys = KeyList::default();
    keys.push_text("Tab").unwrap();
    let (expected, found) = (KeyKind::Text, KeyKind::Bytes);
    assert_eq!(keys.push_bytes(b"a"), Err(MixedKeys { expected, found }));
    assert_eq!(
        (keys.kind(), keys.strings().bytes()),
        (Some(expected), &b"Tab"[..])
    );

    let caseless = keys_of(["Tab", "TAB"].map(|text| KeyValue::AsciiCaseless(text.into())));
    assert_eq!(duplicates(&caseless, Case::Sensitive).len(), 1);
}
