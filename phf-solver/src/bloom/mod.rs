//! Builds Bloom filters.

mod size;

pub use size::BloomError;

use super::folding::OwnedFolding;
use super::{KeyList, Settings, search};
use alloc::vec::Vec;
use perfect_map_core::hash::{Case, Hasher};
use perfect_map_core::index::filter::{Bloom, bit_of, has_bits};
use size::{Size, power};

/// Each draw succeeds at least about half the time.
const DRAWS: usize = 64;

/// The bits of a filter, which know nothing of keys.
#[derive(Clone)]
pub struct BloomBits {
    pub bytes: Vec<u8>,
    pub hash_count: u32,
}

impl BloomBits {
    /// Clear bits, as few as give an expected false-positive rate of `rate` with `count` keys.
    pub fn new(count: usize, rate: f64) -> Result<Self, BloomError> {
        Self::with_size(Size::new(count, rate)?)
    }

    fn with_size(size: Size) -> Result<Self, BloomError> {
        let len = usize::try_from(size.byte_len).map_err(|_| BloomError::TooLarge)?;
        let mut bytes = Vec::new();
        (bytes.try_reserve_exact(len)).map_err(|_| BloomError::TooLarge)?;
        bytes.resize(len, 0);
        Ok(Self {
            bytes,
            hash_count: size.hash_count,
        })
    }

    /// Sets the bits of `hash`, and says whether any was clear.
    #[inline]
    pub fn insert(&mut self, hash: u64) -> bool {
        let bytes = self.bytes.as_mut_slice();
        let mut was_absent = false;
        for round in 0..self.hash_count {
            let (index, mask) = bit_of(hash, round, bytes.len());
            was_absent |= bytes[index] & mask == 0;
            bytes[index] |= mask;
        }
        was_absent
    }

    #[inline]
    pub fn contains(&self, hash: u64) -> bool {
        has_bits(&self.bytes, self.hash_count, hash)
    }

    /// The chance that the bits of a random hash are all set.
    pub fn false_positive_rate(&self) -> f64 {
        let set: u64 = self.bytes.iter().map(|b| u64::from(b.count_ones())).sum();
        let share_set = set as f64 / (8.0 * self.bytes.len() as f64);
        power(share_set, self.hash_count.into())
    }
}

/// A static filter.
pub struct BloomSolution {
    seeds: [u64; 2],
    case: Case,
    folding: OwnedFolding,
    pub bits: BloomBits,
}

impl BloomSolution {
    /// A filter of `keys`, which are strings, integers, `char` or `bool`. The rate of these very
    /// bits is at most `rate`, not just its expectation, which a small filter can miss by far.
    pub fn new(keys: &KeyList, rate: f64, settings: &Settings) -> Result<Self, BloomError> {
        let mut size = Size::new(keys.len(), rate)?;
        let case = keys.case(settings.case);
        let (folded, folding) = OwnedFolding::of(keys, settings.case)
            .map_err(|_| BloomError::TooLongToFold)?
            .unzip();
        let strings = folded.as_ref().unwrap_or(keys.strings());
        for seeds in search::seeds(settings.seed).take(DRAWS) {
            let hasher = Hasher::new(seeds, case);
            let mut bits = BloomBits::with_size(size)?;
            let strings = strings.iter().map(|key| hasher.text(key));
            let integers = keys.integers().iter().map(|key| hasher.integer(key.bits()));
            for hasher in strings.chain(integers) {
                bits.insert(hasher.finish());
            }
            if bits.false_positive_rate() <= rate {
                return Ok(Self {
                    seeds,
                    case,
                    folding: folding.unwrap_or_default(),
                    bits,
                });
            }
            size.byte_len += size.byte_len.div_ceil(1024);
        }
        Err(BloomError::RateTooLow)
    }

    pub fn view(&self) -> Bloom<'_> {
        Bloom {
            seeds: self.seeds,
            case: self.case,
            folding: self.folding.view(),
            hash_count: self.bits.hash_count,
            bytes: &self.bits.bytes,
        }
    }
}
