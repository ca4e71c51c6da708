//! Builds the general plan, for tuples, sequences and `UniCase`.

use super::{Case, KeyValue, Pool, Search, Solution, SolveError};
use alloc::{vec, vec::Vec};
use perfect_map_core::hash::{Hasher, MOST_FOLDED_BYTES, feed_folded, fold_into};
use perfect_map_core::index::{General, Levels, Plan};
use unicase::UniCase;

pub fn solve(keys: &[KeyValue], search: &mut Search) -> Result<Solution, SolveError> {
    let placement = search.run(Search::DRAWS, |seeds| hashes(keys, seeds));
    let placement = placement.ok_or(SolveError::Exhausted)?;
    let (seeds, levels) = (placement.seeds, Levels::NONE);
    let plan = Plan::General(General { seeds, levels });
    let solution = Solution::new(plan, placement.slotting, search);

    let plan = *solution.plan().general().expect("the plan is general");
    solution.verify(|position| plan.row(feed(&keys[position], plan.hasher())))?;
    Ok(solution)
}

pub fn hashes(keys: &[KeyValue], seeds: [u64; 2]) -> Vec<u64> {
    let hasher = Hasher::new(seeds, Case::Sensitive);
    keys.iter().map(|key| feed(key, hasher).finish()).collect()
}

/// The foldings of `UniCase` keys, if those can be found as strings: a lookup folds a query into a
/// buffer of a fixed size, and takes a query that equals a folding for that key.
pub fn folded(keys: &[KeyValue]) -> Option<Pool> {
    let fold = |key: &KeyValue| -> Option<Vec<u8>> {
        let KeyValue::UniCase(text) = key else {
            return None;
        };
        let [once, twice] = &mut [[0; MOST_FOLDED_BYTES]; 2];
        let once = fold_into(UniCase::new(text), once)?;
        let twice = fold_into(UniCase::new(core::str::from_utf8(once).ok()?), twice)?;
        (twice == once).then(|| once.into())
    };
    keys.iter().map(fold).collect()
}

/// Hashes a key as its type's `Member::feed` will.
fn feed(key: &KeyValue, hasher: Hasher) -> Hasher {
    let feed_all = |all: &[KeyValue], hasher| all.iter().fold(hasher, |fed, one| feed(one, fed));
    match key {
        KeyValue::Text(text) => hasher.text(text.as_bytes()),
        KeyValue::AsciiCaseless(text) => hasher.caseless_text(text.as_bytes()),
        KeyValue::UniCase(text) => feed_folded(UniCase::new(text), hasher),
        KeyValue::Bytes(bytes) => hasher.byte_sequence(bytes),
        KeyValue::Integer(integer) => hasher.integer(integer.bits()),
        KeyValue::Char(c) => hasher.integer((*c).into()),
        KeyValue::Bool(b) => hasher.integer((*b).into()),
        KeyValue::Sequence(items) => feed_all(items, hasher.integer(items.len() as u128)),
        KeyValue::Tuple(members) => feed_all(members, hasher),
    }
}

/// Numbers that are equal for two keys of one type exactly if the keys are.
pub fn canonical(key: &KeyValue) -> Vec<u128> {
    let counted = |numbers: Vec<u128>| [vec![numbers.len() as u128], numbers].concat();
    let string = |bytes: &[u8]| counted(bytes.iter().map(|&byte| byte.into()).collect());
    match key {
        KeyValue::Text(text) => string(text.as_bytes()),
        KeyValue::AsciiCaseless(text) => string(text.to_ascii_lowercase().as_bytes()),
        KeyValue::UniCase(text) => string(UniCase::unicode(text).to_folded_case().as_bytes()),
        KeyValue::Bytes(bytes) => string(bytes),
        KeyValue::Integer(integer) => vec![integer.bits()],
        KeyValue::Char(c) => vec![(*c).into()],
        KeyValue::Bool(b) => vec![(*b).into()],
        KeyValue::Sequence(items) | KeyValue::Tuple(items) => {
            counted(items.iter().flat_map(canonical).collect())
        }
    }
}
