//! The results as Markdown, ending with the targets.

use crate::{contestants::Contestant, size::Sizes};
use harness::{Bound, Heat, Pace, Targets, cells, figure, markdown_table};

/// What one heat measures.
pub struct Race {
    pub table: &'static str,
    pub workload: &'static str,
    pub pace: Pace,
}

type Outcome<'a> = (&'a Race, &'a Heat<'a, Contestant>);

const OURS: [(Contestant, &str); 3] = [
    (Contestant::Standalone, "Standalone"),
    (Contestant::Library, "Library"),
    (Contestant::OtherCrate, "Library, another crate"),
];
const PEERS: [(Contestant, &str); 2] = [
    (Contestant::Peer, "unicode-ident or binary search"),
    (Contestant::JoinedSearch, "Search of joined ranges"),
];

pub fn markdown<'a>(races: &'a [Race], heats: &'a [Heat<'a, Contestant>], sizes: &Sizes) -> String {
    let at = |pace| {
        Vec::from_iter(
            races
                .iter()
                .zip(heats)
                .filter(|(race, _)| race.pace == pace),
        )
    };
    let (independent, chained) = (at(Pace::Independent), at(Pace::Chained));
    format!(
        "Nanoseconds a lookup, of independent non-ASCII characters:\n\n{}\n\
         The same, when each waits for the answer before it:\n\n{}\n{}\n\
         {}\nEach is for its worst workload of independent lookups.\n",
        times(&independent),
        times(&chained),
        bytes(sizes),
        targets(&independent, sizes)
    )
}

fn times(outcomes: &[Outcome]) -> String {
    let columns = || OURS.iter().chain(&PEERS);
    let mut rows = vec![cells(["Table", "Characters"])];
    rows[0].extend(columns().map(|(_, name)| name.to_string()));
    for (race, heat) in outcomes {
        let times = columns().map(|(contestant, _)| heat.nanoseconds(*contestant));
        let times = Vec::from_iter(times.map(|time| time.map(figure).unwrap_or_default()));
        rows.push([cells([race.table, race.workload]), times].concat());
    }
    markdown_table(&rows)
}

fn bytes(sizes: &Sizes) -> String {
    let measured = [
        ("XID_Start and XID_Continue", sizes.our_xid),
        ("unicode-ident", sizes.unicode_ident),
        ("Scripts", sizes.our_scripts),
        ("The file's ranges", sizes.listed_ranges),
        ("Those ranges, joined", sizes.joined_ranges),
    ];
    let rows = measured.map(|(name, bytes)| cells([name, &bytes.to_string()]));
    markdown_table(&[&[cells(["Data", "Bytes"])], &rows[..]].concat())
}

fn targets(outcomes: &[Outcome], sizes: &Sizes) -> Targets {
    let mut targets = Targets::default();
    let slowest = |table: &str, ours| {
        let heats = outcomes
            .iter()
            .filter(|(race, _)| race.table.starts_with(table));
        let ratio = |(_, heat): &Outcome| {
            Some(heat.nanoseconds(ours)? / heat.nanoseconds(Contestant::Peer)?)
        };
        heats.filter_map(ratio).fold(0.0, f64::max)
    };
    for (ours, form) in OURS {
        let name = format!("XID, time over unicode-ident's: {form}");
        targets.add(name, slowest("XID", ours), Bound::AtMost(1.25));
    }
    let size = sizes.our_xid as f64 / sizes.unicode_ident as f64;
    targets.add("XID, size over unicode-ident's", size, Bound::AtMost(1.25));
    for (ours, form) in OURS {
        let name = format!("Scripts, speed over the search's: {form}");
        targets.add(name, slowest("Scripts", ours).recip(), Bound::AtLeast(5.0));
    }
    let size = sizes.our_scripts as f64 / sizes.listed_ranges as f64;
    targets.add("Scripts, size over its ranges'", size, Bound::AtMost(1.0));
    targets
}
