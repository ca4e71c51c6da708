//! Builds and times each run-time table.

use super::HitAndMiss;
use super::probes::{Method, Tally};
use super::sample::{Key, Sample};
use crate::failure::Failure;
use perfect_map_solver::dynamic::scheme::{Chained, LoadedScheme, Open, Scheme};
use perfect_map_solver::dynamic::{
    BloomFilter, DirectMap, DoubleHash, DynamicMap, FksMap, FrozenMap, Linear, Quadratic,
    RandomState,
};
use std::collections::HashMap;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// A measurement is repeated for the shorter time. Until the longer one, it is also repeated often
/// enough to warm the caches.
const BUDGETS: [Duration; 2] = [Duration::from_millis(40), Duration::from_millis(300)];
const WARM_RUNS: usize = 6;

/// A `DirectMap` takes part if every key is below this.
const DIRECT_UNIVERSE: usize = 1 << 21;

const BLOOM_RATE: f64 = 0.01;

pub struct Row {
    pub name: &'static str,
    pub build: Duration,
    /// With the keys and a `u32` value for each.
    pub bytes: usize,
    pub nanoseconds: HitAndMiss<f64>,
    pub probes: Option<HitAndMiss<Tally>>,
    /// The load, and the mean probes that theory gives for it.
    pub theory: Option<(f64, HitAndMiss<f64>)>,
    pub false_positive_rate: Option<f64>,
}

impl Row {
    /// Times `get`, which must give each key's value and nothing for a miss.
    pub fn of_map<K: Key>(
        name: &'static str,
        build: Duration,
        bytes: usize,
        sample: &Sample<K>,
        get: impl Fn(&K) -> Option<u32>,
    ) -> Result<Self, Failure> {
        let (sums, nanoseconds) = time_lookups(sample, |key| get(key).unwrap_or(0));
        if (sums.hit, sums.miss) != (sample.checksum, 0) {
            return Err(Failure::Work(format!(
                "{name} gave a wrong answer; this is a bug in perfect-map"
            )));
        }
        Ok(Self::new(name, build, bytes, nanoseconds))
    }

    fn new(
        name: &'static str,
        build: Duration,
        bytes: usize,
        nanoseconds: HitAndMiss<f64>,
    ) -> Self {
        Self {
            name,
            build,
            bytes,
            nanoseconds,
            probes: None,
            theory: None,
            false_positive_rate: None,
        }
    }
}

/// The last result of `work`, and its best time.
pub fn best_time<T>(mut work: impl FnMut() -> T) -> (T, Duration) {
    let (first_start, mut best, mut runs) = (Instant::now(), Duration::MAX, 0);
    loop {
        let start = Instant::now();
        let result = black_box(work());
        best = best.min(start.elapsed());
        runs += 1;
        if first_start.elapsed() >= BUDGETS[usize::from(runs < WARM_RUNS)] {
            return (result, best);
        }
    }
}

/// The sums of the answers, and the nanoseconds that one takes.
fn time_lookups<K: Key>(
    sample: &Sample<K>,
    answer: impl Fn(&K) -> u32,
) -> (HitAndMiss<u64>, HitAndMiss<f64>) {
    let timed = sample.queries().map(|queries| {
        let (sum, time) = best_time(|| {
            black_box(queries)
                .iter()
                .map(|key| u64::from(answer(key)))
                .sum()
        });
        (sum, time.as_secs_f64() * 1e9 / queries.len() as f64)
    });
    (
        timed.map(|(sum, _)| sum),
        timed.map(|(_, nanoseconds)| nanoseconds),
    )
}

pub fn run_time_tables<K: Key>(sample: &Sample<K>, seed: u64) -> Result<Vec<Row>, Failure> {
    let hasher = || RandomState::with_seed(seed);
    let frozen = || FrozenMap::from_iter_with_hasher(sample.entries(), hasher());
    let fks = || filled(FksMap::with_seed_and_hasher(seed, hasher()), sample);
    let mut rows = vec![
        dynamic("FrozenMap", sample, frozen)?.0,
        dynamic("FksMap", sample, fks)?.0,
        loaded::<K, Chained>("ChainedMap", Method::Chaining, sample, seed)?,
        loaded::<K, Open<Linear>>("OpenMap<Linear>", Method::Linear, sample, seed)?,
        loaded::<K, Open<Quadratic>>("OpenMap<Quadratic>", Method::Quadratic, sample, seed)?,
        loaded::<K, Open<DoubleHash>>("OpenMap<DoubleHash>", Method::DoubleHash, sample, seed)?,
    ];
    if let Some(sample) = sample.as_indices(DIRECT_UNIVERSE) {
        rows.push(dynamic("DirectMap", &sample, || filled(DirectMap::new(), &sample))?.0);
    }
    rows.push(hash_map(sample, seed)?);
    rows.push(bloom_filter(sample, seed)?);
    Ok(rows)
}

fn filled<K: Key, M: Extend<(K, u32)>>(mut map: M, sample: &Sample<K>) -> M {
    map.extend(sample.entries());
    map
}

type Map<K, T> = DynamicMap<K, u32, T, <T as Scheme>::DefaultHasher>;

fn dynamic<K: Key, T: Scheme>(
    name: &'static str,
    sample: &Sample<K>,
    build: impl FnMut() -> Map<K, T>,
) -> Result<(Row, Map<K, T>), Failure> {
    let (map, build) = best_time(build);
    let bytes = map.allocation_size() + sample.text_bytes();
    let mut row = Row::of_map(name, build, bytes, sample, |key| map.get(key).copied())?;
    let probed = HitAndMiss {
        hit: &sample.keys,
        miss: &sample.queries.miss,
    };
    row.probes = Some(probed.map(|keys| keys.iter().map(|key| map.probes(key)).collect()));
    Ok((row, map))
}

fn loaded<K: Key, T: LoadedScheme<DefaultHasher = RandomState>>(
    name: &'static str,
    method: Method,
    sample: &Sample<K>,
    seed: u64,
) -> Result<Row, Failure> {
    let empty = || DynamicMap::<K, u32, T>::with_hasher(RandomState::with_seed(seed));
    let (mut row, map) = dynamic(name, sample, || filled(empty(), sample))?;
    row.theory = Some((map.load(), method.theory(map.load())));
    Ok(row)
}

fn hash_map<K: Key>(sample: &Sample<K>, seed: u64) -> Result<Row, Failure> {
    let (map, build) =
        best_time(|| filled(HashMap::with_hasher(RandomState::with_seed(seed)), sample));
    // std does not tell. It has a power of two of slots, each with a control byte.
    let slots = map.capacity().next_power_of_two();
    let bytes = slots * (size_of::<(K, u32)>() + 1) + sample.text_bytes();
    Row::of_map("HashMap", build, bytes, sample, |key| map.get(key).copied())
}

fn bloom_filter<K: Key>(sample: &Sample<K>, seed: u64) -> Result<Row, Failure> {
    let (filter, build) = best_time(|| {
        let hasher = RandomState::with_seed(seed);
        BloomFilter::with_hasher(sample.keys.len(), BLOOM_RATE, hasher).map(|mut filter| {
            filter.extend(&sample.keys);
            filter
        })
    });
    let filter = filter.map_err(|cause| Failure::Work(cause.to_string()))?;
    let (found, nanoseconds) = time_lookups(sample, |key| filter.contains(key).into());
    Ok(Row {
        false_positive_rate: Some(found.miss as f64 / sample.queries.miss.len() as f64),
        ..Row::new(
            "BloomFilter",
            build,
            filter.bit_len() as usize / 8,
            nanoseconds,
        )
    })
}
