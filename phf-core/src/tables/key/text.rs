//! Text and byte strings as keys, plain and packed.

use super::{Key, Member, probe_string};
use crate::hash::Hasher;
use crate::index::{Exit, Index, Probe};
use crate::packed::{PackedBytes, PackedText};

macro_rules! string_keys {
    ($($ty:ty => $query:ty, $storage:ty;)*) => {$(
        impl Key for $ty {
            type Query<'q> = $query;
            const IS_STRING: bool = true;

            #[inline(always)]
            fn probe(index: &Index, _: &$storage, query: &$query, exit: Exit) -> Probe {
                probe_string(index, query.as_ref(), exit)
            }

            fn as_query(&self) -> &$query {
                self
            }
        }
    )*};
}

// `&[u8]` is a key as every slice of keys is.
string_keys! {
    &'static str => str, &'static [Self];
    str => str, PackedText<'static>;
    [u8] => [u8], PackedBytes<'static>;
}

impl Member for &'static str {
    type Borrowed<'q> = &'q str;

    #[inline(always)]
    fn feed(query: &&str, hasher: Hasher) -> Hasher {
        hasher.text(query.as_bytes())
    }

    #[inline(always)]
    fn matches(&self, query: &&str) -> bool {
        self == query
    }
}
