//! The procedural macros behind `perfect-map`.
