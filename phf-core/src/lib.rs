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
mod bloom;
#[cfg(feature = "dynamic")]
pub mod dynamic;
#[cfg(feature = "solver")]
#[doc(hidden)]
pub mod solver;
