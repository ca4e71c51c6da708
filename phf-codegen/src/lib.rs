//! Generates `perfect-map` tables from a build script or a key file.

#[doc(hidden)]
pub mod emit;

/// What the macros and the command line need beyond the public interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::emit;
    pub use perfect_map_core::solver;
}
