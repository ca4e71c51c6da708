//! The lookup of tables whose keys are ranges.
