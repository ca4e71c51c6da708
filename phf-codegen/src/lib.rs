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
//! | `pack` (default) | Writing table files: `Table::pack` and the `pack` module |
//! | `unicase` (default) | `UniCase` and `Ascii` keys |
//! | `uncased` (default) | `UncasedStr` keys |
//! | `quote` | `ToTokens` for [`Built`] |

mod builder;
#[cfg(feature = "files")]
#[macro_use]
mod error;
#[cfg(feature = "files")]
mod input;
mod layout;
mod model;
#[cfg(feature = "files")]
mod options;
#[cfg(feature = "pack")]
pub mod pack;
#[cfg(feature = "files")]
mod rows;
mod rust;
#[cfg(feature = "files")]
mod table;

pub use builder::{BuildError, BuilderKey, Built, Map, OrderedMap, OrderedSet, Set};
// `phf_codegen`'s names.
#[doc(hidden)]
pub use builder::{
    Built as DisplayMap, Built as DisplayOrderedMap, Built as DisplayOrderedSet,
    Built as DisplaySet,
};
pub use perfect_map_solver::Strategy;
#[cfg(feature = "files")]
pub use {
    error::{Error, ErrorKind, Note},
    layout::report::{ColumnReport, IndexReport, PlanReport},
    options::{Duplicates, Flag, Format, Section},
    perfect_map_solver::{Report, Route, Sizes, ranges::RangeReport},
    table::{Generated, Loaded, Table},
};
// Only for the `perfect-map` command, as are the hidden methods. They may change in any release.
#[cfg(feature = "files")]
#[doc(hidden)]
pub use perfect_map_solver::Query as KeyRef;
#[cfg(feature = "files")]
#[doc(hidden)]
pub use {
    perfect_map_solver::KeyValue,
    rows::KeyParser,
    rust::header::{Header, KeyFile},
    table::difference::{Difference, first_difference},
    table::write::{is_stream, replace_file},
};

/// The model, the layout and the emitter, for the macros. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::layout::Layout;
    pub use crate::model::{
        Dataset, Field, IntegerType, KeyColumn, Origin, Type, Value, ValueColumn,
    };
    pub use crate::rust::{Annotation, Equality, enums, map_expression, values_expression};
    pub use perfect_map_core::expansion;
    pub use perfect_map_solver as solver;
}
