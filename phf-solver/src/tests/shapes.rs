//! Which reads the solver chooses for which lengths. A wrong choice is slow, not wrong, so the
//! other tests cannot see it.

use perfect_map_core::index::strings::features::{LONG_KEYS, SHORT_KEYS};
use perfect_map_core::index::strings::{Lengths, Strings};

fn choose(counts: &[(usize, usize)], most_words: usize) -> Strings<'static> {
    let mut lengths = Lengths::NONE;
    for &(count, length) in counts {
        (0..count).for_each(|_| lengths.add(length));
    }
    lengths.shape(most_words)
}

/// The least length that is read without a branch, whether any key is below it, and the words, for so many keys of each length.
fn shape(lengths: &[(usize, usize)]) -> (usize, bool, usize) {
    let shape = choose(lengths, usize::MAX);
    (shape.min_len, shape.features & SHORT_KEYS != 0, shape.words)
}

#[test]
fn keys_of_one_length_get_the_fewest_reads_that_cover_them() {
    for (length, min_len, words) in [
        (1, 1, 1),
        (3, 2, 1),
        (8, 4, 1),
        (9, 8, 2),
        (16, 8, 2),
        (17, 16, 4),
        (32, 32, 4),
        (33, 32, 6),
        (128, 64, 16),
        (1000, 64, 16),
    ] {
        assert_eq!(shape(&[(10, length)]), (min_len, false, words), "{length}");
    }
}

#[test]
fn rare_short_keys_take_a_branch_and_common_ones_a_read() {
    for (length, below_min_len, read) in [(4, 5, 6), (2, 11, 12), (1, 16, 17)] {
        let with = |short| shape(&[(short, length), (100 - short, 12)]);
        assert_eq!(with(below_min_len), (8, true, 2));
        assert_eq!(with(read), (length, false, 2));
    }
}

#[test]
fn rare_long_keys_take_a_loop_and_common_ones_more_words() {
    for (common, length, looped, words) in [
        (6, 12, 4, [1, 2]),
        (12, 30, 7, [2, 4]),
        (12, 60, 17, [2, 8]),
    ] {
        let with = |long| shape(&[(long, length), (100 - long, common)]).2;
        assert_eq!([with(looped), with(looped + 1)], words, "{length}");
    }
}

#[test]
fn a_table_knows_whether_any_key_has_a_rest() {
    let has_rest = |length| choose(&[(1, length)], usize::MAX).has(LONG_KEYS);
    assert_eq!([8, 128, 129].map(has_rest), [false, false, true]);
}

#[test]
fn records_that_outgrow_the_cache_must_earn_more() {
    let words = |keys: usize| shape(&[(keys / 8, 30), (keys - keys / 8, 12)]).2;
    assert_eq!([8192, 8200].map(words), [4, 2]);
}

#[test]
fn keys_past_the_limit_on_words_have_a_rest() {
    let shapes = [6, 7, 8].map(|most_words| choose(&[(10, 60)], most_words));
    assert!(shapes[0].words <= 6 && shapes[1].words <= 6);
    assert_eq!(
        shapes.map(|shape| shape.has(LONG_KEYS)),
        [true, true, false]
    );
}
