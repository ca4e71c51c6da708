//! The verdicts that end the report.

use harness::{Bound, figure, markdown_table};
use std::fmt;

#[derive(Default)]
pub struct Targets(Vec<Vec<String>>);

impl Targets {
    pub fn add(&mut self, what: String, measured: f64, bound: Bound) {
        self.0.push(vec![
            what,
            figure(measured),
            bound.to_string(),
            bound.verdict(measured).into(),
        ]);
    }
}

impl fmt::Display for Targets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header = ["", "Measured", "Target", "Met"].map(String::from).to_vec();
        f.write_str(&markdown_table(&[&[header], &self.0[..]].concat()))
    }
}
