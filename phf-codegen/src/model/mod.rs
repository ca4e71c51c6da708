//! The typed model: what every front end produces, and every writer takes. It holds no Rust source
//! but the user's own expressions.

mod column;
mod dataset;
mod enumeration;
mod integer;
mod link;
#[cfg(feature = "files")]
pub mod naming;
mod types;

pub use column::{Value, ValueColumn};
pub use dataset::{Dataset, Field, KeyColumn};
pub use enumeration::Enumeration;
pub use integer::IntegerType;
pub use link::{Link, Rows};
pub use types::{Origin, Structure, Type};
#[cfg(feature = "files")]
pub use {column::ListBuilder, enumeration::Variant, link::Groups};
