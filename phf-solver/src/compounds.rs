//! Builds the general plan, for tuples, sequences and `UniCase`.

use super::slotting::{Found, OwnedLevels};
use super::{Case, KeyValue, Pool, Search, SolveError};
use alloc::vec::Vec;
use perfect_map_core::hash::Hasher;
use perfect_map_core::index::General;
#[cfg(feature = "unicase")]
use unicase::UniCase;

/// A [`General`] that owns its tables.
pub struct OwnedGeneral {
    seeds: [u64; 2],
    levels: OwnedLevels,
}

impl OwnedGeneral {
    pub fn view(&self) -> General<'_> {
        General {
            seeds: self.seeds,
            levels: self.levels.view(),
        }
    }
}

pub fn solve(keys: &[KeyValue], search: &mut Search) -> Result<Found<OwnedGeneral>, SolveError> {
    let hash_all = |seeds| {
        let hasher = Hasher::new(seeds, Case::Sensitive);
        keys.iter().map(|key| feed(key, hasher).finish()).collect()
    };
    let placement = search
        .run(Search::DRAWS, hash_all)
        .ok_or(SolveError::Exhausted)?;
    let seeds = placement.seeds;
    let found = placement
        .slotting
        .into_plan(|levels| OwnedGeneral { seeds, levels });
    let plan = found.plan.view();
    found.verify(|position| plan.row(feed(&keys[position], plan.hasher())))?;
    Ok(found)
}

/// The foldings of `UniCase` keys, if those can be found as strings: a lookup folds a query into a
/// buffer of a fixed size, and takes a query that equals a folding for that key.
pub fn folded(keys: &[KeyValue]) -> Option<Pool> {
    let fold = |key: &KeyValue| -> Option<Vec<u8>> {
        match key {
            #[cfg(feature = "unicase")]
            KeyValue::UniCase(text) => {
                use perfect_map_core::hash::{MOST_FOLDED_BYTES, fold_into};
                let [once, twice] = &mut [[0; MOST_FOLDED_BYTES]; 2];
                let once = fold_into(UniCase::new(text), once)?;
                (fold_into(UniCase::new(core::str::from_utf8(once).ok()?), twice)? == once)
                    .then(|| once.into())
            }
            _ => None,
        }
    };
    keys.iter().map(fold).collect()
}

/// Hashes a key as its type's `Member::feed` will.
fn feed(key: &KeyValue, hasher: Hasher) -> Hasher {
    let feed_all = |members: &[KeyValue], hasher| {
        members
            .iter()
            .fold(hasher, |hasher, member| feed(member, hasher))
    };
    match key {
        KeyValue::Text(text) => hasher.text(text.as_bytes()),
        KeyValue::AsciiCaseless(text) => hasher.caseless_text(text.as_bytes()),
        #[cfg(feature = "unicase")]
        KeyValue::UniCase(text) => perfect_map_core::hash::feed_folded(UniCase::new(text), hasher),
        KeyValue::Bytes(bytes) => hasher.byte_sequence(bytes),
        KeyValue::Integer(integer) => hasher.integer(integer.bits()),
        KeyValue::Char(c) => hasher.integer((*c).into()),
        KeyValue::Bool(b) => hasher.integer((*b).into()),
        KeyValue::Sequence(items) => feed_all(items, hasher.integer(items.len() as u128)),
        KeyValue::Tuple(members) => feed_all(members, hasher),
    }
}

/// Bytes that are equal for two keys of one type exactly if the keys are.
pub fn canonical(key: &KeyValue) -> Vec<u8> {
    let number = |bits: u128| bits.to_le_bytes().to_vec();
    let counted = |count: usize, bytes: &[u8]| [&number(count as u128), bytes].concat();
    let text = |text: &str| counted(text.len(), text.as_bytes());
    match key {
        KeyValue::Text(value) => text(value),
        KeyValue::AsciiCaseless(value) => text(&value.to_ascii_lowercase()),
        #[cfg(feature = "unicase")]
        KeyValue::UniCase(value) => text(&UniCase::unicode(value).to_folded_case()),
        KeyValue::Bytes(bytes) => counted(
            bytes.len(),
            &bytes
                .iter()
                .flat_map(|&byte| number(byte.into()))
                .collect::<Vec<_>>(),
        ),
        KeyValue::Integer(integer) => number(integer.bits()),
        KeyValue::Char(c) => number((*c).into()),
        KeyValue::Bool(b) => number((*b).into()),
        KeyValue::Sequence(items) | KeyValue::Tuple(items) => counted(
            items.len(),
            &items.iter().flat_map(canonical).collect::<Vec<_>>(),
        ),
    }
}
