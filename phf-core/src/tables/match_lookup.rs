//! The lookup behind `perfect_match!`, whose table maps keys to the numbers of their arms.

use super::{Key, Map};
use crate::expansion::FALLBACK;
use crate::format1::Strings;
use core::hint::black_box;

/// The arm for `query`. Unlike `get`, it does not branch on whether a string is there: the `match`
/// is about to branch anyway, and two mispredictions cost twice as much.
#[inline(always)]
pub fn find<K: Key + ?Sized>(table: &Map<K, u32>, query: &K::Query<'_>) -> u32 {
    let arm = match (
        table.index.plan.string_steps(),
        K::as_string(query),
        K::as_packed(table.keys),
    ) {
        (Some(plan), Some(key), None) => find_string(plan, table.values, key),
        _ => table.get(query).copied(),
    };
    arm.unwrap_or(FALLBACK)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn find_string(plan: &Strings<'_>, arms: &[u32], key: &[u8]) -> Option<u32> {
    let query = plan.hash(plan.shape, key)?;
    let slot = plan.slot(query);
    let is_hit = plan.has_tag(slot, query) & plan.has_key(plan.shape, slot, query, None);
    // The optimiser turns every plainer way of choosing back into a branch.
    Some(black_box(&[FALLBACK, *arms.get(slot)?])[usize::from(is_hit)])
}

/// [`find`], but the key's type decides the table's.
#[inline(always)]
pub fn find_exactly<K: Key>(table: &Map<K, u32>, key: &K) -> u32 {
    find(table, key.as_query())
}
