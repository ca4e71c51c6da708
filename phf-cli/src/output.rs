//! Where results go: standard output, or a file.

use crate::failure::Failure;
use perfect_map_codegen::replace_file;
use std::io::{self, Write};
use std::path::Path;

/// Writes to standard output. Unlike `print!`, it does not panic when that is closed.
pub fn print(output: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    let written = stdout.write_all(output.as_ref());
    written
        .and_then(|()| stdout.flush())
        .map_err(|cause| Failure::writing("the output", &cause))
}

pub fn save(path: &Path, contents: &str) -> Result<(), Failure> {
    replace_file(path, contents).map_err(|cause| Failure::writing(path.display(), &cause))
}

/// Refuses a `path`, given after `flag`, that leads to the key file.
pub fn spare_input(flag: &str, path: &Path, input: &Path) -> Result<(), Failure> {
    match (path.canonicalize(), input.canonicalize()) {
        (Ok(path), Ok(input)) if path == input && path.is_file() => Err(Failure::Call(format!(
            "the output would overwrite the key file; give {flag} another path"
        ))),
        _ => Ok(()),
    }
}
