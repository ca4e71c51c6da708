//! Compile-time maps and sets with perfect hashing.
#![no_std]

#[cfg(feature = "dynamic")]
#[doc(inline)]
pub use perfect_map_core::dynamic;

#[doc(hidden)]
pub use perfect_map_core::format1 as __format1;
#[doc(inline)]
pub use perfect_map_core::{Column, Key, Map, Set, map, set};
