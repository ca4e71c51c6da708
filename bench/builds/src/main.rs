//! The race for the cheapest builds: CPU time, peak memory and bytes, beside the peers'.

mod board;
mod cost;
mod executable;
mod program;
mod rows;
mod subject;
mod workshop;

use anyhow::Result;
use clap::{Parser, ValueEnum};
use harness::Targets;
use workshop::Workshop;

/// Measures what tables cost to build, and prints the results as Markdown.
#[derive(Parser)]
struct Arguments {
    /// The rows to measure [default: all]
    rows: Vec<Row>,
    /// Divides every key count by this, for a quick trial
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=1000))]
    scale_down: u16,
    /// How often each step runs; its cheapest run counts. A step of over 30 s runs once
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// The version of Rust that compiles firmware
    #[arg(long, default_value = "1.85")]
    firmware_rust: String,
}

#[derive(Clone, Copy, ValueEnum)]
enum Row {
    /// 100,000 keys by macro, against phf and hashify
    Macro,
    /// A million keys by CLI and rustc, against phf_codegen and rustc (minutes, and 9 GiB)
    Million,
    /// The solver alone on a million keys, against quickphf_codegen
    Solver,
    /// The solver on `row-{i}`, from ten thousand keys to a million
    Growth,
    /// A cold build of a hello-world, against phf
    Cold,
    /// Bytes and relocations in a stripped binary
    Size,
    /// Bytes and relocations of sets, text, lists and a vocabulary, by default and with `--compact`
    Compact,
    /// The bytes of three published crates' own tables, against ours
    Published,
    /// Ten million keys by CLI, against one million
    TenMillion,
    /// 100 functions that call `get` through a reference, against phf
    Reference,
    /// 100 functions that call `get` on the static, against phf
    Static,
    /// 200 tables of 20 keys, against phf
    Tables,
    /// 50 and 200 calls of `get` in one function
    Calls,
    /// Flash and stack on a Cortex-M4 in the dev profile, against phf
    FirmwareDev,
    /// Flash and panic paths on a Cortex-M4 at opt-level "s"
    Firmware,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let workshop = Workshop::open(
        arguments.scale_down.into(),
        arguments.runs.into(),
        arguments.firmware_rust,
    )?;
    let rows = match arguments.rows.as_slice() {
        [] => Row::value_variants(),
        chosen => chosen,
    };

    let mut targets = Targets::default();
    for row in rows {
        let measure = match row {
            Row::Macro => rows::macros::large_table,
            Row::Cold => rows::macros::cold_build,
            Row::Million => rows::cli::million,
            Row::TenMillion => rows::cli::ten_million,
            Row::Solver => rows::solver::against_quickphf,
            Row::Growth => |workshop: &_, _: &mut _| rows::solver::growth(workshop),
            Row::Size => rows::size::stripped_binaries,
            Row::Compact => rows::compact::tables,
            Row::Published => rows::published::crates,
            Row::Reference => rows::callers::through_a_reference,
            Row::Static => rows::callers::on_the_static,
            Row::Tables => rows::callers::many_tables,
            Row::Calls => rows::callers::one_function,
            Row::FirmwareDev => rows::firmware::unoptimised,
            Row::Firmware => rows::firmware::optimised,
        };
        measure(&workshop, &mut targets)?;
    }
    print!("{targets}");
    Ok(())
}
