//! The lookup, the solver and the run-time tables behind `perfect-map`.
//!
//! Depend on [`perfect-map`](https://docs.rs/perfect-map), which re-exports all that is meant
//! for users.
#![no_std]

#[cfg(feature = "solver")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(feature = "dynamic")]
pub mod dynamic;
#[doc(hidden)]
pub mod expansion;
#[doc(hidden)]
pub mod lookup;
#[cfg(feature = "solver")]
#[doc(hidden)]
pub mod solver;

// The typed tables. A generator has no use for them, and builds sooner without.
#[cfg(feature = "tables")]
#[doc(hidden)]
pub mod arms;
#[cfg(feature = "tables")]
mod bloom_set;
#[cfg(feature = "tables")]
mod column;
#[cfg(feature = "tables")]
mod const_lookup;
#[cfg(feature = "tables")]
#[doc(hidden)]
pub mod constant;
#[cfg(feature = "tables")]
#[doc(hidden)]
pub mod format1;
#[cfg(feature = "tables")]
mod key;
#[cfg(feature = "tables")]
pub mod map;
#[cfg(feature = "tables")]
pub mod set;

#[cfg(feature = "tables")]
#[doc(inline)]
pub use {bloom_set::BloomSet, column::Column, key::Key, map::Map, set::Set};
