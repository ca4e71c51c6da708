//! Counts probes at chosen loads, for comparison with theory.

use super::HitAndMiss;
use super::sample::{Key, Sample};
use perfect_map_solver::dynamic::scheme::{Chained, LoadedScheme, Open};
use perfect_map_solver::dynamic::{DoubleHash, DynamicMap, Linear, Quadratic, RandomState};
use serde_json::{Value, json};

/// Beyond this many keys, the means no longer depend on their number.
pub const MOST_KEYS: usize = 100_000;

/// The hits, and the misses, whose probes are counted in one table.
const MOST_QUERIES: usize = 25_000;

const MOST_TABLES: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Method {
    Chaining,
    Linear,
    Quadratic,
    DoubleHash,
}

impl Method {
    pub fn name(self) -> &'static str {
        match self {
            Self::Chaining => "chaining",
            Self::Linear => "linear probing",
            Self::Quadratic => "quadratic probing",
            Self::DoubleHash => "double hashing",
        }
    }

    /// Mean probes in a large table at load `a`, with a random hash.
    pub fn theory(self, a: f64) -> HitAndMiss<f64> {
        let inverse = 1.0 / (1.0 - a);
        let (hit, miss) = match self {
            Self::Chaining => (1.0 + a / 2.0, a),
            Self::Linear => ((1.0 + inverse) / 2.0, (1.0 + inverse * inverse) / 2.0),
            // Keys with one home share a path, which is Knuth's secondary clustering.
            Self::Quadratic => (1.0 + inverse.ln() - a / 2.0, inverse - a + inverse.ln()),
            // As good as uniform probing.
            Self::DoubleHash => (inverse.ln() / a, inverse),
        };
        HitAndMiss { hit, miss }
    }

    /// How many keys to average over. Where keys cluster, a few long runs decide a table's mean.
    fn keys_to_average(self) -> usize {
        match self {
            Self::Chaining | Self::DoubleHash => MOST_KEYS,
            Self::Quadratic => 6 * MOST_KEYS,
            Self::Linear => 12 * MOST_KEYS,
        }
    }
}

/// The probes of many lookups.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    lookups: u64,
    total: u64,
    worst: usize,
}

impl Tally {
    pub fn mean(self) -> f64 {
        self.total as f64 / self.lookups as f64
    }

    /// Adds lookups that took so many probes each.
    pub fn with(self, lookups: impl Iterator<Item = usize>) -> Self {
        lookups.fold(self, |tally, probes| Self {
            lookups: tally.lookups + 1,
            total: tally.total + probes as u64,
            worst: tally.worst.max(probes),
        })
    }
}

pub struct Series {
    pub method: Method,
    pub points: Vec<Point>,
}

impl Series {
    /// The report's row for each of these loads.
    pub fn rows(&self, loads: &[f64]) -> impl Iterator<Item = Value> {
        let is_shown = |point: &&Point| loads.contains(&point.asked_load);
        self.points.iter().filter(is_shown).map(|point| {
            let mut row = json!({ "method": self.method.name() });
            add_probes(&mut row, point.probes, Some((self.method, point.load)));
            row
        })
    }
}

/// Adds counts of probes to a row of the report and, given a method and a load, their theory.
pub fn add_probes(row: &mut Value, probes: HitAndMiss<Tally>, model: Option<(Method, f64)>) {
    let theory = model.map(|(method, load)| method.theory(load));
    let counts = |tally: Tally, theory: Option<f64>| json!({ "mean": tally.mean(), "theory": theory, "worst": tally.worst });
    row["load"] = model.map(|(_, load)| load).into();
    row["hit_probes"] = counts(probes.hit, theory.map(|theory| theory.hit));
    row["miss_probes"] = counts(probes.miss, theory.map(|theory| theory.miss));
}

pub struct Point {
    asked_load: f64,
    /// A little lower for a few keys, since slots are whole.
    pub load: f64,
    pub probes: HitAndMiss<Tally>,
}

pub fn study<K: Key>(sample: &Sample<K>, loads: &[f64], seed: u64) -> Vec<Series> {
    vec![
        series::<K, Chained>(Method::Chaining, sample, loads, seed),
        series::<K, Open<Linear>>(Method::Linear, sample, loads, seed),
        series::<K, Open<Quadratic>>(Method::Quadratic, sample, loads, seed),
        series::<K, Open<DoubleHash>>(Method::DoubleHash, sample, loads, seed),
    ]
}

fn series<K: Key, T: LoadedScheme>(
    method: Method,
    sample: &Sample<K>,
    loads: &[f64],
    seed: u64,
) -> Series {
    let keys = &sample.keys[..sample.keys.len().min(MOST_KEYS)];
    // Early keys are found sooner than late ones, so the hits are spaced evenly among them.
    let hits = keys.iter().step_by(keys.len().div_ceil(MOST_QUERIES));
    let tables = MOST_TABLES.min(method.keys_to_average().div_ceil(keys.len()));
    let point = |&asked_load: &f64| {
        let mut point = Point {
            asked_load,
            load: 0.0,
            probes: HitAndMiss::default(),
        };
        let mut misses = sample.queries.miss.iter().cycle();
        for table in 0..tables as u64 {
            let hasher = RandomState::with_seed(seed.wrapping_add(table));
            let mut map = DynamicMap::<K, (), T>::with_max_load(keys.len(), asked_load, hasher)
                .expect("the load and the number of keys are in range");
            map.extend(keys.iter().map(|&key| (key, ())));
            let probes = |key| map.probes(key);
            point.load = map.load();
            let HitAndMiss { hit, miss } = &mut point.probes;
            *hit = hit.with(hits.clone().map(probes));
            *miss = miss.with(misses.by_ref().take(hits.len()).map(probes));
        }
        point
    };
    let points = loads.iter().map(point).collect();
    Series { method, points }
}
