//! perfect-map's tables, in each form, for every key set.

pub mod converted;
mod form;

pub use form::Form;

include!(concat!(env!("OUT_DIR"), "/entrants.rs"));
