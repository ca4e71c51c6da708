//! The static Bloom filter.

use super::key::scalar_types;
use crate::index::filter::Bloom;
use core::{fmt, marker::PhantomData};

/// A static Bloom filter: a set that stores no keys, made by `perfect-map generate --library
/// --bloom RATE`.
///
/// `contains` finds every key that the filter was made from, and at most that share of others. At
/// a rate of 0.01 a key takes 1.2 bytes, whatever its length. `K` is `str`, `[u8]`, an integer
/// type, `char`, `bool` or `IpAddr`.
///
/// ```
/// # use perfect_map_core as perfect_map;
/// fn may_be_blocked(blocked: &perfect_map::BloomSet<str>, host: &str) -> bool {
///     blocked.contains(host)
/// }
/// ```
pub struct BloomSet<K: ?Sized> {
    bloom: Bloom<'static>,
    key: PhantomData<fn(&K)>,
}

/// The constructor that generated code calls.
pub const fn bloom_set<K: ?Sized>(bloom: Bloom<'static>) -> BloomSet<K> {
    BloomSet {
        bloom,
        key: PhantomData,
    }
}

macro_rules! contains {
    ($($ty:ty => |$bloom:ident, $key:ident| $test:expr;)*) => {$(
        impl BloomSet<$ty> {
            /// `false` if `key` is not in the set; `true` if it is, or by a false positive.
            #[inline]
            #[allow(clippy::unnecessary_cast, reason = "needless for u128 alone")]
            pub const fn contains(&self, $key: &$ty) -> bool {
                let $bloom = &self.bloom;
                $test
            }
        }
    )*};
    ($($scalar:ty),*) => {
        contains!($($scalar => |bloom, key| bloom.has_integer(*key as u128);)*);
    };
}

contains! {
    str => |bloom, key| bloom.has_text(key.as_bytes());
    [u8] => |bloom, key| bloom.has_text(key);
    core::net::IpAddr => |bloom, key| bloom.has_integer(crate::address::to_number(*key));
}
scalar_types!(contains);

impl<K: ?Sized> Clone for BloomSet<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K: ?Sized> Copy for BloomSet<K> {}

impl<K: ?Sized> fmt::Debug for BloomSet<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BloomSet")
            .field("bytes", &self.bloom.bytes.len())
            .finish_non_exhaustive()
    }
}
