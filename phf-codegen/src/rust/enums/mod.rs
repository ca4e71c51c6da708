//! The methods and traits of an enum whose variants have names, for `#[derive(Names)]` and for the
//! enums of key files alike.
//!
//! A table leads from each name to its variant's number, and a `match` from there to the variant,
//! so the enum need not be `Copy`. The items stand in a `const _` block and add no name to the
//! user's scope.

#[cfg(feature = "files")]
mod definition;
mod items;
#[cfg(feature = "files")]
mod key_file;
mod named;

pub use named::{NamedEnum, NamedVariant, VariantFields};
#[cfg(feature = "files")]
pub(crate) use {definition::write_definition, key_file::methods};
