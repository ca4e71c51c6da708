//! Where an output's path leads, and the way from there to the key file.

use super::Table;
use crate::input::Input;
use std::path::{self, Component, Path, PathBuf};
use std::{env, fs, io};

/// What a path leads to, after its symbolic links.
pub enum Resolved {
    /// A regular file, which may be yet to be made.
    File(PathBuf),
    Stdout,
    Stderr,
    /// A device, a pipe or another open descriptor, even one that the shell has pointed at a file.
    Stream,
}

impl Resolved {
    pub fn of(path: &Path) -> io::Result<Self> {
        const MOST_LINKS: usize = 40;
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            // This name serves on systems that have no such file too.
            if path == Path::new("/dev/stdout") {
                return Ok(Self::Stdout);
            }
            let folder = folder_of(&path).canonicalize().unwrap_or_default();
            if fs::canonicalize("/dev/fd").is_ok_and(|ours| ours == folder) {
                return Ok(match path.file_name().and_then(|name| name.to_str()) {
                    Some("1") => Self::Stdout,
                    Some("2") => Self::Stderr,
                    _ => Self::Stream,
                });
            }
            if folder.starts_with("/proc") && folder.ends_with("fd") {
                return Ok(Self::Stream);
            }
            match fs::read_link(&path) {
                Ok(target) => path = folder_of(&path).join(target),
                Err(_) if path.exists() && !path.is_file() => return Ok(Self::Stream),
                Err(_) => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("too many levels of symbolic links"))
    }
}

pub fn folder_of(path: &Path) -> &Path {
    let parent = path.parent().filter(|&parent| parent != Path::new(""));
    parent.unwrap_or(Path::new("."))
}

impl Table {
    /// Says where the source will be written, so that its header can give the key file's path.
    #[doc(hidden)]
    pub fn destination(mut self, path: &Path) -> Self {
        if let Input::File(key_file) = &self.input {
            self.options.key_file_path = path_between(path, key_file);
        }
        self
    }
}

/// The path of `key_file` from the folder of `output`, with `/` as its separator on every system.
fn path_between(output: &Path, key_file: &Path) -> Option<String> {
    let [Ok(Resolved::File(output)), Ok(Resolved::File(_))] = [output, key_file].map(Resolved::of)
    else {
        return None;
    };
    let folder = folder_of(&output).canonicalize().ok()?;
    // What a build script writes must not depend on where cargo builds it.
    let out_dir = env::var_os("OUT_DIR").and_then(|out_dir| fs::canonicalize(out_dir).ok());
    if out_dir.is_some_and(|out_dir| folder.starts_with(out_dir)) {
        return None;
    }
    // Links on the way to the key file stay as they are named: they may differ between checkouts.
    let mut plain = PathBuf::new();
    for part in path::absolute(key_file).ok()?.components() {
        plain.push(part);
        if part == Component::ParentDir {
            plain = plain.canonicalize().ok()?;
        }
    }
    let relative = plain.ancestors().skip(1).find_map(|shared| {
        // A file that shares only the root, as in `/usr/share`, does not move with the project.
        shared.parent()?;
        let climb = folder.strip_prefix(shared.canonicalize().ok()?).ok()?;
        let up = PathBuf::from_iter(climb.iter().map(|_| ".."));
        Some(up.join(plain.strip_prefix(shared).ok()?))
    });
    let path = relative.as_ref().unwrap_or(&plain).to_str()?;
    Some(path.replace(path::MAIN_SEPARATOR, "/"))
}
