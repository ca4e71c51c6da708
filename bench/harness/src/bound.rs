//! What a measurement is held against.

use std::fmt;

#[derive(Clone, Copy)]
pub enum Bound {
    AtLeast(f64),
    AtMost(f64),
}

impl Bound {
    /// How far `measured` is on the good side; negative if it misses.
    pub fn margin(self, measured: f64) -> f64 {
        match self {
            Self::AtLeast(least) => measured - least,
            Self::AtMost(most) => most - measured,
        }
    }

    pub fn verdict(self, measured: f64) -> &'static str {
        if self.margin(measured) >= 0.0 {
            "yes"
        } else {
            "**no**"
        }
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::AtLeast(least) => write!(formatter, "at least {least}"),
            Self::AtMost(most) => write!(formatter, "at most {most}"),
        }
    }
}
