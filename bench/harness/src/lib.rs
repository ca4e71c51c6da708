//! Key sets, queries and the timing loop that every race shares.
//!
//! Nothing here depends on perfect-map, so a change to it never rebuilds the peers.

mod course;
mod generated;
mod heat;
mod key_set;
mod markdown;
mod misses;
mod queries;
mod targets;
mod timing_loop;
mod word_like;

pub use course::{Course, LEAST_QUERIES};
pub use generated::{
    Module, compiled_sets, compiles_size, is_listed, is_selected, watched_sets, write_entrants,
    write_to_out_dir,
};
pub use heat::{Heat, run_heats};
pub use key_set::{KEY_SETS, KeySet, KeyType};
pub use markdown::{cells, figure, markdown_table, print_table};
pub use queries::{Queries, QueryKeys, Span, Workload, back_to_back};
pub use targets::{Bound, Targets, geometric_mean};
pub use timing_loop::{Entrant, Pace, Run, sum_of_lookups};
pub use word_like::word_like_keys;
