//! A `const fn` solver, for keys that only rustc can evaluate: `const` items, `concat!`, variants.
//!
//! It builds the same plans as the main solver, so their lookups are the same. But constant
//! evaluation is slow and has a budget of steps, so it spends space to save search. It cannot
//! reorder columns either, so every plan here sends a key to its position in the source.
//!
//! The macro's expansion reads the keys into a [`Search`], which finds a [`Design`] and then stores
//! the design's tables in one array. Nothing here runs in a program: functions are generic or
//! `#[inline]`, so that no machine code is made for them.

mod design;
mod failure;
mod integers;
mod key;
mod levels;
mod search;
mod strings;

pub use crate::index::Strategy;
pub use design::Design;
pub use failure::Failure;
pub use key::{Constant, Reading};
pub use search::{Search, room};
