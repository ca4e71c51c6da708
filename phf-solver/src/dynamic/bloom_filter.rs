use super::{BloomError, RandomState};
use crate::BloomBits;
use core::fmt;
use core::hash::{BuildHasher, Hash};

/// A set that stores no keys. It finds every key that was inserted, and a chosen share of others.
///
/// Query it with the type that was inserted, or a borrowed form of that: `7_u32` and `7_u64` hash
/// differently.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::BloomFilter;
///
/// let mut seen = BloomFilter::new(10_000, 0.01)?;
/// seen.insert("example.org");
/// assert!(seen.contains("example.org"));
/// assert!(seen.bit_len() < 10 * 10_000);
/// # Ok::<(), perfect_map::dynamic::BloomError>(())
/// ```
#[derive(Clone)]
pub struct BloomFilter<S = RandomState> {
    bits: BloomBits,
    hasher: S,
}

impl BloomFilter {
    /// The smallest filter whose expected false-positive rate is at most `rate` when it holds
    /// `count` keys. More keys can be inserted, at a higher rate.
    ///
    /// # Errors
    /// If `rate` is not between 0 and 1, if it is too low for a 64-bit hash, or if the filter would
    /// not fit in memory or in 4 GiB.
    pub fn new(count: usize, rate: f64) -> Result<Self, BloomError> {
        Self::with_hasher(count, rate, RandomState::new())
    }
}

impl<S> BloomFilter<S> {
    /// Like [`new`](BloomFilter::new), with another hasher.
    ///
    /// # Errors
    /// As for `new`.
    pub fn with_hasher(count: usize, rate: f64, hasher: S) -> Result<Self, BloomError> {
        BloomBits::new(count, rate).map(|bits| Self { bits, hasher })
    }

    /// The size of the filter in bits.
    pub fn bit_len(&self) -> u64 {
        8 * self.bits.bytes.len() as u64
    }

    /// The number of bits that each key sets.
    pub fn hash_count(&self) -> u32 {
        self.bits.hash_count
    }

    /// The chance that an absent key is found, given the bits that are set now. Reads them all.
    pub fn false_positive_rate(&self) -> f64 {
        self.bits.false_positive_rate()
    }

    /// Whether no key has been inserted. Reads every bit.
    pub fn is_empty(&self) -> bool {
        self.bits.bytes.iter().all(|&byte| byte == 0)
    }

    /// Forgets every key.
    pub fn clear(&mut self) {
        self.bits.bytes.fill(0);
    }

    /// The filter's `BuildHasher`.
    pub fn hasher(&self) -> &S {
        &self.hasher
    }
}

impl<S: BuildHasher> BloomFilter<S> {
    /// Adds `key`. Returns `true` if it was certainly new.
    pub fn insert<T: Hash + ?Sized>(&mut self, key: &T) -> bool {
        self.bits.insert(self.hasher.hash_one(key))
    }

    /// `false` if `key` was never inserted; `true` if it was, or by a false positive.
    #[inline]
    pub fn contains<T: Hash + ?Sized>(&self, key: &T) -> bool {
        self.bits.contains(self.hasher.hash_one(key))
    }
}

impl<T: Hash, S: BuildHasher> Extend<T> for BloomFilter<S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, keys: I) {
        for key in keys {
            self.insert(&key);
        }
    }
}

impl<S> fmt::Debug for BloomFilter<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BloomFilter")
            .field("bit_len", &self.bit_len())
            .field("hash_count", &self.bits.hash_count)
            .finish_non_exhaustive()
    }
}
