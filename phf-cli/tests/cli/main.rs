//! The `perfect-map` command, run as a user runs it.

mod commands;
#[cfg(unix)]
mod docs;
mod generated;
#[cfg(unix)]
mod output_file;
mod sandbox;
