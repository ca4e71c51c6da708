//! Fixed methods that work on whole words.

use super::{Bits, HashFunction, MultiplyShift, checked_slots, multiply_add_mod};
use crate::dynamic::{ParameterError, error::require};

/// `x mod m`. A prime far from a power of two makes the best m.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Division {
    slots: u64,
}

impl Division {
    /// # Errors
    /// If there are no slots.
    pub fn new(slots: u64) -> Result<Self, ParameterError> {
        checked_slots(slots).map(|slots| Self { slots })
    }
}

impl HashFunction for Division {
    fn slots(&self) -> u64 {
        self.slots
    }

    fn slot(&self, key: &u64) -> u64 {
        key % self.slots
    }
}

/// The top bits of the fraction of `x·(√5 − 1)/2`, which spreads consecutive keys most evenly.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::hash::{HashFunction, Multiplication};
///
/// assert_eq!(Multiplication::new(32, 14)?.slot(&123_456), 67);
/// # Ok::<(), perfect_map::dynamic::ParameterError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Multiplication(MultiplyShift);

impl Multiplication {
    /// # Errors
    /// Unless `word_bits` is at most 64, and `slot_bits` is from 1 to 63 and fits the word.
    pub fn new(word_bits: u32, slot_bits: u32) -> Result<Self, ParameterError> {
        let bits = Bits::new(word_bits, slot_bits)?;
        let a = 0x9e37_79b9_7f4a_7c15 >> (64 - word_bits);
        Ok(Self(MultiplyShift { a, bits }))
    }
}

impl HashFunction for Multiplication {
    fn slots(&self) -> u64 {
        self.0.slots()
    }

    fn slot(&self, key: &u64) -> u64 {
        self.0.slot(key)
    }
}

/// The middle bits of the square of the key's low word. Keys much shorter than the word leave
/// those bits zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MidSquare(Bits);

impl MidSquare {
    /// # Errors
    /// Unless `word_bits` is at most 64, and `slot_bits` is from 1 to 63 and fits the word.
    pub fn new(word_bits: u32, slot_bits: u32) -> Result<Self, ParameterError> {
        Bits::new(word_bits, slot_bits).map(Self)
    }
}

impl HashFunction for MidSquare {
    fn slots(&self) -> u64 {
        self.0.slots()
    }

    fn slot(&self, &key: &u64) -> u64 {
        let square = u128::from(self.0.truncate(key)).pow(2);
        let below_middle = (2 * self.0.word - self.0.slot) / 2;
        (square >> below_middle) as u64 % self.slots()
    }
}

/// A string read as a number, one digit a byte and the first the highest, mod m.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::hash::{HashFunction, Radix};
///
/// assert_eq!(Radix::new(128, 100_003)?.slot(b"pt"), 112 * 128 + 116);
/// # Ok::<(), perfect_map::dynamic::ParameterError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Radix {
    radix: u64,
    slots: u64,
}

impl Radix {
    /// # Errors
    /// If `radix` is below 2, or there are no slots.
    pub fn new(radix: u64, slots: u64) -> Result<Self, ParameterError> {
        require(radix >= 2, "the radix must be at least 2")?;
        checked_slots(slots).map(|slots| Self { radix, slots })
    }
}

impl HashFunction<[u8]> for Radix {
    fn slots(&self) -> u64 {
        self.slots
    }

    fn slot(&self, key: &[u8]) -> u64 {
        let append =
            |high, &digit: &u8| multiply_add_mod(high, self.radix, digit.into(), self.slots);
        key.iter().fold(0, append)
    }
}

/// The sum of a string's four-byte little-endian words, mod m. Their order does not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WordSum(Division);

impl WordSum {
    /// # Errors
    /// If there are no slots.
    pub fn new(slots: u64) -> Result<Self, ParameterError> {
        Division::new(slots).map(Self)
    }
}

impl HashFunction<[u8]> for WordSum {
    fn slots(&self) -> u64 {
        self.0.slots()
    }

    fn slot(&self, key: &[u8]) -> u64 {
        let word = |bytes: &[u8]| bytes.iter().rfold(0, |n, &low| n << 8 | u64::from(low));
        let sum = key.chunks(4).map(word).fold(0, u64::wrapping_add);
        self.0.slot(&sum)
    }
}
