//! Tables that are read from a file's bytes.
