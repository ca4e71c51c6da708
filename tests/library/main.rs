//! `Map` and `Set` as a program uses them.
#![cfg(feature = "macros")]

mod constant_lookups;
mod get_or;
mod key_types;
mod map;
mod set;
