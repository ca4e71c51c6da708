//! Runs commands, and measures them with GNU time.

use std::ops::Add;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use harness::figure;

/// What a command and all its children used.
#[derive(Clone, Copy)]
pub struct Cost {
    pub cpu_seconds: f64,
    /// Of the largest single process.
    pub peak_mib: f64,
}

impl Cost {
    pub const HEADINGS: [&str; 2] = ["CPU seconds", "Peak MiB"];

    pub fn of(command: &Command) -> Result<Self> {
        let mut timed = Command::new("/usr/bin/time");
        timed.args(["--format", "%U %S %M", "--output", "/dev/stdout"]);
        let printed = output_of(timed.arg(command.get_program()).args(command.get_args()))?;
        let fields = printed.lines().last().unwrap_or_default().split(' ');
        let numbers: Vec<f64> = fields.map(str::parse).collect::<Result<_, _>>()?;
        let [user, system, peak_kib] = <[f64; 3]>::try_from(&numbers[..])?;
        Ok(Self {
            cpu_seconds: user + system,
            peak_mib: peak_kib / 1024.0,
        })
    }

    pub fn seconds(&self) -> f64 {
        self.cpu_seconds
    }

    pub fn row(self, label: impl Into<String>) -> Vec<String> {
        vec![
            label.into(),
            figure(self.cpu_seconds),
            figure(self.peak_mib),
        ]
    }
}

/// One step after another.
impl Add for Cost {
    type Output = Self;

    fn add(self, next: Self) -> Self {
        Self {
            cpu_seconds: self.cpu_seconds + next.cpu_seconds,
            peak_mib: self.peak_mib.max(next.peak_mib),
        }
    }
}

/// The standard output of a command that must succeed.
pub fn output_of(command: &mut Command) -> Result<String> {
    let output = command
        .output()
        .with_context(|| format!("cannot run {command:?}"))?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(
        output.status.success(),
        "{command:?} failed:\n{errors:.4000}"
    );
    Ok(String::from_utf8(output.stdout)?)
}
