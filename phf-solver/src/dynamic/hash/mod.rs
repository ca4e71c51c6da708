//! Classic hash functions from keys to slots, for study and for tables of your own.
//!
//! A *universal family* bounds the chance that two given keys collide under a member drawn at
//! random, whatever the keys. A *fixed method* promises nothing, and `perfect-map compare` shows
//! how each one fares on a key file.
//!
//! | Family | Two keys collide with probability at most |
//! |---|---|
//! | [`CarterWegman`] | 1/m |
//! | [`MultiplyModPrime`] | 2/m |
//! | [`DotProduct`] | 1/m |
//! | [`MultiplyShift`] | 2/m |
//!
//! The fixed methods are [`Division`], [`Multiplication`], [`MidSquare`], [`Folding`] and
//! [`DigitAnalysis`] for integers, and [`Radix`] and [`WordSum`] for strings.
//!
//! ```
//! # use perfect_map_solver as perfect_map;
//! use perfect_map::dynamic::hash::{CarterWegman, HashFunction};
//!
//! let function = CarterWegman::new(3, 4, 17, 6)?;
//! assert_eq!(function.slot(&8), 5);
//!
//! let drawn = CarterWegman::draw(1000, 42)?;
//! assert!(drawn.slot(&8) < drawn.slots());
//! # Ok::<(), perfect_map::dynamic::ParameterError>(())
//! ```

mod digits;
mod fixed;
mod prime;
mod universal;

pub use digits::{DigitAnalysis, Folding};
pub use fixed::{Division, MidSquare, Multiplication, Radix, WordSum};
pub use prime::next_prime;
pub use universal::{CarterWegman, DotProduct, MultiplyModPrime, MultiplyShift};

use super::{ParameterError, error::require};

/// A function from keys to the slots of a table.
pub trait HashFunction<K: ?Sized = u64> {
    /// The number of slots, m.
    fn slots(&self) -> u64;

    /// The slot of `key`, in `0..m`.
    fn slot(&self, key: &K) -> u64;
}

fn checked_slots(slots: u64) -> Result<u64, ParameterError> {
    require(slots > 0, "there must be at least one slot").map(|()| slots)
}

/// `slot_bits` bits out of a machine word of `word_bits`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Bits {
    word: u32,
    slot: u32,
}

impl Bits {
    fn new(word: u32, slot: u32) -> Result<Self, ParameterError> {
        require(word <= 64, "a word has at most 64 bits")?;
        require(
            (1..=word.min(63)).contains(&slot),
            "a slot has from 1 to 63 bits, and no more than the word",
        )?;
        Ok(Self { word, slot })
    }

    fn slots(self) -> u64 {
        1 << self.slot
    }

    fn truncate(self, value: u64) -> u64 {
        value & (u64::MAX >> (64 - self.word))
    }
}

/// `(a * x + b) mod m`, without overflow.
fn multiply_add_mod(a: u64, x: u64, b: u64, m: u64) -> u64 {
    ((u128::from(a) * u128::from(x) + u128::from(b)) % u128::from(m)) as u64
}
