//! [`Table`]: from a key file to Rust source, for build scripts and the command line alike.

mod bloom;
mod header;
mod names;
mod options;
mod render;
mod size;
mod value_struct;
pub(crate) mod write;

use crate::read::{self, Entries, Input, ReadOptions};
use crate::{Error, Note, Strategy};
use std::path::{Path, PathBuf};
use std::{env, fmt};

/// Turns a key file into the source of a `pub static` map or set.
///
/// One column gives a set, two a map, and several value columns a map to a generated struct. The
/// methods are the options of the `perfect-map` command: where a message suggests `--no-header`,
/// call [`no_header`](Self::no_header).
///
/// In `build.rs`:
///
/// ```no_run
/// # fn main() -> Result<(), perfect_map_codegen::Error> {
/// perfect_map_codegen::Table::from_path("mime.csv")?.name("MIME").write_to_out_dir("mime.rs")?;
/// # Ok(()) }
/// ```
///
/// The crate then has `include!(concat!(env!("OUT_DIR"), "/mime.rs"));` and calls `MIME.get("png")`.
#[derive(Clone, Debug)]
#[must_use]
pub struct Table {
    input: Input,
    read: ReadOptions,
    strategy: Strategy,
    seed: u64,
    output: Output,
    bloom_rate: Option<f64>,
    name: Option<String>,
    struct_name: Option<String>,
    library_path: Option<String>,
    imports: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Output {
    Library,
    Standalone,
}

impl Table {
    /// Takes the keys from a file, whose extension decides the [`format`](Self::format).
    ///
    /// # Errors
    /// If there is no such file. It is read only when the table is generated.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Self, Error> {
        Input::file(path.as_ref()).map(Self::new)
    }

    /// Takes the keys from the contents of a file. `name` stands for it in messages, and its
    /// extension decides the [`format`](Self::format).
    ///
    /// ```
    /// let table = perfect_map_codegen::Table::from_bytes("ports.csv", "name,port\nssh,22\n");
    /// let generated = table.name("PORTS").value("port:u16").generate()?;
    /// assert!(generated.source().contains("pub static PORTS: ::perfect_map::Map<str, u16>"));
    /// # Ok::<(), perfect_map_codegen::Error>(())
    /// ```
    pub fn from_bytes(name: impl Into<PathBuf>, contents: impl Into<Vec<u8>>) -> Self {
        Self::new(Input::Memory {
            name: name.into(),
            bytes: contents.into(),
        })
    }

    #[doc(hidden)]
    pub fn from_stdin() -> Self {
        Self::new(Input::Stdin)
    }

    fn new(input: Input) -> Self {
        Self {
            input,
            read: ReadOptions::default(),
            strategy: Strategy::Auto,
            seed: 0,
            output: Output::Library,
            bloom_rate: None,
            name: None,
            struct_name: None,
            library_path: None,
            imports: Vec::new(),
        }
    }

    /// Reads the keys and makes the source.
    ///
    /// # Errors
    /// If an option is wrong, or the file is unreadable, malformed or past a limit.
    pub fn generate(&self) -> Result<Generated, Error> {
        let entries = self.load()?;
        Ok(Generated {
            source: self.render(&entries)?,
            notes: entries.notes,
        })
    }

    /// Generates `file` in cargo's `OUT_DIR`. Tells cargo to run the build script again when the key
    /// file changes, and shows each [`Note`] as a warning.
    ///
    /// # Errors
    /// As [`generate`](Self::generate) and [`Generated::write_to`], and outside a build script.
    pub fn write_to_out_dir(&self, file: impl AsRef<Path>) -> Result<(), Error> {
        let out_dir = env::var_os("OUT_DIR").ok_or_else(|| {
            Error::options("OUT_DIR is not set, so this is not a build script")
                .help("elsewhere, call generate() and then write_to(path)")
        })?;
        if let Input::File(path) = &self.input {
            // Cargo's directives are lines of UTF-8. Without one it watches the whole package.
            if let Some(path) = path.to_str().filter(|path| !path.contains(['\n', '\r'])) {
                println!("cargo:rerun-if-changed={path}");
            }
        }
        let generated = self.generate()?;
        for note in generated.notes() {
            println!("cargo:warning={note}");
        }
        generated.write_to(Path::new(&out_dir).join(file))
    }

    /// The first step of [`generate`](Self::generate).
    #[doc(hidden)]
    pub fn load(&self) -> Result<Entries, Error> {
        self.names()?;
        self.check_bloom()?;
        let mut entries = read::read(&self.input, &self.read)?;
        entries.notes.extend(self.bloom_note(&entries));
        Ok(entries)
    }
}

/// The source of a table, and what was assumed in reading its keys.
pub struct Generated {
    source: String,
    notes: Vec<Note>,
}

impl Generated {
    /// The items, for `mod` or `include!`. They are ASCII, unless the user's own code is not.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// What was assumed where the key file is ambiguous. Show these to whoever keeps that file.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// Replaces the file at `path` in one step, unless it holds this source already.
    ///
    /// # Errors
    /// If it cannot be written, which leaves the old file as it was.
    pub fn write_to(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        write::replace(path, &self.source).map_err(|cause| Error::io("write", path, &cause))
    }

    /// Whether the file at `path` exists and holds this source, with either kind of line end.
    ///
    /// # Errors
    /// If it exists but cannot be read.
    pub fn matches_file(&self, path: impl AsRef<Path>) -> Result<bool, Error> {
        write::is_current(path.as_ref(), &self.source)
    }
}

impl fmt::Debug for Generated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Generated")
            .field("notes", &self.notes)
            .finish_non_exhaustive()
    }
}
