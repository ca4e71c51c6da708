//! The public derives.

mod key;
mod names;
mod options;
mod style;

pub use key::key;
pub use names::names;
