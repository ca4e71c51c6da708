use super::*;
use crate::tables::hidden::format1::{Index, Types};
use crate::{Column, Map};
use alloc::{boxed::Box, collections::BTreeMap, format, string::String};

/// Large enough to be read in groups.
const KEYS: usize = 140_000;

/// A map from the keys to their positions.
fn map<K: Column + ?Sized>(
    keys: &KeyList,
    settings: Settings,
    column: impl FnOnce(&'static Solution) -> K::Storage,
) -> Map<K, u32> {
    let solution: &Solution = Box::leak(Box::new(solve(keys, &settings).unwrap()));
    let index = Index {
        len: keys.len(),
        plan: solution.plan(),
        ..Index::EMPTY
    };
    Map {
        types: Types::NEW,
        index,
        keys: column(solution),
        values: solution.positions(),
    }
}

#[test]
fn large_batches_answer_every_query_in_order() {
    // A few keys have a rest, so that some misses differ from a key only where no tag can tell.
    let mut keys = rows(KEYS);
    keys.extend((0..40).map(|row| format!("{row:02}{}{row:02}", "-".repeat(40))));
    let near_misses = keys[KEYS - 40..].iter().flat_map(|key| {
        let changed = [0, key.len() / 2].map(|at| format!("{}#{}", &key[..at], &key[at + 1..]));
        changed.into_iter().chain([String::new(), key.clone()])
    });
    let queries: Vec<String> = near_misses.collect();
    let positions: BTreeMap<&String, u32> = keys.iter().zip(0..).collect();

    let settings = Settings {
        storage: KeyStorage::Packed,
        ..Settings::default()
    };
    let packed = map::<[u8]>(&byte_keys(&keys), settings, |solution| {
        solution.packed_keys().unwrap().view()
    });
    let plain = map::<&str>(&byte_keys(&keys), Settings::default(), |_| &[]);

    for count in [0, 1, 63, 64, 65, queries.len()] {
        let queries = &queries[..count];
        let expected = queries.iter().map(|query| positions.get(query).copied());
        let texts = queries.iter().map(String::as_str);
        assert!(
            plain
                .get_batch(texts)
                .map(Option::<&u32>::copied)
                .eq(expected.clone())
        );

        let mut batch = packed.get_batch(queries.iter().map(String::as_bytes));
        for (answered, answer) in expected.enumerate() {
            assert_eq!(batch.len(), count - answered);
            assert_eq!(batch.next().map(Option::<&u32>::copied), Some(answer));
        }
        assert_eq!(batch.next(), None);
    }
}

/// A run of misses turns the stages off for a while, and hits turn them on again.
#[test]
fn a_batch_keeps_its_order_when_it_changes_its_way() {
    let keys = rows(KEYS);
    let map = map::<&str>(&byte_keys(&keys), Settings::default(), |_| &[]);
    let is_hit = |number: &usize| (number / 5000) % 2 == 1;
    let query = |number| {
        if is_hit(&number) {
            keys[number].as_str()
        } else {
            "absent"
        }
    };
    let answers = map
        .get_batch((0..20_000).map(query))
        .map(|answer| answer.map(|&value| value as usize));
    assert!(answers.eq((0..20_000).map(|number| Some(number).filter(is_hit))));
}
