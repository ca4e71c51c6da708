//! A mapped table file that can be swapped while other threads read it.

use memmap2::Mmap;
use perfect_map::file::MapFile;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::{Arc, RwLock};

pub type Error = Box<dyn std::error::Error + Send + Sync>;

/// One version of the file. It stays mapped until its last reader drops it.
pub struct Snapshot(Mmap);

impl Snapshot {
    fn load(path: &Path) -> Result<Self, Error> {
        let mapping = map(&File::open(path)?)?;
        // This reads every page, so it also spares the first lookups their wait for the disk.
        MapFile::<str, u32>::from_bytes(&mapping)?.verify()?;
        Ok(Self(mapping))
    }

    /// Opening takes nanoseconds, so there is no need to keep the table beside its mapping.
    pub fn table(&self) -> MapFile<'_, str, u32> {
        MapFile::from_bytes(&self.0).expect("it opened when it was loaded")
    }
}

#[allow(unsafe_code, reason = "no safe call maps a file")]
fn map(file: &File) -> std::io::Result<Mmap> {
    // SAFETY: a mapping is sound while nobody writes to the file or truncates it. Ours is only ever
    // replaced by `Builder::write_to`, which renames a new file over it and leaves these bytes alone.
    unsafe { Mmap::map(file) }
}

pub struct Served {
    path: PathBuf,
    current: RwLock<Arc<Snapshot>>,
}

impl Served {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let current = RwLock::new(Snapshot::load(path)?.into());
        Ok(Self {
            path: path.to_owned(),
            current,
        })
    }

    /// Take one for each request, so that all its answers come from one version.
    pub fn snapshot(&self) -> Arc<Snapshot> {
        Arc::clone(&self.current.read().expect("nothing panics under this lock"))
    }

    /// Swaps in the file that is now at the path. If that is no good, the old one goes on serving.
    pub fn reload(&self) -> Result<(), Error> {
        let new = Snapshot::load(&self.path)?.into();
        *self
            .current
            .write()
            .expect("nothing panics under this lock") = new;
        Ok(())
    }
}
