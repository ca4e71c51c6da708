//! Universal families. `new` names a member; `draw` picks one from a seed.

use super::{Bits, HashFunction, checked_slots, multiply_add_mod, prime::is_prime};
use crate::dynamic::{ParameterError, error::require};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

/// The largest 64-bit prime.
const PRIME: u64 = u64::MAX - 58;

/// A uniform draw from `0..end`, by rejection. `end` is at least 2.
fn below(random: &mut impl Rng, end: u128) -> u128 {
    loop {
        let bits = (u128::from(random.next_u64()) << 64) | u128::from(random.next_u64());
        let drawn = bits >> (end - 1).leading_zeros();
        if drawn < end {
            return drawn;
        }
    }
}

/// `((a·x + b) mod p) mod m`. Two keys below p collide under at most 1/m of the members.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CarterWegman {
    a: u64,
    b: u64,
    prime: u64,
    slots: u64,
}

impl CarterWegman {
    /// # Errors
    /// Unless `prime` is prime, `a` is in `1..prime`, `b` is in `0..prime` and there are slots.
    pub fn new(a: u64, b: u64, prime: u64, slots: u64) -> Result<Self, ParameterError> {
        require(is_prime(prime), "the modulus must be prime")?;
        require((1..prime).contains(&a), "a must be from 1 to p - 1")?;
        require(b < prime, "b must be less than p")?;
        let slots = checked_slots(slots)?;
        Ok(Self { a, b, prime, slots })
    }

    /// A member with p = 2⁶⁴ − 59.
    ///
    /// # Errors
    /// If there are no slots.
    pub fn draw(slots: u64, seed: u64) -> Result<Self, ParameterError> {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        let a = 1 + below(&mut random, (PRIME - 1).into()) as u64;
        let b = below(&mut random, PRIME.into()) as u64;
        Self::new(a, b, PRIME, slots)
    }
}

impl HashFunction for CarterWegman {
    fn slots(&self) -> u64 {
        self.slots
    }

    fn slot(&self, &key: &u64) -> u64 {
        multiply_add_mod(self.a, key, self.b, self.prime) % self.slots
    }
}

/// `(a·x mod p) mod m`, the family of Fredman, Komlós and Szemerédi. Two keys below p collide
/// under at most 2/m of the members.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MultiplyModPrime(CarterWegman);

impl MultiplyModPrime {
    /// # Errors
    /// Unless `prime` is prime, `a` is in `1..prime` and there are slots.
    pub fn new(a: u64, prime: u64, slots: u64) -> Result<Self, ParameterError> {
        CarterWegman::new(a, 0, prime, slots).map(Self)
    }

    /// A member with p = 2⁶⁴ − 59.
    ///
    /// # Errors
    /// If there are no slots.
    pub fn draw(slots: u64, seed: u64) -> Result<Self, ParameterError> {
        CarterWegman::draw(slots, seed).map(|drawn| Self(CarterWegman { b: 0, ..drawn }))
    }
}

impl HashFunction for MultiplyModPrime {
    fn slots(&self) -> u64 {
        self.0.slots()
    }

    fn slot(&self, key: &u64) -> u64 {
        self.0.slot(key)
    }
}

/// `Σ aᵢ·xᵢ mod m` over the base-m digits of a and of the key, for a prime m. Two keys collide
/// under exactly 1/m of the members that have as many digits as they do.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::hash::{DotProduct, HashFunction};
///
/// // In base 7, 107 is 212 and 214 is 424.
/// assert_eq!(DotProduct::new(107, 7)?.slot(&214), (2 * 4 + 1 * 2 + 2 * 4) % 7);
/// # Ok::<(), perfect_map::dynamic::ParameterError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DotProduct {
    a: u128,
    slots: u64,
}

impl DotProduct {
    /// `a` is wider than a key, so that its top digit can take every value.
    ///
    /// # Errors
    /// Unless `slots` is prime.
    pub fn new(a: u128, slots: u64) -> Result<Self, ParameterError> {
        require(is_prime(slots), "the number of slots must be prime")?;
        Ok(Self { a, slots })
    }

    /// A member with a digit for each digit of a 64-bit key.
    ///
    /// # Errors
    /// Unless `slots` is prime.
    pub fn draw(slots: u64, seed: u64) -> Result<Self, ParameterError> {
        let function = Self::new(0, slots)?;
        let members = u128::from(slots).pow(u64::MAX.ilog(slots) + 1);
        let a = below(&mut Xoshiro256PlusPlus::seed_from_u64(seed), members);
        Ok(Self { a, ..function })
    }
}

impl HashFunction for DotProduct {
    fn slots(&self) -> u64 {
        self.slots
    }

    fn slot(&self, key: &u64) -> u64 {
        let (mut a, mut x, mut sum, base) = (self.a, *key, 0, self.slots);
        while x > 0 {
            sum = multiply_add_mod((a % u128::from(base)) as u64, x % base, sum, base);
            a /= u128::from(base);
            x /= base;
        }
        sum
    }
}

/// The top l bits of `a·x mod 2ʷ`, for an odd a. Two w-bit keys collide under at most 2/m of the
/// members, where m = 2ˡ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MultiplyShift {
    pub(super) a: u64,
    pub(super) bits: Bits,
}

impl MultiplyShift {
    /// # Errors
    /// Unless `a` is odd and fits the word, `word_bits` is at most 64, and `slot_bits` is from 1
    /// to 63 and fits the word.
    pub fn new(a: u64, word_bits: u32, slot_bits: u32) -> Result<Self, ParameterError> {
        let bits = Bits::new(word_bits, slot_bits)?;
        require(a % 2 == 1, "a must be odd")?;
        require(bits.truncate(a) == a, "a must fit in the word")?;
        Ok(Self { a, bits })
    }

    /// A member for 64-bit words.
    ///
    /// # Errors
    /// Unless `slot_bits` is from 1 to 63.
    pub fn draw(slot_bits: u32, seed: u64) -> Result<Self, ParameterError> {
        let a = Xoshiro256PlusPlus::seed_from_u64(seed).next_u64() | 1;
        Self::new(a, 64, slot_bits)
    }
}

impl HashFunction for MultiplyShift {
    fn slots(&self) -> u64 {
        self.bits.slots()
    }

    fn slot(&self, &key: &u64) -> u64 {
        self.bits.truncate(self.a.wrapping_mul(key)) >> (self.bits.word - self.bits.slot)
    }
}
