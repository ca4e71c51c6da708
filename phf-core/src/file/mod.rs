//! Tables that are read from a file's bytes: for data that is too large to compile in, or that
//! changes without the program.
//!
//! `perfect-map pack` writes such a file, and so does the `pack` module of `perfect-map-codegen`.
//! [`MapFile`] and [`SetFile`] read one where it lies: in a memory mapping, a `Vec` or
//! `include_bytes!`, at any alignment. They need no `std` and never allocate.
//!
//! ```
//! use perfect_map::file::MapFile;
//!
//! # let bytes = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/file1/ports.pmap")).to_vec();
//! // perfect-map pack ports.csv --value port:u16 --value protocol -o ports.pmap
//! let ports = MapFile::<str, (u16, &str)>::from_bytes(&bytes)?;
//! assert_eq!(ports.get("ssh"), Some((22, "tcp")));
//! assert_eq!(ports.get("gopher"), None);
//! # Ok::<(), perfect_map::file::Error>(())
//! ```
//!
//! # Damaged files
//!
//! Opening reads only the header, so it takes the same time for any size. No bytes can make a method
//! panic or take more than linear time, but a damaged file may answer wrongly. [`MapFile::verify`]
//! reads all of it and finds accidental damage. It is no signature: whoever can change the file can
//! change its checksum too.

mod batch;
mod error;
#[doc(hidden)]
mod header;
mod iter;
mod key;
#[doc(hidden)]
mod kind;
mod map;
#[doc(hidden)]
mod part;
#[doc(hidden)]
mod raw;
mod set;
#[doc(hidden)]
mod strings;
mod value;

pub use batch::Batch;
pub use error::{Error, ErrorKind};
pub use iter::{Iter, Keys};
pub use key::FileKey;
pub use map::MapFile;
pub use set::SetFile;
pub use value::FileValue;

/// The layout, for the writer and the command line. It may change in any release.
#[doc(hidden)]
pub mod layout {
    pub use super::header::{Checksum, END_PADDING, Header};
    pub use super::kind::{Kind, MAX_COLUMNS, Types};
    pub use super::part::Part;
    pub use super::raw::{Found, RawFile, Records};
    pub use super::strings::{hash, take_string, write_string};
    pub use super::value::Stored;
}
