//! The wrapper types of the `unicase` and `uncased` crates as keys.

use super::{Key, Member, Seal, find_row};
use crate::index::{Index, Query};
use crate::primitives::{Hasher, Row};

/// A wrapper that ignores ASCII case. Alone, it is a string key of a table that ignores case.
macro_rules! ascii_caseless_key {
    ($ty:ty, $query:ty, $borrowed:ty) => {
        impl Key for $ty {
            type Query<'q> = $query;
            const SEAL: Seal = Seal;

            #[inline(always)]
            fn find(index: &Index, keys: &'static [Self], query: &Self::Query<'_>) -> Option<Row> {
                let text: &str = query.as_ref();
                find_row(index, keys, Query::Text(text.as_bytes()), |key| {
                    text.eq_ignore_ascii_case(key.as_ref())
                })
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
    use crate::primitives::feed_folded;
    use crate::tables::key::find_member;
    use unicase::UniCase;

    impl Key for UniCase<&'static str> {
        type Query<'q> = UniCase<&'q str>;
        const SEAL: Seal = Seal;

        #[inline]
        fn find(index: &Index, keys: &'static [Self], query: &UniCase<&str>) -> Option<Row> {
            find_member(index, keys, query)
        }

        fn as_query(&self) -> &Self {
            self
        }
    }

    impl Member for UniCase<&'static str> {
        type Borrowed<'q> = UniCase<&'q str>;

        #[inline]
        fn feed(query: &UniCase<&str>, hasher: Hasher) -> Hasher {
            feed_folded(query, hasher)
        }

        #[inline]
        fn matches(&self, query: &UniCase<&str>) -> bool {
            self == query
        }
    }
}
