//! What the solver costs by itself.

use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;
use harness::{Bound, Targets, figure, print_table, word_like_keys};

use crate::cost::output_of;
use crate::workshop::{Profile, Workshop};

pub fn against_quickphf(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let count = workshop.scaled(1_000_000);
    let keys = workshop.write("keys.txt", &word_like_keys(count).join("\n"))?;
    let title = format!("The solver on {count} keys");
    let mut rows = Vec::new();
    for profile in Profile::ALL {
        let [ours, theirs] = seconds(
            workshop,
            profile,
            [("perfect-map", &keys), ("quickphf", &keys)],
        )?;
        rows.push(vec![
            profile.label().to_owned(),
            figure(ours),
            figure(theirs),
        ]);
        let label = format!(
            "{title}, {}: quickphf_codegen ÷ perfect-map",
            profile.label()
        );
        targets.add(label, theirs / ours, Bound::AtLeast(1.0));
    }
    print_table(
        &format!("{title}, CPU seconds"),
        &["perfect-map", "quickphf_codegen"],
        rows,
    );
    Ok(())
}

pub fn growth(workshop: &Workshop) -> Result<()> {
    let counts = [10_000, 100_000, 1_000_000].map(|count| workshop.scaled(count));
    let file = |count| {
        let keys: String = (0..count).map(|row| format!("row-{row}\n")).collect();
        workshop.write(&format!("{count}-rows.txt"), &keys)
    };
    let files = [file(counts[0])?, file(counts[1])?, file(counts[2])?];
    let mut rows = Vec::new();
    for profile in Profile::ALL {
        let times = seconds(
            workshop,
            profile,
            files.each_ref().map(|file| ("perfect-map", file)),
        )?;
        let mut row = vec![profile.label().to_owned()];
        row.extend(
            times
                .iter()
                .zip(counts)
                .map(|(time, count)| figure(time * 1e9 / count as f64)),
        );
        rows.push(row);
    }
    let headings = counts.map(|count| format!("{count} keys"));
    let title = "The solver on `row-{i}`, nanoseconds a key";
    print_table(title, &headings.each_ref().map(String::as_str), rows);
    Ok(())
}

/// The time of each solver on its file of keys.
fn seconds<const N: usize>(
    workshop: &Workshop,
    profile: Profile,
    jobs: [(&str, &PathBuf); N],
) -> Result<[f64; N]> {
    let solve = workshop.tool("bench/generators", "solve", profile)?;
    workshop.cheapest(
        jobs,
        |&seconds| seconds,
        |(solver, keys)| {
            Ok(output_of(Command::new(&solve).arg(solver).arg(keys))?
                .trim()
                .parse()?)
        },
    )
}
