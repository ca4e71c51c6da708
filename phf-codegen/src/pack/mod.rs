//! Writes table files, which `perfect_map::file` reads.
//!
//! | The entries are | Use |
//! |---|---|
//! | in a key file | [`Table::pack`](crate::Table::pack), or in a build script [`Table::pack_to_out_dir`](crate::Table::pack_to_out_dir) |
//! | in your program | [`Builder`] |
//!
//! Entries wait in memory, and past 64 MiB in a temporary file. They are then solved on the current
//! `rayon` pool, which by default has a thread for each core. The same entries in the same order give
//! the same bytes, on any machine and any number of threads.

mod builder;
mod cells;
mod destination;
mod key_file;
mod output;
mod packer;
mod part;
mod ranges;
mod schema;
mod sections;
mod shards;
mod shared;
#[cfg(test)]
mod tests;
mod writer;

pub use builder::Builder;
#[doc(hidden)]
pub use cells::member_bytes;
pub use destination::Packed;
pub use key_file::Progress;
pub use perfect_map_core::file::{FileKey, FileRangeKey, FileValue, List};
