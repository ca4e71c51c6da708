//! Every peer's table for every key set that it can build.

// frozen-collections needs this for its largest table.
#![allow(long_running_const_eval)]
// `RACE_PEERS` may leave out those that need a helper.
#![allow(dead_code)]

mod gperf;
mod hash_map;
mod peer;

pub use peer::Peer;

include!(concat!(env!("OUT_DIR"), "/entrants.rs"));
