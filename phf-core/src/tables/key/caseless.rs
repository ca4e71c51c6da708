//! The wrapper types of the `unicase` and `uncased` crates as keys.

use super::{Key, Member, Seal, confirm};
use crate::hash::Hasher;
use crate::index::Index;
use crate::index::Row;
use crate::packed::PackedBytes;

/// A wrapper that ignores ASCII case. Alone, it is a string key of a table that ignores case.
macro_rules! ascii_caseless_key {
    ($ty:ty, $query:ty, $borrowed:ty) => {
        impl Key for $ty {
            type Query<'q> = $query;
            const SEAL: Seal = Seal;

            #[inline(always)]
            fn find(index: &Index, keys: &&'static [Self], query: &Self::Query<'_>) -> Option<Row> {
                let text: &str = query.as_ref();
                let found =
                    index
                        .plan
                        .find_string(text.as_bytes(), &PackedBytes::EMPTY, Hasher::text);
                confirm(found, keys, |key| text.eq_ignore_ascii_case(key.as_ref()))
            }

            fn as_query(&self) -> &Self::Query<'static> {
                self
            }

            #[inline(always)]
            fn as_string<'a>(query: &'a Self::Query<'_>) -> Option<&'a [u8]> {
                Some(AsRef::<str>::as_ref(query).as_bytes())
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
    use super::{Hasher, Index, Key, Member, Row, Seal};
    use crate::hash::{MOST_FOLDED_BYTES, Pair, ends, feed_folded, fold_into};
    use crate::index::OwnLookup;
    use crate::tables::key::find_member;
    use unicase::UniCase;

    impl Key for UniCase<&'static str> {
        type Query<'q> = UniCase<&'q str>;
        const SEAL: Seal = Seal;

        /// A table with a lookup of its own holds the folded keys, and ignores ASCII case.
        #[inline(always)]
        fn find(index: &Index, keys: &&'static [Self], query: &UniCase<&str>) -> Option<Row> {
            let Some(lookup) = index.plan.compiled() else {
                return find_by_hash(index, keys, query);
            };
            match lookup(query.as_bytes()) {
                None if !is_ascii(query.as_bytes()) => find_folded(lookup, keys, query),
                row => row,
            }
        }

        fn as_query(&self) -> &Self {
            self
        }
    }

    /// std's `is_ascii` has a branch on a short string's length, which would be mispredicted.
    #[inline(always)]
    fn is_ascii(bytes: &[u8]) -> bool {
        let Pair(head, tail) = ends(bytes, 0, 8);
        (head | tail) & 0x8080_8080_8080_8080 == 0 && (bytes.len() <= 16 || bytes.is_ascii())
    }

    #[inline(never)]
    fn find_folded(
        lookup: OwnLookup,
        keys: &[UniCase<&'static str>],
        query: &UniCase<&str>,
    ) -> Option<Row> {
        let row = lookup(fold_into(
            UniCase::new(**query),
            &mut [0; MOST_FOLDED_BYTES],
        )?)?;
        // `UniCase::ascii` of other text does not equal all that it folds like.
        (keys.get(row.0)? == query).then_some(row)
    }

    #[inline(never)]
    fn find_by_hash(
        index: &Index,
        keys: &[UniCase<&'static str>],
        query: &UniCase<&str>,
    ) -> Option<Row> {
        find_member(index, keys, query)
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
