//! The plans of table format 1, as `docs/format.md` defines them. Committed files name every type
//! and field here, so none may change.

mod general;
mod integers;
mod shape;
mod strings;

pub use general::General;
pub use integers::{IntegerHash, Integers};
pub use shape::{Fold, LongKeys, Shape};
pub use strings::{Hashed, Mixing, Strings};
