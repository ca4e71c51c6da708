//! What static and run-time Bloom filters share.

pub(crate) mod bits;
mod shape;

pub use shape::BloomError;
pub(crate) use shape::{Shape, false_positive_rate, insert};
