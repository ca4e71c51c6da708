//! Drives the builder and both plans against a plain search of the ranges.

use super::*;
use alloc::{collections::BTreeSet, vec};
use perfect_map_core::index::ranges::{Bits, Cells, Domain, Level};
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

fn solve<V: Ord>(
    ranges: &[KeyRange],
    value_at: impl Fn(usize) -> V,
) -> Result<RangeSolution, SolveError> {
    super::solve(ranges, RangeKeys::Numbers, RangePlans::Any, value_at)
}

fn numbered<T: Into<Integer>>(ends: impl IntoIterator<Item = (T, T)>) -> Vec<KeyRange> {
    let range = |((first, last), position): ((T, T), u32)| KeyRange {
        first: first.into(),
        last: last.into(),
        position,
    };
    ends.into_iter().zip(0..).map(range).collect()
}

/// `count` ranges from `start`, whose lengths and gaps are of every magnitude below `1 << bits`.
fn random_ranges(seed: u64, start: i128, count: usize, bits: u32) -> Vec<KeyRange> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut step = || {
        let magnitude = random.random_range(0..=bits);
        random.random_range(0..1_i128 << magnitude)
    };
    let mut next = start;
    numbered((0..count).map(|_| {
        let first = next + step();
        next = first + step() + 1;
        (first, next - 1)
    }))
}

/// Solves `ranges` with this many distinct values, and checks `keys`.
#[track_caller]
fn check(ranges: &[KeyRange], values: usize, keys: impl Iterator<Item = Integer>) -> RangeReport {
    let value_at = |position: usize| position * position / 3 % values;
    let solution = solve(ranges, value_at).unwrap();
    for key in keys {
        let range = ranges.get(ranges.partition_point(|range| range.last < key));
        let range = range.filter(|range| range.first <= key);
        let expected = range.map(|range| value_at(range.position as usize));
        assert_eq!(solution.find(key).map(value_at), expected, "{key}");
    }
    let distinct = BTreeSet::from_iter((0..ranges.len()).map(value_at));
    assert_eq!(solution.value_positions().len(), distinct.len());
    solution.report()
}

/// The keys around each end of a range, and the ends of `i128`.
fn near_ends(ranges: &[KeyRange]) -> impl Iterator<Item = Integer> {
    let ends = ranges.iter().flat_map(|range| [range.first, range.last]);
    let around = |end: Integer| (-2..=2).map(move |by| (end.bits() as i128).saturating_add(by));
    let keys = ends.flat_map(around).chain([i128::MIN, 0, i128::MAX]);
    keys.map(Integer::from)
}

#[test]
fn tries_of_every_depth_and_width_answer_every_key() {
    let mut reasons = BTreeSet::new();
    let sizes = [(0, 1), (1, 0), (9, 2), (3, 13), (150, 8), (700, 5)];
    for (seed, (count, bits)) in (0..).zip(sizes) {
        for (values, start) in [
            (1, 0),
            (3, -700),
            (14, 1 << 40),
            (200, 65),
            (9999, -1 << 90),
        ] {
            let ranges = random_ranges(seed, start, count, bits);
            let end = ranges.last().map_or(start, |last| last.last.bits() as i128);
            let report = check(&ranges, values, (start - 99..end + 99).map(Integer::from));
            assert_eq!(report.strategy, "range-trie");
            reasons.insert(report.reason);
        }
    }
    for (count, bits) in [(4, 19), (400, 14), (3000, 12)] {
        let ranges = random_ranges(1, 0, count, bits);
        reasons.insert(check(&ranges, 2, near_ends(&ranges)).reason);
    }
    assert_eq!(reasons.len(), 4, "{reasons:?}");
}

#[test]
fn bits_answer_as_their_trie_does() {
    for (count, bits) in [(4, 15), (30, 13)] {
        let solution = solve(&random_ranges(1, 0, count, bits), |_| ()).unwrap();
        solution.with_plan(0, |plan| {
            let RangePlan::Trie(trie) = plan else {
                panic!("the domain is narrow");
            };
            let bits = Bits::of(trie).unwrap();
            for key in (0..70_000).chain([1 << 31, u32::MAX]) {
                assert_eq!(bits.contains(key), trie.find(key.into()) != 0, "{key}");
            }
        });
    }
}

