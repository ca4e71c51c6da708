use crate::hashers::Weak;
use perfect_map_solver::dynamic::{BloomError, BloomFilter, RandomState};
use std::hash::BuildHasher;

fn assert_rate_is_met(count: usize, rate: f64, others: usize, hasher: impl BuildHasher) {
    let mut filter = BloomFilter::with_hasher(count, rate, hasher).unwrap();
    filter.extend(0..count);
    assert!((0..count).all(|key| filter.contains(&key)));
    let found = (count..count + others).filter(|key| filter.contains(key));
    let measured = found.count() as f64 / others as f64;
    for actual in [measured, filter.false_positive_rate()] {
        assert!((actual / rate - 1.0).abs() < 0.2, "{actual} for {rate}");
    }
}

#[test]
fn the_measured_rate_is_the_one_asked_for() {
    assert_rate_is_met(100_000, 0.01, 1_000_000, RandomState::with_seed(1));
    assert_rate_is_met(10_000, 0.001, 300_000, RandomState::with_seed(2));
    for rate in [0.1, 0.4, 0.9] {
        assert_rate_is_met(10_000, rate, 20_000, RandomState::with_seed(3));
    }
}

#[test]
fn a_weak_hasher_does_not_raise_the_rate() {
    assert_rate_is_met(10_000, 0.01, 100_000, Weak::IDENTITY);
    assert_rate_is_met(10_000, 0.01, 100_000, Weak::HIGH_BITS);
}

#[test]
fn the_size_is_the_textbook_one() {
    let filter = BloomFilter::new(100_000, 0.01).unwrap();
    assert_eq!(filter.hash_count(), 7);
    assert!((958_000..961_000).contains(&filter.bit_len()), "{filter:?}");
}

#[test]
fn degenerate_parameters_give_a_working_filter_or_an_error() {
    let error = |count, rate| BloomFilter::new(count, rate).unwrap_err();
    for count in [0, 1, usize::MAX] {
        for rate in [0.0, 1.0, -0.1, 2.0, f64::NAN, f64::INFINITY] {
            assert_eq!(error(count, rate), BloomError::InvalidRate);
        }
    }
    assert_eq!(error(1, 1e-300), BloomError::RateTooLow);
    assert_eq!(error(usize::MAX, 0.001), BloomError::TooLarge);
    assert_eq!(error(1 << 31, 1e-6), BloomError::TooLarge);

    for (count, rate) in [(0, 0.01), (1, 0.01), (1, 1e-18), (1, 1.0 - f64::EPSILON)] {
        let mut filter = BloomFilter::new(count, rate).unwrap();
        assert!(filter.is_empty() && !filter.contains("key"));
        assert!(filter.insert("key") && !filter.insert("key"));
        assert!(filter.contains(&"key".to_owned()));
        filter.clear();
        assert!(!filter.contains("key"));
    }
}
