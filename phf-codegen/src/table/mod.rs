//! [`Table`]: from a key file to Rust source, for build scripts and the command line alike.

mod cargo;
pub(crate) mod difference;
mod generated;
mod loaded;
mod methods;
mod paths;
pub(crate) mod temporary;
pub(crate) mod write;

pub use generated::Generated;
pub use loaded::Loaded;

use crate::{Error, input::Input, options::Options};
use std::path::{Path, PathBuf};

/// Turns a key file into the source of a `pub static` map or set.
///
/// One column gives a set, two a map, and several value columns a map to a generated struct. The
/// methods are the options of the `perfect-map` command: where a message suggests `--no-header`,
/// call [`no_header`](Self::no_header).
///
/// A column is given by its name or by its number, counted from 1. A type is `str`, `bytes`,
/// `char`, `bool`, an integer or float type, or `hex:u32` and the like for hexadecimal without a
/// prefix. It may be `enum`, `list:T` or, for a key, `range:T`. A value's type may also be
/// `Option<T>`, for empty cells, or any other Rust type, which makes the cells Rust expressions.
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
    pub(crate) input: Input,
    pub(crate) options: Options,
}

impl Table {
    /// Takes the keys from a file, whose extension decides the [`format`](Self::format).
    ///
    /// # Errors
    /// If there is no such file. It is read only when the table is generated.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        std::fs::metadata(path).map_err(|cause| Error::io("read", path, &cause))?;
        Ok(Self::new(Input::File(path.to_owned())))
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
        let (name, bytes) = (name.into(), contents.into());
        Self::new(Input::Memory { name, bytes })
    }

    /// Takes the keys from standard input, as lines unless another [`format`](Self::format) is given.
    pub fn from_stdin() -> Self {
        Self::new(Input::Stdin)
    }

    fn new(input: Input) -> Self {
        let options = Options::default();
        Self { input, options }
    }

    /// Reads the keys and makes the source.
    ///
    /// # Errors
    /// If an option is wrong, or the file is unreadable, malformed or past a limit.
    pub fn generate(&self) -> Result<Generated, Error> {
        self.load()?.solve()
    }

    /// Generates `file` in cargo's `OUT_DIR`. Tells cargo to run the build script again when the key
    /// file changes, and shows each [`Note`](crate::Note) as a warning. For keys that the script made itself,
    /// cargo watches the package.
    ///
    /// Any such directive ends cargo's default watch of the package, so print
    /// `cargo:rerun-if-changed=PATH` for each file or folder that the script itself reads.
    ///
    /// # Errors
    /// As [`generate`](Self::generate) and [`Generated::write_to`], and outside a build script.
    pub fn write_to_out_dir(&self, file: impl AsRef<Path>) -> Result<(), Error> {
        let out_dir = self.watch("generate()")?;
        let generated = self.generate()?;
        for note in generated.notes() {
            println!("cargo:warning={note}");
        }
        generated.write_to(out_dir.join(file))
    }

    /// Reads the keys. This is the first step of [`generate`](Self::generate), for a program that
    /// shows its progress.
    ///
    /// ```
    /// let table = perfect_map_codegen::Table::from_bytes("keys.txt", "if\nelse\n");
    /// let loaded = table.load()?;
    /// assert!(loaded.notes().is_empty());
    /// assert_eq!(loaded.solve()?.indexes().len(), 1);
    /// # Ok::<(), perfect_map_codegen::Error>(())
    /// ```
    ///
    /// # Errors
    /// If an option is wrong, or the file is unreadable, malformed or past a limit.
    pub fn load(&self) -> Result<Loaded<'_>, Error> {
        Loaded::new(self)
    }
}
