//! Tables that are read from a file's bytes: for data that is too large to compile in, or that
//! changes without the program.
//!
//! `perfect-map pack` writes such a file, and so does the `pack` module of `perfect-map-codegen`.
//! [`MapFile`], [`SetFile`], [`RangeMapFile`] and [`RangeSetFile`] read one where it lies: in a
//! memory mapping, a `Vec` or `include_bytes!`, at any alignment. They need no `std` and never
//! allocate. A [`TableFile`] owns the bytes, and lends those views.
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
//! Opening verifies the checksum, so a damaged file never answers. The checksum is no signature:
//! whoever can change the file can change that too. The constructors with `unverified` in their names
//! read only the header, and a damaged file may then answer wrongly. Either way, no bytes can make
//! opening or a lookup panic or take more than linear time.

#[macro_use]
mod macros;

mod batch;
#[doc(hidden)]
mod cell;
#[doc(hidden)]
mod checksum;
mod error;
mod folded;
#[doc(hidden)]
mod header;
mod iter;
mod key;
#[doc(hidden)]
mod kind;
mod list;
mod map;
mod owned;
#[doc(hidden)]
mod part;
#[doc(hidden)]
mod pool;
mod ranges;
#[doc(hidden)]
mod raw;
#[doc(hidden)]
mod raw_ranges;
#[doc(hidden)]
mod section;
mod set;
#[doc(hidden)]
mod strings;
mod value;

pub use batch::Batch;
pub use error::{Error, ErrorKind};
pub use iter::{Iter, Keys};
pub use key::FileKey;
pub use list::{List, ListIter};
pub use map::MapFile;
pub use owned::TableFile;
pub use ranges::{FileRangeKey, RangeMapFile, RangeSetFile};
pub use set::SetFile;
pub use value::FileValue;

const NEWEST_FORMAT: u32 = 2;

/// The layout, for the writer and the command line. It may change in any release.
#[doc(hidden)]
pub mod layout {
    pub use super::cell::{Cell, RangeText, key_number};
    pub use super::checksum::Checksum;
    pub use super::header::{END_PADDING, Header};
    pub use super::key::{EntryKey, case_of, hash_key};
    pub use super::kind::{ColumnType, Kind, MAX_COLUMNS, Types};
    pub use super::list::RawList;
    #[cfg(feature = "std")]
    pub use super::owned::read_to_end;
    pub use super::part::Part;
    pub use super::pool::Pool;
    pub use super::raw::{Found, RawFile, Records};
    pub use super::raw_ranges::{RawRanges, write_search};
    pub use super::section::Section;
    pub use super::strings::{take_plain, write_length, write_string};
    pub use super::value::{Octets, Stored};
}
