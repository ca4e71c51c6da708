//! Builds tables whose keys are ranges.
