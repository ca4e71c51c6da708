//! A `pub static` for each key set. The optimiser cannot see into these from the crate that looks
//! keys up in them, so it cannot fold their plans away.

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
