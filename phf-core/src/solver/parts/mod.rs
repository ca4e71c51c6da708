//! Solves the parts of a table file.
