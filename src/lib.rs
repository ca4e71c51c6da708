//! Compile-time maps and sets with perfect hashing.
#![no_std]

#[cfg(feature = "dynamic")]
#[doc(inline)]
pub use perfect_map_core::dynamic;
