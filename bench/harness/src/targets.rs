//! What measurements are held against, and the verdicts that end a report.

use std::fmt;

use crate::{cells, figure, markdown_table};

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

#[derive(Default)]
pub struct Targets(Vec<Vec<String>>);

impl Targets {
    pub fn add(&mut self, label: impl Into<String>, measured: f64, bound: Bound) {
        let (limit, verdict) = (bound.to_string(), bound.verdict(measured));
        self.0
            .push(cells([&label.into(), &figure(measured), &limit, verdict]));
    }
}

impl fmt::Display for Targets {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header = cells(["", "Measured", "Target", "Met"]);
        let table = markdown_table(&[&[header], &self.0[..]].concat());
        write!(formatter, "### Targets\n\n{table}")
    }
}

pub fn geometric_mean(ratios: impl IntoIterator<Item = f64>) -> f64 {
    let logarithms = Vec::from_iter(ratios.into_iter().map(f64::ln));
    (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp()
}
