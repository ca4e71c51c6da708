//! The lookups behind `perfect-map`.
//!
//! Depend on [`perfect-map`](https://docs.rs/perfect-map), which re-exports all that is meant
//! for users.
#![no_std]

#[cfg(any(feature = "std", test))]
extern crate std;

#[doc(hidden)]
pub mod address;
#[doc(hidden)]
pub mod expansion;
#[cfg(feature = "file")]
pub mod file;
#[doc(hidden)]
pub mod hash;
#[doc(hidden)]
pub mod index;
#[doc(hidden)]
pub mod packed;
// A generator has no use for the typed tables, and builds sooner without.
#[cfg(feature = "tables")]
#[doc(hidden)]
pub mod tables;

#[cfg(feature = "tables")]
#[doc(inline)]
pub use tables::{BloomSet, Column, Key, Map, RangeMap, RangeSet, Set, map, set};
