//! The typed tables: what users see of an index and its columns.

mod bloom_set;
mod column;
mod const_lookup;
pub mod constant;
pub mod hidden;
pub mod key;
pub mod map;
pub mod match_lookup;
pub mod names;
pub mod ranges;
pub mod set;
mod types;

pub use {
    bloom_set::BloomSet,
    column::Column,
    key::Key,
    map::Map,
    ranges::{RangeMap, RangeSet},
    set::Set,
};
