//! The typed model: what every front end produces, and every writer takes. It holds no Rust source
//! but the user's own expressions.

mod column;
mod dataset;
mod integer;
mod types;

pub use column::{Value, ValueColumn};
pub use dataset::{Dataset, Field, KeyColumn};
pub use integer::IntegerType;
pub use types::{Origin, Type};
