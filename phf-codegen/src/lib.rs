//! Generates `perfect-map` tables from a build script or a key file.
//!
//! | The keys are | Use |
//! |---|---|
//! | in a file: lines, CSV, TSV, JSON or gperf | `Table` |
//! | computed by the build script | the [`Map`] and [`Set`] builders, shaped like `phf_codegen`'s |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `files` (default) | `Table`, and the readers of key files |
//! | `unicase` (default) | `UniCase` and `Ascii` keys |
//! | `uncased` (default) | `UncasedStr` keys |
//! | `quote` | `ToTokens` for [`Built`] |

mod builder;
mod emit;
#[cfg(feature = "files")]
mod error;
#[cfg(feature = "files")]
mod read;
#[cfg(feature = "files")]
mod table;

pub use builder::{BuildError, BuilderKey, Built, Map, OrderedMap, OrderedSet, Set};
// `phf_codegen`'s names.
#[doc(hidden)]
pub use builder::{
    Built as DisplayMap, Built as DisplayOrderedMap, Built as DisplayOrderedSet,
    Built as DisplaySet,
};
pub use perfect_map_core::solver::Strategy;
#[cfg(feature = "files")]
pub use {
    error::{Error, ErrorKind, Note},
    read::{Duplicates, Format},
    table::{Generated, Table},
};

/// What the macros and the command line need beyond the public interface.
#[doc(hidden)]
pub mod __private {
    pub mod emit {
        pub use crate::emit::{Column, Table, values_expression};
    }
    #[cfg(feature = "files")]
    pub use crate::{
        read::Entries,
        table::write::{Replacement, is_current, replace},
    };
    pub use perfect_map_core::{expansion, solver};
}
