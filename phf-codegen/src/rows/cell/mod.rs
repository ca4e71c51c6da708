//! The one parser of each type.

mod address;
mod built_in;
mod column;
mod expression;
mod list;
mod number;
mod plain;
mod query;
mod range;
mod range_syntax;
pub(super) mod rust_type;
mod strings;
mod types;

pub use built_in::Notation;
pub use column::Column;
pub use list::json_items;
pub use number::{integer, signed_integer};
pub use query::KeyParser;
pub use types::{CellType, enumeration};
