//! A table whose keys are ranges.
