//! Checks the tables of this crate, and that code written for phf runs unchanged.

mod builders;
mod macros;
mod phf_api;
mod records;
