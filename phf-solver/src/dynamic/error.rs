use core::{error::Error, fmt};

/// An argument that lies outside the range a table or hash function accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParameterError(pub(super) &'static str);

impl fmt::Display for ParameterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl Error for ParameterError {}

pub(super) fn require(holds: bool, requirement: &'static str) -> Result<(), ParameterError> {
    holds.then_some(()).ok_or(ParameterError(requirement))
}
