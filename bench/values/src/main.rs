//! Races a hit that reads its value: from a plain array, in the default layout, and compact.

mod form;

use anyhow::Result;
use form::{Form, VALUES};
use harness::{Bound, Heat, KeySet, LEAST_QUERIES, Pace, Queries, Targets, Workload};
use harness::{figure, geometric_mean, print_table, run_heats};

include!(concat!(env!("OUT_DIR"), "/entrants.rs"));

const ROUNDS: usize = 12;

fn main() -> Result<()> {
    let mut sets = KeySet::load_all()?;
    sets.retain(|set| ENTRANTS.iter().any(|entrant| entrant.set == set.name));
    let queries = Vec::from_iter(
        sets.iter()
            .map(|set| Queries::new(set, Workload::Hits, LEAST_QUERIES)),
    );
    let (mut heats, mut labels) = (Vec::new(), Vec::new());
    for (set, queries) in sets.iter().zip(&queries) {
        for (values, forms) in VALUES {
            let runs = forms.map(|form| {
                let entrant = ENTRANTS
                    .iter()
                    .find(|entrant| (entrant.set, entrant.contestant) == (set.name, form));
                entrant.expect("each set has every form").run
            });
            let label = format!("{} ({}), {values}", set.name, set.keys.len());
            let mut heat = Heat::new(&label, queries.count(), runs[0](queries, Pace::Independent));
            for (form, run) in forms.into_iter().zip(runs) {
                heat.enter(form, move || run(queries, Pace::Independent));
            }
            heats.push(heat);
            labels.push(label);
        }
    }
    run_heats(&mut heats, ROUNDS)?;

    let times = Vec::from_iter(
        heats
            .iter()
            .map(|heat| Vec::from_iter(heat.times().map(|(_, time)| time))),
    );
    let row = |(label, times): (String, &Vec<f64>)| {
        let beside =
            |at: usize| format!("{} ({:.2}x)", figure(times[at]), times[at] / times[at - 1]);
        vec![label, figure(times[0]), beside(1), beside(2)]
    };
    print_table(
        "Nanoseconds a hit",
        &["Array", "Default", "Compact"],
        labels.into_iter().zip(&times).map(row),
    );

    let mut targets = Targets::default();
    for (at, label, most) in [(1, "Default ÷ array", 1.2), (2, "Compact ÷ default", 2.2)] {
        let ratios = times.iter().map(|times| times[at] / times[at - 1]);
        targets.add(
            format!("{label}, geometric mean"),
            geometric_mean(ratios.clone()),
            Bound::AtMost(most),
        );
        targets.add(
            format!("{label}, worst"),
            ratios.fold(0.0, f64::max),
            Bound::AtMost(most),
        );
    }
    print!("{targets}");
    Ok(())
}
