//! [`TableFile`].

use super::header::Header;
use super::raw::RawFile;
use super::{Error, FileKey, FileRangeKey, FileValue};
use super::{MapFile, RangeMapFile, RangeSetFile, SetFile};
use core::fmt;

/// A table file that owns its bytes, so that it can live in a struct or an `Arc`.
///
/// `B` is anything that lends the bytes, such as a `Vec<u8>` or a memory mapping. The checksum is
/// verified once, and each typed view then takes constant time.
///
/// ```
/// use perfect_map::file::TableFile;
///
/// # let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/file1/ports.pmap");
/// let file = TableFile::open(path)?;
/// assert_eq!(file.map::<str, (u16, &str)>()?.get("ssh"), Some((22, "tcp")));
/// assert!(file.set::<str>().is_err());
/// # Ok::<(), perfect_map::file::Error>(())
/// ```
#[derive(Clone)]
pub struct TableFile<B> {
    bytes: B,
    header: Header,
    /// A copy, since the struct cannot borrow from itself, and a view must not check the text again.
    #[cfg(feature = "std")]
    rows_as_text: std::boxed::Box<str>,
}

#[cfg(feature = "std")]
impl TableFile<std::vec::Vec<u8>> {
    /// Reads the file at `path` into memory, and verifies it.
    ///
    /// # Errors
    /// As [`new`](Self::new), or if the file cannot be read.
    pub fn open(path: impl AsRef<std::path::Path>) -> Result<Self, Error> {
        let bytes = std::fs::File::open(path).and_then(read_to_end);
        Self::new(bytes.map_err(|cause| Error(super::error::Cause::Unreadable(cause.kind())))?)
    }
}

/// Stops early at a stream that is no table file, since that may never end.
#[cfg(feature = "std")]
pub fn read_to_end(mut stream: impl std::io::Read) -> std::io::Result<std::vec::Vec<u8>> {
    use std::io::Read;
    let mut bytes = std::vec::Vec::new();
    let mut header = (&mut stream).take(Header::BYTES as u64);
    header.read_to_end(&mut bytes)?;
    if Header::has_magic(&bytes) {
        stream.read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

impl<B: AsRef<[u8]>> TableFile<B> {
    /// Takes the bytes of a whole file, and reads them all to verify its checksum.
    ///
    /// # Errors
    /// If they are no table file, or one that is damaged, truncated or of a newer format.
    pub fn new(bytes: B) -> Result<Self, Error> {
        RawFile::open(bytes.as_ref())?;
        Self::new_unverified(bytes)
    }

    /// Takes the bytes in constant time. A damaged file may then give wrong answers.
    ///
    /// # Errors
    /// As [`new`](Self::new), but only damage to the header is found.
    pub fn new_unverified(bytes: B) -> Result<Self, Error> {
        let file = RawFile::open_unverified(bytes.as_ref())?;
        Ok(Self {
            header: *file.header(),
            #[cfg(feature = "std")]
            rows_as_text: super::raw_ranges::rows_as_text(&file).into(),
            bytes,
        })
    }

    #[inline(always)]
    fn raw(&self) -> RawFile<'_> {
        RawFile::with_header(self.bytes.as_ref(), self.header)
    }

    /// The file as a map.
    ///
    /// # Errors
    /// If it has other types.
    #[inline(always)]
    pub fn map<K: FileKey + ?Sized, V: FileValue + ?Sized>(
        &self,
    ) -> Result<MapFile<'_, K, V>, Error> {
        MapFile::new(self.raw())
    }

    /// The file as a set.
    ///
    /// # Errors
    /// If it has other types.
    #[inline(always)]
    pub fn set<K: FileKey + ?Sized>(&self) -> Result<SetFile<'_, K>, Error> {
        SetFile::new(self.raw())
    }

    /// The file as a map of ranges.
    ///
    /// # Errors
    /// If it has other types.
    #[inline(always)]
    pub fn range_map<K: FileRangeKey, V: FileValue + ?Sized>(
        &self,
    ) -> Result<RangeMapFile<'_, K, V>, Error> {
        #[cfg(feature = "std")]
        let text = &*self.rows_as_text;
        #[cfg(not(feature = "std"))]
        let text = "";
        RangeMapFile::with_text(self.raw(), text)
    }

    /// The file as a set of ranges.
    ///
    /// # Errors
    /// If it has other types.
    #[inline(always)]
    pub fn range_set<K: FileRangeKey>(&self) -> Result<RangeSetFile<'_, K>, Error> {
        RangeSetFile::new(self.raw())
    }
}

/// Shows the types and the size.
impl<B> fmt::Debug for TableFile<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Header { types, keys, .. } = self.header;
        write!(f, "TableFile({types} {{ len: {keys}, .. }})")
    }
}
