//! Small programs around one table, each a Cargo package as a user would have it.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::cost::{Cost, output_of};
use crate::workshop::{Workshop, cargo_build};

/// Prints the value of each argument.
const LOOK_UP: &str = r#"for key in std::env::args().skip(1) { println!("{:?}", lookup(&key)); }"#;

/// Prints every entry if there are no arguments.
const ITERATE: &str = r#"if std::env::args().len() == 1 {
    for (key, value) in &TABLE { println!("{key} {value}"); }
}"#;

pub const LOOKUP_IN_TABLE: &str = "fn lookup(key: &str) -> Option<u32> { TABLE.get(key).copied() }";

#[derive(Clone, Copy)]
pub enum Dependency {
    None,
    PerfectMap,
    Phf,
    PhfPtrhash,
    Hashify,
    Quickphf,
}

#[derive(Clone, Copy)]
pub enum Usage {
    LookedUp,
    Iterated,
}

pub struct Program {
    folder: PathBuf,
    name: &'static str,
}

impl Program {
    /// Builds the dependency, and a program without a table, which is then [`Self::binary`].
    pub fn prepare(workshop: &Workshop, dependency: Dependency) -> Result<Self> {
        let ours = format!("perfect-map = {{ path = {:?} }}", workshop.repository);
        let (name, dependency) = match dependency {
            Dependency::None => ("with-nothing", ""),
            Dependency::PerfectMap => ("with-perfect-map", ours.as_str()),
            Dependency::Phf => (
                "with-phf",
                r#"phf = { version = "0.14", features = ["macros"] }"#,
            ),
            Dependency::PhfPtrhash => (
                "with-phf-ptrhash",
                r#"phf = { version = "0.14", features = ["macros", "ptrhash"] }"#,
            ),
            Dependency::Quickphf => ("with-quickphf", r#"quickphf = "0.1""#),
            Dependency::Hashify => ("with-hashify", r#"hashify = "0.3""#),
        };
        let folder = workshop.folder.join(name);
        fs::create_dir_all(folder.join("src"))?;
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n\n[dependencies]\n{dependency}\n\n[workspace]\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        // The versions that the lookup race measures.
        fs::copy(
            workshop.repository.join("bench/Cargo.lock"),
            folder.join("Cargo.lock"),
        )?;

        let program = Self { folder, name };
        let no_table = "fn lookup(key: &str) -> Option<u32> { key.bytes().next().map(u32::from) }";
        program.write(no_table, Usage::LookedUp)?;
        output_of(&mut program.build_command())?;
        Ok(program)
    }

    /// Compiles `items`, which define `lookup`, and checks that it gives each key its position.
    pub fn build(&self, items: &str, usage: Usage, keys: &[String]) -> Result<Cost> {
        self.write(items, usage)?;
        let cost = Cost::of(&self.build_command())?;

        let positions = (0..keys.len()).step_by(keys.len().div_ceil(100));
        let queries = positions.clone().map(|position| keys[position].as_str());
        let answers = output_of(Command::new(self.binary()).args(queries).arg("no such key"))?;
        let expected = positions
            .map(Some)
            .chain([None])
            .map(|value| format!("{value:?}"));
        ensure!(
            answers.lines().eq(expected),
            "{} gave wrong answers:\n{answers}",
            self.name
        );
        Ok(cost)
    }

    /// Makes the next build a cold one.
    pub fn clean(&self) -> Result<()> {
        Ok(fs::remove_dir_all(self.target())?)
    }

    pub fn binary(&self) -> PathBuf {
        self.target().join("release").join(self.name)
    }

    fn write(&self, items: &str, usage: Usage) -> Result<()> {
        let iteration = match usage {
            Usage::LookedUp => "",
            Usage::Iterated => ITERATE,
        };
        let source = format!("{items}\nfn main() {{\n{LOOK_UP}\n{iteration}\n}}\n");
        Ok(fs::write(self.folder.join("src/main.rs"), source)?)
    }

    fn target(&self) -> PathBuf {
        self.folder.join("target")
    }

    fn build_command(&self) -> Command {
        cargo_build(&self.folder, &self.target(), "release")
    }
}
