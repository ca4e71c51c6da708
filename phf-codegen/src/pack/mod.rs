//! Writes table files.
