//! Builds tables.

mod keys;
mod pool;

pub use keys::{Integer, KeyKind, KeyValue, Keys, MixedKeys};
pub use pool::Pool;
