//! Links programs for a microcontroller, with `core` built from source.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::cost::output_of;
use crate::executable::Executable;
use crate::workshop::Workshop;

pub const TARGET: &str = "thumbv7em-none-eabi";

#[derive(Clone, Copy)]
pub enum Optimisation {
    /// Cargo's dev profile.
    None,
    /// The release profile with `opt-level = "s"`.
    Size,
}

pub struct Board {
    folder: PathBuf,
    toolchain: PathBuf,
}

impl Board {
    pub fn prepare(workshop: &Workshop) -> Result<Self> {
        let (repository, rust) = (&workshop.repository, &workshop.firmware_rust);
        let mut install = Command::new(repository.join("scripts/toolchain"));
        let toolchain = output_of(install.args([rust, "--cross"]))?.trim().into();

        let folder = workshop.folder.join(format!("firmware-{rust}"));
        fs::create_dir_all(folder.join("src"))?;
        let manifest = format!(
            r#"[package]
name = "firmware"
edition = "2024"

[dependencies]
perfect-map = {{ path = {repository:?}, default-features = false, features = ["macros"] }}
phf = {{ version = "0.14", default-features = false, features = ["macros"] }}

# As in the standard library that rustup installs.
[profile.dev.package]
core = {{ opt-level = 3, debug-assertions = false, overflow-checks = false }}
compiler_builtins = {{ opt-level = 3, debug-assertions = false, overflow-checks = false }}

[profile.release]
opt-level = "s"

[workspace]
"#
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        let lock = repository.join("bench/Cargo.lock");
        fs::copy(lock, folder.join("Cargo.lock"))?;
        Ok(Self { folder, toolchain })
    }

    /// A program of `items`, which only calls their `lookup`.
    pub fn link(&self, items: &str, optimisation: Optimisation) -> Result<Executable> {
        let source = format!(
            r#"#![no_std]
#![no_main]
{items}
#[unsafe(no_mangle)]
fn _start(key: &str) -> Option<u32> {{ lookup(key) }}
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {{ loop {{}} }}
"#
        );
        fs::write(self.folder.join("src/main.rs"), source)?;

        let (profile, subfolder) = match optimisation {
            Optimisation::None => ("dev", "debug"),
            Optimisation::Size => ("release", "release"),
        };
        output_of(
            Command::new(self.toolchain.join("bin/cargo"))
                .current_dir(&self.folder)
                .env("RUSTC", self.toolchain.join("bin/rustc"))
                .env("RUSTC_BOOTSTRAP", "1")
                .env("RUSTFLAGS", "-Zemit-stack-sizes")
                .args(["build", "-Zbuild-std=core", "--target-dir", "target"])
                .args(["--target", TARGET, "--profile", profile]),
        )?;
        let binary = format!("target/{TARGET}/{subfolder}/firmware");
        Executable::read(&self.folder.join(binary))
    }
}