#[test]
fn wide_domains_are_searched() {
    for (seed, (count, bits)) in (0..).zip([(9, 30), (300, 22), (300, 56), (50, 118)]) {
        for (values, start) in [(1, 0), (3, -1 << 30), (999, i128::MIN)] {
            let ranges = random_ranges(seed, start, count, bits);
            let report = check(&ranges, values, near_ends(&ranges));
            assert_eq!(report.strategy, "range-search");
            assert!(report.bytes < 45 * count, "{report:?}");
        }
    }
}

/// The levels of the radix tree over ranges of one key each.
fn levels(keys: impl IntoIterator<Item = u128>) -> u32 {
    let ranges = numbered(BTreeSet::from_iter(keys).into_iter().map(|key| (key, key)));
    let report = check(&ranges, 99, near_ends(&ranges));
    assert!(report.bytes < 44 * ranges.len(), "{report:?}");
    report.reason.rsplit(' ').next().unwrap().parse().unwrap()
}

#[test]
fn crowded_spans_take_few_levels() {
    let crowd = |start: u128| (0..5000).map(move |step| start + 3 * step);
    assert!(levels(crowd(1 << 20).chain([1 << 126])) <= 3);
    assert!(levels([1, 1 << 40, 1 << 80, 1 << 120].into_iter().flat_map(crowd)) <= 5);
    // Equal slots over the whole extent would set only a few of these apart at each level.
    assert!(levels((0..127).map(|bit| 1 << bit)) <= 6);
}

#[test]
fn a_search_lists_its_ranges() {
    for (count, bits, start) in [(0, 1, 0), (1, 0, -5), (700, 5, 9), (300, 56, i128::MIN)] {
        let ranges = random_ranges(2, start, count, bits);
        let solution = super::solve(&ranges, RangeKeys::Numbers, RangePlans::Searches, |at| at);
        let listed = |range: &KeyRange| (range.first.bits(), range.last.bits(), range.position + 1);
        let solution = solution.unwrap();
        let search = solution.searches().next().unwrap();
        assert!(search.ranges().eq(ranges.iter().map(listed)));
    }
}

#[test]
fn ranges_that_start_with_their_spans_are_found_and_listed() {
    // Whole blocks, with and without gaps, and now and then a short range inside one.
    let mut random = Xoshiro256PlusPlus::seed_from_u64(5);
    let ranges = numbered((0..5000_u128).filter_map(|block| {
        let (first, last) = (block << 16, ((block + 1) << 16) - 1);
        [Some((first, last)), Some((first + 3, first + 7)), None][random.random_range(0..3)]
    }));
    let solution =
        super::solve(&ranges, RangeKeys::Numbers, RangePlans::Searches, |at| at).unwrap();
    let search = solution.searches().next().unwrap();
    assert!(search.domain.shift <= 16);
    let listed = |range: &KeyRange| (range.first.bits(), range.last.bits(), range.position + 1);
    assert!(search.ranges().eq(ranges.iter().map(listed)));
    for key in near_ends(&ranges) {
        let position = ranges.partition_point(|range| range.last < key);
        let is_held = ranges.get(position).is_some_and(|range| range.first <= key);
        assert_eq!(solution.find(key), is_held.then_some(position));
    }
}

#[test]
fn aligned_ranges_get_a_trie_however_wide() {
    for grain in [1, 8, 31, 100] {
        let widen = |range: KeyRange| {
            let (first, last) = (range.first.bits() as i128, range.last.bits() as i128);
            (first << grain, ((last + 1) << grain) - 1)
        };
        let ranges = numbered(random_ranges(1, -999, 200, 12).into_iter().map(widen));
        let report = check(&ranges, 9, near_ends(&ranges));
        assert_eq!(report.strategy, "range-trie");
    }
}

