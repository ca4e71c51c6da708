//! Text and byte strings as keys, plain and packed.

use super::{Key, Member, Seal, probe_own, probe_string};
use crate::hash::Hasher;
use crate::index::{Exit, Index, Probe};
use crate::packed::{PackedBytes, PackedText};

/// Only an empty table of packed keys has no lookup of its own.
#[inline(always)]
pub fn probe_packed(index: &Index, key: &[u8], exit: Exit) -> Probe {
    probe_own(index, key, exit, || Probe::MISS)
}

macro_rules! string_keys {
    ($($ty:ty => $query:ty, $storage:ty, $probe:ident;)*) => {$(
        impl Key for $ty {
            type Query<'q> = $query;
            const SEAL: Seal = Seal;

            #[inline(always)]
            fn probe(index: &Index, _: &$storage, query: &$query, exit: Exit) -> Probe {
                $probe(index, query.as_ref(), exit)
            }

            fn as_query(&self) -> &$query {
                self
            }
        }
    )*};
}

// `&[u8]` is a key as every slice of keys is.
string_keys! {
    &'static str => str, &'static [Self], probe_string;
    str => str, PackedText<'static>, probe_packed;
    [u8] => [u8], PackedBytes<'static>, probe_packed;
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
