//! Builds and times each table, for a row of the report.

use super::HitAndMiss;
use super::probes::{Method, Tally, add_probes};
use super::sample::{Key, Sample};
use crate::failure::{Failure, Result};
use perfect_map_codegen::{Loaded, PlanReport};
use perfect_map_solver::dynamic::scheme::{Chained, LoadedScheme, Open, Scheme};
use perfect_map_solver::dynamic::{
    BloomFilter, DirectMap, DoubleHash, DynamicMap, FksMap, FrozenMap, Linear, Quadratic,
    RandomState,
};
use serde_json::{Value, json};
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

/// The bytes count the key and a `u32` value. What only some tables have starts as null.
fn row(name: &str, build: Duration, bytes_per_key: f64, nanoseconds: HitAndMiss<f64>) -> Value {
    json!({
        "name": name,
        "build_ms": build.as_secs_f64() * 1e3,
        "bytes_per_key": bytes_per_key,
        "hit_ns": nanoseconds.hit,
        "miss_ns": nanoseconds.miss,
        "load": null, "hit_probes": null, "miss_probes": null, "false_positive_rate": null,
    })
}

/// Times `get`, which must give each key's value and nothing for a miss.
fn map_row<K: Key>(
    name: &str,
    build: Duration,
    bytes: usize,
    sample: &Sample<K>,
    get: impl Fn(&K) -> Option<u32>,
) -> Result<Value> {
    let (sums, nanoseconds) = time_lookups(sample, |key| get(key).unwrap_or(0));
    if (sums.hit, sums.miss) != (sample.checksum, 0) {
        return Err(failure!(
            "{name} gave a wrong answer; this is a bug in perfect-map"
        ));
    }
    Ok(row(name, build, sample.per_key(bytes), nanoseconds))
}

/// The plan and the row of the table that `generate` would write, queried through the same lookup.
///
/// Its probes are not counted: the lookup has no loop in which to count them.
pub fn static_table<K: Key>(loaded: &Loaded, sample: &Sample<K>) -> Result<(&'static str, Value)> {
    let (solved, build) = best_time(|| loaded.solve());
    let solved = solved?;
    let (PlanReport::Keys(report), Some(position)) =
        (solved.indexes().remove(0).plan, solved.lookup())
    else {
        unreachable!("`compare` takes no ranges, and makes no Bloom filter");
    };
    let (sizes, values) = (report.bytes, size_of::<u32>() * sample.keys.len());
    let bytes = sizes.levels + sizes.tags + sizes.order + sizes.keys + values;
    let get = |key: &K| Some(position(key.view())? as u32 + 1);
    map_row("static", build, bytes, sample, get).map(|row| (report.route.name(), row))
}

/// The last result of `work`, and its best time.
fn best_time<T>(mut work: impl FnMut() -> T) -> (T, Duration) {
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
        let answers = || black_box(queries).iter().map(|key| u64::from(answer(key)));
        let (sum, time) = best_time(|| answers().sum());
        (sum, time.as_secs_f64() * 1e9 / queries.len() as f64)
    });
    (timed.map(|(sum, _)| sum), timed.map(|(_, time)| time))
}

pub fn run_time_tables<K: Key>(sample: &Sample<K>, seed: u64) -> Result<Vec<Value>> {
    let hasher = || RandomState::with_seed(seed);
    let frozen = || FrozenMap::from_iter_with_hasher(sample.entries(), hasher());
    let fks = || filled(FksMap::with_seed_and_hasher(seed, hasher()), sample);
    let mut rows = vec![
        dynamic("FrozenMap", sample, frozen, |_| None)?,
        dynamic("FksMap", sample, fks, |_| None)?,
        loaded::<K, Chained>("ChainedMap", Method::Chaining, sample, seed)?,
        loaded::<K, Open<Linear>>("OpenMap<Linear>", Method::Linear, sample, seed)?,
        loaded::<K, Open<Quadratic>>("OpenMap<Quadratic>", Method::Quadratic, sample, seed)?,
        loaded::<K, Open<DoubleHash>>("OpenMap<DoubleHash>", Method::DoubleHash, sample, seed)?,
    ];
    if let Some(sample) = sample.as_indices(DIRECT_UNIVERSE) {
        let direct = || filled(DirectMap::new(), &sample);
        rows.push(dynamic("DirectMap", &sample, direct, |_| None)?);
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
    model: impl Fn(&Map<K, T>) -> Option<(Method, f64)>,
) -> Result<Value> {
    let (map, build) = best_time(build);
    let bytes = map.allocation_size() + sample.text_bytes();
    let mut row = map_row(name, build, bytes, sample, |key| map.get(key).copied())?;
    let probed = HitAndMiss {
        hit: &sample.keys,
        miss: &sample.queries.miss,
    };
    let tally = |keys: &Vec<K>| Tally::default().with(keys.iter().map(|key| map.probes(key)));
    add_probes(&mut row, probed.map(tally), model(&map));
    Ok(row)
}

fn loaded<K: Key, T: LoadedScheme<DefaultHasher = RandomState>>(
    name: &'static str,
    method: Method,
    sample: &Sample<K>,
    seed: u64,
) -> Result<Value> {
    let empty = || DynamicMap::<K, u32, T>::with_hasher(RandomState::with_seed(seed));
    let model = |map: &Map<K, T>| Some((method, map.load()));
    dynamic(name, sample, || filled(empty(), sample), model)
}

fn hash_map<K: Key>(sample: &Sample<K>, seed: u64) -> Result<Value> {
    let (map, build) =
        best_time(|| filled(HashMap::with_hasher(RandomState::with_seed(seed)), sample));
    // std does not tell. It has a power of two of slots, each with a control byte.
    let slots = map.capacity().next_power_of_two();
    let bytes = slots * (size_of::<(K, u32)>() + 1) + sample.text_bytes();
    map_row("HashMap", build, bytes, sample, |key| map.get(key).copied())
}

fn bloom_filter<K: Key>(sample: &Sample<K>, seed: u64) -> Result<Value> {
    let (filter, build) = best_time(|| {
        let hasher = RandomState::with_seed(seed);
        BloomFilter::with_hasher(sample.keys.len(), BLOOM_RATE, hasher).map(|mut filter| {
            filter.extend(&sample.keys);
            filter
        })
    });
    let filter = filter.map_err(|cause| Failure::Work(cause.to_string()))?;
    let (found, nanoseconds) = time_lookups(sample, |key| filter.contains(key).into());
    let bytes = sample.per_key(filter.bit_len() as usize / 8);
    let mut row = row("BloomFilter", build, bytes, nanoseconds);
    row["false_positive_rate"] = (found.miss as f64 / sample.queries.miss.len() as f64).into();
    Ok(row)
}
