use super::*;
use crate::format1::{Index, Types};
use crate::{Column, Map};
use alloc::boxed::Box;

/// Large enough to be read in groups.
const KEYS: usize = 140_000;

/// A map from the keys to their positions.
fn map<K: Column + ?Sized>(
    keys: &Keys,
    options: Options,
    column: impl FnOnce(&'static Solution) -> K::Storage,
) -> Map<K, u32> {
    let solution: &Solution = Box::leak(Box::new(solve(keys, &options).unwrap()));
    let index = Index {
        len: keys.len(),
        plan: solution.plan(),
        ..Index::EMPTY
    };
    Map {
        types: Types::NEW,
        index,
        keys: column(solution),
        values: solution.entries(),
    }
}

#[test]
fn large_batches_answer_every_query_in_order() {
    let all = rows(KEYS + 100);
    let options = Options {
        storage: KeyStorage::Packed,
        ..Options::default()
    };
    let texts = map::<[u8]>(&byte_keys(&all[..KEYS]), options, |solution| {
        solution.packed_keys().unwrap().view()
    });
    let numbers = map::<u32>(
        &integer_keys(0..KEYS as i128),
        with(Strategy::Fks),
        Solution::entries,
    );

    for count in [0, 1, 31, 32, 33, 200] {
        let positions: Vec<u32> = (KEYS as u32 - 100..).take(count).collect();
        let expected = positions
            .iter()
            .map(|position| (*position < KEYS as u32).then_some(*position));
        assert!(
            numbers
                .get_batch(&positions)
                .map(Option::<&u32>::copied)
                .eq(expected.clone())
        );

        let mut batch = texts.get_batch(
            positions
                .iter()
                .map(|&position| all[position as usize].as_bytes()),
        );
        for (answered, answer) in expected.enumerate() {
            assert_eq!(batch.len(), count - answered);
            assert_eq!(batch.next(), Some(answer.as_ref()));
        }
        assert_eq!(batch.next(), None);
    }
}
