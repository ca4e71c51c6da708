//! Maps and sets whose keys are ranges.

/// A map whose keys are ranges.
pub struct RangeMap;

/// A set of ranges.
pub struct RangeSet;
