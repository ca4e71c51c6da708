//! The `perfect-map` command, run as a user runs it.

mod bloom;
mod commands;
mod compare;
#[cfg(unix)]
mod docs;
mod generated;
#[cfg(unix)]
mod output_file;
mod sandbox;
