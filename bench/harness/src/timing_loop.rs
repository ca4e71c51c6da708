//! The one loop that every Rust contestant is inlined into.

use std::hint::black_box;

use crate::Queries;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    /// The processor may overlap lookups: this measures throughput.
    Independent,
    /// Each query's address depends on the last answer: this measures latency.
    Chained,
}

/// One contestant's compiled table for one key set.
pub struct Entrant<Contestant> {
    pub set: &'static str,
    pub contestant: Contestant,
    pub run: fn(&Queries, Pace) -> u64,
}

/// Looks every query up, and gives the sum of the values found as a checksum.
#[inline(always)]
pub fn sum_of_lookups<Key: Copy>(
    queries: &[Key],
    pace: Pace,
    lookup: impl Fn(Key) -> Option<u32>,
) -> u64 {
    let mut sum = 0;
    match pace {
        Pace::Independent => {
            for &query in queries {
                sum += u64::from(lookup(query).unwrap_or(0));
            }
        }
        Pace::Chained => {
            let opaque_zero = black_box(0);
            let mut value = 0;
            for index in 0..queries.len() {
                value = lookup(queries[index + (value as usize & opaque_zero)]).unwrap_or(0);
                sum += u64::from(value);
            }
        }
    }
    sum
}
