//! The comparison as JSON.

use super::probes::{Method, Point, Tally};
use super::{Comparison, HitAndMiss, race, spread};
use crate::output::Findings;
use serde_json::{Value, json};

impl Findings for Comparison {
    fn json(&self) -> Value {
        let points = self.probes.iter().flat_map(|series| {
            series
                .points
                .iter()
                .map(|point| probe_point(series.method, point))
        });
        json!({
            "keys": self.keys,
            "strategy": self.strategy,
            "tables": Value::from_iter(self.tables.iter().map(|row| table(row, self.keys))),
            "probes": Value::from_iter(points),
            "hash_functions": Value::from_iter(self.spread.iter().map(hash_function)),
        })
    }
}

fn table(row: &race::Row, keys: usize) -> Value {
    let theory = row.theory.map(|(_, theory)| theory);
    json!({
        "name": row.name,
        "build_ms": row.build.as_secs_f64() * 1e3,
        "bytes_per_key": row.bytes as f64 / keys as f64,
        "hit_ns": row.nanoseconds.hit,
        "miss_ns": row.nanoseconds.miss,
        "load": row.theory.map(|(load, _)| load),
        "hit_probes": row.probes.map(|probes| tally(probes.hit, theory.map(|theory| theory.hit))),
        "miss_probes": row.probes.map(|probes| tally(probes.miss, theory.map(|theory| theory.miss))),
        "false_positive_rate": row.false_positive_rate,
    })
}

fn probe_point(method: Method, point: &Point) -> Value {
    let HitAndMiss { hit, miss } = method.theory(point.load);
    json!({
        "method": method.name(),
        "load": point.load,
        "hit_probes": tally(point.probes.hit, Some(hit)),
        "miss_probes": tally(point.probes.miss, Some(miss)),
    })
}

fn tally(tally: Tally, theory: Option<f64>) -> Value {
    json!({ "mean": tally.mean(), "theory": theory, "worst": tally.worst })
}

fn hash_function(row: &spread::Row) -> Value {
    json!({
        "name": row.name,
        "slots": row.slots,
        "empty_slots": row.empty_slots,
        "fullest_slot": row.fullest_slot,
        "collisions": row.collisions,
        "expected_collisions": row.expected_collisions,
    })
}
