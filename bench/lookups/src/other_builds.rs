//! Builds and runs the contestants that need a program of their own.

use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use apart::Apart;
use harness::{KeySet, is_listed};

pub struct Time {
    pub set: String,
    pub workload: String,
    pub contestant: Apart,
    pub nanoseconds: f64,
}

pub fn times(sets: &[KeySet], rounds: usize) -> Result<Vec<Time>> {
    let builds = [
        ("RACE_PEERS", "ptrhash", "release"),
        ("RACE_FORMS", "unoptimised", "dev"),
    ];
    let mut times = Vec::new();
    for (variable, feature, profile) in builds {
        if !is_listed(variable, feature) {
            continue;
        }
        let output = Command::new(env!("CARGO"))
            .args(["run", "--package", "apart", "--manifest-path"])
            .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/../Cargo.toml"))
            .args(["--profile", profile, "--features", feature, "--"])
            .arg(rounds.to_string())
            .args(sets.iter().map(|set| set.name))
            .stderr(Stdio::inherit())
            .output()?;
        ensure!(output.status.success(), "the {feature} race failed");
        for line in String::from_utf8(output.stdout)?.lines() {
            times.push(parse(line).with_context(|| format!("cannot read {line:?}"))?);
        }
    }
    Ok(times)
}

fn parse(line: &str) -> Result<Time> {
    let [set, workload, label, nanoseconds] = line.split('\t').collect::<Vec<_>>()[..] else {
        bail!("expected four fields");
    };
    let contestant = Apart::ALL.into_iter().find(|one| one.label() == label);
    Ok(Time {
        set: set.to_owned(),
        workload: workload.to_owned(),
        contestant: contestant.context("no such contestant")?,
        nanoseconds: nanoseconds.parse()?,
    })
}
