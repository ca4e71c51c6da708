//! Finds generated files, and the key files that their headers only name.

use crate::failure::{Failure, Result};
use ignore::{DirEntry, WalkBuilder};
use perfect_map_codegen::Header;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::{collections::HashSet, env, fs::File, process::Command};

/// A generated file.
pub struct Found {
    pub path: PathBuf,
    /// Whether it was an argument itself, and not in a folder that was.
    pub is_named: bool,
    /// The folder that was searched for it.
    searched: PathBuf,
}

/// The generated files at or under `paths`, each once.
pub fn generated_files(paths: &[PathBuf]) -> Result<Vec<Found>> {
    let (mut found, mut seen) = (Vec::new(), HashSet::new());
    for given in paths {
        let searched = canonical(given)?;
        let is_named = !searched.is_dir();
        let (files, searched) = match is_named {
            true => (vec![given.clone()], folder_of(given)?),
            false => (files_that_git_keeps(given)?, searched),
        };
        for path in files {
            let unreadable = |cause| Failure::reading(&path, &cause);
            let is_generated = path.is_file() && has_header(&path).map_err(unreadable)?;
            if is_named && !is_generated {
                let path = path.display();
                return Err(failure!("{path} is not source that perfect-map generated"));
            }
            // A link inside a folder could lead the write anywhere.
            if is_generated && (is_named || !path.is_symlink()) && seen.insert(canonical(&path)?) {
                found.push(Found {
                    path: path.strip_prefix(".").unwrap_or(&path).to_owned(),
                    is_named,
                    searched: searched.clone(),
                });
            }
        }
    }
    Ok(found)
}

fn has_header(path: &Path) -> io::Result<bool> {
    let mut start = Vec::new();
    File::open(path)?.take(4096).read_to_end(&mut start)?;
    Ok(Header::start(&String::from_utf8_lossy(&start)).is_some())
}

/// A file that git tracks is not ignored, even if `.gitignore` lists it.
fn files_that_git_keeps(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut git = Command::new("git");
    git.args("ls-files -z --cached --ignored --exclude-standard".split(' '));
    let listed = git.current_dir(folder).output().map(|git| git.stdout);
    let listed = String::from_utf8_lossy(listed.as_deref().unwrap_or_default());
    let mut files = files_under(folder, Skip::Ignored)?;
    files.extend(listed.split_terminator('\0').map(|name| folder.join(name)));
    Ok(files)
}

/// The one file called `name` in the package of `file`.
pub fn key_file(name: &str, file: &Found) -> Result<PathBuf> {
    let package = package_of(file)?;
    let is_match = |path: &PathBuf| {
        let mut folders = path.ancestors().take_while(|&folder| folder != package);
        path.file_name().is_some_and(|own| own == name) && !folders.any(is_package)
    };
    let mut matches = Vec::new();
    // A key file that is downloaded is often ignored by git.
    for skip in [Skip::Ignored, Skip::BuildsOnly] {
        if matches.is_empty() {
            matches.extend(files_under(&package, skip)?.into_iter().filter(is_match));
        }
    }
    let count = match &matches[..] {
        [only] => return Ok(only.clone()),
        [] => "no file",
        _ => "more than one file",
    };
    let line = |path: &PathBuf| format!("\n    {}", path.display());
    let package = package.display();
    let list = String::from_iter(matches.iter().map(line));
    Err(failure!(
        "{package} has {count} called {name}{list}\n\
         help: in the header, replace that name with the key file's path from the generated file, \
         such as ./{name} or ../data/{name}"
    ))
}

/// The nearest folder with a manifest, or else the repository, or else where the search began.
fn package_of(file: &Found) -> Result<PathBuf> {
    if let Some(root) = root_of(&folder_of(&file.path)?) {
        return Ok(root.to_owned());
    }
    let current = env::current_dir().and_then(|folder| folder.canonicalize());
    let around = current.ok().filter(|it| file.searched.starts_with(it));
    Ok(around.unwrap_or_else(|| file.searched.clone()))
}

/// The package or repository that `folder` is part of. A build folder is part of none.
pub fn root_of(folder: &Path) -> Option<&Path> {
    let is_source = |folder: &&Path| !folder.join("CACHEDIR.TAG").exists();
    let mut folders = folder.ancestors().take_while(is_source);
    folders.find(|folder| is_package(folder) || is_repository(folder))
}

fn is_package(folder: &Path) -> bool {
    folder.join("Cargo.toml").is_file()
}

fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Skip {
    /// Git's own folder, cargo's build folders and vendored crates.
    BuildsOnly,
    /// Those, and what git ignores.
    Ignored,
}

/// The files and links under `folder`, in order. Links to folders are not followed.
pub fn files_under(folder: &Path, skip: Skip) -> Result<Vec<PathBuf>> {
    let is_foreign = |entry: &DirEntry| {
        let holds = |name| entry.path().join(name).exists();
        entry.file_name() == ".git" || holds("CACHEDIR.TAG") || holds(".cargo-checksum.json")
    };
    let walk = WalkBuilder::new(folder)
        .standard_filters(skip == Skip::Ignored)
        .hidden(false)
        .ignore(false)
        // In a repository, the rules of the folders above it do not count.
        .require_git(canonical(folder)?.ancestors().any(is_repository))
        .filter_entry(move |entry| !is_foreign(entry))
        .sort_by_file_name(Ord::cmp)
        .build();
    let mut files = Vec::new();
    for entry in walk {
        match entry {
            Ok(entry) if entry.path().is_file() => files.push(entry.into_path()),
            Err(cause) if cause.is_io() => {
                return Err(failure!("cannot search {}: {cause}", folder.display()));
            }
            // Git also passes over a pattern that it cannot read.
            _ => {}
        }
    }
    Ok(files)
}

/// The folder that the file at `path` is really in.
pub fn folder_of(path: &Path) -> Result<PathBuf> {
    let mut folder = canonical(path)?;
    folder.pop();
    Ok(folder)
}

fn canonical(path: &Path) -> Result<PathBuf> {
    path.canonicalize()
        .map_err(|cause| Failure::reading(path, &cause))
}
