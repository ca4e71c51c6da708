//! The folder in which everything is built, `target/build-race/`, and the tools that build there.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::cost::output_of;

/// A step that takes longer is steady enough after one run.
const LONGEST_REPEATED_SECONDS: f64 = 30.0;

pub struct Workshop {
    pub repository: PathBuf,
    pub folder: PathBuf,
    pub firmware_rust: String,
    scale_down: usize,
    runs: usize,
}

#[derive(Clone, Copy)]
pub enum Profile {
    Release,
    /// As macros and build scripts are compiled.
    Unoptimised,
}

impl Profile {
    pub const ALL: [Self; 2] = [Self::Release, Self::Unoptimised];

    pub fn label(self) -> &'static str {
        match self {
            Self::Release => "optimised",
            Self::Unoptimised => "unoptimised",
        }
    }
}

impl Workshop {
    pub fn open(scale_down: usize, runs: usize, firmware_rust: String) -> Result<Self> {
        let repository = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../..")
            .canonicalize()?;
        let folder = repository.join("target/build-race");
        fs::create_dir_all(&folder)?;
        Ok(Self {
            repository,
            folder,
            firmware_rust,
            scale_down,
            runs,
        })
    }

    pub fn scaled(&self, keys: usize) -> usize {
        keys / self.scale_down
    }

    /// Measures the rivals in turn, several times over, and keeps each one's run with the fewest
    /// `seconds`.
    pub fn cheapest<Rival, T, const N: usize>(
        &self,
        rivals: [Rival; N],
        seconds: fn(&T) -> f64,
        mut measure: impl FnMut(&Rival) -> Result<T>,
    ) -> Result<[T; N]> {
        let mut cheapest: [Option<T>; N] = [const { None }; N];
        for _ in 0..self.runs {
            for (rival, cheapest) in rivals.iter().zip(&mut cheapest) {
                let least = cheapest.as_ref().map(seconds);
                if least.is_some_and(|least| least > LONGEST_REPEATED_SECONDS) {
                    continue;
                }
                let run = measure(rival)?;
                if least.is_none_or(|least| seconds(&run) < least) {
                    *cheapest = Some(run);
                }
            }
        }
        Ok(cheapest.map(|run| run.expect("there is at least one round")))
    }

    pub fn write(&self, name: &str, contents: &str) -> Result<PathBuf> {
        let path = self.folder.join(name);
        fs::write(&path, contents)?;
        Ok(path)
    }

    /// Builds a binary of the package in the repository's folder `package`, and gives its path.
    pub fn tool(&self, package: &str, binary: &str, profile: Profile) -> Result<PathBuf> {
        let (profile, subfolder) = match profile {
            Profile::Release => ("release", "release"),
            Profile::Unoptimised => ("dev", "debug"),
        };
        let target = self.folder.join("tools");
        let mut build = cargo_build(&self.repository.join(package), &target, profile);
        output_of(build.args(["--bin", binary]))?;
        Ok(target.join(subfolder).join(binary))
    }
}

pub fn cargo_build(package: &Path, target: &Path, profile: &str) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.args(["build", "--profile", profile]);
    command
        .arg("--manifest-path")
        .arg(package.join("Cargo.toml"));
    command.arg("--target-dir").arg(target);
    command
}
