//! Races an index of a record table against a plain map of the same keys. Each lookup reads a field
//! of the row that it finds.

mod form;

use anyhow::Result;
use form::{Form, OUTPUTS};
use harness::{
    Bound, Course, KeySet, LEAST_QUERIES, cells, figure, geometric_mean, markdown_table, run_heats,
};

include!(concat!(env!("OUT_DIR"), "/entrants.rs"));

const ROUNDS: usize = 12;
const BOUND: Bound = Bound::AtMost(1.2);
const INDEXES: [&str; 2] = ["index", "index with gaps"];

fn main() -> Result<()> {
    let mut sets = KeySet::load_all()?;
    sets.retain(|set| ENTRANTS.iter().any(|entrant| entrant.set == set.name));
    let courses = Course::all(&sets, LEAST_QUERIES)?;
    let mut heats = Vec::from_iter(courses.iter().map(|course| {
        let entrants = ENTRANTS
            .iter()
            .filter(|entrant| entrant.set == course.set.name);
        course.heat(entrants.map(|entrant| (entrant.contestant, entrant.run)))
    }));
    run_heats(&mut heats, ROUNDS)?;

    let mut targets = vec![cells([
        "Time over a plain map's",
        "Worst",
        "Geometric mean",
        "Bound",
        "Met",
    ])];
    for (output, forms) in OUTPUTS {
        let mut rows = vec![cells([
            "Keys",
            "Workload",
            "Map",
            "Index",
            "Index with gaps",
        ])];
        let mut ratios = [Vec::new(), Vec::new()];
        for (course, heat) in courses.iter().zip(&heats) {
            let [map, indexes @ ..] =
                forms.map(|form| heat.nanoseconds(form).expect("each set has every form"));
            let keys = format!("{} ({})", course.set.name, course.set.keys.len());
            let mut row = vec![keys, course.workload.label().into(), figure(map)];
            for (time, ratios) in indexes.into_iter().zip(&mut ratios) {
                row.push(format!("{} ({:.2}x)", figure(time), time / map));
                ratios.push(time / map);
            }
            rows.push(row);
        }
        println!(
            "### Nanoseconds a lookup, {output}\n\n{}",
            markdown_table(&rows)
        );
        for (index, ratios) in INDEXES.into_iter().zip(ratios) {
            let mean = geometric_mean(ratios.iter().copied());
            let worst = ratios.into_iter().fold(0.0, f64::max);
            let label = format!("An {index}, {output}");
            targets.push(vec![
                label,
                figure(worst),
                figure(mean),
                BOUND.to_string(),
                BOUND.verdict(mean).into(),
            ]);
        }
    }
    println!("### Targets\n\n{}", markdown_table(&targets));
    Ok(())
}
