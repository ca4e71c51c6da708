//! Runs one solver on keys that are in memory already.

use std::fs;
use std::hint::black_box;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, anyhow};
use clap::{Parser, ValueEnum};
use perfect_map_solver::{KeyList, Settings, solve};
use rustix::time::{ClockId, clock_gettime};

/// Prints the CPU seconds that a solver takes.
#[derive(Parser)]
struct Arguments {
    solver: Solver,
    /// A file of one key a line
    keys: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum Solver {
    PerfectMap,
    Quickphf,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let text = fs::read_to_string(arguments.keys)?;
    let keys: Vec<&str> = text.lines().collect();
    let values = vec![0u32; keys.len()];

    let start = cpu_time()?;
    match arguments.solver {
        Solver::PerfectMap => {
            let mut pool = KeyList::default();
            for key in &keys {
                pool.push_text(key).map_err(|mixed| anyhow!("{mixed:?}"))?;
            }
            black_box(solve(&pool, &Settings::default())?);
        }
        // This solves; the code would be written only on display.
        Solver::Quickphf => drop(black_box(quickphf_codegen::build_map(&keys, &values))),
    }
    println!("{}", (cpu_time()? - start).as_secs_f64());
    Ok(())
}

fn cpu_time() -> Result<Duration> {
    Ok(clock_gettime(ClockId::ProcessCPUTime).try_into()?)
}
