use super::*;
use alloc::vec;
use perfect_map_core::index::MultiplierSize;
use perfect_map_core::index::Plan;

#[test]
fn fks_keeps_its_bounds() {
    for size in (1..200).chain([1 << 12, 30_000]) {
        let report = solve(&byte_keys(rows(size)), &with(Strategy::Fks))
            .unwrap()
            .report();
        let largest = report
            .bucket_sizes
            .iter()
            .rposition(|&count| count > 0)
            .unwrap();
        let placed: usize = report
            .bucket_sizes
            .iter()
            .enumerate()
            .map(|(size, count)| size * count)
            .sum();
        assert_eq!(
            (report.route, report.keys, report.slots, placed),
            (Route::Fks, size, size, size)
        );
        assert!((size..=4 * size).contains(&(report.sum_of_squares as usize)));
        assert!(largest * largest <= report.slots);
        assert!(report.buckets.is_power_of_two() && 2 * report.buckets >= size);
    }
}

#[test]
fn auto_takes_one_level_for_small_sets_only() {
    let route = |size| {
        solve(&byte_keys(rows(size)), &Settings::default())
            .unwrap()
            .report()
            .route
    };
    assert_eq!(
        [0, 1, 256, 257].map(route),
        [Route::Empty, Route::OneLevel, Route::OneLevel, Route::Fks]
    );
}

#[test]
fn the_seed_decides_the_table() {
    let positions = |seed| {
        solve(
            &byte_keys(rows(500)),
            &Settings {
                seed,
                ..Settings::default()
            },
        )
        .unwrap()
        .positions()
        .to_vec()
    };
    assert_eq!(positions(7), positions(7));
    assert_ne!(positions(7), positions(8));
}

/// An even seed would let the tag of a fully mixed hash confuse two lengths.
#[test]
fn seeds_are_odd() {
    Search::new(Strategy::Auto, 0).run(20, |seeds| {
        assert_eq!(seeds.map(|seed| seed % 2), [1, 1]);
        vec![0; 2]
    });
}

#[test]
fn the_search_has_a_budget() {
    for strategy in STRATEGIES {
        let mut search = Search::new(strategy, 0);
        assert!(search.run(3, |seeds| vec![seeds[0]; 5]).is_none());
        assert_eq!(search.attempts, 3);
    }
}

/// Whether 64 hashes can be placed when they fall into buckets of these sizes, and the rest alone.
fn can_place(sizes: &[u64], low: impl Fn(u64) -> u32) -> bool {
    let singles = vec![1; 64 - sizes.iter().sum::<u64>() as usize];
    let buckets = (0..).zip(sizes.iter().chain(&singles));
    let highs = buckets.flat_map(|(bucket, &size): (u64, _)| vec![bucket << 58; size as usize]);
    let hashes: Vec<u64> = (0..)
        .zip(highs)
        .map(|(key, high)| high | u64::from(low(key)))
        .collect();
    two_level::place(&hashes, MultiplierSize::FourBytes, &mut random()).is_some()
}

#[test]
fn a_draw_is_kept_up_to_the_bounds_and_no_further() {
    let scattered = |key| perfect_map_core::hash::mix(key + 1, 0x9e37_79b9_7f4a_7c15) as u32 | 1;
    // The sums of squares are 4n and 4n + 2.
    assert!(can_place(&[8, 8, 8, 5, 2, 2], scattered));
    assert!(!can_place(&[8, 8, 8, 5, 2, 2, 2], scattered));
    assert!(!can_place(&[9], scattered));
}

/// No odd multiplier moves a hash of 2³¹, so only the budget ends this search.
#[test]
fn a_hopeless_draw_is_given_up() {
    assert!(!can_place(&[], |_| 1 << 31));
}

