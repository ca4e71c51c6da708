//! What the solver costs by itself.

use std::path::Path;
use std::process::Command;

use anyhow::Result;
use harness::{Bound, figure, word_like_keys};

use crate::cost::output_of;
use crate::report::{Report, print_table};
use crate::workshop::{Profile, Workshop};

pub fn against_quickphf(workshop: &Workshop, report: &mut Report) -> Result<()> {
    let count = workshop.scaled(1_000_000);
    let keys = workshop.write("keys.txt", &word_like_keys(count).join("\n"))?;
    let title = format!("The solver on {count} keys");
    let mut rows = Vec::new();
    for profile in Profile::ALL {
        let ours = seconds(workshop, "perfect-map", profile, &keys)?;
        let theirs = seconds(workshop, "quickphf", profile, &keys)?;
        rows.push(vec![
            profile.label().to_owned(),
            figure(ours),
            figure(theirs),
        ]);
        let label = format!(
            "{title}, {}: quickphf_codegen ÷ perfect-map",
            profile.label()
        );
        report.target(label, theirs / ours, Bound::AtLeast(1.0));
    }
    print_table(
        &format!("{title}, CPU seconds"),
        &["perfect-map", "quickphf_codegen"],
        rows,
    );
    Ok(())
}

pub fn growth(workshop: &Workshop, report: &mut Report) -> Result<()> {
    let counts = [10_000, 100_000, 1_000_000].map(|count| workshop.scaled(count));
    let mut rows = Vec::new();
    for profile in Profile::ALL {
        let mut times = Vec::new();
        for count in counts {
            let keys: String = (0..count).map(|row| format!("row-{row}\n")).collect();
            times.push(seconds(
                workshop,
                "perfect-map",
                profile,
                &workshop.write("keys.txt", &keys)?,
            )?);
        }
        let milliseconds = times.iter().map(|seconds| figure(seconds * 1e3));
        rows.push(
            [profile.label().to_owned()]
                .into_iter()
                .chain(milliseconds)
                .collect(),
        );
        let steepest = times
            .windows(2)
            .map(|pair| pair[1] / pair[0])
            .fold(0.0, f64::max);
        let label = format!(
            "`row-{{i}}`, {}: the most that ten times the keys cost",
            profile.label()
        );
        report.target(label, steepest, Bound::AtMost(15.0));
    }
    let headings = counts.map(|count| format!("{count} keys"));
    let title = "The solver on `row-{i}`, CPU milliseconds";
    print_table(title, &headings.each_ref().map(String::as_str), rows);
    Ok(())
}

fn seconds(workshop: &Workshop, solver: &str, profile: Profile, keys: &Path) -> Result<f64> {
    let mut solve = Command::new(workshop.tool("bench/generators", "solve", profile)?);
    solve.arg(solver).arg(keys);
    workshop.cheapest(
        |&seconds| seconds,
        || Ok(output_of(&mut solve)?.trim().parse()?),
    )
}
