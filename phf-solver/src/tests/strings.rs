use super::*;
use alloc::collections::BTreeMap;
use alloc::{format, vec};
use perfect_map_core::index::strings::{Strings, features::*};
use proptest::prelude::{prop, prop_oneof, proptest};
use proptest::strategy::Strategy as _;
use rand::RngExt;

fn strings(solution: &Solution) -> Strings<'_> {
    *solution.plan().strings().unwrap()
}

/// The source position of `query`.
fn find(solution: &Solution, query: &[u8]) -> Option<usize> {
    solution.lookup(&KeyList::default())(Query::Bytes(query))
}

/// Strings that differ from `key` at one place only, and so also just where a hash does not look,
/// and those that share its ends but not its length.
fn neighbours(key: &[u8]) -> Vec<Vec<u8>> {
    let mut all = vec![
        key.to_vec(),
        key.to_ascii_uppercase(),
        [key, b"\0"].concat(),
        [b"\0", key].concat(),
    ];
    for at in 0..key.len() {
        let (before, after) = key.split_at(at);
        all.push([before, &[after[0] ^ 0x20], &after[1..]].concat());
        all.push([before, &[after[0] ^ 0x80], &after[1..]].concat());
        all.push([before, &after[1..]].concat());
        all.push([before, &after[..1], after].concat());
        all.push([before, &key[key.len() - at..]].concat());
    }
    let (head, tail) = key.split_at(key.len() / 2);
    all.push([head, &[tail.first().copied().unwrap_or(0); 256], tail].concat());
    all
}

/// Checks a table of the distinct `keys`, in every storage, on their neighbours.
fn check<T: AsRef<[u8]>>(keys: &[T], settings: Settings) -> Solution {
    let normal = |key: &[u8]| match settings.case {
        Case::Sensitive => key.to_vec(),
        Case::IgnoreAscii => key.to_ascii_lowercase(),
    };
    let mut model = BTreeMap::new();
    let mut distinct = Vec::new();
    for key in keys.iter().map(AsRef::as_ref) {
        model.entry(normal(key)).or_insert_with(|| {
            distinct.push(key);
            distinct.len() - 1
        });
    }
    let solutions = [KeyStorage::Compact, KeyStorage::Packed, KeyStorage::Plain].map(|storage| {
        solve(
            &byte_keys(&distinct),
            &Settings {
                storage,
                ..settings
            },
        )
        .unwrap()
    });
    let probed = distinct
        .iter()
        .rev()
        .step_by(distinct.len() / 24 + 1)
        .flat_map(|key| neighbours(key));
    for query in probed
        .chain(distinct.iter().map(|key| key.to_vec()))
        .chain([vec![]])
    {
        for solution in &solutions {
            assert_eq!(
                find(solution, &query),
                model.get(&normal(&query)).copied(),
                "{query:?}"
            );
        }
    }
    let [.., plain] = solutions;
    plain
}

