//! The lookup, the solver and the run-time tables behind `perfect-map`.
//!
//! Depend on [`perfect-map`](https://docs.rs/perfect-map), which re-exports all that is meant
//! for users.
#![no_std]

#[cfg(feature = "solver")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[doc(hidden)]
pub mod arms;
mod bloom_set;
mod column;
mod const_lookup;
#[doc(hidden)]
pub mod constant;
#[cfg(feature = "dynamic")]
pub mod dynamic;
#[doc(hidden)]
pub mod format1;
mod key;
#[doc(hidden)]
pub mod lookup;
pub mod map;
pub mod set;
#[cfg(feature = "solver")]
#[doc(hidden)]
pub mod solver;

pub use bloom_set::BloomSet;
pub use column::Column;
pub use key::Key;
#[doc(inline)]
pub use {map::Map, set::Set};
