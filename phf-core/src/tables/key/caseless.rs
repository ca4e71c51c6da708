//! `unicase::Ascii` and `uncased::UncasedStr` as keys.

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
