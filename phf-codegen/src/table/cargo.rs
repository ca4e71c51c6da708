//! What a build script and cargo tell each other.

use crate::input::Input;
use crate::{Error, Note};
use std::path::{self, Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{env, fs};

/// `instead` is the call that makes the same table outside a build script.
pub fn out_dir(instead: &str) -> Result<PathBuf, Error> {
    env::var_os("OUT_DIR").map(PathBuf::from).ok_or_else(|| {
        Error::options("OUT_DIR is not set, so this is not a build script")
            .help(format!("elsewhere, call {instead} and then write_to(path)"))
    })
}

pub fn warn(notes: &[Note]) {
    for note in notes {
        println!("cargo:warning={note}");
    }
}

/// A file that is never there makes cargo run the script on every build.
const ALWAYS: &str = ".perfect-map-always-runs";

/// What the tables of this build script have needed so far.
struct Watch {
    /// Some table's keys were made by the script, from any file of the package.
    needs_package: bool,
    /// A directive was printed, which ends cargo's default watch of the package.
    has_directive: bool,
}

/// Makes cargo run the script again when the keys may have changed.
pub fn watch(input: &Input, out_dir: &Path) {
    static WATCH: Mutex<Watch> = Mutex::new(Watch {
        needs_package: false,
        has_directive: false,
    });
    let package = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let mut watch = WATCH.lock().unwrap_or_else(PoisonError::into_inner);
    let paths = watch.add(input, &package, out_dir);
    let lines =
        paths.and_then(|paths| paths.iter().map(|path| directive(path, &package)).collect());
    for line in lines.unwrap_or_else(|| vec![ALWAYS.to_owned()]) {
        watch.has_directive = true;
        println!("cargo:rerun-if-changed={line}");
    }
}

impl Watch {
    /// The paths to watch, now that a table reads `input`. `None` if they cannot be listed.
    fn add(&mut self, input: &Input, package: &Path, out_dir: &Path) -> Option<Vec<PathBuf>> {
        // A file in `OUT_DIR` is written anew by each run, so watching it would never settle.
        let file = Some(input.name()).filter(|file| file.exists() && !is_inside(file, out_dir));
        let is_read_by_us = file.is_some() && matches!(input, Input::File(_));
        self.needs_package |= !is_read_by_us;
        let mut paths = Vec::from_iter(file.map(Path::to_owned));
        if !self.needs_package {
            return Some(paths);
        }
        let is_built = |path: &Path| is_inside(out_dir, path) || path.join("CACHEDIR.TAG").exists();
        let entries = fs::read_dir(package).ok()?;
        let entries = entries.map(|entry| Some(entry.ok()?.path()));
        let entries: Vec<PathBuf> = entries.collect::<Option<_>>()?;
        if !entries.iter().any(|entry| is_built(entry)) {
            paths.push(package.to_owned());
        } else if self.has_directive
            || is_read_by_us
            || file.is_some_and(|file| !is_inside(file, package))
        {
            // A broken link would count as a missing file.
            let is_source =
                |path: &PathBuf| path.exists() && !is_built(path) && !path.ends_with(".git");
            paths.extend(entries.into_iter().filter(is_source));
        } else {
            // A directive for the package would take in `target`. Only cargo's default watch
            // leaves that out and still sees a new file beside it.
            paths.clear();
        }
        Some(paths)
    }
}

fn is_inside(path: &Path, folder: &Path) -> bool {
    matches!((path.canonicalize(), folder.canonicalize()), (Ok(path), Ok(folder)) if path.starts_with(&folder))
}

/// `path` as cargo takes it: a line of UTF-8, which it trims. It is relative to the package where
/// it can be, so that it holds when the package moves or a link to it is pointed elsewhere.
fn directive(path: &Path, package: &Path) -> Option<String> {
    // The script may have changed its folder.
    let path = path::absolute(path).ok()?;
    let relative = [package, &package.canonicalize().ok()?]
        .into_iter()
        .find_map(|package| path.strip_prefix(package).ok());
    match relative.unwrap_or(&path).to_str()? {
        "" => Some(".".to_owned()),
        text => (!text.contains(['\n', '\r']) && text.trim() == text).then(|| text.to_owned()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_that_cargo_would_misread_gets_no_directive() {
        let package = env::current_dir().unwrap();
        let directives =
            ["a.txt", "a\nb.txt", "a.txt "].map(|name| directive(name.as_ref(), &package));
        assert_eq!(directives, [Some("a.txt".to_owned()), None, None]);
    }
}
