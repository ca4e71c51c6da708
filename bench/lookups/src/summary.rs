//! The results against the lookup targets.

use harness::{cells, figure, geometric_mean, markdown_table};

use crate::results::{Cell, Results};
use crate::targets::{Statistic, TARGETS, Target};

/// A row for each target that the raced sets and forms bear on.
pub fn against_targets(results: &Results) -> String {
    let header = ["Ratio of times", "Measured", "Target", "Met", "Worst cell"];
    let mut rows = vec![cells(header)];
    rows.extend(TARGETS.iter().filter_map(|target| row(target, results)));
    format!(
        "### Targets\n\nGeometric means over hits and misses, unless the row says otherwise.\n\n{}",
        markdown_table(&rows)
    )
}

fn row(target: &Target, results: &Results) -> Option<Vec<String>> {
    let ratios: Vec<(f64, &Cell)> = results
        .cells(target.workloads)
        .filter_map(|cell| Some(((target.ratio)(cell)?, cell)))
        .collect();
    let margin = |ratio| target.bound.margin(ratio);
    let &(worst, cell) = ratios
        .iter()
        .min_by(|a, b| margin(a.0).total_cmp(&margin(b.0)))?;
    let measured = match target.statistic {
        Statistic::WorstCell => worst,
        Statistic::GeometricMean => geometric_mean(ratios.iter().map(|&(ratio, _)| ratio)),
    };
    let (set, workload) = (cell.set.name, cell.workload.label());
    Some(vec![
        target.label.to_owned(),
        figure(measured),
        target.bound.to_string(),
        target.bound.verdict(measured).to_owned(),
        format!("{set} {workload} {}", figure(worst)),
    ])
}
