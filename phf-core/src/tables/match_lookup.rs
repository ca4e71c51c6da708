//! The lookup behind `perfect_match!`, whose table maps keys to the numbers of their arms.

use super::{Key, Map};
use crate::expansion::FALLBACK;
use crate::index::strings::features::{ANY, LONG_KEYS, PACKED, REORDERED};
use crate::index::strings::{Strings, capacity, has_tag, has_words_branchless, hash};
use core::hint::black_box;

/// The arm for `query`. Unlike `get`, it does not branch on whether a string is there: the `match`
/// is about to branch anyway, and two mispredictions cost twice as much.
#[inline(always)]
pub fn find<K: Key + ?Sized>(table: &Map<K, u32>, query: &K::Query<'_>) -> u32 {
    let arm = match (table.index.plan.string_steps(), K::as_string(query)) {
        (Some(plan), Some(key)) if is_branchless(plan, key) => find_string(plan, table.values, key),
        _ => table.get(query).copied(),
    };
    arm.unwrap_or(FALLBACK)
}

/// Whether a record alone can settle the lookup.
#[inline(always)]
fn is_branchless(plan: &Strings<'_>, key: &[u8]) -> bool {
    plan.features & (PACKED | REORDERED) == 0
        && (plan.features & LONG_KEYS == 0 || key.len() <= capacity(plan))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn find_string(plan: &Strings<'_>, arms: &[u32], key: &[u8]) -> Option<u32> {
    let query = hash::<ANY>(plan, key)?;
    let slot = plan.levels.slot(query.hash);
    let is_hit = has_tag(plan, slot, query.hash)
        & has_words_branchless(plan, slot, query)
        & (key.len() <= capacity(plan));
    // The optimiser turns every plainer way of choosing back into a branch.
    Some(black_box(&[FALLBACK, *arms.get(slot)?])[usize::from(is_hit)])
}

/// [`find`], but the key's type decides the table's.
#[inline(always)]
pub fn find_exactly<K: Key>(table: &Map<K, u32>, key: &K) -> u32 {
    find(table, key.as_query())
}
