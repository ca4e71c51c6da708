//! Prints measurements as they come, and the targets at the end.

use harness::{Bound, figure, markdown_table};

#[derive(Default)]
pub struct Report {
    targets: Vec<Vec<String>>,
}

impl Report {
    pub fn target(&mut self, label: impl Into<String>, measured: f64, bound: Bound) {
        let verdict = bound.verdict(measured).to_owned();
        self.targets.push(vec![
            label.into(),
            figure(measured),
            bound.to_string(),
            verdict,
        ]);
    }

    pub fn print_targets(self) {
        print_table("Targets", &["Measured", "Target", "Met"], self.targets);
    }
}

/// Each row starts with a label, which has no heading.
pub fn print_table(title: &str, headings: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
    let header = [""]
        .iter()
        .chain(headings)
        .map(|&heading| heading.to_owned())
        .collect();
    let rows: Vec<_> = [header].into_iter().chain(rows).collect();
    println!("### {title}\n\n{}", markdown_table(&rows));
}
