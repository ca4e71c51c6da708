//! What the reports on a key file and on a table file share.

use crate::findings::Findings;
use serde_json::Value;

const BAR_WIDTH: usize = 40;

/// Describes the two levels of a table. `bucket_sizes` counts the buckets of 0, 1, 2 and so on keys.
pub fn levels(found: &mut Findings, slots: usize, bucket_sizes: &[usize]) {
    let moment = |power| -> u64 {
        let term = |(size, &count): (u64, &usize)| size.pow(power) * count as u64;
        (0..).zip(bucket_sizes).map(term).sum()
    };
    let [buckets, keys, squares] = [0, 1, 2].map(moment);
    let per_key = |amount: u64| format!("{amount} ({:.2} n", amount as f64 / keys.max(1) as f64);
    found.fact("buckets", buckets);
    found.say("slots", per_key(slots as u64) + ")");
    let bound = format!("; the bound is 4n = {})", 4 * keys);
    found.say("sum of squares", per_key(squares) + &bound);
    found.field("slots", slots);
    found.field("sum_of_squares", squares);
    found.field("bucket_sizes", bucket_sizes);

    found.line("\nbucket size    buckets");
    let most = bucket_sizes.iter().copied().fold(1, usize::max);
    for (size, count) in bucket_sizes.iter().enumerate() {
        let bar = "#".repeat((count * BAR_WIDTH).div_ceil(most));
        found.line(format!("{size:>11} {count:>10}  {bar}"));
    }
}

/// Gives the bytes of each part, in all and for each of `count` keys or ranges.
pub fn bytes(found: &mut Findings, parts: &[(&str, usize)], count: usize, unit: &str) {
    let total = parts.iter().map(|(_, bytes)| bytes).sum();
    found.line(format!("\npart             bytes {unit:>7}"));
    for &(part, bytes) in parts.iter().chain(&[("total", total)]) {
        let each = bytes as f64 / count.max(1) as f64;
        found.line(format!("{part:<11} {bytes:>10} {each:>7.1}"));
    }
    found.field("bytes", total);
    found.field("bytes_by_part", Value::from_iter(parts.iter().copied()));
}
