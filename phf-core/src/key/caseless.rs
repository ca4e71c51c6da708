//! The wrapper types of the `unicase` and `uncased` crates as keys.

use super::{Key, Member, Seal};
use crate::lookup::{Hasher, Plan};

/// A wrapper that ignores ASCII case. Alone, it is a string key of a table that ignores case.
macro_rules! ascii_caseless_key {
    ($ty:ty, $query:ty, $borrowed:ty) => {
        impl Key for $ty {
            type Query<'q> = $query;
            const SEAL: Seal = Seal;

            #[inline(always)]
            fn find(plan: &Plan<'_>, _: &'static [Self], query: &Self::Query<'_>) -> Option<usize> {
                let Plan::Strings(strings) = plan else {
                    return None;
                };
                strings.find(AsRef::<str>::as_ref(query).as_bytes())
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
pub(crate) mod unicode {
    use super::{Hasher, Key, Member, Plan, Seal};
    use crate::key::find_member;
    use core::hash::Hash;
    use unicase::UniCase;

    /// Adds `text` as `unicase` folds it. `Hash` is the only way to that folding which does not
    /// allocate.
    pub(crate) fn feed_folded(text: &str, hasher: Hasher) -> Hasher {
        let mut folded = FoldedBytes {
            hasher,
            pending: 0,
            length: 0,
        };
        UniCase::new(text).hash(&mut folded);
        folded
            .hasher
            .integer(folded.pending)
            .integer(folded.length as u128)
    }

    /// Regroups bytes, so that the hash does not depend on how `unicase` splits its writes.
    struct FoldedBytes {
        hasher: Hasher,
        pending: u128,
        length: usize,
    }

    impl core::hash::Hasher for FoldedBytes {
        #[inline]
        fn write(&mut self, bytes: &[u8]) {
            // 0xff is no part of UTF-8. Some versions of `unicase` end with it.
            for &byte in bytes.iter().filter(|&&byte| byte != 0xff) {
                self.pending = (self.pending << 8) | u128::from(byte);
                self.length += 1;
                if self.length % 16 == 0 {
                    self.hasher = self.hasher.integer(self.pending);
                }
            }
        }

        fn finish(&self) -> u64 {
            self.hasher.finish()
        }
    }

    impl Key for UniCase<&'static str> {
        type Query<'q> = UniCase<&'q str>;
        const SEAL: Seal = Seal;

        #[inline]
        fn find(plan: &Plan<'_>, keys: &'static [Self], query: &UniCase<&str>) -> Option<usize> {
            find_member(plan, keys, query)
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
