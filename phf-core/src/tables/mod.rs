//! The typed tables: what users see of an index and its columns.

mod bloom_set;
mod column;
mod const_lookup;
pub mod constant;
pub mod hidden;
mod key;
pub mod map;
pub mod match_lookup;
pub mod set;
mod types;

pub use {bloom_set::BloomSet, column::Column, key::Key, map::Map, set::Set};
