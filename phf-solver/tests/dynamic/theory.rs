//! Mean probes on 100,000 keys, against the formulas.

use perfect_map_solver::dynamic::{
    DynamicMap, RandomState,
    scheme::{Chained, DoubleHash, Linear, LoadedScheme, Open, Quadratic},
};

const KEYS: u32 = 100_000;

/// `theory` gives the probes of a hit and of a miss at a load.
fn assert_near<T: LoadedScheme>(tables: u64, theory: impl Fn(f64) -> [f64; 2]) {
    for load in [0.5, 0.75, 0.9] {
        let mut means = [0.0; 2];
        for seed in 0..tables {
            let hasher = RandomState::with_seed(seed);
            let mut map =
                DynamicMap::<u32, (), T>::with_max_load(KEYS as usize, load, hasher).unwrap();
            map.extend((0..KEYS).map(|key| (key, ())));
            assert!((map.load() - load).abs() < 1e-4);
            for (mean, keys) in means.iter_mut().zip([0..KEYS, KEYS..2 * KEYS]) {
                let sample = keys.step_by(7);
                let count = sample.len() as f64 * tables as f64;
                *mean += sample.map(|key| map.probes(&key)).sum::<usize>() as f64 / count;
            }
        }
        for (measured, expected) in means.into_iter().zip(theory(load)) {
            let error = measured / expected - 1.0;
            assert!(error.abs() < 0.1, "load {load}: {measured} for {expected}");
        }
    }
}

#[test]
fn chaining() {
    assert_near::<Chained>(1, |a| [1.0 + a / 2.0, a]);
}

/// A few long runs decide the mean at high loads, so one table is too small a sample.
#[test]
fn linear_probing() {
    assert_near::<Open<Linear>>(6, |a| [1, 2].map(|n| (1.0 + (1.0 - a).powi(-n)) / 2.0));
}

#[test]
fn quadratic_probing() {
    assert_near::<Open<Quadratic>>(1, |a| {
        let log = -(1.0 - a).ln();
        [1.0 + log - a / 2.0, 1.0 / (1.0 - a) - a + log]
    });
}

#[test]
fn double_hashing() {
    assert_near::<Open<DoubleHash>>(1, |a| [-(1.0 - a).ln() / a, 1.0 / (1.0 - a)]);
}
