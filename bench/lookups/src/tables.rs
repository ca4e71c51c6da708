//! The times, as Markdown.

use std::fmt::Write;

use apart::Apart;
use harness::{KeySet, Workload, figure, markdown_table};
use ours::Form;
use peers::Peer;

use crate::contestant::Contestant;
use crate::results::{Cell, Results};

/// A table of perfect-map and the peers for each workload, and some of perfect-map's forms.
pub fn times(results: &Results) -> String {
    let mut text = String::new();
    for workload in Workload::ALL.into_iter().chain([Workload::Reading]) {
        let table = beside_peers(results, workload);
        let _ = write!(
            text,
            "### Nanoseconds a lookup: {}\n\n{table}\n",
            workload.label()
        );
    }
    let workloads = Workload::ALL.map(Workload::label).join(" / ");
    for (heading, columns) in form_tables() {
        if let Some(table) = forms(results, &columns) {
            let _ = write!(text, "### {heading}: {workloads}\n\n{table}\n");
        }
    }
    text
}

/// The heading and the columns of each.
fn form_tables() -> [(&'static str, Vec<Contestant>); 6] {
    use Form::*;
    let ours = |forms: &[Form]| forms.iter().copied().map(Contestant::Ours).collect();
    let unoptimised = [
        Apart::UnoptimisedDefault,
        Apart::UnoptimisedPacked,
        Apart::UnoptimisedPhf,
    ];
    [
        (
            "How the table is made",
            ours(&[Default, Packed, BuildScript, Standalone, Constant]),
        ),
        (
            "How it is reached",
            ours(&[OtherModule, OtherCrate, Opaque, PerfectMatch]),
        ),
        (
            "Ignoring case",
            ours(&[IgnoreCase, Folding, StandaloneIgnoreCase, StandaloneFolding]),
        ),
        (
            "Other keys",
            ours(&[UniCase, UniCaseFxHash, Enum, EnumMatch]),
        ),
        ("`get_or`", ours(&[GetOr, StandaloneGetOr, OtherCrateGetOr])),
        ("Unoptimised", unoptimised.map(Contestant::Apart).to_vec()),
    ]
}

fn beside_peers(results: &Results, workload: Workload) -> String {
    let contestants: Vec<_> = [Contestant::DEFAULT, Form::GetOr.into()]
        .into_iter()
        .chain(Contestant::peers())
        .collect();
    let labels = contestants.iter().map(|contestant| contestant.label());
    let header = ["Key set", "Keys"]
        .into_iter()
        .chain(labels)
        .chain(["Lead"]);

    let mut rows = vec![header.map(str::to_owned).collect()];
    for cell in results.cells(&[workload]) {
        let Some(fastest_peer) = cell.fastest_peer() else {
            continue;
        };
        let ours = cell.nanoseconds(Contestant::DEFAULT);
        let fastest = ours.map_or(fastest_peer, |ours| ours.min(fastest_peer));
        let mut row = vec![cell.set.name.to_owned(), cell.set.keys.len().to_string()];
        row.extend(
            contestants
                .iter()
                .map(|&contestant| match cell.nanoseconds(contestant) {
                    Some(time) if time == fastest => format!("**{}**", figure(time)),
                    time => figure_or_dash(time),
                }),
        );
        row.push(figure_or_dash(ours.map(|ours| fastest_peer / ours)));
        rows.push(row);
    }
    markdown_table(&rows)
}

/// `None` if none of these forms raced.
fn forms(results: &Results, columns: &[Contestant]) -> Option<String> {
    let labels = columns.iter().map(|contestant| contestant.label());
    let header = ["Key set"].into_iter().chain(labels);
    let mut rows = vec![header.map(str::to_owned).collect()];
    let cells: Vec<&Cell> = results.cells(&Workload::ALL).collect();
    for cells in cells.chunk_by(|a, b| a.set.name == b.set.name) {
        let times = |&form: &Contestant| {
            let times = cells.iter().filter_map(|cell| cell.nanoseconds(form));
            times.map(figure).collect::<Vec<_>>().join(" / ")
        };
        let mut row = vec![cells[0].set.name.to_owned()];
        row.extend(columns.iter().map(times));
        if row[1..].iter().any(|times| !times.is_empty()) {
            rows.push(row);
        }
    }
    (rows.len() > 1).then(|| markdown_table(&rows))
}

/// Who sat out which key sets, and why.
pub fn omissions(sets: &[KeySet]) -> String {
    let mut text = String::new();
    for peer in Peer::ALL {
        let omitted: Vec<(&str, &str)> = sets
            .iter()
            .filter_map(|set| Some((peer.omission(set)?, set.name)))
            .collect();
        for group in omitted.chunk_by(|a, b| a.0 == b.0) {
            let names: Vec<&str> = group.iter().map(|&(_, name)| name).collect();
            let (label, reason) = (Contestant::Peer(peer).label(), group[0].0);
            let _ = writeln!(
                text,
                "- {label} {reason}: left out of {}.",
                names.join(", ")
            );
        }
    }
    text + "- Lead is the fastest peer's time over perfect-map's. ptrhash is phf with that feature, timed in a \
        program of its own; frozen is frozen-collections; \
        foldhash and FxHash are std's `HashMap` with those hashers.\n\n"
}

fn figure_or_dash(number: Option<f64>) -> String {
    number.map_or_else(|| "-".to_owned(), figure)
}
