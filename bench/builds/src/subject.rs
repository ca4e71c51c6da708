//! Programs that look up each line of their input, measured by what their stripped binaries gain.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::cost::{Cost, output_of};
use crate::workshop::{Profile, Workshop, cargo_build};

/// Prints the sum of `lookup` over the lines, each weighted by its number. It uses both helpers
/// itself, so that they count for no table.
const MAIN: &str = r#"
fn digest(items: impl IntoIterator<Item = impl Into<u64>>) -> u64 {
    items.into_iter().fold(1, |sum, item| sum.wrapping_mul(31).wrapping_add(item.into()))
}
fn code_point(line: &str, at: usize) -> char {
    let number = line.split(' ').nth(at).and_then(|digits| u32::from_str_radix(digits, 16).ok());
    number.and_then(char::from_u32).unwrap_or_default()
}
fn main() {
    let mut sum = 0_u64;
    for (line, number) in std::io::stdin().lines().map(Result::unwrap).zip(1..) {
        std::hint::black_box((digest(line.bytes()), code_point(&line, 0)));
        sum = sum.wrapping_add(lookup(&line).wrapping_mul(number));
    }
    print!("{sum}");
}
"#;

/// A package, and what its program takes with no table.
pub struct Subject {
    pub folder: PathBuf,
    command: PathBuf,
    empty: (f64, f64),
}

pub struct Gain {
    pub bytes: f64,
    pub relocations: f64,
    pub compiling: Cost,
    /// What it printed for the queries.
    pub checksum: u64,
}

impl Subject {
    pub fn prepare(workshop: &Workshop, name: &str, dependencies: &str) -> Result<Self> {
        let folder = workshop.folder.join(name);
        fs::create_dir_all(folder.join("src"))?;
        let manifest = format!(
            "[package]\nname = \"subject\"\nedition = \"2024\"\n\n[dependencies]\n{dependencies}\n\n\
             [profile.release]\nstrip = true\n\n[workspace]\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        let command = workshop.tool("phf-cli", "perfect-map", Profile::Release)?;
        let mut subject = Self {
            folder,
            command,
            empty: (0.0, 0.0),
        };
        subject.build(&format!(
            "fn lookup(line: &str) -> u64 {{ line.len() as u64 }}{MAIN}"
        ))?;
        subject.empty = subject.size()?;
        Ok(subject)
    }

    /// The source that `perfect-map generate` writes, in the package's folder.
    pub fn generate(&self, arguments: &str) -> Result<String> {
        let mut command = Command::new(&self.command);
        output_of(
            command
                .current_dir(&self.folder)
                .arg("generate")
                .args(arguments.split_whitespace()),
        )
    }

    pub fn build(&self, source: &str) -> Result<Cost> {
        fs::write(self.folder.join("src/main.rs"), source)?;
        Cost::of(&cargo_build(
            &self.folder,
            &self.folder.join("target"),
            "release",
        ))
    }

    pub fn program(&self) -> Command {
        let mut command = Command::new(self.binary());
        command.current_dir(&self.folder);
        command
    }

    /// Builds `items` and a function of `line` with the body `lookup`, and runs it on the file `queries`.
    pub fn measure(&self, items: &str, lookup: &str, queries: &str) -> Result<Gain> {
        let compiling = self.build(&format!(
            "{items}\nfn lookup(line: &str) -> u64 {{ {lookup} }}{MAIN}"
        ))?;
        let (bytes, relocations) = self.size()?;
        Ok(Gain {
            bytes: bytes - self.empty.0,
            relocations: relocations - self.empty.1,
            compiling,
            checksum: output_of(self.program().stdin(File::open(self.folder.join(queries))?))?
                .parse()?,
        })
    }

    fn binary(&self) -> PathBuf {
        self.folder.join("target/release/subject")
    }

    fn size(&self) -> Result<(f64, f64)> {
        let listing = output_of(
            Command::new("readelf")
                .args(["--relocs", "--wide"])
                .arg(self.binary()),
        )?;
        let relocations = listing.lines().filter(|line| line.contains(" R_")).count();
        Ok((
            fs::metadata(self.binary())?.len() as f64,
            relocations as f64,
        ))
    }
}

/// As in the programs.
pub fn digest(items: impl IntoIterator<Item = impl Into<u64>>) -> u64 {
    items.into_iter().fold(1, |sum, item| {
        sum.wrapping_mul(31).wrapping_add(item.into())
    })
}

/// What a program prints if its lookups give these `answers`.
pub fn checksum(answers: impl Iterator<Item = u64>) -> u64 {
    answers.zip(1..).fold(0, |sum: u64, (answer, number)| {
        sum.wrapping_add(answer.wrapping_mul(number))
    })
}
