//! All that generated code names in the library, which knows this module as `__layout3`.
//!
//! Committed files depend on every name here, and on the hidden fields of the tables. A change to
//! any of them raises the layout's number: see `ARCHITECTURE.md`.

pub use super::names::parse_name_error;
pub use super::ranges::{RangeMap, RangeSet, SetLookup};
pub use super::{Map, Set, bloom_set::bloom_set, key::Variant, types::Types};
pub use crate::__compile as compile;
pub use crate::address::Tier;
pub use crate::hash::Case;
pub use crate::index::filter::Bloom;
pub use crate::index::folding::Folding;
pub use crate::index::ranges::*;
pub use crate::index::strings::{Strings, features::*};
pub use crate::index::{General, Index, IntegerHash, Integers, Levels, Plan};
pub use crate::packed::{Aligned, Numbers, Order, Packed, PackedBytes};

/// Opens every generated table, so that one of another layout says what is wrong.
#[doc(hidden)]
#[macro_export]
macro_rules! __require_format {
    (__layout3) => {};
    ($($other:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "the table in `",
            ::core::file!(),
            "` was generated for another version of perfect-map: run `perfect-map update` with the \
             version that this crate depends on"
        ));
    };
}