#[test]
fn ranges_may_reach_the_ends_of_the_widest_types() {
    const MAX: u128 = u128::MAX;
    for ends in [
        vec![(0, MAX)],
        vec![(1, MAX)],
        vec![(0, MAX - 1)],
        vec![(0, MAX / 2)],
        vec![(MAX / 2 + 1, MAX)],
        vec![(MAX, MAX)],
        vec![(MAX - 9, MAX - 7), (MAX - 1, MAX)],
        vec![(0, 0), (MAX, MAX)],
    ] {
        let keys = (0..12).chain([MAX / 2]).chain(MAX - 12..=MAX);
        check(&numbered(ends), 9, keys.map(Integer::from));
    }
    for ends in [
        vec![(i128::MIN, i128::MAX)],
        vec![(i128::MIN, -1), (1, i128::MAX)],
        vec![(i128::MIN + 1, i128::MIN + 3)],
    ] {
        let ranges = numbered(ends);
        check(&ranges, 9, near_ends(&ranges));
    }
}

#[test]
fn neighbours_with_equal_values_cost_as_much_as_one_range() {
    let pieces = numbered((0..500_u128).map(|piece| (piece << 30, ((piece + 1) << 30) - 1)));
    let whole = numbered([(0, (500_u128 << 30) - 1)]);
    let bytes = |ranges: &[KeyRange]| solve(ranges, |_| ()).unwrap().report().bytes;
    assert_eq!(bytes(&pieces), bytes(&whole));
}

#[test]
fn overlapping_ranges_are_refused() {
    let error = solve(&numbered([(0_u128, 1), (3, 5), (5, 6)]), |_| ()).err();
    let (first, second) = (1, 2);
    assert_eq!(error, Some(SolveError::Duplicate { first, second }));
}

#[test]
fn the_final_check_notices_a_wrong_plan() {
    let ranges = numbered([(10_u128, 19), (30, 39)]);
    let solution = solve(&ranges, |position| position).unwrap();
    let verdict = |ends: [(u128, u128); 2], codes: [u32; 2]| {
        solution.with_plan(0, |plan| verify(plan, &numbered(ends), &codes))
    };
    let wrong = |position| Err(SolveError::Unverified { position });
    assert_eq!(verdict([(10, 19), (30, 39)], [1, 2]), Ok(()));
    assert_eq!(verdict([(10, 19), (30, 39)], [1, 1]), wrong(1));
    assert_eq!(verdict([(10, 18), (30, 39)], [1, 2]), wrong(0));
    assert_eq!(verdict([(11, 19), (30, 39)], [1, 2]), wrong(1));
}

#[test]
fn blocks_share_their_ends() {
    let blocks = [3, 4, 5, 1, 2, 3, 2, 3, 4, 7, 7, 7, 5, 9, 1];
    let overlapped = overlap::overlap(&blocks, 3);
    for (block, &start) in blocks.chunks(3).zip(&overlapped.starts) {
        assert_eq!(block, &overlapped.items[start as usize..][..3]);
    }
    assert_eq!(overlapped.items.len(), 10);
}

#[test]
fn a_damaged_plan_without_data_finds_nothing() {
    for number in [0, 1, 3, 8, 64, 127, 128, u32::MAX] {
        let domain = Domain {
            base: number.into(),
            key_bits: number,
            shift: number,
            last: number,
        };
        let cells = |bytes| Cells {
            bits: number,
            bytes,
        };
        let level = Level {
            scale: number,
            shift: number,
            mask: number,
            cells: cells(&[]),
        };
        let junk = cells(&[0xff, 0xfe, 0, 0x80, 1, 0xff, 0xff, 0xff, 0xff, 2]);
        let trie = Trie {
            domain,
            top: junk,
            levels: &[level],
        };
        let search = Search {
            domain,
            grain: number,
            nodes: junk.bytes,
            boundaries: junk,
            codes: cells(&[]),
        };
        for key in [0, 1, 2, 1 << 64, u128::MAX] {
            assert_eq!((trie.find(key), search.find(key)), (0, 0));
        }
    }
}
