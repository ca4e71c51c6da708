//! What tables of millions of keys cost by the CLI.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use harness::{Bound, Targets, print_table, word_like_keys};

use crate::cost::Cost;
use crate::program::{Dependency, Program, Usage};
use crate::workshop::{Profile, Workshop};

const OUTPUT: &str = "table.rs";

/// A compact table gives the number itself, and the others a reference.
const LOOKUP: &str =
    "fn lookup(key: &str) -> Option<u32> { TABLE.get(key).map(|value| value.to_owned()) }";

pub fn million(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let keys = word_like_keys(workshop.scaled(1_000_000));
    let (input, output) = (write_csv(workshop, &keys)?, workshop.folder.join(OUTPUT));
    let mut rows = Vec::new();
    let mut measure = |label: &str, generator: &Command, dependency| -> Result<Cost> {
        let [generating] = cheapest_runs(workshop, [generator])?;
        let items = format!("include!({output:?});\n{LOOKUP}");
        let program = Program::prepare(workshop, dependency)?;
        let [compiling] = workshop.cheapest([program], Cost::seconds, |program| {
            program.build(&items, Usage::LookedUp, &keys)
        })?;
        rows.push(generating.row(format!("{label}: generating")));
        rows.push(compiling.row(format!("{label}: rustc")));
        Ok(generating + compiling)
    };

    let mut cli = generate(workshop, &input, &output)?;
    let standalone = measure("standalone", &cli, Dependency::None)?;
    let library = measure("`--library`", cli.arg("--library"), Dependency::PerfectMap)?;
    let mut cli = generate(workshop, &input, &output)?;
    let compact = measure("`--compact`", cli.arg("--compact"), Dependency::None)?;
    let mut phf =
        Command::new(workshop.tool("bench/generators", "phf-generate", Profile::Release)?);
    let phf = measure("phf_codegen", phf.args([&input, &output]), Dependency::Phf)?;

    let title = format!("{} keys by CLI and rustc", keys.len());
    print_table(&title, &Cost::HEADINGS, rows);
    let ours = [
        ("standalone", standalone, 20.0),
        ("`--library`", library, 20.0),
        ("`--compact`", compact, 35.0),
    ];
    for (label, cost, least) in ours {
        let ratio = phf.cpu_seconds / cost.cpu_seconds;
        targets.add(
            format!("{title}: phf ÷ {label}"),
            ratio,
            Bound::AtLeast(least),
        );
        targets.add("Its peak MiB", cost.peak_mib, Bound::AtMost(1024.0));
    }
    Ok(())
}

pub fn ten_million(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let keys = word_like_keys(workshop.scaled(10_000_000));
    let output = workshop.folder.join(OUTPUT);
    let cli = |count| generate(workshop, &write_csv(workshop, &keys[..count])?, &output);
    let counts = [keys.len() / 10, keys.len()];
    let [tenth, all] = cheapest_runs(workshop, [&cli(counts[0])?, &cli(counts[1])?])?;

    let row = |(count, cost): (usize, Cost)| cost.row(format!("{count} keys"));
    let rows = counts.into_iter().zip([tenth, all]).map(row);
    print_table("The CLI alone", &Cost::HEADINGS, rows);
    let label = format!("{} keys by CLI ÷ a tenth of them", keys.len());
    targets.add(
        label,
        all.cpu_seconds / tenth.cpu_seconds,
        Bound::AtMost(15.0),
    );
    targets.add("Its peak MiB", all.peak_mib, Bound::AtMost(2048.0));
    Ok(())
}

fn write_csv(workshop: &Workshop, keys: &[String]) -> Result<PathBuf> {
    let rows = keys
        .iter()
        .enumerate()
        .map(|(position, key)| format!("{key},{position}\n"));
    workshop.write(
        &format!("{}-keys.csv", keys.len()),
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
fn cheapest_runs<const N: usize>(
    workshop: &Workshop,
    generators: [&Command; N],
) -> Result<[Cost; N]> {
    workshop.cheapest(generators, Cost::seconds, |generator| {
        workshop.write(OUTPUT, "")?;
        Cost::of(generator)
    })
}
