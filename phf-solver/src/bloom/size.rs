//! Sizes a Bloom filter.
//!
//! Only `+`, `-`, `*` and `/` touch floats here. Unlike a logarithm, they exist without `std` and
//! round alike on every host.

use core::{error::Error, fmt};

const MAX_BYTES: u64 = 1 << 32;

/// An absent key shares its whole hash with one of n keys n times in 2⁶⁴, whatever the filter's
/// size. Twenty times that or so is the least rate that the formula still describes.
const MIN_RATE_PER_KEY: f64 = 1e-18;

/// Why a Bloom filter could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BloomError {
    /// The false-positive rate is not strictly between 0 and 1.
    InvalidRate,
    /// 64-bit hashes of that many keys collide too often for that rate.
    RateTooLow,
    /// The filter would pass 4 GiB, or the allocator refused it.
    TooLarge,
    /// A key of a static filter is too long for its case to be folded.
    TooLongToFold,
}

impl fmt::Display for BloomError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::InvalidRate => "the false-positive rate must be above 0 and below 1, like 0.01",
            Self::RateTooLow => "the false-positive rate must be at least 1e-18 for each key",
            Self::TooLongToFold => return crate::SolveError::TooLongToFold.fmt(f),
            Self::TooLarge => "the filter would not fit in memory or in 4 GiB; allow a higher rate",
        })
    }
}

impl Error for BloomError {}

#[derive(Clone, Copy)]
pub struct Size {
    pub byte_len: u64,
    pub hash_count: u32,
}

impl Size {
    /// The fewest bytes whose expected rate with `count` keys is at most `rate`.
    pub fn new(count: usize, rate: f64) -> Result<Self, BloomError> {
        if !(rate > 0.0 && rate < 1.0) {
            return Err(BloomError::InvalidRate);
        }
        let count = count.max(1) as u64;
        if count > 8 * MAX_BYTES {
            return Err(BloomError::TooLarge);
        }
        if rate < count as f64 * MIN_RATE_PER_KEY {
            return Err(BloomError::RateTooLow);
        }
        // The best count of hashes is log2(1 / rate), rounded one way or the other.
        let fewer = ((1.0 / rate) as u64).ilog2().max(1);
        let sizes = [fewer, fewer + 1].map(|hash_count| Self::least(count, rate, hash_count));
        let best = sizes.into_iter().min_by_key(|size| size.byte_len);
        best.filter(|size| size.byte_len <= MAX_BYTES)
            .ok_or(BloomError::TooLarge)
    }

    /// Has more than `MAX_BYTES` if no size will do.
    fn least(count: u64, rate: f64, hash_count: u32) -> Self {
        let (mut too_few, mut enough) = (0, MAX_BYTES + 1);
        while enough - too_few > 1 {
            let byte_len = u64::midpoint(too_few, enough);
            let stays_clear = 1.0 - 1.0 / (8 * byte_len) as f64;
            let share_set = 1.0 - power(stays_clear, count * u64::from(hash_count));
            if power(share_set, hash_count.into()) <= rate {
                enough = byte_len;
            } else {
                too_few = byte_len;
            }
        }
        Self {
            byte_len: enough,
            hash_count,
        }
    }
}

pub fn power(mut base: f64, mut exponent: u64) -> f64 {
    let mut result = 1.0;
    while exponent > 0 {
        if exponent % 2 == 1 {
            result *= base;
        }
        base *= base;
        exponent /= 2;
    }
    result
}
