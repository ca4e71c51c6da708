//! The lookup behind `perfect_match!`, whose table maps keys to the numbers of their arms.

use super::{Key, Map};
use crate::expansion::FALLBACK;

/// The arm for `query`. The `match` is about to branch anyway, and `get` would add a second
/// misprediction.
#[inline(always)]
pub fn find<K: Key + ?Sized>(table: &Map<K, u32>, query: &K::Query<'_>) -> u32 {
    table.get_or(query, FALLBACK)
}

/// [`find`], but the key's type decides the table's.
#[inline(always)]
pub fn find_exactly<K: Key>(table: &Map<K, u32>, key: &K) -> u32 {
    find(table, key.as_query())
}
