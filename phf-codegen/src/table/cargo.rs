//! What a build script and cargo tell each other.

use crate::read::Input;
use crate::{Error, Note};
use std::path::{self, Path, PathBuf};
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

/// Makes cargo run the script again when the keys may have changed.
///
/// Every table must do this. By default cargo watches the whole package, but the first
/// `rerun-if-changed`, from any table, turns that off.
pub fn watch(input: &Input, out_dir: &Path) {
    let package = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    for path in watched(input, package.as_ref(), out_dir) {
        println!("cargo:rerun-if-changed={path}");
    }
}

fn watched(input: &Input, package: &Path, out_dir: &Path) -> Vec<String> {
    // The script may have changed its folder, and cargo resolves a path from the package's.
    let named = path::absolute(input.name()).ok();
    let paths = match input {
        Input::File(_) => named.map(|path| vec![path]),
        Input::Memory { .. } | Input::Stdin => {
            package_contents(package, out_dir).map(|mut paths| {
                paths.extend(named.filter(|path| path.is_file() && !path.starts_with(out_dir)));
                paths
            })
        }
    };
    let lines = paths.and_then(|paths| paths.iter().map(|path| as_directive(path)).collect());
    lines.unwrap_or_else(|| vec![ALWAYS.to_owned()])
}

/// Cargo's directives are lines of UTF-8, which it trims.
fn as_directive(path: &Path) -> Option<String> {
    let text = path.to_str()?;
    (!text.contains(['\n', '\r']) && text.trim() == text).then(|| text.to_owned())
}

/// All that is in the package's folder, but for what changes with every build or commit.
fn package_contents(package: &Path, out_dir: &Path) -> Option<Vec<PathBuf>> {
    let entries = fs::read_dir(package)
        .ok()?
        .map(|entry| Some(entry.ok()?.path()));
    let entries: Vec<PathBuf> = entries.collect::<Option<_>>()?;
    let is_built = |path: &Path| out_dir.starts_with(path) || path.join("CACHEDIR.TAG").exists();
    // A broken link would count as a missing file.
    let is_watched = |path: &PathBuf| path.exists() && !is_built(path) && !path.ends_with(".git");
    Some(if entries.iter().all(is_watched) {
        vec![package.to_owned()]
    } else {
        entries.into_iter().filter(is_watched).collect()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_input_is_watched() {
        let root = tempfile::tempdir().unwrap();
        let (package, outside) = (root.path().join("package"), root.path().join("keys.txt"));
        let out_dir = package.join("target/debug/out");
        fs::create_dir_all(package.join("data")).unwrap();
        fs::write(&outside, "key").unwrap();
        let watched = |input| {
            Vec::from_iter(
                watched(&input, &package, &out_dir)
                    .iter()
                    .map(PathBuf::from),
            )
        };
        let in_memory = |name: &Path| Input::Memory {
            name: name.to_owned(),
            bytes: Vec::new(),
        };

        assert_eq!(
            watched(Input::File("a.txt".into())),
            [env::current_dir().unwrap().join("a.txt")]
        );
        for unnameable in ["a\nb.txt", "a.txt "] {
            assert_eq!(watched(Input::File(unnameable.into())), [Path::new(ALWAYS)]);
        }
        assert_eq!(watched(in_memory("made up".as_ref())), [package.as_path()]);
        fs::create_dir_all(&out_dir).unwrap();
        assert_eq!(
            watched(in_memory(&outside)),
            [package.join("data"), outside.clone()]
        );
    }
}
