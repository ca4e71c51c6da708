//! The wrapper types of the `unicase` and `uncased` crates as keys.

use super::{Key, Member, probe_string};
use crate::hash::Hasher;
use crate::index::{Exit, Index, Probe};

/// A wrapper that ignores ASCII case. Alone, it is a string key of a table that ignores case.
macro_rules! ascii_caseless_key {
    ($ty:ty, $query:ty, $borrowed:ty) => {
        impl Key for $ty {
            type Query<'q> = $query;

            #[inline(always)]
            fn probe(
                index: &Index,
                _: &&'static [Self],
                query: &Self::Query<'_>,
                exit: Exit,
            ) -> Probe {
                probe_string(index, AsRef::<str>::as_ref(query).as_bytes(), exit)
            }

            fn as_query(&self) -> &Self::Query<'static> {
                self
            }
        }

        impl Member for $ty {
            type Borrowed<'q> = $borrowed;

            fn feed(query: &Self::Borrowed<'_>, hasher: Hasher) -> Hasher {
                hasher.caseless_text(AsRef::<str>::as_ref(query).as_bytes())
            }

            fn matches(&self, query: &Self::Borrowed<'_>) -> bool {
                AsRef::<str>::as_ref(self).eq_ignore_ascii_case(query.as_ref())
            }
        }
    };
}

#[cfg(feature = "uncased")]
ascii_caseless_key!(
    &'static uncased::UncasedStr,
    uncased::UncasedStr,
    &'q uncased::UncasedStr
);
#[cfg(feature = "unicase")]
ascii_caseless_key!(
    unicase::Ascii<&'static str>,
    unicase::Ascii<&'q str>,
    unicase::Ascii<&'q str>
);

#[cfg(feature = "unicase")]
mod unicode {
    use super::{Exit, Hasher, Index, Key, Member, Probe};
    use crate::hash::{MOST_FOLDED_BYTES, feed_folded, fold_into};
    use crate::index::OwnLookup;
    use crate::index::folding::is_ascii;
    use crate::tables::key::probe_member;
    use unicase::UniCase;

    impl Key for UniCase<&'static str> {
        type Query<'q> = UniCase<&'q str>;

        /// A table with a lookup of its own holds the folded keys, and ignores ASCII case.
        #[inline(always)]
        fn probe(
            index: &Index,
            keys: &&'static [Self],
            query: &UniCase<&str>,
            exit: Exit,
        ) -> Probe {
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
    fn probe_folded(
        lookup: &OwnLookup,
        keys: &[UniCase<&'static str>],
        query: &UniCase<&str>,
    ) -> Probe {
        let buffer = &mut [0; MOST_FOLDED_BYTES];
        let mut probe = fold_into(UniCase::new(**query), buffer)
            .map_or(Probe::MISS, |key| lookup.probe(key, Exit::Early));
        // `UniCase::ascii` of other text does not equal all that it folds like.
        probe.is_hit &= keys.get(probe.row.0) == Some(query);
        probe
    }

    #[inline(never)]
    fn probe_by_hash(
        index: &Index,
        keys: &[UniCase<&'static str>],
        query: &UniCase<&str>,
    ) -> Probe {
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
}
