//! The hidden modules that generated code refers to. Committed files depend on every name here,
//! and on the hidden fields of `Map` and `Set`: see `docs/format.md` before changing any.

pub mod format2 {
    pub use super::common::*;
    pub use crate::__compile as compile;
    pub use crate::index::strings::{Strings, features::*};
}

mod common {
    pub use crate::hash::Case;
    pub use crate::index::Levels;
    pub use crate::index::filter::Bloom;
    pub use crate::index::{General, IntegerHash, Integers};
    pub use crate::index::{Index, Plan};
    pub use crate::packed::{Aligned, Numbers, Offsets, Order, PackedBytes, PackedText};
    pub use crate::tables::{Map, Set, bloom_set::bloom_set, key::Variant, types::Types};
}

/// Opens every generated table, so that one from a later release says what is wrong.
#[doc(hidden)]
#[macro_export]
macro_rules! __require_format {
    (__format2) => {};
    (__ranges1) => {};
    ($($unknown:tt)*) => {
        ::core::compile_error!(
            "this table is in a format that this version of perfect-map does not know: \
             upgrade the `perfect-map` dependency, or generate the table again"
        );
    };
}
