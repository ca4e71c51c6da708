//! The methods and traits of an enum whose variants have names, for `#[derive(Names)]` and for the
//! enums of key files alike.
//!
//! A table leads from each name to its variant's number, and a `match` from there to the variant,
//! so the enum need not be `Copy`. The items stand in a `const _` block and add no name to the
//! user's scope.

mod items;
#[cfg(feature = "files")]
mod key_file;
mod named;

#[cfg(feature = "files")]
pub(crate) use key_file::file_items;
pub use named::{NamedEnum, NamedVariant, VariantFields};
