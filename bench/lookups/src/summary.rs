//! The results against the lookup targets.

use harness::{Bound, Workload, figure, markdown_table};
use ours::Form;
use peers::Peer;

use crate::contestant::Contestant;
use crate::results::{Cell, Results};

struct Target {
    label: &'static str,
    ratio: fn(&Cell) -> Option<f64>,
    statistic: Statistic,
    bound: Bound,
}

enum Statistic {
    /// Over hits and misses.
    GeometricMean,
    /// Of hits, misses and the mix.
    WorstCell,
}

const TARGETS: &[Target] = &[
    Target {
        label: "Fastest peer ÷ perfect-map",
        ratio: lead,
        statistic: Statistic::GeometricMean,
        bound: Bound::AtLeast(1.3),
    },
    Target {
        label: "The same, in the worst cell of hits, misses and mix",
        ratio: lead,
        statistic: Statistic::WorstCell,
        bound: Bound::AtLeast(0.9),
    },
    Target {
        label: "phf ÷ perfect-map",
        ratio: |cell| peer_over(cell, Peer::Phf, Form::Default),
        statistic: Statistic::GeometricMean,
        bound: Bound::AtLeast(7.0),
    },
    Target {
        label: "phf ÷ a `pub static` in another crate",
        ratio: |cell| peer_over(cell, Peer::Phf, Form::OtherCrate),
        statistic: Statistic::GeometricMean,
        bound: Bound::AtLeast(4.0),
    },
    Target {
        label: "Standalone ÷ library",
        ratio: |cell| form_over(cell, Form::Standalone, Form::Default),
        statistic: Statistic::GeometricMean,
        bound: Bound::AtMost(1.1),
    },
    Target {
        label: "A loop of `get` ÷ `get_batch`, a million packed keys",
        ratio: |cell| form_over(cell, Form::Packed, Form::Batch),
        statistic: Statistic::GeometricMean,
        bound: Bound::AtLeast(1.8),
    },
    Target {
        label: "`#![ignore_case]` ÷ exact",
        ratio: |cell| form_over(cell, Form::IgnoreCase, Form::Default),
        statistic: Statistic::GeometricMean,
        bound: Bound::AtMost(1.3),
    },
    Target {
        label: "`match` ÷ `perfect_match!`, from 50 strings up, in the worst cell",
        ratio: |cell| peer_over(cell, Peer::Match, Form::PerfectMatch),
        statistic: Statistic::WorstCell,
        bound: Bound::AtLeast(2.0),
    },
];

fn lead(cell: &Cell) -> Option<f64> {
    Some(cell.fastest_peer()? / cell.nanoseconds(Contestant::DEFAULT)?)
}

fn peer_over(cell: &Cell, peer: Peer, form: Form) -> Option<f64> {
    Some(cell.nanoseconds(Contestant::Peer(peer))? / cell.nanoseconds(Contestant::Ours(form))?)
}

fn form_over(cell: &Cell, above: Form, below: Form) -> Option<f64> {
    Some(cell.nanoseconds(Contestant::Ours(above))? / cell.nanoseconds(Contestant::Ours(below))?)
}

/// A row for each target that the raced sets and forms bear on.
pub fn against_targets(results: &Results) -> String {
    let header = ["Ratio of times", "Measured", "Target", "Met", "Worst cell"];
    let mut rows = vec![header.map(str::to_owned).to_vec()];
    rows.extend(TARGETS.iter().filter_map(|target| target.row(results)));
    format!(
        "### Targets\n\nGeometric means over hits and misses, unless the row says otherwise.\n\n{}",
        markdown_table(&rows)
    )
}

impl Target {
    fn row(&self, results: &Results) -> Option<Vec<String>> {
        let workloads: &[Workload] = match self.statistic {
            Statistic::GeometricMean => &[Workload::Hits, Workload::Misses],
            Statistic::WorstCell => &[Workload::Hits, Workload::Misses, Workload::Mix],
        };
        let ratios: Vec<(f64, &Cell)> = results
            .cells(workloads)
            .filter_map(|cell| Some(((self.ratio)(cell)?, cell)))
            .collect();
        let margin = |ratio| self.bound.margin(ratio);
        let &(worst, cell) = ratios
            .iter()
            .min_by(|a, b| margin(a.0).total_cmp(&margin(b.0)))?;
        let measured = match self.statistic {
            Statistic::WorstCell => worst,
            Statistic::GeometricMean => {
                let logarithms = ratios.iter().map(|(ratio, _)| ratio.ln());
                (logarithms.sum::<f64>() / ratios.len() as f64).exp()
            }
        };
        Some(vec![
            self.label.to_owned(),
            figure(measured),
            self.bound.to_string(),
            self.bound.verdict(measured).to_owned(),
            format!(
                "{} {} {}",
                cell.set.name,
                cell.workload.label(),
                figure(worst)
            ),
        ])
    }
}
