//! What a build script and cargo tell each other.

use crate::input::{Input, alias_files};
use crate::{Error, Format, Table};
use std::path::{self, Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{env, fs, process::Command};

/// A file that is never there makes cargo run the script on every build.
const ALWAYS: &str = ".perfect-map-always-runs";

/// What the tables of this build script have needed so far.
struct Watch {
    /// Some table's keys were made by the script, from any file of the package.
    needs_package: bool,
    /// A directive was printed, which ends cargo's default watch of the package.
    has_directive: bool,
}

static WATCH: Mutex<Watch> = Mutex::new(Watch {
    needs_package: false,
    has_directive: false,
});

impl Table {
    /// Makes cargo run the script again when the keys may have changed, and returns `OUT_DIR`.
    /// `instead` is the call that makes the same table outside a build script.
    pub(crate) fn watch(&self, instead: &str) -> Result<PathBuf, Error> {
        let Some(out_dir) = env::var_os("OUT_DIR").map(PathBuf::from) else {
            bail!(options: "OUT_DIR is not set, so this is not a build script";
                "elsewhere, call {instead} and then write_to(path)");
        };
        let package = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
        let paths = self.watched(&package, &out_dir);
        let lines =
            paths.and_then(|all| all.iter().map(|path| directive(path, &package)).collect());
        for line in lines.unwrap_or_else(|| vec![ALWAYS.to_owned()]) {
            println!("cargo:rerun-if-changed={line}");
        }
        Ok(out_dir)
    }

    /// The paths that need a directive. `None` if they cannot be listed.
    fn watched(&self, package: &Path, out_dir: &Path) -> Option<Vec<PathBuf>> {
        let mut watch = WATCH.lock().unwrap_or_else(PoisonError::into_inner);
        let (name, is_file) = (self.input.name(), matches!(self.input, Input::File(_)));
        // A file in `OUT_DIR` is written anew by each run, so watching it would never settle.
        let is_source = |file: &Path| file.exists() && !is_inside(file, out_dir);
        let mut paths = vec![name.to_owned()];
        if is_file && self.options.format == Some(Format::Ucd) {
            paths.extend(alias_files(name));
        }
        paths.retain(|path| is_source(path));
        let is_made = !(is_file && is_source(name));
        watch.needs_package |= is_made;
        if watch.needs_package {
            let entries = fs::read_dir(package).ok()?;
            let entries =
                Option::<Vec<_>>::from_iter(entries.map(|entry| Some(entry.ok()?.path())))?;
            let is_built =
                |path: &Path| is_inside(out_dir, path) || path.join("CACHEDIR.TAG").exists();
            // A directive for the package would take in its `target`. Only cargo's default watch
            // leaves that out and still sees a new file beside it, so that watch is kept if it can be.
            let keeps_default =
                || is_made && !watch.has_directive && default_watch_sees_all(package, &is_built);
            if !entries.iter().any(|entry| is_built(entry)) {
                paths.push(package.to_owned());
            } else if keeps_default() && paths.iter().all(|path| is_inside(path, package)) {
                return Some(Vec::new());
            } else {
                // A broken link would count as a missing file.
                let is_kept =
                    |path: &PathBuf| path.exists() && !is_built(path) && !path.ends_with(".git");
                paths.extend(entries.into_iter().filter(is_kept));
            }
        }
        watch.has_directive = true;
        Some(paths)
    }
}

/// Whether cargo's default watch is on, and takes in every file that is not built.
///
/// A script cannot see the directives that it has printed, so its source has to tell. The watch
/// passes over what the manifest leaves out and what git ignores, such as a downloaded key file.
fn default_watch_sees_all(package: &Path, is_built: &dyn Fn(&Path) -> bool) -> bool {
    let read = |file| fs::read_to_string(package.join(file)).unwrap_or_default();
    let selects_files = |line: &str| line.starts_with("exclude") || line.starts_with("include");
    let has_selection = read("Cargo.toml").lines().map(str::trim).any(selects_files);
    if has_selection || read("build.rs").contains("rerun-if-") {
        return false;
    }
    let mut git = Command::new("git");
    git.args("ls-files --others --ignored --exclude-standard --directory".split(' '));
    let ignored = git.current_dir(package).output().map(|git| git.stdout);
    let ignored = String::from_utf8_lossy(ignored.as_deref().unwrap_or_default());
    let is_output = |path: &str| path == "Cargo.lock" || is_built(&package.join(path));
    ignored.lines().all(is_output)
}

fn is_inside(path: &Path, folder: &Path) -> bool {
    matches!((path.canonicalize(), folder.canonicalize()), (Ok(path), Ok(folder)) if path.starts_with(&folder))
}

/// `path` as cargo takes it: a line of UTF-8, which it trims. It is relative to the package where
/// it can be, so that it holds when the package moves or a link to it is pointed elsewhere.
fn directive(path: &Path, package: &Path) -> Option<String> {
    // The script may have changed its folder.
    let path = path::absolute(path).ok()?;
    let real = package.canonicalize().ok()?;
    let relative = path.strip_prefix(package).or(path.strip_prefix(real));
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
