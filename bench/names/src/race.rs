//! What the parts of this race share.

use std::collections::HashMap;

use harness::{KeySet, Queries, QueryKeys, Workload};

pub const ROUNDS: usize = 8;
pub const WORKLOADS: [Workload; 2] = [Workload::Hits, Workload::Mix];

/// Too many for the branch predictor to learn their order.
const QUERIES: usize = 50_000;

/// Shuffled queries, and the sum of the positions of the hits, counted from 1.
pub fn queries(set: &KeySet, workload: Workload) -> (Vec<&'static str>, u64) {
    let queries = Queries::new(set, workload, QUERIES);
    let texts: &[&'static str] = queries.keys();
    let positions: HashMap<&str, u64> = set.keys.iter().map(String::as_str).zip(1..).collect();
    let checksum = texts.iter().filter_map(|text| positions.get(text)).sum();
    (texts.to_vec(), checksum)
}
