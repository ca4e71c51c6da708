use super::*;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet};
use perfect_map_core::index::{IntegerHash, Integers};
use perfect_map_core::tables::hidden::{Index, Types};
use perfect_map_core::{Key, Map};
use perfect_map_core::{index::Plan, packed::Order};
use proptest::prelude::{any, prop, proptest};
use rand::RngExt;

/// Checks the typed lookup on the `values` that fit `K`, and on numbers that share bits with them.
fn check<K>(values: &[i128], strategy: Strategy) -> &'static Solution
where
    K: for<'q> Key<Query<'q> = K, Storage = &'static [K]> + TryFrom<i128> + Copy,
{
    let mut seen = BTreeSet::new();
    let values: Vec<_> = values
        .iter()
        .copied()
        .filter(|&v| K::try_from(v).is_ok() && seen.insert(v))
        .collect();
    let model: BTreeMap<_, _> = values.iter().copied().zip(0u32..).collect();

    let solution: &Solution = Box::leak(Box::new(
        solve(&integer_keys(values.clone()), &with(strategy)).unwrap(),
    ));
    let keys = solution
        .positions()
        .iter()
        .filter_map(|&position| K::try_from(values[position as usize]).ok());
    let map = Map::<K, u32> {
        types: Types::NEW,
        index: Index {
            len: values.len(),
            plan: solution.plan(),
            rows: Order::Unchanged,
            ..Index::EMPTY
        },
        keys: &*keys.collect::<Vec<_>>().leak(),
        values: solution.positions(),
    };

    let near = |&value: &i128| {
        (0..128)
            .map(move |bit| value ^ (1 << bit))
            .chain([value, !value])
    };
    let probed = values.iter().step_by(values.len() / 16 + 1).flat_map(near);
    for query in probed.chain(values.iter().copied()).chain(-300..300) {
        if let Ok(key) = K::try_from(query) {
            assert_eq!(map.get(&key), model.get(&query), "{query}");
        }
    }
    solution
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn tables_agree_with_a_btree_map(
        base in prop::sample::select(&[0, -100, 1 << 31, -(1 << 31), (1 << 63) - 50, (1 << 64) - 50, i128::MIN][..]),
        offsets in prop::collection::vec(any::<u128>(), 0..200),
        bits in prop::sample::select(&[3u32, 6, 8, 16, 32, 64, 126][..]),
        strategy in prop::sample::select(&STRATEGIES[..]),
    ) {
        let values: Vec<_> = offsets.iter().map(|offset| base + (offset >> (128 - bits)) as i128).collect();
        check::<i8>(&values, strategy);
        check::<u16>(&values, strategy);
        check::<i32>(&values, strategy);
        check::<u64>(&values, strategy);
        check::<i64>(&values, strategy);
        check::<i128>(&values, strategy);
    }
}

#[test]
fn each_kind_of_keys_gets_its_plan() {
    let plan = |values: &[i128]| match check::<i128>(values, Strategy::Auto).plan() {
        Plan::Integers(integers) => integers,
        _ => panic!("not an integer plan"),
    };
    assert!(matches!(plan(&[1, -1, 0, 2]), Integers::Range { .. }));
    assert!(matches!(
        plan(&[200, 404, 301, 500]),
        Integers::Direct { mask: 63, .. }
    ));
    assert!(matches!(
        plan(&[0, 1 << 20, 1 << 31]),
        Integers::Hashed {
            hash: IntegerHash::Narrow(_),
            ..
        }
    ));
    assert!(matches!(
        plan(&[0, 1 << 32]),
        Integers::Hashed {
            hash: IntegerHash::Wide(_),
            ..
        }
    ));
    plan(&[-1, u64::MAX.into(), i128::MIN, i128::MAX]);
}

#[test]
fn direct_tables_take_at_most_four_cells_a_key_once_large() {
    let route = |step: i128| {
        check::<u32>(
            &(0..2048).map(|i| i * step).collect::<Vec<_>>(),
            Strategy::Auto,
        )
        .report()
        .route
    };
    assert_eq!((route(4), route(8)), (Route::Direct, Route::Fks));
}

#[test]
fn addressed_keys_need_no_comparison_and_report_their_range() {
    let keys = integer_keys([4, -1, 2]);
    let solution = solve(&keys, &Settings::default()).unwrap();
    assert!(matches!(solution.plan(), Plan::Integers(plan) if plan.candidate(4, 8, 3).is_certain));
    let [range] = integer_ranges(&keys)[..] else {
        panic!("not one range")
    };
    assert_eq!([range.min, range.max], [-1_i128, 4].map(Integer::from));
}

#[test]
fn patterned_keys_build() {
    for step in [1, 3, 250, 1 << 16, 1 << 20, 1 << 32, 1 << 52, 1 << 64] {
        for size in [2, 3, 8, 64, 100, 128, 129, 256, 1000, 4096] {
            for strategy in STRATEGIES {
                check::<u128>(&(0..size).map(|i| i * step).collect::<Vec<_>>(), strategy);
            }
        }
    }
}

#[test]
fn small_random_sets_all_build() {
    let mut random = random();
    for size in 1..=128 {
        for set in 0..200 {
            let values: BTreeSet<_> = (0..size).map(|_| random.random::<u32>().into()).collect();
            solve(&integer_keys(values), &with(STRATEGIES[set % 2])).unwrap();
        }
    }
}