#[test]
fn only_equal_low_halves_are_twins() {
    let twins = |lows: [u32; 3]| {
        buckets::has_twins(&lows.map(|low| buckets::BucketKey { low, position: 0 }))
    };
    assert_eq!(
        [[1, 2, 3], [1, 2, 1], [1, 2, 2]].map(twins),
        [false, true, true]
    );
}

#[test]
fn sizes_are_admitted_up_to_the_limits() {
    assert_eq!(admit_size(MAX_KEYS, MAX_POOL_BYTES), Ok(()));
    assert_eq!(admit_size(MAX_KEYS + 1, 0), Err(SolveError::TooManyKeys));
    assert_eq!(
        admit_size(1, MAX_POOL_BYTES + 1),
        Err(SolveError::TooManyBytes)
    );
}

/// Hashes whose low half ends in many zeros reach few slots, and one of all zeros only the first.
#[test]
fn keys_that_cannot_be_aimed_are_placed() {
    let hashes: Vec<u64> = (0..32)
        .map(|zeros| (zeros << 59) | (2 << zeros) & 0xffff_ffff)
        .collect();
    let slotting = Search::new(Strategy::Fks, 0)
        .run(Search::DRAWS, |_| hashes.clone())
        .unwrap()
        .slotting;
    for (slot, &position) in slotting.positions.iter().enumerate() {
        assert_eq!(
            slotting
                .levels()
                .slot(hashes[position as usize], MultiplierSize::FourBytes),
            slot
        );
    }
}

#[test]
fn duplicates_come_back_with_both_positions() {
    let first_repeat = |keys: KeyList, case| {
        solve(
            &keys,
            &Settings {
                case,
                ..Settings::default()
            },
        )
        .err()
    };
    let repeat = |first, second| Some(SolveError::Duplicate { first, second });
    assert_eq!(
        first_repeat(byte_keys(["a", "b", "c", "b", "a"]), Case::Sensitive),
        repeat(1, 3)
    );
    assert_eq!(
        first_repeat(byte_keys(["Tab", "TAB"]), Case::Sensitive),
        None
    );
    assert_eq!(
        first_repeat(byte_keys(["Tab", "TAB"]), Case::IgnoreAscii),
        repeat(0, 1)
    );
    assert_eq!(
        first_repeat(integer_keys([-16, 16, 0x10]), Case::Sensitive),
        repeat(1, 2)
    );

    let pair = |a: &str, b: &str| {
        KeyValue::Tuple(vec![KeyValue::Text(a.into()), KeyValue::Text(b.into())])
    };
    let pairs = [pair("x", "yz"), pair("xy", "z"), pair("x", "yz")];
    assert_eq!(
        first_repeat(keys_of(pairs[..2].to_vec()), Case::Sensitive),
        None
    );
    assert_eq!(first_repeat(keys_of(pairs), Case::Sensitive), repeat(0, 2));

    let all = duplicates(&byte_keys(vec!["same"; 50_000]), Case::Sensitive);
    assert!(
        all.into_iter()
            .eq((1..50_000).map(|second| Duplicate { first: 0, second }))
    );
}

#[test]
fn only_strings_can_ignore_case() {
    let settings = Settings {
        case: Case::IgnoreAscii,
        ..Settings::default()
    };
    assert_eq!(
        solve(&integer_keys([1]), &settings).err(),
        Some(SolveError::CaseOfNonText)
    );
    assert!(matches!(
        solve(&KeyList::default(), &settings).unwrap().plan(),
        Plan::Empty
    ));
}

#[test]
fn orders_are_inverse_permutations() {
    for size in [1, 2, 3, 129, 256, 257, 5000] {
        let solution = solve(&byte_keys(rows(size)), &with(Strategy::Fks)).unwrap();
        let (rows, positions) = (solution.position_to_row(), solution.row_to_position());
        for (slot, &position) in solution.positions().iter().enumerate() {
            assert_eq!(positions.view().get(slot), position as usize);
            assert_eq!(rows.view().get(position as usize), slot);
        }
    }
}
