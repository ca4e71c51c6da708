//! The `perfect-map` command, run as a user runs it.

mod bloom;
mod case;
mod commands;
mod compare;
#[cfg(unix)]
mod docs;
mod encodings;
mod generated;
mod import_phf;
mod linking;
mod names;
#[cfg(unix)]
mod networks;
#[cfg(unix)]
mod oracle;
mod output_file;
mod ranges;
mod records;
mod sandbox;
mod sizes;
mod standalone;
mod table_files;
mod trie;
mod update;
mod value_types;
