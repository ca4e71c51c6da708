use super::*;
use alloc::vec;
use perfect_map_core::{hash::Hasher, index::Plan};

fn integer(value: i128) -> KeyValue {
    KeyValue::Integer(value.into())
}

#[test]
fn each_tuple_leads_to_its_own_row() {
    let names = rows(300);
    let tuple = |(number, name): (i128, &alloc::string::String)| {
        KeyValue::Tuple(vec![KeyValue::Text(name.clone()), integer(number % 7)])
    };
    for strategy in STRATEGIES {
        let keys = keys_of((0..).zip(&names).map(tuple));
        let solution = solve(&keys, &with(strategy)).unwrap();
        let Plan::General(plan) = solution.plan() else {
            panic!("not the general plan");
        };
        assert_eq!(
            (keys.len(), solution.report().bucket_sizes.len() > 1),
            (300, true)
        );
        for (position, name) in names.iter().enumerate() {
            let hasher: Hasher = plan.hasher().text(name.as_bytes());
            let row = plan.row(hasher.integer(position as u128 % 7)).0;
            assert_eq!(solution.positions()[row] as usize, position);
        }
    }
}

#[test]
fn each_integer_in_a_key_reports_its_range() {
    let key = |a, b, c| {
        let inner = KeyValue::Tuple(vec![KeyValue::Bool(true), integer(a)]);
        let nested = KeyValue::Tuple(vec![KeyValue::Tuple(vec![inner])]);
        KeyValue::Tuple(vec![
            KeyValue::Sequence(vec![integer(b), integer(c)]),
            nested,
        ])
    };
    let keys = keys_of([key(5, -1, 300), key(9, 0, 0)]);
    let range = |path, min: i128, max: i128| IntegerRange {
        path,
        min: min.into(),
        max: max.into(),
    };
    assert_eq!(
        integer_ranges(&keys),
        [range(0x1, -1, 300), range(0x2112, 5, 9)]
    );
}

#[test]
fn unicase_keys_are_strings_unless_one_is_too_long_to_fold() {
    let is_strings = |last: &str| {
        let keys =
            keys_of(["Maße", "\u{212a}elvin", last].map(|text| KeyValue::UniCase(text.into())));
        solve(&keys, &Settings::default())
            .unwrap()
            .plan()
            .strings()
            .is_some()
    };
    assert_eq!(
        [64, 65].map(|count| is_strings(&"ß".repeat(count))),
        [true, false]
    );
}
