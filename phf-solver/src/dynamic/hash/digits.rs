//! Fixed methods that work on a key's digits.

use super::{HashFunction, checked_slots};
use crate::dynamic::{ParameterError, error::require};
use alloc::{vec, vec::Vec};

/// The sum of the pieces of a key's decimal form, cut from the left, mod m.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::hash::{Folding, HashFunction};
///
/// let key = 123_203_241_112_20;
/// assert_eq!(Folding::shift(3, 1000)?.slot(&key), 123 + 203 + 241 + 112 + 20);
/// assert_eq!(Folding::boundary(3, 1000)?.slot(&key), 123 + 302 + 241 + 211 + 20);
/// # Ok::<(), perfect_map::dynamic::ParameterError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Folding {
    crease: Crease,
    piece_digits: usize,
    slots: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Crease {
    Shift,
    Boundary,
}

impl Folding {
    /// Adds the pieces as they stand.
    ///
    /// # Errors
    /// If a piece has no digits, or there are no slots.
    pub fn shift(piece_digits: usize, slots: u64) -> Result<Self, ParameterError> {
        require(piece_digits > 0, "a piece must have at least one digit")?;
        Ok(Self {
            crease: Crease::Shift,
            piece_digits,
            slots: checked_slots(slots)?,
        })
    }

    /// Reverses every second piece, as folding a strip of paper would.
    ///
    /// # Errors
    /// If a piece has no digits, or there are no slots.
    pub fn boundary(piece_digits: usize, slots: u64) -> Result<Self, ParameterError> {
        let crease = Crease::Boundary;
        Self::shift(piece_digits, slots).map(|folding| Self { crease, ..folding })
    }
}

impl HashFunction for Folding {
    fn slots(&self) -> u64 {
        self.slots
    }

    fn slot(&self, &key: &u64) -> u64 {
        let mut buffer = [0; 20];
        let digits = &mut buffer[..=key.max(1).ilog10() as usize];
        let mut rest = key;
        for digit in digits.iter_mut().rev() {
            (*digit, rest) = (rest % 10, rest / 10);
        }
        let mut sum = 0;
        for (index, piece) in digits.chunks_mut(self.piece_digits).enumerate() {
            if self.crease == Crease::Boundary && index % 2 == 1 {
                piece.reverse();
            }
            sum += piece.iter().fold(0, |high, digit| high * 10 + digit);
        }
        sum % self.slots
    }
}

/// The number formed by the digits in which known keys vary most evenly, mod m.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::hash::{DigitAnalysis, HashFunction};
///
/// // Only the hundreds and the units tell these apart.
/// let function = DigitAnalysis::new(&[7_051, 7_152, 7_253, 7_354], 10, 100)?;
/// assert_eq!(function.slot(&7_253), 23);
/// # Ok::<(), perfect_map::dynamic::ParameterError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DigitAnalysis {
    /// The place values of the digits that are kept, highest first.
    places: Vec<u64>,
    radix: u64,
    slots: u64,
}

impl DigitAnalysis {
    /// Keeps the fewest digits that can reach every slot.
    ///
    /// # Errors
    /// Unless `radix` is from 2 to 256 and there are slots.
    pub fn new(keys: &[u64], radix: u64, slots: u64) -> Result<Self, ParameterError> {
        require(matches!(radix, 2..=256), "the radix must be from 2 to 256")?;
        let highest_slot = checked_slots(slots)? - 1;
        let mut places: Vec<u64> = (0..=u64::MAX.ilog(radix)).map(|i| radix.pow(i)).collect();
        places.sort_by_cached_key(|&place| skew(keys, place, radix));
        places.truncate(highest_slot.max(1).ilog(radix) as usize + 1);
        places.sort_unstable_by(|a, b| b.cmp(a));
        Ok(Self {
            places,
            radix,
            slots,
        })
    }
}

/// Σ count² over the values of one digit, which is least when they are equally common.
fn skew(keys: &[u64], place: u64, radix: u64) -> u128 {
    let mut counts = vec![0_u128; radix as usize];
    for key in keys {
        counts[(key / place % radix) as usize] += 1;
    }
    counts.iter().map(|count| count * count).sum()
}

impl HashFunction for DigitAnalysis {
    fn slots(&self) -> u64 {
        self.slots
    }

    fn slot(&self, key: &u64) -> u64 {
        let digits = self.places.iter().map(|place| key / place % self.radix);
        digits.fold(0, |high, digit| high * self.radix + digit) % self.slots
    }
}
