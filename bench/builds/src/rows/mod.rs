//! The measurements. Keys are word-like, of 10 bytes on average, and values are their `u32` positions.

pub mod callers;
pub mod cli;
pub mod compact;
pub mod firmware;
pub mod macros;
pub mod published;
pub mod size;
pub mod solver;
