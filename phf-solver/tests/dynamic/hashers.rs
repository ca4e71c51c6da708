//! Hashers as bad as users bring.

use std::hash::{BuildHasher, Hasher};

/// Hashes a `usize` by a given function.
#[derive(Clone, Copy, Debug)]
pub struct Weak {
    function: fn(u64) -> u64,
    key: u64,
}

impl Weak {
    pub const IDENTITY: Self = Self::new(|key| key);
    pub const HIGH_BITS: Self = Self::new(|key| key << 44);
    pub const CONSTANT: Self = Self::new(|_| 7);
    pub const ALL: [Self; 6] = [
        Self::IDENTITY,
        Self::HIGH_BITS,
        Self::CONSTANT,
        Self::new(|key| key / 3),
        Self::new(|key| !key),
        Self::new(u64::reverse_bits),
    ];

    const fn new(function: fn(u64) -> u64) -> Self {
        Self { function, key: 0 }
    }
}

impl BuildHasher for Weak {
    type Hasher = Self;

    fn build_hasher(&self) -> Self {
        *self
    }
}

impl Hasher for Weak {
    fn write(&mut self, bytes: &[u8]) {
        self.key = usize::from_ne_bytes(bytes.try_into().expect("keys are usize")) as u64;
    }

    fn finish(&self) -> u64 {
        (self.function)(self.key)
    }
}
