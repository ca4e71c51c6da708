//! A mapped table file that can be swapped while other threads read it.

use arc_swap::ArcSwap;
use memmap2::Mmap;
use perfect_map::file::TableFile;
use std::{fs::File, io, path::Path};

/// Load it once for each request, so that all its answers come from one version. A version stays
/// mapped until its last reader drops it.
pub type Served = ArcSwap<TableFile<Mmap>>;

/// Maps the file that is now at `path`, and checks its checksum and its types. To hold a file in
/// memory instead, call `TableFile::open`, which needs no `unsafe`.
#[allow(unsafe_code, reason = "no safe call maps a file")]
pub fn load(path: &Path) -> io::Result<TableFile<Mmap>> {
    // SAFETY: a mapping is sound while nobody writes to the file or truncates it. Ours is only ever
    // replaced by `Builder::write_to`, which renames a new file over it and leaves these bytes alone.
    let file = TableFile::new(unsafe { Mmap::map(&File::open(path)?)? })?;
    file.map::<str, u32>()?;
    Ok(file)
}

/// If the new file is no good, the old one goes on serving.
pub fn reload(served: &Served, path: &Path) -> io::Result<()> {
    served.store(load(path)?.into());
    Ok(())
}
