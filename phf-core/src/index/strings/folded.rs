//! The lookup of a query that is not ASCII, in a table that [`FOLDS`].

use super::compare::compare;
use super::hashing::hash_any;
use super::{Strings, features::*};
use crate::hash::{Pair, block};
use crate::index::folding::with_buffer_for;
use crate::index::{Exit, Probe};
use crate::packed::PackedBytes;

/// Whether a byte that the table's words cover is not ASCII. The lookup reads those words anyway.
///
/// If all are ASCII, only a key with a rest can be the query's folding. A query under `min_len` is
/// not read, so a table in which folding can lengthen text has [`SHORT_KEYS`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn has_high_bit<const F: Features>(plan: &Strings, key: &[u8], ends: Pair) -> bool {
    let (mut bits, mut at) = (ends.0 | ends.1, 16);
    while uses!(F, plan, BLOCKS) && at < plan.capacity() {
        let words = Pair::read(block(key, at - 8));
        (bits, at) = (bits | words.0 | words.1, at + 16);
    }
    bits & 0x8080_8080_8080_8080 != 0
}

#[inline(never)]
pub const fn probe_folded<const F: Features>(
    plan: &Strings,
    keys: &PackedBytes,
    key: &[u8],
) -> Probe {
    // Much text is in lower case already.
    let direct = probe_as_is::<F>(plan, keys, key);
    if direct.is_hit {
        return direct;
    }
    with_buffer_for!(plan.folding, key, fold_and_probe::<F>(plan, keys, key))
}

#[inline(never)]
const fn fold_and_probe<const F: Features, const N: usize>(
    plan: &Strings,
    keys: &PackedBytes,
    key: &[u8],
) -> Probe {
    match plan.folding.apply(key, &mut [0; N]) {
        Some(folded) => probe_as_is::<F>(plan, keys, folded),
        None => Probe::MISS,
    }
}

#[inline]
const fn probe_as_is<const F: Features>(plan: &Strings, keys: &PackedBytes, key: &[u8]) -> Probe {
    compare::<F>(plan, keys, hash_any::<F>(plan, key), Exit::Early)
}
