//! Where results go: standard output, or a file.

use crate::failure::Failure;
use perfect_map_codegen::replace_file;
use same_file::Handle;
use serde_json::Value;
use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

/// Writes to standard output. Unlike `print!`, it does not panic when that is closed.
pub fn print(output: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    let written = stdout.write_all(output.as_ref());
    written
        .and_then(|()| stdout.flush())
        .map_err(Failure::printing)
}

/// What a command has found out, which it shows as text or as JSON.
pub trait Findings: Display {
    fn json(&self) -> Value;

    fn print(&self, as_json: bool) -> Result<(), Failure> {
        print(if as_json {
            format!("{:#}\n", self.json())
        } else {
            self.to_string()
        })
    }
}

pub fn save(path: &Path, contents: &str) -> Result<(), Failure> {
    replace_file(path, contents).map_err(|cause| Failure::writing(path.display(), &cause))
}

/// Refuses a `path`, given after `flag`, that leads to the key file.
pub fn spare_input(flag: &str, path: &Path, input: &Path) -> Result<(), Failure> {
    let is_input = || {
        if input == Path::new("-") {
            return Ok(Handle::stdin()? == Handle::from_path(path)?);
        }
        // Replacing another hard link of the key file leaves the keys where they are.
        io::Result::Ok(path.canonicalize()? == input.canonicalize()?)
    };
    if path.is_file() && is_input().unwrap_or(false) {
        return Err(Failure::Call(format!(
            "the output would overwrite the key file; give {flag} another path"
        )));
    }
    Ok(())
}

/// The outcome of `--check`.
pub fn require_current(path: &Path, is_current: bool) -> Result<(), Failure> {
    if is_current {
        return Ok(());
    }
    let state = if path.exists() { "stale" } else { "missing" };
    Err(Failure::Work(format!(
        "{} is {state}\nhelp: run this command without --check",
        path.display()
    )))
}
