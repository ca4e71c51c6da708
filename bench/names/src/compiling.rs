//! The time to compile a program around one large enum, once its dependencies are built.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Result, ensure};
use harness::{Bound, Targets, cells, figure, markdown_table};

use crate::field::{Case, Parser, SOURCES, sample};

const VARIANTS: usize = 5_000;
const RUNS: usize = 2;

/// Parses its argument and prints it again.
const MAIN: &str = r#"fn main() {
    let name = std::env::args().nth(1).and_then(|text| text.parse::<Name>().ok());
    name.into_iter().for_each(|name| print!("{name}"));
}"#;

pub fn race(targets: &mut Targets) -> Result<()> {
    let names = sample(SOURCES[0], VARIANTS)?.keys;
    let package = Package::create()?;
    let mut rows = vec![cells(["Profile", "`Names`", "strum", "strum, `use_phf`"])];
    for profile in ["dev", "release"] {
        package.build("fn main() {}", profile)?;
        let mut least = [f64::INFINITY; 3];
        for _ in 0..RUNS {
            for (parser, least) in Parser::ALL.into_iter().zip(&mut least) {
                // Optimising strum's plain mode takes several times as long as its other.
                if parser == Parser::Strum && profile == "release" {
                    continue;
                }
                *least = least.min(package.build(&program(parser, &names), profile)?);
                package.expect_echo(profile, &names[VARIANTS - 1])?;
            }
        }
        rows.push([vec![profile.into()], least.map(cell).into()].concat());
        targets.add(
            format!("Compiling {VARIANTS} variants, {profile}: `Names` ÷ the faster strum"),
            least[0] / least[1].min(least[2]),
            Bound::AtMost(1.0),
        );
    }
    let table = markdown_table(&rows);
    println!("### Compiling {VARIANTS} variants, in seconds\n\n{table}");
    Ok(())
}

fn cell(seconds: f64) -> String {
    if seconds.is_finite() {
        figure(seconds)
    } else {
        "not run".into()
    }
}

/// strum derives only the two traits that the program uses, where `Names` derives all of its own.
fn program(parser: Parser, names: &[String]) -> String {
    let display = match parser {
        Parser::Names => "",
        Parser::Strum | Parser::StrumPhf => "#[derive(strum::Display)]\n",
    };
    format!("{display}{}{MAIN}", parser.declare(Case::Exact, names))
}

/// A Cargo package that depends on both crates.
struct Package {
    folder: PathBuf,
}

impl Package {
    fn create() -> Result<Self> {
        let repository = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../..")
            .canonicalize()?;
        let folder = repository.join("target/names-race");
        fs::create_dir_all(folder.join("src"))?;
        let manifest = format!(
            r#"package = {{ name = "large-enum", edition = "2024" }}
            [dependencies]
            perfect-map = {{ path = {repository:?} }}
            strum = {{ version = "0.28", features = ["derive", "phf"] }}
            [workspace]"#
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        fs::copy(
            repository.join("bench/Cargo.lock"),
            folder.join("Cargo.lock"),
        )?;
        Ok(Self { folder })
    }

    /// The seconds that it takes, with nothing kept from an earlier build of the program.
    fn build(&self, source: &str, profile: &str) -> Result<f64> {
        fs::write(self.folder.join("src/main.rs"), source)?;
        let start = Instant::now();
        let output = Command::new(env!("CARGO"))
            .args(["build", "--target-dir", "target", "--profile", profile])
            .env("CARGO_INCREMENTAL", "0")
            .current_dir(&self.folder)
            .output()?;
        let errors = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "the build failed:\n{errors:.4000}");
        Ok(start.elapsed().as_secs_f64())
    }

    fn expect_echo(&self, profile: &str, name: &str) -> Result<()> {
        let subfolder = if profile == "dev" { "debug" } else { profile };
        let binary = self
            .folder
            .join("target")
            .join(subfolder)
            .join("large-enum");
        let printed = Command::new(binary).arg(name).output()?.stdout;
        ensure!(
            printed == name.as_bytes(),
            "the program did not print {name}"
        );
        Ok(())
    }
}
