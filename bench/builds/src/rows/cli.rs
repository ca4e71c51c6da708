//! What tables of millions of keys cost by the CLI.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use harness::{Bound, word_like_keys};

use crate::cost::Cost;
use crate::program::{Dependency, LOOKUP_IN_TABLE, Program};
use crate::report::{Report, print_table};
use crate::workshop::{Profile, Workshop};

const OUTPUT: &str = "table.rs";

pub fn million(workshop: &Workshop, report: &mut Report) -> Result<()> {
    let keys = word_like_keys(workshop.scaled(1_000_000));
    let (input, output) = (write_csv(workshop, &keys)?, workshop.folder.join(OUTPUT));
    let mut rows = Vec::new();
    let mut measure = |label: &str, generator: &Command, dependency| -> Result<Cost> {
        let generating = cheapest_run(workshop, generator)?;
        let items = format!("include!({output:?});\n{LOOKUP_IN_TABLE}");
        let compiling = Program::prepare(workshop, dependency)?.build_repeatedly(&items, &keys)?;
        rows.push(generating.row(format!("{label}: generating")));
        rows.push(compiling.row(format!("{label}: rustc")));
        Ok(generating + compiling)
    };

    let mut cli = generate(workshop, &input, &output)?;
    let standalone = measure("standalone", &cli, Dependency::None)?;
    let library = measure("`--library`", cli.arg("--library"), Dependency::PerfectMap)?;
    let mut phf =
        Command::new(workshop.tool("bench/generators", "phf-generate", Profile::Release)?);
    let phf = measure("phf_codegen", phf.args([&input, &output]), Dependency::Phf)?;

    let title = format!("{} keys by CLI and rustc", keys.len());
    print_table(&title, &Cost::HEADINGS, rows);
    for (label, cost) in [("standalone", standalone), ("`--library`", library)] {
        let ratio = phf.cpu_seconds / cost.cpu_seconds;
        report.target(
            format!("{title}: phf ÷ {label}"),
            ratio,
            Bound::AtLeast(20.0),
        );
        report.target("Its peak MiB", cost.peak_mib, Bound::AtMost(1024.0));
    }
    Ok(())
}

pub fn ten_million(workshop: &Workshop, report: &mut Report) -> Result<()> {
    let keys = word_like_keys(workshop.scaled(10_000_000));
    let output = workshop.folder.join(OUTPUT);
    let mut rows = Vec::new();
    let mut measure = |keys: &[String]| -> Result<Cost> {
        let cli = generate(workshop, &write_csv(workshop, keys)?, &output)?;
        let cost = cheapest_run(workshop, &cli)?;
        rows.push(cost.row(format!("{} keys", keys.len())));
        Ok(cost)
    };
    let (tenth, all) = (measure(&keys[..keys.len() / 10])?, measure(&keys)?);

    print_table("The CLI alone", &Cost::HEADINGS, rows);
    let label = format!("{} keys by CLI ÷ a tenth of them", keys.len());
    report.target(
        label,
        all.cpu_seconds / tenth.cpu_seconds,
        Bound::AtMost(15.0),
    );
    report.target("Its peak MiB", all.peak_mib, Bound::AtMost(2048.0));
    Ok(())
}

fn write_csv(workshop: &Workshop, keys: &[String]) -> Result<PathBuf> {
    let rows = keys
        .iter()
        .enumerate()
        .map(|(position, key)| format!("{key},{position}\n"));
    workshop.write(
        "keys.csv",
        &("key,value\n".to_owned() + &rows.collect::<String>()),
    )
}

fn generate(workshop: &Workshop, input: &Path, output: &Path) -> Result<Command> {
    let mut command = Command::new(workshop.tool("phf-cli", "perfect-map", Profile::Release)?);
    command
        .arg("generate")
        .arg(input)
        .args(["--value-type", "u32", "-o"])
        .arg(output);
    Ok(command)
}

/// The CLI skips the write if its output is there already, so each run starts from an empty file.
fn cheapest_run(workshop: &Workshop, generator: &Command) -> Result<Cost> {
    workshop.cheapest(
        |cost: &Cost| cost.cpu_seconds,
        || {
            workshop.write(OUTPUT, "")?;
            Cost::of(generator)
        },
    )
}
