//! [`Builder`]: a table file from a program's own entries.

use super::Packed;
use super::packer::Packer;
use crate::{Duplicates, Error};
use perfect_map_core::file::FileValue;
use perfect_map_core::file::layout::{EntryKey, Stored, Types};
use perfect_map_solver::Case;
use std::borrow::Borrow;
use std::fmt;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

/// Writes a file for `MapFile<K, V>`, or without `V` for `SetFile<K>`. With keys of the type
/// `RangeInclusive<K>`, it writes one for `RangeMapFile<K, V>` or `RangeSetFile<K>`.
///
/// ```
/// use perfect_map_codegen::pack::Builder;
/// # use perfect_map_core::file::MapFile;
///
/// let mut builder = Builder::<str, u32>::new().ignore_case();
/// builder.insert("tea", 3)?;
/// builder.extend((0..1000).map(|n| (format!("row-{n}"), n)))?;
/// let bytes = builder.into_bytes()?;
///
/// let map = MapFile::<str, u32>::from_bytes(&bytes)?;
/// assert_eq!((map.get("TEA"), map.get("row-7"), map.get("coffee")), (Some(3), Some(7), None));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use]
pub struct Builder<K: ?Sized, V: ?Sized = ()> {
    pub(super) packer: Packer,
    types: PhantomData<fn(&K, &V)>,
}

impl<K: EntryKey + ?Sized, V: FileValue + ?Sized> Builder<K, V> {
    /// A builder with no entries.
    pub fn new() -> Self {
        Self {
            packer: Packer::new(const { Types::new(K::KINDS, K::IS_RANGE, V::CODES) }),
            types: PhantomData,
        }
    }

    /// Makes lookups ignore case, in every script if some text key has a cased letter outside ASCII.
    /// The keys must have text or bytes.
    pub fn ignore_case(mut self) -> Self {
        self.packer.case = Case::IgnoreAscii;
        self
    }

    /// What to do with a key that comes again: fail, as by default, or keep its first or last entry.
    /// Where ranges overlap, the narrowest may win too.
    pub fn duplicates(mut self, choice: Duplicates) -> Self {
        self.packer.schema.duplicates = choice;
        self
    }

    /// Where the search for hash functions starts. The same seed gives the same file.
    pub fn seed(mut self, seed: u64) -> Self {
        self.packer.seed = seed;
        self
    }

    /// The folder in which entries wait once they are too many for memory. By default, the system's.
    pub fn temp_dir(mut self, folder: impl Into<PathBuf>) -> Self {
        self.packer.shards.temp_dir = folder.into();
        self
    }

    /// Adds an entry. Its value has the type that a lookup gives, such as `u32`, `(u16, &str)`
    /// or a [`List`](super::List).
    ///
    /// # Errors
    /// If an option does not fit the types, the entry has more than 1 GiB, its range is
    /// backward, or the temporary file cannot be written.
    /// Duplicates are found later, when the file is written.
    #[inline]
    pub fn insert(&mut self, key: &K::Lent<'_>, value: V::Ref<'_>) -> Result<(), Error> {
        self.push(key, &value)
    }

    /// Adds entries whose keys and values lend a `K` and a `V`, as `String` and `&str` lend a `str`.
    ///
    /// # Errors
    /// As [`insert`](Self::insert).
    pub fn extend(
        &mut self,
        entries: impl IntoIterator<Item = (impl Borrow<K>, impl Borrow<V>)>,
    ) -> Result<(), Error> {
        entries
            .into_iter()
            .try_for_each(|(key, value)| self.push(key.borrow(), value.borrow()))
    }

    #[inline(always)]
    fn push(
        &mut self,
        key: &(impl EntryKey + ?Sized),
        value: &(impl Stored + ?Sized),
    ) -> Result<(), Error> {
        key.with_members(|key| {
            self.packer.push(key, |record| {
                value.store(&mut |bytes| record.extend_from_slice(bytes));
            })
        })
    }

    /// Replaces the file at `path` in one step, unless it holds this table already, and waits until
    /// the disk has it. A process that has the old file open or mapped keeps the old table.
    ///
    /// # Errors
    /// If a key is a duplicate or the file cannot be written, which leaves the old file as it was.
    pub fn write_to(self, path: impl AsRef<Path>) -> Result<(), Error> {
        Packed(self.packer).write_to(path)
    }

    /// The file's bytes.
    ///
    /// # Errors
    /// If a key is a duplicate, or the temporary file cannot be read.
    pub fn into_bytes(self) -> Result<Vec<u8>, Error> {
        Packed(self.packer).into_bytes()
    }
}

impl<K: EntryKey + ?Sized> Builder<K> {
    /// Adds the keys of a set.
    ///
    /// # Errors
    /// As [`insert`](Self::insert).
    pub fn extend_keys(
        &mut self,
        keys: impl IntoIterator<Item = impl Borrow<K>>,
    ) -> Result<(), Error> {
        self.extend(keys.into_iter().map(|key| (key, ())))
    }
}

impl<K: EntryKey + ?Sized, V: FileValue + ?Sized> Default for Builder<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: ?Sized, V: ?Sized> fmt::Debug for Builder<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder").finish_non_exhaustive()
    }
}
