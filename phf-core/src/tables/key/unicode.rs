//! `unicase::UniCase` as a key.

use super::{Key, Member, probe_member};
use crate::hash::{Hasher, MOST_FOLDED_BYTES, feed_folded, fold_into};
use crate::index::{Exit, Index, OwnLookup, Probe, folding::is_ascii};
use unicase::UniCase;

impl Key for UniCase<&'static str> {
    type Query<'q> = UniCase<&'q str>;

    /// A table with a lookup of its own holds the folded keys, and ignores ASCII case.
    #[inline(always)]
    fn probe(index: &Index, keys: &&'static [Self], query: &UniCase<&str>, exit: Exit) -> Probe {
        let Some(lookup) = index.plan.compiled() else {
            return probe_by_hash(index, keys, query);
        };
        let probe = lookup.probe(query.as_bytes(), exit);
        if exit.is_due(probe.is_hit.into()) || is_ascii(query.as_bytes()) || probe.is_hit {
            return probe;
        }
        probe_folded(lookup, keys, query)
    }

    fn as_query(&self) -> &Self {
        self
    }
}

#[inline(never)]
fn probe_folded(lookup: &OwnLookup, keys: &[UniCase<&str>], query: &UniCase<&str>) -> Probe {
    let buffer = &mut [0; MOST_FOLDED_BYTES];
    let mut probe = fold_into(UniCase::new(**query), buffer)
        .map_or(Probe::MISS, |key| lookup.probe(key, Exit::Early));
    // `UniCase::ascii` of other text does not equal all that it folds like.
    probe.is_hit &= keys.get(probe.row.0) == Some(query);
    probe
}

#[inline(never)]
fn probe_by_hash(index: &Index, keys: &[UniCase<&'static str>], query: &UniCase<&str>) -> Probe {
    probe_member(index, keys, query)
}

impl Member for UniCase<&'static str> {
    type Borrowed<'q> = UniCase<&'q str>;

    #[inline]
    fn feed(query: &UniCase<&str>, hasher: Hasher) -> Hasher {
        feed_folded(UniCase::new(**query), hasher)
    }

    #[inline]
    fn matches(&self, query: &UniCase<&str>) -> bool {
        self == query
    }
}
