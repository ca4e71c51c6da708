//! The measurements. Keys are word-like, of 10 bytes on average, and values are their `u32` positions.

pub mod cli;
pub mod macros;
pub mod size;
pub mod solver;