fn ignoring_case() -> Settings {
    Settings {
        case: Case::IgnoreAscii,
        ..Settings::default()
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    /// A small alphabet makes keys alike, and a band of lengths with outliers reaches every shape.
    #[test]
    fn tables_agree_with_a_btree_map(
        keys in (0usize..7, 1usize..24).prop_flat_map(|(scale, spread)| {
            let least = (1 << scale) - 1;
            let length = prop_oneof![40 => least..least + spread, 1 => 0usize..4, 1 => 0usize..300];
            let byte = || prop::sample::select(&b"aaaaaaaaaAbZ[{\0\xc3"[..]);
            prop::collection::vec(length.prop_flat_map(move |n| prop::collection::vec(byte(), n)), 0..60)
        }),
        strategy in prop::sample::select(&STRATEGIES[..]),
        case in prop::sample::select(&[Case::Sensitive, Case::IgnoreAscii][..]),
        order in prop::sample::select(&[RowOrder::Any, RowOrder::Source][..]),
        seed: u64,
    ) {
        check(&keys, Settings { order, strategy, case, seed, ..Settings::default() });
    }
}

#[test]
fn every_size_works_under_each_strategy() {
    let all = rows(310);
    for size in 0..=300 {
        for strategy in STRATEGIES {
            let solution = solve(&byte_keys(&all[..size]), &with(strategy)).unwrap();
            for (position, key) in all.iter().enumerate() {
                assert_eq!(
                    find(&solution, key.as_bytes()),
                    (position < size).then_some(position)
                );
            }
        }
    }
}

#[test]
fn every_length_works_alone_and_among_all_others() {
    let repeated: Vec<_> = (0..300).map(|length| vec![b'a'; length]).collect();
    check(&repeated, Settings::default());
    for key in &repeated[..140] {
        check(&[key], Settings::default());
    }
}

#[test]
fn the_final_check_notices_a_lost_key() {
    let solution = solve(&byte_keys(rows(300)), &Settings::default()).unwrap();
    let (plan, column) = (strings(&solution), solution.packed_keys().unwrap());
    let mut tags = plan.tags.to_vec();
    tags[4] ^= 1;
    for features in [plan.features, plan.features | PACKED] {
        let lost = |tags| {
            crate::strings::first_lost(
                Strings {
                    features,
                    tags,
                    ..plan
                },
                column,
                &[],
            )
        };
        assert_eq!([lost(plan.tags), lost(&tags)], [None, Some(4)]);
    }
}

#[test]
fn only_small_tables_with_records_go_unmixed() {
    let mixing = |keys, storage| {
        let settings = Settings {
            storage,
            ..Settings::default()
        };
        strings(&solve(&byte_keys(rows(keys)), &settings).unwrap()).features
            & (MIXED | MIXES_EACH_PAIR)
    };
    assert_eq!(mixing(9, KeyStorage::Plain), 0);
    assert_eq!(mixing(9, KeyStorage::Packed), MIXED);
    assert_eq!(mixing(300, KeyStorage::Plain), MIXED);
}

#[test]
fn padding_is_not_data() {
    check(&["", "q", "q\0", "q\0\0"], Settings::default());
    let alone = check(&["q"], Settings::default());
    assert_eq!(find(&alone, b"\0"), None);
}

#[test]
fn rests_are_hashed_only_if_they_must_be() {
    let with_long_keys = |long: &[Vec<u8>]| {
        let keys: Vec<_> = rows(400)
            .into_iter()
            .map(Vec::from)
            .chain(long.iter().cloned())
            .collect();
        strings(&check(&keys, Settings::default())).features & (LONG_KEYS | HASHED_RESTS)
    };
    let key = |length: usize, middle: u8| {
        let mut key = vec![b'x'; length];
        key[length / 2] = middle;
        key
    };
    assert_eq!(with_long_keys(&[]), 0);
    assert_eq!(with_long_keys(&[key(255, b'a'), key(254, b'a')]), LONG_KEYS);
    assert_eq!(
        with_long_keys(&[key(99, b'a'), key(99, b'b')]),
        LONG_KEYS | HASHED_RESTS
    );
    assert_eq!(with_long_keys(&[key(256, b'a')]), LONG_KEYS | HASHED_RESTS);
    assert_eq!(
        with_long_keys(&[key(300, b'a'), key(300, b'b')]),
        LONG_KEYS | HASHED_RESTS
    );
}

/// In a table of one key every query reaches that key's slot, so only the comparison can refuse it.
#[test]
fn a_long_key_is_not_found_by_its_ends_under_any_seed() {
    for (seed, length) in (0..600).zip([200, 264, 272].into_iter().cycle()) {
        let solution = solve(
            &byte_keys([vec![b'x'; length]]),
            &Settings {
                seed,
                ..Settings::default()
            },
        )
        .unwrap();
        for other in [8, 16, 64, 127, 128, length - 1, length + 1, length + 256] {
            assert_eq!(find(&solution, &vec![b'x'; other]), None);
        }
    }
}

#[test]
fn ignoring_case_folds_letters_and_nothing_else() {
    let ports: Vec<_> = (0..10)
        .map(|i| format!("port{i}"))
        .chain(["portion".into()])
        .collect();
    let solution = check(&ports, ignoring_case());
    assert_eq!(
        strings(&solution).features & (IGNORES_CASE | LOWERS_LETTERS),
        IGNORES_CASE
    );
    assert_eq!(find(&solution, b"PORT3"), Some(3));
    assert_eq!(find(&solution, b"qort3"), None);

    let bytes: Vec<_> = (0..=255u8).map(|byte| [byte]).collect();
    let solution = check(&bytes, ignoring_case());
    assert_eq!(
        strings(&solution).features & (IGNORES_CASE | LOWERS_LETTERS),
        IGNORES_CASE | LOWERS_LETTERS
    );
    assert_eq!(solution.positions().len(), 256 - 26);
}

#[test]
fn strangers_miss() {
    let solution = check(&["one", "two", "three"], Settings::default());
    let mut random = random();
    for _ in 0..100_000 {
        let query: Vec<u8> = (0..random.random_range(0..=64))
            .map(|_| 0x80 | random.random::<u8>())
            .collect();
        assert_eq!(find(&solution, &query), None);
    }
}

#[test]
fn rows_can_keep_the_order_of_the_source() {
    let settings = Settings {
        order: RowOrder::Source,
        ..Settings::default()
    };
    assert!(
        check(&rows(3000), settings)
            .positions()
            .iter()
            .copied()
            .eq(0..3000)
    );
    for step in [-1, 3, 1 << 20, 1 << 40] {
        let keys = integer_keys((0..3000).map(|i| i * step));
        let solution = solve(&keys, &settings).unwrap();
        assert!(solution.positions().iter().copied().eq(0..3000));
        let find = |i: i128| solution.lookup(&keys)(Query::Integer((i * step) as u128));
        assert!((0..4000).all(|i| find(i) == (i < 3000).then_some(i as usize)));
    }
}

#[test]
fn a_sample_is_taken_only_if_it_tells_the_keys_apart() {
    let sample = |keys: &[&str]| {
        let solution = check(keys, Settings::default());
        let plan = strings(&solution);
        plan.has(SAMPLED).then_some(plan.middle)
    };
    assert_eq!(sample(&["if", "else", "while"]), Some(0));
    assert_eq!(sample(&["if", "stale", "stile", "style"]), None);
    assert_eq!(sample(&["if", "interface", "interlace"]), None);
    assert_eq!(
        sample(&["if", "contained", "continued", "concealed"]),
        Some(2)
    );
}

/// The last single keys cannot all reach a hole with two bytes, and must displace others.
#[test]
fn narrow_multipliers_fill_every_slot() {
    for (count, seed) in [(600, 0), (20_000, 1), (1 << 18, 2)] {
        let settings = Settings {
            storage: KeyStorage::Compact,
            seed,
            ..Settings::default()
        };
        let solution = solve_distinct(&byte_keys(rows(count)), &settings).unwrap();
        assert!(strings(&solution).has(NARROW_MULTIPLIERS) && solution.report().attempts <= 3);
        assert!((0..count + 99).step_by(7).all(|row| {
            find(&solution, format!("row-{row}").as_bytes()) == (row < count).then_some(row)
        }));
    }
}
